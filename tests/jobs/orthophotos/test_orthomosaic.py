"""`orthomosaic` on simulated flights, against the ground that they were rendered from."""

import shutil

import numpy as np
import pytest
from flight_support import errors, rewritten, write_dem
from numpy.testing import assert_allclose
from osgeo import gdal
from simulated_flight import Flight
from support import read, refused, run_algorithm

from tirkit.core.io.frames.frame_index import read_index

FLIGHT = Flight(drift=4.0, vignette=1.5, gps_noise=0.02)


def oriented(flight, folder, control=True):
    index = flight.write(folder)
    given = {"FRAMES": index, "CONTROL": flight.write_control(folder / "c") if control else None}
    given["TIE_POINTS"] = run_algorithm("tiepoints", {"FRAMES": index}, folder)["OUTPUT"]
    given["OUTPUT"] = folder / "oriented.gpkg"
    return run_algorithm("orientframes", given, folder)["OUTPUT"]


@pytest.fixture(scope="module")
def index(provider, tmp_path_factory):
    return oriented(FLIGHT, tmp_path_factory.mktemp("flight"))


def typical_error(results, flight=FLIGHT):
    return np.nanpercentile(np.abs(errors(results["OUTPUT"], flight)), 68)


def test_the_index_alone_gives_the_true_ground(run, index):
    results = run("orthomosaic", FRAMES=index)
    assert typical_error(results) < 0.12 and not results.warnings
    assert np.nanmean(errors(results["OUTPUT"], FLIGHT)) == pytest.approx(0, abs=0.03)
    assert results["DIFFERENCE_BEFORE"] > 0.8 and results["DIFFERENCE_AFTER"] < 0.05
    count, spread = read(results["VIEW_COUNT"]), read(results["SPREAD"])
    assert np.array_equal(count > 0, np.isfinite(read(results["OUTPUT"])))
    assert np.array_equal(count > 1, np.isfinite(spread))
    assert 10 <= count.max() <= 15 and np.nanmedian(spread) < 0.1


def test_the_correction_can_be_turned_off(run, index):
    results = run("orthomosaic", FRAMES=index, DRIFT_CORRECTION=False)
    assert typical_error(results) > 1 and np.nanmedian(read(results["SPREAD"])) > 0.5
    assert results["DIFFERENCE_AFTER"] is None


@pytest.mark.parametrize("turns_round", [False, True])
def test_a_slope_across_the_frames_does_not_tilt_the_mosaic(run, tmp_path, turns_round):
    flight = Flight(per_strip=8, turns_round=turns_round, frame_slope=1.5, drift=2.0)
    assert typical_error(run("orthomosaic", FRAMES=oriented(flight, tmp_path)), flight) < 0.2


def test_the_slope_that_the_correction_adds_is_measured(run, index):
    results = run("orthomosaic", FRAMES=index)
    raw = run("orthomosaic", FRAMES=index, DRIFT_CORRECTION=False)
    added = read(results["OUTPUT"]) - read(raw["OUTPUT"])
    known = np.isfinite(added)
    design = np.column_stack([np.ones(known.sum()), np.argwhere(known)])
    plane = design @ np.linalg.lstsq(design, added[known], rcond=None)[0]
    assert results["SLOPE"] == pytest.approx(np.ptp(plane), rel=0.03) and np.ptp(plane) > 3
    assert raw["SLOPE"] is None and "left empty" in raw.warnings
    assert np.isnan(read(raw["UNCERTAINTY"])).all()


class Warming(Flight):
    """Warmest in the middle strip, which makes a bowl and no slope."""

    def image(self, number):
        return super().image(number) + 2 * (number // self.per_strip == 1)


class Wandering(Flight):
    """With a tilt across the frame that swings by 2 K, twice."""

    def image(self, number):
        tilt = np.cos(4 * np.pi * number / len(self.poses))
        return super().image(number) + tilt * np.linspace(-0.5, 0.5, self.columns, dtype="float32")


def test_a_bowl_is_measured(run, tmp_path):
    bowl = run("orthomosaic", FRAMES=oriented(Warming(), tmp_path / "bowl"))
    assert bowl["SLOPE"] < 1 < bowl["BOWL"] and not bowl.warnings


def test_a_tilt_that_wanders_is_followed(run, tmp_path):
    results = run("orthomosaic", FRAMES=oriented(Wandering(per_strip=8), tmp_path))
    assert results["DIFFERENCE_AFTER"] < 0.1  # one tilt for the whole flight leaves 0.12 K


def test_the_mosaic_is_tiled_and_feeds_singleband(run, index):
    path = run("orthomosaic", FRAMES=index, RESOLUTION=0.06)["OUTPUT"]
    dataset = gdal.Open(path)
    band = dataset.GetRasterBand(1)
    assert (band.DataType, band.GetBlockSize()) == (gdal.GDT_Float32, [512, 512])
    assert band.GetOverviewCount() and dataset.GetGeoTransform()[1] == 0.06
    assert (band.GetUnitType(), band.GetMetadataItem("wavelength")) == ("°C", "10.5")
    assert dataset.GetMetadataItem("TIRKIT_QUANTITY") == "brightness_temperature"
    corrected = run("singleband", INPUT=path, HEIGHT=40)["OUTPUT"]
    assert 0.5 < np.nanmean(read(corrected) - read(path)) < 3


def test_blocks_and_threads_do_not_change_the_result(run, index, tiny_blocks):
    whole = read(run("orthomosaic", FRAMES=index)["OUTPUT"])
    tiny_blocks(12 * 9000)
    assert np.array_equal(whole, read(run("orthomosaic", FRAMES=index)["OUTPUT"]), equal_nan=True)


def test_a_coarse_mosaic_averages_the_frames(run, index):
    assert np.nanstd(read(run("orthomosaic", FRAMES=index, RESOLUTION=3)["OUTPUT"])) < 0.7
    with refused("coarser resolution"):
        run("orthomosaic", FRAMES=index, RESOLUTION=0.001)


def test_a_true_dem_is_used_as_it_is_in_any_crs_or_unit(run, index, tmp_path):
    dem = write_dem(tmp_path / "dem.tif", FLIGHT)
    gdal.Warp(str(tmp_path / "degrees.tif"), str(dem), dstSRS="EPSG:4326", resampleAlg="bilinear")
    feet = write_dem(tmp_path / "feet.tif", FLIGHT, lambda z, x, y: z / 0.3048, unit="ft")
    for path in (dem, tmp_path / "degrees.tif", feet):
        results = run("orthomosaic", FRAMES=index, DEM=path)
        assert typical_error(results) < 0.1 and not results.warnings


@pytest.mark.parametrize(
    ("change", "warning"),
    [
        (lambda z, x, y: z + 62, r"differ by 62.0 m"),
        (lambda z, x, y: np.where(x > 15, -9999, z), "does not cover 4"),
    ],
)
def test_another_datum_and_gaps_are_mended_and_reported(run, index, tmp_path, change, warning):
    results = run("orthomosaic", FRAMES=index, DEM=write_dem(tmp_path / "d.tif", FLIGHT, change))
    assert typical_error(results) < 0.12 and warning in results.warnings.replace("61.9", "62.0")


def test_a_dem_of_another_shape_or_place_is_not_trusted(run, index, tmp_path):
    wavy = write_dem(tmp_path / "wavy.tif", FLIGHT, lambda z, x, y: z + 8 * np.sin(x / 4))
    assert "will be blurred" in run("orthomosaic", FRAMES=index, DEM=wavy).warnings
    with refused("does not cover the flight"):
        run("orthomosaic", FRAMES=index, DEM=write_dem(tmp_path / "far.tif", FLIGHT, epsg=32633))


def test_a_moved_project_with_holes_in_a_frame(run, index, tmp_path):
    moved = shutil.copytree(read_index(index)[0].path.parents[1], tmp_path / "moved")
    frame = gdal.Open(str(moved / "frames" / "frame_0007.tif"), gdal.GA_Update)
    frame.GetRasterBand(1).WriteArray(np.tile([np.nan, np.inf], (60, 30)), 90, 60)
    frame.FlushCache()
    before, after = (run("orthomosaic", FRAMES=path) for path in (index, moved / "oriented.gpkg"))
    assert (read(before["VIEW_COUNT"]) > read(after["VIEW_COUNT"])).sum() > 3000
    assert_allclose(read(after["OUTPUT"]), read(before["OUTPUT"]), rtol=0, atol=0.3)
    frame.GetRasterBand(1).SetUnitType("K")
    frame = None
    with refused("frame_0007.tif differs"):
        run("orthomosaic", FRAMES=moved / "oriented.gpkg")


def test_one_frame_or_a_shapefile_copy_is_enough(run, index, tmp_path):
    single = run("orthomosaic", FRAMES=rewritten(index, tmp_path / "one.gpkg", [7]))
    assert "overlap too little" in single.warnings and read(single["VIEW_COUNT"]).max() == 1
    assert typical_error(run("orthomosaic", FRAMES=rewritten(index, tmp_path / "copy.shp"))) < 0.25


def test_an_index_without_poses_names_the_missing_step(run, index, tmp_path):
    with refused("Orient frames"):
        run("orthomosaic", FRAMES=rewritten(index, tmp_path / "raw.gpkg", pose=None, lens=None))
