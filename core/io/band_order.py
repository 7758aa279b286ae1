"""Whether a cube that states no wavelengths runs from the longest to the shortest."""

from __future__ import annotations

import numpy as np

from ..atmosphere.conditions import Conditions
from ..atmosphere.spectra import Spectra
from ..atmosphere.transfer import AirColumn
from ..feedback import Feedback
from ..i18n import tr
from ..linear import product
from ..radiometry.bands import Bands
from .air.absorption import absorption_table, climates
from .libraries.prior import emissivity_prior
from .units import RadianceUnit

_FEWEST_BANDS = 16
_GROUPS = 8  # of pixels, from cold to warm, whose means are judged
_NOISE = 0.002  # of the radiance
_CLEARLY_BETTER = 0.8  # the share of the misfit that may be left


def check_order(
    name: str, bands: Bands, unit: RadianceUnit, spectra: np.ndarray, feedback: Feedback
) -> None:
    """Warn if `spectra` (bands, pixels) in `unit` fit usual ground and air better turned round."""
    if misfit_ratio(bands, unit, spectra) < _CLEARLY_BETTER:
        message = tr(
            "The bands of {name} seem to be in descending order of wavelength, but the sensor's "
            "are taken as ascending. If so, reverse the bands, or give their wavelengths in the "
            "order of the cube (BAND_TABLE)."
        )
        feedback.warn(message.format(name=name))


def misfit_ratio(bands: Bands, unit: RadianceUnit, spectra: np.ndarray) -> float:
    """The misfit of the reversed spectra over that of those given; 1 if it cannot be told.

    The logarithm of a spectrum is taken as Planck's law plus a surface of the emissivity prior,
    with any temperature and any amount of the lines of the path and of the sky.
    """
    spectra = spectra[:, np.all(spectra > 0, axis=0)]
    if len(bands) < _FEWEST_BANDS or not spectra.size:
        return 1.0
    ranked = spectra[:, np.argsort(spectra.sum(axis=0))]
    groups = np.array_split(ranked, min(_GROUPS, ranked.shape[1]), axis=1)
    logs = np.log([group.mean(axis=1) for group in groups]).T
    air = Conditions(height=1000.0)
    column = AirColumn(air.profile(climates()[air.climate]), absorption_table(), [air.height])
    table = Spectra.of(column, air).for_bands(bands)
    cold, planck = bands.planck.radiance(np.array([270.0, 300.0])).T
    lines = (1 - table.transmittance, 1 - table.transmittance**3, table.downwelling / planck)
    free = np.array([np.log(planck / cold), *(0.3 * one for one in lines)])
    shared = product(free.T, free, float) + _NOISE**2 * np.eye(len(bands))
    prior, misfits = emissivity_prior().for_bands(bands), []
    both = np.hstack([logs, logs[::-1]]) + np.log(unit.gain(bands.centres) / planck)[:, None]
    for mean, covariance in zip(prior.means, prior.covariances):
        left, spread = both - np.log(mean)[:, None], covariance + shared
        size = np.linalg.slogdet(spread / _NOISE**2)[1]
        misfits.append((left * np.linalg.solve(spread, left)).sum(axis=0) + size)
    forward, backward = np.min(misfits, axis=0).reshape(2, -1).sum(axis=1)
    return float(backward / forward)
