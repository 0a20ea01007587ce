"""The resolution test, against the transfer function of a thin plate."""

import pickle

import closed_form
import numpy as np
import pytest
import surveys
from closed_form import SITES
from networks import network

from gnss_strain.algorithms.core import Adaptive, resolution
from gnss_strain.algorithms.core.estimators.adaptive.insar import cells
from gnss_strain.algorithms.core.estimators.adaptive.model import Solution, Terms
from gnss_strain.algorithms.core.estimators.adaptive.response import Response
from gnss_strain.algorithms.core.estimators.adaptive.term import Term
from gnss_strain.algorithms.core.numerics.spline_system import SplineSystem
from gnss_strain.algorithms.core.numerics.splines import KnotGrid
from gnss_strain.algorithms.core.validation import resolution as probing
from gnss_strain.algorithms.core.validation.checkerboard import PEAK, Checkerboard

SPACING = 10.0
LATTICE = SPACING * np.mgrid[-15:16, -15:16].reshape(2, -1).T
KNOTS = KnotGrid.around(LATTICE, SPACING, SPACING)


def thin_plate(stiffness, terms=()):
    """It minimises the squared residuals plus the stiffness times the integral of squared curvature."""
    smoother = SplineSystem(KNOTS, LATTICE).smoother(
        np.ones((len(LATTICE), 1, 1)), stiffness * KNOTS.roughness()
    )
    return Solution.of(smoother, Terms.at(LATTICE, terms), 0 * LATTICE)


def waves(x, y):
    return 6 * np.sin(x / 45 + 1) * np.cos(y / 60), 6 * np.sin((x + y) / 70)


@pytest.mark.parametrize("stiffness", [30.0, 1000.0])
def test_a_thin_plate_halves_the_wavelength_that_theory_gives(stiffness):
    """On stations of density ρ its gain is 1 / (1 + stiffness k⁴ / ρ)."""
    wavelengths = probing.half_wavelengths(thin_plate(stiffness), LATTICE, KNOTS)
    assert wavelengths[13:-13, 13:-13] == pytest.approx(
        2 * np.pi * (stiffness * SPACING**2) ** 0.25, rel=0.02
    )


def test_a_term_brings_back_its_own_pattern_however_fine():
    class Ripple(Term):
        def motions(self, xy, unknowns, gradients):
            x, zero = xy[:, 0] / 5, 0 * xy[:, 0]
            return np.array([zero, np.sin(x), zero, zero, np.cos(x) / 5, zero]).T[
                :, : 2 + 4 * gradients, None
            ]

        def width(self, xy):
            return np.full(len(xy), 5.0)

    ripple = Ripple(np.zeros(1), np.ones(1), np.ones(1, bool))
    velocity, centre = lambda xy: ripple.motions(xy, None, False), np.zeros((1, 2))
    alone, helped = (Response.of(thin_plate(1000, terms), LATTICE, velocity) for terms in ([], [ripple]))
    assert alone.gradients(centre).ravel() == pytest.approx([0, 0, 0, 0], abs=0.002)
    assert helped.gradients(centre).ravel() == pytest.approx([0, 0, 0.2, 0], abs=0.002)


@pytest.mark.parametrize("site", ["date line", "pole"])
def test_a_checkerboards_velocities_have_its_dilatation(site):
    stations = network(SITES[site], closed_form.plate())
    board = Checkerboard.of_every_size(stations)[5]
    exx, eyy, *_ = closed_form.true_strain(lambda *at: board.velocity(*at).T, stations.lon, stations.lat)
    assert exx + eyy == pytest.approx(board.dilatation(stations.lon, stations.lat), abs=0.01 * PEAK)


def test_a_thinned_network_resolves_less():
    site = SITES["date line"]
    full = network(site, closed_form.in_plane(site, waves), 200, noise=True)
    places = closed_form.scatter(site, 50, 1, share=0.8)
    fine, coarse = (resolution(Adaptive(), each, *places) for each in (full, full.take(np.arange(50))))
    assert 2 * 600 / 200**0.5 < np.median(fine) < np.median(coarse) / 1.3
    assert np.isnan(resolution(Adaptive(), full.take(np.arange(20)), 0, 17))


def test_tiles_give_back_a_wide_checkerboard_and_not_a_fine_one(monkeypatch):
    monkeypatch.setattr(probing.ProbedAdaptive, "tile_stations", 60)
    site = SITES["equator"]
    stations = network(site, closed_form.in_plane(site, waves), 190, noise=True)
    boards, places = Checkerboard.of_every_size(stations), closed_form.scatter(site, 500, 1, share=0.8)
    field = pickle.loads(pickle.dumps(probing.probe(Adaptive(), stations, boards)))
    assert len(list(field.parts())) > 3
    maps, shares = field.findings.maps, []
    for board in boards:
        given = board.dilatation(*places)
        shares.append(maps[probing.board_name(board)](*places) @ given / (given @ given))
    assert shares[2] == pytest.approx(1, abs=0.05) and shares[-1] < 0.1
    # A board has no shear, and runs in only two of the directions.
    halved = np.interp(0.5, shares[:1:-1], [board.wavelength for board in boards[:1:-1]])
    assert np.median(maps["wavelength"](*places)) == pytest.approx(halved, rel=0.25)


def test_insar_resolves_more_than_its_stations_alone(monkeypatch):
    monkeypatch.setattr(cells, "_FEWEST_CELLS", 0)
    monkeypatch.setattr(cells, "_CELLS_PER_TRACK", 120)
    stations, lon, lat = surveys.stations(), np.linspace(-0.5, 0.5, 11), np.zeros(11)
    board = Checkerboard.of_every_size(stations)[0]
    maps = probing.probe(
        Adaptive(los=[surveys.track("up"), surveys.track("down")]), stations, [board]
    ).findings.maps
    assert np.median(maps["wavelength"](lon, lat) / resolution(Adaptive(), stations, lon, lat)) < 0.97
    assert maps[probing.board_name(board)](lon, lat) == pytest.approx(
        board.dilatation(lon, lat), abs=0.3 * PEAK
    )
