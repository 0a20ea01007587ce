"""scipy's BLAS and LAPACK, called so that other threads run meanwhile.

scipy.linalg holds Python's lock for the length of a call. scipy also exports the same routines for Cython,
and ctypes lets go of the lock while it calls one of those.
"""

from __future__ import annotations

import ctypes
from functools import cache
from typing import Any, Callable

import numpy as np
import scipy.linalg


def call(name: str, *arguments: Any) -> bool:
    """False if the call cannot be made here. Arrays are doubles in Fortran order."""
    routine = _routine(name, len(arguments))
    if routine is not None:
        routine(*map(_pointer, arguments))
    return routine is not None


@cache
def _routine(name: str, count: int) -> Callable[..., None] | None:
    try:
        capsule = {**scipy.linalg.cython_blas.__pyx_capi__, **scipy.linalg.cython_lapack.__pyx_capi__}[name]
        name_of = ctypes.PYFUNCTYPE(ctypes.c_char_p, ctypes.py_object)
        pointer_of = ctypes.PYFUNCTYPE(ctypes.c_void_p, ctypes.py_object, ctypes.c_char_p)
        signature = name_of(("PyCapsule_GetName", ctypes.pythonapi))(capsule)
        address = pointer_of(("PyCapsule_GetPointer", ctypes.pythonapi))(capsule, signature)
    except (AttributeError, KeyError, OSError, ValueError):
        return None
    # A build with integers of another width would crash.
    suits = b", int *" in signature and signature.count(b"*") == count
    return ctypes.CFUNCTYPE(None, *[ctypes.c_void_p] * count)(address) if suits else None


def _pointer(argument: Any) -> object:
    if isinstance(argument, np.ndarray):
        return argument.ctypes.data
    if isinstance(argument, (int, float)):
        argument = ctypes.c_int(argument) if isinstance(argument, int) else ctypes.c_double(argument)
    return argument if isinstance(argument, bytes) else ctypes.byref(argument)
