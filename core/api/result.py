"""A job's outputs as arrays in memory."""

from __future__ import annotations

import os
from collections.abc import Collection, Iterable, Mapping
from pathlib import Path
from typing import Any

import numpy as np

from ..atmosphere.table import Atmosphere
from ..errors import InputError
from ..feedback import Feedback
from ..grid import Grid, Window
from ..i18n import tr
from ..io.air.atmosphere_table import write_atmosphere
from ..io.display.styles import Categories
from ..io.outputs import Outputs
from ..io.rasters.writer import Layout
from ..io.tables.text import AnyPath
from .wording import reworded

_FIXED = ("names", "grid", "wavelength", "categories", "group_names", "band_names")


class Layer:
    """One raster output. It takes blocks as a writer does."""

    in_any_order = True

    def __init__(self, grid: Grid, layout: Layout) -> None:
        self.grid, self.layout, self.count = grid, layout, len(layout.names)
        self.values = np.empty((self.count, grid.rows, grid.columns), layout.dtype)

    def write(self, window: Window, values: np.ndarray) -> None:
        """Store (bands, rows, columns), or (rows, columns) for one band."""
        self.values[(slice(None), *window.slices_in(self.grid.window))] = values


def _categories(layer: Layer | None) -> dict[int, str]:
    style = layer.layout.style if layer else None
    found = style.categories if isinstance(style, Categories) else ()
    return {category.value: category.name for category in found}


class Result:
    """What a function found: its arrays as attributes, such as `temperature`, and their grid.

    A map is (rows, columns) and a cube is (bands, rows, columns), with NaN for no-data. For one
    spectrum, they are one number and (bands,). An array may be changed, or replaced by one of its
    shape; `save` and the next step then use the new values.

    Attributes:
        names: The names of the arrays.
        grid: The `Grid` that they share.
        wavelength: The centres of a cube's bands, in µm; else None.
        categories: The name of each value of `classes`, if there are classes.
        group_names: The name of each value of `groups`, if there are groups.
        band_names: For each array, the names of its bands.
        numbers: The figures that the algorithm of the same name returns, in its units.
        atmosphere: The `Atmosphere` that was used or found, if there is one.
        warnings: The reasons to doubt the result. They also go to the logger `tirkit`.
        inputs: The files that it was made from, which `save` does not replace.
    """

    def __init__(
        self,
        layers: Mapping[str, Layer],
        provenance: tuple[str, Mapping[str, object]],
        is_spectrum: bool = False,
    ) -> None:
        self._layers, self._provenance, self._is_spectrum = dict(layers), provenance, is_spectrum
        self.names = list(layers)
        self.grid: Grid | None = next((layer.grid for layer in layers.values()), None)
        layouts = [layer.layout for layer in layers.values()]
        self.wavelength = next((one.bands.centres for one in layouts if one.bands), None)
        self.categories = _categories(layers.get("classes"))
        self.group_names = _categories(layers.get("groups"))
        self.band_names = {name: list(layer.layout.names) for name, layer in layers.items()}
        self.numbers: dict[str, float | None] = {}
        self.atmosphere: Atmosphere | None = None
        self.warnings: list[str] = []
        self.inputs: list[str] = []

    def __getattr__(self, name: str) -> Any:
        if name not in vars(self).get("_layers", ()):
            raise AttributeError(f"{name!r} is not among this result's {vars(self).get('names')}")
        values = self._layers[name].values
        values = values[:, 0, 0] if self._is_spectrum else values
        return values[0] if len(values) == 1 else values

    def __setattr__(self, name: str, value: Any) -> None:
        if name in _FIXED and name in vars(self):
            raise AttributeError(f"{name!r} describes the arrays, and cannot be replaced")
        if name not in vars(self).get("_layers", ()):
            super().__setattr__(name, value)
            return
        old, new = getattr(self, name), np.asanyarray(value)
        layer = self._layers[name]
        is_fit = new.dtype.kind in "fiub" and new.shape == np.shape(old)
        if is_fit:
            new = np.ma.filled(new.astype(float), layer.layout.no_data)
            with np.errstate(invalid="ignore"):
                values = np.array(new, layer.values.dtype)
        if not is_fit or (values.dtype.kind != "f" and np.any(values != new)):
            message = tr(
                "{name} can only be replaced by numbers of its shape {shape} and its kind."
            )
            raise InputError(message.format(name=name, shape=np.shape(old)))
        layer.values = values.reshape(layer.values.shape)

    def _protect(self, paths: Iterable[AnyPath]) -> None:
        """Add to `inputs` those of `paths` that are files."""
        found = (os.path.abspath(path) for path in paths if os.path.isfile(path))
        self.inputs = list(dict.fromkeys((*self.inputs, *found)))

    def __repr__(self) -> str:
        return f"<Result of {self._provenance[0]}: {', '.join(self.names or self.numbers)}>"

    def save(self, path: AnyPath | None = None, **paths: AnyPath) -> dict[str, Path]:
        """Write files as the toolbox does, with unit, grid and style. Temperatures are in kelvin.

        Args:
            path: A file, such as "map.tif", takes the first array. A folder takes everything.
            paths: A file for each array by its name, or for `atmosphere` (CSV).

        Returns:
            The file of each name that was written.
        """
        endings = {
            **dict.fromkeys(self.names, "tif"),
            **({"atmosphere": "csv"} if self.atmosphere else {}),
        }
        path = None if path is None else os.path.expanduser(path)
        paths = {name: os.path.expanduser(one) for name, one in paths.items()}
        if path is not None and Path(path).suffix and not os.path.isdir(path):
            paths = {next(iter(endings)): path, **paths}
        elif path is not None:
            if os.path.abspath(Path(path, "atmosphere.csv")) in self.inputs:
                endings.pop("atmosphere", None)  # the table that was given lies there already
            paths = {**{n: Path(path, f"{n}.{end}") for n, end in endings.items()}, **paths}
        if not paths or paths.keys() - endings:
            raise InputError(
                tr("Give a folder, or a file for any of: {names}.").format(names=", ".join(endings))
            )
        with Outputs(paths, self.inputs, *self._provenance) as outputs:
            for name, layer in self._layers.items():
                if writer := outputs.raster(name, layer.grid, layer.layout):
                    writer.write(layer.grid.window, layer.values)
            if self.atmosphere and (table := outputs.file("atmosphere")):
                write_atmosphere(table, self.atmosphere)
        return outputs.written


class Collected(Outputs):
    """Outputs that stay in memory. `names` gives each wanted raster the name of its attribute."""

    def __init__(self, algorithm: str, names: Mapping[str, str] | Collection[str]) -> None:
        super().__init__({}, algorithm=f"tirkit.core.{algorithm}")
        self._names = names if isinstance(names, Mapping) else {n: n.lower() for n in names}
        self.layers: dict[str, Layer] = {}

    def wants(self, name: str) -> bool:
        return name in self._names

    def raster(self, name: str, grid: Grid, layout: Layout) -> Any:
        if self.wants(name):
            self.layers[self._names[name]] = Layer(grid, layout)
        return self.layers.get(self._names.get(name, ""))


class Noted(Feedback):
    """Keeps the warnings as well as logging them, in the words of the Python interface."""

    def __init__(self) -> None:
        self.warnings: list[str] = []

    def info(self, message: str) -> None:
        super().info(reworded(message))

    def warn(self, message: str) -> None:
        if (message := reworded(message)) not in self.warnings:
            self.warnings.append(message)
            super().warn(message)
