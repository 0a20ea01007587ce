"""The unit of time, which makes figures from different machines comparable."""

from __future__ import annotations

import time

import numpy as np
from scipy.linalg import cholesky

# The unknowns of Okazaki, Fukahata and Nishimura's spline for Japan.
ORDER = 7719


def dense_factorisation() -> float:
    """Seconds for one Cholesky factorisation in place, on all cores: the best of three."""
    times = []
    for _ in range(3):
        matrix = np.full((ORDER, ORDER), 0.5, order="F")
        np.fill_diagonal(matrix, 1.5)
        start = time.perf_counter()
        cholesky(matrix, lower=True, overwrite_a=True, check_finite=False)
        times.append(time.perf_counter() - start)
    return min(times)
