"""The line-by-line generator, and that the shipped table is what it gives."""

import numpy as np
import pytest
from build_absorption import GRID, Spectroscopy
from scipy.special import voigt_profile
from spectroscopy.absorption import Gas, line_absorption
from spectroscopy.sources import read_line_lists

from tirkit.core.atmosphere.absorption import Absorber
from tirkit.core.io.air.absorption import absorption_table

PAR_RECORD = " 2A 1000.003000 2.000E-22 1.000E+00.07000.090  500.00000.75-.002000"


@pytest.fixture
def line(tmp_path):
    (tmp_path / "co2.par").write_text(PAR_RECORD.ljust(160) + "\r\n")
    return read_line_lists([tmp_path / "co2.par"])


def test_reads_a_hitran_record(line):
    assert line.tolist() == [(2, 11, 1000.003, 2e-22, 0.07, 0.09, 500.0, 0.75, -0.002)]


@pytest.mark.parametrize("atmospheres", [1.0, 0.02])
def test_one_line_is_a_voigt_profile(line, atmospheres):
    gas = Gas(line, 44.0, np.array([[150, 1.0], [350, 1.0]]))
    grid = np.linspace(980, 1020, 2001)
    exact = 2e-22 * voigt_profile(
        grid - 1000.003 + 0.002 * atmospheres, 7.888e-4, 0.07 * atmospheres
    )
    assert line_absorption(gas, grid, 1013.25 * atmospheres, 296) == pytest.approx(
        exact, rel=0.01, abs=0
    )


def test_interpolated_table_matches_a_direct_calculation_between_its_nodes(data):
    direct = Spectroscopy(data / "spectroscopy", []).absorbers(750.0, 290.0)
    for absorber, molecules in zip(Absorber, (3e22, 3e22, 8e18, 1e25, 3e22)):
        depth = absorption_table().optical_depth(absorber, 750.0, 290.0, molecules)
        difference = np.exp(-depth) - np.exp(-direct[absorber] * molecules)
        assert np.abs(difference[: len(GRID) - 1].reshape(-1, 250).mean(axis=1)).max() < 0.003
