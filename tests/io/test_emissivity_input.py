import numpy as np
import pytest
from support import CENTRES, planck, write_envi, write_raster

from tirkit.core.errors import InputError
from tirkit.core.io.emissivity import open_emissivity
from tirkit.core.io.rasters.raster import Raster
from tirkit.core.radiometry.bands import Bands

GREY = np.full((len(CENTRES), 3, 4), 0.95)
RADIANCE = GREY * planck(CENTRES[:, None, None], 300)


def test_bad_and_empty_bands_are_not_good(tmp_path):
    values, flags = GREY.copy(), np.ones(len(CENTRES), int)
    values[3], values[4], flags[7] = np.nan, 0, 0
    with Raster(write_envi(tmp_path / "e.bil", values, wavelength=CENTRES, bbl=flags)) as raster:
        assert np.flatnonzero(~open_emissivity(raster).good).tolist() == [3, 4, 7]


def test_given_bands_stand_in_for_metadata(tmp_path):
    with Raster(write_raster(tmp_path / "e.tif", GREY)) as raster:
        assert open_emissivity(raster, Bands(CENTRES, 0.2)).bands.centres == pytest.approx(CENTRES)


@pytest.mark.parametrize(("scale", "unit"), [(100, "%"), (100, None), (1000, None), (10_000, None)])
def test_scaled_emissivity_reads_as_fractions(tmp_path, scale, unit):
    path = write_raster(tmp_path / "e.tif", scale * GREY, centres=CENTRES, unit=unit)
    with Raster(path) as raster:
        assert open_emissivity(raster).raster.read() == pytest.approx(GREY, abs=1e-6)


@pytest.mark.parametrize(
    ("values", "unit"),
    [
        (RADIANCE, None),
        (RADIANCE * CENTRES[:, None, None] ** 2 / 1e4, None),
        (GREY * 300, None),
        (RADIANCE * 100, None),
        (RADIANCE * 1000, None),
        (RADIANCE * CENTRES[:, None, None] ** 2 / 10, None),
        (GREY, "°C"),
        (GREY, "W/(m2 sr um)"),
    ],
)
def test_other_quantities_are_refused_with_the_remedy(tmp_path, values, unit):
    path = write_raster(tmp_path / "e.tif", values, centres=CENTRES, unit=unit)
    with Raster(path) as raster, pytest.raises(InputError, match=r"not emissivity.*NEM"):
        open_emissivity(raster)
