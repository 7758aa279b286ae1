"""Real MODTRAN and libRadtran files, against their own columns read without our code."""

import numpy as np
import pytest
from accuracy_in_scene import sky_from_one_view
from examples.in_scene import write_tape7
from support import planck, read_csv, refused

CENTRES = np.arange(8.4, 11.7, 0.4)


@pytest.fixture
def models(data):
    return data / "atmospheres"


@pytest.fixture
def load(run, tmp_path):
    """Imports to bands 0.3 µm wide, and returns the table's three terms and the warnings."""
    bands = tmp_path / "bands.csv"
    bands.write_text("wavelength_um,fwhm_um\n" + "".join(f"{c:.1f},0.3\n" for c in CENTRES))

    def imported(file, **more):
        results = run("importatmosphere", **{"FILE": file, "BAND_TABLE": bands, **more})
        table = read_csv(results["OUTPUT"])
        return *(table[name] for name in table.dtype.names[2:]), results.warnings

    return imported


def averaged(wavelength, values):
    weights = np.exp(-4 * np.log(2) * ((wavelength - CENTRES[:, None]) / 0.3) ** 2) * wavelength**2
    return weights @ values / weights.sum(axis=1)


def edited(source, target, change):
    target.write_text("\n".join(change(source.read_text().splitlines())))
    return target


@pytest.mark.parametrize("name", ["low", "med", "obs", "upp"])
def test_tape7_rebuilds_modtrans_total_radiance(load, models, name):
    file = models / "modtran5_abudhabi" / f"{name}.tp7"
    rows = np.genfromtxt(file, skip_header=11, skip_footer=1)
    wavelength, per_micrometre = 1e4 / rows[:, 0], rows[:, 0] ** 2
    transmittance, path, sky, warnings = load(file)
    assert transmittance == pytest.approx(averaged(wavelength, rows[:, 1]), abs=0.005)
    assert path == pytest.approx(averaged(wavelength, rows[:, 2] * per_micrometre), abs=0.03)
    emitted, total = (averaged(wavelength, rows[:, c] * per_micrometre) for c in (4, 9))
    reflectance = 1 - averaged(wavelength, rows[:, 13])
    assert path + emitted + transmittance * reflectance * sky == pytest.approx(total, rel=0.004)
    assert not warnings


def test_channel_file_keeps_its_channels(run, models):
    file = models / "modtran6" / "water_0.5cm.chn"
    rows = np.loadtxt(file, skiprows=5, usecols=range(26))
    for bands in ({}, {"SENSOR": 4}):
        results = run("importatmosphere", FILE=file, **bands)
        table = read_csv(results["OUTPUT"])
        assert table["wavelength_um"] == pytest.approx(rows[:, 0] / 1e3, abs=0.002)
        assert table["transmittance"] == pytest.approx(rows[:, 24], abs=1e-6)
        # The ground is a mirror at 1 K, so MODTRAN's radiance per nm is path and sky alone.
        seen = table["path_radiance"] + table["transmittance"] * table["downwelling_radiance"]
        assert seen == pytest.approx(rows[:, 4] * 1e7, rel=0.002)
        assert table["path_radiance"] == pytest.approx(
            (rows[:, 11] + rows[:, 12]) * 1e7 / rows[:, 8], rel=1e-5
        )
        assert not results.warnings


def test_channels_are_averaged_into_wider_bands(load, models):
    file = models / "modtran6" / "water_0.5cm.chn"
    rows = np.loadtxt(file, skiprows=5, usecols=range(26))
    assert load(file)[0] == pytest.approx(averaged(rows[:, 0] / 1e3, rows[:, 24]), abs=0.01)


@pytest.mark.parametrize(("name", "height"), [("afglms", 500), ("afglt", 2000), ("afglmw", 100)])
def test_libradtran_pair_in_either_order(load, models, name, height):
    files = [models / "libradtran" / f"{name}_Ts{kelvin}.out" for kelvin in (1, 300)]
    cold, warm = map(np.loadtxt, files)
    ground, aloft = cold[:, 1] == 0, cold[:, 1] == height / 1e3
    wavelength = cold[ground, 0] / 1e3
    through = (warm[aloft, 5] - cold[aloft, 5]) * 1e3 / planck(wavelength, 300)
    for first, second in (files, files[::-1]):
        transmittance, path, sky, _ = load(first, SECOND_FILE=second, HEIGHT=height)
        assert transmittance == pytest.approx(averaged(wavelength, through), abs=0.003)
        assert path == pytest.approx(averaged(wavelength, cold[aloft, 5] * 1e3), abs=0.02)
        assert sky == pytest.approx(averaged(wavelength, cold[ground, 2] * 1e3 / np.pi), rel=0.03)


def test_one_view_of_the_sky_is_made_diffuse(load, models):
    folder = models / "modtran5_abudhabi"
    own, from_view = load(folder / "low.tp7"), load(folder / "low.tp7", SKY_FILE=folder / "sun.tp7")
    beside_ozone = np.abs(CENTRES - 9.7) > 0.4  # that band is not one layer
    assert from_view[2][beside_ozone] == pytest.approx(own[2][beside_ozone], rel=0.08)
    assert np.array_equal(from_view[:2], own[:2])
    plain, diffuse = sky_from_one_view()
    assert diffuse < plain / 3


def test_files_that_cannot_supply_a_table_say_what_is_missing(load, models):
    desert, cold = models / "modtran5_abudhabi", models / "libradtran" / "afglms_Ts1.out"
    warm = cold.with_name("afglms_Ts300.out")
    for message, file, more in [
        ("no path radiance", models / "modtran5_pyradi" / "horizon5kmtropical.fl7", {}),
        ("looks up at the sky", models / "modtran5_pyradi" / "tape7.LWIRSun", {}),
        ("looks up at the sky", desert / "sun.tp7", {}),
        ("not its input", desert / "low.tp5", {}),
        ("not its input", cold.with_suffix(".inp"), {}),
        ("only for libRadtran", desert / "low.tp7", {"HEIGHT": 500}),
        ("bands are unknown", desert / "low.tp7", {"BAND_TABLE": None}),
        ("SECOND_FILE", warm, {"HEIGHT": 500}),
        ("100, 500, 2000 m", cold, {"SECOND_FILE": warm}),
        ("100, 500, 2000 m", cold, {"SECOND_FILE": warm, "HEIGHT": 300}),
        ("same ground", warm, {"SECOND_FILE": warm, "HEIGHT": 500}),
        ("different", cold, {"SECOND_FILE": cold.with_name("afglt_Ts300.out"), "HEIGHT": 500}),
    ]:
        with refused(message):
            load(file, **more)


def test_damaged_files_are_refused(load, models, tmp_path):
    tape7 = models / "modtran5_abudhabi" / "med.tp7"
    for message, change in {
        "cut short": lambda lines: lines[:80],
        "several runs": lambda lines: lines + lines,
        "line 21": lambda lines: [*lines[:20], lines[20].replace("E-06", "X-06"), *lines[21:]],
        "no air can have": lambda lines: [line.replace("E-06", "E-02") for line in lines],
    }.items():
        with refused(message):
            load(edited(tape7, tmp_path / "tape7", change))


@pytest.mark.parametrize("change", [(1, 1, 10, 10, 10, 10), (1, 1, 1e3, 1e3, 1e3, 1e3), None])
def test_libradtran_in_other_units_or_columns_is_refused(load, models, change, tmp_path):
    for kelvin in (1, 300):
        rows = np.loadtxt(models / "libradtran" / f"afglms_Ts{kelvin}.out")
        np.savetxt(tmp_path / f"{kelvin}.out", rows * change if change else rows[:, :5])
    with refused("columns or units"):
        load(tmp_path / "1.out", SECOND_FILE=tmp_path / "300.out", HEIGHT=500)


def test_older_titles_and_blank_columns(load, models, tmp_path):
    tape7 = models / "modtran5_abudhabi" / "med.tp7"

    def thermal_only(lines):
        titles = lines[10][:107].replace("_", " ")
        body = [
            line[:30] + " " * 11 + line[41:52] + " " * 22 + line[74:107] for line in lines[11:-1]
        ]
        return [*lines[:10], titles, *body, lines[-1]]

    *terms, sky, warnings = load(edited(tape7, tmp_path / "tape7", thermal_only))
    assert np.array_equal(terms, load(tape7)[:2])
    assert np.isnan(sky).all()
    assert "no reflected sky" in warnings


@pytest.mark.parametrize(("angle", "kind"), [(180, 2), (30, 1)])
def test_a_black_cold_ground_or_a_level_view_gives_the_path_alone(load, angle, kind, tmp_path):
    columns = np.broadcast_arrays(np.arange(700.0, 1400.0), 0.9, 1e-6)
    file = write_tape7(tmp_path / "t", ["FREQ", "TOT_TRANS", "PTH_THRML"], columns, angle, kind)
    transmittance, path, sky, _ = load(file)
    assert transmittance == pytest.approx(0.9, abs=1e-5)
    assert path == pytest.approx(100 / CENTRES**2, rel=0.002)
    assert np.isnan(sky).all()
    with refused("does not show the sky"):
        load(file, SKY_FILE=file)


def test_bands_beyond_or_finer_than_the_file_draw_warnings(run, models):
    results = run("importatmosphere", FILE=models / "modtran5_abudhabi" / "med.tp7", SENSOR=1)
    table = read_csv(results["OUTPUT"])
    assert not table["transmittance"][table["wavelength_um"] > 12].any()
    assert "covers 6.68-12.00 µm" in results.warnings
    assert "too coarse" in results.warnings
