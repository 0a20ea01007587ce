"""The table of each block's Euler pole."""

from __future__ import annotations

import numpy as np

from ..data.stations import Stations
from ..fitting.euler_fit import RotationFit, fit_rotation
from ..geodesy.euler import Pole, PoleErrors
from ..runtime.arrays import Array
from ..runtime.messages import Message, first_few, msg
from ..runtime.progress import Progress

_COLUMNS = (
    "pole_lon",
    "pole_lat",
    "pole_rate",
    "s_rate",
    "s_major",
    "s_minor",
    "major_az",
    "rms",
    "chi2_dof",
)
_MOST_LOGGED = 30


def block_poles(
    stations: Stations, block: Array, progress: Progress
) -> tuple[dict[str, Array], list[Message]]:
    """A row for each of the blocks 1, 2, …, and lines for the log. A lone station has no pole."""
    sizes = np.bincount(block)[1:]
    values, notes = np.full((len(sizes), len(_COLUMNS)), np.nan), []
    for index in progress.each(np.flatnonzero(sizes > 1).tolist()):
        fit = fit_rotation(stations.take(block == index + 1))
        values[index] = _row(fit)
        notes.append(
            msg("{part}: {message}", part=msg("Block {name}", name=index + 1), message=fit.summary())
        )
    columns = {"block": np.arange(1, len(sizes) + 1), "stations": sizes, **dict(zip(_COLUMNS, values.T))}
    return columns, first_few(notes, _MOST_LOGGED)


def _row(fit: RotationFit) -> list[float]:
    pole, errors = Pole.of(fit.vector), PoleErrors.of(fit.vector, fit.covariance)
    ellipse, rms = [errors.major, errors.minor, errors.azimuth], float(np.sqrt(np.mean(fit.residuals() ** 2)))
    return [pole.lon, pole.lat, pole.rate, errors.rate, *ellipse, rms, fit.reduced_chi_square]
