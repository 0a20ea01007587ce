"""What a report shows of the faults and the volcanoes."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Mapping
from typing import Any, NamedTuple

import numpy as np

from ..core.analysis.geology import RESOLVED_ABOVE
from ..core.data.faults import Faults
from ..core.fitting.field import Table
from ..core.runtime.arrays import Array
from ..core.runtime.messages import Text, msg
from .exhibits import Degrees, Exhibit, Listing, Note, Plot, Section, Series

_MOST_FAULTS = 40
_STEEP = 70.0  # degrees, beyond which opening says little of the slip down the dip
_STATES = {
    "inflating": msg("Inflating"),
    "deflating": msg("Deflating"),
    "quiet": msg("Quiet"),
    "unseen": msg("Unseen"),
}


class _Fault(NamedTuple):
    """Means over its resolved sections. So are the sigmas, since neighbours err together."""

    name: Text
    length: float
    dextral: float
    s_dextral: float
    opening: float
    s_opening: float
    slip: float  # in the fault's plane
    s_slip: float
    geologic: float
    creep: str


def fault_summary(rates: Table, chosen: Mapping[str, Any] | None) -> Note:
    """`chosen` is what a fit in one piece says of the map."""
    fitted = rates["fit"] == "fitted"
    if not (fitted | (rates["fit"] == "block edge")).any():
        text = msg("No fault is near the stations and long enough to fit. Check the map's place and its CRS.")
        return Note(text, warning=True)
    text = msg(
        "Slip is resolved along {resolved:,.0f} of the {fitted:,.0f} km of faults that were fitted.",
        resolved=rates["length"][rates["resolved"] > RESOLVED_ABOVE].sum(),
        fitted=rates["length"][fitted].sum(),
    )
    if chosen:
        text = msg(
            "{resolved} The faults carry {share:.0%} of the deformation.",
            resolved=text,
            share=chosen["share"],
        )
    return Note(text)


def fault_section(faults: Faults, rates: Table, summary: Note) -> Section:
    exhibits: list[Exhibit] = [] if summary.warning else [summary]
    found = sorted(_whole_faults(faults, rates), key=lambda fault: -np.hypot(fault.dextral, fault.opening))
    has_rates = any(np.isfinite(fault.geologic) for fault in found)
    header = [
        msg("Rank"),
        msg("Fault"),
        msg("Resolved (km)"),
        msg("Right-lateral"),
        msg("Opening"),
        msg("Fastest creep"),
    ]
    rows = [
        [
            rank,
            fault.name,
            round(fault.length),
            _measured(fault.dextral, fault.s_dextral),
            _measured(fault.opening, fault.s_opening),
            fault.creep,
            *[round(fault.geologic, 1)] * has_rates,
        ]
        for rank, fault in enumerate(found[:_MOST_FAULTS], 1)
    ]
    if rows:
        title = msg(
            "The fastest of the {count} faults that have a resolved stretch (mm/yr)", count=len(found)
        )
        note = msg(
            "Rates are of slip below the locking depth, averaged over the resolved stretch. An unresolved "
            "fault need not be slow: the stations cannot fix its rate. Close parallel faults trade slip, "
            "and motion on a fault that the map lacks may be given to its neighbours."
        )
        exhibits += [Listing(title, header + [msg("Geologic")] * has_rates, rows), Note(note)]
    return Section(msg("Faults"), exhibits + (_against_geology(found) if has_rates else []))


def volcano_section(sources: Table) -> Section:
    header = [
        *(
            msg("Volcano"),
            msg("Longitude"),
            msg("Latitude"),
            msg("Volume change (10⁶ m³/yr)"),
            msg("Depth (km)"),
        ),
        *(
            msg("Probability"),
            msg("Stations"),
            msg("Detection limit (10⁶ m³/yr)"),
            msg("Discounted stations"),
        ),
    ]
    clearest = np.argsort(-np.abs(sources["volume"]) / sources["s_volume"].clip(1e-30), kind="stable")
    exhibits: list[Exhibit] = []
    for state, title in _STATES.items():
        if rows := [_volcano_row(sources, at) for at in clearest if sources["state"][at] == state]:
            exhibits.append(Listing(msg("{part}: {message}", part=title, message=len(rows)), header, rows))
    note = msg(
        "At a quiet volcano a source of ordinary size would have been seen. At an unseen one it would not, "
        "so nothing is known of it. Where stations nearby were discounted, a volcano may move more than "
        "is shown: look at those stations."
    )
    return Section(msg("Volcanoes"), [Note(note), *exhibits] if exhibits else [])


def _volcano_row(sources: Table, at: int) -> list[Any]:
    row = {name: values[at] for name, values in sources.items()}
    unnamed = msg("row {number}", number=row["list_row"]) if row["listed"] else msg("Not listed")
    return [
        *(row["name"] or unnamed, Degrees(row["lon"]), Degrees(row["lat"])),
        _measured(row["volume"], row["s_volume"]),
        _measured(row["depth"], row["s_depth"]) if row["chance"] >= 0.5 else "–",
        *(round(row["chance"], 2), row["stations"], float(f"{row['limit']:.2g}"), row["discounted"]),
    ]


def _whole_faults(faults: Faults, rates: Table) -> list[_Fault]:
    """Features that have one name are one fault."""
    dip, geologic = faults.dip[rates["feature"]], np.abs(faults.rate[rates["feature"]])
    down_dip = 1 / np.cos(np.radians(np.where(dip < _STEEP, dip, 0)))
    sections = defaultdict(list)
    for at in np.flatnonzero(rates["resolved"] > RESOLVED_ABOVE):
        sections[rates["name"][at] or rates["feature"][at]].append(at)

    def whole(name: str | int, own: Array) -> _Fault:
        def mean(values: Array) -> float:
            known = own[np.isfinite(values[own])]
            return float(np.average(values[known], weights=rates["length"][known])) if len(known) else np.nan

        means = {key: mean(rates[key]) for key in ("dextral", "s_dextral", "opening", "s_opening")}
        slip = np.array([means["dextral"], means["opening"] * mean(down_dip)])
        sigma = np.array([means["s_dextral"], means["s_opening"] * mean(down_dip)])
        creeping = own[rates["rel_creep"][own] >= 2]
        fastest = max(creeping, key=lambda at: abs(rates["creep"][at]), default=None)
        return _Fault(
            name if isinstance(name, str) else msg("row {number}", number=name + 1),
            rates["length"][own].sum(),
            **means,
            slip=np.hypot(*slip),
            s_slip=np.hypot(*slip * sigma) / max(np.hypot(*slip), 1e-30),
            geologic=mean(geologic),
            creep="–" if fastest is None else _measured(rates["creep"][fastest], rates["s_creep"][fastest]),
        )

    return [whole(name, np.array(own)) for name, own in sections.items()]


def _against_geology(found: list[_Fault]) -> list[Exhibit]:
    x, y, sigma = np.array(
        [(each.geologic, each.slip, each.s_slip) for each in found if each.geologic >= 0]
    ).T
    ends = np.array([0, max(x.max(), y.max())])
    series = [Series(msg("Faults, ± 1σ"), x, y, "points", sigma), Series(msg("Equal rates"), ends, ends)]
    note = msg(
        "The geologic rates told the fit how much slip to expect, so the two are not quite independent. "
        "Opening is turned into slip down the dip where the map gives a dip under {dip:g}°.",
        dip=_STEEP,
    )
    labels = msg("Geologic slip rate (mm/yr)"), msg("Geodetic slip rate (mm/yr)")
    return [Plot(msg("Geodetic against geologic rates"), *labels, series), Note(note)]


def _measured(value: float, sigma: float) -> str:
    """To about the sigma's second digit."""
    if not np.isfinite(value + sigma):
        return "–"
    digits = int(np.clip(np.ceil(-np.log10(max(sigma, 1e-3) / 3)), 0, 3))
    return f"{round(value, digits) + 0.0:.{digits}f}\xa0±\xa0{sigma:.{digits}f}"
