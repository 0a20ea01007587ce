"""Joining neighbouring groups of stations, always the two that one rotation fits best (Ward's method)."""

from __future__ import annotations

import heapq

import numpy as np

from ..runtime.arrays import Array
from ..runtime.progress import Progress


def join_order(moments: Array, edges: Array, least_size: int, progress: Progress) -> tuple[Array, int]:
    """The (m, 2) stations whose groups are joined, in order, and how many joins come before a free choice.

    `moments` is each station's (4, 4) product of its design and data. Groups under `least_size` go first.
    """
    count = len(moments)
    moments, misfit = moments.copy(), _misfit(moments)
    sizes, changed_at = [1] * count, [0] * count
    touching: list[set[int]] = [set() for _ in range(count)]
    for first, second in progress.quiet().each(edges.tolist()):
        touching[first].add(second)
        touching[second].add(first)

    def offers(first: Array, second: Array, now: int) -> list[tuple[bool, float, int, int, int]]:
        costs = _misfit(moments[first] + moments[second]) - misfit[first] - misfit[second]
        return [
            (min(sizes[one], sizes[other]) >= least_size, cost, one, other, now)
            for cost, one, other in zip(costs.tolist(), first.tolist(), second.tolist())
        ]

    batches = np.array_split(edges, 1 + len(edges) // 50_000)
    queue = [
        offer for some in progress.part(0, 0.05).each(batches) for offer in offers(some[:, 0], some[:, 1], 0)
    ]
    heapq.heapify(queue)
    joins: list[tuple[int, int]] = []
    forced = 0
    while queue and len(joins) < count - 1:
        progress.check()
        free, cost, kept, gone, made_at = heapq.heappop(queue)
        if made_at < max(changed_at[kept], changed_at[gone]):
            continue
        if len(joins) % 500 == 0:
            progress.step(0.05 + 0.95 * len(joins) / count)
        joins.append((kept, gone))
        forced += not free
        moments[kept] += moments[gone]
        misfit[kept] += misfit[gone] + cost
        sizes[kept] += sizes[gone]
        changed_at[kept], changed_at[gone] = len(joins), count
        for other in touching[gone]:
            touching[other].discard(gone)
            touching[other].add(kept)
        touching[kept] = (touching[kept] | touching[gone]) - {kept, gone}
        others = np.fromiter(touching[kept], dtype=int)
        for offer in offers(np.full(len(others), kept), others, len(joins)):
            heapq.heappush(queue, offer)
    return np.array(joins).reshape(-1, 2), forced


def best_rotations(moments: Array) -> Array:
    return np.linalg.solve(moments[:, :3, :3], moments[:, :3, 3:])[:, :, 0]


def _misfit(moments: Array) -> Array:
    return moments[:, 3, 3] - (best_rotations(moments) * moments[:, 3, :3]).sum(axis=1)
