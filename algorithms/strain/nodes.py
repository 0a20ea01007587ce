"""The principal axes and the velocity arrows, at every few cells of the grid."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
from qgis.core import QgsGeometry, QgsLineString, QgsWkbTypes

from ..core.data.support import Support
from ..core.fitting.field import VelocityField
from ..core.fitting.kinematics import evaluate, reliability
from ..core.runtime import limits
from ..core.runtime.arrays import Array
from ..core.runtime.messages import LimitError
from ..core.runtime.progress import Progress
from ..gis.coordinates import in_degrees
from ..gis.features import Features
from ..gis.grid import Grid, Window
from ..gis.point_layers import point_features
from ..gis.styles.arrows import Arrows, arrow_scale
from ..gis.styles.axes import ArrowPairs
from ..report.colours import colour_limit

_NODES_ACROSS = 24
_FULL_LENGTH = 0.95  # of the distance between nodes
_MOST_NODES = 4 * limits.MAX_STATIONS
_BATCH = 20_000


def default_step(grid: Grid, cells_with_values: int) -> int:
    total = grid.columns * grid.rows
    wanted = round(math.sqrt(cells_with_values or total) / _NODES_ACROSS)
    return max(1, wanted, math.ceil(math.sqrt(2 * total / _MOST_NODES)))


def check_step(grid: Grid, step: int) -> None:
    count = math.prod(grid.every(step).shape)
    if count > _MOST_NODES:
        raise LimitError(
            "There would be axes at {count:,} nodes, and the limit is {limit:,}. "
            "Raise 'Cells between axes' (AXES_STEP), or leave it empty.",
            count=count,
            limit=_MOST_NODES,
        )


@dataclass(frozen=True)
class Nodes:
    """Those that are not masked."""

    grid: Grid
    step: int
    xy: Array
    lon: Array
    lat: Array
    values: dict[str, Array]

    @classmethod
    def of(cls, field: VelocityField, grid: Grid, support: Support, step: int, progress: Progress) -> Nodes:
        window: Window = grid.every(step)
        lon, lat = grid.lon_lat(window)
        held = np.flatnonzero(support.holds(lon, lat))
        values = evaluate(field, lon[held], lat[held], progress=progress)
        known = np.isfinite(values["dilat"])
        held, values = held[known], {name: column[known] for name, column in values.items()}
        return cls(grid, step, np.column_stack(grid.centres(window))[held], lon[held], lat[held], values)

    def velocities(self) -> Features:
        names = ("ve", "vn", "ve_local", "vn_local", "s_ve", "s_vn", "ve_signal", "vn_signal")
        columns = {name: self.values[name] for name in names}
        local = np.column_stack([columns["ve_local"], columns["vn_local"]])
        style = Arrows(arrow_scale(self.lon, self.lat, local), "ve_local", "vn_local", ellipses=False)
        return point_features(self.lon, self.lat, columns, style, self.grid)

    def axes(self, threshold: float, progress: Progress) -> Features:
        def both(first: Array, second: Array) -> Array:
            return np.stack([first, second], axis=1).reshape(-1, *first.shape[1:])

        values = self.values
        rate, sigma = both(values["e1"], values["e2"]), both(values["s_e1"], values["s_e2"])
        azimuth, ratio = both(values["azimuth"], (values["azimuth"] + 90) % 180), reliability(rate, sigma)
        starts = progress.each(range(0, max(len(self.lon), 1), _BATCH))
        to_map = np.concatenate([self._map_units_per_km(slice(start, start + _BATCH)) for start in starts])
        style = ArrowPairs(colour_limit(rate), _FULL_LENGTH * self._spacing(to_map))
        # Even a rate of zero keeps a direction.
        half = style.length / 2 * np.clip(np.abs(rate) / style.rate, 1e-3, 1)
        along = half[:, None] * np.column_stack([np.sin(np.radians(azimuth)), np.cos(np.radians(azimuth))])
        centres, reach = both(self.xy, self.xy), (both(to_map, to_map) @ along[:, :, None])[:, :, 0]
        if in_degrees(self.grid.crs):
            # Beside a pole a line would pass it, or circle it.
            room = np.column_stack([np.full(len(rate), 15.0), np.maximum(90 - np.abs(centres[:, 1]), 1e-9)])
            reach /= np.maximum(np.abs(reach / room).max(axis=1, initial=0), 1)[:, None]
        ends = np.stack([centres - reach, centres + reach], axis=-1)
        lines = [QgsGeometry(QgsLineString(*ends[at].tolist())) for at in progress.each(range(len(ends)))]
        columns = {
            "axis": np.tile([1, 2], len(self.lon)),
            "rate": rate,
            "s_rate": sigma,
            "azimuth": azimuth,
            "ratio": ratio,
            "reliable": ratio >= threshold,
        }
        return Features(columns, lines, QgsWkbTypes.Type.LineString, self.grid.crs, style=style)

    def _map_units_per_km(self, some: slice) -> Array:
        """The (n, 2, 2) maps from a step east and north on the ground to a step on the grid."""
        to_ground = np.swapaxes(self.grid.sides(self.lon[some], self.lat[some]), 1, 2) / self.grid.cell
        return np.linalg.pinv(to_ground) if len(to_ground) else to_ground

    def _spacing(self, to_map: Array) -> float:
        """In km, the shorter way between neighbouring nodes."""
        if len(to_map) == 0:
            return 1.0
        return float(
            self.step
            * self.grid.cell
            / np.median(np.linalg.norm(to_map[:: 1 + len(to_map) // _BATCH], ord=2, axis=(1, 2)))
        )
