"""Moving velocities from one reference frame to another."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..data.stations import Preparation
from ..data.velocities import Velocities
from ..fitting.euler_fit import EulerMethod, fit_rotation
from ..geodesy.euler import Pole
from ..geodesy.rotation import rotation_design, tisserand
from ..runtime.arrays import Array
from ..runtime.messages import InputError, Message, first_few, msg
from ..runtime.progress import SILENT, Progress

_MOST_BLOCKS_LOGGED = 30


@dataclass(frozen=True)
class Frame:
    """A frame by its rotation in the input's frame."""

    vectors: Array  # rad/Myr: one Euler vector, or one for each row
    notes: tuple[Message, ...] = ()
    warnings: tuple[Message, ...] = ()

    @classmethod
    def of_vector(cls, vector: Array) -> Frame:
        return cls(vector, (_described(vector),))

    @classmethod
    def of_network(cls, preparation: Preparation, progress: Progress = SILENT) -> Frame:
        """Tisserand's: the frame in which the stations move least. Each block gets its own."""
        stations = preparation.stations
        labels, block_of = np.unique(stations.block, return_inverse=True)
        if len(labels) == 1:
            return cls.of_vector(fit_rotation(stations, EulerMethod.TISSERAND, progress).vector)
        sizes, velocity = np.bincount(block_of), stations.velocity
        members = np.split(np.argsort(block_of, kind="stable"), sizes.cumsum()[:-1])
        vectors = np.array(
            [
                tisserand(stations.lon[some], stations.lat[some], velocity[some])
                for some in progress.each(members)
            ]
        )
        notes = [
            msg("{part}: {message}", part=msg("Block {name}", name=label), message=_described(vector))
            for label, vector in zip(labels, vectors)
        ]
        lone = msg(
            "These blocks have one station, which stands still in its own frame: {names}.",
            names=first_few(list(labels[sizes == 1])),
        )
        warnings = (lone,) if (sizes == 1).any() else ()
        of_rows = vectors[block_of[preparation.station_of]]
        return cls(of_rows, tuple(first_few(notes, _MOST_BLOCKS_LOGGED)), warnings)

    @classmethod
    def of_stable_stations(
        cls, preparation: Preparation, inside: Array, progress: Progress = SILENT
    ) -> Frame:
        """`inside` tells which of the merged stations define it."""
        if inside.sum() < 2:
            raise InputError(
                "The polygons of 'Stable area' (STABLE) hold {count} stations, and a frame needs at least 2. "
                "Enlarge them, or check their CRS.",
                count=int(inside.sum()),
            )
        fit = fit_rotation(preparation.stations.take(inside), EulerMethod.WEIGHTED, progress)
        return cls(fit.vector, (fit.summary(),), tuple(fit.warnings()))

    def applied(self, velocities: Velocities, *, add: bool = False) -> Velocities:
        """Into this frame, or with `add` back out of it. Sigmas and vertical rates stay as they are."""
        rigid = (rotation_design(velocities.lon, velocities.lat)[:, :2] @ self.vectors[..., None])[:, :, 0]
        return velocities.with_velocity(velocities.velocity + (rigid if add else -rigid))


def _described(vector: Array) -> Message:
    # With enough digits to undo the change by hand.
    return msg(
        "The frame's pole is at longitude {lon:.5f}°, latitude {lat:.5f}°, and its rate is {rate:.7f}°/Myr.",
        **vars(Pole.of(vector)),
    )
