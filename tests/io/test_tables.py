"""The one table reader, and the units."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from tirkit.core.errors import InputError
from tirkit.core.io import units
from tirkit.core.io.rasters import envi
from tirkit.core.io.tables import table, text
from tirkit.core.io.tables.band_table import read_bands
from tirkit.core.io.tables.table import parse_table, read_table, write_table

CLEAN = "wavelength_um,fwhm_um\n8.125,0.05\n10,0.25\n"
GERMAN = CLEAN.replace(",", ";").replace(".", ",")


@pytest.mark.parametrize(
    "saved",
    [
        CLEAN.encode("utf-8-sig"),
        CLEAN.replace(",", "\t").replace("\n", "\r\n").encode("utf-16"),
        CLEAN.encode("utf-16-le"),
        CLEAN.replace("\n", "\r").upper().encode(),
        CLEAN.replace(",", " ,  ").replace("\n", "\n,\n\n").encode(),
        ("# " + CLEAN.replace(",", " ")).encode(),
        ("sep=;\nMeßkampagne, Flug 3;\n\n" + GERMAN).encode("cp1252"),
        "Wavelength (µm);FWHM [µm]\n8,125;0,05\n10;0,25".encode("cp1252"),
        b'"fwhm_um","note","wavelength_um"\n"0,05","a, b","8,125"\n"0,25",,10',
        b"Flight 3\nwavelength_nm,fwhm_nm\n8125,50\n10000,250",
        b"0 8.125 0.05\n1 10 0.25",
        b"8,125 0,05\n10 0,25",
    ],
)
def test_a_table_as_people_save_it_equals_the_clean_one(tmp_path, saved):
    (tmp_path / "bands.csv").write_bytes(saved)
    bands = read_bands(tmp_path / "bands.csv")
    assert bands.centres == pytest.approx([8.125, 10], rel=1e-12)
    assert bands.widths == pytest.approx([0.05, 0.25], rel=1e-12)


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (CLEAN.replace(".", ","), "line 2: there are more values"),
        (CLEAN.replace("0.25", "wide"), 'line 3: in column fwhm_um, "wide" is not a number'),
        (CLEAN.replace("8.125", "#DIV/0!"), 'line 2: .* "#DIV/0!" is not a number'),
        (CLEAN.replace("0.25", ""), "line 3: column fwhm_um is empty"),
        (CLEAN.replace("0.25", "250"), "line 3: the band's width is impossible"),
        (GERMAN.replace("8,125", "8.125"), "line 2: .* may be a decimal or a number of thousands"),
        ("wavelength_um,fwhm_um\n", "no rows"),
        ("PK\3\4\0\0\1", "save it as CSV"),
    ],
)
def test_an_unclear_table_is_refused_with_its_line(tmp_path, content, message):
    (tmp_path / "bands.csv").write_text(content)
    with pytest.raises(InputError, match=message):
        read_bands(tmp_path / "bands.csv")


def test_response_curves_in_columns(tmp_path):
    (tmp_path / "curves.csv").write_text(
        "wavelength_nm,B1,B2\n8000,0,0\n9000,80,0\n10000,0,1\n11000,0,0"
    )
    bands = read_bands(tmp_path / "curves.csv")
    assert bands.centres == pytest.approx([9, 10], abs=1e-6)
    assert bands.widths == pytest.approx([1, 1], abs=1e-3)


def test_oversized_files_are_refused(tmp_path):
    with open(tmp_path / "huge.csv", "wb") as file:
        file.truncate(text.MAX_TEXT_BYTES + 1)
    with pytest.raises(InputError, match="over the limit"):
        read_table(tmp_path / "huge.csv")
    with pytest.raises(InputError, match="over the limit"):
        parse_table("long", ["1"] * (table.MAX_ROWS + 1))


def test_names_cannot_become_formulas_and_come_back_unchanged(tmp_path):
    write_table(tmp_path / "a.csv", ["name", "@value"], [["=1+1", -2.5], ["é, ou", float("nan")]])
    assert (tmp_path / "a.csv").read_text("utf-8-sig") == "name,'@value\n'=1+1,-2.5\n\"é, ou\",\n"
    assert read_table(tmp_path / "a.csv", ["name"]).texts("name") == ["=1+1", "é, ou"]


numbers = st.floats(-1e7, 1e7).map(lambda value: f"{value:.4f}")


@given(
    st.lists(st.tuples(numbers, numbers), min_size=1, max_size=8),
    st.sampled_from([",.", ";.", ";,", "\t,", " .", " ,"]),
)
def test_numbers_survive_any_delimiter_and_decimal_mark(rows, marks):
    lines = [marks[0].join(row).replace(".", marks[1]) for row in [("a", "b"), *rows]]
    parsed = parse_table("t", lines, ["a", "b"])
    assert parsed.numbers("b").tolist() == [float(row[1]) for row in rows]


@given(st.lists(st.text('0123456789.,;-e"# \tab', max_size=14), max_size=6))
def test_any_text_is_a_table_or_a_clear_error(lines):
    try:
        parsed = parse_table("t", lines, ["a"])
        assert np.isfinite(parsed.numbers(0)).all()
    except InputError as error:
        assert str(error).startswith("t")


@given(st.lists(numbers, max_size=9), st.sampled_from([",", ", ", " ,\n "]))
def test_envi_lists(values, separator):
    assert envi.parse_list("{" + separator.join(values) + " }").tolist() == list(map(float, values))


@given(st.floats(7, 14), st.floats(0.001, 0.1))
def test_a_band_holds_the_same_radiance_on_either_axis(centre, width):
    wavenumber, span = np.array([1e4 / centre]), np.array([1e4 * width / centre**2])
    unit = units.wavelength_unit("", wavenumber)
    gain = units.RADIANCE_UNITS[3].gain(unit.centres(wavenumber))
    assert unit.widths(wavenumber, span) == pytest.approx(width, rel=1e-9)
    assert gain * width == pytest.approx(span, rel=1e-9)


@pytest.mark.parametrize("unit", units.RADIANCE_UNITS, ids=lambda unit: unit.label)
def test_each_radiance_label_spells_its_factor(unit):
    parsed = units.radiance_unit(unit.label)
    assert (parsed.factor, parsed.per_wavenumber) == (
        pytest.approx(unit.factor),
        unit.per_wavenumber,
    )
