"""ENVI headers, read more forgivingly and more fully than GDAL reads them."""

from __future__ import annotations

import re
import uuid
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from html import escape
from pathlib import Path

import numpy as np
from osgeo import gdal

from ...errors import InputError
from ...i18n import tr
from ..tables.text import parse_number, read_lines

DATA_TYPES = {1: "u1", 2: "i2", 3: "i4", 4: "f4", 5: "f8", 12: "u2", 13: "u4", 14: "i8", 15: "u8"}
_DATA_SUFFIXES = ("", ".bil", ".bsq", ".bip", ".img", ".dat", ".raw", ".bin", ".sli", ".pix")
_LAYOUT_KEYS = ("samples", "lines", "bands", "header offset", "data type", "byte order")
_PASSED_TO_GDAL = (
    "interleave",
    "file compression",
    "major frame offsets",
    "map info",
    "projection info",
    "coordinate system string",
    "geo points",
    "rpc info",
)


@dataclass(frozen=True)
class Header:
    """An ENVI header's fields, by lower-case key. A list keeps its braces."""

    path: Path
    fields: dict[str, str]

    @classmethod
    def read(cls, path: Path) -> Header | None:
        """Parse `path`; None if it is some other format's header."""
        lines = [line.strip() for line in read_lines(path)]
        lines = [line for line in lines if line and not line.startswith(";")]
        if not any(line.upper().startswith("ENVI") for line in lines[:5]):
            return None
        fields: dict[str, str] = {}
        remaining = iter(lines)
        for line in remaining:
            key, equals, value = line.partition("=")
            key, parts = " ".join(key.lower().replace("_", " ").split()), [value.strip()]
            if line.startswith("{") and fields and not fields[last := next(reversed(fields))]:
                key, parts = last, [line]
            elif not equals:
                continue
            while parts[0].startswith("{") and "}" not in parts[-1]:
                following = next(remaining, None)
                if following is None:
                    raise _bad_field(path, key)
                parts.append(following)
            fields[key] = " ".join(parts)
        return cls(path, fields)

    def texts(self, key: str) -> list[str]:
        """The items of a list; none if the key is absent."""
        return split_list(self.fields.get(key, ""))

    def numbers(self, key: str, count: int) -> np.ndarray | None:
        """A list of `count` numbers, or of one that stands for all; None if the key is absent."""
        try:
            values = parse_list(self.fields.get(key, ""))
        except ValueError:
            raise _bad_field(self.path, key) from None
        if not len(values):
            return None
        if len(values) not in (1, count):
            raise InputError(
                tr(
                    '{name} lists {found} values of "{key}" for {count} bands. Correct the header.'
                ).format(name=self.path.name, found=len(values), key=key, count=count)
            )
        return np.resize(values, count)

    def integer(self, key: str, default: int | None = None) -> int:
        """A whole number, which must be there unless it has a `default`."""
        text = self.fields.get(key, "" if default is None else str(default))
        if not re.fullmatch(r"\d{1,15}", text, re.ASCII):
            raise _bad_field(self.path, key)
        return int(text)

    @property
    def dtype(self) -> np.dtype:
        """The stored type, with its byte order."""
        if self.integer("data type") not in DATA_TYPES:
            raise _bad_field(self.path, "data type")
        order = ">" if self.integer("byte order", 0) else "<"
        return np.dtype(order + DATA_TYPES[self.integer("data type")])

    @property
    def is_plain(self) -> bool:
        """Whether the data file is one uncompressed array."""
        return not self.integer("file compression", 0) and "major frame offsets" not in self.fields

    def check_size(self, data: Path) -> None:
        """Refuse a data file that is cut short, which GDAL would fill with zeros."""
        values = self.integer("samples") * self.integer("lines") * self.integer("bands")
        expected = self.integer("header offset", 0) + values * self.dtype.itemsize
        if data.stat().st_size < expected and not self.integer("file compression", 0):
            raise InputError(
                tr(
                    "{name} is truncated: it has {found} bytes, and its header describes "
                    "{expected}. Copy the file again, or correct the header."
                ).format(name=data.name, found=data.stat().st_size, expected=expected)
            )

    def for_gdal(self) -> dict[str, str]:
        """The fields that say where the pixels are, in the file and on the ground."""
        if self.fields.get("interleave", "bsq").lower() not in ("bsq", "bil", "bip"):
            raise _bad_field(self.path, "interleave")
        keys = (*_LAYOUT_KEYS, *_PASSED_TO_GDAL)
        return {key: self.fields[key] for key in keys if key in self.fields}

    def suits_gdal(self) -> bool:
        """Whether GDAL finds those fields in the file as it is."""
        raw = self.path.read_bytes().decode("latin-1").replace("\r\n", "\n")
        tidy = all(re.search(rf"^{key} *= *\S", raw, re.MULTILINE) for key in self.for_gdal())
        return tidy and raw.startswith("ENVI") and self.path.suffix == ".hdr"


def split_list(text: str) -> list[str]:
    """The items of "{a, b}"."""
    inner = text.strip().lstrip("{").partition("}")[0].strip().rstrip(",")
    return [item.strip() for item in inner.split(",")] if inner else []


def parse_list(text: str) -> np.ndarray:
    """The numbers of "{1.5, 2}". Raises ValueError."""
    words = [word for item in split_list(text) for word in item.split()]
    return np.array([np.nan if "nan" in w.lower() else parse_number(w) for w in words])


def _bad_field(path: Path, key: str) -> InputError:
    return InputError(
        tr('In {name}, "{key}" is missing or cannot be understood. Correct the header.').format(
            name=path.name, key=key
        )
    )


def locate(path: Path) -> tuple[Path, Header | None]:
    """The data file and its ENVI header, if it has one, given either of the two."""
    if path.suffix.lower() == ".hdr":
        stem = path.with_suffix("")
        names = [stem.name + case for s in _DATA_SUFFIXES for case in (s, s.upper())]
        data = next((stem.with_name(n) for n in names if stem.with_name(n).is_file()), None)
        if data is None:
            raise InputError(
                tr(
                    "{name} is a header, and no data file lies beside it. Pick the data file."
                ).format(name=path.name)
            )
        return data, Header.read(path)
    if path.suffix.lower() in (".tif", ".tiff", ".vrt", ".jpg", ".png", ".nc", ".h5", ".gpkg"):
        return path, None
    for name in (path.name + ".hdr", path.name + ".HDR", path.stem + ".hdr", path.stem + ".HDR"):
        if path.with_name(name).is_file():
            return path, Header.read(path.with_name(name))
    return path, None


@contextmanager
def gdal_name(data: Path, header: Header) -> Iterator[str]:
    """A name under which GDAL opens `data`, with a tidied header if the real one would fail."""
    if header.suits_gdal():
        yield str(data)
        return
    # GDAL wants the two files side by side, so both are presented as sparse files in memory.
    stem = f"/vsimem/tirkit-{uuid.uuid4().hex}"
    text = "ENVI\n" + "".join(f"{key} = {value}\n" for key, value in header.for_gdal().items())
    files = {
        f"{stem}.txt": text,
        f"{stem}.hdr": _sparse_file(f"{stem}.txt", len(text.encode())),
        f"{stem}.dat": _sparse_file(str(data.resolve()), data.stat().st_size),
    }
    for name, content in files.items():
        gdal.FileFromMemBuffer(name, content.encode())
    try:
        yield f"/vsisparse/{stem}.dat"
    finally:
        for name in files:
            gdal.Unlink(name)


def _sparse_file(source: str, size: int) -> str:
    return (
        f"<VSISparseFile><Length>{size}</Length><SubfileRegion>"
        f'<Filename relative="0">{escape(source, quote=False)}</Filename>'
        "<DestinationOffset>0</DestinationOffset><SourceOffset>0</SourceOffset>"
        f"<RegionLength>{size}</RegionLength></SubfileRegion></VSISparseFile>"
    )
