"""What a method found, over all its blocks and tiles.

The file in `methods/` that is named by the algorithm's id may have `of_fit(field, progress)` for one fit,
`of_network(field)` for the merged findings, and `MAPS`, with a `MapLabel` for each of `Findings.maps`.
"""

from __future__ import annotations

from collections.abc import Sequence
from importlib import import_module
from importlib.util import find_spec
from typing import Any

from ..core.fitting.blocks import BlockField
from ..core.fitting.composite import Part, summary
from ..core.fitting.field import VelocityField
from ..core.fitting.tiles.field import TiledField
from ..core.runtime.messages import Message, msg
from ..core.runtime.progress import Progress
from .exhibits import Exhibit, Listing, Note
from .learnt import cell, label
from .overview import MapLabel, Overview

_MOST_BLOCKS_IN_DETAIL = 12
_MOST_TILES_LISTED = 60
_MAPS = {"tile_width": MapLabel(msg("Width of the tiles"), msg("km"), "log")}


def method_exhibits(algorithm_id: str, field: VelocityField, progress: Progress) -> list[Exhibit]:
    method = _method(algorithm_id)
    of_network = method.of_network(field) if hasattr(method, "of_network") else []
    return [*_of_fits(method, field, progress), *of_network]


def method_maps(
    algorithm_id: str, field: VelocityField, overview: Overview, progress: Progress
) -> list[Exhibit]:
    labels = {**_MAPS, **getattr(_method(algorithm_id), "MAPS", {})}
    maps = progress.split(list(field.findings.maps.items()))
    return [overview.sampled_map(labels[name], sample, share) for (name, sample), share in maps]


def _method(algorithm_id: str) -> Any:
    name = f"{__package__}.methods.{algorithm_id}"
    return import_module(name) if find_spec(name) else None


def _of_fits(method: Any, field: VelocityField, progress: Progress) -> list[Exhibit]:
    if not isinstance(field, (BlockField, TiledField)):
        return method.of_fit(field, progress) if hasattr(method, "of_fit") else []
    fullest = sorted(field.fits, key=lambda part: -len(part.members))
    exhibits: list[Exhibit]
    if isinstance(field, BlockField):
        exhibits = [_choices(msg("What each block chose"), field.fits)]
        shown = [(block.label, block) for block in fullest[:_MOST_BLOCKS_IN_DETAIL]]
    else:
        title = msg("What each tile chose")
        if len(fullest) > _MOST_TILES_LISTED:
            title = msg("What the {count} fullest tiles chose", count=_MOST_TILES_LISTED)
        exhibits = [Note(field.note), _choices(title, fullest[:_MOST_TILES_LISTED])]
        shown = [(msg("{tile}, the fullest, as an example:", tile=fullest[0].label), fullest[0])]
    for (heading, part), share in progress.split(shown):
        if details := _of_fits(method, part.field, share):
            exhibits += [Note(heading), *details]
    return exhibits


def _choices(title: Message, parts: Sequence[Part]) -> Exhibit:
    summaries = [summary(part) for part in parts]
    names = [name for name, value in summaries[0].items() if isinstance(value, (str, int, float))][1:]
    rows = [
        [part.label, each["stations"], *(cell(name, each.get(name)) for name in names)]
        for part, each in zip(parts, summaries)
    ]
    return Listing(title, ["", msg("Stations"), *map(label, names)], rows)
