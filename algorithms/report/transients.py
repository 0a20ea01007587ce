"""What the log and the report show of strain through time."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ..core.data.grid_layout import around_in_degrees
from ..core.data.support import Support
from ..core.fitting.kinematics import evaluate
from ..core.geodesy import earth
from ..core.io.series.dates import decimal_year, iso_date
from ..core.runtime.arrays import Array
from ..core.runtime.defaults import THRESHOLD
from ..core.runtime.messages import Message, Text, msg
from ..core.runtime.progress import Progress
from ..core.series.transient.analysis import Transients
from ..core.series.transient.events import Event
from ..core.series.transient.history import History
from .exhibits import ArrowMap, Degrees, Exhibit, GridMaps, Listing, Note, Plot, Section, Series
from .sections import warnings

_MOST_SHOWN = 6  # events, and points
_MAP_CELLS = 60
_BAND = 1.96


def outcome(found: Transients, events: Sequence[Event], interval: int) -> list[Message]:
    rates = found.rates
    return [
        msg(
            "{count} stations, from {first} to {last}. Rates are means over {window:g} days, every "
            "{interval} days. A station's rate scatters by {noise:.3g} mm/yr.",
            count=len(found.stations),
            first=iso_date(rates.day[0]),
            last=iso_date(rates.day[-1]),
            window=rates.window,
            interval=interval,
            noise=rates.noise,
        ),
        msg("Transient events found: {count}.", count=len(events)),
    ]


def telling_places(found: Transients, events: Sequence[Event]) -> tuple[Array, Array]:
    """For curves where the user chose no points: the strongest events' centres, or else the network's."""
    centres = [(event.lon, event.lat) for event in _strongest(events)[:3]]
    lon, lat = np.transpose(centres or [(found.plane.lon, found.plane.lat)])
    return lon, lat


def sections(
    found: Transients,
    events: Sequence[Event],
    curves: History,
    support: Support,
    notes: Sequence[Note],
    progress: Progress,
) -> list[Section]:
    maps = [each for event in progress.each(_strongest(events)) for each in _maps(found, event, support)]
    return [
        warnings(notes),
        Section(msg("What was read and done"), [note for note in notes if not note.warning]),
        Section(msg("Transient events"), [_table(events), *maps] if events else []),
        Section(msg("Rates through time"), _curves(curves, events)),
    ]


def _strongest(events: Sequence[Event]) -> list[Event]:
    return sorted(events, key=lambda event: -event.score)[:_MOST_SHOWN]


def _table(events: Sequence[Event]) -> Listing:
    header: list[Text] = [
        msg("First date"),
        msg("Last date"),
        msg("Longitude"),
        msg("Latitude"),
    ]
    header += [
        msg("Largest shift (mm)"),
        msg("Towards (°)"),
        msg("Travel (km)"),
        msg("Towards (°)"),
        msg("Score"),
    ]
    rows: list[list[Text | float | None]] = [
        [
            *map(iso_date, (each.start, each.end)),
            *map(Degrees, (each.lon, each.lat)),
            round(each.shift, 1),
            *map(round, (each.azimuth, each.travel, each.travel_az)),
            round(each.score, 2),
        ]
        for each in events
    ]
    return Listing(msg("Chance seldom reaches a score of 1, so doubt an event that is near it"), header, rows)


def _maps(found: Transients, event: Event, support: Support) -> list[Exhibit]:
    field, stations = found.at_peak(event), found.stations
    if field is None:
        return []
    lon, lat = earth.compact_longitudes(stations.lon), stations.lat
    bounds = around_in_degrees(
        (lon.min(), lon.max(), lat.min(), lat.max()), stations.spacing / 2 / earth.KM_PER_DEGREE, lat
    )
    share = (np.arange(_MAP_CELLS) + 0.5) / _MAP_CELLS
    x, y = np.meshgrid(np.interp(share, [0, 1], bounds[:2]), np.interp(share, [0, 1], bounds[:1:-1]))
    held = replace(support, stations=field.stations).holds(x.ravel(), y.ravel()).reshape(x.shape)
    values, date, moved = evaluate(field, np.where(held, x, np.nan), y), iso_date(event.peak), field.stations
    title = msg("Dilatation on {date}, veiled where E < 2", date=date)
    return [
        ArrowMap(msg("Transient velocities on {date}", date=date), moved.lon, moved.lat, moved.velocity),
        GridMaps(
            title,
            msg("nanostrain/yr"),
            bounds,
            [("", values["dilat"])],
            "diverging",
            values["rel_dilat"] >= THRESHOLD,
        ),
    ]


def _curves(history: History, events: Sequence[Event]) -> list[Exhibit]:
    year, shown = decimal_year(history.day), min(len(history.lon), _MOST_SHOWN)
    marks = [decimal_year(event.peak) for event in _strongest(events)]
    note = msg(
        "The first {shown} of {count} places, with 95% bands. Upright lines are the strongest events. A "
        "curve breaks where too few stations are near.",
        shown=shown,
        count=len(history.lon),
    )
    exhibits: list[Exhibit] = [Note(note)]
    kinds = [("ve", msg("East"), msg("mm/yr")), ("vn", msg("North"), msg("mm/yr"))]
    kinds += [
        ("dilat", msg("Dilatation"), msg("nanostrain/yr")),
        ("shear", msg("Maximum shear"), msg("nanostrain/yr")),
    ]
    for at in range(shown):
        place = f"{history.lon[at]:.3f}°, {history.lat[at]:.3f}°"
        for name, label, unit in kinds:
            values = np.where(history.supported[:, at], history.values[name][:, at], np.nan)
            curve = Series(label, year, values, "line", _BAND * history.values[f"s_{name}"][:, at])
            exhibits.append(
                Plot(msg("{part}: {message}", part=place, message=label), msg("Year"), unit, [curve], marks)
            )
    return exhibits
