"""Rectangular dislocations in an elastic half-space (Okada 1985), with a Poisson's ratio of 1/4.

The piece that is built on slips from a buried edge down to infinite depth, as a locked fault does between
earthquakes. A rectangle is the difference of two. Lengths are in km.
"""

from __future__ import annotations

from collections.abc import Iterator
from typing import Callable

import numpy as np

from ..geodesy.motion import turning
from ..runtime.arrays import Array

_K = 0.5  # 1 − 2ν
_TINY = 1e-12


def below_edge(
    xy: Array,
    start: Array,
    end: Array,
    depth: Array,
    slip: Array,
    dip: float = 90.0,
    blur: Array | float = 0.0,
    gradients: bool = True,
) -> Array:
    """The (6 or 2, slips, edges, places) horizontal motion over faults that slip below straight, level edges.

    A fault dips to the right of its edge. `slip` is (slips, 3, edges): left-lateral, reverse and opening.
    `blur` rounds off the ends of an edge, where the strain would be infinite if it reached the surface.
    """
    length = np.maximum(np.hypot(*(end - start).T), _TINY)[:, None]
    east, north = ((end - start) / length).T[:, :, None]
    dx, dy = xy[:, 0] - start[:, :1], xy[:, 1] - start[:, 1:]
    along, left = dx * east + dy * north, dy * east - dx * north
    kinds = np.flatnonzero(slip.any(axis=(0, 2)))
    terms = _corners(np.array([along - length, along]), left, depth[:, None], dip, blur, kinds, gradients)
    unit = np.empty((len(depth), len(kinds), 6 if gradients else 2, len(xy)))
    for index, parts in enumerate(terms):
        for part, (far, near) in enumerate(parts):
            np.subtract(far, near, out=unit[:, index, part])
    turn = turning(np.stack([np.hstack([east, -north]), np.hstack([north, east])], axis=1))
    turn = turn[:, : unit.shape[2], : unit.shape[2]] / (2 * np.pi)
    mix = np.einsum("ske,eij->esikj", slip[:, kinds], turn).reshape(len(depth), len(slip) * unit.shape[2], -1)
    motion = mix @ unit.reshape(len(depth), -1, len(xy))
    return motion.reshape(len(depth), len(slip), -1, len(xy)).transpose(2, 1, 0, 3)


def rectangle(
    xy: Array,
    start: Array,
    end: Array,
    depth: Array,
    width: Array,
    slip: Array,
    dip: float,
    blur: Array | float = 0.0,
) -> Array:
    """As `below_edge`, for faults that reach only `width` down the dip."""
    right = (end - start)[:, ::-1] * [1, -1] / np.maximum(np.hypot(*(end - start).T), _TINY)[:, None]
    shift, bottom = right * width[:, None] * np.cos(np.radians(dip)), depth + width * np.sin(np.radians(dip))
    top = below_edge(xy, start, end, depth, slip, dip, blur)
    return top - below_edge(xy, start + shift, end + shift, bottom, slip, dip, blur)


def _corners(
    xi: Array, y: Array, d: Array, dip: float, blur: Array | float, kinds: Array, gradients: bool
) -> Iterator[list[Array]]:
    """Okada's terms for those kinds of slip at upper corners, less their limit at infinite depth."""
    sin, cos = np.sin(np.radians(dip)), np.cos(np.radians(dip)) if dip < 90 else 0.0
    eta, q = (y * cos + d * sin, y * sin - d * cos) if cos else (d, y)
    xi2, q2, from_edge = xi * xi, q * q, y * y + (d * d + _TINY)
    squared = xi2 + (from_edge + blur**2)
    r = np.sqrt(squared)
    over_r, r_eta, r_xi, r_d = 1 / r, r + eta, r + xi + _TINY, r + d
    of_eta, of_xi, log_eta = over_r / r_eta, over_r / r_xi, np.log(r_eta)
    a, b, theta = q * of_eta, q * of_xi, np.arctan2(xi * q * (eta - r), q2 * r + xi2 * eta)
    if cos:
        x = np.sqrt(xi2 + q2)
        rise, run = eta * (x + q * cos) + x * (r + x) * sin, xi * (r + x) * cos
        deep_rise, deep_run = x + q * cos + x * sin, xi * cos
        i5 = 2 * _K / cos * np.arctan2(rise * deep_run - deep_rise * run, run * deep_run + rise * deep_rise)
        i4 = _K / cos * (np.log(r_d) - sin * log_eta)
        i1, i3 = -(_K * xi / r_d + i5 * sin) / cos, (_K * y / r_d + i4 * sin) / cos - _K * log_eta
        k1, k3 = xi * (over_r / r_d - sin * of_eta), a - y * over_r / r_d
        j1 = _K / cos * ((xi2 * over_r / r_d - 1) / r_d - sin / cos * k3)
        j2 = _K / cos * (xi * y * over_r / r_d**2 - sin / cos * k1)
    else:
        half = _K / 2 / (r_d * r_d)
        i1, i3 = xi * -q * half, (eta * r_d + q2) * half - _K / 2 * log_eta
        j1, j2 = q * half * (2 * xi2 * of_eta - 1), xi * half * (2 * q * a - 1)
    if gradients:
        a_eta, a_xi = (r + r_eta) * of_eta * of_eta * over_r, (r + r_xi) * of_xi * of_xi * over_r
        over_r3, xi_a, q_a = over_r / squared, xi2 * a_eta, q2 * a_eta
        c, j3, j4 = q * over_r3, -_K * xi * of_eta - j2, -_K * (cos * over_r + sin * a) - j1
        shared = q * xi_a - j1 * sin, (xi * q_a - j2) * sin

    def plus_dipping(terms: list[Array], more: Callable[[], list[Array | float]]) -> list[Array]:
        return [term + cos * each for term, each in zip(terms, more())] if cos else terms

    if 0 in kinds:
        terms = [-(xi * a + theta + i1 * sin), (_K * log_eta + i3) * sin - y * a]
        terms = plus_dipping(terms, lambda: [0, -q / r_eta])
        if gradients:
            across = xi * (xi2 * over_r3 * (d / from_edge) - xi_a * sin) - j2 * sin
            slopes = [shared[0], across, shared[1], ((q * q_a - 2 * a) * sin - j4) * sin]
            terms += plus_dipping(slopes, lambda: [0, 0, xi * c, y * c - (xi2 + eta**2) * over_r3 * sin])
        yield terms
    if 1 in kinds:
        terms = plus_dipping([-q * over_r, -y * b], lambda: [sin * i3, sin * i1 - theta])
        if gradients:
            slopes = [xi * c, y * c - sin * over_r, y * c, y * (y * q * a_xi - 2 * sin * of_xi)]
            terms += plus_dipping(
                slopes, lambda: [sin * j3, sin * j1, sin * j1 + a, sin * (j2 - xi * of_eta)]
            )
        yield terms
    if 2 in kinds:
        terms = [q * a - i3 * sin**2, -d * b - (xi * a - theta + i1 * sin) * sin]
        if gradients:
            slopes = [-xi * q_a - j3 * sin**2, d * c + shared[0] * sin, -(q * q_a + j1 * sin) * sin]
            slopes.append((d * sin - y * cos) * q2 * a_xi + shared[1] * sin)
            terms += plus_dipping(slopes, lambda: [0, 0, -q * c, 2 * sin * b])
        yield terms
