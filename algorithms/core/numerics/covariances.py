"""Covariance functions of the squared distance, and the stand-ins for them that Chen et al. use."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Protocol

import numpy as np

from ..runtime.arrays import Array


class Shape(Protocol):
    def value(self, squared: Array) -> Array: ...

    def slope(self, squared: Array) -> Array:
        """The derivative by the squared distance."""


@dataclass(frozen=True)
class Gaussian:
    length: float

    def value(self, squared: Array) -> Array:
        # The cap keeps products of small numbers from becoming subnormal, which is slow.
        return np.exp(-np.minimum(squared / self.length**2, 70))

    def slope(self, squared: Array) -> Array:
        return self.value(squared) / -(self.length**2)


@dataclass(frozen=True)
class Matern:
    """Of order 3/2: a field that has a gradient but no curvature."""

    length: float

    def value(self, squared: Array) -> Array:
        scaled = self._scaled(squared)
        return (1 + scaled) * np.exp(-scaled)

    def slope(self, squared: Array) -> Array:
        return -1.5 / self.length**2 * np.exp(-self._scaled(squared))

    def _scaled(self, squared: Array) -> Array:
        return np.minimum(np.sqrt(3 / self.length**2 * squared), 70)


@dataclass(frozen=True)
class Quadric:
    """±(1 + r²/length²) to a power that is a multiple of ½. Hirvonen's function is the power −1.

    A positive power is a covariance only with the right sign, and only of what a polynomial leaves.
    """

    length: float
    exponent: float

    def value(self, squared: Array) -> Array:
        return self._power(squared, self.exponent)

    def slope(self, squared: Array) -> Array:
        return self.exponent / self.length**2 * self._power(squared, self.exponent - 1)

    def _power(self, squared: Array, exponent: float) -> Array:
        # Roots and products are several times faster than a general power.
        base = 1 + squared / self.length**2
        power = np.sqrt(base) if exponent % 1 else np.ones_like(base)
        for _ in range(int(abs(exponent))):
            power *= base
        sign = -1.0 if 0 < self.exponent <= 1 else 1.0
        return sign / power if exponent < 0 else sign * power
