"""Sections that several reports have."""

from __future__ import annotations

from collections.abc import Iterable

import numpy as np

from ..core.data.stations import Stations
from ..core.runtime.arrays import Array
from ..core.runtime.messages import msg
from .exhibits import ArrowMap, Degrees, Exhibit, Histogram, Listing, Note, Section

_LARGEST_SHOWN = 10


def warnings(notes: Iterable[Note]) -> Section:
    """A section without exhibits is left out of the page."""
    return Section(msg("Warnings"), [note for note in notes if note.warning])


def citations(works: Iterable[str]) -> Section:
    reminder = Note(msg("Cite the method, and those who made the velocities."))
    return Section(msg("What to cite"), [reminder, *map(Note, works)])


def residual_exhibits(stations: Stations, residuals: Array) -> list[Exhibit]:
    """Of (n, 2) observed less fitted velocities, which are NaN where the method has no value."""
    known = np.isfinite(residuals).all(axis=1)
    if not known.any():
        return []
    stations, residuals = stations.take(known), residuals[known]
    components = [(msg("East"), residuals[:, 0], stations.se), (msg("North"), residuals[:, 1], stations.sn)]
    largest = np.argsort(-np.hypot(*residuals.T), kind="stable")[:_LARGEST_SHOWN]
    return [
        Listing(
            msg("Observed − fitted at {count} stations (mm/yr)", count=len(stations)),
            ["", msg("Maximum"), msg("Minimum"), msg("Mean"), "RMS", msg("RMS in stated sigmas")],
            [
                [label, values.max(), values.min(), values.mean(), _rms(values), _rms(values / sigmas)]
                for label, values, sigmas in components
            ],
        ),
        Histogram(msg("Residuals"), msg("mm/yr"), [(label, values) for label, values, _ in components]),
        ArrowMap(msg("Residuals at the stations"), stations.lon, stations.lat, residuals),
        Listing(
            msg("The largest residuals (mm/yr)"),
            [msg("Station"), msg("Longitude"), msg("Latitude"), msg("East"), msg("North")],
            [
                [stations.name[at], Degrees(stations.lon[at]), Degrees(stations.lat[at]), *residuals[at]]
                for at in largest
            ],
        ),
    ]


def _rms(values: Array) -> float:
    return float(np.sqrt(np.mean(values**2)))
