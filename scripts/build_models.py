"""Writes resources/models. Run it on the oldest QGIS that TIRkit supports, so that all read them.

Usage: QT_HASH_SEED=0 scripts/python scripts/build_models.py
The seed keeps Qt from shuffling the XML's attributes, so that unchanged models give no diff.
"""

from __future__ import annotations

from pathlib import Path

from model_builder import Chain, copy_of
from qgis.core import QgsApplication

import tirkit
from tirkit.algorithms.shared.navigation import DETAILS
from tirkit.core.i18n import untranslated
from tirkit.core.io.resources import RESOURCES

CUBE = "INPUT SENSOR BAND_TABLE RADIANCE_UNIT"
SITE = "WATER_VAPOUR GROUND_ELEVATION CLIMATE"
RETRIEVED = {
    "TEMPERATURE": untranslated("Temperature"),
    "EMISSIVITY": untranslated("Emissivity"),
    "QUALITY": untranslated("Quality"),
}
CHECKED = {"RESIDUALS": untranslated("Residuals"), "REPORT": untranslated("Check report")}


def retrieve() -> Chain:
    chain = Chain(
        "model_retrieve",
        untranslated("Cube to temperature and minerals"),
        untranslated("Fits the air to the scene, retrieves it, and maps its minerals."),
        untranslated(
            "Give the height and the ground elevation. For a scan from a tripod, give the distance "
            "or a raster of ranges in place of the height. The rest comes from the cube."
        ),
    )
    chain.step(
        "retrieve",
        untranslated("Temperature and emissivity"),
        asks=f"{CUBE} HEIGHT DISTANCE RANGE GROUND_ELEVATION MASK TEMPERATURE_UNIT",
        gives={
            **RETRIEVED,
            "UNCERTAINTY": untranslated("Uncertainty"),
            "REPORT": untranslated("Atmosphere report"),
        },
    )
    _map_minerals(chain, "retrieve")
    chain.show("INPUT HEIGHT DISTANCE RANGE GROUND_ELEVATION MASK SENSOR MATERIALS")
    return chain


def _map_minerals(chain: Chain, retrieval: str) -> None:
    chain.step(
        "identify",
        untranslated("Identify materials"),
        asks="LIBRARY MATERIALS",
        takes={"INPUT": f"{retrieval}:EMISSIVITY"},
        gives={
            "CLASSES": untranslated("Materials"),
            "GROUPS": untranslated("Groups"),
            "CONFIDENCE": untranslated("Confidence"),
            "REPORT": untranslated("Materials report"),
        },
    )
    chain.step(  # earlier releases had only this step, and scripts ask for its outputs
        "sam",
        untranslated("Spectral angles"),
        asks="LIBRARY MATERIALS MEASURE MAX_ANGLE",
        takes={"INPUT": f"{retrieval}:EMISSIVITY"},
        gives={
            "CLASSES": untranslated("Materials by spectral angle"),
            "ABUNDANCE": untranslated("Abundance"),
        },
        defaults={"MEASURE": 1},
    )
    chain.make_skippable("identify", "sam")


def minerals() -> Chain:
    chain = Chain(
        "model_minerals",
        untranslated("NEM with known air, and minerals"),
        untranslated("Runs the built-in atmosphere, NEM with cold pixels, and the mineral map."),
        untranslated(
            "Give the height, the ground elevation and the water vapour. Cold-pixel processing "
            "is on: set its threshold to 0 if the scene has cold water, shade or snow."
        ),
    )
    chain.step(
        "atmosphere",
        untranslated("Atmosphere"),
        asks=f"{CUBE} HEIGHT {SITE}",
        gives={"REPORT": untranslated("Atmosphere report")},
    )
    chain.step(
        "nem",
        untranslated("NEM with cold pixels"),
        asks=f"{CUBE} COLD_THRESHOLD TEMPERATURE_UNIT",
        takes={"ATMOSPHERE": "atmosphere:OUTPUT"},
        gives=RETRIEVED,
        defaults={"COLD_THRESHOLD": 0.8},
    )
    _map_minerals(chain, "nem")
    chain.show("INPUT HEIGHT GROUND_ELEVATION WATER_VAPOUR COLD_THRESHOLD SENSOR LIBRARY MATERIALS")
    return chain


def defilte() -> Chain:
    chain = Chain(
        "model_defilte",
        untranslated("In-scene atmosphere and DEFILTE"),
        untranslated("Takes the path from the scene (STAC), adds the sky, and runs DEFILTE."),
        untranslated(
            "The scene needs cool and warm vegetation or water. The sky comes from a reflecting "
            "panel if you outline one, and otherwise from the conditions."
        ),
        untranslated(
            "STAC draws temperatures towards the air's, the more so the higher the flight."
        ),
    )
    chain.step(
        "stac",
        untranslated("Path from the scene (STAC)"),
        asks=CUBE,
        gives={"REPORT": untranslated("Atmosphere report")},
    )
    chain.step(
        "panelsky",
        untranslated("Sky"),
        asks=f"{CUBE} {SITE} PANEL PANEL_TEMPERATURE PANEL_EMISSIVITY",
        takes={"ATMOSPHERE": "stac:OUTPUT"},
    )
    chain.step(
        "defilte",
        "DEFILTE",
        asks=f"{CUBE} TEMPERATURE_UNIT",
        takes={"ATMOSPHERE": "panelsky:OUTPUT"},
        gives=RETRIEVED,
    )
    return chain


def artemiss() -> Chain:
    chain = Chain(
        "model_artemiss",
        untranslated("Flight line with ARTEMISS and a check"),
        untranslated("Finds the view geometry, runs ARTEMISS, and checks it against the ground."),
        untranslated(
            "Each pixel gets the atmosphere of its own view angle and height. Give the flight "
            "altitude or a navigation table, and the water vapour. Without ground readings, the "
            "check is left out."
        ),
    )
    chain.step(
        "viewgeometry",
        untranslated("View geometry"),
        asks="INPUT DEM GROUND_ELEVATION FIELD_OF_VIEW FLIGHT_ALTITUDE NAVIGATION",
    )
    chain.step(
        "artemiss",
        "ARTEMISS",
        asks=f"{CUBE} SMILE WATER_VAPOUR CLIMATE TEMPERATURE_UNIT",
        takes={"GEOMETRY": "viewgeometry:OUTPUT"},
        gives=RETRIEVED,
    )
    chain.step(
        "validate",
        untranslated("Check"),
        asks="PLOTS FIELD WINDOW",
        takes={"INPUT": "artemiss:TEMPERATURE"},
        gives=CHECKED,
    )
    chain.make_optional("PLOTS", "FIELD")
    chain.show("INPUT FIELD_OF_VIEW FLIGHT_ALTITUDE DEM GROUND_ELEVATION WATER_VAPOUR PLOTS FIELD")
    return chain


def line() -> Chain:
    chain = Chain(
        "model_line",
        untranslated("Flight line to geocoded maps"),
        untranslated("Turns a raw line into maps of temperature, emissivity and materials."),
        untranslated(
            "Give the line's navigation, an elevation model and the sensor's field of view. The "
            "air is fitted to the scene, each pixel gets that of its own view, and the results "
            "are then put on the map."
        ),
    )
    flight = " ".join(["NAVIGATION DEM GROUND_ELEVATION FIELD_OF_VIEW SOURCE_CRS", *DETAILS])
    chain.step("viewgeometry", untranslated("View geometry"), asks=f"INPUT {flight}")
    chain.step(
        "retrieve",
        untranslated("Temperature and emissivity"),
        asks=f"{CUBE} MASK TEMPERATURE_UNIT",
        takes={"GEOMETRY": "viewgeometry:OUTPUT"},
        gives={"REPORT": untranslated("Atmosphere report")},
    )
    chain.step(
        "identify",
        untranslated("Identify materials"),
        asks="LIBRARY MATERIALS",
        takes={"INPUT": "retrieve:EMISSIVITY"},
    )
    maps = {
        "temperature": ("retrieve:TEMPERATURE", RETRIEVED["TEMPERATURE"]),
        "emissivity": ("retrieve:EMISSIVITY", RETRIEVED["EMISSIVITY"]),
        "materials": ("identify:CLASSES", untranslated("Materials")),
    }
    titles = (
        untranslated("Geocode the temperature"),
        untranslated("Geocode the emissivity"),
        untranslated("Geocode the materials"),
    )
    for title, (step, (source, label)) in zip(titles, maps.items()):
        chain.step(
            "geocode",
            title,
            asks=f"{flight} CONTROL CRS RESOLUTION",
            takes={"INPUT": source},
            gives={"OUTPUT": label},
            step=step,
        )
    chain.make_required("NAVIGATION")
    chain.show("INPUT NAVIGATION DEM GROUND_ELEVATION FIELD_OF_VIEW CONTROL RESOLUTION SENSOR")
    return chain


def vicarious() -> Chain:
    chain = Chain(
        "model_vicarious",
        untranslated("Calibrate a mosaic and check it"),
        untranslated("Corrects a mosaic with blackbody and ground readings, then checks it."),
        untranslated(
            "The camera's gain and bias come from its blackbody readings, and the atmosphere "
            "from the ground plots. Keep other plots apart for the check."
        ),
        untranslated("Without blackbody readings or check plots, that step is left out."),
    )
    readings = copy_of("blackbody", "INPUT")
    readings.setName("READINGS")
    readings.setDescription(untranslated("Blackbody readings"))
    chain.step(
        "blackbody",
        untranslated("Camera gain and bias"),
        takes={"INPUT": chain.ask(readings)},
        asks="BLACKBODY_EMISSIVITY REFLECTED_TEMPERATURE",
        gives={"REPORT": untranslated("Blackbody report")},
    )
    chain.step(
        "vicarious",
        untranslated("Vicarious calibration"),
        asks="INPUT INPUT_UNIT PLOTS FIELD GROUND_IMAGES KINETIC TEMPERATURE_UNIT",
        takes={"CAMERA_GAIN": "blackbody:CAMERA_GAIN", "CAMERA_BIAS": "blackbody:CAMERA_BIAS"},
        gives={
            "OUTPUT as TEMPERATURE": untranslated("Calibrated temperature"),
            "REPORT": untranslated("Calibration report"),
        },
    )
    plots, field = copy_of("validate", "PLOTS"), copy_of("validate", "FIELD")
    plots.setName("CHECK_PLOTS")
    plots.setDescription(untranslated("Check plots"))
    plots.setHelp(untranslated("Plots that take no part in the calibration."))
    field.setName("CHECK_FIELD")
    field.setDescription(untranslated("Their temperature field"))
    field.setParentLayerParameterName("CHECK_PLOTS")
    chain.step(
        "validate",
        untranslated("Check"),
        takes={"INPUT": "vicarious:OUTPUT", "PLOTS": chain.ask(plots), "FIELD": chain.ask(field)},
        gives=CHECKED,
    )
    chain.make_optional("READINGS", "CHECK_PLOTS", "CHECK_FIELD")
    chain.show("INPUT PLOTS FIELD KINETIC GROUND_IMAGES READINGS CHECK_PLOTS CHECK_FIELD")
    return chain


def mosaic() -> Chain:
    chain = Chain(
        "model_mosaic",
        untranslated("Frames to a corrected mosaic"),
        untranslated("Turns a folder of drone frames into a map of surface temperature."),
        untranslated(
            "It imports, selects and orients the frames, blends them, and corrects for the air "
            "and the emissivity. Give the air temperature and the humidity. The frames need GPS "
            "positions, from which the height is found."
        ),
    )
    chain.step("importframes", untranslated("Import frames"), asks="INPUT SENSOR FIELD_OF_VIEW")
    chain.step(
        "selectframes",
        untranslated("Select frames"),
        asks="OVERLAP",
        takes={"FRAMES": "importframes:OUTPUT"},
    )
    chain.step("tiepoints", untranslated("Tie points"), takes={"FRAMES": "selectframes:OUTPUT"})
    chain.step(
        "orientframes",
        untranslated("Orient frames"),
        asks="CONTROL CHECK_POINTS",
        takes={"FRAMES": "selectframes:OUTPUT", "TIE_POINTS": "tiepoints:OUTPUT"},
        gives={"REPORT": untranslated("Orientation report")},
    )
    chain.step(
        "orthomosaic",
        untranslated("Orthomosaic"),
        asks="DEM RESOLUTION",
        takes={"FRAMES": "orientframes:OUTPUT"},
        gives={"OUTPUT as MOSAIC": untranslated("Uncorrected mosaic")},
    )
    chain.step(
        "singleband",
        untranslated("Air and emissivity"),
        asks="HEIGHT GROUND_ELEVATION CLIMATE AIR_TEMPERATURE HUMIDITY EMISSIVITY TEMPERATURE_UNIT",
        takes={"INPUT": "orthomosaic:OUTPUT"},
        gives={"OUTPUT as TEMPERATURE": untranslated("Surface temperature")},
    )
    chain.show("INPUT HEIGHT GROUND_ELEVATION AIR_TEMPERATURE HUMIDITY EMISSIVITY CONTROL DEM")
    return chain


MODELS = (retrieve, minerals, defilte, artemiss, line, vicarious, mosaic)


def build(folder: Path) -> None:
    """TIRkit must be in the Processing registry."""
    for model in MODELS:
        model().save(folder)


if __name__ == "__main__":
    application = QgsApplication([], False)
    application.initQgis()
    plugin = tirkit.classFactory(None)
    plugin.initProcessing()
    build(RESOURCES / "models")
