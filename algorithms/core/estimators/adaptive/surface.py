"""The fitted field in its plane."""

from __future__ import annotations

import numpy as np

from ...geodesy.motion import Motion
from ...geodesy.plane import Places
from ...runtime.arrays import sandwich
from .error_bars import ErrorBars
from .sources import Source, split_motions
from .system import Solution, for_both_components

# From (value, x, y) by component to the order of a motion.
_MOTION_ORDER = [0, 1, 2, 4, 3, 5]


class AdaptiveSurface:
    """The spline plus the sources."""

    def __init__(self, solution: Solution, sources: list[Source], error_bars: ErrorBars) -> None:
        self.grid, self.sources = solution.system.grid, sources
        self.unknowns = -solution.mix[1:]
        self._coefficients, self._covariance = solution.coefficients.ravel(), solution.covariance
        self._root = solution.root
        self._source_splines = (
            solution.splines[:, :, 1:].reshape(self.grid.size, len(self._root)) @ self._root
        )
        self._error_bars = error_bars

    def at(self, places: Places, errors: bool) -> Motion:
        first, basis = self.grid.basis(places.xy)
        design = for_both_components(basis).reshape(-1, 6, 32)[:, _MOTION_ORDER]
        columns = first[:, None] + self.grid.cell_offsets
        expected, changes, unseen = split_motions(self.sources, places.xy)
        mean = (
            np.einsum("nik,nk->ni", design, self._coefficients[columns]) + expected + changes @ self.unknowns
        )
        if not errors:
            return Motion(mean)
        loose = np.concatenate(
            [changes @ self._root - design @ self._source_splines[columns], unseen], axis=2
        )
        covariance = sandwich(design, self.grid.blocks(self._covariance, first))
        return Motion(
            mean, self._error_bars.corrected(covariance, places.xy) + loose @ np.swapaxes(loose, 1, 2)
        )
