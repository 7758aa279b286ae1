"""What a camera's JPEG or TIFF holds besides its pixels: EXIF, XMP and the maker's segments."""

from __future__ import annotations

import io
import math
import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from html import unescape
from pathlib import Path
from typing import BinaryIO

from ...errors import InputError
from ...i18n import tr
from ..gdal_scope import unreadable
from ..rasters.raster import Raster
from ..tables.table import column_key
from .exif import BYTE, Directory, Entry, GpsTag, Tag, read_directories

APP1, APP3, APP4 = 0xE1, 0xE3, 0xE4
MAX_FILE_BYTES = 128 * 2**20
_LARGEST_NUMBER = 400_000
_START_OF_FRAME, _START_OF_SCAN = (0xC0, 0xC1, 0xC2), 0xDA
_EXIF, _XMP = b"Exif\0\0", b"http://ns.adobe.com/xap/1.0/\0"
# Not an XML parser, because some cameras' XMP is not well-formed.
_PROPERTY = re.compile(r"""(?<=[\s<])([\w-]+:\w+)(?:\s*=\s*["']([^"'<]*)["']|>([^<]*)</\1>)""")


@dataclass(frozen=True, eq=False)
class Photo:
    """`xmp` holds simple properties by "prefix:Name"; `segments` a JPEG's, as (marker, data)."""

    path: Path
    columns: int
    rows: int
    tags: Directory
    gps: Directory
    xmp: dict[str, str]
    segments: list[tuple[int, bytes]] = field(default_factory=list)

    @property
    def is_jpeg(self) -> bool:
        """Otherwise it is a TIFF."""
        return bool(self.segments)

    def text(self, tag: Tag) -> str:
        """An EXIF text, or ""."""
        return self.tags[tag].text if tag in self.tags else ""

    def number(self, tag: Tag) -> float:
        """A positive EXIF number, or 0."""
        number = self.tags[tag].numbers[0] if tag in self.tags else 0.0
        return number if 0 < number < _LARGEST_NUMBER else 0.0

    def xmp_text(self, *names: str) -> str:
        """The first of these XMP properties that it has, under any prefix if none is given."""
        found = (v for n in names for key, v in self.xmp.items() if f":{key}".endswith(f":{n}"))
        return next(found, "")

    def xmp_number(self, *names: str) -> float | None:
        """The same as a number, which may be written as a fraction."""
        above, _, below = self.xmp_text(*names).partition("/")
        try:
            number = float(above) / float(below or 1)
        except (ValueError, ZeroDivisionError):
            return None
        return number if math.isfinite(number) else None


def read_photo(path: Path) -> Photo:
    """Read a JPEG's or a TIFF's tags."""
    try:
        if path.stat().st_size > MAX_FILE_BYTES:
            raise InputError(
                tr("{name} is over the limit of {limit} MB for a frame. Is it a mosaic?").format(
                    name=path.name, limit=MAX_FILE_BYTES // 2**20
                )
            )
        with open(path, "rb") as file:
            return _jpeg(path, file) if file.read(2) == b"\xff\xd8" else _tiff(path, file)
    except OSError as error:
        raise unreadable(path.name, error.strerror or str(error)) from error


def _jpeg(path: Path, file: BinaryIO) -> Photo:
    segments = []
    while (head := file.read(4))[:2] != bytes([0xFF, _START_OF_SCAN]):
        length = int.from_bytes(head[2:], "big") - 2
        if head[:2] == b"\xff\xff":  # padding
            file.seek(1 - len(head), 1)
        elif len(head) < 4 or head[0] != 0xFF or length < 0:
            raise unreadable(path.name, tr("the JPEG breaks off"))
        else:
            segments.append((head[1], file.read(length)))
    sizes = [data[1:5] for marker, data in segments if marker in _START_OF_FRAME]
    if not sizes:
        raise unreadable(path.name, tr("the JPEG breaks off"))
    exif, xmp = (
        next((data[len(start) :] for _, data in segments if data.startswith(start)), b"")
        for start in (_EXIF, _XMP)
    )
    rows, columns = divmod(int.from_bytes(sizes[0], "big"), 2**16)
    tags, gps = read_directories(io.BytesIO(exif))
    return Photo(
        path, columns, rows, tags, gps, _properties(xmp.decode(errors="replace")), segments
    )


def _tiff(path: Path, file: BinaryIO) -> Photo:
    tags, gps = read_directories(file)
    with Raster(path) as raster:
        grid, items = raster.grid, raster.dataset.GetMetadata()
    tags, gps = {**_from_gdal(items, Tag), **tags}, gps or _from_gdal(items, GpsTag)
    xmp = _properties(tags[Tag.XMP].text) if Tag.XMP in tags else {}
    return Photo(path, grid.columns, grid.rows, tags, gps, xmp)


def _properties(xmp: str) -> dict[str, str]:
    return {name: unescape(a or b).strip() for name, a, b in _PROPERTY.findall(xmp)}


def _from_gdal(items: Mapping[str, str], known: type[Tag] | type[GpsTag]) -> Directory:
    """The EXIF that GDAL keeps as its own metadata when it converts a photo."""
    by_key = {column_key(f"EXIF {name}"): tag for name, tag in known.__members__.items()}
    found: Directory = {}
    for key, value in items.items():
        if (tag := by_key.get(column_key(key))) is None:
            continue
        numbers = re.findall(r"\((\d{1,5}(?:\.\d*)?)\)", value)
        if numbers:
            found[tag] = Entry.of_fractions(*map(float, numbers))
        elif re.fullmatch(r"(0x0\d ?)+", value):
            found[tag] = Entry(BYTE, [int(item[-1]) for item in value.split()])
        elif "Time" in key or not value.isdecimal():
            found[tag] = Entry.of_text(value)
    return found
