"""What the adaptive fit found, as plain data."""

from __future__ import annotations

from collections import defaultdict
from dataclasses import replace
from typing import Any

import numpy as np

from ...data.stations import Stations
from ...fitting.field import Findings, Table
from ...fitting.merging import joined
from ...fitting.planar import PlaneData
from ...geodesy.plane import Plane
from ...numerics.spline_system import applied
from ...numerics.splines import KnotGrid, between_cells
from ...runtime.arrays import Array, sandwich, significant
from ...runtime.messages import first_few, msg
from .rounds import Fit

DISCOUNTED_BELOW = 0.1


def smoothness(plane: Plane, grid: KnotGrid, bending: Array, lon: Array, lat: Array) -> Array:
    """In nanostrain/yr."""
    return np.exp(between_cells(grid, np.log(1000 * bending), plane.place(lon, lat).xy))


def station_values(data: PlaneData, fit: Fit) -> dict[str, Array]:
    """With the sigmas that the residuals should have, if the station is as good as most."""
    to_earth, left_out = np.swapaxes(data.places.turn, 1, 2), fit.solution.left_out
    east, north = applied(to_earth, left_out.residuals).T
    covariance = sandwich(to_earth, left_out.covariance + fit.noise.ordinary)
    s_east, s_north = np.sqrt(np.abs(covariance[:, [0, 1], [0, 1]])).T
    return {"weight": fit.noise.weight, "loo_e": east, "loo_n": north, "s_loo_e": s_east, "s_loo_n": s_north}


def tables(data: PlaneData, fit: Fit) -> dict[str, Table]:
    """Of all the terms."""
    terms, found = fit.solution.terms, defaultdict(list)
    for term, estimate in zip(terms.terms, terms.estimates(fit.solution.estimate)):
        for name, table in term.tables(data, estimate).items():
            found[name].append(table)
    return {name: joined(parts) for name, parts in found.items()}


def point_sources(table: Table | None) -> list[dict[str, Any]]:
    """Those that were fitted, as JSON values."""
    rows = (
        [dict(zip(table, row)) for row in zip(*(each.tolist() for each in table.values()))] if table else []
    )
    return [
        {
            "nearest_station": row["nearest_station"],
            "lon": round(row["lon"], 3),
            "lat": round(row["lat"], 3),
            "depth_km": significant(row["depth"], 2),
            "peak_speed_mm_yr": significant(row["peak_speed"], 2),
            "probability": round(row["chance"], 2),
        }
        for row in rows
        if row["chance"] >= 0.5
    ]


def worst_first(weight: Array) -> Array:
    """The discounted stations."""
    return np.argsort(weight, kind="stable")[: np.sum(weight < DISCOUNTED_BELOW)]


def concluded(stations: Stations, findings: Findings) -> Findings:
    """With every discounted station and every source, once, in the log and in `chosen`."""
    discounted = stations.name[worst_first(findings.station_values["weight"])].tolist()
    sources, notes = point_sources(findings.tables.get("sources")), list(findings.notes)
    if discounted:
        names = first_few(discounted)
        notes.append(msg("Discounted stations ({count}): {names}.", count=len(discounted), names=names))
    if sources:
        names = [source["nearest_station"] for source in sources]
        notes.append(
            msg("Swelling or shrinking points, such as volcanoes, were fitted near {names}.", names=names)
        )
    chosen = {**findings.chosen, "discounted_stations": len(discounted), "point_sources": sources}
    return replace(findings, chosen=chosen, notes=notes)
