"""How fine a pattern of strain the recommended method's map can show, from place to place."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial
from typing import Any, Callable

import numpy as np

from ..data.stations import Stations
from ..estimators.adaptive.method import Adaptive
from ..estimators.adaptive.model import Solution
from ..estimators.adaptive.response import Response
from ..estimators.adaptive.rounds import Fit
from ..fitting.field import VelocityField
from ..fitting.planar import PlaneData
from ..geodesy.plane import Plane
from ..numerics.splines import KnotGrid, Knots, between_cells
from ..runtime.arrays import Array
from ..runtime.messages import InputError
from ..runtime.progress import SILENT, Progress
from .checkerboard import Checkerboard

_STEP = 1.4  # from one wavelength to the next
_LONGEST = 2.0  # over the length of the knot grid
_ANGLES = np.radians([0, 60, 120])
# Six waves: each heading, with the ground moving along it and across it.
_HEADINGS = np.tile(np.column_stack([np.cos(_ANGLES), np.sin(_ANGLES)]), (2, 1))
_MOVES = np.vstack([_HEADINGS[:3], _HEADINGS[:3, ::-1] * [-1, 1]])
_BEYOND = np.array([0.03, 0.1, 0.25, 0.6])  # edges of further cells around that grid, over its length
_PLACES_AT_ONCE = 1024


def resolution(method: Adaptive, stations: Stations, lon: Any, lat: Any) -> Array:
    """The shortest wavelength of strain, in km, that the method's map recovers at half its size.

    method: an `Adaptive`. stations: those that it is to fit.
    lon, lat: places in degrees, of any one shape. No mask is applied.

    >>> import numpy as np
    >>> lon, lat = np.mgrid[0:1:6j, 0:1:6j].reshape(2, -1)
    >>> stations = Stations.from_arrays(lon, lat, 5 * np.sin(6 * lat), 0, 0.1, 0.1)
    >>> bool(30 < resolution(Adaptive(), stations, 0.5, 0.5) < 300)
    True
    """
    if not isinstance(method, Adaptive):
        raise InputError("`{name}` must be what `{reader}` gives.", name="method", reader="Adaptive")
    lon, lat = np.broadcast_arrays(np.asarray(lon, float), np.asarray(lat, float))
    wavelength = probe(method, stations).findings.maps["wavelength"]
    return wavelength(lon.ravel(), lat.ravel()).reshape(lon.shape)


def probe(
    method: Adaptive, stations: Stations, boards: Sequence[Checkerboard] = (), progress: Progress = SILENT
) -> VelocityField:
    """The method's field. Its `maps` are `wavelength`, and by `board_name` what comes back of each board."""
    return ProbedAdaptive(**vars(method), boards=boards).fit(stations, progress)


def board_name(board: Checkerboard) -> str:
    return f"checkerboard {board.cycles}"


@dataclass(frozen=True)
class ProbedAdaptive(Adaptive):
    """Each fit is probed at once, since its equations are too large to keep for every tile."""

    boards: Sequence[Checkerboard] = ()

    def maps(
        self, data: PlaneData, fit: Fit, progress: Progress
    ) -> dict[str, Callable[[Array, Array], Array]]:
        grid = _widened(fit.solution.smoothed.smoother.system.grid)
        shortest = half_wavelengths(fit.solution, data.xy, grid, progress)
        maps = {"wavelength": partial(_wavelength, data.plane, grid, shortest)}
        if self.boards:
            response = Response.of(fit.solution, data.xy, partial(_board_velocities, data.plane, self.boards))
            for index, board in enumerate(self.boards):
                maps[board_name(board)] = partial(_dilatation, data.plane, response, index)
        return dict(maps)


def half_wavelengths(solution: Solution, xy: Array, grid: KnotGrid, progress: Progress = SILENT) -> Array:
    """For each cell of the grid, the wavelength at which ever shorter waves first fall to half their size.

    `xy` are the stations. NaN where not even the longest wave comes back.
    """
    longest, finest = (
        _LONGEST * np.ptp(grid.along.edges),
        min(grid.along.widths.min(), grid.across.widths.min()),
    )
    lengths = longest / _STEP ** np.arange(np.log(longest / finest) / np.log(_STEP) + 1)
    wavevectors = 2 * np.pi / lengths[:, None, None] * _HEADINGS
    response = Response.of(solution, xy, partial(_waves, wavevectors))

    centres = (
        np.stack(np.meshgrid(grid.along.centres, grid.across.centres, indexing="ij"), axis=2) @ grid.axes
    )
    batches = np.array_split(centres.reshape(-1, 2), 1 + centres[:, :, 0].size // _PLACES_AT_ONCE)
    gains = np.concatenate([_gains(response, some, wavevectors) for some in progress.each(batches)])
    gains[:, -1] = 0
    lost, cell = (gains < 0.5).argmax(axis=1), np.arange(len(gains))
    above, below = np.where(lost > 0, gains[cell, lost - 1], np.nan), gains[cell, lost]
    return (lengths[lost] * _STEP ** ((0.5 - below) / (above - below))).reshape(grid.cells)


def _widened(grid: KnotGrid) -> KnotGrid:
    """The mask may reach past the knots."""
    beyond = _BEYOND * np.ptp(grid.along.edges)
    along, across = (
        Knots(np.r_[edges[0] - beyond[::-1], edges, edges[-1] + beyond])
        for edges in (grid.along.edges, grid.across.edges)
    )
    return KnotGrid(grid.axes, along, across)


def _waves(wavevectors: Array, xy: Array) -> Array:
    """The sines and then the cosines, of each length and kind."""
    phases = np.einsum("nx,lwx->nlw", xy, wavevectors)
    waves = np.einsum("pnlw,wc->ncplw", np.array([np.sin(phases), np.cos(phases)]), _MOVES)
    return waves.reshape(len(xy), 2, -1)


def _gains(response: Response, xy: Array, wavevectors: Array) -> Array:
    """(places, lengths): the share of the waves' strain that comes back in its own place and shape."""
    strains = _MOVES[:, :, None] * _HEADINGS[:, None] + _HEADINGS[:, :, None] * _MOVES[:, None]
    strains *= 2 / (strains**2).sum(axis=(1, 2), keepdims=True)
    gradients = response.gradients(xy).reshape(len(xy), 2, 2, 2, *wavevectors.shape[:2])
    of_sine, of_cosine = np.einsum("ncdplw,wcd->pnlw", gradients, strains)
    phases = np.einsum("nx,lwx->nlw", xy, wavevectors)
    slopes = of_sine * np.cos(phases) - of_cosine * np.sin(phases)
    return (slopes / np.linalg.norm(wavevectors, axis=2)).mean(axis=2)


def _wavelength(plane: Plane, grid: KnotGrid, shortest: Array, lon: Array, lat: Array) -> Array:
    """NaN beyond the grid."""
    values, near = np.full(len(lon), np.nan), np.flatnonzero(plane.covers(lon, lat))
    places = plane.place(lon[near], lat[near])
    within = grid.beyond(places.xy) == 0
    values[near[within]] = (between_cells(grid, shortest, places.xy) / places.scale)[within]
    return values


def _board_velocities(plane: Plane, boards: Sequence[Checkerboard], xy: Array) -> Array:
    places = plane.place(*plane.lon_lat(xy))
    return places.turn @ np.stack([board.velocity(places.lon, places.lat) for board in boards], axis=2)


def _dilatation(plane: Plane, response: Response, index: int, lon: Array, lat: Array) -> Array:
    places = plane.place(lon, lat)
    return 1000 * places.scale * np.einsum("ncc->n", response.gradients(places.xy)[..., index])
