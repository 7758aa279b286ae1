"""Every algorithm through QGIS's own batch dialog."""

import gc
from pathlib import Path

import pytest
from desktop_session import pause, wait_until
from examples import EXAMPLES
from qgis.core import QgsApplication, QgsProject
from qgis.PyQt import sip
from support import definition, with_outputs

from tirkit.algorithms.shared import compat


def fill_row(panel, row, parameters):
    for name, value in parameters.items():
        column = panel.parameter_to_column[name]
        if panel.alg.parameterDefinition(name).isDestination():
            panel.tblParameters.cellWidget(row + 1, column).setValue(value)
        else:
            panel.wrappers[row][column].setParameterValue(value, panel.processing_context)


def run_batch(algorithm, inputs, folder):
    """Two rows: one with every output, and one with the optional outputs' cells left empty."""
    from processing.gui.BatchAlgorithmDialog import BatchAlgorithmDialog

    dialog = BatchAlgorithmDialog(definition(algorithm).create())
    outcome = []
    dialog.createSummaryTable = lambda results, errors: outcome.extend([results, errors])
    # QGIS's own method, under either spelling, fails for any algorithm with a report.
    dialog.loadHTMLResults = dialog.loadHtmlResults = lambda *_: None
    outputs = {f.name(): f for f in definition(algorithm).destinationParameterDefinitions()}
    whole, least = (with_outputs(algorithm, inputs, folder / row) for row in ("whole", "least"))
    least = {
        name: value
        for name, value in least.items()
        if name not in outputs or not outputs[name].flags() & compat.OPTIONAL
    }
    panel = dialog.mainWidget()
    panel.checkLoadLayersOnCompletion.setChecked(True)
    panel.addRow()
    for row, parameters in enumerate((whole, least)):
        fill_row(panel, row, parameters)
    dialog.show()  # a hidden one deletes itself after the first row
    dialog.runAlgorithm()
    wait_until(lambda: outcome)  # later versions run the rows as tasks
    sip.delete(dialog)  # or it outlives QGIS, and crashes at the exit
    results, errors = outcome
    assert errors == [] and len(results) == 2
    for row, parameters in zip(results, (whole, least)):
        written = {name: row["results"][name] for name in outputs if row["results"].get(name)}
        assert written == {name: parameters[name] for name in outputs if name in parameters}
        assert all(Path(path).exists() for path in written.values())
        loaded = {layer.source() for layer in QgsProject.instance().mapLayers().values()}
        assert {path for path in written.values() if path.endswith(".tif")} <= loaded


@pytest.mark.parametrize("algorithm", sorted(EXAMPLES))
@pytest.mark.usefixtures("rough_fit")
def test_rows_run_with_all_outputs_and_with_the_fewest(algorithm, provider, tmp_path):
    run_batch(algorithm, EXAMPLES[algorithm](tmp_path), tmp_path)
    QgsProject.instance().clear()


def test_a_batch_that_is_to_load_nothing_loads_no_tie_points(provider, tmp_path):
    from processing.gui.BatchAlgorithmDialog import BatchAlgorithmDialog

    QgsProject.instance().clear()
    dialog, outcome = BatchAlgorithmDialog(definition("tiepoints").create()), []
    dialog.createSummaryTable = lambda results, errors: outcome.extend(results)
    parameters = with_outputs("tiepoints", EXAMPLES["tiepoints"](tmp_path), tmp_path)
    fill_row(dialog.mainWidget(), 0, parameters)
    dialog.mainWidget().checkLoadLayersOnCompletion.setChecked(False)
    dialog.show()
    dialog.runAlgorithm()
    wait_until(lambda: outcome)
    sip.delete(dialog)
    assert Path(parameters["OUTPUT"]).is_file() and not QgsProject.instance().mapLayers()


@pytest.mark.parametrize("wrong", [{"HEIGHT": 4e7, "VIEW_ANGLE": 80}, {"TEMPERATURE": "INPUT"}])
def test_a_failed_row_leaves_no_task_running(provider, tmp_path, wrong):
    from processing.gui.BatchAlgorithmDialog import BatchAlgorithmDialog

    dialog, outcome = BatchAlgorithmDialog(definition("nem").create()), []
    dialog.createSummaryTable = lambda results, errors: outcome.extend([results, errors])
    parameters = with_outputs("nem", EXAMPLES["nem"](tmp_path), tmp_path)
    fill_row(
        dialog.mainWidget(),
        0,
        {**parameters, **{k: parameters.get(v, v) for k, v in wrong.items()}},
    )
    gc.disable()  # QGIS ends the task once nothing refers to it; no cycle may hold it
    try:
        dialog.show()
        dialog.runAlgorithm()
        wait_until(lambda: outcome)
        pause(0.5)
        assert len(outcome[1]) == 1 and not QgsApplication.taskManager().countActiveTasks()
    finally:
        gc.enable()
        sip.delete(dialog)
