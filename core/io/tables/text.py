"""Text as people save it: any common encoding, and numbers as any locale spells them."""

from __future__ import annotations

import codecs
import re
from collections.abc import Iterable, Sequence
from os import PathLike
from pathlib import Path
from typing import Union

from ...errors import InputError
from ...i18n import tr

AnyPath = Union[str, "PathLike[str]"]

MAX_TEXT_BYTES = 64 * 2**20

_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_SPACES = " \u00a0\u202f\u2009'\u2019"
# Dashes for the minus sign, and the full-width characters of East Asian keyboards.
_AS_ASCII = {0x2212: "-", 0x2013: "-", **{0xFEE0 + code: chr(code) for code in range(0x2B, 0x3A)}}
_PLAIN = re.compile(r"[+-]?(\d+[.,]?\d*|[.,]\d+)([eEdD][+-]?\d+)?", re.ASCII)
_GROUPED = re.compile(rf"[+-]?[1-9]\d{{0,2}}([.,{_SPACES}])\d{{3}}(\1\d{{3}})*((?!\1)[.,]\d*)?")
_TWO_READINGS = re.compile(r"[+-]?[1-9]\d{0,2}[.,]\d{3}")


def read_lines(path: AnyPath) -> list[str]:
    """The lines of a text file in UTF-8, UTF-16, UTF-32 or Windows-1252."""
    try:
        with open(path, "rb") as file:
            data = file.read(MAX_TEXT_BYTES + 1)
    except OSError as error:
        raise InputError(
            tr("{path} cannot be read ({reason}). Check the path and its permissions.").format(
                path=path, reason=error.strerror
            )
        ) from error
    return lines_in(data, Path(path).name)


def lines_in(data: bytes, name: str, most: int = MAX_TEXT_BYTES) -> list[str]:
    """The same, of a file's bytes. More than `most` are refused."""
    if len(data) > most:
        raise InputError(
            tr("{name} is over the limit of {limit} MB for text. Is it the right file?").format(
                name=name, limit=most // 2**20
            )
        )
    text = _decode(data).lstrip("\ufeff").rstrip("\x1a\0")
    if "\0" in text:
        raise InputError(
            tr("{name} is not a text file. If it is a spreadsheet, save it as CSV.").format(
                name=name
            )
        )
    return re.split(r"\r*\n|\r", text)


def _decode(data: bytes) -> str:
    for mark, encoding in _BYTE_ORDER_MARKS:
        if data.startswith(mark):
            return data.decode(encoding, errors="replace")
    start = data[:200]
    for zeros, encoding in ((start[1::2], "utf-16-le"), (start[::2], "utf-16-be")):
        if zeros and zeros.count(0) > 0.8 * len(zeros):
            return data.decode(encoding, errors="replace")
    try:
        return data.decode("utf-8")
    except UnicodeDecodeError:
        return data.decode("cp1252", errors="replace")


def _tidy(text: str) -> str:
    text = text.strip().lstrip("'")
    return text if text.isascii() else text.translate(_AS_ASCII)


def is_number(text: str) -> bool:
    """Whether `text` is a number in some locale."""
    text = _tidy(text)
    return bool(_PLAIN.fullmatch(text) or _GROUPED.fullmatch(text))


def decimal_marks(texts: Iterable[str]) -> set[str]:
    """The decimal marks that `texts` prove. "1,234" proves none: it may be a thousand."""
    marks: set[str] = set()
    for text in map(_tidy, texts):
        if ("." in marks or "." not in text) and ("," in marks or "," not in text):
            continue
        if _TWO_READINGS.fullmatch(text):
            continue
        grouped = _GROUPED.fullmatch(text)
        if grouped:  # points or commas between thousands leave the other mark for decimals
            marks.update((grouped[3] or {".": ",", ",": "."}.get(grouped[1], ""))[:1])
        elif _PLAIN.fullmatch(text):
            marks.update(mark for mark in ".," if mark in text)
    return marks


def grouped_by_points(texts: Sequence[str]) -> list[int]:
    """Where a column reads as "500", "1.000", "2.500": hundreds, and then perhaps thousands."""
    if not any(len(text) == 3 and text.isdecimal() for text in texts):
        return []
    return [n for n, text in enumerate(texts) if "." in text and _TWO_READINGS.fullmatch(text)]


def without_thousands(text: str) -> str:
    """For a whole number, such as a code, which a spreadsheet shows as "1,100" or "1.100"."""
    return re.sub("[.,]", "", text) if _TWO_READINGS.fullmatch(text) else text


def parse_number(text: str, decimal: str = ".") -> float:
    """The number in `text`, with a decimal point or comma and any grouping of thousands.

    Raises ValueError if it is none, or if it reads two ways ("1,234") and its mark is not the
    `decimal` mark that the caller knows to be in use.
    """
    text = _tidy(text)
    grouped = _GROUPED.fullmatch(text)
    if _TWO_READINGS.fullmatch(text):
        if not decimal or decimal not in text:
            raise ValueError(text)
    elif grouped:
        text = text.replace(grouped[1], "")
    elif not _PLAIN.fullmatch(text):
        raise ValueError(text)
    number = float(text.replace(",", ".").lower().replace("d", "e"))
    if abs(number) == float("inf"):
        raise ValueError(text)
    return number
