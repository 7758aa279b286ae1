"""TES (Gillespie 1998), with the calibration curve that suits the sensor."""

from __future__ import annotations

from dataclasses import dataclass

from ...errors import InputError
from ...feedback import LOGGING, Feedback
from ...i18n import tr
from ...io.outputs import Outputs
from ...io.units import TemperatureUnit
from ...separation import tes as physics
from ...separation.tes import CURVES, Curve
from ..scenes.scene import Scene
from .retrieval import Method, note_missing_sky, retrieve

_SILICATE_FEATURES = (9.6, 10.2)  # µm; the contrast is between bands below and above these


@dataclass(frozen=True)
class TesSettings:
    """Without a `curve`, the bands choose one; `least_peak` replaces the curve's own."""

    curve: Curve | None = None
    least_peak: float | None = None
    span: tuple[float | None, float | None] = (None, None)


DEFAULTS = TesSettings()


def tes_method(
    scene: Scene, settings: TesSettings = DEFAULTS, feedback: Feedback = LOGGING
) -> Method:
    """TES for this scene's bands."""
    centres = scene.atmosphere.bands.centres[physics.ratio_bands(scene.atmosphere, settings.span)]
    if len(centres) < physics.LEAST_BANDS:
        raise InputError(
            tr(
                "TES needs at least {least} usable bands, and has {count}. Use NEM or the "
                "single-band correction."
            ).format(least=physics.LEAST_BANDS, count=len(centres))
        )
    note_missing_sky(scene, feedback)
    if centres[0] > _SILICATE_FEATURES[0] or centres[-1] < _SILICATE_FEATURES[1]:
        feedback.warn(
            tr("The TES curves are made for bands from 8 to 12 µm. These cover only part of that.")
        )
    curve = settings.curve or CURVES[physics.likest_sensor(scene.bands.centres)]
    if settings.least_peak is not None:
        curve = curve._replace(least_peak=settings.least_peak)
    names = [name for name, known in CURVES.items() if known[:3] == curve[:3]]
    feedback.info(
        tr(
            "{count} bands, from {first:.2f} to {last:.2f} µm, give the contrast. Curve: {curve}."
        ).format(
            count=len(centres),
            first=centres[0],
            last=centres[-1],
            curve=", ".join([*names, f"εmin = {curve.a:g} − {curve.b:g}·MMD^{curve.c:g}"]),
        )
    )
    return physics.Tes.planned(scene.atmosphere, curve, settings.span)


def tes(
    scene: Scene,
    outputs: Outputs,
    settings: TesSettings = DEFAULTS,
    unit: TemperatureUnit = TemperatureUnit.CELSIUS,
    feedback: Feedback = LOGGING,
) -> None:
    """Write TEMPERATURE, EMISSIVITY, QUALITY and UNCERTAINTY."""
    retrieve(scene, tes_method(scene, settings, feedback), outputs, unit, feedback)
