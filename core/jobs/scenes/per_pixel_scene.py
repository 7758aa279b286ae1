"""A scene in which each pixel has its own atmosphere and bands (Pipia, eq. 1-4)."""

from __future__ import annotations

from ...atmosphere.conditions import Conditions
from ...atmosphere.spectra import Spectra
from ...atmosphere.table import Atmosphere, Optics
from ...engine import Piece
from ...feedback import LOGGING, Feedback
from ...io.cube import Cube
from ...io.rasters.raster import Raster
from ...radiometry.smile import Smile
from ..air.atmosphere import air_column, ambient, model_atmosphere
from .pixel_views import PixelViews, table_with_views
from .scene import Scene


class PerPixelScene(Scene):
    """The radiance is never resampled: the atmosphere is brought to each pixel's own bands.

    `geometry` has view angle, height, elevation and detector column. The conditions describe the
    air at their ground elevation, or else at the scene's mean; higher ground has less above it.
    `ranges` has the metres of a horizontal view.
    """

    def __init__(
        self,
        cube: Cube,
        conditions: Conditions,
        geometry: Raster | None = None,
        smile: Smile | None = None,
        feedback: Feedback = LOGGING,
        ranges: Raster | None = None,
    ) -> None:
        views = self._views = PixelViews(cube, conditions, geometry, smile, feedback, ranges)
        column = air_column(views.conditions, feedback)
        table = Spectra.of(column, views.conditions).for_bands(views.bands)
        super().__init__(cube.with_bands(views.bands), table, feedback)
        self.ambient = ambient(views.conditions)
        views.tabulate(self.usable, column)
        self.read_from(self.sources[0], views.sources)
        self.metadata.update(views.metadata)

    def optics(self, piece: Piece) -> Optics:
        return self._views.optics(piece)


def scene_for(
    cube: Cube,
    air: Conditions | Atmosphere,
    geometry: Raster | None = None,
    smile: Smile | None = None,
    feedback: Feedback = LOGGING,
    ranges: Raster | None = None,
) -> Scene:
    """The cube under a table or under the built-in air, for each pixel if its view is given."""
    if geometry is None and smile is None and ranges is None:
        if isinstance(air, Atmosphere):
            return Scene(cube, air, feedback)
        scene = Scene(cube, model_atmosphere(cube.bands, air, feedback), feedback)
        scene.ambient = ambient(air)
        return scene
    if isinstance(air, Atmosphere):
        raise table_with_views()
    return PerPixelScene(cube, air, geometry, smile, feedback, ranges)
