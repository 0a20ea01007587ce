"""Writing the input's own rows back out, as the algorithms that prepare stations do."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace

import numpy as np

from ..core.data.velocities import Velocities
from ..core.io.tables.cells import is_missing
from ..core.runtime.arrays import Array
from ..core.runtime.progress import Progress
from ..gis.features import Features, VectorStyle
from ..gis.job import Job
from ..gis.point_layers import station_features
from ..gis.station_input import StationInput


def write_rows(
    job: Job,
    output: str,
    given: StationInput,
    rows: Velocities,
    progress: Progress,
    more: Mapping[str, Array] | None = None,
    style: VectorStyle | None = None,
) -> None:
    """Unmerged, in the input's CRS and with its attributes. Only SIGMA_FLOOR changes the stated sigmas."""
    if not job.wants(output):
        return
    floor = job.number("SIGMA_FLOOR")
    if floor:
        rows = replace(rows, se=np.maximum(rows.se, floor), sn=np.maximum(rows.sn, floor))
    features = station_features(rows, more, frame=given.crs, kept=given.attributes(rows), style=style)
    job.outputs.features(output, _without_further_copies(features), progress)


def _without_further_copies(features: Features) -> Features:
    """In a chain, each step would keep one more copy of what it left unchanged: in_in_in_se."""
    kept, ours = features.kept, features.columns
    if kept is None:
        return features
    names = [field.name() for field in kept.fields]

    def is_copy(at: int, name: str) -> bool:
        if name not in ours or f"in_{name}" not in names:
            return False
        pairs = zip((row[at] for row in kept.rows), ours[name].tolist())
        return all(old == new or (not old and is_missing(new)) for old, new in pairs)

    left = [at for at, name in enumerate(names) if not is_copy(at, name)]
    fields, rows = [kept.fields[at] for at in left], [[row[at] for at in left] for row in kept.rows]
    return replace(features, kept=replace(kept, fields=fields, rows=rows))
