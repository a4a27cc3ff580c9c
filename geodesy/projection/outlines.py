"""Lengths and areas of lines and polygons: in the grid, on the ellipsoid and on the ground."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from ..base.arrays import Floats, Ints, index_range
from ..base.progress import SILENT, Progress
from .geodesics import sights
from .isolation import with_pyproj
from .mapping import Projection
from .sites import Sites

_BATCH = 50_000  # vertices
# Up to this size in metres, plane triangles are good to 1e-9; PROJ's areas are noisier than that.
_FLAT = 500.0


@dataclass(frozen=True, eq=False)
class Outlines:
    """The paths of some features, vertex after vertex. A ring repeats its first vertex."""

    count: int  # of features; some may have no path
    grid: Floats  # (v, 2) east and north in metres
    height: Floats  # (v,) above the ellipsoid
    size: Ints  # each path's number of vertices
    feature: Ints  # each path's feature, ascending
    sense: Ints  # each path: 1 an outer ring, −1 a hole, 0 a line


class Sizes(NamedTuple):
    """One entry a feature, in metres and radians; NaN where it does not apply.

    Vertices are joined by straight lines in the grid and by geodesics on the ellipsoid.
    """

    grid_length: Floats
    ellipsoid_length: Floats
    ground_length: Floats  # level, each segment at its own mean height
    grid_area: Floats
    ellipsoid_area: Floats
    ground_area: Floats  # level, at the mean height of the outline
    scale: Floats  # grid ÷ ellipsoid: of the length, or the root of that of the area
    elevation_factor: Floats  # ellipsoid ÷ ground, likewise
    start_arc: Floats  # arc-to-chord of the first segment, seen from the first vertex
    end_arc: Floats  # and of the last segment, seen from the last vertex
    length_factor: Floats  # grid ÷ ground length, also of a polygon's outline
    far_from_home: Floats  # how many segments start far outside the CRS's area of use

    def stretched(self, length: Floats, area: Floats) -> Sizes:
        """With all lengths and all areas multiplied by these factors."""
        lengths, areas = (each * length for each in self[:3]), (each * area for each in self[3:6])
        return self._replace(**dict(zip(self._fields, (*lengths, *areas))))


def measure(projection: Projection, outlines: Outlines, progress: Progress = SILENT) -> Sizes:
    """The measures of each feature, some whole features at a time to keep memory flat."""
    first_path = np.searchsorted(outlines.feature, index_range(outlines.count + 1))
    first_vertex = np.concatenate([[0], np.cumsum(outlines.size)])[first_path]
    cuts = np.flatnonzero(np.diff(first_vertex[:-1] // _BATCH)) + 1
    batches = []
    for start, stop in zip([0, *cuts], [*cuts, outlines.count]):
        progress.step(start / max(outlines.count, 1))
        paths = slice(first_path[start], first_path[stop])
        vertices = slice(first_vertex[start], first_vertex[stop])
        batch = Outlines(
            stop - start,
            outlines.grid[vertices],
            outlines.height[vertices],
            outlines.size[paths],
            outlines.feature[paths] - start,
            outlines.sense[paths],
        )
        batches.append(_measure(projection, batch))
    return Sizes(*map(np.concatenate, zip(*batches)))


def _measure(projection: Projection, outlines: Outlines) -> Sizes:
    sites = projection.locate(outlines.grid)
    path = np.repeat(index_range(len(outlines.size)), outlines.size)
    start = np.flatnonzero(path[1:] == path[:-1])
    end, owner = start + 1, outlines.feature[path[start]]
    lines = sights(sites, start, end)
    drawn = np.bincount(owner, minlength=outlines.count) > 0

    def total(values: Floats, features: Ints = owner) -> Floats:
        return np.where(drawn, np.bincount(features, values, outlines.count), np.nan)

    def mean(values: Floats) -> Floats:
        return total(values * lines.length) / total(lines.length)

    height = (outlines.height[start] + outlines.height[end]) / 2
    moving = (outlines.grid[start] != outlines.grid[end]).any(axis=1)
    lengths = (lines.grid_length, lines.length, lines.level_length(height))
    grid, ellipsoid, ground = (total(length * moving) for length in lengths)
    grid[np.isnan(ellipsoid)] = np.nan
    # From the sights' own lengths, which are never quite zero: a dot has the scale of its point.
    scale = total(lengths[0]) / total(lengths[1])
    elevation = total(lengths[1]) / total(lengths[2])
    rest = scale * elevation, total(projection.far_from_home(sites)[start].astype(float))
    blank = np.full(outlines.count, np.nan)
    if not outlines.sense.any():
        arcs = _end_arcs(sites, start[moving], owner[moving], outlines.count)
        return Sizes(grid, ellipsoid, ground, blank, blank, blank, scale, elevation, *arcs, *rest)

    in_grid, on_ellipsoid = _ring_areas(sites, outlines.size, path, start)
    grid_area, area = (
        total(each * outlines.sense, outlines.feature) for each in (in_grid, on_ellipsoid)
    )
    grid_area[np.isnan(scale)] = area[np.isnan(scale)] = np.nan
    elevation = 1 / (1 + mean(height / sites.ellipsoid.mean_radius(sites.latitude[start])))
    solid = (grid_area > 0) & (area > 0)
    scale[solid] = np.sqrt(grid_area[solid] / area[solid])
    areas = grid_area, area, area / elevation**2
    return Sizes(grid, ellipsoid, ground, *areas, scale, elevation, blank, blank, *rest)


def _end_arcs(sites: Sites, start: Ints, owner: Ints, count: int) -> tuple[Floats, Floats]:
    features, first, segments = np.unique(owner, return_index=True, return_counts=True)
    last = start[first + segments - 1]
    at_start, at_end = np.full((2, count), np.nan)
    at_start[features] = sights(sites, start[first], start[first] + 1).arc_to_chord
    at_end[features] = sights(sites, last + 1, last).arc_to_chord
    return at_start, at_end


def _ring_areas(sites: Sites, size: Ints, path: Ints, start: Ints) -> tuple[Floats, Floats]:
    """Each ring's area in the grid and on the ellipsoid, as triangles about its first vertex."""
    first = np.cumsum(size) - size
    rays = sights(sites, first[path], index_range(len(path)))

    def fan(length: Floats, azimuth: Floats) -> Floats:
        twice = length[start] * length[start + 1] * np.sin(azimuth[start + 1] - azimuth[start])
        areas: Floats = np.abs(np.bincount(path[start], twice, len(size))) / 2
        return areas

    area = fan(rays.length, rays.azimuth)
    large = np.unique(path[rays.length > _FLAT])
    if len(large):
        longitude, latitude = np.degrees(sites.longitude), np.degrees(sites.latitude)
        rings = list(map(slice, first[large].tolist(), (first + size)[large].tolist()))

        def solve(pyproj: Any) -> list[float]:
            polygon = sites.ellipsoid.geod(pyproj).polygon_area_perimeter
            return [abs(polygon(longitude[ring], latitude[ring])[0]) for ring in rings]

        area[large] = with_pyproj(solve)
    return fan(rays.grid_length, rays.bearing), area
