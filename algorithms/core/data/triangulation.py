"""The Delaunay triangles of stations on the sphere."""

from __future__ import annotations

from functools import cached_property

import numpy as np
from scipy.sparse import coo_matrix
from scipy.sparse.csgraph import connected_components
from scipy.spatial import ConvexHull, Delaunay, cKDTree

from ..geodesy import earth
from ..runtime.arrays import Array
from ..runtime.messages import InputError
from ..runtime.progress import Progress
from .stations import Stations

# Height over base at which a triangle is a line, and the slack that keeps a station inside its own triangles.
_FLAT = 1e-7
# A corner of more than 120° stands between the other two.
_BETWEEN = 1 / np.tan(np.radians(120))


class Triangulation:
    """`corners` is (n, 3) stations, anticlockwise. `across` is the triangle opposite each corner, or −1."""

    def __init__(self, stations: Stations, progress: Progress) -> None:
        self.stations = stations
        self._up = earth.unit_vectors(stations.lon, stations.lat)
        # A fixed order settles ties, as on a regular grid, whatever the order of the rows.
        order = np.lexsort((stations.lat, earth.wrap_longitude(stations.lon)))
        progress.check()
        corners, across = _triangles(self._up[order])
        progress.check()
        first, second, third = np.moveaxis(self._up[order[corners]], 1, 0)
        twice_area = (np.cross(second - first, third - first) * first).sum(axis=1)
        base = np.maximum(*(np.linalg.norm(other - first, axis=1) for other in (second, third)))
        real = twice_area > _FLAT * base**2
        if not real.any():
            raise _no_triangles()
        renumbered = np.append(np.where(real, np.cumsum(real) - 1, -1), -1)
        self.corners, self.across = order[corners[real]], renumbered[across[real]]
        self.areas = twice_area[real] / 2 * earth.MEAN_RADIUS**2  # km², of the flat triangle

    def __len__(self) -> int:
        return len(self.corners)

    @cached_property
    def sides(self) -> Array:
        """(n, 3) chords in km, from the shortest to the longest."""
        points = self.stations.tree.data[self.corners]
        return np.sort(np.linalg.norm(points - np.roll(points, 1, axis=1), axis=2), axis=1)

    @cached_property
    def least_angles(self) -> Array:
        """In degrees."""
        short, middle, long = self.sides.T
        return np.degrees(np.arccos(np.clip((middle**2 + long**2 - short**2) / (2 * middle * long), -1, 1)))

    @cached_property
    def centres(self) -> tuple[Array, Array]:
        return earth.lon_lat(self._up[self.corners].sum(axis=1))

    @cached_property
    def to_shares(self) -> Array:
        """The (n, 3, 3) maps from an upward unit vector to its barycentric coordinates on the sphere."""
        return np.linalg.inv(np.swapaxes(self._up[self.corners], 1, 2))

    def neighbour_pairs(self) -> Array:
        """(m, 2) stations that connect the network, each pair once, and none with a station between them."""
        count = len(self._up)
        ends = np.sort([np.roll(self.corners, 1, axis=1), np.roll(self.corners, -1, axis=1)], axis=0)
        codes = ends[0] * count + ends[1]
        pairs = np.column_stack(np.divmod(np.setdiff1d(codes, codes[self._cotangents() < _BETWEEN]), count))
        used = np.unique(self.corners)
        unused = np.setdiff1d(np.arange(count), used)
        if len(unused) == 0:
            return pairs
        nearest = used[cKDTree(self._up[used]).query(self._up[unused])[1]]
        return np.vstack([pairs, np.column_stack([unused, nearest])])

    def open_to_outside(self, chosen: Array) -> Array:
        """Which of the chosen triangles can be reached from outside the network through others of them."""
        inner = np.flatnonzero(chosen)
        # The outside takes the index after the last triangle's.
        edges = np.column_stack([np.repeat(inner, 3), self.across[inner].ravel() % (len(self) + 1)])
        pieces = connected(len(self) + 1, edges[np.append(chosen, True)[edges[:, 1]]])
        return pieces[:-1] == pieces[-1]

    def voronoi_areas(self) -> Array:
        """Each station's, in km². An open cell's is infinite."""
        (following, preceding), cotangent = self._from_corners(), self._cotangents()
        # What a triangle gives to a corner's cell is negative where its circumcentre lies outside it.
        kites = (following**2).sum(axis=2) * np.roll(cotangent, 1, axis=1)
        kites += (preceding**2).sum(axis=2) * np.roll(cotangent, -1, axis=1)
        areas = np.bincount(self.corners.ravel(), kites.ravel(), len(self._up)) / 8 * earth.MEAN_RADIUS**2
        areas[np.roll(self.corners, 1, axis=1)[self.across < 0]] = np.inf
        return np.where(areas > 0, areas, np.inf)

    def best_at_stations(self, merit: Array) -> Array:
        """For each station, its triangle of the highest merit; any triangle for one that has none."""
        triangles = np.repeat(np.argsort(-merit, kind="stable"), 3)
        stations, first = np.unique(self.corners[triangles[::3]].ravel(), return_index=True)
        best = np.zeros(len(self._up), dtype=int)
        best[stations] = triangles[first]
        return best

    def locate(self, lon: Array, lat: Array, start: Array) -> Array:
        """The triangle that holds each place, or −1. The walk begins at the nearest station's `start`."""
        up = earth.unit_vectors(lon, lat)
        found = start[self.stations.nearest(lon, lat)]
        walking = np.arange(len(lon))
        # A walk through Delaunay triangles never comes back to one.
        for _ in range(len(self)):
            shares = np.einsum("nij,nj->ni", self.to_shares[found[walking]], up[walking])
            beyond = shares.min(axis=1) < -_FLAT
            walking = walking[beyond]
            found[walking] = self.across[found[walking], shares[beyond].argmin(axis=1)]
            walking = walking[found[walking] >= 0]
            if len(walking) == 0:
                break
        found[walking] = -1
        return found

    def _from_corners(self) -> tuple[Array, Array]:
        points = self._up[self.corners]
        return np.roll(points, -1, axis=1) - points, np.roll(points, 1, axis=1) - points

    def _cotangents(self) -> Array:
        """Of the angle at each corner."""
        following, preceding = self._from_corners()
        return (following * preceding).sum(axis=2) / np.linalg.norm(np.cross(following, preceding), axis=2)


def connected(count: int, edges: Array) -> Array:
    """A label for each of `count` things, shared by those that the (m, 2) edges connect."""
    graph = coo_matrix((np.ones(len(edges)), edges.T), shape=(count, count))
    return connected_components(graph, directed=False)[1]


def _triangles(up: Array) -> tuple[Array, Array]:
    """Corners, anticlockwise from outside the Earth, and the neighbours opposite them."""
    local = up @ earth.local_axes(*earth.lon_lat(up.mean(axis=0))).T
    try:
        if local[:, 2].min() > 0:
            # The stereographic projection keeps circles, and with them the triangles. Unlike the hull
            # below, it can tell apart stations that are metres from each other.
            plane = Delaunay(local[:, :2] / (1 + local[:, 2:]))
            return plane.simplices, plane.neighbors
        hull = ConvexHull(up)
    except RuntimeError as error:  # QhullError, which scipy 1.5 does not export
        raise _no_triangles() from error
    first, second, third = np.moveaxis(up[hull.simplices], 1, 0)
    outward = (np.cross(second - first, third - first) * hull.equations[:, :3]).sum(axis=1)[:, None] > 0
    corners, across = (np.where(outward, each, each[:, ::-1]) for each in (hull.simplices, hull.neighbors))
    return corners, across


def _no_triangles() -> InputError:
    return InputError(
        "The stations make no triangles: they lie on one line or circle, or too few are spread over "
        "more than a hemisphere. Add stations, or select a region of them."
    )
