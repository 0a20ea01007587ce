"""The findings of a field that is made of several fits, by block or by tile."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, fields, replace
from enum import Enum
from functools import partial
from typing import TYPE_CHECKING, Any, Callable

import numpy as np

from .arrays import Array
from .exhibits import Exhibit, Listing
from .field import Findings, VelocityField
from .messages import Message, msg
from .stations import Stations

if TYPE_CHECKING:
    from .estimator import Estimator


@dataclass(frozen=True)
class Part:
    label: Message
    field: VelocityField
    members: Array  # where its stations stand among those of the whole


def combined_findings(
    settings: Estimator,
    stations: Stations,
    parts: Sequence[Part],
    part_at: Callable[[Array, Array], Array],
) -> Findings:
    """`part_at` tells which part speaks for each place.

    The parts choose their own settings, so those given are the ones that repeat the fit.
    """
    first = parts[0].field.findings
    owner = part_at(stations.lon, stations.lat)
    station_values = {name: np.full(len(stations), np.nan) for name in first.station_values}
    for index, part in enumerate(parts):
        owned = owner[part.members] == index
        for name, values in station_values.items():
            values[part.members[owned]] = part.field.findings.station_values[name][owned]

    def sample(which: int, lon: Array, lat: Array) -> Array:
        values, owners = np.full(len(lon), np.nan), part_at(lon, lat)
        for index in np.unique(owners[owners >= 0]):
            here = owners == index
            values[here] = parts[index].field.findings.maps[which].sample(lon[here], lat[here])
        return values

    maps = [replace(each, sample=partial(sample, which)) for which, each in enumerate(first.maps)]
    return Findings(settings, station_values=station_values, maps=maps)


def summary(part: Part) -> dict[str, Any]:
    """What one part chose, as JSON values."""
    findings = part.field.findings
    settings = {each.name: getattr(findings.settings, each.name) for each in fields(findings.settings)}
    plain = {
        name.upper(): value.name.lower() if isinstance(value, Enum) else value
        for name, value in settings.items()
        if isinstance(value, (Enum, int, float))
    }
    return {"stations": len(part.members), **plain, **findings.chosen}


def summary_listing(title: Message, parts: Sequence[Part]) -> Exhibit:
    summaries = [summary(part) for part in parts]
    names = [name for name, value in summaries[0].items() if isinstance(value, (str, int, float))][1:]
    rows = [[part.label, each["stations"], *map(each.get, names)] for part, each in zip(parts, summaries)]
    return Listing(title, ["", msg("Stations"), *names], rows)
