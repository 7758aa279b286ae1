"""A cube with its atmosphere: what every correction and retrieval works on."""

from __future__ import annotations

from collections.abc import Callable, Sequence

import numpy as np

from ...atmosphere.table import OPAQUE, Atmosphere, Optics
from ...engine import Piece, Source
from ...errors import InputError
from ...feedback import LOGGING, Feedback
from ...i18n import tr, tr_count
from ...io.cube import Cube
from ..checks import Ambient

SkyTest = Callable[[np.ndarray], np.ndarray]  # which pixels of the usable bands' radiance are sky


def all_opaque() -> InputError:
    """The error for air that no band sees through."""
    return InputError(
        tr("The atmosphere is opaque in every band. Check the conditions or the table.")
    )


class Scene:
    """One atmosphere for the whole cube. A subclass may give each pixel its own `optics`.

    Only the `usable` bands (good, thermal and not opaque) are read, so the radiance in a piece,
    `optics` and `atmosphere` all have just those bands. `spread` restores the cube's, which
    `table` has too. A table of other bands is refused.
    """

    ambient: Ambient | None = None  # the air that the scene should be about as warm as
    is_fitted = False
    sky: SkyTest | None = None

    def __init__(self, cube: Cube, table: Atmosphere, feedback: Feedback = LOGGING) -> None:
        self.table = table = table.in_order_of(cube.bands, cube.axis.widths_known)
        self.cube, self.grid, self.bands = cube, cube.raster.grid, table.bands
        self.usable = cube.good & cube.axis.thermal & (table.transmittance >= OPAQUE)
        if not self.usable.any():
            raise all_opaque()
        if opaque := np.count_nonzero(cube.good & ~self.usable):
            feedback.info(
                tr_count(
                    "One band does not see the ground and becomes no-data.",
                    "{count} bands do not see the ground and become no-data.",
                    opaque,
                ).format(count=opaque)
            )
        self.atmosphere = table.select(self.usable)
        if cube.is_compensated:
            feedback.info(tr("The input is already compensated, so only the sky is corrected."))
            self._optics = self.atmosphere.without_path().optics()
        else:
            self._optics = self.atmosphere.optics()
        self.read_from(cube.raster.select(np.flatnonzero(self.usable)))
        self.metadata: dict[str, str] = {}  # added to outputs that have wavelengths

    def read_from(
        self, radiance: Source, paths: Sequence[Source] = (), marks: Sequence[Source] = ()
    ) -> None:
        """Set `sources`: the usable bands, what `optics` needs, and the marks of mended pixels."""
        marks = [*marks, *([self.cube.interpolated] if self.cube.interpolated else [])]
        self.sources: list[Source] = [radiance, *paths, *marks]
        self._first_mark = 1 + len(paths)

    def mended(self, piece: Piece) -> np.ndarray:
        """Which pixels have a value that the repair, or their provider, has filled in."""
        marks = [values[0] > 0 for values in piece.data[self._first_mark :]]
        return np.asarray(np.any(marks, axis=0))

    def optics(self, piece: Piece) -> Optics:
        """The atmosphere and bands of a piece read from `sources`."""
        return self._optics

    def spread(self, values: np.ndarray) -> np.ndarray:
        """Put (usable bands, pixels) among all the cube's bands, with no-data in the others."""
        if len(values) == len(self.usable):
            return values
        whole = np.empty((len(self.usable), values.shape[1]), np.float32)
        whole[~self.usable] = np.nan
        for band, row in zip(np.flatnonzero(self.usable), values):  # faster than by the mask
            whole[band] = row
        return whole
