"""Independent jobs on several cores, with the results of doing them one after the other."""

from __future__ import annotations

import os
import threading
from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor, wait
from typing import Callable, TypeVar

from .blas import one_blas_thread
from .progress import Progress

Item = TypeVar("Item")
Result = TypeVar("Result")

# With more, they mostly wait for Python's lock.
_MOST_THREADS = 4
_POLL = 0.1  # s
_THREAD_NAME = "gnss-strain"


def in_parallel(
    job: Callable[[Item, Progress], Result], items: Sequence[Item], progress: Progress
) -> list[Result]:
    """Each item's result, in order. The first item to fail, in that order, stops the rest and raises.

    Only the calling thread touches `progress`, and no thread outlives the call.
    """
    if len(items) == 1:
        return [job(items[0], progress)]
    with one_blas_thread() as held:
        nested = threading.current_thread().name.startswith(_THREAD_NAME)
        threads = min(usable_cores(), _MOST_THREADS, len(items)) if held and not nested else 1
        if threads < 2:
            return [job(item, share) for item, share in progress.split(items)]
        stop, results = threading.Event(), []
        with ThreadPoolExecutor(threads, _THREAD_NAME) as pool:
            try:
                futures = [pool.submit(job, item, Progress(is_cancelled=stop.is_set)) for item in items]
                for future in progress.each(futures):
                    while not wait([future], _POLL).done:
                        progress.check()
                    results.append(future.result())
            finally:
                stop.set()
                pool.shutdown(cancel_futures=True)
        return results


def usable_cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
