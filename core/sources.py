"""Compares two sources of one quantity, and says which was used where they disagree."""

from __future__ import annotations

import math
from typing import NamedTuple

from .feedback import Feedback
from .i18n import tr


class Source(NamedTuple):
    """A value, None if unknown, and where it comes from, translated: "the frames' tags"."""

    name: str
    value: float | None


class Quantity(NamedTuple):
    """What two sources state, as a translated title: "Height above the ground".

    They agree within `tolerance`, which is in `unit`, or within `share` of the smaller value.
    """

    title: str
    unit: str = ""
    tolerance: float = 0.0
    share: float = 0.0
    decimals: int = 1

    def differs(self, first: float | None, second: float | None) -> bool:
        """Whether both values are known, and too far apart."""
        if first is None or second is None or math.isnan(first) or math.isnan(second):
            return False
        allowed = max(self.tolerance, self.share * min(abs(first), abs(second)))
        return bool(abs(first - second) > allowed)

    def text(self, value: float | None) -> str:
        """As in "40.0 m"."""
        return f"{value:.{self.decimals}f} {self.unit}".rstrip()


def cross_check(
    quantity: Quantity, used: Source, other: Source, remedy: str, feedback: Feedback
) -> bool:
    """Warn, and return True, if the source that is `used` disagrees with the `other`."""
    if not quantity.differs(used.value, other.value):
        return False
    message = tr(
        "{quantity}: two sources disagree. Used: {used} ({used_source}). Not used: {other} "
        "({other_source}). {remedy}"
    )
    feedback.warn(
        message.format(
            quantity=quantity.title,
            used=quantity.text(used.value),
            used_source=used.name,
            other=quantity.text(other.value),
            other_source=other.name,
            remedy=remedy,
        )
    )
    return True
