"""Cubes as vendors deliver them and as people edit them. Each holds a 300 K blackbody."""

import numpy as np
import pytest
from osgeo import gdal, osr
from support import CENTRES, planck, read, refused, write_envi, write_raster

from tirkit.core.io.sensors import sensor

RADIANCE = np.tile(planck(CENTRES, 300.0)[:, None, None], (1, 3, 4))
PER_WAVENUMBER = RADIANCE * CENTRES[:, None, None] ** 2 / 1e4


@pytest.fixture
def kelvin(run):
    def of(path, **parameters):
        return read(
            run("brightnesstemperature", INPUT=path, TEMPERATURE_UNIT=1, **parameters)["OUTPUT"]
        )

    return of


@pytest.mark.parametrize("interleave", ["bsq", "bil", "bip"])
@pytest.mark.parametrize("dtype", ["<f4", ">f4", "<f8"])
def test_envi_layouts_keep_every_pixel_in_its_place(kelvin, tmp_path, interleave, dtype):
    truth = 290 + np.arange(12.0).reshape(3, 4)
    radiance = planck(CENTRES[:, None, None], truth)
    path = write_envi(tmp_path / "cube.img", radiance, interleave, dtype, wavelength=CENTRES)
    assert np.abs(kelvin(path) - truth).max() < 0.02


@pytest.mark.parametrize(
    ("values", "axis", "unit", "logged"),
    [
        (RADIANCE, CENTRES, "Micrometers", "W/(m² sr µm)"),
        (RADIANCE * 1000, CENTRES * 1000, "Nanometers", "mW/(m² sr µm)"),
        (RADIANCE[::-1] * 100, CENTRES[::-1] * 1000, "Unknown", "µW/(cm² sr µm) (microflick)"),
        (PER_WAVENUMBER[::-1], 1e4 / CENTRES[::-1], "Wavenumber", "W/(m² sr cm⁻¹)"),
        (PER_WAVENUMBER, 1e4 / CENTRES, "Unknown", "W/(m² sr cm⁻¹)"),
    ],
)
def test_vendor_units_are_detected_and_logged(run, tmp_path, values, axis, unit, logged):
    path = write_envi(tmp_path / "cube.bil", values, wavelength=axis, wavelength_units=unit)
    results = run("brightnesstemperature", INPUT=path)
    assert read(results["OUTPUT"]) == pytest.approx(26.85, abs=0.02)
    assert f"unit: {logged} (detected)" in results.log


@pytest.mark.parametrize(
    ("values", "axis"),
    [
        (RADIANCE * 0 + 300, CENTRES),
        (RADIANCE * 1e-4, CENTRES),
        (PER_WAVENUMBER * 100, 1e4 / CENTRES),
    ],
    ids=["kelvin", "per cm²", "same size as W/(m² sr µm)"],
)
def test_a_doubtful_unit_is_asked_for(kelvin, tmp_path, values, axis):
    with refused("RADIANCE_UNIT"):
        kelvin(write_envi(tmp_path / "cube.bil", values, wavelength=axis))


def test_a_stated_or_chosen_unit_is_used_and_checked(kelvin, tmp_path):
    stated = write_raster(
        tmp_path / "a.tif", RADIANCE * 1e-4, centres=CENTRES, unit="W cm-2 sr-1 um-1"
    )
    silent = write_raster(tmp_path / "b.tif", RADIANCE * 1e-4, centres=CENTRES)
    assert kelvin(stated) == pytest.approx(300, abs=0.02)
    assert kelvin(silent, RADIANCE_UNIT=8) == pytest.approx(300, abs=0.02)
    with refused("unlikely"):
        kelvin(silent, RADIANCE_UNIT=1)


def test_scale_offset_and_no_data(kelvin, tmp_path):
    counts = np.rint((RADIANCE - 5) / 0.0002).astype(np.uint16)
    counts[:, 0, 0] = 65535
    tiff = write_raster(tmp_path / "cube.tif", counts, centres=CENTRES, no_data=65535)
    dataset = gdal.Open(str(tiff), gdal.GA_Update)
    for number in range(1, len(CENTRES) + 1):
        dataset.GetRasterBand(number).SetScale(0.0002)
        dataset.GetRasterBand(number).SetOffset(5)
    del dataset
    header = {
        "data_gain_values": [0.0002] * 20,
        "data_offset_values": [5] * 20,
        "data_ignore_value": 65535,
    }
    envi = write_envi(tmp_path / "cube.bil", counts, dtype=">u2", wavelength=CENTRES, **header)
    for found in (kelvin(tiff), kelvin(envi)):
        assert np.isnan(found[:, 0, 0]).all()
        assert found[:, 1:] == pytest.approx(300, abs=0.02)


@pytest.mark.parametrize(
    "resave",
    [
        lambda text: text.upper().encode(),
        lambda text: text.replace(", ", ",\n  ").replace("{", "{\n").replace("\n", "\r\n").encode(),
        lambda text: text.replace("= {", "=\n{").encode(),
        lambda text: text.replace("\n", "\n  ").replace(" = ", "\t=\t").encode(),
        lambda text: text.encode("utf-8-sig"),
        lambda text: text.encode("utf-16"),
        lambda text: (text + "; Größe\ndescription = {a = b, 5 µm}\n").encode("cp1252"),
    ],
)
def test_edited_headers_give_the_same_result(run, tmp_path, resave):
    folder = tmp_path / "vol d'été & co"
    folder.mkdir()
    place = ["UTM", 1, 1, 500000, 5300000, 2, 2, 32, "North", "WGS-84"]
    path = write_envi(
        folder / "cube é.bil", RADIANCE, dtype=">f4", wavelength=CENTRES, map_info=place
    )
    header = path.with_suffix(".hdr")
    header.write_bytes(resave(header.read_text()))
    for picked in (path, header):
        output = run("brightnesstemperature", INPUT=picked)["OUTPUT"]
        assert read(output) == pytest.approx(26.85, abs=0.02)
        assert gdal.Open(output).GetGeoTransform() == (500000, 2, 0, 5300000, 0, -2)


@pytest.mark.parametrize("kind", ["envi", "tiff"])
def test_a_truncated_cube_is_an_error(kelvin, tmp_path, kind):
    large = np.tile(RADIANCE, (1, 30, 20))
    if kind == "envi":
        path = write_envi(tmp_path / "cube.bil", large, wavelength=CENTRES)
    else:
        path = tmp_path / "cube.tif"
        gdal.Translate(str(path), str(write_raster(tmp_path / "whole.tif", large, centres=CENTRES)))
    path.write_bytes(path.read_bytes()[:-9000])
    with refused("truncated|cut short"):
        kelvin(path)


def test_bands_come_from_a_preset_or_a_table_when_the_file_has_none(kelvin, tmp_path):
    centres = sensor("tasi").bands.centres
    path = write_raster(tmp_path / "cube.tif", planck(centres, 300.0)[:, None, None])
    table = tmp_path / "bands.csv"
    table.write_text("wavelength_um,fwhm_um\n" + "\n".join(f"{c},0.11" for c in centres))
    assert kelvin(path, SENSOR=2) == pytest.approx(300, abs=0.02)
    assert kelvin(path, BAND_TABLE=table) == pytest.approx(300, abs=0.02)
    with refused("does not state its wavelengths"):
        kelvin(path)
    with refused("102 bands"):
        kelvin(path, SENSOR=1)


@pytest.mark.parametrize("nanometres", [np.linspace(400, 1000, 20), np.linspace(950, 2500, 20)])
def test_a_visible_light_cube_is_refused(kelvin, tmp_path, nanometres):
    with refused("outside the thermal"):
        kelvin(write_envi(tmp_path / "cube.bil", RADIANCE, wavelength=nanometres))


@pytest.mark.parametrize("suffix", ["tif", "dat"])
def test_outputs_need_nothing_typed_again(run, kelvin, tmp_path, suffix):
    scene = run("samplescene", SENSOR=6, SIZE=8, OUTPUT=tmp_path / f"aster.{suffix}")["OUTPUT"]
    np.testing.assert_allclose(kelvin(scene), kelvin(scene, SENSOR=6), atol=1e-3)
    with refused("not radiance"):
        kelvin(run("brightnesstemperature", INPUT=scene)["OUTPUT"])


def test_gcps_rpcs_and_the_lack_of_georeferencing_survive(run, tmp_path):
    path = write_raster(tmp_path / "cube.tif", RADIANCE, centres=CENTRES, transform=None)
    plain = gdal.Open(run("brightnesstemperature", INPUT=path)["OUTPUT"])
    assert plain.GetGeoTransform(can_return_null=True) is None
    assert not plain.GetProjection()

    dataset = gdal.Open(str(path), gdal.GA_Update)
    dataset.SetGCPs(
        [gdal.GCP(10 + n, 50 - n * n, 0, n, n % 2) for n in range(3)], osr.SRS_WKT_WGS84_LAT_LONG
    )
    rpc = {
        f"{a}_{b}": "2" for a in ("LINE", "SAMP", "LAT", "LONG", "HEIGHT") for b in ("OFF", "SCALE")
    }
    rpc.update({f"{a}_{b}_COEFF": "1 " * 20 for a in ("LINE", "SAMP") for b in ("NUM", "DEN")})
    dataset.SetMetadata(rpc, "RPC")
    del dataset
    output = gdal.Open(run("brightnesstemperature", INPUT=path)["OUTPUT"])
    assert [gcp.GCPY for gcp in output.GetGCPs()] == [50, 49, 46]
    assert "4326" in output.GetGCPProjection()
    assert output.GetMetadataItem("LAT_OFF", "RPC") == "2"
