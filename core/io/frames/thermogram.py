"""One frame's temperatures, as every camera format's reader returns them."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import NamedTuple, Optional

import numpy as np

from ...errors import InputError
from ...i18n import tr, tr_count
from ...radiometry.camera import Settings
from ..gdal_scope import unreadable
from ..rasters.writer import Quantity
from ..values import Findings
from .photo import Photo

MAX_PIXELS = 2560 * 2048
POSSIBLE_MEDIAN = (200.0, 1900.0)  # K

# None asks for no correction. Otherwise the camera's settings apply, but for those named here.
Overrides = Optional[Mapping[str, float]]


@dataclass(frozen=True, eq=False)
class Thermogram:
    """`kelvin` has NaN where nothing was measured. `settings` are those that were applied.

    `field_of_view` (° across), `doubts` (warnings for the user) and `notes` come from the format.
    `is_cleaned` says that its fill and its saturation have been looked for.
    """

    kelvin: np.ndarray
    quantity: Quantity = Quantity.BRIGHTNESS_TEMPERATURE
    settings: Settings | None = None
    field_of_view: float | None = None
    doubts: tuple[str, ...] = ()
    notes: tuple[str, ...] = ()
    is_cleaned: bool = False

    @property
    def findings(self) -> Findings:
        """The notes and the doubts."""
        return Findings([*self.notes], [*self.doubts])


class Shot(NamedTuple):
    """One image of a file. `read` gives None if it is not thermal, and may fail for it alone.

    `number` counts from 1 in a file of several, and is else 0. `share` of the file lies before it.
    """

    photo: Photo
    read: Callable[[], Thermogram | None]
    number: int = 0
    share: float = 0.0


def check_size(name: str, rows: int, columns: int) -> None:
    """Refuse an image that is too large for a camera."""
    if rows * columns > MAX_PIXELS:
        raise InputError(
            tr("{name} is over the limit of {limit} pixels for a frame. Is it a mosaic?").format(
                name=name, limit=MAX_PIXELS
            )
        )


def typical(values: np.ndarray) -> float:
    """The median of the values that are not NaN, or 0."""
    known = values[~np.isnan(values)]
    return float(np.median(known)) if known.size else 0.0


def not_readable(name: str, kind: str, remedy: str) -> InputError:
    """The error for a format that is known, but that TIRkit cannot read."""
    return InputError(
        tr("{name} is in a format that TIRkit cannot read: {kind}. {remedy}").format(
            name=name, kind=kind, remedy=remedy
        )
    )


def export_matrix(program: str) -> str:
    """The remedy for most such formats."""
    return tr("In {program}, export the temperatures as CSV or text.").format(program=program)


def stored_temperatures(name: str, kelvin: np.ndarray, emissivity: float) -> Thermogram:
    """Temperatures that a camera computed itself, with its `emissivity` setting."""
    if not POSSIBLE_MEDIAN[0] <= typical(kelvin) <= POSSIBLE_MEDIAN[1]:
        raise unreadable(name, tr("its temperatures are impossible"))
    doubt = tr(
        "The camera was set to an emissivity of {emissivity:.2f}, which its temperatures may "
        "already allow for. They are taken as uncorrected: do not correct for emissivity twice."
    ).format(emissivity=emissivity)
    return Thermogram(kelvin, doubts=(doubt,) if 0 < emissivity < 0.995 else ())


def damaged_frames(name: str, numbers: list[int]) -> InputError:
    """The error for the frames of a video that are lost."""
    return InputError(
        tr_count(
            "Frame {first} of {name} is damaged or cut short, and is left out. Copy the file again "
            "from its source.",
            "{count} frames of {name}, from frame {first} on, are damaged or cut short, and are "
            "left out. Copy the file again from its source.",
            len(numbers),
        ).format(name=name, first=numbers[0], count=len(numbers))
    )


def taken_as_uncorrected() -> str:
    """The doubt about temperatures that a program exported."""
    return tr("Taken as uncorrected. If another program corrected it, do not do so again.")


def unit_not_used() -> str:
    """The note for a unit that was given in vain."""
    return tr("The file states its own unit, so the one given is not used.")
