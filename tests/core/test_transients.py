"""Transient motion, on synthetic networks whose truth is a closed form, and on Cascadia's slow slip."""

from dataclasses import replace

import numpy as np
import pytest
from benchmarks import transients as benchmark
from benchmarks.synthetic_transients import Episode, degrees, in_memory, network, truth

from gnss_strain.algorithms.core.fitting.kinematics import evaluate
from gnss_strain.algorithms.core.io.series.dates import iso_date, read_period
from gnss_strain.algorithms.core.runtime.blas import one_blas_thread
from gnss_strain.algorithms.core.runtime.messages import InputError
from gnss_strain.algorithms.core.series.transient.analysis import Transients
from gnss_strain.algorithms.core.series.transient.network import Network

SLIP = Episode((0, 0), 55, 20, 500, 30, speed=-5)
PLACES = np.random.default_rng(0).uniform(-100, 100, (40, 2))


@pytest.fixture(scope="module", autouse=True)
def _one_thread():
    with one_blas_thread():
        yield


@pytest.fixture(scope="module")
def slipping():
    return Transients.of(in_memory(*network(7, 45, 1000, 280, [SLIP])))


def test_a_travelling_event_is_one_row_with_its_time_place_and_size(slipping):
    (event,) = slipping.events()
    assert 460 < event.start < 495 and 505 < event.end < 540
    assert (event.lon, event.lat) == pytest.approx((100, 0), abs=0.3)
    assert event.shift == pytest.approx(20, rel=0.3)
    assert event.azimuth == pytest.approx(250, abs=15)
    assert event.travel > 15 and event.travel_az == pytest.approx(180, abs=45)


@pytest.mark.parametrize("name", ["ve", "vn", "exx", "dilat"])
def test_the_field_follows_the_truth_within_its_band(slipping, name):
    day = np.array([150, 300, 490, 500, 510, 800])
    true, fields = (
        truth([SLIP], PLACES, day)[name],
        [evaluate(slipping.on(each), *degrees(PLACES)) for each in day],
    )
    value, sigma = (np.array([field[key] for field in fields]) for key in (name, f"s_{name}"))
    assert np.mean(np.abs(value - true)[2:5] <= 1.96 * sigma[2:5]) >= 0.88
    assert np.mean(np.abs(value - true) <= 1.96 * sigma) >= 0.88
    assert np.linalg.norm(value - true) < 0.7 * np.linalg.norm(true)
    assert (np.abs(value) > 2 * sigma)[3].any()


def test_an_even_stretch_has_its_rate_and_no_trace_of_the_steady_motion():
    """1,000 nanostrain east-west, along a half cosine of 200 days."""
    rng, day = np.random.default_rng(0), np.arange(1500)
    xy = rng.uniform(-50, 50, (20, 2))
    position = rng.normal(0, 0.2, (1500, 20, 2)) + day[:, None, None] * rng.normal(0, 0.1, (20, 2))
    position += np.sin(2 * np.pi * day / 365.25)[:, None, None] * rng.normal(0, 3, (20, 2))
    position[:, :, 0] += np.outer(1 - np.cos(np.pi * np.clip((day - 600) / 200, 0, 1)), xy[:, 0]) / 2
    found = Transients.of(in_memory(xy, position, []), 28)
    peak, quiet = (evaluate(found.on(each), 100, 0) for each in (700, 1065))
    rate = 1000 * np.pi / 2 * 365.25 / 200
    assert peak["exx"] == pytest.approx(rate, rel=0.1)
    assert max(abs(peak["eyy"]), abs(quiet["exx"])) < 0.05 * rate


@pytest.mark.parametrize("seed", range(2))
def test_gaps_seasons_steps_a_wild_station_and_shared_motion_make_no_event(seed):
    assert Transients.of(in_memory(*network(seed, 20, 1000, 200))).events() == []


def test_a_wild_station_stays_off_the_map():
    xy, position, listed = network(3, 25, 1000, 200)
    position[:, 5, :2] += Episode((0, 0), 1e6, 80, 500, 30).at(xy[:1], np.arange(1000))[:, 0]
    found = Transients.of(in_memory(xy, position, listed))
    assert not [each for each in found.events() if each.start < 550 and each.end > 450]
    assert abs(evaluate(found.on(500), *degrees(xy[5]))["ve"]) < 50  # its own rate is about 1,000 mm/yr


def test_an_unlisted_earthquake_is_a_step_and_no_event():
    found = Transients.of(in_memory(*network(3, 30, 1000, 250, [Episode((0, 0), 50, 40, 499.5, 0.01)])))
    assert found.events() == []
    assert "1860-03-31" in str(found.warnings[0])  # day 500


def test_two_events_at_one_time_in_two_places_are_two_rows():
    both = [Episode((-200, 0), 50, 15, 500, 25), Episode((200, 0), 50, 15, 505, 25, 40)]
    events = Transients.of(in_memory(*network(1, 110, 920, 560, both)), 28).events()
    assert sorted(event.lon for event in events) == pytest.approx([98.2, 101.8], abs=0.4)


def test_a_day_without_stations_has_no_field():
    xy, position, _ = network(0, 8, 1000, 100)
    position[400:520] = np.nan
    found = Transients.of(in_memory(xy, position, []), 20)
    assert found.on(460) is None and found.on(-5) is None and found.on(300) is not None


def test_series_without_noise_give_zero():
    xy = network(0, 6, 100, 100)[0]
    found = Transients.of(in_memory(xy, np.zeros((1000, 6, 2)), []))
    values = evaluate(found.on(500), 100, 0)
    assert found.events() == [] and values["dilat"] == 0 and values["s_dilat"] > 0


def test_what_cannot_be_done_is_refused():
    series = in_memory(*network(0, 4, 1000, 100)).series
    with pytest.raises(InputError, match="WINDOW is 400 days"):
        Transients.of(Network(series), 400)
    with pytest.raises(InputError, match="On no day"):
        Transients.of(Network([replace(series[0], day=series[0].day + 1500), *series[1:]]), 20)


def test_cascadias_slow_slip_is_listed_travels_south_and_is_gone_with_lags(data):
    real = benchmark.read_slow_slip()
    found = Transients.of(real)
    events = found.events()
    (event,) = (each for each in events if iso_date(each.start) < "2016-01-10" < iso_date(each.end))
    assert len(events) <= 8
    assert (
        "2015-12-15" < iso_date(event.start) < "2016-01-01"
        and "2016-01-31" < iso_date(event.end) < "2016-03-01"
    )
    assert event.travel > 30 and event.travel_az == pytest.approx(180, abs=45)
    winter = int(read_period("2015-11-01")[0]) + np.arange(0, 150, 5)
    fastest = min(winter, key=lambda day: evaluate(found.on(day), -123.1, 48.3, errors=False)["ve"])
    assert "2015-12-20" <= iso_date(fastest) <= "2016-01-20"
    assert len(Transients.of(benchmark.lagged(real, 0)).patches) <= 1
