"""Progress and cancelling for long computations."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Callable

from .errors import CancelledError
from .messages import Message

CANCELLED = Message("cancelled|Cancelled.")


@dataclass(frozen=True)
class Progress:
    """A stretch of a progress bar. ``report`` gets 0 to 1 and returns True to cancel."""

    report: Callable[[float], bool] | None = None
    start: float = 0.0
    end: float = 1.0

    def step(self, fraction: float) -> None:
        """Say how much of this stretch is done; raises CancelledError if the user has cancelled."""
        if self.report is not None and self.report(self._at(fraction)):
            raise CancelledError(CANCELLED)

    def part(self, start: float, end: float) -> Progress:
        """The part of this stretch between two fractions."""
        return replace(self, start=self._at(start), end=self._at(end))

    def _at(self, fraction: float) -> float:
        return self.start + fraction * (self.end - self.start)


SILENT = Progress()
