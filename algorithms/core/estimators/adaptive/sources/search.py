"""Where to look for sources, and in which order."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from ....data.volcanoes import Volcanoes
from ....fitting.planar import PlaneData
from ....numerics.spline_system import LeftOut, trace
from ....runtime.arrays import Array
from ....runtime.progress import Progress
from ..noise import Noise
from .background import NEAREST, Backgrounds, local_spacing
from .posterior import ANY_SHAPE, ROUND, Nodes, SourcePrior, detection_limit, weigh
from .term import Source
from .uplift import Rates, Verdict, is_seen, reweighed

_FEWEST_STATIONS = 8
# Under a listed volcano, in km.
_LISTED_ODDS, _LISTED_OFFSET, _LISTED_DEPTH = 0.2, 3.5, 6.0
# Elsewhere, in local station spacings.
_OTHER_ODDS, _OTHER_OFFSET, _OTHER_DEPTH = 1e-4, 0.6, 0.6
# km. Between far-flung stations, a deeper source would only be standing in for a plate boundary.
_DEEPEST = 30.0
_FARTHEST_VOLCANO = 150.0  # km from a station
_STRENGTH_IN_RESIDUALS = 5.0
# Much else can move one or two stations, so each that is lacking of these counts against a source.
_WITNESSES, _LOG_ODDS_OF_A_WITNESS = 3, 5.0

_STATIONS_PER_SEED, _MORE_SEEDS = 60, 3
_LEAST_MATCH, _SCORE_CAP = 2.6, 4.0  # sigmas
_NEIGHBOURS = 8
# Trial centres around a station, in local spacings.
_RING = 0.5 * np.column_stack([wave(np.pi * np.arange(8) / 4) for wave in (np.cos, np.sin)])


@dataclass(eq=False)
class _Candidate:
    row: int  # in the list of volcanoes, or −1
    prior: SourcePrior
    backgrounds: Backgrounds
    log_odds: float = field(init=False)
    nodes: Nodes = field(init=False)
    judged: Array | None = None  # the velocities that those two were found from, in sigmas
    rises: bool = False
    limit: float = np.inf  # of detection by other rates than the stations' horizontal ones

    @property
    def kept(self) -> bool:
        """Whether it is listed, or the stations speak for it at all."""
        return self.row >= 0 or self.log_odds > np.log(self.prior.odds)


def find_sources(
    data: PlaneData,
    volcanoes: Volcanoes | None,
    left_out: LeftOut,
    noise: Noise,
    progress: Progress,
    rates: Sequence[Rates] = (),
) -> list[Source]:
    """One for each listed volcano that is near, and for each other place that may have a source.

    The likeliest is taken out of the velocities before the next is judged.
    """
    if len(data.xy) < _FEWEST_STATIONS:
        return []
    candidates = _candidates(data, volcanoes, left_out, noise, progress.part(0, 0.3))
    sigma = np.sqrt(trace(noise.ordinary) / 2)

    def judge(candidate: _Candidate, velocity: Array) -> Array:
        """Gives the velocity of the source, if there is one."""
        progress.check()
        around = candidate.backgrounds
        seen = velocity[around.members] / sigma[around.members, None]
        if candidate.judged is None or np.abs(seen - candidate.judged).max() > 0.5:
            candidate.log_odds, candidate.nodes = weigh(candidate.prior, around.given(velocity), around.xy)
            candidate.judged = seen
            lacking = max(_WITNESSES - candidate.nodes.felt_by(around.xy, sigma[around.members]), 0)
            gain = max(candidate.log_odds - np.log(candidate.prior.odds), 0)
            candidate.log_odds -= min(gain, _LOG_ODDS_OF_A_WITNESS * lacking)
            if candidate.row < 0 and candidate.nodes.chance @ candidate.nodes.depth > _DEEPEST:
                candidate.log_odds = -np.inf
        return candidate.nodes.velocity(data.xy) if candidate.log_odds > 0 else np.zeros_like(velocity)

    for candidate in progress.part(0.3, 0.8).each(candidates):
        judge(candidate, data.velocity)
    candidates.sort(key=lambda each: -each.log_odds)
    velocity, shares = data.velocity, dict.fromkeys(candidates, 0 * data.velocity)
    # The first ones were judged with the later ones still in the velocities.
    for candidate in progress.part(0.8, 1).each(2 * candidates):
        if candidate.kept:
            velocity = velocity + shares[candidate]
            shares[candidate] = judge(candidate, velocity)
            velocity = velocity - shares[candidate]
    sources, candidates = [], _attributed(candidates)
    _with_uplift(candidates, rates, data, progress.quiet())
    for each in candidates:
        if each.kept:
            limit = detection_limit(each.prior, each.backgrounds.given(velocity), each.backgrounds.xy)
            source = Source.of(each.nodes, each.log_odds, each.row, min(limit, each.limit), data.xy, sigma)
            sources.append(replace(source, rises=each.rises))
    return sources


def _with_uplift(
    candidates: list[_Candidate], rates: Sequence[Rates], data: PlaneData, progress: Progress
) -> None:
    """Judges again each source that the stations found, and each listed volcano that a track sees.

    Only its uplift can add a source to the stations', and nothing takes one away.
    """

    def verdict(own: _Candidate) -> Verdict | None:
        others = [each for each in candidates if each is not own and each.log_odds > 0]
        velocity = data.velocity - sum(each.nodes.velocity(data.xy) for each in others)
        prior, nodes, around = own.prior, own.nodes, own.backgrounds
        if own.row < 0:
            depth = nodes.chance @ nodes.width
            prior = replace(
                prior, place=nodes.chance @ nodes.xy, place_sigma=depth / 2, depth=depth, shapes=ANY_SHAPE
            )
        return reweighed(
            rates, prior, around.given(velocity), around.xy, [each.nodes for each in others if each.rises]
        )

    asked = [
        each
        for each in candidates
        if rates and (each.log_odds > 0 or (each.row >= 0 and is_seen(rates, each.prior.place)))
    ]
    first = {each: found for each in progress.each(asked) if (found := verdict(each))}
    for each in progress.each(sorted(first, key=lambda each: -first[each].log_odds)):
        # Of two neighbours, the likelier takes the uplift that both could claim.
        rivalled = first[each].log_odds > 0 and any(other.rises for other in candidates)
        found = verdict(each) if rivalled else first[each]
        if found and (found.rises or (found.log_odds > 0) == (each.log_odds > 0)):
            each.log_odds, each.nodes, each.rises = found.log_odds, found.nodes, found.rises
            each.limit = found.limit if is_seen(rates, each.prior.place) else np.inf


def _attributed(candidates: list[_Candidate]) -> list[_Candidate]:
    """A source that was found unaided, but under a listed volcano, is that volcano's."""
    idle = [each for each in candidates if each.row >= 0 and each.log_odds <= 0]
    for found in [each for each in candidates if each.row < 0 and each.log_odds > 0]:
        offsets = [np.hypot(*(found.nodes.chance @ found.nodes.xy - each.prior.place)) for each in idle]
        if min(offsets, default=np.inf) < 2.5 * _LISTED_OFFSET:
            listed = idle.pop(int(np.argmin(offsets)))
            listed.log_odds, listed.nodes, found.log_odds = found.log_odds, found.nodes, -np.inf
    return candidates


def _candidates(
    data: PlaneData, volcanoes: Volcanoes | None, left_out: LeftOut, noise: Noise, progress: Progress
) -> list[_Candidate]:
    places = [(-1, data.xy[seed]) for seed in _seeds(data, left_out, noise)]
    if volcanoes is not None:
        rows = np.unique(volcanoes.main_row[data.plane.covers(volcanoes.lon, volcanoes.lat)])
        listed = zip(rows.tolist(), data.plane.place(volcanoes.lon[rows], volcanoes.lat[rows]).xy)
        places += [(row, xy) for row, xy in listed if np.hypot(*(data.xy - xy).T).min() < _FARTHEST_VOLCANO]
    misses, candidates = np.hypot(*left_out.residuals.T), []
    for row, place in progress.each(places):
        around = Backgrounds.around(place, data, noise, misses)
        strength = _STRENGTH_IN_RESIDUALS * misses[around.members[:NEAREST]].max() + 1e-9
        prior = SourcePrior(place, _LISTED_OFFSET, _LISTED_DEPTH, strength, ANY_SHAPE, _LISTED_ODDS)
        if row < 0:
            offset, depth = _OTHER_OFFSET * around.spacing, _OTHER_DEPTH * around.spacing
            prior = replace(prior, place_sigma=offset, depth=depth, shapes=ROUND, odds=_OTHER_ODDS)
        candidates.append(_Candidate(row, prior, around))
    return candidates


def _seeds(data: PlaneData, left_out: LeftOut, noise: Noise) -> Array:
    """Stations whose residual and those of their neighbours point away from one place, or towards it."""
    scores = left_out.residuals / np.sqrt(np.abs(trace(left_out.covariance + noise.usual)) / 2)[:, None]
    # Capped, so that one blunder counts for less than several stations that agree.
    scores /= np.hypot(1, np.hypot(*scores.T) / _SCORE_CAP)[:, None]
    distances, others = data.stations.neighbours(_NEIGHBOURS)
    near = np.column_stack([np.arange(len(others)), others])
    around = (data.xy[near] - data.xy[:, None]) / local_spacing(data, distances[:, 1:5])[:, None, None]
    offsets = around[:, None] - _RING[:, None]
    shapes = offsets / ((offsets**2).sum(axis=3, keepdims=True) + _OTHER_DEPTH**2) ** 1.5
    match = (shapes * scores[near][:, None]).sum(axis=(2, 3)) / np.sqrt((shapes**2).sum(axis=(2, 3)))
    best = np.abs(match).max(axis=1)
    peaks = np.flatnonzero((best > _LEAST_MATCH) & (best >= best[near[:, :3]].max(axis=1)))
    return peaks[np.argsort(-best[peaks])][: len(best) // _STATIONS_PER_SEED + _MORE_SEEDS]
