"""A scene whose atmosphere is fitted to its own spectra, or whose given table is judged by them."""

from __future__ import annotations

import copy
from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from ...atmosphere.air_model import FreeAir
from ...atmosphere.conditions import Conditions
from ...atmosphere.table import Atmosphere, Optics
from ...engine import Piece, Source
from ...errors import InputError
from ...feedback import LOGGING, Feedback
from ...i18n import tr
from ...io.cube import Cube
from ...io.features.ground import Plots, sample_plots
from ...io.libraries.prior import emissivity_prior
from ...io.rasters.raster import Raster
from ...linear import ONE_THREAD
from ...radiometry.planck import ZERO_CELSIUS
from ...radiometry.smile import Smile
from ...robust import rms
from ...separation.air import Air, atmosphere_of
from ...separation.departures import Cover, cloud_mode
from ...separation.estimator import Estimator, ZonedEstimator
from ..air.atmosphere import ambient, describe_view, site_profile
from ..air.fit_findings import OVERCAST, Findings
from ..air.scene_findings import SceneFindings
from ..checks import check_moisture
from .fit_models import known_bands
from .pixel_views import PixelViews, table_with_views
from .pixels import Pixels
from .repaired import Marks, Mended, Repairs
from .sample_fit import Ground
from .scene import Scene, SkyTest
from .scene_fit import SceneFit, Smiling

KELVIN_PER_GAIN = 62.0  # at 10 µm and 300 K
_UNKNOWN_GAIN = 0.03  # one sigma, before the plots have spoken
_MOST_PLOTS = 200
# K per unit by which a typical band's transmittance differs from that of the mean view. Only the
# mean view is fitted. It says little of how the air is layered, but a level path has one layer.
_OF_OWN_HEIGHT, _OF_OWN_RANGE = 20.0, 3.0
_METAL_WARMTH = 7.0  # K above the air, as which sunlit metal can read when it mirrors a cloud
# Under a cloud's edge and under the cloud: the share of the step in grey, and its sigma.
_ZONES = ((0.5, 0.5), (1.0, 0.15))


@dataclass(frozen=True, eq=False)
class FitSettings:
    """`calibration` is the sensor's uncertainty in K. A point of `plots` takes `window`² pixels."""

    repair: bool = True
    calibration: float = 0.0
    plots: Plots | None = None
    window: int = 3


DEFAULTS = FitSettings()


class Quiet(Feedback):
    """For a step that would repeat what has been said. It still notices a cancel."""

    def __init__(self, feedback: Feedback) -> None:
        self._feedback = feedback

    def info(self, message: str) -> None:
        pass

    warn = info

    def progress(self, fraction: float) -> None:
        self._feedback.progress(0)


class FittedScene(Scene):
    """`air` is a table, which is kept as it is, or the conditions, which are the fit's prior.

    `table` is that of the mean view, under the clearer sky. `findings` says what the fit found of
    the air and `remarks` what else, and `estimator` is the method that separates the pixels.
    """

    is_fitted = True

    def __init__(
        self,
        cube: Cube,
        air: Conditions | Atmosphere,
        geometry: Raster | None = None,
        smile: Smile | None = None,
        feedback: Feedback = LOGGING,
        ranges: Raster | None = None,
        settings: FitSettings = DEFAULTS,
    ) -> None:
        has_views = not (geometry is None and smile is None and ranges is None)
        if isinstance(air, Atmosphere):
            if has_views:
                raise table_with_views()
            air = air.in_order_of(cube.bands, cube.axis.widths_known)
        seen, views, smiling = known_bands(cube, air), None, None
        self._repairs = Repairs.of(cube, seen, feedback.part(0, 0.2)) if settings.repair else None
        repairs = self._repairs
        has_detectors = repairs is None or repairs.is_raw or bool(geometry and geometry.count > 3)
        if isinstance(air, Conditions) and has_detectors and not (smile or cube.bands.responses):
            with_smile = partial(_with_smile, cube, air, geometry, ranges, Quiet(feedback))
            smiling = Smiling(with_smile, rms(repairs.detector.offsets) if repairs else 0.0)
        if has_views and isinstance(air, Conditions):
            is_turned = repairs.is_turned if repairs else False
            views = PixelViews(cube, air, geometry, smile, feedback, ranges, is_turned)
            cube, air = cube.with_bands(views.bands), views.conditions
        ground, source = _ground(cube, seen, settings, feedback), self._radiance(cube, seen)
        with ONE_THREAD:
            found = SceneFit(cube, air, seen, source, views, smiling, ground, feedback.part(0.2, 1))
        self._found, self._seen, fit = found, seen, found.fit
        self.findings = Findings(found.model, fit)
        self.remarks = SceneFindings(found, cube.bands, seen, self._repairs, ground)
        self.findings.log(feedback)
        self.remarks.log(feedback)
        if isinstance(air, Conditions):
            self._check_conditions(cube, air, feedback)

        good = cube.good.copy()
        good[seen] &= ~fit.left_out
        super().__init__(replace(cube, good=good), self._table(cube, air), feedback)
        chosen = self.usable[seen]
        self._optics = atmosphere_of(fit.air.select(chosen)).optics()
        # With plots, the calibration's error is part of the air's.
        self.calibration = 0.0 if ground else settings.calibration
        self.estimator = self._estimator(chosen)
        self.sky = found.sky_finder(chosen)
        found.tabulate(chosen, fit.air)
        self.metadata.update(found.views.metadata if found.views else {})
        self._read_from(cube, found.views.sources if found.views else [])

    def _radiance(self, cube: Cube, bands: np.ndarray) -> Source:
        if self._repairs is None:
            return cube.raster.select(np.flatnonzero(bands))
        return Mended(cube.raster, self._repairs, bands)

    def _read_from(self, cube: Cube, paths: list[Source]) -> None:
        radiance = self._radiance(cube, self.usable)
        self.read_from(radiance, paths, [Marks(radiance)] if isinstance(radiance, Mended) else [])

    def _table(self, cube: Cube, air: Conditions | Atmosphere) -> Atmosphere:
        """The bands that took no part are opaque. A given table changes only by the plots' gain."""
        fit = self.findings.fit
        if isinstance(air, Atmosphere):
            gain = 1 + (fit.gain[0] if fit.gain else 0)
            terms = gain * air.transmittance, gain * air.path_radiance
            return Atmosphere(air.bands, *terms, air.downwelling)
        fitted, table = atmosphere_of(fit.air), np.zeros((3, len(cube.bands)))
        rows = [fitted.transmittance, fitted.path_radiance, fitted.optics().sky[:, 0]]
        table[:, self._seen] = np.where(fit.left_out, 0, rows)
        return Atmosphere(cube.bands, *table)

    def _estimator(self, chosen: np.ndarray) -> ZonedEstimator:
        views, of_own_view = self._found.views, None
        if views:
            of_own_view = _OF_OWN_RANGE if views.is_level else _OF_OWN_HEIGHT
        estimators = []
        for zone, (air, grey) in enumerate(self._skies()):
            is_cloudy = zone != Cover.CLEAR or grey > OVERCAST
            doubt = self.findings.doubt(grey)
            rest = of_own_view, doubt, 0.0
            if is_cloudy:
                _, celsius, sigma, *_ = self.findings.quantities["AIR_TEMPERATURE"]
                rest = of_own_view, doubt, celsius + sigma + ZERO_CELSIUS + _METAL_WARMTH
            estimators.append(Estimator(air.select(chosen), emissivity_prior(), *rest))
        return ZonedEstimator(estimators, self.calibration)

    def _skies(self) -> list[tuple[Air, float]]:
        """The air of each zone, and the most of its sky that may be grey."""
        found, grey = self._found, self.findings.grey
        skies = [(found.fit.air, grey)]
        if found.cover is None or not isinstance(found.model, FreeAir):
            return skies
        step = min(found.cover.step, 1 - grey)
        cloud = partial(cloud_mode, found.model.air, found.fit.unknowns, step)
        change = cloud()
        warmer = cloud(sigmas=1) - change
        for share, doubt in _ZONES:
            air = replace(found.fit.air, terms=found.fit.air.terms + share * change)
            skies.append((air.doubting(doubt * change, share * warmer), grey + step))
        return skies

    def _check_conditions(self, cube: Cube, conditions: Conditions, feedback: Feedback) -> None:
        feedback.info(describe_view(conditions))
        if not self.findings.fit.pixels:
            check_moisture(conditions, site_profile(conditions), feedback)
        # The fit follows any scene, also one of whole numbers that have lost their scale.
        if not self.findings.fit.pixels or cube.may_be_counts:
            self.ambient = ambient(conditions)

    def reopened(
        self, cube: Cube, geometry: Raster | None = None, ranges: Raster | None = None
    ) -> FittedScene:
        """The same fit, for the same files after they were closed and opened again."""
        scene, views = copy.copy(self), self._found.views
        scene.cube = cube
        paths = views and views.aligned(geometry, ranges)
        scene._read_from(cube, [paths] if paths else [])
        return scene

    def sample(self) -> Pixels:
        """The ground that the fit has seen, as it would come from `sources`."""
        pixels = self._found.ground_sample
        return replace(pixels, data=[pixels.data[0][self.usable[self._seen]], *pixels.data[1:]])

    def sky_in(self, usable: np.ndarray) -> SkyTest | None:
        """What tells the sky in another scene of the cube, which reads the `usable` bands."""
        shared = usable & self.usable
        finder = self._found.sky_finder(shared[self._seen])
        return finder and (lambda radiance: finder(radiance[shared[usable]]))

    def optics(self, piece: Piece | Pixels) -> Optics:
        views, cover = self._found.views, self._found.cover
        optics = self._optics if views is None else views.optics(piece)
        return replace(optics, zones=cover.zones(piece.rows, piece.columns)) if cover else optics


def _with_smile(
    cube: Cube,
    conditions: Conditions,
    geometry: Raster | None,
    ranges: Raster | None,
    feedback: Feedback,
    smile: Smile,
    is_turned: bool,
) -> PixelViews:
    return PixelViews(cube, conditions, geometry, smile, feedback, ranges, is_turned)


def _ground(
    cube: Cube, seen: np.ndarray, settings: FitSettings, feedback: Feedback
) -> Ground | None:
    if settings.plots is None:
        return None
    clearest = np.flatnonzero(seen)[cube.bands.select(seen).nearest(10.8)]
    sites = sample_plots(settings.plots, cube.raster.select([clearest]), settings.window, feedback)
    if not sites:
        raise InputError(
            tr(
                "None of the plots (PLOTS) has both a temperature and pixels with data. Check "
                "their field (FIELD), where they lie, and their coordinate system."
            )
        )
    sigma = settings.calibration / KELVIN_PER_GAIN or _UNKNOWN_GAIN
    return Ground(sites[:: -(-len(sites) // _MOST_PLOTS)], settings.window, sigma)
