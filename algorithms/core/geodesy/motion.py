"""The one answer that every field gives: a velocity, its gradient, and their covariance."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..runtime.arrays import Array, sandwich

# Where each component's value and its x and y derivatives stand among the six.
_FIRST = np.array([0, 2, 3])
_SECOND = np.array([1, 4, 5])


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
        mean = joined(values[:, :, 0], values[:, :, 1])
        if first_covariance is None:
            return cls(mean)
        return cls(
            mean,
            independent(
                first_covariance, first_covariance if second_covariance is None else second_covariance
            ),
        )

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


def joined(first: Array, second: Array) -> Array:
    """(n, 6, …) from each component's (n, 3, …) value and x and y derivatives."""
    both = np.empty((len(first), 6, *first.shape[2:]))
    both[:, _FIRST], both[:, _SECOND] = first, second
    return both


def separate_design(first: Array, second: Array) -> Array:
    """The (n, 6, 2k) design of components that each have an (n, 3, k) design and unknowns of their own."""
    both = np.zeros((len(first), 6, 2, first.shape[2]))
    both[:, _FIRST, 0], both[:, _SECOND, 1] = first, second
    return both.reshape(len(first), 6, -1)


def independent(first: Array, second: Array) -> Array:
    """The (n, 6, 6) covariance of independent components, from the (n, 3, 3) of each."""
    both = np.zeros((len(first), 6, 6))
    both[:, _FIRST[:, None], _FIRST], both[:, _SECOND[:, None], _SECOND] = first, second
    return both


def turning(rotations: Array) -> Array:
    """The (n, 6, 6) maps that turn a vector and both indices of its gradient by (n, 2, 2) matrices."""
    matrices = np.zeros((len(rotations), 6, 6))
    matrices[:, :2, :2] = rotations
    matrices[:, 2:, 2:] = np.einsum("nik,njl->nijkl", rotations, rotations).reshape(-1, 4, 4)
    return matrices
