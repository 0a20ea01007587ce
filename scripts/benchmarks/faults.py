"""What a fault map does for the strain map, and how its slip rates compare with published ones."""

from __future__ import annotations

import json
from dataclasses import replace
from functools import cache

import checkout
import numpy as np

from benchmarks import cases
from benchmarks.accuracy import COVERAGE, FRESH_SEED, holdout_score, strain_score
from benchmarks.printing import print_header, print_row
from benchmarks.user_maps import fault_map
from benchmarks.watched_run import DEFAULT_OUTPUTS, watched_run
from benchmarks.yardstick import dense_factorisation
from gnss_strain.algorithms.core.analysis.geology import fault_rates
from gnss_strain.algorithms.core.data.faults import Faults
from gnss_strain.algorithms.core.estimators.adaptive.method import Adaptive
from gnss_strain.algorithms.core.geodesy import earth
from gnss_strain.algorithms.core.io.faults import read_faults
from gnss_strain.algorithms.core.runtime.arrays import Array

MAPS = {
    ("california", "NSHM23"): "faults/western_us_nshm23",
    ("california", "GEM"): "overlays/faults_california",
    ("japan", "GEM"): "overlays/faults_japan",
    ("anatolia", "GEM"): "faults/anatolia_gem",
    ("tibet", "Styron"): "faults/tibet_styron",
    ("new_zealand", "CFM"): "faults/new_zealand_cfm",
}
_SHIFT = 40.0  # km
# The network and map, the place, the quantity, and its published value in mm/yr.
_PUBLISHED = {
    "San Andreas, creeping": ("california", "NSHM23", -120.9, 36.35, "creep", "22 (NSHM23)"),
    "San Andreas, Carrizo": (
        "california",
        "NSHM23",
        -119.8,
        35.25,
        "dextral",
        "34 ± 3 (Sieh and Jahns 1984)",
    ),
    "San Jacinto, Anza": ("california", "NSHM23", -116.65, 33.57, "dextral", "11-18 (Rockwell et al. 1990)"),
    "Hayward": ("california", "NSHM23", -122.03, 37.6, "dextral", "9 ± 1 (Lienkaemper and Borchardt 1996)"),
    "Alpine": ("new_zealand", "CFM", 170.0, -43.47, "dextral", "27 ± 5 (Community Fault Model)"),
    "North Anatolian, Eksik": ("anatolia", "GEM", 33.67, 41.02, "dextral", "25 (SHARE)"),
}


@cache
def real_map(network: str, maker: str) -> Faults:
    return read_faults(checkout.DATA / f"{MAPS[network, maker]}.geojson")


def shifted(faults: Faults) -> Faults:
    step = _SHIFT / np.sqrt(2) / earth.KM_PER_DEGREE
    return replace(faults, lines=[xy + step / np.cos(np.radians([xy[0, 1], 0])) for xy in faults.lines])


def run() -> None:
    for part in (held_out, known_strain, generated, slip_rates, published_rates, speed):
        part()


def held_out() -> None:
    print_header("Held-out stations", "Map", "No map", "With it", f"Moved {_SHIFT:g} km", "Best peer")
    for (name, maker), faults in ((key, real_map(*key)) for key in MAPS):
        network = cases.real_network(name)
        errors = [holdout_score(Adaptive(each), network)[0] for each in (None, faults, shifted(faults))]
        print_row(name, maker, *(f"{each:.3f}" for each in (*errors, cases.RECORDED_HOLDOUT[name])))


def known_strain() -> None:
    print_header("Mean strain error", "Map", "No map", "With it", *COVERAGE)
    gem = real_map("california", "GEM")
    for name, title, faults in (
        ("california_creep", "GEM", gem),
        ("california_nshm", "GEM", gem),
        ("california_creep", f"GEM, moved {_SHIFT:g} km", shifted(gem)),
        ("california_nshm", f"GEM, moved {_SHIFT:g} km", shifted(gem)),
        ("japan_blocks", "GEM, not this field's", real_map("japan", "GEM")),
        ("california_transform", "NSHM23, not this field's", real_map("california", "NSHM23")),
    ):
        without, (error, *shares) = (
            strain_score(Adaptive(each), cases.shared_field(name), 1) for each in (None, faults)
        )
        print_row(name, title, f"{without[0]:.3f}", f"{error:.3f}", *(f"{each:.0%}" for each in shares))


def generated() -> None:
    ratios = []
    for index, known in enumerate(cases.field_family(FRESH_SEED, 2, 0).values()):
        maps = None, fault_map(known, index), fault_map(known, index, _SHIFT)
        without, *others = (strain_score(Adaptive(each), known, 1)[0] for each in maps)
        ratios.append(np.divide(others, without))
    print_header("Fresh physical fields, over no map", "Mean", "Worst")
    for title, column in zip(("Their own map", f"Moved {_SHIFT:g} km"), np.transpose(ratios)):
        print_row(title, f"{column.mean():.2f}", f"{column.max():.2f}")


def slip_rates() -> None:
    """Zeng's rates made those fields, and the fit is given only the traces and their geometry."""
    text = (checkout.DATA / f"{MAPS['california', 'NSHM23']}.geojson").read_text(encoding="utf-8")
    features = [each["properties"] for each in json.loads(text)["features"]]
    dextral = np.array([-(each["zeng_rate"] or 0) * np.cos(np.radians(each["rake"])) for each in features])
    print_header("Slip over 5 mm/yr", "Sections", "Resolved", "Median error", "Within 1.96 σ")
    for name in ("california_creep", "california_nshm"):
        rates = fault_rates(Adaptive(real_map("california", "NSHM23")).fit(cases.shared_field(name).stations))
        truth = dextral[rates["feature"]]
        fast = (np.abs(truth) > 5) & np.isfinite(rates["dextral"])
        some = fast & (rates["resolved"] > 0.5)
        error = np.abs(rates["dextral"] - truth)[some]
        shares = np.median(error / np.abs(truth[some])), np.mean(error < 1.96 * rates["s_dextral"][some])
        print_row(name, str(fast.sum()), str(some.sum()), *(f"{each:.0%}" for each in shares))


@cache
def real_rates(network: str, maker: str) -> dict[str, Array]:
    return fault_rates(Adaptive(real_map(network, maker)).fit(cases.real_network(network).stations))


def section_at(rates: dict[str, Array], lon: float, lat: float) -> dict[str, float]:
    offsets = earth.positions(rates["lon"], rates["lat"]) - earth.positions(np.array(lon), np.array(lat))
    nearest = np.argmin(np.where(rates["fit"] == "fitted", np.linalg.norm(offsets, axis=1), np.inf))
    return {name: column[nearest] for name, column in rates.items()}


def published_rates() -> None:
    print_header("Fault", "Quantity", "Fitted (mm/yr)", "Resolved", "Published")
    for title, (network, maker, lon, lat, name, published) in _PUBLISHED.items():
        row = section_at(real_rates(network, maker), lon, lat)
        print_row(
            title, name, f"{row[name]:.1f} ± {row['s_' + name]:.1f}", f"{row['resolved']:.2f}", published
        )


def speed() -> None:
    inputs = {"INPUT": "networks/california.csv", "FAULTS": f"{MAPS['california', 'NSHM23']}.geojson"}
    paths = {name: checkout.DATA / path for name, path in inputs.items()}
    cost = watched_run("adaptive", {**DEFAULT_OUTPUTS, "FAULT_RATES": "gpkg"}, 1, CELL_SIZE=0.05, **paths)
    print_header("California with NSHM23 at 0.05°", "Dense factorisations", "Peak MB")
    print_row(f"{cost.seconds:.1f} s", f"{cost.seconds / dense_factorisation():.1f}", f"{cost.megabytes:.0f}")
