"""One uniform gradient in each Delaunay triangle of the sphere (Biagi and Dermanis)."""

from __future__ import annotations

import os
from dataclasses import dataclass, replace

import numpy as np

from ...data.stations import Stations
from ...data.triangulation import Triangulation
from ...fitting.estimator import Estimator
from ...fitting.field import Findings, VelocityField
from ...geodesy import earth
from ...geodesy.motion import Motion, turning
from ...geodesy.rotation import rotation_design
from ...io.network_errors import NetworkErrors, read_network_errors
from ...runtime.arrays import Array, sandwich
from ...runtime.messages import InputError, first_few, msg
from ...runtime.progress import Progress
from ..citations import BIAGI_DERMANIS

_DEFAULT_ANGLES = (1.0, 2.0, 3.0, 5.0, 7.5, 10.0)  # degrees
_MOST_AREA_IN_SLIVERS = 0.02
# A side this many times the distance to the sixth nearest station crosses empty ground.
_LONGEST_SIDE = 3.5
_SHORE_LAYERS = 3
_OCEAN = 1500.0  # km; empty even between islands that are all as lonely


@dataclass(frozen=True)
class Delaunay(Estimator):
    """Linear interpolation between the stations (Biagi and Dermanis).

    min_angle: degrees, or None to choose. Thinner triangles, and those across empty ground, have a velocity
    but no strain; 0 masks neither kind. errors: the path of an ERRORS file, in place of the stations' sigmas.

    >>> stations = Stations.from_arrays([0, 1, 0, 1, 0.5], [0, 0, 1, 1, 0.4], [0, 4, 0, 4, 2], 0, 0.01, 0.01)
    >>> print(evaluate(Delaunay(min_angle=5).fit(stations), 0.5, 0.5)["dilat"].round())
    36.0
    """

    min_angle: float | None = None
    errors: NetworkErrors | None = None

    citations = (BIAGI_DERMANIS,)
    minimum_stations = 3
    tile_stations = None

    def __post_init__(self) -> None:
        super().__post_init__()
        if isinstance(self.errors, (str, os.PathLike)):
            object.__setattr__(self, "errors", read_network_errors(self.errors))
        if self.min_angle is not None and not 0 <= self.min_angle < 60:
            raise InputError(
                "MIN_ANGLE is {value:g}°, but must be from 0° to under 60°, as no smallest angle exceeds "
                "60°. Leave it empty to have it chosen.",
                value=self.min_angle,
            )

    def fit_region(self, stations: Stations, progress: Progress) -> VelocityField:
        progress.step(0)
        mesh = Triangulation(stations, progress)
        progress.step(0.7)
        empty = _across_empty_ground(mesh) & (self.min_angle != 0)
        angle = _default_angle(mesh, ~empty) if self.min_angle is None else self.min_angle
        thin = (mesh.least_angles < angle) & ~empty
        if (thin | empty).all():
            raise InputError(
                "Every triangle is thinner than {angle:g}° or crosses empty ground. "
                "Lower 'Smallest angle' (MIN_ANGLE); 0 masks none.",
                angle=angle,
            )
        progress.step(0.85)
        return TriangleField(replace(self, min_angle=angle), mesh, thin, empty)


def _across_empty_ground(mesh: Triangulation) -> Array:
    """Judged by the spacing at the corners, so that a sparse part of a network is not taken for sea."""
    spacing, longest = mesh.stations.neighbour_distances(6), mesh.sides[:, 2]
    # Where long sides are the rule, as among scattered clusters, they are all the network that there is.
    usual = max(_LONGEST_SIDE * np.percentile(spacing, 75), 2 * np.percentile(longest, 75))
    densest, middle, _ = np.maximum(_LONGEST_SIDE * np.sort(spacing[mesh.corners], axis=1), usual).T
    empty = longest > np.minimum(middle, max(usual, _OCEAN))
    # A few far islands vouch for each other. From the open sea inward, the mainland's spacing decides.
    sea = mesh.open_to_outside(empty)
    for _ in range(_SHORE_LAYERS):
        sea |= (longest > densest) & np.append(sea, True)[mesh.across].any(axis=1)
    return empty | sea


def _default_angle(mesh: Triangulation, wanted: Array) -> float:
    """The strictest that costs little of the map."""
    areas, angles = mesh.areas[wanted], mesh.least_angles[wanted]
    cheap = [
        each for each in _DEFAULT_ANGLES if areas[angles < each].sum() <= _MOST_AREA_IN_SLIVERS * areas.sum()
    ]
    return max(cheap, default=_DEFAULT_ANGLES[0])


class TriangleField(VelocityField):
    """Geocentric velocities are interpolated, which is continuous and strains no plate of any size."""

    batch = 16384

    def __init__(self, settings: Delaunay, mesh: Triangulation, thin: Array, empty: Array) -> None:
        stations = mesh.stations
        self.mesh, self.kept = mesh, ~(thin | empty)
        self.thin, self.empty = thin, empty
        self._axes = earth.local_axes(stations.lon, stations.lat)[:, :2]
        self._local = stations.local_velocity
        self._own_errors = stations.covariance
        self._network_errors = settings.errors.matrix(stations) if settings.errors else None
        self._start = mesh.best_at_stations(mesh.least_angles + 60 * self.kept)
        unused = list(np.delete(stations.name, mesh.corners.ravel()))
        left_out = msg(
            "These stations are too close to another, or to a line of others, to be the corner of a "
            "triangle: {names}. Raise 'Merge distance' (MERGE_DISTANCE) to merge close ones.",
            names=first_few(unused),
        )
        counts = {"triangles": self.kept.sum(), "thin": thin.sum(), "across_empty_ground": empty.sum()}
        findings = Findings(
            settings,
            chosen={name: int(count) for name, count in counts.items()},
            warnings=[left_out] if unused else [],
            notes=[
                msg(
                    "{triangles} triangles have a strain. {thin} are masked as thinner than {angle:g}°, "
                    "and {across_empty_ground} as crossing empty ground.",
                    angle=settings.min_angle,
                    **counts,
                )
            ],
            maps={"longest_side": self._longest_side},
        )
        super().__init__(stations, findings)

    def at_batch(self, lon: Array, lat: Array, errors: bool, progress: Progress) -> Motion:
        motion, triangles = Motion.unknown(len(lon), errors), self.mesh.locate(lon, lat, self._start)
        inside = triangles >= 0
        motion.put(inside, self.in_triangles(triangles[inside], lon[inside], lat[inside], errors))
        return motion

    def in_triangles(self, triangles: Array, lon: Array, lat: Array, errors: bool = True) -> Motion:
        """At places whose triangles are known."""
        corners, operator = self.mesh.corners[triangles], self._operator(triangles, lon, lat)
        mean = (operator @ self._local[corners].reshape(-1, 6, 1))[:, :, 0]
        mean += rotation_design(lon, lat) @ self.stations.rotation
        masked = ~self.kept[triangles]
        mean[masked, 2:] = np.nan
        if not errors:
            return Motion(mean)
        covariance = sandwich(operator, self._corner_covariance(corners))
        covariance[masked, 2:] = covariance[masked, :, 2:] = np.nan
        return Motion(mean, covariance)

    def _operator(self, triangles: Array, lon: Array, lat: Array) -> Array:
        """The (n, 6, 6) maps from the corners' velocities to the motion at the places."""
        centre_lon, centre_lat = (each[triangles] for each in self.mesh.centres)
        here, centre = earth.local_axes(lon, lat), earth.local_axes(centre_lon, centre_lat)[:, :2]
        to_shares, corner_axes = self.mesh.to_shares[triangles], self._axes[self.mesh.corners[triangles]]
        corner_axes = np.swapaxes(corner_axes.reshape(-1, 6, 3), 1, 2)
        shares = np.repeat(to_shares @ here[:, 2, :, None], 2, axis=1)
        velocity = here[:, :2] @ corner_axes * np.swapaxes(shares, 1, 2)
        meridian, prime_vertical = earth.radii(centre_lat)
        steps = centre / np.column_stack([prime_vertical, meridian])[:, :, None]
        slopes = np.repeat(steps @ np.swapaxes(to_shares, 1, 2), 2, axis=2)
        gradient = ((centre @ corner_axes)[:, :, None] * slopes[:, None]).reshape(-1, 4, 6)
        # The centre's gradient holds for the whole triangle, but north turns across it.
        tilt = here[:, :2] @ np.swapaxes(centre, 1, 2)
        angle = np.arctan2(tilt[:, 1, 0] - tilt[:, 0, 1], tilt[:, 0, 0] + tilt[:, 1, 1])
        turn = np.stack([np.cos(angle), -np.sin(angle), np.sin(angle), np.cos(angle)], axis=-1)
        return np.concatenate([velocity, turning(turn.reshape(-1, 2, 2))[:, 2:, 2:] @ gradient], axis=1)

    def _corner_covariance(self, corners: Array) -> Array:
        if self._network_errors is None:
            blocks = np.einsum("nkij,kl->nkilj", self._own_errors[corners], np.eye(3))
        else:
            blocks = np.swapaxes(self._network_errors[corners[:, :, None], :, corners[:, None, :]], 2, 3)
        return blocks.reshape(-1, 6, 6)

    def _longest_side(self, lon: Array, lat: Array) -> Array:
        sides = np.append(np.where(self.kept, self.mesh.sides[:, 2], np.nan), np.nan)
        return sides[self.mesh.locate(lon, lat, self._start)]
