"""The flight over the sample landscape: three raw lines over hills, with navigation and a DEM."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ...atmosphere.conditions import Conditions
from ...errors import InputError
from ...geometry.line_scanner import LineScanner
from ...geometry.push_broom import PushBroom, Track
from ...geometry.terrain import Terrain
from ...grid import Grid, Window
from ...i18n import tr
from ...io.display import styles
from ...io.frames.map_space import WGS84, MapSpace
from ...io.gdal_scope import transformed
from ...io.lines.space import true_north
from ...io.outputs import Outputs
from ...io.rasters.writer import Layout, Quantity
from ...io.tables.table import write_table

LINES = 3
_SPACE, _WEST, _NORTH = MapSpace("EPSG:32632"), 500_000.0, 5_300_000.0
_MAP_PIXEL = 0.5  # m
_FIELD_OF_VIEW = 40.0  # degrees
_SLANTING = 30.0  # degrees; each pixel's air lies between that of this view and that at nadir
_COURSE, _CRAB, _ROLL, _PITCH = np.radians([8.0, 4.0, 2.5, 0.5])
_RELIEF = 0.06  # of the height
_APART = 0.65  # of the swath
_DEM_CELLS = 300
_LOWEST = 10.0  # m
_COLUMNS = ("line", "longitude", "latitude", "altitude_m", "roll_deg", "pitch_deg", "heading_deg")


@dataclass(frozen=True, eq=False)
class SampleFlight:
    """Line `number`, from 1 to LINES, which is `size` pixels wide and twice as long.

    Number 0 is the finished map of `size` pixels square, as from a level flight over flat ground.
    """

    conditions: Conditions
    size: int
    number: int = 0

    def __post_init__(self) -> None:
        given = self.conditions
        if self.number and (
            given.height < _LOWEST or given.distance is not None or given.view_angle
        ):
            raise InputError(
                tr("A flight line needs a height of at least 10 m, and no distance or view angle.")
            )

    @property
    def grid(self) -> Grid:
        """Of the scene's rasters."""
        if self.number:
            return Grid(2 * self.size, self.size)
        transform = (_WEST, _MAP_PIXEL, 0.0, _NORTH, 0.0, -_MAP_PIXEL)
        return _SPACE.georeferenced(Grid(self.size, self.size, transform))

    @property
    def slanting(self) -> Conditions:
        """The conditions of the longer path that `seen` speaks of."""
        return replace(self.conditions, view_angle=_SLANTING)

    def seen(self, window: Window) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        """Each pixel's place in the landscape, from 0 to 1 east and south, and its path.

        The path's length is 0 for that of the conditions, and 1 for that of `slanting`.
        """
        rows, columns = np.mgrid[window.slices_in(self.grid.window)]
        if not self.number:
            return (columns + 0.5) / self.size, (rows + 0.5) / self.size, np.zeros(rows.shape)
        eyes, directions = self._scanner.sights(rows[:, :1], columns[0])
        places = self._terrain.intersect(eyes, directions)
        longer = np.linalg.norm(places - eyes, axis=-1) / self.conditions.height - 1
        east, south = (places[..., 0] - _WEST) / self._side, (_NORTH - places[..., 1]) / self._side
        return east, south, longer / (1 / np.cos(np.radians(_SLANTING)) - 1)

    def write(self, outputs: Outputs) -> None:
        """NAVIGATION and DEM."""
        if path := outputs.file("NAVIGATION"):
            track = self._scanner.track
            places = np.column_stack([track.east, track.north])
            heading = (track.heading - true_north(_SPACE, places)[0]) % (2 * np.pi)
            angles = np.degrees([track.roll, track.pitch, heading]).round(4)
            degrees = transformed(places, _SPACE.crs, WGS84).round(9)
            write_table(
                path, _COLUMNS, zip(track.line, *degrees.T, track.altitude.round(3), *angles)
            )
        layout = Layout(Quantity.UNSTATED, ["elevation"], "m", styles.Ramp(styles.SEQUENTIAL))
        if outputs.wants("DEM"):
            grid = _SPACE.georeferenced(self._terrain.grid)
            if writer := outputs.raster("DEM", grid, layout):
                writer.write(grid.window, self._terrain.heights)

    @property
    def _swath(self) -> float:
        return float(2 * self.conditions.height * np.tan(np.radians(_FIELD_OF_VIEW / 2)))

    @property
    def _side(self) -> float:
        """Of the landscape, in m."""
        return 2 * self._swath if self.number else _MAP_PIXEL * self.size

    @cached_property
    def _terrain(self) -> Terrain:
        side = self._side
        south, east = 2 * (np.mgrid[:_DEM_CELLS, :_DEM_CELLS] + 0.5) / _DEM_CELLS - 0.5
        hills = np.sin(9 * east + 0.5) * np.cos(7 * south) * _RELIEF * self.conditions.height
        cell = 2 * side / _DEM_CELLS
        transform = (_WEST - side / 2, cell, 0.0, _NORTH + side / 2, 0.0, -cell)
        heights = self.conditions.elevation + hills * bool(self.number)
        return Terrain(Grid(_DEM_CELLS, _DEM_CELLS, transform), heights.astype(np.float32))

    @cached_property
    def _scanner(self) -> LineScanner:
        line, sways = np.arange(self.grid.rows), bool(self.number)
        done = (line + 0.5) / len(line) - 0.5
        course = sways * _COURSE + np.pi * (1 - self.number % 2)
        aside = sways * (self.number - 2) * _APART * self._swath
        east = _WEST + self._side * (0.5 + done * np.sin(course)) + aside
        north = _NORTH - self._side * (0.5 - done * np.cos(course))
        roll = _ROLL * (0.8 * np.sin(37 * done + self.number) + 0.2 * np.sin(101 * done))
        pitch, heading = _PITCH * np.sin(53 * done + self.number), course + sways * _CRAB
        altitude = np.full(len(line), self.conditions.elevation + self.conditions.height)
        track = Track(line, east, north, altitude, sways * roll, sways * pitch, heading + 0 * done)
        scale = true_north(_SPACE, np.array([[_WEST, _NORTH]]))[1]
        return LineScanner(PushBroom(_FIELD_OF_VIEW, self.size), track, line, scale=scale)
