"""Residual against roughness (Okazaki, Fukahata and Nishimura 2021, Fig. 11). Lower left is better."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, replace

import numpy as np

from ..data.stations import Stations
from ..estimators.abic import Abic
from ..estimators.shen.method import Shen
from ..estimators.shen.weights import Coverage
from ..fitting.estimator import Estimator
from ..fitting.field import VelocityField
from ..fitting.tiles.plan import needs_tiles
from ..geodesy import earth
from ..runtime.arrays import Array, significant
from ..runtime.messages import InputError, LimitError
from ..runtime.parallel import in_parallel
from ..runtime.progress import Progress
from .holdout import residuals

_MOST_PLACES = 400
_STATIONS_IN_A_REGION = 800
_STENCIL = np.array([(x, y) for x in (-1, 0, 1) for y in (-1, 0, 1)])
_LEAST_COVERAGE = 0.8
# A few places that barely have enough stations would otherwise make the whole roughness.
_CAP_PERCENTILE = 95

Sweeps = dict[str, Mapping[float, Estimator]]  # by the setting's name, the estimator for each of its values


@dataclass(frozen=True)
class TradeOff:
    """Each point is an RMS roughness and an RMS residual."""

    station_count: int  # of the region that was measured
    curves: Mapping[str, Mapping[float, tuple[float, float]]]  # by setting, and by its value
    points: Mapping[str, tuple[float, float]]  # by method


def roughness(field: VelocityField, lon: Array, lat: Array, step: float, progress: Progress) -> Array:
    """√(vxx² + 2 vxy² + vyy²) over both components, in nanostrain/yr per km, by differences `step` km apart.

    It is taken from the velocities, since Shen's fitted gradient is not their derivative.
    """
    axes = earth.local_axes(lon, lat)
    around = axes[:, 2:] + step / earth.MEAN_RADIUS * _STENCIL @ axes[:, :2]
    there = earth.lon_lat(around.reshape(-1, 3))
    local = field.at(*there, errors=False, progress=progress).velocity
    local = field.stations.less_rotation(local, *there)
    vectors = (local[:, None] @ earth.local_axes(*there)[:, :2]).reshape(len(lon), len(_STENCIL), 3)
    v = (vectors @ np.swapaxes(axes[:, :2], 1, 2)).reshape(len(lon), 3, 3, 2)
    xx, yy = v[:, 0, 1] - 2 * v[:, 1, 1] + v[:, 2, 1], v[:, 1, 0] - 2 * v[:, 1, 1] + v[:, 1, 2]
    xy = (v[:, 0, 0] - v[:, 0, 2] - v[:, 2, 0] + v[:, 2, 2]) / 4
    return 1000 * np.sqrt(np.sum(xx**2 + 2 * xy**2 + yy**2, axis=1)) / step**2


@dataclass(frozen=True)
class CheckPoints:
    """Measures any field at the same stations, and at the same places between them."""

    stations: Stations
    lon: Array
    lat: Array

    @classmethod
    def of(cls, stations: Stations) -> CheckPoints:
        some = np.lexsort((stations.lon, stations.lat))[:: int(np.ceil(len(stations) / _MOST_PLACES))]
        nearest = np.column_stack([some, stations.neighbours(3)[1][some]])
        return cls(
            stations, *earth.lon_lat(earth.unit_vectors(stations.lon, stations.lat)[nearest].sum(axis=1))
        )

    def measure(self, field: VelocityField, progress: Progress) -> tuple[float, float]:
        """The RMS roughness and the RMS residual."""
        # A shorter step would measure the small jumps where a station enters Shen's cut-off.
        rough = roughness(field, self.lon, self.lat, self.stations.spacing, progress.part(0, 0.7))
        if np.isfinite(rough).any():
            rough = np.minimum(rough, np.nanpercentile(rough, _CAP_PERCENTILE))
        return _rms(rough), _rms(residuals(field, self.stations, progress.part(0.7, 1)))

    def measure_fit(self, estimator: Estimator, progress: Progress) -> tuple[float, float]:
        try:
            return self.measure(estimator.fit_untiled(self.stations, progress.quiet()), progress)
        except (InputError, LimitError):
            return np.nan, np.nan


def trade_off(stations: Stations, fields: Mapping[str, VelocityField], progress: Progress) -> TradeOff:
    """Curves for ABIC and Shen where they are among `fields`, and a point for each field."""
    region = _region(stations)
    places = CheckPoints.of(region)
    sweeps = _abic_sweeps(region, fields["abic"], progress.part(0, 0.1)) if "abic" in fields else {}
    if "shen" in fields:
        sweeps.update(_shen_sweeps(region))
    curves = {
        name: dict(zip(sweeps[name], in_parallel(places.measure_fit, list(sweeps[name].values()), share)))
        for name, share in progress.part(0.1, 0.9).split(list(sweeps))
    }
    methods = progress.part(0.9, 1).split(list(fields))
    return TradeOff(
        len(region), curves, {name: places.measure(fields[name], share) for name, share in methods}
    )


def _region(stations: Stations) -> Stations:
    """All the stations, or as many central ones as make one tile: a curve is of one setting at a time."""
    positions, region = stations.tree.data, stations
    centre = positions[stations.tree.query(np.median(positions, axis=0))[1]]
    order, count = np.argsort(np.linalg.norm(positions - centre, axis=1)), _STATIONS_IN_A_REGION
    while needs_tiles(region, Abic.tile_stations or count) and count > Abic.minimum_stations:
        region, count = stations.take(order[:count]), count * 3 // 4
    return region


def _abic_sweeps(region: Stations, field: VelocityField, progress: Progress) -> Sweeps:
    try:
        chosen = (
            field if len(field.stations) == len(region) else Abic().fit(region, progress)
        ).findings.settings
    except InputError:
        return {}
    if not (isinstance(chosen, Abic) and chosen.alpha and chosen.knot_spacing):
        return {}
    alphas = [significant(chosen.alpha * 10.0**power) for power in range(-2, 3)]
    spacings = [significant(chosen.knot_spacing * ratio) for ratio in (1, 1.5, 2, 3, 5)]
    return {
        "alpha": {each: replace(chosen, alpha=each) for each in alphas},
        "knot_spacing": {each: Abic(knot_spacing=each) for each in spacings},
    }


def _shen_sweeps(region: Stations) -> Sweeps:
    distances = [significant(region.spacing * ratio, 2) for ratio in (1.4, 2, 3, 4.5, 7)]
    totals = [total for total in (2.0, 3.0, 6.0, 12.0, 24.0) if total < len(region)]
    return {
        "distance": {each: Shen(distance=each, coverage=Coverage.NONE) for each in distances},
        "total_weight": {each: Shen(total_weight=each) for each in totals},
    }


def _rms(values: Array) -> float:
    """NaN where too many are missing for it to stand beside the others."""
    known = np.isfinite(values)
    return float(np.sqrt(np.mean(values[known] ** 2))) if known.mean() >= _LEAST_COVERAGE else np.nan
