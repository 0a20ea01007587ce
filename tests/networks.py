"""Synthetic stations for tests."""

import closed_form
import numpy as np

from gnss_strain.algorithms.core.data.stations import Stations


def network(site, velocity, count=150, sigma=0.3, noise=False, seed=0, **columns):
    """Stations scattered over a site. The places depend on `seed`; `noise` may be a seed of its own."""
    lon, lat = closed_form.scatter(site, count, seed)
    ve, vn = velocity(lon, lat)
    if noise is not False:
        errors = np.random.default_rng([seed, int(noise)]).normal(size=(2, count)) * sigma
        ve, vn = ve + errors[0], vn + errors[1]
    return Stations.from_arrays(lon, lat, ve, vn, sigma, sigma, **columns)


def in_small_tiles(kind, most=80):
    """That kind of estimator, with tiles so small that a few hundred stations make many seams."""
    return type(kind.__name__, (kind,), {"tile_stations": most})


def whole_earth(count, seed=0):
    """Longitudes and latitudes spread evenly over the globe."""
    rng = np.random.default_rng(seed)
    return rng.uniform(-180, 180, count), np.degrees(np.arcsin(rng.uniform(-1, 1, count)))
