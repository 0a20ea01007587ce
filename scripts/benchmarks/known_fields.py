"""Random velocity fields whose strain is known, sampled by uneven networks with noise."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Callable

import checkout  # noqa: F401
import numpy as np
from numpy.random import Generator
from pyproj import Geod
from scipy.spatial import cKDTree

from benchmarks.physical_fields import PHYSICAL, Flow, Scene
from gnss_strain.algorithms.core.data.stations import Stations
from gnss_strain.algorithms.core.fitting.kinematics import quantities
from gnss_strain.algorithms.core.geodesy.motion import Motion
from gnss_strain.algorithms.core.geodesy.plane import Plane
from gnss_strain.algorithms.core.geodesy.rotation import rigid_velocity
from gnss_strain.algorithms.core.runtime.arrays import Array

TENSOR = ("exx", "eyy", "exy")
NOISES = ("stated", "unequal", "understated", "shared", "campaign")
_TRUTH_PLACES = 1500
_BLUNDER_SHARE = 0.02
_BLUNDER_SIZE = 5.0  # mm/yr
_STEP = 0.01  # km, for derivatives


@dataclass(frozen=True)
class KnownField:
    stations: Stations
    lon: Array
    lat: Array
    tensor: Array  # (n, 3): the true exx, eyy, exy at those places
    scene: Scene = field(default_factory=lambda: Scene([]))  # in the plane

    @property
    def plane(self) -> Plane:
        return Plane.around(self.stations.lon, self.stations.lat)


def _fault(rng: Generator, through: Array, strike: float, slip: Array, depth: float) -> Flow:
    """A gently winding fault, locked down to `depth`. `slip` is along and across it."""
    axes = np.array([[np.cos(strike), np.sin(strike)], [-np.sin(strike), np.cos(strike)]])
    bend, wavelength, phase = rng.uniform(0, 40), rng.uniform(500, 1500), rng.uniform(0, 2 * np.pi)

    def flow(xy: Array) -> Array:
        along, across = ((xy - through) @ axes.T).T
        across = across - bend * np.sin(2 * np.pi * along / wavelength + phase)
        return np.outer(np.arctan(across / depth) / np.pi, slip @ axes)

    return flow


def _volcano(rng: Generator, near: Array) -> Flow:
    """Mogi's source of pressure, which swells or shrinks."""
    centre, depth = near + rng.normal(0, 10, 2), rng.uniform(6, 20)
    strength = rng.choice([-1, 1, 1]) * rng.uniform(5, 20) * depth**2
    return lambda xy: strength * (xy - centre) / (((xy - centre) ** 2).sum(axis=1)[:, None] + depth**2) ** 1.5


def _waves(rng: Generator, wavenumbers: Array, speed: float) -> Flow:
    phases = rng.uniform(0, 2 * np.pi, len(wavenumbers))
    amplitudes = rng.normal(0, speed * np.sqrt(2 / len(wavenumbers)), (len(wavenumbers), 2))
    return lambda xy: np.cos(xy @ wavenumbers.T + phases) @ amplitudes


def _transform(rng: Generator, sites: Array) -> list[Flow]:
    strike = rng.uniform(0, np.pi)
    return [
        _fault(rng, rng.choice(sites), strike + rng.normal(0, 0.25), np.array([slip, 0]), rng.uniform(10, 25))
        for slip in rng.uniform(0.6, 1.4, 3) * [28, 12, 6]
    ]


def _arc(rng: Generator, sites: Array) -> list[Flow]:
    strike = rng.uniform(0, np.pi)
    belts = [
        _fault(rng, rng.choice(sites), strike + rng.normal(0, 0.4), np.array([0, -slip]), rng.uniform(25, 70))
        for slip in rng.uniform(0.6, 1.4, 2) * [20, 10]
    ]
    return belts + [_volcano(rng, site) for site in rng.choice(sites, 4)]


def _smooth(rng: Generator, sites: Array) -> list[Flow]:
    """A stationary field with a Gaussian covariance."""
    return [_waves(rng, rng.normal(0, 1 / rng.uniform(60, 140), (300, 2)), 5.0)]


def _rough(rng: Generator, sites: Array) -> list[Flow]:
    """A stationary field with a Matérn covariance of order 2: detail at every scale."""
    wavenumbers = rng.normal(0, 1 / rng.uniform(120, 250), (600, 2)) / np.sqrt(rng.gamma(2, 0.5, (600, 1)))
    return [_waves(rng, wavenumbers, 6.0)]


def _forces(rng: Generator, sites: Array) -> list[Flow]:
    """A thin elastic sheet, pushed at 30 soft points."""
    centres, forces = rng.choice(sites, 30) + rng.normal(0, 30, (30, 2)), rng.normal(0, 1, (30, 2))
    softness = rng.uniform(20, 45)

    def flow(xy: Array) -> Array:
        offsets = xy[:, None] - centres
        squared = (offsets**2).sum(axis=2) + softness**2
        pull = (offsets * forces).sum(axis=2) / squared
        return 1.25 * np.log(squared) @ forces - 1.5 * np.einsum("nk,nkc->nc", pull, offsets)

    return [flow]


def _mixed(rng: Generator, sites: Array) -> list[Flow]:
    """Oblique faults that cross and die out, and two volcanoes, on a smooth background."""

    def dying(fault: Flow, centre: Array, reach: float) -> Flow:
        return lambda xy: fault(xy) * np.exp(-((xy - centre) ** 2).sum(axis=1) / (2 * reach**2))[:, None]

    flows = [_waves(rng, rng.normal(0, 1 / 150, (200, 2)), 2.0)]
    for site in rng.choice(sites, 4):
        fault = _fault(rng, site, rng.uniform(0, np.pi), rng.normal(0, [12, 6]), rng.uniform(10, 30))
        flows.append(dying(fault, site, rng.uniform(120, 300)))
    return flows + [_volcano(rng, site) for site in rng.choice(sites, 2)]


def _unlike(rng: Generator, sites: Array) -> list[Flow]:
    """Shapes that no method here assumes: drawn-out domes, a block that turns, and a step with no tails."""

    def dome(centre: Array, squeeze: Array, speed: float) -> Flow:
        def flow(xy: Array) -> Array:
            offsets = (xy - centre) @ squeeze
            return (
                speed
                * np.exp(-(offsets**2).sum(axis=1) / 2)[:, None]
                * offsets
                @ squeeze.T
                / np.linalg.norm(squeeze)
            )

        return flow

    hub, through, normal, slip = *rng.choice(sites, 2), rng.normal(0, 1 / 30, 2), rng.normal(0, 3, 2)
    radius = rng.uniform(80, 160)

    def block(xy: Array) -> Array:
        inside = (1 - np.tanh((np.hypot(*(xy - hub).T) - radius) / 25)) / 2
        return 8 / radius * inside[:, None] * (xy - hub)[:, ::-1] * [-1, 1]

    domes = [
        dome(site, rng.normal(0, 1 / 35, (2, 2)) + np.eye(2) / 30, rng.normal(0, 8))
        for site in rng.choice(sites, 3)
    ]
    return [*domes, block, lambda xy: np.outer(np.tanh((xy - through) @ normal), slip)]


KINDS: dict[str, Callable[[Generator, Array], list[Flow]]] = {
    "transform": _transform,
    "arc": _arc,
    "smooth": _smooth,
    "rough": _rough,
    "forces": _forces,
    "mixed": _mixed,
    "rigid": lambda rng, sites: [lambda xy: 0 * xy],
    "unlike": _unlike,
}


def uneven_network(count: int, seed: int, spacing: float = 32.0) -> tuple[Array, Array]:
    """Longitudes and latitudes somewhere on Earth, `spacing` km apart, with a third of them in clusters."""
    rng = np.random.default_rng([seed, count])
    aspect = rng.uniform(1, 1.7)
    xy = rng.uniform(-0.5, 0.5, (count, 2)) * spacing * np.sqrt(count) * [aspect, 1 / aspect]
    clustered = count // 3
    xy[:clustered] = rng.choice(xy[-max(count // 100, 2) :], clustered) + rng.normal(
        0, 1.25 * spacing, (clustered, 2)
    )
    azimuth = np.degrees(np.arctan2(*xy.T)) + rng.uniform(0, 180)
    centre = np.full(count, rng.uniform(-180, 180)), np.full(count, rng.uniform(-60, 60))
    return Geod(ellps="WGS84").fwd(*centre, azimuth, 1000 * np.hypot(*xy.T))[:2]


def known_field(
    kind: str, lon: Array, lat: Array, seed: int, *, blunders: bool = False, noise: str = "stated"
) -> KnownField:
    """A field of that kind on a moving plate, seen at those stations, and the truth between them."""
    rng = np.random.default_rng([seed, [*KINDS, *PHYSICAL].index(kind)])
    plane = Plane.around(lon, lat)
    sites = plane.place(lon, lat).xy
    scene = PHYSICAL[kind](rng, sites) if kind in PHYSICAL else Scene(KINDS[kind](rng, sites))
    flows = scene.flows

    def motion(lon: Array, lat: Array) -> Motion:
        places = plane.place(lon, lat)
        here, right, left, up, down = (
            np.sum([flow(places.xy + _STEP * np.array(shift)) for flow in flows], axis=0)
            for shift in ((0, 0), (1, 0), (-1, 0), (0, 1), (0, -1))
        )
        values = np.stack([here, (right - left) / (2 * _STEP), (up - down) / (2 * _STEP)], axis=1)
        return Motion.of_components(values).transformed(places.to_earth)

    sigma = 0.4 * np.exp(rng.normal(0, 0.4, len(lon)))
    velocity: Array = motion(lon, lat).velocity + rigid_velocity(rng.normal(0, 0.003, 3), lon, lat)
    se, sn, corr, errors = _noise(rng, noise, sigma, sites)
    velocity += errors
    if blunders:
        wrong = rng.random(len(lon)) < _BLUNDER_SHARE
        velocity[wrong] += rng.normal(0, _BLUNDER_SIZE, (wrong.sum(), 2))
    stations = Stations.from_arrays(lon, lat, velocity[:, 0], velocity[:, 1], se, sn, corr=corr)
    places = _places_among(rng, stations, plane)
    truth = quantities(motion(*places))
    return KnownField(stations, *places, np.column_stack([truth[name] for name in TENSOR]), scene)


def _noise(rng: Generator, kind: str, sigma: Array, sites: Array) -> tuple[Array, Array, Array, Array]:
    """The stated sigmas and correlation, and the (n, 2) errors, of one of `NOISES`."""
    draws, corr = rng.normal(size=(len(sigma), 2)), np.zeros(len(sigma))
    sigmas = np.column_stack([sigma, sigma])
    if kind == "unequal":
        sigmas, corr = (
            sigmas * np.exp(rng.normal([0.2, -0.2], 0.3, sigmas.shape)),
            rng.uniform(-0.6, 0.6, len(sigma)),
        )
        draws[:, 1] = corr * draws[:, 0] + np.sqrt(1 - corr**2) * draws[:, 1]
    errors = sigmas * draws
    if kind == "understated":
        errors += 0.4 * rng.standard_t(4, errors.shape)
        sigmas = sigmas / 2
    if kind == "shared":
        errors += _waves(rng, rng.normal(0, 1 / rng.uniform(60, 200), (100, 2)), 0.3)(sites)
    if kind == "campaign":
        sigmas, errors = 3 * sigmas, 3 * errors
    return sigmas[:, 0], sigmas[:, 1], corr, errors


def _places_among(rng: Generator, stations: Stations, plane: Plane) -> tuple[Array, Array]:
    """Evenly spread over the ground that has three stations near."""
    count = 40 * _TRUTH_PLACES
    lon = rng.uniform(stations.lon.min(), stations.lon.max(), count)
    lat = rng.uniform(stations.lat.min(), stations.lat.max(), count)
    tree = cKDTree(plane.place(stations.lon, stations.lat).xy)
    near = tree.query(plane.place(lon, lat).xy, k=[3])[0][:, 0] < max(50, 1.5 * stations.spacing)
    return lon[near][:_TRUTH_PLACES], lat[near][:_TRUTH_PLACES]
