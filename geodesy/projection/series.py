"""The scale of four conformal projections as a power series in their grid coordinates.

After W. K. Hristow, Zeitschrift für Vermessungswesen 67 (1938), no. 18, equations (57) to (60).
As there, x is north and y is east of the origin.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..base.arrays import Bools, Floats, Ints
from ..base.progress import SILENT, Progress
from .ellipsoid import Ellipsoid
from .series_grid import SeriesGrid
from .series_kind import Series

# Each term's name, and its powers of x and y.
TERMS = {
    "x2": (2, 0),
    "y2": (0, 2),
    "x3": (3, 0),
    "xy2": (1, 2),
    "x4": (4, 0),
    "x2y2": (2, 2),
    "y4": (0, 4),
}
# Up to this many metres from the origin in x and y, the series are good to a few 1e-8 at middle
# latitudes. Towards the poles Mecklenburg's fails sooner, which the second limit catches.
RANGE = 200_000.0
MOST_DIFFERENCE = 1e-7


@dataclass(frozen=True, eq=False)
class Origins:
    """The points about which the series is expanded."""

    latitude: Floats
    north: Floats  # in the grid
    radius: Floats  # √(MN)
    coefficients: Floats  # (k, 7) in the order of TERMS, for x and y in units of the radius


@dataclass(frozen=True, eq=False)
class Expansion:
    """The series at some points; NaN outside the projection's domain."""

    origins: Origins
    origin: Ints  # which of them each point uses
    offsets: Floats  # (n, 2) x and y in metres, divided by the scale at the origin
    terms: Floats  # (n, 7): the scale is that at the origin × (1 + their sum)
    scale: Floats
    exact: Floats

    @property
    def beyond_range(self) -> Bools:
        far = np.abs(self.offsets).max(axis=1) > RANGE
        beyond: Bools = far | (np.abs(self.scale - self.exact) > MOST_DIFFERENCE)
        return beyond


def coefficients(series: Series, ellipsoid: Ellipsoid, latitude: Floats) -> Floats:
    """One row for each origin, in the order of TERMS, for x and y in units of √(MN)."""
    t, n = np.tan(latitude), ellipsoid.eta2(latitude)  # n is η²
    mixed = {"xy2": -t * (2 * n - n**2), "x2y2": -n * (1 - t**2)}
    known: dict[Series, dict[str, Floats | float]] = {
        Series.GAUSS_KRUEGER: {"y2": 1 / 2, **mixed, "y4": (1 + 4 * n) / 24},
        Series.STEREOGRAPHIC: {"x2": 1 / 4, "y2": 1 / 4, **mixed, "y4": n / 6},
        Series.MECKLENBURG: {
            "x2": 1 / 2,
            "x3": t * (1 - 9 / 2 * n + 19 / 8 * n**2) / 6,
            "xy2": -t * (1 - n / 2 + 11 / 8 * n**2) / 2,
            "x4": (1 + 3 * t**2 - 4 * n - 3 * t**2 * n) / 24,
            "x2y2": -(t**2) * (3 - 7 * n) / 4,
            "y4": t**2 * (1 - n) / 8,
        },
        Series.DESSAU: {"x2": 1 / 2, "x3": -2 / 3 * t * n, "x4": 1 / 24},
    }
    return np.column_stack([known[series].get(term, 0) + np.zeros_like(t) for term in TERMS])


def expand(
    grid: SeriesGrid, positions: Floats, about: float | None = None, progress: Progress = SILENT
) -> Expansion:
    """The series at rows of east and north in metres.

    Gauss-Krüger's is expanded on the central meridian at the latitude ``about``; without one,
    each point takes the nearest whole degree.
    """
    exact = grid.exact_scale(positions, progress)
    east, north = np.where(np.isnan(exact), np.nan, positions.T)
    if grid.series is Series.GAUSS_KRUEGER:
        latitudes = np.radians(np.arange(-89.0, 90.0)) if about is None else np.array([about])
        norths = grid.meridian_north(latitudes)
    else:
        latitudes, norths = np.array([grid.latitude]), np.array([grid.false_north])
    nearest = np.searchsorted((norths[1:] + norths[:-1]) / 2, north)
    used = np.unique(nearest[np.isfinite(north)]) if np.isfinite(north).any() else np.array([0])
    origin = np.minimum(np.searchsorted(used, nearest), len(used) - 1)
    origins = Origins(
        latitudes[used],
        norths[used],
        grid.ellipsoid.mean_radius(latitudes[used]),
        coefficients(grid.series, grid.ellipsoid, latitudes[used]),
    )
    offsets = np.column_stack([north - origins.north[origin], east - grid.false_east]) / grid.scale
    x, y = offsets.T / origins.radius[origin]
    powers = np.column_stack([x**of_x * y**of_y for of_x, of_y in TERMS.values()])
    terms = origins.coefficients[origin] * powers
    return Expansion(origins, origin, offsets, terms, grid.scale * (1 + terms.sum(axis=1)), exact)
