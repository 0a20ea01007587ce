"""What can stand beside the spline: a motion that is linear in some unknowns, each with a normal prior."""

from __future__ import annotations

from abc import ABC, abstractmethod
from dataclasses import dataclass, replace
from typing import Callable, ClassVar, TypeVar

import numpy as np

from ...fitting.field import Table
from ...fitting.planar import PlaneData
from ...numerics.spline_system import Estimate
from ...runtime.arrays import Array

Self = TypeVar("Self", bound="Term")
# At some places, the (n, 2, 2) derivatives along x and y of each horizontal component.
Gradient = Callable[[Array], Array]


@dataclass(frozen=True, eq=False)
class Term(ABC):
    """Works in the plane of the fit, in km and mm/yr. The solver does not know which kind it has."""

    mean: Array  # of each unknown, before the fit
    sigma: Array  # an unknown whose mean and sigma are 0 is left out
    fitted: Array  # False for an unknown that the stations cannot see, which only adds to the error bars
    mapped: ClassVar[bool] = False  # whether its shape comes from a map, which may be off by some km

    @abstractmethod
    def motions(self, xy: Array, unknowns: Array, gradients: bool) -> Array:
        """(places, 2, unknowns): the velocity for each of those unknowns at size 1; 6 with its gradients."""

    def uplift(self, xy: Array, unknowns: Array) -> Array:
        """(places, unknowns). What a term leaves out here falls to the vertical spline."""
        return np.zeros((len(xy), len(unknowns)))

    @abstractmethod
    def width(self, xy: Array) -> Array:
        """The distance over which the motion changes at each place, for means over cells."""

    def reaches(self, xy: Array) -> Array:
        """Where it is worth evaluating. Only a term of which nothing is fitted may leave places out."""
        return np.ones(len(xy), dtype=bool)

    def learnt(self: Self, estimate: Estimate) -> Self:
        """With the priors that this estimate speaks for. It may leave unknowns out, but bring none back."""
        return self

    def for_report(self, estimate: Estimate, spline: Gradient) -> Term:
        """The term from which its findings are to be estimated, if the map's own would be too sure."""
        return self

    def tables(self, data: PlaneData, estimate: Estimate) -> dict[str, Table]:
        """What it found. Tables of one name are joined over terms, tiles and blocks."""
        return {}

    def with_sigma(self: Self, sigma: Array) -> Self:
        return replace(self, sigma=sigma)


def likeliest_sigma(sigma: Array, estimate: Estimate, group: Array, usual: Array, weight: float) -> Array:
    """A step towards the greatest evidence, for groups of unknowns of mean 0 that share a prior sigma.

    The `usual` sigma of each unknown counts for `weight` degrees of freedom.
    """
    power = np.bincount(group, estimate.mean**2)
    dof = np.bincount(group, resolved(sigma, estimate))
    return np.sqrt((power[group] + weight * usual**2) / (dof[group] + weight)) * (sigma > 0)


def resolved(sigma: Array, estimate: Estimate) -> Array:
    """The share of each unknown's prior variance that the observations removed."""
    return np.maximum(sigma**2 - estimate.variance, 0) / np.where(sigma > 0, sigma**2, 1)
