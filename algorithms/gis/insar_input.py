"""The tracks of LOS, from layers and from files."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import islice
from typing import Any

import numpy as np
from qgis.core import QgsFeatureRequest, QgsVectorLayer, QgsWkbTypes

from ..core.data.line_of_sight import Track
from ..core.data.stations import Stations
from ..core.estimators.adaptive.vertical import FEWEST_STATIONS
from ..core.io.tracks import ROWS_AT_ONCE, Batch, find_columns, tracks_of, tracks_of_file
from ..core.runtime.messages import InputError, Message, msg
from ..core.runtime.progress import Progress
from .coordinates import Projection, wgs84
from .job import Job
from .sources import single_point

_TEXT_FILES = (".csv", ".txt", ".tsv", ".dat", ".zip")


@dataclass(frozen=True)
class Insar:
    settings: dict[str, Any]  # as in `Adaptive(**settings)`
    parameters: dict[str, Any]  # for SETTINGS


def read_insar(job: Job, stations: Stations, progress: Progress) -> Insar:
    """Holds nothing for an algorithm that has no such parameters."""
    if job.algorithm.parameterDefinition("LOS") is None:
        return Insar({}, {})
    if not job.given("LOS"):
        if job.given("LOS_RESIDUALS"):
            job.warn_of_no_effect("LOS_RESIDUALS", "LOS")
        asking = [name for name in ("VU_FIELD", "VERTICAL") if job.given(name)]
        if asking and np.isfinite(stations.vu).sum() < FEWEST_STATIONS:
            raise InputError(
                "{parameter} needs vertical rates at {count} stations or more. Choose their column under "
                "'Up velocity' (VU_FIELD), or give InSAR tracks (LOS).",
                parameter=job.label(asking[0]),
                count=FEWEST_STATIONS,
            )
        return Insar({"use_vu": True} if job.given("VU_FIELD") else {}, {})
    tracks: list[Track] = []
    for value, share in progress.split(job.several("LOS")):
        found, doubts = _read(job, value, share)
        job.log(*(msg("Read {count:,} points of track {name}.", count=len(t), name=t.name) for t in found))
        job.warn(*doubts)
        tracks += found
    return Insar({"los": tracks}, {"LOS": [job.source_of(value) for value in job.several("LOS")]})


def _read(job: Job, value: Any, progress: Progress) -> tuple[list[Track], list[Message]]:
    path, layer = job.file_named(value), job.layer_named(value, load=False)
    is_filtered = isinstance(layer, QgsVectorLayer) and (layer.subsetString() or layer.isModified())
    if path and path.suffix.lower() in _TEXT_FILES and not is_filtered:
        return tracks_of_file(path, progress)
    layer = job.layer_named(value)
    if not isinstance(layer, QgsVectorLayer) or not layer.isValid():
        raise InputError(
            "{parameter} takes point layers and tables, and {value} is neither. Turn a raster into points "
            "with 'Import InSAR'.",
            parameter=job.label("LOS"),
            value=job.source_of(value),
        )
    return tracks_of(layer.name(), _batches(layer, progress))


def _batches(layer: QgsVectorLayer, progress: Progress) -> Iterator[Batch]:
    has_places = layer.geometryType() == QgsWkbTypes.GeometryType.PointGeometry
    columns = find_columns(layer.name(), layer.fields().names(), has_places=has_places)
    projection = Projection(layer.crs() if has_places and layer.crs().isValid() else wgs84())
    features = iter(layer.getFeatures(QgsFeatureRequest().setSubsetOfAttributes(list(columns.values()))))
    read, count = 0, max(layer.featureCount(), 1)
    while some := list(islice(features, ROWS_AT_ONCE)):
        progress.step((read := read + len(some)) / count)
        batch: dict[str, Any] = {role: [_cell(each[at]) for each in some] for role, at in columns.items()}
        if has_places:
            x, y = np.array([single_point(each.geometry()) for each in some]).T
            batch["lon"], batch["lat"] = (each.tolist() for each in projection.to_lon_lat(x, y))
        yield batch


def _cell(value: Any) -> Any:
    return value if isinstance(value, (float, int, str)) else None
