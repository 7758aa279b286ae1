"""What people type in a notebook is either right or refused, in the words of Python."""

import numpy as np
import pytest
from numpy.testing import assert_allclose
from support import read

import tirkit.core as core
from tirkit.core.api.wording import reworded, speaking_of

MILD = np.linspace(9, 21, 400).reshape(20, 20)
AIR = {"height": 300, "water_vapour": 1.0}


@pytest.fixture(scope="module")
def scene():
    return core.sample_scene("tasi", size=16, **AIR)


def test_a_replaced_array_is_saved_and_passed_on(tmp_path):
    seen = core.singleband(MILD, **AIR)
    expected = seen.temperature + 1.5
    seen.temperature = expected
    assert_allclose(read(seen.save(tmp_path / "t.tif")["temperature"]), expected)
    tied = core.vicarious(seen, [(1, 1), (9, 9), (18, 18)], expected[[1, 9, 18], [1, 9, 18]])
    assert np.abs(tied.difference).max() < 0.01
    with pytest.raises(core.TirkitError, match=r"shape \(20, 20\)"):
        seen.temperature = expected[1:]
    with pytest.raises(AttributeError, match="grid"):
        seen.grid = None


def test_flags_are_not_replaced_by_fractions(scene):
    found = core.nem(scene, **AIR)
    with pytest.raises(core.TirkitError, match="its kind"):
        found.quality = found.quality + 0.5


def test_save_spares_the_inputs_and_knows_the_home_folder(scene, tmp_path, monkeypatch):
    for name in ("HOME", "USERPROFILE"):
        monkeypatch.setenv(name, str(tmp_path))
    monkeypatch.chdir(tmp_path)
    scene.save("~/cube.tif")
    found = core.nem("~/cube.tif", **AIR)
    for result in (found, core.sam(found)):
        with pytest.raises(core.TirkitError, match="also an input"):
            result.save("cube.tif")
    assert_allclose(read(tmp_path / "cube.tif"), scene.radiance)
    table = found.save("~/out")["atmosphere"]
    assert "temperature" in core.nem("cube.tif", atmosphere=table).save("out")
    assert not (tmp_path / "~").exists()


@pytest.mark.parametrize("function", ["identify", "unmix", "sam"])
def test_no_materials_means_the_usual_ones(scene, function):
    spectrum, find = scene.emissivity[:, 3, 3], getattr(core, function)
    usual, found = find(spectrum, sensor="tasi"), find(spectrum, sensor="tasi", materials=None)
    assert_allclose(getattr(found, found.names[0]), getattr(usual, usual.names[0]))


def test_one_wavelength_and_one_whole_number():
    assert core.blackbody_radiance(300, wavelength=10) == pytest.approx([9.924], abs=1e-3)
    assert core.singleband(300, **AIR).temperature == core.singleband(300.0, **AIR).temperature


def test_a_height_beside_a_distance_is_told():
    assert not core.singleband(MILD, distance=5).warnings
    assert "no effect: height" in core.singleband(MILD, height=300, distance=5).warnings[0]


def test_descending_bands_under_a_sensors_name_are_told(scene):
    for step in (1, -1):
        warnings = core.nem(scene.radiance[::step], sensor="tasi", **AIR).warnings
        assert any("descending" in one and "(wavelength)" in one for one in warnings) == (step < 0)


def test_messages_name_pythons_arguments(scene):
    with pytest.raises(core.TirkitError, match=r"sensor \(sensor\), or .* \(wavelength\)"):
        core.nem(scene.radiance)
    with pytest.raises(core.TirkitError, match=r"Choose it \(unit\)"):
        core.nem(30 * scene.radiance, sensor="tasi")
    assert "(air_temperature)" in " ".join(core.singleband(MILD - 45, height=100).warnings)


def test_only_parameters_are_reworded():
    message = (
        "MASK_1.TIF has no flags (QA_PIXEL) at noon (UTC). Say so (ZERO). Pick another (INPUT), "
        "give more (HEIGHT, WATER_VAPOUR or PROFILE), or choose a CLIMATE."
    )
    with speaking_of(["radiance", "mask", "conditions"]):
        assert reworded(message) == (
            "MASK_1.TIF has no flags (QA_PIXEL) at noon (UTC). Pick another (radiance), "
            "give more (height, water_vapour, profile), or choose a climate."
        )
    assert reworded(message) == message
