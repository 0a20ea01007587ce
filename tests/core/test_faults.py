"""Mapped faults in the recommended method, against the long fault of Savage and Burford (1973)."""

import closed_form
import numpy as np
import pytest
from benchmarks import accuracy, cases
from benchmarks import faults as benchmark
from closed_form import relative_error, scatter, tensor_of, true_strain
from networks import network

from gnss_strain.algorithms.core import Adaptive, StrainError, evaluate, fault_rates
from gnss_strain.algorithms.core.data.faults import Faults

SITE = (20.0, 0.0, 300.0)
INSIDE = scatter(SITE, 400, seed=9, share=0.8)
SLIP, DEPTH = 30.0, 15.0
LOCKED = closed_form.buried_fault(SITE, SLIP, DEPTH)
STATIONS = network(SITE, LOCKED, count=120, noise=1)


def line(x, y):
    return np.column_stack(closed_form.stereographic(SITE)(*np.broadcast_arrays(x, y), inverse=True))


def creeping(rate):
    def velocity(x, y):
        return (SLIP * np.arctan(y / DEPTH) + rate * np.arctan(DEPTH / y)) / np.pi, 0 * x

    return closed_form.in_plane(SITE, velocity)


def strain_error(field):
    truth = true_strain(LOCKED, *INSIDE)[:3]
    return np.linalg.norm(tensor_of(evaluate(field, *INSIDE)) - truth) / np.linalg.norm(truth)


def middle(field):
    rates = fault_rates(field)
    some = (np.abs(rates["lon"] - SITE[0]) < 0.7) & (rates["fit"] == "fitted")
    return {name: column[some] for name, column in rates.items()}


TRACE = line([-300.0, 300.0], 0.0)


@pytest.fixture(scope="module")
def mapped():
    return Adaptive(Faults.of([TRACE])).fit(STATIONS)


@pytest.fixture(scope="module")
def unmapped():
    return Adaptive().fit(STATIONS)


def test_the_map_sharpens_the_strain_and_gives_the_slip(mapped, unmapped):
    assert strain_error(mapped) < 0.6 * strain_error(unmapped)
    rates = middle(mapped)
    assert rates["dextral"] == pytest.approx(SLIP, rel=0.15)
    assert (np.abs(rates["dextral"] - SLIP) < 2 * rates["s_dextral"]).all()
    assert (rates["s_dextral"] < 0.2 * SLIP).all()
    assert (rates["resolved"] > 0.8).all()
    assert np.abs(rates["opening"]).max() < 1.5
    assert np.nanmax(np.abs(rates["creep"])) < 1.5


def test_how_the_trace_was_drawn_does_not_matter(mapped):
    cuts = np.linspace(-300, 300, 88)
    bits = [line(np.linspace(*cuts[k : k + 2], 40), 0.0)[:: (-1) ** k] for k in range(87)]
    second_catalogue = line([200.0, -250.0], 1.0)
    field = Adaptive(Faults.of([second_catalogue, *bits])).fit(STATIONS)
    assert middle(field)["dextral"] == pytest.approx(middle(mapped)["dextral"].mean(), rel=0.1)
    rates = fault_rates(field)
    assert set(rates["fit"][rates["feature"] == 0]) == {"duplicate"}


def test_a_map_of_other_faults_does_no_harm_and_claims_no_slip(unmapped):
    rng = np.random.default_rng(0)
    starts = rng.uniform(-150, 150, (40, 2))
    others = [line(*np.transpose([start, start + rng.normal(0, 50, 2)])) for start in starts]
    field = Adaptive(Faults.of([line([-300.0, 300.0], 40.0), *others])).fit(STATIONS)
    assert strain_error(field) < 1.03 * strain_error(unmapped)
    assert np.nanmean(fault_rates(field)["rel_dextral"] > 2) < 0.05


def test_a_belt_wider_than_a_locked_fault_is_not_called_slow():
    belt = closed_form.in_plane(SITE, lambda x, y: (0 * x, -5 * np.tanh(y / 35)))
    rates = middle(Adaptive(Faults.of([TRACE])).fit(network(SITE, belt, count=120, noise=1)))
    assert ((np.abs(rates["opening"] + 10) < 2.5 * rates["s_opening"]) | (rates["resolved"] < 0.5)).all()


@pytest.mark.parametrize(("count", "offset"), [(120, 0.0), (120, 0.4), (60, 0.0)])
def test_creep_is_a_step_and_survives_a_trace_that_passes_on_the_wrong_side_of_stations(count, offset):
    stations = network(SITE, creeping(12), count=count, noise=1)
    lon, lat = np.r_[np.c_[stations.lon, stations.lat], line([-40.0, 0.0, 40.0], 0.2)].T
    errors = np.random.default_rng(0).normal(0, 0.3, (2, len(lon)))
    stations = type(stations).from_arrays(lon, lat, *(creeping(12)(lon, lat) + errors), 0.3, 0.3)
    field = Adaptive(Faults.of([line([-300.0, 300.0], offset)])).fit(stations)
    assert np.nanmedian(middle(field)["creep"]) == pytest.approx(12, rel=0.2)
    values = evaluate(field, *line(20.0, [offset - 0.01, offset + 0.01]).T)
    assert np.diff(values["ve"]) == pytest.approx(12, rel=0.25)
    assert np.abs(values["exy"]).max() < 600  # a step of 12 mm/yr over those 20 m would be 300,000


def test_strain_is_the_derivative_and_is_finite_at_tips_and_joints():
    corners = [-140.0, 0.0, 100.0], [10.0, 0.0, 15.0]
    field = Adaptive(Faults.of([line(*corners)])).fit(network(SITE, creeping(12), count=120, noise=1))
    assert field.findings.chosen["faults"]["used"] > 0
    values = evaluate(field, *line(*corners).T)
    assert np.abs([values["shear"], values["s_shear"]]).max() < 3000
    away = [each[np.abs(INSIDE[1]) > 0.3] for each in INSIDE]
    derivative = true_strain(lambda lon, lat: field.at(lon, lat, errors=False).velocity.T, *away, step=0.5)
    assert np.median(relative_error(evaluate(field, *away), derivative)) < 0.01


def test_a_fault_beyond_the_stations_is_unresolved():
    rates = fault_rates(Adaptive(Faults.of([TRACE, line([-50.0, 50.0], 240.0)])).fit(STATIONS))
    assert np.nanmax(rates["resolved"][rates["feature"] == 1]) < 0.3


def test_too_many_sections_are_refused():
    faults = Faults.of([line([-150.0, 150.0], y) for y in np.linspace(-150, 150, 300)])
    with pytest.raises(StrainError, match="sections, and the limit is"):
        Adaptive(faults).fit(STATIONS)


def test_the_san_andreas_creeps_in_the_middle_and_is_locked_at_carrizo(data):
    stations = cases.real_network("california").stations
    field = Adaptive(benchmark.real_map("california", "NSHM23")).fit(stations)
    rates = fault_rates(field)
    assert 18 < benchmark.section_at(rates, -120.9, 36.35)["creep"] < 34
    carrizo = benchmark.section_at(rates, -119.8, 35.25)
    assert abs(carrizo["creep"]) < 4
    assert 27 - carrizo["dextral"] < 2 * carrizo["s_dextral"] < 14
    # From San Juan Bautista to Parkfield.
    stretch = np.linspace([-121.54, 36.84], [-120.43, 35.9], 100)
    near = np.hypot(0.8 * (stations.lon[:, None] - stretch[:, 0]), stations.lat[:, None] - stretch[:, 1])
    assert np.mean(field.findings.station_values["weight"][near.min(axis=1) < 5 / 111] < 0.1) <= 1 / 3
    assert all(
        np.hypot(at["lon"] + 121.4, at["lat"] - 36.85) > 0.5 for at in field.findings.chosen["point_sources"]
    )


def test_another_catalogue_halves_the_error_on_a_published_model(data):
    method = Adaptive(benchmark.real_map("california", "GEM"))
    error, one_sigma, two_sigmas, _ = accuracy.strain_score(method, cases.shared_field("california_creep"), 1)
    assert error <= 0.55 * cases.RECORDED_PUBLISHED["california_creep"]
    assert two_sigmas >= 0.9
    assert one_sigma <= 0.85
