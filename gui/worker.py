"""Runs previews off the main thread, and lets only the newest one be seen."""

from __future__ import annotations

import threading
from collections.abc import Callable, Iterable
from concurrent.futures import ThreadPoolExecutor

from qgis.PyQt.QtCore import QObject, QTimer, pyqtSignal

from ..core.errors import Cancelled
from ..core.feedback import Feedback

_PAUSE = 80  # ms without a change before work starts


class Notes(Feedback):
    """Keeps a preview's warnings, and stops it once it is stale."""

    def __init__(self) -> None:
        self.warnings: list[str] = []
        self.stale = threading.Event()

    def info(self, message: str) -> None:
        pass

    def warn(self, message: str) -> None:
        self.warnings.append(message)

    def progress(self, fraction: float) -> None:
        if self.stale.is_set():
            raise Cancelled


Job = Callable[[Notes], Iterable[object]]


class Worker(QObject):
    """`prepare` is called on the main thread, and what its job yields arrives there as `found`."""

    found = pyqtSignal(object)
    _yielded = pyqtSignal(object, object)

    def __init__(self, prepare: Callable[[], Job | None], parent: QObject) -> None:
        super().__init__(parent)
        self._prepare = prepare
        self._pool = ThreadPoolExecutor(1, "tirkit-preview")
        self._newest: Notes | None = None
        self._timer = QTimer(self)
        self._timer.setSingleShot(True)
        self._timer.timeout.connect(self._start)
        self._yielded.connect(self._deliver)

    @property
    def is_busy(self) -> bool:
        return self._timer.isActive() or self._newest is not None

    def request(self) -> None:
        """Drop the job in hand, and start a new one once the requests pause."""
        self.drop()
        self._timer.start(_PAUSE)

    def drop(self) -> None:
        self._timer.stop()
        if self._newest is not None:
            self._newest.stale.set()
            self._newest = None

    def close(self) -> None:
        """Wait until the thread has gone, and its files with it."""
        self.drop()
        self._pool.shutdown()

    def _start(self) -> None:
        if job := self._prepare():
            self._newest = Notes()
            self._pool.submit(self._work, job, self._newest)

    def _work(self, job: Job, notes: Notes) -> None:
        try:
            notes.progress(0)
            for finding in job(notes):
                notes.progress(0)
                self._yielded.emit(notes, finding)
        except Cancelled:
            pass
        except Exception as bug:  # the pool would hide it
            self._yielded.emit(notes, bug)
        finally:
            self._yielded.emit(notes, None)

    def _deliver(self, notes: Notes, finding: object) -> None:
        if notes is not self._newest:
            return
        if finding is None:
            self._newest = None
        elif isinstance(finding, Exception):
            raise finding
        else:
            self.found.emit(finding)
