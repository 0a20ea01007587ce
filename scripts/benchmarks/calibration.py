"""Sets the constants in the adaptive method's calibrated.py, on synthetic fields. It needs ../shared/data."""

from __future__ import annotations

import argparse
import re
from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import replace
from pathlib import Path

import checkout  # noqa: F401
import numpy as np
from scipy.optimize import minimize
from scipy.special import expit

from benchmarks import cases
from benchmarks.accuracy import strain_score
from benchmarks.known_fields import TENSOR, KnownField
from benchmarks.user_maps import fault_map, volcano_list
from gnss_strain.algorithms.core.estimators.adaptive import calibrated
from gnss_strain.algorithms.core.estimators.adaptive.method import Adaptive
from gnss_strain.algorithms.core.fitting.kinematics import evaluate
from gnss_strain.algorithms.core.runtime.arrays import Array

SEEDS = (3, 4)
_OF_THE_FIT = ("STRAIN_POWER", "SIZE_PRIOR", "SIZE_WINDOW", "SHAPE_WINDOW", "LENGTH")
# With the bounds of each. A fit that is a plane, or all terms, must keep sigmas near the posterior's.
_OF_THE_ERROR_BARS = {
    "POSTERIOR": (0.1, 2),
    "PLAIN": (0.5, 2),
    "QUIET": (0.05, 2),
    "HIDDEN": (10, 1000),
    "TERMS": (1, 2.5),
    "GEOMETRY": (1, 30),
}
_STEP, _WORTH_A_CHANGE = 1.4, 0.995
# The shares that should lie within 1 σ and 1.96 σ, of all places and of the most strained tenth, and how
# much each matters. Errors have long tails, so both cannot be those of a normal distribution.
_LOWEST, _HIGHEST, _MATTERS = np.array([[0.65, 0.95, 0.5, 0.92], [0.82, 0.97, 0.8, 0.97], [2, 8, 0.7, 2]])
_LOWEST_OF_ONE_FIELD = np.array([0, 0.91, 0, 0.82])
# The smooth, idealised fields that come with the data sets keep the band from growing wider than this.
_SHARED, _WIDEST_THERE = "shared", 0.825
# A case's errors, the parts of their variance, and which places are the most strained.
Errors = tuple[Array, Array, Array]


def set_fit(fields: Sequence[KnownField]) -> None:
    """Each constant in turn, for the least mean of the log of the strain error."""

    def error() -> float:
        return float(np.exp(np.mean([np.log(strain_score(Adaptive(), each, 1)[0]) for each in fields])))

    least = error()
    for name in _OF_THE_FIT:
        for step in (_STEP, 1 / _STEP):
            while True:
                last = getattr(calibrated, name)
                setattr(calibrated, name, last * step)
                if (tried := error()) > _WORTH_A_CHANGE * least:
                    setattr(calibrated, name, last)
                    break
                least = tried
        print(f"{name} {getattr(calibrated, name):.2g}: error {least:.4f}", flush=True)


def errors_of(estimator: Adaptive, known: KnownField) -> Errors:
    """The variance is linear in the weights, so each part is found by setting its own weight alone."""
    known = replace(known, lon=known.lon[::2], lat=known.lat[::2], tensor=known.tensor[::2])
    field, variances = estimator.fit(known.stations), []
    for chosen in ("", *_OF_THE_ERROR_BARS):
        for name in _OF_THE_ERROR_BARS:
            setattr(calibrated, name, float(name == chosen))
        values = evaluate(field, known.lon, known.lat)
        variances.append(np.column_stack([values["s_" + each] ** 2 for each in TENSOR]))
    parts = np.stack([variances[0], *(each - variances[0] for each in variances[1:])], axis=2)
    size = known.tensor**2 @ [1, 1, 2]
    error = np.column_stack([values[each] for each in TENSOR]) - known.tensor
    return error, parts.clip(0), size >= np.quantile(size, 0.9)


def shares(case: Errors, weights: Array, softness: float) -> Array:
    error, parts, strained = case
    scores = np.log(error**2 / (parts @ np.r_[1, weights]) + 1e-30) / 2
    within = [expit((np.log(limit) - scores) / softness).mean(axis=1) for limit in (1, 1.96)]
    return np.array([each[some].mean() for some in (slice(None), strained) for each in within])


def set_error_bars(kinds: Mapping[str, Sequence[Errors]]) -> None:
    def loss(logs: Array) -> float:
        total = 0.0
        for title, kind in kinds.items():
            found = np.array([shares(each, np.exp(logs), 0.1) for each in kind])
            misses = found.mean(axis=0) - np.clip(found.mean(axis=0), _LOWEST, _HIGHEST)
            total += len(kind) * _MATTERS @ misses**2
            total += np.sum(np.minimum(found - _LOWEST_OF_ONE_FIELD, 0) ** 2 @ _MATTERS) / 2.5
            total += (title == _SHARED) * 3000 * max(found[:, 0].mean() - _WIDEST_THERE, 0) ** 2
        return total

    bounds = np.log(list(_OF_THE_ERROR_BARS.values()))
    weights = np.exp(minimize(loss, bounds.mean(axis=1), bounds=bounds, tol=1e-4).x)
    for name, weight in zip(_OF_THE_ERROR_BARS, weights):
        setattr(calibrated, name, weight)
    print("Within 1 σ and 1.96 σ, of all places and of the most strained tenth; then the worst field")
    for title, kind in kinds.items():
        found = np.array([shares(each, weights, 1e-6) for each in kind])
        print(f"{title:24}", found.mean(axis=0).round(2), found.min(axis=0).round(2))


def all_errors() -> dict[str, list[Errors]]:
    kinds = defaultdict(list)
    for seed in SEEDS:
        for index, (name, known) in enumerate(cases.field_family(seed, 4, 2).items()):
            kind = name.partition(",")[0]
            kinds[kind].append(errors_of(Adaptive(volcanoes=volcano_list(known)), known))
            if index < 12 and kind in ("faults", "creep", "forearc"):
                kinds[f"{kind}, with a map"].append(
                    errors_of(Adaptive(faults=fault_map(known, index)), known)
                )
    kinds[_SHARED] = [errors_of(Adaptive(), cases.shared_field(name)) for name in cases.RECORDED_STRAIN]
    return kinds


def write() -> None:
    path = Path(calibrated.__file__)
    text = path.read_text(encoding="utf-8")
    for name in (*_OF_THE_FIT, *_OF_THE_ERROR_BARS):
        text = re.sub(rf"(?m)^{name} = .*", f"{name} = {float(f'{getattr(calibrated, name):.2g}')}", text)
    path.write_text(text, encoding="utf-8")


if __name__ == "__main__":
    parser = argparse.ArgumentParser(prog="scripts/calibrate", description=__doc__)
    parser.add_argument(
        "--error-bars", action="store_true", help="leave the constants of the fit as they are"
    )
    if not parser.parse_args().error_bars:
        set_fit(list(cases.field_family(SEEDS[0], 4, 1).values()))
    set_error_bars(all_errors())
    write()
