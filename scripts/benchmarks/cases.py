"""The networks and known fields that accuracy is measured on."""

from __future__ import annotations

from dataclasses import dataclass

import checkout
import numpy as np

from benchmarks.known_fields import NOISES, TENSOR, KnownField, known_field, uneven_network
from benchmarks.physical_fields import PHYSICAL
from gnss_strain.algorithms.core.data.stations import Stations
from gnss_strain.algorithms.core.runtime.arrays import Array

# The best of six peers at its best setting, from the README of the data sets.
RECORDED_HOLDOUT = {
    "japan": 1.591,
    "california": 1.355,
    "anatolia": 1.118,
    "tibet": 1.187,
    "italy": 1.049,
    "new_zealand": 2.342,
}
RECORDED_STRAIN = {
    "anatolia_smooth": 0.313,
    "california_arc_blunders": 0.465,
    "california_transform": 0.358,
    "italy_forces": 0.348,
    "japan_arc": 0.482,
    "japan_transform_blunders": 0.412,
}
# Other people's models, by their mean error. No constant is set on these.
RECORDED_PUBLISHED = {"japan_blocks": 0.505, "california_nshm": 0.430, "california_creep": 0.619}
_FRESH_KINDS = ("transform", "arc", "smooth", "rough", "forces", "mixed", "unlike")


@dataclass(frozen=True)
class Network:
    stations: Stations
    fold: Array  # −1 is never held out

    def thinned(self, count: int, seed: int) -> Network:
        """The hull, and others at random."""
        order = np.lexsort((np.random.default_rng(seed).random(len(self.fold)), self.fold >= 0))
        kept = np.sort(order[:count])
        return Network(self.stations.take(kept), self.fold[kept])


def _table(name: str) -> dict[str, Array]:
    header, *rows = np.loadtxt(checkout.DATA / f"{name}.csv", dtype=object, delimiter=",", encoding="utf-8")
    columns = zip(header, np.transpose(rows))
    return {title: column if title == "name" else column.astype(float) for title, column in columns}


def _stations(table: dict[str, Array]) -> Stations:
    columns = (table[column] for column in ("lon", "lat", "ve", "vn", "se", "sn"))
    return Stations.from_arrays(*columns, name=table["name"], merge_distance=0)


def real_network(name: str) -> Network:
    table = _table(f"networks/{name}")
    return Network(_stations(table), table["fold"])


def shared_field(name: str) -> KnownField:
    truth = _table(f"known/{name}_truth")
    tensor = np.column_stack([truth[component] for component in TENSOR])
    return KnownField(_stations(_table(f"known/{name}")), truth["lon"], truth["lat"], tensor)


def fresh_fields(seed: int) -> dict[str, KnownField]:
    """Each kind on a network of 200 to 400 stations, once clean and once with blunders."""
    rng, fields = np.random.default_rng(seed), {}
    for kind in _FRESH_KINDS:
        for blunders in (False, True):
            count, own_seed = int(rng.integers(200, 401)), int(rng.integers(2**31))
            name = f"{kind}{'_blunders' if blunders else ''} ({count})"
            fields[name] = known_field(kind, *uneven_network(count, own_seed), own_seed, blunders=blunders)
    return fields


def field_family(seed: int, physical: int = 5, others: int = 2) -> dict[str, KnownField]:
    """That many of each physical kind and of each other kind, with every sort of noise and of network."""
    rng, fields = np.random.default_rng(seed), {}
    for index, kind in enumerate([*PHYSICAL] * physical + [*_FRESH_KINDS] * others):
        noise, own_seed = NOISES[(index + index // len(NOISES)) % len(NOISES)], int(rng.integers(2**31))
        count = int(rng.integers(40, 120) if noise == "campaign" else rng.integers(200, 500))
        network = uneven_network(count, own_seed, rng.uniform(18, 34))
        name = f"{kind}, {noise} noise ({count})"
        fields[name] = known_field(kind, *network, own_seed, blunders=index % 3 == 0, noise=noise)
    return fields


def rigid_plates(seed: int, count: int) -> list[KnownField]:
    return [known_field("rigid", *uneven_network(200, each), each) for each in range(seed, seed + count)]
