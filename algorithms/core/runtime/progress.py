"""How progress leaves the core and cancelling reaches it."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Callable, TypeVar

from .messages import Cancelled

Item = TypeVar("Item")


@dataclass(frozen=True)
class Progress:
    """A share of a job. Long work calls one of these methods at least once a second."""

    report: Callable[[float], None] = lambda fraction: None
    is_cancelled: Callable[[], bool] = lambda: False
    start: float = 0.0
    end: float = 1.0

    def check(self) -> None:
        if self.is_cancelled():
            raise Cancelled("Cancelled. No output was written.")

    def step(self, fraction: float) -> None:
        self.check()
        self.report(self._overall(fraction))

    def part(self, start: float, end: float) -> Progress:
        return replace(self, start=self._overall(start), end=self._overall(end))

    def quiet(self) -> Progress:
        """Still cancels, but leaves the bar alone: for work whose share is unknown."""
        return Progress(is_cancelled=self.is_cancelled)

    def each(self, items: Sequence[Item]) -> Iterator[Item]:
        stride = max(1, len(items) // 1000)
        for index, item in enumerate(items):
            if index % stride:
                self.check()
            else:
                self.step(index / len(items))
            yield item

    def split(self, items: Sequence[Item]) -> Iterator[tuple[Item, Progress]]:
        """Each item with its own equal share."""
        for index, item in enumerate(self.each(items)):
            yield item, self.part(index / len(items), (index + 1) / len(items))

    def _overall(self, fraction: float) -> float:
        return self.start + (self.end - self.start) * min(max(fraction, 0.0), 1.0)


SILENT = Progress()
