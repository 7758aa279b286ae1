"""QGIS's widgets behind one interface, each set up from the parameter that it stands for."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Any

from qgis.core import QgsApplication, QgsProject
from qgis.gui import QgsDoubleSpinBox, QgsFieldComboBox, QgsFileWidget, QgsMapLayerComboBox
from qgis.PyQt.QtCore import QEvent, QObject, Qt, pyqtSignal
from qgis.PyQt.QtWidgets import (
    QAbstractButton,
    QComboBox,
    QFileDialog,
    QHBoxLayout,
    QLabel,
    QSizePolicy,
    QSlider,
    QToolButton,
    QWidget,
)

from ..algorithms.shared import compat
from ..algorithms.shared.fields import Field


def narrow(widget: Any) -> Any:
    """Let `widget` be narrower than its longest text, so that the dock can be."""
    widget.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
    return widget


def plain_label(text: str = "") -> QLabel:
    """A label that wraps, and takes no file or layer name for HTML."""
    label = QLabel(text)
    label.setTextFormat(Qt.TextFormat.PlainText)
    label.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
    label.setWordWrap(True)
    return label


def tool_button(text: str, help_text: str, icon: str = "") -> QToolButton:
    """With one of QGIS's icons, the text is for screen readers alone."""
    button = QToolButton()
    button.setText(text)
    button.setToolTip(help_text)
    if icon:
        button.setIcon(QgsApplication.getThemeIcon(icon))
    return button


def side_by_side(*widgets: QWidget) -> QWidget:
    """A row in which the buttons after the first widget keep their own width."""
    holder = QWidget()
    row = QHBoxLayout(holder)
    row.setContentsMargins(0, 0, 0, 0)
    row.setSpacing(3)
    for index, widget in enumerate(widgets):
        row.addWidget(widget, index == 0 or not isinstance(widget, QAbstractButton))
    return holder


class _WheelGuard(QObject):
    """Lets the wheel scroll the dock, not change `widget`, unless that has the focus."""

    def __init__(self, widget: QWidget) -> None:
        super().__init__(widget)
        widget.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        widget.installEventFilter(self)

    def eventFilter(self, watched: Any, event: Any) -> bool:
        is_stray = event.type() == QEvent.Type.Wheel and not watched.hasFocus()
        if is_stray:
            event.ignore()
        return bool(is_stray)


class Input(QWidget):
    """`value` is as Processing takes it, and None if empty. What is unusable sets the default."""

    changed = pyqtSignal()

    def __init__(self, box: QWidget) -> None:
        super().__init__()
        row = QHBoxLayout(self)
        row.setContentsMargins(0, 0, 0, 0)
        row.addWidget(narrow(box))
        self.setFocusProxy(box)
        _WheelGuard(box)

    def value(self) -> Any:
        raise NotImplementedError

    def set_value(self, value: Any) -> None:
        raise NotImplementedError


class _SpinBox(QgsDoubleSpinBox):
    start: float | None = None  # where stepping begins while the box is empty

    def stepBy(self, steps: int) -> None:
        if self.start is not None and self.value() == self.minimum():
            self.setValue(self.start)
        else:
            super().stepBy(steps)


class Number(Input):
    """A number in the field's limits. If that has no default, the box shows `empty` for none."""

    def __init__(
        self, field: Field, unit: str, step: float, *, empty: str = "", start: float = 0.0
    ) -> None:
        self.box = _SpinBox()
        super().__init__(self.box)
        self._decimals = max(1 - math.floor(math.log10(step)), 0)
        self._limits = field.minimum(), field.maximum()
        self._default = field.defaultValue() if field.defaultValue() is not None else start
        self.box.setDecimals(self._decimals)
        self.box.setSingleStep(step)
        self.box.setSuffix(f" {unit}" if unit else "")
        self.box.setRange(*self._limits)
        self.box.setClearValue(self._default)
        if empty and field.defaultValue() is None:
            self._default, self.box.start = None, start
            self.box.setMinimum(field.minimum() - 10**-self._decimals)
            self.box.setClearValue(self.box.minimum(), empty)
        elif empty:
            self.box.setSpecialValueText(empty)
        self.box.clear()
        self.box.valueChanged.connect(self.changed)

    def value(self) -> float | None:
        is_empty = self._default is None and self.box.value() == self.box.minimum()
        return None if is_empty else round(self.box.value(), self._decimals)

    def set_value(self, value: Any) -> None:
        is_usable = isinstance(value, (int, float)) and self._limits[0] <= value <= self._limits[1]
        self.box.setValue(value if is_usable else self.box.clearValue())


class SlidingNumber(Number):
    """A number with a slider from 0 to `top`, in hundredths."""

    def __init__(self, field: Field, unit: str, step: float, *, empty: str, top: float) -> None:
        super().__init__(field, unit, step, empty=empty)
        self.slider = QSlider(Qt.Orientation.Horizontal)
        _WheelGuard(self.slider)
        self.slider.setRange(0, round(100 * top))
        self.slider.valueChanged.connect(self._slid)
        self.changed.connect(self._follow)

    def rest_at(self, value: float) -> None:
        """Where the slider stands while the box is empty."""
        self.box.start = value
        self._follow()

    def _slid(self, position: int) -> None:
        self.box.setValue(position / 100)

    def _follow(self) -> None:
        value = self.box.start if self.value() is None else self.value()
        self.slider.blockSignals(True)
        self.slider.setValue(round(100 * (value or 0)))
        self.slider.blockSignals(False)


class Choice(Input):
    """One of `titles`. Its value is its index, or else its entry in `keys`."""

    def __init__(self, titles: Sequence[str], keys: Sequence[Any] = ()) -> None:
        self.box = QComboBox()
        super().__init__(self.box)
        self.offer(titles, keys)
        self.box.currentIndexChanged.connect(self.changed)

    def offer(self, titles: Sequence[str], keys: Sequence[Any] = ()) -> None:
        self._keys = list(keys or range(len(titles)))
        self.box.clear()
        self.box.addItems(titles)
        self.box.view().setMinimumWidth(self.box.view().sizeHintForColumn(0) + 30)

    def value(self) -> Any:
        return self._keys[self.box.currentIndex()] if self._keys else None

    def set_value(self, value: Any) -> None:
        self.box.setCurrentIndex(self._keys.index(value) if value in self._keys else 0)


class File(Input):
    """The path of a file or a folder."""

    def __init__(self, empty: str, *, folder: bool = False) -> None:
        self.box: Any = QgsFileWidget()
        super().__init__(self.box)
        if folder:
            self.box.setStorageMode(QgsFileWidget.StorageMode.GetDirectory)
        line: Any = self.box.lineEdit()
        line.setPlaceholderText(empty)
        self.box.fileChanged.connect(self.changed)

    def ask(self, *, folder: bool) -> None:
        """Let the user choose."""
        if folder:
            path = QFileDialog.getExistingDirectory(self)
        else:
            path = QFileDialog.getOpenFileName(self)[0]
        if path:
            self.set_value(path)

    def value(self) -> str | None:
        return self.box.filePath() or None

    def set_value(self, value: Any) -> None:
        self.box.setFilePath(value if isinstance(value, str) else "")


class Layer(Input):
    """The id of one of the project's layers of these `kinds`."""

    def __init__(self, *, optional: bool = False, kinds: Any = compat.RASTER_LAYERS) -> None:
        self.box: Any = QgsMapLayerComboBox()
        super().__init__(self.box)
        self.box.setFilters(kinds)
        self.box.setExcludedProviders(["wms", "wcs", "arcgismapserver"])
        self.box.setAllowEmptyLayer(optional)
        self.set_value(None)
        self.box.layerChanged.connect(self.changed)
        self.box.activated.connect(self._remember)
        project: Any = QgsProject.instance()
        project.layersRemoved.connect(self._layers_removed)

    def _remember(self, *_: Any) -> None:
        self._chosen = self.value()

    def _layers_removed(self, ids: Sequence[str]) -> None:
        """The list moves on to a neighbour, which nobody chose, and may not say so."""
        if self._chosen in ids and self.box.allowEmptyLayer():
            self.set_value(None)
        self.changed.emit()

    def layer(self) -> Any:
        return self.box.currentLayer()

    def value(self) -> str | None:
        return self.layer() and self.layer().id()

    def set_value(self, value: Any) -> None:
        project: Any = QgsProject.instance()
        layer = project.mapLayer(value) if isinstance(value, str) else None
        if layer is not None or self.box.allowEmptyLayer():
            self.box.setLayer(layer)
        self._remember()


class Attribute(Input):
    """The name of a field of the layer in `of`. The only one that starts as `likely` is chosen."""

    def __init__(self, of: Layer, likely: str = "") -> None:
        self._likely = likely
        self.box: Any = QgsFieldComboBox()
        super().__init__(self.box)
        self.box.setAllowEmptyFieldName(True)
        of.box.layerChanged.connect(self._turn_to)
        self.box.currentIndexChanged.connect(self.changed)

    def _turn_to(self, layer: Any) -> None:
        self.box.setLayer(layer)
        names = [] if layer is None else layer.fields().names()
        likely = [name for name in names if self._likely and name.lower().startswith(self._likely)]
        self.set_value(likely[0] if len(likely) == 1 else None)

    def value(self) -> str | None:
        return self.box.currentField() or None

    def set_value(self, value: Any) -> None:
        self.box.setField(value if isinstance(value, str) else "")
