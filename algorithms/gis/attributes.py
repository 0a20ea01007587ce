"""The attributes that an output carries over from its input."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass
from datetime import date
from typing import Any

from qgis.core import NULL, Qgis, QgsField
from qgis.PyQt.QtCore import QMetaType, Qt, QVariant

from ..core.io.tables.table import Table

# A shapefile cuts names to this length.
_SIGNIFICANT_LETTERS = 10
_GEOMETRY_COLUMNS = ("geom", "geometry")
_WHOLE = re.compile(r"-?(0|[1-9]\d{0,14})")
_DECIMAL = re.compile(r"[-+]?((0|[1-9]\d{0,14})(\.\d*)?|\.\d+)([eE][-+]?\d{1,2})?")


def make_field(name: str, kind: type) -> QgsField:
    """`kind` is float, int, str or date."""
    if Qgis.QGIS_VERSION_INT >= 33800:
        kinds = {float: QMetaType.Type.Double, int: QMetaType.Type.LongLong, str: QMetaType.Type.QString}
        kinds[date] = QMetaType.Type.QDate
    else:
        kinds = {float: QVariant.Double, int: QVariant.LongLong, str: QVariant.String}  # noqa: QGS402
        kinds[date] = QVariant.Date  # noqa: QGS402
    return QgsField(name, kinds[kind])


@dataclass(frozen=True)
class Attributes:
    fields: Sequence[QgsField]
    rows: Sequence[Sequence[Any]]
    # Columns that the output supersedes under any name, such as velocities in the old frame.
    outdated: Collection[str] = ()

    @classmethod
    def of_table(cls, table: Table, *, as_text: Collection[str] = ()) -> Attributes:
        """A column becomes numbers only where nothing is lost by it, so `0027` stays text."""
        fields, columns = [], []
        for index, name in enumerate(table.header):
            cells = [row[index] if index < len(row) and row[index] != "" else None for row in table.rows]
            kind = str if name in as_text else _narrowest_kind(cells)
            fields.append(make_field(name or f"field_{index + 1}", kind))
            columns.append([None if cell is None else kind(cell) for cell in cells])
        return cls(fields, list(zip(*columns)))

    @property
    def table(self) -> Table:
        rows = [[_plain(cell) for cell in row] for row in self.rows]
        return Table([field.name() for field in self.fields], rows)

    def take(self, rows: Iterable[int]) -> Attributes:
        return Attributes(self.fields, [self.rows[row] for row in rows], self.outdated)

    def without(self, name: str, value: str) -> Attributes:
        """Less the field of that name, if it has that value throughout."""
        for at, field in enumerate(self.fields):
            if field.name().lower() == name and all(str(row[at]).lower() == value for row in self.rows):
                fields, *rows = ([*each[:at], *each[at + 1 :]] for each in (list(self.fields), *self.rows))
                return Attributes(fields, rows, self.outdated)
        return self

    def beside(self, ours: Collection[str]) -> dict[int, QgsField]:
        """The fields to write, by their index. A GeoPackage drops every feature if two names clash."""
        cut = {name[:_SIGNIFICANT_LETTERS].lower() for name in (*ours, *_GEOMETRY_COLUMNS)}
        own = {field.name().lower() for field in self.fields}
        kept: dict[int, QgsField] = {}
        taken: set[str] = set()
        for index, field in enumerate(self.fields):
            name = field.name()
            if name.lower() == "fid":
                continue
            if name in self.outdated or name[:_SIGNIFICANT_LETTERS].lower() in cut or name.lower() in taken:
                while name.lower() in own | taken:
                    name = f"in_{name}"
            taken.add(name.lower())
            kept[index] = QgsField(field)
            kept[index].setName(name)
        return kept


def _narrowest_kind(cells: Sequence[Any]) -> type:
    texts = [str(cell) for cell in cells if cell is not None]
    if texts and all(_WHOLE.fullmatch(text) for text in texts):
        return int
    return float if texts and all(_DECIMAL.fullmatch(text) for text in texts) else str


def _plain(cell: Any) -> Any:
    if cell is None or isinstance(cell, (float, int, str)):
        return cell
    if hasattr(cell, "toString"):
        return cell.toString(Qt.DateFormat.ISODate)
    return None if cell == NULL else str(cell)
