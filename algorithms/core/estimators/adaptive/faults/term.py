"""Learning which faults of a map slip, and which creep."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from scipy.spatial import cKDTree

from ....data.faults import Faults
from ....fitting.planar import PlaneData
from ....numerics.spline_system import Estimate
from ....runtime.arrays import Array
from ..term import Gradient, likeliest_sigma, resolved
from .motion import Edge, Edges
from .rates import SlipRates
from .sections import Sections
from .slip import USUAL_SLIP, Slip, chains_of, unknowns_of, usual_slip
from .unknowns import Kind

_USUAL_CREEP = 0.5  # mm/yr
_FIRST_SIGMA = 3.0  # times the usual
# For each kind of unknown: the degrees of freedom that its usual sigma counts for, and the evidence it needs.
_WEIGHT = np.array([0.5, 0.5, 0.5, 3.0])
_LEAST_LOG_EVIDENCE = np.array([0.0, 0.0, 1.0, -np.inf])
_POOR_MAP, _GOOD_MAP = 0.6, 1.1
_MOST_DOUBT = 6.0  # times the log of the number of faults
_PATIENCE = 0.75
_CREEP_REACH = 12.0  # km from a station
_TRACE_ERROR = 0.6  # km
_LEAST_RESOLVED = 0.01


@dataclass(frozen=True, eq=False)
class FaultSlip(Slip):
    age: int = 0  # how often it has learnt
    doubt: float = 0.0  # the further log evidence that each fault needs, in a map that does not fit

    @classmethod
    def of(cls, faults: Faults, sections: Sections, data: PlaneData) -> FaultSlip:
        """At first each fault has only the broad run of its slip along the rake."""
        edges, usual = Edges.of(sections), usual_slip(sections)
        samples = edges.top[0] + np.linspace(0.1, 0.9, 3)[:, None, None] * (edges.top[1] - edges.top[0])
        may_creep = cKDTree(data.xy).query(samples)[0].min(axis=0) < _CREEP_REACH
        may_creep &= (usual[0] >= 0.6 * usual[1]) & (np.abs(sections.dip) > 45)
        groups = []
        for chain in chains_of(sections, edges):
            own = usual[:, chain.sections]
            kinds = np.flatnonzero(own.sum(axis=1) > 0.5 * own.sum(axis=1).max())
            groups += [chain.slip(Kind(kind), own[kind]) for kind in kinds]
            groups += chain.creep(may_creep[chain.sections], Edge.CREEP_BASE, _USUAL_CREEP)
        unknowns = unknowns_of(groups, [_FIRST_SIGMA * each.usual for each in groups], edges)
        return cls(faults=faults, sections=sections, edges=edges, may_creep=may_creep, **unknowns)

    def refined(self, estimate: Estimate) -> FaultSlip:
        """The faults that are left get every unknown."""
        usual, slip = usual_slip(self.sections), self.deep_slip(estimate.mean)
        creeps = np.abs(self.below(estimate.mean)[Edge.SURFACE, :, 0])
        groups, sigmas, alive = [], [], set(self.chain[self.sigma > 0].tolist())
        for chain in chains_of(self.sections, self.edges):
            if chain.index in alive:
                own = chain.sections
                sizes, creep = np.sqrt(np.mean(slip[:, own] ** 2, axis=1)), creeps[own]
                for kind in (Kind.DEXTRAL, Kind.OPENING):
                    for fine in (False, True)[: 1 + int(sizes[kind] > 2 * USUAL_SLIP and len(own) > 1)]:
                        groups.append(chain.slip(kind, usual[kind, own], fine))
                        sigmas.append(np.hypot(groups[-1].usual, sizes[kind] / (1 + 2 * fine)))
                where = self.may_creep[own] & (np.convolve(creep, np.ones(3))[1:-1] > 0)
                for base in (Edge.CREEP_BASE, Edge.SHALLOW_CREEP_BASE):
                    groups += chain.creep(where, base, _USUAL_CREEP)
                    sigmas += np.hypot(_FIRST_SIGMA * _USUAL_CREEP, creep[where] / 2).tolist()
                if sizes[Kind.DEXTRAL] > 2 * USUAL_SLIP and self.may_creep[own].any():
                    groups.append(chain.long_creep(np.full(len(own), _USUAL_CREEP)))
                    sigmas.append(sizes[Kind.DEXTRAL] / 4)
                if sizes.max() > USUAL_SLIP:
                    groups += chain.geometry(slip[:, own])
                    sigmas += [each.usual for each in groups[-2:]]
        return replace(self, age=3, **unknowns_of(groups, sigmas, self.edges)) if groups else self

    def astride(self, xy: Array) -> Array:
        """The places so near a trace that may creep that the map may have them on its wrong side."""
        edge, section = np.divmod(self.slipping_edges, len(self.sections))
        return self.sections.distance(xy, np.unique(section[edge == Edge.SURFACE])) < _TRACE_ERROR

    def judged(self, merit: float) -> FaultSlip:
        """Among hundreds of faults some fit by chance, so in a map that explains little each must prove more.

        `merit` is the whole map's log evidence for each degree of freedom of the spline.
        """
        most = _MOST_DOUBT * np.log(self.sections.chain[-1] + 1)
        return replace(self, doubt=float(np.interp(merit, [_POOR_MAP, _GOOD_MAP], [most, 0])))

    def learnt(self, estimate: Estimate) -> FaultSlip:
        """Drops a group that the stations cannot see, or whose evidence stays too small."""
        sigma = likeliest_sigma(self.sigma, estimate, self.group, self.usual, _WEIGHT[self.kind])
        share, used = resolved(self.sigma, estimate), self.sigma > 0
        gain = np.zeros(len(sigma))
        gain[used] = (estimate.mean[used] ** 2 / estimate.variance[used] + np.log1p(-share[used])) / 2
        patience = _PATIENCE**self.age
        needed = _LEAST_LOG_EVIDENCE[self.kind] * (1 - 0.999 * patience) - 2 * patience
        sigma[np.bincount(self.group, gain)[self.group] < needed] = 0
        sigma[(share < _LEAST_RESOLVED) & (np.bincount(self.group, share)[self.group] < 1)] = 0
        slips = (sigma > 0) & (self.kind != Kind.GEOMETRY)
        if self.doubt:
            surplus = (gain - _LEAST_LOG_EVIDENCE[np.minimum(self.kind, Kind.CREEP)]) * slips
            slips &= np.bincount(self.chain, surplus)[self.chain] > self.doubt
        sigma[~np.isin(self.chain, self.chain[slips])] = 0
        return replace(self, sigma=sigma, age=self.age + 1)

    def for_report(self, estimate: Estimate, spline: Gradient) -> SlipRates:
        return SlipRates.after(self, estimate, spline)
