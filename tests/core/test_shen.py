"""Shen's method against his own program, and against a plain restatement of the paper."""

import closed_form
import numpy as np
import pytest
from closed_form import SITES, WGS84, relative_error, scatter, tensor_of, true_strain
from networks import network

from gnss_strain.algorithms.core.data.stations import Stations
from gnss_strain.algorithms.core.estimators.shen.method import Shen
from gnss_strain.algorithms.core.estimators.shen.weights import Coverage, Decay, station_areas
from gnss_strain.algorithms.core.fitting.kinematics import evaluate
from gnss_strain.algorithms.core.runtime.messages import InputError
from gnss_strain.algorithms.core.runtime.progress import SILENT
from gnss_strain.algorithms.report.exhibits import Note, Plot
from gnss_strain.algorithms.report.findings import method_exhibits

SITE = (20.0, 0.0, 300.0)
FAULT = closed_form.buried_fault(SITE, depth=30)
PLACES = scatter(SITE, 12, seed=4, share=0.5)


@pytest.fixture(scope="module")
def stations():
    made = network(SITE, FAULT, noise=1)
    se, sn, corr = np.random.default_rng(1).uniform([0.2, 0.2, -0.6], [1, 1, 0.6], (len(made), 3)).T
    return Stations.from_arrays(made.lon, made.lat, made.ve, made.vn, se, sn, corr=corr)


def paper_weights(stations, lon, lat, scale, decay, coverage):
    """G, and the stations' offsets in km."""
    azimuth, _, metres = WGS84.inv(0 * stations.lon + lon, 0 * stations.lat + lat, stations.lon, stations.lat)
    azimuth, ratio = np.radians(azimuth), metres / 1000 / scale
    gaussian = decay is Decay.GAUSSIAN
    near = np.flatnonzero(ratio <= (2.15 if gaussian else 10))
    near = near[np.argsort(azimuth[near])]
    gaps = np.diff(azimuth[near], append=azimuth[near[0]] + 2 * np.pi)
    shares = (gaps + np.roll(gaps, 1)) / 2 + gaps.mean() / 4 if coverage is Coverage.AZIMUTH else 1 + 0 * gaps
    weights = np.zeros(len(stations))
    weights[near] = (np.exp(-(ratio**2)) if gaussian else 1 / (1 + ratio**2))[near] * shares / shares.mean()
    return weights, metres / 1000 * np.sin(azimuth), metres / 1000 * np.cos(azimuth)


@pytest.mark.parametrize("decay", Decay)
@pytest.mark.parametrize("coverage", [Coverage.NONE, Coverage.AZIMUTH])
def test_a_fixed_distance_is_weighted_least_squares(stations, decay, coverage):
    values = evaluate(Shen(25, decay=decay, coverage=coverage).fit(stations), *PLACES)
    for index, place in enumerate(zip(*PLACES)):
        weights, x, y = paper_weights(stations, *place, 25, decay, coverage)
        design = np.array([np.kron(np.eye(2), [1, a / 1000, b / 1000]) for a, b in zip(x, y)])
        weighted = np.swapaxes(design, 1, 2) @ np.linalg.inv(stations.covariance) * weights[:, None, None]
        solver = np.linalg.inv((weighted @ design).sum(axis=0)) @ weighted
        ve, exx, _, vn, _, eyy = np.einsum("nij,nj->i", solver, stations.velocity)
        covariance = (solver @ stations.covariance @ np.swapaxes(solver, 1, 2)).sum(axis=0)
        got = [values[name][index] for name in ("ve", "vn", "exx", "eyy", "s_exx")]
        assert got == pytest.approx([ve, vn, exx, eyy, np.sqrt(covariance[1, 1])], rel=0.002, abs=0.03)


def test_the_distance_is_the_least_that_reaches_the_total_weight(stations):
    scales = Shen(total_weight=8, coverage=Coverage.NONE).fit(stations).smoothing_distance(*PLACES)
    for *place, scale in zip(*PLACES, scales):
        under, at = (
            paper_weights(stations, *place, each, Decay.GAUSSIAN, Coverage.NONE)[0].sum()
            for each in (scale - 1, scale)
        )
        assert under < 8 <= at


def test_it_repeats_visr_in_southern_california(data):
    lon, lat, ve, se, vn, sn, corr = np.loadtxt(data / "formats/visr_cmm4.txt", usecols=range(1, 8)).T
    lines = (data / "reference/visr_cmm4_strain.txt").read_text().splitlines()[2:]
    visr = np.loadtxt([line for line in lines if "index" not in line]).T
    stations = Stations.from_arrays(lon, lat, ve, vn, se, sn, corr=corr, sigma_floor=0.5)
    field = Shen(total_weight=12, coverage=Coverage.VORONOI).fit(stations)
    values = evaluate(field, visr[0], visr[1])
    assert np.median(relative_error(values, visr[[9, 13, 11]])) < 0.07
    assert np.median(np.abs(values["rot"] / -visr[7] - 1)) < 0.07
    assert np.median(field.smoothing_distance(visr[0], visr[1]) / visr[-4]) == pytest.approx(1, abs=0.02)


def test_voronoi_areas_of_a_lattice():
    x, y = (each.ravel() for each in np.meshgrid(np.arange(-40, 41, 10.0), np.arange(-40, 41, 10.0)))
    lattice = Stations.from_arrays(*closed_form.stereographic(SITE)(x, y, inverse=True), 0, 0, 1, 1)
    areas, inner = station_areas(lattice, SILENT), np.maximum(np.abs(x), np.abs(y)) < 40
    np.testing.assert_allclose(areas[inner], 100, rtol=0.01)
    # An open cell in the middle of a side: a circle out to the mean of its six nearest.
    assert areas[(x == 0) & (y == 40)] == pytest.approx(np.pi * ((30 + 20 * 2**0.5 + 20) / 6) ** 2, rel=0.01)


@pytest.mark.parametrize("decay", Decay)
def test_the_inconsistency_is_the_strain_less_the_derivative_of_the_velocities(stations, decay):
    field = Shen(25, decay=decay, coverage=Coverage.NONE).fit(stations)
    derivative = true_strain(lambda lon, lat: field.at(lon, lat).velocity.T, *PLACES, step=0.001)
    expected = evaluate(field, *PLACES)["dilat"] - derivative[0] - derivative[1]
    assert np.abs(expected).max() > 3
    np.testing.assert_allclose(field.inconsistency(*PLACES), expected, atol=0.05)


def test_more_noise_gets_more_smoothing():
    quiet, noisy = (
        Shen().fit(network(SITE, FAULT, sigma=sigma, noise=1)).findings.settings.total_weight
        for sigma in (0.1, 3)
    )
    assert noisy >= 2 * quiet


def test_a_plate_that_covers_the_earth_has_no_strain():
    draws = np.random.default_rng(0).uniform(-1, 1, (2, 500))
    lon, lat = 180 * draws[0], np.degrees(np.arcsin(draws[1]))
    field = Shen(total_weight=4).fit(Stations.from_arrays(lon, lat, *closed_form.plate()(lon, lat), 1, 1))
    values = evaluate(field, [0, 180, -179.9, 45], [90, 0, -60, -90])
    assert np.abs(tensor_of(values)).max() < 1e-6


def test_a_network_on_one_volcano_gets_steps_under_a_kilometre():
    site = (*SITES["prime meridian"][:2], 3.0)
    field = Shen(total_weight=4).fit(network(site, closed_form.even_strain(site), count=80))
    assert 0.1 < field.findings.chosen["median_distance_km"] < 0.6


def test_a_short_distance_leaves_gaps_and_says_so(stations):
    field = Shen(10).fit(stations)
    assert 0 < np.isnan(field.at(*scatter(SITE, 100)).mean[:, 0]).mean() < 1
    assert "gaps" in str(field.findings.warnings[0])
    with pytest.raises(InputError, match="DISTANCE"):
        Shen(0.5).fit(stations)


@pytest.mark.parametrize(
    ("settings", "words"),
    [(Shen(30, 12), "no effect"), *((Shen(total_weight=each), "one even strain") for each in (500, 1e308))],
)
def test_idle_settings_draw_a_warning(stations, settings, words):
    assert words in str(settings.fit(stations).findings.warnings[0])


def test_sigmas_that_are_too_small_draw_a_warning():
    velocity = closed_form.even_strain(SITE)
    honest = network(SITE, velocity, sigma=0.3, noise=1)
    proud = Stations.from_arrays(honest.lon, honest.lat, honest.ve, honest.vn, 0.06, 0.06)
    assert not Shen(total_weight=6).fit(honest).findings.warnings
    findings = Shen(total_weight=6).fit(proud).findings
    assert findings.chosen["misfit_over_sigma"] == pytest.approx(5, rel=0.2)
    assert "ignore misfit" in str(findings.warnings[0])


def test_the_report_has_the_curve_and_the_caveat(stations):
    curve, caveat = method_exhibits("shen", Shen(30).fit(stations), SILENT)
    assert isinstance(curve, Plot) and list(curve.marks) == [30]
    assert isinstance(caveat, Note) and "ignore misfit" in str(caveat.text)
