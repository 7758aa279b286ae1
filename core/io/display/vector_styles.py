"""QGIS renderers for vector outputs, as `write_layer` takes them."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from html import escape

import numpy as np

from .styles import DIVERGING, HEAT, stretch


def _symbol(index: int, colour: str, is_polygon: bool, is_solid: bool) -> str:
    rgb = ",".join(str(int(colour[start : start + 2], 16)) for start in (1, 3, 5))
    if is_polygon:
        kind, layer = "fill", "SimpleFill"
        settings = {"color": f"{rgb},110", "outline_color": f"{rgb},255", "outline_width": "0.5"}
        if is_solid:  # or it would vanish on a map in the same colours
            settings.update(
                color=f"{rgb},255", outline_color="255,255,255,255", outline_width="0.2"
            )
    else:
        kind, layer = "marker", "SimpleMarker"
        settings = {"color": f"{rgb},255", "outline_color": "30,30,30,255", "size": "2.8"}
    listed = "".join(
        f'<Option type="QString" name="{k}" value="{v}"/>' for k, v in settings.items()
    )
    return (
        f'<symbol type="{kind}" name="{index}" alpha="1"><layer class="{layer}" enabled="1">'
        f'<Option type="Map">{listed}</Option></layer></symbol>'
    )


def _renderer(kind: str, field: str, classes: str, colours: Sequence[str], is_polygon: bool) -> str:
    symbols = "".join(_symbol(*entry, is_polygon, colours is HEAT) for entry in enumerate(colours))
    return (
        f'<renderer-v2 type="{kind}" attr="{escape(field)}">{classes}'
        f"<symbols>{symbols}</symbols></renderer-v2>"
    )


def plain(colour: str, is_polygon: bool = False) -> str:
    """Every feature in one "#rrggbb" colour."""
    return _renderer("singleSymbol", "", "", [colour], is_polygon)


def by_category(
    field: str, classes: Sequence[tuple[str, str, str]], is_polygon: bool = False
) -> str:
    """A colour for each value of `field`; `classes` holds (value, label, colour)."""
    listed = "".join(
        f'<category value="{escape(value)}" label="{escape(label)}" symbol="{i}" render="true"/>'
        for i, (value, label, _) in enumerate(classes)
    )
    colours = [colour for _, _, colour in classes]
    return _renderer(
        "categorizedSymbol", field, f"<categories>{listed}</categories>", colours, is_polygon
    )


def by_residual(field: str, step: float, unit: str, is_polygon: bool = False) -> str:
    """Blue through white to red, in classes `step` wide around zero."""
    edges = [step * position for position in (-2.5, -1.5, -0.5, 0.5, 1.5, 2.5)]
    return _graduated(field, {edge: f"{edge:.2g}" for edge in edges}, unit, DIVERGING, is_polygon)


def by_temperature(field: str, values: np.ndarray, unit: str, is_polygon: bool = False) -> str:
    """The maps' colours, in equal classes over most of `values`."""
    edges = np.linspace(*stretch(values), len(HEAT) + 1)[1:-1]
    decimals = int(np.clip(1 - np.floor(np.log10(edges[1] - edges[0])), 0, 4))
    labels = {round(edge, decimals): f"{edge:.{decimals}f}" for edge in edges.tolist()}
    return _graduated(field, labels, unit, HEAT, is_polygon)


def _graduated(
    field: str, edges: Mapping[float, str], unit: str, colours: Sequence[str], is_polygon: bool
) -> str:
    """`edges` has the text of each limit between classes."""
    texts = list(edges.values())
    middle = [f"{low} … {high}" for low, high in zip(texts, texts[1:])]
    labels = [f"< {texts[0]}", *middle, f"> {texts[-1]}"]
    listed = "".join(
        f'<range lower="{low}" upper="{high}" label="{escape(f"{label} {unit}")}" symbol="{i}" '
        'render="true"/>'
        for i, (low, high, label) in enumerate(zip([-1e30, *edges], [*edges, 1e30], labels))
    )
    return _renderer("graduatedSymbol", field, f"<ranges>{listed}</ranges>", colours, is_polygon)
