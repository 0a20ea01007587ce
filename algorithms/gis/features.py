"""Columns of numbers and text, written as the features of a layer."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from datetime import date
from itertools import repeat
from typing import Any, Callable

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFeatureSink,
    QgsFields,
    QgsGeometry,
    QgsPointXY,
    QgsVectorLayer,
    QgsWkbTypes,
)
from qgis.PyQt.QtCore import QDate

from ..core.io.tables.table import DISPLACEMENT, MEASURE
from ..core.runtime.arrays import Array
from ..core.runtime.progress import Progress
from ..core.runtime.wording import DISPLACEMENTS
from .attributes import Attributes, make_field

VectorStyle = Callable[[QgsVectorLayer], None]

_BATCH = 2000
# What a spreadsheet would take for a formula. A signed number is none.
_FORMULA = re.compile(r"\s*(=|@|[-+](?![\d.,]*([eE][-+]?\d+)?$))")


@dataclass(frozen=True)
class Features:
    """A column's type follows its array: float, integer, boolean, date, or else text. NaN becomes NULL."""

    columns: Mapping[str, Array]
    geometries: Sequence[QgsGeometry] | None = None
    kind: QgsWkbTypes.Type = QgsWkbTypes.Type.NoGeometry
    crs: QgsCoordinateReferenceSystem = field(default_factory=QgsCoordinateReferenceSystem)
    kept: Attributes | None = None  # the input's, a row for each feature
    kept_first: bool = True
    style: VectorStyle | None = None

    def __len__(self) -> int:
        return len(self.geometries if self.geometries is not None else next(iter(self.columns.values())))

    def marked(self) -> Features:
        """A column says that these are displacements, since few formats keep anything else."""
        kept = self.kept and self.kept.without(MEASURE, DISPLACEMENT)
        mark = {MEASURE: np.full(len(self), DISPLACEMENT, dtype=object)} if DISPLACEMENTS.get() else {}
        return replace(self, columns={**self.columns, **mark}, kept=kept)

    def fields(self) -> QgsFields:
        ours = [make_field(name, _kind(values)) for name, values in self.columns.items()]
        theirs = list(self.kept.beside(self.columns).values()) if self.kept else []
        fields = QgsFields()
        for each in theirs + ours if self.kept_first else ours + theirs:
            fields.append(each)
        return fields

    def add_to(self, sink: QgsFeatureSink, progress: Progress, *, for_spreadsheet: bool = False) -> bool:
        """False if the sink refused any. `for_spreadsheet` keeps text from being read as formulas."""
        rows, geometries = self._rows(), iter(self.geometries or repeat(None))
        for start in progress.each(range(0, len(self), _BATCH)):
            batch = []
            for _, row, geometry in zip(range(start, min(start + _BATCH, len(self))), rows, geometries):
                feature = QgsFeature()
                feature.setAttributes([_as_text(cell) for cell in row] if for_spreadsheet else row)
                if geometry is not None:
                    feature.setGeometry(geometry)
                batch.append(feature)
            if not sink.addFeatures(batch, QgsFeatureSink.Flag.FastInsert):
                return False
        return sink.flushBuffer()

    def _rows(self) -> Iterator[list[Any]]:
        ours = zip(*map(_cells, self.columns.values())) if self.columns else repeat(())
        if self.kept is None:
            return map(list, ours)
        indices = list(self.kept.beside(self.columns))
        theirs = ([row[index] for index in indices] for row in self.kept.rows)
        pairs: Any = zip(theirs, ours) if self.kept_first else zip(ours, theirs)
        return ([*first, *second] for first, second in pairs)


def points(x: Array, y: Array) -> list[QgsGeometry]:
    """A place that is NaN gets no geometry."""
    return [
        QgsGeometry.fromPointXY(QgsPointXY(*place)) if known else QgsGeometry()
        for *place, known in zip(x.tolist(), y.tolist(), np.isfinite(x + y).tolist())
    ]


def _kind(values: Array) -> type:
    return {"f": float, "i": int, "u": int, "b": int, "M": date}.get(values.dtype.kind, str)


def _cells(values: Array) -> list[Any]:
    if _kind(values) is float:
        return np.where(np.isfinite(values), values.astype(object), np.array(None)).tolist()
    if _kind(values) is date:
        return [QDate(each.year, each.month, each.day) for each in values.tolist()]
    return values.astype(int).tolist() if _kind(values) is int else values.tolist()


def _as_text(cell: Any) -> Any:
    return f"'{cell}" if isinstance(cell, str) and _FORMULA.match(cell) else cell
