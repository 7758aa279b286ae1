"""The names at the top of `tirkit.core`."""

import inspect
import json
import re
import subprocess
import sys

import build_api
import numpy as np
import pytest
from build_zip import ROOT
from examples import EXAMPLES
from support import planck, read

from tirkit import core
from tirkit.core.atmosphere.conditions import Conditions
from tirkit.core.io.cube import open_cube
from tirkit.core.io.outputs import Outputs
from tirkit.core.io.rasters.raster import Raster
from tirkit.core.io.sensors import sensor
from tirkit.core.jobs.prepare.sample_scene import SampleSettings, sample_scene
from tirkit.core.jobs.scenes.scene import Scene

AIR = {"height": 300, "water_vapour": 1.5}
TASI = core.sensor_bands("tasi")
FUNCTIONS = [name for name in core.__all__ if inspect.isfunction(getattr(core, name))]


@pytest.fixture(scope="module")
def scene():
    return core.sample_scene("tasi", size=24, **AIR)


def test_importing_it_loads_neither_numpy_nor_gdal():
    script = "import sys, tirkit.core; assert not {'numpy', 'osgeo'} & sys.modules.keys()"
    subprocess.run([sys.executable, "-c", script], check=True)


@pytest.mark.parametrize("name", FUNCTIONS)
def test_every_argument_is_documented(name):
    function = getattr(core, name)
    documented = build_api.entries(build_api.sections(function)["Args"])
    assert set(documented) == set(inspect.signature(function).parameters)


def test_the_page_is_current_and_the_guide_teaches_nothing_else():
    assert build_api.PATH.read_text(encoding="utf-8") == build_api.page(), (
        "run scripts/build_api.py"
    )
    guide = (ROOT / "docs" / "guides" / "python.md").read_text(encoding="utf-8")
    assert set(re.findall(r"tirkit\.core\.(\w+)", guide)) <= set(core.__all__)


def test_no_folder_of_core_holds_more_than_30_modules():
    folders = [path.parent for path in (ROOT / "core").rglob("__init__.py")]
    assert max(len(list(folder.glob("*.py"))) for folder in folders) <= 30


@pytest.mark.parametrize("method", ["retrieve", "nem", "tes", "defilte", "artemiss"])
def test_a_path_an_array_and_the_toolbox_agree(method, scene, run, tmp_path):
    cube = scene.save(tmp_path / "cube.tif")["radiance"]
    from_file = getattr(core, method)(cube, **AIR)
    from_array = getattr(core, method)(
        scene.radiance, wavelength=TASI.centres, fwhm=TASI.widths, **AIR
    )
    toolbox = run(method, INPUT=cube, HEIGHT=300, WATER_VAPOUR=1.5, TEMPERATURE_UNIT=1)
    np.testing.assert_array_equal(from_file.temperature, read(toolbox["TEMPERATURE"]))
    np.testing.assert_allclose(from_array.temperature, from_file.temperature, atol=0.02)
    assert np.nanmedian(np.abs(from_file.temperature - scene.temperature)) < 0.8
    assert (
        from_file.emissivity.shape == (32, 24, 24)
        and from_file.grid.transform == scene.grid.transform
    )


def test_one_spectrum_gives_one_temperature(scene):
    found = core.nem(scene.radiance[:, 20, 2], sensor="TASI", **AIR)
    assert np.ndim(found.temperature) == 0 and found.emissivity.shape == (32,)
    assert found.temperature == pytest.approx(scene.temperature[20, 2], abs=0.6)
    bright = core.brightness_temperature(planck(TASI.centres, 300.0), sensor=TASI)
    assert bright.temperature == pytest.approx(np.full(32, 300), abs=0.01)
    assert core.blackbody_radiance(300, wavelength=10, fwhm=0.01) == pytest.approx(
        [9.924], abs=1e-3
    )


def test_saved_results_serve_the_toolbox_and_the_next_function(scene, run, tmp_path):
    found = core.nem(scene, cold_threshold=0.8, **AIR)
    files = found.save(tmp_path / "new folder")
    assert set(files) == {"temperature", "emissivity", "quality", "atmosphere"}
    np.testing.assert_array_equal(read(files["temperature"]), found.temperature)
    with Raster(files["temperature"]) as saved:
        assert saved.unit == "K" and json.loads(saved.item("TIRKIT_PARAMETERS"))["height"] == 300
    classes = core.sam(found, measure="mean removed")
    np.testing.assert_array_equal(
        classes.classes, read(run("sam", INPUT=files["emissivity"], MEASURE=1)["CLASSES"])
    )
    assert "Quartz" in classes.categories.values()
    table = core.read_atmosphere(files["atmosphere"])
    assert table.transmittance == pytest.approx(
        core.model_atmosphere(sensor="tasi", **AIR).transmittance
    )
    assert core.fit_atmosphere(scene, height=300).numbers["WATER_VAPOUR"] == pytest.approx(
        1.5, rel=0.3
    )


def test_single_band_and_vicarious(run, tmp_path):
    seen = np.linspace(285, 315, 120).reshape(10, 12)
    masked = np.ma.masked_greater(seen, 314)
    corrected = core.singleband(masked, emissivity=np.full(seen.shape, 0.95), **AIR)
    assert np.isnan(corrected.temperature[-1, -1])
    one = core.singleband(
        seen[3, 4] - 273.15, unit="degC", emissivity=0.95, atmosphere=corrected.atmosphere
    )
    assert one.temperature == pytest.approx(corrected.temperature[3, 4], abs=0.01)
    places = [(column, row) for column, row in zip(range(0, 12, 2), range(1, 10))]
    readings = [corrected.temperature[row, column] for column, row in places]
    tied = core.vicarious(seen, places, readings)
    assert tied.temperature[:-1] == pytest.approx(corrected.temperature[:-1], abs=0.1)


def test_frames(run, tmp_path):
    folder = EXAMPLES["importframes"](tmp_path)["INPUT"]
    frames = core.import_frames(folder, tmp_path / "converted")
    first = core.read_frame(next(path for path in folder.iterdir() if path.stem == frames[0].stem))
    np.testing.assert_allclose(first.temperature, read(frames[0]), atol=1e-3)
    assert (tmp_path / "converted" / "frames.gpkg").is_file()


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda s: core.nem(s, heigth=300), "no argument heigth"),
        (lambda s: core.nem(s, 300), "too many positional"),
        (lambda s: core.nem(s, height="high"), "height is 'high'"),
        (lambda s: core.nem(s, air_temperature=20), "air_temperature is 20"),
        (lambda s: core.nem(s, climate="arctic"), "subarctic_winter"),
        (lambda s: core.nem(s.radiance), "does not state its wavelengths"),
        (lambda s: core.nem(s.radiance[0], sensor="tasi"), "has the shape"),
        (lambda s: core.nem(np.moveaxis(s.radiance, 0, 2), sensor="tasi"), "has 32 bands"),
        (lambda s: core.nem(s.radiance, wavelength=1000 * TASI.centres), "µm"),
        (lambda s: core.nem(None), "array of numbers"),
        (lambda s: core.nem("no such file.tif"), "cannot be read"),
        (lambda s: core.nem(s, unit="furlongs"), "Choose one of"),
        (lambda s: core.nem(s, atmosphere=core.model_atmosphere(sensor="owl")), "102 bands"),
        (lambda s: core.nem(s, atmosphere=core.model_atmosphere(sensor=TASI), **AIR), "no effect"),
        (lambda s: core.sensor_bands("hawk"), "owl, tasi"),
        (lambda s: core.vicarious(s.temperature, [(1, 1)], [20.0]), r"readings \(K\)"),
        (lambda s: s.save(temprature="t.tif"), "radiance, temperature"),
    ],
)
def test_a_mistake_raises_the_one_error(scene, call, message):
    with pytest.raises(core.TirkitError, match=message):
        call(scene)


def test_planck_takes_one_spectrum_or_a_cube():
    spectrum = TASI.planck.radiance(300.0)[:, 0]
    assert TASI.planck.temperature(spectrum) == pytest.approx(np.full(32, 300))
    cube = np.broadcast_to(spectrum[:, None, None], (32, 32, 2))
    assert TASI.planck.temperature(cube) == pytest.approx(np.full(cube.shape, 300))
    assert core.model_atmosphere(sensor=TASI).optics().surface_radiance(spectrum).shape == (32,)
    with pytest.raises(core.TirkitError, match="5 bands"):
        TASI.planck.temperature(cube[:5])


def test_a_misspelt_output_is_named_and_the_others_are_kept(tmp_path):
    names = {"OUTPUT": tmp_path / "cube.tif", "TEMPRATURE": tmp_path / "t.tif"}
    with (
        pytest.raises(core.TirkitError, match="TEMPRATURE.*TEMPERATURE"),
        Outputs(names) as outputs,
    ):
        sample_scene(TASI, Conditions(), outputs, SampleSettings(size=4))
    assert names["OUTPUT"].is_file()


def test_a_scene_puts_the_table_in_the_cubes_order_or_refuses_it(scene, tmp_path):
    table = core.model_atmosphere(sensor=TASI, **AIR)
    with Raster(scene.save(tmp_path / "cube.tif")["radiance"]) as raster:
        turned = Scene(open_cube(raster), table.select(np.arange(32)[::-1]))
        np.testing.assert_array_equal(turned.atmosphere.transmittance, table.transmittance)
        with pytest.raises(core.TirkitError, match="other bands"):
            Scene(open_cube(raster), core.model_atmosphere(sensor=TASI.moved(0.05)))


def test_a_sensor_is_found_in_any_case_or_by_its_title():
    assert sensor("OWL") is sensor("Specim OWL") is sensor("owl")
