"""The geodetic moment rate of Savage and Simpson (1997)."""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np

from ..geodesy import earth
from ..runtime.arrays import Array
from ..runtime.progress import Progress
from .zones import coverage


def moment_density(exx: Array, eyy: Array, exy: Array, thickness: float, rigidity: float) -> Array:
    """N·m/yr per km², from nanostrain/yr, km and GPa."""
    dilat, shear = np.abs(exx + eyy), np.hypot((exx - eyy) / 2, exy)
    # The giga and the nano cancel; a km³ is 1e9 m³.
    return 2e9 * rigidity * thickness * np.maximum(dilat / 2 + shear, dilat)


def cell_areas(lon: Array, lat: Array) -> Array:
    """In km² on the ellipsoid, from the (rows + 1, columns + 1) corners. 0 for a cell off the Earth."""
    with np.errstate(invalid="ignore"):
        corners = earth.positions(lon, lat.clip(-90, 90))
    diagonals = np.cross(corners[1:, 1:] - corners[:-1, :-1], corners[1:, :-1] - corners[:-1, 1:])
    return np.nan_to_num(np.linalg.norm(diagonals, axis=-1) / 2)


@dataclass
class Total:
    """Sums over a zone, gathered piece by piece."""

    area: float = 0.0  # km²
    moment_rate: float = 0.0  # N·m/yr
    reliable_rate: float = 0.0  # the part from cells whose dilatation or shear is reliable
    mapped_area: float = 0.0  # km² that have a value

    def add(self, density: Array, area: Array, reliable: Array) -> None:
        known = np.isfinite(density) & (area > 0)
        moment = density[known] * area[known]
        self.moment_rate += float(moment.sum())
        self.reliable_rate += float(moment @ reliable[known])
        self.mapped_area += float(area[known].sum())

    def columns(self) -> dict[str, float]:
        """A zone that is all masked has an unknown rate, not a rate of zero."""
        rate, area = self.moment_rate if self.mapped_area > 1e-9 * self.area else np.nan, self.area
        return {
            "moment_rate": rate,
            "mw_century": magnitude(100 * rate),
            "area_km2": area,
            "masked_pct": round(max(0.0, 100 * (1 - self.mapped_area / area)), 1) if area > 0 else np.nan,
            "reliable_pct": round(100 * self.reliable_rate / rate, 1) if rate > 0 else np.nan,
        }


@dataclass
class Budget:
    """The totals of a whole map and of its zones."""

    whole: Total = field(default_factory=Total)
    _zones: list[tuple[Total, Array, Array]] = field(default_factory=list)  # with edges, and the box of those

    def add_zone(self, area: float, edges: Array) -> None:
        """`edges` are from `Zone.edges`."""
        box = (
            [np.floor(edges.min(axis=(0, 1))), np.ceil(edges.max(axis=(0, 1)))]
            if len(edges)
            else np.zeros((2, 2))
        )
        self._zones.append((Total(area), edges, np.clip(box, -1, 2**31).astype(np.int64)))

    def add_cells(
        self, corner: tuple[int, int], density: Array, area: Array, reliable: Array, progress: Progress
    ) -> None:
        """A window of the map, whose first cell has the column and row `corner`."""
        self.whole.area += float(area.sum())
        self.whole.add(density, area, reliable)
        if np.isnan(density).all():
            return
        for total, edges, box in progress.each(self._zones):
            (left, top), (right, bottom) = (box - corner).clip(0, density.shape[::-1]).tolist()
            if left < right and top < bottom:
                part = slice(top, bottom), slice(left, right)
                total.add(density[part], area[part] * coverage(edges - corner, *part), reliable[part])

    def columns(self) -> dict[str, Array]:
        """A row for each zone, or one for the whole map if there are none."""
        rows = [total.columns() for total, _, _ in self._zones] or [self.whole.columns()]
        return {name: np.array([row[name] for row in rows], dtype=float) for name in rows[0]}


def magnitude(moment: float) -> float:
    """The moment magnitude of `moment` N·m."""
    return float((np.log10(moment) - 9.1) / 1.5) if moment > 0 else np.nan
