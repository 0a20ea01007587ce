"""What part of the Earth a figure shows, in which projection, and at what size."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsRectangle

from ...core.geodesy import earth
from ...core.runtime.arrays import Array
from ..coordinates import Projection, in_degrees
from ..field_raster import FieldRaster
from ..grid import WINDOW, Window, bounds_of

# Two columns of a journal, less the margins for the graticule's labels.
_LARGEST = (160.0, 165.0)
_WIDEST_CONFORMAL = 120  # degrees


@dataclass(frozen=True)
class View:
    projection: Projection
    bounds: tuple[float, float, float, float]  # west, east, south, north, in the projection

    @classmethod
    def around(cls, lon: Array, lat: Array, crs: QgsCoordinateReferenceSystem, margin: float) -> View:
        """Degrees would bend the axes, so they give way to a conformal projection where one fits."""
        west, east, south, north = bounds_of(lon, lat)
        if in_degrees(crs) and max(east - west, north - south) < _WIDEST_CONFORMAL:
            crs = _stereographic((west + east) / 2, (south + north) / 2)
        elif in_degrees(crs) and (south > 30 or north < -30):
            crs = _stereographic((west + east) / 2, np.sign(north) * 90)
        projection = Projection(crs)
        x, y = projection.from_lon_lat(lon, lat)
        west, east, south, north = bounds_of(projection.beside(x, np.nanmedian(x)), y)
        side = max(east - west, north - south)
        # A sliver would leave no room for its labels.
        pad_x, pad_y = (max(margin * side, (side / 4 - each) / 2) for each in (east - west, north - south))
        south, north = south - pad_y, north + pad_y
        if in_degrees(crs):
            south, north = max(south, -90), min(north, 90)
        return cls(projection, (west - pad_x, east + pad_x, south, north))

    @property
    def rectangle(self) -> QgsRectangle:
        west, east, south, north = self.bounds
        return QgsRectangle(west, south, east, north)

    @property
    def size(self) -> tuple[float, float]:
        width, height = self.rectangle.width(), self.rectangle.height()
        scale = min(_LARGEST[0] / width, _LARGEST[1] / height)
        return width * scale, height * scale

    def lattice(self, spacing: float) -> tuple[Array, Array]:
        """Longitudes and latitudes of places `spacing` apart on the page."""
        west, east, south, north = self.bounds
        step = spacing * (east - west) / self.size[0]
        x, y = np.meshgrid(
            *(np.arange(a + 0.7 * step, b - step / 2, step) for a, b in ((west, east), (south, north)))
        )
        lon, lat = self.projection.to_lon_lat(x.ravel(), y.ravel())
        return lon[np.abs(lat) <= 90], lat[np.abs(lat) <= 90]

    def span(self) -> tuple[float, float]:
        """In degrees of longitude and latitude."""
        lon, lat = self.lattice(2)
        return float(np.ptp(earth.compact_longitudes(lon))), float(np.ptp(lat))

    @property
    def has_one_scale(self) -> bool:
        return not in_degrees(self.projection.crs) and self.span()[1] < _WIDEST_CONFORMAL

    @property
    def units_per_km(self) -> float:
        """Across the middle of the map."""
        centre, step = self.rectangle.center(), self.rectangle.width() / 100
        ends = self.projection.to_lon_lat(centre.x() + np.array([0, step]), np.full(2, centre.y()))
        return float(step / np.linalg.norm(np.subtract(*earth.positions(*ends))))

    def xy(self, lon: Array, lat: Array) -> tuple[Array, Array]:
        middle = self.rectangle.center().x()
        x, y = self.projection.from_lon_lat(lon, lat)
        return earth.wrap_longitude(x, middle) if in_degrees(self.projection.crs) else self.projection.beside(
            x, middle
        ), y

    def on_page(self, lon: Array, lat: Array, azimuth: Array) -> Array:
        """True azimuths as degrees clockwise from the top of the page."""
        angle, step = np.radians(azimuth), 1e-4
        ahead = lon + step * np.sin(angle) / np.cos(np.radians(lat)), lat + step * np.cos(angle)
        (x, y), (next_x, next_y) = (self.projection.from_lon_lat(*each) for each in ((lon, lat), ahead))
        return np.degrees(np.arctan2(next_x - x, next_y - y))


def _stereographic(lon: float, lat: float) -> QgsCoordinateReferenceSystem:
    return QgsCoordinateReferenceSystem.fromProj(
        f"+proj=stere +lon_0={lon:.2f} +lat_0={lat:.2f} +datum=WGS84 +units=m"
    )


def crs_to_draw(field: FieldRaster) -> QgsCoordinateReferenceSystem:
    """QGIS would leave out the part of a raster that runs past 180°."""
    grid = field.grid
    if not in_degrees(grid.crs) or -180 - grid.cell <= grid.west < grid.east <= 180 + grid.cell:
        return grid.crs
    # With a datum, QGIS would take it for the plain CRS.
    middle = (grid.west + grid.east) / 2
    return QgsCoordinateReferenceSystem.fromProj(f"+proj=longlat +ellps=WGS84 +lon_wrap={middle:.0f}")


def cell_values(field: FieldRaster, names: Sequence[str], lon: Array, lat: Array) -> dict[str, Array]:
    """Of the cell that each place lies in, as the raster shows them. NaN outside it."""
    grid, values = field.grid, {name: np.full(len(lon), np.nan) for name in names}
    cells = field.to_cells(grid.in_range(lon), lat)
    inside = np.flatnonzero(((cells >= 0) & (cells < [grid.columns, grid.rows])).all(axis=1))
    cells = cells[inside].astype(int)
    tiles = cells // WINDOW @ [1, grid.columns]
    for tile in np.unique(tiles):
        some = cells[tiles == tile]
        low, high = some.min(axis=0), some.max(axis=0) + 1
        window = Window(range(low[0], high[0]), range(low[1], high[1]))
        for name in names:
            values[name][inside[tiles == tile]] = field.read(name, window)[tuple((some - low).T[::-1])]
    return values


def places_with_values(field: FieldRaster, band: str) -> tuple[Array, Array]:
    """The corners of the cells that are not masked, or of a sample of them."""
    stride = 1 + max(field.grid.columns, field.grid.rows) // 400
    found = [
        stride * np.argwhere(np.isfinite(field.read(band, window)[::stride, ::stride]))[:, ::-1]
        + [window.columns[0], window.rows[0]]
        for window in field.grid.windows()
    ]
    cells = np.concatenate(found)
    lon, lat = field.to_degrees(np.concatenate([cells, cells + 1]).astype(float))
    return lon[np.isfinite(lon)], lat[np.isfinite(lon)]
