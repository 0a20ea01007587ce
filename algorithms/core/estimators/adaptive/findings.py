"""What the adaptive fit found, as plain data."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...data.stations import Stations
from ...fitting.field import Findings, Table
from ...fitting.planar import PlaneData
from ...geodesy import earth
from ...geodesy.plane import Plane
from ...numerics.splines import KnotGrid, between_cells
from ...runtime.arrays import Array, significant
from ...runtime.messages import first_few, msg
from .sources import UNKNOWNS_PER_SOURCE
from .surface import AdaptiveSurface

DISCOUNTED_BELOW = 0.1
SOURCE_COLUMNS = ("nearest_station", "lon", "lat", "depth_km", "peak_speed_mm_yr", "probability")
_PEAK_OVER_STRENGTH = 2 / 27**0.5  # the greatest of r / (1 + r²)^1.5


def smoothness(plane: Plane, grid: KnotGrid, bending: Array, lon: Array, lat: Array) -> Array:
    """In nanostrain/yr."""
    return np.exp(between_cells(grid, np.log(1000 * bending), plane.place(lon, lat).xy))


def source_table(data: PlaneData, surface: AdaptiveSurface) -> Table:
    described = []
    for source, unknowns in zip(surface.sources, surface.unknowns.reshape(-1, UNKNOWNS_PER_SOURCE)):
        geometry = source.cloud.geometry.mean(axis=0)
        nearest = int(np.hypot(*(data.xy - geometry[:2]).T).argmin())
        lon, lat = data.stations.lon[nearest], data.stations.lat[nearest]
        offset = (geometry[:2] - data.xy[nearest]) @ data.places.turn[nearest] / data.places.scale[nearest]
        step = offset @ earth.local_axes(lon, lat)[:2] / earth.MEAN_RADIUS
        centre = earth.lon_lat(earth.unit_vectors(lon, lat) + step)
        strength = source.strengths[:, : 1 + UNKNOWNS_PER_SOURCE].sum(axis=0) @ np.r_[1, unknowns]
        described.append(
            {
                "nearest_station": str(data.stations.name[nearest]),
                "lon": round(float(centre[0]), 3),
                "lat": round(float(centre[1]), 3),
                "depth_km": significant(geometry[2], 2),
                "peak_speed_mm_yr": significant(_PEAK_OVER_STRENGTH * strength, 2),
                "probability": round(float(source.cloud.chances.sum()), 2),
                "key": "point source",
                # Two fits place one source no further apart than its depth, or than the stations around it.
                "radius": max(geometry[2], np.sort(np.hypot(*(data.xy - geometry[:2]).T))[2]),
            }
        )
    return {name: np.array([each[name] for each in described]) for name in (*SOURCE_COLUMNS, "key", "radius")}


def worst_first(weight: Array) -> Array:
    """The discounted stations."""
    return np.argsort(weight, kind="stable")[: np.sum(weight < DISCOUNTED_BELOW)]


def concluded(stations: Stations, findings: Findings) -> Findings:
    """With every discounted station and every source, once, in the log and in `chosen`."""
    discounted = stations.name[worst_first(findings.station_values["weight"])].tolist()
    columns = (findings.tables["sources"][name].tolist() for name in SOURCE_COLUMNS)
    sources, notes = [dict(zip(SOURCE_COLUMNS, row)) for row in zip(*columns)], list(findings.notes)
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
