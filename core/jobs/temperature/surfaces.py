"""What a user says of the surfaces, before the grid and the band of their map are known."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Union

from ...feedback import LOGGING, Feedback
from ...grid import Grid
from ...i18n import tr
from ...io.emissivity_map import EmissivityMap, from_classes, given_sky_view
from ...io.features.surface_classes import SurfaceClasses
from ...io.rasters.raster import Raster
from ...io.temperature import TemperatureMap
from ...radiometry.planck import ZERO_CELSIUS
from .correction import DEFAULT_EMISSIVITY, Correction, Surroundings
from .sky_view import from_surface_model

REFLECTED_LIMITS = (173.15, 423.15)  # K
EmissivitySource = Union[SurfaceClasses, Callable[[Grid], EmissivityMap]]


@dataclass(frozen=True, eq=False)
class Surfaces:
    """`emissivity` holds for all pixels without a `source`, and in the gaps between classes.

    `reflected` (K) stands for the open sky. A `sky_view` raster goes before a `surface_model`.
    """

    emissivity: float = DEFAULT_EMISSIVITY
    source: EmissivitySource | None = None
    reflected: float | None = None
    sky_view: Raster | None = None
    surface_model: Raster | None = None

    @property
    def is_black(self) -> bool:
        """Whether nothing is reflected, so that there is nothing to apply."""
        return self.source is None and self.emissivity == 1

    def applied(
        self,
        correction: Correction,
        mosaic: TemperatureMap,
        air_temperature: float | None,
        feedback: Feedback = LOGGING,
    ) -> Correction:
        """`correction` with these surfaces. Walls are as warm as the air (K), or as the map."""
        grid, view = mosaic.raster.grid, None
        emissivity: float | EmissivityMap = self.emissivity
        if isinstance(self.source, SurfaceClasses):
            bands = correction.atmosphere.bands
            emissivity = from_classes(self.source, grid, bands, self.emissivity)
        elif self.source:
            emissivity = self.source(grid)
        if self.reflected is not None:
            message = tr("The sky is replaced by the reflected temperature of {value:.1f} °C.")
            feedback.info(message.format(value=self.reflected - ZERO_CELSIUS))
        if self.sky_view:
            view = given_sky_view(self.sky_view, grid, feedback)
        elif self.surface_model:
            view = from_surface_model(self.surface_model, grid, feedback)
        walls = float(air_temperature or mosaic.typical_kelvin)
        if view:
            message = tr("What hides the sky is taken to radiate at {value:.1f} °C.")
            feedback.info(message.format(value=walls - ZERO_CELSIUS))
        surroundings = Surroundings(self.reflected, view, walls)
        return replace(correction, emissivity=emissivity, surroundings=surroundings)
