"""What the report of a comparison holds."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

import numpy as np

from ..core.data.stations import Stations
from ..core.fitting.composite import plain_settings
from ..core.fitting.field import VelocityField
from ..core.runtime.arrays import Array
from ..core.runtime.messages import Message, Text, msg
from ..core.runtime.progress import Progress
from ..core.validation.ranking import STATISTICS, Ranking
from ..core.validation.roughness import trade_off
from ..core.validation.spread import spread_of, strain_rates
from ..report.exhibits import ArrowMap, Exhibit, GridMaps, Histogram, Listing, Note, Plot, Section, Series
from ..report.overview import Overview
from ..report.sections import citations, warnings

_STRAIN = msg("nanostrain/yr")
_CURVES = {
    "alpha": msg("abic, by α² (km²)"),
    "knot_spacing": msg("abic, by knot spacing (km)"),
    "distance": msg("shen, by D (km)"),
    "total_weight": msg("shen, by W"),
}


def sections(
    notes: Sequence[Note],
    ranking: Ranking,
    fields: Mapping[str, VelocityField],
    overview: Overview,
    what_was_read: Section,
    progress: Progress,
) -> list[Section]:
    """`fields` are the final fits of the methods that map strain."""
    curves = _trade_off(ranking.holdout.stations, fields, progress.part(0, 0.6)) if fields else []
    works = (work for field in fields.values() for work in field.findings.settings.citations)
    return [
        Section(msg("Verdict"), _verdict(ranking)),
        warnings(notes),
        Section(msg("Errors"), _errors(ranking)),
        Section(msg("Maps"), _maps(fields, overview, progress.part(0.6, 1))),
        Section(msg("Residual against roughness"), curves),
        Section(msg("Settings"), _settings(fields)),
        what_was_read,
        citations(dict.fromkeys(works)),
    ]


def _verdict(ranking: Ranking) -> list[Exhibit]:
    header: list[Text] = [
        msg("Rank"),
        msg("Method"),
        msg("Mean error"),
        msg("Bias"),
        "p",
        msg("Stations without a value"),
    ]
    rows: list[list[Text | float | None]] = [
        [
            score.rank,
            score.method,
            round(score.mean_error, 3),
            round(score.bias, 3),
            _chance(score.p_value),
            score.missing,
        ]
        for score in ranking.ranked
    ]
    key = msg(
        "The mean error is the mean length of the error vectors, and the bias is the length of their mean. "
        "p is the chance of so large a gap to the winner between equally good methods. These errors are of "
        "velocity: a method that passes through every station can predict well and still map noise as strain."
    )
    return [
        *map(Note, [*ranking.verdict(), ranking.holdout.description, *ranking.notes()]),
        Listing(msg("At held-out stations (mm/yr)"), header, rows),
        Note(key),
    ]


def _chance(p_value: float) -> float:
    return float(f"{p_value:.2g}")


def _errors(ranking: Ranking) -> list[Exhibit]:
    held, components = ranking.holdout.held.take(ranking.compared), (msg("East"), msg("North"))
    histograms = [
        Histogram(
            msg("{method}, at held-out stations", method=score.method),
            msg("mm/yr"),
            list(zip(components, score.external.T)),
        )
        for score in ranking.ranked
    ]
    title = msg("Errors of {method} at held-out stations", method=ranking.best.method)
    return [
        _statistics(msg("External: observed − predicted at held-out stations (mm/yr)"), ranking, ""),
        _statistics(msg("Internal: observed − fitted at the stations of the fit (mm/yr)"), ranking, "in_"),
        *histograms,
        ArrowMap(title, held.lon, held.lat, ranking.best.external),
    ]


def _statistics(title: Message, ranking: Ranking, prefix: str) -> Listing:
    labels: list[Text] = [msg("Maximum"), msg("Minimum"), msg("Mean"), "RMS"]
    header = [
        msg("{part}: {message}", part=part, message=label)
        for part in (msg("East"), msg("North"))
        for label in labels
    ]
    names = [f"{prefix}{name}_{component}" for component in "en" for name in STATISTICS]
    rows: list[list[Text | float]] = [
        [score.method, *(round(score.numbers()[name], 2) + 0.0 for name in names)] for score in ranking.ranked
    ]
    return Listing(title, [msg("Method"), *header], rows)


def _maps(fields: Mapping[str, VelocityField], overview: Overview, progress: Progress) -> list[Exhibit]:
    if not fields:
        return []
    rates = strain_rates(list(fields.values()), overview.lon, overview.lat, progress)

    def side_by_side(name: str) -> list[tuple[Text, Array]]:
        return [(method, overview.image(values)) for method, values in zip(fields, rates[name])]

    maps: list[Exhibit] = [
        GridMaps(msg("Dilatation"), _STRAIN, overview.bounds, side_by_side("dilat"), "diverging"),
        GridMaps(msg("Maximum shear"), _STRAIN, overview.bounds, side_by_side("shear")),
    ]
    if len(fields) > 1:
        maps.append(overview.map(msg("Spread between methods"), _STRAIN, spread_of(rates)["spread"], "log"))
    return maps


def _trade_off(stations: Stations, fields: Mapping[str, VelocityField], progress: Progress) -> list[Exhibit]:
    found, lines, points = trade_off(stations, fields, progress), [], []
    rows: list[list[Text | float | None]] = []
    for name, curve in found.curves.items():
        x, y = np.array(list(curve.values())).T
        lines.append(Series(_CURVES[name], x, y, "both"))
        rows += [[_CURVES[name], value, *np.round(point, 3)] for value, point in curve.items()]
    for method, point in found.points.items():
        points.append(Series(method, np.array(point[:1]), np.array(point[1:]), "points"))
        rows.append([method, None, *np.round(point, 3)])
    x_label, y_label = msg("RMS roughness (nanostrain/yr per km)"), msg("RMS residual (mm/yr)")
    plots = [
        (msg("As one setting changes"), lines),
        (msg("With the settings that each method chose"), points),
    ]
    note = msg("These curves are for the {count} stations in the network's midst.", count=found.station_count)
    return [
        *([Note(note)] if found.station_count < len(stations) else []),
        Note(msg("Lower left is better: a closer fit for the same roughness.")),
        *(Plot(title, x_label, y_label, series) for title, series in plots if series),
        Listing(msg("The points of the curves"), ["", msg("Setting"), x_label, y_label], rows),
    ]


def _settings(fields: Mapping[str, VelocityField]) -> list[Exhibit]:
    rows = [
        [
            method,
            ", ".join(f"{name} = {value}" for name, value in plain_settings(field.findings.settings).items()),
        ]
        for method, field in fields.items()
        if plain_settings(field.findings.settings)
    ]
    return [Listing(msg("What each method chose for all the stations"), [], rows)] if rows else []
