"""The oldest libraries that work."""

from __future__ import annotations

import importlib
import re
from contextlib import suppress

from .messages import StrainError

OLDEST = {"numpy": (1, 20), "scipy": (1, 5), "pyproj": (3, 2)}
OLDEST_FOR_REPORTS = {"matplotlib": (3, 3), "jinja2": (2, 11)}


def require_versions(oldest: dict[str, tuple[int, int]]) -> None:
    """A library that is missing is reported where it is needed."""
    for name, needed in oldest.items():
        with suppress(ImportError):
            found = importlib.import_module(name).__version__
            if tuple(map(int, re.findall(r"\d+", found)[:2])) < needed:
                raise StrainError(
                    "GNSS Strain needs {name} {needed} or newer, and found {found}. "
                    "Update that Python package, or install a newer QGIS.",
                    name=name,
                    needed=".".join(map(str, needed)),
                    found=found,
                )
