"""Featureless roofs, from the heights along their rims."""

import numpy as np
import pytest
from numpy.testing import assert_allclose
from scipy import ndimage

from tirkit.core.photogrammetry.roofs import raise_roofs

CELL, STEP = 0.15, 0.4
Y, X = CELL * (np.indices((120, 120)) - 60.0)


def raised(patch, true, wild):
    """From heights of 5 m, where the rim is noisy, and `wild` in part."""
    random = np.random.default_rng(0)
    edges = np.where(wild, random.uniform(0, 12, X.shape), true + random.normal(0, 0.15, X.shape))
    edges[ndimage.binary_dilation(patch) == patch] = np.nan
    heights = np.full(X.shape, 5.0, np.float32)
    raise_roofs(heights, patch, edges, CELL, STEP)
    return heights


@pytest.mark.parametrize(("turn", "pitch"), [(0, 0.4), (35, 0.7), (110, 0.3), (20, 0)])
def test_a_roof_is_found_though_one_gable_is_not_seen(turn, pitch):
    place = (X + 1j * Y) * np.exp(1j * np.radians(turn))
    roof, true = (abs(place.real) < 6) & (abs(place.imag) < 4), 9 - pitch * abs(place.imag)
    assert_allclose(raised(roof, true, place.real > 5), np.where(roof, true, 5), atol=0.2)


def test_a_winding_river_and_a_wild_rim_are_left_alone():
    river, roof = abs(Y - 4 * np.sin(X / 2)) < 1, (abs(X) < 6) & (abs(Y) < 4)
    assert (raised(river, 9, False) == 5).all() and (raised(roof, 9, True) == 5).all()
