"""Georeferenced ground thermal images, averaged to the pixels of a map."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...errors import InputError
from ...feedback import LOGGING, Feedback
from ...grid import Grid, Window
from ...i18n import tr
from ...radiometry.planck import blackbody_radiance, brightness_temperature
from ..features.ground import Site, check_size
from ..tables.readings import listed
from .raster import Raster
from .regrid import on_grid, outline

_LEAST_COVER = 0.99  # of a map pixel; one with less is on the image's edge
_LEAST_CUTS = 8  # samples along a side of a map pixel
_MOST_SAMPLES = 4_000_000


def sample_images(
    images: Sequence[Raster],
    raster: Raster,
    wavelength: float,
    feedback: Feedback = LOGGING,
    parts: int = 1,
) -> list[Site]:
    """A site for each image (K) that covers whole pixels of `raster`; the rest are named.

    Images are averaged in radiance at `wavelength` (µm), as the drone's camera does. With
    `parts`, each is cut into that many strips each way, and each piece is a site.
    """
    sites, left_out = [], []
    for index, image in enumerate(images):
        feedback.progress(index / len(images))
        found = _sites(image, raster, wavelength, parts)
        sites += found
        left_out += [] if found else [image.name]
    if left_out:
        feedback.warn(
            tr(
                "Left out because they lie off the raster, or cover no whole pixel with data: "
                "{names}."
            ).format(names=listed(left_out))
        )
    return sites


def _sites(image: Raster, raster: Raster, wavelength: float, parts: int) -> list[Site]:
    if image.grid.transform is None:
        raise InputError(
            tr("{name} is not georeferenced. Place it with the Georeferencer first.").format(
                name=image.name
            )
        )
    window = Window.around(*outline(image.grid, image.grid.window, raster.grid))
    window = window.within(raster.grid.window)
    if not (window.rows and window.columns):
        return []
    check_size(image.name, window)
    ground = _averaged(image, raster.grid, window, wavelength)
    mapped = raster.read(window)[0]
    rows, columns = np.nonzero(np.isfinite(ground + mapped))
    if not rows.size:
        return []
    across, down = ((v - v.min()) * parts // (np.ptp(v) + 1) for v in (columns, rows))
    piece = down * parts + across
    sites = []
    for number in np.unique(piece):
        chosen = rows[piece == number], columns[piece == number]
        centre = window.row + chosen[0].mean() + 0.5, window.column + chosen[1].mean() + 0.5
        name = image.name if parts == 1 else f"{image.name} ({number + 1})"
        pair = ground[chosen], mapped[chosen].astype(float)
        sites.append(Site(name, raster.grid.to_map(*centre), *pair, len(chosen[0])))
    return sites


def _averaged(image: Raster, grid: Grid, window: Window, wavelength: float) -> np.ndarray:
    """The image's temperature in each pixel of `window` that it covers fully.

    GDAL's own average is wrong for a rotated image, so each pixel is cut up and sampled instead.
    """
    rows, columns = outline(grid, Window(window.row, window.column, 1, 1), image.grid)
    finer = max(round(np.hypot(np.ptp(rows), np.ptp(columns)) / np.sqrt(2)), 1)
    most = int(np.sqrt(_MOST_SAMPLES / (window.rows * window.columns)))
    cuts = max(min(finer * max(2, -(-_LEAST_CUTS // finer)), most), 1)
    transform = np.array(grid.transform_of(window)) / np.array([1, cuts, cuts] * 2)
    fine = Grid(window.rows * cuts, window.columns * cuts, tuple(transform.tolist()), grid.crs)
    kelvin = on_grid(image, fine, "near").read(fine.window)
    radiance = blackbody_radiance(wavelength, kelvin).reshape(window.rows, cuts, -1, cuts)
    count = np.isfinite(radiance).sum(axis=(1, 3))
    count = np.where(count >= _LEAST_COVER * cuts**2, count, np.nan)
    return brightness_temperature(wavelength, np.nansum(radiance, axis=(1, 3)) / count)
