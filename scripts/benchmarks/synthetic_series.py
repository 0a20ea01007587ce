"""Daily positions with a known velocity and known noise, and files of them as data centres write them."""

from __future__ import annotations

import datetime
from pathlib import Path
from typing import Any

import checkout  # noqa: F401
import numpy as np
from numpy.random import Generator
from scipy.signal import fftconvolve

from gnss_strain.algorithms.core.runtime.arrays import Array

FIRST_DATE = datetime.date(2010, 1, 1)
FIRST_MJD = 55197
_TENV3_HEADER = (
    "site YYMMMDD yyyy.yyyy __MJD week d reflon _e0(m) __east(m) ____n0(m) _north(m) u0(m) ____up(m) _ant(m) "
    "sig_e(m) sig_n(m) sig_u(m) __corr_en __corr_eu __corr_nu"
)


def power_law(rng: Generator, days: int, index: float) -> Array:
    """(days, 3) noise whose power falls as 1/f^index, by fractional integration that began long before."""
    lag = np.arange(1, 4 * days)
    response = np.cumprod(np.append(1, (lag - 1 + index / 2) / lag))
    return fftconvolve(rng.normal(size=(4 * days, 3)), response[:, None], axes=0)[3 * days : 4 * days]


def motion(
    rng: Generator,
    days: int,
    velocity: Any,
    *,
    white: float = 1.0,
    flicker: float = 0.0,
    seasons: float = 0.0,
) -> Array:
    """East, north and up in mm. A `flicker` of 0.9 is 4 mm/yr^¼, usual for a good station."""
    years = np.arange(days)[:, None] / 365.25
    waves = np.sin(2 * np.pi * (years + rng.random(3))) + np.sin(4 * np.pi * (years + rng.random(3))) / 2
    noise = white * rng.normal(size=(days, 3)) + (flicker * power_law(rng, days, 1) if flicker else 0)
    return years * velocity + seasons * waves + noise


def dates(days: int) -> list[datetime.date]:
    return [FIRST_DATE + datetime.timedelta(day) for day in range(days)]


def write_tenv3(path: Path, name: str, position: Array, place: tuple[float, float] | None) -> None:
    """Without a place, in the older layout. Days that are NaN are left out."""
    rows = [_TENV3_HEADER + (" _latitude(deg) _longitude(deg) __height(m)" if place else "")]
    tail = f" {place[1]:14.10f} {place[0]:15.10f}   100.00000" if place else ""
    for day, (date, (east, north, up)) in enumerate(zip(dates(len(position)), (position / 1000).tolist())):
        if east == east:
            month = "JANFEBMARAPRMAYJUNJULAUGSEPOCTNOVDEC"[3 * date.month - 3 : 3 * date.month]
            rows.append(
                f"{name} {date.year % 100:02}{month}{date.day:02} {2010 + (day + 0.5) / 365.25:.4f} "
                f"{FIRST_MJD + day} 1564 5   10.0      0 {east:9.6f}         0 {north:9.6f}   100 {up:9.6f}  "
                f"0.0000 0.000700 0.000800 0.003000  0.010000  0.020000 -0.100000{tail}"
            )
    path.write_text("\n".join(rows) + "\n")


def write_table(path: Path, position: Array) -> None:
    rows = zip(dates(len(position)), position.tolist())
    lines = (f"{date},{east:.3f},{north:.3f},{up:.3f}\n" for date, (east, north, up) in rows if east == east)
    path.write_text("date,east (mm),north (mm),up (mm)\n" + "".join(lines))
