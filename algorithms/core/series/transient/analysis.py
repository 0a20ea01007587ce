"""From the series of a network to its transient field and its events."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...data.positions import YEAR
from ...data.stations import Stations
from ...fitting.field import Findings, Settings, VelocityField
from ...geodesy.motion import Motion
from ...geodesy.plane import Plane
from ...io.series.dates import iso_date
from ...runtime.arrays import Array
from ...runtime.messages import InputError, Message, first_few, msg
from ...runtime.progress import SILENT, Progress
from .daily import Daily, cleaned
from .events import Event, described
from .field import Smoothing, Surface
from .network import LEAST_STATIONS, Network
from .rates import Rates, stride, window_rates
from .scan import Groups, Patch, clipped, distinct, find_patches

_WINDOWS = (14, 28, 56, 112, 224, 448)  # days
_PLAIN_WINDOW = 28  # where nothing stands out
# At least, or the noise cannot be measured: where the window is chosen, and where it is given.
_WINDOWS_IN_RECORD, _GIVEN_IN_RECORD = 9, 4
_COARSE = 1.5  # station spacings between knots
_NEIGHBOURS = 5
_LEARNING_DAYS = 10


class Snapshot(VelocityField):
    """One day's field. Its stations are those that have a rate on that day."""

    def __init__(self, stations: Stations, plane: Plane, surface: Surface) -> None:
        super().__init__(stations, Findings(Settings()))
        self._plane, self._surface = plane, surface

    def at_batch(self, lon: Array, lat: Array, errors: bool, progress: Progress) -> Motion:
        motion, near = Motion.unknown(len(lon), errors), self._plane.covers(lon, lat)
        if near.any():
            places = self._plane.place(lon[near], lat[near])
            motion.put(near, self._surface.at(places, errors).transformed(places.to_earth))
        return motion


@dataclass(frozen=True, eq=False)
class Transients:
    stations: Stations  # only their names and places count
    plane: Plane
    rates: Rates  # of every day
    smoothing: Smoothing
    patches: list[Patch]
    warnings: list[Message]

    @classmethod
    def of(cls, network: Network, window: int | None = None, progress: Progress = SILENT) -> Transients:
        stations, record = network.stations, float(np.median([np.ptp(one.day) for one in network.series]))
        windows, plane = _windows(window, record), Plane.around(stations.lon, stations.lat)
        places, neighbours = plane.place(stations.lon, stations.lat), stations.neighbours(_NEIGHBOURS)[1]
        daily, groups = cleaned(network.series, neighbours, progress.part(0, 0.2)), Groups(places.xy)
        scanned, patches = {}, []
        for each, share in progress.part(0.2, 0.9).split(windows):
            scanned[each] = window_rates(daily, neighbours, each, stride(each), share.part(0, 0.3))
            patches += find_patches(scanned[each], groups, share.part(0.3, 1))
        patches = distinct(patches)
        some = patches[0].rates if patches else scanned.get(_PLAIN_WINDOW, scanned[windows[0]])
        lively = groups.scores(clipped(some)).sum(axis=(0, 1))
        rows = [row for row in np.argsort(-lively) if _has_field(some, row)][:_LEARNING_DAYS]
        if not rows:
            raise InputError(
                "On no day do {least} stations have positions. Add series of the same years.",
                least=LEAST_STATIONS,
            )
        smoothing = Smoothing.learnt(places, stations.spacing, some, rows, progress)
        rates = window_rates(daily, neighbours, some.window, 1, progress.part(0.9, 1))
        return cls(stations, plane, rates, smoothing, patches, _warnings(stations, daily, smoothing, record))

    def on(self, day: int) -> Snapshot | None:
        """None where too few stations have a rate."""
        return self._snapshot(self.rates, day - self.rates.day[0])

    def at_peak(self, event: Event) -> Snapshot | None:
        """In the event's own window."""
        rates = next(patch.rates for patch in self.patches if patch.rates.window == event.window)
        return self._snapshot(rates, int(np.searchsorted(rates.day, event.peak)))

    def events(self, progress: Progress = SILENT) -> list[Event]:
        events = [self._event(patch, share) for patch, share in progress.split(self.patches)]
        return sorted(events, key=lambda event: event.start)

    def _snapshot(self, rates: Rates, row: int) -> Snapshot | None:
        if not _has_field(rates, row):
            return None
        surface, places = self.smoothing.surface(rates, row), self.smoothing.places
        ve, vn = surface.at(places, False).transformed(places.to_earth).velocity.T
        return Snapshot(replace(self.stations, ve=ve, vn=vn).take(rates.weight[row] > 0), self.plane, surface)

    def _event(self, patch: Patch, progress: Progress) -> Event:
        lon, lat = self.stations.lon, self.stations.lat
        rows = range(max(patch.row.min() - 1, 0), min(patch.row.max() + 2, len(patch.rates.day)))
        fields = (self._snapshot(patch.rates, row) for row in progress.each(rows))
        velocity = [
            each.at(lon, lat, errors=False).velocity if each else np.zeros((len(lon), 2)) for each in fields
        ]
        return described(patch, patch.rates.day[rows], np.array(velocity), lon, lat)


def _windows(given: int | None, record: float) -> list[int]:
    if given is None:
        return [each for each in _WINDOWS if each <= max(record / _WINDOWS_IN_RECORD, _WINDOWS[0])]
    if given > record / _GIVEN_IN_RECORD:
        raise InputError(
            "WINDOW is {window} days, but these series allow {most} at most. Lower it, or leave it empty.",
            window=given,
            most=int(record / _GIVEN_IN_RECORD),
        )
    return [given]


def _warnings(stations: Stations, daily: Daily, smoothing: Smoothing, record: float) -> list[Message]:
    warnings = []
    if jumps := [
        f"{one.name} {iso_date(day)}" for one, days in zip(daily.series, daily.jumps) for day in days
    ]:
        warnings.append(
            msg(
                "These series jump where no step is listed, and a step was put there: {jumps}. Slip that "
                "takes less than about five days looks the same.",
                jumps=first_few(jumps),
            )
        )
    if record < 2 * YEAR:
        warnings.append(
            msg("In under two years the seasons cannot be told from events, and may hide or mimic them.")
        )
    if (cell := smoothing.system.grid.along.widths[0]) > _COARSE * stations.spacing:
        warnings.append(
            msg(
                "The network is so wide that the maps blur what is smaller than {km:.0f} km. For finer ones, "
                "put one region's series in a folder.",
                km=2 * cell,
            )
        )
    return warnings


def _has_field(rates: Rates, row: int) -> bool:
    return 0 <= row < len(rates.day) and np.count_nonzero(rates.weight[row]) >= LEAST_STATIONS
