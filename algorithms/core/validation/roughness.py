"""Residual against roughness (Okazaki, Fukahata and Nishimura 2021, Fig. 11). Lower left is better."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..data.stations import Stations
from ..estimators.abic import Abic
from ..estimators.shen.method import Shen
from ..estimators.shen.weights import Coverage
from ..exhibits import Exhibit, Listing, Note, Plot, Series
from ..fitting.estimator import Estimator
from ..fitting.field import VelocityField
from ..fitting.tiles.plan import needs_tiles
from ..geodesy import earth
from ..geodesy.rotation import rigid_velocity
from ..runtime.arrays import Array, significant
from ..runtime.messages import InputError, LimitError, Message, Text, msg
from ..runtime.parallel import in_parallel
from ..runtime.progress import Progress
from .holdout import residuals

_MOST_PLACES = 400
_STATIONS_IN_A_REGION = 800
_STENCIL = np.array([(x, y) for x in (-1, 0, 1) for y in (-1, 0, 1)])
_LEAST_COVERAGE = 0.8
# A few places that barely have enough stations would otherwise make the whole roughness.
_CAP_PERCENTILE = 95

Curve = tuple[Message, Mapping[float, Estimator]]  # its name, and the estimator for each value of a setting


def roughness(field: VelocityField, lon: Array, lat: Array, step: float, progress: Progress) -> Array:
    """√(vxx² + 2 vxy² + vyy²) over both components, in nanostrain/yr per km, by differences `step` km apart.

    It is taken from the velocities, since Shen's fitted gradient is not their derivative.
    """
    axes = earth.local_axes(lon, lat)
    around = axes[:, 2:] + step / earth.MEAN_RADIUS * _STENCIL @ axes[:, :2]
    there = earth.lon_lat(around.reshape(-1, 3))
    local = field.at(*there, errors=False, progress=progress).velocity
    local = local - rigid_velocity(field.stations.rotation, *there)
    vectors = (local[:, None] @ earth.local_axes(*there)[:, :2]).reshape(len(lon), len(_STENCIL), 3)
    v = (vectors @ np.swapaxes(axes[:, :2], 1, 2)).reshape(len(lon), 3, 3, 2)
    xx, yy = v[:, 0, 1] - 2 * v[:, 1, 1] + v[:, 2, 1], v[:, 1, 0] - 2 * v[:, 1, 1] + v[:, 1, 2]
    xy = (v[:, 0, 0] - v[:, 0, 2] - v[:, 2, 0] + v[:, 2, 2]) / 4
    return 1000 * np.sqrt(np.sum(xx**2 + 2 * xy**2 + yy**2, axis=1)) / step**2


@dataclass(frozen=True)
class Gauge:
    """Measures any field at the same stations, and at the same places between them."""

    stations: Stations
    lon: Array
    lat: Array

    @classmethod
    def of(cls, stations: Stations) -> Gauge:
        some = np.lexsort((stations.lon, stations.lat))[:: int(np.ceil(len(stations) / _MOST_PLACES))]
        _, nearest = stations.tree.query(stations.tree.data[some], k=min(4, len(stations)))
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


def trade_off(stations: Stations, fields: Mapping[str, VelocityField], progress: Progress) -> list[Exhibit]:
    """Curves for ABIC and Shen where they are among `fields`, and a point for each field."""
    if not fields:
        return []
    region = _region(stations)
    gauge = Gauge.of(region)
    curves: list[Curve] = []
    if "abic" in fields:
        curves += _abic_curves(region, fields["abic"], progress.part(0, 0.1))
    if "shen" in fields:
        curves += _shen_curves(region)
    lines, points = [], []
    rows: list[list[Text | float | None]] = []
    for (label, estimators), share in progress.part(0.1, 0.9).split(curves):
        measured = in_parallel(gauge.measure_fit, list(estimators.values()), share)
        x, y = np.array(measured).T
        lines.append(Series(label, x, y, "both"))
        rows += [[label, value, *np.round(point, 3)] for value, point in zip(estimators, measured)]
    for method, share in progress.part(0.9, 1).split(list(fields)):
        point = gauge.measure(fields[method], share)
        points.append(Series(method, np.array(point[:1]), np.array(point[1:]), "points"))
        rows.append([method, None, *np.round(point, 3)])
    x_label, y_label = msg("RMS roughness (nanostrain/yr per km)"), msg("RMS residual (mm/yr)")
    plots = [
        (msg("As one setting changes"), lines),
        (msg("With the settings that each method chose"), points),
    ]
    exhibits: list[Exhibit] = [
        Note(msg("Lower left is better: a closer fit for the same roughness.")),
        *(Plot(title, x_label, y_label, series) for title, series in plots if series),
        Listing(msg("The points of the curves"), ["", msg("Setting"), x_label, y_label], rows),
    ]
    if len(region) < len(stations):
        note = msg("These curves are for the {count} stations in the network's midst.", count=len(region))
        exhibits.insert(0, Note(note))
    return exhibits


def _region(stations: Stations) -> Stations:
    """All the stations, or as many central ones as make one tile: a curve is of one setting at a time."""
    positions, region = stations.tree.data, stations
    centre = positions[stations.tree.query(np.median(positions, axis=0))[1]]
    order, count = np.argsort(np.linalg.norm(positions - centre, axis=1)), _STATIONS_IN_A_REGION
    while needs_tiles(region, Abic.tile_stations or count) and count > Abic.minimum_stations:
        region, count = stations.take(order[:count]), count * 3 // 4
    return region


def _abic_curves(region: Stations, field: VelocityField, progress: Progress) -> Sequence[Curve]:
    try:
        chosen = (
            field if len(field.stations) == len(region) else Abic().fit(region, progress)
        ).findings.settings
    except InputError:
        return []
    if not (isinstance(chosen, Abic) and chosen.alpha and chosen.knot_spacing):
        return []
    alphas = [significant(chosen.alpha * 10.0**power) for power in range(-2, 3)]
    spacings = [significant(chosen.knot_spacing * ratio) for ratio in (1, 1.5, 2, 3, 5)]
    return [
        (msg("abic, by α² (km²)"), {each: replace(chosen, alpha=each) for each in alphas}),
        (msg("abic, by knot spacing (km)"), {each: Abic(knot_spacing=each) for each in spacings}),
    ]


def _shen_curves(region: Stations) -> Sequence[Curve]:
    distances = [significant(region.spacing * ratio, 2) for ratio in (1.4, 2, 3, 4.5, 7)]
    totals = [total for total in (2.0, 3.0, 6.0, 12.0, 24.0) if total < len(region)]
    return [
        (msg("shen, by D (km)"), {each: Shen(distance=each, coverage=Coverage.NONE) for each in distances}),
        (msg("shen, by W"), {each: Shen(total_weight=each) for each in totals}),
    ]


def _rms(values: Array) -> float:
    """NaN where too many are missing for it to stand beside the others."""
    known = np.isfinite(values)
    return float(np.sqrt(np.mean(values[known] ** 2))) if known.mean() >= _LEAST_COVERAGE else np.nan
