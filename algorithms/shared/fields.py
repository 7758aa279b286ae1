"""Factories for parameters. Each takes the name, the label and the help, so none goes without."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from qgis import core

from ...core.i18n import tr
from ...core.io.rasters.raster_file import file_of
from . import compat

Field = Any  # a QgsProcessingParameterDefinition


class _RasterField(core.QgsProcessingParameterRasterLayer):
    def checkValueIsAcceptable(self, value: Any, context: Any = None) -> bool:
        """To check a file, QGIS would load and stretch it, and leave statistics beside it."""
        return is_file(value) or bool(super().checkValueIsAcceptable(value, context))


def is_file(value: Any) -> bool:
    """Whether a value is the path of a file, which TIRkit can open without QGIS."""
    return isinstance(value, str) and bool(file_of(value))


def _finished(field: Field, help_text: str, advanced: bool = False) -> Field:
    field.setHelp(help_text)
    if advanced:
        field.setFlags(field.flags() | compat.ADVANCED)
    return field


def number(
    name: str,
    label: str,
    help_text: str,
    limits: tuple[float, float],
    default: float | None = None,
    *,
    required: bool = False,
    integer: bool = False,
    advanced: bool = False,
) -> Field:
    """A number within `limits`. Without a default it may be left empty, unless `required`."""
    kind = compat.INTEGER if integer else compat.DOUBLE
    optional = default is None and not required
    field = core.QgsProcessingParameterNumber(name, label, kind, default, optional, *limits)
    span = limits[1] - limits[0]
    decimals = 0 if integer else 2 if span > 100 and limits[0] % 1 == 0 else 4
    field.setMetadata({"widget_wrapper": {"decimals": decimals}})
    return _finished(field, help_text, advanced)


def wavelength_range(help_text: str) -> list[Field]:
    """MIN_WAVELENGTH and MAX_WAVELENGTH, both optional."""
    labels = {
        "MIN_WAVELENGTH": tr("Shortest wavelength (µm)"),
        "MAX_WAVELENGTH": tr("Longest wavelength (µm)"),
    }
    return [
        number(name, label, help_text, (3, 20), advanced=True) for name, label in labels.items()
    ]


def choice(
    name: str,
    label: str,
    help_text: str,
    options: Sequence[str],
    default: int = 0,
    *,
    advanced: bool = False,
) -> Field:
    """One of `options`. Scripts give the index, so only ever append."""
    field = core.QgsProcessingParameterEnum(name, label, list(options), False, default)
    return _finished(field, help_text, advanced)


def flag(name: str, label: str, help_text: str, default: bool, *, advanced: bool = False) -> Field:
    """A check box."""
    return _finished(core.QgsProcessingParameterBoolean(name, label, default), help_text, advanced)


def text(name: str, label: str, help_text: str, *, advanced: bool = False) -> Field:
    """Optional text."""
    field = core.QgsProcessingParameterString(name, label, optional=True)
    return _finished(field, help_text, advanced)


def crs(name: str, label: str, help_text: str, *, advanced: bool = False) -> Field:
    """An optional CRS, which a run gives as "EPSG:…" or WKT."""
    field = core.QgsProcessingParameterCrs(name, label, optional=True)
    return _finished(field, help_text, advanced)


def raster(
    name: str, label: str, help_text: str, *, optional: bool = False, advanced: bool = False
) -> Field:
    """A raster layer or file."""
    field = _RasterField(name, label, optional=optional)
    return _finished(field, help_text, advanced)


def rasters(name: str, label: str, help_text: str, *, optional: bool = False) -> Field:
    """Several raster layers or files."""
    field = core.QgsProcessingParameterMultipleLayers(
        name, label, compat.RASTERS, optional=optional
    )
    return _finished(field, help_text)


def features(
    name: str,
    label: str,
    help_text: str,
    kinds: Sequence[Any] = (compat.POINTS, compat.POLYGONS),
    *,
    optional: bool = False,
    advanced: bool = False,
) -> Field:
    """A vector layer, or its selected features."""
    field = core.QgsProcessingParameterFeatureSource(name, label, list(kinds), optional=optional)
    return _finished(field, help_text, advanced)


def attribute(
    name: str,
    label: str,
    help_text: str,
    layer: str,
    *,
    optional: bool = False,
    advanced: bool = False,
) -> Field:
    """A field of the vector parameter called `layer`."""
    field = core.QgsProcessingParameterField(name, label, None, layer, optional=optional)
    return _finished(field, help_text, advanced)


def file(
    name: str, label: str, help_text: str, *, optional: bool = True, advanced: bool = False
) -> Field:
    """A file with any ending, since the content decides how it is read."""
    return _finished(
        core.QgsProcessingParameterFile(name, label, optional=optional), help_text, advanced
    )


def folder(
    name: str, label: str, help_text: str, *, optional: bool = False, advanced: bool = False
) -> Field:
    """An existing folder."""
    field = core.QgsProcessingParameterFile(name, label, compat.FOLDER, optional=optional)
    return _finished(field, help_text, advanced)


# An output is "required", "usual" (made unless the user skips it) or "extra" (made on request).
def _output(field: Field, help_text: str, need: str) -> Field:
    if need != "required":
        field.setFlags(field.flags() | compat.OPTIONAL)
    field.setCreateByDefault({"required": True, "usual": True, "extra": False}[need])
    return _finished(field, help_text)


def raster_output(name: str, label: str, help_text: str, need: str = "required") -> Field:
    """A raster result."""
    return _output(core.QgsProcessingParameterRasterDestination(name, label), help_text, need)


def vector_output(
    name: str, label: str, help_text: str, need: str = "required", kind: Any = compat.ANY_GEOMETRY
) -> Field:
    """A vector result."""
    return _output(core.QgsProcessingParameterVectorDestination(name, label, kind), help_text, need)


def table_output(name: str, label: str, help_text: str, need: str = "required") -> Field:
    """A CSV result."""
    field = core.QgsProcessingParameterFileDestination(name, label, "CSV (*.csv)")
    return _output(field, help_text, need)


def folder_output(name: str, label: str, help_text: str) -> Field:
    """A folder of results."""
    return _output(core.QgsProcessingParameterFolderDestination(name, label), help_text, "required")


def report_output(help_text: str, need: str = "usual") -> Field:
    """REPORT, which QGIS shows in its results viewer."""
    field = core.QgsProcessingParameterFileDestination("REPORT", tr("Report"), "HTML (*.html)")
    return _output(field, help_text, need)
