"""What was found while reading values, kept until the caller decides who is told."""

from __future__ import annotations

from ...feedback import Feedback


class Findings(Feedback):
    """Feedback that only collects: `notes` are for the log, and `doubts` are warnings."""

    def __init__(self) -> None:
        self.notes: list[str] = []
        self.doubts: list[str] = []

    def info(self, message: str) -> None:
        self.notes.append(message)

    def warn(self, message: str) -> None:
        self.doubts.append(message)

    def tell(self, feedback: Feedback) -> None:
        """Pass everything on."""
        for note in self.notes:
            feedback.info(note)
        for doubt in self.doubts:
            feedback.warn(doubt)
