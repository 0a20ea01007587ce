"""Known fields as InSAR tracks see them: with ramps, atmosphere, sinking basins and unwrapping errors."""

from __future__ import annotations

from dataclasses import dataclass, replace

import checkout
import numpy as np
from numpy.random import Generator
from scipy.spatial import cKDTree

from benchmarks.known_fields import KnownField, known_field
from gnss_strain.algorithms.core.data.line_of_sight import Track
from gnss_strain.algorithms.core.data.stations import Stations
from gnss_strain.algorithms.core.io.formats import read_stations
from gnss_strain.algorithms.core.runtime.arrays import Array

FRAMES = ("014A", "087A", "094D", "167D")
KINDS = ("transform", "smooth", "faults", "mixed", "blocks", "arc", "rough", "forces", "unlike", "rigid")
_NEAR = 0.1  # degrees from a good pixel
_WAVES = 300


@dataclass(frozen=True)
class Survey:
    known: KnownField  # its truth lies under the tracks
    tracks: list[Track]
    uplift: Array  # at the places of the truth


def real_tracks() -> list[Track]:
    from osgeo import gdal  # the core's tests use this module where there is no GDAL

    tracks = []
    for frame in FRAMES:
        parts = ("mask", "vel", "E", "N", "U", "vstd")
        files = [gdal.Open(str(checkout.DATA / "insar" / f"{frame}_{part}.tif")) for part in parts]
        mask, *values = (file.ReadAsArray() for file in files)
        (west, width, _, north, _, height), (rows, columns) = (
            files[0].GetGeoTransform(),
            np.nonzero(mask == 1),
        )
        places = west + width * (columns + 0.5), north + height * (rows + 0.5)
        tracks.append(Track.from_arrays(frame, *places, *(each[mask == 1] for each in values)))
    return tracks


def under(tracks: list[Track], lon: Array, lat: Array) -> Array:
    pixels = Track.joined(tracks)
    return cKDTree(np.column_stack([pixels.lon, pixels.lat])).query(np.column_stack([lon, lat]))[0] < _NEAR


def real_stations(tracks: list[Track]) -> Stations:
    stations = read_stations(checkout.DATA / "insar" / "gnss_horizontal.csv", merge_distance=0)
    return stations.take(under(tracks, stations.lon, stations.lat))


def atmosphere(rng: Generator, xy: Array, length: float, order: float) -> Array:
    """Of sigma 1, with a Matérn covariance: exponential for order 1/2, and Gaussian for a high one."""
    wavenumbers = rng.normal(0, 1 / length, (_WAVES, 2)) / np.sqrt(rng.gamma(order, 1 / order, (_WAVES, 1)))
    phases = (xy @ wavenumbers.T + rng.uniform(0, 2 * np.pi, _WAVES)).astype(np.float32)
    return np.cos(phases).sum(axis=1) * np.sqrt(2 / _WAVES)


def survey(
    kind: str, lon: Array, lat: Array, tracks: list[Track], seed: int, *, rough: bool = False
) -> Survey:
    """With `rough` noise, its size varies over a track, and every other track has an unwrapping error."""
    known, rng = known_field(kind, lon, lat, seed), np.random.default_rng(seed)
    plane, flows = known.plane, known.scene.flows
    kept = under(tracks, known.lon, known.lat)
    known = replace(known, lon=known.lon[kept], lat=known.lat[kept], tensor=known.tensor[kept])
    truth = plane.place(known.lon, known.lat).xy
    basins = list(zip(rng.choice(truth, 2), rng.uniform([12, 5], [30, 12]), rng.uniform(8, 30, 2)))

    def uplift(xy: Array) -> Array:
        sinking = [
            rate * np.exp(-((xy - at) ** 2).sum(axis=1) / (2 * width**2)) for at, width, rate in basins
        ]
        return 0.7 * atmosphere(np.random.default_rng(seed), xy, 120, 2) - np.sum(sinking, axis=0)

    size, length, order = rng.uniform(0.7, 2.2), rng.uniform(12, 45), rng.choice([0.5, 0.5, 1.5, 30])
    seen = []
    for index, track in enumerate(tracks):
        places = plane.place(track.lon, track.lat)
        xy = places.xy
        level = (np.sum([flow(xy) for flow in flows], axis=0)[:, None] @ places.turn)[:, 0]
        air = size * rng.uniform(0.7, 1.4) * atmosphere(rng, xy, length * rng.uniform(0.7, 1.4), order)
        noise = air + rng.normal(0, 1, len(xy)) + rng.normal(0, 5) + xy @ rng.normal(0, 0.02, 2)
        if rough:
            noise += air * (np.exp(0.4 * atmosphere(rng, xy, 60, 30)) - 1)
            patch = np.hypot(*(xy - rng.choice(xy)).T) < rng.uniform(8, 25)
            noise += patch * (index % 2) * rng.choice([-1, 1]) * rng.uniform(6, 20)
        rate = level[:, 0] * track.ue + level[:, 1] * track.un + uplift(xy) * track.uu
        seen.append(replace(track, los=rate + noise))
    return Survey(known, seen, uplift(truth))


def surveys(seed: int, count: int, *, rough: bool = False) -> dict[str, Survey]:
    """Under the real frames, with every third pixel and 40 of the real stations' places."""
    tracks, rng, found = real_tracks(), np.random.default_rng(seed), {}
    stations, thinned = real_stations(tracks), [track.take(np.arange(0, len(track), 3)) for track in tracks]
    for index in range(count):
        kind, some = KINDS[index % len(KINDS)], stations.take(rng.choice(len(stations), 40, replace=False))
        own_seed = int(rng.integers(2**31))
        found[f"{kind} {index}"] = survey(kind, some.lon, some.lat, thinned, own_seed, rough=rough)
    return found
