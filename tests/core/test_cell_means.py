"""Means over cells, against closed forms and against plain averages of many points."""

from dataclasses import replace

import closed_form
import numpy as np
import pytest
from networks import assert_pickles, in_small_tiles, network

from gnss_strain.algorithms.core import Abic, Adaptive, StrainError, evaluate, grid
from gnss_strain.algorithms.core.fitting.cells import DegreeCells
from gnss_strain.algorithms.core.numerics.cell_means import cell_means

SITE = (14.0, 41.0, 120.0)
DEPTH, STRENGTH = 6.0, 1500.0


def mogi(x, y):
    return STRENGTH * np.array([x, y]) / (x**2 + y**2 + DEPTH**2) ** 1.5


def mogi_mean_dilatation(x, y):
    """What flows out of the rectangle between two x and two y, over its area, in nanostrain/yr."""
    a, b = np.meshgrid(x, y)
    flux = a * b / np.sqrt(a**2 + b**2 + DEPTH**2) * (1 / (a**2 + DEPTH**2) + 1 / (b**2 + DEPTH**2))
    return 1000 * STRENGTH * np.diff(np.diff(flux), axis=0).item() / (np.ptp(x) * np.ptp(y))


def mean_of_points(field, extent, cell, name, parts=16):
    fine = grid(field, extent, cell / parts, mask=False, cell_value="centre")[name]
    return fine.reshape(len(fine) // parts, parts, -1, parts).mean(axis=(1, 3))


@pytest.fixture(scope="module")
def volcano():
    return Adaptive().fit(network(SITE, closed_form.in_plane(SITE, mogi), 200, 0.1, noise=True))


@pytest.mark.parametrize("size", [0.1, 1.0, 7.0, 40.0])
def test_a_wave_is_averaged_over_slanting_cells(size):
    """The mean of cos(k·x) is its value at the centre times a sinc for each side. It takes many batches."""
    rng, k = np.random.default_rng(0), np.array([0.6, 0.3])
    xy, sides = rng.uniform(-50, 50, (30, 2)), size * rng.uniform(-1, 1, (30, 2, 2))
    means = cell_means(lambda at: np.cos(at @ k), xy, sides, lambda at: np.full(len(at), 1.5))
    assert means == pytest.approx(np.cos(xy @ k) * np.sinc(sides @ k / (2 * np.pi)).prod(axis=1), abs=0.005)


@pytest.mark.parametrize("cell", [0.1, 0.25, 0.6])
def test_the_cell_over_a_volcano_holds_its_mean_dilatation(volcano, cell):
    lon, lat = SITE[0] + cell * np.array([-0.15, 0.85]), SITE[1] + cell * np.array([-0.8, 0.2])
    plane = closed_form.stereographic(SITE)
    truth = mogi_mean_dilatation(plane(lon, [lat.mean()] * 2)[0], plane([lon.mean()] * 2, lat)[1])
    mean, centre = (grid(volcano, (*lon, *lat), cell, cell_value=each) for each in (None, "centre"))
    assert mean["dilat"].item() == pytest.approx(truth, rel=0.05)
    assert mean["s_dilat"].item() < 0.5 * truth
    assert centre["dilat"].item() == pytest.approx(evaluate(volcano, lon.mean(), lat.mean())["dilat"])
    assert cell < 0.2 or centre["dilat"].item() < 0


def test_other_quantities_follow_from_the_mean_gradients(volcano):
    """The shear around a volcano points every way, so little of it is left in the mean."""
    extent = 13.87, 14.13, 40.87, 41.13
    mean = grid(volcano, extent, 0.26)
    assert mean["shear"] == pytest.approx(np.hypot((mean["exx"] - mean["eyy"]) / 2, mean["exy"]))
    assert mean["shear"].item() < 0.3 * mean_of_points(volcano, extent, 0.26, "shear").item()


@pytest.mark.parametrize("parts", ["tiles", "blocks"])
def test_means_pass_through_tiles_and_blocks_and_pickle(parts):
    site = (180.0, 10.0, 700.0)
    stations = network(site, closed_form.buried_fault(site, depth=30), 130, 0.1)
    if parts == "tiles":
        field, extent, cell = in_small_tiles(Adaptive, 40)().fit(stations), (177, 183, 9, 12), 3
    else:
        field = Adaptive().fit(replace(stations, block=np.where(stations.lon > 180, "east", "west")))
        extent, cell = (177.5, 178.5, 9.3, 11.3), 1
    mean = grid(field, extent, cell, mask=False)
    for name in ("ve", "exy"):
        assert mean[name] == pytest.approx(mean_of_points(field, extent, cell, name, 24), rel=0.02)
    assert_pickles(field.over_cells(DegreeCells(cell)), mean["lon"][:1], mean["lat"][:1])


def test_other_methods_have_centres_only(volcano):
    field = Abic().fit(volcano.stations.take(np.arange(30)))
    with pytest.raises(StrainError, match="Only the recommended method"):
        grid(field, cell_value="mean")
    with pytest.raises(StrainError, match="mean, centre"):
        grid(volcano, cell_value="middle")
