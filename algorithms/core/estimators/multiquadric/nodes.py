"""Where the cones stand: spread evenly among the stations, or at the user's places."""

from __future__ import annotations

import numpy as np
from scipy.spatial import cKDTree

from ...geodesy import earth
from ...runtime.arrays import Array
from ...runtime.messages import InputError

LEAST_NODES = 3
MOST_NODES = 3000
_NEIGHBOURS = 8
# In radii of the network. Farther cones are all but planes there, and cannot be told apart.
_REACH = 1.25


def given_nodes(stations: Array, places: Array) -> Array:
    """Those of the (m, 2) longitudes and latitudes that lie about these stations, each once."""
    nodes = earth.MEAN_RADIUS * earth.unit_vectors(*places[np.isfinite(places).all(axis=1)].T)
    nodes, centre = nodes[np.unique(nodes.round(6), axis=0, return_index=True)[1]], stations.mean(axis=0)
    reach = _REACH * np.linalg.norm(stations - centre, axis=1).max()
    nodes = nodes[np.linalg.norm(nodes - centre, axis=1) <= reach]
    if not LEAST_NODES <= len(nodes) <= MOST_NODES:
        raise InputError(
            "NODE_POINTS has {count} places among the stations, but must have from {least} to {most:,}. "
            "Check the layer and its CRS, or leave it empty.",
            count=len(nodes),
            least=LEAST_NODES,
            most=MOST_NODES,
        )
    return nodes


def spread_nodes(stations: Array, count: int) -> Array:
    """`count` places on the sphere, each as far as can be from those before it.

    They are stations while those last, and then places between neighbours.
    """
    start = stations[[np.argmin(np.linalg.norm(stations - stations.mean(axis=0), axis=1))]]
    nodes = _farthest(start, stations, min(count, len(stations)))
    while len(nodes) < count:
        neighbours = cKDTree(nodes).query(nodes, k=min(_NEIGHBOURS, len(nodes)))[1][:, 1:]
        between = np.vstack(nodes[:, None] + nodes[neighbours])
        between *= earth.MEAN_RADIUS / np.linalg.norm(between, axis=1)[:, None]
        nodes = _farthest(nodes, between, min(count, 2 * len(nodes)))
    return nodes


def _farthest(nodes: Array, candidates: Array, count: int) -> Array:
    distance, chosen = cKDTree(nodes).query(candidates)[0], []
    for _ in range(count - len(nodes)):
        chosen.append(int(np.argmax(distance)))
        distance = np.minimum(distance, np.linalg.norm(candidates - candidates[chosen[-1]], axis=1))
    return np.vstack([nodes, candidates[chosen]])
