"""A flight line over hills, traced on the ellipsoid without any of TIRkit's geometry."""

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from osgeo import gdal, osr
from support import read, write_raster

EAST, NORTH = 655_000.0, 6_650_000.0  # in UTM 32N, where true north is 2.4° off grid north
RATE, START = 25.0, 302_400.0


def converted(points, source, target):
    references = [osr.SpatialReference(), osr.SpatialReference()]
    for reference, code in zip(references, (source, target)):
        reference.ImportFromEPSG(code)
        reference.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    flat = points.reshape(-1, 3).tolist()
    moved = osr.CoordinateTransformation(*references).TransformPoints(flat)
    return np.reshape(moved, points.shape)


def geocentric(longitude, latitude, height):
    a, b = np.radians(longitude), np.radians(latitude)
    radius = 6_378_137 / np.sqrt(1 - 0.00669437999014 * np.sin(b) ** 2)
    level = (radius + height) * np.cos(b)
    up = (radius * (1 - 0.00669437999014) + height) * np.sin(b)
    return np.stack([level * np.cos(a), level * np.sin(a), up], -1)


def turned(vector, roll, pitch, heading):
    """From forward, right and down to north, east and down; degrees."""
    x, y, z = vector
    a, b, c = np.radians(roll), np.radians(pitch), np.radians(heading)
    y, z = y * np.cos(a) - z * np.sin(a), y * np.sin(a) + z * np.cos(a)
    x, z = x * np.cos(b) + z * np.sin(b), z * np.cos(b) - x * np.sin(b)
    return x * np.cos(c) - y * np.sin(c), x * np.sin(c) + y * np.cos(c), z


def hills(x, y):
    return 500 + 80 * np.sin((x - EAST) / 130 + 1) * np.cos((y - NORTH) / 170)


@dataclass(frozen=True)
class Line:
    """1000 m above the hills, with 3° of roll and 4° of crab. `step` is metres between lines."""

    course: float = 30.0
    rows: int = 150
    columns: int = 96
    step: float = 7.6
    aside: float = 0.0
    altitude: float = 1500.0
    pitching: float = 0.8
    sway: float = 1.0  # how many times slower the attitude changes
    boresight: tuple = (0.0, 0.0, 0.0)
    delay: float = 0.0

    def navigation(self, lines):
        """Columns by their titles, at any lines."""
        along, angle = self.step * (lines - self.rows / 2), np.radians(self.course)
        east = EAST + along * np.sin(angle) + self.aside * np.cos(angle)
        north = NORTH + along * np.cos(angle) - self.aside * np.sin(angle)
        longitude, latitude, _ = converted(np.column_stack([east, north, 0 * east]), 32632, 4326).T
        return {
            "time_s": START + lines / RATE,
            "longitude": longitude,
            "latitude": latitude,
            "altitude_m": self.altitude + 3 * np.sin(lines / 30),
            "roll_deg": 3 * np.sin(lines / 7 / self.sway),
            "pitch_deg": 1 + self.pitching * np.sin(lines / 5 / self.sway),
            "heading_deg": (self.course + 2.4 + 4 + np.sin(lines / 9 / self.sway)) % 360,
        }

    @cached_property
    def places(self):
        """Easting, northing and elevation (rows, columns, 3)."""
        columns = self.navigation(np.arange(self.rows) + self.delay * RATE).values()
        _, longitude, latitude, altitude, *attitude = (column[:, None] for column in columns)
        right = np.tan(np.radians(20)) * ((np.arange(self.columns) + 0.5) * 2 / self.columns - 1)
        ray = turned(turned((0 * right, right, 1 + 0 * right), *self.boresight), *attitude)
        eye, a, b = geocentric(longitude, latitude, altitude), *np.radians([longitude, latitude])
        north = np.stack([-np.sin(b) * np.cos(a), -np.sin(b) * np.sin(a), np.cos(b)], -1)
        east = np.stack([-np.sin(a), np.cos(a), 0 * a], -1)
        axes = north, east, np.cross(north, east)
        direction = sum(part[..., None] * axis for part, axis in zip(ray, axes))
        ends = (eye + (self.altitude - z) * direction for z in (600, 400))
        near, far = (converted(converted(end, 4978, 4979), 4326, 32632) for end in ends)
        low, high = np.full((2, self.rows, self.columns, 1), [[[[-1.0]]], [[[2.0]]]])
        for _ in range(18):
            place = near + (low + high) / 2 * (far - near)
            is_above = (place[..., 2] > hills(place[..., 0], place[..., 1]))[..., None]
            low, high = np.where(is_above, [(low + high) / 2, high], [low, (low + high) / 2])
        return place

    def write(self, folder, name="line"):
        """The parameters for a raster whose two bands are each pixel's row and column."""
        pixels = np.indices((self.rows, self.columns)).astype(float)
        return {
            "INPUT": write_raster(folder / f"{name}.tif", pixels, transform=None),
            "NAVIGATION": write_table(folder / f"{name}.csv", self.by_line()),
            "DEM": write_dem(folder / "dem.tif"),
        }

    def by_line(self):
        columns = self.navigation(np.arange(self.rows))
        del columns["time_s"]
        return columns

    def errors(self, path):
        """How far each pixel of a map of that raster lies from what it shows, in map pixels."""
        (rows, columns), (x, y, size) = read(path), centres(path)
        seen = np.isfinite(rows)
        shown = self.places[rows[seen].astype(np.int64), columns[seen].astype(np.int64)]
        return np.hypot(x[seen] - shown[:, 0], y[seen] - shown[:, 1]) / size

    def rms(self, path):
        return np.sqrt(np.mean(self.errors(path) ** 2))

    def but(self, **changes):
        return replace(self, **changes)


def centres(path):
    """Each pixel's easting and northing in UTM 32N, and the pixels' size in the map's unit."""
    dataset = gdal.Open(str(path))
    west, size, _, north, _, _ = dataset.GetGeoTransform()
    rows, columns = np.indices((dataset.RasterYSize, dataset.RasterXSize)) + 0.5
    points = np.stack([west + size * columns, north - size * rows, 0 * rows], -1)
    code = int(dataset.GetSpatialRef().GetAuthorityCode(None))
    points = points if code == 32632 else converted(points, code, 32632)
    return points[..., 0], points[..., 1], size


def write_dem(path, surface=hills, cell=20.0, reach=1200.0, **more):
    y, x = np.mgrid[reach:-reach:-cell, -reach:reach:cell]
    transform = (EAST - reach, cell, 0, NORTH + reach, 0, -cell)
    heights = surface(EAST + x + cell / 2, NORTH + y - cell / 2)
    return write_raster(path, heights, transform=transform, **more)


def write_table(path, columns):
    rows = (",".join(map(str, row)) for row in zip(*columns.values()))
    path.write_text("\n".join([",".join(columns), *rows]) + "\n")
    return path


def category_names(path):
    return gdal.Info(str(path), format="json")["bands"][0]["categories"]
