"""Planted blunders among faults."""

import closed_form
import numpy as np
import pytest
from closed_form import SITES, scatter

from gnss_strain.algorithms.core import read_stations
from gnss_strain.algorithms.core.data.stations import prepare
from gnss_strain.algorithms.core.data.velocities import make_velocities
from gnss_strain.algorithms.core.preparing.screening import screen
from gnss_strain.algorithms.core.runtime.messages import Cancelled, InputError
from gnss_strain.algorithms.core.runtime.progress import Progress

SITE = (30.0, 40.0, 600.0)


def faults(x, y):
    """Two locked strike-slip faults and a belt of shortening."""
    velocity = np.zeros((2, len(x)))
    for strike, offset, along, across in ((0.3, 30, 30, 0), (2.0, -80, 15, 0), (1.0, 150, 0, -10)):
        cos, sin = np.cos(strike), np.sin(strike)
        profile = np.arctan((y * cos - x * sin - offset) / 12) / np.pi
        velocity += np.outer([along * cos - across * sin, along * sin + across * cos], profile)
    return velocity


def made(count=80, velocity=None, site=SITE, sigma=0.5, seed=0):
    lon, lat = scatter(site, count, seed)
    clean = np.array((velocity or closed_form.even_strain(site))(lon, lat)) + closed_form.plate()(lon, lat)
    noisy = clean + sigma * np.random.default_rng(seed + 1).normal(size=clean.shape)
    return make_velocities(lon, lat, *noisy, se=sigma, sn=sigma)


def spoilt(rows, which, by=(8, 0)):
    velocity = rows.velocity
    velocity[which] += by
    return rows.with_velocity(velocity)


def rejected(rows, **settings):
    return np.flatnonzero(screen(prepare(rows), **settings).rejected).tolist()


@pytest.mark.parametrize(("sigma", "seed"), [(0.3, 1), (1.0, 2)])
def test_blunders_among_faults_are_found(sigma, seed):
    angles = np.random.default_rng(seed).uniform(0, 2 * np.pi, 30)
    rows = made(600, closed_form.in_plane(SITE, faults), sigma=sigma, seed=seed)
    found = screen(
        prepare(spoilt(rows, np.arange(30), 8 * np.column_stack([np.cos(angles), np.sin(angles)])))
    )
    assert found.rejected[:30].mean() >= 0.9
    assert found.rejected[30:].mean() <= 0.01


def test_stations_beside_a_creeping_fault_are_kept():
    assert len(rejected(made(400, closed_form.buried_fault(SITE, slip=25, depth=0.01)))) <= 4


@pytest.mark.parametrize("site", ["date line", "pole"])
def test_a_blunder_is_found_anywhere_and_its_size_is_told(site):
    found = screen(prepare(spoilt(made(site=SITES[site]), 7, (-5, 6))))
    assert np.flatnonzero(found.rejected).tolist() == [7]
    assert found.residual[7] == pytest.approx([-5, 6], abs=1.5)
    assert f"{found.residual[7, 1]:+.2g} north" in str(found.reason(7))


def test_a_gross_blunder_neither_hides_nor_drags_down_its_neighbours():
    rows = made()
    first, second = np.argsort(np.hypot(rows.lon - 30, rows.lat - 40))[:2]
    assert rejected(spoilt(spoilt(rows, first, (900, -400)), second)) == sorted([first, second])


@pytest.mark.parametrize("count", [2, 3, 5])
def test_neighbours_that_agree_with_each_other_are_kept(count):
    rows = made()
    group = np.argsort(np.hypot((rows.lon - rows.lon[0]) * 0.77, rows.lat - rows.lat[0]))[:count]
    lone = np.abs(rows.lat - rows.lat[0]).argmax()
    assert rejected(spoilt(rows, [*group, lone])) == [lone]


def test_of_two_solutions_at_one_place_only_the_bad_one_goes():
    assert rejected(spoilt(made().take(np.r_[:80, 5]), 80)) == [80]


def test_copies_do_not_vouch_for_each_other():
    assert rejected(spoilt(made(), 5).take(np.r_[:80, 5, 5])) == [5, 80, 81]


def test_a_station_within_its_own_large_sigma_is_kept():
    rows = spoilt(made(), [3, 4])
    sigma = np.where(np.arange(80) == 3, 5, 0.5)
    assert rejected(make_velocities(rows.lon, rows.lat, rows.ve, rows.vn, se=sigma, sn=sigma)) == [4]


@pytest.mark.parametrize("sigma", [None, 0.02, 3.0])
def test_useless_sigmas_do_not_matter(sigma):
    rows = spoilt(made(), 9)
    found = rejected(make_velocities(rows.lon, rows.lat, rows.ve, rows.vn, se=sigma, sn=sigma))
    assert 9 in found and len(found) <= 2


def test_large_sigmas_that_are_honest_are_taken_as_stated():
    found = screen(prepare(made(150, sigma=3.0)))
    assert found.rejected.mean() <= 0.01


def test_real_volcanoes_and_creep_are_kept(data):
    rows = read_stations(data / "networks" / "california.csv")
    rows = rows.take((rows.lat > 35.6) & (rows.lon < -120.2))
    lost = rows.take(screen(prepare(rows)).rejected)
    assert not {"P664", "P665", "P666", "P667", "P668", "P669", "P670", "P671"} & set(lost.name)  # Lassen
    # The San Andreas creeps from Parkfield to San Juan Bautista.
    beside = np.abs(lost.lon - np.interp(lost.lat, [35.9, 36.85], [-120.43, -121.54])) < 0.15
    assert not np.any(beside & (lost.lat < 36.85))
    assert len(lost) <= 0.02 * len(rows)


def test_a_far_island_is_not_judged_by_the_mainland():
    rows = made(velocity=closed_form.buried_fault(SITE))
    lon, lat, ve, vn = np.column_stack([[rows.lon, rows.lat, rows.ve, rows.vn], [42, 30, rows.ve[0] + 15, 0]])
    assert 80 not in rejected(make_velocities(lon, lat, ve, vn, se=0.5, sn=0.5))


def test_stations_along_one_line_can_be_screened():
    rows = make_velocities(
        np.full(40, 10.0), np.linspace(40, 44, 40), np.linspace(0, 9, 40), 0, se=0.5, sn=0.5
    )
    assert rejected(spoilt(rows, 17)) == [17]


def test_small_networks():
    assert rejected(spoilt(made(12), 3, (20, 0))) == [3]
    assert rejected(made(6)) == []
    with pytest.raises(InputError, match="at least 6"):
        rejected(made(5))


def test_the_limit_decides():
    rows = spoilt(made(), 9)
    assert rejected(rows, limit=50) == []
    strictly = rejected(rows, limit=2)
    assert 9 in strictly and len(strictly) > 3
    with pytest.raises(InputError, match="REJECT_SIGMA"):
        rejected(rows, limit=0)


def test_it_reports_progress_and_can_be_cancelled():
    fractions, preparation = [], prepare(spoilt(made(), 9))
    screen(preparation, progress=Progress(report=fractions.append))
    assert len(fractions) > 5 and np.diff(fractions).min() > -1e-12
    with pytest.raises(Cancelled):
        screen(preparation, progress=Progress(is_cancelled=lambda: True))
