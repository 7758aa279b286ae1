"""The atmosphere parameter group: a table, or else the conditions."""

from __future__ import annotations

from ...core.atmosphere.table import Atmosphere
from ...core.i18n import tr
from ...core.io.atmosphere_table import read_atmosphere_for
from ...core.io.spectral import SpectralAxis
from ...core.jobs.atmosphere import model_atmosphere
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
    if unused := run.changed(*(field.name() for field in condition_fields())):
        run.feedback.warn(
            tr("The atmosphere table is used, so these have no effect: {names}.").format(
                names=", ".join(unused)
            )
        )
    return read_atmosphere_for(run["ATMOSPHERE"], axis.bands, axis.widths_known)


def scene_fields() -> list[Field]:
    """The cube and atmosphere groups together."""
    return [*cube_fields(), *atmosphere_fields()]


def read_scene(run: Run) -> Scene:
    """The cube with its atmosphere."""
    cube = read_cube(run)
    return Scene(cube, read_atmosphere(run, cube.axis), run.feedback)
