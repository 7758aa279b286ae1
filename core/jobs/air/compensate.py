"""Surface-leaving radiance: the cube with the path's absorption and emission removed."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...engine import Arrays, Piece, stream
from ...errors import InputError
from ...feedback import LOGGING, Feedback
from ...i18n import tr
from ...io.cube import has_data
from ...io.outputs import Outputs
from ...io.rasters.writer import Quantity
from ...io.units import RADIANCE_LABEL
from ..layouts import cube_layout
from ..scenes.scene import Scene
from ..scenes.scene_checks import check_scene


def compensate(scene: Scene, outputs: Outputs, feedback: Feedback = LOGGING) -> None:
    """Write OUTPUT, which still holds the reflected sky."""
    if scene.cube.is_compensated:
        raise InputError(tr("This cube is already compensated. Pick the at-sensor radiance."))
    check_scene(scene, feedback)

    def kernel(piece: Piece) -> Arrays:
        surface = scene.optics(piece).surface_radiance(piece.data[0])
        surface[:, ~has_data(piece.data[0])] = np.nan
        return {"OUTPUT": scene.spread(surface)}

    layout = cube_layout(Quantity.SURFACE_RADIANCE, RADIANCE_LABEL, scene.bands, scene.usable)
    sinks = {
        "OUTPUT": outputs.raster("OUTPUT", scene.grid, replace(layout, metadata=scene.metadata))
    }
    stream(scene.grid, scene.sources, lambda block: block.per_pixel(kernel), sinks, feedback)
