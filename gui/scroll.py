"""The dock's scrolling part, which shares a small screen with QGIS's other panels."""

from __future__ import annotations

from typing import Any

from qgis.gui import QgsScrollArea
from qgis.PyQt.QtCore import Qt, QTimer
from qgis.PyQt.QtWidgets import QApplication, QDockWidget, QFrame, QMainWindow, QWidget

_WANTED_LINES = 20  # of text; the form is that tall down to the cold pixels' slider
_LEAST_LINES = 3


class Scroll(QgsScrollArea):
    """Takes the height that it wants from the panels above and below `dock`, if they can spare it.

    As a minimum, that height would push the window off the screen when another panel opens.
    """

    def __init__(self, page: QWidget, dock: QDockWidget) -> None:
        super().__init__()
        self._dock = dock
        self.setWidget(page)
        self.setWidgetResizable(True)
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setMinimumSize(300, _LEAST_LINES * self.fontMetrics().height())
        self._later = QTimer(self)
        self._later.setSingleShot(True)
        self._later.timeout.connect(self._make_room)

    def resizeEvent(self, event: Any) -> None:
        super().resizeEvent(event)
        is_dragged = QApplication.mouseButtons() != Qt.MouseButton.NoButton
        if not is_dragged:
            self._later.start(0)

    def _make_room(self) -> None:
        lack = _WANTED_LINES * self.fontMetrics().height() - self.height()
        window = self._dock.parentWidget()
        if lack > 0 and isinstance(window, QMainWindow) and not self._dock.isFloating():
            window.resizeDocks([self._dock], [self._dock.height() + lack], Qt.Orientation.Vertical)
