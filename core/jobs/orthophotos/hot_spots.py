"""Heat islands: connected areas that are much warmer than the rest of their map."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...engine import Arrays, Block, stream
from ...feedback import LOGGING, Feedback
from ...i18n import tr
from ...io.display import vector_styles
from ...io.display.plot import COLOURS
from ...io.features.vectors import Feature, write_layer
from ...io.features.zones import Zones, patches, pixel_axes
from ...io.outputs import Outputs
from ...io.rasters.raster import Raster
from ...io.rasters.writer import Layout, Quantity
from .zonal import Summary, by_zone

MAX_HOT_SPOTS = 5000  # of one time
_DEVIATIONS = 2.0
_LEAST_EXCESS = 1.0  # K; on an even map, two standard deviations are only noise
_LEAST_PIXELS = 9
_FIELDS = {
    "band": int,
    "time": str,
    **dict.fromkeys(("area_m2", "mean", "max"), float),
    "unit": str,
    "excess_k": float,
}


@dataclass(frozen=True)
class HotSpotRule:
    """At least `excess` K above the map's mean, over `area` m². None takes a default."""

    excess: float | None = None
    area: float | None = None

    def thresholds(self, summary: Summary) -> np.ndarray:
        """The temperature above which a pixel of each band is hot."""
        usual = np.maximum(_DEVIATIONS * summary.deviation[0], _LEAST_EXCESS)
        return summary.mean[0] + (usual if self.excess is None else self.excess)


def find_hot_spots(
    stack: Raster,
    summary: Summary,
    rule: HotSpotRule,
    outputs: Outputs,
    feedback: Feedback = LOGGING,
) -> list[Feature]:
    """The heat islands of each band, the largest first. `outputs` lends scratch space."""
    grid, area = stack.grid, abs(np.linalg.det(pixel_axes(stack.grid)))
    thresholds = rule.thresholds(summary).astype(np.float32)[:, None, None]
    layout = Layout(Quantity.FLAGS, stack.band_names, dtype="uint8", no_data=255)
    mask = outputs.raster_at(outputs.scratch("hot.tif"), grid, layout)

    def compute(block: Block) -> Arrays:
        return {"hot": (block.data[0] > thresholds).view(np.uint8)}

    stream(grid, [stack], compute, {"hot": mask}, feedback.part(0, 0.2))
    mask.finish()
    least = _LEAST_PIXELS if rule.area is None else math.ceil(rule.area / area - 1e-6)
    found = []
    for band, time in enumerate(stack.band_names):
        part = feedback.part(*(0.2 + 0.8 * (band + end) / stack.count for end in (0, 1)))
        shapes, count = patches(mask.path, band + 1, grid, min(least, 2**31 - 1), MAX_HOT_SPOTS)
        if count > len(shapes):
            feedback.warn(
                tr(
                    "{time} has {count} hot spots, and only the {limit} largest are kept. Raise "
                    "the threshold or the smallest area."
                ).format(time=time, count=count, limit=MAX_HOT_SPOTS)
            )
        zones = Zones(grid, [Feature(wkt) for wkt in shapes], list(map(str, range(len(shapes)))))
        own = by_zone(stack.select([band]), zones, part)
        for row, wkt in enumerate(shapes):
            mean, size = own.mean[row, 0], own.pixels[row, 0]
            values = band + 1, time, size * area, mean, own.highest[row, 0], stack.unit
            excess = mean - summary.mean[0, band]
            if size >= least:
                found.append(Feature(wkt, dict(zip(_FIELDS, (*values, excess)))))
    return found


def write_hot_spots(outputs: Outputs, spots: Sequence[Feature], stack: Raster) -> None:
    """Write HOT_SPOTS, coloured by time."""
    if path := outputs.file("HOT_SPOTS"):
        classes = [
            (str(band + 1), time, COLOURS[band % len(COLOURS)])
            for band, time in enumerate(stack.band_names)
        ]
        write_layer(
            path,
            spots,
            _FIELDS,
            geometry="Polygon",
            crs=stack.grid.crs,
            metadata=outputs.provenance,
            renderer=vector_styles.by_category("band", classes, is_polygon=True),
        )
