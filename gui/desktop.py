"""What the plugin adds to the QGIS window, and takes away again."""

from __future__ import annotations

from functools import partial
from html import escape
from typing import Any

from qgis import utils
from qgis.core import QgsProcessingModelAlgorithm, QgsProcessingUtils
from qgis.PyQt import sip
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QIcon
from qgis.PyQt.QtWidgets import QAction, QMenu

from ..algorithms.shared.base import ICON
from ..algorithms.shared.models import model_files
from ..core.i18n import tr
from .dock import Dock
from .runner import TITLE
from .steps import definition


class Desktop:
    """The dock, a button that shows it, and a menu under Raster."""

    def __init__(self, iface: Any) -> None:
        self._iface = iface
        window = iface.mainWindow()
        self.dock = Dock(iface.mapCanvas(), iface.messageBar(), window)
        iface.addDockWidget(Qt.DockWidgetArea.RightDockWidgetArea, self.dock)
        window.restoreDockWidget(self.dock)
        self.dock.digitisingWanted.connect(self._digitise)
        self.dock.selectionWanted.connect(iface.setActiveLayer)

        self.action = QAction(QIcon(ICON), tr("TIRkit panel"), window)
        self.action.setCheckable(True)
        self.dock.setToggleVisibilityAction(self.action)
        self.models: Any = QMenu(tr("Open a model in the designer"), window)
        for path in model_files():
            entry = self.models.addAction(definition(path.stem).displayName())
            entry.triggered.connect(partial(open_in_designer, path.stem))
        iface.addToolBarIcon(self.action)
        for action in (self.action, self.models.menuAction()):
            iface.addPluginToRasterMenu(TITLE, action)

    def _digitise(self, layer: Any) -> None:
        self._iface.setActiveLayer(layer)
        self._iface.actionAddFeature().trigger()

    def remove(self) -> None:
        self.dock.shut_down()
        for action in (self.action, self.models.menuAction()):
            self._iface.removePluginRasterMenu(TITLE, action)
        self._iface.removeToolBarIcon(self.action)
        self._iface.removeDockWidget(self.dock)
        # At once: a reload makes the next dock before Qt would get round to deleting this one.
        for made in (self.dock, self.action, self.models):
            sip.delete(made)


def open_in_designer(name: str, *_: Any) -> Any:
    """Show a copy of a model, which the user can change and save as their own."""
    copy = QgsProcessingModelAlgorithm()
    copy.loadVariant(definition(name).toVariant())
    copy.setName(definition(name).displayName())
    try:
        from processing.modeler.ModelerDialog import ModelerDialog  # a plugin, which may load later

        dialog = ModelerDialog.create(copy)
    except (ImportError, AttributeError, TypeError):  # it is no stable API, and QGIS 4 drops it
        path = QgsProcessingUtils.generateTempFilename(f"{name}.model3")
        copy.toFile(path)
        text = tr(
            "This QGIS lets no plugin open the designer. Choose Processing › Model Designer, and "
            "open this copy there: {path}"
        )
        desktop: Any = getattr(utils, "iface", None)
        desktop.messageBar().pushMessage(TITLE, escape(text.format(path=path)), duration=0)
        return None
    dialog.show()
    return dialog
