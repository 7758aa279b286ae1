"""One air fitted to a sample of a scene's pixels, which are first brought to the mean view."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...atmosphere.air_model import AirModel, FreeAir
from ...atmosphere.conditions import Conditions
from ...atmosphere.table import OPAQUE, Atmosphere
from ...engine import Source
from ...feedback import Feedback
from ...io.cube import Cube, has_data
from ...io.features.ground import Site
from ...io.libraries.prior import emissivity_prior
from ...separation.air import Air, atmosphere_of
from ...separation.air_fit import AirFit, AirFitter
from ...separation.estimator import Estimator
from ...separation.known_ground import KnownGround
from ..air.fit_findings import Findings
from .fit_models import starting_model
from .pixel_views import PixelViews
from .pixels import Pixels, plot_pixels, sample_rows


@dataclass(frozen=True, eq=False)
class Ground:
    """Plots of known temperature, each point taking `window`² pixels, and the gain's prior."""

    sites: Sequence[Site]
    window: int
    gain_sigma: float


class SampleFit:
    """`source` reads the cube's `seen` bands. `_start` makes the `model` and its first `fit`."""

    def __init__(
        self,
        cube: Cube,
        seen: np.ndarray,
        source: Source,
        views: PixelViews | None,
        ground: Ground | None,
    ) -> None:
        self._cube, self._seen, self._source = cube, seen, source
        self.views, self._ground = views, ground
        self._read()

    def tabulate(self, chosen: np.ndarray, air: Air) -> None:
        """Give the views each pixel's terms, for the `chosen` ones of the seen bands."""
        if self.views and isinstance(self.model, FreeAir):
            unknowns, model = self.fit.unknowns, self.model.air
            shift, widening = model.real_bands(unknowns)
            bands = np.flatnonzero(self._seen)[chosen]
            mean = atmosphere_of(air.select(chosen))
            self.views.tabulate(bands, model.column(unknowns), shift[chosen], widening, mean)

    def _read(self, **density: int) -> None:
        """Sample the scene and the plots, with what the views need."""
        grid, ground = self._cube.raster.grid, self._ground
        sources = [self._source, *(self.views.sources if self.views else [])]
        self._sample = sample_rows(grid, sources, **density)
        self._plots = (
            [plot_pixels(s, grid, sources, ground.window) for s in ground.sites] if ground else []
        )

    def _start(
        self, air: Conditions | Atmosphere, radiance: np.ndarray, misled: FreeAir | None = None
    ) -> None:
        """Begin anew. What the earlier model `misled` refuted stays refuted."""
        self.model: AirModel = starting_model(self._cube, air, self._seen, radiance)
        if misled and isinstance(self.model, FreeAir):
            self.model.readings.recall_false_ones(misled.readings)
        gain_sigma = self._ground.gain_sigma if self._ground else 0.0
        self._fitter = AirFitter(self.model, emissivity_prior(), gain_sigma)
        self.fit: AirFit = self._fitter.guess(radiance)

    def _fit_to(self, pixels: Pixels, rounds: int, feedback: Feedback) -> None:
        """The mean view needs the air, so with views it takes some `rounds`."""
        rounds = (rounds if self.views else 1) * (self._fitter.can_fit or bool(self._ground))
        for done in range(rounds):
            radiance, *plots = self._at_mean_view(pixels, *self._plots)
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
        estimator = Estimator(air.select(clear), emissivity_prior(), of_own_view=0.0)
        for pixels in samples:
            own, radiance = self.views.optics(pixels), pixels.data[0]
            found = estimator(own.surface_radiance(radiance)[clear], own.select(clear))
            emissivity = np.ones_like(radiance)
            emissivity[clear] = found.emissivity
            state = found.temperature, emissivity
            moved.append(radiance + shared.sensor_radiance(*state) - own.sensor_radiance(*state))
        return moved


def _typical(radiance: np.ndarray) -> np.ndarray:
    """The mean of the half of a plot's pixels that is nearest to its median brightness."""
    radiance = radiance[:, has_data(radiance)]
    if not radiance.size:
        return np.full(len(radiance), np.nan, np.float32)
    apart = np.abs(radiance.sum(axis=0) - np.median(radiance.sum(axis=0)))
    return np.asarray(radiance[:, apart <= np.median(apart)].mean(axis=1))
