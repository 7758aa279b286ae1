"""Finds the offset of each detector element of a push-broom sensor: one for each band and column.

A stripe is narrow and stays the same along the whole flight line, which the ground does not. So
the line is cut into stretches, and each column's mean is compared with its neighbours' in all of
them. The scene varies mostly along a few spectral directions. These are judged apart from the rest
of the spectrum, where a far fainter stripe can be seen.
"""

from __future__ import annotations

import numpy as np

from ..linear import product
from ..robust import robust_sigma
from .fixed_pattern import FAINTEST, across, fixed_pattern, pattern_variance, with_lasting_ground

FEWEST_ROWS, FEWEST_COLUMNS = 16, 9

_STRETCHES = 8
_NARROW = 5  # columns in a running median, which passes stripes of up to two
_SIGNIFICANT = 6.0  # standard errors
_REACH = 4.0  # sigmas of a pattern's offsets
_STRONGEST = 0.1  # of the radiance, in all bands together; a line with more is on the ground
_MOST_DIRECTIONS = 12
_ROUNDS = 4


def find_stripes(radiance: np.ndarray) -> np.ndarray:
    """Offsets (bands, columns), zero where none is proved, from rows spread along the line.

    `radiance` is (bands, rows, columns), with NaN for pixels without data.
    """
    profiles, is_covered = _profiles(radiance)
    offsets = np.zeros((len(radiance), radiance.shape[2]))
    if is_covered.sum() < FEWEST_COLUMNS:
        return offsets
    directions = scene_directions(radiance - profiles.mean(axis=1, keepdims=True))
    profiles = profiles[..., is_covered]
    found = np.zeros_like(profiles[:, 0])
    for _ in range(_ROUNDS):
        lone = _lone(across(directions, profiles - found[:, None]))
        if not lone.any():
            break
        # One element's stripe casts a faint shadow on the other bands, so the strongest go first.
        found += np.where(np.abs(lone) > 0.3 * np.abs(lone).max(axis=0), lone, 0)
    if variance := pattern_variance(directions, profiles - found[:, None]):
        directions = with_lasting_ground(directions, profiles - found[:, None], variance)
    scores = product(directions.T, radiance.reshape(len(radiance), -1))
    scores = scores.reshape(-1, *radiance.shape[1:])[..., is_covered]
    edged = _median_profiles(scores - (directions.T @ found)[:, None])
    lone = _lone(edged)
    if variance:
        rest = profiles - (found + directions @ lone)[:, None]
        found += fixed_pattern(directions, rest, edged - lone[:, None], variance)
    found += directions @ lone
    found[:, np.abs(np.median(found, axis=0)) > _STRONGEST * np.median(profiles)] = 0
    offsets[:, is_covered] = found * np.any(np.abs(found) > FAINTEST, axis=0)
    return offsets


def _profiles(radiance: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Each stretch's column means (bands, stretches, columns), and the columns that have enough."""
    profiles, covered = [], []
    for stretch in np.array_split(radiance, _STRETCHES, axis=1):
        counts = np.isfinite(stretch[0]).sum(axis=0)
        known = np.flatnonzero(counts)
        if known.size:
            means = np.nansum(stretch[..., known], axis=1, dtype=float) / counts[known]
            profiles.append([np.interp(np.arange(len(counts)), known, band) for band in means])
            covered.append(counts > 0)
    return np.stack(profiles, axis=1), np.sum(covered, axis=0) >= _STRETCHES - 2


def _median_profiles(values: np.ndarray) -> np.ndarray:
    """Profiles from the median step between columns, which targets and edges hardly move."""
    steps = np.diff(values, prepend=values[..., :1])
    medians = [column_medians(stretch) for stretch in np.array_split(steps, _STRETCHES, axis=1)]
    return np.nan_to_num(np.concatenate(medians, axis=1)).cumsum(axis=2)


def column_medians(values: np.ndarray) -> np.ndarray:
    """Over the rows of (bands, rows, columns), without NaN. Sorting is faster than nanmedian."""
    counts, ordered = np.isfinite(values).sum(axis=1, keepdims=True), np.sort(values, axis=1)
    low, high = (np.take_along_axis(ordered, at, 1) for at in ((counts - 1) // 2, counts // 2))
    return (low + high) / 2


def scene_directions(variation: np.ndarray) -> np.ndarray:
    """The main spectral directions (bands, directions) of what changes along the columns."""
    spectra = variation[:, np.isfinite(variation[0])]
    count = int(np.clip(len(spectra) // 4, 1, _MOST_DIRECTIONS))
    return np.linalg.eigh(product(spectra, spectra.T, float))[1][:, -count:]


def _lone(profiles: np.ndarray) -> np.ndarray:
    """The stripes (signals, columns) that stand out in `profiles` (signals, stretches, columns)."""
    steps = np.diff(profiles)
    slopes = _running_median(steps, 2 * _NARROW - 1)
    level = np.insert(steps - slopes, 0, 0, axis=2).cumsum(axis=2)
    details = level - _running_median(level, _NARROW)
    detail = np.median(details, axis=1)
    error = details.std(axis=1, ddof=1) / np.sqrt(profiles.shape[1])
    error = np.maximum(error, 1.25 * np.median(error, axis=1, keepdims=True))
    rough = _roughness(profiles.mean(axis=1))
    # A steep slope is not taken out exactly, least of all where it can be seen from one side only.
    doubt = np.pad(np.abs(slopes.mean(axis=1)), [(0, 0), (1, 0)], mode="edge") / 2
    doubt[:, [0, 1, -2, -1]] *= 8
    is_lone = np.abs(detail) > np.maximum(_SIGNIFICANT * error, _REACH * rough) + doubt + FAINTEST
    return np.where(is_lone, detail, 0)


def _roughness(profile: np.ndarray) -> np.ndarray:
    """One sigma of uncorrelated offsets.

    First differences see the least of edges, and fourth differences the least of slopes.
    """
    first, fourth = (robust_sigma(np.diff(profile, order)) for order in (1, 4))
    return np.minimum(first / np.sqrt(2), fourth / np.sqrt(70))


def _running_median(values: np.ndarray, size: int) -> np.ndarray:
    """Along the last axis. Unlike a mean, it keeps an edge."""
    from scipy.ndimage import median_filter  # here, to keep SciPy out of QGIS's start-up

    return median_filter(values, (1,) * (values.ndim - 1) + (size,), mode="mirror")
