"""Strain through time: the events found and invented, how often the bands hold, and the cost."""

from __future__ import annotations

import tempfile
from dataclasses import replace
from pathlib import Path

import checkout
import numpy as np

from benchmarks.printing import print_header, print_row
from benchmarks.synthetic_transients import Episode, degrees, in_memory, network, truth, write_network
from benchmarks.watched_run import watched_run
from benchmarks.yardstick import dense_factorisation
from gnss_strain.algorithms.core.fitting.kinematics import evaluate
from gnss_strain.algorithms.core.io.series.dates import iso_date
from gnss_strain.algorithms.core.io.series.folder import Folder, Remarks
from gnss_strain.algorithms.core.series.solution import SeriesFit
from gnss_strain.algorithms.core.series.trajectory import design
from gnss_strain.algorithms.core.series.transient.analysis import Transients
from gnss_strain.algorithms.core.series.transient.network import Network

SLOW_SLIP = checkout.DATA / "slow_slip"
# Stations, days, km across, and what happens. The constants were set on other networks and other events.
CASES = {
    "8 mm, travelling": (45, 1300, 280, [Episode((10, 0), 70, 8, 700, 18, speed=-6)]),
    "10 mm, three times": (35, 1600, 250, [Episode((30, -20), 55, 10, day, 24) for day in (250, 750, 1250)]),
    "30 mm in 10 days": (50, 1100, 300, [Episode((-50, 20), 45, 30, 400, 10, 110)]),
    "25 mm in 200 days": (40, 2000, 300, [Episode((0, 0), 55, 25, 900, 200, 140)]),
    "Volcano, 25 mm": (16, 1200, 40, [Episode((2, -1), 6, 25, 500, 80, None)]),
    "4 mm, near the noise": (40, 1200, 280, [Episode((0, 0), 70, 4, 650, 25)]),
    "15 mm, wider than the network": (25, 1200, 180, [Episode((20, 0), 110, 15, 600, 30)]),
}
_SEEDS, _QUIET_SEEDS, _LAGS = range(1000, 1005), range(2000, 2030), range(20)
_OUTPUTS = {"OUTPUT": "nc", "EVENTS": "gpkg", "REPORT": "html"}


def run() -> None:
    known_events()
    if SLOW_SLIP.is_dir():
        slow_slip()
    cost()


def known_events() -> None:
    print_header("Event", "Found", "Other rows", "ve, always", "dilat, always", "ve, in it", "dilat, in it")
    for name, case in CASES.items():
        found, others, held = zip(*(_trial(seed, *case) for seed in _SEEDS))
        shares = (f"{share:.0%}" for share in np.mean(held, axis=0))
        print_row(name, f"{sum(found)} of {len(_SEEDS) * len(case[3])}", str(sum(others)), *shares)
    counts = [
        len(Transients.of(in_memory(*network(seed, 15 + seed % 30, 1200, 250))).patches)
        for seed in _QUIET_SEEDS
    ]
    print(f"\nNo event: {sum(counts)} rows in {len(counts)} networks, and at most {max(counts)} in one.")


def _trial(
    seed: int, count: int, days: int, width: float, episodes: list[Episode]
) -> tuple[int, int, list[float]]:
    result = Transients.of(in_memory(*network(seed, count, days, width, episodes)))
    events = result.events()
    found = sum(
        any(each.start - one.days / 2 <= one.day <= each.end + one.days / 2 for each in events)
        for one in episodes
    )
    xy = np.random.default_rng(seed).uniform(-0.4 * width, 0.4 * width, (60, 2))

    def holds(day: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        true = truth(episodes, xy, day)
        fields = [evaluate(field, *degrees(xy)) for field in map(result.on, day) if field]
        within = [
            [
                np.abs(field[name] - right) <= 1.96 * field[f"s_{name}"]
                for field, right in zip(fields, true[name])
            ]
            for name in ("ve", "dilat")
        ]
        return np.array(within), np.hypot(true["ve"], true["vn"])

    always, _ = holds(np.arange(10 + seed % 30, days, 31))
    during, speed = holds((episodes[0].day + episodes[0].days * np.linspace(-0.6, 0.6, 9)).astype(int))
    return (
        found,
        len(events) - found,
        [*always.mean(axis=(1, 2)), *during[:, speed > speed.max() / 4].mean(axis=1)],
    )


def read_slow_slip() -> Network:
    return Network.read(Folder(SLOW_SLIP, coordinates=SLOW_SLIP / "stations.csv"), SeriesFit(), Remarks())


def lagged(real: Network, seed: int) -> Network:
    """Each station's residuals, shifted round by a lag of its own."""
    rng, series = np.random.default_rng(seed), []
    for one in real.series:
        model = design(one, seasonal=True)
        residuals = one.position - model @ np.linalg.lstsq(model, one.position, None)[0]
        series.append(replace(one, position=np.roll(residuals, rng.integers(len(one)), axis=0)))
    return Network(series)


def slow_slip() -> None:
    real = read_slow_slip()
    print_header("Start", "End", "Largest shift (mm)", "Towards", "Travel (km)", "Towards", "Score")
    for each in Transients.of(real).events():
        numbers = (
            f"{each.shift:.1f}",
            f"{each.azimuth:.0f}°",
            f"{each.travel:.0f}",
            f"{each.travel_az:.0f}°",
        )
        print_row(iso_date(each.start), iso_date(each.end), *numbers, f"{each.score:.1f}")
    counts = [len(Transients.of(lagged(real, seed)).patches) for seed in _LAGS]
    print(f"\nWith lags: {sum(counts)} events in {len(counts)} trials, and at most {max(counts)} in one.")


def cost() -> None:
    unit = dense_factorisation()
    print_header("Network", "CPU seconds", "Factorisations", "Peak MB", "Longest wait for a cancel (s)")
    with tempfile.TemporaryDirectory() as scratch:
        episodes = [
            Episode((100 * (year - 5), 60 * (year % 3)), 60, 10, 365 * year, 25) for year in range(1, 10)
        ]
        inputs = {
            "1,000 stations, 10 years": write_network(Path(scratch), *network(0, 1000, 3653, 1000, episodes))
        }
        if SLOW_SLIP.is_dir():
            inputs = {
                "Puget Sound": {"FOLDER": SLOW_SLIP, "COORDINATES": SLOW_SLIP / "stations.csv"},
                **inputs,
            }
        for name, given in inputs.items():
            spent = watched_run("strainseries", _OUTPUTS, 1, **given)
            figures = (
                f"{spent.cpu_seconds:.0f}",
                f"{spent.cpu_seconds / unit:.1f}",
                f"{spent.megabytes:.0f}",
            )
            print_row(name, *figures, f"{spent.longest_gap:.1f}")
