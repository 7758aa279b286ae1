"""Puts a run's results on the map, and saves those that are temporary."""

from __future__ import annotations

import glob
import shutil
from collections.abc import Iterable, Mapping, Sequence
from itertools import count, takewhile
from pathlib import Path
from typing import Any

from osgeo import gdal
from qgis.core import (
    QgsDataProvider,
    QgsLayerTreeGroup,
    QgsLayerTreeLayer,
    QgsProcessingUtils,
    QgsProject,
    QgsRasterLayer,
    QgsVectorLayer,
)

from ..algorithms.shared.styling import MARK, unfold
from ..core.errors import OutputError
from ..core.i18n import tr
from ..core.io.gdal_scope import unwritable, writing
from ..core.io.outputs import Outputs
from ..core.io.rasters.raster import Raster
from ..core.io.uncertainty import UNCERTAINTY_ITEM, uncertainty_path

TEMPORARY = "TEMPORARY_OUTPUT"
_REPORT = "tirkit/report"  # a layer's property: the path of its run's report
_ORIGIN = "tirkit/origin"  # and the name of what its first step started from
_RUN = "tirkit/run"  # and the id of its run's first layer
_TABLE, _OVER_THE_MAP = "STATISTICS", "ZONE_LAYER"  # outputs
_NOT_IN_NAMES = str.maketrans(dict.fromkeys('<>:"/\\|?*.', "_"))


def destinations(fields: Iterable[Any], folder: Path | None, stem: str) -> dict[str, str]:
    """Temporary files, or names in `folder` that no earlier run has."""
    if folder is None:
        return {field.name(): TEMPORARY for field in fields}
    stem = free_stem(folder, stem)
    return {
        f.name(): str(folder / f"{stem}_{f.name().lower()}.{f.defaultFileExtension()}")
        for f in fields
    }


def load_group(
    origin: str, outcome: str, fields: Iterable[Any], results: Mapping[str, Any]
) -> dict[str, Any]:
    """Add the layers among `results` on top of the map, and return them by their outputs' names.

    Each brings its style. The first is shown, below any zones. Plots that are being digitised stay
    above a raster.
    """
    project: Any = QgsProject.instance()
    group: Any = QgsLayerTreeGroup(f"{origin} – {outcome}")
    kinds = {"rasterDestination": QgsRasterLayer, "vectorDestination": QgsVectorLayer}
    fields = [f for f in fields if f.type() in kinds or f.name() == _TABLE]
    fields = [field for field in fields if results.get(field.name())]
    names = free_names([field.description() for field in fields])
    layers: dict[str, Any] = {}
    for field, name in zip(fields, names):
        layer = kinds.get(field.type(), QgsVectorLayer)(results[field.name()], name)
        layer.setCustomProperty(MARK, True)
        layer.setCustomProperty(_ORIGIN, origin)
        is_on_top = field.name() == _OVER_THE_MAP
        node = group.insertLayer(0 if is_on_top else -1, project.addMapLayer(layer, False))
        if not layers:
            layer.setCustomProperty(_REPORT, results.get("REPORT") or "")
        node.setItemVisibilityChecked(is_on_top or not layers)
        node.setExpanded(False)
        layers[field.name()] = layer
        layer.setCustomProperty(_RUN, next(iter(layers.values())).id())
    root, main = project.layerTreeRoot(), group.findLayer(next(iter(layers.values())))
    above = takewhile(_is_digitised, root.children())
    root.insertChildNode(len([*above]) if isinstance(main.layer(), QgsRasterLayer) else 0, group)
    unfold(group)
    unfold(main)
    return layers


def _is_digitised(node: Any) -> bool:
    layer = node.layer() if isinstance(node, QgsLayerTreeLayer) else None
    return layer is not None and bool(layer.customProperty(MARK)) and layer.isEditable()


def made_with(layer: Any) -> list[Any]:
    """The other layers that one of the dock's runs made together with `layer`."""
    project: Any = QgsProject.instance()
    run = layer and layer.customProperty(_RUN)
    others = (one for one in project.mapLayers().values() if one is not layer)
    return [one for one in others if run and one.customProperty(_RUN) == run]


def origin_of(layer: Any) -> str:
    """The name of the layer, or of the layer or folder that the dock made it from."""
    return str(layer.customProperty(_ORIGIN) or layer.name())


def free_names(names: Sequence[str]) -> list[str]:
    """`names`, all with one number if any is taken, so that a list of layers tells them apart."""
    project: Any = QgsProject.instance()
    taken = {layer.name() for layer in project.mapLayers().values()}
    numbered = ([f"{name} {n}" if n > 1 else name for name in names] for n in count(1))
    return next(one for one in numbered if taken.isdisjoint(one))


def add_on_top(layer: Any) -> None:
    project: Any = QgsProject.instance()
    layer.setName(*free_names([layer.name()]))
    layer.setCustomProperty(MARK, True)
    project.addMapLayer(layer, False)
    project.layerTreeRoot().insertLayer(0, layer).setExpanded(False)


def file_name(text: str) -> str:
    """`text` without what some system forbids in a file's name."""
    return text.translate(_NOT_IN_NAMES).strip()[:100]


def free_stem(folder: Path, stem: str) -> str:
    """`stem`, numbered if need be, so that no file in `folder` begins with it."""
    numbered = (stem if number == 1 else f"{stem}{number}" for number in count(1))
    return next(one for one in numbered if not any(folder.glob(f"{glob.escape(one)}[._]*")))


def temporary_layers() -> list[Any]:
    """TIRkit's layers whose files QGIS deletes when it closes."""
    project: Any = QgsProject.instance()
    temporary = Path(QgsProcessingUtils.tempFolder())
    return [
        layer
        for layer in project.mapLayers().values()
        if layer.customProperty(MARK) and temporary in _file(layer).parents
    ]


def save_layers(layers: Iterable[Any], folder: Path) -> None:
    """Copy the layers' files, with their sidecars and reports, and point the layers at the copies.

    QGIS's own export would drop the wavelengths, the unit and the record of what was corrected.
    """
    saved: dict[Path, Path] = {}
    # A map names its uncertainty's file, so that is saved first.
    for layer in sorted(layers, key=lambda layer: _uncertainty(layer) is not None):
        _save_layer(layer, folder, saved)


def _uncertainty(layer: Any) -> Path | None:
    if not (isinstance(layer, QgsRasterLayer) and _file(layer).is_file()):
        return None
    with Raster(_file(layer)) as raster:
        path = uncertainty_path(raster)
    return path and path.resolve()


def _copy(old: Path, folder: Path, title: str, report: Path, sigma: Path | None = None) -> Path:
    """Returns the copy, which names `sigma` in the same folder as its uncertainty."""
    stem = free_stem(folder, file_name(title.replace(" – ", " ")))
    siblings = old.parent.glob(f"{glob.escape(old.stem)}.*")
    # SQLite rebuilds its -shm file, and Windows lets nobody read it.
    copies = {one: stem + one.name[len(old.stem) :] for one in siblings if one.name[-4:] != "-shm"}
    if report.is_file():
        copies[report] = f"{stem}.html"
    with Outputs({}) as outputs:
        for source, name in copies.items():
            try:
                shutil.copyfile(source, outputs.folder_at(folder) / name)
            except OSError as error:
                raise unwritable(folder / name, error.strerror or str(error)) from error
        if sigma:
            with writing(copies[old]):
                staged = str(outputs.folder_at(folder) / copies[old])
                gdal.Open(staged, gdal.GA_Update).SetMetadataItem(UNCERTAINTY_ITEM, sigma.name)
    return folder / copies[old]


def _save_layer(layer: Any, folder: Path, saved: dict[Path, Path]) -> None:
    """`saved` has the copy of each file that is done."""
    if layer.isEditable() and not layer.commitChanges():
        raise OutputError(
            tr("The edits of {name} cannot be saved. Save or discard them first.").format(
                name=layer.name()
            )
        )
    project: Any = QgsProject.instance()
    old, node = _file(layer), project.layerTreeRoot().findLayer(layer)
    title = f"{node.parent().name() if node else ''} {layer.name()}"
    if (sigma := _uncertainty(layer)) and sigma not in saved:  # its layer has been removed
        saved[sigma] = _copy(sigma, folder, f"{title} uncertainty", Path())
    report = Path(layer.customProperty(_REPORT) or "")
    saved[old.resolve()] = new = _copy(old, folder, title, report, sigma and saved[sigma])
    source = layer.source().replace(layer.source().partition("|")[0], str(new))
    is_unfolded = node is not None and node.isExpanded()
    layer.setDataSource(
        source, layer.name(), layer.providerType(), QgsDataProvider.ProviderOptions()
    )
    if is_unfolded:  # QGIS folds a long legend, which a map of classes has until it is styled
        unfold(node)
    project.setDirty(True)


def _file(layer: Any) -> Path:
    return Path(layer.source().partition("|")[0])
