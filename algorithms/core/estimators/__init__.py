"""One strain-rate method a file."""

from __future__ import annotations

from ..estimator import Estimator
from .abic import Abic

# By algorithm id, in the order of the contract: adaptive, abic, shen, collocation, multiquadric,
# mqcollocation, elastic, delaunay.
ESTIMATORS: dict[str, type[Estimator]] = {
    "abic": Abic,
}
