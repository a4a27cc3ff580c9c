"""The four projections that have a scale series."""

from __future__ import annotations

from enum import IntEnum

from ..base.messages import Message, mark

# In degrees. The coefficients hold the tangent of the origin's latitude.
HIGHEST_ORIGIN = 89


class Series(IntEnum):
    """The values are those of the ``SERIES`` parameter, where 0 stands for that of the CRS."""

    GAUSS_KRUEGER = 1
    STEREOGRAPHIC = 2
    MECKLENBURG = 3
    DESSAU = 4

    @property
    def label(self) -> Message:
        return Message(_LABELS[self])


_LABELS = {
    Series.GAUSS_KRUEGER: mark("Gauss-Krüger (transverse Mercator)"),
    Series.STEREOGRAPHIC: mark("Stereographic"),
    Series.MECKLENBURG: mark("Mecklenburg (Lambert's conformal cone)"),
    Series.DESSAU: mark("Dessau (Swiss oblique Mercator)"),
}
