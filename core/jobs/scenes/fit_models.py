"""The model of the air that a fit starts from, and the bands that it can serve."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...atmosphere.adjustable import AdjustableAir
from ...atmosphere.air_model import AIR_LIMITS, SURFACE_WARMTH, AirModel, FreeAir
from ...atmosphere.conditions import Climate, Conditions
from ...atmosphere.table import OPAQUE, Atmosphere
from ...io.air.absorption import absorption_table
from ...io.cube import Cube
from ...radiometry.bands import Bands
from ...separation.smoothness import fine_enough
from ..air.atmosphere import site_profile
from ..temperature.retrieval import require_sky
from .scene import all_opaque

_LEAST_WATER, _LEAST_HUMIDITY = 0.02, 1.0  # cm and %; no factor makes drier air moist


def known_bands(cube: Cube, air: Conditions | Atmosphere) -> np.ndarray:
    """The good ones that the table sees through, or that the built-in atmosphere covers."""
    if isinstance(air, Atmosphere):
        known = air.transmittance >= OPAQUE
    else:
        known = cube.bands.coverage(*(1e4 / absorption_table().wavenumber[[-1, 0]])) >= 0.9
    known &= cube.good & cube.axis.thermal
    if not known.any():
        raise all_opaque()
    return known


def starting_model(
    cube: Cube, air: Conditions | Atmosphere, seen: np.ndarray, radiance: np.ndarray
) -> AirModel:
    """For the `seen` bands, of which `radiance` is a sample."""
    if isinstance(air, Atmosphere):
        require_sky(air, "tirkit:retrieve")
        table = air.select(seen)
        return AirModel(table.without_path() if cube.is_compensated else table)
    bands, water, humidity = cube.bands.select(seen), air.water_vapour, air.humidity
    air = replace(
        air,
        distance=0.0 if cube.is_compensated else air.distance,
        water_vapour=None if water is None else max(water, _LEAST_WATER),
        humidity=None if humidity is None else max(humidity, _LEAST_HUMIDITY),
    )
    if fine_enough(bands.centres) and air.climate == Conditions.climate:
        air = replace(air, climate=_likeliest_climate(air, bands, radiance))
    return FreeAir(AdjustableAir(bands, air, site_profile(air), absorption_table()))


def _likeliest_climate(conditions: Conditions, bands: Bands, radiance: np.ndarray) -> Climate:
    """The one whose air is as warm as the scene's. It gives the profiles their shape."""
    band = bands.nearest(10.8)
    kelvin = bands.planck.select(slice(band, band + 1)).temperature(radiance[band].clip(0.1))
    guess = conditions.air_temperature or np.median(kelvin) - SURFACE_WARMTH
    site = Conditions(ground_elevation=conditions.elevation)
    grounds = [site_profile(replace(site, climate=climate)).temperature[0] for climate in Climate]
    return Climate(int(np.abs(grounds - np.clip(guess, *AIR_LIMITS)).argmin()))
