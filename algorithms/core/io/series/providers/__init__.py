"""The position files of data centres and programs. Each has a module whose `read` knows it by its content."""

from __future__ import annotations

from collections.abc import Sequence

from ..contents import Contents
from . import gsi, hector, jpl, ngl, pbo, sopac, spotgins

_READERS = (ngl.read, pbo.read, gsi.read, sopac.read, jpl.read, spotgins.read, hector.read)


def read_provider_file(lines: Sequence[str], file: str) -> Contents | None:
    """None if it is in none of these formats."""
    return next(filter(None, (read(lines, file) for read in _READERS)), None)
