"""What a text file seems to be, when it is not a file of velocities."""

from __future__ import annotations

import re

from ...runtime.messages import InputError, Message, msg
from ..tables import cells
from ..tables.table import Table
from ..tables.vocabulary import meaning
from .source import Source

_PLACE = ("lon", "lat", "x", "y", "z")
_DATE_COLUMN = re.compile(r"\W*(date|epoch|time|mjd|year|dec\w*year|yyyy)", re.IGNORECASE)


def refuse_other_kinds(source: Source) -> None:
    """By marks that no table of velocities has."""
    start = "\n".join(source.head[:50]).lstrip()
    marks = {
        r"^\S+ +\d\d[A-Z]{3}\d\d +\d{4}\.\d+ +\d{5} |Station Position Time Series": _series(),
        r"^\S+ +\d\d[A-Z]{3}\d\d +[12] ": msg("a list of steps, for 'Velocities from time series'"),
        r"RINEX VERSION|COMPACT RINEX|\A#[a-d][PV]\d{4} ": msg("GNSS observations or orbits"),
        r"(?i)\A(<!doctype html|<html|<head)": msg("a web page, perhaps from a failed download"),
        r"\Aversion https://git-lfs": msg("a Git LFS pointer, left by an incomplete download"),
        r'\A(<\?xml|<kml|\[?\s*\{\s*")': msg(
            "XML or JSON. If it is a point layer, give it to an algorithm as its input"
        ),
        r"exx\+dexx": msg("strain rates computed by VISR"),
        r"(?i)\Ancols\s": msg("an image or a raster"),
    }
    for mark, kind in marks.items():
        if re.search(mark, start, re.MULTILINE):
            raise _wrong_kind(source, kind)


def explained(source: Source, error: InputError) -> InputError:
    """`error`, after what the table seems to be if its header names nothing like a velocity."""
    header = source.table.header
    roles = {meaning(name).role for name in header}
    moves = {"ve", "vn"} <= roles
    if any(map(_DATE_COLUMN.match, header)) and (moves or {"x", "y"} <= roles) and "lon" not in roles:
        kind = _series()
    elif (
        roles & {"lon", "x"}
        and not roles & {"ve", "vn", "vx", "vy", "se", "sn"}
        and _has_few_unknowns(source.table)
    ):
        kind = msg("a list of positions")
    else:
        return error
    return InputError(
        "{name} seems to be {kind}. {message}", name=source.name, kind=kind, message=error.message
    )


def refuse_without_numbers(source: Source) -> None:
    table = source.table
    if not table.rows:
        raise InputError("{name} has no rows of data. Check that it is the right file.", name=source.name)
    if len(table.header) < 2:
        raise _wrong_kind(source, msg("plain text without columns"))


def _has_few_unknowns(table: Table) -> bool:
    """Two columns of decimals could be velocities under names that are not recognised."""
    unknown = [at for at, name in enumerate(table.header) if meaning(name).role not in _PLACE]
    columns = (cells.numbers([row[at] for row in table.rows[:100]]) for at in unknown[:50])
    return sum(bool((values % 1 > 0).any()) for values in columns) < 2


def _series() -> Message:
    return msg("a time series of positions, for 'Velocities from time series'")


def _wrong_kind(source: Source, kind: Message) -> InputError:
    return InputError(
        "{name} is not a file of velocities. It seems to be {kind}.", name=source.name, kind=kind
    )
