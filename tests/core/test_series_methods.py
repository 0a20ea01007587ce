import numpy as np
import pytest
from benchmarks.synthetic_series import FIRST_MJD, motion, power_law

from gnss_strain.algorithms.core.data.positions import Positions
from gnss_strain.algorithms.core.io.series.folder import Folder
from gnss_strain.algorithms.core.runtime.messages import InputError
from gnss_strain.algorithms.core.runtime.progress import SILENT
from gnss_strain.algorithms.core.series.midas import midas_trend
from gnss_strain.algorithms.core.series.network import line_trend, scatter_of, velocity_correlation
from gnss_strain.algorithms.core.series.seasonal import seasonal_trend
from gnss_strain.algorithms.core.series.solution import Method, SeriesFit
from gnss_strain.algorithms.core.series.trajectory import unlisted_step

VELOCITY = np.array([23.0, -11.0, 2.0])
METHODS = [seasonal_trend, midas_trend, line_trend]


def series(position, steps=(), keep=slice(None)):
    day = FIRST_MJD + 0.5 + np.arange(len(position))
    whole = Positions("TEST", "test", day, position, np.full(len(day), np.nan))
    return whole.take(keep).daily().with_steps(day[list(steps)])


def coverage(trends):
    return np.mean([np.abs(trend.velocity - VELOCITY) <= 1.96 * trend.sigma for trend in trends])


def test_midas_gives_the_published_velocities_and_sigmas(data):
    folder = Folder(data / "series", data / "series/steps.txt", data / "series/DataHoldings.txt")
    solution = SeriesFit(Method.MIDAS).solve(folder)
    found = solution.velocities
    for line in (data / "reference/midas_of_series.txt").read_text().splitlines():
        published, at = line.split(), list(found.name).index(line[:4])
        ours = [getattr(found, name)[at] for name in ("ve", "vn", "vu", "se", "sn", "su")]
        assert ours == pytest.approx(1000 * np.array(published[8:14], dtype=float), abs=0.1)
        assert solution.fits[at].facts["steps"] == int(published[-1])


@pytest.mark.parametrize(
    "days, white, flicker, present, steps",
    [(1000, 1, 0.9, 1, ()), (3653, 1, 0.9, 0.9, ()), (1800, 2, 0.4, 0.6, (500, 1300)), (1800, 0, 1, 1, ())],
)
def test_seasonal_intervals_hold_the_truth_under_flicker_noise(days, white, flicker, present, steps):
    rng = np.random.default_rng(days)
    positions = (motion(rng, days, VELOCITY, white=white, flicker=flicker, seasons=3) for _ in range(100))
    trends = [seasonal_trend(series(each, steps, rng.random(days) < present)) for each in positions]
    assert 0.90 <= coverage(trends) <= 0.99


def test_a_wandering_monument_gets_a_wider_sigma():
    rng = np.random.default_rng(0)
    walks = (motion(rng, 2900, VELOCITY, flicker=0.5) + 0.2 * power_law(rng, 2900, 2) for _ in range(40))
    assert coverage([seasonal_trend(series(each)) for each in walks]) > 0.85


def test_a_series_without_noise_is_fitted_exactly():
    position = motion(np.random.default_rng(0), 1000, VELOCITY, white=0, seasons=5)
    position[400:] += [80, -30, 10]
    trend = seasonal_trend(series(position, [400]))
    assert trend.velocity == pytest.approx(VELOCITY, abs=1e-6)
    assert trend.used.all()
    assert (trend.sigma > 0).all()


@pytest.mark.parametrize("method", METHODS)
def test_steps_and_wild_days_do_not_bias_a_velocity(method):
    rng = np.random.default_rng(1)
    position = motion(rng, 2500, VELOCITY)
    position[900:] += [500, -200, 50]
    position[1700:] += [-15, 10, 0]
    position[rng.integers(2300, 2500, 20)] += 40
    position[5] = 1e7
    assert method(series(position, [900, 1700, 1701])).velocity == pytest.approx(VELOCITY, abs=0.25)


@pytest.mark.parametrize("method", METHODS)
def test_campaigns_of_a_few_days_a_year_are_enough(method):
    keep = (np.arange(3000) + 20) % 380 < 4
    trend = method(series(motion(np.random.default_rng(2), 3000, VELOCITY), keep=keep))
    assert trend.velocity == pytest.approx(VELOCITY, abs=0.4)


@pytest.mark.parametrize("method", METHODS)
def test_three_days_give_no_velocity(method):
    with pytest.raises(InputError, match=r"too few|MIDAS needs"):
        method(series(np.zeros((1500, 3)), keep=[0, 700, 1499]))


def test_midas_withstands_a_step_that_is_not_listed_and_it_is_pointed_out():
    position = motion(np.random.default_rng(3), 3000, VELOCITY, flicker=0.5, seasons=3)
    assert unlisted_step(series(position), midas_trend(series(position)).fitted) is None
    position[1234:] += [30, 40, 0]
    trend = midas_trend(series(position))
    assert trend.velocity == pytest.approx(VELOCITY, abs=0.5)
    day, size = unlisted_step(series(position), trend.fitted)
    assert (int(day), size) == (FIRST_MJD + 1234, pytest.approx(50, abs=4))


def test_the_plain_line_is_ordinary_least_squares():
    position = motion(np.random.default_rng(4), 1000, VELOCITY)
    trend = line_trend(series(position))
    slope, covariance = np.polyfit(np.flatnonzero(trend.used) / 365.25, position[trend.used], 1, cov=True)
    assert trend.used.sum() >= 999
    assert trend.velocity == pytest.approx(slope[0])
    assert trend.sigma == pytest.approx(np.sqrt(covariance[0, 0]))


def correlation_of(network):
    return velocity_correlation([scatter_of(one, line_trend(one)) for one in network], SILENT)


def test_common_noise_correlates_velocities_as_far_as_their_days_overlap():
    rng = np.random.default_rng(5)
    common = 2 * rng.normal(size=(4000, 3))
    spans = [slice(0, 2000), slice(0, 2000), np.flatnonzero(rng.random(2000) < 0.5), slice(2000, 4000)]
    correlation = correlation_of([series(motion(rng, 4000, VELOCITY) + common, keep=span) for span in spans])
    # Four fifths of the variance is common. Half of the days give √½ of that correlation.
    assert correlation[0] == pytest.approx([1, 0, 0.8, 0, 0.8 * 0.5**0.5, 0, 0, 0], abs=0.05)


@pytest.mark.parametrize("present", [1, 0.5])
def test_more_stations_than_days_still_give_a_positive_covariance(present):
    rng = np.random.default_rng(6)
    common = 5 * rng.normal(size=(60, 3))
    network = [series(motion(rng, 60, VELOCITY) + common, keep=rng.random(60) < present) for _ in range(80)]
    assert np.linalg.eigvalsh(correlation_of(network)).min() > 5e-4
