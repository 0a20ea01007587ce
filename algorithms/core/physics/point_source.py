"""Buried points that change their volume: a sphere (Mogi 1958), a sill and a dyke (Okada 1985).

Lengths are in km, the rate of volume change is 10⁶ m³/yr, and the motion is in mm/yr. Poisson's ratio is 1/4.
"""

from __future__ import annotations

from enum import IntEnum

import numpy as np

from ..runtime.arrays import Array

_STEP = 1e-20


class Shape(IntEnum):
    SPHERE = 0
    SILL = 1
    DYKE = 2


def point_motion(
    shape: Shape, x: Array, y: Array, depth: Array, normal: Array, gradients: bool
) -> list[Array]:
    """The horizontal velocity at offsets from a source, and with `gradients` the other four of a motion.

    `normal` is the angle from x towards y of the direction in which a dyke opens. All broadcast together.
    """
    r = np.sqrt(x * x + y * y + depth * depth)
    # A complex step gives the radial functions' derivatives, exact to rounding.
    radial = _radial(shape, r + 1j * _STEP if gradients else r, depth)
    outward, *dyke = (each.real for each in radial)
    motion = [0.0] * 6
    if dyke:
        nx, ny = np.cos(normal), np.sin(normal)
        s = x * nx + y * ny
        outward = outward + dyke[0] * s * s
        motion[:2] = nx * s * dyke[1], ny * s * dyke[1]
    if not gradients:
        return [x * outward + motion[0], y * outward + motion[1]]
    slope, *dyke_slopes = (each.imag / (_STEP * r) for each in radial)
    if dyke:
        slope = slope + dyke_slopes[0] * s * s
        pairs = [(a, m, b, n) for a, m in ((x, nx), (y, ny)) for b, n in ((x, nx), (y, ny))]
        motion[2:] = (
            s * (2 * dyke[0] * a * n + dyke_slopes[1] * m * b) + dyke[1] * m * n for a, m, b, n in pairs
        )
    cross = x * y * slope
    round_part = x * outward, y * outward, outward + x * x * slope, cross, cross, outward + y * y * slope
    return [first + second for first, second in zip(round_part, motion)]


def point_uplift(shape: Shape, x: Array, y: Array, depth: Array, normal: Array) -> Array:
    """The upward velocity that goes with `point_motion`."""
    r = np.sqrt(x * x + y * y + depth * depth)
    if shape is not Shape.DYKE:
        return depth * _radial(shape, r, depth)[0]
    across = (x * np.cos(normal) + y * np.sin(normal)) ** 2
    sag = (1 - (x * x + y * y - across) * (2 * r + depth) / (r * r * (r + depth))) / (r * (r + depth))
    return 1000 / (2 * np.pi) * (3 * depth * across / r**5 - sag / 2)


def _radial(shape: Shape, r: Array, depth: Array) -> list[Array]:
    """α, γ and β of the velocity (α + γ s²) x + β s n, where s = x · n."""
    scale, over_cube = 1000 / (2 * np.pi), 1 / (r * r * r)
    if shape is Shape.SPHERE:
        return [1.5 * scale * over_cube]
    over_fifth = over_cube / (r * r)
    if shape is Shape.SILL:
        return [3 * scale * depth * depth * over_fifth]
    a = 1 / (r * (r + depth) ** 2)
    b = a * (3 * r + depth) / (r * r * (r + depth))
    terms = a - over_cube, 6 * over_fifth - b, over_cube - 2 * a + (r * r - depth * depth) * b
    return [scale / 2 * each for each in terms]
