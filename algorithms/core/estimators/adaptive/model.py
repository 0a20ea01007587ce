"""The spline and the terms as one linear model: what learning settles, and what solving it gives."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ...numerics.spline_system import Estimate, LeftOut, Smoothed, Smoother
from ...numerics.splines import KnotGrid
from ...runtime.arrays import Array
from .term import Term


@dataclass(frozen=True)
class Terms:
    """With the velocity at the observations for each unknown that is fitted."""

    terms: Sequence[Term]
    unknowns: Sequence[Array]  # those of each term that have a column
    columns: Array  # (n, 2, k)

    @classmethod
    def at(cls, xy: Array, terms: Sequence[Term]) -> Terms:
        unknowns = [np.flatnonzero(each.fitted & in_use(each)) for each in terms]
        columns = [term.motions(xy, some, False) for term, some in zip(terms, unknowns) if len(some)]
        return cls(terms, unknowns, np.concatenate([np.zeros((len(xy), 2, 0)), *columns], axis=2))

    def __add__(self, other: Terms) -> Terms:
        columns = np.concatenate([self.columns, other.columns], axis=2)
        return Terms([*self.terms, *other.terms], [*self.unknowns, *other.unknowns], columns)

    def prior(self) -> tuple[Array, Array]:
        """The mean and the sigma for each column."""
        pairs = [(term.mean[some], term.sigma[some]) for term, some in zip(self.terms, self.unknowns)]
        mean, sigma = np.hstack([np.zeros((2, 0)), *pairs])
        return mean, sigma

    def estimates(self, estimate: Estimate) -> list[Estimate]:
        """Each term's share, over all its unknowns. Those that were not fitted keep their priors."""
        shares, start = [], 0
        for term, some in zip(self.terms, self.unknowns):
            own, unseen = slice(start, start + len(some)), np.flatnonzero(~term.fitted)
            mean, root = term.mean.copy(), np.zeros((len(term.mean), estimate.root.shape[1] + len(unseen)))
            mean[some], root[some, : estimate.root.shape[1]] = estimate.mean[own], estimate.root[own]
            root[unseen, estimate.root.shape[1] + np.arange(len(unseen))] = term.sigma[unseen]
            shares.append(Estimate(mean, root, estimate.log_evidence))
            start = own.stop
        return shares

    def learnt(self, estimate: Estimate) -> Terms:
        shares = self.estimates(estimate)
        return replace(self, terms=[term.learnt(share) for term, share in zip(self.terms, shares)])

    def pruned(self) -> Terms:
        """Without the columns of the unknowns that learning has left out."""
        kept = [in_use(term)[some] for term, some in zip(self.terms, self.unknowns)]
        unknowns = [some[keep] for some, keep in zip(self.unknowns, kept)]
        return Terms(self.terms, unknowns, self.columns[:, :, np.concatenate([np.zeros(0, bool), *kept])])


def in_use(term: Term) -> Array:
    return (term.sigma > 0) | (term.mean != 0)


@dataclass(frozen=True)
class Solution:
    smoothed: Smoothed
    terms: Terms

    @classmethod
    def of(cls, smoother: Smoother, terms: Terms, values: Array) -> Solution:
        terms = terms.pruned()
        return cls(smoother.fit(np.concatenate([values[:, :, None], terms.columns], axis=2)), terms)

    @cached_property
    def estimate(self) -> Estimate:
        return self.smoothed.estimate(*self.terms.prior())

    @cached_property
    def left_out(self) -> LeftOut:
        return self.smoothed.left_out(self.estimate)

    @property
    def grid(self) -> KnotGrid:
        return self.smoothed.smoother.system.grid

    @property
    def coefficients(self) -> Array:
        """(knots, components), of the spline alone."""
        return self.smoothed.splines @ np.r_[1, -self.estimate.mean]

    def gradient(self, xy: Array) -> Array:
        """Of the spline alone."""
        rows = self.grid.sparse_rows(*self.grid.basis(xy))
        return (rows @ self.coefficients[:, :2]).reshape(-1, 3, 2)[:, 1:]

    def by_term(self) -> list[tuple[Term, Estimate]]:
        return list(zip(self.terms.terms, self.terms.estimates(self.estimate)))

    @property
    def explained(self) -> Array:
        """The terms' share of the observations."""
        return self.terms.columns @ self.estimate.mean

    def with_terms(self, terms: Terms, values: Array) -> Solution:
        """The same spline's fit, beside other terms."""
        return Solution.of(self.smoothed.smoother, terms, values)

    def with_terms_learnt(self) -> Solution:
        """The spline's part of the work does not depend on the terms' priors, so this is quick."""
        return replace(self, terms=self.terms.learnt(self.estimate))
