"""Several solutions of one station, made into one."""

from __future__ import annotations

import re
from collections import Counter
from dataclasses import replace
from typing import Any

import numpy as np

from ...data.stations import prepare
from ...data.velocities import Velocities
from ...geodesy import earth
from ...runtime.arrays import Array
from ...runtime.messages import first_few, msg
from ...runtime.progress import Progress
from ..tables.reading import Reading

_SAME_PLACE = 200.0  # m; positions given to 0.001° differ by up to 160 m from rounding alone
_SAME_MARK = 2.0  # m, for rows that have no name to go by
# GLOBK renames a site after each break: ALGO_GPS, ALGO_2PS, ALGO_GHT.
_RENAMED = re.compile(r"\w{4}_(G\w\w|\w[A-Z]{2})")
# Among such names, ALGO_A07 is one too. Elsewhere it may be the seventh mark of a site.
_NUMBERED = re.compile(r"\w{4}_(?!\d{3})\w{3}")
_DISCORD_SIGMAS, _DISCORD = 5.0, 2.0  # and mm/yr


def one_per_station(reading: Reading, progress: Progress) -> Reading:
    """Rows of one name at one place become their weighted mean, with the name and sigmas of the best."""
    progress.check()
    given = reading.velocities
    named = "name" in reading.columns
    keys = _keys(reading) if named else given.block.tolist()
    counts = Counter(keys)
    repeated = np.flatnonzero([counts[key] > 1 for key in keys])
    if len(repeated) == 0:
        return reading
    rivals = _with_weights(replace(given, block=np.array(keys, dtype=object)).take(repeated), repeated)
    progress.check()
    merging = prepare(rivals, None, _SAME_PLACE if named else _SAME_MARK, progress)
    means = merging.stations
    if len(means) == len(repeated):
        return reading

    columns: dict[str, Any] = {name: values.copy() for name, values in given.columns().items()}
    for name in ("lon", "lat", "ve", "vn", "vu", "su"):
        columns[name][means.row] = getattr(means, name)
    columns["lon"] = earth.wrap_longitude(columns["lon"])
    kept = np.ones(len(given), dtype=bool)
    kept[repeated], kept[means.row] = False, True
    note = msg(
        "{count} rows were further solutions of a station at the same place, and were merged into it, "
        "leaving {left} stations.",
        count=int(np.sum(~kept)),
        left=int(np.sum(kept)),
    )
    reading = replace(reading, velocities=replace(given, **columns).take(kept), notes=(*reading.notes, note))
    discordant = list(means.name[_discordant(rivals, means, merging.station_of)])
    warning = msg(
        "The solutions of {count} stations disagree by far more than their sigmas, so their means are "
        "doubtful: {names}.",
        count=len(discordant),
        names=first_few(discordant),
    )
    return replace(reading, warnings=(*reading.warnings, warning)) if discordant else reading


def _keys(reading: Reading) -> list[str]:
    given = reading.velocities
    names = given.name.tolist()
    alias = _NUMBERED if any(map(_RENAMED.fullmatch, names)) else _RENAMED
    sites = (name[:4] if alias.fullmatch(name) else name for name in names)
    return [f"{site.upper()}\n{block}" for site, block in zip(sites, given.block.tolist())]


def _with_weights(rivals: Velocities, rows: Array) -> Velocities:
    """A solution without sigmas counts for less than any that has them."""
    sigmas = np.array([rivals.se, rivals.sn])
    stated = (sigmas > 0).all(axis=0)
    se, sn = np.where(stated, sigmas, 2 * sigmas[:, stated].max() if stated.any() else 1.0)
    return replace(rivals, se=se, sn=sn, row=rows)


def _discordant(rivals: Velocities, means: Velocities, station_of: Array) -> Array:
    misfit = np.hypot(*(rivals.velocity - means.velocity[station_of]).T)
    return np.unique(
        station_of[misfit > np.maximum(_DISCORD, _DISCORD_SIGMAS * np.hypot(rivals.se, rivals.sn))]
    )
