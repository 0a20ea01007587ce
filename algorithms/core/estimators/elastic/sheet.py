"""The response of a thin elastic sheet to point forces in its plane, in verde's form."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...fitting.planar import PlaneData
from ...geodesy.motion import Motion, separate_design
from ...geodesy.plane import Places
from ...numerics.noise import Noise
from ...numerics.products import gram
from ...runtime.arrays import Array, sandwich
from ...runtime.progress import SILENT, Progress
from ..kernels.distances import TIP, monomials
from ..kernels.gaps import NodalSurface
from ..kernels.ridge import Ridge
from ..kernels.surface import whiten

# Places at a time, so that the many intermediate arrays stay in the processor's cache.
_CACHED_NUMBERS = 16_000


@dataclass(frozen=True, eq=False)
class Sheet:
    """A force along x and one along y at each of n stations. Lengths are in km."""

    xy: Array
    poisson: float
    min_distance: float

    def responses(self, xy: Array, *, gradient: bool = False) -> Array:
        """(m, 2, 2n) velocities of unit forces; or their (m, 6, 2n) motions."""
        rows = np.empty((len(xy), 6 if gradient else 2, 2, len(self.xy)))
        step = max(1, _CACHED_NUMBERS // len(self.xy))
        for start in range(0, len(xy), step):
            self._fill(rows[start : start + step], xy[start : start + step])
        return rows.reshape(len(xy), -1, 2 * len(self.xy))

    def _fill(self, rows: Array, xy: Array) -> None:
        x, y = xy[:, :1] - self.xy[:, 0], xy[:, 1:] - self.xy[:, 1]
        distance = np.sqrt(x * x + y * y)
        r = distance + self.min_distance
        radial, coupling = (3 - self.poisson) * np.log(r), (1 + self.poisson) / (r * r)
        cx, cy = coupling * x, coupling * y
        xx, xy, yy = cx * x, cx * y, cy * y
        by_x, by_y = rows[:, :, 0], rows[:, :, 1]  # of the forces along each axis
        by_x[:, 0], by_y[:, 1] = radial + yy, radial + xx
        by_x[:, 1] = by_y[:, 0] = -xy
        if rows.shape[1] > 2:
            # Each one's derivative by r, over the distance; times x or y it is the derivative through r.
            over = 1 / (r * np.maximum(distance, TIP))
            dq, dw, dp = (3 - self.poisson - 2 * yy) * over, 2 * xy * over, (3 - self.poisson - 2 * xx) * over
            by_x[:, 2], by_x[:, 3] = dq * x, dq * y + 2 * cy
            by_x[:, 4], by_x[:, 5] = by_y[:, 2], by_y[:, 3] = dw * x - cy, dw * y - cx
            by_y[:, 4], by_y[:, 5] = dp * x + 2 * cx, dp * y


class SheetProblem:
    """The forces that fit what a linear trend leaves.

    As in verde, each force is measured by the standard deviation of its response before it is damped.
    """

    def __init__(self, sheet: Sheet, velocity: Array, weights: Array, progress: Progress = SILENT) -> None:
        self.terms, self.root = monomials(sheet.xy)[:, 0], np.sqrt(weights)
        self.trend_fit = np.linalg.pinv(self.terms * self.root[:, None]) * self.root
        self.trend = self.trend_fit @ velocity
        self.design = sheet.responses(sheet.xy)
        self.scale = self.design.std(axis=(0, 1))
        self.design /= self.scale
        self.ridge = Ridge(self.design, (velocity - self.terms @ self.trend)[:, :, None], weights, progress)


class SheetSurface(NodalSurface[Array]):
    """The errors are those of forces that are random with the variance that the damping implies."""

    def __init__(
        self, sheet: Sheet, data: PlaneData, noise: Noise, damping: float, problem: SheetProblem
    ) -> None:
        self._sheet, self._velocity, self._noise, self._damping = sheet, data.velocity, noise, damping
        solution = problem.ridge.solve(damping)
        super().__init__(data.places, solution.lower, len(sheet.xy))
        self._scale, self._trend = problem.scale, problem.trend.T.ravel()
        self.forces, self.left_out = solution.coefficients[:, 0], solution.left_out[:, :, 0]
        misfit = float(noise.weights @ (solution.residuals**2).sum(axis=(1, 2)))
        self.variance = noise.variance(misfit, min(solution.residual_dof, data.velocity.size - 6))

        # The trend was fitted first, to the forces' effects and the noise as well.
        terms = np.kron(np.eye(2)[None], (problem.terms * problem.root[:, None])[:, None, :])
        self._forces_of_trend = problem.ridge.coefficients(solution.lower, terms)
        leak = np.vstack([problem.trend_fit @ problem.design[:, axis] for axis in range(2)])
        # With next to no damping, the forces found are a better measure of their size.
        force_variance = (self.forces @ self.forces + self.variance / len(self.forces)) / max(
            solution.effective_dof, 1
        )
        if damping:
            force_variance = min(force_variance, self.variance / damping)
        of_noise = np.kron(np.eye(2), gram(problem.trend_fit / problem.root))
        self._trend_covariance = force_variance * gram(leak) + self.variance * of_noise

    def factorise(self) -> Array:
        return SheetProblem(self._sheet, self._velocity, self._noise.weights).ridge.factor(self._damping)

    def motion(self, places: Places, factor: Array | None) -> Motion:
        rows = self._sheet.responses(places.xy, gradient=True)
        rows /= self._scale
        trend = separate_design(*[monomials(places.xy)] * 2)
        mean = trend @ self._trend + rows @ self.forces
        if factor is None:
            return Motion(mean)
        of_trend = sandwich(trend - rows @ self._forces_of_trend, self._trend_covariance)
        return Motion(mean, self.variance * gram(whiten(factor, rows)) + of_trend)
