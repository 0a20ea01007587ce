"""What screening finds, what it loses, and what it costs."""

from __future__ import annotations

import time

import checkout
import numpy as np

from benchmarks.cases import RECORDED_HOLDOUT, real_network
from benchmarks.known_fields import NOISES, known_field, uneven_network
from benchmarks.physical_fields import PHYSICAL
from benchmarks.printing import print_header, print_row
from benchmarks.scaling import GLOBAL
from benchmarks.watched_run import DEFAULT_OUTPUTS, watched_run
from gnss_strain.algorithms.core import Adaptive, evaluate, read_volcanoes
from gnss_strain.algorithms.core.data.stations import Stations, prepare
from gnss_strain.algorithms.core.preparing.screening import screen
from gnss_strain.algorithms.core.runtime.arrays import Array

_SEED = 100  # the constants were set on fields of seeds below 30
_SHARE, _SIZES = 0.03, (5.0, 8.0)
_LASSEN = -121.508, 40.492


def run() -> None:
    rng = np.random.default_rng(_SEED)
    print_header("Fields", "Blunders", "Found, of 5 mm/yr", "Of 8 mm/yr", "Good stations lost")
    every = []
    for index, kind in enumerate([*PHYSICAL, "transform", "arc", "rough"]):
        fields = [
            known_field(kind, *uneven_network(300, seed, rng.uniform(18, 34)), seed, noise=noise)
            for seed, noise in enumerate(NOISES[:4], _SEED + 4 * index)
        ]
        every.append(np.hstack([_planted(field.stations, rng) for field in fields]))
        print_row(kind, *_tally(*every[-1]))
    print_row("**All**", *_tally(*np.hstack(every)))
    if checkout.DATA.is_dir():
        _real_networks(rng)
        _lassen()
        _globe()


def _planted(stations: Stations, rng: np.random.Generator) -> Array:
    """Each station's blunder in mm/yr, and whether it was rejected."""
    size = rng.choice(_SIZES, len(stations)) * (rng.random(len(stations)) < _SHARE)
    angle = rng.uniform(0, 2 * np.pi, len(stations))
    spoilt = stations.with_velocity(stations.velocity + (size * [np.cos(angle), np.sin(angle)]).T)
    return np.array([size, screen(prepare(spoilt, merge_distance=0)).rejected])


def _tally(size: Array, rejected: Array) -> list[str]:
    return [str(np.sum(size > 0)), *(f"{rejected[size == each].mean():.1%}" for each in (*_SIZES, 0))]


def _real_networks(rng: np.random.Generator) -> None:
    print_header("Network", "Kept", "CPU seconds", "Blunders", "Found, of 5 mm/yr", "Of 8 mm/yr")
    for name in RECORDED_HOLDOUT:
        stations, start = real_network(name).stations, time.process_time()
        kept = 1 - screen(prepare(stations)).rejected.mean()
        seconds = time.process_time() - start
        print_row(name, f"{kept:.1%}", f"{seconds:.1f}", *_tally(*_planted(stations, rng))[:3])


def _globe() -> None:
    screening = watched_run("screenstations", {"OUTPUT": "gpkg", "REJECTED": "gpkg"}, INPUT=GLOBAL)
    mapping = watched_run("adaptive", {**DEFAULT_OUTPUTS, "FIELD": "tif"}, INPUT=GLOBAL, CELL_SIZE=0.25)
    print(
        f"\nThe globe: {screening.cpu_seconds:.0f} CPU seconds to screen, {mapping.cpu_seconds:.0f} to map."
    )


def _lassen() -> None:
    print_header("Lassen's dilatation", "All stations", "After screening")
    stations = real_network("california").stations
    listed = Adaptive(volcanoes=read_volcanoes(checkout.DATA / "overlays" / "volcanoes_gvp.csv"))
    for label, method in (("Without the list", Adaptive()), ("With it", listed)):
        kept = stations.take(~screen(prepare(stations), method=method).rejected)
        print_row(
            label, *(f"{evaluate(method.fit(each), *_LASSEN)['dilat']:,.0f}" for each in (stations, kept))
        )
