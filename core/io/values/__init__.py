"""What stored numbers mean."""

from .findings import Findings

__all__ = ["Findings"]
