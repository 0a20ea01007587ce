"""One run of `importinsar`: pixels are averaged over squares, a window at a time."""

from __future__ import annotations

from dataclasses import replace
from enum import Enum
from itertools import product

import numpy as np

from ..core.data.line_of_sight import NUMBERS, Track, not_unit, require_unit_vectors
from ..core.io.tables.unit_names import Unit, folded, split_unit
from ..core.numerics.groups import group_means, not_stray, squares
from ..core.runtime import limits
from ..core.runtime.arrays import Array
from ..core.runtime.messages import InputError, msg
from ..core.runtime.progress import Progress
from ..gis.grid import Window
from ..gis.job import Job
from ..gis.point_layers import point_features
from ..gis.styles.insar import RateDots
from .insar_rasters import TrackRasters

_DEFAULT_POINTS = 50_000
_WINDOW_PIXELS = 200_000
# In mm/yr no track is quieter than the first. Between the last two, its size leaves the unit in doubt.
_QUIETEST, _DOUBTFUL = 0.25, (0.1, 1.0)
_UNITS = (None, Unit("mm", "yr"), Unit("cm", "yr"), Unit("m", "yr"))


class Sign(Enum):
    TOWARDS = 0
    AWAY = 1


def import_track(job: Job) -> None:
    rasters = TrackRasters(job)
    name, spacing = job.text("TRACK").strip() or rasters.velocity.name, job.number("SPACING")
    if spacing is None:
        side = np.sqrt(np.prod(rasters.velocity.size * rasters.pixel) / _DEFAULT_POINTS)
        block = np.ceil(side / rasters.pixel)
    else:
        block = np.round(spacing / rasters.pixel)
    block = block.clip(1, rasters.velocity.size).astype(int)
    track = _averaged(job, name, rasters, block, job.progress.part(0, 0.8))
    factor = _unit(job, track, rasters.velocity.band.GetUnitType()).factor
    sign = -1 if job.choice("SIGN", Sign) is Sign.AWAY else 1
    track = _looking_up(job, replace(track, los=sign * factor * track.los, s_los=factor * track.s_los))
    columns = {column: getattr(track, column) for column in NUMBERS[2:]}
    columns["track"] = np.full(len(track), name, dtype=object)
    style = RateDots.of("los", track.los, float(max(block * rasters.pixel)))
    job.outputs.features(
        "OUTPUT", point_features(track.lon, track.lat, columns, style), job.progress.part(0.8, 1)
    )


def _averaged(job: Job, name: str, rasters: TrackRasters, block: Array, progress: Progress) -> Track:
    """A square's sigma is the mean of its pixels', since their errors are not independent."""
    parts, pixels, spoilt, points = [], 0, 0, 0
    for window in progress.each(_windows(rasters.velocity.size, block.tolist())):
        rate, sigma, look = rasters.read(window)
        usable = np.isfinite(rate)
        kept = np.flatnonzero(usable & ~not_unit(look))
        pixels, spoilt = pixels + int(usable.sum()), spoilt + int(usable.sum()) - len(kept)
        if len(kept):
            rows, columns = np.divmod(kept, len(window.columns))
            square = squares(columns / block[0], rows / block[1])
            good = not_stray(square, rate[kept])
            places = columns + window.columns.start + 0.5, rows + window.rows.start + 0.5
            x, y, los, s_los, ue, un, uu = (
                group_means(square, each, good) for each in (*places, rate[kept], sigma[kept], *look[kept].T)
            )
            lon, lat = rasters.velocity.lon_lat(x, y)
            parts.append(Track(name, lon, lat, los, s_los, ue, un, uu))
            limits.check_pixels(points := points + len(x))
    require_unit_vectors(name, spoilt, pixels)
    if not parts:
        raise InputError(
            "No pixel has both a rate and a line of sight. Check the rasters, and MASK above all."
        )
    if spoilt:
        job.warn(msg("{count:,} pixels whose vector is not of unit length were dropped.", count=spoilt))
    job.log(
        msg(
            "Track {name}: {pixels:,} pixels became {points:,} points, {spacing:.2g} km apart.",
            name=name,
            pixels=pixels - spoilt,
            points=points,
            spacing=max(block * rasters.pixel),
        )
    )
    return Track.joined(parts)


def _windows(size: tuple[int, int], block: list[int]) -> list[Window]:
    """Of whole squares, and as wide as may be, since most rasters are stored by rows."""
    width = min(max(_WINDOW_PIXELS // (block[0] * block[1]), 1) * block[0], size[0])
    height = max(_WINDOW_PIXELS // (width * block[1]), 1) * block[1]
    return [
        Window(range(x, min(x + width, size[0])), range(y, min(y + height, size[1])))
        for y, x in product(range(0, size[1], height), range(0, size[0], width))
    ]


def _unit(job: Job, track: Track, of_band: str) -> Unit:
    stated, size = split_unit(folded(of_band))[1], float(np.percentile(np.abs(track.los), 95))
    unit = _UNITS[job.algorithm.parameterAsEnum(job.parameters, "UNITS", job.context)]
    if unit is not None:
        job.log(msg("Velocities are in {unit}, as chosen.", unit=str(unit)))
    elif stated and np.isfinite(stated.factor):
        unit = stated.per(Unit("mm", "yr"))
        job.log(msg("Velocities are in {unit}, as the input says.", unit=str(unit)))
    else:
        unit = Unit("m" if size < _QUIETEST else "mm", "yr")
        told = job.warn if _DOUBTFUL[0] < size < _DOUBTFUL[1] else job.log
        told(msg("Velocities are taken to be in {unit}, judging by their size.", unit=str(unit)))
    return unit


def _looking_up(job: Job, track: Track) -> Track:
    if np.median(np.abs(track.un) - np.abs(track.ue)) > 0 and np.median(np.abs(track.lat)) < 70:
        job.warn(
            msg(
                "The line of sight runs more north-south than east-west, which is rare. Check that EAST and "
                "NORTH are not swapped, and that HEADING is the direction of flight, in degrees."
            )
        )
    if np.median(track.uu) >= 0:
        return track
    job.warn(msg("The vectors point down, from the satellite to the ground, and were turned round."))
    return replace(track, ue=-track.ue, un=-track.un, uu=-track.uu)
