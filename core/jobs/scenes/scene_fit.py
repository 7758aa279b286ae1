"""The fit of a scene's air, repeated for as long as its pixels show more than one air explains.

They can show sky, a smile, a patch of cloud, or paths of many lengths.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import partial
from typing import Any

import numpy as np

from ...atmosphere.adjustable import Unknown
from ...atmosphere.air_model import FreeAir
from ...atmosphere.conditions import Conditions
from ...atmosphere.table import Atmosphere
from ...engine import Source
from ...feedback import Feedback
from ...io.cube import Cube
from ...io.libraries.prior import emissivity_prior
from ...radiometry.smile import Smile
from ...separation import departures
from ...separation.air import Air
from ...separation.air_fit import AirFit
from ...separation.departures import Cover, Departures, Estimates
from ...separation.sky import Skies, SkyFinder
from ..air.fit_findings import Findings
from .pixel_views import PixelViews
from .pixels import Pixels
from .repaired import MOST_ROW_DETECTORS
from .sample_fit import Ground, SampleFit

_ROUNDS = 3  # of bringing the pixels to the mean view, which needs the air, and fitting the air
_PASSES = 4  # of looking for departures, and fitting again
_FEWEST_PIXELS = 100  # fewer are single spectra, which cannot show how they differ
_SURVEYED = 8000  # pixels
_COVER_ROWS, _COVER_COLUMNS = 256, 96  # in which a cloud's edge is looked for, once there is one
_BRIGHTEST = 0.3  # of a tripod's scan, which is taken for ground until more is known
_UNSEEN_SKY = 1e-5  # times its usual odds, in a scan that shows hardly any
_CHANGED = 0.02  # of the sample, turned from ground to sky or back
# Of ln of the distance: as first assumed, the least that counts, and a change worth another fit.
_USUAL_SPREAD, _LEAST_SPREAD, _OTHER_SPREAD = 0.6, 0.2, 0.15


@dataclass(frozen=True, eq=False)
class Smiling:
    """`views` makes those for a smile, over the rows or not. `stripes` is their RMS radiance."""

    views: Callable[[Smile, bool], PixelViews]
    stripes: float


class SceneFit(SampleFit):
    """Without `smiling`, no smile is fitted.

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
        super().__init__(cube, seen, source, views, ground)
        self.skies: Skies | None = None
        self.smile: np.ndarray | None = None
        self.cover: Cover | None = None
        self.spread, self.spread_is_proven, self.is_turned = 0.0, False, False
        self._smiling, self._likely_spread = smiling, _USUAL_SPREAD
        self._is_image = self._has_sky = len(self._sample) >= _FEWEST_PIXELS
        self._is_provisional = False
        self._looked_at: AirFit | None = None
        try:
            self._first_fit(air, feedback.part(0, 0.6))
            if isinstance(self.model, FreeAir) and self.fit.pixels:
                self._fit_departures(feedback.part(0.6, 1))
        except np.linalg.LinAlgError:
            raise Findings.no_fit() from None

    @property
    def lacks_ranges(self) -> bool:
        """Whether the view is horizontal, with one distance for many pixels."""
        has_ranges = bool(self.views and self.views.is_level)
        return self._is_horizontal and self._is_image and not has_ranges

    @property
    def ground_sample(self) -> Pixels:
        """The sampled pixels that are not sky."""
        return self._sample.select(~self._is_sky)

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
        super()._read(**density)
        self._is_sky = np.zeros(len(self._sample), bool)

    def _first_fit(self, air: Conditions | Atmosphere, feedback: Feedback) -> None:
        radiance = self._sample.data[0]
        self._start(air, radiance)
        rounds = _ROUNDS
        if self._is_horizontal and self._is_image:
            level = radiance.mean(axis=0)
            self._start(air, radiance[:, level >= np.quantile(level, 1 - _BRIGHTEST)])
            self._find_sky()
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

    def _fit_departures(self, feedback: Feedback) -> None:
        for done in range(_PASSES * self._is_image):
            if not self._look_closer(is_last=done == _PASSES - 1):
                return
            rounds = _ROUNDS - bool(self.fit.pixels)  # one less, unless it has started again
            self._refine(rounds, feedback.part(done / _PASSES, (done + 1) / _PASSES))
        self._find_sky()

    def _start(
        self, air: Conditions | Atmosphere, radiance: np.ndarray, misled: FreeAir | None = None
    ) -> None:
        super()._start(air, radiance, misled)
        self._started = air, misled
        self._allow_spread(self._likely_spread * self.lacks_ranges)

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
        self._fit_to(pixels, rounds, feedback)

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
        self._is_sky &= not self._is_sky.all()  # the fit needs something to go on
        self._has_sky = self._is_image and (self._is_sky.mean() > _CHANGED or not self.fit.pixels)
        return bool(np.mean(before != self._is_sky) > _CHANGED)

    def _look_closer(self, is_last: bool) -> bool:
        """Find what the fit leaves over. Returns whether to fit again."""
        has_changed = self._find_sky()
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
        self._likely_spread = spread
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
