"""Held-out errors, the ranking, the test against chance, roughness and spread."""

from dataclasses import dataclass, replace

import closed_form
import numpy as np
import pytest
from closed_form import SITES, scatter
from networks import network
from scipy import stats

from gnss_strain.algorithms.core.estimators.abic import Abic
from gnss_strain.algorithms.core.estimators.delaunay.method import Delaunay
from gnss_strain.algorithms.core.estimators.shen.method import Shen
from gnss_strain.algorithms.core.fitting.estimator import Estimator
from gnss_strain.algorithms.core.runtime.messages import Cancelled, InputError
from gnss_strain.algorithms.core.runtime.progress import SILENT, Progress
from gnss_strain.algorithms.core.validation.chance import neighbourhoods, p_value
from gnss_strain.algorithms.core.validation.holdout import Holdout, Trial, try_method
from gnss_strain.algorithms.core.validation.ranking import Ranking
from gnss_strain.algorithms.core.validation.roughness import roughness, trade_off
from gnss_strain.algorithms.core.validation.spread import spread_of, strain_rates

SITE = SITES["date line"]
STATIONS = network(SITE, closed_form.buried_fault(SITE, depth=60), count=80, noise=1)


def ranking_of(**errors):
    """Of methods with these held-out errors, and half of them at their own stations."""
    trials = [Trial(name, values / 2, values, None) for name, values in errors.items()]
    return Ranking.of(Holdout.of_folds(STATIONS, 5), trials)


def noise(seed, sigma=1.0):
    return np.random.default_rng(seed).normal(0, sigma, (len(STATIONS), 2))


def test_folds_are_even_and_do_not_depend_on_the_order_of_the_rows():
    order = np.random.default_rng(0).permutation(len(STATIONS))
    fold = Holdout.of_folds(STATIONS, 7).fold
    assert set(np.bincount(fold)) == {11, 12}
    assert (Holdout.of_folds(STATIONS.take(order), 7).fold == fold[order]).all()
    assert sorted(Holdout.of_folds(STATIONS, 1000).fold) == list(range(80))


@pytest.mark.parametrize("estimator", [Abic(), Shen()], ids=["abic", "shen"])
def test_neither_the_fit_nor_its_tuning_sees_a_held_out_station(estimator):
    holdout = Holdout.of_folds(STATIONS, 3)
    held = holdout.fold == 1
    shift = noise(0, 50) * held[:, None]
    spoilt = Holdout.of_folds(STATIONS.with_velocity(STATIONS.velocity + shift), 3)
    first, second = (try_method("", estimator, each, SILENT).external for each in (holdout, spoilt))
    np.testing.assert_allclose(second[held] - first[held], shift[held], atol=1e-9)


def test_a_station_that_is_also_a_check_point_is_not_fitted():
    holdout = Holdout.of_check_points(STATIONS, STATIONS.take(np.arange(10)), 100)
    assert list(holdout.stations.name) == list(STATIONS.name[10:])
    assert "10 stations are also check points" in str(holdout.warnings[0])
    with pytest.raises(InputError, match="none is left to fit"):
        Holdout.of_check_points(STATIONS, STATIONS, 100)


@dataclass(frozen=True)
class Broken(Estimator):
    error: Exception

    def fit_region(self, stations, progress):
        raise self.error


@pytest.mark.parametrize(
    "error", [InputError("No luck."), ZeroDivisionError("No luck."), TypeError("No luck.")]
)
def test_a_failure_is_a_row(error):
    holdout = Holdout.of_folds(STATIONS, 2)
    trials = [try_method("broken", Broken(error), holdout, SILENT), Trial("sound", noise(0), noise(0), None)]
    ranking = Ranking.of(holdout, trials)
    table = ranking.columns(str)
    assert list(table["method"]) == ["broken", "sound"]
    assert "No luck." in table["failure"][0]
    assert np.isnan(table["mean_error"][0])
    assert ranking.best.method == "sound"
    with pytest.raises(InputError, match=r"No method could be tested.*No luck"):
        Ranking.of(holdout, trials[:1])


def test_a_cancel_is_no_failure_of_a_method():
    with pytest.raises(Cancelled):
        try_method("abic", Abic(), Holdout.of_folds(STATIONS, 2), Progress(is_cancelled=lambda: True))


def test_the_table_holds_the_statistics_of_each_component():
    table = ranking_of(only=np.tile([[3.0, 4.0], [-1.0, 0.0]], (40, 1))).columns(str)
    expected = {"max_e": 3, "min_e": -1, "mean_e": 1, "rms_e": 5**0.5, "max_n": 4, "min_n": 0, "mean_n": 2}
    expected |= {
        "rms_n": 8**0.5,
        "mean_error": 3,
        "bias": 5**0.5,
        "in_max_e": 1.5,
        "in_rms_n": 2**0.5,
        "rank": 1,
    }
    assert {name: table[name][0] for name in expected} == pytest.approx(expected)


def test_a_method_gains_nothing_by_having_no_value_at_the_hard_stations():
    hard = (np.arange(len(STATIONS)) < 10)[:, None]
    ranking = ranking_of(shy=np.where(hard, np.nan, 1.2 * noise(0)), bold=np.where(hard, 30, noise(0)))
    assert ranking.best.method == "bold"
    assert list(ranking.columns(str)["missing"]) == [10, 0]
    assert "same 70 of the 80" in str(ranking.notes()[0])


def test_a_method_with_hardly_any_values_is_not_ranked():
    rare = np.where((np.arange(len(STATIONS)) < 5)[:, None], 0 * noise(0), np.nan)
    ranking = ranking_of(rare=rare, full=noise(0))
    assert [score.method for score in ranking.ranked] == ["full"]
    assert ranking.compared.all()


def test_the_verdict_tells_a_lead_from_chance():
    assert "more than chance" in str(ranking_of(good=noise(0), bad=noise(1, 3)).verdict()[1])
    assert "may be chance" in str(ranking_of(one=noise(0), other=noise(1)).verdict()[1])


def test_check_points_in_another_frame_draw_a_warning():
    holdout = replace(Holdout.of_folds(STATIONS, 2), fold=None)
    ranking = Ranking.of(holdout, [Trial("abic", noise(0), noise(0) + 20, None)])
    assert "reference frame" in str(ranking.warnings()[0])


def test_with_a_station_to_a_group_the_test_is_students():
    differences = np.random.default_rng(0).normal(0.3, 1, 25)
    groups = neighbourhoods(STATIONS.tree.data[:25])
    assert p_value(differences, groups) == pytest.approx(stats.ttest_1samp(differences, 0).pvalue)


def test_equal_methods_seldom_differ_although_neighbours_err_together():
    places = network(SITE, closed_form.plate(), count=640).tree.data
    smoothing = np.exp(-np.sum((places[:, None] - places) ** 2, axis=2) / 20**2)
    draws = np.random.default_rng(0).normal(size=(400, len(places))) @ smoothing
    groups = neighbourhoods(places)
    assert np.mean([p_value(draw, groups) < 0.05 for draw in draws]) < 0.1
    assert np.mean(stats.ttest_1samp(draws, 0, axis=1).pvalue < 0.05) > 0.2


def test_the_roughness_of_a_parabola_is_its_curvature():
    velocity = closed_form.in_plane(SITE, lambda x, y: (1e-4 * x**2, 2e-4 * x * y))
    field = Abic().fit(network(SITE, velocity, sigma=0.01))
    measured = roughness(field, *scatter(SITE, 30, seed=9, share=0.5), 40, SILENT)
    np.testing.assert_allclose(measured, np.sqrt(0.2**2 + 2 * 0.2**2), rtol=0.03)


def test_smoothing_trades_residual_for_roughness():
    fields = {"abic": Abic().fit(STATIONS), "shen": Shen().fit(STATIONS)}
    found = trade_off(STATIONS, fields, SILENT)
    assert list(found.points) == ["abic", "shen"]
    for setting in ("alpha", "distance", "total_weight"):
        rough, residual = np.array(list(found.curves[setting].values())).T
        known = np.isfinite(rough + residual)
        assert known.sum() >= 4
        assert (np.diff(residual[known]) > 0).all()
        assert rough[known][-1] < rough[known][0]


def test_the_spread_of_two_even_fields_is_their_standard_deviation():
    site = (180.0, -17.0, 100.0)
    fields = [
        Delaunay().fit(network(site, closed_form.even_strain(site, *rates)))
        for rates in ((60, -20, 25), (30, -20, -15))
    ]
    lon, lat = np.array([180.0, 170.0]), np.array([-17.0, -17.0])
    found = spread_of(strain_rates(fields, lon, lat))
    assert found["spread_dilat"][0] == pytest.approx(30 / 2**0.5, rel=0.01)
    assert found["spread"][0] == pytest.approx(np.sqrt((30**2 + 2 * 40**2) / 2), rel=0.01)
    assert found["methods"][0] == 2
    assert np.isnan([values[1] for values in found.values()]).all()
