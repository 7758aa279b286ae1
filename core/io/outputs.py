"""A run's outputs, written beside their destinations and renamed together once all are whole."""

from __future__ import annotations

import difflib
import glob
import json
import os
import shutil
import tempfile
from collections.abc import Iterable, Mapping
from contextlib import suppress
from dataclasses import replace
from pathlib import Path

from .. import VERSION
from ..errors import OutputError
from ..feedback import LOGGING
from ..grid import Grid
from ..i18n import tr
from .display import styles
from .display.report import Report
from .gdal_scope import unwritable
from .rasters.writer import Layout, RasterWriter
from .tables.text import AnyPath
from .uncertainty import UNCERTAINTY_ITEM

_NO_LAYERS = (".qml", ".hdr", ".html", ".csv", ".log", ".txt", ".qgs", ".qgz", ".prj", ".tfw")
# Left from an older file of the same name, these would describe the wrong data.
_SIDECARS = (".aux.xml", ".ovr", ".msk", "-wal", "-shm")


class Outputs:
    """Destinations by name; a name that is missing or None is a skipped output.

    Use it in a `with` block. If that fails or is cancelled, no destination changes. `inputs` are
    files that must not be overwritten. `algorithm` and `parameters` are recorded in the results.
    """

    def __init__(
        self,
        destinations: Mapping[str, AnyPath | None],
        inputs: Iterable[AnyPath] = (),
        algorithm: str = "",
        parameters: Mapping[str, object] | None = None,
    ) -> None:
        self.destinations = {n: Path(p).absolute() for n, p in destinations.items() if p}
        self.algorithm, self.parameters = algorithm, dict(parameters or {})
        self.written: dict[str, Path] = {}
        self._offered: dict[str, None] = {}  # the names that the job has asked about
        self._inputs: set[object] = set()
        self._stages: dict[Path, Path] = {}
        self._writers: list[RasterWriter] = []
        self._made_folders: list[Path] = []
        places = [_identity(path) for path in self.destinations.values()]
        for place, path in zip(places, self.destinations.values()):
            if places.count(place) > 1:
                raise OutputError(
                    tr("Two outputs would both be {path}. Give each its own name.").format(
                        path=path
                    )
                )
        self.protect(inputs)

    @property
    def provenance(self) -> dict[str, str]:
        """Metadata that says what made a result."""
        return {
            "TIRKIT_VERSION": VERSION,
            "TIRKIT_ALGORITHM": self.algorithm,
            "TIRKIT_PARAMETERS": json.dumps(self.parameters, default=str),
        }

    def protect(self, inputs: Iterable[AnyPath]) -> None:
        """Add files that the run reads, and refuse to overwrite them."""
        self._inputs.update(_identity(Path(path)) for path in inputs if os.path.isfile(path))
        for path in self.destinations.values():
            self._refuse_input(path)

    def wants(self, name: str) -> bool:
        """Whether output `name` was asked for."""
        self._offered[name] = None
        return name in self.destinations

    def file(self, name: str) -> Path | None:
        """Where to write output `name`, with any sidecars beside it; None if it is skipped."""
        if not self.wants(name):
            return None
        destination = self.written[name] = self.destinations[name]
        if destination.is_dir():
            raise unwritable(destination, tr("it is a folder"))
        return self._stage(destination.parent) / destination.name

    def folder(self, name: str) -> Path | None:
        """Where to write the files of folder output `name`. Other files in the folder stay."""
        if not self.wants(name):
            return None
        self.written[name] = self.destinations[name]
        return self._stage(self.destinations[name])

    def folder_at(self, destination: Path) -> Path:
        """Like `folder`, for files that go with an output but are not one themselves."""
        return self._stage(destination)

    def raster(self, name: str, grid: Grid, layout: Layout) -> RasterWriter | None:
        """A writer for raster output `name`; None if it is skipped. It names its UNCERTAINTY."""
        if (path := self.file(name)) is None:
            return None
        if name != "UNCERTAINTY" and (sigma := self.destinations.get("UNCERTAINTY")):
            with suppress(ValueError):  # on another drive
                sigma = Path(os.path.relpath(sigma, self.destinations[name].parent))
            items = {**layout.metadata, UNCERTAINTY_ITEM: sigma.as_posix()}
            layout = replace(layout, metadata=items)
        return self.raster_at(path, grid, layout)

    def raster_at(self, path: Path, grid: Grid, layout: Layout) -> RasterWriter:
        """A writer for a path in `folder` or from `scratch`. Call its `finish` to read it back."""
        self._writers.append(RasterWriter(path, grid, layout, self.provenance))
        return self._writers[-1]

    def report(self, name: str, report: Report) -> None:
        """Save `report` as output `name`, unless that is skipped."""
        if path := self.file(name):
            path.write_text(report.html(self.algorithm, self.parameters), encoding="utf-8")

    def scratch(self, name: str) -> Path:
        """A path for an intermediate file, on the outputs' disk, that is removed at the end."""
        first = next(iter(self.destinations.values()), Path(tempfile.gettempdir(), name))
        return self._stage(first.parent).parent / name

    def __enter__(self) -> Outputs:
        return self

    def __exit__(self, _kind: object, error: BaseException | None, _trace: object) -> None:
        try:
            if isinstance(error, OSError):
                raise error
            if error is None:
                for writer in self._writers:
                    writer.finish()
                self._commit()
        except OSError as failure:
            # A rename names two files, of which the user knows the one outside our folders.
            paths = [Path(path) for path in (failure.filename2, failure.filename) if path]
            paths.sort(key=lambda path: ".tirkit-" in str(path))
            name = paths[0].name if paths else tr("The result")
            raise unwritable(name, failure.strerror or str(failure)) from failure
        finally:
            self._clean_up()
        # The toolbox knows its outputs' names. A script may have misspelt one.
        unknown = [name for name in self.destinations if name not in self._offered]
        if error is None and unknown and not self.algorithm.startswith("tirkit:"):
            problem = tr(
                "There is no output {name}, so it was not written. Choose from: {names}."
            ).format(name=", ".join(unknown), names=", ".join(self._offered))
            misspelt = (difflib.get_close_matches(name.upper(), self._offered) for name in unknown)
            if not self.written or any(misspelt):
                raise OutputError(problem)
            LOGGING.warn(problem)  # scripts may pass one set of paths to several jobs

    def _refuse_input(self, path: Path) -> None:
        if _identity(path) in self._inputs:
            raise OutputError(
                tr("{path} is also an input. Choose another name for the output.").format(path=path)
            )

    def _stage(self, folder: Path) -> Path:
        """A private folder inside `folder`, so that renaming never crosses disks."""
        if folder not in self._stages:
            try:
                self._made_folders += [p for p in (folder, *folder.parents) if not p.exists()]
                folder.mkdir(parents=True, exist_ok=True)
                # Not mkdtemp: on Windows its owner-only rights would follow the files out.
                private = folder / f".tirkit-{os.urandom(6).hex()}"
                (private / "new").mkdir(parents=True)
            except OSError as error:
                raise unwritable(folder, error.strerror or str(error)) from error
            self._stages[folder] = private / "new"
        return self._stages[folder]

    def _commit(self) -> None:
        """Move the old files aside and the new ones in; if any move fails, undo them all."""
        aside, arriving = [], []
        for folder, stage in self._stages.items():
            for new in sorted(stage.iterdir()):
                target = _style_apart(folder / new.name, stage)
                if _is_users_style(target):
                    continue
                self._refuse_input(target)
                olds = [target, *(Path(f"{target}{suffix}") for suffix in _SIDECARS)]
                aside += [(old, stage.parent / f"old-{old.name}") for old in olds if old.is_file()]
                arriving.append((new, target))
        done = []
        try:
            for source, target in [*dict(aside).items(), *arriving]:
                os.replace(source, target)
                done.append((source, target))
        except BaseException:
            for source, target in reversed(done):
                os.replace(target, source)
            raise
        self._made_folders.clear()

    def _clean_up(self) -> None:
        for writer in self._writers:
            writer.abandon()
        for stage in self._stages.values():
            shutil.rmtree(stage.parent, ignore_errors=True)
        for folder in sorted(self._made_folders, reverse=True):
            with suppress(OSError):  # another run has put something in it
                folder.rmdir()


def _identity(path: Path) -> object:
    """Equal for two paths to one file, through links and letter case."""
    with suppress(OSError):
        status = path.stat()
        if status.st_ino:
            return status.st_dev, status.st_ino
    return os.path.normcase(os.path.realpath(path))


def _style_apart(target: Path, stage: Path) -> Path:
    """QGIS gives `line.qml` to every `line.*`. If one is not ours, the style is `line.tif.qml`."""
    if target.suffix != ".qml":
        return target
    pattern = f"{glob.escape(target.stem)}.*"
    own, others = (
        {
            p.name
            for p in folder.glob(pattern)
            if p.stem == target.stem and p.suffix not in _NO_LAYERS
        }
        for folder in (stage, target.parent)
    )
    return target.with_name(f"{min(own)}.qml") if own and others - own else target


def _is_users_style(path: Path) -> bool:
    """A style that someone saved from QGIS is their work, and stays."""
    return (
        path.suffix == ".qml" and path.is_file() and styles.MARK.encode() not in path.read_bytes()
    )
