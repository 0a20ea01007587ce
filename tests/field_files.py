"""FIELD rasters with known values, written with GDAL and without the plugin."""

import numpy as np
from osgeo import gdal
from pyproj import CRS, Geod, Transformer

WGS84 = Geod(ellps="WGS84")
NO_DATA = -9999.0
EVEN = {
    "ve": 10.0,
    "vn": 4.0,
    "exx": 60.0,
    "eyy": -20.0,
    "exy": 25.0,
    "s_ve": 0.3,
    "s_vn": 0.4,
    "s_exx": 2.0,
    "s_eyy": 4.0,
    "s_exy": 3.0,
    "r_ve_vn": 0.0,
    "r_xx_yy": 0.5,
    "r_xx_xy": 0.0,
    "r_yy_xy": 0.25,
    "rel_dilat": 7.6,
    "rel_shear": 20.0,
}
# The CRS, the geotransform of 100 × 100 cells, and the longitude and latitude of a place well inside.
GRIDS = {
    "degrees": ("EPSG:4326", (8, 0.04, 0, 47, 0, -0.04), (10, 45)),
    "date line": ("EPSG:4326", (178, 0.04, 0, -15, 0, -0.04), (180, -17)),
    "0 to 360": ("EPSG:4326", (238, 0.04, 0, 37, 0, -0.04), (-120, 35)),
    "far from its meridian": ("EPSG:32632", (900e3, 4e3, 0, 7000e3, 0, -4e3), (20.2, 60.8)),
    "pacific": ("EPSG:3832", (3140e3, 4e3, 0, -1710e3, 0, -4e3), (180, -17)),
    "past the edge of Mercator": ("EPSG:3857", (19840e3, 4e3, 0, -1720e3, 0, -4e3), (180, -17)),
    "polar": ("EPSG:3031", (-600e3, 12e3, 0, 600e3, 0, -12e3), (180, -87)),
    "feet": ("EPSG:2229", (5900e3, 12e3, 0, 2500e3, 0, -12e3), (-118.2, 34.2)),
    "oblong and upside down": ("EPSG:4326", (8, 0.04, 0, 43.5, 0, 0.03), (10, 45)),
}


def write_field(path, grid="degrees", masked=None, without=(), **bands):
    """A band is a number or a function of longitude and latitude, and so is `masked`."""
    crs, transform, _ = GRIDS[grid]
    column, row = np.meshgrid(np.arange(100) + 0.5, np.arange(100) + 0.5)
    lon, lat = project(transform[0] + column * transform[1], transform[3] + row * transform[5], crs, True)
    bands = {name: value for name, value in {**EVEN, **bands}.items() if name not in without}
    dataset = gdal.GetDriverByName("GTiff").Create(str(path), 100, 100, len(bands), gdal.GDT_Float32)
    dataset.SetGeoTransform(transform)
    dataset.SetProjection(CRS(crs).to_wkt())
    for number, (name, value) in enumerate(bands.items(), 1):
        values = value(lon, lat) if callable(value) else np.full(lon.shape, value)
        band = dataset.GetRasterBand(number)
        band.SetDescription(name)
        band.SetNoDataValue(NO_DATA)
        band.WriteArray(np.where(masked(lon, lat), NO_DATA, values) if masked else values)
    return path


def project(x, y, crs, inverse=False):
    """From degrees to `crs`, or back."""
    if crs == "EPSG:4326":
        return x, y
    ends = (crs, "EPSG:4326") if inverse else ("EPSG:4326", crs)
    return Transformer.from_crs(*ends, always_xy=True).transform(x, y)


def line_through(place, azimuth, km, crs="EPSG:4326"):
    """The WKT of a geodesic with its middle at `place`. Longitudes are within ±180°."""
    reach = np.linspace(-500 * km, 500 * km, 21)
    lon, lat, _ = WGS84.fwd(*(np.full(21, float(value)) for value in (*place, azimuth)), reach)
    return f"LINESTRING({vertices(lon, lat, crs)})"


def vertices(lon, lat, crs="EPSG:4326"):
    return ",".join(f"{x:.10f} {y:.10f}" for x, y in zip(*project(lon, lat, crs)))
