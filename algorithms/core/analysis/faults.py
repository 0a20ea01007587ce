"""The strain-rate tensor resolved on fault segments."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..fitting.kinematics import reliability
from ..runtime.arrays import Array
from ..runtime.messages import LimitError
from ..runtime.progress import SILENT, Progress
from .samples import TENSOR, Sampler, heading
from .track import Track

MAX_SEGMENTS = 1_000_000
SENSES = ("opening", "closing", "right-lateral", "left-lateral")
# A line whose ends are this close, for its length, has no one strike.
_BENT = 0.5


@dataclass(frozen=True)
class Segments:
    track: Array  # the index of the line that each was cut from
    vertices: Sequence[Array]  # in the layer's CRS
    columns: dict[str, Array]


def resolve_on_faults(
    tracks: Sequence[Track], longest: float, sample: Sampler, threshold: float, progress: Progress = SILENT
) -> Segments:
    """Cuts each line into equal segments of at most `longest` km, and takes the tensor at their middles.

    Equal ones are the same from either end. The strike is that of the straight line between a segment's ends.
    """
    _check_count(sum(track.length for track in tracks) / longest, longest)
    vertices, parts = [], []
    for index, track in enumerate(progress.each(tracks)):
        cuts = np.linspace(0, track.length, _count(track, longest) + 1)
        start, end = cuts[:-1], cuts[1:]
        for pair in progress.quiet().each(list(zip(start, end))):
            vertices.append(track.between(*pair))
        middle = (start + end) / 2
        lon, lat = track.degrees_at(middle)
        chord = track.chord(start, end)
        doubled_back = np.linalg.norm(chord, axis=1) < 0.01 * (end - start)
        if doubled_back.any():
            chord[doubled_back] = track.chord(start, middle)[doubled_back]
        parts.append((np.full(len(lon), index), end - start, lon, lat, heading(chord, lon, lat)))
    owner, length, lon, lat, strike = (np.concatenate(column) for column in zip(*parts))
    tensor = sample(TENSOR, lon, lat).turned(strike)
    columns = _verdicts(tensor.mean[:, 1:], tensor.sigma[:, 1:], threshold)
    azimuth = np.round(np.degrees(np.arctan2(*strike.T)), 4) % 180
    return Segments(owner, vertices, {**columns, "strike": azimuth, "length_km": length})


def _count(track: Track, longest: float) -> int:
    bent = np.linalg.norm(track.points[-1] - track.points[0]) < _BENT * track.length
    return max(int(np.ceil(track.length / longest - 1e-6)), 4 if bent else 1)


def _verdicts(rates: Array, sigmas: Array, threshold: float) -> dict[str, Array]:
    """From (n, 2) normal and shear rates. The larger one names the sense, and is the one judged reliable."""
    ratios = np.where(sigmas > 0, reliability(rates, sigmas), np.nan)
    larger = np.arange(len(rates)), np.abs(rates).argmax(axis=1)
    sense = np.array(SENSES, dtype=object)[2 * larger[1] + (rates[larger] < 0)]
    # A field that states no error, such as a synthetic truth, is exact.
    reliable = (ratios[larger] >= threshold) | ((sigmas[larger] == 0) & (rates[larger] != 0))
    known = np.isfinite(rates[larger])
    return {
        "normal": rates[:, 0],
        "along": rates[:, 1],
        "s_normal": sigmas[:, 0],
        "s_along": sigmas[:, 1],
        "rel_normal": ratios[:, 0],
        "rel_along": ratios[:, 1],
        "sense": np.where(known, sense, np.array(None)),
        "ratio": ratios[larger],
        "reliable": reliable.astype(int),
    }


def _check_count(count: float, longest: float) -> None:
    if count > MAX_SEGMENTS:
        raise LimitError(
            "Segments of {length:g} km would number {count:,.0f}, and the limit is {limit:,}. "
            "Raise 'Segment length' (SEGMENT), or select fewer faults.",
            length=longest,
            count=count,
            limit=MAX_SEGMENTS,
        )
