"""The FIELD_OF_VIEW of a frame camera."""

from __future__ import annotations

from ...core.i18n import tr
from . import fields
from .fields import Field


def field_of_view_field() -> Field:
    """FIELD_OF_VIEW, which stands in for the focal length."""
    return fields.number(
        "FIELD_OF_VIEW",
        tr("Field of view across the frame (°)"),
        tr("From the data sheet. Empty: from the frames' tags."),
        (1, 170),
        advanced=True,
    )
