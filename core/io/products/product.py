"""What a data provider says of a band, in places where GDAL does not look for it."""

from __future__ import annotations

import glob
import math
import os
import re
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from enum import Enum, IntFlag, auto
from typing import Any

import numpy as np
from osgeo import gdal

from ...errors import InputError
from ...radiometry.bands import Bands
from ...radiometry.smile import Smile
from ..band_items import band_items
from ..gdal_scope import reading
from ..sensors import sensor
from ..units import COUNTS, parse_unit


class Role(Enum):
    """What another layer or file of a scene is for."""

    METADATA = auto()
    GEOLOCATION = auto()
    CLOUDS = auto()  # this and the next two are flags, which their `Product.flags` explain
    WATER = auto()
    QUALITY = auto()
    BLUE = auto()  # this and the next five read reflectance, from 0 to 1
    GREEN = auto()
    RED = auto()
    NEAR_INFRARED = auto()
    SHORTWAVE_1 = auto()  # 1.6 µm
    SHORTWAVE_2 = auto()  # 2.2 µm
    VIEW_ANGLE = auto()  # ° from the zenith, at the ground
    EMISSIVITY = auto()
    TRANSMITTANCE = auto()
    PATH_RADIANCE = auto()
    SKY = auto()


class Mark(IntFlag):
    """What a provider's flags say of a pixel."""

    FILL = 1
    CLOUD = 2
    CLOUD_EDGE = 4
    CIRRUS = 8
    SHADOW = 16
    SNOW = 32
    WATER = 64
    INTERPOLATED = 128


REFLECTIVE = (
    Role.BLUE,
    Role.GREEN,
    Role.RED,
    Role.NEAR_INFRARED,
    Role.SHORTWAVE_1,
    Role.SHORTWAVE_2,
)


@dataclass(frozen=True)
class Product:
    """One band of a provider's file. Whatever is left empty is taken from GDAL.

    Attributes:
        name: The provider's name for the band, such as "B10".
        items: Band metadata, such as the wavelength and the id of the sensor's preset.
        unit: The unit after scaling.
        quantity: A value of `Quantity`.
        scaling: The scale and offset of the stored values.
        calibration: Where `scaling` comes from, if the raster itself holds bare counts.
        valid: The least and greatest stored value that is a measurement.
        fills: Other stored values that are none.
        problem: Why the band cannot be used, unless the user says what its values are.
        time: When it was recorded, in ISO 8601 and UTC.
        scene: What all the files of one scene share.
        thermal: Where the thermal bands would be, this one among them, by rising wavelength.
        layers: Where each of the scene's other layers may be, the likeliest place first.
        flags: For a layer of flags: a mark holds where `value & bits == wanted`.
        smile: Of the whole cube.
        is_night: Whether the sun was too low for the reflective bands.
        cloud_file: What the provider calls the file with the cloud flags.
        needs_cloud_flags: Whether it claims to be the ground's, and so misleads without them.
    """

    name: str = ""
    items: Mapping[str, str] = field(default_factory=dict)
    unit: str = ""
    quantity: str = ""
    scaling: tuple[float, float] | None = None
    calibration: str = ""
    valid: tuple[float, float] = (-math.inf, math.inf)
    fills: tuple[float, ...] = ()
    problem: str = ""
    time: str = ""
    scene: str = ""
    thermal: Sequence[str] = ()
    layers: Mapping[Role, Sequence[str]] = field(default_factory=dict)
    flags: Mapping[Mark, tuple[int, int]] = field(default_factory=dict)
    smile: Smile | None = None
    is_night: bool = False
    cloud_file: str = ""
    needs_cloud_flags: bool = False

    def find(self, role: Role) -> str:
        """The source of the layer with this role; "" if it is not there."""
        return next(filter(exists, self.layers.get(role, ())), "")


@dataclass(frozen=True)
class Entry:
    """What a provider's module is asked about.

    Attributes:
        source: GDAL's name for a file or for an array in it, or else the name of a band.
        items: The file's metadata.
        band: GDAL's band, if the file is open.
        arrays: GDAL's arrays by their full names, if the file has any.
    """

    source: str
    items: Mapping[str, str] = field(default_factory=dict)
    band: Any = None
    arrays: Mapping[str, Any] = field(default_factory=dict)

    @property
    def label(self) -> str:
        """The file's name, then the array's, without the folders, which can be called anything."""
        start, quote, array = self.source.rpartition('"')
        return re.split(r"[/\\]", start)[-1] + array if quote else os.path.basename(self.source)

    def renamed(self, old: str, new: str) -> str:
        """`source` with the last `old` in it replaced."""
        return new.join(self.source.rsplit(old, 1))

    def neighbours(self, pattern: str) -> list[str]:
        """The files in the same folder that match `pattern`, the latest version first."""
        file = self.source.split('"')[1] if self.source.count('"') == 2 else self.source
        folder = glob.escape(os.path.dirname(file))
        return sorted(glob.glob(os.path.join(folder, pattern)), reverse=True)

    def positive_values(self) -> np.ndarray:
        """The stored values above 0 in a few rows."""
        if (band := self.band) is None:
            return np.empty(0)
        rows = (band.ReadAsArray(0, band.YSize * n // 6, band.XSize, 1) for n in range(1, 6))
        values = np.nan_to_num(np.array([row for row in rows if row is not None], float))
        return values[(values > 0) & (values != band.GetNoDataValue())]

    def holds_counts(self) -> bool:
        """False for a copy that someone has converted, and that has kept the provider's name."""
        if self.band is None:
            return True
        if parse_unit(self.band.GetUnitType()) not in (None, COUNTS):
            return False
        is_float = "Float" in gdal.GetDataTypeName(self.band.DataType)
        return not is_float or bool(np.all(self.positive_values() % 1 == 0))


def exists(source: str) -> bool:
    """Whether there is such a file, which may lie in an archive, or such an array in a file."""
    with suppress(InputError), reading(source):
        opener = gdal.Open if '"' in source else gdal.VSIStatL
        return opener(source) is not None
    return False


def preset_items(identifier: str, index: int = 0, bands: Bands | None = None) -> dict[str, str]:
    """The `items` of a preset's band, or of one of the sensor's other `bands`."""
    chosen = (bands or sensor(identifier).bands).select(np.array([index]))
    return {**band_items(chosen, None, 0)[""], "tirkit_sensor": identifier}


def time_in(name: str) -> str:
    """The time that a file's name gives as 20220420T211350; else ""."""
    named = re.search(r"(?<!\d)(\d{4})(\d\d)(\d\d)[Tt](\d\d)(\d\d)(\d\d)", name)
    return named.expand(r"\1-\2-\3T\4:\5:\6Z") if named else ""
