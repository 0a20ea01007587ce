"""The options and bands that repeat the papers' comparisons."""

import json

import closed_form
import numpy as np
import pytest
from layers import MEMORY, columns_of, point_layer, read_raster, station_layer, write_csv
from networks import network
from pyproj import Geod
from qgis.core import QgsProcessingException

from gnss_strain.algorithms.core import Collocation, Multiquadric, Shen, evaluate

SITE = (100.0, 30.0, 300.0)
FAULT = closed_form.buried_fault(SITE, slip=20, depth=60)
STATIONS = network(SITE, FAULT, 70, np.random.default_rng(0).uniform(0.05, 0.3, 70), noise=1)
PLACES = closed_form.scatter(SITE, 20, seed=9, share=0.6)


def at_places(run, method, **parameters):
    layers = {"INPUT": station_layer(STATIONS), "POINTS": point_layer(*PLACES), "AT_POINTS": MEMORY}
    found = run(method, **layers, **parameters)
    return columns_of(found["AT_POINTS"]), json.loads(found["SETTINGS"]), found["log"]


def test_shens_inconsistency_is_a_raster_with_both_signs(run):
    settings = {"DISTANCE": 70, "COVERAGE": 2, "CELL_SIZE": 1, "EXTENT": "98,102,28,32", "MASK_RADIUS": 0}
    found = run("shen", INPUT=station_layer(STATIONS), INCONSISTENCY=MEMORY, **settings)
    band = read_raster(found["INCONSISTENCY"]).bands["inconsistency"].ravel()
    lon, lat = (each.ravel() for each in np.meshgrid(98.5 + np.arange(4), 31.5 - np.arange(4)))
    field = Shen(70, coverage="none").fit(STATIONS)
    exx, eyy, *_ = closed_form.true_strain(lambda *at: field.at(*at).velocity.T, lon, lat, step=0.001)
    np.testing.assert_allclose(band, evaluate(field, lon, lat)["dilat"] - exx - eyy, atol=0.05)
    assert band.min() < -0.5 < 0.5 < band.max()


def test_hardys_form_on_the_users_nodes_is_plain_least_squares(run, tmp_path):
    lon, lat = closed_form.scatter(SITE, 12, seed=3)
    nodes = write_csv(tmp_path / "nodes.csv", lon=[*lon, lon[0], 10], lat=[*lat, lat[0], 10])
    values, settings, log = at_places(
        run, "multiquadric", VARIANT=1, SMOOTHING=50, WEIGHTS=1, NODE_POINTS=nodes
    )

    def design(x, y):
        ends = np.broadcast_arrays(x[:, None], y[:, None], lon, lat)
        return np.hypot(Geod(a=6371e3, f=0).inv(*(each.copy() for each in ends))[2] / 1000, 50)

    sizes = np.linalg.lstsq(design(STATIONS.lon, STATIONS.lat), STATIONS.local_velocity[:, 1], rcond=None)[0]
    np.testing.assert_allclose(values["vn_local"], design(*PLACES) @ sizes, atol=0.02)
    assert "2 of NODE_POINTS" in log
    np.testing.assert_allclose(
        at_places(run, "multiquadric", **settings["parameters"])[0]["exx"], values["exx"]
    )
    with pytest.raises(QgsProcessingException, match="NODE_POINTS has 0 places"):
        at_places(run, "multiquadric", NODE_POINTS=point_layer([1, 2, 3], [1, 2, 4]))


def test_hardys_form_with_a_node_at_every_station_passes_through_them(run, tmp_path):
    field = Multiquadric("hardy_exact", smoothing=1).fit(STATIONS)
    np.testing.assert_allclose(field.at(STATIONS.lon, STATIONS.lat).velocity, STATIONS.velocity, atol=1e-6)
    values = at_places(run, "multiquadric", VARIANT=2, REPORT=tmp_path / "report.html")[0]
    for name in ("exx", "eyy", "exy"):
        np.testing.assert_allclose(values[f"rel_{name}"], np.abs(values[name]) / values[f"s_{name}"])


@pytest.mark.parametrize("fit", ["likelihood", "empirical"])
def test_each_component_finds_its_own_length(fit):
    waves = closed_form.in_plane(
        SITE, lambda x, y: (np.sin(x / 30) * np.sin(y / 30), np.sin(x / 60) * np.sin(y / 60))
    )
    found = Collocation("gaussian", fit, two_lengths=True).fit(network(SITE, waves, sigma=0.03, noise=1))
    assert 1.5 < found.findings.settings.length_n / found.findings.settings.length < 3


@pytest.mark.parametrize(("method", "given"), [("collocation", {}), ("mqcollocation", {"KERNEL": 2})])
def test_the_signal_is_the_velocity_less_the_reported_pole(run, method, given):
    values, settings, _ = at_places(run, method, **given)
    pole = (settings["chosen"][f"pole_{name}"] for name in ("lon", "lat", "rate_deg_myr"))
    east, north = closed_form.plate(*pole)(*PLACES)
    np.testing.assert_allclose(values["ve_signal"], values["ve"] - east, atol=0.01)
    np.testing.assert_allclose(values["vn_signal"], values["vn"] - north, atol=0.01)
    assert np.abs(values["vn_signal"] - values["vn_local"]).max() > 0.1


def test_six_kernels_meet_the_same_check_points(run):
    points = station_layer(network(SITE, FAULT, 20, seed=9))
    layers = {"INPUT": station_layer(STATIONS), "TABLE": MEMORY}
    found = run("compare", CHECKPOINTS=points, METHODS=[0], EACH_KERNEL=True, **layers)
    table = columns_of(found["TABLE"])
    errors = dict(zip(table["method"], table["mean_error"]))
    assert len(errors) == 7
    assert found["BEST"] == "mqcollocation"
    assert errors["mqcollocation 1"] > 3 * errors["mqcollocation 3/2"]  # as in Chen's Table 2
