"""TIRkit: surface temperature, emissivity and material maps from thermal infrared imagery."""

from __future__ import annotations

from typing import Any


def classFactory(iface: Any) -> Any:
    """QGIS's entry point. The import waits until here so that `tirkit.core` needs no QGIS."""
    from .plugin import Plugin

    return Plugin(iface)
