"""One camera file is read as temperature wherever a temperature map is expected."""

import gzip

import numpy as np
import pytest
from support import read, write_raster

import tirkit.core as core

CELSIUS = np.round(np.linspace(12, 24, 600).reshape(20, 30), 2)
NO_AIR = {"DISTANCE": 0, "EMISSIVITY": 1}


def test_a_matrix_gives_what_its_raster_gives(run, tmp_path):
    np.savetxt(tmp_path / "plain.csv", CELSIUS, "%.2f", ";")
    np.savetxt(tmp_path / "steps.csv", 100 * CELSIUS + 1000, "%.0f", ",")
    raster = write_raster(tmp_path / "twin.tif", CELSIUS, transform=None)
    twin = read(run("singleband", INPUT=raster, HEIGHT=50)["OUTPUT"])
    typed = {"INPUT_UNIT": 1, "INPUT_SCALE": 0.01, "INPUT_OFFSET": -10}
    for name, given in (("plain.csv", {}), ("steps.csv", typed)):
        found = read(run("singleband", INPUT=tmp_path / name, HEIGHT=50, **given)["OUTPUT"])
        assert found == pytest.approx(twin, abs=0.001)
    kelvin = core.singleband(tmp_path / "plain.csv", height=50).temperature
    assert kelvin - 273.15 == pytest.approx(twin, abs=0.001)


def test_a_real_radiometric_jpeg_is_neither_counts_nor_a_picture(run, data):
    folder = data / "cameras" / "flir_rjpeg"
    (photo,) = folder.glob("SC660_iguana*.jpg")
    with gzip.open(folder / "SC660_iguana_ThermaCAM_E0.96_degC.csv.gz") as file:
        exported = np.loadtxt(file, delimiter=",")
    settings = {"DISTANCE": 1, "EMISSIVITY": 0.96, "AIR_TEMPERATURE": 20, "HUMIDITY": 50}
    for source in (photo, f'JPEG:"{photo}":FLIR_RAW_THERMAL_IMAGE'):
        found = read(run("singleband", INPUT=source, SKY_VIEW=0, **settings)["OUTPUT"])
        np.testing.assert_allclose(found, exported, rtol=0, atol=0.2)  # the export has one decimal
    seen = read(run("singleband", INPUT=photo, **NO_AIR)["OUTPUT"])
    stack = read(run("compare", INPUTS=[photo, photo])["OUTPUT"])
    assert np.abs(stack - seen).max() < 0.01
