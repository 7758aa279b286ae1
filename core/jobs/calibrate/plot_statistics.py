"""The temperature of each plot, roof or tree on one or more maps."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np

from ...calibration.singleband import Vegetation
from ...engine import Source
from ...errors import InputError
from ...feedback import LOGGING, Feedback
from ...grid import Grid, Window
from ...i18n import tr, untranslated
from ...io.emissivity_map import from_ndvi
from ...io.features.ground import name_field
from ...io.features.vectors import Feature
from ...io.features.zones import Zones, pixel_axes, shrunk
from ...io.outputs import Outputs
from ...io.rasters.mask import Mask, masked
from ...io.rasters.raster import Raster
from ...io.rasters.regrid import on_grid
from ...io.tables.readings import listed
from ...io.temperature import TemperatureMap
from ...io.units import TemperatureUnit
from ...radiometry.planck import ZERO_CELSIUS
from ..orthophotos.zonal import by_zone
from .plot_table import Columns, write_plots

NUMBERS = {
    "ZONE_COUNT": untranslated("Zones"),
    "MEASURED": untranslated("Rows with a temperature"),
    "FLAGGED": untranslated("Rows with a flag"),
}
DEFAULT_LEAST_NDVI = 0.5

Layer = Callable[[str], Sequence[Feature]]  # gives its features in a CRS (WKT)

_RANKS = {"median": 50, "p10": 10, "p25": 25, "p75": 75, "p90": 90}
_WHOLE = 0.99  # of a zone
_MOST_MISFIT = 1.0  # pixels
_LEAST_CONTRAST = 2.0  # K between the references; less is mostly the camera's error
# The first that applies is a row's flag.
_FLAGS = {
    "narrow": untranslated("{map}: the margin (MARGIN) leaves nothing of these zones: {names}."),
    "empty": untranslated("{map} has no temperature in these zones: {names}."),
    "bare": untranslated("{map}: no pixel of these zones reaches the NDVI (MIN_NDVI): {names}."),
    "partial": untranslated(
        '{map} covers only part of these zones: {names}. The column "covered" gives the share.'
    ),
    "small": untranslated(
        "{map}: these zones are smaller than two pixels, so their temperatures include their "
        "surroundings: {names}."
    ),
}


@dataclass(frozen=True, eq=False)
class Survey:
    """The zones, and which of their pixels count.

    Features with the same value in `field` are one zone. `margin` is in m, and `window` is the
    side of the square of pixels around a point. `wet` and `dry` are in K, or are layers.
    """

    features: Layer
    field: str | None = None
    margin: float = 0.0
    window: int = 1
    ndvi: Raster | None = None
    least_ndvi: float = DEFAULT_LEAST_NDVI
    wet: float | Layer | None = None
    dry: float | Layer | None = None


@dataclass(frozen=True, eq=False)
class PlotMap:
    """`air` and `uncertainty` are in K. `has_own_time` is false for a band of a stack."""

    name: str
    temperature: TemperatureMap
    air: float | None = None
    uncertainty: Raster | None = None
    mask: Mask | None = None
    has_own_time: bool = True


def plot_statistics(
    maps: Sequence[PlotMap],
    survey: Survey,
    outputs: Outputs,
    unit: TemperatureUnit = TemperatureUnit.CELSIUS,
    feedback: Feedback = LOGGING,
    *,
    layer: str = "OUTPUT",
) -> dict[str, float]:
    """Write STATISTICS and the output named `layer`, and return the values of NUMBERS.

    Each map is measured on its own grid.
    """
    first = maps[0].temperature.raster.grid
    features = survey.features(first.crs)
    if not features:
        feedback.warn(tr("The layer of zones is empty. Check its filter and its selection."))
    names = _names(features, survey.field)
    if (count := len(set(names))) < len(names):
        feedback.info(
            tr("Features with the same name are one zone, which leaves {zones} of {count}.").format(
                zones=count, count=len(names)
            )
        )
    tables = []
    for done, one in enumerate(maps):
        grid = _placeable(one.temperature.raster)
        placed = features if grid.crs == first.crs else survey.features(grid.crs)
        part = feedback.part(0.9 * done / len(maps), 0.9 * (done + 1) / len(maps))
        tables.append(_measured(one, placed, names, survey, unit, part))
    write_plots(outputs, layer, tables, features, names, first.crs, unit.label)
    return {
        "ZONE_COUNT": count,
        "MEASURED": sum(np.count_nonzero(table["pixels"]) for table in tables),
        "FLAGGED": sum(bool(flag) for table in tables for flag in table["flag"]),
    }


def _names(features: Sequence[Feature], field: str | None) -> list[str]:
    """Only a field that the user chose joins features, and never those that lack a name."""
    title = field or name_field(features)
    given = [feature.attributes.get(title) for feature in features]
    texts = ["" if value is None else str(value).strip() for value in given]
    if not title:
        return [str(feature.id) for feature in features]
    counts = Counter(texts)
    return [
        text if text and (field or counts[text] == 1) else f"{text} #{feature.id}".lstrip()
        for feature, text in zip(features, texts)
    ]


def _placeable(raster: Raster) -> Grid:
    grid = raster.grid
    if grid.misfit > _MOST_MISFIT or (grid.domains and not (grid.transform or grid.gcps)):
        raise InputError(
            tr(
                "{name} is not rectified, so zones cannot be placed on it. Geocode or warp it "
                "first."
            ).format(name=raster.name)
        )
    return grid


@dataclass(frozen=True, eq=False)
class _Bands:
    """The temperatures that count, then all of them if an NDVI chooses, then any uncertainty."""

    kelvin: Source
    ndvi: Source | None
    least_ndvi: float
    sigma: Source | None

    @property
    def count(self) -> int:
        return 1 + (self.ndvi is not None) + (self.sigma is not None)

    def read(self, window: Window) -> np.ndarray:
        bands = [self.kelvin.read(window)]
        if self.ndvi is not None:
            is_green = self.ndvi.read(window) >= np.float32(self.least_ndvi)
            bands.insert(0, np.where(is_green, bands[0], np.float32(np.nan)))
        if self.sigma is not None:
            bands.append(np.where(np.isnan(bands[0]), bands[0], self.sigma.read(window)))
        return np.concatenate(bands) if len(bands) > 1 else bands[0]


def _measured(
    one: PlotMap,
    features: Sequence[Feature],
    names: Sequence[str],
    survey: Survey,
    unit: TemperatureUnit,
    feedback: Feedback,
) -> Columns:
    raster, grid = one.temperature.raster, one.temperature.raster.grid
    references = _references(one, survey, feedback.part(0, 0.05))
    inner = shrunk(features, survey.margin, grid) if survey.margin else features
    zones = Zones(grid, inner, names, survey.window)
    bands = _Bands(
        masked(raster, one.mask, feedback),
        survey.ndvi and from_ndvi(survey.ndvi, grid, Vegetation(), feedback).source,
        survey.least_ndvi,
        one.uncertainty and on_grid(one.uncertainty, grid),
    )
    found = by_zone(bands, zones, feedback.part(0.05, 1), list(_RANKS.values()))
    area, share, ranked = (np.asarray(a) for a in (found.area, found.share, found.percentiles))
    mean, seen = found.mean[:, 0], int(survey.ndvi is not None)
    had, has = ({n for f, n in zip(shapes, names) if f.wkt} for shapes in (features, inner))
    causes = [
        np.array([name in had and name not in has for name in zones.names], bool),
        found.pixels[:, seen] == 0,
        found.pixels[:, 0] == 0,
        share[:, seen] < _WHOLE,
        (area[:, seen] < 2) & ~zones.are_points,
    ]
    flags = np.select(causes, list(_FLAGS), "")
    for flag, message in _FLAGS.items():
        if flagged := [zones.names[number] for number in np.flatnonzero(flags == flag)]:
            feedback.warn(tr(message).format(map=one.name, names=listed(flagged, 8)))
    time = grid.time.isoformat(timespec="seconds") if grid.time and one.has_own_time else ""
    kelvins = {"min": found.lowest[:, 0], **dict(zip(_RANKS, ranked.T)), "max": found.highest[:, 0]}
    columns: Columns = {
        "map": [one.name] * len(mean),
        "time": [time] * len(mean),
        "mean": unit.from_kelvin(mean),
        "median": unit.from_kelvin(kelvins.pop("median")),
        "sd": found.deviation[:, 0],
        **{name: unit.from_kelvin(values) for name, values in kelvins.items()},
        "unit": [unit.label] * len(mean),
        "pixels": found.pixels[:, 0],
        "area_m2": area[:, 0] * abs(np.linalg.det(pixel_axes(grid))),
        "covered": share[:, seen],
        "flag": flags.tolist(),
    }
    if survey.ndvi is not None:
        columns["green"] = share[:, 0]
    if one.uncertainty is not None:  # a plot's pixels share their error, so it does not shrink
        columns["uncertainty"] = found.mean[:, -1]
    if one.air is not None:
        columns["minus_air"] = mean - one.air
    if references is not None:
        columns["cwsi"] = (mean - references[0]) / (references[1] - references[0])
    return columns


def _references(one: PlotMap, survey: Survey, feedback: Feedback) -> tuple[float, float] | None:
    """The wet and the dry temperature in K."""
    if survey.wet is None and survey.dry is None:
        return None
    if survey.wet is None or survey.dry is None:
        raise InputError(
            tr("The crop water stress index needs both a wet and a dry reference. Give the other.")
        )
    wet = _reference(one, survey.wet, "WET", feedback.part(0, 0.5))
    dry = _reference(one, survey.dry, "DRY", feedback.part(0.5, 1))
    finding = tr("{map}: the wet reference is {wet:.2f} °C, and the dry one {dry:.2f} °C.").format(
        map=one.name, wet=wet - ZERO_CELSIUS, dry=dry - ZERO_CELSIUS
    )
    if dry <= wet:
        raise InputError(f"{finding} {tr('The dry one must be warmer. Check both.')}")
    if dry - wet < _LEAST_CONTRAST:
        feedback.warn(f"{finding} {tr('So close together, they give an index that means little.')}")
    else:
        feedback.info(finding)
    return wet, dry


def _reference(one: PlotMap, given: float | Layer, parameter: str, feedback: Feedback) -> float:
    """A reference is seldom green, and may lie under the mask, so all its pixels count."""
    if not callable(given):
        return given
    raster = one.temperature.raster
    features = given(raster.grid.crs)
    found = by_zone(raster, Zones(raster.grid, features, [""] * len(features)), feedback, [50])
    if not found.pixels.any():
        raise InputError(
            tr(
                "{map} has no temperature on the reference ({parameter}). Check where it lies, and "
                "its coordinate system."
            ).format(map=one.name, parameter=parameter)
        )
    return float(np.asarray(found.percentiles).item())
