"""The recommended method, on fields whose strain is known and on real networks."""

from dataclasses import replace

import closed_form
import numpy as np
import pytest
from benchmarks import accuracy, cases
from benchmarks.known_fields import known_field, uneven_network
from closed_form import SITES, relative_error, scatter, tensor_of, true_strain
from networks import in_small_tiles, network

from gnss_strain.algorithms.core.data.stations import Stations
from gnss_strain.algorithms.core.estimators.abic import Abic
from gnss_strain.algorithms.core.estimators.adaptive.knots import graded_grid
from gnss_strain.algorithms.core.estimators.adaptive.method import Adaptive
from gnss_strain.algorithms.core.estimators.adaptive.penalty import Penalty
from gnss_strain.algorithms.core.fitting import grids
from gnss_strain.algorithms.core.fitting.kinematics import evaluate
from gnss_strain.algorithms.core.fitting.planar import PlaneData
from gnss_strain.algorithms.core.validation.error_bars import ErrorBarCheck
from gnss_strain.algorithms.report.exhibits import Listing, Note
from gnss_strain.algorithms.report.methods.adaptive import error_bar_check, of_network

SITE = SITES["equator"]
FAULT = closed_form.buried_fault(SITE, depth=20)
INSIDE = scatter(SITE, 400, seed=9, share=0.8)


def at_km(x, y, site=SITE):
    return closed_form.stereographic(site)(np.asarray(x, float), np.asarray(y, float), inverse=True)


def volcano(site, x, y, depth=20.0, strength=15.0):
    def velocity(east, north):
        size = strength * depth**2 / ((east - x) ** 2 + (north - y) ** 2 + depth**2) ** 1.5
        return size * (east - x), size * (north - y)

    return closed_form.in_plane(site, velocity)


def strain_error(field, velocity):
    truth = true_strain(velocity, *INSIDE)[:3]
    return np.linalg.norm(tensor_of(evaluate(field, *INSIDE)) - truth) / np.linalg.norm(truth)


def listings(field):
    return {
        str(each.title).split(",")[0].split(":")[0]: each.rows
        for each in of_network(field)
        if isinstance(each, Listing)
    }


@pytest.fixture(scope="module")
def fault():
    return Adaptive().fit(network(SITE, FAULT, count=250, noise=1))


def test_the_penalty_is_the_integral_that_it_claims():
    """For u = x³/6 and v = x y, the curvature is (x, 0, 0, 0, √2, 0) and its x derivative (1, 0, …)."""
    data = PlaneData.of(network(SITE, FAULT, count=60))
    grid, rng = replace(graded_grid(data, 60), axes=np.eye(2), components=2), np.random.default_rng(0)
    x, y = grid.along.edges, grid.across.edges
    points = np.stack(
        np.meshgrid(np.linspace(x[0], x[-1], 40), np.linspace(y[0], y[-1], 40)), axis=2
    ).reshape(-1, 2)
    first, basis = replace(grid, components=1).basis(points)
    design = np.zeros((len(points), grid.size // 2))
    np.put_along_axis(design, first[:, None] + replace(grid, components=1).cell_offsets, basis[:, 0], axis=1)
    wanted = np.column_stack([points[:, 0] ** 3 / 6, 100 * points.prod(axis=1)])
    coefficients = np.linalg.lstsq(design, wanted, rcond=None)[0].ravel()

    roots, length = rng.normal(size=(*grid.cells, 6, 6)), rng.uniform(0, 200, grid.cells)
    stiffness = roots @ np.swapaxes(roots, 2, 3)
    diagonals = Penalty(grid).diagonals(grid, stiffness, length)
    energy = sum(
        (2 if offset else 1)
        * diagonal[: grid.size - offset]
        @ (coefficients[offset:] * coefficients[: grid.size - offset])
        for offset, diagonal in zip(grid.diagonals, diagonals)
    )
    area, moment, inertia = (np.outer(np.diff(x**power) / power, np.diff(y)) for power in (1, 2, 3))
    twist = 100 * np.sqrt(2)
    exact = stiffness[..., 0, 0] * (inertia + length**2 * area) + 2 * stiffness[..., 0, 4] * twist * moment
    exact += stiffness[..., 4, 4] * twist**2 * area
    assert energy == pytest.approx(exact.sum(), rel=1e-7)
    moments = Penalty(grid).moments(coefficients.reshape(-1, 2), length)
    np.testing.assert_allclose((moments * stiffness).sum(axis=(2, 3)), exact, rtol=1e-6)


def test_a_fault_is_sharper_and_quiet_ground_quieter_than_with_one_smoothness(fault):
    assert strain_error(fault, FAULT) < 0.6 * strain_error(Abic().fit(fault.stations), FAULT)
    on, off = fault.findings.maps["smoothness"](*at_km([0, 0], [15, 220]))
    assert on > 5 * off
    s_on, s_off = evaluate(fault, *at_km([0, 0], [0, 220]))["s_exy"]
    assert s_on > 5 * s_off


def test_clean_stations_at_a_fault_are_taken_for_neither_blunders_nor_volcanoes(fault):
    assert fault.findings.station_values["weight"].min() > 0.1
    assert fault.findings.chosen["point_sources"] == []
    assert fault.findings.chosen["noise_mm_yr"] == pytest.approx(0.3, rel=0.2)


def test_the_report_finds_honest_error_bars_honest_and_halved_ones_too_small(fault):
    _, kept, *_ = listings(fault)["Check of the error bars"]
    assert kept[1:3] == pytest.approx([68, 95], abs=7)
    values = fault.findings.station_values
    halved = {**values, "s_loo_e": values["s_loo_e"] / 2, "s_loo_n": values["s_loo_n"] / 2}
    for given, warns in ((values, False), (halved, True)):
        exhibits = error_bar_check(ErrorBarCheck.of(given, values["weight"]))
        assert any(isinstance(each, Note) and each.warning for each in exhibits) == warns


@pytest.mark.parametrize("split", ["tiles", "blocks"])
def test_a_split_network_lists_each_volcano_and_each_blunder_once(split):
    places = [(-150, 130), (10, -20), (130, -170)]
    volcanoes = [volcano(SITE, x, y, depth=25, strength=40) for x, y in places]
    stations = network(
        SITE, lambda *at: np.sum([each(*at) for each in volcanoes], axis=0), count=400, noise=1
    )
    wrong = [
        np.argmin(np.hypot(stations.lon - lon, stations.lat - lat))
        for lon, lat in zip(*at_km([150, -150], [150, -150]))
    ]
    velocity = stations.velocity.copy()
    velocity[wrong] += 30
    stations = stations.with_velocity(velocity)
    if split == "blocks":
        field = Adaptive().fit(replace(stations, block=np.where(stations.lat > 0.5, "N", "S").astype(object)))
    else:
        field = in_small_tiles(Adaptive, 120)().fit(stations)
    assert len(list(field.parts())) > 1
    findings, shown = field.findings, listings(field)
    found = sorted((each["lon"], each["lat"]) for each in findings.chosen["point_sources"])
    np.testing.assert_allclose(found, np.transpose(at_km(*np.transpose(places))), atol=0.1)
    assert len(shown["Point sources"]) == 3
    assert sorted(row[0] for row in shown["Discounted stations"]) == sorted(stations.name[wrong])
    assert findings.chosen["discounted_stations"] == 2
    logged = [name for note in findings.notes for name in note.values.get("names", ())]
    assert sorted(logged) == sorted([*stations.name[wrong], *findings.tables["sources"]["nearest_station"]])
    assert str(findings.chosen).count("depth_km") == 3


@pytest.mark.parametrize("size", [6, 100, 10_000])
def test_blunders_are_discounted_named_and_harmless(fault, size):
    stations, wrong = fault.stations, [3, 50, 101, 170, 222]
    errors = np.zeros((len(stations), 2))
    errors[wrong] = size * np.array([[1, 0], [0, -1], [0.7, 0.7], [-1, 0], [0.6, -0.8]])
    field = Adaptive().fit(stations.with_velocity(stations.velocity + errors))
    values = field.findings.station_values
    assert {row[0] for row in listings(field)["Discounted stations"]} == set(stations.name[wrong])
    np.testing.assert_allclose(
        np.column_stack([values["loo_e"], values["loo_n"]])[wrong], errors[wrong], atol=1.5
    )
    assert strain_error(field, FAULT) < 1.3 * strain_error(fault, FAULT)


@pytest.mark.parametrize(("site", "strength"), [("equator", 15), ("date line", -15)])
def test_a_volcano_between_stations_is_found(site, strength):
    site = SITES[site]
    velocity, centre = volcano(site, 40, -30, strength=strength), at_km([40], [-30], site)
    field = Adaptive().fit(network(site, velocity, count=300, noise=1))
    (source,) = field.findings.chosen["point_sources"]
    assert closed_form.stereographic(site)(source["lon"], source["lat"]) == pytest.approx((40, -30), abs=4)
    assert source["peak_speed_mm_yr"] == pytest.approx(0.385 * strength, rel=0.3)
    assert len(listings(field)["Point sources"]) == 1
    values = evaluate(field, *centre)
    assert abs(values["dilat"] - true_strain(velocity, *centre)[:2].sum()) < 2.5 * values["s_dilat"]
    assert values["rel_dilat"] > 2
    around = at_km(*np.random.default_rng(0).normal((40, -30), 20, (50, 2)).T, site)
    derivative = true_strain(lambda lon, lat: field.at(lon, lat, errors=False).velocity.T, *around)
    assert relative_error(evaluate(field, *around), derivative).max() < 1e-3


def test_no_point_source_is_put_below_the_crust():
    site = (20.0, 0.0, 3000.0)
    field = Adaptive().fit(network(site, volcano(site, 200, -150, depth=100), count=300, noise=1))
    assert field.findings.chosen["point_sources"] == []


def test_the_same_stations_give_the_same_bits(fault):
    first, second = fault.at(*INSIDE), Adaptive().fit(fault.stations).at(*INSIDE)
    assert np.array_equal(first.mean, second.mean)
    assert np.array_equal(first.covariance, second.covariance)


@pytest.mark.parametrize("count", [4, 5, 7, 16, 31])
def test_a_handful_of_stations_give_an_even_strain_within_its_sigmas(count):
    velocity = closed_form.even_strain(SITE)
    field = Adaptive().fit(network(SITE, velocity, count=count, noise=1, seed=count))
    values = evaluate(field, *at_km([0], [0]))
    for name, truth in zip(("exx", "eyy", "exy"), (60, -20, 25)):
        assert abs(values[name] - truth) < 3 * values["s_" + name] < 30
    assert all(np.isfinite(column).all() for column in field.findings.station_values.values())


def test_stations_in_tight_groups_map_as_well_as_one_from_each(fault):
    rng = np.random.default_rng(0)
    lon, lat = (
        np.repeat(each[:120], 5) + rng.normal(0, 0.003, 600)
        for each in (fault.stations.lon, fault.stations.lat)
    )
    velocity = np.array(FAULT(lon, lat)) + rng.normal(0, 0.3, (2, 600))
    groups = Adaptive().fit_untiled(Stations.from_arrays(lon, lat, *velocity, 0.3, 0.3))
    singles = Adaptive().fit(fault.stations.take(np.arange(120)))
    assert strain_error(groups, FAULT) < 1.1 * strain_error(singles, FAULT)


def test_error_bars_hold_the_truth_on_fresh_fields_and_are_no_wider():
    kinds = ("faults", "creep", "blocks", "forearc", "smooth", "forces")
    fields = [
        known_field(kind, *uneven_network(250, seed), seed, blunders=seed % 2)
        for seed, kind in enumerate(kinds, 700)
    ]
    _, one_sigma, two_sigmas, strained = np.mean(
        [accuracy.strain_score(Adaptive(), each) for each in fields], axis=0
    )
    assert 0.60 <= one_sigma <= 0.85
    assert 0.92 <= two_sigmas <= 0.98
    assert strained >= 0.85


@pytest.mark.parametrize("cell", [0.25, 1.0])
def test_the_sigmas_of_cell_means_follow_their_errors(cell):
    """The mean of ∂ve/∂y over a cell is the step of the velocity across it."""
    scores = []
    for seed in range(3):
        values = grids.grid(
            Adaptive().fit(network(SITE, FAULT, 250, noise=1, seed=seed)), (18, 22, -2.1, 1.9), cell
        )
        south, north = (FAULT(20 + 0 * values["lat"], values["lat"] + side * cell / 2)[0] for side in (-1, 1))
        truth = 1000 * (north - south) / (110.57 * cell) / 2
        scores.append((values["exy"] - truth[:, None]) / values["s_exy"])
    assert 0.35 < np.sqrt(np.nanmean(np.square(scores))) < 1.3


def test_it_beats_the_best_peer_on_published_models_with_honest_sigmas(data):
    recorded = cases.RECORDED_PUBLISHED
    scores = np.array([accuracy.strain_score(Adaptive(), cases.shared_field(name), 1) for name in recorded])
    assert np.mean(scores[:, 0] / list(recorded.values())) <= 0.9
    assert scores[:, 1].mean() <= 0.8
    assert scores[:, 2].min() >= 0.9
    assert scores[:, 3].min() >= 0.82


def test_it_beats_the_best_peer_on_the_shared_fields(data):
    scores = np.array(
        [accuracy.strain_score(Adaptive(), cases.shared_field(name)) for name in cases.RECORDED_STRAIN]
    )
    ratios = scores[:, 0] / list(cases.RECORDED_STRAIN.values())
    assert ratios.mean() <= 0.65
    assert ratios.max() <= 1.0
    _, one_sigma, two_sigmas, strained = scores.mean(axis=0)
    assert 0.60 <= one_sigma <= 0.85
    assert 0.92 <= two_sigmas <= 0.98
    assert strained >= 0.88


@pytest.mark.parametrize("name", ["california", "new_zealand"])
def test_it_predicts_held_out_stations_better_than_the_best_peer(data, name):
    assert accuracy.holdout_score(Adaptive(), cases.real_network(name))[0] < cases.RECORDED_HOLDOUT[name]
