"""Fitting each block of stations on its own, so that nothing is smoothed across a boundary."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..data.stations import Stations
from ..geodesy.motion import Motion
from ..runtime.arrays import Array
from ..runtime.messages import InputError, Message, msg
from ..runtime.progress import Progress
from .composite import CompositeField, Fit, Part, PartWeights, summary
from .field import Settings, VelocityField


def fit_blocks(settings: Settings, fit: Fit, stations: Stations, progress: Progress) -> VelocityField:
    """A block that cannot be fitted is left without values, with a warning."""
    labels, block_of = np.unique(stations.block, return_inverse=True)
    parts, failures = [], []
    for index, share in progress.split(range(len(labels))):
        members = np.flatnonzero(block_of == index)
        label = msg("Block {name}", name=labels[index])
        try:
            parts.append(Part(label, fit(stations.take(members), share), members))
        except InputError as error:
            failures.append(msg("{block} has no values. {reason}", block=label, reason=error.message))
    if not parts:
        raise InputError(
            "None of the {count} blocks could be fitted. Check 'Block' (BLOCK_FIELD). {example}",
            count=len(labels),
            example=failures[0],
        )
    return BlockField(settings, stations, parts, failures)


class BlockField(CompositeField):
    """A place belongs to the block of its nearest station."""

    batch = 65536

    def __init__(
        self, settings: Settings, stations: Stations, blocks: Sequence[Part], failures: Sequence[Message]
    ) -> None:
        self._block_of = np.full(len(stations), -1)
        warnings, notes = list(failures), []
        for index, block in enumerate(blocks):
            self._block_of[block.members] = index
            warnings += _labelled(block, block.field.findings.warnings)
            notes += _labelled(block, block.field.findings.notes)
        chosen = {"blocks": {block.field.stations.block[0]: summary(block) for block in blocks}}
        super().__init__(settings, stations, blocks, chosen=chosen, warnings=warnings, notes=notes)

    def at_batch(self, lon: Array, lat: Array, errors: bool, progress: Progress) -> Motion:
        motion = Motion.unknown(len(lon), errors)
        for (index, here, _), share in progress.split(self.coverage(lon, lat)):
            motion.put(here, self.fits[index].field.at(lon[here], lat[here], errors=errors, progress=share))
        return motion

    def coverage(self, lon: Array, lat: Array) -> list[PartWeights]:
        owners = self._block_of[self.stations.nearest(lon, lat)]
        order = np.argsort(owners, kind="stable")
        blocks, starts = np.unique(owners[order], return_index=True)
        groups = zip(blocks.tolist(), np.split(order, starts[1:]))
        return [(index, here, np.ones(len(here))) for index, here in groups if index >= 0]


def _labelled(block: Part, messages: Sequence[Message]) -> list[Message]:
    return [msg("{part}: {message}", part=block.label, message=message) for message in messages]
