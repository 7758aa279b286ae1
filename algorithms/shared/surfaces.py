"""The surfaces parameter group: each pixel's emissivity, and what it reflects."""

from __future__ import annotations

from functools import partial

from ...core.calibration.singleband import Vegetation
from ...core.errors import InputError
from ...core.i18n import tr
from ...core.io.emissivity_map import from_cover, from_emissivity, from_ndvi
from ...core.io.features import surface_classes
from ...core.io.tables.class_table import materials, read_class_table
from ...core.jobs.temperature.correction import DEFAULT_EMISSIVITY
from ...core.jobs.temperature.surfaces import REFLECTED_LIMITS, EmissivitySource, Surfaces
from ...core.radiometry.bands import Bands
from ...core.radiometry.planck import ZERO_CELSIUS
from . import compat, fields
from .fields import Field
from .run import Run

_EMISSIVITY_LIMITS = (0.05, 1.0)
_SOURCES = ("EMISSIVITY_POLYGONS", "EMISSIVITY_CLASSES", "EMISSIVITY_RASTER", "NDVI", "COVER")


def surface_fields() -> list[Field]:
    """The whole group's inputs."""
    return [*emissivity_source_fields(), *_surroundings_fields()]


def emissivity_source_fields() -> list[Field]:
    """EMISSIVITY, and all that can give each pixel its own."""
    return [
        fields.number(
            "EMISSIVITY",
            tr("Emissivity"),
            tr(
                "How well the surface radiates: about 0.985 for water and crops, and 0.96 for dry "
                "soil. With 1, only the air is corrected."
            ),
            _EMISSIVITY_LIMITS,
            DEFAULT_EMISSIVITY,
        ),
        *_class_fields(),
        fields.raster(
            "EMISSIVITY_RASTER",
            tr("Emissivity raster"),
            tr("On any grid. It replaces the number; where it has no data, the result has none."),
            optional=True,
        ),
        fields.raster(
            "NDVI",
            tr("NDVI raster"),
            tr(
                "A vegetation index on any grid. Each pixel's emissivity is estimated as a mix of "
                "soil and plants, so water, roofs and roads are taken for soil."
            ),
            optional=True,
        ),
        fields.raster(
            "COVER",
            tr("Cover fraction raster"),
            tr("The share of the ground under plants, from 0 to 1 or in per cent, on any grid."),
            optional=True,
        ),
        *_vegetation_fields(),
    ]


def _vegetation_fields() -> list[Field]:
    """In the order of `Vegetation`'s own fields."""
    usual, mixed = Vegetation(), tr("Used with an NDVI or cover fraction raster.")
    scaled = tr(
        "Read it from your NDVI raster. The plant cover rises from 0 at the NDVI of bare soil to 1 "
        "at the NDVI of full cover."
    )
    listed = [
        ("SOIL_EMISSIVITY", tr("Emissivity of bare soil"), mixed, _EMISSIVITY_LIMITS),
        ("PLANT_EMISSIVITY", tr("Emissivity of full cover"), mixed, _EMISSIVITY_LIMITS),
        ("SOIL_NDVI", tr("NDVI of bare soil"), scaled, (-1.0, 1.0)),
        ("PLANT_NDVI", tr("NDVI of full cover"), scaled, (-1.0, 1.0)),
    ]
    return [
        fields.number(name, label, help_text, limits, getattr(usual, name.lower()), advanced=True)
        for name, label, help_text, limits in listed
    ]


def _class_fields() -> list[Field]:
    return [
        fields.features(
            "EMISSIVITY_POLYGONS",
            tr("Surfaces as polygons"),
            tr(
                "Roofs, roads, lawns or water, each with its emissivity or its material in a "
                "field. Where polygons overlap, the smaller one counts. The gaps between them take "
                "the number given as the emissivity."
            ),
            [compat.POLYGONS],
            optional=True,
        ),
        fields.attribute(
            "EMISSIVITY_FIELD",
            tr("Field of the surfaces"),
            tr(
                "It holds an emissivity, a class of the table, or one of these materials: "
                "{materials}. Empty: the field called emissivity or material."
            ).format(materials=materials()),
            "EMISSIVITY_POLYGONS",
            optional=True,
        ),
        fields.raster(
            "EMISSIVITY_CLASSES",
            tr("Surfaces as a raster of classes"),
            tr(
                "A map of land cover on any grid. It needs the table, unless its classes are named "
                "as materials. Its gaps take the number given as the emissivity."
            ),
            optional=True,
        ),
        fields.file(
            "EMISSIVITY_TABLE",
            tr("Table of the surfaces"),
            tr(
                "A CSV file with the columns class and emissivity. Each line gives a value of the "
                "raster or of the field, and then a number or a material."
            ),
        ),
    ]


def _surroundings_fields() -> list[Field]:
    low, high = (round(kelvin - ZERO_CELSIUS) for kelvin in REFLECTED_LIMITS)
    return [
        fields.number(
            "REFLECTED_TEMPERATURE",
            tr("Reflected temperature (°C)"),
            tr(
                "What the camera reads, at emissivity 1, on crumpled aluminium foil that lies in "
                "the open. It replaces the computed sky. A clear sky is far colder than the air, "
                "so do not copy the camera's default of 20 °C."
            ),
            (low, high),
            advanced=True,
        ),
        fields.raster(
            "SURFACE_MODEL",
            tr("Surface model for the sky view"),
            tr(
                "The heights of the ground with its buildings and trees, on any grid. A pixel "
                "then reflects only the sky that it sees, and otherwise walls at air temperature."
            ),
            optional=True,
            advanced=True,
        ),
        fields.raster(
            "SKY_VIEW_RASTER",
            tr("Sky view raster"),
            tr(
                "Each pixel's sky view factor, from 0 to 1 or in per cent, on any grid. It "
                "replaces the surface model."
            ),
            optional=True,
            advanced=True,
        ),
    ]


def surface_outputs() -> list[Field]:
    """QUALITY, SKY_VIEW_FACTOR and SENSITIVITY, each made on request."""
    return [
        fields.raster_output(
            "QUALITY",
            tr("Quality"),
            tr(
                "0 is a good pixel, 1 has no data and 2 no solution. 8 has so low an emissivity "
                "that its temperature means little."
            ),
            "extra",
        ),
        fields.raster_output(
            "SKY_VIEW_FACTOR",
            tr("Sky view factor"),
            tr("The share of the sky that each pixel sees. Without a surface model it is 1."),
            "extra",
        ),
        fields.table_output(
            "SENSITIVITY",
            tr("Sensitivity of each surface"),
            tr(
                "For each class: its emissivity, its mean temperature, and how far that moves if "
                "the emissivity or the reflected temperature is wrong."
            ),
            "extra",
        ),
    ]


def read_surfaces(run: Run) -> Surfaces:
    """What the group says. An algorithm may leave out SURFACE_MODEL."""
    source = read_emissivity_source(run)
    if source is None:
        run.feedback.info(tr("Emissivity: {value:g}.").format(value=run["EMISSIVITY"]))
    reflected, view = run["REFLECTED_TEMPERATURE"], run["SKY_VIEW_RASTER"]
    has_model = "SURFACE_MODEL" in run and run["SURFACE_MODEL"]
    if reflected is not None:
        run.overrule("REFLECTED_TEMPERATURE", "SKY_VIEW")
    if view:
        run.overrule("SKY_VIEW_RASTER", "SURFACE_MODEL")
    return Surfaces(
        float(run["EMISSIVITY"]),
        source,
        None if reflected is None else reflected + ZERO_CELSIUS,
        run.raster("SKY_VIEW_RASTER") if view else None,
        run.raster("SURFACE_MODEL") if has_model else None,
    )


def read_emissivity_source(run: Run, bands: Bands | None = None) -> EmissivitySource | None:
    """What gives each pixel its own emissivity, for one band or for `bands`, if anything does."""
    given = [name for name in _SOURCES if run[name]]
    if len(given) > 1:
        raise InputError(
            tr("Emissivity has several sources: {names}. Keep one.").format(names=", ".join(given))
        )
    name = given[0] if given else "EMISSIVITY"
    if name != "EMISSIVITY_POLYGONS":
        run.overrule(name, "EMISSIVITY_FIELD")
    if name in _SOURCES[:2]:
        return _read_classes(run)
    run.overrule(name, "EMISSIVITY_TABLE")
    if not given:
        return None
    if run.changed("EMISSIVITY"):
        run.feedback.warn(tr("The raster gives the emissivity, so the number has no effect."))
    raster = run.raster(name)
    if name == "EMISSIVITY_RASTER":
        return partial(from_emissivity, raster, feedback=run.feedback, bands=bands)
    mixed = from_ndvi if name == "NDVI" else from_cover
    return partial(mixed, raster, vegetation=read_vegetation(run), feedback=run.feedback)


def read_vegetation(run: Run) -> Vegetation:
    """The four numbers; one that is empty has its usual value."""
    given = {field.name().lower(): run[field.name()] for field in _vegetation_fields()}
    return Vegetation(**{name: value for name, value in given.items() if value is not None})


def _read_classes(run: Run) -> surface_classes.SurfaceClasses:
    path = run["EMISSIVITY_TABLE"]
    table = read_class_table(path, run.feedback) if path else None
    if run["EMISSIVITY_CLASSES"]:
        return surface_classes.from_class_raster(run.raster("EMISSIVITY_CLASSES"), table)
    layer = run.layer("EMISSIVITY_POLYGONS", "EMISSIVITY_FIELD")
    field = run["EMISSIVITY_FIELD"]
    return surface_classes.from_polygons(layer.name, layer.features(), layer.crs, field, table)
