"""Tables lose no row, column or unit without a word."""

import numpy as np
import pytest
from support import refused

from tirkit.core.errors import InputError
from tirkit.core.io.air.atmosphere_table import read_atmosphere
from tirkit.core.io.air.model_output import read_model_output
from tirkit.core.io.air.sounding import read_sounding
from tirkit.core.io.frames.gpx import read_gpx
from tirkit.core.io.tables.band_table import read_bands
from tirkit.core.io.tables.navigation import read_navigation

LEVELS = "120,1001.5,21.5,62\n1500,850,12.3,60\n3100,700,2.1,45\n"


@pytest.mark.parametrize(
    "header",
    [
        "altitude_m,pressure_hpa,temperature_c,relative_humidity\nm,hPa,°C,%",
        "Altitude,Pressure,Temperature,Relative humidity\n[metres],[mbar],[deg C],[%]",
        "Altitude (m a.s.l.),Pressure in millibars,Temperature [°C],Relative humidity (per cent)",
    ],
)
def test_units_in_a_row_or_in_any_spelling(saved, header):
    profile = read_sounding(saved(f"{header}\n{LEVELS}"))
    assert profile.altitude.tolist() == [120, 1500, 3100]
    assert profile.temperature[0] == pytest.approx(294.65) and profile.pressure[0] == 1001.5


def test_a_row_of_units_in_the_other_tables(saved):
    assert read_bands(saved("wavelength,fwhm\nnm,nm\n9000,50\n9100,50")).centres == pytest.approx(
        [9, 9.1]
    )
    header = "wavelength_um,fwhm_um,transmittance,path_radiance,downwelling_radiance\n"
    table = read_atmosphere(saved(f"{header}µm,µm,-,W/m2/sr/um,W/m2/sr/um\n10,0.1,0.9,0.8,2"))
    assert table.path_radiance.tolist() == [0.8]
    with pytest.raises(InputError, match="path_radiance"):
        read_atmosphere(saved(f"{header}µm,µm,-,uW/cm2/sr/nm,uW/cm2/sr/nm\n10,0.1,0.9,0.08,0.2"))


def test_a_column_is_read_or_refused_but_never_passed_over(saved):
    assert read_navigation(saved("line,altitude_m,Roll (degrees)\n0,1500,8")).roll.tolist() == [8]
    in_radians = read_navigation(saved("altitude_m,Roll (rad)\n1500,0.14"))
    assert in_radians.roll == pytest.approx([8.02], abs=0.01)
    for text in ("altitude_m,Roll (gon)\n1500,9", "altitude_m,roll_deg\nft,deg\n4900,8"):
        with pytest.raises(InputError, match="unit"):
            read_navigation(saved(text))


def test_a_profile_that_loses_its_lowest_level_says_so(run, saved):
    header = "altitude_m,pressure_hpa,temperature_c,relative_humidity,wind\n"
    given = {"SENSOR": 2, "HEIGHT": 1000}
    whole = run("atmosphere", PROFILE=saved(header + LEVELS), **given)
    assert not whole.warnings and "not used: wind" in whole.log
    gap = run("atmosphere", PROFILE=saved(header + LEVELS.replace("62", "")), **given)
    assert "starts at 1500 m, not at 120 m" in gap.warnings


@pytest.mark.parametrize(
    "text",
    [
        "#,camera,blackbody\n1,12,10\n2,22,20\n3,32,30\n4,42,40",
        "blackbody,measured,sensor_temp\n10,12,30.1\n20,22,31\n30,32,32.1\n40,42,33",
        "Camera (°C),Blackbody (°C)\n202,200\n252,250\n302,300\n402,400",
        "camera,blackbody\n°C,K\n12,283.15\n22,293.15\n32,303.15\n42,313.15",
    ],
)
def test_blackbody_tables(run, saved, text):
    found = run("blackbody", INPUT=saved(text), BLACKBODY_EMISSIVITY=1)
    assert (found["CAMERA_GAIN"], found["CAMERA_BIAS"]) == pytest.approx((1, -2), abs=1e-3)


def test_a_column_that_is_no_reading_is_named(run, saved):
    text = "blackbody,sensor_temp\n10,30.1\n20,31\n30,32.1\n40,33"
    assert "do not rise together" in run("blackbody", INPUT=saved(text)).warnings


def test_an_extension_does_not_replace_a_track_points_own_values(saved):
    point = '<trkpt lat="47" lon="8"><ele>500</ele><time>2024-01-01T10:00:0{}Z</time>{}</trkpt>'
    extension = "<extensions><x:ele>30</x:ele></extensions>"
    track = read_gpx(saved("".join(point.format(second, extension) for second in (1, 2))))
    assert track.places[:, 2].tolist() == [500, 500]


def test_a_huge_band_table_is_refused_before_it_is_parsed(run, saved, monkeypatch):
    monkeypatch.setattr("tirkit.core.io.tables.table.split_line", None)
    with refused("over the limit"):
        run("atmosphere", BAND_TABLE=saved("wavelength_um,fwhm_um\n" + "10,0.1\n" * 200_000))


def test_modtran_6s_title_for_the_path_radiance(data, saved):
    original = data / "atmospheres" / "modtran5_abudhabi" / "low.tp7"
    path, lines = read_model_output(original).spectra.path_radiance, original.read_text()
    retitled = read_model_output(saved(lines.replace("PTH_THRML", " THRML_EM")))
    np.testing.assert_array_equal(retitled.spectra.path_radiance, path)
    # Without a total that shows otherwise, the scattered part is added, as MODTRAN 6 needs.
    apart = lines.replace("PTH_THRML", " THRML_EM").replace("TOTAL_RAD", "OTHER_RAD")
    assert np.all(read_model_output(saved(apart)).spectra.path_radiance[-50:] > path[-50:])


@pytest.mark.parametrize("units", ["-,-", "[-],[–]", "µm,-"])
def test_a_row_of_units_may_hold_dashes(tmp_path, units):
    path = tmp_path / "bands.csv"
    path.write_text(f"wavelength_um,fwhm_um\n{units}\n8.25,0.05\n9.55,0.06\n", encoding="utf-8")
    assert read_bands(path).centres.tolist() == [8.25, 9.55]
