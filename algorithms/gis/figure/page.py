"""Plain items of a layout, each in one line."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

from qgis.core import (
    QgsFillSymbol,
    QgsLayout,
    QgsLayoutItem,
    QgsLayoutItemLabel,
    QgsLayoutItemPolygon,
    QgsLayoutItemPolyline,
    QgsLineSymbol,
    QgsTextFormat,
)
from qgis.PyQt.QtCore import QPointF, QRectF, Qt
from qgis.PyQt.QtGui import QFont, QFontMetricsF, QPolygonF

Point = tuple[float, float]

TEXT_SIZE = 8  # points
_MM_PER_POINT = 25.4 / 72


def font(size: float = TEXT_SIZE, *, bold: bool = False) -> QFont:
    chosen = QFont("Arial")
    chosen.setStyleHint(QFont.StyleHint.SansSerif)
    chosen.setPointSizeF(size)
    chosen.setBold(bold)
    return chosen


def text_format(size: float = TEXT_SIZE, *, bold: bool = False) -> QgsTextFormat:
    return QgsTextFormat.fromQFont(font(size, bold=bold))


def literal(text: str) -> str:
    """A label would run [% an expression %], and fill in $CURRENT_DATE."""
    return text.replace("[%", "[% char(91) %]%").replace("$CURRENT", "[% char(36) %]CURRENT")


class Page:
    def __init__(self, layout: QgsLayout) -> None:
        self.layout = layout

    def add(self, item: QgsLayoutItem, box: QRectF | None = None) -> QgsLayoutItem:
        self.layout.addLayoutItem(item)
        if box is not None:
            item.attemptSetSceneRect(box)
        return item

    def text(
        self,
        text: str,
        corner: Point,
        width: float,
        size: float = TEXT_SIZE,
        *,
        centred: bool = False,
        bold: bool = False,
    ) -> QgsLayoutItem:
        """As tall as its wrapped lines need."""
        label = QgsLayoutItemLabel(self.layout)
        label.setText(literal(text))
        if hasattr(label, "setTextFormat"):  # since QGIS 3.24
            label.setTextFormat(text_format(size, bold=bold))
        else:
            label.setFont(font(size, bold=bold))
        label.setHAlign(Qt.AlignmentFlag.AlignHCenter if centred else Qt.AlignmentFlag.AlignLeft)
        large = font(bold=bold)
        large.setPixelSize(100)
        mm = size * _MM_PER_POINT / 100
        room = QRectF(0, 0, 0.97 * width / mm, 1e6)
        height = QFontMetricsF(large).boundingRect(room, Qt.TextFlag.TextWordWrap, text).height() * mm
        return self.add(label, QRectF(*corner, width, 1.1 * height))

    def line(self, points: Sequence[Point], symbol: QgsLineSymbol | None = None) -> QgsLayoutItem:
        item = QgsLayoutItemPolyline(_nodes(points), self.layout)
        item.setSymbol(symbol or QgsLineSymbol.createSimple({"color": "black", "width": "0.15"}))
        return self.add(item)

    def shape(self, points: Sequence[Point], symbol: QgsFillSymbol) -> QgsLayoutItem:
        item = QgsLayoutItemPolygon(_nodes(points), self.layout)
        item.setSymbol(symbol)
        return self.add(item)

    def group(self, name: str, items: Iterable[QgsLayoutItem]) -> None:
        """So that they move as one in the designer."""
        self.layout.groupItems(list(items)).setId(name)

    def bottom(self) -> float:
        return self.layout.layoutBounds(ignorePages=True).bottom()


def box(left: float, top: float, width: float, height: float) -> list[Point]:
    return [(left, top), (left + width, top), (left + width, top + height), (left, top + height)]


def _nodes(points: Sequence[Point]) -> QPolygonF:
    return QPolygonF([QPointF(*point) for point in points])
