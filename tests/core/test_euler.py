"""The Euler pole and the reference frames."""

import re
from dataclasses import replace
from pathlib import Path

import closed_form
import numpy as np
import pytest
from closed_form import SITES, plate
from networks import network
from pyproj import Transformer, datadir

from gnss_strain.algorithms.core.data.stations import Stations, prepare
from gnss_strain.algorithms.core.data.velocities import make_velocities
from gnss_strain.algorithms.core.estimators.euler_rotation import EulerRotation
from gnss_strain.algorithms.core.fitting.euler_fit import EulerMethod, fit_rotation
from gnss_strain.algorithms.core.fitting.kinematics import evaluate
from gnss_strain.algorithms.core.geodesy.euler import Pole, PoleErrors
from gnss_strain.algorithms.core.preparing.frames import Frame
from gnss_strain.algorithms.core.preparing.plates import PLATES, plate_vector
from gnss_strain.algorithms.core.runtime.messages import InputError

SITE = (30.0, 40.0, 1500.0)


def pole_of(fit):
    return list(vars(Pole.of(fit.vector)).values())


def test_chens_vector_gives_chens_pole():
    pole = Pole.of(np.array([-0.0004415, -0.0037950, 0.0035848]))
    assert (round(pole.lon, 1), round(pole.lat, 1), round(pole.rate, 3)) == (-96.6, 43.2, 0.300)


@pytest.mark.parametrize("method", EulerMethod)
@pytest.mark.parametrize("site", SITES.values(), ids=SITES)
def test_a_plate_gives_its_pole(method, site):
    assert pole_of(fit_rotation(network(site, plate(), 20), method)) == pytest.approx(
        [-99, 55, 0.7], abs=1e-5
    )


def test_a_clockwise_plate_gets_the_opposite_pole():
    assert pole_of(fit_rotation(network(SITE, plate(10, 50, -0.3)))) == pytest.approx([-170, -50, 0.3])


@pytest.mark.parametrize("method", EulerMethod)
def test_two_stations_are_enough_and_one_is_not(method):
    assert pole_of(fit_rotation(network(SITE, plate(), 2), method)) == pytest.approx([-99, 55, 0.7])
    with pytest.raises(InputError, match="Too few"):
        fit_rotation(network(SITE, plate(), 1), method)


@pytest.mark.parametrize("method", EulerMethod)
def test_the_errors_are_the_scatter_of_repeated_draws(method):
    clean, draws = network(SITE, plate(), 40), np.random.default_rng(0)
    se, sn, corr = draws.uniform([0.2, 0.2, -0.8], [1.5, 1.5, 0.8], (40, 3)).T
    clean = replace(clean, se=se, sn=sn, corr=corr)
    roots = np.linalg.cholesky(clean.covariance)
    fits = [
        fit_rotation(clean.with_velocity(clean.velocity + (roots @ noise)[:, :, 0]), method)
        for noise in draws.normal(size=(120, 40, 2, 1))
    ]
    lon, lat, rate = np.transpose([pole_of(fit) for fit in fits])
    variances, axes = np.linalg.eigh(np.cov(lon * np.cos(np.radians(55)), lat))
    stated = PoleErrors.of(
        Pole(-99, 55, 0.7).vector, np.mean([fit.formal_covariance for fit in fits], axis=0)
    )
    assert [stated.minor, stated.major, stated.rate] == pytest.approx([*variances**0.5, rate.std()], rel=0.2)
    assert stated.azimuth == pytest.approx(np.degrees(np.arctan2(*axes[:, 1])) % 180, abs=5)
    if method is EulerMethod.WEIGHTED:
        assert np.mean([fit.reduced_chi_square for fit in fits]) == pytest.approx(1, abs=0.05)


def test_misfit_widens_the_errors_and_draws_a_warning():
    honest = network(SITE, plate(), sigma=1.0, noise=1)
    first, second = fit_rotation(honest), fit_rotation(replace(honest, se=honest.se / 5, sn=honest.sn / 5))
    np.testing.assert_allclose(second.covariance, first.covariance, rtol=0.2)
    assert not first.warnings()
    assert "one rigid plate" in str(second.warnings()[0])


def test_the_robust_pole_ignores_a_second_plate():
    stations = network(SITE, plate(), 100, noise=1)
    other = stations.lon > np.percentile(stations.lon, 60)
    mixed = stations.with_velocity(stations.velocity + other[:, None] * [6, -5])
    fit = fit_rotation(mixed, EulerMethod.ROBUST)
    assert ((fit.weights == 0) == other).all()
    assert pole_of(fit) == pytest.approx(pole_of(fit_rotation(stations.take(~other))), abs=0.1)
    assert np.abs(fit_rotation(mixed).residuals()[~other]).max() > 3


def test_a_precise_station_is_no_outlier_to_the_robust_pole():
    stations = network(SITE, plate(), 100, sigma=0.5, noise=1)
    sigma = np.where(np.arange(100) < 20, 0.01, 0.2)
    assert fit_rotation(replace(stations, se=sigma, sn=sigma), EulerMethod.ROBUST).weights.min() > 0


def test_the_baseline_is_a_field_without_strain():
    field = EulerRotation().fit(network(SITE, closed_form.buried_fault(SITE)))
    values = evaluate(field, *closed_form.scatter(SITE, 10))
    assert values["second"].max() < 1e-9 and not values["rel_dilat"].any()
    assert (values["s_ve"] > 0).all()


def test_tisserands_frame_leaves_no_angular_momentum():
    sigma = np.random.default_rng(0).uniform(0.1, 2, 150)
    stations = network(SITE, closed_form.buried_fault(SITE), sigma=sigma)
    moved = Frame.of_network(prepare(stations)).applied(stations)
    position, east, north = closed_form.geocentric(moved.lon, moved.lat)
    momentum = np.cross(position, moved.ve[:, None] * east + moved.vn[:, None] * north)
    assert np.abs(momentum.sum(axis=0)).max() < 1e-9 * np.abs(momentum).sum()


def test_a_block_of_one_station_stands_still_with_a_warning():
    stations = Stations.from_arrays([0, 1, 5], [0, 1, 5], [1, 1, 7], 2, 1, 1, block="aab")
    frame = Frame.of_network(prepare(stations))
    assert np.abs(frame.applied(stations).velocity[2]).max() < 1e-9
    assert str(frame.warnings[0]).endswith("frame: b.")


def test_the_plates_are_those_of_proj():
    text = (Path(datadir.get_data_dir()) / "ITRF2014").read_text()
    assert set(re.findall(r"^<([A-Z]{4})>", text, re.MULTILINE)) == set(PLATES)
    lon, lat = np.array([10.0, 140.0, -70.0]), np.array([50.0, -20.0, 5.0])
    position, east, north = closed_form.geocentric(lon, lat)
    for code in PLATES:
        helmert = Transformer.from_pipeline(f"+init=ITRF2014:{code} +t_epoch=2000")
        metres = (
            np.transpose(helmert.transform(*(1000 * position.T), np.full(3, 2001.0))[:3]) - 1000 * position
        )
        on_plate = make_velocities(lon, lat, *(1000 * (metres * axis).sum(axis=1) for axis in (east, north)))
        assert np.abs(Frame.of_vector(plate_vector(code.lower())).applied(on_plate).velocity).max() < 1e-4
