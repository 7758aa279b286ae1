"""A survey flight over known ground, rendered without TIRkit's camera model."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from datetime import datetime, timedelta
from functools import cache, cached_property
from pathlib import Path

import numpy as np
from scipy import ndimage
from scipy.spatial.transform import Rotation

from tirkit.core.grid import Grid
from tirkit.core.io.frames.frame_index import Frame, write_index
from tirkit.core.io.gdal_scope import transformed
from tirkit.core.io.outputs import Outputs
from tirkit.core.io.rasters.writer import Layout, Quantity
from tirkit.core.radiometry.bands import Bands

CRS = "EPSG:32632"
ORIGIN = np.array([500_000.0, 5_300_000.0, 400.0])
HEIGHT = 40.0  # m
_LAYOUT = Layout(
    Quantity.BRIGHTNESS_TEMPERATURE,
    ["brightness temperature"],
    "°C",
    bands=Bands(np.array(10.5), np.array(6.0)),
)


def write_frames(frames: Sequence[Frame], images: Iterable[np.ndarray]) -> None:
    """Write `images` (°C) where `frames` say, which is in one folder."""
    with Outputs({"FOLDER": frames[0].path.parent}) as outputs:
        for frame, image in zip(frames, images):
            grid = Grid(frame.rows, frame.columns)
            writer = outputs.raster_at(outputs.folder("FOLDER") / frame.path.name, grid, _LAYOUT)
            writer.write(grid.window, image.astype(np.float32))
            writer.finish()


@cache
def _noise(side: int) -> np.ndarray:
    values = np.random.default_rng(side).normal(size=(side, side))
    values = ndimage.gaussian_filter(values, 2.0, mode="wrap")
    return np.pad(values / values.std(), (0, 1), "wrap").astype(np.float32)


def _stripes(places: np.ndarray, period: float, width: float, edge: float) -> np.ndarray:
    """1 on stripes of that `width`, and 0 between them."""
    from_middle = np.abs((places + period / 2) % period - period / 2)
    return 0.5 + 0.5 * np.tanh((width / 2 - from_middle) / edge)


@dataclass(frozen=True)
class Flight:
    """Strips run north and south. Positions are metres from ORIGIN, temperatures in °C."""

    strips: int = 3
    per_strip: int = 5
    columns: int = 240
    relief: float = 1.5  # m
    turns_round: bool = True  # every other strip is turned by 180°
    gps_bias: tuple[float, float, float] = (0.0, 0.0, 0.0)
    gps_noise: float = 0.1  # m
    drift: float = 0.0  # K over the flight
    vignette: float = 0.0  # K colder at the corners
    frame_slope: float = 0.0  # K from the top of a frame to its bottom
    contrast: float = 1.0  # K
    noise: float = 0.03  # K, of a pixel
    climb: float = 0.0  # m from the first frame to the last
    step_up: float = 0.0  # m by which every other strip is higher
    panels: float = 0.0  # K by which rows of identical solar panels are warmer than the ground
    panel_turn: float = 0.0  # degrees; at 0 the rows cross the strips

    @property
    def rows(self) -> int:
        return self.columns * 4 // 5

    @property
    def focal(self) -> float:
        return 1.2 * self.columns

    def _magnification(self, square: np.ndarray) -> np.ndarray:
        """The lens's barrel distortion, at a squared distance (focal lengths) from the centre."""
        return 1 - 0.1 * square + 0.05 * square**2

    def elevation(self, x: np.ndarray, y: np.ndarray) -> np.ndarray:
        return self.relief * np.sin(x / 11) * np.cos(y / 14)

    def temperature(self, x: np.ndarray, y: np.ndarray) -> np.ndarray:
        """Noise at three scales, whose periods never line up."""
        total = np.zeros(np.shape(x), np.float32)
        for side, pixels in ((1009, 1.3), (751, 2.9), (509, 7.0)):
            cell = pixels * HEIGHT / self.focal
            total += ndimage.map_coordinates(
                _noise(side), [y / cell % side, x / cell % side], order=1, prefilter=False
            )
        ground = self.contrast * total / np.sqrt(3)
        if not self.panels:
            return 25 + ground
        turned = (x + 1j * y) * np.exp(1j * np.radians(self.panel_turn))
        along, across = turned.real, turned.imag
        edge = HEIGHT / self.focal  # as blurred as a pixel is wide
        table = _stripes(across, 5.0, 3.2, edge) * _stripes(along, 11.2, 10.4, edge)
        module = _stripes(across - 0.8, 5.0 / 3, 1.5, edge) * _stripes(along, 1.4, 1.2, edge)
        return 25 + (1 - table) * ground + self.panels * table * (0.6 + 0.4 * module)

    def _height(self, number: int) -> float:
        share = number / max(self.strips * self.per_strip - 1, 1)
        return HEIGHT + self.climb * share + self.step_up * (number // self.per_strip % 2)

    @cached_property
    def poses(self) -> list[tuple[np.ndarray, np.ndarray, float]]:
        """Each frame's position, its rotation from camera to ground, and its nominal yaw."""
        random, poses = np.random.default_rng(1), []
        for strip in range(self.strips):
            yaw = 180.0 * (strip % 2) * self.turns_round
            for step in range(self.per_strip)[:: -1 if strip % 2 else 1]:
                position = np.array([10.0 * strip, 6.0 * step, self._height(len(poses))])
                position += random.normal(0, 0.3, 3)
                angles = np.array([-yaw, 180, 0]) + random.normal(0, 1.5, 3)
                poses.append((position, Rotation.from_euler("ZXY", angles, True).as_matrix(), yaw))
        return poses

    @cached_property
    def _rays(self) -> np.ndarray:
        pixels = np.mgrid[: self.columns, : self.rows].T + 0.5
        rays = seen = (pixels - (self.columns / 2, self.rows / 2)) / self.focal
        for _ in range(8):
            rays = seen / self._magnification(np.square(rays).sum(axis=2, keepdims=True))
        return np.dstack([rays, np.ones(rays.shape[:2])]).astype(np.float32)

    def seen(self, eye: np.ndarray, rays: np.ndarray) -> np.ndarray:
        """The temperature where `rays` (3, rows, columns) from `eye` meet the ground."""
        (east, north, up), (x0, y0, z0), z = rays, eye.tolist(), 0.0
        for _ in range(4):
            x, y = x0 + east * (z - z0) / up, y0 + north * (z - z0) / up
            z = self.elevation(x, y)
        return self.temperature(x, y)

    def image(self, number: int) -> np.ndarray:
        position, rotation, _ = self.poses[number]
        ground = self.seen(position, np.moveaxis(self._rays @ rotation.T.astype(np.float32), 2, 0))
        square = np.square(self._rays[..., :2]).sum(axis=2)
        camera = self.vignette * (square.mean() - square) / square.max()
        camera += self.frame_slope * np.linspace(-0.5, 0.5, self.rows)[:, None]
        camera += self.drift * (number / (len(self.poses) - 1) - 0.5)
        noise = np.random.default_rng(number).normal(0, self.noise, ground.shape)
        return (ground + camera + noise).astype(np.float32)

    def write(self, folder: Path) -> Path:
        """Write the frames as `importframes` would, and return their index."""
        random, frames = np.random.default_rng(2), []
        grid, index = Grid(self.rows, self.columns), folder / "index.gpkg"
        blank = Frame(folder, self.columns, self.rows, "simulated", self.focal)
        with Outputs({"FOLDER": folder / "frames", "OUTPUT": index}) as outputs:
            for number, (position, _, yaw) in enumerate(self.poses):
                name = f"frame_{number:04d}.tif"
                writer = outputs.raster_at(outputs.folder("FOLDER") / name, grid, _LAYOUT)
                writer.write(grid.window, self.image(number))
                writer.finish()
                gps = ORIGIN + position + self.gps_bias + random.normal(0, self.gps_noise, 3)
                longitude, latitude = transformed(gps[None, :2], CRS, "EPSG:4326")[0]
                time = datetime(2024, 7, 1, 12) + timedelta(seconds=2 * number)
                frame = replace(blank, path=folder / "frames" / name, time=time, altitude=gps[2])
                frame = replace(frame, longitude=longitude, latitude=latitude)
                frame = replace(frame, height=self._height(number))
                frames.append(replace(frame, yaw=yaw, pitch=0.0, roll=0.0))
            write_index(outputs, frames)
        return index

    def control_rows(self) -> list[list[object]]:
        """The rows of a gcp_list.txt in CRS: points A to D at the corners, and E in the middle."""
        east, north = 10.0 * (self.strips - 1), 6.0 * (self.per_strip - 1)
        places = [(-2, 1), (east + 2, 1), (-2, north - 1), (east + 2, north - 1)]
        rows = []
        for name, (x, y) in zip("ABCDE", [*places, (east / 2, north / 2)]):
            point = np.array([x, y, self.elevation(x, y)])
            for number, (position, rotation, _) in enumerate(self.poses):
                local = (point - position) @ rotation
                ray = local[:2] / local[2]
                pixel = self.focal * ray * self._magnification(ray @ ray)
                column, row = (pixel + (self.columns / 2, self.rows / 2)).round(2).tolist()
                is_near = np.hypot(*local[:2]) < local[2]
                if is_near and 0 < column < self.columns and 0 < row < self.rows:
                    place = (ORIGIN + point).round(3).tolist()
                    rows.append([*place, column, row, f"frame_{number:04d}.jpg", name])
        return rows

    def write_control(self, path: Path) -> Path:
        lines = [" ".join(map(str, row)) for row in self.control_rows()]
        path.write_text("\n".join([CRS, *lines]) + "\n")
        return path
