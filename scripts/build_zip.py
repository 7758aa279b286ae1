"""Build the zip that QGIS installs: scripts/python scripts/build_zip.py [FOLDER]"""

from __future__ import annotations

import sys
import zipfile
from pathlib import Path

from tirkit.core import VERSION

ROOT = Path(__file__).resolve().parents[1]
SIZE_LIMIT = 25_000_000  # bytes; the QGIS plugin repository's
SHIPPED = (
    "*.py",
    "metadata.txt",
    "LICENSE",
    "NOTICE",
    "README.md",
    "algorithms/**/*.py",
    "core/**/*.py",
    "gui/**/*.py",
    "resources/**/*.*",
    "i18n/*.qm",
    "docs/**/*.*",
)


def build(folder: Path) -> Path:
    """Write the zip into `folder`. The same sources always give the same bytes."""
    folder.mkdir(parents=True, exist_ok=True)
    path = folder / f"tirkit.{VERSION}.zip"
    names = sorted({found.relative_to(ROOT) for pattern in SHIPPED for found in ROOT.glob(pattern)})
    with zipfile.ZipFile(path, "w") as archive:
        for name in names:
            if not name.name.startswith(".") and not name.name.endswith(".aux.xml"):
                entry = zipfile.ZipInfo(f"tirkit/{name.as_posix()}")
                entry.external_attr = 0o100644 << 16
                archive.writestr(entry, (ROOT / name).read_bytes(), zipfile.ZIP_DEFLATED)
    if path.stat().st_size > SIZE_LIMIT:
        raise SystemExit(f"{path} is larger than the plugin repository allows.")
    return path


if __name__ == "__main__":
    print(build(Path(sys.argv[1]) if sys.argv[1:] else ROOT / "dist"))
