"""A camera's drift from where its frames overlap, with all that stays uncertain.

Overlaps cannot tell a tilt across every frame from a slope on the ground, if the offsets are free
to make up for it. Their course in time can: a slope makes the readings rise and fall with the
turns. So the overlaps are fitted together with `Wander`, and with a weak prior on the ground's
plane. The unknowns are the frames' terms in the order flown, the levels, and the vignette.
"""

from __future__ import annotations

import itertools
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from ..feedback import LOGGING, Feedback
from ..linear import product
from ..robust import robust_sigma
from .camera import Cameras, Lens, reach
from .envelope import Factor, narrow_order
from .frame_errors import Drift, frame_shapes, vignette_basis, vignette_shapes
from .tracks import Tracks, sums
from .wander import TERMS, Wander, timeline

SLOPE_SD = 0.03  # K/m, of the ground in each direction
_READINGS_A_FRAME = 10  # independent ones; neighbouring readings share their errors
_LEAST_SCATTER = 0.2  # K, of a reading
_MANY_VIEWS = 40  # of one place; more add nothing
_LOOSE = np.array([10.0] + [0.3] * (TERMS - 1))  # K, of each frame's terms in the first round
_WEIGHTED_ROUNDS, _ROUNDS = 3, 7


class _Design:
    """How the unknowns of the frames and of the vignette add up to some readings."""

    def __init__(self, lens: Lens, readings: Tracks, ranks: np.ndarray) -> None:
        self.readings, self.frames, self.count = readings, ranks[readings.frames], len(ranks)
        self.own = np.column_stack(frame_shapes(lens, *readings.pixels.T))
        self.fixed = vignette_shapes(lens, readings.pixels)

    def at(self, unknowns: np.ndarray) -> np.ndarray:
        """What the camera adds to each reading."""
        terms = unknowns[: TERMS * self.count].reshape(-1, TERMS)[self.frames]
        return np.sum(self.own * terms, axis=1) + self.fixed @ unknowns[-self.fixed.shape[1] :]

    def by_point(self, weights: np.ndarray, points: int) -> tuple[Any, np.ndarray]:
        """Each point's weighted sum of its rows: the frames' part (sparse) and the vignette's."""
        from scipy import sparse

        order = np.argsort(self.readings.points, kind="stable")
        starts = np.searchsorted(self.readings.points[order], np.arange(points + 1))
        blocks = (self.own * weights[:, None])[order, None], self.frames[order], starts
        own = sparse.bsr_matrix(blocks, (points, TERMS * self.count))
        return own, sums(self.readings.points, self.fixed * weights[:, None], points)


class _Overlaps:
    """The normal equations of weighted readings. The ground drops out as each point's mean."""

    def __init__(self, design: _Design, values: np.ndarray, weights: np.ndarray) -> None:
        from scipy import sparse

        self.design, self.values, self.weights = design, values, weights
        points, count = design.readings.points, design.count
        self.totals = np.bincount(points, weights)
        roots = design.by_point(weights / np.sqrt(self.totals)[points], len(self.totals))[0]
        weighted, fixed = design.own * weights[:, None], self.centred(design.fixed)
        alone = np.stack(
            [sums(design.frames, weighted * s[:, None], count) for s in design.own.T], 1
        )
        alone = sparse.bsr_matrix((alone, np.arange(count), np.arange(count + 1)))
        self.frames = (alone - roots.T @ roots).tocsr()
        both = np.column_stack([fixed, self.centred(values[:, None])])
        mixed = np.stack([sums(design.frames, both * s[:, None], count) for s in weighted.T], 1)
        self.mixed = mixed.reshape(TERMS * count, -1)
        self.fixed = product(fixed.T * weights, both, float)

    def means(self, values: np.ndarray) -> np.ndarray:
        """(points, n) of `values` (readings, n)."""
        points = self.design.readings.points
        return sums(points, values * self.weights[:, None], len(self.totals)) / self.totals[:, None]

    def centred(self, values: np.ndarray) -> np.ndarray:
        """`values` (readings, n) less their point's mean."""
        return values - self.means(values)[self.design.readings.points]

    def solved(
        self, prior: Any, places: np.ndarray, feedback: Feedback
    ) -> tuple[Factor, np.ndarray]:
        """The factor and the unknowns, with the `prior` precision of all but the vignette."""
        from scipy import sparse

        own, size = self.frames.shape[0], prior.shape[0]
        mixed = np.pad(self.mixed, ((0, size - own), (0, 0)))
        border = sparse.csr_matrix(mixed[:, :-1])
        corner = sparse.csr_matrix(self.fixed[:, :-1] + np.eye(len(self.fixed)))
        matrix = sparse.bmat([[prior, border], [border.T, corner]], "csr")
        # The frames' part is by far the largest, so it is padded without a copy.
        starts = np.pad(self.frames.indptr, (0, matrix.shape[0] - own), "edge")
        matrix += sparse.csr_matrix((self.frames.data, self.frames.indices, starts), matrix.shape)
        nodes = narrow_order(matrix[:own:TERMS][:, :own:TERMS] != 0, places)
        order = np.r_[(TERMS * nodes[:, None] + np.arange(TERMS)).ravel(), own : matrix.shape[0]]
        factor = Factor(matrix, order, feedback)
        right = np.r_[mixed[:, -1], self.fixed[:, -1]]
        return factor, factor.colour(factor.whiten(right[:, None]))[:, 0]

    def reweighted(self, unknowns: np.ndarray) -> tuple[np.ndarray, float]:
        """Cauchy's weights for the misfit of `unknowns`, and its scatter in K."""
        errors = self.centred((self.values - self.design.at(unknowns))[:, None])[:, 0]
        weights = 1 / (1 + (errors / (3.5 * np.median(np.abs(errors)) + 0.01)) ** 2)
        return weights, robust_sigma(errors).item()


class Slope(NamedTuple):
    """The plane that most of the corrected ground lies in: `value` in K/m, east and north.

    `kept` (2, 2) takes a true slope to the one in the map.
    """

    value: np.ndarray
    covariance: np.ndarray
    kept: np.ndarray


@dataclass(frozen=True, eq=False)
class DriftFit:
    """The most likely `unknowns`, and their posterior.

    `order` lists the frames as flown. `scatter` (K) is what the fit leaves of a reading.
    """

    lens: Lens
    order: np.ndarray
    wander: Wander
    unknowns: np.ndarray
    scatter: float
    _factor: Factor
    _known: tuple[np.ndarray, np.ndarray] | None = None  # white directions that a prior shrinks
    slope: Slope = Slope(np.zeros(2), np.zeros((2, 2)), np.eye(2))

    @cached_property
    def drift(self) -> Drift:
        """With offsets that average to zero, but for what odd frames add to theirs."""
        terms = self.unknowns[: TERMS * len(self.order)].reshape(-1, TERMS)
        basis = vignette_basis(self.lens)[0]
        level = (terms[:, 0].sum() - self.excess.sum()) / len(terms)
        terms = terms[np.argsort(self.order)]
        vignette = basis @ self.unknowns[-len(basis) :]
        return Drift(terms[:, 0] - level, vignette, self.lens, wander=terms[:, 1:])

    @property
    def excess(self) -> np.ndarray:
        """What each of the odd frames reads more than the frames around it suggest, in K."""
        end = len(self.unknowns) - len(vignette_basis(self.lens)[0])
        return self.unknowns[end - len(self.wander.odd) : end]

    def effect(self, readings: Tracks, weights: np.ndarray, points: int) -> Any:
        """The sparse matrix from the unknowns to each point's weighted sum of its readings."""
        from scipy import sparse

        own, fixed = _Design(self.lens, readings, np.argsort(self.order)).by_point(weights, points)
        levels = sparse.csr_matrix((points, len(self.unknowns) - own.shape[1] - fixed.shape[1]))
        return sparse.hstack([own.tocsr(), levels, sparse.csr_matrix(fixed)], "csr")

    def errors(self, white: np.ndarray) -> np.ndarray:
        """Errors of the unknowns that the posterior allows, for `white` noise (unknowns, n)."""
        return self._factor.colour(self._shrunk(white))

    def causes(self, functions: np.ndarray) -> np.ndarray:
        """The transpose of `errors`: how linear `functions` (unknowns, n) depend on the noise."""
        return self._shrunk(self._factor.whiten(functions))

    def _shrunk(self, white: np.ndarray) -> np.ndarray:
        if self._known is None:
            return white
        directions, shares = self._known
        return white - directions @ ((1 - shares)[:, None] * (directions.T @ white))


def solve_drift(
    cameras: Cameras,
    times: np.ndarray,
    readings: Tracks,
    values: np.ndarray,
    pixel: float,
    feedback: Feedback = LOGGING,
) -> DriftFit:
    """Fit `values` (K), read where `readings` says in frames taken at `times` (s, or NaN).

    `pixel` is in metres on the ground.
    """
    from scipy import sparse

    order, seconds = timeline(times, cameras.positions[:, :2])
    design = _Design(cameras.lens, readings, np.argsort(order))
    places = cameras.positions[order, :2]
    wander = Wander(seconds, places, cameras.rotations[order, :2, :2])
    worth = _READINGS_A_FRAME * len(cameras) * min(_MANY_VIEWS / readings.lengths.mean(), 1)
    weights, scatter = np.ones(len(readings)), 0.0
    prior = sparse.diags(np.tile(_LOOSE**-2.0, len(cameras)), format="csr")
    for done in itertools.count():
        if done < _WEIGHTED_ROUNDS:
            weights *= worth / weights.sum() / max(scatter, _LEAST_SCATTER) ** 2
            overlaps = _Overlaps(design, values, weights)
        part = feedback.part(done / _ROUNDS, (done + 1) / _ROUNDS)
        factor, unknowns = overlaps.solved(prior, places, part)
        weights, scatter = overlaps.reweighted(unknowns)
        if done == 0:
            found = wander.with_odd(unknowns[: prior.shape[0] : TERMS])
        else:
            found = wander.with_jumps(unknowns[: prior.shape[0]])
        if done + 1 == _ROUNDS or (done + 1 >= _WEIGHTED_ROUNDS and found.jumps == wander.jumps):
            fit = DriftFit(cameras.lens, order, wander, unknowns, scatter, factor)
            break
        wander, prior = found, found.precision()
        del factor  # so that two are never held
    return _with_ground_prior(fit, overlaps, _ground_places(cameras, readings, pixel))


def _ground_places(cameras: Cameras, readings: Tracks, pixel: float) -> np.ndarray:
    """About where each point lies (points, 2), from the flight's middle."""
    first = np.unique(readings.points, return_index=True)[1]
    origins, rays = cameras.sights(readings.frames[first], readings.pixels[first])
    places = origins[:, :2] + pixel * cameras.lens.focal * reach(rays)
    return places - places.mean(axis=0)


def _with_ground_prior(fit: DriftFit, overlaps: _Overlaps, places: np.ndarray) -> DriftFit:
    """`fit`, given that the plane which most of the ground lies in is about level."""
    design = overlaps.design
    ground = overlaps.means((overlaps.values - design.at(fit.unknowns))[:, None])[:, 0]
    plane, weights = np.column_stack([np.ones(len(places)), places]), np.ones(len(places))
    for _ in range(10):
        fitting = np.linalg.pinv(plane.T * weights @ plane) @ (plane.T * weights)
        errors = np.abs(ground - plane @ (fitting @ ground))
        weights = 1 / (1 + (errors / (3.5 * np.median(errors) + 0.01)) ** 2)
    shares = overlaps.weights / overlaps.totals[design.readings.points]
    effect = fit.effect(design.readings, shares, len(places))
    directions, sds, axes = np.linalg.svd(fit.causes(effect.T @ fitting[1:].T), False)
    slopes = axes @ fitting[1:] @ ground
    # A slope that is too steep to be the camera's doing is the ground's, as at a shore.
    prior = np.maximum(SLOPE_SD**2, (slopes / 2) ** 2 - sds**2)
    kept = prior / (prior + sds**2)
    step = fit.errors((directions @ (slopes * sds / (prior + sds**2)))[:, None])[:, 0]
    slope = Slope(axes.T @ (kept * slopes), axes.T * (kept * sds**2) @ axes, axes.T * kept @ axes)
    known = directions, np.sqrt(kept)
    return replace(fit, unknowns=fit.unknowns + step, _known=known, slope=slope)


def fit_drift(
    cameras: Cameras,
    readings: Tracks,
    values: np.ndarray,
    pixel: float,
    feedback: Feedback = LOGGING,
) -> Drift:
    """The drift alone that `solve_drift` finds, for frames without times."""
    times = np.full(len(cameras), np.nan)
    return solve_drift(cameras, times, readings, values, pixel, feedback).drift


def disagreement(readings: Tracks, values: np.ndarray) -> float:
    """The median difference (K) between any two frames' readings of one point."""
    order = np.argsort(readings.points, kind="stable")
    points, values = readings.points[order], values[order]
    differences = [
        np.abs(values[step:] - values[:-step])[points[step:] == points[:-step]]
        for step in range(1, min(readings.lengths.max(), 100))
    ]
    return float(np.median(np.concatenate(differences)))
