"""The grid and the mask that the user asked for, or that suit the stations."""

from __future__ import annotations

import math
import re

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsMapLayer, QgsProcessingUtils, QgsUnitTypes

from ..core.data.grid_layout import DEFAULT_CELLS, Bounds, around_in_degrees, default_cell, snapped
from ..core.data.stations import Stations
from ..core.data.support import Support
from ..core.geodesy import earth
from ..core.runtime import limits
from ..core.runtime.arrays import Array, significant
from ..core.runtime.messages import InputError, msg
from .coordinates import Projection, crs_name, in_degrees, wgs84
from .grid import Grid, bounds_of, lattice
from .job import Job

_FEW_CELLS = 100
_COARSE = 3  # station spacings in a cell
_LEAST_CELL = 1e-12
_NUMBER = r"\s*([-+]?[\d.]+(?:[eE][-+]?\d+)?)\s*"
_TYPED_EXTENT = re.compile(",".join([_NUMBER] * 4) + r"(?:\[.*\])?\s*")


def read_support(job: Job, stations: Stations) -> Support:
    job.progress.check()
    support = Support.of(stations, job.number("MASK_RADIUS"), job.integer("MASK_STATIONS"))
    if support.radius > 0:
        job.log(
            msg(
                "Mask: a cell needs {count} stations within {radius:g} km.",
                count=support.count,
                radius=support.radius,
            )
        )
    return support


def read_grid(
    job: Job,
    stations: Stations,
    input_crs: QgsCoordinateReferenceSystem,
    *,
    used: bool = True,
    cells: tuple[int, int] = DEFAULT_CELLS,
) -> Grid:
    """A grid that is not `used` only sets the CRS and the range of longitude of vector outputs."""
    projection = Projection(_target_crs(job, input_crs))
    bounds = given_bounds(job, projection) if job.given("EXTENT") else None
    cell = job.number("CELL_SIZE")
    if cell is not None and cell < _LEAST_CELL:
        raise InputError(
            "{parameter} cannot be 0. Leave it empty to have it chosen.", parameter=job.label("CELL_SIZE")
        )
    around = bounds or _bounds_around(stations, projection)
    cell = cell or default_cell(_spacing_in(stations, projection), around, cells)
    if used:
        limits.check_cells((around[1] - around[0]) / cell, (around[3] - around[2]) / cell)
    grid = Grid.covering(projection.crs, bounds or snapped(around, cell, in_degrees(projection.crs)), cell)
    if used:
        job.log(
            msg(
                "Grid: {columns} × {rows} cells of {cell:g} in {crs}.",
                columns=grid.columns,
                rows=grid.rows,
                cell=cell,
                crs=crs_name(grid.crs),
            )
        )
    if used and job.given("CELL_SIZE"):
        _warn_of_few_cells(job, grid, stations)
    if bounds and not grid.contains(stations.lon, stations.lat).any():
        job.warn(
            msg(
                "The extent holds no station. Check 'Extent' (EXTENT) and its CRS. "
                "Across the date line, write 170,190 for 170°E to 170°W."
            )
        )
    return grid


def _warn_of_few_cells(job: Job, grid: Grid, stations: Stations) -> None:
    """Such as a size in degrees that was meant as km."""
    count, spacings = grid.columns * grid.rows, grid.cell / _spacing_in(stations, grid.projection)
    if count < _FEW_CELLS or (count < 10 * _FEW_CELLS and spacings > _COARSE):
        job.warn(
            msg(
                "The map has only {columns} × {rows} cells, each about {km:,g} km across. {parameter} is in "
                "{unit}. Give a smaller size, or leave it empty.",
                columns=grid.columns,
                rows=grid.rows,
                km=significant(spacings * max(stations.spacing, 1e-3)),
                parameter=job.label("CELL_SIZE"),
                unit=QgsUnitTypes.toString(grid.crs.mapUnits()),
            )
        )


def _target_crs(job: Job, input_crs: QgsCoordinateReferenceSystem) -> QgsCoordinateReferenceSystem:
    crs = job.algorithm.parameterAsCrs(job.parameters, "TARGET_CRS", job.context)
    if job.given("TARGET_CRS") and not crs.isValid() and isinstance(job.raw("TARGET_CRS"), str):
        raise InputError(
            "{parameter} is no known CRS: {value}. Give a code such as EPSG:4326, or leave it empty.",
            parameter=job.label("TARGET_CRS"),
            value=job.raw("TARGET_CRS"),
        )
    return next(each for each in (crs, input_crs, wgs84()) if each.isValid())


def given_bounds(job: Job, target: Projection) -> Bounds:
    value = job.raw("EXTENT")
    typed = _TYPED_EXTENT.fullmatch(value) if isinstance(value, str) else None
    rectangle = job.algorithm.parameterAsExtent(job.parameters, "EXTENT", job.context)
    west, east, south, north = (
        rectangle.xMinimum(),
        rectangle.xMaximum(),
        rectangle.yMinimum(),
        rectangle.yMaximum(),
    )
    if not (west < east and south < north and math.isfinite(east - west + north - south)):
        raise InputError(
            "{parameter} has no area. Give it as west,east,south,north, or leave it empty.",
            parameter=job.label("EXTENT"),
        )
    # QGIS would lend the project's CRS to bare numbers, and a script would then depend on the project.
    bare = "[" not in value if typed else not (hasattr(value, "crs") or _is_layer(value, job))
    crs = job.algorithm.parameterAsExtentCrs(job.parameters, "EXTENT", job.context)
    unknown_crs = typed and re.search(r"\[\s*[^\s\]]", value) and not crs.isValid()
    crs = target.crs if bare or not crs.isValid() else crs
    if unknown_crs or (in_degrees(crs) and (south >= 90 or north <= -90 or max(-west, east) > 720)):
        raise InputError(
            "{parameter} is not on the Earth. Give it as west,east,south,north [EPSG:code], with the CRS "
            "that its numbers are in.",
            parameter=job.label("EXTENT"),
        )
    # QGIS sorts the edges, which turns 170,-170 into the rest of the world.
    if typed and in_degrees(crs) and float(typed[1]) > float(typed[2]):
        west, east = east, west + 360
    if crs == target.crs:
        return west, east, south, north
    lon, lat = Projection(crs).to_lon_lat(*lattice((west, east, south, north)))
    known = np.isfinite(lon)
    lon = lon[known] if in_degrees(crs) or not known.any() else earth.compact_longitudes(lon[known])
    return _bounds_in(target, lon, lat[known].clip(-90, 90))


def _is_layer(value: object, job: Job) -> bool:
    return isinstance(value, str) and isinstance(
        QgsProcessingUtils.mapLayerFromString(value, job.context), QgsMapLayer
    )


def _bounds_in(projection: Projection, lon: Array, lat: Array) -> Bounds:
    x, y = projection.from_lon_lat(lon, lat)
    if not np.isfinite(x).any():
        raise InputError(
            "The area cannot be shown in {crs}. Choose another 'Output CRS' (TARGET_CRS).",
            crs=crs_name(projection.crs),
        )
    if projection.circuit:
        # The map runs past its edge as the longitudes do, with most of it on the usual side.
        turns = np.round((lon - lon[np.nanargmin(x)]) / 360 - (x - np.nanmin(x)) / projection.circuit)
        x = x + (turns - np.round(np.nanmedian(turns))) * projection.circuit
    return bounds_of(x, y)


def _bounds_around(stations: Stations, projection: Projection) -> Bounds:
    """With a margin of one station spacing."""
    lon, lat = earth.compact_longitudes(stations.lon), stations.lat
    west, east, south, north = _bounds_in(projection, lon, lat)
    margin = _spacing_in(stations, projection)
    if in_degrees(projection.crs):
        return around_in_degrees((west, east, south, north), margin, lat)
    return west - margin, east + margin, south - margin, north + margin


def _spacing_in(stations: Stations, projection: Projection) -> float:
    """The stations' spacing in the units of the CRS."""
    step = 0.01 * np.where(stations.lat > 0, -1, 1)
    here, there = (np.array(projection.from_lon_lat(stations.lon, stations.lat + by)) for by in (0, step))
    lengths = np.hypot(*(there - here))
    per_km = np.median(lengths[np.isfinite(lengths)]) / (0.01 * earth.KM_PER_DEGREE)
    return max(stations.spacing, 1e-3) * float(np.nan_to_num(per_km, nan=1.0))
