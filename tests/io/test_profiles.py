"""Profiles as weather services deliver them: real files, and any air in each layout.

The generated files have 23 levels (a sonde 303), up to 3 soundings, and grids of 3 × 2 cells.
"""

import contextlib
import zipfile
from pathlib import Path

import accuracy_profiles
import numpy as np
import profile_files as files
import pytest
from camera_files import START, fff, matrix
from frame_support import texture
from hypothesis import given, settings
from hypothesis import strategies as st
from osgeo import gdal
from profile_files import LEVELS, MIDNIGHT, Air, air_at, table
from support import CENTRES, planck, refused, write_envi

import tirkit.core
from tirkit.core.errors import InputError
from tirkit.core.feedback import Feedback
from tirkit.core.io.air.site import Site
from tirkit.core.io.air.sounding import read_sounding

airs = st.builds(Air, st.floats(292, 305), st.floats(0.001, 0.009))
few = settings(max_examples=20)
AIR = Air(moisture=0.008)
GRIDS = (files.era5, files.gfs_subset, files.grib, files.model_table)


class Said(Feedback):
    def __init__(self):
        self.infos = self.warnings = ""

    def info(self, message):
        self.infos += message + "\n"

    def warn(self, message):
        self.warnings += message + "\n"


def read(path, place=None, hour=None, ground=None):
    said = Said()
    site = Site(place, None if hour is None else MIDNIGHT + 3600 * hour, ground)
    return read_sounding(path, said, site), said


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return tmp_path_factory.mktemp("météo")


@pytest.fixture(scope="module")
def saved(folder):
    def save(text, encoding="utf-8", name="profile.txt"):
        (folder / name).write_bytes(text if isinstance(text, bytes) else text.encode(encoding))
        return folder / name

    return save


@pytest.fixture(scope="module")
def grids(tmp_path_factory):
    place = tmp_path_factory.mktemp("grids")
    return {write: write(place / write.__name__) for write in (*GRIDS, files.merra2)}


def assert_is(profile, air, ground=1000.0):
    assert profile.water_column() == pytest.approx(air.column(ground), rel=0.015)
    # The closed form leaves out that moist air is lighter, by up to 0.5 %.
    assert profile.altitude == pytest.approx(air.altitude(profile.pressure), abs=35)
    assert profile.temperature == pytest.approx(air.temperature(profile.pressure), abs=0.06)


def plain(air, **more):
    columns = {"pressure_hpa": LEVELS, "altitude_m": air.altitude(LEVELS)}
    columns.update(temperature_k=air.temperature(LEVELS), dewpoint_c=air.dew_point(LEVELS))
    return {**columns, **more}


@pytest.mark.parametrize("name", accuracy_profiles.PROVIDED)
def test_the_column_is_the_providers(run, data, name):
    results = run("atmosphere", SENSOR=2, HEIGHT=1000, PROFILE=data / "soundings" / name)
    assert results["WATER_VAPOUR"] == pytest.approx(accuracy_profiles.PROVIDED[name], rel=0.02)
    assert not results.warnings


def test_of_igras_soundings_the_nearest_whole_one_is_named(run, data):
    given = {"SENSOR": 2, "HEIGHT": 1000, "PROFILE": data / "soundings/USM00070026-data.txt"}
    first = run("atmosphere", **given)
    assert "2010-06-01 00:00 UTC" in first.warnings and "PROFILE_TIME" in first.warnings
    noon = run("atmosphere", PROFILE_TIME="2010-06-01 02:00-08:00", **given)
    assert "Number 2 is used" in noon.log and not noon.warnings
    late = run("atmosphere", PROFILE_TIME="2010-06-02 00:00", **given)
    assert "2010-06-02 00:00 UTC is incomplete" in late.warnings and "12 hours" in late.warnings
    assert late["WATER_VAPOUR"] == noon["WATER_VAPOUR"] != first["WATER_VAPOUR"]


def test_a_forecast_without_altitudes_asks_for_the_ground(run, data):
    given = {"SENSOR": 2, "HEIGHT": 1000, "PROFILE": data / "soundings/ncss_gfs_csv_point.csv"}
    assert "GROUND_ELEVATION" in run("atmosphere", **given).warnings
    boulder = run("atmosphere", GROUND_ELEVATION=1600, **given)
    assert not boulder.warnings and "below the ground at 1600 m: 6" in boulder.log
    assert 2 < boulder["WATER_VAPOUR"] < 2.3


def test_altitudes_from_pressure_are_those_that_the_sonde_reported(data, saved):
    path = data / "soundings/wyoming_sounding_heights.csv"
    without = saved(path.read_text().replace("geopotential height_m", "other"))
    assert read(without, ground=345)[0].altitude == pytest.approx(read(path)[0].altitude, abs=25)


HUMIDITIES = {
    "h2o_ppmv": lambda air: 1e6 * air.vapour(LEVELS) / LEVELS,
    "Specific humidity (g/kg)": lambda air: 1000 * air.specific(LEVELS),
    "q": lambda air: air.specific(LEVELS),
    "mixing ratio_g/kg": lambda air: 1000 / (1 / air.specific(LEVELS) - 1),
    "vapour_pressure_pa": lambda air: 100 * air.vapour(LEVELS),
    "Absolute humidity [g/m³]": lambda air: 216.7 * air.vapour(LEVELS) / air.temperature(LEVELS),
    "RH": lambda air: air.humidity(LEVELS) / 100,
    "relative humidity (%)": lambda air: air.humidity(LEVELS),
    "Dew point (°F)": lambda air: 32 + 1.8 * air.dew_point(LEVELS),
    "Td": lambda air: air.dew_point(LEVELS) + 273.15,
    "dewpoint_depression_k": lambda air: air.temperature(LEVELS) - 273.15 - air.dew_point(LEVELS),
}


@settings(max_examples=8)
@given(airs, st.sampled_from(",;\t"), st.permutations(range(len(LEVELS))), st.integers(0, 3))
@pytest.mark.parametrize("title", HUMIDITIES)
def test_any_measure_of_humidity_in_any_order(saved, title, air, delimiter, order, lacks):
    columns = {
        "Pressure (Pa)": 100 * LEVELS,
        "Height (km)": air.altitude(LEVELS) / 1000,
        "T": air.temperature(LEVELS) - 273.15,
        title: HUMIDITIES[title](air),
    }
    kept = {name: values[order] for name, values in columns.items() if name[0] != "PH  "[lacks]}
    profile, _ = read(saved(table(kept, delimiter)))
    assert profile.water_column() == pytest.approx(air.column(), rel=0.015)
    assert profile.altitude == pytest.approx(air.altitude(LEVELS), abs=40)


def test_a_models_relative_humidity_is_over_ice_in_cold_air(saved):
    columns = {"level": [700, 500], "t": [243.15, 233.15], "r": [100, 100]}
    profile, _ = read(saved(table(columns)))
    assert profile.water * profile.pressure == pytest.approx([0.3801, 0.1284], rel=2e-3)  # WMO


@pytest.mark.parametrize(("title", "water"), [("r", 0.32), ("Relative_humidity_isobaric", 0.5)])
def test_era5_and_gfs_blend_water_and_ice_each_in_its_way(saved, title, water):
    profile, _ = read(saved(table({"level": [700, 500], "t": [263.15, 243], title: [100, 100]})))
    expected = water * 2.8652 + (1 - water) * 2.5989  # hPa over water and ice; Murphy and Koop 2005
    assert profile.water[0] * 700 == pytest.approx(expected, rel=1e-3)


@pytest.mark.parametrize("ground", [None, 950])
@pytest.mark.parametrize("write", [files.merra2, files.grib])
def test_a_models_air_at_2_m_is_its_lowest_level(tmp_path, write, ground):
    path = write(tmp_path / "model", screen=(283.0, 0.004))
    profile, said = read(path, (-98, 35), 6, ground)
    assert (profile.pressure[0], profile.temperature[0]) == pytest.approx((910, 283))
    assert profile.water[0] == pytest.approx(0.004 / 0.622, rel=0.01) and not said.warnings
    assert profile.pressure[1] == pytest.approx(900)


def test_a_grid_that_is_empty_below_an_unstated_ground_asks_for_it(tmp_path):
    path = files.merra2(tmp_path / "model.nc")
    path.write_bytes(path.read_bytes().replace(b"PHIS", b"none").replace(b"\2PS\0", b"\2no\0"))
    assert "below its lowest complete level" in read(path, (-98, 35), 6)[1].warnings


@pytest.mark.parametrize(("title", "form"), [("time", "{}:00"), ("Hour", "{}")])
def test_a_date_and_a_time_in_two_columns(saved, title, form):
    days = [
        table(plain(air, date=[f"2024-06-0{day}"] * 23, **{title: [form.format(12)] * 23}))
        for day, air in ((1, AIR), (2, Air(300, 0.002)))
    ]
    profile, said = read(saved("".join(days)), hour=14, ground=100)
    assert_is(profile, AIR)
    assert not said.warnings


def test_profiles_that_are_mixed_level_by_level_are_refused(saved):
    both = [plain(air, time=[when] * 23) for when, air in (("dawn", AIR), ("noon", Air(299)))]
    mixed = {
        name: [v for pair in zip(*(one[name] for one in both)) for v in pair] for name in both[0]
    }
    with pytest.raises(InputError, match="mixes several profiles"):
        read(saved(table(mixed)))


@few
@given(st.lists(airs, min_size=1, max_size=3), st.sampled_from(["utf-8-sig", "utf-16"]))
@pytest.mark.parametrize("write", [files.wyoming, files.igra])
def test_any_soundings_read_back_by_their_time(saved, write, several, encoding):
    text = "".join(write(air, 6 * index) for index, air in enumerate(several))
    path = saved(text.replace("\n", "\r\n"), encoding)
    for index, air in enumerate(several):
        profile, said = read(path, hour=6 * index + 2)
        assert_is(profile, air)
        assert f"2024-06-01 {6 * index:02}:00 UTC" in said.infos


def test_igra_is_read_in_its_zip(folder):
    with zipfile.ZipFile(folder / "data.txt.zip", "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("data.txt", files.igra(Air()) + files.igra(AIR, 12))
    assert_is(read(folder / "data.txt.zip", hour=11)[0], AIR)


@few
@given(airs)
def test_any_sonde_in_netcdf_reads_back(tmp_path_factory, air):
    profile, said = read(files.sonde(tmp_path_factory.getbasetemp() / "sonde.cdf", air))
    assert_is(profile, air)
    assert "35.10° N 97.00° W, 2024-06-01 00:00 UTC" in said.infos and not said.warnings


@few
@given(st.floats(-99, -97), st.floats(35, 36), st.floats(0, 6))
@pytest.mark.parametrize("write", GRIDS)
def test_a_grid_is_taken_at_any_place_and_time(grids, write, east, north, hour):
    if write is files.model_table:  # the nearest is taken
        east, north, hour = round(east), round(north), 6 * round(hour / 6)
    profile, said = read(grids[write], (east, north), hour, ground=100)
    assert_is(profile, air_at(east, north, hour))
    assert not said.warnings


def test_a_grid_with_a_surface_starts_there(grids):
    profile, said = read(grids[files.merra2], (-98, 35), 6)
    assert_is(profile, air_at(-98, 35, 6), ground=910)
    assert profile.pressure[0] == pytest.approx(910, abs=0.2) and not said.warnings
    assert "below the ground" in said.infos


@pytest.mark.parametrize("write", GRIDS)
def test_a_grid_of_other_weather_is_refused_or_doubted(grids, write):
    assert "PROFILE_TIME" in read(grids[write], (-98, 35))[1].warnings
    assert "42 hours from the scene" in read(grids[write], (-98, 35), 48)[1].warnings
    assert "GROUND_ELEVATION" in read(grids[write], (-98, 35), 0)[1].warnings
    with pytest.raises(InputError, match=r"does not cover the scene, at 47\.00° N 8\.00° E"):
        read(grids[write], (8, 47), 0)


def test_the_scene_supplies_place_and_time_unless_they_are_given(run, grids, tmp_path):
    cube = run("samplescene", SENSOR=2, SIZE=16)["OUTPUT"]
    raster = gdal.Open(cube, gdal.GA_Update)
    raster.SetProjection("EPSG:32614")
    raster.SetGeoTransform((680_266, 1, 0, 3_985_798, 0, -1))  # 36° N 97° W
    raster.SetMetadataItem("acquisition_time", "2024-06-01T06:00:00Z")
    del raster
    given = {"INPUT": cube, "PROFILE": grids[files.era5], "HEIGHT": 500, "GROUND_ELEVATION": 100}
    own = run("atmosphere", **given)["WATER_VAPOUR"]
    assert own == pytest.approx(air_at(-97, 36, 6).column(), rel=0.015)
    place = {"PROFILE_LONGITUDE": -99, "PROFILE_LATITUDE": 35, "PROFILE_TIME": "2024-06-01T00:00Z"}
    other = run("atmosphere", **given, **place)["WATER_VAPOUR"]
    assert other == pytest.approx(air_at(-99, 35, 0).column(), rel=0.015)
    lower = {name.lower(): value for name, value in {**given, **place}.items() if name != "INPUT"}
    sky = tirkit.core.model_atmosphere(sensor="tasi", **lower).downwelling
    assert np.all(
        sky < tirkit.core.nem(cube, **dict(list(lower.items())[:3])).atmosphere.downwelling
    )


def test_a_landsat_scene_knows_its_place_and_time(run, data, saved):
    band = min((data / "radiance/landsat8_level1").rglob("*B10.TIF"))
    warnings = run("singleband", INPUT=band, PROFILE=saved(files.igra(AIR))).warnings
    assert "km from the scene" in warnings and "hours from the scene's time, 201" in warnings


def test_a_matrix_takes_a_profile_too(run, saved):
    image = saved(matrix(texture()), name="image.csv")
    results = run("singleband", INPUT=image, WAVELENGTH=10, PROFILE=saved(files.igra(AIR)))
    assert "from the profile" in results.log


def test_the_place_and_time_are_checked(run, grids):
    given = {"SENSOR": 2, "PROFILE": grids[files.era5]}
    with refused("needs a latitude and a longitude"):
        run("atmosphere", PROFILE_LATITUDE=35, **given)
    with refused("not a date with a time of day"):
        run("atmosphere", PROFILE_TIME="01/06/2024", **given)
    assert "no effect: PROFILE_TIME" in run("atmosphere", SENSOR=2, PROFILE_TIME="x").warnings


def test_soundings_pasted_together_are_not_mixed(saved):
    profile, said = read(saved(table(plain(AIR)) + table(plain(Air(300, 0.002)))))
    assert_is(profile, AIR)
    assert "holds 2 soundings" in said.infos and "the first is used" in said.warnings


@pytest.mark.parametrize("rows", [1, 9, 99])
def test_a_drifting_balloon_is_one_sounding(saved, rows):
    steps = np.arange(len(LEVELS)) // rows
    times = [f"2024-06-01 00:{minute:02}:00" for minute in steps]
    north = np.r_[np.nan, 35 + steps[1:] / 10]
    profile, said = read(saved(table(plain(AIR, time=times, lat=north, lon=steps / 10))))
    assert_is(profile, AIR)
    assert "soundings" not in said.infos


def test_gaps_and_altitudes_above_the_ground_draw_a_warning(saved):
    dew = np.where((LEVELS < 900) & (LEVELS > 600), -9999, AIR.dew_point(LEVELS))
    profile, said = read(saved(table(plain(AIR, dewpoint_c=dew))), ground=100)
    assert "has a gap from 1001 to 4303 m" in said.warnings
    assert profile.at(AIR.altitude(LEVELS)).water_column() == pytest.approx(AIR.column(), rel=0.02)
    high = {name: values[8:] for name, values in plain(AIR).items()}
    high["altitude_m"] -= high["altitude_m"][0]
    assert "not above the ground" in read(saved(table(high)))[1].warnings


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (table(plain(AIR))[:-15], "cut short"),
        (files.wyoming(AIR)[:-18], "cut short"),
        ("<PRE>" + files.wyoming(AIR), "cut short"),
        (files.igra(AIR)[:-60], "cut short"),
        ("<HTML>Can't get 72357 OUN", "web page without a sounding"),
        (table(plain(AIR)).replace("dewpoint_c", "wind"), "has no humidity"),
        (table(plain(AIR)).replace("_hpa", " (inHg)"), "unit that TIRkit cannot use"),
        (table(plain(AIR)).replace("temperature_k", "temperature_c"), "line 2: the temperature"),
        (table(plain(AIR, altitude_m=AIR.altitude(LEVELS) / 0.3048 / 2)), "disagree"),
        (table(plain(AIR, pressure_hPa=LEVELS)), "two columns"),
    ],
)
def test_a_bad_file_is_explained(saved, text, message):
    with pytest.raises(InputError, match=message):
        read(saved(text))


@pytest.mark.parametrize("write", [files.era5, files.grib])
def test_a_download_that_is_cut_short_is_refused(grids, saved, write):
    with pytest.raises(InputError, match="cut short"):
        read(saved(grids[write].read_bytes()[:-50], name="cut"), (-98, 35), 0)


@settings(max_examples=80)
@given(st.lists(st.tuples(st.floats(0, 1), st.integers(0, 255)), max_size=6), st.floats(0, 3))
@pytest.mark.parametrize("kind", ["table", "wyoming", "igra", "netcdf", "grib"])
def test_damage_gives_a_possible_profile_or_a_reason(grids, saved, kind, changes, kept):
    whole = {
        "table": lambda: table(plain(AIR)).encode(),
        "wyoming": lambda: files.wyoming(AIR).encode(),
        "igra": lambda: files.igra(AIR).encode(),
        "netcdf": grids[files.merra2].read_bytes,
        "grib": grids[files.grib].read_bytes,
    }
    content = bytearray(whole[kind]())
    for place, value in changes:
        content[int(place * (len(content) - 1))] = value
    with contextlib.suppress(InputError):
        profile, _ = read(
            saved(bytes(content[: int(kept * len(content))]), name=kind), (-98, 35), 3
        )
        assert np.all(np.diff(profile.altitude) > 0) and 0 <= profile.water_column() < 100
        assert np.all((profile.temperature >= 100) & (profile.pressure > 0))


@pytest.mark.parametrize("ending", ["tif", "dat"])
def test_a_result_keeps_the_scenes_time_for_a_later_step(run, grids, tmp_path, ending):
    radiance = planck(CENTRES[:, None, None], texture())
    stated = {"wavelength": CENTRES, "acquisition_time": "2024-06-01T06:00:00"}
    cube = write_envi(tmp_path / "cube.bil", radiance, **stated)
    bright = run("brightnesstemperature", INPUT=cube, OUTPUT=tmp_path / f"bright.{ending}")
    later = run("singleband", INPUT=bright["OUTPUT"], BAND=12, PROFILE=grids[files.era5])
    assert "2024-06-01 06:00 UTC" in later.log and "time is unknown" not in later.warnings


def test_a_cameras_file_and_its_import_supply_place_and_time(run, tmp_path):
    (tmp_path / "camera").mkdir()
    frame = tmp_path / "camera/a.fff"
    frame.write_bytes(fff(texture(), 1000 * (MIDNIGHT + 6 * 3600 - START), place=(-97, 36)))
    imported = Path(run("importframes", INPUT=frame.parent)["FOLDER"], "a.tif")
    for source in (frame, imported):
        results = run("singleband", INPUT=source, PROFILE=files.era5(tmp_path / "era5.nc"))
        assert "36.00° N 97.00° W, 2024-06-01 06:00 UTC" in results.log
