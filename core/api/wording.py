"""Messages name the toolbox's parameters, such as HEIGHT. In Python they name the arguments."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterator
from contextlib import contextmanager
from contextvars import ContextVar

from ..atmosphere.conditions import LIMITS
from ..errors import TirkitError

PROFILE_SITE = ("profile_longitude", "profile_latitude", "profile_time")
CONDITION_NAMES = (*LIMITS, "profile", *PROFILE_SITE, "climate")
# Parameters whose argument is not their name in lower case. The first that a function has counts.
_ARGUMENTS = {
    "INPUT": (),  # the first
    "INPUT_UNIT": ("unit",),
    "RADIANCE_UNIT": ("unit",),
    "BAND_TABLE": ("wavelength",),
    "CORRECTION": ("corrected",),
    "EMISSIVITY_RASTER": ("emissivity",),
    "PLOTS": ("positions",),
    "FIELD": ("readings",),
    "READING_UNIT": ("readings",),
}
# Other parameters that messages name. Whatever else stands in brackets, such as (UTC), stays.
_PARAMETERS = (
    "ATMOSPHERE BAND CONTROL EMISSIVITY_CLASSES EMISSIVITY_FIELD EMISSIVITY_POLYGONS "
    "EMISSIVITY_TABLE EVEN FIELD_OF_VIEW GROUND_IMAGES LIBRARY_VALUES MASK MAX_ANGLE "
    "MATERIALS MAX_WAVELENGTH MEASURE MIN_WAVELENGTH ROBUST SENSOR SURFACE_MODEL WAVELENGTH ZERO"
)
_NAME = re.compile(r"(?<![\w./\\-])[A-Z]{3,}(?:_[A-Z]+)*(?![\w/\\-]|\.\w)")
_BRACKETS = re.compile(r" \(((?:[A-Z_]{3,}(?:, | \w{1,4} )?)+)\)")
_SENTENCE = re.compile(r"(?<=[.!?]) (?=[A-ZÁÄÉÖÜ¿])")
_arguments: ContextVar[tuple[str, ...]] = ContextVar("arguments", default=())


@contextmanager
def speaking_of(arguments: Collection[str]) -> Iterator[None]:
    """The scope of a call that has these `arguments`, the data first. It rewords its errors."""
    token = _arguments.set((*arguments, *CONDITION_NAMES * ("conditions" in arguments)))
    try:
        yield
    except TirkitError as error:
        error.args = (reworded(str(error)),)
        raise
    finally:
        _arguments.reset(token)


def reworded(message: str) -> str:
    """`message` for the present call, without the remedies that only the toolbox offers."""
    if not _arguments.get():
        return message
    first, *others = _SENTENCE.split(message)
    kept = [one for one in others if all(map(_in_brackets, _BRACKETS.finditer(one)))]
    text = _BRACKETS.sub(_in_brackets, " ".join([first, *kept]))
    return _NAME.sub(lambda name: _is_parameter(name[0]) and _argument(name[0]) or name[0], text)


def _is_parameter(name: str) -> bool:
    is_listed = name in (*_ARGUMENTS, *_PARAMETERS.split()) or name.lower() in CONDITION_NAMES
    return is_listed or ("_" in name and bool(_argument(name)))


def _argument(parameter: str) -> str:
    known = _arguments.get()
    names = known[:1] if parameter == "INPUT" else _ARGUMENTS.get(parameter, ())
    return next((name for name in (parameter.lower(), *names) if name in known), "")


def _in_brackets(found: re.Match[str]) -> str:
    parameters = _NAME.findall(found[1])
    names = dict.fromkeys(filter(None, map(_argument, parameters)))
    if names:
        return f" ({', '.join(names)})"
    return "" if parameters and all(map(_is_parameter, parameters)) else found[0]
