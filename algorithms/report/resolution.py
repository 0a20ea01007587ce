"""The sections of a resolution test's report."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..core.fitting.field import VelocityField
from ..core.geodesy.earth import KM_PER_DEGREE
from ..core.runtime.arrays import significant
from ..core.runtime.messages import msg
from ..core.runtime.progress import Progress
from ..core.validation.checkerboard import Checkerboard
from ..core.validation.resolution import board_name
from .exhibits import Exhibit, GridMaps, Note, Section
from .overview import Overview

_FEWEST_PIXELS = 4  # along the side of a square


def resolution_sections(
    field: VelocityField, boards: Sequence[Checkerboard], overview: Overview, progress: Progress
) -> list[Section]:
    """With the boards nearest to the median wavelength and to twice that."""
    wavelength = overview.sampled(field.findings.maps["wavelength"], progress.part(0, 0.2))
    if np.isnan(wavelength).all():
        return []
    pixel = (overview.bounds[3] - overview.bounds[2]) / len(overview.held) * KM_PER_DEGREE
    wanted = max(float(np.nanmedian(wavelength)), _FEWEST_PIXELS * pixel * 2**0.5) * np.array([[1], [2]])
    nearest = np.abs(np.log([board.wavelength for board in boards] / wanted)).argmin(axis=1)
    shown = [boards[index] for index in dict.fromkeys(nearest)]
    meaning = msg(
        "Waves of strain were given to the fit without noise, with the smoothness and the weights that it "
        "learnt from the real velocities. It smooths most where those are smooth, so quiet ground shows long "
        "wavelengths even where the stations are close."
    )
    return [
        Section(
            msg("Resolution"),
            [
                Note(meaning),
                overview.map(
                    msg("Shortest wavelength recovered at half its size"), msg("km"), wavelength, "log"
                ),
            ],
        ),
        Section(
            msg("Checkerboard"),
            [_board(field, board, overview, share) for board, share in progress.part(0.2, 1).split(shown)],
        ),
    ]


def _board(field: VelocityField, board: Checkerboard, overview: Overview, progress: Progress) -> Exhibit:
    title = msg(
        "Dilatation in squares of {side:g} km, which is a wavelength of {wavelength:g} km",
        side=significant(board.side, 2),
        wavelength=significant(board.wavelength, 2),
    )
    maps = [
        (msg("Put in"), overview.image(board.dilatation(overview.lon, overview.lat))),
        (
            msg("Recovered"),
            overview.image(overview.sampled(field.findings.maps[board_name(board)], progress)),
        ),
    ]
    return GridMaps(title, msg("nanostrain/yr"), overview.bounds, maps, "diverging")
