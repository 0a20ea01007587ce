"""Texts are written for rates. While displacements are spoken of, each loses its "per year" here."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from contextvars import ContextVar

# None until a run has read its first input. Each thread has its own.
DISPLACEMENTS: ContextVar[bool | None] = ContextVar("displacements", default=None)

UNIT_CHANGES = {"/yr²": "", "/yr": "", "°/Myr": " µ°", "rad/Myr": "µrad"}
# Values to be filled in, and the quoted names of parameters, which the dialog shows unchanged.
_VERBATIM = r"\{[^}]*\}|(?<!\w)'[^']*'(?!\w)|「[^」]*」|“[^”]*”"


@contextmanager
def speaking_of(*, displacements: bool | None) -> Iterator[None]:
    token = DISPLACEMENTS.set(displacements)
    try:
        yield
    finally:
        DISPLACEMENTS.reset(token)


def reworded(text: str, changes: Mapping[str, str] = UNIT_CHANGES) -> str:
    """Unchanged for rates. Never give it the user's own text."""
    if not DISPLACEMENTS.get():
        return text
    changes = {**{old.capitalize(): new.capitalize() for old, new in changes.items()}, **changes}
    longest_first = "|".join(map(re.escape, sorted(changes, key=len, reverse=True)))
    return re.sub(f"{_VERBATIM}|{longest_first}", lambda found: changes.get(found[0], found[0]), text)
