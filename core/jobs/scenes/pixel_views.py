"""How each pixel of a cube is seen, and the atmosphere that follows for it (Pipia, eq. 1-4)."""

from __future__ import annotations

from collections import Counter
from dataclasses import replace
from functools import lru_cache, partial

import numpy as np

from ...atmosphere.conditions import LIMITS, Conditions
from ...atmosphere.spectra import Spectra, band_terms
from ...atmosphere.table import Atmosphere, Optics
from ...atmosphere.transfer import AirColumn
from ...atmosphere.views import Views, view_keys
from ...engine import Block, Piece, Source, scan, stream
from ...errors import InputError
from ...feedback import LOGGING, Feedback
from ...i18n import tr, tr_count
from ...io.cube import Cube
from ...io.rasters.raster import Raster
from ...io.rasters.regrid import on_grid
from ...io.rasters.writer import Quantity
from ...linear import rows_as_columns
from ...radiometry.bands import Bands
from ...radiometry.smile import Smile
from ...statistics import FIXED_POINT, exact_sum
from .pixel_paths import Paths, in_cubes_order, in_metres, is_over_rows, mean_range
from .pixels import Pixels

_TABLE_BYTES = 48 * 2**20
_VIEWS_AT_ONCE = 48
_RANGES = np.array([LIMITS[name] for name in ("view_angle", "height", "ground_elevation")]).T[
    ..., None
]


def table_with_views() -> InputError:
    """The error for a table that is given with a geometry, ranges or a smile."""
    return InputError(
        tr(
            "An atmosphere table holds for one view and one set of bands. With GEOMETRY, "
            "RANGE or SMILE, leave it empty and give the conditions."
        )
    )


class PixelViews:
    """`geometry` has view angle, height, elevation and detector column; or `ranges` has metres.

    The `smile` is over the columns, or over the rows if `is_turned`.
    `conditions` become those of the mean view, and `bands` are the mean of the smile's. Pieces
    hold the cube's data, then that of `sources`. Call `tabulate` before `optics`.
    """

    def __init__(
        self,
        cube: Cube,
        conditions: Conditions,
        geometry: Raster | None = None,
        smile: Smile | None = None,
        feedback: Feedback = LOGGING,
        ranges: Raster | None = None,
        is_turned: bool = False,
    ) -> None:
        self.grid, self._feedback = cube.raster.grid, feedback.part(0, 0)
        self.conditions, self.bands = conditions, cube.bands
        self._smile, self._is_turned, self.is_level = None, is_turned, ranges is not None
        self.has_detectors = geometry is not None and geometry.count > 3
        if smile is not None:
            self._smile = in_cubes_order(smile, cube)
            self._is_turned = not self.has_detectors and is_over_rows(smile, self.grid, is_turned)
        self._geometry = self.aligned(geometry, ranges)
        self.sources: list[Source] = []
        self.metadata: dict[str, str] = {}
        self._views: Views | None = None
        self._is_compensated = cube.is_compensated
        if self._geometry is not None:
            mean = partial(mean_range, self.grid) if self.is_level else self._mean_view
            self.conditions = mean(self._geometry, conditions, feedback)
            self.sources.append(self._geometry)
        if self._smile is not None:
            self.bands = self._smile.mean_bands()
            self._describe_smile(self._smile, feedback)

    def tabulate(
        self,
        usable: np.ndarray,
        column: AirColumn,
        shift: np.ndarray | float = 0.0,
        widening: float = 1.0,
        mean: Atmosphere | None = None,
    ) -> None:
        """Work out the `usable` bands' terms under `column`, the air of the mean view.

        The bands are really moved by `shift` (µm) and widened. Given the table of the `mean` view,
        each pixel's terms depart from that as the model's do.
        """
        bands, smile = self.bands.select(usable), self._smile and self._smile.select(usable)
        self._planck = bands.planck.single_precision()
        real: Bands | Smile = bands.moved(shift, widening)
        if smile:
            law = smile.planck().single_precision()
            # Unless the cube is rectified, nearly all pieces have the same detector columns.
            self._planck_at = lru_cache(maxsize=2)(
                lambda columns: law.at_columns(np.frombuffer(columns, np.int64))
            )
            real = Smile(smile.centres + np.reshape(shift, (-1, 1)), smile.widths * widening)
        spectra = Spectra.of(column, self.conditions)
        if self._geometry is None:
            terms = _band_terms(real, spectra.wavelength, spectra.integrands()[:, None])[:, :, 0]
        else:
            terms = self._view_terms(self._geometry, real, column)
        if self._is_compensated:
            terms[0], terms[1] = 1, 0
        if mean is not None:
            table = spectra.for_bands(real.mean_bands() if isinstance(real, Smile) else real)
            modelled = (table.without_path() if self._is_compensated else table).optics()
            wanted = mean.optics()
            ratio = wanted.transmittance / modelled.transmittance.clip(1e-6)
            terms[0] *= ratio
            terms[1] += wanted.path_radiance - modelled.path_radiance
            terms[2] += wanted.sky - modelled.sky
        self._terms = np.ascontiguousarray(terms.reshape(-1, terms.shape[2]).T)  # a row a group

    def optics(self, piece: Piece | Pixels) -> Optics:
        """The atmosphere and bands of each pixel."""
        if self._views is None:
            group = column = piece.rows if self._is_turned else piece.columns
        else:
            keys, known = self._keys(piece.data[1])
            group = self._views.index(keys)
            column = self._views.columns[group]
        transmittance, path_radiance, sky = np.split(rows_as_columns(self._terms, group), 3)
        if self._views is not None and not known.all():
            path_radiance[:, ~known] = np.nan
        planck = self._planck
        if self._smile is not None:
            planck = self._planck_at(column.astype(np.int64).tobytes())
        return Optics(transmittance, path_radiance, sky, planck)

    def aligned(self, geometry: Raster | None, ranges: Raster | None = None) -> Source | None:
        """Each pixel's path and detector, on the cube's grid."""
        if geometry is None:
            return ranges and Paths(on_grid(in_metres(ranges), self.grid, "near"), self._is_turned)
        if geometry.quantity not in ("", Quantity.GEOMETRY) or not 3 <= geometry.count <= 4:
            raise InputError(
                tr(
                    "{name} is not a view geometry, whose bands are view angle, height, elevation "
                    "and detector column. Make one with the View geometry algorithm."
                ).format(name=geometry.name)
            )
        if self.conditions.distance is not None or ranges is not None:
            raise InputError(tr("A horizontal view has no view geometry. Leave one of them empty."))
        return Paths(on_grid(geometry, self.grid, "near"), self._is_turned)

    def _known(self, geometry: np.ndarray) -> np.ndarray:
        known = np.all((geometry[:3] >= _RANGES[0]) & (geometry[:3] <= _RANGES[1]), axis=0)
        if self._smile is not None:
            known &= (geometry[3] >= -0.5) & (geometry[3] < self._smile.columns - 0.5)
        return known

    def _keys(self, geometry: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """Each pixel's key, and whether its geometry is usable."""
        known = self._known(geometry)
        geometry = np.where(known, geometry, 0)
        column = 0 if self._smile is None else np.rint(geometry[3]).astype(np.int64)
        return view_keys(geometry[:3], column), known

    def _keys_in(self, block: Block) -> np.ndarray:
        keys, known = self._keys(block.data[0].reshape(len(block.data[0]), -1))
        # Along a flight line most pixels repeat the one above, and need no sorting.
        width = block.window.columns
        known[width:] &= (keys[width:] != keys[:-width]) | ~known[:-width]
        return np.unique(keys[known])

    def _mean_view(
        self, geometry: Source, conditions: Conditions, feedback: Feedback
    ) -> Conditions:
        def add_up(block: Block) -> dict[str, np.ndarray]:
            values = block.data[0].reshape(geometry.count, -1)
            known = self._known(values)
            block.tally.update(
                known=int(known.sum()), odd=int((np.isfinite(values).all(axis=0) & ~known).sum())
            )
            block.tally.update(
                {
                    str(axis): exact_sum(
                        np.abs(values[axis, known]) if axis == 0 else values[axis, known]
                    )
                    for axis in range(3)
                }
            )
            return {}

        tally: Counter[str] = stream(
            self.grid, [geometry], add_up, {}, feedback.part(0, 0), depth=16
        )
        if tally["odd"] or not tally["known"]:
            message = tr_count(
                "The view geometry is missing or out of range at one pixel. Check that it"
                " was made for this cube and this smile table.",
                "The view geometry is missing or out of range at {count} pixels. Check that it "
                "was made for this cube and this smile table.",
                self.grid.rows * self.grid.columns - tally["known"],
            ).format(count=self.grid.rows * self.grid.columns - tally["known"])
            if tally["odd"] >= tally["known"]:
                raise InputError(message)
            feedback.warn(message)
        angle, height, elevation = (
            tally[str(axis)] / FIXED_POINT / tally["known"] for axis in range(3)
        )
        if conditions.ground_elevation is not None or conditions.sounding is not None:
            elevation = conditions.elevation
        return replace(conditions, view_angle=angle, height=height, ground_elevation=elevation)

    def _view_terms(self, geometry: Source, bands: Bands | Smile, site: AirColumn) -> np.ndarray:
        """(τ Lp Ld, bands, groups), interpolated between a few computed views."""
        if self._views is None:
            most = _TABLE_BYTES // (12 * len(bands.centres))
            batches = scan(self.grid, [geometry], self._keys_in, self._feedback, depth=40)
            self._views = Views.among(batches, most)
            self._feedback.info(
                tr_count(
                    "One atmosphere covers the scene.",
                    "{count} atmospheres cover the scene, {step:.0%} apart in the path's length.",
                    len(self._views.keys),
                ).format(count=len(self._views.keys), step=self._views.height_step)
            )
        views, corners, weights = self._views.interpolation()
        columns = self._views.columns
        table = np.zeros((3, len(bands.centres), len(columns)), np.float32)
        for elevation in np.unique(views[:, 2]):
            here = np.flatnonzero(views[:, 2] == elevation)
            column = site if self.is_level else site.above(elevation, views[here, 1])
            sky = column.surroundings(self.conditions.sky_view)
            for batch in np.array_split(here, -(-len(here) // _VIEWS_AT_ONCE)):
                self._feedback.progress(0)
                paths = (
                    column.looking_level(length)
                    if self.is_level
                    else column.looking_down(length, a)
                    for a, length, _ in views[batch]
                )
                spectra = (Spectra(site.wavelength, *path, sky) for path in paths)
                integrands = np.stack([one.integrands().astype(np.float32) for one in spectra], 1)
                terms = _band_terms(bands, site.wavelength, integrands)
                _accumulate(table, terms, batch, corners, weights, columns)
        return table

    def _describe_smile(self, smile: Smile, feedback: Feedback) -> None:
        shift = 1000 * np.abs(smile.centres - smile.mean_bands().centres[:, None]).max()
        self.metadata["TIRKIT_WAVELENGTHS"] = (
            "each pixel is on its own detector column's wavelengths, which the smile gives; "
            f"the bands list their mean, which differs by up to {shift:.1f} nm"
        )
        feedback.info(
            tr(
                "Spectra stay on each detector column's own wavelengths. The outputs list the "
                "mean wavelengths, which differ from those by up to {shift:.1f} nm."
            ).format(shift=shift)
        )


def _band_terms(bands: Bands | Smile, wavelength: np.ndarray, integrands: np.ndarray) -> np.ndarray:
    """(τ Lp Ld, bands, views, columns) from integrands (4, views, samples)."""
    if isinstance(bands, Bands):
        averages = bands.convolve(wavelength, integrands)
        return band_terms(averages).swapaxes(1, 2)[..., None].astype(np.float32)
    terms = np.empty((3, len(bands.centres), integrands.shape[1], bands.columns), np.float32)
    for band in range(terms.shape[1]):
        terms[:, band] = band_terms(bands.convolve(band, wavelength, integrands))
    return terms


def _accumulate(
    table: np.ndarray,
    terms: np.ndarray,
    views: np.ndarray,
    corners: np.ndarray,
    weights: np.ndarray,
    columns: np.ndarray,
) -> None:
    """Add the share that `views` have in each group's `table` entry."""
    from scipy.sparse import csr_matrix  # here, to keep SciPy out of QGIS's start-up

    corner, group = np.nonzero(np.isin(corners, views) & (weights > 0))
    source = np.searchsorted(views, corners[corner, group]) * terms.shape[3] + columns[group]
    shape = len(columns), terms.shape[2] * terms.shape[3]
    shares = csr_matrix((weights[corner, group].astype(np.float32), (group, source)), shape)
    for row, values in zip(table.reshape(-1, shape[0]), terms.reshape(-1, shape[1])):
        row += shares @ values
