"""The ABIC spline against a plain dense calculation, and against published values for Japan."""

import closed_form
import numpy as np
import pytest
from benchmarks.cases import real_network
from closed_form import SITES, scatter
from networks import network
from scipy.interpolate import BSpline

from gnss_strain.algorithms.core.data.support import Support
from gnss_strain.algorithms.core.estimators.abic import Abic, Weights
from gnss_strain.algorithms.core.fitting.kinematics import evaluate
from gnss_strain.algorithms.core.fitting.planar import PlaneData
from gnss_strain.algorithms.core.numerics.banded import BandedCholesky
from gnss_strain.algorithms.core.runtime.messages import InputError, LimitError
from gnss_strain.algorithms.core.runtime.progress import SILENT

SITE = SITES["equator"]
FAULT = closed_form.buried_fault(SITE, depth=60)


class DenseSpline:
    """The paper's equations with full matrices, on the rectangle of a grid."""

    def __init__(self, grid, spacing):
        self.axes = grid.axes
        self.edges = grid.along.edges, grid.across.edges
        knots = [edges[0] + spacing * np.arange(-3, len(edges) + 3) for edges in self.edges]
        self.lines = [BSpline(each, np.eye(len(each) - 4), 3) for each in knots]

    def design(self, xy, along=0, across=0):
        u, v = self.axes @ xy.T
        return np.einsum("ni,nj->nij", self.lines[0](u, along), self.lines[1](v, across)).reshape(len(xy), -1)

    def gram(self, line, derivative):
        nodes, weights = np.polynomial.legendre.leggauss(6)
        edges = self.edges[line]
        half = (edges[1] - edges[0]) / 2
        values = self.lines[line]((edges[:-1, None] + half * (nodes + 1)).ravel(), derivative)
        return values.T @ (values * np.tile(half * weights, len(edges) - 1)[:, None])

    def fit(self, data, weights, alpha):
        """Coefficients, their covariance, and ABIC."""
        roughness = sum(n * np.kron(self.gram(0, 2 - k), self.gram(1, k)) for k, n in enumerate([1, 2, 1]))
        design = self.design(data.xy)
        normal = design.T @ (design * weights[:, None]) + alpha * roughness
        coefficients = np.linalg.solve(normal, design.T @ (data.velocity * weights[:, None]))
        misfit = weights @ ((data.velocity - design @ coefficients) ** 2).sum(axis=1)
        total = misfit + alpha * np.trace(coefficients.T @ roughness @ coefficients)
        freedom = 2 * (len(weights) - 3)
        abic = freedom * np.log(total) - 2 * (len(normal) - 3) * np.log(alpha)
        abic += 2 * np.linalg.slogdet(normal)[1] - 2 * np.log(weights).sum()
        # The free plane is measured by its offset and slopes, which mean the same on any grid.
        places = [edges[0] + (edges[1] - edges[0]) * np.arange(len(edges) + 2) for edges in self.edges]
        plane = np.column_stack(
            [np.ones(len(normal)), *(each.ravel() for each in np.meshgrid(*places, indexing="ij"))]
        )
        abic -= 2 * (np.log(np.linalg.eigvalsh(roughness)[3:]).sum() - np.linalg.slogdet(plane.T @ plane)[1])
        return coefficients, total / freedom * np.linalg.inv(normal), abic


@pytest.mark.parametrize("choice", [Weights.EQUAL, Weights.STATED])
def test_the_banded_fit_equals_a_dense_one(choice):
    stations = network(SITE, FAULT, 80, np.random.default_rng(0).uniform(0.2, 1, 80), noise=1)
    field = Abic(knot_spacing=70, weights=choice).fit(stations)
    data, dense = PlaneData.of(stations), DenseSpline(field.surface.grid, 70)
    weights = 1 / stations.variance if choice is Weights.STATED else np.ones(80)
    weights, alpha = weights / weights.mean(), field.findings.settings.alpha
    coefficients, covariance, abic = dense.fit(data, weights, alpha)
    assert field.findings.chosen["abic"] == pytest.approx(abic, abs=1e-5)
    assert all(dense.fit(data, weights, alpha * factor)[2] > abic for factor in (0.8, 1.25))

    places = data.plane.place(*scatter(SITE, 50, seed=9))
    slopes = np.stack([dense.design(places.xy, 1, 0), dense.design(places.xy, 0, 1)], axis=1)
    rows = np.concatenate([dense.design(places.xy)[:, None], dense.axes.T @ slopes], axis=1)
    motion = field.surface.at(places, errors=True)
    for component, own in enumerate([[0, 2, 3], [1, 4, 5]]):
        np.testing.assert_allclose(motion.mean[:, own], rows @ coefficients[:, component], atol=1e-9)
        expected = rows @ covariance @ rows.transpose(0, 2, 1)
        np.testing.assert_allclose(motion.covariance[:, own][:, :, own], expected, rtol=1e-6, atol=1e-12)


@pytest.mark.parametrize(("order", "width"), [(1, 0), (5, 4), (32, 1), (64, 32), (97, 33), (200, 70)])
def test_the_band_of_the_inverse_equals_numpys(order, width):
    rng = np.random.default_rng(order)
    lower = np.tril(np.triu(rng.normal(size=(order, order)), -width))
    matrix = lower @ lower.T + np.eye(order)

    def band_of(square):
        return np.array(
            [np.r_[np.diagonal(square, -offset), np.zeros(offset)] for offset in range(width + 1)]
        )

    factor = BandedCholesky(band_of(matrix))
    np.testing.assert_allclose(
        factor.inverse_diagonals(np.arange(width + 1)), band_of(np.linalg.inv(matrix)), atol=1e-12
    )
    assert factor.log_determinant() == pytest.approx(np.linalg.slogdet(matrix)[1])


@pytest.mark.parametrize(
    ("velocity", "noise", "edge"),
    [
        (closed_form.even_strain(SITE), 1, "smooth edge"),
        (closed_form.buried_fault(SITE, 300, 60), False, "rough edge"),
        (FAULT, 1, None),
    ],
)
def test_a_minimum_at_the_edge_of_the_curve_draws_a_warning(velocity, noise, edge):
    warnings = [str(each) for each in Abic().fit(network(SITE, velocity, noise=noise)).findings.warnings]
    assert [edge in warning for warning in warnings] == ([True] if edge else [])


def test_the_curves_are_least_near_the_chosen_settings():
    findings = Abic(scan_knots=True).fit(network(SITE, closed_form.buried_fault(SITE), noise=1)).findings
    smoothing, spacing = findings.diagnostics(SILENT).values()
    assert smoothing.settings[smoothing.scores.argmin()] == pytest.approx(findings.settings.alpha)
    # As in the paper, finer knots gain nothing once they are fine enough, and coarse ones lose.
    assert abs(spacing.scores[0] - spacing.scores[1]) < (spacing.scores[-1] - spacing.scores[1]) / 3


def test_abic_is_the_same_at_any_knot_spacing_where_the_model_is():
    """With so much smoothing, every grid gives a plane."""
    stations = network(SITE, FAULT, noise=1)
    scores = [Abic(spacing, 1e11, "equal").fit(stations).findings.chosen["abic"] for spacing in (40, 90, 400)]
    assert np.ptp(scores) < 0.05


def test_a_basis_forced_to_zero_reverses_the_dilatation_around_the_network():
    stations = network(SITE, closed_form.even_strain(SITE, -60, -40, 0), noise=1)
    cut, zero = (Abic(edge=edge).fit(stations) for edge in ("truncated", "zero"))
    grid = zero.surface.grid
    rim = np.column_stack([np.full(len(grid.across), grid.along.edges[0]), grid.across.centres]) @ grid.axes
    first, basis = grid.basis(rim)
    assert np.abs(basis @ zero.surface.coefficients[first[:, None] + grid.cell_offsets]).max() < 1e-6
    places = scatter(SITE, 400, seed=9, share=1.3)
    assert evaluate(cut, *places)["dilat"].max() < -90
    assert evaluate(zero, *places)["dilat"].max() > 100
    assert evaluate(zero, *SITE[:2])["dilat"] == pytest.approx(-100, abs=20)
    assert "EDGE" in str(zero.findings.warnings[-1])


def test_true_sigmas_are_preferred_to_equal_weights():
    sigma = np.where(np.arange(150) % 2, 0.2, 2.0)
    chosen = Abic().fit(network(SITE, FAULT, sigma=sigma, noise=1)).findings.chosen
    assert chosen["tau_mm_yr"] < 0.5


def test_impossible_settings_are_refused():
    with pytest.raises(InputError, match="ALPHA"):
        Abic(alpha=-1)
    with pytest.raises(LimitError, match="KNOT_SPACING"):
        Abic(knot_spacing=0.1).fit(network(SITE, FAULT))


def test_japan_agrees_with_an_independent_calculation(data):
    stations = real_network("japan").stations
    field = Abic(knot_spacing=20, weights=Weights.EQUAL).fit(stations)
    niigata_shikoku_sakurajima = evaluate(field, [138.8, 133.5, 130.68], [37.5, 33.5, 31.62])["dilat"]
    np.testing.assert_allclose(niigata_shikoku_sakurajima, [-195, -230, 100], rtol=0.1)
    lon, lat = (each.ravel() for each in np.meshgrid(np.arange(128, 146, 0.1), np.arange(30, 46, 0.1)))
    land = Support(stations, 20, 1).holds(lon, lat)
    assert np.mean(evaluate(field, lon[land], lat[land], errors=False)["dilat"] < 0) == pytest.approx(
        0.9, abs=0.04
    )
