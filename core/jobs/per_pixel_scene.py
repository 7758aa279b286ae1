"""A scene in which each pixel has its own atmosphere and bands (Pipia, eq. 1-4)."""

from __future__ import annotations

from ..atmosphere.conditions import Conditions
from ..atmosphere.spectra import Spectra
from ..atmosphere.table import Optics
from ..engine import Piece
from ..feedback import LOGGING, Feedback
from ..io.cube import Cube
from ..io.raster import Raster
from ..radiometry.smile import Smile
from .atmosphere import air_column
from .pixel_views import PixelViews
from .scene import Scene


class PerPixelScene(Scene):
    """The radiance is never resampled: the atmosphere is brought to each pixel's own bands.

    `geometry` has view angle, height, elevation and detector column. The conditions describe the
    air at their ground elevation, or else at the scene's mean; higher ground has less above it.
    """

    def __init__(
        self,
        cube: Cube,
        conditions: Conditions,
        geometry: Raster | None = None,
        smile: Smile | None = None,
        feedback: Feedback = LOGGING,
    ) -> None:
        views = self._views = PixelViews(cube, conditions, geometry, smile, feedback)
        column = air_column(views.conditions, feedback)
        super().__init__(
            cube, Spectra.of(column, views.conditions).for_bands(views.bands), feedback
        )
        views.tabulate(self.usable, column)
        self.sources += views.sources
        self.metadata.update(views.metadata)

    def optics(self, piece: Piece) -> Optics:
        return self._views.optics(piece)
