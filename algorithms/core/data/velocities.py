"""Station velocities as a source states them."""

from __future__ import annotations

from dataclasses import dataclass, fields, replace
from typing import Any, TypeVar

import numpy as np

from ..runtime.arrays import Array, sandwich

Self = TypeVar("Self", bound="Velocities")


@dataclass(frozen=True, eq=False)
class Velocities:
    """Read-only columns in degrees and mm/yr. Positions and horizontal velocities are finite.

    The other numbers are as stated: NaN where absent, and sigmas may be zero. Rows may repeat.
    """

    name: Array  # str objects
    lon: Array
    lat: Array
    ve: Array
    vn: Array
    se: Array
    sn: Array
    corr: Array
    vu: Array
    su: Array
    block: Array  # str objects; all empty without blocks
    row: Array  # index of the source's row, for carrying its other attributes along

    def __post_init__(self) -> None:
        for column in fields(self):
            getattr(self, column.name).flags.writeable = False

    def __len__(self) -> int:
        return len(self.lon)

    @property
    def velocity(self) -> Array:
        return np.column_stack([self.ve, self.vn])

    def columns(self) -> dict[str, Array]:
        return {column.name: getattr(self, column.name) for column in fields(self)}

    def take(self: Self, index: Array) -> Self:
        return replace(self, **{name: values[index] for name, values in self.columns().items()})

    def with_velocity(self: Self, velocity: Array) -> Self:
        return replace(self, ve=velocity[:, 0].copy(), vn=velocity[:, 1].copy())

    def turned(self: Self, axes: Array) -> Self:
        """Velocities and their errors, each multiplied by its one of the (n, 2, 2) `axes`."""
        stated = (self.se > 0) & (self.sn > 0)
        impossible = np.abs(self.corr) >= 1  # stays, to be told when the stations are prepared
        se, sn, corr = turned_errors(
            axes, self.se, self.sn, np.where(impossible, 0, np.nan_to_num(self.corr))
        )
        return replace(
            self.with_velocity((axes @ self.velocity[:, :, None])[:, :, 0]),
            se=np.where(stated, se, self.se),
            sn=np.where(stated, sn, self.sn),
            corr=np.where(stated & ~impossible, corr, self.corr),
        )


def turned_errors(axes: Array, first: Array, second: Array, corr: Array) -> tuple[Array, Array, Array]:
    """The two sigmas and the correlation of vectors that are multiplied by the (n, 2, 2) `axes`."""
    with np.errstate(all="ignore"):
        cross = corr * first * second
        covariance = sandwich(axes, np.stack([first**2, cross, cross, second**2], axis=-1).reshape(-1, 2, 2))
        se, sn = np.sqrt(np.diagonal(covariance, axis1=1, axis2=2)).T
        return se, sn, covariance[:, 0, 1] / (se * sn)


def make_velocities(lon: Any, lat: Any, ve: Any, vn: Any, **others: Any) -> Velocities:
    """Copies the columns, spreading single values and filling those left out."""
    count = np.size(lon)
    given = {"lon": lon, "lat": lat, "ve": ve, "vn": vn, **others}

    def column(name: str, default: Any, dtype: type) -> Array:
        values = default if given.get(name) is None else given[name]
        return np.broadcast_to(np.asarray(values, dtype=dtype), (count,)).copy()

    numbers = ("lon", "lat", "ve", "vn", "se", "sn", "corr", "vu", "su")
    return Velocities(
        name=column("name", [str(index + 1) for index in range(count)], object),
        block=column("block", "", object),
        row=column("row", np.arange(count), int),
        **{name: column(name, np.nan, float) for name in numbers},
    )
