"""The array type, and two small numeric habits that the whole core shares."""

from __future__ import annotations

import math

import numpy as np

Array = np.ndarray

_ROUND_STEPS = (1.0, 2.0, 2.5, 5.0, 10.0)


def round_number(value: float, *, up: bool = False) -> float:
    """The nearest of 1, 2, 2.5, 5 times a power of ten that is below `value`, or above it."""
    exponent = math.floor(math.log10(value))
    steps = [float(f"{step}e{exponent}") for step in _ROUND_STEPS]
    if up:
        return min(step for step in steps if step >= value * (1 - 1e-9))
    return max(step for step in steps if step <= value * (1 + 1e-9))


def significant(value: float, digits: int = 3) -> float:
    """`value` as a user would retype it, so that a reported setting repeats the fit exactly."""
    return float(f"{value:.{digits}g}")


def sandwich(matrices: Array, covariances: Array) -> Array:
    """The covariance of M x for stacks of M and of the covariance of x."""
    return matrices @ covariances @ np.swapaxes(matrices, -1, -2)


def subdivided(vertices: Array, parts: Array) -> tuple[Array, Array]:
    """With each piece cut into at least `parts` equal ones; and which vertices were there before."""
    index = np.append(0, np.cumsum(np.maximum(np.ceil(parts), 1))).astype(int)
    every = np.arange(index[-1] + 1)
    return np.column_stack([np.interp(every, index, axis) for axis in vertices.T]), np.isin(every, index)
