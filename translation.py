"""Puts TIRkit's texts into the language that QGIS is set to."""

from __future__ import annotations

from functools import partial
from pathlib import Path

from qgis.core import QgsApplication, QgsSettings
from qgis.PyQt.QtCore import QCoreApplication, QTranslator

from .core.i18n import set_translator

CONTEXT = "TIRkit"
CATALOGUES = Path(__file__).parent / "i18n"


def qgis_language() -> str:
    """Such as "de". The desktop stores its language at each start, and qgis_process shares it."""
    locale = QgsSettings().value("locale/userLocale") or QgsApplication.locale()
    return str(locale).replace("-", "_").partition("_")[0].lower()


class Translation:
    """In force from its creation until `remove`. A language without a catalogue gets English."""

    def __init__(self, language: str, folder: Path = CATALOGUES) -> None:
        self._translator = QTranslator()
        path = folder / f"tirkit_{language}.qm"
        if path.is_file() and self._translator.load(str(path)):
            QCoreApplication.installTranslator(self._translator)
            set_translator(partial(QCoreApplication.translate, CONTEXT))

    def remove(self) -> None:
        set_translator(None)
        QCoreApplication.removeTranslator(self._translator)
        self._translator.load("")  # lets go of the file, so that Windows can upgrade the plugin
