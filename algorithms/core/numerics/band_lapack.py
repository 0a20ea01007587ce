"""LAPACK's routines, called so that other threads run meanwhile.

scipy.linalg holds Python's lock for the length of a call. scipy also exports the same routines for Cython,
and ctypes lets go of the lock while it calls one of those.
"""

from __future__ import annotations

import ctypes

import numpy as np
from scipy.linalg import cython_lapack

from ..runtime.arrays import Array

_capsule_name = ctypes.PYFUNCTYPE(ctypes.c_char_p, ctypes.py_object)(("PyCapsule_GetName", ctypes.pythonapi))
_capsule_pointer = ctypes.PYFUNCTYPE(ctypes.c_void_p, ctypes.py_object, ctypes.c_char_p)(
    ("PyCapsule_GetPointer", ctypes.pythonapi)
)


def band_cholesky(band: Array) -> Array:
    """The lower factor of a band matrix in lower storage. Overwrites `band` if it is in Fortran order."""
    factor = np.require(band, float, ["F", "W"])
    height, order = factor.shape
    _call("dpbtrf", b"L", order, height - 1, factor, height)
    return factor


def band_solve(factor: Array, right: Array) -> Array:
    """A⁻¹ times a vector or a matrix, from the result of `band_cholesky`."""
    factor = np.require(factor, float, ["F"])
    height, order = factor.shape
    solution = np.array(right, dtype=float, order="F")
    if len(solution) != order:
        raise ValueError("The right-hand side does not suit the matrix.")
    _call("dpbtrs", b"L", order, height - 1, solution.size // order, factor, height, solution, order)
    return solution


def _call(name: str, *arguments: bytes | int | Array) -> None:
    """Passes everything by reference, with the status last. Arrays are doubles in Fortran order."""
    capsule, status = cython_lapack.__pyx_capi__[name], ctypes.c_int()
    pointers = [*map(_pointer, arguments), ctypes.byref(status)]
    routine = ctypes.CFUNCTYPE(None, *[ctypes.c_void_p] * len(pointers))
    routine(_capsule_pointer(capsule, _capsule_name(capsule)))(*pointers)
    if status.value:
        raise np.linalg.LinAlgError(f"{name} failed with status {status.value}")


def _pointer(argument: bytes | int | Array) -> object:
    if isinstance(argument, np.ndarray):
        return argument.ctypes.data
    return argument if isinstance(argument, bytes) else ctypes.byref(ctypes.c_int(argument))
