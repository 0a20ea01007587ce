"""Volcanoes' sources in the recommended method, against Mogi's formula and what is known of real ones."""

import closed_form
import numpy as np
import pytest
from benchmarks import cases
from benchmarks import volcanoes as benchmark
from networks import network

from gnss_strain.algorithms.core import Adaptive, volcano_sources
from gnss_strain.algorithms.core.data.volcanoes import Volcanoes

SITE = (20.0, 0.0, 120.0)


def listed(x, y):
    lon, lat = closed_form.stereographic(SITE)(np.array(x, float), np.array(y, float), inverse=True)
    return Volcanoes(lon, lat, np.full(len(lon), "", object))


def mogi(volume, depth):
    def velocity(x, y):
        size = 750 * volume / np.pi / (x**2 + y**2 + depth**2) ** 1.5
        return size * x, size * y

    return closed_form.in_plane(SITE, velocity)


@pytest.mark.parametrize(("volume", "state"), [(4, "inflating"), (-4, "deflating")])
def test_each_volcano_gets_its_state_and_its_sigmas_hold_the_source(volume, state):
    stations = network(SITE, mogi(volume, 8), count=120, noise=1)
    found = volcano_sources(Adaptive(volcanoes=listed([2, -40, 105], [1, 35, 0])).fit(stations), mask=False)
    assert found["state"].tolist() == [state, "quiet", "unseen"]
    assert abs(found["volume"][0] - volume) < 2 * found["s_volume"][0] < abs(volume)
    assert abs(found["depth"][0] - 8) < 2 * found["s_depth"][0] < 8
    assert found["limit"][1] < 2 < found["limit"][2]


def test_one_wild_station_is_no_volcano():
    stations = network(SITE, closed_form.plate(), count=60, noise=1)
    velocity = stations.velocity.copy()
    velocity[benchmark.nearest_first(stations, *SITE[:2])[0]] += 5
    field = Adaptive(volcanoes=listed([0], [0])).fit(stations.with_velocity(velocity))
    assert field.findings.chosen["point_sources"] == []


@pytest.mark.parametrize(
    ("name", "states"),
    [
        ("italy", {"Campi Flegrei": "inflating", "Ischia": "deflating"}),
        ("california", {"Lassen Volcanic Center": "deflating"}),
    ],
)
def test_real_volcanoes_have_their_published_sense(data, name, states):
    found = volcano_sources(
        Adaptive(volcanoes=benchmark.smithsonian()).fit(cases.real_network(name).stations)
    )
    assert states.items() <= dict(zip(found["name"], found["state"])).items()


@pytest.mark.parametrize("title", ["Etna", "Lassen"])
def test_a_volcanos_value_does_not_hang_on_one_station(data, title):
    name, *place = benchmark.PLACES[title]
    stations = cases.real_network(name).stations
    around = stations.take(benchmark.nearest_first(stations, *place)[:100])
    value, sigma = benchmark.dilatations(around, None, *place, 4).T
    assert (np.abs(value - value[0]) < 2 * np.hypot(sigma, sigma[0])).all()


def test_a_volcano_that_is_listed_again_is_not_quiet_there():
    stations = network(SITE, mogi(4, 8), count=120, noise=1)
    once, thrice = (
        volcano_sources(Adaptive(volcanoes=listed(x, np.ones(len(x)))).fit(stations))
        for x in ([2], [3, 2, 2])
    )
    assert thrice["state"].tolist() == ["inflating"] * 3
    assert thrice["volume"] == pytest.approx(once["volume"][0])
