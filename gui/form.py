"""The dock's controls, and the Processing parameters that they add up to."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from typing import Any

from qgis.core import QgsProject
from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtWidgets import QLabel, QMenu, QToolButton, QVBoxLayout, QWidget

from ..algorithms.shared import compat
from ..algorithms.shared.cube import sensor_titles
from ..algorithms.shared.fields import Field
from ..core.i18n import tr
from .applicable import VIEWS, applicable
from .dji_button import DjiButton
from .inputs import (
    Attribute,
    Choice,
    File,
    Input,
    Layer,
    Number,
    SlidingNumber,
    plain_label,
    side_by_side,
    tool_button,
)
from .rows import Rows, tip
from .sheets import OF_THE_DOCK, SOURCES, Sheets, Values, source_of
from .steps import STEPS, WITH_PLOTS, Content, definition, offer_for

# Where the parameters that the inputs stand for are looked up, in this order.
_OWNERS = ("nem", "singleband", "level", "plotstatistics", "geocode")


class Form(QWidget):
    """`inputs` are named as parameters are; PATH, METHOD, VIEW and FOLDER are the dock's own.

    It shows the values of one source, which is the layer, or else the file or folder in PATH.
    """

    changed = pyqtSignal()  # by whatever cause
    edited = pyqtSignal()  # by the user

    def __init__(self) -> None:
        super().__init__()
        self.inputs: dict[str, Any] = {}
        self.sheets, self.content = Sheets(), Content.CUBE
        self._is_filling = False
        self._shown: Values = {}
        self._rows = Rows()
        column = QVBoxLayout(self)
        column.setContentsMargins(6, 4, 6, 0)
        column.setSpacing(2)
        for widget in (*self._build_source(), self._rows):
            column.addWidget(widget)
        self._build_essentials()
        self._build_site()
        self._build_ground()
        self._build_groups()
        self.set_values({})

    def source(self) -> str | None:
        """The path, or the layer's id."""
        return source_of({name: self.inputs[name].value() for name in SOURCES})

    def layer(self) -> Any:
        return None if self.inputs["PATH"].value() else self.inputs["INPUT"].layer()

    def algorithm(self) -> str:
        """The id of what Run starts, or "" if no step suits the source."""
        return str(self.inputs["METHOD"].value() or "")

    def values(self) -> dict[str, Any]:
        return {name: one.value() for name, one in self.inputs.items()}

    def set_values(self, values: Values, others: Iterable[Values] = ()) -> None:
        """Start afresh. Whatever `values` lacks gets its default."""
        self.sheets = Sheets([*others, values])
        with self._filling():
            for name in (*SOURCES, *OF_THE_DOCK):
                self.inputs[name].set_value(values.get(name))
            self._fill(self.sheets.claim(self.source()))

    def turn_to(self, layer: Any, **values: Any) -> None:
        """Show `layer` with what was set for it before, and then with `values`."""
        with self._filling():
            self.inputs["PATH"].set_value(None)
            self.inputs["INPUT"].set_value(layer.id())
            self._fill({**self.sheets.of(layer.id()), **values})
        self.edited.emit()

    def other_sheets(self) -> list[Values]:
        """The values of the other folders, and of the other layers that are still there."""
        project: Any = QgsProject.instance()
        others = (sheet for sheet in self.sheets.all() if source_of(sheet) != self.source())
        return [one for one in others if one.get("PATH") or project.mapLayer(one.get("INPUT", ""))]

    def parameters(self, algorithm: str, values: Values | None = None) -> dict[str, Any]:
        """Those of `values`, or of the ones on show, that apply and are not the defaults."""
        values = self.values() if values is None else values
        names = applicable(algorithm, self.content, values)
        chosen = {name: source_of(values) for name in names & {"INPUT", "INPUTS"}}
        chosen.update({n: values.get(n) for n in self.inputs if n in names - {"INPUT"}})
        return {
            name: value
            for name, value in chosen.items()
            if value not in (None, definition(algorithm).parameterDefinition(name).defaultValue())
        }

    def _fill(self, values: Values) -> None:
        path, layer, method = self.inputs["PATH"].value(), self.layer(), self.inputs["METHOD"]
        self.content, offered = offer_for(layer, path)
        method.offer([tr(STEPS[name].title) for name in offered], offered)
        for index, name in enumerate(offered):
            about = tip(definition(name).shortDescription())
            method.box.setItemData(index, about, Qt.ItemDataRole.ToolTipRole)
        for name, one in self.inputs.items():
            if name not in (*SOURCES, *OF_THE_DOCK):
                one.set_value(values.get(name))
        self.dji_button.offer_for(path or (layer and layer.source()))

    @contextmanager
    def _filling(self) -> Iterator[None]:
        self._is_filling = True
        try:
            yield
        finally:
            self._is_filling = False
        self._shown = self.values()
        self.sheets.keep(self._shown)
        self._show_applicable()
        self.changed.emit()

    def _show_applicable(self) -> None:
        algorithm, has_path = self.algorithm(), bool(self._shown["PATH"])
        names = applicable(algorithm, self.content, self._shown)
        helps = {name: definition(algorithm).parameterDefinition(name).help() for name in names}
        shown = {*names, "METHOD", "FOLDER"} if algorithm else set()
        if any(name in shown for names in VIEWS.values() for name in names):
            shown.add("VIEW")
        elif self._shown["VIEW"] != "down" and "CLIMATE" in shown:
            shown.add("VIEW")  # or a view that this step lacks could not be undone
        in_effect = {*self.parameters(algorithm), *(["FOLDER"] * bool(self._shown["FOLDER"]))}
        self._rows.show_only(shown, in_effect & shown, helps)
        self.plots_button.setVisible(algorithm in WITH_PLOTS)
        self.inputs["PATH"].setVisible(has_path)
        self.inputs["INPUT"].setVisible(not has_path)
        self.fit_button.setVisible(self.content is Content.CUBE and algorithm != "splitwindow")

    def _input_changed(self) -> None:
        if not self._is_filling:
            with self._filling():
                if self.source() != source_of(self._shown):
                    self._fill(self.sheets.claim(self.source()))

    def _input_edited(self) -> None:
        if not self._is_filling:
            self.edited.emit()

    def _build_source(self) -> list[QWidget]:
        picker = self._register("INPUT", Layer())
        picker.setToolTip(tr("A radiance cube, an emissivity cube, or a thermal mosaic"))
        path = self._register("PATH", File("", folder=True))
        path.setToolTip(tr("Clear it to go back to the layers of the map"))
        self.open_button = tool_button(
            tr("Open"), tr("Start from a camera's own files"), "/mActionFileOpen.svg"
        )
        menu: Any = QMenu(self)
        menu.addAction(
            tr("A folder of frames, or of a satellite scene…"), lambda: path.ask(folder=True)
        )
        menu.addAction(
            tr("One image, temperature matrix or archive…"), lambda: path.ask(folder=False)
        )
        self.open_button.setMenu(menu)
        self.open_button.setPopupMode(QToolButton.ToolButtonPopupMode.InstantPopup)
        self.sample_button = tool_button(
            tr("Sample"), tr("Load a simulated scene to try things on")
        )
        self.detected, self.dji_button = plain_label(), DjiButton()
        row = side_by_side(picker, path, self.open_button, self.sample_button)
        return [row, self.detected, self.dji_button]

    def _build_essentials(self) -> None:
        self._add("METHOD", tr("Method"), Choice([]))
        views = [tr("Looking down"), tr("Horizontal"), tr("From a raster")]
        self._add("VIEW", tr("View"), Choice(views, list(VIEWS)))
        self._add("HEIGHT", tr("Flight height"), _number("HEIGHT", "m", 10, 100))
        self._add("DISTANCE", tr("Distance"), Number(_field("DISTANCE"), "m", 5, start=50))
        self._add("RANGE", tr("Ranges"), Layer(optional=True))
        self._add("GEOMETRY", tr("View geometry"), Layer(optional=True))
        self._add("NAVIGATION", tr("Navigation"), File(""))
        self._add("GEOLOCATION", tr("Or an IGM or GLT"), Layer(optional=True))
        self._add("FIELD_OF_VIEW", tr("Field of view"), _number("FIELD_OF_VIEW", "°", 0.1))
        water = SlidingNumber(_field("WATER_VAPOUR"), "cm", 0.1, empty=tr("automatic"), top=6)
        self.water_offer = QLabel()
        self.water_offer.setWordWrap(True)
        self.water_offer.linkActivated.connect(water.box.clear)
        self.fit_button = tool_button(
            tr("From the scene"), tr("Set the water vapour to what the cube's spectra show")
        )
        slider = side_by_side(water.slider, self.fit_button)
        self._add("WATER_VAPOUR", tr("Water vapour"), water, slider, self.water_offer)
        cold = SlidingNumber(_field("COLD_THRESHOLD"), "", 0.01, empty=tr("off"), top=1)
        self.cold_count = plain_label()
        self._add("COLD_THRESHOLD", tr("Cold pixels"), cold, cold.slider, self.cold_count)

    def _build_site(self) -> None:
        self._add("EMISSIVITY", tr("Emissivity"), _number("EMISSIVITY", "", 0.01))
        surfaces = Layer(optional=True, kinds=compat.SHAPED_LAYERS)
        self._add("EMISSIVITY_POLYGONS", tr("Surfaces"), surfaces)
        self._add("EMISSIVITY_FIELD", tr("Field of the surfaces"), Attribute(surfaces))
        self._add("AIR_TEMPERATURE", tr("Air temperature"), _number("AIR_TEMPERATURE", "°C", 1, 20))
        self._add("HUMIDITY", tr("Humidity"), _number("HUMIDITY", "%", 5, 50))
        self._add("DEM", tr("Elevation model"), Layer(optional=True))
        elevation = _number("GROUND_ELEVATION", "m", 50, 0)
        self._add("GROUND_ELEVATION", tr("Ground elevation"), elevation)

    def _build_ground(self) -> None:
        self._add("CONTROL", tr("Control points"), File(tr("optional")))
        plots = Layer(optional=True, kinds=compat.SHAPED_LAYERS)
        self.plots_button = tool_button(
            tr("New"), tr("Make a layer of ground plots, and start adding points to it")
        )
        row = side_by_side(self._register("PLOTS", plots), self.plots_button)
        self._rows.add("PLOTS", tr("Ground plots"), row)
        self._add("FIELD", tr("Temperature field"), Attribute(plots, likely="temp"))
        kinds = [tr("Radiometer, emissivity 1"), tr("True surface temperature")]
        self._add("KINETIC", tr("Readings"), Choice(kinds, [False, True]))
        self._add("EVEN", tr("Even surfaces"), Layer(optional=True, kinds=compat.SHAPED_LAYERS))
        zones = Layer(optional=True, kinds=compat.SHAPED_LAYERS)
        self._add("ZONES", tr("Zones"), zones)
        self._add("ZONE_FIELD", tr("Name of the zone"), Attribute(zones))
        self._add("MARGIN", tr("Margin"), _number("MARGIN", "m", 0.1))
        mask = Layer(optional=True, kinds=compat.RASTER_LAYERS | compat.SHAPED_LAYERS)
        self._add("MASK", tr("Mask"), mask)

    def _build_groups(self) -> None:
        self.sensor_group = self._rows.add_group(tr("Sensor and unit"))
        self._add("SENSOR", tr("Sensor"), Choice([tr("Detect"), *sensor_titles()]))
        self._add("WAVELENGTH", tr("Wavelength"), _number("WAVELENGTH", "µm", 0.1, 10.0))
        self._add("BAND_TABLE", tr("Band table"), File(tr("optional")))
        self._choice("RADIANCE_UNIT", tr("Unit"))
        self._choice("INPUT_UNIT", tr("Unit"))
        self._add("CAMERA_GAIN", tr("Camera gain"), _number("CAMERA_GAIN", "", 0.001))
        self._add("CAMERA_BIAS", tr("Camera bias"), _number("CAMERA_BIAS", "°C", 0.01))
        self._rows.add_group(tr("More"))
        self._add("VIEW_ANGLE", tr("Off nadir"), Number(_field("VIEW_ANGLE"), "°", 1))
        self._choice("CLIMATE", tr("Climate"))
        self._add("ATMOSPHERE", tr("Atmosphere table"), File(tr("optional")))
        self._add("EMISSIVITY_CLASSES", tr("Surface classes"), Layer(optional=True))
        self._add("EMISSIVITY_TABLE", tr("Table of the surfaces"), File(tr("optional")))
        self._add("LINE_TIMES", tr("Times of the lines"), File(tr("optional")))
        self._add("GEOID_HEIGHT", tr("Geoid height"), _number("GEOID_HEIGHT", "m", 1, 0))
        sides = [tr("On the left"), tr("On the right")]
        self._add("MIRRORED", tr("First column"), Choice(sides, [False, True]))
        self._choice("TEMPERATURE_UNIT", tr("Temperature unit"))
        self._add("FOLDER", tr("Save results in"), File(tr("temporary"), folder=True))

    def _add(self, name: str, text: str, one: Input, *below: QWidget) -> None:
        self._rows.add(name, text, self._register(name, one), *below)

    def _register(self, name: str, one: Any) -> Any:
        self.inputs[name] = one
        one.setObjectName(name)
        one.changed.connect(self._input_changed)
        # A list of layers also moves on by itself, as they come and go.
        edited = one.box.activated if isinstance(one, Layer) else one.changed
        edited.connect(self._input_edited)
        return one

    def _choice(self, name: str, text: str) -> None:
        self._add(name, text, Choice(_field(name).options()))


def _field(name: str) -> Field:
    """The parameter that an input stands for, if any."""
    fields = (definition(one).parameterDefinition(name) for one in _OWNERS)
    return next((field for field in fields if field and not field.isDestination()), None)


def _number(name: str, unit: str, step: float, start: float | None = None) -> Number:
    """With a `start`, it is empty at first."""
    empty = "" if start is None else tr("not set")
    return Number(_field(name), unit, step, empty=empty, start=start or 0.0)
