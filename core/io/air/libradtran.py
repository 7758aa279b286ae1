"""libRadtran's uvspec output, from two thermal runs that differ only in surface temperature.

The files have no header. They must be written with `output_user lambda zout edn eup uu` and
`output_process per_nm`, and what the ground emits in them proves that they were.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...atmosphere.imported import ModelRun
from ...atmosphere.spectra import Spectra
from ...errors import InputError
from ...i18n import tr
from ...radiometry.planck import brightness_temperature
from ..tables.table import Table

LAYOUT = "output_user lambda zout edn eup uu"
COLUMNS = 5  # at least; there is a radiance for each direction

_GROUND_TEMPERATURES = (200.0, 400.0)  # K; any other unit gives one far outside
_LEAST_DIFFERENCE = 0.05  # of the warmer ground's radiance


class _Level(NamedTuple):
    """Spectra at one height, in µm and W/(m² sr µm). The fluxes are divided by π."""

    wavelength: np.ndarray
    down: np.ndarray
    up: np.ndarray
    seen: np.ndarray


def read_libradtran(first: Table, second: Table | None, height: float | None = None) -> ModelRun:
    """The view down from `height` (m), which may be None if the files have just one.

    τ is the share of the two grounds' difference that arrives, and Lp is the rest of what arrives.
    """
    if second is None:
        raise InputError(
            tr(
                "One libRadtran run cannot separate transmittance from path radiance. Give a "
                "second (SECOND_FILE) that differs only in sur_temperature, such as 1 and 300 K."
            )
        )
    runs = sorted(map(_levels, (first, second)), key=lambda levels: levels[0].up.sum())
    height = _chosen_height(first.name, runs[0].keys() & runs[1].keys(), height)
    (cold, cold_aloft), (warm, warm_aloft) = ((levels[0], levels[height]) for levels in runs)
    wavelength = cold.wavelength
    same_grid = all(
        np.array_equal(v.wavelength, wavelength) for v in (warm, cold_aloft, warm_aloft)
    )
    if not same_grid or not np.allclose(cold.down, warm.down, rtol=0.1, atol=0.05):
        raise InputError(
            tr(
                "The two libRadtran runs have different wavelengths or air, or one is cut short. "
                "Change only sur_temperature between them."
            )
        )
    _check_ground(first.name, warm)
    if np.any(warm.seen - cold.seen < _LEAST_DIFFERENCE * warm.seen):
        raise InputError(
            tr("The two libRadtran runs have the same ground. Set sur_temperature to 1 and 300 K.")
        )
    transmittance = np.maximum((warm_aloft.seen - cold_aloft.seen) / (warm.seen - cold.seen), 0)
    path = cold_aloft.seen - transmittance * cold.seen
    spectra = Spectra(wavelength, transmittance, path, cold.down)
    return ModelRun(first.name, spectra, np.gradient(wavelength))


def _levels(table: Table) -> dict[float, _Level]:
    """By height in m. The last radiance is the one that looks down, since umu ascends."""
    nanometres, kilometres, down, up, seen = map(table.numbers, (0, 1, 2, 3, table.width - 1))
    heights = np.round(kilometres * 1e3, 3)
    distinct = np.unique(heights)
    if 0 not in distinct or 2 * len(distinct) > len(heights) or nanometres.min() < 2000:
        raise _wrong_layout(table.name)
    scaled = np.array([nanometres / 1e3, *(np.array([down / np.pi, up / np.pi, seen]) * 1e3)])
    levels = {}
    for height in distinct:
        rows = np.flatnonzero(heights == height)
        levels[float(height)] = _Level(
            *scaled[:, rows[np.unique(nanometres[rows], return_index=True)[1]]]
        )
    return levels


def _chosen_height(name: str, found: set[float], wanted: float | None) -> float:
    aloft = sorted(found - {0})
    if not aloft:
        raise _wrong_layout(name)
    matching = [height for height in aloft if wanted is None or abs(height - wanted) <= 0.5]
    if len(matching) != 1:
        raise InputError(
            tr(
                "The libRadtran runs are for heights of {heights} m. Give one of these (HEIGHT), "
                "or run them again with the sensor's height in zout."
            ).format(heights=", ".join(f"{height:g}" for height in aloft[:20]))
        )
    return matching[0]


def _check_ground(name: str, ground: _Level) -> None:
    """A diffuse ground's radiance is its flux over π, and shows an earthly temperature."""
    kelvin = brightness_temperature(ground.wavelength, ground.seen)
    is_earthly = (kelvin > _GROUND_TEMPERATURES[0]) & (kelvin < _GROUND_TEMPERATURES[1])
    if (
        len(kelvin) < 2
        or not is_earthly.all()
        or not np.allclose(ground.seen, ground.up, rtol=0.05)
    ):
        raise _wrong_layout(name)


def _wrong_layout(name: str) -> InputError:
    return InputError(
        tr(
            "{name} does not have the libRadtran columns or units that are needed. Run uvspec "
            "with: {settings}"
        ).format(
            name=name, settings=f"source thermal; zout 0 …; umu 1; output_process per_nm; {LAYOUT}"
        )
    )
