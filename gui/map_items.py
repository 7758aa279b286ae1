"""What the dock puts on the map. None of it is a layer, so the project stays as it is."""

from __future__ import annotations

from typing import Any

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransform, QgsPointXY, QgsProject
from qgis.gui import QgsMapCanvas, QgsMapCanvasItem
from qgis.PyQt.QtCore import QPointF, QRectF, Qt
from qgis.PyQt.QtGui import QColor, QImage, QPainter, QPen, QPolygonF, QTransform

from ..algorithms.shared import compat
from ..core.grid import Grid

_COLD = QColor(0, 200, 255, 215)


class _LayerItem(QgsMapCanvasItem):
    """Covers the canvas, and draws things that are given in a layer's CRS."""

    def __init__(self, canvas: QgsMapCanvas) -> None:
        super().__init__(canvas)
        self._canvas: Any = canvas
        self._crs = QgsCoordinateReferenceSystem()

    def boundingRect(self) -> QRectF:
        return QRectF(self._canvas.rect())

    def updatePosition(self) -> None:
        self.prepareGeometryChange()
        self.update()

    def remove(self) -> None:
        self._canvas.scene().removeItem(self)

    def _on_screen(self, points: Any) -> list[QPointF]:
        """Nothing, if the points have no place in the canvas's CRS."""
        target = self._canvas.mapSettings().destinationCrs()
        transform = QgsCoordinateTransform(self._crs, target, QgsProject.instance())
        try:
            return [self.toCanvasCoordinates(transform.transform(QgsPointXY(*p))) for p in points]
        except compat.TransformException:
            return []


class MaskOverlay(_LayerItem):
    """Tints some pixels of a raster."""

    def __init__(self, canvas: QgsMapCanvas) -> None:
        super().__init__(canvas)
        self.image = QImage()
        self._corners: list[tuple[float, float]] = []

    def show_mask(
        self, mask: np.ndarray, grid: Grid, step: int, crs: QgsCoordinateReferenceSystem
    ) -> None:
        """`mask` holds every `step`th row and column of `grid`."""
        rows, columns = mask.shape
        stored = mask.astype(np.uint8).tobytes()
        image = QImage(stored, columns, rows, columns, QImage.Format.Format_Indexed8)
        image.setColorTable([0, _COLD.rgba()])
        self.image = image.convertToFormat(QImage.Format.Format_ARGB32_Premultiplied)
        corners = ((0, 0), (0, columns), (rows, columns), (rows, 0))
        self._corners = [grid.to_map(row * step, column * step) for row, column in corners]
        self._crs = crs
        self.update()

    def clear(self) -> None:
        self.image, self._corners = QImage(), []
        self.update()

    def paint(self, painter: Any, *_: Any) -> None:
        outline = QRectF(self.image.rect())
        own = [outline.topLeft(), outline.topRight(), outline.bottomRight(), outline.bottomLeft()]
        corners, transform = self._on_screen(self._corners), QTransform()
        if corners and QTransform.quadToQuad(QPolygonF(own), QPolygonF(corners), transform):
            painter.setTransform(transform, True)
            painter.drawImage(0, 0, self.image)


class PixelMarker(_LayerItem):
    """A ring around the pixel that was clicked, visible on any colour."""

    def __init__(self, canvas: QgsMapCanvas) -> None:
        super().__init__(canvas)
        self.point: tuple[float, float] | None = None

    def mark(self, point: QgsPointXY, crs: QgsCoordinateReferenceSystem) -> None:
        self.point, self._crs = (point.x(), point.y()), crs
        self.update()

    def clear(self) -> None:
        self.point = None
        self.update()

    def paint(self, painter: Any, *_: Any) -> None:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        for centre in self._on_screen([self.point] if self.point else []):
            for colour, width in ((Qt.GlobalColor.black, 4), (Qt.GlobalColor.white, 2)):
                painter.setPen(QPen(QColor(colour), width))
                painter.drawEllipse(centre, 7, 7)
