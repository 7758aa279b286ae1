"""What must hold for every algorithm: help, outputs, styles, and failing without harm."""

import gc
import os
import shutil
import signal
from pathlib import Path

import numpy as np
import pytest
from examples import EXAMPLES
from osgeo import gdal
from qgis.core import (
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
    QgsProject,
    QgsRasterLayer,
)
from support import Log, definition, qgis_process, read, refused, run_algorithm, with_outputs

from tirkit.algorithms.shared import compat
from tirkit.core import VERSION

pytestmark = pytest.mark.usefixtures("provider", "rough_fit")
every = pytest.mark.parametrize("algorithm", sorted(EXAMPLES))


@pytest.fixture(scope="module")
def fresh(tmp_path_factory):
    """`fresh(algorithm)` is its example, which is made once and then restored from a copy."""
    made = {}

    def restored(algorithm):
        if algorithm not in made:
            folder = tmp_path_factory.mktemp(algorithm) / "entrée d'été"
            folder.mkdir()
            made[algorithm] = folder, EXAMPLES[algorithm](folder)
            shutil.copytree(folder, folder.with_name("untouched"))
        folder, given = made[algorithm]
        shutil.rmtree(folder)
        shutil.copytree(folder.with_name("untouched"), folder)
        return dict(given)

    return restored


@pytest.fixture
def inputs(algorithm, fresh):
    return fresh(algorithm)


@pytest.fixture
def parameters(algorithm, inputs, tmp_path):
    (tmp_path / "résultats 1").mkdir()
    return with_outputs(algorithm, inputs, tmp_path / "résultats 1")


def outputs(algorithm):
    return definition(algorithm).destinationParameterDefinitions()


def snapshot(folder):
    return {path: path.is_file() and path.read_bytes() for path in folder.rglob("*")}


def keep_older_outputs(algorithm, parameters):
    """Put a file at each destination, and return their folder and a record of it."""
    for field in outputs(algorithm):
        path = Path(parameters[field.name()])
        if field.type() != "folderDestination":
            path.write_text("an older result")
    return path.parent, snapshot(path.parent)


def input_rasters(algorithm, parameters):
    fields = definition(algorithm).parameterDefinitions()
    values = [parameters.get(f.name()) for f in fields if f.type() in ("raster", "multilayer")]
    return [p for value in values if value for p in (value if isinstance(value, list) else [value])]


def test_every_algorithm_has_an_example(provider):
    names = [one.name() for one in provider.algorithms() if one.groupId() != "models"]
    assert sorted(names) == sorted(EXAMPLES)  # test_models.py has the models' own


@every
def test_has_help_for_itself_and_every_parameter(algorithm):
    assert len(definition(algorithm).shortHelpString()) > 100
    assert [f.name() for f in definition(algorithm).parameterDefinitions() if not f.help()] == []


@every
def test_runs_through_qgis_process(algorithm, parameters):
    results = qgis_process(f"tirkit:{algorithm}", parameters)
    assert set(results) == {output.name() for output in definition(algorithm).outputDefinitions()}
    assert "" not in results.values()
    for field in outputs(algorithm):
        assert Path(results[field.name()]).exists()
        if field.type() == "rasterDestination":
            raster = gdal.Open(results[field.name()])
            assert raster.GetMetadataItem("TIRKIT_VERSION") == VERSION
            assert raster.GetRasterBand(1).GetNoDataValue() is not None
            assert raster.GetRasterBand(1).GetDescription()


@every
def test_optional_outputs_can_be_skipped_and_the_rest_temporary(algorithm, inputs, tmp_path):
    chosen = {
        field.name(): None if field.flags() & compat.OPTIONAL else "TEMPORARY_OUTPUT"
        for field in outputs(algorithm)
    }
    results = run_algorithm(algorithm, {**inputs, **chosen}, tmp_path)
    for name, value in chosen.items():
        assert Path(results[name]).exists() if value else name not in results


@every
def test_layers_load_styled(algorithm, parameters, qgis_new_project):
    layers = [
        f.name()
        for f in outputs(algorithm)
        if f.type() in ("rasterDestination", "vectorDestination")
    ]
    for name in layers:
        parameters[name] = QgsProcessingOutputLayerDefinition(
            parameters[name], QgsProject.instance()
        )
    context, log = QgsProcessingContext(), Log()
    assert definition(algorithm).run(parameters, context, log)[1], log.errors
    assert len(context.layersToLoadOnCompletion()) == len(layers)
    for path, details in context.layersToLoadOnCompletion().items():
        layer = QgsProcessingUtils.mapLayerFromString(path, context)
        if layer.isSpatial():
            details.postProcessor().postProcessLayer(layer, context, log)
            assert f'type="{layer.renderer().type()}"' in Path(path).with_suffix(".qml").read_text()
        if isinstance(layer, QgsRasterLayer):
            assert layer.renderer().type() != "singlebandgray"


@every
@pytest.mark.parametrize("moment", [1, 100])
def test_cancel_leaves_older_outputs_and_nothing_else(algorithm, parameters, moment, tmp_path):
    folder, before = keep_older_outputs(algorithm, parameters)

    class Cancelling(Log):
        def __init__(self):
            super().__init__()
            self.progressChanged.connect(lambda percent: percent >= moment and self.cancel())

    with refused("Cancelled"):
        run_algorithm(algorithm, parameters, tmp_path, Cancelling())
    assert snapshot(folder) == before


@every
def test_full_disk_leaves_older_outputs_and_nothing_else(algorithm, parameters, tmp_path):
    resource = pytest.importorskip("resource")
    folder, before = keep_older_outputs(algorithm, parameters)
    limits = resource.getrlimit(resource.RLIMIT_FSIZE)
    handler = signal.signal(signal.SIGXFSZ, signal.SIG_IGN)
    with refused("cannot be written"):
        try:
            resource.setrlimit(resource.RLIMIT_FSIZE, (60, limits[1]))
            run_algorithm(algorithm, parameters, tmp_path)
        finally:
            resource.setrlimit(resource.RLIMIT_FSIZE, limits)
            signal.signal(signal.SIGXFSZ, handler)
    gc.collect()  # a dataset that failed to close must not be closed again
    assert snapshot(folder) == before


@every
def test_unwritable_destination_is_explained(algorithm, parameters, tmp_path):
    folder, before = keep_older_outputs(algorithm, parameters)
    (tmp_path / "a file").write_text("not a folder")
    last = outputs(algorithm)[-1].name()
    parameters[last] = str(tmp_path / "a file" / Path(parameters[last]).name)
    with refused("cannot be written"):
        run_algorithm(algorithm, parameters, tmp_path)
    assert snapshot(folder) == before


@every
def test_output_equal_to_an_input_or_another_output_is_refused(
    algorithm, inputs, parameters, tmp_path
):
    given = [parameters[name] for name in inputs]
    given = [item for value in given for item in (value if isinstance(value, list) else [value])]
    first, *others = (field.name() for field in outputs(algorithm))
    taken = [v for v in given if isinstance(v, str) and os.path.exists(v)] or [
        parameters[others[0]]
    ]
    for path in taken:
        before = Path(path).is_file() and Path(path).read_bytes()
        with refused("also an input|both be"):
            run_algorithm(algorithm, {**parameters, first: path}, tmp_path)
        assert before == (Path(path).is_file() and Path(path).read_bytes())


def _blank(path):
    raster = gdal.Open(path, gdal.GA_Update)
    for number in range(1, raster.RasterCount + 1):
        raster.GetRasterBand(number).SetNoDataValue(0)
        raster.GetRasterBand(number).Fill(0)


def _shrink(path):
    gdal.Translate(path, gdal.Translate("", path, format="MEM", srcWin=[1, 1, 1, 1]))


def _spoil(path):
    raster = gdal.Open(path, gdal.GA_Update)
    for number in range(1, raster.RasterCount + 1):
        raster.GetRasterBand(number).WriteArray(np.array([[np.nan, np.inf, -np.inf]]))


@every
def test_degenerate_rasters_give_a_result_or_a_reason(algorithm, parameters, fresh, tmp_path):
    rasters = input_rasters(algorithm, parameters)
    for damage in (_blank, _shrink, _spoil) if rasters else (_spoil,):
        fresh(algorithm)
        assert_result_or_reason(algorithm, parameters, rasters, damage, tmp_path)


def assert_result_or_reason(algorithm, parameters, rasters, damage, tmp_path):
    for path in rasters:
        damage(path)
    folder, before = keep_older_outputs(algorithm, parameters)
    try:
        results = run_algorithm(algorithm, parameters, tmp_path)
    except QgsProcessingException:  # a traceback fails the test inside run_algorithm
        assert damage is not _spoil, "three bad pixels must not lose the rest"
        assert snapshot(folder) == before
        return
    for field in outputs(algorithm):
        if field.type() == "rasterDestination":
            assert damage is not _blank or not rasters, "an empty raster must be refused"
            assert not np.isinf(read(results[field.name()])).any()
