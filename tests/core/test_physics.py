"""Dislocations and point sources, against Okada's (1985) Table 2 and against closed forms."""

import numpy as np
import pytest

from gnss_strain.algorithms.core.physics.dislocation import below_edge, rectangle
from gnss_strain.algorithms.core.physics.point_source import Shape, point_motion

EACH_SLIP = np.eye(3)[:, :, None]
PLACES = np.random.default_rng(0).normal(0, 15, (200, 2))


def differences(motion):
    dx, dy = ((motion(PLACES + step) - motion(PLACES - step)) / 2e-4 for step in 1e-4 * np.eye(2))
    return np.array([dx[0], dy[0], dx[1], dy[1]])


@pytest.mark.parametrize(
    ("place", "dip", "thousandths"),
    [
        ((2, 3), 70, [[-8.689, -4.298], [-4.682, -35.27], [-0.2660, 10.56]]),
        ((0, 0), 90, [[0, 5.253], [0, 0], [12.23, 0]]),
    ],
)
def test_okadas_check_values(place, dip, thousandths):
    top, depth = 2 * np.cos(np.radians(dip)), np.array([4 - 2 * np.sin(np.radians(dip))])
    edge = np.array([[0, top]]), np.array([[3, top]])
    motion = rectangle(np.array([place], float), *edge, depth, np.array([2.0]), EACH_SLIP, dip)
    np.testing.assert_allclose(1000 * motion[:2, :, 0, 0].T, thousandths, rtol=5e-4, atol=1e-6)


@pytest.mark.parametrize("dip", [90, 70, 20, 0])
def test_a_dislocations_gradients_are_its_finite_differences(dip):
    def motion(xy):
        return below_edge(xy, np.array([[1.0, 2]]), np.array([[9.0, -7]]), np.array([4.0]), EACH_SLIP, dip)

    np.testing.assert_allclose(motion(PLACES)[2:], differences(motion), atol=1e-8)


def test_a_long_locked_fault_gives_the_arctangent():
    edge = np.array([[0, -1e7]]), np.array([[0, 1e7]])
    north = below_edge(PLACES, *edge, np.array([12.0]), EACH_SLIP)[1, 0, 0]
    np.testing.assert_allclose(north, np.arctan(PLACES[:, 0] / 12) / np.pi, atol=1e-5)


def test_a_creeping_fault_steps_by_its_slip_and_has_finite_strain_at_its_tips():
    edge, xy = (
        (np.array([[0.0, 0]]), np.array([[40.0, 0]])),
        np.array([[20, -1e-6], [20, 1e-6], [0, 0], [40, 0]]),
    )
    motion = rectangle(xy, *edge, np.zeros(1), np.array([10.0]), EACH_SLIP[:1], 90, blur=2)[:, 0, 0]
    assert motion[0, 0] - motion[0, 1] == pytest.approx(1, abs=1e-4)
    assert np.abs(motion[2:]).max() < 0.2


@pytest.mark.parametrize(("shape", "dip"), [(Shape.SILL, 0), (Shape.DYKE, 90)])
def test_a_point_sill_or_dyke_is_a_small_opening_rectangle(shape, dip):
    along, side = np.array([[0.6, 0.8]]), 0.02
    corner = side / 2 * (np.array([[-0.8, 0.6]]) * (dip == 0) - along)
    depth = np.array([5 - side / 2 * (dip == 90)])
    small = rectangle(PLACES, corner, corner + side * along, depth, np.array([side]), EACH_SLIP[2:], dip)
    point = point_motion(shape, *PLACES.T, 5.0, np.arctan2(0.6, -0.8), True)
    np.testing.assert_allclose(point, 1000 / side**2 * small[:, 0, 0], atol=1e-3)


def test_mogis_source():
    def motion(xy):
        return np.array(point_motion(Shape.SPHERE, *xy.T, 5.0, 0.0, True))

    metres = 1000 * np.hypot(np.hypot(*PLACES.T), 5)
    np.testing.assert_allclose(motion(PLACES)[:2] / 1000, 0.75e6 / np.pi * 1000 * PLACES.T / metres**3)
    np.testing.assert_allclose(motion(PLACES)[2:], differences(motion), atol=1e-7)
