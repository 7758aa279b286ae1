"""Adjusted frames to one map of temperature (Pech 2013, section 3.4)."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import lru_cache

import numpy as np

from ...engine import Arrays
from ...errors import InputError
from ...feedback import LOGGING, Feedback
from ...geometry.frame_camera import FrameCamera
from ...geometry.mosaic import Tile, mosaic
from ...grid import Grid, Window
from ...i18n import tr
from ...io.display import styles
from ...io.display.report import Report
from ...io.frames.frame_index import Frame
from ...io.outputs import Outputs
from ...io.rasters.raster import Raster
from ...io.rasters.writer import Layout, Quantity
from ...photogrammetry.camera import Cameras
from ...photogrammetry.dense import Sweep
from ...photogrammetry.frame_errors import Drift
from ...photogrammetry.rectification import Blend, averaged, sample
from ...photogrammetry.surface import Surface, covering_grid, detailed_grid, surface_through
from ..calibrate.ground_report import Noting
from .dense_surface import dense_surface, write_surface
from .drift_report import NUMBERS, DriftFindings, judge_error
from .flight import check_one_flight, flight_facts, flying_height, middle_time
from .frame_cameras import adjusted_cameras, read_frame
from .frame_drift import find_drift, fit_overlaps
from .frame_layout import common_layout
from .terrain import on_dem

MAX_PIXELS = 4 * 10**9
_RAMP = styles.Ramp(styles.SEQUENTIAL)
UNCERTAINTY = Layout(
    Quantity.UNCERTAINTY, ["sigma against the mean"], "K", _RAMP, compress=True, overviews=True
)
_TILE = 512
_GAP = 20  # pixels from any that a frame sees well; further ones lie beyond the flight
_CACHE_BYTES = 300 * 2**20
_SURFACE_CELLS_ACROSS = 32  # a frame's width


@dataclass(frozen=True)
class MosaicSettings:
    """A `resolution` (m) of None is the frames' own.

    `flight` is what is known of the flight beyond its frames, as in `Grid.flight`.
    """

    resolution: float | None = None
    correct_drift: bool = True
    flight: Mapping[str, float] = field(default_factory=dict)


DEFAULTS = MosaicSettings()


def orthomosaic(
    frames: Sequence[Frame],
    outputs: Outputs,
    dem: Raster | None = None,
    settings: MosaicSettings = DEFAULTS,
    feedback: Feedback = LOGGING,
) -> dict[str, float | None]:
    """Write OUTPUT, VIEW_COUNT, SPREAD, UNCERTAINTY, SURFACE and REPORT; return the numbers."""
    notes = Noting(feedback)
    found = join_frames(frames, outputs, dem, settings, notes)
    if found:
        judge_error(found.error, notes)
    elif outputs.wants("UNCERTAINTY"):
        warn_of_no_uncertainty(notes)
    outputs.report("REPORT", describe_drift(notes.report(tr("Drift of the camera")), found))
    return {**dict.fromkeys(NUMBERS), **(found.numbers if found else {})}


def join_frames(
    frames: Sequence[Frame],
    outputs: Outputs,
    dem: Raster | None,
    settings: MosaicSettings,
    feedback: Feedback,
) -> DriftFindings | None:
    """Write the rasters of `orthomosaic`, and return the drift if it was removed."""
    frames, cameras, space, points = adjusted_cameras(frames, feedback)
    layout = common_layout(frames, feedback.part(0, 0.03))
    check_one_flight(frames, feedback)
    height = flying_height(frames)
    pixel = height / cameras.lens.focal
    surface = surface_through(points, pixel * cameras.lens.columns / _SURFACE_CELLS_ACROSS)
    resolution = settings.resolution or float(f"{pixel:.2g}")
    metres = _mosaic_grid(surface.footprints(cameras), resolution, pixel)
    facts = {**flight_facts(frames), **settings.flight}
    grid = replace(space.georeferenced(metres), time=middle_time(frames), flight=facts)
    feedback.info(
        tr("{count} frames give {columns} × {rows} pixels of {size:g} m, in {crs}.").format(
            count=len(frames), columns=grid.columns, rows=grid.rows, size=resolution, crs=space.crs
        )
    )
    if dem is not None:
        surface = on_dem(surface, cameras, dem, space, points, height, feedback)
    else:
        surface = _refined(surface, points, frames, cameras, feedback.part(0.03, 0.55))
    write_surface(surface, cameras, space, outputs)
    found = None
    if settings.correct_drift:
        found = find_drift(frames, cameras, surface, pixel, feedback.part(0.55, 0.65))
    if found:
        found.log(feedback)
    load = _loader(frames, found.fit.drift if found else None, round(resolution / pixel))
    sinks = {name: outputs.raster(name, grid, kind) for name, kind in _layouts(layout).items()}

    def combine(tile: Tile) -> Arrays:
        temperature, count, spread = _blended(tile, surface, load)
        tile.tally["covered"] = np.count_nonzero(count)
        arrays = {"OUTPUT": temperature, "VIEW_COUNT": count.astype(np.uint16), "SPREAD": spread}
        if sinks["UNCERTAINTY"]:
            sigma = found.error.at(found.error.sigma, tile.x, tile.y) if found else np.nan
            arrays["UNCERTAINTY"] = np.where(count > 0, sigma, np.nan).astype(np.float32)
        return arrays

    tally = mosaic(metres, FrameCamera(cameras), surface, combine, sinks, feedback.part(0.65, 0.97))
    if not tally["covered"]:
        raise InputError(
            tr("The mosaic is empty. Check that the frames hold data, and the resolution.")
        )
    return found


def describe_drift(report: Report, found: DriftFindings | None) -> Report:
    """Fill `report`."""
    if found:
        found.describe(report)
    else:
        report.paragraph(tr("The frames are blended as they are, with their drift."))
    return report


def warn_of_no_uncertainty(feedback: Feedback) -> None:
    """For a map whose drift was not removed."""
    feedback.warn(tr("The uncertainty comes from the correction of drift, so it is left empty."))


def _refined(
    rough: Surface,
    points: np.ndarray,
    frames: Sequence[Frame],
    cameras: Cameras,
    feedback: Feedback,
) -> Surface:
    """The dense surface. The frames can be matched only once their drift is roughly known."""
    height = flying_height(frames)
    pixel = height / cameras.lens.focal
    fitted = fit_overlaps(frames, cameras, rough, pixel, feedback.part(0, 0.15))
    if fitted is None:
        return rough
    grid = detailed_grid(rough.footprints(cameras), height, pixel)
    load = _loader(frames, fitted[0].drift, round(grid.affine[0, 1] / pixel))
    sweep = Sweep(grid, cameras, load, rough, points, height)
    return dense_surface(sweep, feedback.part(0.15, 1))


def _blended(tile: Tile, surface: Surface, load: Callable[[int], np.ndarray]) -> np.ndarray:
    """`Blend.result`. Ground that is seen only just past an edge takes those views."""
    from scipy import ndimage

    def blended(part: Tile) -> np.ndarray:
        blend = Blend(part.shape)
        for frame, where, seen in part.views():
            blend.add(where, seen, sample(load(frame), seen.columns, seen.rows))
        return blend.result()

    found = blended(tile)
    if tile.tally["hidden"] and not (is_seen := found[1] > 0).all():
        rows, columns = np.nonzero(ndimage.maximum_filter(is_seen, 2 * _GAP + 1) & ~is_seen)
        if rows.size:
            places = Window(0, 0, len(rows), 1), tile.x[0, columns, None], tile.y[rows]
            found[:, rows, columns] = blended(Tile(*places, tile.sensor, surface.exact))[..., 0]
    return found


def _mosaic_grid(footprints: np.ndarray, resolution: float, pixel: float) -> Grid:
    grid = covering_grid(footprints, resolution)
    if grid.rows * grid.columns > MAX_PIXELS or resolution < pixel / 10:
        raise InputError(
            tr(
                "At {size:g} m the mosaic would have {columns} × {rows} pixels. Choose a coarser "
                "resolution: the frames' own is {pixel:.2g} m."
            ).format(size=resolution, columns=grid.columns, rows=grid.rows, pixel=pixel)
        )
    return replace(grid, tile=(_TILE, _TILE))


def _layouts(temperature: Layout) -> dict[str, Layout]:
    layouts = {
        "OUTPUT": temperature,
        "VIEW_COUNT": Layout(Quantity.COUNT, ["views"], "", _RAMP, dtype="uint16", no_data=0),
        "SPREAD": Layout(Quantity.UNCERTAINTY, ["spread between views"], "K", _RAMP),
        "UNCERTAINTY": UNCERTAINTY,
    }
    return {name: replace(kind, compress=True, overviews=True) for name, kind in layouts.items()}


def _loader(
    frames: Sequence[Frame], drift: Drift | None, reduction: int
) -> Callable[[int], np.ndarray]:
    """Gives a frame without its drift, averaged over the pixels that fall in one of the mosaic."""

    @lru_cache(max(_CACHE_BYTES // (4 * frames[0].columns * frames[0].rows), 2))
    def load(frame: int) -> np.ndarray:
        image = read_frame(frames[frame])
        if drift:
            image -= drift.of_frame(frame)
        return averaged(image, reduction)

    return load
