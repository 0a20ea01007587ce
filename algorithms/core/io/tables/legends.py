"""Column names that no single line of a file lists: legends in comments, and headers of two lines."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import replace
from typing import Callable, Optional

from .table import Table, numbered_header
from .unit_names import folded, split_unit
from .vocabulary import Rank, meaning

RoleOf = Callable[[str], Optional[str]]

_COMMENT = re.compile(r"^[\s#*%!>;/-]+")
_COLUMN = r"(?:col(?:umn|onne|umna)?s?|fields?|spalte)\.? ?#?"
_NUMBERS = r"(\d\d?)(?: ?(?:-|–|to|and|&|,) ?(\d\d?)(?!-? ?sigma|σ))?"
_FIRST_ENTRY = re.compile(rf"(?:{_COLUMN}|[(\[$第])? ?{_NUMBERS}(?:列目?|[\s:=.)\]–-])+(?=\S)", re.I)
_NEXT_ENTRY = re.compile(
    rf"[\s,;]+(?={_COLUMN}\d|\(\d\d?\)|\[\d\d?\]|\d\d? ?[:=)]|\d\d?\. )|[,;] *(?=\d\d? )", re.I
)
_CLAUSE = re.compile(r"[,;:=()\[\]]|\s-+\s|\s{2,}|\t|\s(?:relative|with respect|w\.?r\.?t|from)\b")
_LIST = re.compile(r"[,;|](?![^(\[]*[)\]])")
_DIRECTIONS, _KINDS = ("ve", "vn", "vu"), ("speed", "sigma", "s_speed")


def with_legend(table: Table, role_of: RoleOf, is_enough: Callable[[Sequence[str]], bool]) -> Table:
    """`table` under the names that its title gives the columns, if those are enough and its own are not."""
    if not table.title or is_enough(table.header):
        return table
    lines = [_COMMENT.sub("", line[:1000]).strip(" \t,;") for line in table.title[-200:]]
    width = len(table.header)
    for entries in (_numbered(lines), *_listed(lines, width, role_of)):
        blanks = numbered_header(width)
        header = [_name(entries[at], role_of) if at in entries else blanks[at] for at in range(width)]
        if is_enough(header):
            return replace(table, header=header)
    return table


def _numbered(lines: Sequence[str]) -> dict[int, str]:
    """From `col 3: north velocity`, `1=lon 2=lat` or `Columns 2-4: East North Up`."""
    entries: dict[int, str] = {}
    for line in lines:
        for piece in _NEXT_ENTRY.split(re.sub(r"^[^\d:]*:(?= *\W?1\b)", "", line).strip()):
            found = _FIRST_ENTRY.match(piece)
            if found:
                numbers, text = range(int(found[1]), int(found[2] or found[1]) + 1), piece[found.end() :]
                splits = ([text], _LIST.split(text.replace(" and ", ",")), bracketed(text.split()))
                names = next((names for names in splits if len(names) == len(numbers)), [])
                entries.update(zip(numbers, _sharing_unit(names)))
    first = 0 if 0 in entries else 1
    return {number - first: text for number, text in entries.items()}


def _listed(lines: Sequence[str], width: int, role_of: RoleOf) -> list[dict[int, str]]:
    """Legends without numbers, which must have an entry for each column: all in a line, or a line to each."""
    lists = [_LIST.split(line.split(":", 1)[-1].rstrip(".")) for line in lines]
    known = [at for at, line in enumerate(lines) if role_of(_name(line, role_of))]
    lists.append(list(lines[known[0] : known[-1] + 1]) if known else [])
    return [dict(enumerate(names)) for names in lists if len(names) == width]


def _sharing_unit(names: Sequence[str]) -> list[str]:
    """In `east, north (m)` the unit is that of both."""
    units = [split_unit(folded(name))[1] for name in names]
    return [f"{name} ({units[-1]})" if units[-1] and not unit else name for name, unit in zip(names, units)]


def _name(text: str, role_of: RoleOf) -> str:
    """The part of a description that names the column, with any unit that the rest gives."""
    text = text.strip()
    parts = [part.strip() for part in _CLAUSE.split(text) if role_of(part)]
    if role_of(text) or not parts or len({role_of(part) for part in parts} & {"ve", "vn", "se", "sn"}) > 1:
        return " ".join(text.split())
    name, unit = min(parts, key=lambda part: meaning(part).rank), split_unit(folded(text))[1]
    if role_of(name) in ("lon", "lat") and re.search(r"(?i)(positive|deg\w*) (west|south)", text):
        return f"{name} ({'west' if role_of(name) == 'lon' else 'south'})"
    return f"{name} ({unit})" if unit and not meaning(name).unit else name


def bracketed(words: Sequence[str]) -> list[str]:
    """What stands in brackets belongs to the word before it."""
    names: list[str] = []
    for word in words:
        unclosed = names and sum(map(names[-1].count, "([")) > sum(map(names[-1].count, ")]"))
        if names and (unclosed or word[:1] in ("(", "[")):
            names[-1] += " " + word
        else:
            names.append(word)
    return names


def phrased(words: Sequence[str], longest: int) -> list[str]:
    """With `East velocity` and its like as one name, of up to `longest` words."""
    names, at = [], 0
    while at < len(words):
        size = 1
        if meaning(words[at]).role in (*_DIRECTIONS, *_KINDS):
            meant = ((size, meaning(" ".join(words[at : at + size]))) for size in range(longest, 1, -1))
            size = next((size for size, said in meant if said.role and said.rank is not Rank.VAGUE), 1)
        names.append(" ".join(words[at : at + size]))
        at += size
    return names


def grouped(names: Sequence[str], words: Sequence[str]) -> list[str]:
    """`East North East North`, completed by the `Velocity` and `Sigma` of another line, or the reverse."""
    roles = [meaning(name).role for name in names]
    for own, other in ((_DIRECTIONS, _KINDS), (_KINDS, _DIRECTIONS)):
        groups = [word for word in words if meaning(word).role in other]
        members = [at for at, role in enumerate(roles) if role in own]
        # A name that comes again starts the next group.
        turns = [roles[:at].count(roles[at]) for at in members]
        if len(groups) == len(members):
            turns = list(range(len(members)))
        if members and len(groups) == max(turns) + 1 and turns == sorted(turns):
            group_of = dict(zip(members, turns))
            return [
                f"{name} {groups[group_of[at]]}" if at in group_of else name for at, name in enumerate(names)
            ]
    return list(names)
