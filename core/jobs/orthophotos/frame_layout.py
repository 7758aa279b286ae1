"""What a flight's frames hold, which their mosaic then holds too."""

from __future__ import annotations

from collections.abc import Sequence

from ...errors import InputError
from ...feedback import Feedback
from ...i18n import tr
from ...io.display import styles
from ...io.frames.frame_index import Frame
from ...io.rasters.band_metadata import stated_wavelengths
from ...io.rasters.raster import Raster
from ...io.rasters.spectral import spectral_axis
from ...io.rasters.writer import Layout, Quantity
from .frame_cameras import open_frame

_CORRECTION = "TIRKIT_CORRECTION"


def common_layout(frames: Sequence[Frame], feedback: Feedback) -> Layout:
    """The frames' quantity, unit and band, which must be the same in all."""
    with open_frame(frames[0]) as first:
        content = _content(first)
        if first.quantity not in list(Quantity):
            raise InputError(
                tr("{name} does not say what it holds. Import the frames again.").format(
                    name=first.name
                )
            )
        quantity, unit, names = Quantity(first.quantity), first.unit, first.band_names
        bands = spectral_axis(first).bands if stated_wavelengths(first) else None
    corrections = set()
    for done, frame in enumerate(frames):
        feedback.progress(done / len(frames))
        with open_frame(frame) as raster:
            corrections.add(raster.item(_CORRECTION))
            if _content(raster) != content:
                raise InputError(
                    tr(
                        "{name} differs from {first} in its unit, band or correction. Import all "
                        "frames with the same settings."
                    ).format(name=raster.name, first=first.name)
                )
    metadata = (
        {_CORRECTION: corrections.pop()} if len(corrections) == 1 and all(corrections) else {}
    )
    return Layout(quantity, names, unit, styles.Ramp(), bands, metadata=metadata)


def _content(raster: Raster) -> tuple[str, ...]:
    return raster.quantity, raster.unit, raster.band_item(0, "wavelength")
