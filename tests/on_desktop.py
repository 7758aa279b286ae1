"""Run inside the real QGIS desktop by test_desktop.py, whose `iface` forgives no misspelt call."""

import sys
import threading
from functools import partial

import processing
import qgis.utils
from desktop_session import click_map, pause, run_and_quit, settle, wait_until
from qgis.core import QgsApplication, QgsProject
from qgis.PyQt.QtWidgets import QAction, QDockWidget
from qgis.utils import iface
from rough import fit_roughly

from tirkit.gui.desktop import open_in_designer


def traces():
    """All that the plugin could leave behind."""
    window, canvas = iface.mainWindow(), iface.mapCanvas()
    return {
        "provider": QgsApplication.processingRegistry().providerById("tirkit") is not None,
        "docks": len(window.findChildren(QDockWidget, "TirkitDock")),
        "actions": sum("TIRkit" in action.text() for action in iface.rasterMenu().actions()),
        "buttons": sum("TIRkit panel" in action.text() for action in window.findChildren(QAction)),
        "map items": len(canvas.scene().items()),
        "threads": sum(thread.name.startswith("tirkit") for thread in threading.enumerate()),
        "modules": [
            name
            for name, module in sys.modules.items()
            # QGIS keeps the packages that no import names; ours hold only a docstring.
            if name.split(".")[0] == "tirkit" and not hasattr(module, "__path__")
        ],
    }


def use_the_dock():
    desktop, canvas = qgis.utils.plugins["tirkit"].desktop, iface.mapCanvas()
    dock = desktop.dock
    for is_shown in (False, True):
        pause(0.1)
        desktop.action.trigger()
        assert dock.isVisible() is is_shown
    dock.form.sample_button.click()
    settle(dock)
    dock.spectra.pick_action.trigger()
    centre = dock.form.layer().extent().center()
    click_map(canvas, centre.x(), centre.y())
    settle(dock)
    assert dock.spectra.temperature.text().endswith("°C")
    dock.form.inputs["METHOD"].set_value("nem")
    dock.form.inputs["COLD_THRESHOLD"].slider.setValue(80)
    settle(dock)
    assert dock.spectra.temperature.text().endswith("°C")
    assert not dock.previewer.overlay.image.isNull()
    iface.setActiveLayer(dock.form.layer())
    dialog = processing.createAlgorithmDialog("tirkit:nem")
    filled = dialog.createProcessingParameters()
    assert (filled["HEIGHT"], filled["COLD_THRESHOLD"], filled["HUMIDITY"]) == (500, 0.8, None)
    dialog.close()
    dock.run_button.click()
    settle(dock)
    assert QgsProject.instance().layerTreeRoot().findGroup("Sample scene – NEM")
    return dock


def use_the_toolbox():
    """A dialog runs on a worker thread, which `processing.run` never does."""
    dock, project = qgis.utils.plugins["tirkit"].desktop.dock, QgsProject.instance()
    dock.form.sample_button.click()
    settle(dock)
    assert iface.activeLayer() == dock.form.layer()
    for algorithm, name, style in (
        ("nem", "Temperature", "singlebandpseudocolor"),
        ("model_minerals", "Materials", "paletted"),
    ):
        iface.setActiveLayer(dock.form.layer())  # the lowest; QGIS would load just above it
        dialog = processing.createAlgorithmDialog(
            f"tirkit:{algorithm}", {"INPUT": dock.form.layer().id()}
        )
        dialog.show()
        dialog.runAlgorithm()
        wait_until(partial(project.mapLayersByName, name))
        assert project.mapLayersByName(name)[0].renderer().type() == style
        wait_until(dialog.runButton().isEnabled)
        pause(0.2)
        top = project.layerTreeRoot().children()[0]
        assert top.name() == name and top.isExpanded() and iface.activeLayer() == top.layer()
        if algorithm == "nem":
            iface.setActiveLayer(project.mapLayersByName("Emissivity")[0])
            opened = processing.createAlgorithmDialog("tirkit:nem").createProcessingParameters()
            assert (opened["INPUT"], opened["HEIGHT"]) == (iface.activeLayer().id(), None)
        dialog.close()
    assert open_in_designer("model_minerals").model().validate()[0]
    project.clear()


def main():
    fit_roughly()  # the sample's preview is only waited for
    use_the_toolbox()
    qgis.utils.unloadPlugin("tirkit")
    pause(0.2)
    clean = traces()
    assert not any(value for name, value in clean.items() if name != "map items"), clean
    for _ in range(2):
        assert qgis.utils.loadPlugin("tirkit") and qgis.utils.startPlugin("tirkit")
        fit_roughly()
        dock = use_the_dock()
        dock.run_button.click()  # unloaded in the middle of a run and a preview
        dock.form.inputs["WATER_VAPOUR"].set_value(1.5)
        pause(0.15)
        assert qgis.utils.unloadPlugin("tirkit")
        wait_until(lambda: not QgsApplication.taskManager().countActiveTasks())
        pause(0.2)
        assert traces() == clean, traces()
        iface.mapCanvas().grab()
        QgsProject.instance().clear()
    print("finished", file=sys.__stdout__)


run_and_quit(main)
