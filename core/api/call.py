"""One call of the interface: its arguments checked, its arrays opened, its result collected."""

from __future__ import annotations

import inspect
import os
from collections.abc import Callable, Collection, Mapping, Sequence
from contextlib import ExitStack
from dataclasses import replace
from functools import wraps
from numbers import Real
from typing import Any, TypeVar, Union, cast

import numpy as np
from osgeo import gdal, gdal_array

from ..atmosphere.table import Atmosphere
from ..errors import InputError
from ..i18n import tr
from ..io.gdal_scope import writing
from ..io.rasters.raster import Raster
from ..io.tables.text import AnyPath
from ..io.units import AnyUnit, parse_unit
from .result import Collected, Noted, Result
from .wording import speaking_of

Source = Union[AnyPath, np.ndarray, Result]
Function = TypeVar("Function", bound=Callable[..., Any])
Option = TypeVar("Option")
Unit = TypeVar("Unit", bound=AnyUnit)
_PATH = (str, os.PathLike)


def public(*shared: str) -> Callable[[Function], Function]:
    """Add `shared` arguments to the docstring's own, and make a wrong call a `TirkitError`.

    Its errors and warnings name the function's arguments, and ~ in a path is the user's folder.
    """

    def decorate(function: Function) -> Function:
        signature = inspect.signature(function)

        @wraps(function)
        def checked(*values: Any, **named: Any) -> Any:
            try:
                signature.bind(*values, **named)
            except TypeError as error:
                raise InputError(
                    tr("{function}: {problem}. Its arguments are: {names}.").format(
                        function=function.__name__,
                        problem=error,
                        names=", ".join(signature.parameters),
                    )
                ) from None
            values, named = tuple(map(_at_home, values)), {k: _at_home(v) for k, v in named.items()}
            with speaking_of(signature.parameters):
                result = function(*values, **named)
            if isinstance(result, Result):
                result._protect(v for v in (*values, *named.values()) if isinstance(v, _PATH))
            return result

        head, _, returns = inspect.cleandoc(function.__doc__ or "").partition("\n\nReturns:")
        listed = [f"    {line}" for text in shared for line in inspect.cleandoc(text).splitlines()]
        checked.__doc__ = "\n".join([head, *listed, "", f"Returns:{returns}"])
        return cast(Function, checked)

    return decorate


def _at_home(value: Any) -> Any:
    is_path = isinstance(value, _PATH) and os.fspath(value).startswith("~")
    return os.path.expanduser(value) if is_path else value


def number(name: str, value: object, low: float, high: float) -> float:
    """`value`, once it is known to be a number within the limits."""
    if not isinstance(value, Real) or not low <= float(value) <= high:
        raise InputError(
            tr("{name} is {value}. Give a value from {low} to {high}.").format(
                name=name, value=repr(value), low=low, high=high
            )
        )
    return float(value)


def numbers(name: str, values: object) -> np.ndarray:
    """`values` as an array of numbers. What is masked becomes NaN."""
    try:
        array = np.asanyarray(values)
    except ValueError:  # rows of several lengths
        array = np.empty(0)
    if array.dtype.kind not in "fiu" or not array.size:
        raise InputError(tr("{name} must be an array of numbers.").format(name=name))
    return np.ma.filled(array.astype(float), np.nan) if np.ma.isMA(array) else np.asarray(array)


def choice(name: str, value: object, options: Mapping[str, Option]) -> Option:
    """The option that `value` names, in any case and with spaces or underscores."""
    named = str(value).lower().replace("_", " ")
    for title, option in options.items():
        if value == option or named == title.lower().replace("_", " "):
            return option
    raise InputError(
        tr("{name} is {value}. Choose one of: {options}.").format(
            name=name, value=repr(value), options=", ".join(options)
        )
    )


def unit_among(unit: str | None, listed: Sequence[Unit]) -> Unit | None:
    """One of the `listed` units by its label, or any other of their kinds in any spelling."""
    if unit is None:
        return None
    if isinstance(parsed := parse_unit(str(unit)), tuple(map(type, listed))):
        return cast(Unit, parsed)
    return choice("unit", unit, {one.label: one for one in listed})


def path_of(name: str, value: object) -> str:
    """`value` as a path."""
    if not isinstance(value, (str, os.PathLike)):
        raise InputError(tr("{name} must be a path.").format(name=name))
    return os.fspath(value)


class Call(ExitStack):
    """Use it in a `with` block, which closes the rasters and removes the temporary files."""

    def __init__(
        self, algorithm: str, outputs: Mapping[str, str] | Collection[str], **parameters: object
    ) -> None:
        super().__init__()
        self.feedback, self.outputs = Noted(), Collected(algorithm, outputs)
        self.enter_context(self.outputs)
        self._parameters = {n: v for n, v in parameters.items() if isinstance(v, (Real, str))}
        self._is_spectrum = False
        self._inputs: list[str] = []

    def raster(self, name: str, source: Source, *, is_cube: bool) -> Raster:
        """Open a path, an array, or the array called `name` of an earlier result."""
        path = self.outputs.scratch(f"{name}.tif")
        if isinstance(source, Result):
            source.save(None, **{name: path})
            self._inputs += source.inputs
            self._is_spectrum |= np.ndim(getattr(source, name)) == int(is_cube)
        elif isinstance(source, (str, os.PathLike)):
            opened = self.enter_context(Raster(source))
            self._inputs += opened.files
            return opened
        else:
            values = self._as_bands(name, numbers(name, source), is_cube)
            with writing(path.name):
                gdal.GetDriverByName("GTiff").CreateCopy(
                    str(path), gdal_array.OpenArray(values), options=["INTERLEAVE=BAND"]
                )
        raster = self.enter_context(Raster(path))
        raster.name, raster.grid = name, replace(raster.grid, tile=None)
        return raster

    def _as_bands(self, name: str, values: np.ndarray, is_cube: bool) -> np.ndarray:
        if values.ndim not in ((1, 3) if is_cube else (0, 2)):
            wanted = tr("one spectrum, or (bands, rows, columns)")
            raise InputError(
                tr("{name} has the shape {shape}. Give {wanted}.").format(
                    name=name,
                    shape=values.shape,
                    wanted=wanted if is_cube else tr("one number, or (rows, columns)"),
                )
            )
        self._is_spectrum |= values.ndim < 2
        shape = (-1, 1, 1) if values.ndim < 2 else (-1, *values.shape[-2:])
        # Whole numbers keep their type, which tells their unit and their fill as it does in a file.
        is_kept = values.ndim and values.dtype.name in ("uint8", "int16", "uint16")
        is_whole = values.ndim and values.dtype.kind != "f" and np.abs(values).max() < 2**31
        dtype = values.dtype.name if is_kept else "int32" if is_whole else "float32"
        return np.ascontiguousarray(values.reshape(shape), dtype)

    def result(
        self, numbers: Mapping[str, float | None] | None = None, air: Atmosphere | None = None
    ) -> Result:
        """All that the job made and said."""
        provenance = self.outputs.algorithm, self._parameters
        result = Result(self.outputs.layers, provenance, self._is_spectrum)
        result._protect(self._inputs)
        result.numbers, result.atmosphere = dict(numbers or {}), air
        result.warnings = self.feedback.warnings
        return result
