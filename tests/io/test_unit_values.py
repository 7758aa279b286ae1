"""Every unit by its index, against a value that TIRkit did not compute."""

import numpy as np
import pytest
from support import read, write_raster

# 300 K, as each source's own documentation would store it.
STORED_TEMPERATURES = {
    1: 26.85,
    2: 300.0,
    3: 30000,
    4: 7500,  # FLIR's high-gain T-linear: 0.04 K a count
    5: 9.924,  # Planck's law at 10 µm, from published tables
    6: 9924.0,
    7: 3000,
    8: 268.5,
    9: 2685,
    10: 26850,
    11: 80.33,
    12: 15000,  # MOD11's user guide: 0.02 K a count
    13: 44177.6,  # USGS's Collection 2 guide: 0.00341802 K a count, above 149 K
}
# The same blackbody at 10 µm, which is 1,000 cm⁻¹: 99.24 mW/(m² sr cm⁻¹) in published tables.
STORED_RADIANCES = {
    1: 9.924,
    2: 9924.0,
    3: 992.4,
    4: 0.09924,
    5: 99.24,
    6: 9.924e-6,
    7: 9.924,
    8: 9.924e-4,
    9: 9.924e-3,
    10: 0.9924,
}


@pytest.mark.parametrize(("index", "stored"), STORED_TEMPERATURES.items())
def test_input_unit(run, tmp_path, index, stored):
    raster = write_raster(tmp_path / "t.tif", np.full((3, 3), float(stored)))
    table = tmp_path / "no air.csv"
    table.write_text(
        "wavelength_um,fwhm_um,transmittance,path_radiance,downwelling_radiance\n10,0.001,1,0,0\n"
    )
    given = {"INPUT_UNIT": index, "EMISSIVITY": 1, "ATMOSPHERE": table, "TEMPERATURE_UNIT": 1}
    assert read(run("singleband", INPUT=raster, **given)["OUTPUT"]) == pytest.approx(300, abs=0.01)


@pytest.mark.parametrize(("index", "stored"), STORED_RADIANCES.items())
def test_radiance_unit(run, tmp_path, index, stored):
    raster = write_raster(tmp_path / "r.tif", np.full((3, 3), stored), centres=[10], widths=0.01)
    results = run("brightnesstemperature", INPUT=raster, RADIANCE_UNIT=index, TEMPERATURE_UNIT=1)
    assert read(results["OUTPUT"]) == pytest.approx(300, abs=0.01)


def test_every_unit_has_a_value(provider):
    for name, values in (
        ("singleband INPUT", STORED_TEMPERATURES),
        ("nem RADIANCE", STORED_RADIANCES),
    ):
        algorithm, parameter = name.split()
        options = provider.algorithm(algorithm).parameterDefinition(f"{parameter}_UNIT").options()
        assert list(values) == list(range(1, len(options)))
