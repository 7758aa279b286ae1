"""The correction that a thermal camera's own software makes: FLIR's measurement formula.

It is the equation of the whole plugin with a simple atmosphere and an optional window, applied to
any signal that is linear in radiance, such as a camera's counts.
"""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from .planck import ZERO_CELSIUS

_ROOM = ZERO_CELSIUS + 20


@dataclass(frozen=True)
class Settings:
    """What the operator enters. Temperatures are in K, distance in m and humidity in %."""

    emissivity: float = 1.0
    distance: float = 0.0
    reflected_temperature: float = _ROOM
    air_temperature: float = _ROOM
    humidity: float = 50.0
    window_transmittance: float = 1.0
    window_temperature: float = _ROOM


@dataclass(frozen=True)
class AirModel:
    """FLIR's transmittance of air: two exponentials in the root of distance and of water."""

    alpha1: float = 0.006569
    alpha2: float = 0.01262
    beta1: float = -0.002276
    beta2: float = -0.00667
    share: float = 1.9

    def transmittance(self, settings: Settings) -> float:
        """Of the path from the object to the camera."""
        celsius = settings.air_temperature - ZERO_CELSIUS
        saturated = math.exp(np.polyval([6.8455e-7, -2.7816e-4, 0.06939, 1.5587], celsius))  # g/m³
        water, path = math.sqrt(settings.humidity / 100 * saturated), math.sqrt(settings.distance)
        first = math.exp(-path * (self.alpha1 + self.beta1 * water))
        second = math.exp(-path * (self.alpha2 + self.beta2 * water))
        return self.share * first + (1 - self.share) * second


@dataclass(frozen=True)
class Calibration:
    """A FLIR camera's counts from a blackbody: r1 / (r2 · (exp(b / T) - f)) - offset."""

    r1: float
    r2: float
    b: float
    f: float
    offset: float

    def signal(self, temperature: float) -> float:
        """The counts at `temperature` (K)."""
        return self.r1 / (self.r2 * (math.exp(self.b / temperature) - self.f)) - self.offset

    def temperature(self, counts: np.ndarray) -> np.ndarray:
        """Kelvin; NaN where no temperature gives these counts."""
        with np.errstate(divide="ignore", invalid="ignore"):
            ratio = self.r1 / (self.r2 * (counts + self.offset)) + self.f
            return np.where((ratio > 1) & np.isfinite(ratio), self.b / np.log(ratio), np.nan)


def object_signal(
    measured: np.ndarray, signal_at: Callable[[float], float], settings: Settings, air: AirModel
) -> np.ndarray:
    """The signal of a blackbody as warm as the object: window, air and reflection taken off.

    `signal_at` gives a blackbody's signal at a temperature (K).
    """
    layers = (
        (settings.window_transmittance, settings.window_temperature),
        (air.transmittance(settings), settings.air_temperature),
        (settings.emissivity, settings.reflected_temperature),
    )
    for passed, temperature in layers:
        if passed <= 0:
            return np.full_like(measured, np.nan)
        measured = (measured - (1 - passed) * signal_at(temperature)) / passed
    return measured
