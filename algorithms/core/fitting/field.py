"""A fitted velocity field, and what its fit found out."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any, Callable

import numpy as np

from ..data.stations import Stations
from ..exhibits import Exhibit
from ..geodesy.motion import Motion
from ..runtime.arrays import Array
from ..runtime.messages import Message
from ..runtime.progress import SILENT, Progress

if TYPE_CHECKING:
    from .estimator import Estimator


@dataclass(frozen=True)
class MethodMap:
    """A quantity of the method's own that the report maps, such as a smoothing distance."""

    title: Message
    unit: Message
    sample: Callable[[Array, Array], Array]  # of longitudes and latitudes, a few thousand at a time
    log: bool = False


# Columns of equal length, a row for each thing found at a place: a source, a section of a fault.
# `lon` and `lat` give the place. Rows of two fits with one `key`, within `radius` km, are the same thing.
Table = Mapping[str, Array]


@dataclass(frozen=True)
class Findings:
    settings: Estimator  # with the chosen values filled in: it repeats the fit exactly
    chosen: Mapping[str, Any] = field(default_factory=dict)  # what else was learnt, as JSON values
    warnings: Sequence[Message] = ()
    notes: Sequence[Message] = ()
    station_values: Mapping[str, Array] = field(default_factory=dict)  # more columns for the stations
    tables: Mapping[str, Table] = field(default_factory=dict)
    maps: Sequence[MethodMap] = ()
    # Called only when a report is asked for.
    exhibits: Callable[[Progress], Sequence[Exhibit]] = lambda progress: ()


class VelocityField(ABC):
    """Gives the motion at any place. It never changes, so threads may share it."""

    # Places evaluated at a time, which bounds the memory and the wait for a cancel.
    batch = 2048

    def __init__(self, stations: Stations, findings: Findings) -> None:
        self.stations = stations
        self.findings = findings

    def at(self, lon: Array, lat: Array, *, errors: bool = True, progress: Progress = SILENT) -> Motion:
        """At places in degrees. Leaving out the errors saves most of the work."""
        motion = Motion.unknown(len(lon), errors)
        places = np.flatnonzero(np.isfinite(lon) & (np.abs(lat) <= 90))
        for start, share in progress.split(range(0, len(places), self.batch)):
            some = places[start : start + self.batch]
            motion.put(some, self.at_batch(lon[some], lat[some], errors, share))
        return motion

    @abstractmethod
    def at_batch(self, lon: Array, lat: Array, errors: bool, progress: Progress) -> Motion:
        """At no more than `batch` valid places."""

    def parts(self) -> Iterator[VelocityField]:
        """The single fits that the field is made of."""
        yield self
