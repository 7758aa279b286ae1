"""Geocoding and joining from Python."""

import numpy as np
import pytest
from flown import Line
from numpy.testing import assert_allclose, assert_array_equal
from support import read

from tirkit.core import TirkitError, geocode, join_lines, nem, sample_scene


def test_paths_and_arrays_give_what_the_toolbox_does(run, tmp_path):
    given = Line(rows=40, columns=30, step=24).write(tmp_path)
    expected = read(run("geocode", **given)["OUTPUT"])
    flight = {"navigation": given["NAVIGATION"], "dem": given["DEM"]}
    assert_array_equal(geocode(given["INPUT"], **flight).values, expected)
    assert_array_equal(geocode(read(given["INPUT"])[1], **flight).values, expected[1])
    with pytest.raises(TirkitError, match="three boresight"):
        geocode(given["INPUT"], **flight, boresight=(1, 2))


def test_every_array_of_a_result_is_geocoded_and_joined(tmp_path):
    found = nem(sample_scene(sensor="tasi", size=16, height=1000), height=1000)
    maps = []
    for aside in (0, 400):
        given = Line(rows=16, columns=16, step=45, aside=aside).write(tmp_path)
        maps.append(geocode(found, navigation=given["NAVIGATION"], dem=given["DEM"], resolution=45))
    joined = join_lines(maps, level=True)
    assert joined.names == found.names
    assert_allclose(joined.wavelength, found.wavelength, rtol=1e-6)
    assert joined.quality.dtype == np.uint8 and joined.numbers["DIFFERENCE"] < 1e-3
    assert np.isfinite(joined.temperature).sum() > 1.3 * np.isfinite(maps[0].temperature).sum()
    assert_array_equal(read(joined.save(tmp_path / "out")["emissivity"]), joined.emissivity)
