"""Hold-out error, strain error and the honesty of the error bars, for our methods and their peers."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from functools import partial
from typing import Callable, TypeVar

import checkout
import numpy as np

from benchmarks import cases
from benchmarks.known_fields import TENSOR, KnownField
from benchmarks.peers import PEERS, missing
from benchmarks.printing import print_header, print_row
from gnss_strain.algorithms.core.estimators import ESTIMATORS
from gnss_strain.algorithms.core.fitting.estimator import Estimator
from gnss_strain.algorithms.core.fitting.field import VelocityField
from gnss_strain.algorithms.core.fitting.kinematics import evaluate
from gnss_strain.algorithms.core.runtime.arrays import Array

Case = TypeVar("Case")
# The error, then for a known field the shares of COVERAGE.
Score = Sequence[float]

COVERAGE = ("Truth within 1 σ", "Within 1.96 σ", "Within 1.96 σ, most strained tenth")
FRESH_SEED = 2026
_THINNED_STATIONS = 300
_RIGID_PLATES = 20
_TENSOR_WEIGHTS = np.array([1, 1, 2])


def run(
    methods: Sequence[str] = tuple(ESTIMATORS), peers: Sequence[str] = tuple(PEERS), seed: int = FRESH_SEED
) -> None:
    """Prints Markdown. A peer is shown at its best setting for each case, picked knowing the answer."""
    for peer in filter(missing, peers):
        print(f"Skipped {peer}: {missing(peer)}.\n")
    entrants: dict[str, Sequence[Estimator]] = {method: [ESTIMATORS[method]()] for method in methods}
    entrants.update({peer: PEERS[peer] for peer in peers if not missing(peer)})
    mean_error = partial(strain_score, power=1)
    if checkout.DATA.is_dir():
        networks = {name: cases.real_network(name) for name in cases.RECORDED_HOLDOUT}
        _compare("Hold-out error (mm/yr)", networks, holdout_score, entrants, cases.RECORDED_HOLDOUT)
        thinned = {name: network.thinned(_THINNED_STATIONS, seed) for name, network in networks.items()}
        _compare(
            f"Hold-out error, thinned to {_THINNED_STATIONS} stations", thinned, holdout_score, entrants, {}
        )
        published = {name: cases.shared_field(name) for name in cases.RECORDED_PUBLISHED}
        title = "Mean strain error on published models"
        _coverage(_compare(title, published, mean_error, entrants, cases.RECORDED_PUBLISHED))
        shared = {name: cases.shared_field(name) for name in cases.RECORDED_STRAIN}
        _coverage(
            _compare(
                "Strain error on the shared fields", shared, strain_score, entrants, cases.RECORDED_STRAIN
            )
        )
    else:
        print("Skipped the real networks and the shared fields: they need the data sets in ../shared/data.\n")
    _coverage(_compare("Strain error on fresh fields", cases.fresh_fields(seed), strain_score, entrants, {}))
    physical = cases.field_family(seed, 2, 0)
    _coverage(_compare("Mean strain error on fresh physical fields", physical, mean_error, entrants, {}))
    plates = cases.rigid_plates(seed, _RIGID_PLATES)
    _header("A rigid plate plus noise", ["Method", "Places with reliable dilatation"])
    for method in methods:
        print_row(method, f"{np.mean([false_alarms(ESTIMATORS[method](), plate) for plate in plates]):.1%}")


def holdout_score(estimator: Estimator, network: cases.Network) -> Score:
    """The mean length of the error vectors, where the method gives a value."""
    errors = []
    for fold in np.unique(network.fold[network.fold >= 0]):
        held, rest = (
            network.stations.take(np.flatnonzero(some))
            for some in (network.fold == fold, network.fold != fold)
        )
        errors.append(estimator.fit(rest).at(held.lon, held.lat, errors=False).velocity - held.velocity)
    return [float(np.nanmean(np.hypot(*np.concatenate(errors).T)))]


def strain_score(estimator: Estimator, field: KnownField, power: int = 2) -> Score:
    """The size of the error over the size of the truth, then the coverage, where the method gives a value.

    With a `power` of 1 the sizes are means, which the tips of faults cannot rule.
    """
    return field_score(estimator.fit(field.stations), field, power, type(estimator) in ESTIMATORS.values())


def field_score(fitted: VelocityField, field: KnownField, power: int = 2, has_sigmas: bool = True) -> Score:
    values = evaluate(fitted, field.lon, field.lat, errors=has_sigmas)
    there = np.isfinite(values["exx"])

    def tensor(prefix: str) -> Array:
        return np.column_stack([values[prefix + component] for component in TENSOR])[there]

    error, size = tensor("") - field.tensor[there], field.tensor[there] ** 2 @ _TENSOR_WEIGHTS
    wrong, whole = (np.linalg.norm(np.sqrt(each), power) for each in (error**2 @ _TENSOR_WEIGHTS, size))
    relative = float(wrong / whole)
    if not has_sigmas:
        return [relative]
    scores, strained = np.abs(error) / tensor("s_"), size >= np.quantile(size, 0.9)
    return [relative, np.mean(scores <= 1), np.mean(scores <= 1.96), np.mean(scores[strained] <= 1.96)]


def false_alarms(estimator: Estimator, plate: KnownField) -> float:
    ratio = evaluate(estimator.fit(plate.stations), plate.lon, plate.lat)["rel_dilat"]
    return float(np.mean(ratio[np.isfinite(ratio)] >= 2))


def _compare(
    title: str,
    named_cases: Mapping[str, Case],
    score: Callable[[Estimator, Case], Score],
    entrants: Mapping[str, Sequence[Estimator]],
    recorded: Mapping[str, float],
) -> dict[str, list[Score]]:
    """The best peer is the recorded one, or else the best entrant other than the recommended method."""
    _header(title, ["Case", *entrants, "Best peer, recorded" if recorded else "Best peer"])
    scores: dict[str, list[Score]] = {name: [] for name in entrants}
    ratios = []
    for case_name, case in named_cases.items():
        for name, settings in entrants.items():
            scores[name].append(min((score(each, case) for each in settings), key=lambda found: found[0]))
        errors = {name: found[-1][0] for name, found in scores.items()}
        others = [error for name, error in errors.items() if name != "adaptive"]
        best = recorded[case_name] if recorded else min(others, default=np.nan)
        ratios.append(np.array(list(errors.values())) / best)
        print_row(
            case_name,
            *(f"{error:.3f}" if np.isfinite(error) else "–" for error in (*errors.values(), best)),
        )
    if np.isfinite(ratios).all():
        for label, summary in (("Mean", np.mean(ratios, axis=0)), ("Worst", np.max(ratios, axis=0))):
            print_row(f"**{label} ratio to the best peer**", *(f"{ratio:.3f}" for ratio in summary), "")
    return scores


def _coverage(scores: Mapping[str, Sequence[Score]]) -> None:
    _header("Error bars on those fields", ["Method", *COVERAGE])
    print_row("Ideal", "68%", "95%", "95%")
    for name, found in scores.items():
        if name in ESTIMATORS:
            print_row(name, *(f"{share:.1%}" for share in np.mean(found, axis=0)[1:]))


def _header(title: str, columns: Sequence[str]) -> None:
    print(f"\n### {title}")
    print_header(*columns)
