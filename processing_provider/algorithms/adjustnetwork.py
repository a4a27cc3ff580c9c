"""Adjust any network by least squares: in the plane, in height or in three dimensions."""

from __future__ import annotations

from ...geodesy.base.messages import mark
from ...jobs.catalogue import NETWORK
from ..adjusting_algorithm import AdjustingAlgorithm
from ..base import Group


class AdjustNetwork(AdjustingAlgorithm):
    computation = NETWORK
    folder = Group.NETWORKS
    title = mark("Adjust network")
    keywords = mark(
        "survey,least squares,adjustment,control,free network,levelling,3D,GNSS,blunder,"
        "data snooping,error ellipse"
    )
    description = mark(
        "Adjusts any survey network by least squares, and tells you which observation is wrong. "
        "Use it for traverses with junctions, control and monitoring networks, levelling, and "
        "total-station or GNSS work in three dimensions.\n\n"
        "In go a table of observations (station, target, and any of direction, angle, azimuth, "
        "distance, slope_dist, zenith, dh) and the known points. New points need no starting "
        "values. Without fixed points, or without any points at all, the network is adjusted as "
        "a free one.\n\n"
        "Out come the adjusted points with their precision, every observation with its residual "
        "and status, error ellipses, and a report that starts with the verdict.\n\n"
        "Set the standard deviations to those of your instrument: the tests rest on them."
    )
