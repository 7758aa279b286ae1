"""The targets for real instruments, on fewer of the scenes that the benchmark uses."""

import accuracy_real_cubes as bench
import numpy as np
import pytest
from real_cubes import flight_line
from reference import rms

from tirkit.core import Quality
from tirkit.core.io.sensors import sensor
from tirkit.core.sample_faults import Flaw

pytestmark = pytest.mark.usefixtures("data")


def test_96_bands_with_every_fault_upright_and_turned():
    first, second = (flight_line(seed, flaws=Flaw.ALL) for seed in (0, 1))
    found = bench.Outcome.joined(map(bench.Outcome.of, (first, second.turned())))
    assert rms(found.error) <= 0.6 and found.lost <= 0.02 and found.covered >= 0.9


def test_laboratory_spectra_are_not_mended_and_bare_metal_is_flagged():
    image = flight_line(2, metal=True)
    found = bench.Outcome.of(image)
    assert not np.any(found.quality & Quality.MENDED)
    assert found.at(image.parts["metal"]).silently_wrong < 0.05


def test_a_cloud_is_found_in_dry_winter_air_with_few_bands():
    image = flight_line(1, sensor("tasi").bands, metal=True, overcast=1 / 3, cloud_base=1000.0)
    assert bench.Outcome.of(image).at(image.parts["metal"]).silently_wrong < 0.05
