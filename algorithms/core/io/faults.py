"""Fault maps: from the lines and attributes of any layer, and from GeoJSON."""

from __future__ import annotations

import json
import os
import warnings
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Callable

import numpy as np
from pyproj import CRS, Transformer
from pyproj.exceptions import ProjError

from ..data.faults import SECTION_LENGTH, Faults
from ..geodesy import earth
from ..runtime.arrays import Array, subdivided
from ..runtime.messages import InputError, Message, first_few, msg
from ..runtime.progress import SILENT, Progress
from .fault_attributes import ATTRIBUTES, FaultAttributes
from .tables.columns import texts_named
from .tables.reading import NO_FIELDS
from .tables.table import Table
from .tables.text import read_text

ToDegrees = Callable[[Array, Array], tuple[Array, Array]]


@dataclass(frozen=True)
class FaultReading:
    faults: Faults
    drawn: Array  # (n, 2): every vertex of the faults' lines, in the map's own CRS
    notes: Sequence[Message]
    warnings: Sequence[Message]

    @classmethod
    def of(
        cls,
        features: Sequence[Sequence[Array]],
        table: Table,
        columns: Mapping[str, str],
        to_degrees: ToDegrees,
        circuit: float,
        progress: Progress = SILENT,
    ) -> FaultReading:
        """Each feature is a list of (n, 2) lines. `circuit` is the Earth's width in x, or 0."""
        attributes = FaultAttributes.of(table, columns)
        traces = [
            (index, *trace)
            for index, parts in enumerate(progress.each(features))
            for part in parts
            if (trace := _trace(part, to_degrees, circuit))
        ]
        if not traces:
            raise InputError(
                "No fault is a line with a length and a place on the Earth. Check the map's CRS."
            )
        owners, drawn, lines = zip(*traces)
        values, doubts = attributes.values, list(attributes.warnings)
        if lost := sorted(set(range(len(features))) - set(owners)):
            rows = first_few([index + 1 for index in lost])
            doubts.append(msg("Faults that are no line on the Earth are not fitted: rows {rows}.", rows=rows))
        faults = Faults(
            lines,
            np.array(owners),
            texts_named(table, "name fault_name fault fz_name"),
            dip_azimuth=values["dip_dir"],
            **{name: values[name] for name in ("dip", "rake", "depth", "rate")},
        )
        notes = [msg("Read {count:,} faults.", count=len(features)), *attributes.notes]
        return cls(faults, np.concatenate(drawn), notes, doubts)


def read_faults(path: str | os.PathLike[str], *, columns: Mapping[str, str] = NO_FIELDS) -> Faults:
    """The lines of a GeoJSON file, for `Adaptive(faults=…)`. Traces alone are enough.

    columns: the properties that hold "dip", "dip_dir", "rake" (degrees, or words), "depth" (of the locking,
    km) and "rate" (geologic, mm/yr). All but the rate are otherwise recognised by name.
    What cannot be read is issued as a warning, and gets a default.

    >>> trace = '{"type": "LineString", "coordinates": [[138, 35], [139, 36]]}'
    >>> with open("faults.geojson", "w") as file:
    ...     print('{"properties": {"sense": "Dextral", "sr": "(,4,6)"}, "geometry":', trace, "}", file=file)
    >>> faults = read_faults("faults.geojson", columns={"rate": "sr"})
    >>> faults.rake.tolist(), faults.rate.tolist()
    ([180.0], [5.0])
    """
    if not isinstance(columns, Mapping) or set(columns) - set(ATTRIBUTES):
        raise InputError("`columns` must map some of {roles} to names of columns.", roles=list(ATTRIBUTES))
    text = read_text(path).text
    try:
        content = json.loads(text)
        features = content.get("features", [content if "geometry" in content else {"geometry": content}])
        lines = [_lines(feature.get("geometry")) for feature in features]
        properties = [feature.get("properties") or {} for feature in features]
        header = list(dict.fromkeys(name for each in properties for name in each))
        table = Table(header, [[each.get(name) for name in header] for each in properties])
        crs = CRS(content["crs"]["properties"]["name"] if content.get("crs") else 4326)
        to_degrees = Transformer.from_crs(crs, 4326, always_xy=True).transform
    except (ValueError, TypeError, LookupError, AttributeError, RecursionError, ProjError) as error:
        raise InputError(
            "{name} cannot be read as GeoJSON. Export the faults to that format, in EPSG:4326.",
            name=Path(path).name,
        ) from error
    reading = FaultReading.of(lines, table, columns, to_degrees, 360 * crs.is_geographic)
    for doubt in reading.warnings:
        warnings.warn(str(doubt), stacklevel=2)
    return reading.faults


def _lines(geometry: Any) -> list[Array]:
    kind = geometry["type"] if geometry else None
    if kind == "GeometryCollection":
        return [line for each in geometry["geometries"] for line in _lines(each)]
    if kind not in ("LineString", "MultiLineString"):
        return []
    parts = [geometry["coordinates"]] if kind == "LineString" else geometry["coordinates"]
    return [np.array([(x, y) for x, y, *_ in part], dtype=float).reshape(-1, 2) for part in parts]


def _trace(xy: Array, to_degrees: ToDegrees, circuit: float) -> tuple[Array, Array] | None:
    """In the map's CRS and in degrees. Long steps get more vertices, to stay where the map shows them."""
    if len(xy) < 2 or not np.isfinite(xy).all():
        return None
    if circuit:  # the short way from 179° to −179°
        xy = xy - np.outer(np.append(0, np.round(np.diff(xy[:, 0]) / circuit).cumsum()), [circuit, 0])
    lon, lat = to_degrees(*xy.T)
    if not (np.isfinite(lon) & (np.abs(lat) <= 90)).all():
        return None
    steps = np.linalg.norm(np.diff(earth.positions(lon, lat), axis=0), axis=1)
    if steps.max() > SECTION_LENGTH:
        xy = subdivided(xy, steps / SECTION_LENGTH)[0]
        lon, lat = to_degrees(*xy.T)
    return (xy, np.column_stack([lon, lat])) if steps.sum() > 1e-5 and np.isfinite(lon).all() else None
