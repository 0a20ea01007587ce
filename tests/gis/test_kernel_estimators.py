"""Every option of the two collocations, the multiquadric and the elastic sheet, in QGIS."""

import json

import closed_form
import numpy as np
import pytest
from layers import MEMORY, columns_of, point_layer, station_layer
from networks import network
from qgis.core import QgsProcessingException

from gnss_strain.algorithms.core.io.network_errors import NetworkErrors, write_network_errors

SITE = (180.0, -17.0, 300.0)
FAULT = closed_form.buried_fault(SITE, slip=20, depth=60)
STATIONS = network(SITE, FAULT, 80, np.random.default_rng(0).uniform(0.05, 0.2, 80), noise=1)
PLACES = closed_form.scatter(SITE, 30, seed=9, share=0.6)
OPTIONS = {
    "collocation": [
        *({"COVARIANCE": family, "FIT": fit} for family in range(5) for fit in range(2)),
        *({"LENGTH": 90}, {"EXACT": True}, {"EXACT": True, "FIT": 1}, {"DECORRELATE": False}),
        *({"TWO_LENGTHS": True}, {"LENGTH_N": 200, "COVARIANCE": 2}),
    ],
    "multiquadric": [
        *({}, {"LAMBDA_E": 5}, {"LAMBDA_E": 0, "LAMBDA_N": 70}, {"NODES": 120}),
        *({"VARIANT": 1}, {"VARIANT": 1, "NODES": 25}, {"VARIANT": 1, "SMOOTHING": 60}),
        {"VARIANT": 1, "SMOOTHING": 0},
        *({"VARIANT": 2}, {"WEIGHTS": 1}, {"VARIANT": 1, "WEIGHTS": 2}),
    ],
    "mqcollocation": [*({"KERNEL": kernel} for kernel in (0, 1, 2, 3, 4, 6)), {"SMOOTHING": 50}],
    "elastic": [{}, {"POISSON": -1}, {"POISSON": 0}, {"MIN_DISTANCE": 8}, {"DAMPING": 0.05}, {"DAMPING": 0}],
}
CHOSEN = {
    "collocation": {"COVARIANCE"},
    "multiquadric": set(),
    "mqcollocation": {"KERNEL", "SMOOTHING"},
    "elastic": {"POISSON", "MIN_DISTANCE", "DAMPING"},
}


@pytest.fixture
def fit(run):
    def fit(name, **parameters):
        layers = {"INPUT": station_layer(STATIONS), "POINTS": point_layer(*PLACES)}
        found = run(name, AT_POINTS=MEMORY, **layers, **parameters)
        return {**found, **json.loads(found["SETTINGS"]), "values": columns_of(found["AT_POINTS"])}

    return fit


@pytest.mark.parametrize(
    ("name", "given"), [(name, each) for name in OPTIONS for each in OPTIONS[name]], ids=str
)
def test_an_option_is_used_and_its_settings_repeat_the_run(fit, name, given):
    first = fit(name, **given)
    error = closed_form.relative_error(first["values"], closed_form.true_strain(FAULT, *PLACES))
    assert np.median(error) < 0.4
    assert all(first["parameters"][key] for key in CHOSEN[name] - {key for key in given if key != "KERNEL"})
    kept = {key: value for key, value in given.items() if value or key not in ("COVARIANCE", "KERNEL")}
    assert kept.items() <= first["parameters"].items()
    second = fit(name, **first["parameters"])
    for quantity in ("ve", "exx", "exy", "s_dilat"):
        np.testing.assert_allclose(
            second["values"][quantity], first["values"][quantity], rtol=1e-6, atol=1e-6
        )


@pytest.mark.parametrize("exact", [False, True])
def test_a_covariance_file_widens_the_sigmas_and_is_repeated(fit, tmp_path, exact):
    matrix, path = 4 * np.eye(160).reshape(80, 2, 80, 2), tmp_path / "errors.npz"
    write_network_errors(NetworkErrors(STATIONS.name, STATIONS.lon, STATIONS.lat, matrix), path)
    plain, noisy = fit("collocation", EXACT=exact), fit("collocation", EXACT=exact, ERRORS=path)
    assert np.median(noisy["values"]["s_ve"] / plain["values"]["s_ve"]) > 2
    again = fit("collocation", **noisy["parameters"])
    np.testing.assert_allclose(again["values"]["s_dilat"], noisy["values"]["s_dilat"], rtol=1e-6)


@pytest.mark.parametrize(
    ("name", "given", "warning"),
    [
        ("collocation", {"COVARIANCE": 4, "LENGTH": 50}, "LENGTH has no effect"),
        ("multiquadric", {"SMOOTHING": 10}, "SMOOTHING has no effect"),
        ("multiquadric", {"VARIANT": 1, "LAMBDA_N": 10}, "LAMBDA_N has no effect"),
        ("mqcollocation", {"KERNEL": 5}, "is a polynomial"),
    ],
)
def test_a_setting_that_misleads_draws_a_warning(fit, name, given, warning):
    assert warning in fit(name, **given)["log"]


@pytest.mark.parametrize(
    ("name", "given", "complaint"),
    [
        ("collocation", {"LENGTH": 0}, "LENGTH"),
        ("collocation", {"ERRORS": __file__}, "not a covariance file"),
        ("multiquadric", {"VARIANT": 1, "NODES": 81}, "no more nodes than stations"),
        ("mqcollocation", {"SMOOTHING": 0}, "SMOOTHING"),
        ("elastic", {"MIN_DISTANCE": 0}, "MIN_DISTANCE"),
    ],
)
def test_an_impossible_setting_is_named(fit, name, given, complaint):
    with pytest.raises(QgsProcessingException, match=complaint):
        fit(name, **given)


@pytest.mark.parametrize(
    ("name", "given", "results"),
    [
        ("collocation", {}, ["Euler vector", "Correlation of ωx and ωy", "Covariance of the component"]),
        ("multiquadric", {}, ["against λ, east", "against λ, north", "forms compared"]),
        ("multiquadric", {"VARIANT": 1}, ["against the number of nodes", "against the smoothing factor"]),
        ("mqcollocation", {}, ["internal residuals", "held-out residuals", "Euler vector"]),
        ("elastic", {}, ["against damping", "against minimum distance"]),
    ],
)
def test_the_report_has_the_paper_s_results(fit, tmp_path, name, given, results):
    fit(name, REPORT=tmp_path / "report.html", **given)
    page = (tmp_path / "report.html").read_text(encoding="utf-8")
    assert [each for each in results if each not in page] == []
