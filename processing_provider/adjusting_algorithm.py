"""The base of all adjusting algorithms. The flow that they share is in ``flow``."""

from __future__ import annotations

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any, Callable

from ..jobs.fields.values import add_values
from ..jobs.parameters.adjustment_parameters import add_settings
from ..jobs.parameters.pair_parameters import add_pair_parameters
from ..jobs.parameters.reduction_parameters import add_reduction_parameters
from ..jobs.parameters.table_parameters import add_input_parameters
from ..jobs.parameters.tolerance_parameters import add_tolerance_parameters
from .base import TrigpointAlgorithm
from .parameters.declaring import add_report
from .parameters.result_outputs import add_result_layers

if TYPE_CHECKING:
    from ..geodesy.base.progress import Progress
    from ..geodesy.checks.tolerances import Check, Tolerances
    from ..geodesy.model.result import Result
    from ..geodesy.model.settings import Settings
    from ..geodesy.model.survey import Survey
    from ..report.blocks import Section
    from .inputs.reading import SurveyInput
    from .outputs.sinks import Column
    from .run import Run


@dataclass(frozen=True, eq=False)
class Job:
    """What ``compute`` is given."""

    run: Run
    source: SurveyInput  # as read: its units, its CRS, the raw survey
    survey: Survey  # prepared, with only the kinds that the dimension adjusts
    full_survey: Survey  # prepared, zenith angles and the like still in it, to carry heights
    settings: Settings
    tolerances: Tolerances
    progress: Progress


@dataclass(frozen=True, eq=False)
class Outcome:
    """A result, and what the algorithm adds to the common outputs."""

    result: Result
    point_columns: Sequence[Column] = ()  # a row for each point; a name in use replaces ours
    observation_columns: Sequence[Column] = ()
    sections: Sequence[Section] = ()  # of the report; their ``failures`` fail the run
    checks: Sequence[Check | None] = ()  # of misclosures; points and pairs are checked here
    values: Mapping[str, Any] = field(default_factory=dict)
    write: Callable[[], None] | None = None  # writes the algorithm's own layers


class AdjustingAlgorithm(TrigpointAlgorithm):
    """A subclass implements ``compute``, and the two ``define_`` hooks if it has more to ask."""

    without: Collection[str] = ()  # parameters of settings.py that do not apply
    has_misclosures = False  # offers the tolerances on a traverse's misclosures
    planned = False  # reads sights without values

    def define_parameters(self) -> None:
        """Add the algorithm's own parameters; they follow the input layers."""

    def define_outputs(self) -> None:
        """Add the algorithm's own layers and values."""

    def compute(self, job: Job) -> Outcome:
        """It may be called twice, so it neither logs nor writes: the result's notes are logged."""
        raise NotImplementedError

    def define(self) -> None:
        add_input_parameters(self)
        self.define_parameters()
        add_settings(self, self.without)
        if not self.planned:
            add_reduction_parameters(self)
        add_pair_parameters(self)
        add_tolerance_parameters(self, misclosures=self.has_misclosures)
        add_result_layers(self, planned=self.planned)
        self.define_outputs()
        add_report(self)
        add_values(self)

    def execute(self, run: Run) -> dict[str, Any]:
        from .outputs.publishing import adjust_and_publish

        return adjust_and_publish(run, self.compute, planned=self.planned)
