import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from tirkit.core import linear
from tirkit.core.materials.angles import Measure, abundance, spectral_angles
from tirkit.core.materials.contrast import FeatureTest


def by_definition(pixels, references, measure):
    x, y = pixels.astype(float), references.astype(float)
    if measure == Measure.MEAN_REMOVED:
        x, y = x - x.mean(axis=0), y - y.mean(axis=0)
    cosine = (y / np.linalg.norm(y, axis=0)).T @ (x / np.linalg.norm(x, axis=0))
    return np.degrees(np.arccos(cosine.clip(-1, 1)))


@given(
    measure=st.sampled_from(Measure),
    bands=st.sampled_from([3, 5, 32, 102, 1000]),
    contrast=st.sampled_from([0.01, 0.1, 0.9]),
    departure=st.sampled_from([0, 1e-4, 1e-3, 1e-2, 1e-1]),
    seed=st.integers(0, 99),
)
def test_angles_follow_the_definition_however_small(measure, bands, contrast, departure, seed):
    random = np.random.default_rng(seed)
    references = (1 - contrast * random.random((bands, 6))).astype(np.float32)
    pixels = 0.9 * references + departure * contrast * random.random((bands, 6))
    pixels = pixels.astype(np.float32)
    expected = by_definition(pixels, references, measure)
    assert spectral_angles(pixels, references, measure) == pytest.approx(expected, abs=0.05)


def test_angles_agree_with_spectral_python():
    spectral = pytest.importorskip("spectral")
    pixels, references = np.random.default_rng(0).uniform(0.5, 1, (2, 40, 30))
    expected = np.degrees(spectral.spectral_angles(pixels.T[None], references.T))[0].T
    assert spectral_angles(pixels, references) == pytest.approx(expected, abs=1e-3)


def test_right_and_obtuse_angles():
    pixels = np.array([[1, 0], [0, 1], [-1, 3.0]]).T
    found = spectral_angles(pixels, np.array([[1.0], [0.0]]))[0]
    assert found == pytest.approx([0, 90, 108.435], abs=0.03)


def test_mean_removed_angles_of_flat_spectra_are_defined():
    flat, sloping = np.full(500, 0.973), np.linspace(0.9, 1, 500)
    found = spectral_angles(np.c_[flat, sloping], np.c_[0.3 * flat, sloping], Measure.MEAN_REMOVED)
    assert found == pytest.approx(np.array([[0, 90], [90, 0]]), abs=0.01)


@pytest.mark.parametrize("measure", Measure)
def test_pixels_without_data_have_no_angle(measure):
    pixels = np.array([[0.9, np.nan, 0.8], [0, 0, 0], [-9999] * 3]).T
    assert np.isnan(spectral_angles(pixels, np.array([[0.9], [0.8], [0.95]]), measure)).all()


def test_abundance_is_the_inverse_angle_and_finite():
    assert abundance(np.array([0, 0.5, 4])) == pytest.approx([100, 2, 0.25], rel=1e-6)


@pytest.mark.parametrize("bands", [20, 100])
@pytest.mark.parametrize("noise", [0, 0.003, 0.01])
def test_noise_is_no_feature_and_hides_no_narrow_band(bands, noise):
    centres = np.linspace(8, 12, bands)
    flat = np.random.default_rng(0).normal(0, noise, (bands, 5000))
    dip = 0.2 * np.exp(-0.5 * ((centres[:, None] - 11.3) / 0.15) ** 2)
    assert FeatureTest(centres).is_featureless(flat).all()
    assert not FeatureTest(centres).is_featureless(flat - dip).any()


def test_a_product_is_right_and_leaves_the_threads_of_blas_as_they_were():
    left, right = np.random.default_rng(0).random((2, 300, 300), "f4")
    threads, set_threads = linear._thread_controls()
    usual = threads()
    set_threads(2)
    before = threads()
    assert linear.product(left[:20], right[:, ::2]) == pytest.approx(
        left[:20].astype(float) @ right[:, ::2], rel=1e-5
    )
    after = threads()
    set_threads(usual)
    assert after == before
