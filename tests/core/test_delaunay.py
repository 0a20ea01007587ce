"""The triangles against closed forms and against scipy's planar interpolation."""

import closed_form
import numpy as np
import pytest
from closed_form import scatter, stereographic, tensor_of
from networks import network
from scipy.interpolate import LinearNDInterpolator

from gnss_strain.algorithms.core.data.stations import Stations
from gnss_strain.algorithms.core.estimators.delaunay.method import Delaunay
from gnss_strain.algorithms.core.estimators.delaunay.triangle_table import TriangleTable
from gnss_strain.algorithms.core.fitting.kinematics import evaluate
from gnss_strain.algorithms.core.io.network_errors import NetworkErrors
from gnss_strain.algorithms.core.runtime.messages import InputError
from gnss_strain.algorithms.core.runtime.progress import SILENT

SITE = (20.0, 0.0, 200.0)


def degrees(x, y):
    return stereographic(SITE)(np.array(x, dtype=float), np.array(y, dtype=float), inverse=True)


def still(x, y):
    return Stations.from_arrays(*degrees(x, y), 0, 0, 0.5, 0.5)


def test_one_right_triangle_by_hand():
    corners = degrees([0, 10, 0], [0, 0, 20])
    stations = Stations.from_arrays(*corners, [0, 1, 0.4], [0, 0.6, -1], 0.3, 0.4)
    values = evaluate(Delaunay().fit(stations), *degrees([2, 5], [2, 7]))
    expected = {"exx": 100, "eyy": -50, "exy": 40, "rot": 20, "s_exx": 30 * 2**0.5, "s_eyy": 20 * 2**0.5}
    for name, value in expected.items():
        np.testing.assert_allclose(values[name], value, rtol=1e-3, err_msg=name)


def test_velocities_are_linear_between_stations_and_absent_outside():
    stations = network(SITE, closed_form.buried_fault(SITE), noise=1)
    places = scatter(SITE, 400, seed=5, share=1.2)
    plane = stereographic(SITE)
    expected = LinearNDInterpolator(np.transpose(plane(stations.lon, stations.lat)), stations.velocity)
    velocity = Delaunay().fit(stations).at(*places).velocity
    np.testing.assert_allclose(velocity, expected(*plane(*places)), atol=0.01)


def test_errors_that_all_stations_share_make_no_strain():
    stations = network(SITE, closed_form.even_strain(SITE), count=30, sigma=0.2)
    own, shared = np.eye(30) * 0.2**2, np.full((30, 30), 3.0**2)
    covariance = np.kron(own + shared, np.eye(2)).reshape(30, 2, 30, 2)
    errors = NetworkErrors(stations.name, stations.lon, stations.lat, covariance)
    places, shuffled = scatter(SITE, 20, share=0.4), stations.take(np.arange(30)[::-1])
    plain, full = (evaluate(Delaunay(0, each).fit(shuffled), *places) for each in (None, errors))
    np.testing.assert_allclose(full["s_dilat"], plain["s_dilat"], rtol=0.002)
    np.testing.assert_allclose(full["s_ve"], np.hypot(plain["s_ve"], 3), rtol=0.002)


@pytest.mark.parametrize(("angle", "masked"), [(0, False), (5, False), (6, True)])
def test_a_sliver_keeps_its_velocity_and_loses_its_strain(angle, masked):
    # The bottom triangle's smallest angle is atan(1/10) = 5.7°.
    values = evaluate(Delaunay(angle).fit(still([-10, 10, 0, 0], [0, 0, 1, 15])), *degrees([0, 2], [0.5, 5]))
    assert np.isfinite(values["ve"]).all()
    assert np.isnan(values["exx"]).tolist() == np.isnan(values["s_exx"]).tolist() == [masked, False]


@pytest.mark.parametrize("count", [15, 100])
def test_the_sea_between_two_islands_is_masked(count):
    x, y = np.random.default_rng(0).uniform(-50, 50, (2, 2 * count))
    stations = still(x + np.repeat([-200, 200], count), y)
    sea = degrees(np.zeros(9), np.linspace(-25, 25, 9))
    assert np.isnan(evaluate(Delaunay(0.1).fit(stations), *sea)["exx"]).all()
    assert np.isfinite(evaluate(Delaunay(0).fit(stations), *sea)["exx"]).all()


def test_a_sparse_part_of_a_network_is_no_sea():
    draws = np.random.default_rng(0)
    x, y = np.hstack([draws.uniform(-50, 50, (2, 400)), draws.uniform(-500, 500, (2, 100))])
    values = evaluate(Delaunay(0.1).fit(still(x, y)), *degrees(*draws.uniform(-350, 350, (2, 500))))
    assert np.isfinite(values["exx"]).mean() > 0.95


@pytest.mark.parametrize("angle", [-1, 60, 59.9])
def test_an_impossible_angle_is_refused(angle):
    with pytest.raises(InputError, match="MIN_ANGLE"):
        Delaunay(angle).fit(network(SITE, closed_form.plate(), count=20))


def test_the_triangles_of_a_global_network_cover_the_earth_once():
    draws = np.random.default_rng(0).uniform(-1, 1, (2, 300))
    lon, lat = 180 * draws[0], np.degrees(np.arcsin(draws[1]))
    field = Delaunay(0).fit(Stations.from_arrays(lon, lat, *closed_form.plate()(lon, lat), 1, 1))
    table = TriangleTable.of(field, SILENT)
    assert len(table.corners) == 2 * 300 - 4
    assert np.abs(tensor_of(table.columns)).max() < 1e-6
    square_degrees = [
        np.diff(x) @ (y[1:] + y[:-1]) / -2 for x, y in map(np.transpose, table.outlines(SILENT))
    ]
    assert min(square_degrees) > 0
    assert sum(square_degrees) == pytest.approx(360 * 180, rel=0.002)
    assert np.isfinite(evaluate(field, [0, 180, 10], [90, 0, -90])["exx"]).all()
