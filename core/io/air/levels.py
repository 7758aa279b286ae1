"""A profile as a file holds it, which is what each format's reader returns."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np

from ...atmosphere import humidity
from ...errors import InputError
from ...i18n import tr
from .quantities import Kind
from .site import Place

MAX_LEVELS = 100_000

Formula = Callable[[np.ndarray, np.ndarray, np.ndarray], np.ndarray]
# Each measure of humidity, the most direct first: its possible values, and its vapour pressure
# (hPa) from its value, the pressure and the temperature.
MEASURES: dict[Kind, tuple[float, float, Formula]] = {
    Kind.MOLE_FRACTION: (0, 0.08, lambda x, p, _: x * p),
    Kind.SPECIFIC_HUMIDITY: (-1e-4, 0.05, lambda q, p, _: humidity.of_mixing_ratio(q / (1 - q), p)),
    Kind.MIXING_RATIO: (-1e-4, 0.05, lambda w, p, _: humidity.of_mixing_ratio(w, p)),
    Kind.VAPOUR_PRESSURE: (0, 80, lambda e, _, __: e),
    Kind.VAPOUR_DENSITY: (0, 0.06, lambda density, _, t: humidity.of_density(density, t)),
    Kind.HUMIDITY: (0, 110, lambda r, _, t: r / 100 * humidity.over_water(t)),
    Kind.MODEL_HUMIDITY: (-15, 200, lambda r, _, t: r / 100 * humidity.over_water_or_ice(t)),
    Kind.ECMWF_HUMIDITY: (-15, 200, lambda r, _, t: r / 100 * humidity.over_mixed_phase(t)),
    Kind.DEW_POINT: (143, 318, lambda dew, _, __: humidity.over_water(dew)),
    Kind.DEW_POINT_DEPRESSION: (-1, 100, lambda below, _, t: humidity.over_water(t - below)),
    Kind.FROST_POINT: (143, 318, lambda frost, _, __: humidity.over_ice_or_dew(frost)),
}
OVER_ICE = (Kind.MODEL_HUMIDITY, Kind.ECMWF_HUMIDITY)
# What a weather model gives at 2 m, and the same quantity aloft.
SCREEN = {
    Kind.SCREEN_TEMPERATURE: Kind.TEMPERATURE,
    Kind.SCREEN_SPECIFIC_HUMIDITY: Kind.SPECIFIC_HUMIDITY,
    Kind.SCREEN_HUMIDITY: Kind.HUMIDITY,
    Kind.SCREEN_DEW_POINT: Kind.DEW_POINT,
}


@dataclass(frozen=True, eq=False)
class Levels:
    """Columns of one length in the units of `Kind`, in any order, with NaN for what is missing.

    `lines` are the levels' places in a text file. `unstated` names the columns whose unit the file
    does not state. A weather model's levels go on under the ground.
    """

    name: str
    columns: dict[Kind, np.ndarray]
    lines: Sequence[int] = ()
    unstated: frozenset[Kind] = field(default_factory=frozenset)
    is_of_model: bool = False
    is_humidity_vague: bool = False  # its title does not say that it is relative

    def __getitem__(self, kind: Kind) -> np.ndarray:
        count = len(next(iter(self.columns.values())))
        return self.columns.get(kind, np.full(count, np.nan))

    def about(self, position: int, message: str) -> str:
        """A message about a level, which names its line if it has one."""
        if len(self.lines):
            text = tr("{name}, line {line}: {message}")
            return text.format(name=self.name, line=self.lines[position], message=message)
        text = tr("{name}, level {number}: {message}")
        return text.format(name=self.name, number=position + 1, message=message)

    def error(self, position: int, message: str) -> InputError:
        """The same as an error."""
        return InputError(self.about(position, message))

    def check_kinds(self, found: Sequence[str]) -> None:
        """Refuse levels that lack a quantity. `found` are the names in the file."""
        needs = {
            tr("pressure or altitude"): (Kind.PRESSURE, Kind.ALTITUDE),
            tr("temperature"): (Kind.TEMPERATURE,),
            tr("humidity"): tuple(MEASURES),
        }
        for title, kinds in needs.items():
            if self.columns.keys().isdisjoint(kinds):
                raise missing_quantity(self.name, title, found)


def missing_quantity(name: str, title: str, found: Sequence[str]) -> InputError:
    """The error for a file without the quantity called `title`."""
    return InputError(
        tr(
            "{name} has no {quantity} on several levels (it has: {found}). A profile needs "
            "pressure or altitude, temperature and humidity, as in the columns pressure_hpa, "
            "temperature_c and relative_humidity."
        ).format(name=name, quantity=title, found=", ".join(found[:15])[:300] or "–")
    )


def unknown_unit(name: str, title: str) -> InputError:
    """The error for a quantity in a unit that is not understood."""
    return InputError(
        tr(
            'In {name}, "{column}" is in a unit that TIRkit cannot use. Convert it to hPa, m, K, '
            "°C, % or g/kg."
        ).format(name=name, column=title[:80])
    )


class NoProfile(InputError):
    """A sounding that is unusable as a whole, so that another in its file may stand in."""


def too_few_levels(name: str) -> NoProfile:
    """The error for a sounding that is no profile, such as one of winds alone."""
    return NoProfile(tr("{name} has fewer than two complete levels. Add more.").format(name=name))


def cut_short(name: str) -> NoProfile:
    """The error for a download that ends early."""
    return NoProfile(tr("{name} is damaged or cut short. Download it again.").format(name=name))


class Sounding(NamedTuple):
    """One of a file's profiles. `read` is called only if it is chosen. None is unknown."""

    read: Callable[[], Levels]
    time: float | None = None  # seconds since 1970 UTC
    place: Place | None = None
    station: str = ""
