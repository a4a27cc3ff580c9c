"""The cells of a distortion map without GDAL: its extent, its DEM and its values as arrays."""

from __future__ import annotations

import numpy as np

from ..geodesy.base.arrays import Bools, Floats
from ..geodesy.base.errors import InputError
from ..jobs.parameters.scale_parameters import CELL_SIZE, DEM, EXTENT, INPUT
from ..jobs.scale.distortion import NO_AREA, Lattice, Terrain, area_of_use
from ..jobs.scale.features import projection_of
from .call import Call
from .given_shapes import read_outlines, read_positions, shapes_table, wkt_cells

_STEPS = 101  # along each side of an area of use, whose outline is curved in the grid


class MapInMemory:
    """What ``map_distortion`` takes, and the strips of values that it gives."""

    def __init__(self, call: Call) -> None:
        self._projection = projection_of(call.system)
        self._degrees = None
        if call.given(EXTENT):
            self._extent = _extent(call)
        elif call.given(INPUT):
            self._extent = _around(_vertices(call))
        else:
            self._degrees = area_of_use(self._projection)
            self._extent = _around(self._projected(*self._degrees))
        self.cells = Lattice.over(self._extent, None, call.optional_number(CELL_SIZE))
        self.dem = None
        if call.given(DEM):
            self._heights = _heights(call)
            self.dem = Terrain(DEM.lower(), call.system, self._sampled)
        self.strips: list[Floats] = []

    def covers(self, strip: Lattice) -> Bools:
        """An area of use is no rectangle in the grid, so some cells lie outside it."""
        if self._degrees is None:
            return np.ones(strip.columns * strip.rows, dtype=bool)
        west, south, east, north = np.radians(self._degrees)
        sites = self._projection.locate(self._projection.frame.to_survey(strip.centres()), False)
        between = (sites.longitude - west) % (2 * np.pi) <= east - west
        inside: Bools = between & (south <= sites.latitude) & (sites.latitude <= north)
        return inside

    def array(self) -> Floats:
        return np.concatenate(self.strips).reshape(self.cells.rows, self.cells.columns)

    def _projected(self, west: float, south: float, east: float, north: float) -> Floats:
        axes = np.meshgrid(np.linspace(south, north, _STEPS), np.linspace(west, east, _STEPS))
        grid = self._projection.project(*(np.radians(axis.ravel()) for axis in axes))
        return self._projection.frame.to_map(grid)

    def _sampled(self, strip: Lattice) -> Floats:
        """The height of the DEM's cell in which each centre lies."""
        (left, bottom, right, top), (rows, columns) = self._extent, self._heights.shape
        x, y = strip.centres().T
        row = ((top - y) / (top - bottom) * rows).astype(np.int64)
        column = ((x - left) / (right - left) * columns).astype(np.int64)
        inside, heights = (row < rows) & (column < columns), np.full(len(x), np.nan)
        heights[inside] = self._heights[row[inside], column[inside]]
        return heights


def _extent(call: Call) -> list[float]:
    try:
        left, bottom, right, top = extent = list(map(float, np.array(call.value(EXTENT), float)))
    except (TypeError, ValueError):
        extent = []
    if not (extent and np.isfinite(extent).all() and left < right and bottom < top):
        raise InputError.that(
            "bad-extent|extent must be four numbers that enclose an area: left, bottom, right, top."
        )
    return extent


def _vertices(call: Call) -> Floats:
    table = shapes_table(call, INPUT)
    if any(text and "POINT" not in text for text in wkt_cells(table) or ()):
        return np.concatenate([np.zeros((0, 3)), *read_outlines(call, INPUT, table)[1].vertices])
    return read_positions(call, table)[1]


def _around(vertices: Floats) -> list[float]:
    known = vertices[np.isfinite(vertices[:, :2]).all(axis=1), :2]
    low, high = known.min(axis=0, initial=np.inf), known.max(axis=0, initial=-np.inf)
    if not (low < high).all():
        raise InputError(NO_AREA)
    return [*low.tolist(), *high.tolist()]


def _heights(call: Call) -> Floats:
    try:
        given = call.value(DEM)
        masked = given.mask if isinstance(given, np.ma.MaskedArray) else False
        heights: Floats = np.where(masked, np.nan, np.array(given, float))
    except (TypeError, ValueError):
        heights = np.zeros(0)
    if heights.ndim != 2 or not heights.size or not call.given(EXTENT):
        raise InputError.that(
            "dem-not-array|dem must be a two-dimensional array of heights, and extent must say "
            "where it lies. A raster file can be read only by the algorithm in QGIS."
        )
    return heights
