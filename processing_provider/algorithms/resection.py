"""Resection and free station: new stations from sights to known points."""

from __future__ import annotations

from ...geodesy.base.messages import mark
from ...geodesy.determination.method import PointMethod
from ...jobs.catalogue import POINTS_BY
from ..adjusting_algorithm import DeterminingAlgorithm


class Resection(DeterminingAlgorithm):
    computation = POINTS_BY[PointMethod.RESECTION]
    title = PointMethod.RESECTION.value
    keywords = mark("survey,resection,free station,three-point problem,danger circle,Engel,Hammer")
    description = mark(
        "Determines where the instrument stood, from sights to known points. Use it for a free "
        "station; the polar points measured from there are computed with it.\n\n"
        "In go the known points and a table of directions or angles: to three known points, or to "
        "two with distances. Any number of stations, without starting values. Zenith angles with "
        "instrument and target heights give heights.\n\n"
        "Out come the points with their precision, by least squares where anything is redundant, "
        "and the residuals; on request also a scale of the distances. A station on or near the "
        "danger circle is reported as such and does not stop the others."
    )
