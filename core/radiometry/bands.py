"""A sensor's spectral bands, and averaging spectra over them."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..errors import InputError
from ..i18n import tr
from .planck import BandPlanck

FWHM_PER_SIGMA = 2.0 * np.sqrt(2.0 * np.log(2.0))
_GAUSSIAN_REACH = 1.7  # widths either side; 4 sigma
_NODES = 129  # samples of a response, for integrals over smooth spectra


@dataclass(frozen=True, eq=False)
class Response:
    """A tabulated relative response, linear between ascending wavelengths (µm)."""

    wavelength: np.ndarray
    value: np.ndarray

    @classmethod
    def flat_top(cls, centre: float, width: float, edge: float) -> Response:
        """A trapezoid `width` wide at half height, whose flanks each span `edge` (µm)."""
        outer, inner = (width + edge) / 2, (width - edge) / 2
        return cls(centre + np.array([-outer, -inner, inner, outer]), np.array([0.0, 1, 1, 0]))

    def centre_and_width(self) -> tuple[float, float]:
        """The centroid, and the full width at half maximum, in µm."""
        grid = np.linspace(self.wavelength[0], self.wavelength[-1], 20001)
        value = np.interp(grid, self.wavelength, self.value)
        strong = grid[value >= value.max() / 2]
        return float(grid @ value / value.sum()), float(strong[-1] - strong[0])


@dataclass(frozen=True, eq=False)
class Bands:
    """A sensor's bands, in the raster's order.

    Attributes:
        centres: In µm.
        widths: The full widths at half maximum, in µm.
        responses: Tabulated response curves, or None where the bands are Gaussian.
    """

    centres: np.ndarray
    widths: np.ndarray
    responses: tuple[Response, ...] | None = None

    def __post_init__(self) -> None:
        for name in ("centres", "widths"):
            values = np.atleast_1d(np.asarray(getattr(self, name), dtype=float))
            object.__setattr__(self, name, values)
        if self.widths.size == 1:
            object.__setattr__(self, "widths", np.full(self.centres.shape, self.widths[0]))
        usable = self.centres.shape == self.widths.shape and self.centres.size > 0
        if not (usable and np.all((self.widths > 0) & (self.widths < self.centres))):
            raise InputError(
                tr(
                    "Each band needs a centre, and a width above zero and below its centre. "
                    "Check the band widths and their unit."
                )
            )

    @classmethod
    def tabulated(cls, responses: Sequence[Response]) -> Bands:
        """Bands with measured response curves."""
        centres, widths = np.array([response.centre_and_width() for response in responses]).T
        return cls(centres, widths, tuple(responses))

    @classmethod
    def contiguous(cls, centres: np.ndarray) -> Bands:
        """Two or more bands of unknown width, each taken to be as wide as the local spacing."""
        distinct, position = np.unique(centres, return_inverse=True)
        gaps = np.diff(distinct)
        # The nearer neighbour, so that a gap where bands were removed widens nothing.
        return cls(centres, np.minimum(np.r_[gaps[0], gaps], np.r_[gaps, gaps[-1]])[position])

    def __len__(self) -> int:
        return len(self.centres)

    def select(self, which: np.ndarray) -> Bands:
        """The bands picked by an index array or a mask."""
        index = np.arange(len(self))[which]
        responses = self.responses and tuple(self.responses[i] for i in index)
        return Bands(self.centres[index], self.widths[index], responses)

    def moved(self, shift: np.ndarray | float, widening: float = 1.0) -> Bands:
        """The bands shifted by `shift` (µm), and widened about their centres by a factor."""
        centres = self.centres + shift
        responses = self.responses and tuple(
            Response(new + (curve.wavelength - old) * widening, curve.value)
            for curve, old, new in zip(self.responses, self.centres, centres)
        )
        return Bands(centres, self.widths * widening, responses)

    def nearest(self, wavelength: float) -> int:
        """Index of the band closest to `wavelength` (µm)."""
        return int(np.abs(self.centres - wavelength).argmin())

    def reach(self, band: int) -> tuple[float, float]:
        """The wavelengths (µm) outside which the band sees nothing."""
        if self.responses:
            wavelength = self.responses[band].wavelength
            return float(wavelength[0]), float(wavelength[-1])
        centre, half = self.centres[band], _GAUSSIAN_REACH * self.widths[band]
        return float(max(centre - half, 0.1 * centre)), float(centre + half)

    def response(self, band: int, wavelength: np.ndarray) -> np.ndarray:
        """The band's relative response at `wavelength` (µm)."""
        if self.responses:
            curve = self.responses[band]
            return np.interp(wavelength, curve.wavelength, curve.value, left=0, right=0)
        sigma = self.widths[band] / FWHM_PER_SIGMA
        return np.exp(-0.5 * ((wavelength - self.centres[band]) / sigma) ** 2)

    def coverage(self, shortest: float, longest: float) -> np.ndarray:
        """The share of each band's response that lies between two wavelengths (µm)."""
        wavelength, weights = self._quadrature
        return (weights * ((wavelength >= shortest) & (wavelength <= longest))).sum(axis=1)

    def convolve(self, wavelength: np.ndarray, spectra: np.ndarray) -> np.ndarray:
        """Average `spectra` (…, samples) over each band, giving (…, bands).

        `wavelength` (µm) ascends and need not be evenly spaced. A spectrum coarser than a band
        is interpolated. A band that overhangs the spectrum averages what it covers (see
        `coverage`); one that misses it is NaN.
        """
        spectra = np.asarray(spectra)
        result = np.full((*spectra.shape[:-1], len(self)), np.nan)
        spacing = np.gradient(wavelength)
        for band in range(len(self)):
            first, last = np.searchsorted(wavelength, self.reach(band))
            if last - first >= _NODES:
                weights = self.response(band, wavelength[first:last]) * spacing[first:last]
            else:
                first, last = max(first - 1, 0), min(last + 1, len(wavelength))
                weights = self._interpolating_weights(band, wavelength[first:last])
            if weights.sum() > 0:
                result[..., band] = spectra[..., first:last] @ (weights / weights.sum())
        return result

    def _interpolating_weights(self, band: int, samples: np.ndarray) -> np.ndarray:
        """Weights that integrate the straight lines between a few samples."""
        nodes, weights = (part[band] for part in self._quadrature)
        weights = weights * ((nodes >= samples[0]) & (nodes <= samples[-1]))
        position = np.interp(nodes, samples, np.arange(len(samples)))
        below = position.astype(np.int64)
        size, share = len(samples) + 1, position - below
        lower = np.bincount(below, weights * (1 - share), size)
        return (lower + np.bincount(below + 1, weights * share, size))[:-1]

    @cached_property
    def _quadrature(self) -> tuple[np.ndarray, np.ndarray]:
        """Nodes (µm) and weights that sum to one, each (bands, nodes)."""
        count = _NODES * 8 if self.responses else _NODES
        nodes = np.array([np.linspace(*self.reach(band), count) for band in range(len(self))])
        weights = np.array([self.response(band, row) for band, row in enumerate(nodes)])
        return nodes, weights / weights.sum(axis=1, keepdims=True)

    @cached_property
    def planck(self) -> BandPlanck:
        """Planck's law integrated over these bands."""
        return BandPlanck.fit(*self._quadrature)
