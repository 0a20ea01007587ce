"""The ERRORS file: the covariance between the velocities of all stations of a network.

Users keep these files, so every version must stay readable. Version 1 is a NumPy `.npz`
(a zip of `.npy` arrays, with no Python objects) that holds, for n stations:

    format      the text "gnss_strain network errors"
    version     the integer 1
    name        n texts
    lon, lat    n numbers each, in degrees
    covariance  the lower triangle, row by row, of the 2n × 2n matrix in (mm/yr)², whose rows are
                east and north of the first station, east and north of the second, and so on
"""

from __future__ import annotations

import os
import zipfile
import zlib
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from scipy.linalg import cholesky
from scipy.spatial import cKDTree

from ..data.velocities import Velocities
from ..geodesy import earth
from ..runtime import limits
from ..runtime.arrays import Array
from ..runtime.messages import InputError, first_few, msg

_FORMAT = "gnss_strain network errors"
_VERSION = 1
_MEMBERS = ("format", "version", "name", "lon", "lat", "covariance")
# Merging moves a station towards its neighbours, but leaves its name.
_REACH_OF_A_NAME = 10.0  # km
_SAME_PLACE = 0.002  # km
# Rounding to single precision can leave an eigenvalue of the correlations this far below zero.
_ROUNDING = 1e-4
_SIGNS_OF_DAMAGE = (
    *(zipfile.BadZipFile, zlib.error, np.linalg.LinAlgError),
    *(EOFError, KeyError, RuntimeError, TypeError, ValueError),
)


@dataclass(frozen=True, eq=False)
class NetworkErrors:
    name: Array  # str objects
    lon: Array
    lat: Array
    covariance: Array  # (n, 2, n, 2): station, east or north, station, east or north; (mm/yr)²

    def matrix(self, stations: Velocities) -> Array:
        """The (n, 2, n, 2) covariance of these stations, which may be any of ours in any order.

        A station is known by its name near its place, or, if it was renamed, by its exact place.
        One that was merged from several takes the errors of the one whose name it bears.
        """
        stations.require_rates(msg("A covariance file is of rates. Leave ERRORS empty."))
        index, both = self._find(stations), np.arange(2)
        return self.covariance[np.ix_(index, both, index, both)]

    def _find(self, stations: Velocities) -> Array:
        ours, theirs = earth.positions(self.lon, self.lat), earth.positions(stations.lon, stations.lat)
        tree = cKDTree(ours)
        index = np.full(len(stations), -1)
        for row, near in enumerate(tree.query_ball_point(theirs, _REACH_OF_A_NAME)):
            name = stations.name[row].casefold()
            distance = {other: np.linalg.norm(ours[other] - theirs[row]) for other in near}
            named = [other for other in near if self.name[other].casefold() == name]
            candidates = named or [other for other in near if distance[other] <= _SAME_PLACE]
            index[row] = min(candidates, key=distance.__getitem__, default=-1)
        if (index < 0).any():
            raise InputError(
                "The covariance file (ERRORS) lacks {count} of the stations: {names}. "
                "Choose the file that was written together with these velocities, or leave it empty.",
                count=int((index < 0).sum()),
                names=first_few(list(stations.name[index < 0])),
            )
        shared = np.bincount(index, minlength=1)[index] > 1
        if shared.any():
            raise InputError(
                "These stations match one and the same station of the covariance file (ERRORS): {names}. "
                "Remove the copies, or raise 'Merge distance' (MERGE_DISTANCE).",
                names=first_few(list(stations.name[shared])),
            )
        return index


def write_network_errors(errors: NetworkErrors, path: str | os.PathLike[str]) -> None:
    """Writes in single precision: 12 MB for 1,200 stations."""
    size = 2 * len(errors.name)
    # Given a path, numpy would add its own extension.
    with open(path, "wb") as file:
        np.savez(
            file,
            format=_FORMAT,
            version=_VERSION,
            name=errors.name.astype(str),
            lon=errors.lon,
            lat=errors.lat,
            covariance=errors.covariance.reshape(size, size)[np.tri(size, dtype=bool)].astype("<f4"),
        )


def read_network_errors(path: str | os.PathLike[str]) -> NetworkErrors:
    file = Path(path)
    try:
        return _unpacked(_members(file))
    except OSError as error:
        raise InputError(
            "The covariance file (ERRORS) {name} cannot be read: {reason}. Check its path.",
            name=str(file),
            reason=error.strerror or str(error),
        ) from error
    except _SIGNS_OF_DAMAGE as error:
        raise InputError(
            "{name} is not a covariance file, or is damaged. ERRORS takes the file that "
            "'Velocities from time series' writes with the method 'Plain line with network covariance'.",
            name=file.name,
        ) from error


def _members(file: Path) -> dict[str, Array]:
    with zipfile.ZipFile(file) as archive:
        limits.check_file_size(file.name, sum(member.file_size for member in archive.infolist()))

        def read(name: str) -> Array:
            with archive.open(f"{name}.npy") as member:
                return np.lib.format.read_array(member, allow_pickle=False)

        if str(read("format")) != _FORMAT:
            raise ValueError("another kind of archive")
        if int(read("version")) > _VERSION:
            raise InputError(
                "The covariance file {name} was written by a newer GNSS Strain. Update the plugin.",
                name=file.name,
            )
        return {name: read(name) for name in _MEMBERS}


def _unpacked(members: dict[str, Array]) -> NetworkErrors:
    count = len(members["name"])
    lon, lat = (members[name].astype(float).reshape(count) for name in ("lon", "lat"))
    packed = members["covariance"].astype(float).reshape(count * (2 * count + 1))
    if count == 0 or not all(np.isfinite(values).all() for values in (lon, lat, packed)):
        raise ValueError("missing numbers")
    matrix = np.zeros((2 * count, 2 * count))
    matrix[np.tri(2 * count, dtype=bool)] = packed
    matrix += np.tril(matrix, -1).T
    # Fails on a matrix that is no covariance.
    cholesky(matrix + np.diag(_ROUNDING * matrix.diagonal()))
    name = members["name"].astype(str).reshape(count).astype(object)
    return NetworkErrors(name, lon, lat, matrix.reshape(count, 2, count, 2))
