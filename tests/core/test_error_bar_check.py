"""The verdict on a fit's own error bars, for residuals whose true scatter is known."""

import numpy as np
import pytest

from gnss_strain.algorithms.core.validation.error_bars import ErrorBarCheck


@pytest.mark.parametrize(
    ("scatter", "discounted", "words", "fails"),
    [
        (np.ones(1000), 0, "pass their check:", False),
        (np.full(1000, 0.4), 0, "wider than", False),
        (np.full(1000, 1.3), 0, "somewhat narrow", False),
        (np.full(1000, 1.6), 0, "fail their check:", True),
        (np.repeat([1, 2.5], [900, 100]), 0, "where the strain is greatest", True),
        (np.repeat([20, 1], [50, 950]), 50, "pass their check:", False),
        (np.repeat([20, 1], [300, 700]), 300, "fail their check:", True),
        (np.ones(10), 0, "too few", False),
    ],
)
def test_the_verdict(scatter, discounted, words, fails):
    order = np.arange(len(scatter))
    east, north = scatter * np.random.default_rng(0).normal(size=(2, len(scatter)))
    values = {"loo_e": east, "loo_n": north, "s_loo_e": 1, "s_loo_n": 1, "weight": order >= discounted}
    check = ErrorBarCheck.of(values, strain=order)
    assert words in str(check.verdict())
    assert (check.failure() is not None) == fails
