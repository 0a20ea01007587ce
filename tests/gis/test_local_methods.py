"""What is particular to the shen and delaunay algorithms."""

import json

import closed_form
import numpy as np
import pytest
from layers import MEMORY, columns_of, opened, point_layer, station_layer
from networks import network
from qgis.core import QgsGeometry

from gnss_strain.algorithms.core.data.quantities import QUANTITIES
from gnss_strain.algorithms.core.io.network_errors import NetworkErrors, write_network_errors

SITE = (180.0, -17.0, 300.0)
STATIONS = network(SITE, closed_form.even_strain(SITE), count=60)


def test_shen_takes_its_options_and_reports_its_maps(run, tmp_path):
    own = {"DISTANCE": 60, "DECAY": 1, "COVERAGE": 2}
    results = run(
        "shen", INPUT=station_layer(STATIONS), CELL_SIZE=0.5, REPORT=tmp_path / "report.html", **own
    )
    assert own.items() <= json.loads(results["SETTINGS"])["parameters"].items()
    page = (tmp_path / "report.html").read_text(encoding="utf-8")
    assert all(words in page for words in ("Smoothing distance D", "Inconsistency", "ignore misfit"))


def test_shen_repeats_visr_from_visrs_own_file(run, data):
    lines = (data / "reference/visr_cmm4_strain.txt").read_text().splitlines()[2:]
    visr = np.loadtxt([line for line in lines if "index" not in line]).T
    settings = {"TOTAL_WEIGHT": 12, "COVERAGE": 1, "SIGMA_FLOOR": 0.5}
    places = {"POINTS": point_layer(visr[0], visr[1]), "AT_POINTS": MEMORY}
    values = columns_of(run("shen", INPUT=data / "formats/visr_cmm4.txt", **settings, **places)["AT_POINTS"])
    assert np.median(closed_form.relative_error(values, visr[[9, 13, 11]])) < 0.07


@pytest.mark.parametrize("crs", ["EPSG:4326", "EPSG:3460"])
def test_triangles_tile_the_hull_across_the_date_line(run, tmp_path, crs):
    results = run(
        "delaunay", INPUT=station_layer(STATIONS), MIN_ANGLE=0, TARGET_CRS=crs, TRIANGLES=tmp_path / "t.gpkg"
    )
    layer, columns = opened(results["TRIANGLES"]), columns_of(results["TRIANGLES"])
    shapes = [feature.geometry() for feature in layer.getFeatures()]
    hull = QgsGeometry.collectGeometry(shapes).convexHull()
    assert layer.crs().authid() == crs
    assert all(shape.isGeosValid() for shape in shapes)
    assert sum(shape.area() for shape in shapes) == pytest.approx(hull.area(), rel=0.005)
    assert all(np.isfinite(columns[name]).all() for name in QUANTITIES)
    assert np.median(columns["dilat"]) == pytest.approx(40, abs=0.1)
    assert set(np.concatenate([columns[f"station_{corner}"] for corner in "123"])) == set(STATIONS.name)
    assert "block" not in columns
    assert layer.renderer().type() == "RuleRenderer"


def test_thin_triangles_are_left_out(run):
    every, some = (
        columns_of(
            run("delaunay", INPUT=station_layer(STATIONS), MIN_ANGLE=angle, TRIANGLES=MEMORY)["TRIANGLES"]
        )
        for angle in (0, 25)
    )
    assert some["min_angle"].min() >= 25
    assert len(some["dilat"]) == np.sum(every["min_angle"] >= 25) < len(every["dilat"])


def test_no_triangle_joins_two_blocks(run):
    side = np.where(STATIONS.lat > -17, "north", "south").astype(object)
    side[0] = "lone"
    layer = station_layer(STATIONS, side=side)
    columns = columns_of(run("delaunay", INPUT=layer, BLOCK_FIELD="side", TRIANGLES=MEMORY)["TRIANGLES"])
    assert set(columns["block"]) == {"north", "south"}
    for corner in "123":
        assert (side[columns[f"station_{corner}"].astype(int) - 1] == columns["block"]).all()


def test_a_covariance_file_replaces_the_sigmas(run, tmp_path):
    covariance = (0.9**2 * np.eye(120)).reshape(60, 2, 60, 2)
    write_network_errors(
        NetworkErrors(STATIONS.name, STATIONS.lon, STATIONS.lat, covariance), tmp_path / "e.npz"
    )
    own, from_file = (
        columns_of(run("delaunay", INPUT=station_layer(STATIONS), ERRORS=path, TRIANGLES=MEMORY)["TRIANGLES"])
        for path in (None, tmp_path / "e.npz")
    )
    np.testing.assert_allclose(from_file["s_dilat"], 3 * own["s_dilat"], rtol=1e-5)
