"""What lies between one band's reading and the surface's temperature, pixel by pixel."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ...atmosphere.table import OPAQUE, Atmosphere, Optics
from ...calibration.camera import UNCALIBRATED, CameraCalibration
from ...engine import Source
from ...io.emissivity_map import EmissivityMap
from ...io.single_band import AirMaps
from ...io.temperature import TemperatureMap
from ...radiometry.bands import Bands
from ...radiometry.planck import BandPlanck

DEFAULT_EMISSIVITY = 0.97  # Schläpfer 2022, for a broadband camera


@dataclass(frozen=True, eq=False)
class Surroundings:
    """What surfaces reflect, where that is not just the atmosphere's sky. Temperatures are K.

    `reflected` stands for the open sky. `sky_view` reads the share of it that each pixel sees,
    and the rest is `walls`.
    """

    reflected: float | None = None
    sky_view: Source | None = None
    walls: float = 0.0

    def radiance(self, optics: Optics, view: np.ndarray | None) -> np.ndarray:
        """Ld, for pixels at which `sky_view` reads `view`. Its gaps see the whole sky."""
        sky = optics.sky if self.reflected is None else optics.planck.radiance(self.reflected)
        if view is None:
            return sky
        hidden = np.fmax(1 - view, 0).clip(max=1)
        return sky + hidden * (optics.planck.radiance(self.walls) - sky)


@dataclass(frozen=True, eq=False)
class Correction:
    """Everything between a camera's reading and the surface's temperature.

    With `air_maps`, each pixel has its own atmosphere, and `atmosphere` is the typical one.
    """

    atmosphere: Atmosphere
    emissivity: float | EmissivityMap = DEFAULT_EMISSIVITY
    camera: CameraCalibration = UNCALIBRATED
    air_maps: AirMaps | None = None
    line: Bands | None = None  # all that is known of the band; radiance is meant at this wavelength
    surroundings: Surroundings = Surroundings()

    def radiance(self, mosaic: TemperatureMap, values: np.ndarray) -> np.ndarray:
        """What the sensor received in the atmosphere's band, where the mosaic reads `values`."""
        own, band = self._laws
        reading = own.temperature(values) if mosaic.is_radiance else values
        return band.radiance(self.camera.apply(reading))

    @cached_property
    def _laws(self) -> tuple[BandPlanck, BandPlanck]:
        band = self.atmosphere.optics().planck
        return self.line.planck.single_precision() if self.line else band, band

    @property
    def sources(self) -> list[Source]:
        """Any maps that it needs: of the atmosphere, the sky view and the emissivity, in turn."""
        view = [self.surroundings.sky_view] if self.surroundings.sky_view else []
        own = [self.emissivity.source] if isinstance(self.emissivity, EmissivityMap) else []
        return [*(self.air_maps.sources if self.air_maps else ()), *view, *own]

    def view(self, maps: Sequence[np.ndarray]) -> np.ndarray | None:
        """The sky view among what `sources` read, if there is one."""
        place = len(self.air_maps.sources) if self.air_maps else 0
        return maps[place] if self.surroundings.sky_view else None

    def at(self, maps: Sequence[np.ndarray], shared: Optics) -> tuple[np.ndarray | float, Optics]:
        """The emissivity and the optics of pixels at which `sources` read `maps`."""
        if self.air_maps:
            clear = np.where(maps[0] >= OPAQUE, maps[0], np.float32(np.nan))
            shared = Optics(clear, maps[1], maps[2], shared.planck)
        shared = replace(shared, sky=self.surroundings.radiance(shared, self.view(maps)))
        if isinstance(self.emissivity, EmissivityMap):
            return self.emissivity.emissivity(maps[-1]), shared
        return self.emissivity, shared
