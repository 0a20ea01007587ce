"""Which format a file is in, and its table."""

from __future__ import annotations

from enum import Enum
from typing import Callable, NamedTuple

from ...runtime.messages import Text, msg
from ..tables.table import Table
from . import gage, globk, midas, psvelo, sinex, ssc, strain2d, straintool, visr
from .guessing import choose_layout
from .layout import Layout
from .other_kinds import refuse_other_kinds, refuse_without_numbers
from .source import Source


class Format(Enum):
    """The values are the indices of the FORMAT parameter."""

    DETECT = 0
    PSVELO = 1
    GLOBK = 2
    GAGE = 3
    MIDAS = 4
    VISR = 5
    STRAINTOOL = 6
    STRAIN_2D = 7
    SSC = 8
    SINEX = 9
    TABLE = 10


class Reader(NamedTuple):
    title: Text
    table: Callable[[Source], Table]
    recognises: Callable[[Source], bool] = lambda source: False  # by a mark of its own
    layout: Layout | None = None  # by its numbers, where it has no header


def _in_order(layout: Layout) -> Reader:
    return Reader(layout.title or layout.order, lambda source: layout.applied(source.table), layout=layout)


READERS = {
    Format.PSVELO: _in_order(psvelo.LAYOUT),
    Format.GLOBK: Reader("GLOBK", globk.table, globk.recognises, globk.LAYOUT),
    Format.GAGE: Reader("PBO/GAGE", gage.table, gage.recognises),
    Format.MIDAS: Reader("NGL MIDAS", midas.table, midas.recognises),
    Format.VISR: Reader("VISR", visr.table, visr.recognises, visr.LAYOUT),
    Format.STRAINTOOL: _in_order(straintool.LAYOUT),
    Format.STRAIN_2D: _in_order(strain2d.LAYOUT)._replace(recognises=strain2d.recognises),
    Format.SSC: Reader("ITRF/EPN SSC", ssc.table, ssc.recognises),
    Format.SINEX: Reader("SINEX", sinex.table, sinex.recognises),
    Format.TABLE: Reader(msg("Table with a header"), lambda source: source.table),
}


def detect(source: Source) -> tuple[Reader, list[Layout] | None]:
    """A format's own mark counts first, then a header, then the numbers. A guess comes with its rivals."""
    for reader in READERS.values():
        if reader.recognises(source):
            return reader, None
    refuse_other_kinds(source)
    refuse_without_numbers(source)
    if source.table.has_header:
        return READERS[Format.TABLE], None
    formats = {reader.layout: reader for reader in READERS.values() if reader.layout}
    lookalikes = (*psvelo.LOOKALIKES, *straintool.LOOKALIKES, *strain2d.LOOKALIKES)
    layout, rivals = choose_layout(source.table, [*formats, *lookalikes])
    return formats.get(layout) or _in_order(layout), rivals
