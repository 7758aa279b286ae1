"""tirkit:blackbody"""

from pathlib import Path

import numpy as np
import pytest
from scipy import stats
from support import read, read_csv, refused, write_atmosphere, write_raster

SOURCE = np.array([5.0, 15, 25, 35, 45, 55])
CAMERA = (SOURCE + 2.67) / 1.02


@pytest.fixture
def fit(run, tmp_path):
    def results(header="camera,blackbody", columns=(CAMERA, SOURCE), spell=str, **parameters):
        rows = [spell(",".join(map(str, row))) for row in zip(*columns)]
        (tmp_path / "bb.csv").write_text("\n".join([header, *rows]), encoding="utf-8")
        return run("blackbody", INPUT=tmp_path / "bb.csv", **parameters)

    return results


def test_agrees_with_scipy(fit):
    camera = CAMERA + np.random.default_rng(0).normal(0, 0.4, 6)
    results, line = fit(columns=(camera, SOURCE)), stats.linregress(camera, SOURCE)
    t = 2.7764  # four degrees of freedom, from a table
    assert results["CAMERA_GAIN"] == pytest.approx(line.slope, abs=1e-9)
    assert results["CAMERA_GAIN_HIGH"] == pytest.approx(line.slope + t * line.stderr, abs=1e-5)
    low = line.intercept - t * line.intercept_stderr
    assert results["CAMERA_BIAS_LOW"] == pytest.approx(low, abs=1e-4)
    assert results["R2"] == pytest.approx(line.rvalue**2, abs=1e-9)
    residuals = line.slope * camera + line.intercept - SOURCE
    np.testing.assert_allclose(read_csv(results["RESIDUALS"])["residual_k"], residuals, atol=1e-6)
    assert results["RMSE"] == pytest.approx(np.sqrt(np.mean(residuals**2)), abs=1e-6)
    assert Path(results["REPORT"]).read_text(encoding="utf-8").count("<svg") == 2


@pytest.mark.parametrize(
    "table",
    [
        {"header": "T_BB (K),T_cam (°C)", "columns": (SOURCE + 273.15, CAMERA)},
        {"header": "camera_c,blackbody", "columns": (CAMERA + 273.15, SOURCE)},
        {"header": "Measured,Reference", "columns": (CAMERA + 273.15, SOURCE + 273.15)},
        {"header": "camera_degF,black body", "columns": (CAMERA * 1.8 + 32, SOURCE)},
        {"header": "Kamera;Referenz", "spell": lambda s: s.replace(",", ";").replace(".", ",")},
        {"header": "camera,blackbody", "spell": lambda s: s.replace(",", "°C,") + "°C"},
        {
            "header": "Lab run 3\n\ncamera_id,camera_temp,blackbody_emissivity,blackbody_temp",
            "columns": ([7] * 6, CAMERA, [0.95] * 6, SOURCE),
        },
    ],
)
def test_tables_as_people_write_them(fit, table):
    results = fit(**table)
    assert (results["CAMERA_GAIN"], results["CAMERA_BIAS"]) == pytest.approx(
        (1.02, -2.67), abs=1e-6
    )


def test_equation_5_and_the_reflection_that_it_leaves_out(fit):
    printed = fit(columns=(SOURCE, SOURCE), BLACKBODY_EMISSIVITY=0.95)
    assert printed["CAMERA_GAIN"] == pytest.approx(0.95**0.25, abs=1e-9)
    assert printed["CAMERA_BIAS"] == pytest.approx(273.15 * (0.95**0.25 - 1), abs=1e-6)
    assert "reflects" in printed.warnings
    room = fit(columns=(SOURCE, SOURCE), BLACKBODY_EMISSIVITY=0.95, REFLECTED_TEMPERATURE=25)
    assert read_csv(room["RESIDUALS"])["adjusted_blackbody_c"][2] == pytest.approx(25, abs=1e-6)


def test_numbers_plug_into_singleband(fit, run, tmp_path):
    numbers = {name: fit()[name] for name in ("CAMERA_GAIN", "CAMERA_BIAS")}
    results = run(
        "singleband",
        INPUT=write_raster(tmp_path / "m.tif", CAMERA[None]),
        ATMOSPHERE=write_atmosphere(tmp_path / "vacuum.csv", [10.5], 6, 1, 0, 0),
        EMISSIVITY=1,
        **numbers,
    )
    np.testing.assert_allclose(read(results["OUTPUT"])[0], SOURCE, atol=0.002)


def test_missing_reading_is_named(fit):
    results = fit(columns=([*CAMERA[:5], ""], SOURCE))
    assert results["N"] == 5 and "missing: 7" in results.warnings


@pytest.mark.parametrize(
    ("table", "message"),
    [
        ({"header": "a,b"}, "called camera"),
        ({"header": "camera 1,camera 2,blackbody", "columns": (CAMERA, CAMERA, SOURCE)}, "one col"),
        ({"columns": (CAMERA[:2], SOURCE[:2])}, "three readings"),
        ({"columns": (CAMERA, SOURCE * 0 + 20)}, "spread"),
        ({"columns": ([*CAMERA[:5], "5o.1"], SOURCE)}, 'line 7.*"5o.1"'),
        ({"columns": ([*CAMERA[:5], 330], SOURCE)}, "mix °C and K"),
    ],
)
def test_bad_tables_are_explained(fit, table, message):
    with refused(message):
        fit(**table)
