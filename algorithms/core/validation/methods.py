"""What can be compared, by algorithm id."""

from __future__ import annotations

from ..estimators import ESTIMATORS
from ..estimators.euler_rotation import EulerRotation
from ..fitting.estimator import Estimator

BASELINE = "eulerpole"
METHODS: dict[str, type[Estimator]] = {BASELINE: EulerRotation, **ESTIMATORS}
