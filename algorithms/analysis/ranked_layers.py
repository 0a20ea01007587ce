"""Fault segments and volcanoes in the order of their ratio E."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace

import numpy as np

from ..core.analysis.geology import SOURCE_NUMBERS
from ..core.data.quantities import QUANTITIES
from ..core.fitting.kinematics import reliability
from ..core.runtime.arrays import Array
from ..core.runtime.messages import InputError
from ..gis.attributes import Attributes
from ..gis.features import Features, VectorStyle
from ..gis.job import Job
from ..gis.sources import Layer, read_layer
from ..gis.styles.analysis import fault_senses
from ..gis.styles.geology import volcano_states


def ranked_segments(job: Job) -> Features:
    layer, ratios = _read(job, "RESULT", ["rel_normal", "rel_along"])
    return _ranked(layer, {}, [-np.fmax(*(each.astype(float) for each in ratios.values()))], fault_senses)


def ranked_volcanoes(job: Job) -> Features:
    layer, own = _read(job, "RESULT", ["supported"])
    sources = _read(job, "SOURCES", ["list_row", "state", *SOURCE_NUMBERS])[1]
    supported, numbers = own["supported"] == 1, sources.pop("list_row").astype(float)
    if not ((numbers >= 0) & (numbers <= len(supported))).all():
        raise InputError("The volcanoes and the sources are not of one run. Give that run's two outputs.")
    source = np.full(len(supported) + 1, -1)
    source[numbers.astype(int)] = np.arange(len(numbers))
    columns = {
        name: np.append(values, "unseen" if name == "state" else np.nan)[source[1:]]
        for name, values in sources.items()
    }
    columns.update({name: columns[name].astype(float) for name in SOURCE_NUMBERS})
    # Far from the stations a value is an extrapolation, such as 475 ± 50,442.
    fields = layer.attributes.fields
    rows = [
        row if held else [None if field.name() in QUANTITIES else cell for field, cell in zip(fields, row)]
        for row, held in zip(layer.attributes.rows, supported)
    ]
    keys = [-reliability(columns["volume"], columns["s_volume"]), columns["state"] == "unseen", ~supported]
    return _ranked(replace(layer, attributes=Attributes(fields, rows)), columns, keys, volcano_states)


def _read(job: Job, name: str, needed: Sequence[str]) -> tuple[Layer, dict[str, Array]]:
    layer = read_layer(job, name, job.progress.quiet())
    table = layer.table
    if missing := [column for column in needed if column not in table.header]:
        raise InputError(
            "{parameter} lacks the fields {names}. Give the output of 'Strain on faults' alone, or "
            "'Strain at points' together with the sources.",
            parameter=job.label(name),
            names=missing,
        )
    return layer, {each: np.array(table.column(table.header.index(each)), dtype=object) for each in needed}


def _ranked(
    layer: Layer, columns: Mapping[str, Array], keys: Sequence[Array], style: VectorStyle
) -> Features:
    """The last of the keys counts most. NaN sorts last."""
    order = np.lexsort(keys)
    return Features(
        {**{name: values[order] for name, values in columns.items()}, "e_rank": np.arange(1, len(order) + 1)},
        [layer.geometries[at] for at in order],
        layer.kind,
        layer.crs,
        kept=layer.attributes.take(order.tolist()),
        style=style,
    )
