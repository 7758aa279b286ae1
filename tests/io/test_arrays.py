"""netCDF and HDF5 cubes in any axis order, and the files of ASTER, ECOSTRESS, HyTES and VIIRS."""

import gzip
from itertools import count, permutations
from pathlib import Path

import numpy as np
import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st
from osgeo import gdal, osr
from profile_files import write_netcdf as write_classic
from satellite_support import write_netcdf
from support import CENTRES, planck, read, refused, write_raster, write_vectors

import tirkit.core as core
from tirkit.core.errors import InputError
from tirkit.core.grid import Grid, Window
from tirkit.core.io.air.site import Site
from tirkit.core.io.products.aster import placed
from tirkit.core.io.rasters.raster import Raster
from tirkit.core.io.sensors import sensor

KELVIN = 285 + np.random.default_rng(0).uniform(0, 25, (12, 16))
RADIANCE = planck(CENTRES[:, None, None], KELVIN).astype(np.float32)
UNIT = {"units": "W m-2 sr-1 um-1"}
VIIRS = "radiance/viirs/VGAC_VJ102MOD_A2018305_1042_n004946_K005.nc"
ASTER_GAINS = np.array([0.006822, 0.006780, 0.006590, 0.005693, 0.005225])  # ASTER user handbook
any_folder = settings(suppress_health_check=[HealthCheck.function_scoped_fixture], max_examples=40)
_numbers = count()


def bright(run, source, **given):
    results = run("brightnesstemperature", INPUT=source, TEMPERATURE_UNIT=1, **given)
    return read(results["OUTPUT"]), results


def seen_by(preset):
    return sensor(preset).bands.planck.radiance(KELVIN.ravel()).reshape(-1, *KELVIN.shape)


def write_cube(path, order=("band", "lat", "lon"), west=10.0, values=RADIANCE, **stated):
    """On a grid of 0.5°, whose latitudes ascend."""
    moved = np.transpose(values[:, ::-1], [("band", "lat", "lon").index(axis) for axis in order])
    return write_netcdf(
        path,
        {
            "lat": ("lat", 40.25 + np.arange(12) / 2, {"units": "degrees_north"}),
            "lon": ("lon", west + 0.25 + np.arange(16) / 2, {"units": "degrees_east"}),
            "sensor/wavelength": ("band", 1000 * CENTRES, {"units": "nm"}),
            "sensor/fwhm": ("band", np.full(20, 10.0), {"units": "nm"}),
            "cloud": ("lat lon", np.zeros((12, 16), np.uint8), {}),
            "radiance": (" ".join(order), moved, {**UNIT, **stated}),
        },
    )


@pytest.mark.parametrize("ending", ["nc", "h5"])
@pytest.mark.parametrize("order", list(permutations(("band", "lat", "lon"))), ids="-".join)
def test_a_packed_cube_in_any_axis_order(run, tmp_path, tiny_blocks, order, ending):
    tiny_blocks()
    packed = np.rint((RADIANCE - 5) / 0.0005).astype(np.int16)
    packed[:, 1, 2], packed[:, 3, 4] = 12345, 30000
    stated = {"scale_factor": 0.0005, "add_offset": 5.0, "valid_max": np.int16(25000)}
    path = write_cube(tmp_path / f"c.{ending}", order, values=packed, _FillValue=12345, **stated)
    expected = np.where((packed == 12345) | (packed == 30000), np.nan, KELVIN)
    layer = f'NETCDF:"{path}":radiance' if ending == "nc" else f'HDF5:"{path}"://radiance'
    for source in (path, layer):
        found, results = bright(run, source)
        assert found == pytest.approx(expected, abs=0.01, nan_ok=True) and not results.warnings
        output = gdal.Open(results["OUTPUT"])
        assert output.GetGeoTransform() == pytest.approx((10, 0.5, 0, 46, 0, -0.5))
        assert osr.SpatialReference(output.GetProjection()).IsGeographic()


@pytest.mark.parametrize(
    ("name", "values", "unit"),
    [("wavenumber", 1e4 / CENTRES, ""), ("nu", 1e4 / CENTRES, "cm-1"), ("wl", CENTRES / 1e6, "m")],
)
def test_other_spectral_coordinates_and_an_axis_of_one_time(run, tmp_path, name, values, unit):
    arrays = {
        name: (name, values, {"units": unit} if unit else {}),
        "L": (f"time {name} y x", RADIANCE[None], UNIT),
    }
    found, _ = bright(run, write_netcdf(tmp_path / "c.nc", arrays))
    assert found == pytest.approx(np.broadcast_to(KELVIN[::-1], found.shape), abs=0.1)
    arrays["L"] = (f"time {name} y x", np.stack([RADIANCE] * 2), UNIT)
    with refused("more than one image cube"):
        bright(run, write_netcdf(tmp_path / "two.nc", arrays))


@pytest.mark.parametrize("axis", [0, 1, 2])
def test_a_bare_array_whose_axes_are_all_as_long_as_the_sensor_has_bands(run, tmp_path, axis):
    kelvin = 285 + np.random.default_rng(1).uniform(0, 25, (32, 32))
    cube = planck(sensor("tasi").bands.centres[:, None, None], kelvin).astype(np.float32)
    path = write_netcdf(tmp_path / "c.h5", {"data": ("a b c", np.moveaxis(cube, 0, axis), {})})
    assert bright(run, path, SENSOR=2)[0][7] == pytest.approx(kelvin, abs=0.02)


def test_a_cube_that_gdal_has_saved_as_netcdf(run, tmp_path):
    tiff = write_raster(tmp_path / "c.tif", RADIANCE, centres=CENTRES, widths=0.01)
    gdal.Translate(str(tmp_path / "c.nc"), str(tiff))
    assert bright(run, tmp_path / "c.nc")[0] == pytest.approx(bright(run, tiff)[0], abs=0.001)


def test_hytes_is_known_by_its_layout(run, tmp_path):
    arrays = {
        "radiance_data": ("a b c", np.moveaxis(seen_by("hytes"), 0, 2).astype(np.float32), {}),
        "altitude": ("a b", np.zeros(KELVIN.shape), {}),
    }
    found, results = bright(run, write_netcdf(tmp_path / "line1.hdf5", arrays))
    assert found[100] == pytest.approx(KELVIN, abs=0.01) and "HyTES" in results.log


@pytest.mark.parametrize("order", [("band", "lat", "lon"), ("lat", "lon", "band")], ids="-".join)
@pytest.mark.parametrize("west", [176.0, 200.0])
def test_longitudes_past_180(run, tmp_path, order, west):
    path, x = write_cube(tmp_path / "c.nc", order, west), west + 6 - 360
    ring = [[x, 45], [x + 1, 45], [x + 1, 46], [x, 46], [x, 45]]
    polygon = {"type": "Polygon", "coordinates": [ring]}
    place = (x, 1, 0, 46, 0, -1)
    for mask in (
        write_vectors(tmp_path / "m.geojson", [(polygon, {})], 4326),
        write_raster(tmp_path / "m.tif", np.ones((1, 1), np.uint8), transform=place, epsg=4326),
    ):
        output = run("nem", INPUT=path, HEIGHT=10, MASK=mask)["TEMPERATURE"]
        assert np.argwhere(np.isnan(read(output))).tolist() == [[0, 12], [0, 13], [1, 12], [1, 13]]
    assert gdal.Open(output).GetGeoTransform()[0] == (176 if west < 180 else -160)


def test_ecostress_with_its_geolocation_file_across_180(run, tmp_path):
    name, radiance = "ECOv002_L1B_{}_21485_013_20220420T211350_0712_01.h5", seen_by("ecostress")
    radiance[:, 0, :3] = -9999, -9998, -9997
    arrays = {
        f"Radiance/radiance_{n}": ("a b", band.astype(np.float32), {"Units": "W/m^2/sr/um"})
        for n, band in enumerate(radiance, 1)
    }
    path = write_netcdf(tmp_path / name.format("RAD"), arrays)
    rows, columns = np.indices(KELVIN.shape)
    place = {"longitude": (179.92 + columns / 100 + 180) % 360 - 180, "latitude": -17 - rows / 100}
    geolocation = {f"Geolocation/{key}": ("a b", values, {}) for key, values in place.items()}
    write_netcdf(tmp_path / name.format("GEO"), geolocation)
    found, results = bright(run, path)
    assert found[:, 1:] == pytest.approx(np.stack([KELVIN[1:]] * 5), abs=0.01)
    assert np.isnan(found[:, 0, :3]).all() and not results.warnings
    with Raster(results["OUTPUT"]) as output:
        assert output.grid.to_pixel(-179.98, -17.05) == pytest.approx((5.5, 10.5))
    one = f'HDF5:"{path}"://Radiance/radiance_4'
    assert "from 415000 m" in run("singleband", INPUT=one, WATER_VAPOUR=1).log
    assert read(run("tes", INPUT=one, WATER_VAPOUR=0.1)["EMISSIVITY"]).shape[0] == 5


def test_viirs_level_1b_with_its_flags_for_missing_data(run, tmp_path):
    counts = np.rint((seen_by("viirs-npp") - 0.2) / 3e-4).astype(np.uint16)
    counts[:, 0, :2] = 65533, 65535
    stated = {"scale_factor": 3e-4, "add_offset": 0.2, "valid_max": np.uint16(65527), **UNIT}
    arrays = {f"observation_data/M{14 + n}": ("a b", c, stated) for n, c in enumerate(counts)}
    arrays["observation_data/M13"] = arrays["observation_data/M14"]
    path = write_netcdf(tmp_path / "granule.nc", arrays, platform="Suomi-NPP")
    found, results = bright(run, path)
    assert "Suomi NPP" in results.log and np.isnan(found).sum() == 6
    assert np.nanmax(np.abs(found - KELVIN[::-1])) < 0.01
    results = run("singleband", INPUT=f'NETCDF:"{path}":/observation_data/M15', WATER_VAPOUR=1)
    assert "sides of the swath" in results.warnings and "from 830000 m" in results.log
    with refused("outside the thermal window"):
        run("singleband", INPUT=f'NETCDF:"{path}":/observation_data/M13')


def test_real_viirs_agrees_with_noaas_table_and_lies_in_its_place(run, data):
    store = gdal.OpenEx(str(data / VIIRS), gdal.OF_MULTIDIM_RASTER)
    whole, results = bright(run, data / VIIRS)
    assert not results.warnings
    for found, band in zip(whole, ("M14", "M15", "M16")):
        layer = f'NETCDF:"{data / VIIRS}":{band}'
        counts, table = read(layer), store.GetRootGroup().OpenMDArray(f"{band}_LUT").ReadAsArray()
        expected = np.where(counts > 0, table[counts], np.nan)
        assert found == pytest.approx(expected, abs=0.05, nan_ok=True)
        assert np.array_equal(bright(run, layer)[0], found, equal_nan=True)
    longitude = read(f'NETCDF:"{data / VIIRS}":lon')
    output = gdal.Open(results["OUTPUT"])
    assert output.GetGCPs() and output.GetMetadata("GEOLOCATION")
    for point in output.GetGCPs():
        assert pytest.approx(longitude[int(point.GCPLine), int(point.GCPPixel)]) == point.GCPX


def test_aster_counts_get_their_gains(run, tmp_path):
    counts = np.rint(seen_by("aster") / ASTER_GAINS[:, None, None] + 1).astype(np.uint16)
    counts[:, 0, :2] = 0, 4095
    expected = np.where((counts == 0) | (counts == 4095), np.nan, KELVIN)
    name = "AST_L1T_00403052001084132_20250501094701_TIR_B{}.tif"
    files = [str(write_raster(tmp_path / name.format(10 + n), c)) for n, c in enumerate(counts)]
    gdal.BuildVRT(str(tmp_path / "all.vrt"), files, separate=True).FlushCache()
    for source, typed, bands in (
        (write_raster(tmp_path / "bare.tif", counts), {"SENSOR": 6}, slice(None)),
        (write_raster(tmp_path / "dn.tif", counts * 1.0, unit="DN"), {"SENSOR": 6}, slice(None)),
        (tmp_path / "all.vrt", {}, slice(None)),
        (files[3], {}, 3),
    ):
        found, results = bright(run, source, **typed)
        assert found == pytest.approx(expected[bands], abs=0.04, nan_ok=True)
        assert not results.warnings
    milliwatts = write_raster(tmp_path / "mW.tif", np.rint(1e3 * seen_by("aster")).astype(np.int16))
    assert bright(run, milliwatts, SENSOR=6)[0][0] == pytest.approx(KELVIN, abs=0.01)


@pytest.mark.parametrize(("north", "edge", "code"), [(4e6, 36.1, 32611), (-2e6, -18.1, 32711)])
def test_aster_level_1t_is_placed_by_its_corner(north, edge, code):
    items = {"UPPERLEFTM": f"{north}, 500040.0", "UTMZONENUMBER": "11"}
    grid = placed(Grid(8, 9), {**items, "NORTHBOUNDINGCOORDINATE": str(edge)})
    assert grid.to_map(0.5, 0.5) == (500040, north % 1e7) and f'"{code}"' in grid.crs


@any_folder
@given(
    st.tuples(*[st.integers(2, 6)] * 3),
    st.permutations(["wavelength", "y", "x"]),
    st.booleans(),
    st.tuples(st.integers(-2, 4), st.integers(-2, 4), st.integers(1, 6), st.integers(1, 6)),
)
def test_any_window_of_any_layout(tmp_path, shape, order, ascends, window):
    values = np.arange(np.prod(shape), dtype=np.float32).reshape(shape)
    step = -1 if ascends else 1
    moved = np.transpose(values[:, ::step], [["wavelength", "y", "x"].index(a) for a in order])
    arrays = {
        "wavelength": ("wavelength", CENTRES[: shape[0]], {}),
        "y": ("y", (100.0 - np.arange(shape[1]))[::step], {"axis": "Y"}),
        "x": ("x", 1.0 * np.arange(shape[2]), {"axis": "X"}),
        "cube": (" ".join(order), moved, {}),
    }
    padded = np.pad(values, ((0, 0), (2, 9), (2, 9)), constant_values=np.nan)
    expected = padded[(slice(1, None), *Window(*window).slices_in(Window(-2, -2, 0, 0)))]
    with Raster(write_netcdf(tmp_path / f"{next(_numbers)}.nc", arrays)) as raster:
        found = raster.select(range(1, shape[0])).read(Window(*window))
    assert np.array_equal(found, expected, equal_nan=True)


@any_folder
@given(st.floats(0, 0.999), st.sampled_from(["nc", "h5"]))
def test_a_file_cut_anywhere_gets_a_clear_error(tmp_path, share, ending):
    path = write_cube(tmp_path / f"{next(_numbers)}.{ending}", ("lat", "lon", "band"))
    path.write_bytes(path.read_bytes()[: int(share * path.stat().st_size)])
    with pytest.raises(InputError, match="cannot be read"):
        core.brightness_temperature(path)


def aster_hdf(folder, level):
    """Swaths of 12 × 16 pixels that NASA's HDF-EOS library wrote for us, under ASTER's names.

    The scene is 285 K plus 1 K a row and 0.1 K a column, and begins at 36.145° N 117° W.
    """
    packed = Path(__file__).parents[1] / f"samples/aster_l1{level.lower()}.hdf.gz"
    path = folder / f"AST_L1{level}_00307042004183512_20150505041538_9999.hdf"
    path.write_bytes(gzip.decompress(packed.read_bytes()))
    return path


@pytest.mark.skipif(not gdal.GetDriverByName("HDF4"), reason="this GDAL has no HDF4")
@pytest.mark.parametrize("level", "BT")
def test_aster_in_hdf4_has_its_gains_place_and_time(run, tmp_path, level):
    path, kelvin = aster_hdf(tmp_path, level), 285 + np.arange(12)[:, None] + np.arange(16) / 10
    kelvin[0, :2] = np.nan
    for source in (path, f'HDF4_EOS:EOS_SWATH:"{path}":TIR_Swath:ImageData13'):
        found, results = bright(run, source)
        assert found == pytest.approx(np.broadcast_to(kelvin, found.shape), abs=0.04, nan_ok=True)
        with Raster(results["OUTPUT"]) as output:
            assert Site().completed(output).place == pytest.approx((-116.992, 36.14), abs=0.002)
            assert output.grid.time.isoformat() == "2004-07-04T18:35:12+00:00"


def test_hdf4_without_its_driver_is_named(tmp_path, monkeypatch):
    path = aster_hdf(tmp_path, "T")
    monkeypatch.setattr(gdal, "GetDriverByName", lambda _: None)
    with pytest.raises(InputError, match="is HDF4.*as GeoTIFF"):
        Raster(path)


def test_a_classic_cube_has_its_time_and_default_fill_and_must_be_whole(run, tmp_path):
    packed = np.rint((np.moveaxis(RADIANCE, 0, 2) - 9) / 2e-4).astype("i2")
    packed[1, 2] = -32767
    packing = {"scale_factor": 2e-4, "add_offset": 9.0, **UNIT}
    variables = {
        "time": (("time",), [6], {"units": "hours since 2024-06-01"}),
        "wavelength": (("wavelength",), CENTRES, {}),
        "radiance": (("time", "y", "x", "wavelength"), packed[None], packing),
    }
    path = write_classic(tmp_path / "c.nc", variables)
    found, results = bright(run, path)
    assert np.isnan(found).sum() == len(CENTRES)
    assert gdal.Open(results["OUTPUT"]).GetMetadataItem("TIRKIT_TIME").startswith("2024-06-01T06")
    (tmp_path / "cut.nc").write_bytes(path.read_bytes()[:-2000])
    with refused("ends early"):
        bright(run, tmp_path / "cut.nc")
