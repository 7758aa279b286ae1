"""The atmosphere parameter group: a table, or else the conditions."""

from __future__ import annotations

from ...core.atmosphere.table import Atmosphere
from ...core.errors import InputError
from ...core.i18n import tr
from ...core.io.atmosphere_table import read_atmosphere_for
from ...core.io.smile import read_smile
from ...core.io.spectral import SpectralAxis
from ...core.jobs.atmosphere import model_atmosphere
from ...core.jobs.per_pixel_scene import PerPixelScene
from ...core.jobs.scene import Scene
from . import fields
from .conditions import condition_fields, read_conditions
from .cube import cube_fields, read_cube
from .fields import Field
from .run import Run


def atmosphere_fields() -> list[Field]:
    """ATMOSPHERE and the conditions."""
    table = fields.file(
        "ATMOSPHERE",
        tr("Atmosphere table"),
        tr(
            "From any algorithm of the Atmosphere group. Empty: computed from the conditions below."
        ),
    )
    return [table, *condition_fields()]


def table_output(name: str = "OUTPUT", need: str = "required") -> Field:
    """The output of an algorithm that makes an atmosphere table."""
    return fields.table_output(
        name,
        tr("Atmosphere table"),
        tr("Transmittance, path radiance and sky for each band. Every retrieval accepts it."),
        need,
    )


def read_atmosphere(run: Run, axis: SpectralAxis) -> Atmosphere:
    """The table for `axis`, read or computed."""
    if not run["ATMOSPHERE"]:
        return model_atmosphere(axis.bands, read_conditions(run, axis.sensor), run.feedback)
    warn_of_unused_conditions(run)
    return read_atmosphere_for(run["ATMOSPHERE"], axis.bands, axis.widths_known)


def warn_of_unused_conditions(run: Run) -> None:
    """Name the conditions that were given beside a table."""
    if unused := run.changed(*(field.name() for field in condition_fields())):
        run.feedback.warn(
            tr("The atmosphere table is used, so these have no effect: {names}.").format(
                names=", ".join(unused)
            )
        )


def scene_fields() -> list[Field]:
    """The cube and atmosphere groups together, with GEOMETRY and SMILE."""
    return [
        *cube_fields(),
        *atmosphere_fields(),
        fields.raster(
            "GEOMETRY",
            tr("View geometry"),
            tr(
                "From the View geometry algorithm. It gives each pixel its own atmosphere, in "
                "place of one height and view angle. It needs the conditions, not a table."
            ),
            optional=True,
            advanced=True,
        ),
        fields.file(
            "SMILE",
            tr("Smile table"),
            tr(
                "The centre and width of each band at each detector column: CSV with column, "
                "band, wavelength_um and fwhm_um, or ENVI. It needs the conditions, not a table."
            ),
            advanced=True,
        ),
    ]


def read_scene(run: Run) -> Scene:
    """The cube with its atmosphere."""
    if not (run["GEOMETRY"] or run["SMILE"]):
        cube = read_cube(run)
        return Scene(cube, read_atmosphere(run, cube.axis), run.feedback)
    if run["ATMOSPHERE"]:
        raise InputError(
            tr(
                "An atmosphere table holds for one view and one set of bands. With GEOMETRY or "
                "SMILE, leave it empty and give the conditions."
            )
        )
    smile = read_smile(run["SMILE"]) if run["SMILE"] else None
    cube = read_cube(run, fallback=smile.mean_bands() if smile else None)
    geometry = run["GEOMETRY"] and run.raster("GEOMETRY")
    conditions = read_conditions(run, cube.axis.sensor, needs_height=not geometry)
    return PerPixelScene(cube, conditions, geometry, smile, run.feedback)
