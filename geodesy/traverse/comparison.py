"""Every method on the same observations, against least squares."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from ..base.arrays import Floats
from ..base.messages import Message
from ..base.progress import SILENT, Progress
from ..model.settings import Settings
from ..model.survey import Survey
from .adjusted import Adjusted, Traverses
from .closure import Closure
from .rules import Method, UndefinedRuleError


@dataclass(frozen=True, eq=False)
class Comparison:
    adjusted: Sequence[Adjusted]  # least squares first, then the rules that are defined
    undefined: Mapping[Method, tuple[Message, ...]]

    @property
    def reasons(self) -> list[Message]:
        """Why rules were left out, each once."""
        return list({str(why): why for whys in self.undefined.values() for why in whys}.values())

    def shifts(self, adjusted: Adjusted) -> Floats:
        """East and north of each point, less those by least squares."""
        return adjusted.result.coordinates[:, :2] - self.adjusted[0].result.coordinates[:, :2]

    def distances(self, adjusted: Adjusted) -> Floats:
        distances: Floats = np.hypot(*self.shifts(adjusted).T)
        return distances

    def largest_shifts(self) -> list[tuple[Adjusted, Closure, int, float]]:
        """For each traverse and method, the station farthest from least squares, and how far."""
        distances = [self.distances(each) for each in self.adjusted]
        found = []
        for closures in zip(*(each.closures for each in self.adjusted)):
            for adjusted, closure, sizes in zip(self.adjusted, closures, distances):
                own = np.nan_to_num(sizes[list(closure.stations)])
                found.append((adjusted, closure, closure.stations[own.argmax()], float(own.max())))
        return found


def compare_methods(
    survey: Survey,
    settings: Settings,
    routes: Sequence[Sequence[str]] = (),
    progress: Progress = SILENT,
) -> Comparison:
    traverses = Traverses(survey, settings, routes, progress.part(0, 0.3))
    adjusted, undefined = [], {}
    for method in Method:
        part = progress.part(0.3, 1).part(method / len(Method), (method + 1) / len(Method))
        try:
            adjusted.append(traverses.by(method, part))
        except UndefinedRuleError as error:
            undefined[method] = error.messages
    return Comparison(adjusted, undefined)
