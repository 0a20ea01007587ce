"""Jumps in synthetic series, whose true sizes are known."""

import numpy as np
import pytest
from benchmarks.synthetic_series import motion

from gnss_strain.algorithms.core.data.positions import Positions
from gnss_strain.algorithms.core.runtime.messages import InputError
from gnss_strain.algorithms.core.series.offsets import around, jump

DAY, JUMP = 55100.5, np.array([900.0, -300.0, -40.0])
DAYS = 55000.5 + np.arange(200)


def offset(seed, afterslip=0.0, missing=(), steps=()):
    rng = np.random.default_rng(seed)
    position = motion(rng, len(DAYS), [30, -10, 2], flicker=0.9, seasons=2)
    position += np.outer((DAYS > DAY) + afterslip * np.log1p(np.maximum(DAYS - DAY, 0) / 2), JUMP)
    position[rng.integers(len(DAYS), size=3)] += 40
    for step in steps:
        position += 25 * (step < DAYS)[:, None] * (step != DAY)
    series = Positions("A", "a", DAYS, position, np.ones(len(DAYS)), steps=np.array(steps))
    found = jump(around(series.take(~np.isin(DAYS - DAY, missing)), DAY), DAY)
    return found.velocity - JUMP, found.sigma


@pytest.mark.parametrize(
    "case",
    [{}, {"missing": range(-20, 10)}, {"steps": [DAY - 12, DAY, DAY + 9]}],
    ids=["plain", "gap", "steps"],
)
def test_the_band_holds_the_true_jump(case):
    errors, sigmas = np.swapaxes([offset(seed, **case) for seed in range(25)], 0, 1)
    assert np.mean(np.abs(errors) < 1.96 * sigmas) >= 0.85
    assert np.median(sigmas) < 3


def test_afterslip_is_no_part_of_the_jump():
    # It adds 150 mm in the two months.
    assert np.abs(offset(0, afterslip=0.05)[0]).max() < 10


@pytest.mark.parametrize("case", [{"missing": range(40)}, {"missing": range(9), "steps": [DAY + 5]}])
def test_a_jump_that_cannot_be_told_is_refused(case):
    with pytest.raises(InputError, match="each side"):
        offset(0, **case)
