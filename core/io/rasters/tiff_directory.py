"""The table of entries with which TIFF, BigTIFF and EXIF describe an image."""

from __future__ import annotations

import struct
from typing import BinaryIO, NamedTuple

_MOST_ENTRIES = 256


class RawEntry(NamedTuple):
    """An entry at byte `place`. `data` is its value if that fits, and else where the value is."""

    place: int
    tag: int
    kind: int
    length: int
    data: bytes


class TiffFormat(NamedTuple):
    """The struct codes of a file's byte order and offsets, and where its first directory is."""

    order: str
    word: str
    first: int

    @classmethod
    def of(cls, file: BinaryIO) -> TiffFormat:
        """`first` is 0 if the file is no TIFF."""
        file.seek(0)
        header = file.read(16).ljust(16, b"\0")
        order = ">" if header.startswith(b"MM") else "<"
        version, classic, big = struct.unpack(f"{order}HIQ", header[2:])
        return cls(order, "Q", big) if version == 43 else cls(order, "I", classic * (version == 42))

    @property
    def is_big(self) -> bool:
        """Whether it is a BigTIFF."""
        return self.word == "Q"

    def entries(self, file: BinaryIO, start: int) -> list[RawEntry]:
        """Those of the directory at byte `start`, as far as the file holds them."""
        if start < 8:
            return []
        counter = struct.Struct(self.order + ("Q" if self.is_big else "H"))
        entry = struct.Struct(f"{self.order}HH{self.word}{8 if self.is_big else 4}s")
        file.seek(start)
        (count,) = counter.unpack(file.read(counter.size).ljust(counter.size, b"\0"))
        table = file.read(entry.size * min(count, _MOST_ENTRIES))
        return [
            RawEntry(start + counter.size + at, *entry.unpack_from(table, at))
            for at in range(0, len(table) - entry.size + 1, entry.size)
        ]
