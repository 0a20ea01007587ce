"""The maps that a user might have of a generated field: a little off, incomplete, and full of idle faults."""

from __future__ import annotations

import checkout  # noqa: F401
import numpy as np

from benchmarks.known_fields import KnownField
from benchmarks.physical_fields import winding
from gnss_strain.algorithms.core.data.faults import Faults
from gnss_strain.algorithms.core.data.volcanoes import Volcanoes


def fault_map(known: KnownField, seed: int, shift: float = 0.0) -> Faults:
    """Moved north-east by `shift` km. Maps of odd seeds have rakes."""
    rng, lines, rakes = np.random.default_rng(seed), [], []
    for trace in known.scene.traces:
        if np.hypot(trace.dextral, trace.opening) >= 3 or rng.random() >= 0.2:
            xy = trace.xy
            if len(xy) == 2:
                xy = np.linspace(xy[0], xy[1], max(int(np.hypot(*(xy[1] - xy[0])) / 12), 2))
            lines.append(xy + rng.normal(0, 1.5, 2) + rng.normal(0, 0.5, xy.shape) + shift / np.sqrt(2))
            rakes.append(90 * np.round(np.degrees(np.arctan2(-trace.opening, -trace.dextral)) / 90))
    sites = known.plane.place(known.stations.lon, known.stations.lat).xy
    for site in rng.choice(sites, len(sites) // 10):
        lines.append(winding(rng, site + rng.normal(0, 25, 2), rng.uniform(0, np.pi), rng.uniform(25, 130)))
        rakes.append(rng.choice([0, 90, 180, -90]))
    traces = [np.column_stack(known.plane.lon_lat(each)) for each in lines]
    return Faults.of(traces, rake=rakes if seed % 2 else np.nan)


def volcano_list(known: KnownField) -> Volcanoes | None:
    places = np.array([place for place, _ in known.scene.volcanoes])
    return Volcanoes(*known.plane.lon_lat(places), np.full(len(places), "", object)) if len(places) else None
