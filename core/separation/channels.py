"""Neighbouring bands averaged, where a sensor has more than the estimator needs."""

from __future__ import annotations

import numpy as np

from ..linear import product
from ..radiometry.bands import Bands

MOST_CHANNELS = 136


class Channels:
    """`bands` are the channels: the sensor's own bands, or equal runs of them by wavelength."""

    def __init__(self, sensor: Bands) -> None:
        run = -(-len(sensor) // MOST_CHANNELS)
        self.index = np.arange(len(sensor))  # each band's channel
        self.bands, self._mean = sensor, None
        if run > 1:
            self.index = np.argsort(np.argsort(sensor.centres, kind="stable")) // run
            self._mean = self.index == np.arange(self.index.max() + 1)[:, None]
            self._mean = self._mean / self._mean.sum(axis=1, keepdims=True)
            centres = self.average(sensor.centres)
            spread = self.average((sensor.centres - centres[self.index]) ** 2)
            self.bands = Bands(centres, np.sqrt(self.average(sensor.widths) ** 2 + 5.5 * spread))
        self.counts = np.bincount(self.index)

    def __len__(self) -> int:
        return len(self.bands)

    def average(self, values: np.ndarray, axis: int = 0) -> np.ndarray:
        """`values`, whose `axis` runs over the bands, for the channels."""
        if self._mean is None:
            return values
        values = np.moveaxis(values, axis, 0)
        flat = product(self._mean, values.reshape(len(values), -1), values.dtype.type)
        return np.moveaxis(flat.reshape(len(self._mean), *values.shape[1:]), 0, axis)

    def noise(self, of_bands: np.ndarray) -> np.ndarray:
        """One sigma of each channel, if the bands' noise is independent."""
        return np.sqrt(self.average(of_bands**2) / self.counts)
