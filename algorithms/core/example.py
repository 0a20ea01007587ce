"""A synthetic network with a fault, a belt of shortening and a volcano, whose true field is known.

It lies in the open South Pacific, so that it cannot be taken for data.
"""

from __future__ import annotations

import numpy as np
from pyproj import Geod

from .data.velocities import Velocities, make_velocities
from .fitting.kinematics import quantities
from .geodesy.motion import Motion
from .geodesy.plane import Plane
from .geodesy.rotation import rigid_velocity, rotation_design, tisserand
from .runtime.arrays import Array

PLANE = Plane(-130.0, -35.0)
BOUNDS = (-133.5, -126.5, -37.4, -32.6)  # west, east, south, north

# Places are km east and north of the centre. A fault is a place on it and its azimuth.
_STRIKE_SLIP, _SLIP, _LOCKING_DEPTH = ((-70.0, 0.0), 335.0), 24.0, 18.0
_CREEP, _CREEP_MIDDLE, _CREEP_REACH = 14.0, -90.0, 80.0  # mm/yr, and km along that fault
_THRUST, _SHORTENING, _BELT_WIDTH = ((150.0, 0.0), 10.0), 10.0, 35.0
_QUIET_FAULT = ((-215.0, -130.0), 60.0)
_VOLCANO, _SOURCE_DEPTH, _INFLATION = (20.0, 120.0), 20.0, 0.7  # the last in mm/yr per km at the summit
_QUIET_VOLCANO = (-200.0, 40.0)
_PLATE = np.array([-0.002, 0.001, -0.004])  # rad/Myr
_HALF_SIZE = np.array([280.0, 230.0])


def stations(seed: int, creep: bool = False) -> Velocities:
    """Denser along the fault and on the volcano, as real networks are, with noise of the stated sigmas."""
    draw = np.random.default_rng(seed)
    along, across = _directions(_STRIKE_SLIP[1])
    near_fault = np.outer(draw.uniform(-220, 220, 90), along) + np.outer(draw.normal(0, 25, 90), across)
    xy = np.vstack(
        [
            draw.uniform(-1, 1, (260, 2)) * _HALF_SIZE,
            near_fault + _STRIKE_SLIP[0],
            draw.normal(0, 18, (30, 2)) + _VOLCANO,
        ]
    )
    lon, lat = _on_earth(xy)
    sigma = np.round(0.3 * np.exp(draw.normal(0, 0.35, len(xy))), 2)
    ve, vn = np.round(_motion(lon, lat, creep).velocity.T + sigma * draw.normal(size=(2, len(xy))), 3)
    names = [f"SYN{index + 1:03}" for index in range(len(xy))]
    return make_velocities(lon, lat, ve, vn, se=sigma, sn=sigma, corr=0.0, name=names)


def truth(network: Velocities, lon: Array, lat: Array, creep: bool = False) -> dict[str, Array]:
    """Every quantity. The sigmas are zero, so there is no reliability ratio."""
    values = quantities(Motion(_motion(lon, lat, creep).mean, np.zeros((len(lon), 6, 6))))
    rigid = rigid_velocity(tisserand(network.lon, network.lat, network.velocity), lon, lat)
    values.update(ve_local=values["ve"] - rigid[:, 0], vn_local=values["vn"] - rigid[:, 1])
    values.update(ve_signal=values["ve_local"], vn_signal=values["vn_local"])
    return {name: np.full(len(lon), np.nan) if "rel_" in name else each for name, each in values.items()}


def faults() -> dict[str, tuple[Array, Array]]:
    """The longitudes and latitudes of each trace, by its name."""
    traces = {
        "Synthetic right-lateral fault": (_STRIKE_SLIP, 220),
        "Synthetic thrust": (_THRUST, 200),
        "Synthetic inactive fault": (_QUIET_FAULT, 50),
    }
    return {
        name: _on_earth(np.outer(np.linspace(-reach, reach, 11), _directions(azimuth)[0]) + place)
        for name, ((place, azimuth), reach) in traces.items()
    }


def volcanoes() -> tuple[list[str], Array, Array]:
    names = ["Synthetic inflating volcano", "Synthetic quiet volcano"]
    return names, *_on_earth(np.array([_VOLCANO, _QUIET_VOLCANO]))


def _motion(lon: Array, lat: Array, creep: bool) -> Motion:
    places = PLANE.place(lon, lat)
    velocity, gradient = np.zeros((len(lon), 2)), np.zeros((len(lon), 2, 2))

    def add_profile(direction: Array, across: Array, value: Array, slope: Array) -> None:
        velocity[:] += np.outer(value, direction)
        gradient[:] += slope[:, None, None] * np.outer(direction, across)

    # Savage and Burford's arctangent. The right-hand side moves backward.
    along, across = _directions(_STRIKE_SLIP[1])
    offset = (places.xy - _STRIKE_SLIP[0]) @ across / _LOCKING_DEPTH
    size = -_SLIP / np.pi
    add_profile(along, across, size * np.arctan(offset), size / _LOCKING_DEPTH / (1 + offset**2))
    if creep:  # from the surface to the locking depth, dying out along the fault
        reach = ((places.xy - _STRIKE_SLIP[0]) @ along - _CREEP_MIDDLE) / _CREEP_REACH
        rate = _CREEP / np.pi * np.exp(-(reach**4))
        step = rate * (np.arctan(offset) - np.sign(offset) * np.pi / 2)
        add_profile(along, across, step, rate / _LOCKING_DEPTH / (1 + offset**2))
        add_profile(along, along, 0 * step, -4 * reach**3 / _CREEP_REACH * step)
    across = _directions(_THRUST[1])[1]
    squeeze, size = np.tanh((places.xy - _THRUST[0]) @ across / _BELT_WIDTH), -_SHORTENING / 2
    add_profile(across, across, size * squeeze, size / _BELT_WIDTH * (1 - squeeze**2))
    # Mogi's point source.
    away = (places.xy - _VOLCANO) / _SOURCE_DEPTH
    squared = 1 + (away**2).sum(axis=1)[:, None, None]
    velocity += _INFLATION * _SOURCE_DEPTH * away / squared[:, 0] ** 1.5
    gradient += _INFLATION * (np.eye(2) - 3 * away[:, :, None] * away[:, None, :] / squared) / squared**1.5
    local = Motion(np.hstack([velocity, gradient.reshape(-1, 4)])).transformed(places.to_earth)
    return Motion(local.mean + rotation_design(lon, lat) @ _PLATE)


def _directions(azimuth: float) -> tuple[Array, Array]:
    """Along a line, and across it to the right."""
    sin, cos = np.sin(np.radians(azimuth)), np.cos(np.radians(azimuth))
    return np.array([sin, cos]), np.array([cos, -sin])


def _on_earth(xy: Array) -> tuple[Array, Array]:
    """Within 100 m of the plane's own inverse over the example's area."""
    start = np.full(len(xy), PLANE.lon), np.full(len(xy), PLANE.lat)
    lon, lat, _ = Geod(ellps="WGS84").fwd(*start, np.degrees(np.arctan2(*xy.T)), 1000 * np.hypot(*xy.T))
    return np.round(lon, 6), np.round(lat, 6)
