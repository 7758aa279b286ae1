"""The bands of a netCDF or HDF5 array: their axis, wavelengths, scale and fill."""

from __future__ import annotations

import re
from dataclasses import replace
from typing import Any

import numpy as np
from osgeo import gdal

from ..products import Product
from .array_file import (
    ArrayFile,
    attributes_of,
    is_x,
    is_y,
    shape_of,
    unit_of,
    values_of,
)

_CENTRES = re.compile(r"wave_?(length|number|matrix)|band_?cent|^(wl|wvl|wn|lambda)s?$", re.I)
_WIDTHS = re.compile(r"fwhm|band_?(width|pass)", re.I)
_GOOD = re.compile(r"^(bbl|good_(wavelengths|bands))$", re.I)
_SPECTRAL_UNIT = re.compile(r"[uµμn]m|micro(n|met).*|nanomet.*|cm\W{0,3}1|1/cm", re.I)
_BAND_AXIS = re.compile(r"band|chan|spectral|wave", re.I)
_UNNAMED_AXIS = re.compile(r"(phony_)?dim_?\d+")
_UNWRITTEN = {"Int16": -32767.0, "UInt16": 65535.0}  # netCDF's fill where none is declared
_SAMPLE = 64  # values along each axis that tell a spectrum from a line of pixels


class ArrayBands:
    """What the attributes and coordinates say. `centres` is the spectral coordinate, or None."""

    def __init__(self, file: ArrayFile, name: str) -> None:
        self._file, self._name, self._array = file, name, file.arrays[name]
        self._axes, self._shape = self._array.GetDimensions(), shape_of(self._array)
        self._stated = attributes_of(self._array)
        self._stated.setdefault("wavelength", self._stated.get("wavelengths", ()))
        self.centres = self._spectral_coordinate()

    def products(self, count: int) -> list[Product]:
        """What the attributes and coordinates say of each of the layer's `count` bands."""
        stated = self._stated

        def numbers(*keys: str) -> np.ndarray:
            found = (np.ravel(stated[key]) for key in keys if key in stated)
            return next((values for values in found if values.dtype.kind in "fiu"), np.empty(0))

        scale, offset = (
            np.resize(values if values.size in (1, count) else usual, count).astype(float)
            for values, usual in (
                (numbers("scalefactor", "scale"), self._array.GetScale() or 1.0),
                (numbers("addoffset", "offset"), self._array.GetOffset() or 0.0),
            )
        )
        ends = (numbers("validmin"), numbers("validmax"))
        if numbers("validrange").size == 2:
            ends = (numbers("validrange")[:1], numbers("validrange")[1:])
        # Limits in another type than the values' own are meant after scaling, against CF's rule.
        kind = gdal.GetDataTypeName(self._array.GetDataType().GetNumericDataType())
        is_packed = "Int" in kind and np.any(scale != 1)
        low, high = (
            float(end[0]) if end.size and not (is_packed and end.dtype.kind == "f") else usual
            for end, usual in zip(ends, (-np.inf, np.inf))
        )
        declared = self._array.GetNoDataValueAsDouble()
        if declared is None and self._file.driver == "netCDF":
            declared = _UNWRITTEN.get(kind)
        fills = [*numbers("fillvalue"), *numbers("missingvalue")]
        shared = Product(
            unit=unit_of(self._array),
            valid=(low, high) if low < high else Product.valid,
            fills=tuple(map(float, fills if declared is None else [*fills, declared])),
        )
        return [
            replace(shared, items=items, scaling=(gain or 1.0, bias))
            for items, gain, bias in zip(self._band_items(count), scale.tolist(), offset.tolist())
        ]

    def _axes_of(self, other: Any) -> list[int]:
        """The axes along which `other`, a list of values, can lie."""
        long = [axis for axis in other.GetDimensions() if axis.GetSize() > 1]
        if len(long) != 1:
            return []
        names = [axis.GetFullName() for axis in self._axes]
        if not any(_UNNAMED_AXIS.fullmatch(axis.GetName()) for axis in (*long, *self._axes)):
            return [axis for axis, name in enumerate(names) if name == long[0].GetFullName()]
        return [axis for axis, size in enumerate(self._shape) if size == long[0].GetSize()]

    def _listed(self, pattern: re.Pattern[str], *unless: re.Pattern[str]) -> Any:
        """The list with such a name that runs along an axis; that of the same group first."""
        group = self._name.rpartition("/")[0]
        names = set(self._file.find(pattern)).difference(*map(self._file.find, unless))
        ordered = sorted(names, key=lambda name: (name.rpartition("/")[0] != group, name))
        return next((a for a in map(self._file.arrays.get, ordered) if self._axes_of(a)), None)

    def _spectral_coordinate(self) -> Any:
        if len(self._shape) < 3:
            return None
        if (named := self._listed(_CENTRES, _WIDTHS, _GOOD)) is not None:
            return named
        for axis in range(len(self._shape)):
            found = self._file.coordinate(self._axes[axis])
            is_spatial = is_x(self._axes[axis]) or is_y(self._axes[axis])
            if found is not None and not is_spatial and _SPECTRAL_UNIT.fullmatch(unit_of(found)):
                return found
        return None

    def stated_axis(self) -> int | None:
        """The axis that the file marks as the bands."""
        axes = range(len(self._shape))
        if len(axes) < 3:
            return None
        if self.centres is not None and (along := self._axes_of(self.centres)):
            return self.most_spectral(along)
        listed = np.size(self._stated.get("wavelength", ()))
        if listed > 1 and listed in self._shape:
            return self.most_spectral([axis for axis in axes if self._shape[axis] == listed])
        named = [axis for axis in axes if _BAND_AXIS.search(self._axes[axis].GetName())]
        rest = [axis for axis in axes if not (is_x(self._axes[axis]) or is_y(self._axes[axis]))]
        return next((found[0] for found in (named, rest) if len(found) == 1), None)

    def most_spectral(self, axes: list[int]) -> int:
        """All pixels share a spectrum's shape, and no two lines a profile of the ground.

        So the steps along the bands agree in sign.
        """
        if len(axes) == 1:
            return axes[0]
        count = [min(size, _SAMPLE) for size in self._shape]
        steps = [size // few for size, few in zip(self._shape, count)]
        sample = self._array.ReadAsArray([0] * len(count), count, steps)
        sample = np.nan_to_num(sample.astype(float))

        def agreement(axis: int) -> float:
            signs = np.moveaxis(np.sign(np.diff(sample, axis=axis)), axis, 0)
            return float(np.abs(signs.reshape(len(signs), -1).mean(axis=1)).mean())

        return max(axes, key=agreement)

    def _band_items(self, count: int) -> list[dict[str, str]]:
        if self.centres is None or count != self.centres.GetTotalElementsCount():
            lists = {key: np.ravel(self._stated.get(key, ())) for key in ("wavelength", "fwhm")}
            lists["wavelength_units"] = np.repeat(self._stated.get("wavelengthunits", ""), count)
            whole = {key: listed for key, listed in lists.items() if len(listed) == count}
            return [{key: str(row[band]) for key, row in whole.items()} for band in range(count)]
        lists = {"wavelength": self.centres, "fwhm": self._listed(_WIDTHS)}
        values = {key: values_of(found) for key, found in lists.items() if found is not None}
        unit = unit_of(self.centres) or self.centres.GetName()
        if np.nanmax(values["wavelength"]) < 1e-3:  # CF's own unit is the metre
            values, unit = {key: 1e6 * metres for key, metres in values.items()}, "um"
        if (good := self._listed(_GOOD)) is not None:
            values["bbl"] = values_of(good)
        whole = {key: listed for key, listed in values.items() if len(listed) == count}
        return [
            {"wavelength_units": unit, **{key: f"{row[band]:.9g}" for key, row in whole.items()}}
            for band in range(count)
        ]
