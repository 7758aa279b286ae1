"""Temperature rasters as people have them: units, alpha bands and no-data."""

import numpy as np
import pytest
from osgeo import gdal
from support import write_raster

from tirkit.core.errors import InputError
from tirkit.core.feedback import Feedback
from tirkit.core.io.rasters.raster import Raster
from tirkit.core.io.temperature import INPUT_UNITS, open_temperature

KELVIN = np.random.default_rng(0).uniform(290, 315, (40, 50)).round(2)
CELSIUS = KELVIN - 273.15
BORDER = np.pad(np.zeros((34, 44), bool), 3, constant_values=True)


class Notes(Feedback):
    def __init__(self):
        self.text = ""

    def info(self, message):
        self.text += message + "\n"

    warn = info


def kelvin_of(path, label=None, **settings):
    notes, unit = Notes(), {unit.label: unit for unit in INPUT_UNITS}.get(label)
    with Raster(path) as raster:
        return open_temperature(raster, unit, notes, **settings).raster.read()[0], notes.text


@pytest.mark.parametrize(
    ("stored", "label"),
    [
        (CELSIUS, "°C"),
        (KELVIN, "K"),
        (np.rint(KELVIN * 100).astype("uint16"), "0.01 K"),
        (np.rint(KELVIN / 0.04).astype("uint16"), "0.04 K (FLIR T-linear)"),
    ],
)
@pytest.mark.parametrize("fill", [0, -9999, 65535, np.nan])
@pytest.mark.parametrize("declared", [False, True])
def test_unit_and_no_data_are_detected_and_logged(tmp_path, stored, label, fill, declared):
    values = np.where(BORDER, float(fill), stored)
    values = values.astype(stored.dtype if fill in (0, 65535) else float)
    path = write_raster(tmp_path / "m.tif", values, no_data=fill if declared else None)
    kelvin, log = kelvin_of(path)
    np.testing.assert_allclose(kelvin, np.where(BORDER, np.nan, KELVIN), atol=0.021)
    assert f"unit {label} (detected)" in log
    assert ("undeclared no-data" in log) == (not declared and not np.isnan(fill))


@pytest.mark.parametrize("declared", [False, True])
def test_alpha_band_masks(tmp_path, declared):
    path = write_raster(tmp_path / "m.tif", [np.where(BORDER, 21.0, CELSIUS), 255.0 * ~BORDER])
    if declared:
        dataset = gdal.Open(str(path), gdal.GA_Update)
        dataset.GetRasterBand(2).SetColorInterpretation(gdal.GCI_AlphaBand)
        del dataset
    kelvin, log = kelvin_of(path)
    assert np.array_equal(np.isnan(kelvin), BORDER) and "alpha" in log


def test_true_zero_celsius_survives(tmp_path):
    thaw = np.random.default_rng(1).normal(0, 2, BORDER.shape).round(1)
    ice_bath = np.where(BORDER, -9999, CELSIUS)
    ice_bath[10:20, 10:20] = 0
    for values, no_data in ((thaw, None), (ice_bath, -9999)):
        kelvin, _ = kelvin_of(write_raster(tmp_path / "m.tif", values, no_data=no_data))
        assert np.sum(values == 0) > 20
        np.testing.assert_allclose(kelvin[values == 0], 273.15)


def test_border_of_zeros_goes_and_scattered_zeros_stay(tmp_path):
    thaw = np.where(BORDER, 0, np.random.default_rng(1).normal(0, 2, BORDER.shape).round(1))
    kelvin, log = kelvin_of(write_raster(tmp_path / "m.tif", thaw))
    assert np.array_equal(np.isnan(kelvin), BORDER) and "ZERO" in log
    assert np.sum(thaw[~BORDER] == 0) > 20


def test_large_tiled_raster_is_sampled_in_pieces(tmp_path, monkeypatch):
    monkeypatch.setattr("tirkit.core.io.rasters.fill._LARGE", 100)
    monkeypatch.setattr("tirkit.core.io.rasters.fill._PIECE", 4)
    tiles = ["TILED=YES", "BLOCKXSIZE=16", "BLOCKYSIZE=16"]
    path = write_raster(tmp_path / "m.tif", np.where(BORDER, 0, CELSIUS), options=tiles)
    np.testing.assert_allclose(kelvin_of(path)[0], np.where(BORDER, np.nan, KELVIN), atol=1e-3)


def test_the_user_decides_what_zero_means(tmp_path):
    path = write_raster(tmp_path / "m.tif", np.where(BORDER, 0, CELSIUS))
    assert not np.isnan(kelvin_of(path, zero_is_data=True)[0]).any()


@pytest.mark.parametrize(
    ("stored", "label"),
    [(CELSIUS * 10, "0.1 °C"), (CELSIUS * 100, "0.01 °C"), (KELVIN * 10, "0.1 K")],
)
def test_ambiguous_integers_are_asked_for(tmp_path, stored, label):
    path = write_raster(tmp_path / "m.tif", np.rint(stored).astype("int16"))
    with pytest.raises(InputError, match="INPUT_UNIT"):
        kelvin_of(path)
    np.testing.assert_allclose(kelvin_of(path, label)[0], KELVIN, atol=0.051)


@pytest.mark.parametrize("label", ["degF", "°F", "Fahrenheit"])
def test_stated_unit_is_used(tmp_path, label):
    kelvin, log = kelvin_of(write_raster(tmp_path / "m.tif", CELSIUS * 1.8 + 32, unit=label))
    np.testing.assert_allclose(kelvin, KELVIN, atol=1e-3)
    assert "from the file" in log


def test_impossible_unit_pictures_and_empty_rasters_are_refused(tmp_path):
    with pytest.raises(InputError, match="unlikely"):
        kelvin_of(write_raster(tmp_path / "a.tif", CELSIUS), "K")
    with pytest.raises(InputError, match="8-bit"):
        kelvin_of(write_raster(tmp_path / "b.tif", np.stack([CELSIUS] * 3).astype("uint8")))
    with pytest.raises(InputError, match="only no-data"):
        kelvin_of(write_raster(tmp_path / "c.tif", np.where(BORDER, 0.0, -9999)))


@pytest.mark.parametrize(
    ("name", "median"),
    [
        ("mosaics/pytseb_vineyard/ExampleImage_Trad_pm.tif", 308.06),
        ("mosaics/qwatermodel_oilpalm/200.tif", 300.1),
        ("cameras/tiff/XT2_tlinear.tiff", 7637 * 0.04),
    ],
)
def test_real_files(data, name, median):
    assert np.nanmedian(kelvin_of(data / name)[0]) == pytest.approx(median, abs=0.1)


@pytest.mark.parametrize(
    "name", ["tiff/VuePro_NOT_radiometric.tiff", "flir_rjpeg/XT_agroscope_authors_milliC.tiff"]
)
def test_real_files_of_unknown_unit_are_not_guessed(data, name):
    with pytest.raises(InputError, match="INPUT_UNIT"):
        kelvin_of(data / "cameras" / name)
