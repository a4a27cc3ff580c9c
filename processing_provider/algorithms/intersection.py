"""Forward intersection: new points from rays out of known ones."""

from __future__ import annotations

from ...geodesy.base.messages import mark, tr
from ...geodesy.determination.method import PointMethod
from ...jobs.catalogue import POINTS_BY
from ...jobs.fields.outputs import OUTPUT_CUTS
from ...jobs.parameters.form import POINT
from ..adjusting_algorithm import DeterminingAlgorithm
from ..parameters.declaring import add_sink


class Intersection(DeterminingAlgorithm):
    computation = POINTS_BY[PointMethod.INTERSECTION]
    title = PointMethod.INTERSECTION.value
    keywords = mark("survey,forward intersection,triangulation,rays,bearings,Lips,Engel")
    description = mark(
        "Determines new points from rays out of two or more known points. Use it for points that "
        "you can see but not occupy, such as a spire or a mast.\n\n"
        "In go the known points and a table of azimuths, angles, or directions in sets that also "
        "sight a known point. Any number of new points, without starting values. Zenith angles "
        "give heights.\n\n"
        "Out come the points with their precision, by least squares where there are more rays "
        "than needed, and the residuals; on request also the cut of each ray with the next, as "
        "Lips's error figure. A point whose rays are parallel or meet behind a station is "
        "reported with that reason and does not stop the others."
    )

    def define_outputs(self) -> None:
        super().define_outputs()
        add_sink(
            self,
            OUTPUT_CUTS,
            tr("Pairwise cuts"),
            tr("Each ray cut with the next, and the cutting angle. Their scatter shows a bad ray."),
            POINT,
            by_default=False,
        )
