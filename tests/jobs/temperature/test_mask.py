"""MASK leaves ground out of every retrieval: out of the result, and out of all that is fitted."""

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import QgsProcessingContext, QgsRasterLayer, QgsVectorLayer
from support import (
    UTM,
    Log,
    pixel_box,
    pixel_point,
    read,
    refused,
    run_algorithm,
    write_raster,
    write_vectors,
)

import tirkit.core as core
from tirkit.core.io.sensors import sensor

AIR = {"HEIGHT": 1000, "WATER_VAPOUR": 1.0}
CLOUD = np.zeros((24, 24), bool)
CLOUD[4:20, 0:20] = True
MAP = np.where(CLOUD, -45.0, np.linspace(12, 24, CLOUD.size).reshape(CLOUD.shape))
WEATHER = {"HEIGHT": 60, "AIR_TEMPERATURE": 15}


@pytest.fixture(scope="module")
def cubes(provider, tmp_path_factory):
    """A scene with a cloud, the same with a hole there, and the cloud's mask."""
    folder, bands = tmp_path_factory.mktemp("mask"), sensor("tasi").bands
    values = read(run_algorithm("samplescene", {**AIR, "SENSOR": 2, "SIZE": 24}, folder)["OUTPUT"])
    stated = {"centres": bands.centres, "widths": bands.widths}
    return (
        write_raster(folder / "cloudy.tif", np.where(CLOUD, values / 2, values), **stated),
        write_raster(folder / "holed.tif", np.where(CLOUD, np.nan, values), **stated),
        write_raster(folder / "mask.tif", CLOUD.astype(np.uint8)),
    )


@pytest.mark.parametrize("method", ["retrieve", "nem", "defilte", "artemiss", "tes"])
@pytest.mark.usefixtures("rough_fit")
def test_masked_pixels_take_no_part(run, cubes, method):
    cloudy, holed, mask = cubes
    given = {**AIR, "COLD_THRESHOLD": 0.95} if method == "nem" else AIR
    found, twin = run(method, INPUT=cloudy, MASK=mask, **given), run(method, INPUT=holed, **given)
    for name in ("TEMPERATURE", "EMISSIVITY", "QUALITY"):
        assert np.array_equal(read(found[name]), read(twin[name]), equal_nan=True)
    assert np.array_equal(read(found["QUALITY"]) == 1, CLOUD) and found.warnings == twin.warnings
    assert "leaves out about 56%" in found.log
    result = getattr(core, method)(cloudy, mask=CLOUD, height=1000, water_vapour=1.0)
    assert np.array_equal(result.quality == 1, CLOUD)


def test_every_form_of_a_mask(run, tmp_path, tiny_blocks):
    tiny_blocks(200)
    mosaic = write_raster(tmp_path / "map.tif", MAP)
    polygons = write_vectors(tmp_path / "p.geojson", [(pixel_box(4, 0, 16, 20), {})])
    gdal.VectorTranslate(str(tmp_path / "p.gpkg"), str(polygons), dstSRS="EPSG:4326")
    coarse = (UTM[0], 4, 0, UTM[3], 0, -4)
    rasters = [
        write_raster(tmp_path / "a.tif", np.where(CLOUD, 255, 0).astype(np.uint8), no_data=0),
        write_raster(tmp_path / "b.tif", CLOUD[::4, :20:4] * 1.0, transform=coarse),
        write_raster(tmp_path / "c.tif", CLOUD * 1.0, transform=None),
    ]
    for mask in (*rasters, polygons, tmp_path / "p.gpkg"):
        results = run("singleband", INPUT=mosaic, MASK=mask, **WEATHER)
        assert np.array_equal(np.isnan(read(results["OUTPUT"])), CLOUD) and not results.warnings
        result = core.singleband(mosaic, mask=mask, height=60)
        assert np.array_equal(np.isnan(result.temperature), CLOUD)


def test_a_layer_of_the_project_as_the_mask(provider, tmp_path):
    import processing

    mosaic, raster = (
        write_raster(tmp_path / n, v) for n, v in (("a.tif", MAP), ("b.tif", CLOUD * 1.0))
    )
    polygons = write_vectors(tmp_path / "p.geojson", [(pixel_box(4, 0, 16, 20), {})])
    for layer in (QgsRasterLayer(str(raster)), QgsVectorLayer(str(polygons))):
        given = {"INPUT": str(mosaic), "MASK": layer, "OUTPUT": "TEMPORARY_OUTPUT", **WEATHER}
        output = processing.run("tirkit:singleband", given, feedback=Log())["OUTPUT"]
        assert np.array_equal(np.isnan(read(output)), CLOUD)


def test_a_mask_that_cannot_be_meant(run, tmp_path):
    given = {"INPUT": write_raster(tmp_path / "map.tif", np.abs(MAP) / 3), **WEATHER}
    far = write_vectors(tmp_path / "far.geojson", [(pixel_box(400, 0, 5, 5), {})])
    assert "covers no pixel" in run("singleband", MASK=far, **given).warnings
    for message, mask in {
        "leaves out every pixel": write_raster(tmp_path / "all.tif", CLOUD + 1.0),
        "has 3 bands": write_raster(tmp_path / "rgb.tif", np.stack([CLOUD * 1.0] * 3)),
        "points or lines": write_vectors(tmp_path / "p.geojson", [(pixel_point(1, 1), {})]),
    }.items():
        with refused(message):
            run("singleband", MASK=mask, **given)
    mask = write_raster(tmp_path / "mask.tif", CLOUD * 1.0)
    with refused("input"):
        run("singleband", MASK=mask, OUTPUT=mask, **given)


def test_a_mask_without_georeferencing_is_checked_without_noise(provider, tmp_path, capfd):
    path = tmp_path / "mask.tif"
    gdal.GetDriverByName("GTiff").Create(str(path), 4, 4).FlushCache()
    field = provider.algorithm("nem").parameterDefinition("MASK")
    assert field.checkValueIsAcceptable(str(path), QgsProcessingContext())
    assert "ERROR" not in capfd.readouterr().err and list(tmp_path.iterdir()) == [path]
