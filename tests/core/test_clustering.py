"""Planted blocks."""

import closed_form
import numpy as np
import pytest
from closed_form import plate, scatter, stereographic
from scipy.sparse.csgraph import connected_components
from scipy.spatial import Delaunay

from gnss_strain.algorithms.core.data.stations import Stations
from gnss_strain.algorithms.core.io.formats import read_stations
from gnss_strain.algorithms.core.preparing.clustering import cluster
from gnss_strain.algorithms.core.runtime.messages import Cancelled, InputError
from gnss_strain.algorithms.core.runtime.progress import Progress

SITE = (180.0, 40.0, 600.0)
# On top of a common plate: nothing, about 8 mm/yr westward, and about 5 mm/yr southward.
MOTIONS = (plate(0, 0, 0), plate(180, 10, 0.15), plate(-140, 45, 0.09))
SHAPES = {
    "one": lambda x, y: 0 * x,
    "halves": lambda x, y: y > 0.3 * x + 20,
    "winding": lambda x, y: y > 60 * np.sin(x / 70),
    "island": lambda x, y: np.hypot(x, y) < 80,
    "three": lambda x, y: (y > 0) * (1 + (x > 50)),
}


def planted(shape, count=400, sigma=0.5, blunders=0, motions=MOTIONS):
    lon, lat = scatter(SITE, count)
    truth = shape(*stereographic(SITE)(lon, lat)).astype(int)
    velocity = np.choose(truth, [np.array(motion(lon, lat)) for motion in motions]) + plate()(lon, lat)
    noise = np.random.default_rng(1).normal(size=(2, count))
    velocity += noise * np.where(np.arange(count) < blunders, 8, sigma)
    return Stations.from_arrays(lon, lat, *velocity, sigma or 0.5, sigma or 0.5), truth


def share_right(found, truth):
    assert found.block.max() == truth.max() + 1
    return sum(np.bincount(truth[found.block == block]).max() for block in set(found.block)) / len(truth)


@pytest.mark.parametrize("shape", SHAPES.values(), ids=SHAPES)
@pytest.mark.parametrize(("sigma", "blunders"), [(0, 0), (1, 0), (0.5, 12)])
def test_planted_blocks_are_found_and_counted(shape, sigma, blunders):
    stations, truth = planted(shape, sigma=sigma, blunders=blunders)
    found = cluster(stations)
    assert share_right(found, truth) >= 0.98
    assert found.distinct
    assert (np.diff(np.bincount(found.block)[1:]) <= 0).all()


@pytest.mark.parametrize(("name", "slope"), [("california", 0.3), ("italy", 0.3), ("italy", 1.0)])
def test_two_blocks_at_the_stations_of_a_real_network(data, name, slope):
    real = read_stations(data / f"networks/{name}.csv")
    across = real.lat + slope * real.lon
    truth = (across > np.median(across)).astype(int)
    noise = np.random.default_rng(0).normal(size=(2, len(real))) * [real.se, real.sn]
    velocity = plate()(real.lon, real.lat) + np.outer([8, 6], truth) + noise
    stations = Stations.from_arrays(real.lon, real.lat, *velocity, real.se, real.sn)
    assert share_right(cluster(stations), truth) >= 0.98


def test_the_strain_beside_a_locked_fault_is_no_block():
    stations, truth = planted(lambda x, y: y > 0, motions=[closed_form.buried_fault(SITE)] * 2)
    assert share_right(cluster(stations), truth) >= 0.98


@pytest.mark.parametrize(("depth", "count", "sigma"), [(15, 400, 0.3), (30, 400, 0.3), (60, 600, 1.0)])
def test_a_wide_locked_fault_is_not_sliced_into_strips(depth, count, sigma):
    motions = [closed_form.buried_fault(SITE, depth=depth)] * 2
    stations, truth = planted(lambda x, y: y > 0, count, sigma, motions=motions)
    assert share_right(cluster(stations), truth) >= 0.98


def test_ground_that_moves_alike_but_does_not_touch_is_two_blocks():
    stations, truth = planted(lambda x, y: np.digitize(y, [-60, 60]), motions=[*MOTIONS[:2], MOTIONS[0]])
    assert share_right(cluster(stations), truth) >= 0.98


def test_an_even_strain_has_no_blocks_that_stand_out():
    stations, _ = planted(SHAPES["one"], motions=[closed_form.even_strain(SITE)])
    assert not cluster(stations).distinct


@pytest.mark.parametrize("count", [1, 2, 7, 40])
def test_a_given_number_of_contiguous_blocks(count):
    stations, _ = planted(SHAPES["three"], count=100)
    block = cluster(stations, count).block
    assert set(block) == set(range(1, count + 1))
    corners = Delaunay(np.transpose(stereographic(SITE)(stations.lon, stations.lat))).simplices
    touching = np.zeros((100, 100), dtype=bool)
    touching[corners, np.roll(corners, 1, axis=1)] = True
    assert connected_components(touching & (block[:, None] == block), directed=False)[0] == count


def test_a_transect_is_cut_at_the_fault():
    lat = np.linspace(38, 42, 30)
    noise = np.random.default_rng(0).normal(0, 0.3, (2, 30))
    stations = Stations.from_arrays(np.full(30, 10.0), lat, 9 * (lat > 40.5) + noise[0], noise[1], 0.3, 0.3)
    assert share_right(cluster(stations), (lat > 40.5).astype(int)) == 1


def test_the_order_of_the_rows_does_not_matter():
    stations, _ = planted(SHAPES["three"], count=100)
    order = np.random.default_rng(0).permutation(100)
    assert (cluster(stations.take(order), 5).block == cluster(stations, 5).block[order]).all()


@pytest.mark.parametrize("count", [3, 4, 9])
def test_a_few_stations_are_one_block(count):
    assert (cluster(planted(SHAPES["one"], count)[0]).block == 1).all()


def test_too_many_blocks_are_refused_and_a_run_can_be_cancelled():
    stations, _ = planted(SHAPES["one"], count=20)
    with pytest.raises(InputError, match="from 1 to 10"):
        cluster(stations, 11)
    with pytest.raises(Cancelled):
        cluster(stations, progress=Progress(is_cancelled=lambda: True))
