"""Planck's law at one wavelength, and integrated over a band."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..errors import InputError
from ..i18n import tr
from ..linear import rows_as_columns

# CODATA 2018 radiation constants.
C1 = 1.191042972e8  # 2hc², W µm⁴/(m² sr)
C2 = 14387.76877  # hc/k, µm K
ZERO_CELSIUS = 273.15

_FIT_TEMPERATURES = np.linspace(230.0, 390.0, 17)
_NEGLIGIBLE_OFFSET = 0.05  # K; leaving out a smaller one costs less than 1 mK


def blackbody_radiance(
    wavelength: np.ndarray | float, temperature: np.ndarray | float
) -> np.ndarray:
    """W/(m² sr µm) at `wavelength` (µm) and `temperature` (K). Schläpfer 2022, eq. 2."""
    wavelength = np.asarray(wavelength, dtype=float)
    with np.errstate(over="ignore"):
        return C1 / wavelength**5 / np.expm1(C2 / (wavelength * temperature))


def brightness_temperature(
    wavelength: np.ndarray | float, radiance: np.ndarray | float
) -> np.ndarray:
    """Kelvin of the blackbody with this `radiance`; NaN where it is not positive."""
    wavelength = np.asarray(wavelength, dtype=float)
    wavelength, radiance = np.broadcast_arrays(wavelength, radiance)
    return BandPlanck(C1 / wavelength**5, C2 / wavelength).temperature(radiance)


def as_column(radiance: np.ndarray | float, per_band: np.ndarray) -> np.ndarray:
    """One spectrum or a cube as (bands, pixels). As it is, NumPy would pair the wrong axes."""
    values = np.asarray(radiance)
    if len(values) != len(per_band):
        raise InputError(
            tr(
                "The radiance has {found} bands where {expected} are needed. Put the bands first."
            ).format(found=len(values), expected=len(per_band))
        )
    return values.reshape(len(values), -1)


@dataclass(frozen=True, eq=False)
class BandPlanck:
    """Planck's law for bands: T = k2 / ln(k1 / L + 1) + offset. Schläpfer 2022, eq. 4.

    The offset (Sakuma and Hattori's third term) makes the law hold for broad bands far from
    300 K; it is None when every band is narrow. The constants are shaped (bands, 1), or
    (bands, pixels) where each pixel has its own bands, so they broadcast against radiance
    shaped (bands, pixels) and temperature shaped (pixels,).
    """

    k1: np.ndarray
    k2: np.ndarray
    offset: np.ndarray | None = None

    @classmethod
    def fit(cls, wavelength: np.ndarray, weights: np.ndarray) -> BandPlanck:
        """Fit bands given as quadrature nodes (µm) and weights, both (bands, nodes)."""
        spectra = blackbody_radiance(wavelength[..., None], _FIT_TEMPERATURES)
        exact = np.einsum("bn,bnt->bt", weights, spectra)
        centre = (wavelength * weights).sum(axis=1, keepdims=True)
        start = cls(C1 / centre**5, C2 / centre, np.zeros_like(centre))
        law = start._refined(exact)
        if np.abs(law.offset if law.offset is not None else 0).max() > _NEGLIGIBLE_OFFSET:
            return law
        return cls(law.k1, law.k2)._refined(exact)

    def _refined(self, exact: np.ndarray) -> BandPlanck:
        """Gauss-Newton steps on the temperature error at the fit temperatures."""
        law = self
        for _ in range(5):
            log = np.log1p(law.k1 / exact)
            slopes = [-law.k2 / log**2 * law.k1 / (law.k1 + exact), law.k2 / log]
            if law.offset is not None:
                slopes.append(np.ones_like(exact))
            error = _FIT_TEMPERATURES - law.temperature(exact)
            step = np.linalg.pinv(np.stack(slopes, axis=-1)) @ error[..., None]
            offset = None if law.offset is None else law.offset + step[:, 2]
            law = BandPlanck(law.k1 * np.exp(step[:, 0]), law.k2 * np.exp(step[:, 1]), offset)
        return law

    def radiance(self, temperature: np.ndarray | float) -> np.ndarray:
        """Band radiance, W/(m² sr µm), of a blackbody at `temperature` (K)."""
        if self.offset is not None:
            temperature = temperature - self.offset
        with np.errstate(over="ignore", divide="ignore", invalid="ignore"):
            result = self.k2 / temperature
            np.exp(result, out=result)
            result -= 1
            return np.divide(self.k1, result, out=result)

    def temperature(self, radiance: np.ndarray | float) -> np.ndarray:
        """Brightness temperature (K) of band `radiance`; NaN where that is not positive.

        `radiance` is (bands, pixels), (bands, rows, columns) or one spectrum.
        """
        # A row of another length is a series of values, each taken in every band.
        is_spectral = np.ndim(radiance) == 3 or np.shape(radiance) == np.shape(self.k1)[:1]
        if np.ndim(self.k1) == 2 and len(self.k1) > 1 and is_spectral:
            return self.temperature(as_column(radiance, self.k1)).reshape(np.shape(radiance))
        with np.errstate(over="ignore", divide="ignore", invalid="ignore"):
            result = np.asarray(self.k1 / radiance)
            result += 1
            np.log(result, out=result)
            np.divide(self.k2, result, out=result)
            np.copyto(result, np.nan, where=np.less_equal(radiance, 0))
        if self.offset is not None:
            result += self.offset
        return result

    def slope(self, temperature: np.ndarray | float) -> np.ndarray:
        """dB/dT in W/(m² sr µm K)."""
        radiance = self.radiance(temperature)
        shifted = temperature if self.offset is None else temperature - self.offset
        return radiance * (1 + radiance / self.k1) * self.k2 / shifted**2

    def select(self, bands: np.ndarray | slice) -> BandPlanck:
        """The law for some of the bands."""
        offset = None if self.offset is None else self.offset[bands]
        return BandPlanck(self.k1[bands], self.k2[bands], offset)

    def at_columns(self, columns: np.ndarray) -> BandPlanck:
        """From constants shaped (bands, detector columns), those of pixels in `columns`."""
        k1, k2 = (rows_as_columns(values.T, columns) for values in (self.k1, self.k2))
        return BandPlanck(k1, k2, None if self.offset is None else self.offset[:, columns])

    def single_precision(self) -> BandPlanck:
        """A float32 copy, which keeps float32 data float32. It is good to about 0.1 mK."""
        offset = None if self.offset is None else self.offset.astype(np.float32)
        return BandPlanck(self.k1.astype(np.float32), self.k2.astype(np.float32), offset)
