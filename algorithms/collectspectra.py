"""tirkit:collectspectra"""

from __future__ import annotations

from ..core.i18n import tr
from ..core.jobs.materials.collect_spectra import collect_spectra
from .shared import fields
from .shared.base import Algorithm, Group
from .shared.emissivity import emissivity_fields, read_emissivity
from .shared.fields import Field
from .shared.run import Run


class CollectSpectra(Algorithm):
    ID = "collectspectra"
    GROUP = Group.MATERIALS

    def displayName(self) -> str:
        return tr("Collect spectra")

    def about(self) -> list[str]:
        return [
            tr("Builds a spectral library from polygons drawn on an emissivity cube."),
            tr(
                "Polygons with the same name give one mean spectrum. Draw them well inside "
                "uniform ground whose material you know, and give the result to the mineral and "
                "material map as its library."
            ),
        ]

    def fields(self) -> list[Field]:
        return [
            *emissivity_fields(),
            fields.features(
                "POLYGONS",
                tr("Polygons"),
                tr("A pixel counts if its centre is inside. A point takes the pixel under it."),
            ),
            fields.attribute(
                "FIELD",
                tr("Name field"),
                tr("The field that names the material. Empty: each polygon gives a spectrum."),
                "POLYGONS",
                optional=True,
            ),
            fields.table_output(
                "OUTPUT",
                tr("Spectral library"),
                tr("The column wavelength_um, then the emissivity of each material."),
            ),
        ]

    def execute(self, run: Run) -> None:
        cube = read_emissivity(run)
        features = run.layer("POLYGONS", "FIELD").features(cube.raster.grid.crs)
        collect_spectra(cube, features, run["FIELD"], run.outputs, run.feedback)
