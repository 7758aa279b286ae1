"""The dock: joins the form to the previews, the map and the runs."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial
from itertools import count
from pathlib import Path
from typing import Any

from qgis.core import Qgis, QgsApplication, QgsProject, QgsRasterLayer
from qgis.gui import QgsDockWidget, QgsScrollArea
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import (
    QApplication,
    QFrame,
    QHBoxLayout,
    QProgressBar,
    QPushButton,
    QSplitter,
    QVBoxLayout,
    QWidget,
)

from ..algorithms.shared import prefill
from ..algorithms.shared.layers import RasterLayerCopy
from ..core.i18n import tr
from . import project_values
from .command import command_line
from .form import METHODS, SINGLE_BAND, Form, definition
from .previewer import Previewer
from .runner import TITLE, Results, Runner, load_group, say
from .spectra import SpectraView

_OUTPUTS = ("OUTPUT", "TEMPERATURE", "EMISSIVITY", "QUALITY")
_TEMPORARY = "TEMPORARY_OUTPUT"
_VAGUE = 0.4  # a relative sigma at which a fitted value is hardly better than a typical one
_SAMPLE_HEIGHT = 500.0  # m; enough air for the water lines to show


class Dock(QgsDockWidget):
    """Call `shut_down` before deleting it."""

    def __init__(self, canvas: Any, bar: Any, parent: QWidget | None = None) -> None:
        super().__init__(TITLE, parent)
        self.setObjectName("TirkitDock")
        self._canvas, self._bar = canvas, bar
        self._project: Any = QgsProject.instance()
        self.form, self.spectra = Form(), SpectraView()
        self.previewer = Previewer(self.form, self.spectra, canvas, self)
        self.runner = Runner(bar, self)
        self._lay_out()

        self.form.changed.connect(self._changed)
        self.form.edited.connect(self._save)
        self.form.sample_button.clicked.connect(self.load_sample)
        self.form.fit_button.clicked.connect(self.fit_water)
        self.run_button.clicked.connect(self.run)
        self.copy_button.clicked.connect(self.copy_command)
        self.cancel_button.clicked.connect(self.runner.cancel)
        self.runner.busyChanged.connect(self._show_state)
        self.runner.progressChanged.connect(self._show_progress)
        for signal, slot in self._project_signals():
            signal.connect(slot)
        self._restore()

    def shut_down(self) -> None:
        for signal, slot in self._project_signals():
            signal.disconnect(slot)
        self.form.changed.disconnect(self._changed)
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
        algorithm, layer = self.form.algorithm(), self.form.layer()
        folder = self.form.inputs["FOLDER"].value()
        outputs = self._destinations(Path(folder) if folder else None)
        names = {**METHODS, "retrieve": tr("retrieved"), SINGLE_BAND: tr("corrected")}
        title = f"{layer.name()} – {names[algorithm]}"
        self._save()
        self.runner.start(
            definition(algorithm),
            {**self.form.parameters(algorithm), **outputs},
            partial(self._load_results, algorithm, title),
        )

    def copy_command(self) -> None:
        """The results go to the chosen folder, or else beside the input."""
        algorithm, layer = self.form.algorithm(), self.form.layer()
        parameters = self.form.parameters(algorithm)
        for name in parameters.keys() & {"INPUT", "GEOMETRY"}:
            parameters[name] = self.form.inputs[name].layer().source()
        folder = self.form.inputs["FOLDER"].value() or Path(parameters["INPUT"]).parent
        parameters.update(self._destinations(Path(folder)))
        clipboard: Any = QApplication.clipboard()
        clipboard.setText(command_line(f"tirkit:{algorithm}", parameters))
        is_file = layer.providerType() == "gdal"
        if is_file and RasterLayerCopy.of(layer) == RasterLayerCopy(layer.source()):
            say(self._bar, Qgis.MessageLevel.Success, tr("The command is on the clipboard."))
        else:
            caveat = tr(
                "The command is on the clipboard. It reads the file, without the CRS or no-data "
                "values that are set on the layer."
            )
            say(self._bar, Qgis.MessageLevel.Warning, caveat)

    def load_sample(self) -> None:
        """Simulate a scene in the dock's conditions, so that they are the right ones for it."""
        if self.form.inputs["HEIGHT"].value() is None:
            self.form.inputs["HEIGHT"].set_value(_SAMPLE_HEIGHT)
        conditions = self.form.parameters("samplescene")
        for name in prefill.OF_THE_LAYER:
            conditions.pop(name, None)
        skipped = {"TEMPERATURE": None, "EMISSIVITY": None}
        parameters = {**conditions, **skipped, "OUTPUT": _TEMPORARY}
        self.runner.start(definition("samplescene"), parameters, self._show_sample)

    def fit_water(self) -> None:
        """Set the water vapour from the cube, whatever it is set to now."""
        parameters = {**self.form.parameters("fitatmosphere"), "OUTPUT": _TEMPORARY, "REPORT": None}
        parameters.pop("WATER_VAPOUR", None)
        done = partial(self._set_water, parameters["INPUT"])
        self.runner.start(definition("fitatmosphere"), parameters, done)

    def _set_water(self, layer: object, results: Results) -> None:
        is_found = results["WATER_VAPOUR_SIGMA"] < _VAGUE * results["WATER_VAPOUR"]
        if not is_found:
            text = tr("The scene does not show the water vapour, so it is left as it was.")
            say(self._bar, Qgis.MessageLevel.Warning, text)
        elif layer == self.form.inputs["INPUT"].value():
            self.form.inputs["WATER_VAPOUR"].set_value(round(results["WATER_VAPOUR"], 2))

    def _lay_out(self) -> None:
        scroll = QgsScrollArea()
        scroll.setWidget(self.form)
        scroll.setWidgetResizable(True)
        scroll.setFrameShape(QFrame.Shape.NoFrame)
        scroll.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        splitter = QSplitter(Qt.Orientation.Vertical)
        splitter.setChildrenCollapsible(False)
        splitter.addWidget(scroll)
        splitter.addWidget(self.spectra)
        splitter.setSizes([640, 360])

        self.run_button = QPushButton(QgsApplication.getThemeIcon("/mActionStart.svg"), tr("Run"))
        self.copy_button = QPushButton(
            QgsApplication.getThemeIcon("/mActionEditCopy.svg"), tr("Copy command")
        )
        self.copy_button.setToolTip(tr("Copy this run as a qgis_process command"))
        self.progress, self.cancel_button = QProgressBar(), QPushButton(tr("Cancel"))
        footer = QHBoxLayout()
        footer.setContentsMargins(6, 0, 6, 6)
        footer.addWidget(self.run_button, 1)
        footer.addWidget(self.copy_button)
        footer.addWidget(self.progress, 1)
        footer.addWidget(self.cancel_button)

        body = QWidget()
        body.setMinimumWidth(300)
        column = QVBoxLayout(body)
        column.setContentsMargins(0, 0, 0, 0)
        column.addWidget(splitter, 1)
        column.addLayout(footer)
        self.setWidget(body)

    def _project_signals(self) -> list[tuple[Any, Any]]:
        return [
            (self._project.readProject, self._restore),
            (self._project.cleared, self._restore),
            (self._project.writeProject, self._save_again),
        ]

    def _restore(self, *_: Any) -> None:
        self.runner.abandon()  # its results belong to the project that has gone
        self.form.set_values(project_values.load_values(self._project))

    def _save(self) -> None:
        project_values.save_values(self._project, self.form.values())
        self._offer_values()

    def _save_again(self, *_: Any) -> None:
        """Paths are relative to the project, which may now be in another folder."""
        if project_values.has_values(self._project):
            self._save()

    def _changed(self) -> None:
        self._show_state()
        self._offer_values()
        self.previewer.refresh()

    def _offer_values(self) -> None:
        if not project_values.has_values(self._project):
            prefill.offer()
            return
        algorithm = SINGLE_BAND if self.form.is_single_band() else "nem"
        prefill.offer(definition(algorithm).parameterDefinitions(), self.form.parameters(algorithm))

    def _show_state(self) -> None:
        is_busy = self.runner.is_busy
        for button in (self.run_button, self.copy_button):
            button.setVisible(not is_busy)
            button.setEnabled(self.form.layer() is not None)
        self.progress.setVisible(is_busy)
        self.cancel_button.setVisible(is_busy)
        self.form.sample_button.setEnabled(not is_busy)
        self.form.fit_button.setEnabled(not is_busy and self.form.layer() is not None)
        if not is_busy:
            self.progress.setValue(0)

    def _show_progress(self, percent: float) -> None:
        self.progress.setValue(round(percent))

    def _destinations(self, folder: Path | None) -> dict[str, str]:
        """Temporary files, or names in `folder` that no earlier run has."""
        algorithm = self.form.algorithm()
        fields = definition(algorithm).destinationParameterDefinitions()
        names = [f.name() for f in fields if f.name() in _OUTPUTS or f.createByDefault()]
        if folder is None:
            return dict.fromkeys(names, _TEMPORARY)
        stem = f"{Path(self.form.layer().source()).stem}_{algorithm}"
        return next(
            {name: str(path) for name, path in paths.items()}
            for paths in _numbered(folder, stem, names)
            if not any(path.exists() for path in paths.values())
        )

    def _load_results(self, algorithm: str, title: str, results: Results) -> None:
        fields = definition(algorithm).destinationParameterDefinitions()
        rasters = {f.description(): results[f.name()] for f in fields if f.name() in results}
        load_group(title, rasters)
        self.previewer.hide_cold_pixels()

    def _show_sample(self, results: Results) -> None:
        layer = QgsRasterLayer(results["OUTPUT"], tr("Sample scene"))
        self._project.addMapLayer(layer, False)
        self._project.layerTreeRoot().insertLayer(0, layer).setExpanded(False)
        self.form.inputs["INPUT"].set_value(layer.id())
        self._save()
        settings = self._canvas.mapSettings()
        self._canvas.setExtent(settings.layerExtentToOutputExtent(layer, layer.extent()))
        self._canvas.refresh()


def _numbered(folder: Path, stem: str, names: list[str]) -> Iterator[dict[str, Path]]:
    for number in count(1):
        start = stem if number == 1 else f"{stem}{number}"
        yield {name: folder / f"{start}_{name.lower()}.tif" for name in names}
