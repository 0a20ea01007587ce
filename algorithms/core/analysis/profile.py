"""Velocity and strain along a line, and the stations of its swath."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..data.stations import Stations
from ..fitting.kinematics import tensor_quantities
from ..runtime.arrays import Array
from .samples import TENSOR, VELOCITY, Sampler, Samples
from .track import Track

_FEWEST_POINTS, _MOST_POINTS = 101, 5001
_STRAIN_COLUMNS = ("dilat", "shear", "s_dilat", "s_shear")


@dataclass(frozen=True)
class Swath:
    rows: Array  # of the stations, in order along the line
    name: Array
    columns: dict[str, Array]


def profile(track: Track, sample: Sampler, cell_size: float) -> dict[str, Array]:
    """Columns for points along the line, two to a cell of `cell_size` km. Across is positive to the left."""
    count = int(np.clip(2 * np.ceil(track.length / cell_size) + 1, _FEWEST_POINTS, _MOST_POINTS))
    distance = np.linspace(0, track.length, count)
    lon, lat = track.degrees_at(distance)
    velocity, tensor = sample(VELOCITY, lon, lat), sample(TENSOR, lon, lat)
    strain = tensor_quantities(tensor.mean, tensor.covariance)
    return {
        "distance": distance,
        **_resolved(velocity, track.direction(distance, lon, lat)),
        **{name: strain[name] for name in _STRAIN_COLUMNS},
        **dict(zip(VELOCITY, velocity.mean.T)),
    }


def swath(track: Track, stations: Stations, width: float) -> Swath:
    """The stations between the line's ends and within half of `width` km to either side."""
    distance, offset = track.locate(stations.lon, stations.lat)
    # A station on which an end was snapped must not be lost to rounding.
    inside = (np.abs(distance - track.length / 2) <= track.length / 2 + 1e-3) & (np.abs(offset) <= width / 2)
    order = np.flatnonzero(inside)[np.argsort(distance[inside], kind="stable")]
    near, distance = stations.take(order), distance[order].clip(0, track.length)
    velocity = _resolved(
        Samples(near.velocity, near.covariance), track.direction(distance, near.lon, near.lat)
    )
    return Swath(order, near.name, {"distance": distance, "offset": offset[order], **velocity})


def frame_offset(stations: Stations, sample: Sampler) -> float:
    """The speed in mm/yr by which the stations and the map differ as a whole; 0 if that could be chance."""
    misfit = stations.velocity - sample(VELOCITY, stations.lon, stations.lat).mean
    misfit = misfit[np.isfinite(misfit).all(axis=1)]
    if len(misfit) < 5:
        return 0.0
    shift = np.median(misfit, axis=0)
    speed = float(np.hypot(*shift))
    least = float(np.median(stations.se)) if stations.displacements else 1
    return speed if speed > max(least, 2 * np.median(np.linalg.norm(misfit - shift, axis=1))) else 0.0


def _resolved(velocity: Samples, direction: Array) -> dict[str, Array]:
    turned = velocity.turned(direction)
    return dict(zip(("v_along", "v_across", "s_v_along", "s_v_across"), (*turned.mean.T, *turned.sigma.T)))
