"""The multiquadric against scikit-learn on PROJ's geodesics, and the elastic sheet against verde."""

import closed_form
import numpy as np
import pytest
import verde
from closed_form import scatter, stereographic, true_strain
from networks import network
from pyproj import Geod
from sklearn.linear_model import LinearRegression, Ridge
from sklearn.model_selection import LeaveOneOut, cross_val_predict

from gnss_strain.algorithms.core.data.stations import Stations
from gnss_strain.algorithms.core.estimators.elastic.method import Elastic
from gnss_strain.algorithms.core.estimators.kernels.ridge import Ridge as OurRidge
from gnss_strain.algorithms.core.estimators.multiquadric.method import Multiquadric, Variant
from gnss_strain.algorithms.core.fitting.kinematics import evaluate
from gnss_strain.algorithms.core.runtime.messages import InputError
from gnss_strain.algorithms.core.runtime.progress import SILENT

SITE = (20.0, 0.0, 200.0)
FAULT = closed_form.buried_fault(SITE, slip=20, depth=25)
PLACES = scatter(SITE, 25, seed=9, share=0.7)
SPHERE = Geod(a=6371008.8, f=0)
UNEQUAL = np.random.default_rng(5).uniform(0.1, 1.0, 60)


def unrotated(stations):
    """The stations less their least-squares rotation, so that a reference need not remove one."""
    poles = [(0, 0), (90, 0), (0, 90)]
    design = np.transpose([np.r_[closed_form.plate(*pole)(stations.lon, stations.lat)] for pole in poles])
    velocity = np.r_[stations.ve, stations.vn]
    rest = velocity - design @ np.linalg.lstsq(design, velocity, rcond=None)[0]
    return stations.with_velocity(rest.reshape(2, -1).T)


def weights_of(field):
    weights = 1 / (field.stations.variance + field.findings.chosen["tau_mm_yr"] ** 2)
    return weights / weights.mean()


def distances(lon, lat, node_lon, node_lat):
    grids = np.broadcast_arrays(lon[:, None], lat[:, None], node_lon, node_lat)
    return SPHERE.inv(*(each.copy() for each in grids))[2] / 1000


@pytest.mark.parametrize("sigma", [0.3, UNEQUAL], ids=["equal", "unequal"])
def test_peng_s_form_is_ridge_regression_on_distances(sigma):
    stations = unrotated(network(SITE, FAULT, 60, sigma, noise=1))
    field, nodes = Multiquadric(lambda_e=30, lambda_n=900).fit(stations), (stations.lon, stations.lat)
    values, design, weights = evaluate(field, *PLACES), distances(*nodes, *nodes), weights_of(field)
    at_stations = evaluate(field, *nodes)
    for name, ridge in (("ve", 30), ("vn", 900)):
        model = Ridge(ridge, fit_intercept=False).fit(design, getattr(stations, name), weights)
        np.testing.assert_allclose(values[name], model.predict(distances(*PLACES, *nodes)), atol=2e-3)
        # Peng's eq. 8 and 10.
        covariance = np.linalg.inv(design.T * weights @ design + ridge * np.eye(60))
        noise = field.findings.chosen[f"noise_{name[1]}_mm_yr"]
        expected = noise * np.sqrt(np.diag(design @ covariance @ design.T))
        # To that is added what the same regression misses of the linear trend.
        terms = np.column_stack([np.ones(60), *stereographic(SITE)(*nodes)])
        missed = design @ covariance @ design.T * weights @ terms - terms
        of_trend = np.linalg.inv(terms.T * weights @ terms)
        trend = of_trend @ terms.T * weights @ getattr(stations, name)
        added = (missed @ trend) ** 2 + noise**2 * np.diag(missed @ of_trend @ missed.T)
        np.testing.assert_allclose(at_stations["s_" + name], np.sqrt(expected**2 + added), rtol=1e-3)


@pytest.mark.parametrize(
    ("side", "settings"),
    [(2, {}), (3, {}), (7, {}), (7, {"nodes": 3}), (7, {"lambda_e": 1e300, "lambda_n": 1e300})],
)
def test_sigmas_hold_what_cones_miss_of_an_even_strain(side, settings):
    velocity, steps = closed_form.even_strain(SITE), np.linspace(-1, 1, side)
    lon, lat = (each.ravel() for each in np.meshgrid(20 + steps, steps))
    field = Multiquadric(**settings).fit(Stations.from_arrays(lon, lat, *velocity(lon, lat), 0.1, 0.1))
    places = np.r_[lon, 20 + (lon - 20) * 0.8], np.r_[lat, lat * 0.8]
    values, truth = evaluate(field, *places), true_strain(velocity, *places)
    assert (np.abs(values["dilat"] - truth[0] - truth[1]) < 1.2 * values["s_dilat"]).all()


def test_few_nodes_draw_a_note_in_peng_s_form_too():
    stations = network(SITE, FAULT, 30, noise=1)
    assert "too narrow" in str(Multiquadric(nodes=8).fit(stations).findings.notes[0])
    assert not Multiquadric().fit(stations).findings.notes


def test_each_lambda_has_the_least_error_of_leaving_stations_out():
    stations = unrotated(network(SITE, FAULT, 40, noise=1))
    findings, design = Multiquadric().fit(stations).findings, distances(*[stations.lon, stations.lat] * 2)
    curves, _ = findings.diagnostics(SILENT)
    chosen = findings.settings.lambda_e, findings.settings.lambda_n
    for found, ridge, observed in zip(curves.values(), chosen, (stations.ve, stations.vn)):
        predicted = cross_val_predict(Ridge(ridge, fit_intercept=False), design, observed, cv=LeaveOneOut())
        curve = dict(zip(found.settings, found.scores))
        assert found.chosen == ridge
        assert curve[ridge] == pytest.approx(np.abs(predicted - observed).mean(), rel=1e-3)
        assert curve[ridge] < 1.01 * min(curve.values())


def test_hardy_s_form_is_least_squares_on_fewer_nodes():
    stations = unrotated(network(SITE, FAULT, 60, noise=1))
    field = Multiquadric(Variant.HARDY, smoothing=40, nodes=20).fit(stations)
    x, y, z = field.surface.basis.nodes.T
    nodes = np.degrees([np.arctan2(y, x), np.arctan2(z, np.hypot(x, y))])
    design, at_places = (
        np.hypot(distances(*each, *nodes), 40) for each in ((stations.lon, stations.lat), PLACES)
    )
    model = LinearRegression(fit_intercept=False).fit(design, stations.ve)
    assert design.shape == (60, 20)
    np.testing.assert_allclose(evaluate(field, *PLACES)["ve"], model.predict(at_places), atol=2e-3)


@pytest.mark.parametrize("nodes", [30, 250])
def test_peng_s_form_takes_fewer_or_more_nodes_than_stations(nodes):
    field = Multiquadric(nodes=nodes).fit(network(SITE, FAULT, 100, 0.1, noise=1))
    error = closed_form.relative_error(evaluate(field, *PLACES), true_strain(FAULT, *PLACES))
    assert field.findings.chosen["node_count"] == nodes
    assert np.median(error) < 0.3


@pytest.mark.parametrize(
    "estimator", [Multiquadric(lambda_e=0, lambda_n=0), Elastic(min_distance=5, damping=0)]
)
def test_without_a_ridge_every_station_is_met(estimator):
    stations = network(SITE, FAULT, 220, noise=1)
    values = evaluate(estimator.fit(stations), stations.lon, stations.lat)
    np.testing.assert_allclose([values["ve"], values["vn"]], stations.velocity.T, atol=1e-3)
    np.testing.assert_allclose(values["s_ve"], 0.3, rtol=0.05)


@pytest.mark.filterwarnings("ignore::FutureWarning")
@pytest.mark.parametrize("sigma", [0.3, UNEQUAL], ids=["equal", "unequal"])
@pytest.mark.parametrize(("poisson", "distance", "damping"), [(0.5, 10, 0.01), (0.25, 3, 1), (-1, 40, 1e-4)])
def test_the_sheet_is_verde_s(sigma, poisson, distance, damping):
    stations, project = unrotated(network(SITE, FAULT, 60, sigma, noise=1)), stereographic(SITE)
    field = Elastic(poisson, distance, damping).fit(stations)
    trend = verde.Vector([verde.Trend(1), verde.Trend(1)])
    theirs = verde.Chain([("trend", trend), ("sheet", verde.VectorSpline2D(poisson, distance, damping))])
    theirs.fit(project(stations.lon, stations.lat), (stations.ve, stations.vn), (weights_of(field),) * 2)
    velocity = closed_form.in_plane(SITE, lambda x, y: theirs.predict((x, y)))
    values = evaluate(field, *PLACES)
    np.testing.assert_allclose([values["ve"], values["vn"]], velocity(*PLACES), atol=2e-3)
    assert closed_form.relative_error(values, true_strain(velocity, *PLACES)).max() < 5e-3


@pytest.mark.parametrize("estimator", [Multiquadric(), Elastic()])
def test_sigmas_grow_in_a_gap_and_hold_the_truth(estimator):
    waves = closed_form.in_plane(
        SITE, lambda x, y: (3 * np.sin(x / 25 + y / 40), 3 * np.cos(y / 22 - x / 50))
    )
    stations = network(SITE, waves, 250, 0.1, noise=1)
    stations = stations.take(np.flatnonzero(np.hypot(*stereographic(SITE)(stations.lon, stations.lat)) > 40))
    places = scatter(SITE, 400, seed=9, share=0.8)
    in_gap = np.hypot(*stereographic(SITE)(*places)) < 25
    values, truth = evaluate(estimator.fit(stations), *places), true_strain(waves, *places)
    held = np.abs(values["dilat"] - truth[0] - truth[1]) < 2 * values["s_dilat"]
    assert np.median(values["s_dilat"][in_gap]) > np.median(values["s_dilat"][~in_gap])
    assert held.mean() > 0.9
    assert held[in_gap].mean() > 0.8


def test_hardy_s_choice_of_nodes_seldom_fits_noise():
    fields = [
        Multiquadric(Variant.HARDY).fit(network(SITE, closed_form.plate(), 70, noise=1, seed=seed))
        for seed in range(40)
    ]
    assert np.mean([evaluate(field, *PLACES)["rel_dilat"] >= 2 for field in fields]) <= 0.1


@pytest.mark.parametrize(
    ("make", "complaint"),
    [
        (lambda: Multiquadric(lambda_e=-1), "LAMBDA_E"),
        (lambda: Multiquadric(nodes=10**6), "NODES"),
        (lambda: Multiquadric(nodes=31, lambda_n=0), "cannot determine 31 nodes"),
        (lambda: Multiquadric(Variant.HARDY, nodes=31), "no more nodes than stations"),
        (lambda: Multiquadric(Variant.HARDY, smoothing=1e5, nodes=20), "too alike"),
        (lambda: Elastic(poisson=2), "POISSON"),
        (lambda: Elastic(min_distance=0), "MIN_DISTANCE"),
        (lambda: Elastic(damping=np.nan), "DAMPING"),
    ],
)
def test_impossible_settings_are_refused(make, complaint):
    with pytest.raises(InputError, match=complaint):
        make().fit(network(SITE, FAULT, 30))


@pytest.mark.parametrize("damping", [0, 1e-9, 0.1])
def test_left_out_residuals_are_those_of_refits_even_without_a_ridge(damping):
    rng = np.random.default_rng(0)
    design, observed, weights = rng.normal(size=(8, 2, 16)), rng.normal(size=(8, 2, 1)), rng.uniform(1, 2, 8)
    left_out = OurRidge(design, observed, weights).solve(damping).left_out
    model = Ridge(damping or 1e-12, fit_intercept=False, solver="svd")
    model.fit(np.vstack(design[1:]), observed[1:].ravel(), np.repeat(weights[1:], 2))
    np.testing.assert_allclose(left_out[0, :, 0], observed[0, :, 0] - model.predict(design[0]), rtol=1e-5)
