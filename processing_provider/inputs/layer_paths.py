"""The lines or polygons of a layer, as their vertices."""

from __future__ import annotations

from itertools import chain
from typing import Any

import numpy as np
from qgis.core import QgsGeometry, QgsWkbTypes

from ...geodesy.base.messages import Message
from ...jobs.scale.line_factors import Paths
from ..run import Run
from .layers import LINE
from .scale_layer import ScaleLayer, read_layer
from .vertices import paths, straightened, unpacked


def read_paths(run: Run) -> tuple[ScaleLayer, Paths]:
    """``INPUT``, with its lines or rings in the CRS whose scale is wanted."""
    wrong = Message("not-lines|This is not a line or polygon layer. Choose one that is.")
    layer = read_layer(run, [LINE, QgsWkbTypes.GeometryType.PolygonGeometry], wrong)
    vertices, records = [], []
    stretch = np.ones((len(layer), 2))
    invalid = np.zeros(len(layer), dtype=bool)
    geometries = chain.from_iterable(layer.batches(run.progress.part(0.3, 0.5)))
    for row, geometry in enumerate(map(unpacked, geometries)):
        straight = straightened(geometry)
        if straight is not geometry:
            stretch[row] = _stretch(geometry, straight)
        sense = 0
        for path, sense in paths(straight):
            vertices.append(path)
            records.append((len(path), row, sense))
        invalid[row] = sense != 0 and not straight.isGeosValid()
    polygons = QgsWkbTypes.geometryType(layer.wkb_type) != LINE
    return layer, Paths(vertices, records, polygons, invalid, stretch)


def _stretch(curved: Any, straight: Any) -> list[float]:
    """Curved ÷ straight length and area."""
    middle, sizes = curved.boundingBox().center(), []
    for geometry in (curved, straight):
        # QGIS sums products of whole coordinates, which costs digits far from the origin.
        moved = QgsGeometry(geometry)
        moved.translate(-middle.x(), -middle.y())
        shape = moved.constGet()
        sizes.append((shape.length() + shape.perimeter(), shape.area()))
    return [true / short if short > 0 else 1.0 for true, short in zip(*sizes)]
