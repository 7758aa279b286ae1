"""The atmosphere parameter group: a table, or else the conditions."""

from __future__ import annotations

from functools import partial

from ...core.atmosphere.table import Atmosphere
from ...core.i18n import tr
from ...core.io.air.atmosphere_table import read_atmosphere_for
from ...core.io.rasters.spectral import SpectralAxis
from ...core.jobs.air.atmosphere import model_atmosphere
from ...core.jobs.scenes.opening import Given, open_scene
from ...core.jobs.scenes.scene import Scene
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
            "A CSV file from one of the tools in the Atmosphere group. It replaces the height, the "
            "water vapour and the other conditions. Empty: the tool works out the atmosphere "
            "itself."
        ),
    )
    return [table, *condition_fields()]


def table_output(name: str = "OUTPUT", need: str = "required", help_text: str = "") -> Field:
    """The output of an algorithm that makes an atmosphere table."""
    help_text = help_text or tr(
        "A CSV file with each band's transmittance, path radiance and sky radiance. Give it to any "
        "tool that asks for an atmosphere table."
    )
    return fields.table_output(name, tr("Atmosphere table"), help_text, need)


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
    """The cube and atmosphere groups together, with GEOMETRY, RANGE and SMILE."""
    return [*cube_fields(), *atmosphere_fields(), *view_fields()]


def view_fields() -> list[Field]:
    """GEOMETRY, RANGE and SMILE."""
    return [
        fields.raster(
            "GEOMETRY",
            tr("View geometry"),
            tr(
                "The raster from the tool “View geometry”. Each pixel then gets the atmosphere for "
                "its own height, elevation and view angle. It cannot be combined with an "
                "atmosphere table."
            ),
            optional=True,
            advanced=True,
        ),
        fields.raster(
            "RANGE",
            tr("Ranges (m)"),
            tr(
                "For a view along the ground: a raster of each pixel's distance from the sensor, "
                "as from a laser scanner. If it or the scan is not georeferenced, they must have "
                "the same size. It replaces the horizontal distance. Pixels without a range "
                "become no-data."
            ),
            optional=True,
            advanced=True,
        ),
        fields.file(
            "SMILE",
            tr("Smile table"),
            tr(
                "Smile is a shift of the wavelengths from one image column to the next. Give a CSV "
                "file with the fields column, band, wavelength_um and fwhm_um, or an ENVI file. It "
                "cannot be combined with an atmosphere table."
            ),
            advanced=True,
        ),
    ]


def read_given(run: Run) -> Given:
    """The cube, atmosphere and view groups, for `open_scene`."""
    has_table = "ATMOSPHERE" in run and run["ATMOSPHERE"]
    return Given(
        partial(read_cube, run),
        lambda cube, height: read_conditions(run, cube.axis.sensor, needs_height=height),
        (lambda cube: read_atmosphere(run, cube.axis)) if has_table else None,
        run["GEOMETRY"] and run.raster("GEOMETRY"),
        run["RANGE"] and run.raster("RANGE"),
        run["SMILE"],
    )


def read_scene(run: Run) -> Scene:
    """The cube with its atmosphere."""
    return open_scene(read_given(run), run.feedback)
