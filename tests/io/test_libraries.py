import shutil

import numpy as np
import pytest
from reference import BANDS_96, LAB_WAVELENGTH, laboratory_emissivities
from support import CENTRES

from tirkit.core.errors import InputError
from tirkit.core.io import library as libraries
from tirkit.core.io.libraries.library_values import Content
from tirkit.core.io.library import builtin_library, read_library
from tirkit.core.materials.library import Spectrum, by_material, on_bands
from tirkit.core.radiometry.bands import Bands

CSV = "wavelength_um,sand,clay\n8.0,0.7,0.95\n10.0,0.9,0.85\n12.0,0.95,0.97\n"
SAND = [0.7, 0.9, 0.95]


def saved(path, text, encoding="utf-8"):
    path.write_bytes(text.encode(encoding))
    return path


def at(spectrum, wavelength):
    return np.interp(wavelength, spectrum.wavelength, spectrum.emissivity)


def builtin(name):
    ((form, *_),) = by_material(builtin_library(), name).values()
    return form


def write_sli(path, values, dtype="<f4", extra=""):
    np.asarray(values, dtype).tofile(path)
    path.with_suffix(".hdr").write_text(
        f"ENVI\nsamples = 3\nlines = {len(values)}\nbands = 1\nfile type = ENVI Spectral Library\n"
        f"data type = {4 if 'f' in dtype else 2}\nbyte order = {int(dtype[0] == '>')}\n"
        f"spectra names = {{sand,\n clay}}\nwavelength = {{8000, 10000, 12000}}\n{extra}"
    )
    return path


def test_builtin_library_has_what_it_promises():
    materials = by_material(builtin_library())
    assert len(materials) >= 30
    assert {"Quartz", "Kaolinite", "Goethite", "Water", "Glass"} <= set(materials)
    groups = {spectrum.group for spectrum in builtin_library()}
    assert {"carbonate", "sulphate", "feldspar", "clay", "mica"} <= groups
    for spectrum in builtin_library():
        form, origin = spectrum.detail.split(", ")
        assert form in ("powder", "solid", "rough solid", "liquid")
        assert origin in ("measured", "modelled")
        assert 0 < spectrum.emissivity.min() < spectrum.emissivity.max() <= 1


@pytest.mark.parametrize(
    ("name", "sample", "least"),
    [("quartz", "ts-1a", 0.95), ("glass", "0796uuugls", 0.95), ("dolomite", "dolomite_3", 0.9)],
)
def test_modelled_spectra_resemble_measured_ones(data, name, sample, least):
    (measured,) = (e for key, e in laboratory_emissivities().items() if sample in key)
    assert np.corrcoef(at(builtin(name), LAB_WAVELENGTH), measured)[0, 1] > least


def test_modelled_water_has_the_level_of_measured_sea_foam(data):
    (measured,) = (e for key, e in laboratory_emissivities().items() if "seafoam" in key)
    assert at(builtin("water"), LAB_WAVELENGTH) == pytest.approx(measured, abs=0.01)


def test_ecostress_folder_reads_as_emissivity_and_names_the_transmittances(data):
    folder = data / "spectra" / "ecostress"
    spectra = read_library(folder)
    assert len({spectrum.material for spectrum in spectra}) == 73
    assert ["transmission" in s.problem for s in spectra if s.problem] == [True, True]
    expected = laboratory_emissivities(least_peak=0).values()
    for spectrum, values in zip((s for s in spectra if not s.problem), expected):
        assert at(spectrum, LAB_WAVELENGTH) == pytest.approx(values, abs=2e-3)
    assert sum(spectrum.shape_only for spectrum in spectra) == 19


def test_older_aster_files_with_wrapped_headers(data):
    conifer, prehnite, rhyolite = read_library(data / "spectra" / "aster_v2")
    assert at(conifer, 0.302) == pytest.approx(1 - 0.03948, abs=1e-6)
    assert at(prehnite, 15.3853) == pytest.approx(1 - 0.0236346, abs=1e-6)
    assert at(rhyolite, 14.051) == pytest.approx(1 - 0.035741, abs=1e-6)
    assert not conifer.shape_only


def test_usgs_folder_skips_fill_and_agrees_with_the_older_edition(data):
    spectra = {s.material: s for s in read_library(data / "spectra" / "usgs_splib07a")}
    assert len(spectra) == 15
    assert [n for n, s in spectra.items() if s.problem] == ["Alunite GDS84 Na03", "Kaolinite CM9"]
    pair = on_bands([spectra["Gypsum HS333.3B (Selenite)"], builtin("gypsum")], BANDS_96)
    assert pair[0] == pytest.approx(pair[1], abs=0.01)


def test_usgs_file_needs_its_wavelength_file(data, tmp_path):
    (file,) = (data / "spectra" / "usgs_splib07a").glob("*/*Quartz*")
    assert at(read_library(file)[0], 9.0) < at(read_library(file)[0], 11.0) - 0.1
    with pytest.raises(InputError, match="wavelength file"):
        read_library(shutil.copy(file, tmp_path))


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        (CSV, "utf-8-sig"),
        (CSV.replace(",", "\t"), "utf-16"),
        ("Ma bibliothèque\n\n" + CSV.replace(",", ";").replace(".", ","), "cp1252"),
        ("Wavelength (nm),sand\n12000,95\n10000,90\n8000,70\n", "ascii"),
        ("wavenumber,sand\n1250,0.7\n1000,0.9\n833.33333,0.95\n", "ascii"),
        ("wavelength_um,fwhm_um,sand\n8,0.1,0.7\n10,0.1,0.9\n12,0.1,0.95\n", "ascii"),
        ("wavelength_um,Reflectance (%)\n8,30\n10,10\n12,5\n", "ascii"),
        ("band,sand,wavelength_um\n1,0.7,8\n2,0.9,10\n3,0.95,12\n", "ascii"),
        ("8 0.3\n10 0.1\n12 0.05\n", "ascii"),
    ],
)
def test_tables_as_people_save_them(tmp_path, text, encoding):
    sand = read_library(saved(tmp_path / "sand.csv", text, encoding))[0]
    assert sand.material == "sand"
    assert sand.wavelength == pytest.approx([8, 10, 12], abs=1e-6)
    assert sand.emissivity == pytest.approx(SAND, abs=1e-9)


def test_low_values_are_reflectance_with_a_warning_unless_the_user_says(tmp_path, caplog):
    path = saved(tmp_path / "a.csv", "wavelength_um,foil\n8,0.05\n12,0.04\n")
    assert read_library(path, Content.EMISSIVITY)[0].emissivity[0] == 0.05
    assert not caplog.text
    assert read_library(path)[0].emissivity[0] == 0.95
    assert "taken as reflectance" in caplog.text


def test_a_column_of_text_is_skipped_and_a_name_is_no_quantity(tmp_path):
    text = "wavelength_um,reflectance panel,remarks\n8,0.9,fine\n12,0.8,\n"
    panel, remarks = read_library(saved(tmp_path / "a.csv", text))
    assert panel.emissivity.tolist() == [0.9, 0.8]
    assert "line 2" in remarks.problem


def test_reflectance_that_looks_like_emissivity_draws_a_warning(tmp_path, caplog):
    read_library(write_sli(tmp_path / "a.sli", [SAND, SAND], extra="z plot titles = {Reflectance}"))
    assert "look like emissivity" in caplog.text


def test_envi_library_by_either_file_in_any_storage(tmp_path):
    plain = write_sli(tmp_path / "a.sli", [SAND, SAND])
    extra = (
        "reflectance scale factor = 10000\ndata ignore value = 7\nz plot titles = {x, Reflectance}"
    )
    scaled = write_sli(tmp_path / "b.sli", [[3000, 1000, 500], [7, 1000, 500]], ">i2", extra)
    for path in (plain, plain.with_suffix(".hdr"), scaled):
        sand, clay = read_library(path)
        assert (sand.material, clay.material) == ("sand", "clay")
        assert at(sand, [8, 10, 12]) == pytest.approx(SAND, abs=1e-6)
    assert np.isnan(clay.emissivity[0])
    plain.write_bytes(plain.read_bytes()[:-4])
    with pytest.raises(InputError, match="truncated"):
        read_library(plain)


def test_folder_survives_a_broken_file_and_keeps_equal_names_apart(tmp_path):
    saved(tmp_path / "a.csv", CSV)
    saved(tmp_path / "b.csv", CSV)
    broken = saved(tmp_path / "c.csv", CSV.replace("10.0", "x"))
    spectra = read_library(tmp_path)
    assert [s.material for s in spectra] == ["sand", "clay", "sand 2", "clay 2", "c.csv"]
    assert "line 3" in spectra[-1].problem
    with pytest.raises(InputError, match="line 3"):
        read_library(broken)


def test_empty_and_oversized_libraries_are_refused(tmp_path, monkeypatch):
    with pytest.raises(InputError, match="no spectra"):
        read_library(tmp_path)
    monkeypatch.setattr(libraries, "MAX_SPECTRA", 1)
    with pytest.raises(InputError, match="limit of 1 spectra"):
        read_library(saved(tmp_path / "a.csv", CSV))


def test_spectra_are_averaged_over_each_band():
    fine, sigma, band_sigma = np.arange(7, 13, 0.002), 0.05, 0.2 / 2.35482
    spectrum = Spectrum("dip", fine, 1 - 0.5 * np.exp(-0.5 * ((fine - 10) / sigma) ** 2))
    wider = np.hypot(sigma, band_sigma)
    expected = 1 - 0.5 * sigma / wider * np.exp(-0.5 * ((CENTRES - 10) / wider) ** 2)
    assert on_bands([spectrum], Bands(CENTRES, 0.2))[0] == pytest.approx(expected, abs=1e-4)


def test_spectra_already_on_the_bands_are_not_blurred():
    values = np.random.default_rng(0).uniform(0.7, 1, len(CENTRES))
    assert on_bands([Spectrum("x", CENTRES, values)], Bands(CENTRES, 0.3))[0].tolist() == [*values]


def test_bands_in_a_gap_or_past_the_end_have_no_value():
    fine = np.arange(7, 11.1, 0.01)
    spectrum = Spectrum("x", fine, np.where(np.abs(fine - 9) < 0.15, np.nan, 0.9))
    (values,) = on_bands([spectrum], Bands(CENTRES, 0.2))
    assert CENTRES[np.isnan(values)].tolist() == [9.0, 11.2, 11.4, 11.6, 11.8]
    assert values[np.isfinite(values)] == pytest.approx(0.9, abs=1e-9)


@pytest.mark.parametrize(
    ("names", "expected"),
    [
        (" QUARTZ,goethite ; quartz,", {"Quartz": 2, "Goethite": 1}),
        ("calcite powder, calcite solid", {"Calcite powder": 1, "Calcite solid": 2}),
        ("feldspar, micas", {"Feldspar": 3, "Micas": 2}),
    ],
)
def test_choosing_builtin_materials(names, expected):
    chosen = by_material(builtin_library(), names)
    assert [(name, len(forms)) for name, forms in chosen.items()] == list(expected.items())


def test_choosing_by_whole_words_in_a_users_library():
    names = ["Quartz SiO2", "Quartz sand", "Pink Quartzite", "Olivine (Fe,Mg)2SiO4", "sand, wet"]
    library = [Spectrum(name, CENTRES, CENTRES) for name in names]
    chosen = by_material(library, "quartz, olivine (fe,mg)2sio4, quartzite, sand wet")
    assert list(chosen) == ["Quartz", names[3], names[2], names[4]]
    assert chosen["Quartz"] == library[:2]
