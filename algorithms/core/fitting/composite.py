"""A field that is made of several fits, by block or by tile, and their findings as one."""

from __future__ import annotations

from abc import abstractmethod
from collections.abc import Iterator, Sequence
from copy import copy
from dataclasses import dataclass, fields, replace
from enum import Enum
from functools import partial
from typing import Any, Callable

import numpy as np

from ..data.stations import Stations
from ..runtime.arrays import Array
from ..runtime.messages import Message
from ..runtime.progress import Progress
from .cells import Cells
from .field import Findings, Settings, VelocityField
from .merging import merged_tables


@dataclass(frozen=True)
class Part:
    label: Message
    field: VelocityField
    members: Array  # where its stations stand among those of the whole


Fit = Callable[[Stations, Progress], VelocityField]
# The index of a part, which of some places it covers, and its weight there.
PartWeights = tuple[int, Array, Array]


class CompositeField(VelocityField):
    """The parts choose their own settings, so those given are the ones that repeat the fit."""

    def __init__(self, settings: Settings, stations: Stations, fits: Sequence[Part], **found: Any) -> None:
        """`found` are the other attributes of its findings."""
        self.stations, self.fits = stations, fits
        names = dict.fromkeys(name for part in fits for name in part.field.findings.maps)
        maps = {**{name: partial(self._blended_map, name) for name in names}, **found.pop("maps", {})}
        tables = merged_tables([part.field.findings.tables for part in fits], self.coverage)
        self.findings = Findings(
            settings, station_values=self._station_values(), tables=tables, maps=maps, **found
        )

    @abstractmethod
    def coverage(self, lon: Array, lat: Array) -> Sequence[PartWeights]: ...

    def over_cells(self, cells: Cells) -> VelocityField:
        """A cell belongs to the parts that cover its centre."""
        averaging = copy(self)
        averaging.fits = [replace(part, field=part.field.over_cells(cells)) for part in self.fits]
        return averaging

    def parts(self) -> Iterator[VelocityField]:
        for part in self.fits:
            yield from part.field.parts()

    def _blended_map(self, name: str, lon: Array, lat: Array) -> Array:
        total, weights = np.zeros(len(lon)), np.zeros(len(lon))
        for index, where, weight in self.coverage(lon, lat):
            if sample := self.fits[index].field.findings.maps.get(name):
                values = sample(lon[where], lat[where])
                known = np.isfinite(values)
                total[where[known]] += (weight * values)[known]
                weights[where[known]] += weight[known]
        return total / np.where(weights > 0, weights, np.nan)

    def _station_values(self) -> dict[str, Array]:
        """Each station's values come from the part that weighs most at its place."""
        stations = self.stations
        names = dict.fromkeys(name for part in self.fits for name in part.field.findings.station_values)
        columns, most = {name: np.full(len(stations), np.nan) for name in names}, np.zeros(len(stations))
        for index, where, weight in self.coverage(stations.lon, stations.lat) if names else ():
            part, more = self.fits[index], weight > most[where]
            most[where[more]] = weight[more]
            owned = np.isin(part.members, where[more])
            for name, values in part.field.findings.station_values.items():
                columns[name][part.members[owned]] = values[owned]
        return columns


def parameter_name(setting: str) -> str:
    """Of an estimator's setting. A trailing underscore keeps one apart from a method of the same name."""
    return setting.rstrip("_").upper()


def plain_settings(settings: Settings) -> dict[str, Any]:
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
