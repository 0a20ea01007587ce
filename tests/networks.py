"""Synthetic stations for tests."""

import pickle

import closed_form
import numpy as np

from gnss_strain.algorithms.core.data.stations import Stations
from gnss_strain.algorithms.core.fitting.kinematics import evaluate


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
    name = f"{kind.__name__}In{most}"  # in this module, where pickle will look for it
    return globals().setdefault(name, type(name, (kind,), {"tile_stations": most, "__module__": __name__}))


def whole_earth(count, seed=0):
    """Longitudes and latitudes spread evenly over the globe."""
    rng = np.random.default_rng(seed)
    return rng.uniform(-180, 180, count), np.degrees(np.arcsin(rng.uniform(-1, 1, count)))


def assert_pickles(field, lon, lat):
    copy = pickle.loads(pickle.dumps(field))
    before, after = evaluate(field, lon, lat), evaluate(copy, lon, lat)
    for name in ("ve", "exx", "s_exx"):
        np.testing.assert_allclose(after[name], before[name], rtol=1e-6, atol=1e-6)
    return copy
