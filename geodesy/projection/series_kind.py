"""The four projections that have a scale series."""

from __future__ import annotations

from ..base.messages import Numbered, mark

# In degrees. The coefficients hold the tangent of the origin's latitude.
HIGHEST_ORIGIN = 89


class Series(Numbered):
    """The values are those of the ``SERIES`` parameter, where 0 stands for that of the CRS."""

    GAUSS_KRUEGER = 1, mark("Gauss-Krüger (transverse Mercator)")
    STEREOGRAPHIC = 2, mark("Stereographic")
    MECKLENBURG = 3, mark("Mecklenburg (Lambert's conformal cone)")
    DESSAU = 4, mark("Dessau (Swiss oblique Mercator)")
