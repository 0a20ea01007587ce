"""A field that is fitted in tiles is one field: across seams, poles and the date line."""

import json
from dataclasses import replace

import closed_form
import numpy as np
import pytest
from closed_form import SITES, relative_error, scatter, tensor_size, true_strain
from networks import assert_pickles, in_small_tiles, network, whole_earth

from gnss_strain.algorithms.core.data.stations import Stations
from gnss_strain.algorithms.core.estimators import ESTIMATORS
from gnss_strain.algorithms.core.estimators.abic import Abic
from gnss_strain.algorithms.core.estimators.shen.method import Shen
from gnss_strain.algorithms.core.fitting.kinematics import evaluate
from gnss_strain.algorithms.core.fitting.tiles.blending import shares
from gnss_strain.algorithms.core.fitting.tiles.plan import needs_tiles, plan_tiles
from gnss_strain.algorithms.core.runtime.messages import Cancelled, InputError
from gnss_strain.algorithms.core.runtime.progress import SILENT, Progress
from gnss_strain.algorithms.report.findings import method_exhibits

SITE = SITES["date line"]
FAULT = closed_form.buried_fault(SITE, depth=100)
INSIDE = scatter(SITE, 400, seed=9, share=0.8)
TILED = {name: kind for name, kind in ESTIMATORS.items() if kind.tile_stations}
# The poles, the date line from both sides, and a corner and an edge of the cube that is cut into tiles.
AWKWARD = np.array([(0, 90), (77, -90), (180, 10), (-180, 10), (540, 10), (45, 35.26439), (135, 0)]).T
EVERYWHERE = np.concatenate([whole_earth(500, seed=9), AWKWARD], axis=1)


def on_seams(stations, lon, lat, most=80):
    """Whether no one tile has as much as 70% of the weight at each place."""
    boxes = [tile.box for tile in plan_tiles(stations, most, 4, SILENT)]
    weights = np.zeros((len(boxes), len(lon)))
    for share in shares(boxes, lon, lat):
        weights[share.index, share.where] = share.weight
    seams = weights.max(axis=0) < 0.7 * weights.sum(axis=0)
    assert 0.1 < seams.mean() < 0.9
    return seams


def over_the_earth(velocity, count, sigma=0.1):
    lon, lat = whole_earth(count)
    return Stations.from_arrays(lon, lat, *velocity(lon, lat), sigma, sigma)


def toward_a_point(lon, lat):
    """A smooth flow over the whole globe, which crosses both poles."""
    _, east, north = closed_form.geocentric(lon, lat)
    return east @ [40, 20, 30], north @ [40, 20, 30]


@pytest.fixture(scope="module")
def noisy():
    stations = network(SITE, FAULT, count=300, noise=1)
    return in_small_tiles(Abic)().fit(stations)


@pytest.mark.parametrize("name", TILED)
def test_a_known_field_is_recovered_across_seams(name):
    stations = network(SITE, FAULT, count=260, sigma=0.02, noise=1)
    field = in_small_tiles(TILED[name])().fit(stations)
    values, truth = evaluate(field, *INSIDE), true_strain(FAULT, *INSIDE)
    errors, seams = relative_error(values, truth), on_seams(stations, *INSIDE)
    assert len(field.findings.chosen["tiles"]) > 5
    assert np.median(errors[seams]) < 0.06
    assert np.median(errors[seams]) < 1.5 * np.median(errors[~seams])
    covered = np.abs(values["exy"] - truth[2]) < 1.96 * values["s_exy"]
    assert covered[seams].mean() > covered[~seams].mean() - 0.05
    assert method_exhibits(name, assert_pickles(field, *np.array(INSIDE)[:, :40]), SILENT)
    assert all(np.isfinite(sample(*INSIDE)).all() for sample in field.findings.maps.values())
    json.dumps(field.findings.chosen, allow_nan=False)


def test_strain_is_the_derivative_of_the_blended_velocities(noisy):
    derivative = true_strain(lambda lon, lat: noisy.at(lon, lat, errors=False).velocity.T, *INSIDE)
    values = evaluate(noisy, *INSIDE)
    assert relative_error(values, derivative).max() < 1e-3
    np.testing.assert_allclose(values["rot"], derivative[3], atol=0.01)


def test_neither_values_nor_sigmas_jump_along_a_line(noisy):
    x = np.arange(-250, 250, 0.1)
    values = evaluate(noisy, *closed_form.stereographic(SITE)(x, 0.6 * x, inverse=True))
    assert np.abs(np.diff(values["exy"])).max() < 0.2
    assert np.abs(np.diff(np.log(values["s_dilat"]))).max() < 0.01


def test_sigmas_on_seams_match_the_scatter_of_a_monte_carlo_draw():
    """Shen's sigmas are exact for noise. Tiles that were taken as independent would give 0.7 of them."""
    estimator = in_small_tiles(Shen)(distance=40)
    networks = [network(SITE, closed_form.plate(), 260, noise=seed) for seed in range(40)]
    places = INSIDE[0][:120], INSIDE[1][:120]
    draws, seams = (
        [evaluate(estimator.fit(each), *places) for each in networks],
        on_seams(networks[0], *places),
    )
    for quantity in ("ve", "dilat", "exy", "rot"):
        sigma = np.sqrt(np.mean([draw["s_" + quantity] ** 2 for draw in draws], axis=0))
        ratio = sigma / np.std([draw[quantity] for draw in draws], axis=0, ddof=1)
        assert 0.92 < np.median(ratio[seams]) < 1.25


def test_neither_the_frame_nor_the_order_of_the_rows_matters(noisy):
    stations = noisy.stations.take(np.random.default_rng(0).permutation(len(noisy.stations)))
    spin = np.transpose(closed_form.plate()(stations.lon, stations.lat))
    other = noisy.findings.settings.fit(stations.with_velocity(stations.velocity + spin))
    first, second = evaluate(noisy, *INSIDE), evaluate(other, *INSIDE)
    for quantity in ("exx", "eyy", "exy", "s_dilat"):
        np.testing.assert_allclose(first[quantity], second[quantity], atol=0.05)


@pytest.mark.parametrize("name", ESTIMATORS)
def test_a_rigid_earth_has_no_strain(name):
    plate = closed_form.plate()
    values = evaluate(ESTIMATORS[name]().fit(over_the_earth(plate, 300)), *EVERYWHERE)
    known = np.isfinite(values["second"])
    assert known.mean() > (0.9 if name == "delaunay" else 0.999)
    assert values["second"][known].max() < 0.01
    assert np.abs(np.array([values["ve"], values["vn"]]) - plate(*EVERYWHERE))[:, known].max() < 0.01


def test_a_flow_over_the_whole_earth_is_recovered_at_the_poles_and_the_date_line():
    values = evaluate(Abic().fit(over_the_earth(toward_a_point, 1200)), *EVERYWHERE)
    # The gradient of a·r on a sphere of radius R dilates evenly, at −2 a·r / R.
    position = closed_form.geocentric(*EVERYWHERE)[0]
    dilatation = -2000 * position @ [40, 20, 30] / 6371**2
    assert np.abs(values["dilat"] - dilatation).max() < 0.04 * np.abs(dilatation).max()
    assert values["shear"].max() < 0.04 * np.abs(dilatation).max()
    assert np.ptp(values["s_dilat"][-5:-2]) < 1e-9


@pytest.mark.parametrize("name", TILED)
def test_blocks_are_tiled_each_on_its_own(name):
    stations = network(SITE, closed_form.plate(), count=330)
    apart = stations.lat > np.percentile(stations.lat, 80)
    other = np.transpose(closed_form.plate(30, 60, 0.4)(stations.lon, stations.lat))
    stations = stations.with_velocity(np.where(apart[:, None], other, stations.velocity))
    field = in_small_tiles(TILED[name])().fit(
        replace(stations, block=np.where(apart, "a", "b").astype(object))
    )
    blocks = field.findings.chosen["blocks"]
    assert "tiles" in blocks["b"]
    assert "tiles" not in blocks["a"]
    assert evaluate(field, *INSIDE)["second"].max() < 0.01


def test_a_dense_cluster_in_a_sparse_network_keeps_its_detail():
    valley, continent = (10.0, 45.0, 30.0), (10.0, 45.0, 4000.0)
    fault = closed_form.buried_fault(valley, slip=5, depth=4)
    lon, lat = np.concatenate([scatter(valley, 150), scatter(continent, 60)], axis=1)
    field = Abic().fit(Stations.from_arrays(lon, lat, *fault(lon, lat), 0.05, 0.05))
    places = scatter(valley, 100, seed=9, share=0.6)
    truth = true_strain(fault, *places)
    assert np.median(relative_error(evaluate(field, *places), truth)[tensor_size(truth) > 100]) < 0.1


def test_one_station_on_the_far_side_of_the_earth_does_not_spoil_the_map():
    velocity, near = closed_form.even_strain(SITE), scatter(SITE, 100)
    columns = (np.append(column, far) for column, far in zip((*near, *velocity(*near)), (5, 20, 30, -30)))
    values = evaluate(Abic().fit(Stations.from_arrays(*columns, 0.1, 0.1)), *INSIDE)
    assert relative_error(values, true_strain(velocity, *INSIDE)).max() < 0.03


def test_a_small_network_is_one_fit():
    stations = network(SITE, FAULT, count=1400)
    assert not needs_tiles(stations, Abic.tile_stations)
    assert len(list(Abic().fit(stations.take(np.arange(50))).parts())) == 1


def test_the_work_grows_in_step_with_the_stations():
    for count in (5_000, 50_000):
        tiles = plan_tiles(network(SITES["72N"], closed_form.plate(), count), 500, 4, SILENT)
        sizes = [len(tile.members) for tile in tiles]
        assert len(np.unique(np.concatenate([tile.members for tile in tiles]))) >= count - 5
        assert max(sizes) < 600
        assert sum(sizes) < 2.5 * count


def test_a_tile_that_fails_leaves_a_gap_and_a_warning():
    class Choosy(in_small_tiles(Abic)):
        def fit_region(self, stations, progress):
            if stations.lat.max() < SITE[1]:
                raise InputError("Too far south.")
            return super().fit_region(stations, progress)

    field = Choosy().fit(network(SITE, FAULT, count=300, noise=1))
    known = np.isfinite(evaluate(field, *INSIDE)["s_dilat"])
    assert known[INSIDE[1] > SITE[1]].all()
    assert not known.all()
    assert "No values. Too far south." in str(field.findings.warnings[0])


def test_a_tiled_fit_reports_progress_and_can_be_cancelled(noisy):
    fractions = []
    progress = Progress(fractions.append, lambda: bool(fractions) and fractions[-1] > 0.3)
    with pytest.raises(Cancelled):
        noisy.findings.settings.fit(noisy.stations, progress)
    assert fractions == sorted(fractions)
    assert fractions[-1] < 0.6
