"""Sums of √(r² + δ²) about nodes on the sphere, with r the distance along it."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from scipy.linalg import qr

from ...fitting.planar import PlaneData
from ...geodesy.motion import Motion, independent, joined, separate_design
from ...geodesy.plane import Places
from ...numerics.noise import Noise
from ...numerics.products import gram
from ...runtime.arrays import Array, sandwich
from ...runtime.progress import SILENT, Progress
from ..kernels.distances import TIP, Points, arc, arc_slope, monomials
from ..kernels.gaps import NodalSurface
from ..kernels.ridge import Ridge
from ..kernels.surface import whiten

# A kernel is as good as a sum of those before it once this little of it is new.
_LEAST_NEW = 1e-6


@dataclass(frozen=True, eq=False)
class Basis:
    data: PlaneData
    nodes: Array  # (m, 3) km
    smoothing: float  # δ, km

    def at(self, places: Places) -> Array:
        """(places, 3, nodes): each kernel's value and gradient."""
        points = Points.on_sphere(places)
        squared = points.squared_distances(self.nodes)
        value, slope = arc(squared), arc_slope(squared)
        if self.smoothing:
            distance, value = np.maximum(value, TIP), np.hypot(value, self.smoothing)
            slope *= distance / np.maximum(value, TIP)
        return points.with_gradient(self.nodes, value, slope)

    def design(self) -> Array:
        return np.hypot(arc(Points.on_sphere(self.data.places).squared_distances(self.nodes)), self.smoothing)

    def ridge(self, noise: Noise, progress: Progress = SILENT) -> Ridge:
        return Ridge(self.design()[:, None], self.data.velocity[:, None], noise.weights, progress)

    def errors_by_count(self, noise: Noise) -> Array:
        """The mean leave-one-out error with the first 1, 2, … nodes and no ridge, all from one QR.

        It is infinite where the kernels are too alike to be told apart.
        """
        root = np.sqrt(noise.weights)[:, None]
        design = self.design() * root
        directions, triangle = qr(design, mode="economic", check_finite=False)
        east, north = (
            observed[:, None] - np.cumsum(directions * (observed @ directions), axis=1)
            for observed in (self.data.velocity * root).T
        )
        left = np.maximum(1 - np.cumsum(directions**2, axis=1), 1e-10)
        errors = (np.hypot(east, north) / (root * left)).mean(axis=0)
        is_new = np.abs(triangle.diagonal()) > _LEAST_NEW * np.linalg.norm(design, axis=0)
        if len(self.nodes) == len(design) and is_new.all():
            errors[-1] = self.ridge(noise).error(0.0)  # an exact fit leaves no residuals to work from
        return np.where(np.logical_and.accumulate(is_new), errors, np.inf)


class MultiquadricSurface(NodalSurface[Sequence[Array]]):
    """Each component has its own λ, and the covariance σ²(θᵀPθ + λI)⁻¹ of its coefficients.

    Cones cannot make an even strain, least of all when they are few or at the network's rim. So the sigmas
    also hold what the same fit would miss of the network's linear trend.
    """

    def __init__(self, basis: Basis, noise: Noise, lambdas: Sequence[float], progress: Progress) -> None:
        self.basis, self._noise, self._lambdas = basis, noise, lambdas
        ridge = basis.ridge(noise, progress)
        solved = {each: ridge.solve(each) for each in set(lambdas)}
        east, north = (solved[each] for each in lambdas)
        super().__init__(basis.data.places, [east.lower, north.lower], len(basis.nodes))
        self._coefficients = np.column_stack([east.coefficients[:, 0], north.coefficients[:, 1]])
        self.residuals = np.column_stack([east.residuals[:, 0, 0], north.residuals[:, 0, 1]])
        self.left_out = np.column_stack([east.left_out[:, 0, 0], north.left_out[:, 0, 1]])
        self.variances = [
            noise.variance(noise.weights @ residuals**2, solution.residual_dof)
            for residuals, solution in zip(self.residuals.T, (east, north))
        ]
        root = np.sqrt(noise.weights)[:, None]
        terms = monomials(basis.data.xy)[:, 0] * root
        fit = np.linalg.pinv(terms)
        trend = (fit @ (basis.data.velocity * root)).T.ravel()
        self._trend_moments = np.outer(trend, trend) + np.kron(np.diag(self.variances), gram(fit))
        self._coefficients_of_terms = [ridge.coefficients(each.lower, terms) for each in (east, north)]

    def factorise(self) -> Sequence[Array]:
        ridge = self.basis.ridge(self._noise)
        return [ridge.factor(each) for each in self._lambdas]

    def motion(self, places: Places, factor: Sequence[Array] | None) -> Motion:
        rows = self.basis.at(places)
        mean = joined(*(rows @ each for each in self._coefficients.T))
        if factor is None:
            return Motion(mean)
        east = gram(whiten(factor[0], rows))
        north = east if self._lambdas[0] == self._lambdas[1] else gram(whiten(factor[1], rows))
        missed = separate_design(
            *(rows @ each - monomials(places.xy) for each in self._coefficients_of_terms)
        )
        own = independent(self.variances[0] * east, self.variances[1] * north)
        return Motion(mean, own + sandwich(missed, self._trend_moments))
