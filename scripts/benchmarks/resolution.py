"""What the size of the cells does to a map, and what the spacing of the stations does."""

from __future__ import annotations

import checkout
import numpy as np

from benchmarks.cases import real_network
from benchmarks.printing import print_header, print_row
from benchmarks.watched_run import DEFAULT_OUTPUTS, watched_run
from gnss_strain.algorithms.core import Adaptive, grid, read_volcanoes, resolution
from gnss_strain.algorithms.core.analysis.moment import cell_areas, moment_density
from gnss_strain.algorithms.core.fitting.field import VelocityField

_CELLS = (0.05, 0.1, 0.125, 0.2, 0.25)
_VOLCANOES = {
    "Campi Flegrei": ("italy", 14.139, 40.827),
    "Ischia": ("italy", 13.897, 40.73),
    "Lassen": ("california", -121.508, 40.492),
}
_ZONES = {
    "Naples, 2° × 2°": ("italy", (13, 15, 40, 42)),
    "Central Apennines, 3° × 2°": ("italy", (11, 14, 42, 44)),
    "Southern California, 5° × 3°": ("california", (-120, -115, 33, 36)),
}


def run() -> None:
    listed = Adaptive(volcanoes=read_volcanoes(checkout.DATA / "overlays" / "volcanoes_gvp.csv"))
    stations = {name: real_network(name).stations for name in ("italy", "california", "japan")}
    plain, informed = (
        {name: method.fit(stations[name]) for name in ("italy", "california")}
        for method in (Adaptive(), listed)
    )
    sizes = [f"{cell:g}°" for cell in _CELLS]
    print_header("Dilatation of the cell", *sizes)
    for label, (name, lon, lat) in _VOLCANOES.items():
        for case, field, value in (
            ("centre", plain[name], "centre"),
            ("mean", plain[name], "mean"),
            ("mean, listed", informed[name], "mean"),
        ):
            print_row(
                f"{label}, {case}", *(f"{_holding(field, lon, lat, cell, value):,.0f}" for cell in _CELLS)
            )
    print_header("Moment rate, over that at 0.05° with means", *sizes)
    for label, (name, extent) in _ZONES.items():
        finest = _moment_rate(plain[name], extent, _CELLS[0], "mean")
        for value in ("centre", "mean"):
            rates = (_moment_rate(plain[name], extent, cell, value) / finest for cell in _CELLS)
            print_row(f"{label}, {value}", *(f"{rate:.2f}" for rate in rates))
    print_header("Median wavelength at the stations (km)", "All stations", "Half", "A quarter")
    for name, whole in stations.items():
        thinned = (real_network(name).thinned(len(whole) // parts, 0).stations for parts in (1, 2, 4))
        wavelengths = (resolution(Adaptive(), each, whole.lon, whole.lat) for each in thinned)
        print_row(name, *(f"{np.nanmedian(each):.0f}" for each in wavelengths))
    japan = checkout.DATA / "networks" / "japan.csv"
    print_header("Japan at 0.1°", "CPU seconds")
    for index, label in enumerate(("Means", "Centres")):
        cost = watched_run("adaptive", DEFAULT_OUTPUTS, 3, INPUT=japan, CELL_SIZE=0.1, CELL_VALUE=index)
        print_row(label, f"{cost.cpu_seconds:.2f}")


def _holding(field: VelocityField, lon: float, lat: float, cell: float, value: str) -> float:
    """On a grid whose edges are multiples of the cell, as by default."""
    west, south = np.floor(np.array([lon, lat]) / cell) * cell
    return grid(field, (west, west + cell, south, south + cell), cell, cell_value=value)["dilat"].item()


def _moment_rate(field: VelocityField, extent: tuple[int, int, int, int], cell: float, value: str) -> float:
    maps = grid(field, extent, cell, mask=False, cell_value=value)
    corners = np.meshgrid(
        np.append(maps["lon"] - cell / 2, extent[1]), np.append(maps["lat"] + cell / 2, extent[2])
    )
    return float((moment_density(maps["exx"], maps["eyy"], maps["exy"], 15, 30) * cell_areas(*corners)).sum())
