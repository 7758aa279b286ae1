"""The sample survey, from raw lines to one map, as the guide goes through it."""

import numpy as np
from flown import centres
from support import read

from tirkit.core import sample


def test_the_sample_lines_join_into_the_landscape(run):
    maps = []
    for number in (1, 2, 3):
        line = run("samplescene", SENSOR=2, SIZE=64, HEIGHT=1000, FLIGHT_LINE=number)
        flight = {"NAVIGATION": line["NAVIGATION"], "DEM": line["DEM"]}
        results = run("geocode", INPUT=line["TEMPERATURE"], **flight, RESOLUTION=11)
        assert not results.warnings
        maps.append(results["OUTPUT"])
    joined = run("joinlines", INPUTS=maps)
    assert joined["DIFFERENCE"] < 0.1
    (x, y, _), side = centres(joined["OUTPUT"]), 4000 * np.tan(np.radians(20))
    warmth = sample.landscape((x - 500_000) / side, (5_300_000 - y) / side, 1)[1]
    errors = read(joined["OUTPUT"]) - warmth
    assert np.nanmedian(np.abs(errors - np.nanmedian(errors))) < 0.3
