"""What a fit of the atmosphere found, and the reasons to doubt it, in words and numbers."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...atmosphere.adjustable import Unknown
from ...atmosphere.air_model import AirModel, FreeAir
from ...atmosphere.readings import Reading
from ...errors import InputError
from ...feedback import Feedback
from ...i18n import tr, tr_count
from ...radiometry.planck import ZERO_CELSIUS
from ...separation.air_fit import AirFit

_UNDETERMINED = 0.6  # of the prior's sigma
# Kelvin of brightness temperature, RMS over the clear bands, that the model cannot explain.
_USUAL, _POOR, _HOPELESS = 0.2, 0.4, 1.3
_OF_A_LOST_FIT = 3.0  # K, if a poor fit does not settle either; every pixel is then flagged
_OF_OVERCAST = 0.3  # K; without the sky's lines, the level of the emissivity is only assumed
OVERCAST = 0.7  # the grey share of the sky
_LOUDEST_NOISE = 1.0  # W/(m² sr µm), or 6 K
_WIDEST = 2.5
_FARTHEST = 4.0  # prior sigmas


def number_labels() -> dict[str, str]:
    """The name and label of each quantity that a fit finds."""
    return {
        "WATER_VAPOUR": tr("Water vapour (cm)"),
        "AIR_TEMPERATURE": tr("Air temperature (°C)"),
        "BAND_SHIFT": tr("Band shift (µm)"),
        "BAND_WIDENING": tr("Band widening (factor)"),
        "GREY_SKY": tr("Grey share of the sky"),
    }


class Finding(NamedTuple):
    """A quantity with its sigma, and whether the data decided it."""

    label: str
    value: float
    sigma: float
    decimals: int
    is_determined: bool

    def __str__(self) -> str:
        return f"{self.label}: {self.value:.{self.decimals}f} ± {self.sigma:.{self.decimals}f}"


class Findings:
    """`quantities` are those of `number_labels`; a table has none. A hopeless fit raises."""

    def __init__(self, model: AirModel, fit: AirFit) -> None:
        self.model, self.fit = model, fit
        self.quantities = _quantities(model, fit) if isinstance(model, FreeAir) else {}
        is_noise = fit.measured is not None and np.median(fit.measured) > _LOUDEST_NOISE
        if (
            fit.pixels
            and not model.is_fixed
            and (fit.unexplained > _HOPELESS or is_noise or self._lacks_lines)
        ):
            raise self.no_fit()

    @staticmethod
    def no_fit() -> InputError:
        """The error for a cube that no air explains."""
        return InputError(
            tr(
                "No atmosphere explains these spectra. Check that the cube is calibrated radiance, "
                "and check its wavelengths (SENSOR, BAND_TABLE), its unit (RADIANCE_UNIT) and the "
                "height (HEIGHT)."
            )
        )

    @property
    def _lacks_lines(self) -> bool:
        """Where a spectrum has none of the air's lines, the fit blurs them with wide bands.

        Bands that really are so wide show their lines, and so have a small sigma.
        """
        found = self.quantities["BAND_WIDENING"]
        return found.value > _WIDEST or (found.value > 1.5 and found.sigma > 0.12 * found.value)

    def doubt(self, grey: float) -> float:
        """Kelvin to add to each sigma under a sky with this `grey` share.

        Air that misses the spectra misses the temperature too.
        """
        fit = self.fit
        if not fit.pixels:
            return 0.0
        is_lost = not fit.settled and fit.unexplained > _POOR
        of_misfit = max(3 * (fit.unexplained - _USUAL), _OF_A_LOST_FIT * is_lost)
        return float(np.hypot(of_misfit, _OF_OVERCAST * grey**2))

    @property
    def grey(self) -> float:
        """The share of the sky that has no lines; 0 for a table."""
        return self.quantities["GREY_SKY"].value if self.quantities else 0.0

    def numbers(self) -> dict[str, float | None]:
        """Each quantity by its name, and its sigma by the name with _SIGMA."""
        numbers: dict[str, float | None] = {}
        for name in number_labels():
            found = self.quantities.get(name)
            numbers[name], numbers[f"{name}_SIGMA"] = found[1:3] if found else (None, None)
        return numbers

    def log(self, feedback: Feedback) -> None:
        """Say it all."""
        for line in (*self.summary(), *map(str, self.quantities.values())):
            feedback.info(line)
        for line in self.warnings():
            feedback.warn(line)

    def summary(self) -> list[str]:
        """How the result came about."""
        fit, lines = self.fit, []
        if self.model.is_fixed:
            lines.append(tr("The atmosphere table is used as it is."))
        elif fit.pixels:
            lines.append(
                tr_count(
                    "The air was fitted to one pixel.",
                    "The air was fitted to {count} unlike pixels.",
                    fit.pixels,
                ).format(count=fit.pixels)
            )
        noise = np.median(fit.air.noise if fit.measured is None else fit.measured)
        text = tr(
            "The noise, measured from the cube, is {noise:.3f} W/(m² sr µm) in a typical band."
        )
        if fit.measured is None:
            text = tr(
                "The pixels are too few to measure the noise, so {noise:.3f} W/(m² sr µm) is taken."
            )
        lines.append(text.format(noise=noise))
        open_ = [found.label for found in self.quantities.values() if not found.is_determined]
        if open_ and fit.pixels:
            lines.append(
                tr(
                    "The scene says little about these, which stay near what was assumed: {names}."
                ).format(names="; ".join(open_))
            )
        return lines

    def warnings(self) -> list[str]:
        """The reasons to doubt the result."""
        fit, model, lines = self.fit, self.model, []
        if isinstance(model, FreeAir):
            if not fit.pixels:
                return [
                    tr(
                        "The bands are too few or too broad to fit the air, so the conditions are "
                        "used as given, and the uncertainty allows for their error. Measured "
                        "values (WATER_VAPOUR, AIR_TEMPERATURE, HUMIDITY or PROFILE) narrow it."
                    )
                ]
            lines += [
                self._contradiction(model, reading) for reading in model.readings.contradicted
            ]
            if self.grey > OVERCAST:
                lines.append(
                    tr(
                        "The sky is overcast, or hidden by walls or trees. Emissivity is then "
                        "poorly known, and bare metal reads near the air's temperature, so all "
                        "such pixels are flagged. Leave metal out (MASK)."
                    )
                )
            usual = np.maximum(model.sigmas, model.air.sigmas)
            is_far = np.abs(fit.unknowns - model.centre) > _FARTHEST * usual
            if is_far.any() or not fit.settled or fit.unexplained > _POOR:
                lines.append(
                    tr(
                        "The fit is poor or needs unlikely air: {misfit:.2f} K of the spectra is "
                        "unexplained. Check the height (HEIGHT), the wavelengths and the sensor's "
                        "calibration. The true error can exceed the uncertainty."
                    ).format(misfit=fit.unexplained)
                )
        elif fit.pixels and fit.unexplained > _POOR:
            lines.append(
                tr(
                    "The atmosphere table does not fit this scene: {misfit:.2f} K of the spectra "
                    "is unexplained. Leave ATMOSPHERE empty to fit the air instead."
                ).format(misfit=fit.unexplained)
            )
        return lines

    def _contradiction(self, model: FreeAir, reading: Reading) -> str:
        given, found = (
            _in_user_units(values)[reading]
            for values in (model.readings.given, model.readings.of(self.fit.unknowns))
        )
        name = reading.name if model.readings.is_typed[reading] else f"PROFILE, {reading.name}"
        return tr(
            "The scene contradicts {name}: it is given as {given:.3g} {unit}, and the spectra say "
            "{found:.3g} {unit}. The scene's value is used. Check the one given, and its unit."
        ).format(name=name, given=given, found=found, unit=("cm", "°C", "%")[reading])


def _in_user_units(readings: np.ndarray) -> np.ndarray:
    """cm, °C and %."""
    return np.array([np.exp(readings[0]), readings[1] - ZERO_CELSIUS, 100 * np.exp(readings[2])])


def _quantities(model: FreeAir, fit: AirFit) -> dict[str, Finding]:
    air, unknowns = model.air, fit.unknowns
    water, celsius, _ = _in_user_units(model.readings.of(unknowns))
    width, widening = np.median(air.bands.widths), air.real_bands(unknowns)[1]
    grey = 1 - air.conditions.sky_view + unknowns[Unknown.GREY]
    of_readings, unit = model.readings.slopes(unknowns), np.eye(len(unknowns))
    rows = [  # value, decimals, and slopes by the unknowns
        (water, 2, water * of_readings[Reading.WATER_VAPOUR]),
        (celsius, 1, of_readings[Reading.AIR_TEMPERATURE]),
        (width * unknowns[Unknown.SHIFT], 4, width * unit[Unknown.SHIFT]),
        (widening, 3, widening * unit[Unknown.WIDENING]),
        (np.clip(grey, 0, 1), 2, unit[Unknown.GREY]),
    ]
    found = {}
    for (name, label), (value, decimals, slopes) in zip(number_labels().items(), rows):
        sigma = float(np.sqrt(slopes @ fit.covariance @ slopes))
        if name == "GREY_SKY":
            sigma = model.grey_sigma
        is_determined = sigma < _UNDETERMINED * np.linalg.norm(slopes * air.sigmas)
        found[name] = Finding(label, float(value), sigma, decimals, bool(is_determined))
    return found
