"""What a camera's JPEG or TIFF holds besides its pixels: EXIF, XMP and the maker's segments."""

from __future__ import annotations

import io
import math
import re
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field
from datetime import datetime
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
JPEG_START = b"\xff\xd8"
MAX_FILE_BYTES = 128 * 2**20
_LARGEST_NUMBER = 400_000
_START_OF_FRAME, _START_OF_SCAN = (0xC0, 0xC1, 0xC2), 0xDA
_EXIF, _XMP = b"Exif\0\0", b"http://ns.adobe.com/xap/1.0/\0"
# Not an XML parser, because some cameras' XMP is not well-formed.
_PROPERTY = re.compile(r"""(?<=[\s<])([\w-]+:\w+)(?:\s*=\s*["']([^"'<]*)["']|>([^<]*)</\1>)""")
_LIST = re.compile(r"<([\w-]+:\w+)>\s*<rdf:(?:Seq|Bag)>\s*<rdf:li>([^<]*)<")
_THERMAL_BAND = re.compile(r"[lm]wir|therm|\btir\b", re.IGNORECASE)
_OTHER_BAND = re.compile(r"nir|near|swir|\bred|edge|green|blue|coastal|pan|rgb|uv", re.IGNORECASE)
_REFLECTED_LIGHT = (200, 3000)  # nm


@dataclass(frozen=True, eq=False)
class Photo:
    """`xmp` holds properties by "prefix:Name", and of a list the first item.

    `segments` are a JPEG's, as (marker, data). `is_result` marks a file that TIRkit wrote.
    """

    path: Path
    columns: int
    rows: int
    tags: Directory
    gps: Directory
    xmp: dict[str, str]
    segments: list[tuple[int, bytes]] = field(default_factory=list)
    is_result: bool = False
    is_georeferenced: bool = False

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

    @property
    def other_band(self) -> str:
        """The band that the tags name, if it is not thermal; else ""."""
        name, centre = self.xmp_text("BandName"), self.xmp_number("CentralWavelength") or 0
        if _THERMAL_BAND.search(name):
            return ""
        if _REFLECTED_LIGHT[0] < centre < _REFLECTED_LIGHT[1]:
            return name or f"{centre:g} nm"
        return name if _OTHER_BAND.search(name) else ""


def time_tags(time: datetime | None) -> Directory:
    """The EXIF tags that state `time`."""
    if time is None:
        return {}
    zone = time.strftime("%z")
    texts = {
        Tag.DATE_TIME_ORIGINAL: time.strftime("%Y:%m:%d %H:%M:%S"),
        Tag.SUB_SEC_TIME_ORIGINAL: f"{time.microsecond // 1000:03}",
        Tag.OFFSET_TIME_ORIGINAL: zone and f"{zone[:3]}:{zone[3:5]}",
    }
    return {tag: Entry.of_text(text) for tag, text in texts.items() if text}


def described_photo(
    path: Path,
    shape: tuple[int, ...],
    camera: tuple[str, str] = ("", ""),
    time: datetime | None = None,
    place: tuple[float, float, float] | None = None,
) -> Photo:
    """The tags of a frame whose format has no EXIF.

    `camera` is make and model, and `place` is longitude, latitude (°) and altitude (m).
    """
    names = zip((Tag.MAKE, Tag.MODEL), camera)
    tags: Directory = {tag: Entry.of_text(text) for tag, text in names if text}
    gps: Directory = {}
    if place and abs(place[0]) <= 180 and abs(place[1]) <= 90:
        for tag, angle, sides in (
            (GpsTag.GPS_LONGITUDE, place[0], "EW"),
            (GpsTag.GPS_LATITUDE, place[1], "NS"),
        ):
            minutes, seconds = divmod(abs(angle) * 3600, 60)
            gps[tag] = Entry.of_fractions(*divmod(minutes, 60), seconds)
            gps[GpsTag(tag - 1)] = Entry.of_text(sides[angle < 0])
        if abs(place[2]) < _LARGEST_NUMBER:
            gps[GpsTag.GPS_ALTITUDE] = Entry.of_fractions(abs(place[2]))
            gps[GpsTag.GPS_ALTITUDE_REF] = Entry(BYTE, [int(place[2] < 0)])
    return Photo(path, shape[1], shape[0], {**tags, **time_tags(time)}, gps, {})


@contextmanager
def opened(path: Path) -> Iterator[BinaryIO]:
    """The file's bytes. A failure to read them is an `InputError`."""
    try:
        with open(path, "rb") as file:
            yield file
    except OSError as error:
        raise unreadable(path.name, error.strerror or str(error)) from error


def too_large(name: str) -> InputError:
    """The error for a frame of more than `MAX_FILE_BYTES`."""
    return InputError(
        tr("{name} is over the limit of {limit} MB for a frame. Is it a mosaic?").format(
            name=name, limit=MAX_FILE_BYTES // 2**20
        )
    )


def read_photo(path: Path) -> Photo:
    """Read a JPEG's or a TIFF's tags."""
    with opened(path) as file:
        if path.stat().st_size > MAX_FILE_BYTES:
            raise too_large(path.name)
        if file.read(2) == JPEG_START:
            return _jpeg(path, file)
        with Raster(path) as raster:
            return tiff_photo(path, file, raster)


def tiff_photo(path: Path, file: BinaryIO, raster: Raster, start: int = 0) -> Photo:
    """The tags of `raster`, which is the page at byte `start` of `file`, or else the first."""
    tags, gps = read_directories(file, start)
    items = raster.dataset.GetMetadata()
    tags, gps = {**_from_gdal(items, Tag), **tags}, gps or _from_gdal(items, GpsTag)
    xmp = xmp_properties(tags[Tag.XMP].text) if Tag.XMP in tags else {}
    grid, is_result = raster.grid, "TIRKIT_VERSION" in items
    return Photo(path, grid.columns, grid.rows, tags, gps, xmp, [], is_result, bool(grid.crs))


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
        path, columns, rows, tags, gps, xmp_properties(xmp.decode(errors="replace")), segments
    )


def xmp_properties(xmp: str) -> dict[str, str]:
    """The simple properties of an XMP packet, and the first item of each list."""
    found = [*_LIST.findall(xmp), *((name, a or b) for name, a, b in _PROPERTY.findall(xmp))]
    return {name: unescape(value).strip() for name, value in found}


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
