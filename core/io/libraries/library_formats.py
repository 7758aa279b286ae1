"""The formats of spectral libraries: ECOSTRESS and ASTER text, USGS splib07, ENVI and CSV."""

from __future__ import annotations

import re
from pathlib import Path

import numpy as np

from ...errors import InputError
from ...feedback import Feedback
from ...i18n import tr
from ...materials.library import Spectrum
from ..rasters import envi
from ..tables.band_table import WAVELENGTH_TITLES, WIDTH_TITLES
from ..tables.table import column_key, parse_table
from ..tables.text import is_number, read_lines
from .library_values import Content, StoredSpectra

MAX_VALUES = 20_000_000  # in one ENVI library

_HEADER_LINES = 100
_USGS_TITLE = re.compile(r"\s*\S+\s+Record=\d+:\s*(.*)", re.I)
_USGS_AXES = ("wavelengths", "wavenumber", "bandpass", "resolution", "errorbars")
_USGS_MEASUREMENT = re.compile(r"(.*?)\s+\S+\s+(AREF|RREF|RTGC|TRAN)\s*")
_USGS_FOLDERS_UP = 3
_NOT_SPECTRA = set(map(column_key, (*WAVELENGTH_TITLES, *WIDTH_TITLES, "band", "index")))
# Only at the end of a title: a "reflectance panel" is a material.
_QUANTITY = re.compile(r"(emissivity|reflectance|transmittance)[\W_]*(percent\W*)?$", re.I)


class LibraryReader:
    """Reads files by their content. It remembers the wavelength files that USGS spectra share."""

    def __init__(self, content: Content, feedback: Feedback) -> None:
        self._content, self._feedback = content, feedback
        self._usgs_axes: dict[Path, list[np.ndarray]] = {}

    def read(self, path: Path) -> list[Spectrum]:
        """The spectra in one file; none if it only describes others."""
        stored = self._stored(path)
        return stored.as_emissivity(self._content, self._feedback) if stored else []

    def _stored(self, path: Path) -> StoredSpectra | None:
        if path.suffix.lower() not in (".txt", ".csv"):
            data, header = envi.locate(path)
            if header is not None or path.suffix.lower() == ".sli":
                return _envi(data, header)
        lines = read_lines(path)
        opening = next((index for index, line in enumerate(lines) if line.strip()), 0)
        if title := _USGS_TITLE.match(lines[opening]):
            is_axis = title[1].lower().startswith(_USGS_AXES)
            return None if is_axis else self._usgs(path, title[1], _usgs_column(path, lines))
        return _ecostress(path, lines) or _csv(path, lines)

    def _usgs(self, path: Path, title: str, values: np.ndarray) -> StoredSpectra:
        """One column of reflectance, whose wavelengths are in a file of the same length."""
        parts = _USGS_MEASUREMENT.fullmatch(title)
        name, code = parts.groups() if parts else (title, "")
        label = "transmission" if code == "TRAN" else "reflectance"
        for folder in list(path.absolute().parents)[:_USGS_FOLDERS_UP]:
            for axis in self._wavelengths_in(folder):
                if len(axis) == len(values):
                    return StoredSpectra(
                        path.name, [name], axis, "", values[None], [label], "", code != "AREF"
                    )
        raise InputError(
            tr(
                "{name} has {count} values, and no USGS wavelength file of that length lies in "
                "its folder or the one above. Copy that file there."
            ).format(name=path.name, count=len(values))
        )

    def _wavelengths_in(self, folder: Path) -> list[np.ndarray]:
        if folder not in self._usgs_axes:
            files = sorted(folder.glob("*_[Ww]avelengths_*.txt"))
            self._usgs_axes[folder] = [_usgs_column(file, read_lines(file)) for file in files]
        return self._usgs_axes[folder]


def _usgs_column(path: Path, lines: list[str]) -> np.ndarray:
    start = 1 + next((index for index, line in enumerate(lines) if line.strip()), 0)
    return parse_table(path.name, lines[start:], (), start + 1).numbers(0)


def _ecostress(path: Path, lines: list[str]) -> StoredSpectra | None:
    """Lines of "Key: value", then two columns. The older ASTER files wrap their long values."""
    fields: dict[str, str] = {}
    start = 0
    for number, line in enumerate(lines[:_HEADER_LINES], 1):
        key, colon, value = line.partition(":")
        if colon:
            fields.setdefault(column_key(key), value.strip(' \t",;'))
        elif "yunits" in fields and is_number(re.split(r"[\s;,]", line.strip())[0]):
            break
        start = number
    if "yunits" not in fields:
        return None
    table = parse_table(path.name, lines[start:], (), start + 1)
    measurement = fields.get("measurement", "").lower()
    size = fields.get("particlesize", "").lower().replace("none", "")
    return StoredSpectra(
        path.name,
        [fields.get("name") or path.stem],
        table.numbers(0),
        fields.get("xunits", ""),
        table.numbers(1, allow_empty=True)[None],
        [fields["yunits"] + " transmission" * measurement.startswith("transmi")],
        f"{size} {fields.get('sampleno', '')}".strip(),
        shape_only=bool(re.search("bi-?(directional|conical)(?!.*hemispherical)", measurement)),
    )


def _csv(path: Path, lines: list[str]) -> StoredSpectra:
    """A column of wavelengths, then a column for each material."""
    table = parse_table(path.name, lines, WAVELENGTH_TITLES)
    axis = table.find(*WAVELENGTH_TITLES) if table.titles else None
    if axis is None:
        axis = table.require(*WAVELENGTH_TITLES) if table.titles or table.width != 2 else 0
    titles = table.titles or ["", ""]
    columns = [
        column
        for column, title in enumerate(titles)
        if column != axis and column_key(title) not in _NOT_SPECTRA and (title or column > axis)
    ]
    if not columns:
        raise InputError(
            tr("{name} has no spectra. Add a column for each after the wavelengths.").format(
                name=path.name
            )
        )
    if len(columns) * len(table.rows) > MAX_VALUES:
        raise _too_many_values(path)
    names, labels, faults = [], [], {}
    values = np.full((len(columns), len(table.rows)), np.nan)
    for index, column in enumerate(columns):
        quantity = _QUANTITY.search(titles[column])
        labels.append(quantity[0] if quantity else "")
        names.append(path.stem if titles[column] == labels[-1] else titles[column])
        try:
            values[index] = table.numbers(column, allow_empty=True)
        except InputError as error:
            faults[index] = str(error)
    wavelength = table.numbers(axis)
    return StoredSpectra(path.name, names, wavelength, titles[axis], values, labels, faults=faults)


def _envi(data: Path, header: envi.Header | None) -> StoredSpectra:
    """A spectrum a line, and a wavelength a sample."""
    if header is None or header.integer("bands", 1) != 1 or "wavelength" not in header.fields:
        raise InputError(
            tr(
                "{name} is not an ENVI spectral library with wavelengths in a header (.hdr) "
                "beside it. Check both files."
            ).format(name=data.name)
        )
    count, samples = header.integer("lines"), header.integer("samples")
    if count * samples > MAX_VALUES:
        raise _too_many_values(data)
    header.check_size(data)
    offset = header.integer("header offset", 0)
    stored = np.fromfile(data, header.dtype, count * samples, offset=offset).reshape(count, samples)

    def listed(key: str, default: float) -> np.ndarray:
        found = header.numbers(key, samples)
        return np.full(samples, default) if found is None else found

    is_fill = stored.astype(np.float32) == listed("data ignore value", np.nan).astype(np.float32)
    values = np.where(is_fill | (listed("bbl", 1) == 0), np.nan, stored)
    scale = listed("reflectance scale factor", 1)
    names = header.texts("spectra names") or [f"{data.stem} {n + 1}" for n in range(count)]
    if len(names) != count:
        raise InputError(
            tr("{name} lists {found} names for {count} spectra. Correct the header.").format(
                name=header.path.name, found=len(names), count=count
            )
        )
    return StoredSpectra(
        data.name,
        names,
        listed("wavelength", np.nan),
        header.fields.get("wavelength units", ""),
        values / np.where(scale > 0, scale, 1),
        [header.fields.get("z plot titles", "")] * count,
    )


def _too_many_values(path: Path) -> InputError:
    return InputError(
        tr("{name} is over the limit of {limit} values. Split the library.").format(
            name=path.name, limit=MAX_VALUES
        )
    )
