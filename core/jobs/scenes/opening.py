"""The one way from what a user gives to a cube with its atmosphere."""

from __future__ import annotations

from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass
from typing import overload

from ...atmosphere.conditions import Conditions
from ...atmosphere.table import Atmosphere
from ...errors import InputError
from ...feedback import Feedback
from ...i18n import tr
from ...io.cube import Cube
from ...io.rasters.raster import Raster
from ...io.tables.smile import read_smile
from ...io.tables.text import AnyPath
from ...radiometry.bands import Bands
from ...radiometry.smile import Smile
from ...separation.smoothness import fine_enough
from ..checks import check_orbit
from .fitted_scene import FitSettings, FittedScene, Quiet
from .per_pixel_scene import scene_for
from .pixel_views import table_with_views
from .scene import Scene


@dataclass(frozen=True, eq=False)
class Given:
    """What the toolbox, the dock and Python each read in their own way.

    `cube` opens it, with these bands if nothing else states any. `table` reads the one for a cube,
    and is None if there is none; `conditions` reads those for a cube, and is told whether they must
    hold the height.
    """

    cube: Callable[[Bands | None], Cube]
    conditions: Callable[[Cube, bool], Conditions]
    table: Callable[[Cube], Atmosphere] | None = None
    geometry: Raster | None = None
    ranges: Raster | None = None
    smile: AnyPath | None = None

    def opened(self) -> tuple[Cube, Smile | None]:
        """The cube, and the smile that was given or that its file states."""
        if self.table and (self.geometry or self.ranges or self.smile):
            raise table_with_views()
        smile = read_smile(self.smile) if self.smile else None
        cube = self.cube(smile.mean_bands() if smile else None)
        return cube, None if self.table else smile or cube.smile


@overload
def open_scene(given: Given, feedback: Feedback) -> Scene: ...


@overload
def open_scene(
    given: Given, feedback: Feedback, fit: Callable[[Cube], FitSettings]
) -> FittedScene: ...


def open_scene(
    given: Given, feedback: Feedback, fit: Callable[[Cube], FitSettings] | None = None
) -> Scene:
    """The scene under the air as it is described, or fitted with the settings that `fit` reads."""
    (cube, smile), geometry, ranges = given.opened(), given.geometry, given.ranges
    air: Conditions | Atmosphere
    if given.table:
        air = given.table(cube)
    else:
        air = given.conditions(cube, not (geometry or ranges))
        check_orbit(cube.axis.sensor, air, feedback, bool(geometry))
        if ranges and air.distance is not None:
            feedback.warn(
                tr("{stronger} is used, so these have no effect: {names}.").format(
                    stronger="RANGE", names="DISTANCE"
                )
            )
    if fit:
        return FittedScene(cube, air, geometry, smile, feedback, ranges, fit(cube))
    scene = scene_for(cube, air, geometry, smile, feedback, ranges)
    is_level = isinstance(air, Conditions) and (ranges or air.distance)
    if is_level and fine_enough(scene.atmosphere.bands.centres):
        # Only air that is fitted to the scan tells its sky. Where none fits, the method goes on.
        with suppress(InputError):
            fitted = FittedScene(cube, air, None, smile, Quiet(feedback), ranges)
            scene.sky = fitted.sky_in(scene.usable)
    return scene
