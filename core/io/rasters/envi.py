"""ENVI headers, read more forgivingly and more fully than GDAL reads them."""

from __future__ import annotations

import glob
import re
import uuid
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, replace
from html import escape
from pathlib import Path
from typing import Any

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
_OTHER_KEYS = ("minor frame offsets", "data gain values", "data offset values", "data ignore value")
_KNOWN_KEYS = {
    key.replace(" ", ""): key
    for key in (
        *_LAYOUT_KEYS,
        *_PASSED_TO_GDAL,
        *_OTHER_KEYS,
        "reflectance scale factor",
        "wavelength units",
    )
}
_SIDECARS = (".hdr", ".qml", ".xml", ".ovr", ".sta", ".enp", ".prj", ".txt", ".csv", ".png", ".jpg")
_TIFFS = (".tif", ".tiff")
LONGEST_LINE = 9000  # GDAL stops reading a header at a line of 10,000 characters


@dataclass(frozen=True)
class Header:
    """An ENVI header's fields, by lower-case key. A list keeps its braces."""

    path: Path
    fields: dict[str, str]

    @classmethod
    def read(cls, path: Path) -> Header | None:
        """Parse `path`; None if it is some other format's header."""
        lines = [line.replace("\xa0", " ").strip() for line in read_lines(path)]
        lines = [line for line in lines if line and not line.startswith(";")]
        if not any(line.upper().startswith("ENVI") for line in lines[:5]):
            return None
        fields: dict[str, str] = {}
        remaining = iter(lines)
        for line in remaining:
            key, equals, value = line.partition("=")
            key, parts = _key(key), [value.strip()]
            if parts[0].startswith("[") and key != "description":
                parts[0] = "{" + parts[0][1:]
                while "]" not in parts[-1]:
                    parts.append(next(remaining, "]"))
                parts[-1] = "}".join(parts[-1].rsplit("]", 1))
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
        is_packed = self.integer("file compression", 0) or self.is_of_tiff
        return not is_packed and not self._has_offsets("major")

    @property
    def is_of_tiff(self) -> bool:
        """Whether it only labels a TIFF, which says itself where its pixels are."""
        return self.fields.get("file type", "").lower() == "tiff"

    def describes(self, dataset: Any) -> bool:
        """Whether it has the size of a GDAL dataset."""
        size = dataset.RasterXSize, dataset.RasterYSize, dataset.RasterCount
        return tuple(self.integer(key, 0) for key in ("samples", "lines", "bands")) == size

    def _has_offsets(self, kind: str) -> bool:
        return bool(re.search("[1-9]", self.fields.get(f"{kind} frame offsets", "")))

    def check_size(self, data: Path) -> None:
        """Refuse a data file that is cut short, which GDAL would fill with zeros."""
        is_bsq = self.fields.get("interleave", "bsq").lower() == "bsq"
        if self._has_offsets("minor") or (is_bsq and self._has_offsets("major")):
            raise InputError(
                tr(
                    "{name} has frame offsets: bytes between its lines or bands, which cannot be "
                    "read. Save it again without them, in ENVI or the instrument's software."
                ).format(name=data.name)
            )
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
        tidy = all(re.search(rf"^{key} *= *[^\s[]", raw, re.MULTILINE) for key in self.for_gdal())
        tidy &= max(map(len, raw.split("\n"))) <= LONGEST_LINE and "\xa0" not in raw
        return tidy and raw.startswith("ENVI") and self.path.suffix == ".hdr"


def _key(text: str) -> str:
    """A key in lower case, with the spaces that a known one should have."""
    words = text.lower().replace("_", " ").split()
    return _KNOWN_KEYS.get("".join(words), " ".join(words))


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
        data = _data_beside(path)
        if data is None:
            raise InputError(
                tr(
                    "{name} is a header, and no data file lies beside it. Pick the data file."
                ).format(name=path.name)
            )
        return locate(data) if data.suffix.lower() in _TIFFS else (data, Header.read(path))
    if path.suffix.lower() in (".vrt", ".jpg", ".png", ".nc", ".h5", ".gpkg"):
        return path, None
    for name in (path.name + ".hdr", path.name + ".HDR", path.stem + ".hdr", path.stem + ".HDR"):
        if path.with_name(name).is_file():
            header = Header.read(path.with_name(name))
            if header is None or path.suffix.lower() not in _TIFFS:
                return path, header
            if header.is_of_tiff or _data_beside(header.path) == path:
                return path, replace(header, fields={**header.fields, "file type": "TIFF"})
    return path, None


def _data_beside(header: Path) -> Path | None:
    """The file of the header's name with a usual ending, or else the only one with any other."""
    stem = header.with_suffix("")
    names = [stem.name + case for s in _DATA_SUFFIXES for case in (s, s.upper())]
    usual = [stem.with_name(name) for name in names if stem.with_name(name).is_file()]
    others = [
        path
        for path in header.parent.glob(f"{glob.escape(stem.name)}.*")
        if path.stem == stem.name and path.suffix.lower() not in _SIDECARS
    ]
    others = [path for path in others if path.suffix.lower() not in _TIFFS] or others
    return next(iter(usual or others * (len(others) == 1)), None)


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
