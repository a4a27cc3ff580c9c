"""Geometries for an output layer, made from arrays of map coordinates."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from typing import Any, NamedTuple

import numpy as np
from qgis.core import QgsWkbTypes

from ...geodesy.base.arrays import Floats, index_range
from ...jobs.fields.column import Layer
from ...jobs.parameters.form import LINE, POINT, POLYGON

_POINT, _LINE, _POLYGON = 1, 2, 3  # well-known binary type codes
_WITH_Z = 1000
_BATCH = 10_000


class Shapes(NamedTuple):
    """For each row a QgsGeometry, its well-known binary, or None. They are read only once."""

    wkb_type: Any
    geometries: Iterable[Any]


def shapes_of(layer: Layer) -> Shapes | None:
    makers: dict[str, Any] = {POINT: points, LINE: lines, POLYGON: polygons}
    return makers[layer.shape](layer.vertices) if layer.shape in makers else None


def points(positions: Floats) -> Shapes:
    """Points from rows of x, y and perhaps z. A row without x or y gets no geometry."""
    types = QgsWkbTypes.Type
    wkb_type = types.PointZ if positions.shape[-1] == 3 else types.Point
    return Shapes(wkb_type, _geometries(_POINT, positions[:, np.newaxis, :]))


def lines(vertices: Floats | Sequence[Floats]) -> Shapes:
    """Lines from an (n, k, 2) array, or from a list of (k, 2) arrays of any lengths.

    In the array, a shorter line is padded at its end with infinity. NaN leaves a row without
    geometry.
    """
    if isinstance(vertices, np.ndarray):
        return Shapes(QgsWkbTypes.Type.LineString, _geometries(_LINE, vertices))
    each = (line for row in vertices for line in _geometries(_LINE, row[np.newaxis]))
    return Shapes(QgsWkbTypes.Type.LineString, each)


def polygons(rings: Floats) -> Shapes:
    """Polygons from an (n, k, 2) array of closed rings."""
    return Shapes(QgsWkbTypes.Type.Polygon, _geometries(_POLYGON, rings))


def _geometries(code: int, vertices: Floats) -> Iterator[bytes | None]:
    # Packing well-known binary in numpy costs less than any constructor that takes lists.
    _, most, axes = vertices.shape
    counts = {_POINT: 0, _LINE: 1, _POLYGON: 2}[code]
    layout = np.dtype(
        [("order", "u1"), ("head", "<u4", (1 + counts,)), ("xy", "<f8", (most, axes))]
    )
    for start in range(0, len(vertices), _BATCH):
        batch = vertices[start : start + _BATCH]
        used = (~np.isinf(batch[:, :, 0])).sum(axis=1)
        records = np.ones(len(batch), dtype=layout)
        records["head"][:, 0] = code + (_WITH_Z if axes == 3 else 0)
        if counts:
            records["head"][:, -1] = used
        records["xy"] = batch
        drawn = ~np.isnan(batch[:, :, :2]).any(axis=(1, 2)) & (used > 0)
        begins = index_range(len(batch)) * layout.itemsize
        ends = np.where(drawn, begins + layout.itemsize - (most - used) * axes * 8, begins)
        packed = records.tobytes()
        for begin, end in zip(begins.tolist(), ends.tolist()):
            yield packed[begin:end] or None
