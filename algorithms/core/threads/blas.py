"""Keeping OpenBLAS to one thread while several of ours call it, lest they all wait on each other."""

from __future__ import annotations

import ctypes
import os
import threading
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from functools import cache
from pathlib import Path
from typing import Any

import numpy as np
import scipy
from numpy.linalg import _umath_linalg  # type: ignore[attr-defined]
from scipy.linalg import cython_blas

# Wheels rename the library's functions, so that numpy's copy and scipy's do not clash.
_SPELLINGS = ("openblas_{}", "openblas_{}64_", "scipy_openblas_{}", "scipy_openblas_{}64_")


@cache
def _controls() -> list[tuple[Any, Any]]:
    """The getter and setter of each OpenBLAS that numpy and scipy have loaded."""
    # A module leads to the libraries that it links, except on Windows, where wheels keep them in a folder.
    paths = [_umath_linalg.__file__, cython_blas.__file__]
    for package in (np, scipy) if os.name == "nt" else ():
        folder = Path(str(package.__file__)).parent
        paths += [*folder.glob(".libs/*openblas*.dll"), *folder.with_suffix(".libs").glob("*openblas*.dll")]
    controls = []
    for path in paths:
        for spelling in _SPELLINGS:
            with suppress(OSError, AttributeError):
                library = ctypes.CDLL(str(path))
                get, put = (library[spelling.format(verb + "_num_threads")] for verb in ("get", "set"))
                controls.append((get, put))
    return controls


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
                self._before = [get() for get, _ in _controls()]
                self._set([1] * len(self._before))
            self._holders += 1
        try:
            yield bool(_controls())
        finally:
            with self._lock:
                self._holders -= 1
                if not self._holders:
                    self._set(self._before)

    @staticmethod
    def _set(counts: list[int]) -> None:
        for (_, put), count in zip(_controls(), counts):
            put(count)


one_blas_thread = _Hold()
