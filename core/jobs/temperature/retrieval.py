"""What all separation methods share: streaming a scene into temperature, emissivity and quality."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Collection
from dataclasses import replace

import numpy as np

from ...atmosphere.table import Atmosphere, Optics
from ...engine import Arrays, Block, Piece, stream
from ...errors import InputError
from ...feedback import LOGGING, Feedback
from ...i18n import tr, tr_count, untranslated
from ...io.cube import has_data
from ...io.display import styles
from ...io.outputs import Outputs
from ...io.rasters.writer import Layout, Quantity
from ...io.units import TemperatureUnit
from ...separation.nem import band_handicaps
from ...separation.result import Quality, Separation, flags
from ...separation.window import IMPOSSIBLE, window_bands
from ..layouts import QUALITY_LABELS, cube_layout, quality_layout, temperature_layout
from ..scenes.pixels import no_whole_pixel
from ..scenes.scene import Scene
from ..scenes.scene_checks import check_scene

# Surface-leaving radiance (usable bands, pixels) and its optics. No-data pixels are NaN.
Method = Callable[[np.ndarray, Optics], Separation]
_SOME, _MUCH = 0.05, 0.3  # of a scene; most have a little metal or a few bad pixels
_REMARKS = {
    Quality.SKY: untranslated("Pixels of sky, which are no-data: {count} (QUALITY {flag})."),
    Quality.MENDED: untranslated("Pixels with a mended value: {count} (QUALITY {flag})."),
}


def separate(scene: Scene, method: Method, piece: Piece) -> tuple[Separation, np.ndarray, Optics]:
    """Run `method` on a piece; also return the surface-leaving radiance and optics it saw."""
    optics = scene.optics(piece)
    surface = optics.surface_radiance(piece.data[0])
    missing = ~has_data(piece.data[0]) | np.isnan(surface[0])
    is_sky = np.zeros_like(missing) if scene.sky is None else scene.sky(piece.data[0])
    if (missing := missing | is_sky).any():
        surface[:, missing] = np.nan
    result = method(surface, optics)
    lost = missing | ~np.isfinite(result.temperature)
    result.temperature[lost] = np.nan
    quality, mended = result.quality, np.uint8(Quality.MENDED)
    quality |= flags(scene.mended(piece), Quality.MENDED)
    quality[lost] &= ~mended
    quality[lost & (quality == 0)] = Quality.NO_SOLUTION
    quality[missing] = Quality.NO_DATA
    quality[is_sky] = Quality.SKY
    return result, surface, optics


def retrieve(
    scene: Scene,
    method: Method,
    outputs: Outputs,
    unit: TemperatureUnit = TemperatureUnit.CELSIUS,
    feedback: Feedback = LOGGING,
    leave_out: Collection[str] = (),
    pieces_at_once: int = 1,
) -> None:
    """Write TEMPERATURE, EMISSIVITY, QUALITY and UNCERTAINTY, but for those in `leave_out`."""
    check_scene(scene, feedback)
    emissivity = cube_layout(Quantity.EMISSIVITY, "1", scene.bands, scene.usable)
    layouts = {
        "TEMPERATURE": temperature_layout(unit),
        "EMISSIVITY": replace(emissivity, metadata=scene.metadata),
        "QUALITY": quality_layout(),
        "UNCERTAINTY": Layout(
            Quantity.UNCERTAINTY, ["one sigma"], "K", styles.Ramp(styles.SEQUENTIAL)
        ),
    }
    sinks = {
        name: outputs.raster(name, scene.grid, layout)
        for name, layout in layouts.items()
        if name not in leave_out
    }

    clear = window_bands(scene.atmosphere, band_handicaps(scene.atmosphere) == 0)

    def kernel(piece: Piece) -> Arrays:
        result, surface, optics = separate(scene, method, piece)
        lost = np.isnan(result.temperature)
        arrays = {"TEMPERATURE": unit.from_kelvin(result.temperature), "QUALITY": result.quality}
        arrays["in window"] = result.quality & np.uint8(Quality.EMISSIVITY_RANGE)
        if sinks["EMISSIVITY"] or sinks["QUALITY"]:
            values = result.emissivity
            if values is None:
                values = optics.emissivity(surface, result.temperature)
            elif lost.any():
                values[:, lost] = np.nan
            is_wild, is_wild_in_window = _impossible(values, clear)
            arrays["QUALITY"] = result.quality | flags(is_wild, Quality.EMISSIVITY_RANGE)
            arrays["in window"] |= flags(is_wild_in_window, Quality.EMISSIVITY_RANGE)
            if sinks["EMISSIVITY"]:
                arrays["EMISSIVITY"] = scene.spread(values)
        if result.uncertainty is not None:
            arrays["UNCERTAINTY"] = np.where(lost, np.float32(np.nan), result.uncertainty)
        return arrays

    def compute(block: Block) -> Arrays:
        arrays = block.per_pixel(kernel, "EMISSIVITY", pieces_at_once)
        block.tally["retrieved"] = np.count_nonzero(np.isfinite(arrays["TEMPERATURE"]))
        for bit in Quality:
            block.tally[bit.name] = np.count_nonzero(arrays["QUALITY"] & np.uint8(bit))
        block.tally["in window"] = np.count_nonzero(arrays["in window"])
        return arrays

    tally = stream(scene.grid, scene.sources, compute, sinks, feedback)
    _report_counts(scene, tally, bool(sinks["QUALITY"]), feedback)


def _impossible(emissivity: np.ndarray, clear: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Which pixels have an emissivity that cannot be: in any band, and in a `clear` one."""

    def is_wild(values: np.ndarray) -> np.ndarray:
        return (values.min(axis=0) < IMPOSSIBLE[0]) | (values.max(axis=0) > IMPOSSIBLE[1])

    anywhere = is_wild(emissivity)
    in_clear = anywhere.copy()
    in_clear[anywhere] = is_wild(emissivity[:, anywhere][clear])
    return anywhere, in_clear


def note_missing_sky(scene: Scene, feedback: Feedback) -> None:
    """Warn that a method is about to take an unknown sky as zero."""
    if scene.atmosphere.downwelling is None:
        feedback.warn(
            tr(
                "The atmosphere table has no sky radiance, so the sky is taken as zero. Surfaces "
                "then come out too warm, the more so the lower their emissivity."
            )
        )


def require_sky(table: Atmosphere, method: str) -> None:
    """Refuse a table that has no sky radiance."""
    if table.downwelling is None or not table.downwelling.any():
        raise InputError(
            tr(
                "{method} needs the sky radiance, and the atmosphere table has none. Get it from "
                "tirkit:atmosphere, tirkit:panelsky or tirkit:importatmosphere, or use NEM or TES."
            ).format(method=method)
        )


def _report_counts(
    scene: Scene, tally: Counter[str], has_quality: bool, feedback: Feedback
) -> None:
    """A few lost or flagged pixels are no cause to warn, as long as the user can see which."""
    with_data = scene.grid.rows * scene.grid.columns - tally[Quality.NO_DATA.name]
    if with_data == 0:
        raise no_whole_pixel()
    with_data -= tally[Quality.SKY.name]
    for bit, text in _REMARKS.items():
        if count := tally[bit.name]:
            feedback.info(tr(text).format(count=count, flag=bit.value))
    feedback.info(
        tr("Retrieved {count} of {total} pixels with data.").format(
            count=tally["retrieved"], total=with_data
        )
    )

    def say(count: int, message: str, most: float = _SOME, **names: str) -> None:
        tell = feedback.warn if count > most * with_data else feedback.info
        tell(message.format(count=count, **names))

    if lost := with_data - tally["retrieved"]:
        say(
            lost,
            tr_count(
                "One pixel could not be retrieved and is no-data.",
                "{count} pixels could not be retrieved and are no-data.",
                lost,
            ),
        )
    odd = Quality.EMISSIVITY_RANGE.name
    if murky := tally[odd] - tally["in window"]:
        # Where the air hides the ground, noise alone does this, and the temperature is sound.
        say(
            murky,
            tr_count(
                "One pixel is flagged in QUALITY for an impossible emissivity in murky bands only.",
                "{count} pixels are flagged in QUALITY for an impossible emissivity in murky bands "
                "only. If they are many, check the water vapour (WATER_VAPOUR) or the table "
                "(ATMOSPHERE).",
                murky,
            ),
            _MUCH,
        )
    tally[odd] = tally["in window"]
    if tally[odd] > _MUCH * with_data:
        feedback.warn(
            tr(
                "The emissivity is out of range over {share:.0%} of the scene. Unless that is "
                "metal or cloud, check the atmosphere (HEIGHT, WATER_VAPOUR, ATMOSPHERE) and the "
                "unit (RADIANCE_UNIT)."
            ).format(share=tally[odd] / with_data)
        )
    for bit in Quality:
        count = tally[bit.name]
        if count and bit not in (Quality.NO_DATA, Quality.COLD_SHIFTED, *_REMARKS):
            text = tr_count(
                "One pixel is flagged in QUALITY: {reason}.",
                "{count} pixels are flagged in QUALITY: {reason}.",
                count,
            )
            is_shown = has_quality or bit == Quality.NO_SOLUTION
            say(count, text, _SOME * is_shown, reason=tr(QUALITY_LABELS[bit]))
