"""The fit of a scene's air, repeated for as long as its pixels show more than one air explains.

They can show sky, a smile, a patch of cloud, or paths of many lengths.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import partial
from typing import Any

import numpy as np

from ...atmosphere.adjustable import Unknown
from ...atmosphere.air_model import AirModel, FreeAir
from ...atmosphere.conditions import Conditions
from ...atmosphere.table import OPAQUE, Atmosphere
from ...engine import Source
from ...errors import InputError
from ...feedback import Feedback
from ...i18n import tr
from ...io.cube import Cube, has_data
from ...io.features.ground import Site
from ...io.libraries.prior import emissivity_prior
from ...radiometry.smile import Smile
from ...separation import departures
from ...separation.air import Air, atmosphere_of
from ...separation.air_fit import AirFit, AirFitter
from ...separation.departures import Cover, Departures, Estimates
from ...separation.estimator import Estimator
from ...separation.known_ground import KnownGround
from ...separation.sky import Skies, SkyFinder
from ..air.fit_findings import Findings
from .fit_models import starting_model
from .pixel_views import PixelViews
from .pixels import Pixels, plot_pixels, sample_rows
from .repaired import MOST_ROW_DETECTORS

_ROUNDS = 3  # of bringing the pixels to the mean view, which needs the air, and fitting the air
_PASSES = 4  # of looking for departures, and fitting again
_SURVEYED = 8000  # pixels
_COVER_ROWS, _COVER_COLUMNS = 256, 96  # in which a cloud's edge is looked for, once there is one
_BRIGHTEST = 0.3  # of a tripod's scan, which is taken for ground until more is known
_UNSEEN_SKY = 1e-5  # times its usual odds, in a scan that shows hardly any
_CHANGED = 0.02  # of the sample, turned from ground to sky or back
# Of ln of the distance: as first assumed, the least that counts, and a change worth another fit.
_USUAL_SPREAD, _LEAST_SPREAD, _OTHER_SPREAD = 0.6, 0.2, 0.15


@dataclass(frozen=True, eq=False)
class Ground:
    """Plots of known temperature, each point taking `window`² pixels, and the gain's prior."""

    sites: Sequence[Site]
    window: int
    gain_sigma: float


@dataclass(frozen=True, eq=False)
class Smiling:
    """`views` makes those for a smile, over the rows or not. `stripes` is their RMS radiance."""

    views: Callable[[Smile, bool], PixelViews]
    stripes: float


class SceneFit:
    """`source` reads the `seen` bands. Without `smiling`, no smile is fitted.

    Once made, it has the `model` and its `fit`, the final `views`, and whatever else was found:
    `skies`, the `smile` (µm for each detector), the `cover`, and the paths' `spread`.
    """

    def __init__(
        self,
        cube: Cube,
        air: Conditions | Atmosphere,
        seen: np.ndarray,
        source: Source,
        views: PixelViews | None,
        smiling: Smiling | None,
        ground: Ground | None,
        feedback: Feedback,
    ) -> None:
        self._cube, self._seen, self._source, self._ground = cube, seen, source, ground
        self.views, self._smiling = views, smiling
        self.skies: Skies | None = None
        self.smile: np.ndarray | None = None
        self.cover: Cover | None = None
        self.spread, self.spread_is_proven, self.is_turned = 0.0, False, False
        self._looked_at: AirFit | None = None
        self._is_provisional, self._spread_to_be = False, _USUAL_SPREAD
        self._has_sky = True
        self._read()
        try:
            self._first_fit(air, feedback.part(0, 0.6))
            for done in range(
                _PASSES if isinstance(self.model, FreeAir) and self.fit.pixels else 0
            ):
                if not self._look_closer(is_last=done == _PASSES - 1):
                    break
                self._refine(
                    2 if self.fit.pixels else _ROUNDS,
                    feedback.part(0.6 + 0.1 * done, 0.7 + 0.1 * done),
                )
            if self.skies is not None and self._looked_at is not self.fit:
                self._find_sky()
        except np.linalg.LinAlgError:
            raise Findings.no_fit() from None

    @property
    def sources(self) -> list[Source]:
        """The radiance, then what the views need."""
        return [self._source, *(self.views.sources if self.views else [])]

    @property
    def lacks_ranges(self) -> bool:
        """Whether the view is horizontal, with one distance for all pixels."""
        return self._is_horizontal and not (self.views and self.views.is_level)

    @property
    def ground_sample(self) -> Pixels:
        """The sampled pixels that are not sky."""
        return self._sample.select(~self._is_sky)

    def tabulate(self, chosen: np.ndarray, air: Air) -> None:
        """Give the views each pixel's terms, for the `chosen` ones of the seen bands."""
        if self.views and isinstance(self.model, FreeAir):
            unknowns, model = self.fit.unknowns, self.model.air
            shift, widening = model.real_bands(unknowns)
            bands = np.flatnonzero(self._seen)[chosen]
            mean = atmosphere_of(air.select(chosen))
            self.views.tabulate(bands, model.column(unknowns), shift[chosen], widening, mean)

    def sky_finder(self, chosen: np.ndarray) -> SkyFinder | None:
        """For the `chosen` ones of the seen bands; None unless the view is horizontal."""
        if self.skies is None:
            return None
        air = replace(self._calm_air(), local=self._modes).select(chosen)
        skies = self.skies.select(chosen)
        if not self._has_sky:
            skies = replace(skies, odds=_UNSEEN_SKY * skies.odds)
        return SkyFinder(air, emissivity_prior(), skies)

    def _read(self, **density: int) -> None:
        grid = self._cube.raster.grid
        self._sample = sample_rows(grid, self.sources, **density)
        self._is_sky = np.zeros(len(self._sample), bool)
        if ground := self._ground:
            self._plots = [plot_pixels(s, grid, self.sources, ground.window) for s in ground.sites]

    def _first_fit(self, air: Conditions | Atmosphere, feedback: Feedback) -> None:
        radiance = self._sample.data[0]
        self._start(air, radiance)
        rounds = _ROUNDS
        if self._is_horizontal:
            level = radiance.mean(axis=0)
            self._start(air, radiance[:, level >= np.quantile(level, 1 - _BRIGHTEST)])
            self._find_sky()
            self._is_sky &= not self._is_sky.all()  # the fitted air will tell better
            self._start(air, radiance[:, ~self._is_sky])
            if self._is_sky.mean() > _CHANGED:  # more of it may pass for cool ground
                self._is_sky |= level < np.median(level[~self._is_sky])
                rounds, self._is_provisional = 1, True
        self._refine(rounds, feedback.part(0, 0.8))
        model = self.model
        if isinstance(model, FreeAir) and isinstance(air, Conditions) and model.readings.false_ones:
            # A false measurement has shaped the profiles, which the fit cannot wholly undo.
            unknown: dict[str, Any] = {one.name.lower(): None for one in model.readings.false_ones}
            self._start(replace(air, **unknown), radiance[:, ~self._is_sky], misled=model)
            self._refine(_ROUNDS, feedback.part(0.8, 1))

    def _start(
        self, air: Conditions | Atmosphere, radiance: np.ndarray, misled: FreeAir | None = None
    ) -> None:
        self._started = air, misled
        self.model: AirModel = starting_model(self._cube, air, self._seen, radiance)
        if misled and isinstance(self.model, FreeAir):
            self.model.readings.recall_false_ones(misled.readings)
        gain_sigma = self._ground.gain_sigma if self._ground else 0.0
        self._fitter = AirFitter(self.model, emissivity_prior(), gain_sigma)
        self._allow_spread(self._spread_to_be * self.lacks_ranges)
        self.fit: AirFit = self._fitter.guess(radiance)

    def _start_again(self) -> None:
        """A fit that has rested on a wrong assumption does not wholly get over it."""
        air, misled = self._started
        self._start(air, self.ground_sample.data[0], misled)
        self._is_provisional = False

    @property
    def _is_horizontal(self) -> bool:
        model = self.model
        is_free = isinstance(model, FreeAir) and bool(model.air.conditions.distance)
        return is_free and self._fitter.can_fit

    def _refine(self, rounds: int, feedback: Feedback) -> None:
        """Fit to the sampled ground, or to the part of it that is under the clearer sky."""
        pixels = self.ground_sample
        if self.cover is not None:
            pixels = pixels.select(self.cover.zones(pixels.rows, pixels.columns) == Cover.CLEAR)
        rounds = (rounds if self.views else 1) * (self._fitter.can_fit or bool(self._ground))
        for done in range(rounds):
            radiance, *plots = self._at_mean_view(pixels, *(self._plots if self._ground else ()))
            if not has_data(radiance).any():
                raise Findings.no_fit()
            known = None
            if self._ground:
                kelvin = np.array([site.ground[0] for site in self._ground.sites])
                known = KnownGround(np.column_stack([_typical(one) for one in plots]), kelvin)
            part = feedback.part(done / rounds, (done + 1) / rounds)
            self.fit = self._fitter.fit(radiance[:, has_data(radiance)], part, known)

    def _at_mean_view(self, *samples: Pixels) -> list[np.ndarray]:
        """Their radiance as it would be at the mean view, in the mean bands; or NaN."""
        if self.views is None:
            return [pixels.data[0] for pixels in samples]
        air, moved = self.fit.air, []
        self.tabulate(np.ones(len(air.bands), bool), air)
        clear, shared = air.terms[0] >= OPAQUE, atmosphere_of(air).optics()
        estimator = Estimator(air.select(clear), emissivity_prior(), of_own_view=0.0, step=6.0)
        for pixels in samples:
            own, radiance = self.views.optics(pixels), pixels.data[0]
            found = estimator(own.surface_radiance(radiance)[clear], own.select(clear))
            emissivity = np.ones_like(radiance)
            emissivity[clear] = found.emissivity
            state = found.temperature, emissivity
            moved.append(radiance + shared.sensor_radiance(*state) - own.sensor_radiance(*state))
        return moved

    def _calm_air(self) -> Air:
        """The fit's air with the sensor's own noise. Its scatter holds what is looked for."""
        fit = self.fit
        if fit.measured is None:
            return fit.air
        return replace(fit.air, noise=np.where(fit.left_out, fit.air.noise, fit.measured))

    def _find_sky(self) -> bool:
        """Returns whether it differs much from before."""
        if not isinstance(self.model, FreeAir):
            return False
        model, before = self.model.air, self._is_sky
        is_new, self._looked_at = self._looked_at is not self.fit, self.fit
        if is_new:
            self._clearest = model.conditions.sky_view - 1 - self.fit.unknowns[Unknown.GREY]
            self._modes = departures.usual_modes(model, self.fit.unknowns)
        if is_new and self._is_horizontal:
            gain = 1 + (self.fit.gain[0] if self.fit.gain else 0)
            skies = Skies.of(model, self.fit.unknowns, self.fit.covariance)
            self.skies = replace(skies, radiance=gain * skies.radiance)
        if finder := self.sky_finder(np.ones(len(model.bands), bool)):
            self._is_sky = finder(self._sample.data[0])
        self._has_sky = bool(self._is_sky.mean() > _CHANGED) or not self.fit.pixels
        return bool(np.mean(before != self._is_sky) > _CHANGED)

    def _look_closer(self, is_last: bool) -> bool:
        """Find what the fit leaves over. Returns whether to fit again."""
        has_changed = self._find_sky()
        if self._is_sky.all():
            raise InputError(tr("The whole scan is sky, which has no surface temperature."))
        if has_changed and not is_last:
            if self._is_provisional:
                self._start_again()
            return True
        pixels = self.ground_sample
        pixels = pixels.select(slice(None, None, 1 if self.cover else len(pixels) // _SURVEYED + 1))
        radiance = self._at_mean_view(pixels)[0]
        found = departures.departures(self._calm_air(), self._modes, emissivity_prior(), radiance)
        had_spread = bool(self.spread)
        has_changed = self._take_cover(found, pixels, is_last)
        if found.path is not None and self.lacks_ranges:
            has_changed |= self._take_spread(*departures.path_spread(found.path))
        has_changed |= self._take_smile(found.shift, pixels)
        if had_spread and not self.spread:
            self._start_again()
        return has_changed

    def _take_cover(self, found: Departures, pixels: Pixels, is_last: bool) -> bool:
        grid = self._cube.raster.grid
        clearest = self._clearest
        cover = Cover.of(found, pixels.rows, pixels.columns, (grid.rows, grid.columns), clearest)
        if cover is None or np.mean(cover.zones(pixels.rows, pixels.columns) == Cover.CLEAR) < 0.05:
            return False
        is_new, self.cover = self.cover is None, cover
        if is_new and not is_last:
            self._read(least_rows=_COVER_ROWS, per_row=_COVER_COLUMNS)
            self._find_sky()
        return is_new

    def _take_spread(self, spread: float, sigma: float) -> bool:
        self.spread_is_proven = spread > _LEAST_SPREAD + 2 * sigma
        spread *= spread > _LEAST_SPREAD
        if abs(spread - self.spread) < _OTHER_SPREAD:
            return False
        self._spread_to_be = spread
        self._allow_spread(spread)
        return True

    def _allow_spread(self, spread: float) -> None:
        self.spread, self._fitter.local = spread, None
        if spread and isinstance(self.model, FreeAir):
            self._fitter.local = partial(departures.path_modes, self.model.air, spread=spread)

    def _take_smile(self, shift: Estimates, pixels: Pixels) -> bool:
        if self._smiling is None:
            return False
        grid, bands = self._cube.raster.grid, self._cube.bands
        stripes = self._smiling.stripes / float(np.median(self.fit.air.noise))
        axes = {False: (pixels.columns, grid.columns), True: (pixels.rows, grid.rows)}
        if self.views and self.views.has_detectors:
            detector = np.nan_to_num(pixels.data[1][3]).clip(0).astype(np.int64)
            axes = {False: (detector, int(1.05 * detector.max()) + 2)}
        found = {
            is_turned: departures.smile_of(shift, *axis, stripes)
            for is_turned, axis in axes.items()
            if axis[1] <= MOST_ROW_DETECTORS and (self.smile is None or is_turned == self.is_turned)
        }
        is_turned = max(found, key=lambda turned: found[turned][1], default=False)
        if not found or not found[is_turned][1]:
            return False
        change = found[is_turned][0] * np.median(bands.widths)
        self.smile = (
            change if self.smile is None else np.resize(change, len(self.smile)) + self.smile
        )
        # As in the model, an interferometer's bands shift evenly in wavenumber.
        centres = bands.centres[:, None] + np.outer(
            bands.widths / np.median(bands.widths), self.smile
        )
        smile = Smile(centres, np.broadcast_to(bands.widths[:, None], centres.shape))
        self.views, self.is_turned = self._smiling.views(smile, is_turned), is_turned
        self._read()
        self._find_sky()
        return True


def _typical(radiance: np.ndarray) -> np.ndarray:
    """The mean of the half of a plot's pixels that is nearest to its median brightness."""
    radiance = radiance[:, has_data(radiance)]
    if not radiance.size:
        return np.full(len(radiance), np.nan, np.float32)
    apart = np.abs(radiance.sum(axis=0) - np.median(radiance.sum(axis=0)))
    return np.asarray(radiance[:, apart <= np.median(apart)].mean(axis=1))
