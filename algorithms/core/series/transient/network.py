"""The series of a folder that can show transient motion, and their stations."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ...data.positions import Positions, day_number
from ...data.stations import Stations
from ...data.velocities import make_velocities
from ...geodesy import earth
from ...geodesy.plane import Plane
from ...io.series.folder import Folder, Remarks
from ...runtime.messages import InputError, LimitError, first_few, msg
from ...runtime.progress import SILENT, Progress
from ..solution import SeriesFit
from ..trajectory import sees_seasons

LEAST_STATIONS = 4
MAX_STATION_DAYS = 12_000_000
_LEAST_DAYS, _LONGEST_LAPSE = 100, 3
_SAME_MARK = 0.01  # km
_REMOTE, _REMOTE_SPACINGS = 300.0, 8  # km from the nearest station, and station spacings


@dataclass(frozen=True, eq=False)
class Network:
    series: list[Positions]

    @classmethod
    def read(cls, folder: Folder, dates: SeriesFit, remarks: Remarks, progress: Progress = SILENT) -> Network:
        """`dates` says which days count. What is left out goes to `remarks`."""
        series = list[Positions]()
        first, last = np.inf, -np.inf
        for whole in folder.series(remarks, progress):
            try:
                series.append(_continuous(dates.chosen_days(whole)))
            except InputError as error:
                remarks.leave_out(whole, error.message)
                continue
            first, last = min(first, series[-1].day[0]), max(last, series[-1].day[-1])
            _check_size(len(series), last - first)
        network = cls(series)
        for sift in (cls._without_twins, cls._without_remote):
            network = sift(network, remarks) if len(network.series) >= LEAST_STATIONS else network
        if len(network.series) < LEAST_STATIONS:
            raise InputError(
                "Strain through time needs {least} stations, and {count} can be used. {reasons}",
                least=LEAST_STATIONS,
                count=len(network.series),
                reasons=first_few(remarks.reasons(), 5),
            )
        lon, lat = network.stations.lon, network.stations.lat
        if not Plane.around(lon, lat).covers(lon, lat).all():
            raise InputError("The stations span over half the Earth. Put one region's series in a folder.")
        return network

    @cached_property
    def stations(self) -> Stations:
        """Only their names and places count."""
        lon, lat = np.array([one.place for one in self.series]).T
        names = [one.name for one in self.series]
        places = make_velocities(earth.wrap_longitude(lon), lat, 0, 0, se=1, sn=1, name=names)
        return Stations(**vars(places))

    def _without_twins(self, remarks: Remarks) -> Network:
        """Two series of one mark would vouch for each other's errors."""
        twins = {}
        for pair in sorted(self.stations.tree.query_pairs(_SAME_MARK)):
            fuller, lesser = sorted((self.series[index] for index in pair), key=len, reverse=True)
            if np.isin(day_number(lesser.day), day_number(fuller.day)).mean() > 0.5:
                twins[lesser] = fuller
        for lesser, fuller in twins.items():
            remarks.leave_out(lesser, msg("{file} holds as much or more of this station.", file=fuller.file))
        return Network([one for one in self.series if one not in twins])

    def _without_remote(self, remarks: Remarks) -> Network:
        """They would only spread the knots thin."""
        nearest, kept = self.stations.neighbour_distances(1), []
        for one, distance in zip(self.series, nearest):
            if distance > max(_REMOTE, _REMOTE_SPACINGS * self.stations.spacing):
                remarks.leave_out(one, msg("It is {km:,.0f} km from the nearest station.", km=distance))
            else:
                kept.append(one)
        return Network(kept)


def _continuous(series: Positions) -> Positions:
    if (
        len(series) < _LEAST_DAYS
        or not sees_seasons(series)
        or np.median(np.diff(series.day)) > _LONGEST_LAPSE
    ):
        raise InputError(
            "Its {count} days are too few or too far apart. It needs daily positions from all seasons.",
            count=len(series),
        )
    return replace(series, position=series.position[:, :2])


def _check_size(count: int, days: float) -> None:
    if count * days > MAX_STATION_DAYS:
        raise LimitError(
            "Stations times days exceed the limit of {limit:,}. Choose a shorter time with START and END, or "
            "put one region's series in a folder.",
            limit=MAX_STATION_DAYS,
        )
