"""The optional package that decodes DJI's radiometric JPEG: where it is, and how it gets there.

Only its subpackage `tsdk`, a port of DJI's Thermal SDK, is loaded. That runs on Python 3.9 with
NumPy alone, while the rest of the package needs a newer Python and Pillow than QGIS may have.
"""

from __future__ import annotations

import hashlib
import importlib.util
import io
import os
import shutil
import sys
import tempfile
import threading
import zipfile
import zlib
from pathlib import Path
from typing import Any

from ...errors import InputError, MissingPackageError
from ...i18n import tr
from ..gdal_scope import unwritable

NAME, VERSION, LICENCE = "dji-thermal-cli", "1.4.0", "AGPL-3.0"
WHEEL_URL = (
    "https://files.pythonhosted.org/packages/23/0f/"
    "05ccad6cda10d98d6fad7d4dc5fbf0217d1b16abc8892406b3df5a1634ca/"
    "dji_thermal_cli-1.4.0-py3-none-any.whl"
)
# The published checksum, which the plugin repository's scan would take for a key.
# pragma: allowlist nextline secret
WHEEL_SHA256 = "4a598b978d17ad452c88c5103b9ab0ae304c09b97ae16bbeb22ea7690f456d83"

_MODULE = "dji_thermal_cli"
_loading = threading.Lock()
_folder: Path | None = None


def use_profile(profile: Path) -> None:
    """Keep the package in this QGIS user profile, where an update of the plugin leaves it alone."""
    global _folder
    _folder = profile / "tirkit" / f"{NAME}-{VERSION}"


def decoder() -> Any:
    """The module `tsdk`: from the profile, or else from wherever Python finds the package."""
    elsewhere = importlib.util.find_spec(_MODULE)
    places = [_folder / _MODULE] if _folder else []
    places += map(Path, (elsewhere and elsewhere.submodule_search_locations) or ())
    with _loading:
        for place in places:
            if module := _loaded(place / "tsdk" / "__init__.py"):
                return module
    raise MissingPackageError(
        tr(
            "DJI's radiometric JPEG needs the free package {name} ({licence}). In QGIS, choose the "
            "frames in the TIRkit panel and press its install button. Or run this, on Windows in "
            "the OSGeo4W Shell: {command}"
        ).format(name=NAME, licence=LICENCE, command=pip_command())
    )


def is_available() -> bool:
    """Whether `decoder` succeeds."""
    try:
        return bool(decoder())
    except MissingPackageError:
        return False


def pip_command() -> str:
    """The command that puts the package where `install` does, and touches no other package."""
    python = "python" if os.name == "nt" else "python3"
    command = f"{python} -m pip install {NAME}=={VERSION} --no-deps --ignore-requires-python"
    return f'{command} --upgrade --target "{_folder}"' if _folder else command


def install(wheel: bytes) -> Path:
    """Unpack what was downloaded from WHEEL_URL into the profile. A failure changes nothing."""
    if _folder is None:
        raise ValueError("use_profile has not been called")
    if hashlib.sha256(wheel).hexdigest() != WHEEL_SHA256:
        raise InputError(
            tr(
                "The download is not {name} {version}: its checksum differs. Nothing was changed. "
                "If the network shows a login page, log in and try again."
            ).format(name=NAME, version=VERSION)
        )
    try:
        with tempfile.TemporaryDirectory(prefix=".tirkit-", dir=_folder.parents[1]) as stage:
            unpacked = Path(stage, "new")
            zipfile.ZipFile(io.BytesIO(wheel)).extractall(unpacked)
            _folder.parent.mkdir(exist_ok=True)
            shutil.rmtree(_folder, ignore_errors=True)  # a damaged copy
            unpacked.rename(_folder)
    except OSError as error:
        raise unwritable(_folder, error.strerror or str(error)) from error
    importlib.invalidate_caches()
    return _folder


def _loaded(source: Path) -> Any:
    """The package at `source`, without the one around it; None if it is missing or damaged."""
    name = f"{_MODULE}_tsdk_{zlib.crc32(os.fsencode(source)):x}"
    spec = importlib.util.spec_from_file_location(name, source)
    if not (spec and spec.loader and source.is_file()):
        return None
    if name not in sys.modules:
        module = sys.modules[name] = importlib.util.module_from_spec(spec)
        try:
            spec.loader.exec_module(module)
            module.tables.load()
        except Exception:  # a damaged copy can raise anything
            for part in [part for part in list(sys.modules) if part.partition(".")[0] == name]:
                del sys.modules[part]
    return sys.modules.get(name)
