"""eulerpole, changeframe, screenstations and clusterstations, as users run them."""

import re

import closed_form
import numpy as np
import pytest
from closed_form import plate
from layers import MEMORY, columns_of, make_layer, opened, point_layer, station_columns, station_layer
from networks import network
from pyproj import Transformer
from qgis.core import QgsProcessingException

SITE = (180.0, -17.0, 600.0)
STATIONS = network(SITE, plate(), count=80)
NORTH = STATIONS.lat > -17
OTHER = np.transpose(plate(30, 60, 0.4)(STATIONS.lon, STATIONS.lat))
TWO_PLATES = STATIONS.with_velocity(np.where(NORTH[:, None], OTHER, STATIONS.velocity))
POLE = {"POLE_LON": -99, "POLE_LAT": 55, "POLE_RATE": 0.7}


def speeds(layer):
    columns = columns_of(layer)
    return np.hypot(columns["ve"], columns["vn"])


def anatolia(data, frame):
    return np.loadtxt(data / f"formats/anatolia_{frame}.vel", comments="*", usecols=(0, 1, 2, 3, 6, 7)).T


@pytest.mark.parametrize("method", range(3))
def test_the_pole_of_a_plate_and_its_velocity_elsewhere(run, method):
    lon, lat = np.array([170.0, 0.0]), np.array([-10.0, 80.0])
    places = {"POINTS": point_layer(lon, lat, label=["near", "far"]), "AT_POINTS": MEMORY}
    results = run("eulerpole", INPUT=station_layer(STATIONS), METHOD=method, STATIONS=MEMORY, **places)
    assert {name: results[name] for name in POLE} == pytest.approx(POLE, abs=1e-5)
    predicted, fitted = columns_of(results["AT_POINTS"]), columns_of(results["STATIONS"])
    np.testing.assert_allclose([predicted["ve"], predicted["vn"]], plate()(lon, lat), atol=1e-5)
    assert predicted["label"].tolist() == ["near", "far"]
    assert 0 < predicted["s_ve"][0] < predicted["s_ve"][1]
    assert np.abs(fitted["res_e"]).max() < 1e-6


def test_the_report_of_a_pole(run, tmp_path):
    run("eulerpole", INPUT=station_layer(TWO_PLATES), REPORT=tmp_path / "pole.html")
    page = (tmp_path / "pole.html").read_text(encoding="utf-8")
    assert all(words in page for words in ("Error ellipse", "ωz", "χ²", "one rigid plate", "Residuals at"))


def test_the_pole_between_the_two_anatolian_files_is_the_one_in_the_header(run, data):
    (lon, lat, ve, vn, se, sn), eurasia = anatolia(data, "igb14"), anatolia(data, "eurasia")
    layer = point_layer(lon, lat, ve=ve - eurasia[2], vn=vn - eurasia[3], se=se, sn=sn)
    results = run("eulerpole", INPUT=layer)
    lam, phi = np.radians([results["POLE_LON"], results["POLE_LAT"]])
    vector = results["POLE_RATE"] * np.array(
        [np.cos(phi) * np.cos(lam), np.cos(phi) * np.sin(lam), np.sin(phi)]
    )
    header = np.array([-0.0235, -0.1476, 0.2140])
    assert np.linalg.norm(vector - header) < 0.01 * np.linalg.norm(header)


def test_anatolia_moves_into_the_eurasian_frame(run, data):
    results = run(
        "changeframe", INPUT=data / "formats/anatolia_igb14.vel", FRAME=1, PLATE="EURA", OUTPUT=MEMORY
    )
    moved, (lon, lat, ve, vn, *_) = columns_of(results["OUTPUT"]), anatolia(data, "eurasia")
    nearest = np.hypot(moved["@x"][:, None] - lon, moved["@y"][:, None] - lat) < 1e-4
    misses = np.hypot(moved["ve"][:, None] - ve, moved["vn"][:, None] - vn)
    assert np.where(nearest, misses, np.inf).min(axis=1).max() < 0.1
    assert "Altamimi" in results["log"]


def test_a_pole_is_removed_and_restored_and_the_rest_is_kept(run, tmp_path):
    x, y = Transformer.from_crs(4326, 3460, always_xy=True).transform(STATIONS.lon, STATIONS.lat)
    columns = {**station_columns(STATIONS), "vu": np.full(80, -2.5), "owner": ["=survey"] * 80}
    layer = point_layer(x, y, "EPSG:3460", **columns)
    still = run("changeframe", INPUT=layer, FRAME=2, OUTPUT=tmp_path / "still.gpkg", **POLE)["OUTPUT"]
    assert speeds(still).max() < 1e-4
    assert opened(still).crs().authid() == "EPSG:3460"
    np.testing.assert_allclose(columns_of(still)["in_ve"], STATIONS.ve)
    back = columns_of(run("changeframe", INPUT=still, FRAME=2, ADD=True, OUTPUT=MEMORY, **POLE)["OUTPUT"])
    for name, expected in {"ve": STATIONS.ve, "vn": STATIONS.vn, "se": 0.3, "vu": -2.5, "@x": x}.items():
        np.testing.assert_allclose(back[name], expected, rtol=1e-7, err_msg=name)
    assert set(back["owner"]) == {"=survey"}


def test_a_chain_does_not_pile_up_copies(run):
    layer = station_layer(STATIONS)
    for algorithm in ("changeframe", "screenstations", "clusterstations"):
        layer = run(algorithm, INPUT=layer, OUTPUT=MEMORY)["OUTPUT"]
    columns = columns_of(layer)
    assert not [name for name in columns if name.startswith("in_in_")]
    np.testing.assert_allclose(columns["in_ve"], STATIONS.ve)


def test_the_logged_pole_undoes_a_tisserand_frame(run):
    results = run("changeframe", INPUT=station_layer(TWO_PLATES), OUTPUT=MEMORY)
    pole = dict(zip(POLE, map(float, re.findall(r"(-?[\d.]+)°", results["log"]))))
    back = run("changeframe", INPUT=results["OUTPUT"], FRAME=2, ADD=True, OUTPUT=MEMORY, **pole)["OUTPUT"]
    np.testing.assert_allclose(columns_of(back)["ve"], TWO_PLATES.ve, atol=1e-3)


def test_each_block_gets_its_own_frame_and_no_row_is_merged_away(run):
    rows = np.r_[:80, 0]
    layer = station_layer(TWO_PLATES.take(rows), side=NORTH[rows].astype(int))
    left = speeds(run("changeframe", INPUT=layer, BLOCK_FIELD="side", OUTPUT=MEMORY)["OUTPUT"])
    assert len(left) == 81 and left.max() < 1e-6


@pytest.mark.parametrize(
    ("crs", "box"),
    [
        ("EPSG:4326", (170, 190, -17, -5)),
        ("EPSG:4326", (-190, -170, -17, -5)),
        ("EPSG:3832", (2.5e6, 4.5e6, -1908339, -1e6)),
    ],
)
def test_stable_stations_stand_still(run, crs, box):
    area = make_layer(["POLYGON(({0} {2}, {1} {2}, {1} {3}, {0} {3}, {0} {2}))".format(*box)], crs, "Polygon")
    results = run("changeframe", INPUT=station_layer(TWO_PLATES), FRAME=3, STABLE=area, OUTPUT=MEMORY)
    left = speeds(results["OUTPUT"])
    assert left[NORTH].max() < 1e-6 < 10 < left[~NORTH].min()
    assert f"{NORTH.sum()} stations rotate" in results["log"]


@pytest.mark.parametrize(
    ("parameters", "words"),
    [
        ({"FRAME": 1}, "PLATE"),
        ({"FRAME": 1, "PLATE": "Atlantis"}, "ANTA, ARAB"),
        ({"FRAME": 2, "POLE_LON": 0, "POLE_LAT": 0}, "POLE_RATE"),
        ({"FRAME": 2, **POLE, "POLE_LAT": 95}, "POLE_LAT"),
        ({"FRAME": 3}, "STABLE"),
        ({"FRAME": 3, "STABLE": "POLYGON((0 0, 1 0, 1 1, 0 0))"}, "hold 0 stations"),
        ({"ADD": True}, "ADD"),
    ],
)
def test_a_frame_that_is_not_defined_is_refused(run, tmp_path, parameters, words):
    if "STABLE" in parameters:
        parameters = {**parameters, "STABLE": make_layer([parameters["STABLE"]], kind="Polygon")}
    with pytest.raises(QgsProcessingException, match=words):
        run("changeframe", INPUT=station_layer(STATIONS), OUTPUT=tmp_path / "out.gpkg", **parameters)
    assert not list(tmp_path.iterdir())


def test_a_plate_without_its_frame_draws_a_warning(run):
    log = run("changeframe", INPUT=station_layer(STATIONS), PLATE="EURA", OUTPUT=MEMORY)["log"]
    assert "no effect: 'Plate' (PLATE)" in log


def test_screening_splits_the_rows_and_gives_reasons(run, tmp_path):
    stations = network(SITE, closed_form.even_strain(SITE), noise=1)
    bad = np.isin(np.arange(150), [4, 40])
    layer = station_layer(
        stations.with_velocity(stations.velocity + bad[:, None] * [0, 8]), row=np.arange(150)
    )
    results = run("screenstations", INPUT=layer, OUTPUT=tmp_path / "kept.gpkg", REJECTED=tmp_path / "bad.shp")
    kept, rejected = columns_of(results["OUTPUT"]), columns_of(results["REJECTED"])
    assert rejected["row"].tolist() == [4, 40]
    assert kept["row"].tolist() == np.flatnonzero(~bad).tolist()
    assert all("neighbours" in reason for reason in rejected["reason"])
    np.testing.assert_allclose(rejected["res_n"], 8, atol=1)
    assert run("delaunay", INPUT=results["OUTPUT"])["STATION_COUNT"] == 148


def test_screening_finds_a_blunder_beside_a_creeping_fault_by_its_map(run):
    """Without the map, the station might lie on the fault's other side."""
    site = (10.0, 0.0, 200.0)
    stations = network(site, closed_form.buried_fault(site, slip=20, depth=1e-5), 120, noise=True)
    beside = np.where(stations.lat > 0.04, stations.lat, np.inf).argmin()
    layer = station_layer(
        stations.with_velocity(stations.velocity - np.outer(np.arange(120) == beside, [8, 0]))
    )
    faults = make_layer(["LINESTRING(6 0, 14 0)"], kind="LineString", rake=[180.0])
    rejected = columns_of(run("screenstations", INPUT=layer, FAULTS=faults, REJECTED=MEMORY)["REJECTED"])
    assert rejected["name"].tolist() == [stations.name[beside]]
    assert rejected["res_e"] == pytest.approx([-8], abs=1.5)


@pytest.mark.parametrize("name", ["bad.gpkg", "bad.csv", None])
def test_a_clean_network_has_an_empty_layer_of_rejections(run, tmp_path, name):
    results = run(
        "screenstations", INPUT=station_layer(STATIONS), REJECTED=tmp_path / name if name else MEMORY
    )
    assert opened(results["REJECTED"]).featureCount() == 0


def test_blocks_have_their_poles_and_feed_an_estimator(run, tmp_path):
    layer = station_layer(TWO_PLATES, block=["old"] * 80)
    results = run("clusterstations", INPUT=layer, OUTPUT=tmp_path / "blocks.gpkg", POLES=MEMORY)
    columns, poles = columns_of(results["OUTPUT"]), columns_of(results["POLES"])
    assert opened(results["OUTPUT"]).fields().field("block").typeName().startswith("Integer")
    assert set(columns["in_block"]) == {"old"}
    for side, pole in ((NORTH, [30, 60, 0.4]), (~NORTH, [-99, 55, 0.7])):
        (block,) = set(columns["block"][side])
        (row,) = np.flatnonzero(poles["block"] == block)
        assert [poles[name][row] for name in ("pole_lon", "pole_lat", "pole_rate")] == pytest.approx(pole)
        assert poles["stations"][row] == side.sum()
    strain = run("delaunay", INPUT=results["OUTPUT"], BLOCK_FIELD="block", TRIANGLES=MEMORY)["TRIANGLES"]
    assert columns_of(strain)["second"].max() < 1e-3


def test_many_blocks_can_be_asked_for(run):
    results = run("clusterstations", INPUT=station_layer(TWO_PLATES), BLOCKS=30, OUTPUT=MEMORY, POLES=MEMORY)
    assert set(columns_of(results["OUTPUT"])["block"]) == set(columns_of(results["POLES"])["block"])
    assert results["POLES"].featureCount() == 30
