"""Catching GDAL's failures without changing how it reports them to other plugins."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager, nullcontext

from osgeo import gdal


@contextmanager
def gdal_failures() -> Iterator[list[str]]:
    """Gathers this thread's failures. Some, such as a full disk at closing, are reported in no other way."""
    failures: list[str] = []

    def gather(level: int, number: int, text: str) -> None:
        if level >= gdal.CE_Failure:
            failures.append(text)

    with gdal.ExceptionMgr(useExceptions=False) if hasattr(gdal, "ExceptionMgr") else nullcontext():
        gdal.PushErrorHandler(gather)
        try:
            yield failures
        except RuntimeError as error:  # before GDAL 3.7, where another plugin has turned exceptions on
            failures.append(str(error))
        finally:
            gdal.PopErrorHandler()
