"""Rectangular dislocations in an elastic half-space (Okada 1985), with a Poisson's ratio of 1/4.

The piece that is built on slips from a buried edge down to infinite depth, as a locked fault does between
earthquakes. A rectangle is the difference of two. Lengths are in km.
"""

from __future__ import annotations

import numpy as np

from ..runtime.arrays import Array

_K = 0.5  # 1 − 2ν
_TINY = 1e-12


def below_edge(
    xy: Array, start: Array, end: Array, depth: Array, slip: Array, dip: float = 90.0, blur: float = 0.0
) -> Array:
    """The (6, slips, edges, places) horizontal motion over faults that slip below straight, level edges.

    A fault dips to the right of its edge. `slip` is (slips, 3, edges): left-lateral, reverse and opening.
    `blur` rounds off the ends of an edge, where the strain would be infinite if it reached the surface.
    """
    length = np.maximum(np.hypot(*(end - start).T), _TINY)[:, None]
    east, north = ((end - start) / length).T[:, :, None]
    dx, dy = xy[:, 0] - start[:, :1], xy[:, 1] - start[:, 1:]
    along, left = dx * east + dy * north, dy * east - dx * north
    ends = [_corner(xi, left, depth[:, None], dip, blur) for xi in (along - length, along)]
    unit = [[(far - near) for far, near in zip(*kind)] for kind in zip(*ends)]
    motion = np.empty((6, len(slip), *along.shape))
    for index, amounts in enumerate(slip[..., None] / (2 * np.pi)):
        used = [kind for kind in range(3) if amounts[kind].any()] or [0]
        u, v, ux, uy, vx, vy = (sum(amounts[kind] * unit[kind][part] for kind in used) for part in range(6))
        turned = (
            north * (north * (vy - ux) - east * (uy + vx)),
            north * (east * (ux - vy) - north * (uy + vx)),
        )
        motion[:, index] = (
            *(east * u - north * v, north * u + east * v),
            *(ux + turned[0], uy + turned[1], vx + turned[1], vy - turned[0]),
        )
    return motion


def rectangle(
    xy: Array,
    start: Array,
    end: Array,
    depth: Array,
    width: Array,
    slip: Array,
    dip: float,
    blur: float = 0.0,
) -> Array:
    """As `below_edge`, for faults that reach only `width` down the dip."""
    right = (end - start)[:, ::-1] * [1, -1] / np.maximum(np.hypot(*(end - start).T), _TINY)[:, None]
    shift, bottom = right * width[:, None] * np.cos(np.radians(dip)), depth + width * np.sin(np.radians(dip))
    top = below_edge(xy, start, end, depth, slip, dip, blur)
    return top - below_edge(xy, start + shift, end + shift, bottom, slip, dip, blur)


def _corner(xi: Array, y: Array, d: Array, dip: float, blur: float) -> list[list[Array]]:
    """Okada's terms for each kind of slip at an upper corner, less their limit at infinite depth."""
    sin, cos = np.sin(np.radians(dip)), np.cos(np.radians(dip)) if dip < 90 else 0.0
    eta, q = (y * cos + d * sin, y * sin - d * cos) if cos else (d, y)
    xi2, q2, from_edge = xi * xi, q * q, y * y + (d * d + _TINY)
    squared = xi2 + from_edge + blur**2
    r = np.sqrt(squared)
    over_r, over_r3 = 1 / r, 1 / (r * squared)
    r_eta, r_xi, r_d = r + eta, r + xi + _TINY, r + d
    of_eta, of_xi = over_r / r_eta, over_r / r_xi
    a_eta, a_xi = (r + r_eta) * of_eta**2 * over_r, (r + r_xi) * of_xi**2 * over_r
    theta = np.arctan2(xi * q * (eta - r), q2 * r + xi2 * eta)
    log_eta = np.log(r_eta)
    if cos:
        x = np.sqrt(xi2 + q2)
        rise, run = eta * (x + q * cos) + x * (r + x) * sin, xi * (r + x) * cos
        deep_rise, deep_run = x + q * cos + x * sin, xi * cos
        i5 = 2 * _K / cos * np.arctan2(rise * deep_run - deep_rise * run, run * deep_run + rise * deep_rise)
        i4 = _K / cos * (np.log(r_d) - sin * log_eta)
        i1 = -(_K * xi / r_d + i5 * sin) / cos
        i3 = (_K * y / r_d + i4 * sin) / cos - _K * log_eta
        k1, k3 = xi * (over_r / r_d - sin * of_eta), q * of_eta - y * over_r / r_d
        j1 = _K / cos * ((xi2 * over_r / r_d - 1) / r_d - sin / cos * k3)
        j2 = _K / cos * (xi * y * over_r / r_d**2 - sin / cos * k1)
    else:
        half = _K / 2 / r_d**2
        i1, i3 = -xi * q * half, (eta * r_d + q2) * half - _K / 2 * log_eta
        j1, j2 = q * half * (2 * xi2 * of_eta - 1), xi * half * (2 * q2 * of_eta - 1)
    a, b, c = q * of_eta, q * of_xi, q * over_r3
    xi_a, q_a, y_c = xi2 * a_eta, q2 * a_eta, y * c
    j3, j4 = -_K * xi * of_eta - j2, -_K * (cos * over_r + sin * a) - j1
    strike = [
        -(xi * a + theta + i1 * sin),
        (_K * log_eta + i3) * sin - y * a,
        q * xi_a - j1 * sin,
        xi * xi2 * d * over_r3 / from_edge - (xi * xi_a + j2) * sin,
        (xi * q_a - j2) * sin,
        ((q * q_a - 2 * a) * sin - j4) * sin,
    ]
    reverse = [-q * over_r, -y * b, xi * c, y_c - sin * over_r, y_c, y * (y * q * a_xi - 2 * sin * of_xi)]
    opening = [
        q * a - i3 * sin**2,
        -d * b - (xi * a - theta + i1 * sin) * sin,
        -xi * q_a - j3 * sin**2,
        d * c + (q * xi_a - j1 * sin) * sin,
        -(q * q_a + j1 * sin) * sin,
        (d * sin - y * cos) * q2 * a_xi + strike[4] * sin,
    ]
    if cos:
        strike[1] -= cos * q / r_eta
        strike[4] += cos * xi * c
        strike[5] += cos * (y_c - (xi2 + eta**2) * over_r3 * sin)
        for part, more in enumerate((i3, i1, j3, j1, j1, j2 - xi * of_eta)):
            reverse[part] += sin * cos * more
        reverse[1] -= cos * theta
        reverse[4] += cos * a
        opening[4] -= cos * q * c
        opening[5] += 2 * sin * cos * b
    return [strike, reverse, opening]
