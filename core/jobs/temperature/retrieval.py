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
from ...i18n import tr
from ...io.cube import has_data
from ...io.display import styles
from ...io.outputs import Outputs
from ...io.rasters.writer import Layout, Quantity
from ...io.units import TemperatureUnit
from ...separation.result import Quality, Separation
from ..layouts import QUALITY_LABELS, cube_layout, quality_layout, temperature_layout
from ..scenes.scene import Scene

# Surface-leaving radiance (usable bands, pixels) and its optics. No-data pixels are NaN.
Method = Callable[[np.ndarray, Optics], Separation]


def separate(scene: Scene, method: Method, piece: Piece) -> tuple[Separation, np.ndarray, Optics]:
    """Run `method` on a piece; also return the surface-leaving radiance and optics it saw."""
    optics = scene.optics(piece)
    surface = optics.surface_radiance(piece.data[0])
    missing = ~has_data(piece.data[0]) | np.isnan(surface[0])
    if missing.any():
        surface[:, missing] = np.nan
    result = method(surface, optics)
    lost = missing | ~np.isfinite(result.temperature)
    result.temperature[lost] = np.nan
    result.quality[lost & (result.quality == 0)] = Quality.NO_SOLUTION
    result.quality[missing] = Quality.NO_DATA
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

    def kernel(piece: Piece) -> Arrays:
        result, surface, optics = separate(scene, method, piece)
        lost = np.isnan(result.temperature)
        arrays = {"TEMPERATURE": unit.from_kelvin(result.temperature), "QUALITY": result.quality}
        if sinks["EMISSIVITY"]:
            values = result.emissivity
            if values is None:
                values = optics.emissivity(surface, result.temperature)
            elif lost.any():
                values[:, lost] = np.nan
            arrays["EMISSIVITY"] = scene.spread(values)
        if result.uncertainty is not None:
            arrays["UNCERTAINTY"] = np.where(lost, np.float32(np.nan), result.uncertainty)
        return arrays

    def compute(block: Block) -> Arrays:
        arrays = block.per_pixel(kernel, "EMISSIVITY", pieces_at_once)
        block.tally["retrieved"] = np.count_nonzero(np.isfinite(arrays["TEMPERATURE"]))
        for bit in Quality:
            block.tally[bit.name] = np.count_nonzero(arrays["QUALITY"] & np.uint8(bit))
        return arrays

    _report_counts(scene, stream(scene.grid, scene.sources, compute, sinks, feedback), feedback)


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


def no_whole_pixel() -> InputError:
    """The error for a cube in which every pixel lacks some band."""
    return InputError(
        tr("No pixel has data in every band. Mark the empty bands as bad, or repair the cube.")
    )


def _report_counts(scene: Scene, tally: Counter[str], feedback: Feedback) -> None:
    with_data = scene.grid.rows * scene.grid.columns - tally[Quality.NO_DATA.name]
    if with_data == 0:
        raise no_whole_pixel()
    feedback.info(
        tr("Retrieved {count} of {total} pixels with data.").format(
            count=tally["retrieved"], total=with_data
        )
    )
    if lost := with_data - tally["retrieved"]:
        feedback.warn(
            tr("{count} pixels could not be retrieved and are no-data.").format(count=lost)
        )
    for bit in Quality:
        if tally[bit.name] and bit not in (Quality.NO_DATA, Quality.COLD_SHIFTED):
            feedback.warn(
                tr("{count} pixels are flagged in QUALITY: {reason}.").format(
                    count=tally[bit.name], reason=tr(QUALITY_LABELS[bit])
                )
            )
