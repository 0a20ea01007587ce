"""The triangles of a Delaunay field as rows of values, with their outlines."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...data.quantities import QUANTITIES
from ...data.stations import Stations
from ...fitting.field import VelocityField
from ...fitting.kinematics import local_quantities
from ...geodesy import earth
from ...runtime.arrays import Array
from ...runtime.progress import Progress
from .method import TriangleField

_LONGEST_PIECE = 3.0  # degrees of arc, or of longitude
_MOST_PIECES = 60


@dataclass(frozen=True)
class TriangleTable:
    columns: dict[str, Array]
    corners: Array  # (n, 3, 2) longitude and latitude, anticlockwise

    @classmethod
    def of(cls, field: VelocityField, progress: Progress) -> TriangleTable:
        """The unmasked triangles of every block."""
        parts = [part for part in field.parts() if isinstance(part, TriangleField)]
        batches = [
            (part, np.flatnonzero(part.kept)[start : start + part.batch])
            for part in parts
            for start in range(0, int(part.kept.sum()), part.batch)
        ]
        tables = [_table(*batch, field.stations) for batch in progress.each(batches)]
        names = [name for name in tables[0].columns if name != "block" or field.stations.block.any()]
        columns = {name: np.concatenate([table.columns[name] for table in tables]) for name in names}
        return cls(columns, np.concatenate([table.corners for table in tables]))

    def outlines(self, progress: Progress) -> list[Array]:
        """Closed (m, 2) rings with no jump in longitude. Long sides follow their great circles."""
        rings = self.corners[:, [0, 1, 2, 0]]
        rings[:, :, 0] = rings[:, :1, 0] + earth.wrap_longitude(rings[:, :, 0] - rings[:, :1, 0])
        pieces = np.ceil(np.abs(np.diff(rings, axis=1)).max(axis=(1, 2)) / _LONGEST_PIECE).astype(int)
        return [
            rings[index] if pieces[index] <= 1 else _curved(rings[index], min(pieces[index], _MOST_PIECES))
            for index in progress.each(range(len(rings)))
        ]


def _table(field: TriangleField, triangles: Array, network: Stations) -> TriangleTable:
    mesh, stations = field.mesh, field.stations
    corners, (lon, lat) = mesh.corners[triangles], (each[triangles] for each in mesh.centres)
    values = local_quantities(field.in_triangles(triangles, lon, lat), network, lon, lat)
    columns = {
        **{f"station_{index + 1}": stations.name[corners[:, index]] for index in range(3)},
        "block": stations.block[corners[:, 0]],
        "min_angle": mesh.least_angles[triangles],
        "side_km": mesh.sides[triangles, 2],
        "area_km2": mesh.areas[triangles],
        **{name: values[name] for name in QUANTITIES},
    }
    return TriangleTable(columns, np.stack([stations.lon[corners], stations.lat[corners]], axis=-1))


def _curved(ring: Array, pieces: int) -> Array:
    up, shares = earth.unit_vectors(*ring.T), np.arange(pieces)[:, None] / pieces
    along = up[:-1, None] * (1 - shares) + up[1:, None] * shares
    lon, lat = earth.lon_lat(np.vstack([along.reshape(-1, 3), up[:1]]))
    lon = np.degrees(np.unwrap(np.radians(lon)))
    curve = np.column_stack([lon + 360 * np.round((ring[0, 0] - lon[0]) / 360), lat])
    if abs(lon[-1] - lon[0]) < 180:
        return np.vstack([curve[:-1], curve[0]])
    # A triangle around a pole is a cap on a map of longitude and latitude.
    pole = np.copysign(90, lat.mean())
    return np.vstack([curve, [curve[-1, 0], pole], [curve[0, 0], pole], curve[0]])
