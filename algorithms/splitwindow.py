"""tirkit:splitwindow"""

from __future__ import annotations

from ..core.atmosphere.conditions import LIMITS
from ..core.i18n import tr
from ..core.io.band_pair import BandPair, open_pair
from ..core.jobs.temperature.ground_pair import SCENE_NDVI, GivenGround
from ..core.jobs.temperature.split_window import SplitSettings, split_window
from .shared import compat, fields
from .shared.base import Algorithm, Group
from .shared.cube import band_fields, chosen_bands
from .shared.fields import Field
from .shared.mask import mask_field, read_mask
from .shared.retrieval import read_temperature_unit, temperature_unit_field
from .shared.run import Run
from .shared.surfaces import emissivity_source_fields, read_emissivity_source
from .shared.temperature import input_unit_field, read_input_unit


class SplitWindow(Algorithm):
    ID = "splitwindow"
    GROUP = Group.TEMPERATURE

    def displayName(self) -> str:
        return tr("Surface temperature from two bands")

    def about(self) -> list[str]:
        return [
            tr("Gives a satellite scene's surface temperature, with no weather data."),
            tr(
                "Water vapour dims the band at 12 µm more than the one at 11 µm, so their "
                "difference measures the air. This is called a split window. It suits Level 1 of "
                "Landsat 8 and 9, ASTER, ECOSTRESS, VIIRS, and any other satellite with two bands "
                "between 10 and 12.5 µm."
            ),
            tr(
                "For Landsat, pick B10 in the folder of its scene, or the archive as you "
                "downloaded it. The scene's other files supply the second band, the clouds and "
                "the emissivity. Expect an error of about 1 K, and more on bare rock, in towns and "
                "in very humid air."
            ),
        ]

    def fields(self) -> list[Field]:
        rare = [*_emissivity_fields(), *band_fields(), _unit_field(), _angle_field(), mask_field()]
        for field in rare:
            field.setFlags(field.flags() | compat.ADVANCED)
        return [
            fields.raster(
                "INPUT",
                tr("Satellite scene"),
                tr(
                    "One thermal band of a scene, its folder or its archive. Or any raster of "
                    "radiance or brightness temperature that has both bands."
                ),
            ),
            fields.number(
                "WATER_VAPOUR",
                tr("Water vapour (cm)"),
                tr(
                    "The depth of water that all the vapour above the scene would give as rain. It "
                    "helps in humid air. Leave it empty unless you know it for that day."
                ),
                LIMITS["water_vapour"],
            ),
            fields.flag(
                "MASK_CLOUD_EDGES",
                tr("Leave out the edges of clouds"),
                tr("Thin cloud often makes them too cold. If they stay, the quality marks them."),
                False,
            ),
            fields.flag(
                "MASK_SHADOWS",
                tr("Leave out the shadows of clouds"),
                tr(
                    "They are truly cooler, but only briefly. If they stay, the quality marks them."
                ),
                False,
            ),
            temperature_unit_field(),
            *rare,
            *_outputs(),
        ]

    def execute(self, run: Run) -> None:
        unit = read_temperature_unit(run)
        pair, ground, settings = read_split_window(run)
        split_window(pair, ground, run.outputs, settings, unit, run.feedback)


def read_split_window(run: Run) -> tuple[BandPair, GivenGround, SplitSettings]:
    """The two bands, and all that the user says of the ground and the air."""
    raster = run.raster("INPUT")
    mask = read_mask(run, raster)
    pair = open_pair(raster, chosen_bands(run), read_input_unit(run), run.feedback, mask)
    run.outputs.protect(pair.scene.files)
    ground = GivenGround(
        run["EMISSIVITY"],
        read_emissivity_source(run, pair.bands),
        (run["SOIL_NDVI"], run["PLANT_NDVI"]),
        run["SOIL_EMISSIVITY"],
        run["PLANT_EMISSIVITY"],
    )
    names = ("WATER_VAPOUR", "VIEW_ANGLE", "MASK_CLOUD_EDGES", "MASK_SHADOWS")
    return pair, ground, SplitSettings(*(run[name] for name in names))


def _emissivity_fields() -> list[Field]:
    """Those of the single-band correction, but the scene and the spectra are the defaults."""
    named = {field.name(): field for field in emissivity_source_fields()}
    for name in ("EMISSIVITY", "SOIL_EMISSIVITY", "PLANT_EMISSIVITY"):
        named[name].setDefaultValue(None)
        named[name].setFlags(named[name].flags() | compat.OPTIONAL)
        named[name].setHelp(tr("The mean of the two bands. Empty: from laboratory spectra."))
    named["EMISSIVITY"].setHelp(
        tr("One number for both bands. Empty: from the scene's red and near-infrared bands.")
    )
    named["EMISSIVITY_RASTER"].setHelp(
        tr("On any grid. One band for both thermal bands, or two, the shorter wavelength first.")
    )
    for name, value in zip(("SOIL_NDVI", "PLANT_NDVI"), SCENE_NDVI):
        named[name].setDefaultValue(value)
    return list(named.values())


def _unit_field() -> Field:
    field = input_unit_field()
    field.setHelp(tr("Needed only if the file does not state it. The log says which was detected."))
    return field


def _angle_field() -> Field:
    return fields.number(
        "VIEW_ANGLE",
        tr("View angle (°)"),
        tr("Off nadir, at the satellite. Empty: the scene's own angles, or else straight down."),
        LIMITS["view_angle"],
    )


def _outputs() -> list[Field]:
    return [
        fields.raster_output(
            "OUTPUT",
            tr("Surface temperature"),
            tr("The temperature of the surface itself, as a contact thermometer would read it."),
        ),
        fields.raster_output(
            "UNCERTAINTY",
            tr("Uncertainty"),
            tr(
                "One standard deviation in K, from the unknown air, the emissivity and the noise. "
                "Neighbouring pixels share most of it, so it does not average out."
            ),
            "usual",
        ),
        fields.raster_output(
            "QUALITY",
            tr("Quality"),
            tr(
                "0 is a good pixel, 1 has no data and 2 is cloud. The other values add up: 4 edge "
                "of a cloud, 8 low emissivity, 16 shadow, 32 unlike clear air, 64 interpolated."
            ),
            "usual",
        ),
        fields.raster_output(
            "EMISSIVITY_USED",
            tr("Emissivity used"),
            tr("The emissivity that each pixel was given in the two bands."),
            "extra",
        ),
    ]
