"""The spline's solver, against the same model written with dense matrices."""

import numpy as np
import pytest

from gnss_strain.algorithms.core.estimators.adaptive.penalty import Penalty
from gnss_strain.algorithms.core.numerics.cell_means import cell_points
from gnss_strain.algorithms.core.numerics.spline_system import SplineSystem
from gnss_strain.algorithms.core.numerics.splines import KnotGrid, Knots

COUNT = 40


def problem(components, unknowns, one_direction=False):
    rng, knots = np.random.default_rng(1), Knots(np.linspace(0, 100, 7))
    grid = KnotGrid(np.eye(2), knots, knots, components)
    system = SplineSystem(grid, rng.uniform(0, 100, (COUNT, 2)))
    stiffness = np.tile(1e3 * np.eye(3 * components), (*grid.cells, 1, 1))
    penalty = Penalty(grid).diagonals(grid, stiffness, np.full(grid.cells, 20.0))
    roots = rng.normal(size=(COUNT, components, 1 if one_direction else 3))
    prior = rng.normal(size=unknowns), rng.uniform(0.2, 2, unknowns)
    return system, penalty, roots @ np.swapaxes(roots, 1, 2), rng.normal(size=(COUNT, 2, 1 + unknowns)), prior


@pytest.mark.parametrize(("components", "one_direction"), [(1, False), (2, False), (2, True)])
def test_leave_one_out_residuals_equal_those_of_a_fit_without_the_observation(components, one_direction):
    system, penalty, weights, values, prior = problem(components, 3, one_direction)
    fit = system.smoother(weights, penalty).fit(values)
    left_out = fit.left_out(fit.estimate(*prior))
    for index in (0, 17, 39):
        without = system.smoother(weights * (np.arange(COUNT) != index)[:, None, None], penalty).fit(values)
        residual = without.left[index] @ np.r_[1, -without.estimate(*prior).mean]
        weight = weights[index] * np.eye(2) if components == 1 else weights[index]
        np.testing.assert_allclose(weight @ left_out.residuals[index], weight @ residual, rtol=1e-4)


@pytest.mark.parametrize("unknowns", [3, 30])
def test_the_further_unknowns_are_those_of_the_joint_normal_equations(unknowns):
    system, penalty, weights, values, (mean, sigma) = problem(2, unknowns)
    size, band = system.grid.size, system.grid.band(penalty)
    lower = sum(np.diag(band[offset, : size - offset], -offset) for offset in range(len(band)))
    design = np.hstack([np.kron(system.rows.toarray(), np.eye(2)), values[:, :, 1:].reshape(2 * COUNT, -1)])
    weighted = (weights @ design.reshape(COUNT, 2, -1)).reshape(design.shape)
    normal = design.T @ weighted + np.diag(np.r_[np.zeros(size), sigma**-2])
    normal[:size, :size] += lower + np.tril(lower, -1).T
    covariance = np.linalg.inv(normal)
    solution = covariance @ (weighted.T @ values[:, :, 0].ravel() + np.r_[np.zeros(size), mean / sigma**2])

    fit = system.smoother(weights, penalty).fit(values)
    estimate = fit.estimate(mean, sigma)
    np.testing.assert_allclose(estimate.mean, solution[size:], atol=1e-7)
    np.testing.assert_allclose(estimate.root @ estimate.root.T, covariance[size:, size:], atol=1e-7)
    spent = np.trace((covariance @ design.T @ weighted)[:size, :size])
    assert fit.left_out(estimate).leverage.sum() == pytest.approx(spent, rel=0.02)


@pytest.mark.parametrize("side", [0.5, 4, 30, 200])
def test_the_mean_of_a_narrow_peak_over_a_cell_of_any_size(side):
    """The integral of 1/R³ over a square is the solid angle that it subtends, over the depth."""

    def distance(xy):
        return np.hypot(np.hypot(*xy.T), 2)

    points, means = cell_points(np.zeros((1, 2)), side * np.eye(2)[None], distance)
    solid_angle = 4 * np.arcsin(side**2 / (side**2 + 16))
    assert means @ distance(points) ** -3 == pytest.approx(solid_angle / 2 / side**2, rel=0.02)
