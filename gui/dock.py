"""The dock: joins the form to the previews, the map and the runs."""

from __future__ import annotations

from functools import partial
from pathlib import Path
from typing import Any, NamedTuple

from qgis.core import Qgis, QgsProcessingUtils, QgsProject, QgsRasterLayer
from qgis.gui import QgsDockWidget
from qgis.PyQt.QtCore import QUrl, pyqtSignal
from qgis.PyQt.QtGui import QDesktopServices
from qgis.PyQt.QtWidgets import QApplication, QFileDialog, QVBoxLayout, QWidget

from ..algorithms.shared import prefill
from ..algorithms.shared.layers import RasterLayerCopy
from ..algorithms.shared.manual import page_url
from ..algorithms.shared.styling import MARK
from ..core.errors import TirkitError
from ..core.i18n import tr, tr_count
from . import project_values, results
from .applicable import lacking
from .command import command_line
from .footer import Footer
from .form import Form
from .plots_layer import FIELD, new_plots
from .previewer import Previewer
from .results import TEMPORARY
from .runner import TITLE, Results, Runner, say
from .scroll import Scroll
from .spectra import SpectraView
from .steps import STEPS, WITH_PLOTS, Content, definition, offer_for, outputs_of

_VAGUE = 0.4  # a relative sigma at which a fitted value is hardly better than a typical one
_SAMPLE_HEIGHT = 500.0  # m; enough air for the water lines to show
_FITTED_TO = "tirkit/plots"  # a calibrated layer's property: its plots' id and filter


class _LastRun(NamedTuple):
    """Its source, the next step with the id of the layer for it, and the path of its report."""

    source: str | None = None
    step: str = ""
    layer: str = ""
    report: str = ""


class Dock(QgsDockWidget):
    """Call `shut_down` before deleting it."""

    digitisingWanted = pyqtSignal(object)  # in this layer
    selectionWanted = pyqtSignal(object)  # of this layer

    def __init__(self, canvas: Any, bar: Any, parent: QWidget | None = None) -> None:
        super().__init__(TITLE, parent)
        self.setObjectName("TirkitDock")
        self._canvas, self._bar = canvas, bar
        self._project: Any = QgsProject.instance()
        self.form, self.spectra, self.footer = Form(), SpectraView(), Footer()
        self.run_button, self.copy_button = self.footer.run, self.footer.copy
        self.previewer = Previewer(self.form, self.spectra, canvas, self)
        self.runner = Runner(bar, self)
        self._last = _LastRun()
        self._lay_out()

        actions = {
            self.form.sample_button: self.load_sample,
            self.form.fit_button: self.fit_water,
            self.form.plots_button: self.add_plots,
            self.footer.run: self.run,
            self.footer.next: self.go_on,
            self.footer.report: self.open_report,
            self.footer.save: self.save_results,
            self.footer.copy: self.copy_command,
            self.footer.help: lambda: QDesktopServices.openUrl(QUrl(page_url("guides/dock"))),
            self.footer.cancel: self.runner.cancel,
        }
        for button, action in actions.items():
            button.clicked.connect(lambda _=False, action=action: action())
        self.form.edited.connect(self._save)
        self.form.dji_button.installed.connect(self.previewer.worker.request)
        self.runner.busyChanged.connect(self._show_state)
        self.runner.progressChanged.connect(self.footer.show_progress)
        for signal, slot in self._signals():
            signal.connect(slot)
        self._restore()

    def shut_down(self) -> None:
        for signal, slot in self._signals():
            signal.disconnect(slot)
        self.runner.abandon()
        self.previewer.shut_down()
        prefill.offer()

    def showEvent(self, event: Any) -> None:
        super().showEvent(event)
        self.previewer.set_active(True)

    def hideEvent(self, event: Any) -> None:
        super().hideEvent(event)
        self.previewer.set_active(False)

    def run(self) -> None:
        algorithm, folder = self.form.algorithm(), self.form.inputs["FOLDER"].value()
        parameters = self.form.parameters(algorithm)
        if text := lacking(algorithm, parameters):
            say(self._bar, Qgis.MessageLevel.Warning, text)
            return
        if algorithm == "geocode":
            self._share_with_run(parameters)
        self._save()
        plots = self._project.mapLayer(parameters.get("PLOTS", ""))
        if plots is not None and plots.customProperty(MARK) and plots.isModified():
            plots.commitChanges(False)  # or messages would name the plots by negative numbers
        readings = "" if plots is None else f"{plots.id()} {plots.subsetString()}"
        self.runner.start(
            definition(algorithm),
            {**parameters, **self._destinations(Path(folder) if folder else None)},
            partial(
                self._load_results, algorithm, self.form.source(), self._source_name(), readings
            ),
        )
        layer = self.form.layer()
        if algorithm == "validate" and layer and layer.customProperty(_FITTED_TO) == readings:
            text = tr("These plots calibrated the map, so they cannot check it. Use other plots.")
            say(self._bar, Qgis.MessageLevel.Warning, text)

    def go_on(self) -> None:
        """Turn to the last result and its next step, and run that unless it needs plots."""
        step, self._last = self._last.step, self._last._replace(step="")
        self.form.turn_to(self._project.mapLayer(self._last.layer), METHOD=step)
        if step not in WITH_PLOTS:
            self.run()

    def open_report(self) -> None:
        QDesktopServices.openUrl(QUrl.fromLocalFile(self._last.report))

    def copy_command(self) -> None:
        """The results go to the chosen folder, or else beside the input."""
        algorithm, layer = self.form.algorithm(), self.form.layer()
        parameters = self.form.parameters(algorithm)
        for name, value in parameters.items():
            if isinstance(value, str) and (named := self._project.mapLayer(value)):
                parameters[name] = named.source()
        source = parameters.get("INPUT") or parameters["INPUTS"]
        folder = self.form.inputs["FOLDER"].value() or Path(source).parent
        parameters.update(self._destinations(Path(folder)))
        clipboard: Any = QApplication.clipboard()
        clipboard.setText(command_line(f"tirkit:{algorithm}", parameters))
        if layer is None or (
            layer.providerType() == "gdal"
            and RasterLayerCopy.of(layer) == RasterLayerCopy(layer.source())
        ):
            say(self._bar, Qgis.MessageLevel.Success, tr("The command is on the clipboard."))
        else:
            caveat = tr(
                "The command is on the clipboard. It reads the file, without the CRS or no-data "
                "values that are set on the layer."
            )
            say(self._bar, Qgis.MessageLevel.Warning, caveat)

    def load_sample(self) -> None:
        """Simulate a scene, whose height is set for that layer alone."""
        skipped = {"TEMPERATURE": None, "EMISSIVITY": None}
        parameters = {"HEIGHT": _SAMPLE_HEIGHT, **skipped, "OUTPUT": TEMPORARY}
        self.runner.start(definition("samplescene"), parameters, self._show_sample)

    def fit_water(self) -> None:
        """Set the water vapour from the cube, whatever it is set to now."""
        parameters = {**self.form.parameters("fitatmosphere"), "OUTPUT": TEMPORARY, "REPORT": None}
        parameters.pop("WATER_VAPOUR", None)
        done = partial(self._set_water, parameters["INPUT"])
        self.runner.start(definition("fitatmosphere"), parameters, done)

    def add_plots(self) -> None:
        folder = Path(self.form.inputs["FOLDER"].value() or QgsProcessingUtils.tempFolder())
        layer = self.form.layer()
        crs = layer.crs() if layer else self._project.crs()
        title = tr("Check plots") if self.form.algorithm() == "validate" else tr("Ground plots")
        try:
            plots = new_plots(folder / f"{results.free_stem(folder, 'plots')}.gpkg", crs, title)
        except TirkitError as error:
            say(self._bar, Qgis.MessageLevel.Critical, str(error))
            return
        results.add_on_top(plots)
        self.form.inputs["PLOTS"].set_value(plots.id())
        self.form.inputs["FIELD"].set_value(FIELD)
        self._save()
        self.digitisingWanted.emit(plots)
        text = tr("Click each plot on the map and type its temperature. Then press Run.")
        say(self._bar, Qgis.MessageLevel.Info, text)

    def save_results(self) -> None:
        layers = results.temporary_layers()
        if not layers:
            say(self._bar, Qgis.MessageLevel.Info, tr("No result of TIRkit's is temporary."))
            return
        start = self.form.inputs["FOLDER"].value() or self._project.homePath()
        if not (folder := QFileDialog.getExistingDirectory(self, tr("Save results in"), start)):
            return
        try:
            results.save_layers(layers, Path(folder))
        except TirkitError as error:
            say(self._bar, Qgis.MessageLevel.Critical, str(error))
            return
        text = tr_count(
            "{count} layer is saved in {folder}.",
            "{count} layers are saved in {folder}.",
            len(layers),
        )
        say(self._bar, Qgis.MessageLevel.Success, text.format(count=len(layers), folder=folder))

    def _share_with_run(self, parameters: Results) -> None:
        """The other rasters of the layer's run lie in the same scan lines."""
        for other in results.made_with(self.form.layer()):
            own = self.form.sheets.of(other.id())
            if not own.get("NAVIGATION") and not own.get("GEOLOCATION"):
                self.form.sheets.keep({**own, **parameters, "INPUT": other.id()})

    def _set_water(self, source: object, found: Results) -> None:
        if not found["WATER_VAPOUR_SIGMA"] < _VAGUE * found["WATER_VAPOUR"]:
            text = tr("The scene does not show the water vapour, so it is left as it was.")
            say(self._bar, Qgis.MessageLevel.Warning, text)
        elif source == self.form.source():
            self.form.inputs["WATER_VAPOUR"].set_value(round(found["WATER_VAPOUR"], 2))

    def _lay_out(self) -> None:
        page, body = QWidget(), QWidget()
        scroll = Scroll(page, self)
        for parent, parts in ((page, (self.form, self.spectra)), (body, (scroll, self.footer))):
            column = QVBoxLayout(parent)
            column.setContentsMargins(0, 0, 0, 0)
            column.setSpacing(0)
            for part in parts:
                column.addWidget(part, part in (self.spectra, scroll))
            column.addStretch()  # it takes the room only while the plots are hidden
        self.previewer.tool.canvasClicked.connect(
            lambda *_: scroll.ensureWidgetVisible(self.spectra, 0, 0)
        )
        self.setWidget(body)

    def _signals(self) -> list[tuple[Any, Any]]:
        return [
            (self.form.changed, self._changed),
            (self._canvas.currentLayerChanged, self._offer_values),
            (self._project.layersRemoved, self._show_state),
            (self._project.readProject, self._restore),
            (self._project.cleared, self._restore),
            (self._project.writeProject, self._save_again),
        ]

    def _restore(self, *_: Any) -> None:
        self.runner.abandon()  # its results belong to the project that has gone
        self._last = _LastRun()
        others = project_values.load_others(self._project)
        self.form.set_values(project_values.load_values(self._project), others)

    def _save(self) -> None:
        project_values.save_values(self._project, self.form.values(), self.form.other_sheets())

    def _save_again(self, *_: Any) -> None:
        """Paths are relative to the project, which may now be in another folder."""
        if project_values.has_values(self._project):
            self._save()

    def _changed(self) -> None:
        self._show_state()
        self._offer_values()
        self.previewer.refresh()

    def _offer_values(self, *_: Any) -> None:
        """A dialog opens on the selected layer, so it gets the values that were set for that."""
        selected = self._canvas.currentLayer()
        values = self.form.sheets.of(selected.id()) if selected else {}
        algorithm = values.get("METHOD")
        if algorithm in STEPS:
            fields = definition(algorithm).parameterDefinitions()
            prefill.offer(fields, self.form.parameters(algorithm, values))
        else:
            prefill.offer()

    def _show_state(self, *_: Any) -> None:
        is_busy, has_source = (
            self.runner.is_busy,
            bool(self.form.source() and self.form.algorithm()),
        )
        # Beside another source, Next and Report would seem to be about that one.
        last = self._last
        last = last if self.form.source() in (last.source, last.layer) else _LastRun()
        has_next = last.step and self._project.mapLayer(last.layer)
        following = tr(STEPS[last.step].title) if has_next else ""
        self.footer.show_state(is_busy, following, bool(last.report))
        self.form.sample_button.setEnabled(not is_busy)
        for button in (self.run_button, self.copy_button, self.form.fit_button):
            button.setEnabled(has_source and not is_busy)

    def _source_name(self) -> str:
        layer = self.form.layer()
        return results.origin_of(layer) if layer else Path(str(self.form.source())).name

    def _destinations(self, folder: Path | None) -> dict[str, str]:
        algorithm, layer = self.form.algorithm(), self.form.layer()
        source = Path(layer.source() if layer else str(self.form.source())).stem
        fields = outputs_of(algorithm, has_zones="ZONES" in self.form.parameters(algorithm))
        return results.destinations(fields, folder, f"{results.file_name(source)}_{algorithm}")

    def _load_results(
        self, algorithm: str, source: str | None, origin: str, readings: str, made: Results
    ) -> None:
        step, fields = STEPS[algorithm], definition(algorithm).destinationParameterDefinitions()
        layers = results.load_group(origin, tr(step.result), fields, made)
        main = next(iter(layers.values()))
        then = step.then if step.then and step.then in offer_for(layers[step.output]).steps else ""
        self._last = _LastRun(
            source, then, layers[step.output].id() if then else "", made.get("REPORT") or ""
        )
        if step.then == "validate":
            main.setCustomProperty(_FITTED_TO, readings)
            if offer_for(main).content is Content.BAND:
                text = tr('This is brightness temperature. For emissivity, run "{step}" on it.')
                text = text.format(step=tr(STEPS["singleband"].title))
                say(self._bar, Qgis.MessageLevel.Info, text)
        if self.form.layer() is None:
            self.selectionWanted.emit(main)
            self._zoom_to(main)
        self.previewer.hide_cold_pixels()
        self._show_state()

    def _show_sample(self, made: Results) -> None:
        layer = QgsRasterLayer(made["OUTPUT"], tr("Sample scene"))
        self.form.sheets.keep({"INPUT": layer.id(), "HEIGHT": _SAMPLE_HEIGHT})
        results.add_on_top(layer)
        self.form.turn_to(layer)
        self.selectionWanted.emit(layer)
        self._zoom_to(layer)

    def _zoom_to(self, layer: Any) -> None:
        settings = self._canvas.mapSettings()
        self._canvas.setExtent(settings.layerExtentToOutputExtent(layer, layer.extent()))
        self._canvas.refresh()
