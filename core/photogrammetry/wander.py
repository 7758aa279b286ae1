"""How an uncooled camera's errors go in time: the prior that tells them from the ground.

Each frame has eight terms: an offset, two tilts, a bowl, two saddles, and a bend in each tilt.
Each term is the sum of a smooth process (Matérn 3/2), a rough one (exponential), white noise, and
a level that changes when the shutter closes or the battery is changed. Parts of them follow the
direction of flight. All sizes are in K, for lengths in units of the distance to the frame's corner.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np

from ..robust import robust_sigma

TERMS = 8
PAUSE = 90.0  # s without a frame, after which the camera may have been off

_SMOOTH_TIME, _ROUGH_TIME = 30.0, 100.0  # s
_SMOOTH = np.array([2.0, 0.7, 0.7, 0.6, 0.4, 0.4, 0.7, 0.7])
_ROUGH = np.array([0.5, 0.15, 0.15, 0.15, 0.1, 0.1, 0.15, 0.15])
_WHITE = np.array([0.02, 0.02, 0.02, 0.02, 0.003, 0.003, 0.003, 0.003])
_LEVEL = np.array([2.0, 0.5, 0.5, 0.5, 0.1, 0.1, 0.1, 0.1])
_RESTART = 5.0  # K, of the offset after a pause
_CREEP = 3.0  # K, from one shutter event to the next
_FREE = 100.0  # K, of an odd frame's offset
_VIEW = 0.3  # of a tilt that keeps its compass direction, as the sun's does
_WIND, _WIND_LAG = np.array([1.0, 0.4, 0.4, 0.4]), 20.0  # of the first four terms, and s
_LAGS = np.array([0.7, 1.5, 3.0, 5.0, 7.0, 11.0])  # s; the earlier frames that predict one
_JUMP = 3.5  # sigmas
_USUAL_INTERVAL = 2.0  # s
_STEADY = 0.6  # of the usual step, by which the next one along a strip may differ
_ODD_SIGMAS, _ODD = 4.0, (6.0, 9.0)  # robust sigmas from the frames around, held between these K
_AROUND = 20  # frames on each side


def timeline(times: np.ndarray, places: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The order flown, and each frame's seconds in that order.

    Where `times` are NaN or all alike, frames along a strip follow closely, and turns are slow.
    """
    known = times[np.isfinite(times)]
    if len(np.unique(known)) < 2:
        times = np.full(len(times), np.nan)
    order = np.argsort(times, kind="stable")
    gaps, steps = np.diff(times[order]), np.diff(places[order], axis=0) @ (1, 1j)
    like = np.abs(np.diff(steps)) <= _STEADY * np.median(np.abs(steps))
    guessed = np.where(np.r_[like, False] | np.r_[False, like], _USUAL_INTERVAL, _SMOOTH_TIME)
    return order, np.r_[0, np.cumsum(np.where(np.isnan(gaps), guessed, gaps))]


@dataclass(frozen=True, eq=False)
class Wander:
    """The prior of frames taken at `seconds`, ascending, and at `places` (frames, 2).

    `compass` (frames, 2, 2) has east and north as columns, in each frame's right and down. `jumps`
    are the first frames after a shutter event, and `odd` those whose offset is free.
    The unknowns are each frame's terms, and then the `levels`.
    """

    seconds: np.ndarray
    places: np.ndarray
    compass: np.ndarray
    jumps: tuple[int, ...] = ()
    odd: tuple[int, ...] = ()

    @cached_property
    def batteries(self) -> np.ndarray:
        """Each frame's number of pauses before it."""
        return np.r_[0, np.cumsum(np.diff(self.seconds) > PAUSE)].astype(np.int64)

    @cached_property
    def whitener(self) -> Any:
        """R, for which R · terms is white noise of unit size, once the levels are taken off.

        Each frame is predicted from a few before it (Vecchia 1988), which keeps R sparse.
        """
        from scipy import sparse

        count, own = len(self.seconds), np.arange(len(self.seconds))
        earlier = np.searchsorted(self.seconds, self.seconds[:, None] - _LAGS, "right") - 1
        used = np.column_stack([own, own - 1, own - 2, earlier])
        used = -np.sort(-used, axis=1)
        is_new = np.column_stack([np.ones(count, bool), np.diff(used, axis=1) < 0])
        is_used = is_new & (used >= 0) & (self.batteries[used.clip(0)] == self.batteries[:, None])
        used = np.where(is_used, used, own[:, None])
        apart = np.abs(self.seconds[used][:, :, None] - self.seconds[used][:, None])
        near, same = np.sqrt(3) * apart / _SMOOTH_TIME, np.eye(used.shape[1])
        both = is_used[:, :, None] & is_used[:, None]
        smooth, rough = (1 + near) * np.exp(-near) * both, np.exp(-apart / _ROUGH_TIME) * both
        parts = []
        for term, (s, q, w) in enumerate(zip(_SMOOTH, _ROUGH, _WHITE)):
            row = np.linalg.inv(s * s * smooth + q * q * rough + w * w * same)[:, 0]
            row = row / np.sqrt(row[:, :1])
            parts.append(
                (row[is_used], TERMS * np.nonzero(is_used)[0] + term, TERMS * used[is_used] + term)
            )
        values, rows, columns = map(np.concatenate, zip(*parts))
        return sparse.csr_matrix((values, (rows, columns)), (TERMS * count,) * 2)

    @cached_property
    def levels(self) -> tuple[Any, np.ndarray]:
        """What each level adds to the frames' terms (sparse), and its standard deviation.

        They are those of the stretches between jumps, the batteries, the creep, the wind,
        the view and the odd frames.
        """
        from scipy import sparse

        count, own = len(self.seconds), np.arange(len(self.seconds))
        starts = np.isin(own, self.jumps) | (np.diff(self.batteries, prepend=0) > 0)
        stretches, batteries = (
            sparse.csr_matrix((np.ones(count), (own, groups)))
            for groups in (np.cumsum(starts), self.batteries)
        )
        offset, view = np.eye(TERMS)[:, :1], np.zeros((count, TERMS, 2))
        view[:, 1:3] = self.compass
        # What the shutter takes back each time has crept in since the last, and is no slope.
        middles = stretches.T @ self.seconds / (stretches.T @ np.ones(count))
        creep = self.seconds - stretches @ middles
        creep *= bool(self.jumps) / max(np.ptp(creep), 1.0)
        parts: list[tuple[Any, Any]] = [
            (sparse.kron(stretches, sparse.identity(TERMS)), _LEVEL),
            (sparse.kron(batteries, sparse.csr_matrix(offset)), [_RESTART]),
            (sparse.csr_matrix(np.kron(creep[:, None], offset)), [_CREEP]),
            (sparse.csr_matrix(np.kron(self._course(), np.eye(TERMS, len(_WIND)))), _WIND),
            (sparse.csr_matrix(view.reshape(-1, 2)), [_VIEW]),
            (
                sparse.identity(TERMS * count, format="csc")[:, [TERMS * f for f in self.odd]],
                [_FREE],
            ),
        ]
        sds = [np.resize(sd, adds.shape[1]) for adds, sd in parts]
        return sparse.hstack([adds for adds, _ in parts], "csr"), np.concatenate(sds)

    def _course(self) -> np.ndarray:
        """The direction of flight (frames, 2), as late as the housing follows the air on it."""
        course = np.gradient(self.places, axis=0)
        course /= np.maximum(np.hypot(*course.T), 1e-3)[:, None]
        for frame, kept in enumerate(np.exp(-np.diff(self.seconds) / _WIND_LAG), 1):
            course[frame] += kept * (course[frame - 1] - course[frame])
        return course

    def precision(self) -> Any:
        """The unknowns' inverse covariance (sparse)."""
        from scipy import sparse

        adds, sds = self.levels
        white = sparse.hstack([self.whitener, -self.whitener @ adds], "csr")
        return white.T @ white + sparse.diags(np.r_[np.zeros(adds.shape[0]), sds**-2.0])

    def with_odd(self, offsets: np.ndarray) -> Wander:
        """With the frames whose `offsets` (K) lie far from those around them."""
        odd = []
        for frame, offset in enumerate(offsets):
            is_peer = self.batteries == self.batteries[frame]
            peers = np.flatnonzero(is_peer | (is_peer.sum() < 3))
            around = offsets[peers[np.argsort(np.abs(peers - frame))[: 2 * _AROUND + 1]]]
            usual = np.median(around)
            if abs(offset - usual) > np.clip(_ODD_SIGMAS * robust_sigma(around - usual), *_ODD):
                odd.append(frame)
        return replace(self, odd=tuple(odd))

    def with_jumps(self, unknowns: np.ndarray) -> Wander:
        """With a jump wherever a step explains the fitted `unknowns` far better than wandering."""
        from scipy import sparse

        adds = self.levels[0]
        rest = unknowns[: adds.shape[0]] - adds @ unknowns[adds.shape[0] :]
        precision = self.whitener.T @ self.whitener

        def onwards(values: np.ndarray) -> np.ndarray:
            return np.cumsum(np.reshape(values, (-1, TERMS))[::-1], axis=0)[::-1]

        # hᵀ·K⁻¹·h for the step h at each frame; and below, hᵀ·K⁻¹·a.
        sizes = onwards(2 * sparse.triu(precision) @ np.ones(len(rest)) - precision.diagonal())
        is_open = (np.diff(self.batteries, prepend=-1) == 0) & ~np.isin(
            np.arange(len(sizes)), self.jumps
        )
        jumps = list(self.jumps)
        while is_open.any():
            steps = onwards(precision @ rest) / sizes
            gains = np.sum(steps**2 * sizes, axis=1) * is_open
            frame = int(gains.argmax())
            if gains[frame] < _JUMP**2 + TERMS - 1:
                break
            jumps.append(frame)
            is_open[frame] = False
            rest.reshape(-1, TERMS)[frame:] -= steps[frame]
        return replace(self, jumps=tuple(sorted(jumps)))
