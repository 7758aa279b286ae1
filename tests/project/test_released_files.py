"""The files that d9b1333 stored open whole, in a folder to which they were moved."""

import shutil
from pathlib import Path

import numpy as np
import pytest
from dock_support import FIXTURES, fill
from numpy.testing import assert_allclose
from qgis.core import QgsProcessingModelAlgorithm, QgsProject
from record_interface import PATH
from support import Log, read, refused

from tirkit import core
from tirkit.core.io.frames.frame_index import read_index
from tirkit.core.io.frames.tie_points import read_tie_points

globals().update(FIXTURES)


@pytest.fixture
def stored(tmp_path):
    return Path(shutil.copytree(PATH.parent / "d9b1333", tmp_path / "stored"))


def test_tables_cube_and_maps_give_what_they_gave(run, stored):
    fitted = core.read_atmosphere(stored / "fitted.csv")
    first = [fitted.transmittance[0], fitted.path_radiance[0], fitted.downwelling[0]]
    assert len(fitted.bands) == 32 and first == pytest.approx([0.8518863, 1.167383, 4.151479])
    now = run("nem", INPUT=stored / "cube.tif", ATMOSPHERE=stored / "atmosphere.csv")
    assert_allclose(read(now["TEMPERATURE"]), read(stored / "temperature.tif"), atol=1e-3)
    classes = [
        read(run("sam", INPUT=emissivity)["CLASSES"])
        for emissivity in (stored / "emissivity.tif", now["EMISSIVITY"])
    ]
    assert classes[0].any() and np.array_equal(*classes)
    with refused("already corrected"):
        run("singleband", INPUT=stored / "surface.tif")


def test_view_geometry_gives_what_it_gave(run, stored):
    now = run("nem", INPUT=stored / "cube.tif", GEOMETRY=stored / "geometry.tif", WATER_VAPOUR=1.5)
    assert_allclose(read(now["TEMPERATURE"]), read(stored / "by_geometry.tif"), atol=0.02)


def test_frames_their_indexes_and_tie_points_make_a_mosaic(run, stored):
    imported, oriented = (read_index(stored / name) for name in ("index.gpkg", "oriented.gpkg"))
    assert [frame.path for frame in imported] == sorted((stored / "frames").iterdir())
    assert all(frame.has_position and frame.time and not frame.pose for frame in imported)
    assert len(oriented) == 6 and all(frame.pose for frame in oriented)
    assert len(read_tie_points(stored / "ties.csv", imported).pixels) == 956
    again = run("orientframes", FRAMES=stored / "index.gpkg", TIE_POINTS=stored / "ties.csv")
    assert again["FRAMES_PLACED"] == 6
    mosaic = run("orthomosaic", FRAMES=stored / "oriented.gpkg", RESOLUTION=1)["OUTPUT"]
    assert np.nanmean(read(mosaic)) == pytest.approx(
        np.nanmean(read(stored / "mosaic.tif")), abs=0.1
    )


def test_mosaic_keeps_its_unit_and_band(run, stored):
    air = {"HEIGHT": 40, "AIR_TEMPERATURE": 22, "HUMIDITY": 50}
    now = run("singleband", INPUT=stored / "mosaic.tif", **air)
    assert_allclose(read(now["OUTPUT"]), read(stored / "surface.tif"), atol=0.02)


def test_model_runs(provider, stored):
    import processing

    model = QgsProcessingModelAlgorithm()
    assert model.fromFile(str(stored / "saved.model3"))
    outputs = {f.name(): "TEMPORARY_OUTPUT" for f in model.destinationParameterDefinitions()}
    outputs["retrieve:TEMPERATURE"] = str(stored / "t.tif")
    given = {"INPUT": str(stored / "cube.tif"), "HEIGHT": 300}
    processing.run(model, {**given, **outputs}, feedback=Log())
    assert np.nanmedian(np.abs(read(stored / "t.tif") - read(stored / "temperature.tif"))) < 1


def test_project_gives_the_dock_each_layers_values(dock, stored):
    project = QgsProject.instance()
    assert project.read(str(stored / "project.qgs"))
    assert dock.form.algorithm() == "tes"
    assert dock.form.values()["ATMOSPHERE"] == str(stored / "atmosphere.csv")
    mosaic = project.mapLayersByName("mosaic")[0].id()
    fill(dock, INPUT=mosaic)
    assert dock.form.parameters("singleband") == {
        "INPUT": mosaic,
        "HEIGHT": 40,
        "EMISSIVITY": 0.9,
        "AIR_TEMPERATURE": 22,
        "HUMIDITY": 50,
    }
