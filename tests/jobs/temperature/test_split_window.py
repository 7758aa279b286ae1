"""tirkit:splitwindow"""

import tarfile

import accuracy_split_window as accuracy
import landsat_scene as scene
import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal
from simulated_land import land, unknown_air
from support import planck, read, refused, write_raster, write_vectors

from tirkit.core import splitwindow
from tirkit.core.io.band_pair import has_pair
from tirkit.core.io.rasters.raster import Raster
from tirkit.core.io.sensors import sensor

SHAPE = (10, 12)
FIRST = np.linspace(290, 305, 120).reshape(SHAPE)
KELVIN = np.array([FIRST, FIRST - 1.5])
PLANTS, SOIL, WATER, SNOW = (0.05, 0.4), (0.2, 0.25), (0.05, 0.03), (0.8, 0.75)


@pytest.fixture
def landsat(tmp_path):
    def write(kelvin=KELVIN, ground=PLANTS, sun=60.0, **flags):
        layers = scene.counts(scene.usgs_radiance(kelvin), *ground)
        flags = flags or {"QA_PIXEL": scene.CLEAR}
        layers.update({n: np.broadcast_to(v, SHAPE).astype("uint16") for n, v in flags.items()})
        return scene.write_scene(tmp_path / "scene", layers, sun)

    return write


def test_lakes_with_thermometers(data, tmp_path):
    _, scatter, rmse = accuracy.lakes(tmp_path)["`splitwindow`"]
    assert rmse <= 3.1
    assert scatter <= 2.67


def test_simulated_land_under_unknown_air(data, tmp_path):
    bands = accuracy.real_bands("landsat8")
    lands = [land(unknown_air(seed), bands, seed, pixels=60) for seed in range(9)]
    error, sigma, _ = accuracy.as_scene(tmp_path, lands)
    assert np.sqrt(np.mean(error**2)) <= 1.2
    assert np.mean(abs(error) < 2 * sigma) >= 0.9


def test_agrees_with_the_published_coefficients_and_needs_nothing_typed(run, landsat):
    results = run("splitwindow", INPUT=landsat(), TEMPERATURE_UNIT=1)
    published = accuracy.published(KELVIN, read(results["EMISSIVITY_USED"]))
    assert_allclose(read(results["OUTPUT"]), published, atol=0.7)
    assert_allclose(read(results["UNCERTAINTY"]), 0.8, atol=0.4)
    assert not read(results["QUALITY"]).any()
    assert not results.warnings
    assert "taken for soil" not in results.log
    assert (
        "100% of the pixels are mostly bare" in run("splitwindow", INPUT=landsat(ground=SOIL)).log
    )


def test_either_band_the_folder_and_the_archive_give_one_result(
    run, landsat, tmp_path, tiny_blocks
):
    band = landsat()
    first = read(run("splitwindow", INPUT=band)["OUTPUT"])
    with tarfile.open(tmp_path / "scene.tar", "w") as archive:
        for file in band.parent.iterdir():
            archive.add(file, file.name)
    tiny_blocks(300)
    for other in (str(band).replace("B10", "B11"), band.parent, tmp_path / "scene.tar"):
        assert_allclose(read(run("splitwindow", INPUT=other)["OUTPUT"]), first, atol=1e-4)
    with Raster(band) as raster:
        assert has_pair(raster)
    with refused("also an input"):
        run("splitwindow", INPUT=band, OUTPUT=str(band).replace("B10", "B11"))


def test_brightness_temperature_gives_what_its_radiance_gives(run, landsat, tmp_path):
    band = landsat()
    wanted = read(run("splitwindow", INPUT=band, EMISSIVITY=0.98)["OUTPUT"])
    celsius = run("brightnesstemperature", INPUT=band.parent)["OUTPUT"]
    assert_allclose(
        read(run("splitwindow", INPUT=celsius, EMISSIVITY=0.98)["OUTPUT"]), wanted, atol=0.01
    )
    kelvin = sensor("landsat8").bands.planck.temperature(scene.usgs_radiance(KELVIN))
    found = splitwindow(kelvin, sensor="landsat8", emissivity=0.98).temperature
    assert_allclose(found - 273.15, wanted, atol=0.02)


def test_water_and_snow_are_told_from_soil(landsat):
    ground = np.repeat([PLANTS, SOIL, WATER, SNOW, SNOW, SOIL], 2, axis=0).T[:, None]
    first = np.broadcast_to(np.repeat([290.0, 290, 290, 265, 310, 290], 2), SHAPE)  # salt is hot
    flags = np.repeat([scene.CLEAR] * 5 + [scene.WATER], 2)
    found = splitwindow(landsat([first, first - 0.7], ground, QA_PIXEL=flags)).emissivity
    wanted = [
        [0.983, 0.965, 0.993, 0.993, 0.965, 0.993],
        [0.984, 0.973, 0.988, 0.981, 0.973, 0.988],
    ]
    assert_allclose(found[:, 0, ::2], wanted, atol=0.003)


@pytest.mark.parametrize(("given", "cause"), [({"sun": -30}, "at night"), ({"ground": ()}, "B4")])
def test_says_what_it_assumes_without_red_and_near_infrared(run, landsat, given, cause):
    results = run("splitwindow", INPUT=landsat(**given))
    assert cause in results.warnings
    assert "emissivities of 0.973 and 0.978" in results.warnings
    assert not run("splitwindow", INPUT=landsat(**given), EMISSIVITY=0.98).warnings


def test_the_users_classes_and_rasters_go_before_the_scene(run, landsat, tmp_path):
    band, (west, _, _, north, _, _) = landsat(ground=SOIL), scene.TRANSFORM
    ring = [[west, north], [west + 90, north], [west + 90, north - 300], [west, north - 300]]
    shape = {"type": "Polygon", "coordinates": [[*ring, ring[0]]]}
    polygons = write_vectors(tmp_path / "roofs.geojson", [(shape, {"material": "metal"})])
    results = run("splitwindow", INPUT=band, EMISSIVITY_POLYGONS=polygons)
    assert_array_equal(read(results["QUALITY"])[0], [8] * 3 + [0] * 9)
    assert "30 pixels have an emissivity below 0.8 (metal)" in results.warnings
    own = splitwindow(band).emissivity
    assert_allclose(read(results["EMISSIVITY_USED"])[..., 3:], own[..., 3:])
    assert_allclose(splitwindow(band, classes=polygons, emissivity=0.9).emissivity[..., 3:], 0.9)
    two = np.array([0.95, 0.97])[:, None, None] * np.ones(SHAPE)
    two[:, 0, 0] = np.nan
    found = splitwindow(band, emissivity=two)
    assert_allclose(found.emissivity, two, atol=1e-6)
    assert found.quality[0, 0] == 1
    assert "One pixel has no emissivity" in found.warnings[0]
    ndvi = write_raster(tmp_path / "ndvi.tif", np.full(SHAPE, 0.7), transform=scene.TRANSFORM)
    results = run("splitwindow", INPUT=band, NDVI=ndvi, PLANT_EMISSIVITY=0.99)
    assert_allclose(read(results["EMISSIVITY_USED"]), 0.99, atol=0.001)


def test_clouds_are_left_out_and_their_edges_and_shadows_on_request(run, landsat):
    flags = np.repeat([1, scene.CLOUD, scene.CIRRUS, scene.EDGE, scene.SHADOW, scene.CLEAR], 2)
    band = landsat(QA_PIXEL=flags)
    for given, kept in (
        ({}, "000111"),
        ({"MASK_CLOUD_EDGES": True}, "000011"),
        ({"MASK_SHADOWS": True}, "000101"),
    ):
        results = run("splitwindow", INPUT=band, **given)
        assert_array_equal(read(results["QUALITY"])[0, ::2], [1, 2, 2, 4, 16, 0])
        for name in ("OUTPUT", "UNCERTAINTY"):
            assert_array_equal(np.isfinite(read(results[name])[0, ::2]), [int(n) for n in kept])
    with refused("No clear pixel"):
        run("splitwindow", INPUT=landsat(QA_PIXEL=scene.CLOUD))


def test_edges_are_drawn_where_the_provider_has_none(landsat, tiny_blocks):
    tiny_blocks(300)
    flags, wanted = np.zeros(SHAPE), np.zeros(SHAPE)
    flags[4, 5], wanted[1:8, 2:9], wanted[4, 5] = 1 << 4, 4, 2
    assert_array_equal(splitwindow(landsat(BQA=flags)).quality, wanted)


def test_bands_that_no_clear_air_gives_are_flagged(landsat):
    thin_cloud = splitwindow(landsat([FIRST - 30, FIRST - 35]))
    assert np.all(thin_cloud.quality == 32)
    assert np.all(thin_cloud.uncertainty > 3)
    assert "no clear air" in thin_cloud.warnings[0]
    assert "No clear air holds 9 cm" in splitwindow(landsat(), water_vapour=9).warnings[0]


def test_what_has_no_two_bands_is_sent_to_the_other_tool(run, landsat, tmp_path):
    band = landsat()
    with refused("already corrected"):
        run("splitwindow", INPUT=run("splitwindow", INPUT=band)["OUTPUT"])
    assert "splitwindow" in run("singleband", INPUT=band).warnings
    band.with_name(band.name.replace("B10", "B11")).unlink()
    centres = np.array([8.6, 10.8])
    cube = planck(centres[:, None, None], KELVIN)
    for given in (band, write_raster(tmp_path / "cube.tif", cube, centres=centres, widths=0.5)):
        with refused("does not have two bands.*singleband"):
            run("splitwindow", INPUT=given)


def test_a_real_viirs_swath_gets_each_pixels_view_angle(run, data):
    swath = next((data / "radiance" / "viirs").glob("*.nc"))
    results, nadir = (
        run("splitwindow", INPUT=swath, EMISSIVITY=0.99, VIEW_ANGLE=a) for a in (None, 0)
    )
    assert "view angle comes from" in results.log
    sigma, at_nadir = read(results["UNCERTAINTY"]), read(nadir["UNCERTAINTY"])
    middle = sigma.shape[1] // 2
    assert_allclose(read(results["OUTPUT"])[:, middle], read(nadir["OUTPUT"])[:, middle], atol=0.1)
    assert np.nanmedian(sigma[:, :20] / at_nadir[:, :20]) > 1.2


def test_what_is_guessed_or_missing_is_told(run, landsat):
    given = {"sensor": "landsat8", "emissivity": 0.98}
    assert "If it holds °C" in splitwindow(KELVIN / 10 - 17 - [[[0]], [[1]]], **given).warnings[0]
    assert "widths" in splitwindow(KELVIN, wavelength=[10.8, 12], emissivity=0.98).warnings[0]
    assert "QA_PIXEL" in run("splitwindow", INPUT=landsat(B1=1)).warnings


@pytest.mark.parametrize(("first", "second", "ground"), [(250, 249.2, SNOW), (325, 324.2, SOIL)])
def test_polar_snow_and_a_dry_desert_are_not_taken_for_cloud(landsat, first, second, ground):
    kelvin = np.array([first, second])[:, None, None] + FIRST / 100 - 3
    assert not splitwindow(landsat(kelvin, ground)).quality.any()
