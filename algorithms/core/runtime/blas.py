"""Keeping OpenBLAS to one thread while several of ours call it, lest they all wait on each other.

threadpoolctl does this, but QGIS does not come with it.
"""

from __future__ import annotations

import ctypes
import importlib
import os
import threading
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from functools import cache
from pathlib import Path
from typing import Callable, NamedTuple

_MODULES_THAT_LINK_IT = {"numpy": "numpy.linalg._umath_linalg", "scipy": "scipy.linalg.cython_blas"}
# Wheels rename the library's functions, so that numpy's copy and scipy's do not clash.
_SPELLINGS = ("openblas_{}", "openblas_{}64_", "scipy_openblas_{}", "scipy_openblas_{}64_")
# A build without threads may lack the locks for two callers, and one on OpenMP counts by calling thread.
_OWN_THREADS = 1


class Control(NamedTuple):
    get: Callable[[], int]
    set: Callable[[int], object]


@cache
def controls() -> list[Control]:
    """For the threads of numpy's BLAS and of scipy's. Empty unless both are a safe build of OpenBLAS."""
    found = [next(_controls_of(*names), None) for names in _MODULES_THAT_LINK_IT.items()]
    return [] if None in found else list(filter(None, found))


def _controls_of(package: str, module: str) -> Iterator[Control]:
    for path in _libraries(package, module):
        for spelling in _SPELLINGS:
            with suppress(OSError, AttributeError):
                library = ctypes.CDLL(str(path))
                if library[spelling.format("get_parallel")]() == _OWN_THREADS:
                    yield Control(
                        *(library[spelling.format(f"{verb}_num_threads")] for verb in ("get", "set"))
                    )


def _libraries(package: str, module: str) -> list[Path]:
    """A module leads to the libraries that it links, except on Windows, where wheels have a folder."""
    try:
        path = Path(str(importlib.import_module(module if os.name != "nt" else package).__file__))
    except ImportError:
        return []
    if os.name != "nt":
        return [path]
    folders = (path.parent / ".libs", path.parent.with_suffix(".libs"))
    return [library for folder in folders for library in folder.glob("*openblas*.dll")]


class _Hold:
    """The setting belongs to the whole process, so the first run in takes it and the last out restores it."""

    def __init__(self) -> None:
        self._lock = threading.Lock()
        self._holders = 0
        self._before: list[int] = []

    @contextmanager
    def __call__(self) -> Iterator[bool]:
        """Yields whether it took effect: any other BLAS is left alone."""
        with self._lock:
            if not self._holders:
                self._before = [control.get() for control in controls()]
                for control in controls():
                    control.set(1)
            self._holders += 1
        try:
            yield bool(controls())
        finally:
            with self._lock:
                self._holders -= 1
                if not self._holders:
                    for control, count in zip(controls(), self._before):
                        control.set(count)


one_blas_thread = _Hold()
