"""View geometry, and retrievals with each pixel's own atmosphere and bands."""

from dataclasses import replace

import numpy as np
import pytest
from osgeo import gdal, osr
from support import UTM, read, refused, write_envi, write_raster

from tirkit.core.atmosphere.conditions import Conditions
from tirkit.core.atmosphere.simulation import Simulator
from tirkit.core.io.sensors import sensor
from tirkit.core.jobs.air.atmosphere import model_spectra
from tirkit.core.jobs.scenes import pixel_views
from tirkit.core.radiometry.bands import Bands

TASI = sensor("tasi").bands
TRUTH = 310.0
ACROSS = np.linspace(-1, 1, 5) ** 2
CENTRES, WIDTHS = TASI.centres[:, None] + 0.04 * ACROSS, TASI.widths[:, None] * (1 + 0.1 * ACROSS)
FLIGHT = Conditions(water_vapour=2.0, height=1600)


def grey(spectra, bands, emissivity):
    simulator = Simulator(spectra, bands, np.array([5, 20]), np.full((1, 2), emissivity))
    return simulator.radiance(np.array([0]), np.array([TRUTH]))[:, 0]


def cube(folder, radiance):
    return write_raster(folder / "cube.tif", radiance, centres=TASI.centres, widths=TASI.widths)


def smiling_line(emissivity, conditions=FLIGHT):
    spectra = model_spectra(conditions)
    columns = [grey(spectra, Bands(c, w), emissivity) for c, w in zip(CENTRES.T, WIDTHS.T)]
    return np.array(columns).T[:, None]


@pytest.fixture
def smile(tmp_path):
    rows = [f"{c + 1},{b + 1},{CENTRES[b, c]},{WIDTHS[b, c]}" for c in range(5) for b in range(32)]
    (tmp_path / "smile.csv").write_text("\n".join(["column,band,wavelength_um,fwhm_um", *rows]))
    return tmp_path / "smile.csv"


def test_ignoring_smile_costs_more_as_emissivity_falls_and_using_it_costs_nothing(
    run, tmp_path, smile
):
    ignored = []
    for emissivity in (0.99, 0.7, 0.5):
        given = {"INPUT": cube(tmp_path, smiling_line(emissivity)), "MAX_EMISSIVITY": emissivity}
        given.update(WATER_VAPOUR=2, HEIGHT=1600, TEMPERATURE_UNIT=1)
        ignored.append(np.abs(read(run("nem", **given)["TEMPERATURE"]) - TRUTH).max())
        results = run("nem", SMILE=smile, **given)
        assert read(results["TEMPERATURE"]) == pytest.approx(TRUTH, abs=0.02)
        assert read(results["EMISSIVITY"]) == pytest.approx(emissivity, abs=1e-3)
    assert 0.1 < ignored[0] < ignored[1] < ignored[2]
    assert "detector column" in gdal.Open(results["EMISSIVITY"]).GetMetadataItem(
        "TIRKIT_WAVELENGTHS"
    )


@pytest.mark.parametrize("axes", [(0, 1, 2), (1, 0, 2)])
def test_smile_as_envi_equals_smile_as_csv(run, tmp_path, smile, axes):
    table = write_envi(tmp_path / "smile.img", 1000 * np.array([CENTRES, WIDTHS]).transpose(axes))
    nameless = write_raster(tmp_path / "cube.tif", smiling_line(0.9))
    first, second = (
        read(run("compensate", INPUT=nameless, SMILE=s)["OUTPUT"]) for s in (smile, table)
    )
    np.testing.assert_allclose(first, second, rtol=1e-5)


@pytest.mark.parametrize("table_bytes", [2**20, 12 * 32 * 9])
def test_each_pixel_gets_its_own_atmosphere(
    run, tmp_path, smile, monkeypatch, tiny_blocks, table_bytes
):
    monkeypatch.setattr(pixel_views, "_TABLE_BYTES", table_bytes)
    views = [
        (0, 2500, 0, 2),
        (28, 2400, 100, 0),
        (13, 1700, 800, 3),
        (21, 1130, 1370, 4),
        (5, 900, 1600, 1),
    ]
    views += [(13, 1700 + 20 * n, 800, 3) for n in range(1, 7)]
    radiance = []
    for angle, height, elevation, column in views:
        spectra = model_spectra(
            Conditions(ground_elevation=elevation, height=height, view_angle=angle)
        )
        radiance.append(grey(spectra, Bands(CENTRES[:, column], WIDTHS[:, column]), 0.9))
    geometry = write_raster(tmp_path / "view.tif", np.array([*views, [np.nan] * 4]).T[:, :, None])
    given = {
        "INPUT": cube(tmp_path, np.array([*radiance, radiance[0]]).T[:, :, None]),
        "SMILE": smile,
    }
    given.update(GEOMETRY=geometry, GROUND_ELEVATION=0, MAX_EMISSIVITY=0.9, TEMPERATURE_UNIT=1)
    results = run("nem", **given)
    assert read(results["TEMPERATURE"])[:-1] == pytest.approx(TRUTH, abs=0.1)
    assert read(results["QUALITY"])[-1] == 1
    tiny_blocks(1)
    np.testing.assert_array_equal(
        read(run("nem", **given)["EMISSIVITY"]), read(results["EMISSIVITY"])
    )


def test_geometry_without_smile_equals_the_same_view_as_conditions(run, tmp_path):
    radiance = grey(model_spectra(replace(FLIGHT, view_angle=30, ground_elevation=500)), TASI, 0.99)
    geometry = write_raster(tmp_path / "view.tif", np.array([-30.0, 1600, 500])[:, None, None])
    results = run(
        "nem", INPUT=cube(tmp_path, radiance[:, None, None]), GEOMETRY=geometry, WATER_VAPOUR=2
    )
    assert read(results["TEMPERATURE"]) == pytest.approx(TRUTH - 273.15, abs=0.03)


def test_mismatched_inputs_are_refused(run, tmp_path, smile):
    narrow = cube(tmp_path, smiling_line(0.9)[:, :, :3])
    with refused("5 columns and the cube has 3"):
        run("nem", INPUT=narrow, SMILE=smile)
    with refused("give the conditions"):
        run("nem", INPUT=narrow, SMILE=smile, ATMOSPHERE=smile)
    with refused("not a view geometry"):
        run("nem", INPUT=narrow, GEOMETRY=narrow)
    smile.write_text(smile.read_text().rsplit("\n", 1)[0])
    with refused("exactly one row"):
        run("nem", INPUT=narrow, SMILE=smile)


@pytest.fixture
def slope(tmp_path):
    """Ground that rises 0.2 m for each metre east, and is 200 m high at UTM's origin."""
    transform = (UTM[0] - 2000, 20, 0, UTM[3] + 2000, 0, -20)
    east = np.tile(-1990 + 20.0 * np.arange(200), (200, 1))
    return write_raster(tmp_path / "dem.tif", 200 + 0.2 * east, transform=transform)


def test_scan_lines_over_a_dem_on_another_grid(run, tmp_path, slope):
    raster = write_raster(tmp_path / "lines.tif", np.ones((3, 100)))
    angle, height, elevation, column = read(
        run("viewgeometry", INPUT=raster, DEM=slope, FLIGHT_ALTITUDE=1200)["OUTPUT"]
    )
    assert angle[0, [0, 49, 99]] == pytest.approx([19.82, 0.21, 19.82], abs=0.01)
    assert elevation[1] == pytest.approx(200.1 + 0.2 * np.arange(100), abs=0.01)
    assert height == pytest.approx(1200 - elevation, abs=0.01)
    assert column[2].tolist() == list(range(100))


@pytest.mark.parametrize("is_geographic", [False, True])
def test_rays_follow_the_navigation_to_the_ground(run, tmp_path, slope, is_geographic):
    points, titles = [(UTM[0], UTM[3] - 100), (UTM[0], UTM[3] + 100)], "easting,northing"
    if is_geographic:
        utm = osr.SpatialReference()
        utm.ImportFromEPSG(32632)
        points = osr.CoordinateTransformation(utm, utm.CloneGeogCS()).TransformPoints(points)
        titles = "latitude,longitude"
    rows = [f"{line},{a},{b},1200,-10" for line, (a, b, *_) in zip((1, 9), points)]
    (tmp_path / "nav.csv").write_text("\n".join([f"line,{titles},altitude_m,roll_deg", *rows]))
    raster = write_raster(tmp_path / "lines.tif", np.ones((9, 3)), transform=None)
    found = read(
        run("viewgeometry", INPUT=raster, DEM=slope, NAVIGATION=tmp_path / "nav.csv")["OUTPUT"]
    )
    # Flying north with the left wing down, the middle detector looks 10° to the east, uphill.
    height = 1000 / (1 + 0.2 * np.tan(np.radians(10)))
    assert found[:, 4, 1] == pytest.approx([10, height, 1200 - height, 1], abs=0.2)


def test_a_rectified_map_is_seen_from_the_nearest_point_of_the_track(run, tmp_path):
    raster = write_raster(
        tmp_path / "map.tif", np.ones((11, 5)), transform=(UTM[0], 100, 0, UTM[3], 0, -100)
    )
    rows = [f"{UTM[0] + east},{UTM[3] - 550},1100" for east in (-100, 600)]
    (tmp_path / "nav.csv").write_text("\n".join(["x,y,altitude_m", *rows]))
    results = run(
        "viewgeometry",
        INPUT=raster,
        NAVIGATION=tmp_path / "nav.csv",
        GROUND_ELEVATION=100,
        DETECTORS=101,
    )
    angle, _, _, column = read(results["OUTPUT"])[:, :, 2]
    assert angle[[2, 5, 8]] == pytest.approx([16.7, 0, 16.7], abs=0.02)
    assert column[[2, 5, 8]].tolist() == [8, 50, 92]  # flying east, the left is north
    assert np.isnan(angle[[0, 10]]).all()
    assert "no geometry" in results.warnings


def test_a_height_given_as_the_altitude_is_noticed(run, tmp_path, slope):
    with refused("above the flight"):
        run(
            "viewgeometry",
            INPUT=write_raster(tmp_path / "a.tif", np.ones((3, 3))),
            DEM=slope,
            FLIGHT_ALTITUDE=120,
        )
