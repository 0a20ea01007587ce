"""Which order a file without a header is in, as far as its numbers show."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence

import numpy as np

from ...geodesy import earth
from ...runtime.arrays import Array
from ...runtime.messages import InputError, Message, msg
from ..tables import cells
from ..tables.table import Table
from ..tables.vocabulary import Rank, meaning
from .layout import SKIP, Layout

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
# Neighbours differ by less than this share of what any two stations do in a velocity, and by more in a sigma.
_SMOOTH, _ROUGH = 0.4, 0.7
_FEWEST_NEIGHBOURS = 20
_FRACTION = re.compile(r"[-+]?(\d*[.,]\d+([eE][-+]?\d+)?|\d+:[\d:.]+)[NSEW]?")
_PADDED = re.compile(r"0\d+")


# No format has these orders, but gpsgridder takes the first, and people write them all.
_WITHOUT_CORRELATION = (
    Layout("lon lat ve vn se sn name", widths=range(6, 8)),
    Layout("lon lat ve se vn sn name", widths=range(6, 8)),
    Layout("name lon lat ve vn se sn", widths=range(7, 8)),
    Layout("name lon lat ve se vn sn", widths=range(7, 8)),
    Layout("name lat lon ve vn se sn", widths=range(7, 8), is_rival=True),
    Layout("name lat lon vn ve sn se", widths=range(7, 8), is_rival=True),
)


def choose_layout(table: Table, layouts: Sequence[Layout]) -> tuple[Layout, list[Layout] | None]:
    """The likeliest order, and the others that the numbers allow; None for those if it is no guess."""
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
            row=_first_row(table),
        )
    left = [each for each in likely if not any(sample.outdoes(other, each) for other in possible)]
    if len(left) > 1:
        left = [each for each in left if not any(sample.is_smoother(other, each) for other in left)]
    if len(left) != 1 or left[0].is_rival:
        raise InputError(
            "The file has no header, and its columns can be read in more than one way: {readings}. "
            "Give the right one as 'Column order' (COLUMNS) in 'Import velocities'.",
            readings=[str(layout) for layout in (left if len(left) > 1 else possible)],
        )
    if left[0].is_distinct or sample.is_named():
        return left[0], None
    return left[0], [layout for layout in possible if layout is not left[0]]


def guess_warning(table: Table, columns: Mapping[str, str], rivals: Sequence[Layout]) -> Message:
    """`columns` has the header that each role was found under. No numbers can rule out north before east."""
    role_of = {name: role for role, name in columns.items()}
    order = " ".join(role_of.get(name, SKIP) for name in table.header).rstrip(f" {SKIP}")
    lon = cells.angles(table.column(table.header.index(columns["lon"])), "EW")
    swaps = [msg("north before east")] + [msg("latitude before longitude")] * (not (np.abs(lon) > 90).any())
    return msg(
        "The file has no header, so the order of its columns is a guess: '{order}', as in its first row, "
        "'{row}'. The numbers also allow: {others}. Give the order as 'Column order' (COLUMNS) in 'Import "
        "velocities', to correct or to confirm it.",
        order=order,
        row=_first_row(table),
        others=[*swaps, *map(str, rivals)],
    )


def _first_row(table: Table) -> str:
    row = next((row for index, row in enumerate(table.rows) if index not in table.faults), [])
    return " ".join(map(cells.text, row))[:120].strip()


class _Sample:
    def __init__(self, table: Table) -> None:
        rows = [row for index, row in enumerate(table.rows) if index not in table.faults]
        rows = rows[:: max(1, len(rows) // _SAMPLE_ROWS)]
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
        fillers = [
            at for at, role in enumerate(roles) if layout.is_distinct and self._may_be_filler(role, at)
        ]
        return all(self._can_be(SKIP if at in fillers else role, at) for at, role in enumerate(roles))

    def is_named(self) -> bool:
        """Whether a comment bears out the order of the coordinates and of the velocities."""
        return any({"lon", "lat", "ve", "vn"} <= set(hint) for hint in self._hints)

    def is_smoother(self, one: Layout, other: Layout) -> bool:
        """Whether neighbours agree on the velocities of `one`, and not on those of `other`."""
        return self._roughness(one) < _SMOOTH and self._roughness(other) > _ROUGH

    def has_like_sigmas(self, layout: Layout) -> bool:
        return self._sigma_ratio(layout) < _ALIKE

    def outdoes(self, one: Layout, other: Layout) -> bool:
        return self.has_like_sigmas(one) and self._sigma_ratio(other) > _UNLIKE

    def _can_be(self, role: str, index: int) -> bool:
        texts, values = self._texts[index], self._values(role, index)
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

    def _may_be_filler(self, role: str, index: int) -> bool:
        return role == "su" or (role in ("se", "sn") and len(set(self._texts[index])) == 1)

    def _values(self, role: str, index: int) -> Array:
        hemispheres = {"lon": "EW", "lat": "NS"}.get(role)
        return cells.angles(self._texts[index], hemispheres) if hemispheres else self._numbers[index]

    def _roughness(self, layout: Layout) -> float:
        columns = np.array(
            [self._values(role, layout.roles.index(role)) for role in ("lon", "lat", "ve", "vn")]
        )
        lon, lat, *rates = columns[:, (np.abs(columns) < 1e9).all(axis=0)]
        if len(lon) < _FEWEST_NEIGHBOURS:
            return np.nan
        up = earth.unit_vectors(lon, lat)
        nearest = (up @ up.T - 2 * np.eye(len(up))).argmax(axis=1)
        near = [np.mean(np.abs(rate - rate[nearest])) for rate in rates]
        anywhere = [np.mean(np.abs(rate - rate[:, None])) for rate in rates]
        return float(np.max(np.divide(near, anywhere, out=np.ones(2), where=np.array(anywhere) > 0)))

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
