"""The statistics of plots as a table and a layer, with the plots' own attributes beside them."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import Any

import numpy as np

from ...io.display import vector_styles
from ...io.features.vectors import Feature, gathered, write_layer
from ...io.outputs import Outputs
from ...io.tables.table import write_table

Columns = dict[str, Any]  # of one map; each has a value for every zone

_RESERVED = ("fid", "geom", "wkt")  # the formats' own
_DECIMALS = 4


def write_plots(
    outputs: Outputs,
    layer: str,
    tables: Sequence[Columns],
    features: Sequence[Feature],
    names: Sequence[str],
    crs: str,
    unit: str,
) -> None:
    """Write STATISTICS and `layer`, each with a row for every map and zone."""
    members: dict[str, list[Feature]] = {name: [] for name in names}
    for feature, name in zip(features, names):
        members[name].append(feature)
    columns: dict[str, list[Any]] = {"zone": list(members) * len(tables)}
    for title in dict.fromkeys(title for table in tables for title in table):
        parts = (table.get(title, np.full(len(members), np.nan)) for table in tables)
        columns[title] = [value for part in parts for value in _plain(part)]
    for title in features[0].attributes if features else ():
        shared = [_shared(f.attributes[title] for f in zone) for zone in members.values()]
        if shared != list(members):
            columns[_free(title, columns)] = shared * len(tables)
    if path := outputs.file("STATISTICS"):
        write_table(path, list(columns), zip(*columns.values()))
    if path := outputs.file(layer):
        kind, shapes = gathered([feature.wkt for feature in zone] for zone in members.values())
        rows = zip(shapes * len(tables), zip(*columns.values()))
        means, is_polygon = np.array(columns["mean"], float), kind == "MultiPolygon"
        write_layer(
            path,
            (Feature(wkt, dict(zip(columns, row))) for wkt, row in rows),
            {title: _kind(values) for title, values in columns.items()},
            geometry=kind,
            crs=crs,
            metadata=outputs.provenance,
            renderer=vector_styles.by_temperature("mean", means, unit, is_polygon),
        )


def _plain(values: Any) -> list[Any]:
    return values if isinstance(values, list) else np.round(values, _DECIMALS).tolist()


def _shared(values: Iterable[Any]) -> Any:
    """What all features of a zone have, or else None."""
    first, *others = values
    return first if all(other == first for other in others) else None


def _free(title: str, taken: Iterable[str]) -> str:
    used = {name.casefold() for name in (*taken, *_RESERVED)}
    while title.casefold() in used:
        title = f"zone_{title}"
    return title


def _kind(values: Iterable[Any]) -> type:
    kinds = set(map(type, values)) - {type(None)}
    return str if not kinds or kinds - {bool, int, float} else float if float in kinds else int
