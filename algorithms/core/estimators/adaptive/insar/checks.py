"""Each track against the stations. A reversed sign and a wrong unit are the commonest mistakes."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from ....data.line_of_sight import Track
from ....data.stations import Stations
from ....geodesy import earth
from ....numerics.groups import group_means, group_medians
from ....runtime.arrays import Array
from ....runtime.messages import InputError, Message, msg
from ....runtime.progress import Progress

_NEAR, _FARTHEST = 6.0, 10.0  # km from a station
_MOST_PIXELS = 300_000
_FEWEST_STATIONS = 6
# Log odds of the reversed sign.
_LIKELY, _SURE = 3.5, 5.5
# mm/yr. No track in that unit varies less, or is noisier.
_LEAST_SPREAD, _MOST_NOISE = 0.1, 300.0


@dataclass
class Checked:
    tracks: list[Track] = field(default_factory=list)  # those that may be fitted, each with a name of its own
    warnings: list[Message] = field(default_factory=list)
    notes: list[Message] = field(default_factory=list)


def check_tracks(tracks: Sequence[Track], stations: Stations, progress: Progress) -> Checked:
    stations.require_rates(msg("Line-of-sight rates cannot be joined to them. Leave LOS empty."))
    if not isinstance(tracks, Sequence) or not all(isinstance(track, Track) for track in tracks):
        raise InputError("`los` must be a list of tracks, from `read_tracks` or `Track.from_arrays`.")
    checked, names = Checked(), [track.name for track in tracks]
    for index, track in enumerate(progress.each(tracks)):
        if earlier := names[:index].count(track.name):
            track = replace(track, name=f"{track.name} ({earlier + 1})")
        # Two copies would vouch for each other's atmosphere.
        if any(
            np.array_equal(track.los, other.los) and np.array_equal(track.ue, other.ue)
            for other in tracks[:index]
        ):
            checked.warnings.append(msg("Track {name} was given twice, and is used once.", name=track.name))
        elif _passes(track, stations, checked):
            checked.tracks.append(track)
    return checked


def by_block(tracks: Sequence[Track], stations: Stations) -> list[Track]:
    """A pixel belongs to the block of its nearest station. Each part of a track gets a ramp of its own."""
    labels, block_of = np.unique(stations.block, return_inverse=True)
    if len(labels) == 1:
        return list(tracks)
    owners = [block_of[stations.nearest(track.lon, track.lat)] for track in tracks]
    return [
        replace(track.take(owner == index), block=labels[index])
        for track, owner in zip(tracks, owners)
        for index in np.unique(owner)
    ]


def _passes(track: Track, stations: Stations, checked: Checked) -> bool:
    seen, expected, noise = _at_stations(track.thinned(_MOST_PIXELS), stations)
    spread = float(np.percentile(np.abs(track.los - np.median(track.los)), 95))
    wrong_unit = spread < _LEAST_SPREAD or np.median(np.abs(np.diff(track.los, append=0))) > _MOST_NOISE
    out_of_scale, flat = _scale_checks(seen, expected, noise)
    if wrong_unit or out_of_scale:
        checked.warnings.append(
            msg(
                "Track {name} was left out, since its unit seems wrong: its rates vary by {spread:.2g} "
                "mm/yr, which is out of scale with the stations. Import it with the right 'Units' (UNITS).",
                name=track.name,
                spread=spread,
            )
        )
        return False
    if not len(seen):
        checked.warnings.append(
            msg(
                "Track {name} could not be checked, since under {count} stations lie on it. Make sure that "
                "its rates are in mm/yr, and positive towards the satellite.",
                name=track.name,
                count=_FEWEST_STATIONS,
            )
        )
        return True
    given, turned = (np.abs(seen - sign * expected).mean() + 1e-9 for sign in (1, -1))
    odds = (len(seen) - 3) * np.log(given / turned)
    comparison = msg(
        "It differs from {count} stations by {given:.1f} mm/yr on average, and by {turned:.1f} if negated.",
        count=len(seen),
        given=given,
        turned=turned,
    )
    values = {"name": track.name, "comparison": comparison}
    if odds > _SURE:
        checked.warnings.append(
            msg(
                "Track {name} was left out, since its sign is reversed. {comparison} Import it with the "
                "other SIGN, and check its line of sight.",
                **values,
            )
        )
    elif odds > _LIKELY:
        checked.warnings.append(
            msg("The sign of track {name} may be reversed. {comparison} Check it.", **values)
        )
    elif flat:
        checked.warnings.append(
            msg(
                "Track {name} varies far less than the stations. Check that its unit is mm/yr.",
                name=track.name,
            )
        )
    else:
        checked.notes.append(msg("Track {name} was compared with the stations. {comparison}", **values))
    return odds <= _SURE


def _at_stations(track: Track, stations: Stations) -> tuple[Array, Array, float]:
    """The track's rates and the stations' along its line of sight, each less a plane, and their noise."""
    distance, station = stations.tree.query(
        earth.positions(track.lon, track.lat), distance_upper_bound=_FARTHEST
    )
    nearest = np.full(len(stations) + 1, _FARTHEST)
    np.minimum.at(nearest, station, distance)
    near = distance <= nearest[station] + _NEAR
    members, group = np.unique(station[near], return_inverse=True)
    if len(members) < _FEWEST_STATIONS:
        return np.zeros(0), np.zeros(0), 0.0
    look = np.column_stack([group_means(group, part[near]) for part in track.look.T])
    level = (look[:, :2] * stations.local_velocity[members]).sum(axis=1)
    up = look[:, 2] * np.nan_to_num(stations.vu[members])
    places = stations.tree.data[members] - stations.tree.data[members].mean(axis=0)
    plane = np.column_stack([np.ones(len(members)), np.linalg.svd(places, full_matrices=False)[0][:, :2]])
    rates = np.column_stack([group_medians(group, track.los[near]), level, level + up])
    seen, *expected = (rates - plane @ np.linalg.lstsq(plane, rates, rcond=None)[0]).T
    # Vertical rates help over a volcano, and are mostly noise elsewhere.
    use_up = np.argmax([abs(each @ seen) / (np.linalg.norm(each) + 1e-9) for each in expected])
    noise = (1 - look[:, 2] ** 2) * stations.variance[members] + use_up * (
        look[:, 2] * np.nan_to_num(stations.su[members])
    ) ** 2
    return seen, expected[use_up], float(np.median(noise))


def _scale_checks(seen: Array, expected: Array, noise: float) -> tuple[bool, bool]:
    """Whether the track follows the stations at ten times or a tenth of their size, and whether it is flat.

    `noise` is their stated variance. Doubled in size, it may flatten the slope.
    """
    if not len(seen):
        return False, False
    power = expected @ expected + 1e-12
    slope = expected @ seen / power
    left_out = (seen - slope * expected) / (1 - expected**2 / power + 1e-9)
    doubt = 3 * np.linalg.norm(expected * left_out) / power * np.sqrt(len(seen) / (len(seen) - 4))
    flat = abs(slope) + doubt < 0.35 * (1 - 4 * noise * len(seen) / power)
    return abs(slope) > max(5, 2 + doubt) or (flat and abs(slope) > doubt), flat
