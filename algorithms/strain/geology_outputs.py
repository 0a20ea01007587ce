"""The outputs FAULT_RATES and SOURCES, and what the log says of them."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from qgis.core import QgsGeometry, QgsWkbTypes

from ..core.analysis.geology import fault_rates, sources_within
from ..core.data.support import Support
from ..core.fitting.field import Table, VelocityField
from ..core.runtime.arrays import Array
from ..core.runtime.messages import msg
from ..gis.attributes import Attributes
from ..gis.coordinates import in_degrees
from ..gis.features import Features
from ..gis.geology_input import FaultLayer, Geology
from ..gis.grid import Grid
from ..gis.job import Job
from ..gis.point_layers import point_features
from ..gis.shapes import beside, line
from ..gis.styles.geology import slip_rates, volcano_states
from ..report.exhibits import Section
from ..report.geology import fault_section, fault_summary, volcano_section

# The geometry and the user's own attributes say these.
_NOT_WRITTEN = ("feature", "name", "lon", "lat", "length")


def write_geology(
    job: Job, geology: Geology, field: VelocityField, grid: Grid, support: Support
) -> list[Section]:
    """Returns the report's sections on them."""
    sections = []
    if geology.fault_layer:
        rates = fault_rates(field)
        summary = fault_summary(rates, field.findings.chosen.get("faults"))
        (job.warn if summary.warning else job.log)(summary.text)
        if count := int(np.sum(rates["fit"] == "block edge")):
            job.warn(
                msg(
                    "{count} fault sections lie between blocks, which are fitted apart, so they get no "
                    "rates. Leave 'Block' (BLOCK_FIELD) empty: the faults make the steps.",
                    count=count,
                )
            )
        sections.append(fault_section(geology.fault_layer.faults, rates, summary))
        if job.wants("FAULT_RATES"):
            job.outputs.features("FAULT_RATES", _fault_features(job, geology.fault_layer, rates, grid))
    elif job.wants("FAULT_RATES"):
        job.warn_of_no_effect("FAULT_RATES", "FAULTS")
    if geology.volcano_layer or job.wants("SOURCES"):
        sources = sources_within(field, support)
        sections.append(volcano_section(sources))
        features = point_features(sources["lon"], sources["lat"], _written(sources), volcano_states, grid)
        if geology.volcano_layer:
            listed = geology.volcano_layer.attributes
            padded = Attributes(listed.fields, [[None] * len(listed.fields), *listed.rows])
            features = replace(features, kept=padded.take(sources["list_row"].tolist()))
            if not sources["listed"].any():
                job.warn(msg("No listed volcano is inside the mask. Check their coordinates and CRS."))
        job.outputs.features("SOURCES", features)
    return sections


def _written(columns: Table) -> dict[str, Array]:
    return {name: values for name, values in columns.items() if name not in _NOT_WRITTEN}


def _fault_features(job: Job, layer: FaultLayer, rates: Table, grid: Grid) -> Features:
    """In the map's order and CRS. A line that is far from the stations all along is not cut."""
    pieces, shapes = layer.faults.pieces, layer.shapes
    near = np.isin(pieces.line, pieces.line[rates["fit"] != "far"])
    first = np.flatnonzero(near | (np.diff(pieces.line, prepend=-1) > 0))
    stretches = replace(pieces, start=pieces.start[first], end=pieces.end[np.append(first[1:], 0) - 1])
    geometries, (x, y) = [], np.ascontiguousarray(layer.drawn.T)
    for index in job.progress.quiet().each(range(len(first))):
        along = stretches.vertices(index)
        own_x, own_y = (np.interp(along, pieces.distance, axis) for axis in (x, y))
        geometries.append(
            line(np.column_stack([beside(grid, own_x) if in_degrees(shapes.crs) else own_x, own_y]))
        )

    lineless = np.setdiff1d(np.arange(len(shapes.geometries)), rates["feature"])
    feature, geometries = (
        np.append(rates["feature"][first], lineless),
        geometries + [QgsGeometry()] * len(lineless),
    )
    order = np.argsort(feature, kind="stable")
    columns = {
        name: np.append(values[first], np.full(len(lineless), "no line" if name == "fit" else np.nan))[order]
        for name, values in _written(rates).items()
    }
    return Features(
        columns,
        [geometries[at] for at in order],
        QgsWkbTypes.Type.LineString,
        shapes.crs,
        kept=shapes.attributes.take(feature[order].tolist()),
        style=slip_rates,
    )
