"""Radiative transfer through clear, absorbing and emitting layers, wavenumber by wavenumber."""

from __future__ import annotations

from collections.abc import Iterable

import numpy as np

from ..errors import InputError
from ..i18n import tr
from ..radiometry.planck import C1, C2, BandPlanck
from .absorption import WET_FRACTION, Absorber, AbsorptionTable
from .conditions import Conditions
from .profile import Profile

_EARTH_RADIUS = 6_371_000.0
# Layer boundaries in m above the ground: thin where water vapour and drones are.
_BOUNDARIES = np.r_[0, 10, 30, 70, 150, 300, 500, 750, 1000:3000:500, 3000:8000:1000]
_BOUNDARIES = np.r_[_BOUNDARIES, 8000:24000:2000, 24000:44000:4000, 44000, 51000, 60000]
_SKY_QUADRATURE = np.polynomial.legendre.leggauss(4)
_TRIPOD_HEIGHT = 2.0

# Rural haze: Koschmieder's extinction at 550 nm for 30 km of visibility, of which about 4 % is
# left as absorption in the thermal infrared. What it scatters out of a view it also scatters in.
AEROSOL_ABSORPTION = 0.04 * 3.912 / 30_000  # per m, at the ground
_AEROSOL_SCALE_HEIGHT = 1500.0


class AirColumn:
    """The air above one site. Spectra are on `wavelength` (µm, ascending), in W/(m² sr µm).

    `heights` (m above the ground) are those that `looking_down` will be asked for. `haze` and
    `continuum` multiply the aerosol's absorption and water's self continuum.
    """

    def __init__(
        self,
        profile: Profile,
        table: AbsorptionTable,
        heights: Iterable[float] = (),
        *,
        haze: float = 1.0,
        continuum: float = 1.0,
    ) -> None:
        self.profile, self._table = profile, table
        self._haze, self._continuum = haze, continuum
        self.wavelength = 1e4 / table.wavenumber[::-1]
        self._planck = BandPlanck(C1 / self.wavelength**5, C2 / self.wavelength).single_precision()
        levels = np.unique(np.r_[_BOUNDARIES, np.minimum(list(heights), _BOUNDARIES[-1])])
        self._levels = levels
        self._depth, temperature = self._absorption(levels, np.diff(levels))
        # Blackbody radiance at each layer's mean temperature, and at the faces between layers.
        self._means, self._faces = (
            self._planck.radiance(kelvin.astype(np.float32)[:, None])
            for kelvin in (temperature, profile.at(profile.altitude[0] + levels).temperature)
        )

    def above(self, elevation: float, heights: Iterable[float]) -> AirColumn:
        """The same air over ground at another `elevation` (m)."""
        air = self.profile.at(self.profile.altitude - self.profile.altitude[0] + elevation)
        return AirColumn(air, self._table, heights, haze=self._haze, continuum=self._continuum)

    def blackbody(self, temperature: float) -> np.ndarray:
        """The spectrum of a blackbody at `temperature` (K)."""
        return self._planck.radiance(float(temperature))

    def looking(self, conditions: Conditions) -> tuple[np.ndarray, np.ndarray]:
        """Transmittance and path radiance of the view that `conditions` describe."""
        if conditions.distance is None:
            return self.looking_down(conditions.height, conditions.view_angle)
        return self.looking_level(conditions.distance)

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
        below = int(np.count_nonzero(self._levels[1:] <= height))
        return self._through(range(below)[::-1], sine, from_above=True)

    def looking_up(self, zenith_angle: float = 0.0) -> tuple[np.ndarray, np.ndarray]:
        """Transmittance to space and radiance of the sky, `zenith_angle` degrees from overhead."""
        layers = range(len(self._depth))
        return self._through(layers, np.sin(np.radians(zenith_angle)), from_above=False)

    def looking_at_clouds(self, zenith_angle: float, bases: Iterable[float]) -> list[np.ndarray]:
        """The radiance under a black cloud at each of the ascending `bases` (m above the ground).

        Under a base of infinity, it is that of the clear sky.
        """
        sine, found, first = np.sin(np.radians(zenith_angle)), [], 0
        clear, glow = self._through(range(0), sine, from_above=False)
        for base in bases:
            last = int(np.count_nonzero(self._levels[1:] <= base))
            further, more = self._through(range(first, last), sine, from_above=False)
            clear, glow, first = clear * further, glow + clear * more, last
            found.append(glow + clear * self._faces[last] * bool(np.isfinite(base)))
        return found

    def looking_level(self, distance: float) -> tuple[np.ndarray, np.ndarray]:
        """Transmittance and path radiance over `distance` (m) along the ground."""
        depth, temperature = self._absorption(np.array([0, 2 * _TRIPOD_HEIGHT]), distance)
        transmittance = np.exp(-depth[0])
        return transmittance, (1 - transmittance) * self.blackbody(temperature[0])

    def sky(self) -> np.ndarray:
        """Ld = F/π on level ground: Gauss quadrature of 2·∫ L(μ)·μ dμ."""
        nodes, weights = _SKY_QUADRATURE
        cosines = (nodes + 1) / 2
        radiances = [self.looking_up(angle)[1] for angle in np.degrees(np.arccos(cosines))]
        return np.einsum("a,aw->w", weights * cosines, radiances)

    def surroundings(self, sky_view: float) -> np.ndarray:
        """Ld where only the share `sky_view` is sky, and the rest radiates as the air does."""
        return sky_view * self.sky() + (1 - sky_view) * self.blackbody(self.profile.temperature[0])

    def _through(
        self, layers: range, sine: float, from_above: bool
    ) -> tuple[np.ndarray, np.ndarray]:
        """Add up `layers`, nearest first, along a ray with this `sine` of the zenith angle."""
        radii = _EARTH_RADIUS + self._levels
        chords = np.sqrt(radii**2 - (_EARTH_RADIUS * sine) ** 2)
        slants = ((radii[1:] + radii[:-1]) / (chords[1:] + chords[:-1])).tolist()  # on a sphere
        transmittance = np.ones(len(self.wavelength), np.float32)
        radiance = np.zeros_like(transmittance)
        for layer in layers:
            minus_depth = self._depth[layer] * -slants[layer]
            # A thick layer radiates from its near face: the Padé form of Clough et al. 1992.
            nearness = -0.278 * minus_depth
            face = self._faces[layer + from_above]
            source = (self._means[layer] + nearness * face) / (1 + nearness)
            beyond = transmittance * np.exp(minus_depth)
            radiance += (transmittance - beyond) * source
            transmittance = beyond
        return transmittance, radiance

    def _absorption(
        self, levels: np.ndarray, length: np.ndarray | float
    ) -> tuple[np.ndarray, np.ndarray]:
        """Optical depth of `length` m of the air between each two levels, and its temperature."""
        heights = levels[:-1, None] + (np.arange(20) + 0.5) / 20 * np.diff(levels)[:, None]
        air = self.profile.at(self.profile.altitude[0] + heights)

        def mean(values: np.ndarray, weights: np.ndarray) -> np.ndarray:
            return (values * weights).sum(axis=1) / weights.sum(axis=1)

        water = air.density * air.water
        wetness = mean(air.water, water) / WET_FRACTION
        amounts = {
            Absorber.DRY_WATER: (water, 1 - wetness),
            Absorber.WET_WATER: (water, wetness),
            Absorber.SELF_CONTINUUM: (water, wetness * self._continuum),
            Absorber.OZONE: (air.density * air.ozone, 1.0),
            Absorber.AIR: (air.density * (1 - air.water), 1.0),
        }
        haze = AEROSOL_ABSORPTION * np.exp(-heights / _AEROSOL_SCALE_HEIGHT).mean(axis=1) * length
        depth = np.empty((len(heights), len(self.wavelength)), np.float32)
        depth[:] = self._haze * haze[:, None]
        for absorber, (density, share) in amounts.items():
            state = mean(air.pressure, density), mean(air.temperature, density)
            molecules = share * density.mean(axis=1) * length
            depth += self._table.optical_depth(absorber, *state, molecules)
        return np.maximum(depth[:, ::-1], 0), mean(air.temperature, water)
