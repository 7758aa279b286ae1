"""The ready-made models: in the toolbox, in the designer, and through qgis_process."""

from itertools import combinations
from pathlib import Path

import numpy as np
import pytest
from examples import EXAMPLES
from flight_support import errors
from frame_support import t_linear, write_frame
from osgeo import gdal
from qgis.core import (
    QgsProcessingContext,
    QgsProcessingModelAlgorithm,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
    QgsProject,
)
from qgis.PyQt.QtCore import QRectF
from simulated_flight import CRS, ORIGIN, Flight
from support import (
    Log,
    definition,
    pixel_box,
    qgis_process,
    read,
    read_features,
    refused,
    run_algorithm,
    with_outputs,
    write_raster,
    write_vectors,
)
from test_batch import run_batch

from tirkit.algorithms.shared import compat
from tirkit.algorithms.shared.models import model_files
from tirkit.core.i18n import set_translator
from tirkit.core.io.gdal_scope import transformed

pytestmark = pytest.mark.usefixtures("provider")
every = pytest.mark.parametrize("model", [path.stem for path in model_files()])

SIZE = 64
FLIGHT = Flight(strips=2, per_strip=5, columns=160)
DRONE_AIR = {"HEIGHT": 40, "AIR_TEMPERATURE": 20, "HUMIDITY": 50, "EMISSIVITY": 0.95}
# Rows and columns in the sample scene.
FOREST, QUARTZ, KAOLINITE, CALCITE, METAL = (6, 6), (10, 51), (18, 51), (26, 51), (52, 46)


@pytest.fixture(scope="module")
def sample(provider, tmp_path_factory):
    conditions = {"HEIGHT": 500, "WATER_VAPOUR": 1.5, "SIZE": SIZE, "NOISE": 0.005}
    return run_algorithm("samplescene", conditions, tmp_path_factory.mktemp("sample"))


def model_minerals(folder, sample):
    materials = "quartz,kaolinite,calcite"
    return {"INPUT": sample["OUTPUT"], "HEIGHT": 500, "WATER_VAPOUR": 1.5, "MATERIALS": materials}


def model_retrieve(folder, sample):
    return {"INPUT": sample["OUTPUT"], "HEIGHT": 500, "MATERIALS": "quartz,kaolinite,calcite"}


def model_defilte(folder, sample):
    return {"INPUT": sample["OUTPUT"], "WATER_VAPOUR": 1.5}


def model_artemiss(folder, sample):
    truth, place = read(sample["TEMPERATURE"]), gdal.Open(sample["OUTPUT"]).GetGeoTransform()
    points = [
        (
            {"type": "Point", "coordinates": gdal.ApplyGeoTransform(place, x + 0.5, y + 0.5)},
            {"t": float(truth[y, x])},
        )
        for y, x in (FOREST, QUARTZ, KAOLINITE, CALCITE)
    ]
    plots = {"PLOTS": write_vectors(folder / "plots.geojson", points), "FIELD": "t", "WINDOW": 1}
    flight = {"FLIGHT_ALTITUDE": 500, "GROUND_ELEVATION": 0, "FIELD_OF_VIEW": 10}
    return {"INPUT": sample["OUTPUT"], "WATER_VAPOUR": 1.5, **flight, **plots}


def model_line(folder, sample):
    line = {"SENSOR": 2, "FLIGHT_LINE": 3, "HEIGHT": 1000, "SIZE": 32}
    made = run_algorithm("samplescene", line, folder)
    model_line.truth = made["TEMPERATURE"]
    return {"INPUT": made["OUTPUT"], "NAVIGATION": made["NAVIGATION"], "DEM": made["DEM"]}


def model_vicarious(folder, sample):
    checks = [(pixel_box(0, 5 * n, 4, 5), {"ir": t}) for n, t in enumerate([14.1, 22.4, 32.8])]
    return {
        **EXAMPLES["vicarious"](folder),
        "READINGS": EXAMPLES["blackbody"](folder)["INPUT"],
        "CHECK_PLOTS": write_vectors(folder / "checks.geojson", checks),
        "CHECK_FIELD": "ir",
    }


def model_mosaic(folder, sample):
    """Frames as a Zenmuse XT2 writes them."""
    (folder / "flight").mkdir()
    for number, (position, _, yaw) in enumerate(FLIGHT.poses):
        east, north, altitude = ORIGIN + position
        write_frame(
            folder / "flight" / f"frame_{number:04d}.tiff",
            t_linear(FLIGHT.image(number) + 273.15),
            place=(*transformed(np.array([[east, north]]), CRS, "EPSG:4326")[0], altitude),
            time=f"2024:06:01 12:00:{2 * number:02}",
            TlinearGain=0.04,
            RelativeAltitude=40,
            GimbalYawDegree=yaw,
            GimbalPitchDegree=-90,
        )
    lens = np.degrees(2 * np.arctan(FLIGHT.columns / 2 / FLIGHT.focal))
    control = FLIGHT.write_control(folder / "gcp_list.txt")
    return {"INPUT": folder / "flight", "FIELD_OF_VIEW": lens, "CONTROL": control, **DRONE_AIR}


@pytest.fixture
def inputs(model, sample, tmp_path):
    return globals()[model](tmp_path, sample)


@pytest.fixture
def results(model, inputs, tmp_path):
    parameters = with_outputs(model, inputs, tmp_path / "résultats 1")
    found = qgis_process(f"tirkit:{model}", parameters)
    for field in definition(model).destinationParameterDefinitions():
        assert Path(found[field.name()]).exists()
    return found


def residuals(results):
    return [feature["residual"] for feature in read_features(results["validate:RESIDUALS"])]


@pytest.mark.parametrize("model", ["model_minerals"])
def test_minerals_are_named_and_cold_pixels_raised(results, sample):
    classes = read(results["sam:CLASSES"])
    assert [classes[at] for at in (FOREST, QUARTZ, KAOLINITE, CALCITE)] == [0, 1, 2, 3]
    error = read(results["nem:TEMPERATURE"]) - read(sample["TEMPERATURE"])
    assert np.median(np.abs(error)) < 0.5
    assert read(results["nem:QUALITY"])[METAL] & 32


@pytest.mark.parametrize("model", ["model_retrieve"])
def test_minerals_are_named_from_the_height_alone(results, sample):
    classes = read(results["sam:CLASSES"])
    assert [classes[at] for at in (QUARTZ, KAOLINITE, CALCITE)] == [1, 2, 3]
    identified = read(results["identify:CLASSES"])
    assert [identified[at] for at in (FOREST, QUARTZ, KAOLINITE, CALCITE)] == [201, 1, 6, 23]
    error = read(results["retrieve:TEMPERATURE"]) - read(sample["TEMPERATURE"])
    assert np.nanmedian(np.abs(error)) < 0.5


@pytest.mark.parametrize("model", ["model_defilte"])
def test_in_scene_retrieval_is_that_of_its_steps_run_by_hand(results, inputs, run):
    path = run("stac", INPUT=inputs["INPUT"])["OUTPUT"]
    whole = run("panelsky", **inputs, ATMOSPHERE=path)["OUTPUT"]
    by_hand = read(run("defilte", INPUT=inputs["INPUT"], ATMOSPHERE=whole)["TEMPERATURE"])
    assert np.isfinite(by_hand).mean() > 0.9
    assert np.array_equal(read(results["defilte:TEMPERATURE"]), by_hand, equal_nan=True)


@pytest.mark.parametrize("model", ["model_artemiss"])
def test_flight_line_agrees_with_the_ground(results):
    assert residuals(results) == pytest.approx([0] * 4, abs=0.5)


@pytest.mark.parametrize("model", ["model_line"])
def test_a_raw_line_becomes_three_maps_on_one_grid(results, inputs, run):
    truth = read(run("geocode", **{**inputs, "INPUT": model_line.truth})["OUTPUT"])
    assert np.nanmedian(np.abs(read(results["temperature:OUTPUT"]) - truth)) < 0.5
    maps = [
        gdal.Open(results[f"{step}:OUTPUT"]) for step in ("temperature", "emissivity", "materials")
    ]
    assert len({(one.GetGeoTransform(), one.RasterXSize, one.RasterYSize) for one in maps}) == 1
    assert maps[1].GetRasterBand(9).GetMetadataItem("wavelength")
    assert "Quartz" in maps[2].GetRasterBand(1).GetCategoryNames() and 1 in maps[2].ReadAsArray()


@pytest.mark.usefixtures("rough_fit")
def test_a_scan_takes_its_ranges_and_its_mask(run, tmp_path):
    scan = run("samplescene", SENSOR=2, DISTANCE=150, SIZE=32)["OUTPUT"]
    metres, hidden = np.tile(np.linspace(30, 300, 32), (32, 1)), np.tri(32, k=-20, dtype="u1")
    ranges = write_raster(tmp_path / "ranges.tif", metres, transform=None)
    mask = write_raster(tmp_path / "mask.tif", hidden, transform=None)
    for view in ({"DISTANCE": 150}, {"RANGE": ranges}):
        given = {"INPUT": scan, "MASK": mask, **view}
        found = read(run("model_retrieve", **given)["retrieve:TEMPERATURE"])
        np.testing.assert_array_equal(found, read(run("retrieve", **given)["TEMPERATURE"]))
        assert np.isnan(found[hidden == 1]).all()


@pytest.mark.parametrize("model", ["model_vicarious"])
def test_calibration_is_that_of_its_steps_run_by_hand(results, inputs, run):
    camera = run("blackbody", INPUT=inputs["READINGS"])
    plots = {name: inputs[name] for name in ("INPUT", "PLOTS", "FIELD")}
    by_hand = run(
        "vicarious", **plots, CAMERA_GAIN=camera["CAMERA_GAIN"], CAMERA_BIAS=camera["CAMERA_BIAS"]
    )
    assert np.array_equal(read(results["vicarious:TEMPERATURE"]), read(by_hand["OUTPUT"]))
    assert residuals(results) == pytest.approx([0] * 3, abs=0.5)


@pytest.mark.parametrize("model", ["model_vicarious"])
@pytest.mark.parametrize("left_out", ["READINGS", "CHECK", "READINGS CHECK"])
def test_calibration_runs_without_readings_or_check_plots(model, inputs, left_out, run, tmp_path):
    given = {name: v for name, v in inputs.items() if not name.startswith((*left_out.split(),))}
    found = qgis_process(f"tirkit:{model}", with_outputs(model, given, tmp_path / "out"))
    camera = {} if "READINGS" in left_out else run("blackbody", INPUT=inputs["READINGS"])
    by_hand = run(
        "vicarious",
        **{name: inputs[name] for name in ("INPUT", "PLOTS", "FIELD")},
        **{name: value for name, value in camera.items() if name.startswith("CAMERA")},
    )
    assert np.array_equal(read(found["vicarious:TEMPERATURE"]), read(by_hand["OUTPUT"]))
    assert ("validate:RESIDUALS" in found) == ("CHECK" not in left_out)


@pytest.mark.parametrize("model", ["model_vicarious"])
def test_a_step_is_left_out_of_one_run_only_and_its_other_inputs_are_named(model, inputs, run):
    results = run(model, **{**inputs, "READINGS": None, "BLACKBODY_EMISSIVITY": 0.9})
    assert "has no effect without" in results.warnings
    assert "blackbody:REPORT" in run(model, **inputs)
    with refused("is missing"):
        run(model, **{**inputs, "CHECK_FIELD": None})


@pytest.mark.parametrize("model", ["model_artemiss"])
def test_flight_line_runs_without_ground_readings(model, inputs, run):
    results = run(model, **{**inputs, "PLOTS": None, "FIELD": None, "WINDOW": None})
    assert "artemiss:TEMPERATURE" in results and "validate:REPORT" not in results


def test_spectral_angles_run_only_for_their_outputs(run, sample):
    skipped = {"sam:CLASSES": None, "sam:ABUNDANCE": None}
    fields = [definition("model_minerals").parameterDefinition(name) for name in skipped]
    assert not any(field.createByDefault() for field in fields)
    results = run("model_minerals", INPUT=sample["OUTPUT"], HEIGHT=500, MAX_ANGLE=35, **skipped)
    assert read(results["identify:CLASSES"])[QUARTZ] == 1 and "sam:CLASSES" not in results
    assert "Largest angle" in results.warnings
    results = run("model_minerals", INPUT=sample["OUTPUT"], HEIGHT=500, **{"sam:CLASSES": None})
    assert read(results["sam:ABUNDANCE"])[0][QUARTZ] > 0.05


@pytest.mark.parametrize("model", ["model_mosaic"])
def test_frames_become_a_true_and_corrected_mosaic(results, run):
    assert np.nanmedian(np.abs(errors(results["orthomosaic:MOSAIC"], FLIGHT))) < 0.2
    by_hand = run("singleband", INPUT=results["orthomosaic:MOSAIC"], **DRONE_AIR)["OUTPUT"]
    assert np.array_equal(read(results["singleband:TEMPERATURE"]), read(by_hand), equal_nan=True)


@every
@pytest.mark.usefixtures("rough_fit")
def test_outputs_can_be_skipped_or_temporary_and_load_styled(model, inputs):
    parameters = {
        name: str(value) if isinstance(value, Path) else value for name, value in inputs.items()
    }
    for field in definition(model).destinationParameterDefinitions():
        if not field.flags() & compat.OPTIONAL:
            loaded = QgsProcessingOutputLayerDefinition("TEMPORARY_OUTPUT", QgsProject.instance())
            parameters[field.name()] = loaded
    context, log = QgsProcessingContext(), Log()
    assert definition(model).run(parameters, context, log)[1], log.errors
    assert len(context.layersToLoadOnCompletion()) == len(parameters) - len(inputs)
    for path, details in context.layersToLoadOnCompletion().items():
        layer = QgsProcessingUtils.mapLayerFromString(path, context)
        details.postProcessor().postProcessLayer(layer, context, log)
        assert f'type="{layer.renderer().type()}"' in Path(path).with_suffix(".qml").read_text()


@pytest.mark.usefixtures("rough_fit")
def test_layers_are_named_after_their_own_step(sample):
    names = ("retrieve:TEMPERATURE", "retrieve:EMISSIVITY", "identify:CLASSES", "sam:CLASSES")
    loaded = QgsProcessingOutputLayerDefinition("TEMPORARY_OUTPUT", QgsProject.instance())
    parameters = {"INPUT": sample["OUTPUT"], "HEIGHT": 500, **dict.fromkeys(names, loaded)}
    context = QgsProcessingContext()
    results, _ = definition("model_retrieve").run(parameters, context, Log())
    labels = [context.layersToLoadOnCompletion()[results[name]].name for name in names]
    assert labels == ["Temperature", "Emissivity", "Materials", "Materials by spectral angle"]


@every
def test_has_a_help_page_and_its_steps_tags(model):
    assert definition(model).helpUrl().endswith("guides/models.html")
    assert "thermal" in definition(model).tags()


@every
def test_shows_at_most_eight_inputs_and_hides_none_that_must_be_given(model):
    fields = [f for f in definition(model).parameterDefinitions() if not f.isDestination()]
    hidden = [field for field in fields if field.flags() & compat.ADVANCED]
    assert fields[0].name() == "INPUT" and len(fields) - len(hidden) <= 8
    assert all(f.flags() & compat.OPTIONAL or f.defaultValue() is not None for f in hidden)


@every
@pytest.mark.usefixtures("rough_fit")
def test_runs_in_batch_mode(model, inputs, tmp_path):
    run_batch(model, inputs, tmp_path)
    QgsProject.instance().clear()


@every
def test_file_is_valid_and_no_boxes_overlap(model):
    plain = QgsProcessingModelAlgorithm()
    assert plain.fromFile(str(next(path for path in model_files() if path.stem == model)))
    assert plain.validate() == (True, [])
    steps = list(plain.childAlgorithms().values())
    for step in steps:
        for name, (source,) in step.parameterSources().items():
            default = step.algorithm().parameterDefinition(name).defaultValue()
            assert source.staticValue() in (None, default), "run scripts/build_models.py"
    outputs = [output for step in steps for output in step.modelOutputs().values()]
    boxes = []
    for component in (*plain.parameterComponents().values(), *steps, *outputs):
        boxes.append(QRectF(component.position(), component.size()))
    assert not any(one.intersects(other) for one, other in combinations(boxes, 2))


@every
def test_is_translated_under_the_same_names(model):
    set_translator(lambda text: f"«{text}»")
    try:
        made = definition(model).create()
        fields = made.parameterDefinitions()
        texts = [made.displayName(), made.group(), made.shortHelpString()]
        texts += [field.description() for field in fields]
    finally:
        set_translator(None)
    assert all("«" in text for text in texts)
    assert made.id() == f"tirkit:{model}"
    assert [f.name() for f in fields] == [
        f.name() for f in definition(model).parameterDefinitions()
    ]


def test_models_survive_a_refresh_of_the_toolbox(provider):
    provider.refreshAlgorithms()
    assert definition("model_minerals").parameterDefinition("nem:TEMPERATURE")


def test_misspelt_parameter_and_a_steps_error_are_explained(run, sample):
    with refused("Did you mean WATER_VAPOUR"):
        run("model_minerals", INPUT=sample["OUTPUT"], WATER_VAPOR=2)
    with refused("Choose the sensor"):
        run("model_minerals", INPUT=sample["TEMPERATURE"])
