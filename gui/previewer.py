"""Keeps the plots, the hints and the map's overlay in step with the form."""

from __future__ import annotations

from functools import partial
from html import escape
from typing import Any

from qgis.core import QgsPointXY
from qgis.gui import QgsMapToolEmitPoint
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QObject

from ..algorithms.shared.run import Run
from ..core.errors import TirkitError
from ..core.i18n import tr
from ..core.jobs.temperature.probe import ColdMap
from . import previews
from .form import Form
from .map_items import MaskOverlay, PixelMarker
from .runner import project_context
from .spectra import SpectraView
from .steps import Content, definition, previewed
from .worker import Job, Worker

_SMALL_CUBE = 10**8  # values; its cold map is made ahead, so that the slider answers at once
_NOT_OF_THE_SCENE = ("COLD_THRESHOLD", "TEMPERATURE_UNIT", "PLOTS", "FIELD", "KINETIC", "EVEN")


class Previewer(QObject):
    """It works only while it is active, which is while the dock can be seen."""

    def __init__(self, form: Form, view: SpectraView, canvas: Any, parent: QObject) -> None:
        super().__init__(parent)
        self._form, self._view, self._canvas = form, view, canvas
        self.overlay, self.marker = MaskOverlay(canvas), PixelMarker(canvas)
        self.worker = Worker(self._prepare, self)
        self.worker.found.connect(self._show)
        self.tool = QgsMapToolEmitPoint(canvas)
        self.tool.setAction(view.pick_action)
        self.tool.canvasClicked.connect(self.pick)
        view.pick_action.triggered.connect(self._use_tool)
        self._is_active = self._shows_cold = False
        self._asked: tuple[str, dict[str, Any]] = ("", {})  # the algorithm and the scene
        self._threshold = 0.0
        self._memory = previews.Memory()
        self._cold: ColdMap | None = None
        self._cold_scene: dict[str, Any] | None = None
        self._pixel: previews.Pixel | None = None

    def set_active(self, is_active: bool) -> None:
        if is_active == self._is_active:
            return
        self._is_active = is_active
        self.overlay.setVisible(is_active)
        self.marker.setVisible(is_active)
        if is_active:
            self.worker.request()
        else:
            self.worker.drop()
            self._use_tool(False)

    def shut_down(self) -> None:
        self.set_active(False)
        self.worker.close()
        self.overlay.remove()
        self.marker.remove()
        sip.delete(self.tool)  # the canvas would keep it

    def refresh(self) -> None:
        """Redraw at once what needs no work, and ask for the rest."""
        algorithm = previewed(self._form.algorithm())
        scene = self._form.parameters(algorithm)
        threshold, *_ = (scene.pop(name, 0) for name in _NOT_OF_THE_SCENE)
        if scene.get("INPUT") != self._asked[1].get("INPUT") or "INPUT" not in scene:
            self._forget_layer()
        if algorithm != self._asked[0]:
            self._forget_water()
        self._view.suit(algorithm)
        if threshold != self._threshold:
            self._threshold, self._shows_cold = threshold, True
        is_new, self._asked = (algorithm, scene) != self._asked, (algorithm, scene)
        if is_new:
            self._memory = previews.Memory()
        if self._is_active and (is_new or (self._needs_cold_map() and not self.worker.is_busy)):
            self.worker.request()
        self._draw_cold()
        self._draw_pixel()

    def pick(self, point: QgsPointXY, *_: Any) -> None:
        """Show the pixel at `point`, which is in the map's CRS."""
        if (layer := self._form.layer()) is not None:
            self.marker.mark(
                self._canvas.mapSettings().mapToLayerCoordinates(layer, point), layer.crs()
            )
            self._view.bring_up_pixel()
            self.worker.request()

    def hide_cold_pixels(self) -> None:
        """Until the threshold moves again."""
        self._shows_cold = False
        self._draw_cold()

    def _use_tool(self, is_used: bool) -> None:
        (self._canvas.setMapTool if is_used else self._canvas.unsetMapTool)(self.tool)

    def _forget_layer(self) -> None:
        self._cold = self._cold_scene = self._pixel = None
        self.marker.clear()
        self._view.show_air(None)
        has_layer = self._form.layer() is not None
        self._view.pick_action.setEnabled(has_layer)
        self._forget_water()
        text = tr("Add a thermal raster to the map, open a folder of frames, or try the sample.")
        if self._form.content is Content.FRAMES:
            text = tr("A folder of frames. They give the height; you give the weather.")
        elif not self._form.algorithm():
            text = tr("No step starts from this layer. Pick a temperature or radiance raster.")
        elif self._form.algorithm() == "geocode":
            text = tr("Scan lines. Give their navigation, unless the file has its own geolocation.")
        elif self._form.source():
            text = tr("Reading…")
        self._form.detected.setText(text)

    def _forget_water(self) -> None:
        self._form.water_offer.clear()
        self._form.inputs["WATER_VAPOUR"].rest_at(0.0)

    def _needs_cold_map(self) -> bool:
        algorithm, scene = self._asked
        layer = self._form.layer()
        if algorithm != "nem" or layer is None or scene == self._cold_scene:
            return False
        size = layer.width() * layer.height() * layer.bandCount()
        return bool(self._threshold) or size <= _SMALL_CUBE

    def _prepare(self) -> Job | None:
        algorithm, scene = self._asked
        if "INPUT" not in scene:
            return None
        try:
            run = Run(definition(algorithm), scene, project_context())
        except TirkitError as error:
            self._show(previews.Detected(str(error), is_problem=True))
            return None
        wishes = self.marker.point, self._needs_cold_map(), self._memory
        return partial(previews.preview, run, algorithm, *wishes)

    def _show(self, finding: object) -> None:
        if isinstance(finding, previews.Detected):
            self._form.detected.setText(finding.text)
            if finding.is_problem:
                self._form.sensor_group.setCollapsed(False)
                self._show(previews.Problem(""))
        elif isinstance(finding, previews.Water):
            self._offer_water(finding)
        elif isinstance(finding, previews.Air):
            self._view.show_air(finding)
        elif isinstance(finding, previews.SuppliedAir):
            text = tr("The scene's own atmosphere is used unless you give the water vapour.")
            self._form.water_offer.setText(f"<span>{escape(text)}</span>")
            self._form.inputs["WATER_VAPOUR"].rest_at(0.0)
            self._view.show_air(None, text)
        elif isinstance(finding, previews.Pixel):
            self._pixel = finding
            self._draw_pixel()
        elif isinstance(finding, ColdMap):
            self._cold, self._cold_scene = finding, self._asked[1]
            self._draw_cold()
            self._draw_pixel()
        elif isinstance(finding, previews.Problem):
            self._cold, self._cold_scene = None, self._asked[1]
            self._pixel = previews.Pixel(finding.text) if finding.text else None
            self._view.show_air(None, finding.text)
            self._draw_cold()
            self._draw_pixel()

    def _offer_water(self, water: previews.Water) -> None:
        control = self._form.inputs["WATER_VAPOUR"]
        control.rest_at(round(water.column, 2))
        text = {
            "climate": tr("Typical here: {water} cm"),
            "humidity": tr("From air temperature and humidity: {water} cm"),
            "scene": tr("Fitted to the scene: {water} cm"),
        }[water.source].format(water=self._form.locale().toString(water.column, "f", 2))
        link = "" if control.value() is None else f' <a href="#use">{escape(tr("Use"))}</a>'
        self._form.water_offer.setText(f"<span>{escape(text)}</span>{link}")

    def _draw_cold(self) -> None:
        cold, label = self._cold, self._form.cold_count
        if cold is None or not self._threshold:
            self.overlay.clear()
            label.setText(tr("Slide to see which pixels count as cold."))
            return
        mask = cold.is_cold(self._threshold, cold.reference)
        share = self._form.locale().toString(100 * float(mask.sum()) / max(cold.count, 1), "f", 1)
        label.setText(tr("{share} % of the pixels count as cold.").format(share=share))
        if self._shows_cold:
            self.overlay.show_mask(mask, cold.grid, cold.step, self._form.layer().crs())
        else:
            self.overlay.clear()

    def _draw_pixel(self) -> None:
        found, cold = self._pixel and self._pixel.retrieval, self._cold
        cold = cold if self._asked[0] == "nem" else None
        is_cold = bool(
            found
            and cold
            and self._threshold
            and self._cold_scene == self._asked[1]
            and cold.is_cold(self._threshold, found.surface[cold.band])
        )
        self._view.show_pixel(self._pixel, self._form.inputs["TEMPERATURE_UNIT"].value(), is_cold)
