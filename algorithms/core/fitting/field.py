"""A fitted velocity field, and what its fit found out."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, Callable, ClassVar

import numpy as np

from ..data.stations import Stations
from ..geodesy.motion import Motion
from ..runtime.arrays import Array
from ..runtime.messages import Message
from ..runtime.parallel import in_parallel
from ..runtime.progress import SILENT, Progress
from .cells import Cells

# Columns of equal length, a row for each thing found at a place: a source, a section of a fault.
# `lon` and `lat` give the place. Rows of two fits with one `key`, within `radius` km, are the same thing.
Table = Mapping[str, Array]


@dataclass(frozen=True)
class Settings:
    """What a field knows of the estimator that made it."""

    citations: ClassVar[tuple[str, ...]] = ()
    minimum_stations: ClassVar[int] = 4
    averages_cells: ClassVar[bool] = False  # whether its fields can be read `over_cells`


def _no_diagnostics(progress: Progress) -> None:
    return None


@dataclass(frozen=True)
class Findings:
    """Plain data, which `report/` puts into words and pictures. It must pickle, so it holds no closure."""

    settings: Settings  # with the chosen values filled in: it repeats the fit exactly
    chosen: Mapping[str, Any] = field(default_factory=dict)  # what else was learnt, as JSON values
    warnings: Sequence[Message] = ()
    notes: Sequence[Message] = ()
    station_values: Mapping[str, Array] = field(default_factory=dict)  # more columns for the stations
    tables: Mapping[str, Table] = field(default_factory=dict)
    # The method's own quantities, such as a smoothing distance, as functions of longitudes and latitudes.
    maps: Mapping[str, Callable[[Array, Array], Array]] = field(default_factory=dict)
    # Works out numbers that only a report needs, such as the score of other settings.
    diagnostics: Callable[[Progress], Any] = _no_diagnostics
    euler_vector: Array | None = None  # where the method fits its own, together with the deformation


class VelocityField(ABC):
    """Gives the motion at any place. It never changes, so threads may share it."""

    # Places evaluated at a time, which bounds the memory and the wait for a cancel.
    batch = 2048
    # Whether batches gain from running side by side: those that spend their time outside Python do.
    in_threads = False

    def __init__(self, stations: Stations, findings: Findings) -> None:
        self.stations = stations
        self.findings = findings

    def at(self, lon: Array, lat: Array, *, errors: bool = True, progress: Progress = SILENT) -> Motion:
        """At places in degrees. Leaving out the errors saves most of the work."""
        motion = Motion.unknown(len(lon), errors)
        places = np.flatnonzero(np.isfinite(lon) & (np.abs(lat) <= 90))

        def fill(start: int, share: Progress) -> None:
            some = places[start : start + self.batch]
            motion.put(some, self.at_batch(lon[some], lat[some], errors, share))

        starts = range(0, len(places), self.batch)
        if self.in_threads:
            in_parallel(fill, starts, progress)
        else:
            for start, share in progress.split(starts):
                fill(start, share)
        return motion

    @abstractmethod
    def at_batch(self, lon: Array, lat: Array, errors: bool, progress: Progress) -> Motion:
        """At no more than `batch` valid places."""

    def over_cells(self, cells: Cells) -> VelocityField:
        """The same fit, which gives at each place the mean motion of the cell around it, with its errors."""
        raise NotImplementedError

    def parts(self) -> Iterator[VelocityField]:
        """The single fits that the field is made of."""
        yield self
