"""A table that has been through a spreadsheet gives what the clean one gives."""

from datetime import datetime

import numpy as np
import pytest
from numpy.testing import assert_allclose

from tirkit.core.errors import InputError
from tirkit.core.grid import Grid
from tirkit.core.io.air.site import Site, utc
from tirkit.core.io.air.sounding import read_sounding
from tirkit.core.io.lines.control import read_line_control
from tirkit.core.io.lines.times import Timing
from tirkit.core.io.tables.band_table import read_bands
from tirkit.core.io.tables.class_table import class_key, read_class_table
from tirkit.core.io.tables.table import parse_table
from tirkit.core.io.tables.times import readings_of_dates

TITLES = ("altitude_m", "humidity_percent", "humidity", "note")


def parsed(text):
    return parse_table("t.csv", text.split("\n"), TITLES)


@pytest.mark.parametrize(
    "text",
    [
        "note,altitude_m\na,120\nb,500\nc,900\nTotal,1520",
        "altitude_m;note\n120\n500\n900\n506,7;Mittelwert\n900;Max.",
        "altitude_m,humidity\n120 m,60 %\n500 m,55 %\n900 m,50 %",
        "altitude,note\n120m\n500m\n900m",
        'note,altitude_m\n"wind,\n\n""gusts"" 12",120\nb,500\n"two\nlines",900',
        'altitude_m,note\n120,a 12" plate\n500,"open\n900,x',
        "altitude_m,note\n１２０\n５００．０\n900",
    ],
)
def test_totals_units_and_line_breaks_in_cells(text):
    assert parsed(text).numbers("altitude_m").tolist() == [120, 500, 900]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("altitude_m,note\n120 ft,a\n500 ft,b", "the unit ft contradicts"),
        ("altitude,note\n120 ft,a\n500 ft,b", "lacks a unit that can be used"),
        ("altitude_m,note\n120 m,a\n500 ft,b", "line 2: .* is not a number"),
        ("altitude_m;humidity\n500;60\n1.000;55", "line 3: .* number of thousands"),
        ('note,altitude_m\n"a\nb",120\nc,x', "line 4: .* is not a number"),
    ],
)
def test_what_is_in_doubt_is_refused_by_its_line(text, message):
    with pytest.raises(InputError, match=message):
        parsed(text).numbers("altitude_m")


def test_response_curves_on_either_side_of_the_wavelengths_beside_remarks(saved):
    axis = np.arange(10, 13.1, 0.1)
    b10, b11 = (np.exp(-(((axis - centre) / 0.3) ** 2)) for centre in (10.9, 12))
    rows = (f"{n},{b10[n]:.4f},{x:.1f},ok,{b11[n]:.4f}" for n, x in enumerate(axis))
    bands = read_bands(saved("\n".join(["row,b10,wavelength_um,remarks,b11", *rows])))
    assert_allclose(bands.centres, [10.9, 12], atol=1e-3)


def test_remarks_are_no_widths(saved):
    assert read_bands(saved("wavelength,remarks\n8,ok\n9\n10,noisy")).widths.tolist() == [1, 1, 1]


@pytest.mark.parametrize(
    "text",
    [
        "14/06/2024 15:00",
        "6/14/24 3:00 PM",
        "14.06.2024 15:00:00",
        "14-Jun-24 15:00",
        "June 14, 2024 3 pm",
        "45457.625",
        "2024-06-14 15",
    ],
)
def test_a_date_in_any_spelling(text):
    assert readings_of_dates([text]) == [[datetime(2024, 6, 14, 15)]]


def two_soundings(*days):
    rows = [
        f"{day} 12:00,{height},{ground - height / 200},{percent}%"
        for day, ground in zip(days, (20, 25))
        for height, percent in ((0, 60), (1000, 50), (3000, 40))
    ]
    return "\n".join(["time,altitude,temperature,relative_humidity", *rows])


@pytest.mark.parametrize("days", [("12/06/2024", "13/06/2024"), ("6/12/2024", "6/13/2024")])
def test_one_date_settles_the_order_for_its_column(saved, days):
    for day, kelvin in ((12, 293.15), (13, 298.15)):
        profile = read_sounding(saved(two_soundings(*days)), site=Site(time=utc(2024, 6, day, 12)))
        assert profile.temperature[0] == pytest.approx(kelvin)


def test_dates_that_read_both_ways_choose_no_sounding(saved):
    with pytest.raises(InputError, match="line 2: .* the day or the month first"):
        read_sounding(saved(two_soundings("01/06/2024", "02/06/2024")))


def test_an_incomplete_lowest_level_is_told_without_altitudes_too(saved, caplog):
    read_sounding(saved("pressure,temperature,rh\n1002,,60\n958,20,60\n700,3,40\n400,-25,30"))
    assert "lowest levels of t.csv are incomplete" in caplog.text


def test_a_gap_in_a_response_curve_is_no_hole(saved):
    whole, gap = (
        read_bands(saved(f"wavelength,response\n7,\n8,0\n9,1\n10,{cell}\n11,1\n13,0.5\n14,0"))
        for cell in ("1", "n/a")
    )
    assert_allclose([gap.centres, gap.widths], [whole.centres, whole.widths])


@pytest.mark.parametrize("above", ["", "sep=,\n", "\n\n"])
def test_the_georeferencers_crs_below_other_lines(saved, above):
    text = f'{above}#CRS: PROJCRS["x"]\nmapX,mapY,sourceX,sourceY\n500100,5300200,3.5,-4.5'
    assert read_line_control(saved(text), Grid(9, 9), "line").crs == 'PROJCRS["x"]'


def test_bands_numbered_with_a_decimal_point(saved):
    assert read_bands(saved("1.0,8.5,0.25\n2.0,9.5,0.25")).centres.tolist() == [8.5, 9.5]


def test_points_between_millions_are_no_decimal_marks_in_the_next_column():
    with pytest.raises(InputError, match="line 2: .* number of thousands"):
        parsed("northing;altitude_m\n5.300.200;1.500\n5.300.207;1.501").numbers("altitude_m")


@pytest.mark.parametrize(
    ("codes", "meant"),
    [
        (("12", '"1,100"'), (12, 1100)),
        (("11.100", "12.100"), (11100, 12100)),
        (("12", "1.000"), (12, 1000)),
        (("1.000", "2.000"), (1, 2)),
        (("1.101", "1.102"), ("1.101", "1.102")),
    ],
)
def test_class_codes_with_a_mark_before_three_digits(saved, codes, meant):
    classes = read_class_table(saved("class,emissivity\n{},0.95\n{},0.99".format(*codes)))
    assert [classes[class_key(code)].emissivity for code in meant] == [0.95, 0.99]


@pytest.mark.parametrize(
    "text",
    [
        "line,time\n-,s\n0,49327.25\n1,49327.5",
        "line,time_s\n0,49327.25 s\n1,49327.5 s",
        "Line,GPS seconds,GPS\n0,49327.25,RTK\n1,49327.5,RTK",
        "line,time\n-,hh:mm:ss\n0,13:42:07.25\n1,13:42:07.5",
        "line;time\n0;01.06.2026 13:42:07,25\n1;01.06.2026 13:42:07,5",
        "line,time\n0,6/14/2026 1:42:07.25 PM\n1,6/14/2026 1:42:07.50 PM",
    ],
)
def test_the_times_of_lines_in_any_spelling(saved, text):
    assert (Timing(saved(text)).of_lines(2) % 86_400).tolist() == [49327.25, 49327.5]


@pytest.mark.parametrize(
    ("times", "message"),
    [
        (("46174.570914", "46174.570926"), "count of days"),
        (("0.570914", "0.570917"), "count of days"),
        (("01/06/2026 13:42:07", "01/06/2026 13:42:08"), "the day or the month first"),
    ],
)
def test_times_of_lines_that_are_in_doubt_are_refused(saved, times, message):
    with pytest.raises(InputError, match=message):
        Timing(saved("\n".join(["time", *times]))).of_lines(2)
