"""Whether volcanoes' sources are found where there are some, and only there."""

from __future__ import annotations

from functools import cache

import checkout
import numpy as np

from benchmarks import cases
from benchmarks.accuracy import FRESH_SEED, field_score
from benchmarks.known_fields import known_field, uneven_network
from benchmarks.printing import print_header, print_row
from benchmarks.user_maps import volcano_list
from gnss_strain.algorithms.core.data.stations import Stations
from gnss_strain.algorithms.core.data.volcanoes import Volcanoes
from gnss_strain.algorithms.core.estimators.adaptive.method import Adaptive
from gnss_strain.algorithms.core.fitting.kinematics import evaluate
from gnss_strain.algorithms.core.geodesy import earth
from gnss_strain.algorithms.core.io.volcanoes import read_volcanoes
from gnss_strain.algorithms.core.runtime.arrays import Array

PLACES = {
    "Etna": ("italy", 14.999, 37.748),
    "Campi Flegrei": ("italy", 14.139, 40.827),
    "Lassen": ("california", -121.508, 40.492),
    "Long Valley": ("california", -118.87, 37.70),
}
_LEFT_OUT = 12


@cache
def smithsonian() -> Volcanoes:
    return read_volcanoes(checkout.DATA / "overlays" / "volcanoes_gvp.csv")


def run() -> None:
    for part in (intrusions, false_sources, one_station_less):
        part()


def intrusions(count: int = 12) -> None:
    found, strained = [], []
    for seed in range(FRESH_SEED, FRESH_SEED + count):
        known = known_field("intrusions", *uneven_network(250, seed, 22), seed)
        stations, volcanoes = known.stations, known.scene.volcanoes
        field = Adaptive(volcanoes=volcano_list(known)).fit(stations)
        table, sites = field.findings.tables["sources"], known.plane.place(stations.lon, stations.lat).xy
        for key, ((_, volume), flow) in enumerate(zip(volcanoes, known.scene.flows[-len(volcanoes) :])):
            if np.sum(np.hypot(*flow(sites).T) > 2 * np.sqrt(stations.variance)) >= 4:
                row = table["key"].tolist().index(key)
                right = table["state"][row] == ("inflating" if volume > 0 else "deflating")
                found.append((right, abs(table["volume"][row] - volume) < 1.96 * table["s_volume"][row]))
        strained.append(field_score(field, known)[3])
    print_header("Sills and dykes that four stations feel", "Found", "Volume within 1.96 σ", "Strained tenth")
    print_row(str(len(found)), *(f"{each:.0%}" for each in (*np.mean(found, axis=0), np.mean(strained))))


def false_sources() -> None:
    names = [name for name in (*cases.RECORDED_PUBLISHED, *cases.RECORDED_STRAIN) if "_arc" not in name]
    fields = [Adaptive(volcanoes=smithsonian()).fit(cases.shared_field(name).stations) for name in names]
    count = sum(len(each.findings.chosen["point_sources"]) for each in fields)
    print_header("Fields with no source, and the Smithsonian's list", "Stations", "Sources found")
    print_row(str(len(fields)), f"{sum(len(each.stations) for each in fields):,}", str(count))


def nearest_first(stations: Stations, lon: float, lat: float) -> Array:
    return stations.tree.query(earth.positions(np.array(lon), np.array(lat)), len(stations))[1]


def dilatations(stations: Stations, volcanoes: Volcanoes | None, lon: float, lat: float, count: int) -> Array:
    """With its sigma: from all the stations, and then without each of the nearest."""
    everyone, found = np.arange(len(stations)), []
    for without in (-1, *nearest_first(stations, lon, lat)[:count]):
        field = Adaptive(volcanoes=volcanoes).fit(stations.take(everyone[everyone != without]))
        values = evaluate(field, np.array([lon]), np.array([lat]))
        found.append((values["dilat"][0], values["s_dilat"][0]))
    return np.array(found)


def one_station_less() -> None:
    print_header("Dilatation", "List", "Nanostrain/yr", f"Most that one of {_LEFT_OUT} stations moves it (σ)")
    for title, (name, lon, lat) in PLACES.items():
        for volcanoes in (smithsonian(), None):
            value, sigma = dilatations(cases.real_network(name).stations, volcanoes, lon, lat, _LEFT_OUT).T
            moved = np.max(np.abs(value - value[0]) / np.hypot(sigma, sigma[0]))
            print_row(
                title, "yes" if volcanoes else "no", f"{value[0]:,.0f} ± {sigma[0]:,.0f}", f"{moved:.1f}"
            )
