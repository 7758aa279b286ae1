"""A raster's band, unit, scale and fill are what the file says, or the user is told."""

import shutil
import zipfile

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import QgsRasterLayer, QgsRasterRange
from support import CENTRES, planck, read, refused, write_envi, write_raster

from tirkit.algorithms.shared.layers import RasterLayerCopy
from tirkit.core.io.cube import open_cube
from tirkit.core.io.rasters.raster import Raster
from tirkit.core.io.sensors import sensor
from tirkit.core.io.units import Fraction, RadianceUnit, TemperatureScale, parse_unit

MILD = np.linspace(9, 21, 400).reshape(20, 20).round(2)
HOLE = np.arange(20) < 4
AIR = {"HEIGHT": 60, "AIR_TEMPERATURE": 15, "HUMIDITY": 55}
CUBE = planck(CENTRES[:, None, None], MILD + 280)
LISTED = {"wavelength": CENTRES, "fwhm": np.full(20, 0.2)}


@pytest.fixture
def corrected(run, tmp_path):
    """`singleband` of a path, or of values that are written with `how`."""

    def correct(values, given=None, **how):
        is_array = isinstance(values, np.ndarray)
        path = write_raster(tmp_path / "map.tif", values, **how) if is_array else values
        results = run("singleband", INPUT=path, **AIR, **(given or {}))
        return read(results["OUTPUT"]), results.warnings

    return correct


def radiance(path, **given):
    with Raster(path) as raster:
        return open_cube(raster, **given).raster.read()


def edit(path, change):
    dataset = gdal.Open(str(path), gdal.GA_Update)
    for number in range(1, dataset.RasterCount + 1):
        change(dataset.GetRasterBand(number), number)
    return path


@pytest.mark.parametrize(
    ("label", "stored"),
    [
        *((label, 26.85) for label in ("deg C", "°C", "ºC", "℃", "Degrees_Celsius", "centigrade")),
        *((label, 30000) for label in ("0.01 K", "K*100", "K x 100", "K/100", "1/100 K", "cK")),
        *((label, 268.5) for label in ("tenths of a degree Celsius", "0,1 °C", "degC (x10)")),
        *(("degK", 300), ("Kelvins", 300), ("mK", 3e5), ("deg_F", 80.33), ("10^-1 K", 3000)),
    ],
)
def test_a_temperature_unit_is_parsed(label, stored):
    unit = parse_unit(label)
    assert isinstance(unit, TemperatureScale) and unit.to_kelvin(stored) == pytest.approx(300)


@pytest.mark.parametrize(
    ("label", "factor"),
    [
        ("Watts/meter^2/steradian/micrometer", 1),
        ("watts per square metre per steradian per micron", 1),
        ("W.m-2.sr-1.µm-1", 1),
        ("W/(m**2 sr um)", 1),
        ("W/m2/sr/um * 100", 0.01),
        ("0.001 W m-2 sr-1 um-1", 0.001),
        ("microwatts/centimeter^2/steradian/nanometer", 10),
        ("milliwatt m-2 ster-1 (cm-1)-1", 0.1),
    ],
)
def test_a_radiance_unit_is_parsed(label, factor):
    unit = parse_unit(label)
    assert isinstance(unit, RadianceUnit) and unit.gain(np.array([10.0])) == pytest.approx([factor])


@pytest.mark.parametrize("label", ["W/m2/sr", "Rankine", "photons/s/m2/sr/um", "W/m2/sr/um/K", "m"])
def test_a_unit_that_is_not_understood_is_never_guessed(label, corrected, tmp_path):
    assert parse_unit(label) is None and isinstance(parse_unit("%"), Fraction)
    with refused("not a unit that TIRkit can use.*INPUT_UNIT"):
        corrected(MILD, unit=label)
    np.testing.assert_array_equal(
        corrected(MILD, {"INPUT_UNIT": 1}, unit=label)[0], corrected(MILD)[0]
    )


def test_a_cube_that_states_a_temperature_is_refused(run, tmp_path):
    cube = write_raster(tmp_path / "c.tif", CUBE, centres=CENTRES, widths=0.2, unit="deg C")
    with refused("not radiance"):
        run("nem", INPUT=cube)


def test_a_free_scale_and_offset(corrected, run, tmp_path):
    stored = np.rint(MILD * 100 + 10000).astype(np.uint16)
    given = {"INPUT_UNIT": 1, "INPUT_SCALE": 0.01, "INPUT_OFFSET": -100}
    assert corrected(stored, given)[0] == pytest.approx(corrected(MILD)[0], abs=1e-3)
    both = [write_raster(tmp_path / f"{n}.tif", stored) for n in "ab"]
    assert read(run("compare", INPUTS=both, **given)["OUTPUT"])[0] == pytest.approx(MILD, abs=1e-3)


def test_every_way_of_stating_a_scale(tmp_path):
    counts = np.rint(CUBE * 500)
    path = write_envi(
        tmp_path / "a.dat", counts, dtype="<i2", reflectance_scale_factor=500, **LISTED
    )
    assert radiance(path) == pytest.approx(CUBE, abs=2e-3)
    tagged = write_raster(
        tmp_path / "b.tif", (counts + 50).astype(np.uint16), centres=CENTRES, widths=0.2
    )
    for key, value in (("RADIANCE_GAIN", "0.002"), ("RADIANCE_BIAS", "-0.1")):
        edit(tagged, lambda band, _, item=(key, value): band.SetMetadataItem(*item))
    assert radiance(tagged) == pytest.approx(CUBE, abs=2e-3)


def test_the_band_named_as_thermal_is_the_default_and_alpha_masks_it(corrected, run, tmp_path):
    names = ["Blue", "Red", "LWIR", "Alpha"]
    values = np.array([MILD / 100, MILD / 50, MILD, 255.0 * ~HOLE + 0 * MILD])
    path = edit(
        write_raster(tmp_path / "m.tif", values), lambda b, n: b.SetDescription(names[n - 1])
    )
    found, warnings = corrected(path)
    np.testing.assert_allclose(found, corrected(np.where(HOLE, np.nan, MILD))[0], atol=1e-3)
    assert not warnings
    stack = run("compare", INPUTS=[path, shutil.copy(path, tmp_path / "n.tif")])["OUTPUT"]
    assert read(stack)[:, :, 4:] == pytest.approx(np.array([MILD, MILD])[:, :, 4:], abs=1e-3)


def test_fill_that_is_not_declared(corrected, tmp_path):
    holed = corrected(np.where(HOLE, np.nan, MILD))[0]
    stored = np.where(HOLE, -9999, np.rint(1000 * MILD)).astype(np.int32)
    scaled = edit(
        write_raster(tmp_path / "s.tif", stored, unit="degC"), lambda b, _: b.SetScale(1e-3)
    )
    np.testing.assert_allclose(corrected(scaled)[0], holed, atol=1e-3)
    odd, warnings = corrected(np.where(HOLE, 999, MILD))
    np.testing.assert_allclose(odd, holed, atol=1e-3)
    assert "exactly 999" in warnings
    for fill in (65535, 40000):
        cube = write_envi(
            tmp_path / "c.dat", np.where(HOLE, fill, 1000 * CUBE), dtype="<u2", **LISTED
        )
        np.testing.assert_allclose(radiance(cube), np.where(HOLE, np.nan, CUBE), atol=2e-3)


def test_no_data_on_a_scaled_layer_hides_what_qgis_hides(qgis_app, tmp_path):
    stored = np.array([[100, 200, 300, 20]], np.int16)
    layer = QgsRasterLayer(
        str(edit(write_raster(tmp_path / "s.tif", stored), lambda b, _: b.SetScale(0.1)))
    )
    layer.dataProvider().setUserNoDataValue(1, [QgsRasterRange(20, 20)])
    block = layer.dataProvider().block(1, layer.extent(), 4, 1)
    with RasterLayerCopy.of(layer).open() as raster:
        hidden = np.isnan(raster.read()[0, 0]).tolist()
    assert (
        hidden == [block.isNoData(0, column) for column in range(4)] == [False, True, False, False]
    )


def test_gdals_mask_of_no_data_values(tmp_path):
    path = write_raster(tmp_path / "m.tif", np.array([[[1, 1, 5]], [[2, 7, 2]]], np.int16))
    gdal.Open(str(path), gdal.GA_Update).SetMetadataItem("NODATA_VALUES", "1 2")
    with Raster(path) as raster:
        assert np.isnan(raster.read()[0, 0]).tolist() == [True, False, False]


def test_sparse_cover_in_per_cent(corrected, tmp_path):
    percent = (np.arange(400).reshape(20, 20) % 9).astype(np.uint8)
    first, second = (
        corrected(MILD, {"COVER": write_raster(tmp_path / "cover.tif", cover)})[0]
        for cover in (percent, percent / 100)
    )
    assert first == pytest.approx(second, abs=1e-3)


@pytest.mark.parametrize(
    "change",
    [
        lambda text: text.replace("{", "[").replace("}", "]"),
        lambda text: text.replace("header offset", "headeroffset"),
        lambda text: text.replace("ENVI\n", f"ENVI\ndescription = {{{'x' * 12000}}}\n"),
        lambda text: text.replace(" = ", "\xa0=\xa0"),
        lambda text: text + "major frame offsets = {0, 0}\n",
    ],
)
def test_envi_headers_as_other_programs_write_them(tmp_path, change):
    path = write_envi(tmp_path / "line.sc", CUBE, header_offset=8, **LISTED)
    path.write_bytes(bytes(8) + path.read_bytes())
    header = path.with_suffix(".hdr")
    header.write_text(change(header.read_text()))
    assert radiance(header) == pytest.approx(CUBE, rel=1e-6)


@pytest.mark.parametrize(("kind", "interleave"), [("minor", "bil"), ("major", "bsq")])
def test_frame_offsets_that_cannot_be_read_are_refused(run, tmp_path, kind, interleave):
    offsets = {f"{kind}_frame_offsets": [4, 0]}
    with refused("frame offsets"):
        run("nem", INPUT=write_envi(tmp_path / "c.dat", CUBE, interleave, **LISTED, **offsets))


def test_a_header_beside_a_tiff_labels_it_unless_it_is_another_files(tmp_path):
    tiff = write_raster(tmp_path / "line.tif", CUBE)
    other = write_envi(tmp_path / "line.bil", 2 * CUBE, **LISTED)
    with Raster(tiff) as raster:
        assert raster.header is None
    other.unlink()
    assert radiance(tiff) == pytest.approx(CUBE, rel=1e-6)


@pytest.mark.parametrize("lines", [7, 32])
def test_an_array_with_its_bands_last(run, tmp_path, lines):
    tasi, kelvin = sensor("tasi").bands, np.random.default_rng(0).normal(300, 1, (lines, 9))
    values = np.moveaxis(planck(tasi.centres[:, None, None], kelvin), 0, 2).astype(np.float32)
    store = gdal.GetDriverByName("netCDF").CreateMultiDimensional(str(tmp_path / "c.nc"))
    group = store.GetRootGroup()
    axes = [group.CreateDimension(name, None, None, n) for name, n in zip("abc", values.shape)]
    array = group.CreateMDArray("radiance", axes, gdal.ExtendedDataType.Create(gdal.GDT_Float32))
    array.Write(values.tobytes())
    del array, axes, group, store
    source = f"HDF5:{tmp_path / 'c.nc'}://radiance"
    found = run("brightnesstemperature", INPUT=source, SENSOR=2, TEMPERATURE_UNIT=1)
    assert read(found["OUTPUT"])[5] == pytest.approx(kelvin, abs=0.02)


def test_open_options_and_zips(corrected, tmp_path):
    plain = corrected(MILD)[0]
    with zipfile.ZipFile(tmp_path / "maps.zip", "w") as archive:
        archive.write(tmp_path / "map.tif", "map.tif")
    for source in ("map.tif|option:NUM_THREADS=1", "maps.zip/map.tif", "maps.zip"):
        np.testing.assert_array_equal(corrected(f"{tmp_path}/{source}")[0], plain)


@pytest.mark.parametrize("grid", [(0.88, 0.58, 0.48, -1.05), (-1, 0, 0, 1), (0.8, 0.6, 0.6, -0.8)])
def test_envi_output_keeps_the_grid_or_is_refused(run, tmp_path, grid):
    transform = (5e5, *grid[:2], 53e5, *grid[2:])
    given = {"INPUT": write_raster(tmp_path / "m.tif", MILD, transform=transform), **AIR}
    if grid[0] != 0.8:
        with refused("ENVI cannot hold"):
            run("singleband", **given, OUTPUT=tmp_path / "x.dat")
    else:
        written = gdal.Open(run("singleband", **given, OUTPUT=tmp_path / "x.dat")["OUTPUT"])
        assert written.GetGeoTransform() == pytest.approx(transform, abs=1e-6)


def test_an_output_does_not_give_its_style_to_an_input_of_the_same_name(run, tmp_path):
    cube = write_envi(tmp_path / "line.bil", CUBE, **LISTED)
    run("nem", INPUT=cube, HEIGHT=10, TEMPERATURE=tmp_path / "line.tif")
    assert [path.name for path in tmp_path.glob("*.qml")] == ["line.tif.qml"]


def test_a_locked_output_is_named(run, tmp_path, monkeypatch):
    def locked(source, target):
        raise PermissionError(13, "in use", str(source), None, str(target))

    older = write_raster(tmp_path / "mine.tif", MILD)
    monkeypatch.setattr("tirkit.core.io.outputs.os.replace", locked)
    with refused("^mine.tif cannot be written"):
        run("singleband", INPUT=write_raster(tmp_path / "in.tif", MILD), **AIR, OUTPUT=older)
