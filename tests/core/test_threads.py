"""Work on several cores gives the results of one, stops when told, and leaves nothing behind."""

import threading
from concurrent.futures import ThreadPoolExecutor

import closed_form
import numpy as np
import pytest
from closed_form import SITES, scatter
from networks import in_small_tiles, network
from scipy import linalg

from gnss_strain.algorithms.core.estimators.abic import Abic
from gnss_strain.algorithms.core.numerics.band_lapack import band_cholesky, band_solve
from gnss_strain.algorithms.core.runtime import blas, parallel
from gnss_strain.algorithms.core.runtime.messages import Cancelled
from gnss_strain.algorithms.core.runtime.parallel import in_parallel
from gnss_strain.algorithms.core.runtime.progress import SILENT, Progress

needs_openblas = pytest.mark.skipif(not blas.controls(), reason="any other BLAS gets no threads of ours")


@pytest.fixture(autouse=True)
def two_cores(monkeypatch):
    monkeypatch.setattr(parallel, "usable_cores", lambda: 2)


def until_cancelled(progress):
    while True:
        threading.Event().wait(0.01)
        progress.check()


@needs_openblas
def test_jobs_run_side_by_side_and_only_the_caller_reports():
    meeting, reporters = threading.Barrier(2, timeout=60), set()

    def job(item, progress):
        progress.step(0.5)
        meeting.wait()
        return item**2

    progress = Progress(report=lambda fraction: reporters.add(threading.current_thread()))
    assert in_parallel(job, range(6), progress) == [0, 1, 4, 9, 16, 25]
    assert reporters == {threading.current_thread()}


def test_a_failure_stops_the_other_jobs_and_no_thread_is_left():
    before = threading.active_count()
    with pytest.raises(ZeroDivisionError):
        in_parallel(lambda item, progress: until_cancelled(progress) if item else 1 / 0, range(50), SILENT)
    assert threading.active_count() == before


def test_a_cancel_reaches_jobs_within_jobs():
    before, started = threading.active_count(), threading.Event()

    def inner(item, progress):
        started.set()
        until_cancelled(progress)

    with pytest.raises(Cancelled):
        progress = Progress(is_cancelled=started.is_set)
        in_parallel(lambda item, share: in_parallel(inner, range(3), share), range(3), progress)
    assert threading.active_count() == before


@needs_openblas
def test_blas_gets_its_threads_back_when_the_last_run_ends():
    control = blas.controls()[0]
    before, first, second = control.get(), blas.one_blas_thread(), blas.one_blas_thread()
    control.set(2)
    try:
        first.__enter__()
        second.__enter__()
        first.__exit__(None, None, None)
        assert control.get() == 1
        second.__exit__(None, None, None)
        assert control.get() == 2
    finally:
        control.set(before)


def test_two_runs_at_once_give_the_results_of_one_core(monkeypatch):
    site = SITES["equator"]
    networks = [network(site, closed_form.buried_fault(site), 250, noise=1, seed=seed) for seed in (0, 1)]

    def run(stations):
        return in_small_tiles(Abic)().fit(stations).at(*scatter(site, 200, seed=9))

    with ThreadPoolExecutor(2) as pool:
        together = list(pool.map(run, networks))
    monkeypatch.setattr(parallel, "usable_cores", lambda: 1)
    for first, second in zip(together, map(run, networks)):
        np.testing.assert_array_equal(first.mean, second.mean)
        np.testing.assert_array_equal(first.covariance, second.covariance)


@pytest.mark.parametrize("order", "CF")
def test_the_unlocked_routines_agree_with_scipys(order):
    rng = np.random.default_rng(0)
    band, right = rng.uniform(size=(5, 40)) + 10 * np.eye(5, 1), rng.normal(size=(40, 3))
    expected = linalg.solveh_banded(band, right, lower=True)
    factor = band_cholesky(band.copy(order)).copy(order)
    np.testing.assert_allclose(band_solve(factor, right), expected)
    np.testing.assert_allclose(band_solve(factor, right[:, 0]), expected[:, 0])
    with pytest.raises(np.linalg.LinAlgError):
        band_cholesky(-band)
