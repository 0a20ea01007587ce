"""The one answer that every field gives: a velocity, its gradient, and their covariance."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..runtime.arrays import Array, sandwich

# Where each component's value and its x and y derivatives stand among the six.
FIRST = np.array([0, 2, 3])
SECOND = np.array([1, 4, 5])


@dataclass(frozen=True)
class Motion:
    """At n places: ve, vn in mm/yr, then ∂ve/∂x, ∂ve/∂y, ∂vn/∂x, ∂vn/∂y in mm/yr per km.

    On the Earth, x is east, y is north, and the gradient includes the curvature terms. In a plane they are
    the plane's axes and plain derivatives. NaN marks a place where the method has no value.
    """

    mean: Array  # (n, 6)
    covariance: Array | None = None  # (n, 6, 6), or None where it was not asked for

    @classmethod
    def unknown(cls, count: int, errors: bool) -> Motion:
        return cls(np.full((count, 6), np.nan), np.full((count, 6, 6), np.nan) if errors else None)

    @classmethod
    def of_components(
        cls, values: Array, first_covariance: Array | None = None, second_covariance: Array | None = None
    ) -> Motion:
        """From two independent components: (n, 3, 2) values and derivatives, and (n, 3, 3) covariances.

        The second component shares the first one's covariance unless it has its own.
        """
        mean = np.empty((len(values), 6))
        mean[:, FIRST], mean[:, SECOND] = values[:, :, 0], values[:, :, 1]
        if first_covariance is None:
            return cls(mean)
        covariance = np.zeros((len(values), 6, 6))
        covariance[:, FIRST[:, None], FIRST] = first_covariance
        covariance[:, SECOND[:, None], SECOND] = (
            first_covariance if second_covariance is None else second_covariance
        )
        return cls(mean, covariance)

    @property
    def velocity(self) -> Array:
        return self.mean[:, :2]

    def transformed(self, matrices: Array) -> Motion:
        """After a linear map: one (6, 6) matrix, or one for each place."""
        mean = (matrices @ self.mean[:, :, None])[:, :, 0]
        return Motion(mean, None if self.covariance is None else sandwich(matrices, self.covariance))

    def put(self, where: Array | slice, part: Motion) -> None:
        """Fills some places of a motion that is still being assembled."""
        self.mean[where] = part.mean
        if self.covariance is not None:
            self.covariance[where] = part.covariance


def turning(rotations: Array) -> Array:
    """The (n, 6, 6) maps that turn a vector and both indices of its gradient by (n, 2, 2) matrices."""
    matrices = np.zeros((len(rotations), 6, 6))
    matrices[:, :2, :2] = rotations
    matrices[:, 2:, 2:] = np.einsum("nik,njl->nijkl", rotations, rotations).reshape(-1, 4, 4)
    return matrices
