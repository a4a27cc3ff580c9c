"""Trilateration: new points from distances to known ones."""

from __future__ import annotations

from ...geodesy.base.messages import mark
from ...geodesy.determination.method import PointMethod
from ...jobs.catalogue import POINTS_BY
from ..adjusting_algorithm import DeterminingAlgorithm


class Trilateration(DeterminingAlgorithm):
    computation = POINTS_BY[PointMethod.TRILATERATION]
    title = PointMethod.TRILATERATION.value
    keywords = mark("survey,trilateration,distances,arc section,tape,ties,scale,Hammer")
    description = mark(
        "Determines new points from their distances to two or more known points. Use it for taped "
        "ties, or wherever no angles were measured.\n\n"
        "In go the known points and a table of horizontal distances, or slope distances with "
        "zenith angles. Any number of new points, without starting values.\n\n"
        "Out come the points with their precision, by least squares from three distances on, and "
        "the residuals; on request also Hammer's scale of the distances. Two distances have two "
        "solutions: a rough position (role new) chooses, or else both are output and marked. A "
        "point whose circles miss is reported and does not stop the others."
    )
