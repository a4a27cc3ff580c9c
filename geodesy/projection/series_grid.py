"""A grid of one of the four kinds that have a scale series, from a CRS or from its constants."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..base.arrays import Floats
from ..base.progress import SILENT, Progress
from ..geometry.plane import to_complex
from .ellipsoid import Ellipsoid
from .mapping import Projection
from .series_kind import HIGHEST_ORIGIN, Series
from .system import read_system

# PROJ's names. Its three stereographic projections are close relatives of the series' own.
_METHODS = {
    **dict.fromkeys(("tmerc", "etmerc", "utm"), Series.GAUSS_KRUEGER),
    **dict.fromkeys(("sterea", "stere", "rouss"), Series.STEREOGRAPHIC),
    "lcc": Series.MECKLENBURG,
    "somerc": Series.DESSAU,
}
_COUNTERPARTS = {Series.MECKLENBURG: "lcc", Series.DESSAU: "somerc"}


@dataclass(frozen=True)
class SeriesGrid:
    """The constants of a grid, in metres and radians."""

    series: Series
    ellipsoid: Ellipsoid
    latitude: float  # of the origin
    scale: float = 1.0  # at the origin
    false_east: float = 0.0  # the origin's coordinates
    false_north: float = 0.0
    projection: Projection | None = None  # where the constants come from a CRS

    def meridian_north(self, latitude: Floats) -> Floats:
        """The north coordinate of the central meridian at these latitudes."""
        arc = self._counterpart().project(latitude, np.zeros_like(latitude))[:, 1]
        return self.false_north + self.scale * arc

    def exact_scale(self, positions: Floats, progress: Progress = SILENT) -> Floats:
        """The scale by the CRS itself, or else by the closed form that the series stands for."""
        if self.projection is not None:
            return self.projection.locate(positions, progress=progress).scale
        offsets = (positions - (self.false_east, self.false_north)) / self.scale
        if self.series is not Series.STEREOGRAPHIC:
            return self.scale * self._counterpart().locate(offsets, progress=progress).scale
        # Hristow's stereographic grid is z = 2R·tan(w / 2R) of Gauss-Krüger's w = x + iy.
        diameter = 2 * self.ellipsoid.mean_radius(np.array(self.latitude))
        tangent = to_complex(offsets) / diameter
        with np.errstate(invalid="ignore"):
            w = diameter * np.arctan(tangent)
        sites = self._counterpart().locate(np.column_stack([w.imag, w.real]), progress=progress)
        scale: Floats = self.scale * sites.scale * np.abs(1 + tangent**2)
        return scale

    def _counterpart(self) -> Projection:
        """The projection about the origin, true to scale there; Gauss-Krüger's if PROJ has none."""
        method, latitude = _COUNTERPARTS.get(self.series, "tmerc"), math.degrees(self.latitude)
        if method == "lcc" and latitude == 0:
            method = "merc"  # the cone that touches the equator is a cylinder
        major = self.ellipsoid.semi_major
        minor = major * (1 - self.ellipsoid.flattening)
        constants = f"+lat_0={latitude:.14f} +a={major:.9f} +b={minor:.9f}"
        parallel = f" +lat_1={latitude:.14f}" if method == "lcc" else ""
        return read_system(f"+proj={method} {constants}{parallel} +type=crs").projected()


def series_grid_of(projection: Projection) -> SeriesGrid | None:
    """The constants of a CRS; None unless its projection is of one of the four kinds."""
    steps = [
        dict(word.lstrip("+").partition("=")[::2] for word in step.split())
        for step in projection.pipeline.split("+step")
    ]
    step = next((step for step in steps if step.get("proj") in _METHODS), None)
    if step is None or any(step.get("proj") == "affine" for step in steps):
        return None
    degrees = 6 * int(step["zone"]) - 183 if "zone" in step else float(step.get("lon_0", 0))
    longitude = np.array([math.radians(degrees) + projection.prime_meridian])
    latitude = math.radians(float(step.get("lat_0", 0)))
    if step["proj"] == "lcc":
        latitude = _touching_parallel(projection.ellipsoid, step)
    if (
        abs(math.degrees(latitude)) > HIGHEST_ORIGIN
        and _METHODS[step["proj"]] is not Series.GAUSS_KRUEGER
    ):
        return None
    # Measuring the origin settles units, axes, false origins and secant cones alike.
    origin = projection.project(np.array([latitude]), longitude)
    sites = projection.locate(origin)
    if not (sites.inside.all() and sites.conformal):
        return None
    east, north = origin[0].tolist()
    scale = round(float(sites.scale[0]), 11)
    series = _METHODS[step["proj"]]
    return SeriesGrid(series, projection.ellipsoid, latitude, scale, east, north, projection)


def _touching_parallel(ellipsoid: Ellipsoid, step: dict[str, str]) -> float:
    """A cone through two parallels is a scaled copy of the cone that touches this one."""
    parallels = np.radians([float(step["lat_1"]), float(step.get("lat_2", step["lat_1"]))])
    if abs(parallels[1] - parallels[0]) < 1e-9:
        return float(parallels[0])
    eccentricity, sine = math.sqrt(ellipsoid.eccentricity2), np.sin(parallels)
    isometric = np.arctanh(sine) - eccentricity * np.arctanh(eccentricity * sine)
    radius = ellipsoid.radii(parallels)[1] * np.cos(parallels)
    return math.asin(math.log(radius[0] / radius[1]) / (isometric[1] - isometric[0]))
