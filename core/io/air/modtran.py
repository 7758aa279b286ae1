"""MODTRAN's tape7 and channel (.chn) output; docs/methods/in-scene.md says what each must hold."""

from __future__ import annotations

import re
from collections.abc import Sequence

import numpy as np

from ...atmosphere.imported import ModelRun, reflected_sky
from ...atmosphere.spectra import Spectra
from ...errors import InputError
from ...i18n import tr
from ...radiometry.bands import FWHM_PER_SIGMA, Bands
from ..tables.table import Table, parse_table
from ..units import wavelength_unit

_HEADER_LINES = 200
_PATH_TITLES = ("PTH_THRML", "THRML_EM")  # up to MODTRAN 5, and from 6
_PER_SQUARE_CENTIMETRE = 1e4
_AREA_PER_FWHM = np.sqrt(2 * np.pi) / FWHM_PER_SIGMA  # of a Gaussian
_CARD_3, _CARD_4 = 5, 2  # lines above a tape7's column titles: the geometry, the spectral range
_TITLES = re.compile(r"\s*(FREQ|WAVLEN)")
_RULER = re.compile(r"\s*-{3,}( +-{3,}){8,}\s*")
# Older versions write "TOT TRANS" for TOT_TRANS.
_TAPE7_TITLE = re.compile(r"(?:(?:TOT|PTH|THRML|SURF|SOL|SING|GRND|DRCT|TOTAL|REF) (?=\S))?\S+")


def is_tape7(lines: Sequence[str]) -> bool:
    """Whether the text has a tape7's column titles."""
    return any(_TITLES.match(line) for line in lines[:_HEADER_LINES])


def is_channel_file(lines: Sequence[str]) -> bool:
    """Whether the text has a .chn file's ruled header."""
    return any(map(_RULER.fullmatch, lines[:20])) and "CHAN" in "".join(lines[:20]).upper()


def tape7_table(name: str, lines: Sequence[str]) -> Table:
    """The spectral columns of a run in any mode, under MODTRAN's own titles."""
    starts = [index for index, line in enumerate(lines) if _TITLES.match(line)]
    if len(starts) > 1:
        raise _refusal(name, tr("It holds several runs. Save each in a file of its own."))
    start = starts[0]
    if "WAVLEN" in lines[start]:
        raise _refusal(name, tr("It is a scanned file (.7sc). Give the tape7 (.tp7) instead."))
    end = next((i for i in range(start, len(lines)) if "-9999." in lines[i]), None)
    if end is None:
        raise _refusal(name, tr("It is cut short: the closing -9999. is missing. Copy it again."))
    titles = list(_TAPE7_TITLE.finditer(lines[start]))
    ends = np.array([title.end() for title in titles])
    body = ["" if "CM-1" in line else _aligned(line, ends) for line in lines[start + 1 : end]]
    header = "\t".join(title[0] for title in titles)
    return parse_table(name, [header, *body], [titles[0][0]], start + 1)


def _aligned(line: str, ends: np.ndarray) -> str:
    """The cells with tabs between. Columns that a run's mode does not compute are left blank."""
    cells = _cells(line)
    if len(cells) < len(ends):
        places = (int(np.abs(ends - word.end()).argmin()) for word in re.finditer(r"\S+", line))
        placed = dict(zip(places, cells))
        cells = [placed.get(column, "") for column in range(len(ends))]
    return "\t".join(cells)


def _cells(line: str) -> list[str]:
    """Fortran drops the E from an exponent of three digits."""
    return re.sub(r"(?<=\d)(?=-\d{3}(\s|$))", "E", line).split()


def read_tape7(name: str, lines: Sequence[str]) -> ModelRun:
    """A run in a radiance mode. Its radiances are W/(cm² sr cm⁻¹)."""
    table = tape7_table(name, lines)
    if table.find(*_PATH_TITLES) is None:
        raise _refusal(
            name,
            tr(
                "It has transmittance but no path radiance (PTH_THRML). Run MODTRAN in a "
                "radiance mode (IEMSCT 1 or 2)."
            ),
        )
    wavenumber = table.numbers(0)[::-1]
    if len(wavenumber) < 2 or wavenumber[-1] <= 0 or np.any(np.diff(wavenumber) >= 0):
        raise _refusal(name, tr("Its spectrum is out of order or too short. Copy it again."))

    def term(title: str) -> np.ndarray:
        if table.find(title) is None:
            return np.zeros(len(wavenumber))
        values = np.nan_to_num(table.numbers(title, allow_empty=title not in _PATH_TITLES))[::-1]
        return values * _PER_SQUARE_CENTIMETRE * wavenumber**2 / 1e4

    transmittance = table.numbers(1)[::-1]
    path = term("PTH_THRML")  # it includes THRML_SCT; scattered sunlight is negligible here
    if table.find("PTH_THRML") is None:
        path, scattered = term("THRML_EM"), term("THRML_SCT")
        # The file's own total shows whether the scattered part is already in the emitted one.
        others = ("SURF_EMIS", "GRND_RFLT", "MULT_SCAT", "SING_SCAT", "SOL_SCAT")
        is_thermal = wavenumber < 1450
        missing = (term("TOTAL_RAD") - path - sum(map(term, others)))[is_thermal].sum()
        if table.find("TOTAL_RAD") is None or missing > scattered[is_thermal].sum() / 2:
            path = path + scattered
    reflected, sky = term("GRND_RFLT"), None
    if table.find("DIR_EM") is not None and _has_diffuse_light(reflected, term("DRCT_RFLT")):
        sky = reflected_sky(reflected, transmittance, table.numbers("DIR_EM")[::-1], path)
    start = next(index for index, line in enumerate(lines) if _TITLES.match(line))
    cards = [line for line in lines[:start] if line.strip()]
    slit = _card(cards, _CARD_4)[3:4]
    resolution = np.maximum(-np.gradient(wavenumber), max(slit, default=0)) * 1e4 / wavenumber**2
    sees_ground = (reflected + term("SURF_EMIS")).any()
    return ModelRun(
        name,
        Spectra(1e4 / wavenumber, transmittance, path, sky),
        resolution,
        zenith_angle=None if sees_ground else _upward_angle(name, cards),
    )


def _card(cards: Sequence[str], from_end: int) -> list[float]:
    return (
        [float(n) for n in re.findall(r"-?\d+\.\d+", cards[-from_end])] if cards[from_end:] else []
    )


def _upward_angle(name: str, cards: Sequence[str]) -> float | None:
    """The zenith angle (°) of a view of the sky; None for a level or downward one."""
    geometry = _card(cards, _CARD_3)
    mode = re.search(r"^\s*[A-Za-z][A-Za-z ]*\d+ +(\d) +\d", "\n".join(cards), re.MULTILINE)
    if len(geometry) < 3 or mode is None:
        raise _refusal(
            name, tr("Its header does not say which way the run looks. Give the unedited file.")
        )
    is_level = mode[1] == "1"  # ITYPE; the angle then means nothing
    return None if is_level or geometry[2] >= 90 else geometry[2]


def _has_diffuse_light(reflected: np.ndarray, direct: np.ndarray) -> bool:
    """Without multiple scattering, the ground reflects the sun alone."""
    return bool(np.median(reflected - 2 * direct) > 0)


def read_channels(name: str, lines: Sequence[str]) -> ModelRun:
    """A .chn file of a radiance run. Its terms are W/(cm² sr) over each channel."""
    table = _channel_table(name, lines)

    def column(*words: str) -> np.ndarray | None:
        found = (i for i, title in enumerate(table.titles) if all(word in title for word in words))
        index = next(found, None)
        return None if index is None else table.numbers(index)

    transmittance, emitted = column("SENSOR PATH TRANSM"), column("THERMAL EMISSION")
    nanometres = column("WIDTH", "(NM)")
    if emitted is None or transmittance is None or nanometres is None:
        raise _refusal(
            name,
            tr(
                "It lacks the path's transmittance or thermal emission. Give the .chn of a "
                "MODTRAN 6 radiance run in nm, or the tape7."
            ),
        )
    stated, widths = table.numbers(0), nanometres / 1e3
    if min(stated.min(), widths.min()) <= 0 or len(np.unique(stated)) < max(len(stated), 2):
        raise _refusal(name, tr("It must list two or more channels, for one line of sight."))
    centres = wavelength_unit(table.titles[0], stated).centres(stated)

    def term(*words: str) -> np.ndarray:
        values = column(*words)
        return 0 * widths if values is None else values * _PER_SQUARE_CENTIMETRE / widths

    path = term("THERMAL EMISSION") + term("THERMAL SCATTER")
    reflected, emissivity, sky = term("TOTAL", "REFLECT"), column("EMISSIVITY"), None
    if emissivity is not None and _has_diffuse_light(reflected, term("DIRECT", "GRND REFLECT")):
        sky = reflected_sky(reflected, transmittance, emissivity, path)
    if not (reflected + term("GROUND EMISSION")).any():
        raise _refusal(
            name,
            tr(
                "It shows no ground, and a .chn does not say which way the run looks. Give the "
                "tape7, or run again with a reflecting ground."
            ),
        )
    order = np.argsort(centres)
    channels = Bands(centres, widths / _AREA_PER_FWHM).select(order)
    terms = transmittance[order], path[order], None if sky is None else sky[order]
    return ModelRun(name, Spectra(channels.centres, *terms), channels.widths, channels)


def _channel_table(name: str, lines: Sequence[str]) -> Table:
    """The ruled columns. Each title is the words that stand over its dashes, top to bottom."""
    ruler = next(index for index, line in enumerate(lines) if _RULER.fullmatch(line))
    words = [word for line in lines[:ruler] if line.strip() for word in re.finditer(r"\S+", line)]
    titles = [
        " ".join(w[0].upper() for w in words if w.start() < span.end() and w.end() > span.start())
        for span in re.finditer("-+", lines[ruler])
    ]
    body = ["\t".join(_cells(line)[: len(titles)]) for line in lines[ruler + 1 :]]
    return parse_table(name, ["\t".join(titles), *body], titles, ruler + 1)


def _refusal(name: str, reason: str) -> InputError:
    return InputError(
        tr("{name} cannot give an atmosphere table.").format(name=name) + " " + reason
    )
