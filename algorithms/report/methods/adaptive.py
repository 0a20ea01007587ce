"""What the report shows of `adaptive`."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

from ...core.data.stations import Stations
from ...core.estimators.adaptive.findings import DISCOUNTED_BELOW, worst_first
from ...core.fitting.field import VelocityField
from ...core.runtime.arrays import Array
from ...core.runtime.messages import Text, msg
from ...core.validation.error_bars import ErrorBarCheck, within
from ..exhibits import Exhibit, Histogram, Listing, Note
from ..learnt import cell, label
from ..overview import MapLabel

MAPS = {
    "smoothness": MapLabel(
        msg("Learnt smoothness: low is smooth, high is sharp"), msg("nanostrain/yr"), "log"
    )
}
_MOST_LISTED = 100
_NORMAL_SHARES = {1.0: 68.3, 1.96: 95.0, 3.0: 99.7}


def of_network(field: VelocityField) -> list[Exhibit]:
    values = field.findings.station_values
    sources = source_listing(field.findings.chosen["point_sources"])
    return [
        *sources,
        *error_bar_check(ErrorBarCheck.of_field(field)),
        *discounted_stations(field.stations, values),
    ]


def source_listing(sources: Sequence[Mapping[str, Any]]) -> list[Exhibit]:
    if not sources:
        return []
    note = msg(
        "Around each of these places the stations move outward (positive speed) or inward, as over a volcano "
        "or a pumped aquifer. The peak of strain lies between stations, and rests on the shape of a buried "
        "point source. Check that the place has such a cause."
    )
    rows = [[cell(*pair) for pair in each.items()] for each in sources]
    return [Listing(msg("Point sources"), list(map(label, sources[0])), rows), Note(note)]


def discounted_stations(stations: Stations, values: Mapping[str, Array]) -> list[Exhibit]:
    weight = values["weight"]
    worst = worst_first(weight)
    note = Note(
        msg(
            "{count} of {total} stations disagree with their neighbours so much that their weight fell under "
            "{limit:g}. Each is a blunder, or feels a motion too local for the network to map. "
            "The output 'Station residuals' (STATIONS) has every weight.",
            count=len(worst),
            total=len(weight),
            limit=DISCOUNTED_BELOW,
        )
    )
    columns = {
        "lon": stations.lon,
        "lat": stations.lat,
        **{key: values[key] for key in ("weight", "loo_e", "loo_n")},
    }
    rows = [
        [stations.name[at], *(cell(key, column[at]) for key, column in columns.items())]
        for at in worst[:_MOST_LISTED]
    ]
    header: list[Text] = [msg("Station"), *map(label, columns)]
    return [note, Listing(msg("Discounted stations, the worst first"), header, rows)] if rows else [note]


def error_bar_check(check: ErrorBarCheck) -> list[Exhibit]:
    if len(check.kept) == 0:
        return []

    def shares(scores: Array) -> list[float]:
        return [100 * within(scores, limit) for limit in _NORMAL_SHARES]

    return [
        Note(check.verdict(), warning=check.failure() is not None),
        Listing(
            msg("Check of the error bars: leave-one-out residuals within their predicted sigma (%)"),
            ["", *(f"{limit:g} σ" for limit in _NORMAL_SHARES)],
            [
                [msg("Expected"), *_NORMAL_SHARES.values()],
                [msg("Stations not discounted"), *shares(check.kept)],
                [msg("All stations"), *shares(check.every)],
                [msg("The tenth where the strain is greatest"), *shares(check.strained)],
            ],
        ),
        Note(
            msg(
                "Each station is predicted from all the others. The smoothness was learnt with it, so the "
                "check is a little kind, and it cannot see strain that lies wholly between stations."
            )
        ),
        Histogram(
            msg("Leave-one-out residuals of the stations not discounted"),
            msg("Residual / predicted sigma"),
            [(msg("East"), check.kept[:, 0]), (msg("North"), check.kept[:, 1])],
        ),
    ]
