"""Maps through time as one NetCDF file. QGIS opens it as a mesh: before 3.38 no raster can be played."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path

import numpy as np
from qgis.core import QgsMeshLayer, QgsProviderRegistry
from scipy.io import netcdf_file

from ..core.data.quantities import UNITS
from ..core.runtime.arrays import Array
from ..core.runtime.messages import InputError, LimitError
from ..core.runtime.progress import Progress
from .coordinates import in_degrees, wkt
from .grid import Grid
from .provenance import Provenance
from .rasters import NO_DATA
from .staging import write_failed
from .styles.saving import save_style
from .styles.through_time import mesh_colours

MAX_VALUES = 10_000_000  # cells times dates; QGIS holds them all in memory
# By these words QGIS joins two variables into arrows.
_TITLES = {"ve": "u-component of velocity", "vn": "v-component of velocity"}


def check_mesh_path(path: Path) -> None:
    if path.suffix.lower() != ".nc":
        raise InputError("{name} cannot hold maps through time. Use .nc.", name=path.name)
    if "mdal" not in QgsProviderRegistry.instance().providerList():
        raise InputError("This QGIS cannot open mesh layers. Leave the maps (OUTPUT) out.")


def mesh_grid(grid: Grid) -> Grid:
    """QGIS takes a mesh centred near 180°E for a map of the world, and tears it. Not so at −180°."""
    is_torn = in_degrees(grid.crs) and grid.west > 0 and abs(grid.west + grid.east - 360) < 1.01
    return replace(grid, west=grid.west - 360) if is_torn else grid


def check_mesh_size(grid: Grid, dates: int) -> None:
    if grid.columns * grid.rows * dates > MAX_VALUES or min(grid.columns, grid.rows) < 2:
        raise LimitError(
            "There would be {dates:,} maps of {columns:,} × {rows:,} cells. A map needs 2 × 2, and the "
            "limit is {limit:,} in all. Change 'Cell size' (CELL_SIZE), 'Extent' (EXTENT) or INTERVAL.",
            dates=dates,
            columns=grid.columns,
            rows=grid.rows,
            limit=MAX_VALUES,
        )


def write_mesh(
    path: Path, grid: Grid, dates: Array, maps: Mapping[str, Array], made: Provenance, progress: Progress
) -> None:
    """`maps` are (dates, cells) in the grid's order, NaN where masked."""
    x, y = grid.centres(grid.every(1))
    degrees = in_degrees(grid.crs)
    axes = {
        "time": ((dates - dates[0]).astype(float), "time", f"days since {dates[0]} 00:00:00"),
        "y": (
            y[:: grid.columns][::-1],
            *(("latitude", "degrees_north") if degrees else ("projection_y_coordinate", "")),
        ),
        "x": (
            x[: grid.columns],
            *(("longitude", "degrees_east") if degrees else ("projection_x_coordinate", "")),
        ),
    }
    with netcdf_file(str(path), "w", version=2) as file:
        _describe(file, Conventions="CF-1.7", **made.tags)
        for name, (values, meaning, unit) in axes.items():
            file.createDimension(name, len(values))
            variable = file.createVariable(name, "d", (name,))
            variable[:] = values
            _describe(variable, standard_name=meaning, units=unit, axis=name[0].upper())
        crs = file.createVariable("crs", "i", ())
        crs.data[...] = 0
        _describe(crs, crs_wkt=wkt(grid.crs), spatial_ref=wkt(grid.crs))
        for name, values in progress.each(list(maps.items())):
            variable = file.createVariable(name, "f", tuple(axes))
            variable[:] = np.nan_to_num(values, nan=NO_DATA).reshape(variable.shape)[:, ::-1]
            variable._FillValue = np.float32(NO_DATA)
            title = _TITLES.get(name, name) + ("" if UNITS[name] == "1" else f" ({UNITS[name]})")
            _describe(variable, long_name=title, units=UNITS[name], grid_mapping="crs")
    progress.check()
    layer = QgsMeshLayer(str(path), "", "mdal")
    if not layer.isValid():
        raise write_failed(path, "")
    progress.check()
    mesh_colours(layer, maps)
    made.stamp_layer(layer)
    save_style(layer, path)
    del layer
    Path(f"{path}.aux.xml").unlink(missing_ok=True)


def _describe(target: object, **texts: str) -> None:
    for name, text in texts.items():
        if text:
            setattr(target, name, text.encode("utf-8", "replace"))
