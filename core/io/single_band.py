"""Which band a single-band raster was recorded in, and the atmosphere table that goes with it."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np

from ..atmosphere.table import Atmosphere
from ..calibration.singleband import LINE_WIDTH, one_wavelength
from ..engine import Source
from ..errors import InputError
from ..feedback import LOGGING, Feedback
from ..i18n import tr
from ..radiometry.bands import Bands, Response
from .air.atmosphere_table import read_atmosphere, read_atmosphere_for
from .cube import representative_sample
from .products import Role
from .rasters import band_metadata
from .rasters.raster import Raster
from .rasters.regrid import on_grid
from .rasters.spectral import THERMAL_RANGE
from .sensors import Sensor, satellite_with, sensor

DEFAULT_CAMERA = "bolometer-7.5-13.5"
AIR_ROLES = (Role.TRANSMITTANCE, Role.PATH_RADIANCE, Role.SKY)

_BROAD = 3.0  # µm; no real band this wide is Gaussian
_FLANK = 0.4  # µm, as in the microbolometer presets
_UNKNOWN_WIDTH = 1.0  # µm
_SAME_CENTRE = 0.05  # µm


@dataclass(frozen=True, eq=False)
class StatedBand:
    """What the user or the file says of the band. `bands` is None if nobody says anything.

    `choices` are all bands of the sensor or band table, of which `bands` is one.
    """

    bands: Bands | None = None
    sensor: Sensor | None = None
    choices: Bands | None = None

    @property
    def is_line(self) -> bool:
        """Whether only a wavelength is known."""
        return self.bands is not None and _is_line(self.bands)

    @property
    def line(self) -> Bands | None:
        """The wavelength, if only that is known."""
        return self.bands if self.is_line else None


def _is_line(bands: Bands) -> bool:
    return bool(bands.widths[0] <= LINE_WIDTH)


def _shaped(centre: float, width: float) -> Bands:
    curve = (Response.flat_top(centre, width, _FLANK),) if width >= _BROAD else None
    return Bands(np.array(centre), np.array(width), curve)


def band_in_metadata(raster: Raster) -> Bands | None:
    """The band that a one-band raster states, if any."""
    stated = band_metadata.stated_wavelengths(raster)
    if stated is None:
        return None
    centres, widths, _ = stated
    if widths is None:
        return one_wavelength(centres[0])
    responses = band_metadata.stated_responses(raster)
    return Bands(centres, widths, responses) if responses else _shaped(centres[0], widths[0])


def stated_band(
    raster: Raster,
    given: Bands | Sensor | None = None,
    wavelength: float | None = None,
    feedback: Feedback = LOGGING,
) -> StatedBand:
    """The band from `given`, or else `wavelength` (µm), or else the metadata.

    Of several given bands, the wavelength or the metadata picks one.
    """
    choices, preset = (given.bands, given) if isinstance(given, Sensor) else (given, None)
    in_file = band_metadata.stated_sensor(raster)
    if in_file and preset and preset is not in_file:
        feedback.warn(
            tr("{name} is from {stated}, but the chosen {sensor} is used.").format(
                name=raster.name, stated=in_file.title, sensor=preset.title
            )
        )
    preset = preset or in_file
    if choices is not None and len(choices) == 1:
        if wavelength:
            feedback.warn(tr("The sensor's band is used, so the wavelength has no effect."))
        return StatedBand(choices, preset)
    own = one_wavelength(wavelength) if wavelength else band_in_metadata(raster)
    if in_file and wavelength and choices is None:
        provided = band_in_metadata(raster)
        if provided and abs(provided.centres[0] - wavelength) < provided.widths[0] / 2:
            feedback.info(tr("The sensor's band is used, so the wavelength has no effect."))
            own = provided
    if own is not None and not THERMAL_RANGE[0] <= own.centres[0] <= THERMAL_RANGE[1]:
        raise InputError(
            tr(
                "The band of {name} lies at {centre:.2f} µm, outside the thermal infrared "
                "(7-14 µm). Pick a thermal band, or give its sensor or wavelength."
            ).format(name=raster.name, centre=own.centres[0])
        )
    if choices is None or own is None:
        if own is not None and (satellite := satellite_with(own)):
            preset, choices = satellite, satellite.bands  # a table for all its bands will do
        return StatedBand(own, preset, choices)
    return StatedBand(choices.select(np.array([choices.nearest(own.centres[0])])), preset, choices)


@dataclass(frozen=True, eq=False)
class AirMaps:
    """A provider's atmosphere for each pixel: `sources` read τ, path radiance and sky.

    `typical` has their medians.
    """

    sources: list[Source]
    typical: Atmosphere
    names: Sequence[str] = ()


def air_maps(raster: Raster, stated: StatedBand) -> AirMaps | None:
    """The atmosphere that lies beside the radiance of a Landsat Level-2 scene, if it does."""
    paths = [raster.product.find(role) for role in AIR_ROLES]
    if not all(paths) or stated.bands is None:
        return None
    layers = [raster.beside(path) for path in paths]
    medians = [np.median(representative_sample(layer), axis=1).astype(float) for layer in layers]
    sources = [on_grid(layer, raster.grid) for layer in layers]
    return AirMaps(
        sources, Atmosphere(stated.bands, *medians), [one.product.name for one in layers]
    )


def missing_air_layers(raster: Raster) -> list[str]:
    """The names of the files of a provider's atmosphere that should lie beside it, and do not."""
    product = raster.product
    missing = (role for role in AIR_ROLES if role in product.layers and not product.find(role))
    return [Path(product.layers[role][0]).name for role in missing]


def band_to_model(stated: StatedBand, feedback: Feedback = LOGGING) -> Bands:
    """The response over which the built-in atmosphere is integrated."""
    if stated.bands is None and stated.choices is not None:
        raise _which_band(stated.choices)
    bands = stated.bands
    if bands is None:
        bands = sensor(DEFAULT_CAMERA).bands
        feedback.info(
            tr("No sensor or wavelength is stated, so a broadband microbolometer is assumed.")
        )
    elif stated.is_line:
        bands = Bands(bands.centres, np.array(_UNKNOWN_WIDTH))
        feedback.warn(
            tr(
                "Only a wavelength is known, so the band is taken as {width:g} µm wide. A drone "
                "camera sees far more of the air: for one, choose the sensor instead."
            ).format(width=_UNKNOWN_WIDTH)
        )
    feedback.info(tr("Band: {band}.").format(band=_describe(bands)))
    return bands


def read_single_atmosphere(
    path: Path, stated: StatedBand, is_radiance: bool = False, feedback: Feedback = LOGGING
) -> Atmosphere:
    """The table's one row, with the band in which its radiances are meant.

    A temperature can be turned into radiance in any band, so it takes a table for a part of the
    camera's range, such as a fit at one wavelength. Radiance takes only its own band's table.
    """
    table = read_atmosphere(path)
    if len(table.bands) > 1:
        table = _row_for(path, table, stated)
    elif stated.bands is None and stated.choices is not None:
        nearest = stated.choices.nearest(table.bands.centres[0])
        stated = replace(stated, bands=stated.choices.select(np.array([nearest])))
    listed = _shaped(table.bands.centres[0], table.bands.widths[0])
    bands = listed if stated.bands is None else _agreed(listed, stated.bands, is_radiance)
    if bands is None:
        raise InputError(
            tr(
                "The atmosphere table {name} is for other bands: it has {found} where the raster "
                "has {expected}. Make the table for this raster's bands."
            ).format(name=path.name, found=_describe(listed), expected=_describe(stated.bands))
        )
    feedback.info(tr("Band: {band}.").format(band=_describe(bands)))
    is_other = stated.bands is not None and bands is not stated.bands and not stated.is_line
    if (is_other and not _is_line(listed)) or (_is_line(bands) and listed.widths[0] >= _BROAD):
        feedback.warn(
            tr(
                "The atmosphere table is for {found}, and the raster's band is {expected}. Check "
                "that they belong together."
            ).format(found=_describe(listed), expected=_describe(stated.bands))
        )
    return replace(table, bands=bands)


def _row_for(path: Path, table: Atmosphere, stated: StatedBand) -> Atmosphere:
    if stated.choices is None:
        raise InputError(
            tr(
                "The atmosphere table {name} has {found} bands and the raster has {expected}. "
                "Make the table for this raster's bands."
            ).format(name=path.name, found=len(table.bands), expected=1)
        )
    if stated.bands is None:
        raise _which_band(stated.choices)
    row = stated.choices.nearest(stated.bands.centres[0])
    return read_atmosphere_for(path, stated.choices).select(np.array([row]))


def _agreed(listed: Bands, own: Bands, is_radiance: bool) -> Bands | None:
    """The band to work in, or None if the two are different bands."""
    apart = abs(listed.centres[0] - own.centres[0])
    ratio = listed.widths[0] / own.widths[0]
    if _is_line(own):
        if apart <= min(_SAME_CENTRE, listed.widths[0] / 2):
            return own
    elif apart <= 0.1 * own.widths[0] and 0.9 < ratio < 1.1:
        return own if apart <= _SAME_CENTRE or is_radiance else listed
    overlap = apart <= max(listed.widths[0], own.widths[0], 2 * _SAME_CENTRE) / 2
    if not overlap or (is_radiance and apart > _SAME_CENTRE):
        return None
    return own if is_radiance else listed


def _which_band(choices: Bands) -> InputError:
    return InputError(
        tr("The sensor has {count} bands. Give the wavelength of this one (WAVELENGTH).").format(
            count=len(choices)
        )
    )


def _describe(bands: Bands | None) -> str:
    if bands is None or _is_line(bands):
        return "" if bands is None else f"{bands.centres[0]:.2f} µm"
    centre, half = bands.centres[0], bands.widths[0] / 2
    return f"{centre - half:.2f}-{centre + half:.2f} µm"
