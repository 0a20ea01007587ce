"""Synthetic stations for tests."""

import closed_form
import numpy as np

from gnss_strain.algorithms.core.stations import Stations


def network(site, velocity, count=150, sigma=0.3, noise=False, seed=0, **columns):
    """Stations scattered over a site. The places depend on `seed`; `noise` may be a seed of its own."""
    lon, lat = closed_form.scatter(site, count, seed)
    ve, vn = velocity(lon, lat)
    if noise is not False:
        errors = np.random.default_rng([seed, int(noise)]).normal(size=(2, count)) * sigma
        ve, vn = ve + errors[0], vn + errors[1]
    return Stations.from_arrays(lon, lat, ve, vn, sigma, sigma, **columns)
