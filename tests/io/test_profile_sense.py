"""Slips in a typed profile are told, and real air of every kind draws no warning."""

import numpy as np
import pytest
from numpy.testing import assert_allclose
from profile_files import table

from tirkit.core.errors import InputError
from tirkit.core.io.air.absorption import climates
from tirkit.core.io.air.sounding import read_sounding

HEIGHTS = np.array([120.0, 500, 1000, 2000, 3000, 5000, 7000, 9600])
PERCENT = np.array([62.0, 60, 58, 50, 45, 35, 30, 25])
GRAMS = np.array([10.4, 9.1, 7.6, 4.9, 3.2, 1.2, 0.4, 0.08])  # per kg, in air of 22 °C


def air(ground=22.0, rate=6.5, by="pressure"):
    celsius = ground - rate * (HEIGHTS - HEIGHTS[0]) / 1000
    pressure = 999 * ((celsius + 273.15) / (ground + 273.15)) ** (34.16 / rate)
    place = {"pressure": pressure, "altitude": HEIGHTS}
    return {
        **{name: place[name].copy() for name in by.split()},
        "temperature": celsius,
        "relative_humidity": PERCENT.copy(),
    }


@pytest.fixture
def read(tmp_path, caplog):
    """A table's profile, and the warnings that it drew."""

    def saved_and_read(columns):
        caplog.clear()
        (tmp_path / "air.csv").write_text(table(columns))
        profile = read_sounding(tmp_path / "air.csv")
        return profile, "\n".join(r.message for r in caplog.records if r.levelname == "WARNING")

    return saved_and_read


places = pytest.mark.parametrize("by", ["pressure", "altitude", "pressure altitude"])


@places
def test_the_model_atmospheres_draw_no_warning(read, by):
    for climate in climates():
        place = {"pressure": climate.pressure, "altitude": climate.altitude}
        columns = {name: place[name] for name in by.split()}
        columns.update(temperature=climate.temperature, h2o=1e6 * climate.water)
        assert read(columns)[1] == ""


@places
@pytest.mark.parametrize(
    ("celsius", "percent"),
    [
        ([48, 40, 35, 25.5, 15.8, -3.5, -17, -36], [4, 5, 6, 9, 15, 40, 10, 8]),  # Sahara
        ([15, 11.5, 27, 21, 13, -2, -17, -38], [85, 100, 8, 3, 1, 2, 10, 20]),  # marine inversion
        ([-48, -24, -22, -25, -30, -43, -56, -60], [65, 70, 65, 60, 50, 45, 40, 10]),  # Siberia
        ([3, 19, 17, 10, 3, -11, -26, -47], [60, 15, 12, 10, 8, 5, 5, 5]),  # desert at dawn
    ],
)
def test_extreme_weather_draws_no_warning_and_is_kept(read, by, celsius, percent):
    columns = {**air(np.mean(celsius[:4]) + 5, by=by), "temperature": celsius}
    profile, warnings = read({**columns, "relative_humidity": percent})
    assert warnings == ""
    assert_allclose(profile.temperature - 273.15, celsius, atol=1e-6)


def test_a_drones_dry_ascent_draws_no_doubt_of_its_unit(read):
    columns = {"altitude": [300, 350, 420], "temperature": [38, 35, 34.3], "rh": [12, 13, 13]}
    assert read(columns)[1].startswith("air.csv ends at 420 m")


@places
@pytest.mark.parametrize("level", range(8))
@pytest.mark.parametrize("slip", [lambda t: -99.9, lambda t: t - 35, lambda t: t + 35])
def test_a_wrong_temperature_gives_way_to_its_neighbours(read, by, level, slip):
    columns, (twin, _) = air(by=by), read(air(by=by))
    columns["temperature"][level] = slip(columns["temperature"][level])
    profile, warnings = read(columns)
    assert warnings.startswith(f"air.csv, line {level + 2}: temperature: two sources disagree")
    assert "\n" not in warnings and "°C (the levels next to it). Not used" in warnings
    assert profile.water_column() == pytest.approx(twin.water_column(), rel=0.03)


@pytest.mark.parametrize("levels", [[2, 3], [1, 5], [0, 1], [5, 6, 7]])
def test_several_fills_are_each_named(read, levels):
    columns = air()
    columns["temperature"][levels] = -99
    profile, warnings = read(columns)
    assert [line.split(":")[0] for line in warnings.splitlines()] == [
        f"air.csv, line {level + 2}" for level in levels
    ]
    assert_allclose(profile.temperature - 273.15, air()["temperature"], atol=3)


@pytest.mark.parametrize("level", [0, 2])
def test_a_level_without_water_gives_way_to_its_neighbours(read, level):
    columns = air()
    columns["relative_humidity"][level] = 0
    profile, warnings = read(columns)
    assert f"line {level + 2}: humidity: two sources disagree" in warnings
    assert profile.water_column() == pytest.approx(read(air())[0].water_column(), rel=0.02)


@pytest.mark.parametrize("by", ["pressure", "pressure altitude"])
def test_kilopascals_are_told_from_the_values_and_other_units_refused(read, by):
    columns, (twin, _) = air(by=by), read(air(by=by))
    profile, warnings = read({**columns, "pressure": columns["pressure"] / 10})
    assert_allclose(profile.altitude, twin.altitude, atol=0.1)
    assert warnings == ""
    with pytest.raises(InputError, match="above any ground"):
        read({**air(), "pressure": columns["pressure"] / 33.86})  # inHg


@places
@pytest.mark.parametrize(("ground", "rate"), [(-2, 6.5), (-12, 5.5), (8, 7)])
def test_fahrenheit_is_told(read, by, ground, rate):
    columns = air(ground, rate, by)
    assert read(columns)[1] == ""
    fahrenheit = 1.8 * columns["temperature"] + 32
    assert "temperature_f" in read({**columns, "temperature": fahrenheit})[1]


@pytest.mark.parametrize(("title", "count"), [("altitude", 8), ("altitude", 4), ("altitude_m", 8)])
def test_feet_are_told(read, title, count):
    columns = {name: values[:count] for name, values in air(by="").items()}
    assert "in feet" in read({title: HEIGHTS[:count] / 0.3048, **columns})[1]


def test_kilometres_are_told(read):
    assert "altitude_km" in read({"altitude": HEIGHTS / 1000, **air(by="")})[1]


@pytest.mark.parametrize(
    ("title", "values", "count", "told"),
    [
        ("h2o", GRAMS, 8, "drier than any desert"),
        ("relative_humidity", 0 * PERCENT, 8, "drier than any desert"),
        ("mixing_ratio_gkg", GRAMS / 1000, 8, "drier than any desert"),
        ("humidity", GRAMS, 8, "as small as g/kg"),
        ("humidity", GRAMS, 3, "as small as g/kg"),
        ("relative_humidity", GRAMS, 8, "as small as g/kg"),
        ("mixing_ratio", PERCENT / 2, 8, "can hold"),
        ("dewpoint", [14, 12, 8, 0, -8, 22, -36, -52], 8, "line 7: the humidity is"),
    ],
)
def test_water_in_another_unit_is_told(read, title, values, count, told):
    columns = {**air(), title: values}
    if title != "relative_humidity":
        del columns["relative_humidity"]
    assert told in read({name: column[:count] for name, column in columns.items()})[1]
