"""The whole chain on the four real flights."""

from __future__ import annotations

import shutil
import tempfile
from collections.abc import Sequence
from pathlib import Path

import numpy as np
from osgeo import gdal
from reference import DATA, print_table, rms
from scipy import ndimage, signal

from tirkit.core.feedback import LOGGING
from tirkit.core.io.frames.control_points import read_control
from tirkit.core.io.frames.frame_index import read_index
from tirkit.core.io.outputs import Outputs
from tirkit.core.io.rasters.raster import Raster
from tirkit.core.jobs.orthophotos.frame_cameras import adjusted_cameras, frame_seconds
from tirkit.core.jobs.orthophotos.frame_drift import read_overlaps
from tirkit.core.jobs.orthophotos.orient_frames import OrientSettings, orient_frames
from tirkit.core.jobs.orthophotos.orthomosaic import orthomosaic
from tirkit.core.jobs.orthophotos.tie_points import tie_points
from tirkit.core.jobs.prepare.import_frames import ImportSettings, import_frames
from tirkit.core.photogrammetry.drift import solve_drift
from tirkit.core.photogrammetry.surface import surface_through

FLIGHTS = DATA / "flights"
REFERENCE = FLIGHTS / "agroscope_reference"
ORTHOPHOTO = REFERENCE / "ortho_flight2_8bit_5cm.tif"
CHECK_POINTS = ("Arrow_1", "Arrow_3", "Small_2")
_PIXEL = 0.05  # m, for comparing mosaics
_BOTH_FLIGHTS = (2507655, 1139097, 2507730, 1139182)
_TIED: dict[str, Path] = {}  # importing and tying take most of the time, so they are done once


class Survey:
    """A flight taken through the chain in `folder`."""

    def __init__(self, name: str, folder: Path, check: Sequence[str] = CHECK_POINTS) -> None:
        self.folder = folder / name
        self.index, self.ties = self.folder / "frames.gpkg", self.folder / "ties.csv"
        self.oriented = self.folder / "oriented.gpkg"
        self.control = REFERENCE / f"gcp_list_flight{name[-1]}.txt" if "agro" in name else None
        if (earlier := _TIED.get(name, self.folder)) != self.folder and earlier.is_dir():
            shutil.copytree(earlier / "frames", self.folder / "frames", dirs_exist_ok=True)
            for path in (self.index, self.ties):
                shutil.copy(earlier / path.name, path)
        else:
            with Outputs({"FOLDER": self.folder / "frames", "OUTPUT": self.index}) as outputs:
                import_frames(FLIGHTS / name, outputs, ImportSettings())
            with Outputs({"OUTPUT": self.ties}) as outputs:
                tie_points(read_index(self.index), outputs)
            _TIED[name] = self.folder
        self.numbers = self.orient(check if self.control else (), self.oriented)

    def orient(self, check: Sequence[str], output: Path | None = None) -> dict[str, float]:
        with Outputs({"OUTPUT": output}) as outputs:
            settings = OrientSettings(self.control, check)
            return orient_frames(read_index(self.index), self.ties, outputs, settings)

    def mosaic(self, dem: Raster | None = None) -> Path:
        path = self.folder / ("mosaic.tif" if dem is None else "mosaic_dem.tif")
        with Outputs({"OUTPUT": path}) as outputs:
            orthomosaic(read_index(self.oriented), outputs, dem)
        return path

    def leave_one_out(self) -> tuple[float, float]:
        """Horizontal and vertical RMS (m), with each point in turn as the only check point."""
        names = read_control(self.control, read_index(self.index)).names
        found = [self.orient([name]) for name in names]
        errors = np.array([(n["CHECK_RMSE"], n["CHECK_RMSE_Z"]) for n in found], float)
        return rms(errors[:, 0]), rms(errors[:, 1])

    def strip_differences(self) -> tuple[float, float]:
        """The median difference (K) between frames of different strips, before and after.

        It is measured at a random half of the points, which the fit never sees.
        """
        frames, cameras, _, points = adjusted_cameras(read_index(self.oriented), LOGGING)
        pixel = np.median(cameras.positions[:, 2] - np.median(points[:, 2])) / cameras.lens.focal
        surface = surface_through(points, 20 * pixel)
        readings, values = read_overlaps(frames, cameras, surface, 30 * pixel)
        is_test = (np.random.default_rng(0).random(len(readings.lengths)) < 0.5)[readings.points]
        used = readings.keep(~is_test)[0], values[~is_test]
        drift = solve_drift(cameras, frame_seconds(frames), *used, pixel).drift
        test, values = readings.keep(is_test)[0], values[is_test]
        strips = np.array([frame.strip or np.nan for frame in frames])
        across = strips[:, None] < strips
        medians = []
        for found in (values, values - drift.at(test)):
            table = np.full((len(test.lengths), len(frames)), np.nan, np.float32)
            table[test.points, test.frames] = found
            medians.append(
                float(np.nanmedian(np.abs(table[:, :, None] - table[:, None])[:, across]))
            )
        return medians[0], medians[1]


def _on_common_grid(path: Path) -> np.ndarray:
    west, south, east, north = _BOTH_FLIGHTS
    return gdal.Warp(
        "",
        str(path),
        format="MEM",
        srcSRS="EPSG:2056",
        outputBounds=(west, south, east, north),
        xRes=_PIXEL,
        yRes=_PIXEL,
        resampleAlg="bilinear",
        outputType=gdal.GDT_Float32,
        dstNodata=np.nan,
    ).ReadAsArray()


def _correlation(image: np.ndarray, patch: np.ndarray) -> np.ndarray:
    """Pearson's coefficient of `patch` with each part of `image` of its size."""
    box = np.full(patch.shape, 1 / patch.size)
    mean, square, joint = (
        signal.correlate(values, kernel, "valid", "fft")
        for values, kernel in ((image, box), (image**2, box), (image, box * (patch - patch.mean())))
    )
    return joint / np.sqrt(square - mean**2) / patch.std()


def shifts(first: Path, second: Path, side: int = 160, search: int = 12) -> np.ndarray:
    """The distance (m) between two mosaics of the Agroscope field, in every 8 m square of both."""
    images = [_on_common_grid(path) for path in (first, second)]
    a, b = (
        ndimage.gaussian_filter(i, 1) - ndimage.gaussian_filter(i, 5, truncate=2.4) for i in images
    )
    found = []
    for row in range(search, a.shape[0] - side - search, side):
        for column in range(search, a.shape[1] - side - search, side):
            patch = a[row : row + side, column : column + side]
            around = b[row - search : row + side + search, column - search : column + side + search]
            if np.isfinite(patch).all() and np.isfinite(around).all():
                score = _correlation(around.astype(float), patch.astype(float))
                fine = ndimage.zoom(score, 9 - 8 / len(score))  # nine steps to a pixel
                peak = np.array(np.unravel_index(fine.argmax(), fine.shape))
                found.append(np.hypot(*(peak / 9 - search)) * _PIXEL)
    return np.array(found)


def pattern_difference(first: Path, second: Path) -> float:
    """The standard deviation (K) of one mosaic minus another."""
    return float(np.nanstd(_on_common_grid(first) - _on_common_grid(second)))


def _flight_row(name: str, survey: Survey) -> list[str]:
    numbers = survey.numbers
    placed = numbers["FRAMES_PLACED"]
    checks = ["–", "–"]
    if survey.control:
        held = numbers["CHECK_RMSE"], numbers["CHECK_RMSE_Z"]
        checks = [f"{xy:.2f} / {z:.2f}" for xy, z in (held, survey.leave_one_out())]
    return [
        name,
        f"{placed} of {placed + numbers['FRAMES_UNPLACED']}",
        f"{numbers['REPROJECTION_ERROR']:.2f}",
        f"{numbers['REJECTED']:.1f}",
        *checks,
        "{:.2f} → {:.2f}".format(*survey.strip_differences()),
    ]


def main(folder: Path) -> None:
    names = {
        "Agroscope 1": "agroscope_xt_flight1",
        "Agroscope 2": "agroscope_xt_flight2",
        "Mavic 2, river": "m2ea_river",
        "Mavic 3T": "m3t_thermaluav",
    }
    surveys = {title: Survey(name, folder) for title, name in names.items()}
    titles = ["Flight", "Placed", "Reprojection (px)", "Rejected (%)", "3 check points (m)"]
    titles += ["Each point left out (m)", "Between strips (K)"]
    print_table(titles, [_flight_row(*item) for item in surveys.items()])

    both = [surveys["Agroscope 1"], surveys["Agroscope 2"]]
    first, second = (survey.mosaic() for survey in both)
    with Raster(REFERENCE / "dem_flight1_41cm.tif") as dem:
        on_dem = [survey.mosaic(dem) for survey in both]
    compared = {
        "Flight 1 and flight 2": shifts(first, second),
        "The same, on the reference DEM": shifts(*on_dem),
        "Flight 1 and the reference orthophoto": shifts(first, ORTHOPHOTO),
        "Flight 2 and the reference orthophoto": shifts(second, ORTHOPHOTO),
    }
    rows = [[n, len(d), f"{np.median(d):.2f}", f"{rms(d):.2f}"] for n, d in compared.items()]
    print()
    print_table(["Mosaics", "Squares", "Median (m)", "RMS (m)"], rows)
    print(
        f"\nFlight 1 minus flight 2: standard deviation {pattern_difference(first, second):.2f} K"
    )


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as workspace:
        main(Path(workspace))
