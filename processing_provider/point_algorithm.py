"""What the four algorithms of point determination share."""

from __future__ import annotations

from collections.abc import Collection

from ..geodesy.base.messages import tr
from ..geodesy.determination.method import Method
from .adjusting_algorithm import AdjustingAlgorithm, Job, Outcome
from .base import Group
from .parameters.declaring import add_value

OUTPUT_CUTS = "OUTPUT_CUTS"
AMBIGUOUS, MISCLOSURE_HEIGHT = "AMBIGUOUS", "MISCLOSURE_HEIGHT"


class DeterminingAlgorithm(AdjustingAlgorithm):
    """A subclass sets ``method``."""

    folder = Group.POINT_DETERMINATION
    without: Collection[str] = ("DIMENSION", "CHECK_CONTROL")
    method: Method

    def define_outputs(self) -> None:
        add_value(self, AMBIGUOUS, tr("Number of points with two solutions"), int)
        add_value(self, MISCLOSURE_HEIGHT, tr("Largest height misclosure"))

    def compute(self, job: Job) -> Outcome:
        # Only now, to keep QGIS's start quick.
        from ..geodesy.determination.new_points import determine_points
        from ..jobs.single_points import outcome_of

        return outcome_of(
            job, determine_points(job.full_survey, self.method, job.settings, job.progress)
        )
