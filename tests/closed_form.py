"""Velocity fields whose strain is known, built on PROJ and finite differences and not on the plugin."""

import numpy as np
from pyproj import Geod, Proj

WGS84 = Geod(ellps="WGS84")

# Longitude and latitude of the centre, and width in km.
SITES = {
    "equator": (20.0, 0.0, 600.0),
    "date line": (180.0, -17.0, 600.0),
    "prime meridian": (0.0, 45.0, 40.0),
    "72N": (-40.0, 72.0, 3000.0),
    "pole": (0.0, -90.0, 1500.0),
}


def stereographic(site):
    return Proj(proj="stere", lon_0=site[0], lat_0=site[1], ellps="WGS84", units="km")


def scatter(site, count, seed=0, share=1.0):
    """Random places in a square around the site, or in its inner `share`."""
    x, y = np.random.default_rng(seed).uniform(-0.5, 0.5, (2, count)) * site[2] * share
    return stereographic(site)(x, y, inverse=True)


def geocentric(lon, lat):
    """Position in km and the unit vectors east and north."""
    lam, phi = np.radians(lon), np.radians(lat)
    radius = WGS84.a / 1000 / np.sqrt(1 - WGS84.es * np.sin(phi) ** 2)
    position = radius * [np.cos(phi) * np.cos(lam), np.cos(phi) * np.sin(lam), (1 - WGS84.es) * np.sin(phi)]
    east = [-np.sin(lam), np.cos(lam), 0 * lam]
    north = [-np.sin(phi) * np.cos(lam), -np.sin(phi) * np.sin(lam), np.cos(phi)]
    return position.T, np.array(east).T, np.array(north).T


def plate(pole_lon=-99.0, pole_lat=55.0, degrees_per_myr=0.7):
    """The velocity function of a rigid plate."""
    lam, phi = np.radians([pole_lon, pole_lat])
    axis = np.array([np.cos(phi) * np.cos(lam), np.cos(phi) * np.sin(lam), np.sin(phi)])

    def velocity(lon, lat):
        position, east, north = geocentric(lon, lat)
        moving = np.cross(np.radians(degrees_per_myr) * axis, position)
        return (moving * east).sum(axis=1), (moving * north).sum(axis=1)

    return velocity


def in_plane(site, plane_velocity):
    """The velocity function of a field given as (x, y in km) -> (vx, vy in mm/yr) in the site's plane."""
    projection = stereographic(site)

    def velocity(lon, lat):
        x, y = projection(lon, lat)
        ahead = np.array(projection(*WGS84.fwd(lon, lat, 0 * lon, 0 * lon + 50)[:2]))
        behind = np.array(projection(*WGS84.fwd(lon, lat, 0 * lon + 180, 0 * lon + 50)[:2]))
        north_x, north_y = (ahead - behind) / np.hypot(*(ahead - behind))
        vx, vy = plane_velocity(x, y)
        return vx * north_y - vy * north_x, vx * north_x + vy * north_y

    return velocity


def even_strain(site, exx=60.0, eyy=-20.0, exy=25.0, rot=0.0):
    """Linear in the site's plane. The arguments are the rates at its centre, in parts per billion a year."""
    return in_plane(
        site, lambda x, y: ((exx * x + (exy - rot) * y) / 1000, ((exy + rot) * x + eyy * y) / 1000)
    )


def buried_fault(site, slip=30.0, depth=15.0):
    """A right-lateral fault along the x axis, locked down to `depth` km."""
    return in_plane(site, lambda x, y: (slip / np.pi * np.arctan(y / depth), 0 * x))


def true_strain(velocity, lon, lat, step=0.02):
    """exx, eyy, exy and rot as (4, n), from geocentric velocity vectors `step` km to each side."""
    _, east, north = geocentric(lon, lat)

    def vectors(azimuth):
        there = WGS84.fwd(lon, lat, 0 * lon + azimuth, 0 * lon + 1000 * step)[:2]
        ve, vn = velocity(*there)
        _, east_there, north_there = geocentric(*there)
        return ve[:, None] * east_there + vn[:, None] * north_there

    along_x, along_y = (
        1000 * (vectors(azimuth) - vectors(azimuth + 180)) / (2 * step) for azimuth in (90, 0)
    )
    xx, xy, yx, yy = ((change * axis).sum(axis=1) for axis in (east, north) for change in (along_x, along_y))
    return np.array([xx, yy, (xy + yx) / 2, (yx - xy) / 2])


def tensor_size(tensor):
    return np.sqrt(tensor[0] ** 2 + tensor[1] ** 2 + 2 * tensor[2] ** 2)


def tensor_of(values):
    return np.array([values["exx"], values["eyy"], values["exy"]])


def relative_error(values, truth):
    """At each place, the size of the tensor's error over the size of the true tensor."""
    return tensor_size(tensor_of(values) - truth[:3]) / tensor_size(truth)
