"""The findings of a field that is made of several fits, by block or by tile."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, fields, replace
from enum import Enum
from functools import partial
from typing import TYPE_CHECKING, Any, Callable

import numpy as np

from ..data.stations import Stations
from ..exhibits import Exhibit, Listing
from ..runtime.arrays import Array
from ..runtime.messages import Message, msg
from .field import Findings, VelocityField
from .merging import merged_tables

if TYPE_CHECKING:
    from .estimator import Estimator


@dataclass(frozen=True)
class Part:
    label: Message
    field: VelocityField
    members: Array  # where its stations stand among those of the whole


# The index of a part, which of some places it speaks for, and with what weight.
Say = tuple[int, Array, Array]


def combined_findings(
    settings: Estimator,
    stations: Stations,
    parts: Sequence[Part],
    says: Callable[[Array, Array], Sequence[Say]],
) -> Findings:
    """`says` tells which parts speak for some longitudes and latitudes.

    The parts choose their own settings, so those given are the ones that repeat the fit.
    """
    maps = {each.title.template: each for part in parts for each in part.field.findings.maps}

    def sample(title: str, lon: Array, lat: Array) -> Array:
        total, weights = np.zeros(len(lon)), np.zeros(len(lon))
        for index, where, weight in says(lon, lat):
            for each in parts[index].field.findings.maps:
                if each.title.template == title:
                    values = each.sample(lon[where], lat[where])
                    known = np.isfinite(values)
                    total[where[known]] += (weight * values)[known]
                    weights[where[known]] += weight[known]
        return total / np.where(weights > 0, weights, np.nan)

    return Findings(
        settings,
        station_values=_station_values(stations, parts, says),
        tables=merged_tables([part.field.findings.tables for part in parts], says),
        maps=[replace(each, sample=partial(sample, title)) for title, each in maps.items()],
    )


def _station_values(
    stations: Stations, parts: Sequence[Part], says: Callable[[Array, Array], Sequence[Say]]
) -> dict[str, Array]:
    """Each station's values come from the part that has most say at its place."""
    names = dict.fromkeys(name for part in parts for name in part.field.findings.station_values)
    columns, most = {name: np.full(len(stations), np.nan) for name in names}, np.zeros(len(stations))
    for index, where, weight in says(stations.lon, stations.lat) if names else ():
        part, more = parts[index], weight > most[where]
        most[where[more]] = weight[more]
        owned = np.isin(part.members, where[more])
        for name, values in part.field.findings.station_values.items():
            columns[name][part.members[owned]] = values[owned]
    return columns


def parameter_name(setting: str) -> str:
    """Of an estimator's setting. A trailing underscore keeps one apart from a method of the same name."""
    return setting.rstrip("_").upper()


def plain_settings(settings: Estimator) -> dict[str, Any]:
    """Those that have a value, by their parameters' names, as JSON values."""
    values = {parameter_name(each.name): getattr(settings, each.name) for each in fields(settings)}
    return {
        name: value.name.lower() if isinstance(value, Enum) else value
        for name, value in values.items()
        if isinstance(value, (Enum, int, float))
    }


def summary(part: Part) -> dict[str, Any]:
    """What one part chose, as JSON values."""
    findings = part.field.findings
    return {"stations": len(part.members), **plain_settings(findings.settings), **findings.chosen}


def summary_listing(title: Message, parts: Sequence[Part]) -> Exhibit:
    summaries = [summary(part) for part in parts]
    names = [name for name, value in summaries[0].items() if isinstance(value, (str, int, float))][1:]
    rows = [[part.label, each["stations"], *map(each.get, names)] for part, each in zip(parts, summaries)]
    return Listing(title, ["", msg("Stations"), *names], rows)
