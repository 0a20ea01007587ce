"""One strain-rate method a file."""

from __future__ import annotations

from ..fitting.estimator import Estimator
from .abic import Abic
from .adaptive.method import Adaptive
from .collocation.method import Collocation
from .delaunay.method import Delaunay
from .elastic.method import Elastic
from .mqcollocation import MultiquadricCollocation
from .multiquadric.method import Multiquadric
from .shen.method import Shen

# By algorithm id, in the order of the toolbox.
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
