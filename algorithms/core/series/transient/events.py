"""When, where and how strong an event is."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...data.positions import YEAR
from ...geodesy import earth
from ...runtime.arrays import Array
from .scan import Patch


@dataclass(frozen=True, eq=False)
class Event:
    start: int  # whole days
    end: int
    peak: int  # the day of the highest speed
    lon: float  # the centre of the motion
    lat: float
    speed: float  # the highest at a station, mm/yr
    shift: float  # the largest displacement of a station, mm
    azimuth: float  # of that displacement
    travel: float  # km, from the centre of the first third of the motion to that of the last
    travel_az: float
    stations: int
    score: float
    window: float


def duration(patch: Patch) -> tuple[int, int]:
    """While its stations are near their own highest speeds. The window draws out a strong event's tails."""
    fast = patch.ratio >= patch.peaks[patch.station] / 2
    order = np.argsort(patch.day[fast], kind="stable")
    share = np.cumsum(patch.ratio[fast][order])
    start, end = patch.day[fast][order][np.searchsorted(share, np.array([0.02, 0.98]) * share[-1])]
    return int(start), int(end)


def described(patch: Patch, day: Array, velocity: Array, lon: Array, lat: Array) -> Event:
    """From the field's (t, n, 2) velocities at the stations, on the patch's evenly spaced days."""
    moving = np.zeros(velocity.shape[:2])
    moving[np.searchsorted(day, patch.day), patch.station] = 1
    speed = np.linalg.norm(velocity, axis=2) * moving
    shift = velocity.sum(axis=0) * moving.any(axis=0)[:, None] * (day[1] - day[0]) / YEAR
    most = int(np.linalg.norm(shift, axis=1).argmax())
    # Squares, since stations at the margin are many, and lie wherever the network does.
    power = speed**2 + 1e-30
    done = np.cumsum(power.sum(axis=1)) / power.sum()
    first, last = np.searchsorted(done, [1 / 3, 2 / 3])
    places = earth.positions(lon, lat)
    early, late = (each.sum(axis=0) @ places / each.sum() for each in (power[: first + 1], power[last:]))
    centre_lon, centre_lat = earth.lon_lat(earth.unit_vectors(lon, lat).T @ power.sum(axis=0))
    travel = earth.local_axes(centre_lon, centre_lat)[:2] @ (late - early)
    start, end = duration(patch)
    return Event(
        start,
        end,
        int(np.clip(day[speed.max(axis=1).argmax()], start, end)),
        float(centre_lon),
        float(centre_lat),
        float(speed.max()),
        *_polar(shift[most]),
        *_polar(travel),
        len(np.unique(patch.station)),
        patch.score,
        patch.rates.window,
    )


def _polar(vector: Array) -> tuple[float, float]:
    return float(np.hypot(*vector)), float(np.degrees(np.arctan2(*vector)) % 360)
