"""Stations as users have them give the right strain, or a clear refusal. Every estimator shares this code."""

import closed_form
import numpy as np
import pytest
from layers import MEMORY, columns_of, make_layer, point_layer, station_columns, station_layer, write_csv
from networks import network
from pyproj import Transformer
from qgis.core import QgsProcessingException, QgsProcessingFeatureSourceDefinition, QgsProject

SITE = (25.0, 62.0, 400.0)
VELOCITY = closed_form.even_strain(SITE, rot=40)
STATIONS = network(SITE, VELOCITY, 80)
COLUMNS = station_columns(STATIONS)
TABLE = {"lon": STATIONS.lon, "lat": STATIONS.lat, **COLUMNS}


@pytest.fixture
def at_centre(run):
    def at_centre(stations, **parameters):
        centre = point_layer([SITE[0]], [SITE[1]])
        results = run("abic", INPUT=stations, POINTS=centre, AT_POINTS=MEMORY, **parameters)
        return {**results, **{name: values[0] for name, values in columns_of(results["AT_POINTS"]).items()}}

    return at_centre


def assert_true_strain(found):
    assert [found[name] for name in ("exx", "eyy", "exy", "rot")] == pytest.approx([60, -20, 25, 40], abs=0.5)


def test_quantities_follow_the_conventions(at_centre):
    found, shear = at_centre(station_layer(STATIONS)), np.hypot(40, 25)
    assert_true_strain(found)
    azimuth = 90 - np.degrees(np.arctan2(25, 40)) / 2
    wanted = {"dilat": 40, "shear": shear, "e1": 20 + shear, "e2": 20 - shear, "azimuth": azimuth}
    wanted.update(shear_az=azimuth + 45, second=np.sqrt(60**2 + 20**2 + 2 * 25**2), supported=1)
    assert {name: found[name] for name in wanted} == pytest.approx(wanted, abs=0.5)


@pytest.mark.parametrize("crs", ["EPSG:32633", "EPSG:3857", "EPSG:3413", "EPSG:2393"])
def test_velocities_are_true_east_and_north_in_a_projected_layer(at_centre, crs):
    x, y = Transformer.from_crs(4326, crs, always_xy=True).transform(STATIONS.lon, STATIONS.lat)
    assert_true_strain(at_centre(point_layer(x, y, crs, **COLUMNS)))


@pytest.mark.parametrize("turns", [-1, 1])
def test_longitudes_may_be_a_turn_away(at_centre, turns):
    assert_true_strain(at_centre(point_layer(STATIONS.lon + 360 * turns, STATIONS.lat, **COLUMNS)))


def test_a_csv_path_with_north_first_in_metres(at_centre, tmp_path):
    columns = {
        "Lat": STATIONS.lat,
        "Lon": STATIONS.lon,
        "V_north": STATIONS.vn / 1000,
        "V_east": STATIONS.ve / 1000,
    }
    found = at_centre(write_csv(tmp_path / "metres.csv", **columns))
    assert_true_strain(found)
    assert "m/yr" in found["log"].replace("mm/yr", "")
    assert "'V_east' as east velocity" in found["log"]


def test_numbers_as_text_in_columns_that_the_user_names(at_centre):
    layer = point_layer(
        STATIONS.lon, STATIONS.lat, a=(STATIONS.vn / 10).astype(str), b=(STATIONS.ve / 10).astype(str)
    )
    assert_true_strain(at_centre(layer, VE_FIELD="b", VN_FIELD="a", UNITS=2))


def test_a_table_layer_without_geometry(at_centre):
    assert_true_strain(at_centre(make_layer([None] * len(STATIONS), kind="None", **TABLE)))


@pytest.mark.parametrize("sigma", [0.0, 1e-12, None])
def test_a_useless_sigma_cannot_take_over(at_centre, sigma):
    sigmas = [sigma if index < 3 else 0.3 for index in range(len(STATIONS))]
    found = at_centre(point_layer(STATIONS.lon, STATIONS.lat, **{**COLUMNS, "se": sigmas, "sn": sigmas}))
    assert_true_strain(found)
    assert 0 < found["s_dilat"] < 20


@pytest.mark.parametrize("missing", [None, float("nan")])
def test_a_row_without_a_velocity_is_skipped_and_named(at_centre, missing):
    ve, names = STATIONS.ve.tolist(), [f"S{index}" for index in range(len(STATIONS))]
    ve[7], names[7] = missing, "HOLE"
    found = at_centre(point_layer(STATIONS.lon, STATIONS.lat, **{**COLUMNS, "ve": ve, "name": names}))
    assert_true_strain(found)
    assert found["STATION_COUNT"] == len(STATIONS) - 1
    assert "HOLE" in found["log"]


def test_repeated_rows_merge_and_do_not_shrink_the_sigmas(at_centre, tmp_path):
    noisy = network(SITE, VELOCITY, 80, noise=1)
    table = {"lon": noisy.lon, "lat": noisy.lat, **station_columns(noisy)}
    once = at_centre(write_csv(tmp_path / "once.csv", **table))
    table = {name: np.tile(values, 3) for name, values in table.items()}
    table["lat"][-80:] += 1e-4
    thrice = at_centre(write_csv(tmp_path / "thrice.csv", **table))
    assert thrice["STATION_COUNT"] == 80
    assert thrice["s_dilat"] == pytest.approx(once["s_dilat"], rel=0.02)
    assert "240" in thrice["log"]


def test_only_selected_features_are_used(run):
    from qgis.core import QgsProcessingContext

    layer, context = station_layer(STATIONS), QgsProcessingContext()
    project = QgsProject()
    project.addMapLayer(layer)
    context.setProject(project)
    layer.selectByIds(list(range(1, 31)))
    import processing

    selection = QgsProcessingFeatureSourceDefinition(layer.id(), True)
    assert processing.run("gnssstrain:abic", {"INPUT": selection}, context=context)["STATION_COUNT"] == 30


LINE = np.linspace(0, 1, 12)
REFUSED = {
    "too few": (lambda: station_layer(STATIONS.take(np.arange(2))), "at least"),
    "none": (lambda: make_layer([]), "(?i)no |empty"),
    "one place": (lambda: point_layer(0 * LINE + 5, 0 * LINE, ve=LINE, vn=LINE), "(?i)place|at least"),
    "one line": (lambda: point_layer(0 * LINE + 5, LINE, ve=LINE, vn=LINE), "line"),
    "latitude": (lambda: point_layer(STATIONS.lat, STATIONS.lon + 100, **COLUMNS), "(?i)latitude"),
    "no velocities": (
        lambda: point_layer(LINE, LINE**2, a=LINE, b=LINE),
        "No east velocity found among a, b",
    ),
    "lines": (lambda: make_layer(["LINESTRING(0 0, 1 1)"], kind="LineString", ve=[1.0], vn=[1.0]), "points"),
    "geocentric": (
        lambda: point_layer(LINE + 6e6, LINE**2, "EPSG:4978", ve=LINE, vn=LINE),
        "no map of the Earth",
    ),
    "no file": (lambda: "nowhere.csv", "not found"),
}


@pytest.mark.parametrize("case", REFUSED)
def test_refusals_name_the_cause_and_write_nothing(run, tmp_path, case):
    stations, cause = REFUSED[case]
    with pytest.raises(QgsProcessingException, match=cause) as refusal:
        run("abic", INPUT=stations(), DILATATION=tmp_path / "d.tif", AXES=tmp_path / "a.gpkg")
    assert "Traceback" not in str(refusal.value)
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize(
    "name, value",
    [
        ("CELL_SIZE", 0),
        ("CELL_SIZE", -1),
        ("CELL_SIZE", "wide"),
        ("THRESHOLD", float("nan")),
        ("WEIGHTS", 9),
        ("KNOT_SPACING", 0),
        ("TARGET_CRS", "EPSG:1"),
        ("EXTENT", "1,1,2,2"),
        ("EXTENT", "1,2,1,2 [EPSG:999999]"),
        ("EXTENT", "4e5,5e5,6e6,7e6"),
        ("CELL_SIZE", 1e-320),
        ("AXES_STEP", 0),
    ],
)
def test_a_bad_setting_is_named(run, name, value):
    with pytest.raises(QgsProcessingException, match=name):
        run("abic", INPUT=station_layer(STATIONS), DILATATION=MEMORY, **{name: value})


def test_points_keep_their_order_and_attributes_beside_ours(run, tmp_path):
    lon, lat = [25.0, 80.0, 25.5], [62.0, 10.0, 62.2]
    points = point_layer(
        lon, lat, fid=[7, 7, 7], Dilat=[1.0, 2.0, 3.0], rel_dilat_old=["a", "b", None], site=["x", "y", "z"]
    )
    found = columns_of(
        run("abic", INPUT=station_layer(STATIONS), POINTS=points, AT_POINTS=tmp_path / "p.gpkg")["AT_POINTS"]
    )
    assert found["site"].tolist() == ["x", "y", "z"]
    assert found["in_Dilat"].tolist() == [1, 2, 3]
    assert found["supported"].tolist() == [1, 0, 1]
    assert found["dilat"][0] == pytest.approx(40, abs=0.5)
    assert found["@x"] == pytest.approx(lon)


def test_rows_that_a_delimited_text_layer_hides_are_named(run, tmp_path):
    lon = STATIONS.lon.astype(str)
    lon[[3, 8]] = "", "10.1x"
    path = write_csv(tmp_path / "net.csv", **{**TABLE, "lon": lon})
    results = run("abic", INPUT=f"delimitedtext://{path.as_uri()}?xField=lon&yField=lat&crs=EPSG:4326")
    assert results["STATION_COUNT"] == 78
    assert "lines 5, 10" in results["log"]
