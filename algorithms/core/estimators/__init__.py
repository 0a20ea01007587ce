"""One strain-rate method a file."""

from __future__ import annotations

from ..estimator import Estimator
from .abic import Abic
from .adaptive import Adaptive
from .collocation import Collocation
from .delaunay import Delaunay
from .elastic import Elastic
from .mqcollocation import MultiquadricCollocation
from .multiquadric import Multiquadric
from .shen import Shen

# By algorithm id, in the order of the contract: adaptive, abic, shen, collocation, multiquadric,
# mqcollocation, elastic, delaunay.
ESTIMATORS: dict[str, type[Estimator]] = {
    "adaptive": Adaptive,
    "abic": Abic,
    "shen": Shen,
    "collocation": Collocation,
    "multiquadric": Multiquadric,
    "mqcollocation": MultiquadricCollocation,
    "elastic": Elastic,
    "delaunay": Delaunay,
}
