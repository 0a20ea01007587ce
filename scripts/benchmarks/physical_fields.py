"""Random fields made of elastic dislocations: faults, creep, blocks, subduction, sills and dykes."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Callable

import checkout  # noqa: F401
import numpy as np
from numpy.random import Generator
from scipy.spatial import Voronoi, cKDTree

from gnss_strain.algorithms.core.physics.dislocation import below_edge, rectangle
from gnss_strain.algorithms.core.runtime.arrays import Array

# From (n, 2) km to (n, 2) mm/yr, in a plane.
Flow = Callable[[Array], Array]

_STEP = 12.0  # km between the vertices of a trace


@dataclass(frozen=True)
class Trace:
    xy: Array
    dextral: float  # mm/yr
    opening: float


@dataclass
class Scene:
    """A field, with the maps that a user might have of it."""

    flows: list[Flow]
    traces: list[Trace] = field(default_factory=list)
    volcanoes: list[tuple[Array, float]] = field(default_factory=list)  # a place, and 10⁶ m³/yr

    def __add__(self, other: Scene) -> Scene:
        return Scene(self.flows + other.flows, self.traces + other.traces, self.volcanoes + other.volcanoes)


def _flow(shape: Callable[..., Array], start: Array, end: Array, *more: object) -> Flow:
    return lambda xy: np.concatenate(
        [
            shape(some, start, end, *more)[:2, 0].sum(axis=1).T
            for some in np.array_split(xy, 1 + len(xy) // 200)
        ]
    )


def winding(rng: Generator, through: Array, strike: float, length: float) -> Array:
    count = max(round(length / _STEP), 2)
    turns = np.convolve(rng.normal(0, 0.1, count + 3), np.ones(4), "valid")
    xy = np.cumsum(_STEP * np.column_stack([np.cos(strike + turns), np.sin(strike + turns)]), axis=0)
    return np.vstack([[0, 0], xy]) + through - xy[count // 2]


def _fault(rng: Generator, xy: Array, dextral: float, opening: float, creeps: bool = False) -> Scene:
    """Its slip and its locking depth vary along it. One that mostly opens or closes also dips."""
    start, end, count = xy[:-1], xy[1:], len(xy) - 1
    wave = np.sin(np.arange(count)[:, None] * rng.uniform(0.05, 0.25, 2) + rng.uniform(0, 7, 2)).T
    depth, size = rng.uniform(8, 20) * (1 + 0.2 * wave[0]), 1 + 0.2 * wave[1]
    dip = rng.uniform(35, 65) if abs(opening) > abs(dextral) else 90.0
    slip = np.array(
        [-dextral, 0, opening] if dip == 90 else [-dextral, -opening / np.cos(np.radians(dip)), 0]
    )
    chord = (xy[-1] - xy[0]) / np.linalg.norm(xy[-1] - xy[0])
    shift = depth[:, None] / np.tan(np.radians(dip)) * [chord[1], -chord[0]]
    flows = [_flow(below_edge, start + shift, end + shift, depth, slip[None, :, None] * size, dip)]
    if creeps:
        share = np.exp(-(((np.arange(count) - rng.uniform(0.3, 0.7) * count) / rng.uniform(4, 9)) ** 2))
        creep = np.array([-dextral, 0, 0])[None, :, None] * size * share * rng.uniform(0.4, 1)
        flows.append(_flow(rectangle, start, end, 0 * depth, depth * rng.choice([0.35, 1]), creep, 90.0, 2.0))
    return Scene(flows, [Trace(xy, dextral, opening)])


def _minor_faults(rng: Generator, sites: Array, strike: float, count: int) -> Scene:
    scene = Scene([])
    for site in rng.choice(sites, count):
        xy = winding(rng, site + rng.normal(0, 25, 2), strike + rng.normal(0, 0.6), rng.uniform(25, 130))
        rate = np.exp(rng.normal(-0.4, 1.1))
        scene += _fault(rng, xy, *(rate * np.roll([1, rng.normal(0, 0.15)], rng.integers(2))))
    return scene


def faults(rng: Generator, sites: Array, creeps: bool = False) -> Scene:
    """A plate boundary: a long fast fault, shorter ones beside it, and many slow ones."""
    strike, size, sense = rng.uniform(0, np.pi), np.ptp(sites, axis=0).max(), rng.choice([-1, 1])
    scene = _minor_faults(rng, sites, strike, len(sites) // 12)
    for index, (rate, length) in enumerate(((24.0, 1.6), (11.0, 0.5), (6.0, 0.4), (4.0, 0.3))):
        xy = winding(rng, rng.choice(sites), strike + rng.normal(0, 0.2), length * size)
        rate *= rng.uniform(0.6, 1.4)
        scene += _fault(rng, xy, sense * rate, rate * rng.normal(0, 0.08), creeps and index < 2)
    return scene


def blocks(rng: Generator, sites: Array, shallow: bool = False) -> Scene:
    """Blocks that slide past each other. Their locked edges may be `shallow`, and then half of them dip."""
    size, middle = np.ptp(sites, axis=0).max(), sites.mean(axis=0)
    ring = middle + 3 * size * np.array([[1, 0], [0, 1], [-1, 0], [0, -1]])
    cells = Voronoi(np.vstack([rng.choice(sites, 4 + len(sites) // 70, replace=False), ring]))
    moves, scene = rng.normal(0, rng.uniform(2, 5), (len(cells.points), 2)), Scene([])
    for pair, corners in zip(cells.ridge_points, cells.ridge_vertices):
        if min(corners) >= 0:
            xy = cells.vertices[corners]
            along = (xy[1] - xy[0]) / np.linalg.norm(xy[1] - xy[0])
            left = np.array([-along[1], along[0]])
            step = (moves[pair[0]] - moves[pair[1]]) * np.sign((cells.points[pair[0]] - xy[0]) @ left)
            slip = np.array([-step @ along, 0, step @ left])[None, :, None]
            depth, dip = rng.uniform(8, 22, 1), 90.0
            if shallow:
                depth, dip = rng.uniform(3, 15, 1), rng.choice([90, rng.uniform(30, 60)])
            if dip < 90:
                slip = slip[:, [0, 2, 1]] * np.array([1, -1 / np.cos(np.radians(dip)), 0])[:, None]
            flow = _flow(below_edge, xy[:1], xy[1:], depth, slip, dip)
            scene += Scene([flow], [Trace(xy, step @ along, step @ left)])
    return scene


def subduction(rng: Generator, sites: Array, shallow: bool = False) -> Scene:
    """A patchily locked megathrust under one edge of the network, with blocks in the upper plate."""
    strike, dip, middle = rng.uniform(0, 2 * np.pi), rng.uniform(10, 22), sites.mean(axis=0)
    along, down = np.array([[np.cos(strike), np.sin(strike)], [np.sin(strike), -np.cos(strike)]])
    trench = middle + down * (((sites - middle) @ down).min() - rng.uniform(30, 130))
    width, reach = 10 / np.sin(np.radians(dip)), np.ptp(sites @ along) * 0.7
    x, row = (each.ravel() for each in np.meshgrid(np.arange(-reach, reach, 40), np.arange(5)))
    start = trench + np.outer(x, along) + np.outer(row * width * np.cos(np.radians(dip)), down)
    patches = np.cos(np.column_stack([x / 90, row / 2]) @ rng.normal(size=(2, 8)) + rng.uniform(0, 7, 8))
    locking = np.clip(0.6 + 0.2 * patches.sum(axis=1), 0, 1) * np.array([0.8, 1, 1, 0.6, 0.25])[row]
    slip = np.array([rng.normal(0, 0.3), -1, 0])[None, :, None] * locking * rng.uniform(30, 80)
    megathrust = _flow(rectangle, start, start + 40 * along, 5.0 + 10 * row, width + 0 * x, slip, dip)
    return Scene([megathrust]) + blocks(rng, sites, shallow)


def intrusions(rng: Generator, sites: Array) -> Scene:
    """Sills and dykes under some of the volcanoes, where the stations are close, among slow faults."""
    scene = _minor_faults(rng, sites, rng.uniform(0, np.pi), len(sites) // 25)
    gaps = cKDTree(sites).query(sites, [5])[0][:, 0]
    places = rng.permutation(sites[gaps < np.quantile(gaps, 0.4)]) + rng.normal(0, 3, 2)
    for place in places:
        apart = all(np.linalg.norm(place - other) > 50 for other, _ in scene.volcanoes)
        if apart and len(scene.volcanoes) < 6:
            volume = rng.choice([-1, 1, 1]) * np.exp(rng.normal(2.3, 0.6)) * (len(scene.volcanoes) < 4)
            strike, (length, width) = rng.uniform(0, np.pi), rng.uniform([3, 2], [12, 7])
            along, dip = np.array([np.cos(strike), np.sin(strike)]), rng.choice([0.0, 90.0])
            start = (
                place
                + rng.normal(0, 2, 2)
                - along * length / 2
                + (dip == 0) * width / 2 * along[::-1] * [-1, 1]
            )[None]
            slip = np.array([0, 0, 1000 * volume / (length * width)])[None, :, None]
            depth = rng.uniform(3, 11, 1) - (dip == 90)
            flow = _flow(rectangle, start, start + length * along, depth, np.array([width]), slip, dip)
            scene += Scene([flow], volcanoes=[(place, volume)])
    return scene


PHYSICAL: dict[str, Callable[[Generator, Array], Scene]] = {
    "faults": faults,
    "creep": lambda rng, sites: faults(rng, sites, creeps=True),
    "blocks": blocks,
    "subduction": subduction,
    "intrusions": intrusions,
    "forearc": lambda rng, sites: subduction(rng, sites, shallow=True),
}
