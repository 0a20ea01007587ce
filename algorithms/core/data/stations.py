"""Stations that are ready for a fit: one to a place, each with usable sigmas."""

from __future__ import annotations

import warnings
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any, TypeVar

import numpy as np
from scipy.spatial import cKDTree

from ..geodesy import earth
from ..geodesy.rotation import rigid_velocity, tisserand
from ..runtime import limits
from ..runtime.arrays import Array, significant
from ..runtime.defaults import MERGE_DISTANCE
from ..runtime.messages import InputError, Message, first_few, msg
from ..runtime.progress import SILENT, Progress
from ..runtime.wording import speaking_of
from .merging import merge
from .scatter import neighbour_scatter
from .velocities import Velocities, make_velocities

Self = TypeVar("Self", bound="Stations")

ASSUMED_SIGMA = 1.0  # mm/yr
LEAST_NOISE = 1e-12  # mm/yr; it keeps a variance from zero, and is far below any data
_LEAST_SHARE_OF_MEDIAN = 0.01
_LARGEST_CORRELATION = 0.99


@dataclass(frozen=True, eq=False)
class Stations(Velocities):
    """Velocities in degrees and mm/yr, with positive `se` and `sn` and a `corr` inside ±1."""

    @classmethod
    def from_arrays(
        cls: type[Self],
        lon: Any,
        lat: Any,
        ve: Any,
        vn: Any,
        se: Any = None,
        sn: Any = None,
        *,
        corr: Any = None,
        name: Any = None,
        block: Any = None,
        displacements: bool = False,
        sigma_floor: float | None = None,
        merge_distance: float = MERGE_DISTANCE,
    ) -> Self:
        """From columns, of which any but `lon` may be one value for all. Doubts are issued as warnings.

        lon, lat: degrees. ve, vn, se, sn: east and north velocities and their sigmas, in mm/yr.
        corr: of the two errors. name: of each station. block: the group with which it is fitted alone.
        displacements: the values are mm between two epochs, and no result is then per year.
        sigma_floor: the least sigma, in mm/yr. merge_distance: metres within which stations become one.

        >>> len(Stations.from_arrays([138, 139, 139], [35, 36, 36], [1, 2, 2], 0, 0.5, 0.5))
        2
        """
        name, block = (None if texts is None else [str(text) for text in texts] for texts in (name, block))
        try:
            given = make_velocities(
                lon, lat, ve, vn, se=se, sn=sn, corr=corr, name=name, block=block, displacements=displacements
            )
        except (TypeError, ValueError) as error:
            raise InputError("The columns must hold numbers and be equally long.") from error
        bad = ~np.isfinite(given.lon + given.ve + given.vn) | ~(np.abs(given.lat) <= 90)
        if bad.any():
            raise InputError(
                "These stations lack a position or a velocity, or lie beyond latitude 90°: {names}. "
                "Correct or remove them.",
                names=first_few(list(given.name[bad])),
            )
        return cls.prepared(given, sigma_floor, merge_distance)

    @classmethod
    def prepared(
        cls: type[Self],
        given: Velocities,
        floor: float | None,
        distance: float,
        doubts: Sequence[Message] = (),
    ) -> Self:
        """As `prepare`, for a caller in Python, where there is no log to warn in."""
        preparation = prepare(given, floor, distance)
        overruled = preparation.notes if preparation.distance != distance else ()
        with speaking_of(displacements=given.displacements):
            for doubt in (*doubts, *overruled, *preparation.warnings):
                warnings.warn(str(doubt), stacklevel=3)
        return cls(**preparation.stations.columns(), displacements=given.displacements)

    @property
    def variance(self) -> Array:
        """One variance for both components."""
        return (self.se**2 + self.sn**2) / 2

    @property
    def covariance(self) -> Array:
        cross = self.corr * self.se * self.sn
        return np.stack([self.se**2, cross, cross, self.sn**2], axis=-1).reshape(-1, 2, 2)

    @property
    def whitening(self) -> Array:
        """The (n, 2, 2) maps that turn each station's errors into independent ones of sigma 1."""
        free = np.sqrt(1 - self.corr**2)
        entries = [1 / self.se, 0 * free, -self.corr / (self.se * free), 1 / (self.sn * free)]
        return np.stack(entries, axis=-1).reshape(-1, 2, 2)

    @cached_property
    def tree(self) -> cKDTree:
        """Over `earth.positions`."""
        return cKDTree(earth.positions(self.lon, self.lat))

    @cached_property
    def spacing(self) -> float:
        """The typical distance between neighbours, in km: the median distance to the third nearest."""
        return float(np.median(self.neighbour_distances(3)))

    @cached_property
    def rotation(self) -> Array:
        """The Euler vector of the network's best rigid rotation."""
        return tisserand(self.lon, self.lat, self.velocity)

    @property
    def local_velocity(self) -> Array:
        return self.less_rotation(self.velocity, self.lon, self.lat)

    def less_rotation(self, velocity: Array, lon: Array, lat: Array) -> Array:
        """(m, 2) velocities at any places, without the network's rotation."""
        return velocity - rigid_velocity(self.rotation, lon, lat)

    def nearest(self, lon: Array, lat: Array) -> Array:
        """The index of the station that is nearest to each place."""
        return self.tree.query(earth.positions(lon, lat))[1]

    def neighbours(self, count: int) -> tuple[Array, Array]:
        """The (n, count) distances in km and indices of each one's nearest others, or of all there are."""
        return self.tree.query(self.tree.data, k=np.arange(2, min(count + 1, len(self)) + 1))

    def neighbour_distances(self, rank: int) -> Array:
        """From each station to its `rank`-th nearest, or to the farthest where there are fewer."""
        return self.tree.query(self.tree.data, k=[min(rank + 1, len(self))])[0][:, 0]


@dataclass(frozen=True)
class Preparation:
    stations: Stations
    station_of: Array  # for each row that went in, the index of the station that it became
    notes: tuple[Message, ...]
    warnings: tuple[Message, ...]
    rows: Stations  # the rows that went in, with their sigmas mended, and not merged
    distance: float  # m, within which they were merged


def prepare(
    velocities: Velocities,
    sigma_floor: float | None = None,
    merge_distance: float = MERGE_DISTANCE,
    progress: Progress = SILENT,
) -> Preparation:
    """Mends the sigmas and merges stations that are within `merge_distance` metres."""
    limits.check_stations(len(velocities))
    if len(velocities) == 0:
        raise InputError("There are no stations. Check the input, and any filter or selection on it.")
    mended, warnings = _with_usable_sigmas(velocities, sigma_floor)
    notes = []
    if sigma_floor:
        raised = int(np.sum(np.minimum(velocities.se, velocities.sn) < sigma_floor))
        notes.append(
            msg("Sigmas of {count} stations were raised to {floor:g} mm/yr.", count=raised, floor=sigma_floor)
        )
    merged = merge(mended, merge_distance, progress)
    told = (*notes, *merged.notes), (*warnings, *merged.warnings)
    return Preparation(merged.stations, merged.station_of, *told, mended, merged.distance)


def _with_usable_sigmas(given: Velocities, floor: float | None) -> tuple[Stations, list[Message]]:
    sigmas = np.column_stack([given.se, given.sn])
    if floor:
        sigmas = np.where(sigmas >= 0, np.maximum(sigmas, floor), np.nan)
    usable = np.isfinite(sigmas) & (sigmas >= given.least_sigma)
    typical = float(np.median(sigmas[usable])) if usable.any() else max(ASSUMED_SIGMA, floor or 0)
    usable &= sigmas >= _LEAST_SHARE_OF_MEDIAN * typical
    warnings, assumed = [], np.full(len(given), typical)
    # Velocities have a usual noise. Displacements may be of microns or of metres.
    if not usable.any() and given.displacements:
        assumed = np.maximum(neighbour_scatter(given), floor or 0)
        warnings.append(
            msg(
                "The stations have no usable sigmas. From the scatter between neighbours, they were given "
                "{least:g} to {most:g} mm.",
                least=significant(assumed.min(), 2),
                most=significant(assumed.max(), 2),
            )
        )
    elif not usable.any():
        warnings.append(
            msg(
                "The stations have no usable sigmas, so {sigma:g} mm/yr is assumed for all. "
                "Uncertainties of methods that take sigmas as given rest on that guess.",
                sigma=typical,
            )
        )
    elif not usable.all():
        names = list(given.name[~usable.all(axis=1)])
        warnings.append(
            msg(
                "{count} stations have a sigma that is absent, zero or too small to believe, "
                "and were given the median, {sigma:.3g} mm/yr: {names}.",
                count=len(names),
                sigma=typical,
                names=first_few(names),
            )
        )
    se, sn = np.where(usable, sigmas, assumed[:, None]).T
    impossible = np.abs(given.corr) >= 1
    if impossible.any():
        warnings.append(
            msg("{count} correlations of ±1 or beyond were taken as 0.", count=int(impossible.sum()))
        )
    corr = np.where(impossible, 0, np.nan_to_num(given.corr)).clip(
        -_LARGEST_CORRELATION, _LARGEST_CORRELATION
    )
    columns = {**given.columns(), "se": se, "sn": sn, "corr": corr}
    return Stations(**columns, displacements=given.displacements), warnings
