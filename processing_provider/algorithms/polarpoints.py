"""Polar points: new points from an oriented direction and a distance."""

from __future__ import annotations

from ...geodesy.base.messages import mark
from ...geodesy.determination.method import PointMethod
from ...jobs.catalogue import POINTS_BY
from ..adjusting_algorithm import DeterminingAlgorithm


class PolarPoints(DeterminingAlgorithm):
    computation = POINTS_BY[PointMethod.POLAR]
    title = PointMethod.POLAR.value
    keywords = mark(
        "survey,polar,radiation,side shot,detail,tacheometry,total station,bearing and distance"
    )
    description = mark(
        "Computes points from a direction and a distance out of a known station. Use it for side "
        "shots and detail surveys, straight from an instrument's file.\n\n"
        "In go the known points and a table of distances with azimuths, angles, or directions in "
        "sets that also sight a known point. A new point may be the next station. Zenith angles "
        "with instrument and target heights give heights.\n\n"
        "Out come the points with their precision and height. Several backsights and points that "
        "were measured twice are adjusted by least squares and show their residuals. A point "
        "that cannot be computed is reported with its reason and does not stop the others."
    )
