"""A column of labelled inputs, some of them in groups that fold away."""

from __future__ import annotations

from collections.abc import Collection, Mapping
from html import escape
from typing import Any

from qgis.gui import QgsCollapsibleGroupBoxBasic
from qgis.PyQt.QtWidgets import QGridLayout, QLabel, QVBoxLayout, QWidget

from .inputs import plain_label


def tip(text: str) -> str:
    """Qt wraps a tool tip only if it is HTML."""
    return f"<p>{escape(text)}</p>"


class Rows(QWidget):
    """Rows go into the newest group, or above all groups."""

    def __init__(self) -> None:
        super().__init__()
        self._rows: dict[str, list[QWidget]] = {}
        self._labels: dict[str, str] = {}
        self._groups: list[tuple[Any, QLabel, list[str]]] = []
        self._column = QVBoxLayout(self)
        self._column.setContentsMargins(0, 0, 0, 0)
        self._column.setSpacing(2)
        self._column.addWidget(self._new_grid())

    def add_group(self, title: str) -> Any:
        """A folded group, with a line below it that names whatever is set inside."""
        group, summary = QgsCollapsibleGroupBoxBasic(title), plain_label()
        summary.setStyleSheet("font-style: italic")
        # QGIS shows all of a group's children when it opens, so the rows have a parent between.
        frame = QVBoxLayout(group)
        frame.setContentsMargins(6, 5, 6, 5)
        frame.addWidget(self._new_grid())
        self._column.addWidget(group)
        self._column.addWidget(summary)
        self._groups.append((group, summary, []))
        group.setCollapsed(True)
        return group

    def add(self, name: str, text: str, one: QWidget, *below: QWidget) -> None:
        label, row = plain_label(text), self._grid.rowCount()
        label.setBuddy(one)
        self._grid.addWidget(label, row, 0)
        self._grid.addWidget(one, row, 1)
        for offset, widget in enumerate(below):
            self._grid.addWidget(widget, row + 1 + offset, 0, 1, 2)
        self._rows[name], self._labels[name] = [label, one, *below], text
        if self._groups:
            self._groups[-1][2].append(name)

    def show_only(
        self, shown: Collection[str], in_effect: Collection[str], helps: Mapping[str, str]
    ) -> None:
        """`helps` are the tool tips, which differ from step to step."""
        for name, row in self._rows.items():
            for widget in row:
                widget.setVisible(name in shown)
                widget.setToolTip(tip(helps[name]) if name in helps else "")
        for group, summary, names in self._groups:
            group.setVisible(any(name in shown for name in names))
            listed = [self._labels[name] for name in names if name in in_effect]
            summary.setText(f"✓ {', '.join(listed)}")
            summary.setVisible(bool(listed))

    def _new_grid(self) -> QWidget:
        body = QWidget()
        self._grid = QGridLayout(body)
        self._grid.setContentsMargins(0, 0, 0, 0)
        self._grid.setVerticalSpacing(2)
        self._grid.setColumnStretch(0, 3)
        self._grid.setColumnStretch(1, 5)
        return body
