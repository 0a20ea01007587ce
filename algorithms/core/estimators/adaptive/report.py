"""What the adaptive fit tells its user."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from ...data.stations import Stations
from ...exhibits import Exhibit, Histogram, Listing, Note
from ...fitting.field import MethodMap
from ...fitting.planar import PlaneData
from ...geodesy import earth
from ...geodesy.plane import Plane
from ...numerics.splines import KnotGrid, between_cells
from ...runtime.arrays import Array, significant
from ...runtime.messages import Text, msg
from .sources import UNKNOWNS_PER_SOURCE
from .stiffness import Stiffness
from .surface import AdaptiveSurface

DISCOUNTED_BELOW = 0.1
_MOST_LISTED = 100
_PEAK_OVER_STRENGTH = 2 / 27**0.5  # the greatest of r / (1 + r²)^1.5
_NORMAL_SHARES = {1.0: 68.3, 1.96: 95.0, 3.0: 99.7}
_FEWEST_TO_JUDGE = 30
_LEAST_WITHIN_TWO_SIGMAS = 85.0  # per cent


def smoothness_map(plane: Plane, grid: KnotGrid, stiffness: Stiffness) -> MethodMap:
    logarithms = np.log(1000 * stiffness.bending)

    def sample(lon: Array, lat: Array) -> Array:
        return np.exp(between_cells(grid, logarithms, plane.place(lon, lat).xy))

    return MethodMap(
        msg("Learnt smoothness: low is smooth, high is sharp"), msg("nanostrain/yr"), sample, log=True
    )


def describe_sources(data: PlaneData, surface: AdaptiveSurface) -> list[dict[str, Any]]:
    """As JSON values."""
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
            }
        )
    return described


def source_listing(sources: Sequence[Mapping[str, Any]]) -> list[Exhibit]:
    if not sources:
        return []
    note = msg(
        "Around each of these places the stations move outward (positive speed) or inward, as over a volcano "
        "or a pumped aquifer. The peak of strain lies between stations, and rests on the shape of a buried "
        "point source. Check that the place has such a cause."
    )
    return [
        Listing(msg("Point sources"), list(sources[0]), [list(each.values()) for each in sources]),
        Note(note),
    ]


def worst_first(weight: Array) -> Array:
    """The discounted stations."""
    return np.argsort(weight, kind="stable")[: np.sum(weight < DISCOUNTED_BELOW)]


def discounted_stations(stations: Stations, values: Mapping[str, Array]) -> list[Exhibit]:
    weight = values["weight"]
    worst = worst_first(weight)
    note = Note(
        msg(
            "{count} of {total} stations disagree with their neighbours so much that their weight fell under "
            "{limit:g}. Each is a blunder, or feels a motion too local for the network to map. "
            "The output 'Station residuals' (STATIONS) has every weight.",
            count=len(worst),
            total=len(weight),
            limit=DISCOUNTED_BELOW,
        )
    )
    columns = [stations.name, stations.lon, stations.lat, weight, values["loo_e"], values["loo_n"]]
    rows = list(zip(*(column[worst[:_MOST_LISTED]].tolist() for column in columns)))
    header: list[Text] = [msg("Station"), "lon", "lat", "weight", "loo_e (mm/yr)", "loo_n (mm/yr)"]
    return [note, Listing(msg("Discounted stations, the worst first"), header, rows)] if rows else [note]


def error_bar_check(values: Mapping[str, Array]) -> list[Exhibit]:
    scores = np.column_stack([values["loo_e"] / values["s_loo_e"], values["loo_n"] / values["s_loo_n"]])
    known = np.isfinite(scores).all(axis=1)
    kept = scores[known & (values["weight"] >= DISCOUNTED_BELOW)]
    if len(kept) == 0:
        return []

    def within(some: Array) -> list[float]:
        return [100 * float(np.mean(np.abs(some) <= limit)) for limit in _NORMAL_SHARES]

    exhibits: list[Exhibit] = [
        Listing(
            msg("Check of the error bars: leave-one-out residuals within their predicted sigma (%)"),
            ["", *(f"{limit:g} σ" for limit in _NORMAL_SHARES)],
            [
                [msg("Expected"), *_NORMAL_SHARES.values()],
                [msg("Stations not discounted"), *within(kept)],
                [msg("All stations"), *within(scores[known])],
            ],
        ),
        Note(
            msg(
                "Each station is predicted from all the others. The smoothness was learnt with it, so the "
                "check is a little kind, and it cannot see strain that lies wholly between stations."
            )
        ),
        Histogram(
            msg("Leave-one-out residuals of the stations not discounted"),
            msg("Residual / predicted sigma"),
            [(msg("East"), kept[:, 0]), (msg("North"), kept[:, 1])],
        ),
    ]
    if len(kept) >= _FEWEST_TO_JUDGE and within(kept)[1] < _LEAST_WITHIN_TWO_SIGMAS:
        exhibits.append(
            Note(msg("The error bars fail this check. Take the sigmas as too small."), warning=True)
        )
    return exhibits
