"""GDAL's errors and options, scoped to a call and a thread: other plugins share its state."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, contextmanager

import numpy as np
from osgeo import gdal, osr

from ..errors import InputError, OutputError, TirkitError
from ..i18n import tr


@contextmanager
def _failures_as(make_error: Callable[[str], TirkitError]) -> Iterator[None]:
    """Raise on any failure, whether or not someone has called `gdal.UseExceptions`."""
    failures: list[str] = []

    def collect(level: int, _number: int, message: str) -> None:
        if level >= gdal.CE_Failure:
            failures.append(message.strip() or "GDAL")

    gdal.PushErrorHandler(collect)
    try:
        yield
    except RuntimeError as error:
        failures.append(str(error) or "GDAL")
    except OSError as error:
        failures.append(error.strerror or str(error))
    except UnicodeDecodeError as error:  # GDAL cut a long message in the middle of a letter
        failures.append(error.object.decode(errors="ignore"))
    except (AttributeError, TypeError, ValueError):
        if not failures:  # otherwise it comes from using the None that a failed call returned
            raise
    finally:
        gdal.PopErrorHandler()
    if failures:
        raise make_error(failures[0].strip().splitlines()[0].rstrip("."))


def unreadable(name: object, reason: str) -> InputError:
    """The error for a file that GDAL cannot read."""
    return InputError(
        tr(
            "{name} cannot be read ({reason}). It may be damaged, cut short or of another kind: "
            "check the path, or copy the file again from its source."
        ).format(name=name, reason=reason)
    )


def unwritable(name: object, reason: str) -> OutputError:
    """The error for a result that cannot be stored."""
    return OutputError(
        tr(
            "{name} cannot be written ({reason}). Check that the disk has room, that you may "
            "write to the folder, and that the file is not open in QGIS or another program."
        ).format(name=name, reason=reason)
    )


def reading(name: object) -> AbstractContextManager[None]:
    """A scope in which a GDAL failure is an `InputError` about `name`."""
    return _failures_as(lambda reason: unreadable(name, reason))


def writing(name: object) -> AbstractContextManager[None]:
    """A scope in which a GDAL failure is an `OutputError` about `name`."""
    return _failures_as(lambda reason: unwritable(name, reason))


@contextmanager
def options(**settings: str) -> Iterator[None]:
    """Set GDAL configuration options for this thread, for a while.

    GDAL 3.3 cannot, from Python. They only gain speed or tidiness, so it then goes without.
    """
    if not hasattr(gdal, "SetThreadLocalConfigOption"):
        settings = {}
    before = {key: gdal.GetThreadLocalConfigOption(key, None) for key in settings}
    for key, value in settings.items():
        gdal.SetThreadLocalConfigOption(key, value)
    try:
        yield
    finally:
        for key, value in before.items():
            gdal.SetThreadLocalConfigOption(key, value)


def spatial_reference(definition: str) -> osr.SpatialReference:
    """A CRS from WKT, "EPSG:…" or PROJ text, with x east and y north."""
    reference = osr.SpatialReference()
    with reading(definition[:60]):
        if "://" in definition.split("[")[0] or reference.SetFromUserInput(definition) != 0:
            raise RuntimeError(tr("unknown coordinate system"))
    reference.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    return reference


def transformed(points: np.ndarray, source: str, target: str) -> np.ndarray:
    """Rows of (x, y) moved from one CRS to another."""
    references = spatial_reference(source), spatial_reference(target)

    def failure(reason: str) -> InputError:
        message = tr("The coordinates do not fit their CRS ({reason}). Check both.")
        return InputError(message.format(reason=reason))

    with _failures_as(failure):
        moved = osr.CoordinateTransformation(*references).TransformPoints(points.tolist())
        if not np.isfinite(moved).all():
            raise RuntimeError(tr("outside its area"))
    return np.array(moved)[:, :2]
