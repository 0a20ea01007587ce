"""Writing the input's own rows back out, as the algorithms that prepare stations do."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace

import numpy as np

from ..core.arrays import Array
from ..core.progress import Progress
from ..core.velocities import Velocities
from ..gis.features import VectorStyle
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
    job.outputs.features(output, features, progress)
