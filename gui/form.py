"""The dock's controls, and the Processing parameters that they add up to."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from html import escape
from typing import Any

from qgis.core import QgsApplication
from qgis.gui import QgsCollapsibleGroupBoxBasic
from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtWidgets import QGridLayout, QHBoxLayout, QLabel, QToolButton, QVBoxLayout, QWidget

from ..algorithms.shared import compat
from ..algorithms.shared.conditions import condition_fields
from ..algorithms.shared.cube import sensor_titles
from ..algorithms.shared.fields import Field
from ..algorithms.shared.prefill import OF_THE_LAYER
from ..core.i18n import tr, untranslated
from .inputs import Choice, File, Input, Number, RasterLayer, SlidingNumber, plain_label

METHODS = {
    "retrieve": untranslated("Recommended"),
    "nem": "NEM",
    "defilte": "DEFILTE",
    "artemiss": "ARTEMISS",
    "tes": "TES",
}
SINGLE_BAND = "singleband"
# What each kind of view is described by.
_VIEWS = {"down": ("HEIGHT", "VIEW_ANGLE"), "level": ("DISTANCE",), "raster": ("GEOMETRY",)}


def definition(algorithm: str) -> Any:
    """The algorithm in the registry, which replaces it whenever the toolbox is refreshed."""
    registry: Any = QgsApplication.processingRegistry()
    return registry.algorithmById(f"tirkit:{algorithm}")


def _field(name: str, algorithm: str = "nem") -> Field:
    return definition(algorithm).parameterDefinition(name)


class Form(QWidget):
    """`inputs` are named as parameters are; METHOD, VIEW and FOLDER are the dock's own."""

    changed = pyqtSignal()  # by whatever cause
    edited = pyqtSignal()  # by the user

    def __init__(self) -> None:
        super().__init__()
        self.inputs: dict[str, Any] = {}
        self._rows: dict[str, list[QWidget]] = {}
        self._is_filling = False
        self._column = QVBoxLayout(self)
        self._column.setContentsMargins(6, 4, 6, 0)
        self._column.setSpacing(3)
        self._build_layer()
        self._build_flight()
        self._build_air()
        self._build_retrieval()
        self._build_more()
        self._column.addStretch()
        self._layer_id = self.inputs["INPUT"].value()
        self._show_applicable()

    def layer(self) -> Any:
        return self.inputs["INPUT"].layer()

    def is_single_band(self) -> bool:
        """Whether the layer has one band, not counting transparency."""
        layer = self.layer()
        if layer is None or layer.bandCount() > 2:
            return False
        return layer.bandCount() == 1 or layer.dataProvider().colorInterpretation(2) == (
            compat.ALPHA_BAND
        )

    def algorithm(self) -> str:
        """The id of what Run starts."""
        return SINGLE_BAND if self.is_single_band() else self.inputs["METHOD"].value()

    def values(self) -> dict[str, Any]:
        return {name: one.value() for name, one in self.inputs.items()}

    def set_values(self, values: Mapping[str, Any]) -> None:
        """Whatever `values` lacks gets its default."""
        with self._filling():
            for name, one in self.inputs.items():
                one.set_value(values.get(name))

    def parameters(self, algorithm: str) -> dict[str, Any]:
        """The values that apply to `algorithm` and are not its defaults."""
        values = self.values()
        return {
            name: values[name]
            for name in self._applicable(algorithm)
            if values[name] not in (None, _field(name, algorithm).defaultValue())
        }

    def _applicable(self, algorithm: str) -> list[str]:
        view = self.inputs["VIEW"].value()
        unused = {name for kind, names in _VIEWS.items() if kind != view for name in names}
        if self.inputs["ATMOSPHERE"].value():
            unused |= {"GEOMETRY", *(field.name() for field in condition_fields())}
        fields = definition(algorithm).parameterDefinitions()
        known = {field.name() for field in fields if not field.isDestination()}
        return [name for name in self.inputs if name in known - unused]

    def _show_applicable(self) -> None:
        shown = {*self._applicable(self.algorithm()), "VIEW", "FOLDER"}
        if not self.is_single_band():
            shown.add("METHOD")
        for name, row in self._rows.items():
            for widget in row:
                widget.setVisible(name in shown)
        self.fit_button.setVisible(not self.is_single_band())
        for group in (self._flight, self._air):
            group.setVisible("WATER_VAPOUR" in shown)

    @contextmanager
    def _filling(self) -> Iterator[None]:
        self._is_filling = True
        yield
        self._is_filling = False
        self._layer_id = self.inputs["INPUT"].value()
        self._show_applicable()
        self.changed.emit()

    def _input_changed(self) -> None:
        if self._is_filling:
            return
        with self._filling():
            if self.inputs["INPUT"].value() != self._layer_id:
                for name in OF_THE_LAYER:
                    self.inputs[name].set_value(None)

    def _input_edited(self) -> None:
        if not self._is_filling:
            self.edited.emit()

    def _build_layer(self) -> None:
        self._grid = QGridLayout()
        self._column.addLayout(self._grid)
        picker = self._register("INPUT", RasterLayer())
        picker.setToolTip(tr("A radiance cube, or a single-band thermal image"))
        self.sample_button = QToolButton()
        self.sample_button.setText(tr("Sample"))
        self.sample_button.setToolTip(tr("Load a simulated scene to try things on"))
        self.detected = plain_label()
        self._grid.addWidget(picker, 0, 0)
        self._grid.addWidget(self.sample_button, 0, 1)
        self._grid.addWidget(self.detected, 1, 0, 1, 2)

        self.sensor_group = self._group(tr("Sensor and unit"), collapsed=True)
        self._add("SENSOR", tr("Sensor"), Choice([tr("Detect"), *sensor_titles()]))
        self._add("WAVELENGTH", tr("Wavelength"), self._number("WAVELENGTH", "µm", 0.1, 10.0))
        self._add("BAND_TABLE", tr("Band table"), File(tr("optional")))
        self._choice("RADIANCE_UNIT", tr("Unit"))
        self._choice("INPUT_UNIT", tr("Unit"))

    def _build_flight(self) -> None:
        self._flight = self._group(tr("Flight"))
        views = [tr("Looking down"), tr("Horizontal"), tr("From a raster")]
        self._add("VIEW", tr("View"), Choice(views, list(_VIEWS)))
        self._add("HEIGHT", tr("Flight height"), self._number("HEIGHT", "m", 10, 100))
        self._add("VIEW_ANGLE", tr("Off nadir"), Number(_field("VIEW_ANGLE"), "°", 1))
        self._add("DISTANCE", tr("Distance"), Number(_field("DISTANCE"), "m", 5, start=50))
        self._add("GEOMETRY", tr("View geometry"), RasterLayer(optional=True))
        elevation = self._number("GROUND_ELEVATION", "m", 50, 0)
        self._add("GROUND_ELEVATION", tr("Ground elevation"), elevation)

    def _build_air(self) -> None:
        self._air = self._group(tr("Atmosphere"))
        self._choice("CLIMATE", tr("Climate"))
        air = self._number("AIR_TEMPERATURE", "°C", 1, 20)
        self._add("AIR_TEMPERATURE", tr("Air temperature"), air)
        self._add("HUMIDITY", tr("Humidity"), self._number("HUMIDITY", "%", 5, 50))
        water = SlidingNumber(_field("WATER_VAPOUR"), "cm", 0.1, empty=tr("automatic"), top=6)
        self.water_offer = QLabel()
        self.water_offer.setWordWrap(True)
        self.water_offer.linkActivated.connect(water.box.clear)
        self.fit_button = QToolButton()
        self.fit_button.setText(tr("From the scene"))
        beside = QWidget()
        row = QHBoxLayout(beside)
        row.setContentsMargins(0, 0, 0, 0)
        row.addWidget(water.slider, 1)
        row.addWidget(self.fit_button)
        self._add("WATER_VAPOUR", tr("Water vapour"), water, beside, self.water_offer)
        self.fit_button.setToolTip(tr("Set the water vapour to what the cube's spectra show"))

    def _build_retrieval(self) -> None:
        self._group(tr("Retrieval"))
        methods = Choice([tr(title) for title in METHODS.values()], list(METHODS))
        for index, method in enumerate(METHODS):
            about = definition(method).shortDescription()
            methods.box.setItemData(index, _tip(about), Qt.ItemDataRole.ToolTipRole)
        self._add("METHOD", tr("Method"), methods)
        self._add("EMISSIVITY", tr("Emissivity"), self._number("EMISSIVITY", "", 0.01))
        self._add("CAMERA_GAIN", tr("Camera gain"), self._number("CAMERA_GAIN", "", 0.001))
        self._add("CAMERA_BIAS", tr("Camera bias"), self._number("CAMERA_BIAS", "°C", 0.01))
        cold = SlidingNumber(_field("COLD_THRESHOLD"), "", 0.01, empty=tr("off"), top=1)
        self.cold_count = plain_label()
        self._add("COLD_THRESHOLD", tr("Cold pixels"), cold, cold.slider, self.cold_count)

    def _build_more(self) -> None:
        self._group(tr("More"), collapsed=True)
        self._add("ATMOSPHERE", tr("Atmosphere table"), File(tr("optional")))
        self._choice("TEMPERATURE_UNIT", tr("Temperature unit"))
        self._add("FOLDER", tr("Save results in"), File(tr("temporary"), folder=True))

    def _group(self, title: str, *, collapsed: bool = False) -> Any:
        group = QgsCollapsibleGroupBoxBasic(title)
        # QGIS shows all of a group's children when it opens, so the rows have a parent between.
        body = QWidget()
        frame = QVBoxLayout(group)
        frame.setContentsMargins(6, 5, 6, 5)
        frame.addWidget(body)
        self._grid = QGridLayout(body)
        self._grid.setContentsMargins(0, 0, 0, 0)
        self._grid.setVerticalSpacing(3)
        self._grid.setColumnStretch(0, 3)
        self._grid.setColumnStretch(1, 4)
        self._column.addWidget(group)
        group.setCollapsed(collapsed)
        return group

    def _add(self, name: str, text: str, one: Input, *below: QWidget) -> None:
        label = plain_label(text)
        label.setBuddy(one)
        row = self._grid.rowCount()
        self._grid.addWidget(label, row, 0)
        self._grid.addWidget(self._register(name, one), row, 1)
        for offset, widget in enumerate(below):
            self._grid.addWidget(widget, row + 1 + offset, 0, 1, 2)
        self._rows[name] = [label, one, *below]
        if field := _input_field(name):
            for widget in self._rows[name]:
                widget.setToolTip(_tip(field.help()))

    def _register(self, name: str, one: Any) -> Any:
        self.inputs[name] = one
        one.setObjectName(name)
        one.changed.connect(self._input_changed)
        # A list of layers also moves on by itself, as they come and go.
        edited = one.box.activated if isinstance(one, RasterLayer) else one.changed
        edited.connect(self._input_edited)
        return one

    def _choice(self, name: str, text: str) -> None:
        self._add(name, text, Choice(_input_field(name).options()))

    def _number(self, name: str, unit: str, step: float, start: float | None = None) -> Number:
        """With a `start`, it is empty at first."""
        empty = "" if start is None else tr("not set")
        return Number(_input_field(name), unit, step, empty=empty, start=start or 0.0)


def _input_field(name: str) -> Field:
    fields = (_field(name, algorithm) for algorithm in ("nem", SINGLE_BAND))
    return next((field for field in fields if field and not field.isDestination()), None)


def _tip(text: str) -> str:
    """Qt wraps a tool tip only if it is HTML."""
    return f"<p>{escape(text)}</p>"
