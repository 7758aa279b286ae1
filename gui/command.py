"""A run as a qgis_process command line."""

from __future__ import annotations

import os
import re
import shlex
import shutil
import sys
from collections.abc import Mapping
from pathlib import Path

from qgis.core import QgsApplication


def program() -> str:
    """What starts qgis_process on this machine."""
    if os.name == "nt":  # the OSGeo4W Shell has a launcher for each package, such as qgis-ltr
        launcher = f"qgis_process-{Path(QgsApplication.prefixPath()).name}"
        batch_file = Path(os.environ.get("OSGEO4W_ROOT", ""), "bin", f"{launcher}.bat")
        return launcher if batch_file.is_file() else "qgis_process"
    if sys.platform == "darwin":  # it lies inside the app, and is not on the path
        folder = Path(QgsApplication.applicationDirPath())
        places = (folder / "bin" / "qgis_process", folder / "qgis_process")
        return shlex.quote(str(next(filter(Path.is_file, places), places[0])))
    # Debian 12's wrapper is broken; the program behind it works everywhere.
    return "qgis_process.bin" if shutil.which("qgis_process.bin") else "qgis_process"


def command_line(
    algorithm: str, parameters: Mapping[str, object], *, windows: bool = os.name == "nt"
) -> str:
    """One line for cmd.exe if `windows`, or else for a POSIX shell."""
    quote = _quote_for_cmd if windows else shlex.quote
    pairs = (quote(f"{name}={_text(value)}") for name, value in parameters.items())
    return " ".join([program(), "run", algorithm, "--", *pairs])


def _text(value: object) -> str:
    return f"{value:.12g}" if isinstance(value, float) else str(value)


def _quote_for_cmd(argument: str) -> str:
    if re.fullmatch(r"[A-Z_]+=[\d.-]+", argument):
        return argument
    # No inner quote survives both cmd and Qt. GDAL needs none in HDF5:"C:\\file"://name, and no
    # file's name has one. cmd would expand %NAME% even in quotes, so a % is escaped outside them.
    parts = re.split("(%)", argument.replace('"', ""))
    quoted = (re.sub(r"(\\*)$", r"\1\1", part, count=1) for part in parts)
    return "".join("^%" if part == "%" else f'"{part}"' for part in quoted if part)
