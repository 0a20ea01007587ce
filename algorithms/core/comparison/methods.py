"""What can be compared, by algorithm id."""

from __future__ import annotations

from ..estimator import Estimator
from ..estimators import ESTIMATORS
from ..estimators.euler_rotation import EulerRotation

BASELINE = "eulerpole"
METHODS: dict[str, type[Estimator]] = {BASELINE: EulerRotation, **ESTIMATORS}
