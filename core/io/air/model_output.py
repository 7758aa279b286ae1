"""Opens another radiative-transfer model's output, whose format is told from its content."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path

import numpy as np

from ...atmosphere.imported import ModelRun
from ...errors import InputError
from ...i18n import tr
from ...radiometry.planck import blackbody_radiance
from ..rasters.spectral import THERMAL_RANGE
from ..tables.table import Table, parse_table
from ..tables.text import AnyPath, is_number, read_lines
from . import libradtran, modtran

_WARMEST_AIR = 350.0  # K


def read_model_output(
    path: AnyPath, second: AnyPath | None = None, height: float | None = None
) -> ModelRun:
    """A MODTRAN tape7 or .chn; or libRadtran's output with its `second` run, at `height` (m)."""
    name, lines = Path(path).name, read_lines(path)
    if modtran.is_tape7(lines) or modtran.is_channel_file(lines):
        if second is not None or height is not None:
            raise InputError(
                tr(
                    "{name} is from MODTRAN. SECOND_FILE and HEIGHT are only for libRadtran: "
                    "leave them empty. A run that looks at the sky goes in SKY_FILE."
                ).format(name=name)
            )
        read = modtran.read_tape7 if modtran.is_tape7(lines) else modtran.read_channels
        return _checked(read(name, lines))
    first = _columns_of_numbers(name, lines)
    other = None if second is None else _columns_of_numbers(Path(second).name, read_lines(second))
    return _checked(libradtran.read_libradtran(first, other, height))


def _columns_of_numbers(name: str, lines: Sequence[str]) -> Table:
    opening = (line.replace(";", " ").split() for line in lines[:20])
    if not any(len(row) >= libradtran.COLUMNS and all(map(is_number, row)) for row in opening):
        raise _unknown(name)
    table = parse_table(name, lines)
    if len({len(row.cells) for row in table.rows[:20]}) > 1 or not is_number(
        table.rows[0].cells[0]
    ):
        raise _unknown(name)
    return table


def _unknown(name: str) -> InputError:
    return InputError(
        tr(
            "{name} is not a MODTRAN tape7 or .chn file, nor libRadtran output with the columns "
            "of “{layout}”. Give the model's output, not its input."
        ).format(name=name, layout=libradtran.LAYOUT)
    )


def _checked(run: ModelRun) -> ModelRun:
    spectra = run.spectra
    thermal = (spectra.wavelength > THERMAL_RANGE[0]) & (spectra.wavelength < THERMAL_RANGE[1])
    limit = blackbody_radiance(spectra.wavelength[thermal], _WARMEST_AIR)
    radiances = [r[thermal] for r in (spectra.path_radiance, spectra.sky) if r is not None]
    is_possible = all(np.all((r > -0.01) & (r < limit)) for r in radiances)
    if not is_possible or np.abs(spectra.transmittance - 0.5).max() > 0.501:
        raise InputError(
            tr("{name} has values that no air can have. Give the model's unedited output.").format(
                name=run.name
            )
        )
    return run
