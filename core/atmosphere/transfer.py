"""Radiative transfer through clear, absorbing and emitting layers, wavenumber by wavenumber."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

import numpy as np

from ..errors import InputError
from ..i18n import tr
from ..radiometry.planck import C1, C2, BandPlanck
from .absorption import WET_FRACTION, Absorber, AbsorptionTable
from .profile import Profile

_EARTH_RADIUS = 6_371_000.0
# Layer boundaries in m above the ground: thin where water vapour and drones are.
_BOUNDARIES = np.r_[0, 10, 30, 70, 150, 300, 500, 750, 1000:3000:500, 3000:8000:1000]
_BOUNDARIES = np.r_[_BOUNDARIES, 8000:24000:2000, 24000:44000:4000, 44000, 51000, 60000]
_SKY_ANGLES = 4
_TRIPOD_HEIGHT = 2.0

# Rural haze: Koschmieder's extinction at 550 nm for 30 km of visibility, of which about 4 % is
# left as absorption in the thermal infrared. What it scatters out of a view it also scatters in.
AEROSOL_ABSORPTION = 0.04 * 3.912 / 30_000  # per m, at the ground
_AEROSOL_SCALE_HEIGHT = 1500.0


@dataclass(frozen=True, eq=False)
class _Layer:
    """Heights in m above the ground; blackbody radiance at the mean temperature and the faces."""

    bottom: float
    top: float
    depth: np.ndarray
    mean: np.ndarray
    lower_face: np.ndarray
    upper_face: np.ndarray


class AirColumn:
    """The air above one site. Spectra are on `wavelength` (µm, ascending), in W/(m² sr µm).

    `heights` (m above the ground) are those that `looking_down` will be asked for.
    """

    def __init__(
        self, profile: Profile, table: AbsorptionTable, heights: Iterable[float] = ()
    ) -> None:
        self.profile, self._table = profile, table
        self.wavelength = 1e4 / table.wavenumber[::-1]
        self._planck = BandPlanck(C1 / self.wavelength**5, C2 / self.wavelength).single_precision()
        levels = np.unique(np.r_[_BOUNDARIES, np.minimum(list(heights), _BOUNDARIES[-1])])
        at_levels = profile.at(profile.altitude[0] + levels).temperature
        faces = [self.blackbody(temperature) for temperature in at_levels]
        self._layers = []
        for index, (bottom, top) in enumerate(zip(levels, levels[1:])):
            depth, temperature = self._absorption(bottom, top, top - bottom)
            mean = self.blackbody(temperature)
            self._layers.append(_Layer(bottom, top, depth, mean, faces[index], faces[index + 1]))

    def blackbody(self, temperature: float) -> np.ndarray:
        """The spectrum of a blackbody at `temperature` (K)."""
        return self._planck.radiance(float(temperature))

    def looking_down(self, height: float, view_angle: float = 0.0) -> tuple[np.ndarray, np.ndarray]:
        """Transmittance and path radiance from `height` (m), `view_angle` degrees off nadir."""
        radius = _EARTH_RADIUS + self.profile.altitude[0]
        sine = abs(np.sin(np.radians(view_angle))) * (radius + height) / radius
        if sine >= 0.999:
            raise InputError(
                tr(
                    "From {height:g} m, a view {angle:g}° off nadir misses the ground. Lower one."
                ).format(height=height, angle=view_angle)
            )
        below = [layer for layer in self._layers if layer.top <= height]
        return self._through(below[::-1], sine, from_above=True)

    def looking_up(self, zenith_angle: float = 0.0) -> tuple[np.ndarray, np.ndarray]:
        """Transmittance to space and radiance of the sky, `zenith_angle` degrees from overhead."""
        return self._through(self._layers, np.sin(np.radians(zenith_angle)), from_above=False)

    def looking_level(self, distance: float) -> tuple[np.ndarray, np.ndarray]:
        """Transmittance and path radiance over `distance` (m) along the ground."""
        depth, temperature = self._absorption(0.0, 2 * _TRIPOD_HEIGHT, distance)
        transmittance = np.exp(-depth)
        return transmittance, (1 - transmittance) * self.blackbody(temperature)

    def sky(self) -> np.ndarray:
        """Ld = F/π on level ground: Gauss quadrature of 2·∫ L(μ)·μ dμ."""
        nodes, weights = np.polynomial.legendre.leggauss(_SKY_ANGLES)
        cosines = (nodes + 1) / 2
        radiances = [self.looking_up(angle)[1] for angle in np.degrees(np.arccos(cosines))]
        return np.einsum("a,aw->w", weights * cosines, radiances)

    def surroundings(self, sky_view: float) -> np.ndarray:
        """Ld where only the share `sky_view` is sky, and the rest radiates as the air does."""
        return sky_view * self.sky() + (1 - sky_view) * self.blackbody(self.profile.temperature[0])

    def _through(
        self, layers: Sequence[_Layer], sine: float, from_above: bool
    ) -> tuple[np.ndarray, np.ndarray]:
        """Add up `layers`, nearest first, along a ray with this `sine` of the zenith angle."""
        transmittance = np.ones(len(self.wavelength), np.float32)
        radiance = np.zeros_like(transmittance)
        for layer in layers:
            radii = _EARTH_RADIUS + np.array([layer.bottom, layer.top])
            chord = np.sqrt(radii**2 - (_EARTH_RADIUS * sine) ** 2)
            depth = layer.depth * np.float32(radii.sum() / chord.sum())  # the slant, on a sphere
            # A thick layer radiates from its near face: the Padé form of Clough et al. 1992.
            nearness = 0.278 * depth
            face = layer.upper_face if from_above else layer.lower_face
            source = (layer.mean + nearness * face) / (1 + nearness)
            beyond = transmittance * np.exp(-depth)
            radiance += (transmittance - beyond) * source
            transmittance = beyond
        return transmittance, radiance

    def _absorption(self, bottom: float, top: float, length: float) -> tuple[np.ndarray, float]:
        """Optical depth of `length` m of the air between two heights, and its mean temperature."""
        heights = bottom + (np.arange(20) + 0.5) / 20 * (top - bottom)
        air = self.profile.at(self.profile.altitude[0] + heights)
        water = air.density * air.water
        wetness = np.average(air.water, weights=water) / WET_FRACTION
        amounts = {
            Absorber.DRY_WATER: (water, 1 - wetness),
            Absorber.WET_WATER: (water, wetness),
            Absorber.SELF_CONTINUUM: (water, wetness),
            Absorber.OZONE: (air.density * air.ozone, 1.0),
            Absorber.AIR: (air.density * (1 - air.water), 1.0),
        }
        haze = AEROSOL_ABSORPTION * np.exp(-heights / _AEROSOL_SCALE_HEIGHT).mean() * length
        depth = np.full(len(self.wavelength), haze, np.float32)
        for absorber, (density, share) in amounts.items():
            pressure = np.average(air.pressure, weights=density)
            temperature = np.average(air.temperature, weights=density)
            molecules = share * density.mean() * length
            depth += self._table.optical_depth(absorber, pressure, temperature, molecules)[::-1]
        return np.maximum(depth, 0), float(np.average(air.temperature, weights=water))
