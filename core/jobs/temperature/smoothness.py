"""DEFILTE and ARTEMISS, which separate temperature and emissivity by spectral smoothness."""

from __future__ import annotations

from dataclasses import dataclass

from ...errors import InputError
from ...feedback import LOGGING, Feedback
from ...i18n import tr
from ...io.outputs import Outputs
from ...io.units import TemperatureUnit
from ...separation import smoothness as physics
from ...separation.misfit import FILTER_WIDTH
from ..scenes.scene import Scene
from .retrieval import Method, require_sky, retrieve


@dataclass(frozen=True)
class SmoothnessSettings:
    """`span` and `filter_width` are in µm. `anchored` steadies a shallow minimum with NEM."""

    span: tuple[float | None, float | None] = (None, None)
    filter_width: float = FILTER_WIDTH
    anchored: bool = True


DEFAULTS = SmoothnessSettings()


def defilte_method(
    scene: Scene, settings: SmoothnessSettings = DEFAULTS, feedback: Feedback = LOGGING
) -> Method:
    """DEFILTE for this scene's bands."""
    return _method("DEFILTE", scene, settings, feedback, at_sensor=False)


def artemiss_method(
    scene: Scene, settings: SmoothnessSettings = DEFAULTS, feedback: Feedback = LOGGING
) -> Method:
    """ARTEMISS for this scene's bands."""
    return _method("ARTEMISS", scene, settings, feedback, at_sensor=True)


def defilte(
    scene: Scene,
    outputs: Outputs,
    settings: SmoothnessSettings = DEFAULTS,
    unit: TemperatureUnit = TemperatureUnit.CELSIUS,
    feedback: Feedback = LOGGING,
) -> None:
    """Write TEMPERATURE, EMISSIVITY, QUALITY and UNCERTAINTY."""
    retrieve(scene, defilte_method(scene, settings, feedback), outputs, unit, feedback)


def artemiss(
    scene: Scene,
    outputs: Outputs,
    settings: SmoothnessSettings = DEFAULTS,
    unit: TemperatureUnit = TemperatureUnit.CELSIUS,
    feedback: Feedback = LOGGING,
) -> None:
    """Write TEMPERATURE, EMISSIVITY, QUALITY and UNCERTAINTY."""
    retrieve(scene, artemiss_method(scene, settings, feedback), outputs, unit, feedback)


def _method(
    name: str, scene: Scene, settings: SmoothnessSettings, feedback: Feedback, *, at_sensor: bool
) -> Method:
    air = scene.atmosphere
    require_sky(air, name)
    centres = air.bands.centres[physics.fitted_bands(air, settings.span)]
    if not physics.fine_enough(centres):
        raise InputError(
            tr(
                "{method} needs at least {least} usable bands, at most {spacing} µm apart, and "
                "has {count}. For few or broad bands, use TES or NEM."
            ).format(
                method=name,
                least=physics.LEAST_BANDS,
                spacing=physics.WIDEST_SPACING,
                count=len(centres),
            )
        )
    method = physics.Smoothness.planned(
        air, at_sensor, settings.span, settings.filter_width, settings.anchored
    )
    feedback.info(
        tr(
            "{count} bands, from {first:.2f} to {last:.2f} µm, decide the temperature. The "
            "filter spans {width} bands."
        ).format(
            count=len(centres),
            first=centres.min(),
            last=centres.max(),
            width=2 * method.taps.reach + 1,
        )
    )
    return method
