"""`level` on real mosaics: a river that should be even, and two flights over one field."""

from __future__ import annotations

import tempfile
from collections.abc import Mapping, Sequence
from pathlib import Path

import numpy as np
from accuracy_orthophotos import FLIGHTS, Survey
from osgeo import gdal, ogr
from reference import print_table, rms
from scipy import ndimage

from tirkit.core.calibration.trend import Shape, fit_trend
from tirkit.core.feedback import Feedback
from tirkit.core.io.features.ground import Plots
from tirkit.core.io.features.vectors import Feature
from tirkit.core.io.frames.frame_index import read_index
from tirkit.core.io.gdal_scope import transformed
from tirkit.core.io.outputs import Outputs
from tirkit.core.io.rasters.raster import Raster
from tirkit.core.io.temperature import open_temperature
from tirkit.core.jobs.calibrate.level import Known, level
from tirkit.core.jobs.orthophotos.flight_levelling import Measuring
from tirkit.core.jobs.orthophotos.orthomosaic import DEFAULTS, join_frames
from tirkit.core.photogrammetry.map_error import MapError

NOISE = 0.3  # K, of a reading
_WINDOW = 5  # pixels
_CELL = 0.1  # m, of the grid on which the two flights are compared


class _Silent(Feedback):
    def warn(self, message: str) -> None:
        """The figures say it all."""


def joined(survey: Survey) -> tuple[Path, MapError]:
    """Its mosaic, and the error that the correction of drift leaves open."""
    path = survey.folder / "mosaic.tif"
    with Outputs({"OUTPUT": path}) as outputs:
        found = join_frames(read_index(survey.oriented), outputs, None, DEFAULTS, _Silent())
    return path, found.error


def sloping(path: Path, kelvin: float) -> Path:
    """A copy with a curved, false slope of `kelvin` from west to east, as other programs leave."""
    copy = gdal.Translate(str(path.with_name("sloping.tif")), str(path))
    east = np.linspace(0, 1, copy.RasterXSize)
    copy.GetRasterBand(1).WriteArray(copy.ReadAsArray() + kelvin * (east + east**2) / 2)
    return path.with_name("sloping.tif")


def levelled(path: Path, known: Known, error: MapError | None = None) -> tuple[np.ndarray, Shape]:
    """The levelled map in °C, and the shape that was removed; with an `error`, by `flightmap`."""
    output = path.with_name("levelled.tif")
    with Raster(path) as raster, Outputs({"OUTPUT": output}) as outputs:
        fit = Measuring(error, raster.grid) if error else fit_trend
        done = level(open_temperature(raster), known, outputs, feedback=_Silent(), fit=fit)
    return gdal.Open(str(output)).ReadAsArray(), done.trend.shape


def _around(values: np.ndarray, pixels: np.ndarray) -> np.ndarray:
    half = _WINDOW // 2
    squares = (values[r - half : r + half + 1, c - half : c + half + 1] for r, c in pixels)
    return np.array([square.mean() for square in squares])


def river_points(path: Path) -> tuple[np.ndarray, np.ndarray]:
    """The model-labelled points on the water: their places in the mosaic's CRS, and its pixels."""
    degrees = np.loadtxt(FLIGHTS / "m2ea_river" / "river_points.csv", delimiter=",", skiprows=1)
    with Raster(path) as raster:
        places = transformed(degrees, "EPSG:4326", raster.grid.crs)
        return places, np.column_stack(raster.grid.to_pixel(*places.T)).astype(np.int64)


def river_values(path: Path) -> np.ndarray:
    """The mosaic at those points."""
    return _around(gdal.Open(str(path)).ReadAsArray(), river_points(path)[1])


def discs(places: np.ndarray, radius: float = 2.0) -> Feature:
    """One feature, with a part around each place."""
    points = ", ".join(f"({x} {y})" for x, y in places)
    return Feature(ogr.CreateGeometryFromWkt(f"MULTIPOINT ({points})").Buffer(radius).ExportToWkt())


def river_errors(
    path: Path, used: Sequence[int], error: MapError | None = None
) -> tuple[np.ndarray, np.ndarray]:
    """How far the points that are not `used` lie from the mean of those, before and after (K)."""
    places, pixels = river_points(path)
    is_used = np.isin(np.arange(len(places)), used)
    maps = (
        gdal.Open(str(path)).ReadAsArray(),
        levelled(path, Known(even=[discs(places[is_used])]), error)[0],
    )
    before, after = (_around(values, pixels) for values in maps)
    return before[~is_used] - before[is_used].mean(), after[~is_used] - after[is_used].mean()


def river_strip_errors(path: Path, error: MapError | None = None) -> tuple[np.ndarray, np.ndarray]:
    """Like `river_errors` at all points, for a strip along the river that stays 10 m from each."""
    places, pixels = river_points(path)
    line = ogr.CreateGeometryFromWkt(f"LINESTRING ({', '.join(f'{x} {y}' for x, y in places)})")
    strip = line.Buffer(2).Difference(ogr.CreateGeometryFromWkt(discs(places, 10).wkt))
    known = Known(even=[Feature(strip.ExportToWkt())])
    maps = gdal.Open(str(path)).ReadAsArray(), levelled(path, known, error)[0]
    before, after = (_around(values, pixels) for values in maps)
    return before - before.mean(), after - after.mean()


def _in_squares(values: np.ndarray, side: int = 10) -> np.ndarray:
    rows, columns = np.array(values.shape) // side
    return values[: rows * side, : columns * side].reshape(rows, side, columns, side).mean((1, 3))


def differences(apart: np.ndarray) -> tuple[float, float]:
    """RMS (K) in squares of 1 m, and pixel by pixel."""
    return rms(_in_squares(apart)), rms(apart)


class TwoFlights:
    """Two mosaics of one field, on one grid, where both have data. Their mean is the "ground"."""

    def __init__(self, mosaics: Sequence[Path], folder: Path) -> None:
        self.paths = [folder / "first.tif", folder / "second.tif"]
        first = gdal.Warp("", str(mosaics[0]), format="VRT", xRes=_CELL, yRes=_CELL)
        west, _, _, north, _, _ = first.GetGeoTransform()
        bounds = west, north - _CELL * first.RasterYSize, west + _CELL * first.RasterXSize, north
        copies = [
            gdal.Warp(
                str(to), str(of), outputBounds=bounds, xRes=_CELL, yRes=_CELL, resampleAlg="average"
            )
            for to, of in zip(self.paths, mosaics)
        ]
        self.maps = np.array([copy.ReadAsArray() for copy in copies])
        self.maps[:, np.isnan(self.maps).any(axis=0)] = np.nan
        for copy, values in zip(copies, self.maps):
            copy.GetRasterBand(1).WriteArray(values)
            copy.FlushCache()
        self._corner = np.array([west, north])
        self._inside = np.argwhere(ndimage.binary_erosion(np.isfinite(self.maps[0]), iterations=10))

    def _pixels(self, count: int, is_spread: bool, random: np.random.Generator) -> np.ndarray:
        """Anywhere; or one anywhere in each of `count` equal parts of the field."""
        parts, side = [self._inside], round(np.sqrt(count))
        if not is_spread:
            return random.choice(self._inside, count)
        for axis in np.linalg.eigh(np.cov(self._inside.T))[1].T:
            ordered = (part[np.argsort(part @ axis)] for part in parts)
            parts = [piece for part in ordered for piece in np.array_split(part, side)]
        return np.array([random.choice(part) for part in parts])

    def difference(
        self,
        count: int,
        seed: int,
        *,
        is_spread: bool,
        is_shared: bool,
        errors: Sequence[MapError | None] = (None, None),
    ) -> tuple[float, float]:
        """`differences` of the two, each levelled on `count` readings with shared or own noise."""
        random = np.random.default_rng(seed)
        pixels = self._pixels(count, is_spread, random)
        places = self._corner + (pixels[:, ::-1] + 0.5) * [_CELL, -_CELL]
        noise = random.normal(0, NOISE, (2, count))[[0, 0 if is_shared else 1]]
        results = []
        ground = _around(self.maps.mean(axis=0), pixels)
        for path, readings, error in zip(self.paths, ground + noise, errors):
            features = [Feature.point(*at, {"t": float(t)}) for at, t in zip(places, readings)]
            results.append(levelled(path, Known(Plots(features, "t")), error)[0])
        return differences(results[0] - results[1])


def agroscope_mosaics(folder: Path) -> list[tuple[Path, MapError]]:
    """Oriented as by default: on all control points, with none held back as a check."""
    return [joined(Survey(f"agroscope_xt_flight{number}", folder, check=())) for number in (1, 2)]


def _river_cases(river: Path, error: MapError | None = None) -> Mapping[str, Sequence[np.ndarray]]:
    each = [river_errors(river, np.delete(np.arange(11), point), error) for point in range(11)]
    return {
        "A strip along the river, 10 m clear of the points": river_strip_errors(river, error),
        "Six of the points, every other one": river_errors(river, range(0, 11, 2), error),
        "The five between them": river_errors(river, range(1, 11, 2), error),
        "Ten, with each left out in turn": tuple(map(np.concatenate, zip(*each))),
    }


def _river_table(river: Path, error: MapError) -> None:
    rows, own = [], _river_cases(river, error)
    for title, pair in _river_cases(river).items():
        figures = (f"{rms(left):.2f} / {abs(left).max():.2f}" for left in (*pair, own[title][1]))
        rows.append([title, len(pair[0]), *figures])
    titles = ["Even surface", "Points tested", "Before (K)", "`level` (K)", "`flightmap` (K)"]
    print_table(titles, rows)


def _field_table(pair: TwoFlights, errors: Sequence[MapError], draws: int) -> None:
    apart = pair.maps[0] - pair.maps[1]
    print("\nBefore: {:.2f} K in squares of 1 m, {:.2f} K by pixel".format(*differences(apart)))
    values = apart[np.isfinite(apart)][::37]
    x, y = np.argwhere(np.isfinite(apart))[::37].T / len(apart)
    terms = np.column_stack([x**i * y**j for i in range(5) for j in range(5 - i)])
    left = values - terms @ np.linalg.lstsq(terms, values, rcond=None)[0]
    print(f"A quartic fitted to the difference itself leaves {rms(left):.2f} K by pixel\n")
    rows = []
    for count, places, noise in [
        (9, "spread", "same"),
        (9, "anywhere", "same"),
        (4, "spread", "same"),
        (9, "spread", "own"),
        (16, "spread", "own"),
    ]:
        how = {"is_spread": places == "spread", "is_shared": noise == "same"}
        found = np.array([pair.difference(count, seed, **how) for seed in range(draws)])
        own = [pair.difference(count, seed, **how, errors=errors)[0] for seed in range(draws)]
        figures = *np.percentile(found[:, 0], [50, 90]), np.median(found[:, 1]), np.median(own)
        rows.append([count, places, noise, *(f"{figure:.2f}" for figure in figures)])
    titles = ["Readings", "Places", "Noise", "Median (K)", "90 % within (K)"]
    print_table([*titles, "Median, by pixel (K)", "Median by `flightmap` (K)"], rows)


def main(folder: Path, draws: int = 20) -> None:
    _river_table(*joined(Survey("m2ea_river", folder)))
    mosaics, errors = zip(*agroscope_mosaics(folder))
    _field_table(TwoFlights(mosaics, folder), errors, draws)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as workspace:
        main(Path(workspace))
