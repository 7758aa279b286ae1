"""How a job reports to whoever runs it, and learns that it should stop."""

from __future__ import annotations

import logging

_log = logging.getLogger("tirkit")


class Feedback:
    """Reports to Python's `logging`. QGIS and the tests subclass it."""

    def info(self, message: str) -> None:
        """Record something that was detected, assumed or found."""
        _log.info(message)

    def warn(self, message: str) -> None:
        """Record a reason to doubt the result."""
        _log.warning(message)

    def progress(self, fraction: float) -> None:
        """Report 0 to 1 done. Raises `Cancelled` if the user has asked to stop."""

    def part(self, start: float, end: float) -> Feedback:
        """Feedback for a step that covers `start` to `end` of this one's progress."""
        return _Part(self, start, end)


class _Part(Feedback):
    def __init__(self, whole: Feedback, start: float, end: float) -> None:
        self._whole, self._start, self._end = whole, start, end

    def info(self, message: str) -> None:
        self._whole.info(message)

    def warn(self, message: str) -> None:
        self._whole.warn(message)

    def progress(self, fraction: float) -> None:
        self._whole.progress(self._start + fraction * (self._end - self._start))


LOGGING = Feedback()
