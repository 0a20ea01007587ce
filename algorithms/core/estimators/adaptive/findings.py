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
from ...geodesy import earth
from ...geodesy.plane import Plane
from ...numerics.spline_system import applied
from ...numerics.splines import KnotGrid, between_cells
from ...runtime.arrays import Array, sandwich, significant
from ...runtime.messages import first_few, msg
from .faults.attribution import attributed
from .faults.term import FaultSlip
from .model import Terms
from .rounds import Fit

DISCOUNTED_BELOW = 0.1
_NEAREST, _NEAR_A_VOLCANO = 4, 30.0  # stations, and km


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
    solution, found = fit.solution, defaultdict(list)
    terms = [term.for_report(each, solution.gradient) for term, each in solution.by_term()]
    estimate = solution.estimate
    if terms != list(solution.terms.terms):
        solution = solution.with_terms(Terms.at(data.xy, terms), data.velocity)
        estimate = attributed(solution, data.xy)
    for term, share in zip(terms, solution.terms.estimates(estimate)):
        for name, table in term.tables(data, share).items():
            found[name].append(table)
    merged = {name: joined(parts) for name, parts in found.items()}
    if sources := merged.get("sources"):
        distance, near = data.stations.tree.query(earth.positions(sources["lon"], sources["lat"]), _NEAREST)
        doubted = (fit.noise.weight[near] < DISCOUNTED_BELOW) & (distance < _NEAR_A_VOLCANO)
        merged["sources"] = {**sources, "discounted": doubted.sum(axis=1)}
    return merged


def fault_summary(data: PlaneData, fit: Fit) -> dict[str, Any]:
    """How many sections there are, how many slip in the map, and their share of the deformation."""
    for term, estimate in fit.solution.by_term():
        if isinstance(term, FaultSlip):
            used = np.flatnonzero(term.sigma)
            rest = data.velocity - (
                term.motions(data.xy, used, False) @ estimate.mean[used] if len(used) else 0
            )
            # Of the differences between neighbours, which the reference frame hardly changes.
            near = data.stations.neighbours(3)[1]
            left, whole = (np.linalg.norm(v[near] - v[:, None], axis=2).sum() for v in (rest, data.velocity))
            slipping = term.below(estimate.mean).any(axis=(0, 2))
            share = float(np.clip((whole - left) / max(whole, 1e-6), 0, 1))
            return {"sections": len(slipping), "used": int(slipping.sum()), "share": round(share, 2)}
    return {"sections": 0, "used": 0, "share": 0.0}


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
