"""The lower part of the dock: plots of the atmosphere, and of the pixel that was clicked."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Any

import numpy as np
from qgis.core import QgsApplication
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QAction, QHBoxLayout, QTabWidget, QToolButton, QVBoxLayout, QWidget

from ..core.i18n import tr
from ..core.io.display.plot import Plot, Series
from ..core.io.library import builtin_library
from ..core.io.units import RADIANCE_LABEL, TemperatureUnit
from ..core.jobs.layouts import QUALITY_LABELS
from ..core.jobs.temperature.probe import Likeness, PixelRetrieval
from .inputs import Choice, plain_label, tool_button
from .plot import PlotWidget
from .previews import Air, Pixel
from .steps import OFFERED, WITH_PLOTS, Content

_CLOSE = 35.0  # ° of mean-removed angle; beyond it, the closest material is no match
_SHOWN = (-0.1, 1.3)  # of emissivity; one wild band would flatten all the others
_CLOSEST, _NOTHING = "closest", "nothing"
_MOST_KEPT = 4


class _Page(QWidget):
    """Two plots and a note."""

    def __init__(self) -> None:
        super().__init__()
        self.plots, self.note = [PlotWidget(), PlotWidget()], plain_label()
        self.note.setAlignment(Qt.AlignmentFlag.AlignTop)
        self.column = QVBoxLayout(self)
        self.column.setContentsMargins(6, 4, 6, 4)
        self.column.setSpacing(2)
        for widget in self.plots:
            self.column.addWidget(widget, 1)
        self.column.addWidget(self.note)

    def show_plots(self, plots: list[Plot], note: str) -> None:
        for widget, plot in zip(self.plots, [*plots, None, None]):
            widget.show_plot(plot)
        self.note.setText(note)
        self.note.setVisible(bool(note))


class SpectraView(QTabWidget):
    """`pick_action` is for the map tool."""

    def __init__(self) -> None:
        super().__init__()
        self.air, self.pixel = _Page(), _Page()
        self.addTab(self.air, tr("Atmosphere"))
        self.addTab(self.pixel, tr("Pixel"))
        icon = QgsApplication.getThemeIcon("/mActionIdentify.svg")
        self.pick_action = QAction(icon, tr("Pick a pixel"), self)
        self.pick_action.setCheckable(True)
        self.pick_action.triggered.connect(self.bring_up_pixel)
        button = QToolButton()
        button.setDefaultAction(self.pick_action)
        button.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        button.setAutoRaise(True)
        self.setCornerWidget(button)

        self.temperature = plain_label()
        self.temperature.setStyleSheet("font-weight: bold")
        materials = sorted({spectrum.material for spectrum in builtin_library()})
        self.comparison = Choice(
            [tr("Closest material"), tr("No comparison"), *materials],
            [_CLOSEST, _NOTHING, *materials],
        )
        self.comparison.setToolTip(tr("A spectrum of the built-in library to compare with"))
        self.comparison.changed.connect(self._draw_pixel)
        self.keep_button = tool_button(
            tr("Keep"),
            tr("Keep this spectrum in the plot, to compare others with"),
            "/mActionAdd.svg",
        )
        self.clear_button = tool_button(
            tr("Clear"), tr("Remove the spectra that were kept"), "/mActionDeleteSelected.svg"
        )
        self.keep_button.clicked.connect(self._keep)
        self.clear_button.clicked.connect(self._clear)
        self._kept: list[Series] = []
        self._hint = ""
        heading = QHBoxLayout()
        heading.addWidget(self.temperature, 4)
        heading.addWidget(self.comparison, 7)
        heading.addWidget(self.keep_button)
        heading.addWidget(self.clear_button)
        self.pixel.column.insertLayout(0, heading)
        self.show_pixel(None, 0, False)

    def suit(self, algorithm: str) -> None:
        """Offer and say only what fits this step. Without one to preview, it leaves its room."""
        has_air = algorithm not in (*WITH_PLOTS, "identify")
        self.setTabEnabled(0, has_air)
        self.setVisible(algorithm not in ("", "splitwindow"))
        self._hint = tr("Pick a pixel on the map to see its temperature.")
        if algorithm in ("identify", "retrieve"):
            self._hint = tr("Pick a pixel on the map to see its spectrum.")
        elif algorithm in OFFERED[Content.CUBE]:
            self._hint = tr(
                "Pick a pixel on the map. Then turn the water vapour until the narrow lines in "
                "its emissivity vanish."
            )

    def _keep(self) -> None:
        pixel = self._shown[0]
        if pixel and pixel.retrieval:
            label = str(int(self._kept[-1].label) + 1 if self._kept else 1)
            kept = Series(pixel.centres, pixel.retrieval.emissivity.clip(*_SHOWN), label)
            self._kept = [*self._kept, kept][-_MOST_KEPT:]
        self._draw_pixel()

    def _clear(self) -> None:
        self._kept = []
        self._draw_pixel()

    def bring_up_pixel(self, *_: Any) -> None:
        self.setCurrentWidget(self.pixel)

    def show_air(self, air: Air | None, note: str = "") -> None:
        if air is None:
            self.air.show_plots([], note or tr("The atmosphere is plotted here."))
            return
        table, centres = air.table, air.table.bands.centres
        radiances = [Series(centres, table.path_radiance, tr("path"), "dashed")]
        if table.downwelling is not None:
            radiances.insert(0, Series(centres, table.downwelling, tr("sky")))
        plots = [
            Plot("µm", tr("Transmittance"), [Series(centres, table.transmittance)]),
            Plot("µm", RADIANCE_LABEL, radiances),
        ]
        self.air.show_plots(plots, "\n".join(air.warnings[:1]))

    def show_pixel(self, pixel: Pixel | None, unit: int, is_cold: bool) -> None:
        self._shown = pixel, TemperatureUnit(unit), is_cold
        self._draw_pixel()

    def _draw_pixel(self) -> None:
        pixel, unit, is_cold = self._shown
        found = pixel.retrieval if pixel else None
        has_spectrum = bool(pixel and pixel.likenesses)
        self.comparison.setVisible(has_spectrum)
        self.keep_button.setVisible(has_spectrum)
        self.clear_button.setVisible(has_spectrum and bool(self._kept))
        self.temperature.setVisible(bool(found and (found.radiance.size or not has_spectrum)))
        if pixel is None or found is None:
            self.pixel.show_plots([], pixel.note if pixel else self._hint)
            return
        value = float(unit.from_kelvin(np.array(found.temperature)))
        shown = f"{self.locale().toString(value, 'f', 2)} {unit.label}"
        self.temperature.setText(shown if math.isfinite(value) else "–")
        notes = [tr(label) for bit, label in QUALITY_LABELS.items() if found.quality & bit]
        if is_cold:
            notes.append(tr("cold pixel: Run raises its temperature"))
        if len(pixel.centres) > 1:
            self.pixel.show_plots(self._pixel_plots(pixel, found), "; ".join(notes))
        else:
            self.pixel.show_plots([], "; ".join(notes) or self._one_band(found))

    def _one_band(self, found: PixelRetrieval) -> str:
        terms = {
            tr("At the sensor"): found.radiance,
            tr("Leaving the ground"): found.surface,
            tr("Blackbody at that temperature"): found.blackbody,
        }
        return "\n".join(
            f"{label}: {self.locale().toString(values.item(), 'f', 3)} {RADIANCE_LABEL}"
            for label, values in terms.items()
            if values.size
        )

    def _pixel_plots(self, pixel: Pixel, found: PixelRetrieval) -> list[Plot]:
        radiances = [
            Series(pixel.centres, found.radiance, tr("measured")),
            Series(pixel.centres, found.blackbody, tr("blackbody"), "dashed"),
        ]
        plots = [Plot("µm", RADIANCE_LABEL, radiances)] * bool(np.isfinite(found.radiance).any())
        is_lost = found.radiance.size and not math.isfinite(found.temperature)
        if is_lost or not np.isfinite(found.emissivity).any():
            return plots
        emissivities = [Series(pixel.centres, found.emissivity.clip(*_SHOWN), tr("pixel"))]
        if like := self._compared(pixel.likenesses):
            emissivities.append(Series(pixel.centres, like.emissivity, like.material, "dashed"))
        return [*plots, Plot("µm", tr("Emissivity"), [*emissivities, *self._kept])]

    def _compared(self, likenesses: Sequence[Likeness]) -> Likeness | None:
        chosen = self.comparison.value()
        if chosen == _CLOSEST:
            return next((like for like in likenesses if like.angle < _CLOSE), None)
        return next((like for like in likenesses if like.material == chosen), None)
