"""Rasters and axes hold the right value at the right place, in any CRS."""

import json

import closed_form
import numpy as np
import pytest
from layers import MEMORY, columns_of, opened, point_layer, read_raster, station_layer
from networks import network
from osgeo import gdal
from pyproj import Transformer

SITE = (25.0, 62.0, 400.0)
BANDS = """ve vn ve_local vn_local exx eyy exy dilat shear e1 e2 azimuth shear_az second rot
s_ve s_vn s_exx s_eyy s_exy s_dilat s_shear s_e1 s_e2 s_azimuth s_second s_rot
r_ve_vn r_xx_yy r_xx_xy r_yy_xy rel_dilat rel_shear
r_xx_rot r_yy_rot r_xy_rot rel_exx rel_eyy rel_exy ve_signal vn_signal"""


def even_layer(site=SITE):
    return station_layer(network(site, closed_form.even_strain(site), 120))


def degrees(crs, x, y):
    return Transformer.from_crs(crs, 4326, always_xy=True).transform(x, y)


@pytest.mark.parametrize(
    "crs, extent, cell, shape",
    [
        ("EPSG:4326", (24, 26.05, 61.5, 62.52), 0.2, (6, 11)),
        ("EPSG:32633", (95e4, 105e4, 688e4, 695e4), 3e4, (3, 4)),
    ],
)
def test_cells_start_in_the_north_west_and_hold_their_centres(run, crs, extent, cell, shape):
    typed = ",".join(map(str, extent)) + f" [{crs}]"
    results = run(
        "abic", INPUT=even_layer(), EXTENT=typed, CELL_SIZE=cell, TARGET_CRS=crs, MASK_RADIUS=0, FIELD=MEMORY
    )
    raster = read_raster(results["FIELD"])
    assert raster.transform == pytest.approx((extent[0], cell, 0, extent[3], 0, -cell))
    assert list(raster.bands) == BANDS.split()
    assert raster.bands["ve"].shape == shape
    ve, vn = closed_form.even_strain(SITE)(*(each.ravel() for each in degrees(crs, *raster.centres)))
    # Half a cell would be 0.3 mm/yr or more.
    assert raster.bands["ve"].ravel() == pytest.approx(ve, abs=0.02)
    assert raster.bands["vn"].ravel() == pytest.approx(vn, abs=0.02)
    assert raster.bands["exy"] == pytest.approx(25, abs=1.5)


def test_rasters_agree_with_each_other_and_with_the_numbers(run, example):
    names = ("DILATATION", "SHEAR", "UNCERTAINTY", "RELIABILITY", "FIELD")
    results = run(
        "abic", INPUT=example["OUTPUT"], STATIONS=MEMORY, THRESHOLD=3, **dict.fromkeys(names, MEMORY)
    )
    field = read_raster(results["FIELD"]).bands
    for name, bands in zip(names, (["dilat"], ["shear"], ["s_dilat", "s_shear"], ["rel_dilat", "rel_shear"])):
        found = read_raster(results[name]).bands
        assert list(found) == bands
        for band in bands:
            np.testing.assert_array_equal(found[band], field[band])
    dataset = gdal.Open(results["DILATATION"])
    band = dataset.GetRasterBand(1)
    assert (band.DataType, band.GetUnitType()) == (gdal.GDT_Float32, "nanostrain/yr")
    ratio = (np.abs(field["dilat"]) / field["s_dilat"])[np.isfinite(field["dilat"])]
    assert results["RELIABLE_PERCENT"] == pytest.approx(100 * np.mean(ratio >= 3), abs=0.02)
    stations = columns_of(results["STATIONS"])
    assert stations["res_e"] == pytest.approx(stations["ve"] - stations["ve_fit"])
    assert results["RESIDUAL_RMS"] == pytest.approx(
        np.sqrt(np.mean([stations["res_e"] ** 2, stations["res_n"] ** 2]))
    )


def test_the_mask_counts_stations_within_the_radius(run):
    stations = network(SITE, closed_form.even_strain(SITE), 60)
    raster = read_raster(
        run("abic", INPUT=station_layer(stations), MASK_RADIUS=40, MASK_STATIONS=2, SHEAR=MEMORY)["SHEAR"]
    )
    lon, lat = (each.ravel() for each in raster.centres)
    km = [
        closed_form.WGS84.inv(lon, lat, 0 * lon + x, 0 * lat + y)[2] / 1000
        for x, y in zip(stations.lon, stations.lat)
    ]
    second, shown = np.sort(km, axis=0)[1], np.isfinite(raster.bands["shear"]).ravel()
    assert shown[second < 39.9].all()
    assert not shown[second > 40.1].any()


def test_the_grid_never_changes_the_fit(run, example):
    point = point_layer([-130.0], [-35.0])
    wide, narrow = (
        columns_of(
            run("abic", INPUT=example["OUTPUT"], POINTS=point, AT_POINTS=MEMORY, SHEAR=MEMORY, **grid)[
                "AT_POINTS"
            ]
        )
        for grid in ({}, {"EXTENT": "-131,-130,-36,-35", "CELL_SIZE": 0.5})
    )
    assert (narrow["dilat"], narrow["s_dilat"]) == (wide["dilat"], wide["s_dilat"])


@pytest.mark.parametrize("extent", [None, "177,183,-19,-15", "177,-177,-19,-15 [EPSG:4326]"])
def test_a_date_line_network_gives_one_compact_map(run, extent):
    site, vectors = closed_form.SITES["date line"], ("AXES", "VELOCITIES", "STATIONS")
    results = run(
        "abic", INPUT=even_layer(site), EXTENT=extent, DILATATION=MEMORY, **dict.fromkeys(vectors, MEMORY)
    )
    raster = read_raster(results["DILATATION"])
    assert 175 < raster.centres[0].min() < 180 < raster.centres[0].max() < 185
    assert np.nanmedian(raster.bands["dilat"]) == pytest.approx(40, abs=1)
    for name in vectors:
        assert 175 < results[name].extent().xMinimum() < 180 < results[name].extent().xMaximum() < 185


@pytest.mark.parametrize("crs", ["EPSG:4326", "EPSG:3031"])
def test_a_network_around_the_pole(run, crs):
    layer = even_layer(closed_form.SITES["pole"])
    results = run("abic", INPUT=layer, TARGET_CRS=crs, DILATATION=MEMORY, AXES=MEMORY, REPORT=MEMORY)
    assert np.nanmedian(read_raster(results["DILATATION"]).bands["dilat"]) == pytest.approx(40, abs=1.5)
    assert results["AXES"].featureCount() > 100


@pytest.mark.parametrize("crs", ["EPSG:4326", "EPSG:32632", "EPSG:3413", "EPSG:3035"])
def test_axes_point_the_true_way(run, crs):
    axes = run("abic", INPUT=even_layer(), TARGET_CRS=crs, AXES=MEMORY)["AXES"]
    columns = columns_of(axes)
    ends = np.array([[(at.x(), at.y()) for at in each.geometry().vertices()] for each in axes.getFeatures()])
    lon, lat = degrees(crs, columns["@x"], columns["@y"])
    drawn = closed_form.WGS84.inv(lon, lat, *degrees(crs, *ends[:, -1].T))[0]
    exx, eyy, exy, _ = closed_form.true_strain(closed_form.even_strain(SITE), lon, lat)
    true = 90 - np.degrees(np.arctan2(2 * exy, exx - eyy)) / 2 + 90 * (columns["axis"] - 1)
    for azimuth in (drawn, columns["azimuth"]):
        assert np.abs((azimuth - true + 90) % 180 - 90).max() < 1
    assert columns["rate"] == pytest.approx(np.where(columns["axis"] == 1, 67.2, -27.2), abs=1.5)


def test_axes_stand_on_cell_centres_a_step_apart(run):
    grid = {"EXTENT": "24,26,61,63", "CELL_SIZE": 0.1, "MASK_RADIUS": 0}
    axes = columns_of(run("abic", INPUT=even_layer(), AXES_STEP=5, AXES=MEMORY, **grid)["AXES"])
    assert np.unique(axes["@x"].round(6)) == pytest.approx([24.25, 24.75, 25.25, 25.75])
    assert len(axes["axis"]) == 2 * 4 * 4


def test_an_extent_without_stations_draws_a_warning(run):
    results = run(
        "abic", INPUT=even_layer(), EXTENT="100,101,0,1", DILATATION=MEMORY, AXES=MEMORY, REPORT=MEMORY
    )
    assert "The extent holds no station" in results["log"]
    assert np.isnan(read_raster(results["DILATATION"]).bands["dilat"]).all()
    assert opened(results["AXES"]).featureCount() == 0


def test_what_is_not_asked_for_is_not_made(run):
    results = run("abic", INPUT=even_layer())
    assert results["STATION_COUNT"] == 120
    assert not results["RELIABLE_PERCENT"]
    assert "DILATATION" not in results


@pytest.mark.parametrize("crs", [None, "EPSG:32709", "PROJ:+proj=stere +lon_0=-130 +lat_0=-35 +datum=WGS84"])
def test_settings_repeat_the_run(run, example, crs):
    first = run("abic", INPUT=example["OUTPUT"], TARGET_CRS=crs, UNCERTAINTY=MEMORY)
    again = run(
        "abic", INPUT=example["OUTPUT"], UNCERTAINTY=MEMORY, **json.loads(first["SETTINGS"])["parameters"]
    )
    before, after = read_raster(first["UNCERTAINTY"]), read_raster(again["UNCERTAINTY"])
    assert after.transform == pytest.approx(before.transform)
    np.testing.assert_allclose(after.bands["s_dilat"], before.bands["s_dilat"], rtol=1e-5)


def test_the_examples_truth_is_the_derivative_of_its_velocities_and_fits_its_stations(example):
    from scipy.interpolate import RegularGridInterpolator

    truth, stations = read_raster(example["TRUTH"]), columns_of(example["OUTPUT"])
    lon, lat = truth.centres

    def sample(name, x, y):
        return RegularGridInterpolator((lat[::-1, 0], lon[0]), truth.bands[name][::-1])((y, x))

    x, y = stations["@x"], stations["@y"]
    assert np.std((stations["ve"] - sample("ve", x, y)) / stations["se"]) == pytest.approx(1, abs=0.1)
    derived = closed_form.true_strain(lambda x, y: (sample("ve", x, y), sample("vn", x, y)), x, y, step=1)
    stored = {name: sample(name, x, y) for name in ("exx", "eyy", "exy")}
    assert np.median(closed_form.relative_error(stored, derived)) < 0.02


@pytest.mark.parametrize("extent", [None, "177,183,-19,-15 [EPSG:4326]"])
def test_a_date_line_network_stays_compact_in_mercator(run, extent):
    layer = even_layer(closed_form.SITES["date line"])
    results = run(
        "abic", INPUT=layer, TARGET_CRS="EPSG:3857", EXTENT=extent, DILATATION=MEMORY, STATIONS=MEMORY
    )
    raster = read_raster(results["DILATATION"])
    assert np.ptp(raster.centres[0]) < 1e6
    assert np.nanmedian(raster.bands["dilat"]) == pytest.approx(40, abs=1)
    assert np.abs(columns_of(results["STATIONS"])["@x"] - raster.centres[0].mean()).max() < 4e5


def test_a_world_map_shows_a_small_network_once_and_with_axes(run):
    grid = {"TARGET_CRS": "EPSG:8857", "EXTENT": "-17.3e6,17.3e6,6e6,8e6", "CELL_SIZE": 2e4}
    results = run("abic", INPUT=even_layer((177.0, 60.0, 200.0)), SHEAR=MEMORY, AXES=MEMORY, **grid)
    raster = read_raster(results["SHEAR"])
    assert raster.centres[0][np.isfinite(raster.bands["shear"])].min() > 0
    assert results["AXES"].featureCount() > 100


def test_a_cell_size_meant_as_km_draws_a_warning_with_the_real_size(run, example):
    log = run("abic", INPUT=example["OUTPUT"], CELL_SIZE=5, DILATATION=MEMORY)["log"]
    assert float(log.partition("each about ")[2].split()[0]) == pytest.approx(5 * 111, rel=0.01)
    assert "is in degrees" in log
    assert "each about" not in run("abic", INPUT=example["OUTPUT"], CELL_SIZE=0.2, DILATATION=MEMORY)["log"]
