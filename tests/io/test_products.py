"""A provider's scene gives its layers by role, however its files are packed, named or copied."""

import shutil
import tarfile

import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal
from osgeo import gdal
from satellite_support import write_landsat, write_netcdf
from support import read, refused, write_raster

import tirkit.core as core
from tirkit.core.errors import InputError
from tirkit.core.io.cube import open_cube
from tirkit.core.io.products import Mark, Role
from tirkit.core.io.rasters.mask import marks
from tirkit.core.io.rasters.raster import Raster
from tirkit.core.io.rasters.swath import geolocation
from tirkit.core.io.sensors import sensor

KELVIN = np.linspace(280, 310, 192).reshape(12, 16)
SWATH = "ECOv002_{}_21485_013_20220420T211350_0712_01.h5"
TILE = "ECOv002_L1CT_RAD_21485_013_11SLT_20220420T211350_0712_01_{}.tif"


def seen_by(preset):
    radiance = sensor(preset).bands.planck.radiance(KELVIN.ravel())
    return radiance.reshape(-1, *KELVIN.shape).astype(np.float32)


def corrected(path):
    return core.singleband(path, water_vapour=1.5)


@pytest.fixture
def band(tmp_path):
    """Band 10 of a Level 1 scene with band 11, red, flags and the sun 30° high."""
    folder = tmp_path / "scene"
    folder.mkdir()
    write_landsat(folder, KELVIN - 1, band="B11")
    path = write_landsat(folder, KELVIN)[0]
    with beside(path, "MTL.txt").open("a") as mtl:
        mtl.write("SUN_ELEVATION = 30.0\nREFLECTANCE_MULT_BAND_4 = 2.0E-05\n")
    write_raster(beside(path, "B4.TIF"), np.full(KELVIN.shape, 10_000, np.uint16))
    write_raster(beside(path, "B6.TIF"), np.full(KELVIN.shape, 12_500, np.uint16))
    flags = np.full(KELVIN.shape, 21824, np.uint16)
    flags[0, :7] = 1, 22280, 21762, 54596, 23888, 30048, 21952  # the USGS's table of values
    write_raster(beside(path, "QA_PIXEL.TIF"), flags)
    return path


def beside(band, ending):
    return band.with_name(band.name.replace("B10.TIF", ending))


@pytest.mark.parametrize("form", ["band", "folder", "MTL", "tar", "tar.gz", "tar/", "tgz/", "zip"])
def test_a_landsat_scene_gives_its_layers_however_it_is_packed(band, tmp_path, form):
    source = {"band": band, "folder": band.parent, "MTL": beside(band, "MTL.txt")}.get(form)
    if form == "zip":
        source = shutil.make_archive(tmp_path / "packed", "zip", tmp_path, "scene")
    elif source is None:
        source, mode = tmp_path / f"packed.{form.strip('/')}", "w:gz" if "gz" in form else "w"
        with tarfile.open(source, mode) as archive:
            archive.add(band.parent, "scene" if "/" in form else ".")
    before = sorted(tmp_path.rglob("*"))
    with Raster(source) as raster:
        whole = raster.with_other_bands()
        assert whole.band_names == ["B10", "B11"] and whole.layer(Role.BLUE) is None
        assert_allclose(whole.layer(Role.RED).read(), (0.2 - 0.1) / 0.5, rtol=1e-5)
        assert_allclose(whole.layer(Role.SHORTWAVE_1).read(), (0.25 - 0.1) / 0.5, rtol=1e-5)
        found = marks(whole).read(whole.grid.window)[0, 0, :8]
    assert found.tolist() == [*list(Mark)[:7], 0]
    assert_array_equal(corrected(source).temperature, corrected(band).temperature)
    is_tidy = hasattr(gdal, "SetThreadLocalConfigOption")  # GDAL 3.3 notes an archive's size
    after = sorted(tmp_path.rglob("*"))
    assert [path for path in after if is_tidy or path.suffix != ".properties"] == before


def test_a_folder_is_an_input_and_its_files_are_safe(run, band):
    assert np.isfinite(read(run("singleband", INPUT=band.parent)["OUTPUT"])).sum() == 188
    with refused("also an input"):
        run("singleband", INPUT=band, OUTPUT=beside(band, "B4.TIF"))
    shutil.copy(band, band.with_name(band.name.replace("195025", "196025")))
    with refused("several scenes"):
        run("singleband", INPUT=band.parent)


@pytest.mark.parametrize("packing", ["gz", "bz2"])
def test_an_archive_of_something_else_is_to_be_unpacked(tmp_path, packing):
    with tarfile.open(tmp_path / f"maps.tar.{packing}", f"w:{packing}") as archive:
        archive.add(write_raster(tmp_path / "map.tif", KELVIN), "map.tif")
    with pytest.raises(InputError, match="unpack"):
        Raster(tmp_path / f"maps.tar.{packing}")


def test_an_mtl_with_its_ending_in_capitals(band):
    expected = corrected(band).temperature
    beside(band, "MTL.txt").rename(beside(band, "MTL.JSON"))
    assert_array_equal(corrected(band).temperature, expected)


def test_at_night_there_are_no_reflective_bands(band):
    mtl = beside(band, "MTL.txt")
    mtl.write_text(mtl.read_text().replace("30.0", "-41.2"))
    with Raster(band) as raster:
        assert raster.product.is_night and raster.layer(Role.RED) is None


def test_a_virtual_raster_that_resamples_the_counts_to_decimals(band, tmp_path):
    how = {"resampleAlg": "bilinear", "outputType": gdal.GDT_Float32, "width": 23, "height": 17}
    gdal.Warp(str(tmp_path / "fine.vrt"), str(band), **how)
    both = [np.nanmedian(corrected(path).temperature) for path in (band, tmp_path / "fine.vrt")]
    assert both[1] == pytest.approx(both[0], abs=0.5)


def test_copies_named_after_towns_warped_or_clipped(band, tmp_path):
    expected = corrected(band).temperature
    copies = [shutil.copy(band, beside(band, f"B10_{town}.tif")) for town in ("Tempe", "Radom")]
    copies += [tmp_path / "utm.vrt", tmp_path / "again.vrt", beside(band, "B10_clip.tif")]
    gdal.Warp(str(copies[2]), str(band), format="VRT").FlushCache()
    gdal.BuildVRT(str(copies[3]), [str(copies[2])]).FlushCache()
    gdal.Warp(str(copies[4]), str(band), dstAlpha=True).FlushCache()
    for copy in copies:
        found = corrected(copy)
        assert_array_equal(found.temperature, expected)
        assert not found.warnings
    gdal.Warp(str(tmp_path / "degrees.vrt"), str(band), format="VRT", dstSRS="EPSG:4326")
    middle = np.nanmedian(corrected(tmp_path / "degrees.vrt").temperature)
    assert middle == pytest.approx(np.nanmedian(expected), abs=1.5)
    for word in ("Toa", "temp"):
        with pytest.raises(InputError, match="may hold the counts"):
            corrected(shutil.copy(band, beside(band, f"B10_{word}.tif")))


@pytest.mark.parametrize("has_mtl", [True, False])
def test_espas_brightness_temperature(band, has_mtl):
    expected = corrected(band).temperature
    kelvin = np.squeeze(core.brightness_temperature(band).temperature)
    if not has_mtl:
        beside(band, "MTL.txt").unlink()
    tenths = np.rint(10 * kelvin).astype(np.int16)
    tenths[5, :2], expected[5, :2] = (-9999, 20_000), np.nan
    found = corrected(write_raster(beside(band, "bt_band10.tif"), tenths))
    assert_allclose(found.temperature, expected, atol=0.08)
    assert not found.warnings


@pytest.mark.parametrize("stored", [KELVIN, KELVIN - 273.15, np.rint((KELVIN - 149) / 0.00341802)])
def test_an_export_whose_band_is_named_st_b10_is_not_corrected_again(run, tmp_path, stored):
    path = write_raster(tmp_path / "export.tif", np.stack([0.1 + 0 * stored, stored]))
    export = gdal.Open(str(path), gdal.GA_Update)
    for number, name in enumerate(("SR_B4", "ST_B10"), 1):
        export.GetRasterBand(number).SetDescription(name)
    export = None
    results = run("singleband", INPUT=path, SENSOR=8, TEMPERATURE_UNIT=1)
    assert "already corrected" in results.warnings
    assert_allclose(read(results["OUTPUT"]), KELVIN, atol=0.01)


def test_missing_cloud_flags_of_level_2_are_told(band):
    beside(band, "QA_PIXEL.TIF").unlink()
    assert not corrected(band).warnings
    level_2 = write_raster(beside(band, "ST_TRAD.TIF"), np.full(KELVIN.shape, 9000, np.int16))
    assert "QA_PIXEL" in corrected(level_2).warnings[0]
    assert not core.singleband(level_2, water_vapour=1.5, mask=KELVIN > 309).warnings


def test_aster_with_a_geotiff_for_each_band(run, tmp_path):
    gains = np.array([0.006822, 0.006780, 0.006590, 0.005693, 0.005225])  # ASTER user handbook
    counts = np.rint(seen_by("aster") / gains[:, None, None] + 1).astype(np.uint16)
    name = "AST_L1T_00403052001084132_20250501094701_TIR_B{}.tif"
    files = [write_raster(tmp_path / name.format(10 + n), c) for n, c in enumerate(counts)]
    stack = write_raster(tmp_path / "stack.tif", counts)
    expected = core.tes(stack, sensor="aster", water_vapour=0.3).temperature
    assert_array_equal(core.tes(files[2], water_vapour=0.3).temperature, expected)
    results = run("tes", INPUT=files[0], WATER_VAPOUR=0.3, TEMPERATURE_UNIT=1)
    assert_allclose(read(results["TEMPERATURE"]), expected, atol=1e-3)
    assert len(read(run("retrieve", INPUT=files[4], WATER_VAPOUR=0.3)["EMISSIVITY"])) == 5


@pytest.mark.parametrize("form", ["tile", "Cloud_final", "CloudMask"])
def test_ecostress_has_its_bands_clouds_and_interpolated_stripes(tmp_path, form):
    clouds, stripes = np.zeros((2, *KELVIN.shape), np.uint8)
    clouds[2, 3:5], stripes[7] = 1, 1
    layers = {f"radiance_{n}": band for n, band in enumerate(seen_by("ecostress"), 1)}
    layers.update({f"data_quality_{n}": stripes * (n in (1, 5)) for n in range(1, 6)})
    if form == "tile":
        for name, values in {**layers, "cloud": clouds}.items():
            write_raster(tmp_path / TILE.format(name), values)
        source = tmp_path / TILE.format("radiance_4")
    else:
        arrays = {f"Radiance/{name}": ("a b", values, {}) for name, values in layers.items()}
        path = write_netcdf(tmp_path / SWATH.format("L1B_RAD"), arrays)
        flags = clouds if form == "Cloud_final" else 33 + 6 * clouds
        write_netcdf(tmp_path / SWATH.format("L2_CLOUD"), {f"SDS/{form}": ("a b", flags, {})})
        source = f'HDF5:"{path}"://Radiance/radiance_4'
    found = core.tes(source, water_vapour=0.1)
    assert len(found.emissivity) == 5
    assert_array_equal(np.isnan(found.temperature), clouds == 1)
    assert_array_equal(found.quality & core.Quality.MENDED != 0, stripes == 1)


def test_hytes_has_its_own_wavelengths_smile_and_places(tmp_path):
    centres = sensor("hytes").bands.centres + 0.02 + 0.004 * np.linspace(-1, 1, 16)[:, None] ** 2
    rows, columns = np.indices(KELVIN.shape)
    longitude, latitude = -117.123456789 + 2e-6 * columns, 36.1 - 2e-6 * rows
    longitude[3, 3] = latitude[3, 3] = 0
    arrays = {
        "radiance_data": ("a b c", np.moveaxis(seen_by("hytes"), 0, 2), {}),
        "wave_matrix": ("b c", centres * (np.arange(16) != 5)[:, None], {}),
        "longitude": ("a b", longitude, {}),
        "latitude": ("a b", latitude, {}),
    }
    centres[5] = np.delete(centres, 5, axis=0).mean(axis=0)
    with Raster(write_netcdf(tmp_path / "20210720t105655_Herts_L1.hdf5", arrays)) as raster:
        for given in (None, sensor("hytes")):
            cube = open_cube(raster, given)
            assert_allclose(cube.smile.centres, centres.T)
            assert_allclose(cube.bands.centres, centres.mean(axis=0), atol=1e-6)
        assert open_cube(raster, cube.bands).smile is None
        assert raster.grid.time.isoformat() == "2021-07-20T10:56:55+00:00"
        with geolocation(raster.grid) as places:
            expected = np.where(latitude == 0, np.nan, [longitude, latitude])
            assert_array_equal(places.read(raster.grid.window), expected)


def test_hytes_is_retrieved_with_its_smile(tmp_path):
    preset, air = sensor("hytes").bands, {"height": 500, "water_vapour": 1.0}
    shifts = np.array([0.02, 0.02, 0.01, 0.01])
    views = [core.Bands(preset.centres + shift, preset.widths) for shift in shifts[::2]]
    scenes = [core.sample_scene(bands, size=4, noise=0, **air) for bands in views]
    cube = np.concatenate([scenes[0].radiance[..., :2], scenes[1].radiance[..., 2:]], axis=2)
    arrays = {"radiance_data": ("a b c", np.moveaxis(cube, 0, 2), {})}
    errors = []
    for name, more in (
        ("preset", {}),
        ("own", {"wave_matrix": ("b c", preset.centres + shifts[:, None], {})}),
    ):
        found = core.nem(write_netcdf(tmp_path / f"{name}.hdf5", {**arrays, **more}), **air)
        errors.append(np.nanstd(np.diff(found.emissivity - scenes[0].emissivity, axis=0)))
    assert errors[1] < 0.2 * errors[0]


def test_real_viirs_has_its_view_angle_and_reflectance(data):
    with Raster(data / "radiance/viirs/VGAC_VJ102MOD_A2018305_1042_n004946_K005.nc") as raster:
        angle, red = (raster.layer(role).read()[0] for role in (Role.VIEW_ANGLE, Role.RED))
    assert np.nanmin(angle) < 1 and 65 < np.nanmax(angle) < 72  # 56° of scan, on a curved Earth
    assert np.nanmin(red) >= 0 and 0.3 < np.nanmax(red) < 1.3
