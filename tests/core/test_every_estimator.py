"""The suite that every registered estimator must pass."""

import json
from dataclasses import replace

import closed_form
import numpy as np
import pytest
from closed_form import SITES, relative_error, scatter, tensor_of, tensor_size, true_strain
from networks import assert_pickles, network

from gnss_strain.algorithms.core.data.quantities import QUANTITIES
from gnss_strain.algorithms.core.data.stations import Stations
from gnss_strain.algorithms.core.data.support import Support
from gnss_strain.algorithms.core.estimators import ESTIMATORS
from gnss_strain.algorithms.core.fitting.kinematics import evaluate
from gnss_strain.algorithms.core.runtime.messages import Cancelled, InputError
from gnss_strain.algorithms.core.runtime.progress import SILENT, Progress
from gnss_strain.algorithms.report.exhibits import Section
from gnss_strain.algorithms.report.findings import method_exhibits, method_maps
from gnss_strain.algorithms.report.overview import Overview
from gnss_strain.algorithms.report.page import html_page
from gnss_strain.algorithms.report.sections import residual_exhibits

SITE = SITES["equator"]
FAULT = closed_form.buried_fault(SITE, depth=60)
INSIDE = scatter(SITE, 100, seed=9, share=0.5)


@pytest.fixture(params=ESTIMATORS)
def name(request):
    return request.param


@pytest.fixture
def estimator(name):
    return ESTIMATORS[name]()


def known(values):
    """Where there is a value. Only masked slivers between stations may lack one."""
    there = np.isfinite(values["exx"])
    assert there.mean() > 0.85
    return there


@pytest.mark.parametrize("site", SITES.values(), ids=SITES)
def test_a_rigid_plate_has_no_strain(estimator, site):
    plate, places = closed_form.plate(), scatter(site, 100, seed=9, share=0.5)
    values = evaluate(estimator.fit(network(site, plate)), *places)
    there = known(values)
    assert values["second"][there].max() < 0.3
    assert np.abs(np.array([values["ve"], values["vn"]]) - plate(*places))[:, there].max() < 0.01
    assert np.abs(values["rot"] - true_strain(plate, *places)[3])[there].max() < 0.3
    assert np.hypot(values["ve_local"], values["vn_local"])[there].max() < 0.01
    assert values["rel_dilat"][there].max() < 2


@pytest.mark.parametrize("site", SITES.values(), ids=SITES)
def test_an_even_strain_is_recovered(estimator, site):
    size = 600 / site[2]
    velocity = closed_form.even_strain(site, 60 * size, -20 * size, 25 * size, rot=40 * size)
    places = scatter(site, 100, seed=9, share=0.5)
    values = evaluate(estimator.fit(network(site, velocity, sigma=0.1)), *places)
    truth, there = true_strain(velocity, *places), known(values)
    assert np.median(relative_error(values, truth)[there]) < 0.03
    assert np.median(np.abs(values["rot"] / truth[3] - 1)[there]) < 0.03
    assert all(np.isfinite(values[quantity][there]).all() for quantity in QUANTITIES)


def test_the_reference_frame_does_not_matter(estimator):
    stations = network(SITE, FAULT, noise=1)
    moved = stations.with_velocity(
        stations.velocity + np.transpose(closed_form.plate()(stations.lon, stations.lat))
    )
    first, second = (evaluate(estimator.fit(each), *INSIDE) for each in (stations, moved))
    for quantity in ("exx", "eyy", "exy", "s_dilat", "ve_local"):
        np.testing.assert_allclose(first[quantity], second[quantity], atol=0.05, rtol=1e-3)


def test_the_order_of_the_rows_does_not_matter(estimator):
    stations = network(SITE, FAULT, noise=1)
    shuffled = stations.take(np.random.default_rng(0).permutation(len(stations)))
    first, second = (evaluate(estimator.fit(each), *INSIDE) for each in (stations, shuffled))
    np.testing.assert_allclose(tensor_of(first), tensor_of(second), atol=0.05, rtol=1e-3)


def test_strain_is_the_derivative_of_the_velocities(name, estimator):
    field = estimator.fit(network(SITE, FAULT, noise=1))
    derivative = true_strain(lambda lon, lat: field.at(lon, lat, errors=False).velocity.T, *INSIDE)
    error = np.nanmedian(relative_error(evaluate(field, *INSIDE), derivative))
    # Shen fits the gradient beside the velocity, and a triangle has one gradient although the Earth is round.
    assert error < {"shen": 0.5, "delaunay": 0.01}.get(name, 1e-3)


def test_sigmas_cover_the_scatter_of_a_monte_carlo_draw(name, estimator):
    """Noise is one part of the error. Sigmas that also allow for what smoothing hides may be wider.

    The strain of `adaptive` allows for sharper faults than this one, so test_adaptive.py bounds it on those.
    """
    first = estimator.fit(network(SITE, FAULT, count=100, sigma=0.5, noise=0))
    settings = first.findings.settings
    draws = [
        evaluate(settings.fit(network(SITE, FAULT, count=100, sigma=0.5, noise=seed)), *INSIDE)
        for seed in range(1, 31)
    ]
    exx, eyy, exy, rot = true_strain(FAULT, *INSIDE)
    truths = {"ve": FAULT(*INSIDE)[0], "exx": exx, "exy": exy, "dilat": exx + eyy, "rot": rot}
    for quantity, truth in truths.items():
        values = np.array([draw[quantity] for draw in draws])
        sigma = np.sqrt(np.mean([draw["s_" + quantity] ** 2 for draw in draws], axis=0))
        error = np.sqrt(np.mean((values - truth) ** 2, axis=0))
        of_noise, of_error = (np.nanmedian(sigma / each) for each in (np.std(values, axis=0, ddof=1), error))
        assert of_noise > 0.8
        if name in ("shen", "delaunay"):
            assert of_noise < 1.25
        elif name != "adaptive" or quantity == "ve":
            assert 0.8 < of_error < (1.5 if quantity == "ve" else 2.4)


def test_noise_alone_is_seldom_reliable(name, estimator):
    places = scatter(SITE, 200, seed=9, share=0.9)
    ratios = [
        evaluate(estimator.fit(network(SITE, closed_form.plate(), 120, 0.5, noise=1, seed=seed)), *places)[
            "rel_dilat"
        ]
        for seed in range(20)
    ]
    ratios = np.concatenate(ratios)
    assert np.mean(ratios[np.isfinite(ratios)] >= 2) <= (0.07 if name == "adaptive" else 0.10)


def test_the_reported_settings_repeat_the_fit(estimator):
    sigma = np.random.default_rng(3).uniform(0.1, 1.0, 150)
    stations = network(SITE, FAULT, sigma=sigma, noise=1)
    field = estimator.fit(stations)
    first, second = evaluate(field, *INSIDE), evaluate(field.findings.settings.fit(stations), *INSIDE)
    for quantity in QUANTITIES:
        np.testing.assert_allclose(first[quantity], second[quantity], rtol=1e-6, atol=1e-6)
    json.dumps(field.findings.chosen, allow_nan=False)


def test_values_do_not_depend_on_asking_for_errors(estimator):
    field = estimator.fit(network(SITE, FAULT, noise=1))
    np.testing.assert_allclose(field.at(*INSIDE, errors=False).mean, field.at(*INSIDE).mean, atol=1e-9)


def test_gradients_are_finite_at_the_stations(estimator):
    stations = network(SITE, FAULT, noise=1)
    values = evaluate(estimator.fit(stations), stations.lon, stations.lat)
    there = known(values)
    assert np.isfinite(values["s_dilat"][there]).all()
    assert np.median(np.abs(values["ve"] - stations.ve)[there]) < 0.5


@pytest.mark.parametrize("sigma", [None, 0.0, 1e-9, "one tiny"])
def test_useless_sigmas_do_not_spoil_the_map(estimator, sigma):
    velocity = closed_form.even_strain(SITE)
    clean = network(SITE, velocity, sigma=0.05, noise=1)
    if sigma == "one tiny":
        sigma = np.where(np.arange(len(clean)) == 7, 1e-9, 0.05)
    stations = Stations.from_arrays(clean.lon, clean.lat, clean.ve, clean.vn, sigma, sigma)
    values = evaluate(estimator.fit(stations), *INSIDE)
    there = known(values)
    assert np.median(relative_error(values, true_strain(velocity, *INSIDE))[there]) < 0.1
    assert (values["s_dilat"][there] > 0).all()


def test_stations_metres_apart_do_not_spoil_the_map(estimator):
    velocity = closed_form.even_strain(SITE)
    clean = network(SITE, velocity, sigma=0.05, noise=1)
    twice = np.r_[np.arange(len(clean)), np.arange(30)]
    nudge = np.r_[np.zeros(len(clean)), np.full(30, 1e-5)]
    lon, lat, ve, vn = (column[twice] for column in (clean.lon, clean.lat, clean.ve, clean.vn))
    stations = Stations.from_arrays(lon + nudge, lat, ve + 5000 * nudge, vn, 0.05, 0.05, merge_distance=0)
    values = evaluate(estimator.fit(stations), *INSIDE)
    assert np.nanmedian(relative_error(values, true_strain(velocity, *INSIDE))) < 0.1


def test_ten_stations_are_enough(estimator):
    velocity = closed_form.even_strain(SITE)
    stations = network(SITE, velocity, count=10, sigma=0.1, noise=1, seed=2)
    places = scatter(SITE, 100, seed=9, share=0.3)
    values = evaluate(estimator.fit(stations), *places)
    assert np.nanmedian(relative_error(values, true_strain(velocity, *places))) < 0.25
    assert np.nanmin(values["s_dilat"]) > 0


def test_velocities_of_zero_give_zero(estimator):
    values = evaluate(estimator.fit(network(SITE, lambda lon, lat: (0 * lon, 0 * lon))), *INSIDE)
    there = known(values)
    assert values["second"][there].max() < 1e-6
    assert all(np.isfinite(values[quantity][there]).all() for quantity in QUANTITIES)


@pytest.mark.parametrize(
    ("lon", "lat", "reason"),
    [
        ([10, 11], [40, 41], "Too few"),
        ([10] * 20, [40] * 20, "one place"),
        (np.linspace(10, 20, 30), np.linspace(35, 45, 30), "one line"),
        (np.linspace(10, 30, 30), [50] * 30, "one line"),
        ([10] * 30, np.linspace(35, 45, 30), "one line"),
    ],
)
def test_hopeless_networks_are_refused(estimator, lon, lat, reason):
    with pytest.raises(InputError, match=reason):
        estimator.fit(Stations.from_arrays(lon, lat, np.arange(len(lon)), 1.0, 0.5, 0.5))


def test_blocks_keep_a_step_sharp(name, estimator):
    stations = network(SITE, closed_form.plate(), count=200)
    north = stations.lat > 0
    other = np.transpose(closed_form.plate(30, 60, 0.4)(stations.lon, stations.lat))
    stations = stations.with_velocity(np.where(north[:, None], other, stations.velocity))
    field = estimator.fit(replace(stations, block=np.where(north, "north", "south").astype(object)))
    values = evaluate(field, *INSIDE)
    assert np.isfinite(values["exx"]).mean() > 0.7
    assert np.nanmax(tensor_size(tensor_of(values))) < 0.3
    assert set(field.findings.chosen["blocks"]) == {"north", "south"}
    assert method_exhibits(name, field, SILENT)
    assert_pickles(field, *INSIDE)


def test_a_fit_reports_progress_and_can_be_cancelled(estimator):
    stations, fractions = network(SITE, FAULT, noise=1), []
    estimator.fit(stations, Progress(report=fractions.append))
    assert fractions == sorted(fractions)
    assert 0 <= fractions[0] < fractions[-1] <= 1
    with pytest.raises(Cancelled):
        estimator.fit(stations, Progress(is_cancelled=lambda: True))


@pytest.mark.on_every_stack
def test_the_method_has_something_to_report_and_pickles(name, estimator):
    field = estimator.fit(network(SITE, FAULT, noise=1))
    findings = field.findings
    assert estimator.citations
    copy, overview = assert_pickles(field, *INSIDE), Overview.of((15, 25, -5, 5), Support.of(field.stations))
    exhibits = [*method_exhibits(name, copy, SILENT), *method_maps(name, copy, overview, SILENT)]
    exhibits += residual_exhibits(field.stations, field.stations.velocity) if name == "abic" else []
    page = html_page("", [Section("", exhibits)], str, SILENT)
    assert page.count("<img") + page.count("<table") >= 1
    for sample in findings.maps.values():
        assert np.isfinite(sample(*INSIDE)).mean() > 0.85


def test_scaling_the_input_scales_the_result(estimator):
    """From microns to metres, with a sharp field, so that every floor and prior has its say."""
    sigma = np.random.default_rng(3).uniform(0.1, 1.0, 60)
    stations = network(SITE, closed_form.buried_fault(SITE, depth=15), 60, sigma, noise=1)
    plain = evaluate(estimator.fit(stations), *INSIDE)
    for factor, displacements in ((1000, False), (1e-3, False), (1e-4, True)):
        values = factor * np.array([stations.ve, stations.vn, stations.se, stations.sn])
        scaled = Stations.from_arrays(stations.lon, stations.lat, *values, displacements=displacements)
        found = evaluate(estimator.fit(scaled), *INSIDE)
        for quantity in ("ve", "exx", "exy", "s_ve", "s_dilat"):
            room = 1e-3 * np.nanmedian(np.abs(plain[quantity]))
            np.testing.assert_allclose(found[quantity] / factor, plain[quantity], rtol=1e-3, atol=room)
