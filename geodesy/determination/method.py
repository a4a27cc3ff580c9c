"""The four ways to determine a point."""

from ..base.messages import Labelled, mark


class PointMethod(Labelled):
    """What must fix a point. Once it is fixed, all its observations take part."""

    INTERSECTION = mark("Intersection")
    RESECTION = mark("Resection and free station")
    TRILATERATION = mark("Trilateration")
    POLAR = mark("Polar points")

    @property
    def goes_on(self) -> bool:
        """Whether a new point may serve the next, as a free station does its polar points."""
        return self in (PointMethod.RESECTION, PointMethod.POLAR)
