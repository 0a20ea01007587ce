"""What became of each track, as plain data."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import numpy as np
from scipy.spatial import cKDTree

from ....data.line_of_sight import Track
from ....fitting.field import Findings, Table
from ....geodesy import earth
from ....geodesy.plane import Plane
from ....numerics.products import product
from ....runtime.arrays import Array, significant
from ....runtime.messages import msg
from .checks import Checked
from .rounds import JointRounds

_MOST_PIXELS = 20_000


def cell_table(rounds: JointRounds, names: Sequence[str], plane: Plane) -> Table:
    """A row for each cell, where los = los_fit + ramp + res, with the noise of its track."""
    cells, air, solution = rounds.cells, rounds.atmosphere, rounds.solution
    shapes, pull = air.shapes, solution.pull
    ramp = np.concatenate([shapes.ramps[own] @ (pull[own] @ shapes.ramps[own]) for own in shapes.tracks])
    noise, observed = (
        product(solution.joint.noise, pull[:, None])[:, 0],
        cells.rate + cells.mean(cells.samples.rigid),
    )
    variances = air.variances[np.unique(cells.track, return_inverse=True)[1], 1:]
    (lon, lat), name = plane.lon_lat(cells.xy), np.array(names, dtype=object)[cells.track]
    return {
        "lon": lon,
        "lat": lat,
        "track": name,
        "size": cells.side,
        "los": observed,
        "los_fit": observed - noise,
        "ramp": ramp,
        "res": noise - ramp,
        "weight": (1 - (air.extra + shapes.patches) * solution.precision.diagonal()).clip(0, 1),
        "unwrapped": shapes.patches > 0,
        "noise": np.sqrt(variances.sum(axis=1)),
        "length": np.exp(variances @ np.log(shapes.lengths) / variances.sum(axis=1)),
        "key": name,
        "radius": 0.7 * cells.side,
    }


def rows_of(table: Table, name: str) -> Table:
    own = table["track"] == name
    return {column: values[own] for column, values in table.items()}


def with_tracks(findings: Findings, checked: Checked) -> Findings:
    """With each track's ramp and noise in `chosen`, and all that is to be said of it."""
    table, tracks = findings.tables.get("los"), {}
    warnings, notes = [*checked.warnings, *findings.warnings], [*checked.notes, *findings.notes]
    for track in checked.tracks:
        if table is None or track.name not in table["track"]:
            warnings.append(
                msg(
                    "Track {name} lies too far from the stations, and was not used. Check its place and CRS.",
                    name=track.name,
                )
            )
            continue
        rows = rows_of(table, track.name)
        tracks[track.name] = _summary(rows)
        if (share := _unused_share(track, rows)) > 0.02:
            notes.append(
                msg(
                    "{share:.0%} of track {name} lies too far from the stations to be used.",
                    share=share,
                    name=track.name,
                )
            )
        if np.sum(rows["unwrapped"]) > 0:
            notes.append(
                msg(
                    "Track {name} has patches that step away from all around them. They were discounted as "
                    "unwrapping errors. Cells in them: {count}.",
                    count=int(rows["unwrapped"].sum()),
                    name=track.name,
                )
            )
    return replace(findings, chosen={**findings.chosen, "tracks": tracks}, warnings=warnings, notes=notes)


def _summary(rows: Table) -> dict[str, Any]:
    xy: Array = Plane.around(rows["lon"], rows["lat"]).place(rows["lon"], rows["lat"]).xy
    ramp = np.linalg.lstsq(np.column_stack([np.ones(len(xy)), xy / 100]), rows["ramp"], rcond=None)[0]
    figures = {
        **dict(zip(("offset_mm_yr", "ramp_east", "ramp_north"), ramp)),
        "atmosphere_mm_yr": np.median(rows["noise"]),
        "atmosphere_km": np.median(rows["length"]),
        "residual_mm_yr": np.sqrt(np.average(rows["res"] ** 2, weights=rows["weight"] + 1e-9)),
    }
    counts = {"cells": len(xy), "discounted_cells": int(np.sum(rows["weight"] < 0.5))}
    return {**counts, **{name: significant(float(value)) for name, value in figures.items()}}


def _unused_share(track: Track, rows: Table) -> float:
    some = track.thinned(_MOST_PIXELS)
    distance = cKDTree(earth.positions(rows["lon"], rows["lat"])).query(earth.positions(some.lon, some.lat))[
        0
    ]
    return float(np.mean(distance > rows["size"].max()))
