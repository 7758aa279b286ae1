"""Dead and blinking pixels, stripes and calibration polynomials."""

import accuracy_repair as faults
import numpy as np
import pytest
from osgeo import gdal
from reference import BANDS_96, rms
from support import CENTRES, planck, read, refused, write_envi, write_raster

DEAD, BLINKING, STRIPE, NO_DATA = 1, 2, 4, 255
ROW, COLUMN = np.mgrid[:48, :40]
QUARTZ = (1 - 0.3 * np.exp(-(((CENTRES - 8.8) / 0.4) ** 2)))[:, None, None]


@pytest.fixture(scope="module")
def landscape():
    return faults.landscape()


@pytest.fixture
def repair(run, tmp_path):
    def repaired(radiance, **parameters):
        centres = BANDS_96.centres if len(radiance) == 96 else CENTRES[: len(radiance)]
        cube = write_raster(tmp_path / "cube.tif", radiance, centres=centres, widths=0.1)
        results = run("repair", INPUT=cube, **parameters)
        return read(results["OUTPUT"]), read(results["MASK"])

    return repaired


def scene(temperature=300 + 0.1 * COLUMN, emissivity=1.0, noise=0.02):
    radiance = emissivity * planck(CENTRES[:, None, None], temperature)
    return np.random.default_rng(0).normal(radiance, noise).astype(np.float32)


CLEAN = {
    "waves": scene(300 + 5 * np.sin(COLUMN / 4) + 3 * np.cos(ROW / 7)),
    "no noise": scene(290 + 0.5 * COLUMN, noise=0),
    "bars": scene(295 + 4 * (COLUMN // 6 % 3), np.where(COLUMN // 6 % 2, QUARTZ, 1)),
    "one hot pixel": scene(300 + 400 * ((ROW == 9) & (COLUMN == 9))),
    "one grain of quartz": scene(emissivity=np.where((ROW == 9) & (COLUMN == 9), QUARTZ, 1)),
    "a pipe along half the line": scene(300 + 3 * ((ROW < 24) & (COLUMN == 9))),
    "a hot road along all of it": scene(300 + 15 * (COLUMN == 9)),
    "a plume in one band": scene()
    - 0.5 * np.multiply.outer(CENTRES == 10, (ROW < 9) & (COLUMN < 4)),
}


@pytest.mark.parametrize("name", CLEAN)
def test_real_targets_and_edges_are_left_alone(repair, name):
    output, mask = repair(CLEAN[name])
    assert np.array_equal(output, CLEAN[name].astype(np.float32))
    assert not mask.any()


def test_a_clean_landscape_with_small_targets_is_left_alone(repair, landscape):
    output, mask = repair(landscape)
    assert np.array_equal(output, landscape)
    assert not mask.any()


def test_laboratory_minerals_are_left_alone(repair, data):
    cube = faults.patchwork()
    assert np.array_equal(repair(cube)[0], cube)


@pytest.mark.parametrize(
    ("fault", "flag", "share"),
    [
        (faults.dead_elements, DEAD, 0.005),
        (faults.blinks, BLINKING, 0.1),
        (faults.lone_stripes, STRIPE, 0.2),
        (faults.column_gains, STRIPE, 0.33),
        (faults.fixed_pattern, STRIPE, 0.5),
    ],
)
def test_faults_are_repaired_and_marked(repair, landscape, fault, flag, share):
    dirty = faults.damaged(landscape, fault)
    output, mask = repair(dirty)
    assert rms(output - landscape) < share * rms(dirty - landscape)
    assert np.array_equal(mask > 0, np.any(output != dirty, axis=0))
    assert np.mean(mask[np.any(dirty != landscape, axis=0)] & flag > 0) > 0.95


def test_a_small_target_survives_in_a_dead_element(repair):
    cube = scene(
        np.random.default_rng(1).normal(300, 2, ROW.shape) + 25 * (ROW == 5) * (COLUMN == 7)
    )
    dirty = cube.copy()
    dirty[12, :, 7], dirty[3:5, 20, 20] = 0, np.nan
    assert repair(dirty)[0] == pytest.approx(cube, abs=0.15)


def test_dead_pixels_are_filled_but_no_data_and_borders_are_not(repair):
    cube = scene()
    dirty = cube.copy()
    dirty[:, 10, 10], dirty[:, 12, 30], dirty[:, :, 20:22] = 0, 500, 0
    dirty[:, 30, 12], dirty[:, :, :3] = np.nan, 0
    output, mask = repair(dirty)
    is_empty = (COLUMN < 3) | ((ROW == 30) & (COLUMN == 12))
    assert np.array_equal(mask == NO_DATA, is_empty)
    assert np.isnan(output[:, is_empty]).all()
    assert output[:, ~is_empty] == pytest.approx(cube[:, ~is_empty], abs=0.12)
    assert np.count_nonzero(mask == DEAD) == 2 + 2 * len(ROW)


def test_steps_can_be_turned_off(repair):
    dirty = scene()
    dirty[4, :, 9] += 0.3
    dirty[8, 3, 3] += 2
    assert set(np.unique(repair(dirty)[1])) == {0, BLINKING, STRIPE}
    assert np.array_equal(repair(dirty, DESTRIPE=False, THRESHOLD=0)[0], dirty)


def test_one_band_has_its_dead_pixels_and_stripes_repaired(repair):
    cube = scene()[:1]
    dirty = cube.copy()
    dirty[0, 4, 4] = 0
    dirty[0, :, 9] += 0.3
    assert repair(dirty)[0] == pytest.approx(cube[0], abs=0.08)


def test_blocks_tiles_and_threads_change_nothing(run, landscape, tiny_blocks, tmp_path):
    dirty = faults.damaged(landscape[::4, :48, :48], *faults.FAULTS.values())
    dirty[:, 15:17, 16] = 0
    centres, tiles = BANDS_96.centres[::4], ["TILED=YES", "BLOCKXSIZE=16", "BLOCKYSIZE=16"]
    whole = run("repair", INPUT=write_raster(tmp_path / "a.tif", dirty, centres=centres))
    tiny_blocks()
    cut = run(
        "repair", INPUT=write_raster(tmp_path / "b.tif", dirty, centres=centres, options=tiles)
    )
    for name in ("OUTPUT", "MASK"):
        assert np.array_equal(read(whole[name]), read(cut[name]), equal_nan=True)


def test_vendor_units_band_order_and_bad_bands_are_kept_straight(run, tmp_path):
    cube, good = scene()[::-1], np.arange(20) != 6
    dirty = cube.copy()
    dirty[6], dirty[7, 5, 5] = 3, 14
    source = write_envi(tmp_path / "c.bil", 100 * dirty, wavelength=CENTRES[::-1], bbl=1 * good)
    path = run("repair", INPUT=source)["OUTPUT"]
    assert read(path)[good] == pytest.approx(cube[good], abs=0.1)
    assert read(path)[6] == pytest.approx(3, abs=1e-5)
    assert gdal.Open(path).GetMetadataItem("TIRKIT_QUANTITY") == "at_sensor_radiance"


@pytest.mark.parametrize("first", [0, 1])
def test_polynomials_for_each_element(repair, first, tmp_path):
    cube, table = scene(), tmp_path / "polynomials.csv"
    band, column = np.mgrid[:20, :40]
    terms = 0.01 * band, 1 + 0.001 * column, np.full(band.shape, 0.002)
    rows = np.column_stack([part.ravel() for part in (column + first, band + first, *terms)])
    np.savetxt(table, rows[::-1], "%g", ";", header="Column;Band;C0;C1;C2", comments="")
    constant, linear, square = (term[:, None] for term in terms)
    output, _ = repair(cube, POLYNOMIALS=table)
    assert output == pytest.approx(constant + linear * cube + square * cube**2, rel=1e-6)


def test_polynomials_that_do_not_fit_are_refused(repair, tmp_path):
    table = tmp_path / "polynomials.csv"
    table.write_text("c0,c1\n0.1,1.02\n")
    assert repair(scene(), POLYNOMIALS=table)[0] == pytest.approx(0.1 + 1.02 * scene(), rel=1e-6)
    for message, text in {
        "one row for each": "column,c0,c1\n0,0,1\n1,0,1\n",
        "no column c1": "c0,c2\n0,1\n",
        "more than half": "c0,c1\n1.02,0.1\n",
    }.items():
        table.write_text(text)
        with refused(message):
            repair(scene(), POLYNOMIALS=table)
