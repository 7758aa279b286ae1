"""A flight over a made-up town, whose houses are traced exactly."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import NamedTuple

import numpy as np
from scipy import ndimage
from simulated_flight import ORIGIN, Flight

from tirkit.core.io.rasters.raster import Raster


class House(NamedTuple):
    """`sides` are half its length and width (m), and its roof falls by `pitch` from the ridge."""

    centre: complex
    sides: tuple[float, float]
    turn: complex
    height: float
    pitch: float
    warmth: float  # K above the ground
    texture: float  # of the roof, as a share of the ground's

    def local(self, x: np.ndarray, y: np.ndarray) -> np.ndarray:
        return (x + 1j * y - self.centre) / self.turn

    def outside(self, x: np.ndarray, y: np.ndarray) -> np.ndarray:
        """The distance (m) from its walls; negative within."""
        place = self.local(x, y)
        a, b = np.abs(place.real) - self.sides[0], np.abs(place.imag) - self.sides[1]
        return np.hypot(a.clip(0), b.clip(0)) + np.minimum(np.maximum(a, b), 0)

    def entry(self, eye: np.ndarray, rays: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """How far along `rays` (3, …) it is met, or infinity; and by which face, the roof last."""
        start, way = self.local(*eye[:2]), (rays[0] + 1j * rays[1]) / self.turn
        faces = [(s, 0, 0, self.sides[0]) for s in (1, -1)] + [
            (0, s, 0, self.sides[1]) for s in (1, -1)
        ]
        faces += [(0, s * self.pitch, 1, self.height) for s in (1, -1)]
        rates = np.array([a * way.real + b * way.imag + c * rays[2] for a, b, c, _ in faces])
        gaps = np.array([d - a * start.real - b * start.imag - c * eye[2] for a, b, c, d in faces])
        with np.errstate(divide="ignore"):
            along = gaps[:, None, None].astype(np.float32) / rates
        entries = np.where(rates < 0, along, -np.inf)
        is_met = entries.max(axis=0) < np.where(rates >= 0, along, np.inf).min(axis=0)
        return np.where(is_met, entries.max(axis=0), np.inf), entries.argmax(axis=0)


@dataclass(frozen=True)
class Town(Flight):
    """Houses 6 to 11 m high on flat ground. Every third roof is featureless, and so is a pond."""

    strips: int = 5
    per_strip: int = 8
    columns: int = 320
    relief: float = 0.0
    seed: int = 0

    @cached_property
    def houses(self) -> list[House]:
        random, houses = np.random.default_rng(self.seed), []
        for x in np.arange(2, 10 * self.strips - 5, 18.0):
            for y in np.arange(3, 6 * self.per_strip - 3, 17.0):
                sides = random.uniform(3.5, 6), random.uniform(3, 5)
                turn = np.exp(1j * random.choice([0, np.pi / 2, random.uniform(0, 1)]))
                roof = random.uniform(6, 11), random.choice([0, 0, 0.4]), random.uniform(5, 15)
                houses.append(House(complex(x, y), sides, turn, *roof, 0.6 * (len(houses) % 3 < 2)))
        return houses

    @property
    def pond(self) -> House:
        """In place of the second house."""
        return self.houses[1]

    @property
    def _built(self) -> list[House]:
        return [house for house in self.houses if house is not self.pond]

    def _ground(self, x: np.ndarray, y: np.ndarray) -> np.ndarray:
        return np.where(self.pond.outside(x, y) < 0, 20, super().temperature(x, y))

    def _roof(self, house: House, x: np.ndarray, y: np.ndarray) -> np.ndarray:
        return 25 + house.warmth + house.texture * (super().temperature(x + 99, y) - 25)

    def elevation(self, x: np.ndarray, y: np.ndarray) -> np.ndarray:
        roofs = [
            (house.height - house.pitch * np.abs(house.local(x, y).imag))
            * (house.outside(x, y) < 0)
            for house in self._built
        ]
        return np.max(roofs, axis=0)

    def temperature(self, x: np.ndarray, y: np.ndarray) -> np.ndarray:
        """As seen from straight above."""
        found = self._ground(x, y)
        for house in self._built:
            inside = house.outside(x, y) < 0
            found[inside] = self._roof(house, x[inside], y[inside])
        return found

    def seen(self, eye: np.ndarray, rays: np.ndarray) -> np.ndarray:
        nearest = -eye[2] / rays[2]
        found = self._ground(*(eye[:2, None, None] + nearest * rays[:2]))
        for house in self._built:
            if abs(house.centre - complex(*eye[:2])) < 32:
                along, face = house.entry(eye, rays)
                met = along < nearest
                x, y, z = eye[:, None] + along[met] * rays[:, met]
                wall = 27 + 2 * face[met] + 0.3 * (super().temperature(x + y, z) - 25)
                found[met] = np.where(face[met] < 4, wall, self._roof(house, x, y))
                nearest = np.minimum(nearest, along)
        return ndimage.gaussian_filter(found, 0.6)  # the lens's blur

    def control_rows(self) -> list[list[object]]:
        """Without the marks that a house hides."""
        rows = []
        for row in super().control_rows():
            eye = self.poses[int(str(row[5])[6:10])][0]
            ray = (np.array(row[:3]) - ORIGIN - eye)[:, None, None]
            if all(house.entry(eye, ray)[0] > 0.999 for house in self._built):
                rows.append(row)
        return rows

    def score(self, mosaic: Path, surface: Path | None = None) -> dict[str, float]:
        """Shares (%) of the town that the strips span, and the pond's worst height (m)."""
        values, x, y, walls = self._read(mosaic)
        errors = values - self.temperature(x, y)
        errors = np.abs(errors - np.nanmedian(errors))[(walls > 0.3) & (walls < 1.5)]
        found = {"wrong": 100 * np.mean(errors > 1), "empty": 100 * np.mean(np.isnan(errors))}
        if surface:
            values, x, y, walls = self._read(surface)
            errors = np.abs(values - ORIGIN[2] - self.elevation(x, y))
            plain = np.any([h.outside(x, y) < -1 for h in self._built if not h.texture], axis=0)
            found["heights"] = 100 * np.mean(errors[walls > 1] < 0.5)
            found["pond"] = errors[self.pond.outside(x, y) < 0].max()
            found["plain roofs"] = errors[plain].max()
        return found

    def _read(self, path: Path) -> tuple[np.ndarray, ...]:
        with Raster(path) as raster:
            values = raster.read()[0]
            x, y = raster.grid.to_map(*(np.indices(values.shape) + 0.5))
        x, y = x - ORIGIN[0], y - ORIGIN[1]
        within = (x > -5) & (x < 10 * self.strips - 5) & (y > -3) & (y < 6 * self.per_strip - 3)
        walls = np.min([np.abs(h.outside(x[within], y[within])) for h in self._built], axis=0)
        return values[within], x[within], y[within], walls
