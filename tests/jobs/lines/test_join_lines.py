"""Geocoded lines joined into one map."""

import numpy as np
import pytest
from flown import EAST, NORTH, Line, category_names, centres
from numpy.testing import assert_allclose, assert_array_equal
from osgeo import gdal
from support import CENTRES, UTM, read, read_csv, refused, write_raster


def geocoded(run, folder, line, values, name, resolution=8, **more):
    given = line.write(folder, name)
    write_raster(given["INPUT"], values, transform=None, **more)
    return run("geocode", **given, RESOLUTION=resolution, OUTPUT=folder / f"{name}_map.tif")[
        "OUTPUT"
    ]


def strip(folder, index, values, **more):
    """Lines of another program, 20 pixels wide and 12 apart."""
    transform = (UTM[0] + 12 * index, *UTM[1:])
    return write_raster(
        folder / f"strip{index}.tif",
        values * np.ones((60, 20), values.dtype),
        transform=transform,
        **more,
    )


def test_each_spectrum_comes_whole_from_the_view_nearest_to_nadir(run, tmp_path):
    low = Line(course=0, aside=-150, rows=100)
    high = Line(course=180, aside=-250, rows=100, altitude=2000)
    paths = [
        geocoded(run, tmp_path, line, np.full((20, 100, 96), value), name, centres=CENTRES)
        for line, value, name in ((low, 1.0, "low"), (high, 2.0, "high"))
    ]
    results = run("joinlines", INPUTS=paths)
    values, (x, y, _) = read(results["OUTPUT"]), centres(results["OUTPUT"])
    assert set(np.unique(values[np.isfinite(values)])) == {1, 2}
    assert_array_equal(values[0], values[-1])
    # 400 m apart and 1000 and 1500 m high, both look equally far aside 160 m from the first.
    middle = (np.abs(y - NORTH) < 250) & (np.abs(x - EAST) < 300)
    assert (values[0][middle & (x < EAST + 2)] == 1).all()
    assert (values[0][middle & (x > EAST + 18)] == 2).all()
    band = (dataset := gdal.Open(results["OUTPUT"])).GetRasterBand(dataset.RasterCount)
    assert float(band.GetMetadataItem("wavelength")) == CENTRES[-1]
    assert results["DIFFERENCE"] is None and not results.warnings
    blended = read(run("joinlines", INPUTS=paths, BLEND=True)["OUTPUT"])[0]
    assert_allclose(blended[middle & (np.abs(x - EAST - 10) < 4)], 1.5, atol=0.1)
    assert_array_equal(np.isnan(blended), np.isnan(values[0]))


def test_overlaps_are_reported_and_levelled_on_request(run, tmp_path):
    def truth(x, y):
        return 25 + 4 * np.sin((x - EAST) / 150) + (y - NORTH) / 200

    lines = [
        Line(course=30 + 180 * (n % 2), aside=side, rows=80)
        for n, side in enumerate((-450, 0, 450))
    ]
    paths = [
        geocoded(
            run,
            tmp_path,
            line,
            truth(*np.moveaxis(line.places, -1, 0)[:2]) + shift,
            f"l{n}",
            size,
            unit=unit,
        )
        for n, (line, shift, unit, size) in enumerate(
            zip(lines, (-1, 273.15 + 1.5, -0.5), ("°C", "K", "°C"), (8, 8, 7))
        )
    ]
    plain = run("joinlines", INPUTS=paths)
    assert_allclose(read_csv(plain["OVERLAPS"])["difference"], [-2.5, 2], atol=0.03)
    assert "step of 2.5 K between l0_map.tif and l1_map.tif" in plain.warnings
    assert "-2.50" in (tmp_path / plain["REPORT"]).read_text()
    level = run("joinlines", INPUTS=paths, LEVEL=True)
    errors = read(level["OUTPUT"]) - truth(*centres(level["OUTPUT"])[:2])
    assert np.sqrt(np.nanmean(errors**2)) < 0.08 and np.isfinite(errors).sum() > 19_000
    assert level["DIFFERENCE"] < 0.01 and not level.warnings


def test_lines_without_a_track_meet_half_way_and_fill_each_others_gaps(run, tmp_path):
    first = np.full((60, 20), 20.0)
    first[29:31, 13] = np.nan
    paths = [strip(tmp_path, 0, first), strip(tmp_path, 1, np.array(20.5))]
    values = read(run("joinlines", INPUTS=paths)["OUTPUT"])
    assert values[0].tolist() == [20] * 16 + [20.5] * 16
    assert values[30, 13] == 20.5


def test_classes_are_matched_by_name(run, tmp_path):
    paths = [strip(tmp_path, n, np.array(1, np.uint8), no_data=255) for n in (0, 1)]
    for path, name in zip(paths, ("quartz", "calcite")):
        dataset = gdal.Open(str(path), gdal.GA_Update)
        dataset.GetRasterBand(1).SetCategoryNames(["none", name])
    del dataset
    path = run("joinlines", INPUTS=paths)["OUTPUT"]
    names = category_names(path)
    assert [names[value] for value in read(path)[0, [0, -1]]] == ["quartz", "calcite"]
    for option in ("LEVEL", "BLEND"):
        with refused(option):
            run("joinlines", INPUTS=paths, **{option: True})


@pytest.mark.parametrize(
    ("values", "more", "message"),
    [
        (np.ones((2, 1, 1)), {"unit": "K"}, "number of bands"),
        (np.ones(1), {"unit": "W/(m2 sr um)"}, "the unit"),
        (np.ones(1), {"unit": "K", "centres": [12], "widths": 1}, "wavelengths"),
    ],
)
def test_lines_of_different_kinds_are_refused(run, tmp_path, values, more, message):
    first = strip(tmp_path, 0, np.ones(1), unit="K", centres=[11], widths=1)
    with refused(message):
        run("joinlines", INPUTS=[first, strip(tmp_path, 1, values, **more)])
    with refused("Geocode it first"):
        run(
            "joinlines",
            INPUTS=[first, write_raster(tmp_path / "raw.tif", np.ones((3, 3)), transform=None)],
        )
