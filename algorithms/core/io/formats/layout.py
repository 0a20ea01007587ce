"""Files without a header: the order of their columns, and whether the numbers bear it out."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ...runtime.arrays import Array
from ...runtime.messages import InputError, Message, msg
from ..tables import cells
from ..tables.table import Table, numbered_header
from ..tables.vocabulary import Rank, meaning

SKIP = "-"
_SAMPLE_ROWS = 500
_RANGES = {
    "lon": (-540, 540),
    "lat": (-90, 90),
    "corr": (-1, 1),
    **dict.fromkeys(("se", "sn", "su"), (0, np.inf)),
}
_MISFITS = 0.02  # a few mistyped rows do not change a file's format
# A station's east and north sigmas are alike; a sigma and a velocity seldom are.
_ALIKE, _UNLIKE = 2.0, 4.0
_FRACTION = re.compile(r"[-+]?\d*[.,]\d+([eE][-+]?\d+)?")
_PADDED = re.compile(r"0\d+")


@dataclass(frozen=True)
class Layout:
    order: str  # as a user would give it in COLUMNS
    title: str = ""  # none for an order that people use, but that is no format
    widths: range = range(0)  # how many columns it may have; by default any that hold its numbers
    unit: str = ""
    is_rival: bool = False  # never taken, but as likely as an order that is

    @property
    def roles(self) -> list[str]:
        return self.order.split()

    @property
    def least_width(self) -> int:
        """A name at the end may be left out."""
        return len(self.roles) - (self.roles[-1] == "name")

    def __str__(self) -> str:
        return f"'{self.order}' ({self.title})" if self.title else f"'{self.order}'"

    def applied(self, table: Table) -> Table:
        """`table` under this layout's names. A unit that its own header states is kept."""
        if len(table.header) < self.least_width:
            raise InputError(
                "The file has {count} columns, too few for {order}. "
                "Check 'Format' (FORMAT) and 'Column order' (COLUMNS).",
                count=len(table.header),
                order=str(self),
            )
        header = numbered_header(len(table.header))
        for index, (role, own) in enumerate(zip(self.roles, table.header)):
            said = meaning(own)
            unit = (said.unit or self.unit) if role[0] in "vs" else ""
            if role != SKIP:
                header[index] = f"{role} ({unit}/yr)" if unit else role
            if said.reverse and said.role == role:
                header[index] = own
        return replace(table, header=header)


# No format has these orders, but gpsgridder takes the first, and people write them all.
_WITHOUT_CORRELATION = (
    Layout("lon lat ve vn se sn name", widths=range(6, 8)),
    Layout("lon lat ve se vn sn name", widths=range(6, 8)),
    Layout("name lon lat ve vn se sn", widths=range(7, 8)),
    Layout("name lon lat ve se vn sn", widths=range(7, 8)),
    Layout("name lat lon ve vn se sn", widths=range(7, 8), is_rival=True),
    Layout("name lat lon vn ve sn se", widths=range(7, 8), is_rival=True),
)


def parse_order(columns: str) -> Layout:
    """From the user's COLUMNS, in which the names of a header are understood too."""
    roles = []
    for word in re.findall(r"[^\s,;'\"]+", columns):
        said = meaning(word)
        role = SKIP if word.lower() in (SKIP, "_", "*", "skip") else said.role
        if role in (None, "sigma") or (role != SKIP and role in roles):
            raise InputError(
                "'{word}' in 'Column order' (COLUMNS) is unknown or repeated. Use each of {roles} at most "
                "once, and - for a column to pass over.",
                word=word,
                roles=["name", "lon", "lat", "ve", "vn", "se", "sn", "corr", "vu", "su"],
            )
        roles.append(role)
    given = set(roles)
    if not ({"lon", "lat", "ve", "vn"} <= given or {"x", "y", "z", "vx", "vy", "vz"} <= given):
        raise InputError("'Column order' (COLUMNS) must name lon, lat, ve and vn, as in: name lon lat ve vn")
    return Layout(" ".join(map(str, roles)))


def choose_layout(table: Table, layouts: Sequence[Layout]) -> tuple[Layout, list[Message]]:
    """The one order that the table can be in, with a warning if only the size of its numbers shows it."""
    sample = _Sample(table)
    possible = [layout for layout in layouts if sample.fits(layout)]
    formats = [layout for layout in possible if layout.title]
    likely = [layout for layout in possible if layout.title or layout.is_rival]
    if not formats:
        possible = likely = list(filter(sample.fits, _WITHOUT_CORRELATION))
    if not formats and not any(map(sample.has_like_sigmas, likely)):
        raise InputError(
            "The file has no header that matches its {count} columns, and they fit no known format. "
            "Its first row is: {row}. Give 'Column order' (COLUMNS) in 'Import velocities', such as "
            "'name lon lat ve vn' or 'lon lat ve vn se sn', or add a header.",
            count=len(table.header),
            row=" ".join(cells.text(cell) for cell in sample.first_row)[:120],
        )
    left = [each for each in likely if not any(sample.outdoes(other, each) for other in possible)]
    if len(left) != 1 or left[0].is_rival:
        raise InputError(
            "The file has no header, and its columns can be read in more than one way: {readings}. "
            "Give the right one as 'Column order' (COLUMNS) in 'Import velocities'.",
            readings=[str(layout) for layout in (left if len(left) > 1 else possible)],
        )
    if not formats:
        guess = msg(
            "The file has no header, and was read as {order}. If that is wrong, give 'Column order' "
            "(COLUMNS) in 'Import velocities'.",
            order=str(left[0]),
        )
        return left[0], [guess]
    warning = msg(
        "The columns were read as {order}, since the sigmas are alike only in that order. If they are "
        "{others}, give that as 'Column order' (COLUMNS) in 'Import velocities'.",
        order=str(left[0]),
        others=[str(layout) for layout in formats if layout is not left[0]],
    )
    return left[0], [warning] * (len(formats) > 1)


class _Sample:
    def __init__(self, table: Table) -> None:
        rows = [row for index, row in enumerate(table.rows) if index not in table.faults]
        rows = rows[:: max(1, len(rows) // _SAMPLE_ROWS)]
        self.first_row = rows[0] if rows else []
        self._texts = [[cells.text(cell) for cell in column] for column in list(zip(*rows))[:20]]
        self._numbers = [cells.numbers(column) for column in self._texts]
        self._width = len(table.header) if rows else 0
        self._hints = [_roles_named(line) for line in table.title[-5:]]

    def fits(self, layout: Layout) -> bool:
        if self._width < layout.least_width or (layout.widths and self._width not in layout.widths):
            return False
        roles = layout.roles[: self._width]
        for hint in self._hints:
            if [role for role in roles if role in hint] != [role for role in hint if role in roles]:
                return False
        if roles[-1] == SKIP and self._can_be("name", len(roles) - 1):
            return False
        return all(self._can_be(role, index) for index, role in enumerate(roles))

    def has_like_sigmas(self, layout: Layout) -> bool:
        return self._sigma_ratio(layout) < _ALIKE

    def outdoes(self, one: Layout, other: Layout) -> bool:
        return self.has_like_sigmas(one) and self._sigma_ratio(other) > _UNLIKE

    def _can_be(self, role: str, index: int) -> bool:
        texts, values = self._texts[index], self._numbers[index]
        if role == "name":
            return 2 * sum(bool(_FRACTION.fullmatch(text)) for text in texts) <= len(texts)
        if role == "lon" and _are_serial_numbers(texts):
            return False
        known = values[np.isfinite(values)]
        absent = sum(map(cells.is_missing, texts)) if role not in ("lon", "lat", "ve", "vn") else 0
        if 2 * (len(known) + absent) <= len(values) or 2 * sum(map(_is_padded, texts)) > len(texts):
            return False
        least, most = _RANGES.get(role, (-np.inf, np.inf))
        return bool(np.sum((known < least) | (known > most)) <= _MISFITS * len(known))

    def _sigma_ratio(self, layout: Layout) -> float:
        """The larger of a station's two sigmas over the smaller, typically."""
        pair: Array = np.array([self._numbers[layout.roles.index(role)] for role in ("se", "sn")])
        pair = pair[:, (pair > 0).any(axis=0) & np.isfinite(pair).all(axis=0)].clip(1e-12, 1e12)
        return float(np.median(pair.max(axis=0) / pair.min(axis=0))) if pair.size else np.nan


def _are_serial_numbers(texts: Sequence[str]) -> bool:
    return all(map(str.isdecimal, texts)) and len(set(texts)) == len(texts) > 3


def _is_padded(text: str) -> bool:
    return bool(_PADDED.fullmatch(text))


def _roles_named(line: str) -> list[str]:
    """The order in which a comment lists the columns, though its words cannot be matched to them."""
    line = re.sub(r"(?i)\b(e|n|east|north) (vel\w*|rate|sig\w*)", r"\1\2", line[:500])
    meanings = [meaning(word) for word in re.split(r"[\s,;]+", line)]
    named = [said.role for said in meanings if said.rank is not Rank.VAGUE]
    roles = [role for role in dict.fromkeys(named) if role in ("lon", "lat", "ve", "vn", "se", "sn", "vu")]
    return [str(role) for role in roles] if len(roles) > 1 else []
