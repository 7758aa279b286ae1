"""Repeated readings of one spot share its errors, so a fit must count them once."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from ...feedback import Feedback
from ...grid import Grid
from ...i18n import tr
from ..tables.readings import listed
from .ground import Site

_NEIGHBOURS = 1.5  # pixels
_OF_SPACING = 0.05  # of the distance between readings, were they spread evenly
_SAME_SURFACE = 1.0  # K on the map; a hot and a cold panel may lie side by side
_DISAGREEING = 3.0  # K from the spot's median reading


def by_spot(
    sites: Sequence[Site], field: str, grid: Grid, window: int, feedback: Feedback
) -> list[Site]:
    """One site for each spot, with the mean of the readings in `field` that agree.

    `window` is the side of the square of pixels around a point.
    """
    spots, odd, merged = [], list[str](), 0
    for members in _spots(sites, grid, window):
        readings = np.array([site.ground[0] for site in members])
        agrees = np.abs(readings - np.median(readings)) <= _DISAGREEING
        odd += [site.name for site, good in zip(members, agrees) if not good]
        if kept := [site for site, good in zip(members, agrees) if good]:
            spots.append(kept[0] if len(kept) == 1 else _mean(kept, field))
            merged += len(kept) - 1
    if merged:
        feedback.info(
            tr("Readings of the same spot are averaged, which leaves {spots} of {count}.").format(
                spots=len(spots), count=len(sites)
            )
        )
    if odd:
        feedback.warn(
            tr(
                "These readings disagree with others of the same spot, and are left out: {names}. "
                "Check their values, and that all were taken at the time of the image."
            ).format(names=listed(odd))
        )
    return spots


def _spots(sites: Sequence[Site], grid: Grid, window: int) -> Iterator[list[Site]]:
    """Each site with those near it that no earlier one took, so a transect does not chain up."""
    if not sites:
        return
    rows, columns = grid.to_pixel(*np.array([site.position for site in sites]).T)
    mapped = np.array([site.mapped[0] for site in sites])
    spacing = max(np.ptp(rows), np.ptp(columns)) / np.sqrt(len(sites))
    reach = max(window / 2, _NEIGHBOURS, _OF_SPACING * spacing)
    is_free = np.ones(len(sites), bool)
    for first in range(len(sites)):
        if is_free[first]:
            is_same = is_free & (np.abs(mapped - mapped[first]) <= _SAME_SURFACE)
            is_same &= (rows - rows[first]) ** 2 + (columns - columns[first]) ** 2 <= reach**2
            is_free &= ~is_same
            yield [sites[index] for index in np.flatnonzero(is_same)]


def _mean(sites: Sequence[Site], field: str) -> Site:
    """Its feature has the mean reading too, for a later step that samples another map."""
    first = sites[0]
    ground = np.mean([site.ground for site in sites], axis=0)
    attributes = {**first.attributes, field: f"{ground[0]:.4f} K"}
    return replace(
        first,
        name=" + ".join(dict.fromkeys(site.name for site in sites))[:80],
        ground=ground,
        mapped=np.mean([site.mapped for site in sites], axis=0),
        feature=first.feature and replace(first.feature, attributes=attributes),
    )
