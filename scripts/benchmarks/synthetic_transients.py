"""Networks of daily positions with known transient motion, and with all that must not pass for it."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

import checkout  # noqa: F401
import numpy as np
from scipy.special import ndtr

from benchmarks.synthetic_series import Array, dates, motion, power_law, write_table
from gnss_strain.algorithms.core.data.positions import Positions
from gnss_strain.algorithms.core.series.transient.network import Network

_KM_PER_DEGREE = 111.2  # near the equator, where degrees serve as a plane


@dataclass(frozen=True)
class Episode:
    """Slow slip, as a patch of motion that may travel north; or, without a direction, a volcano."""

    centre: tuple[float, float]  # km
    radius: float  # km; a volcano's depth
    size: float  # mm, the largest displacement
    day: float
    days: float  # in which 95% of a place's motion happens
    direction: float | None = 250.0  # an azimuth
    speed: float = np.inf  # km a day

    def at(self, xy: Array, day: Array, *, rate: bool = False) -> Array:
        """(days, places, 2) displacements in mm, or rates in mm/yr."""
        offset = (xy - self.centre) / self.radius
        squared = (offset**2).sum(axis=1, keepdims=True)
        if self.direction is None:
            shape = 27**0.5 / 2 * offset / (1 + squared) ** 1.5
        else:
            angle = np.radians(self.direction)
            shape = np.array([np.sin(angle), np.cos(angle)]) / (1 + squared / 3) ** 3
        sigma = self.days / 4
        time = (day[:, None] - self.day - offset[:, 1] * self.radius / self.speed) / sigma
        course = 365.25 * np.exp(-(time**2) / 2) / (sigma * np.sqrt(2 * np.pi)) if rate else ndtr(time)
        return self.size * course[:, :, None] * shape


def truth(episodes: Sequence[Episode], xy: Array, day: Array) -> dict[str, Array]:
    """The rates at the very moment, each (days, places)."""

    def rate(shift: Array) -> Array:
        return sum(
            (each.at(xy + shift, day, rate=True) for each in episodes), np.zeros((len(day), len(xy), 2))
        )

    (ve, vn), by_x, by_y = (
        np.moveaxis(rate(np.zeros(2)), 2, 0),
        *(rate(h) - rate(-h) for h in np.eye(2) / 2000),
    )
    exx, eyy, exy = 1e6 * by_x[..., 0], 1e6 * by_y[..., 1], 5e5 * (by_x[..., 1] + by_y[..., 0])
    return {"ve": ve, "vn": vn, "exx": exx, "eyy": eyy, "exy": exy, "dilat": exx + eyy}


def degrees(xy: Array) -> Array:
    """Longitudes and latitudes."""
    return np.transpose(xy / _KM_PER_DEGREE + (100, 0))


def network(
    seed: int, count: int, days: int, width: float, episodes: Sequence[Episode] = ()
) -> tuple[Array, Array, list[tuple[int, int]]]:
    """Places in a square of `width` km, (days, count, 3) positions in mm, and the steps that are listed.

    Each station has white and flicker noise of its own size, seasons, spikes and gaps. A third have a step,
    of which half are not listed. A tenth start late. The first is wild. All share white and flicker noise,
    and a sudden excursion; and neighbours share some flicker noise.
    """
    rng, day = np.random.default_rng(seed), np.arange(days)
    xy = rng.uniform(-width / 2, width / 2, (count, 2))
    position = np.empty((days, count, 3))
    shared = motion(rng, days, 0, white=1.2, flicker=0.9)
    shared[:, :2] += Episode((0, 0), 1e6, 8, rng.uniform(0, days), 15).at(xy[:1], day)[:, 0]
    waves = [(rng.normal(0, 1 / 200, 2), rng.uniform(0, 7), power_law(rng, days, 1) / 8) for _ in range(6)]
    listed = []
    for index, size in enumerate(rng.lognormal(0, 0.25, count)):
        own = motion(rng, days, rng.normal(0, 15, 3), white=0.9 * size, flicker=0.6 * size, seasons=1.5)
        own += shared + sum(np.cos(xy[index] @ number + phase) * noise for number, phase, noise in waves)
        own += (rng.random((days, 1)) < 0.005) * rng.normal(0, 20, (days, 3))
        if index % 3 == 1:
            step = int(rng.integers(30, days - 30))
            own[step:] += rng.normal(0, 8, 3)
            listed += [(index, step)] * (index % 2)
        if index == 0:
            own += 0.7 * power_law(rng, days, 2) + rng.normal(0, 4, (days, 3))
            own[:, :2] += Episode((0, 0), 1e6, 60, rng.uniform(0, days), 20).at(xy[:1], day)[:, 0]
        gap = rng.integers(days)
        own[(rng.random(days) < 0.04) | ((day >= gap) & (day < gap + rng.exponential(30)))] = np.nan
        own[: (index % 10 == 9) * days // 8] = np.nan
        position[:, index] = own
    for each in episodes:
        position[:, :, :2] += each.at(xy, day)
    return xy, position, listed


def write_network(
    folder: Path, xy: Array, position: Array, listed: Sequence[tuple[int, int]]
) -> dict[str, Path]:
    """Gives the parameters that read it."""
    (folder / "series").mkdir(parents=True)
    for index in range(len(xy)):
        write_table(folder / "series" / f"S{index:03}.csv", position[:, index])
    places = (f"S{index:03},{lon},{lat}\n" for index, (lon, lat) in enumerate(degrees(xy).T))
    (folder / "places.csv").write_text("name,lon,lat\n" + "".join(places))
    calendar = dates(len(position))
    (folder / "steps.txt").write_text("".join(f"S{index:03} {calendar[day]}\n" for index, day in listed))
    return {"FOLDER": folder / "series", "COORDINATES": folder / "places.csv", "STEPS": folder / "steps.txt"}


def in_memory(xy: Array, position: Array, listed: Sequence[tuple[int, int]]) -> Network:
    """The same without files. Its first day is day 0."""
    series = []
    for index, place in enumerate(degrees(xy).T.tolist()):
        day = np.flatnonzero(np.isfinite(position[:, index, 0]))
        one = Positions(f"S{index:03}", "", day + 0.5, position[day, index], np.ones(len(day)), tuple(place))
        series.append(one.with_steps(np.array([step + 0.5 for at, step in listed if at == index])))
    return Network(series)
