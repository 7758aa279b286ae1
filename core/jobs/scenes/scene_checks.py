"""A cube checked against the atmosphere that it is about to be corrected with."""

from __future__ import annotations

import numpy as np

from ...feedback import Feedback
from ...i18n import tr
from ...io.cube import has_data
from ...io.rasters.sampling import along_rows
from ...separation.line_check import lines_left
from ..checks import check_warmth
from .scene import Scene

_ROWS, _COLUMNS = 8, 100
_LEAST_SHARE, _LEAST_SIZE, _LEAST_LIKENESS = 0.35, 0.002, 0.6
_MOST_LACKING = 1.3  # beyond this, the spectra have lines of the opposite sign


def check_scene(scene: Scene, feedback: Feedback) -> None:
    """Warn if the scene is unlike its air in warmth, or in its lines."""
    cube, grid = scene.cube, scene.grid
    if scene.ambient is not None and np.isfinite(cube.typical):
        rival = tr("counts that lack their gain") if cube.may_be_counts else ""
        check_warmth(
            cube.raster.name, cube.typical, scene.ambient, feedback, "RADIANCE_UNIT", rival
        )
    if scene.is_fitted:
        return
    rows = np.unique(((np.arange(_ROWS) + 0.5) * grid.rows / _ROWS).astype(np.int64))
    columns = range(0, grid.columns, max(grid.columns // _COLUMNS, 1))
    found = []
    for piece in along_rows(scene.sources, ((row, columns) for row in rows)):
        radiance = np.where(has_data(piece.data[0]), piece.data[0], np.float32(np.nan))
        found.append(lines_left(radiance, scene.optics(piece), scene.atmosphere))
    if not any(found) or scene.atmosphere.downwelling is None:
        return
    share, size, likeness = np.median([one for one in found if one], axis=0)
    if abs(share) < _LEAST_SHARE or size < _LEAST_SIZE or abs(likeness) < _LEAST_LIKENESS:
        return
    if 0 < share < _MOST_LACKING:
        finding = tr(
            "The spectra lack {share:.0%} of the lines that this atmosphere must leave. Check that "
            "the raster is at-sensor radiance, that the height is in metres (HEIGHT), and the "
            "water vapour (WATER_VAPOUR) or the table (ATMOSPHERE)."
        )
    else:
        finding = tr(
            "The spectra keep lines of the air that this atmosphere does not take out. "
            "Check the height (HEIGHT), and the water vapour (WATER_VAPOUR) or the table "
            "(ATMOSPHERE)."
        )
    advice = tr("tirkit:retrieve and tirkit:fitatmosphere find the air from the scene.")
    feedback.warn(f"{finding.format(share=min(share, 1))} {advice}")
