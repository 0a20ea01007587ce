"""A small survey with InSAR, whose every part is known: a locked fault, a sinking basin and two tracks."""

import numpy as np
from benchmarks.insar_fields import atmosphere

from gnss_strain.algorithms.core import Stations, Track

KM = 111.195  # in a degree, at the equator
SLIP, DEPTH = 24.0, 12.0  # of a right-lateral fault along the equator
BASIN, SINKING = (0.35, -0.45), 25.0
LOOKS = {"up": (-0.61, -0.12, 0.783), "down": (0.61, -0.12, 0.783)}
RAMPS = {"up": (2.0, -1.0), "down": (-1.5, 0.5)}  # mm/yr per 100 km


def east(lat):
    return SLIP / np.pi * np.arctan(KM * np.asarray(lat) / DEPTH)


def shear(lat):
    """exy in nanostrain/yr."""
    return 500 * SLIP / np.pi * DEPTH / (DEPTH**2 + (KM * np.asarray(lat)) ** 2)


def up(lon, lat):
    return -SINKING * np.exp(-((KM * np.hypot(lon - BASIN[0], lat - BASIN[1]) / 14) ** 2) / 2)


def stations(count=24):
    """None is within 25 km of the fault."""
    rng = np.random.default_rng(3)
    lon, lat = rng.uniform(-0.9, 0.9, count), rng.uniform(0.23, 0.9, count) * np.resize([1, -1], count)
    noise = rng.normal(0, 0.3, (2, count))
    return Stations.from_arrays(lon, lat, east(lat) + noise[0], noise[1], 0.3, 0.3)


def track(name, step=0.04):
    rng, (ue, un, uu) = np.random.default_rng(len(name)), LOOKS[name]
    lon, lat = (each.ravel() for each in np.meshgrid(*[np.arange(-0.9, 0.901, step)] * 2))
    xy = KM * np.column_stack([lon, lat])
    noise = 0.8 * atmosphere(rng, xy, 20, 0.5) + rng.normal(0, 0.5, len(lon)) + xy @ RAMPS[name] / 100 + 7
    return Track.from_arrays(name, lon, lat, ue * east(lat) + uu * up(lon, lat) + noise, ue, un, uu, 0.2)
