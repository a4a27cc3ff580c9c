"""What the four algorithms of point determination share."""

from __future__ import annotations

from ..geodesy.base.messages import tr
from .adjusting_algorithm import AdjustingAlgorithm
from .base import Group
from .parameters.declaring import add_value


class DeterminingAlgorithm(AdjustingAlgorithm):
    """A subclass names its ``computation``."""

    folder = Group.POINT_DETERMINATION

    def define_outputs(self) -> None:
        add_value(self, "AMBIGUOUS", tr("Number of points with two solutions"), int)
        add_value(self, "MISCLOSURE_HEIGHT", tr("Largest height misclosure"))
