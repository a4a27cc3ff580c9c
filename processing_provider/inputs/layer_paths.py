"""The lines or polygons of a layer, measured."""

from __future__ import annotations

from typing import Any

import numpy as np
from qgis.core import QgsGeometry

from ...geodesy.base.messages import Message
from ...geodesy.base.progress import Progress
from ...geodesy.projection.mapping import Projection
from ...geodesy.projection.outlines import Measures, Outlines, measure
from .heights import read_heights
from .layer import ScaleLayer
from .vertices import paths, straightened, unpacked


def measure_layer(
    layer: ScaleLayer, crs: Any, projection: Projection, progress: Progress
) -> Measures:
    vertices, records = [np.zeros((0, 3))], []
    # What the straight segments that stand in for arcs fall short by, in length and area.
    stretch = np.ones((len(layer), 2))
    invalid = np.zeros(len(layer), dtype=bool)
    geometries = (each for batch in layer.batches(crs, progress.part(0, 0.5)) for each in batch)
    for row, geometry in enumerate(map(unpacked, geometries)):
        straight = straightened(geometry)
        if straight is not geometry:
            stretch[row] = _stretch(geometry, straight)
        sense = 0
        for path, sense in paths(straight):
            vertices.append(path)
            records.append((len(path), row, sense))
        invalid[row] = sense != 0 and not straight.isGeosValid()
    layer.warn_of(
        invalid,
        Message("They are not valid polygons, so their areas may be wrong. Use “Fix geometries”."),
    )
    size, feature, senses = np.array(records, dtype=np.int64).reshape(-1, 3).T
    positions = np.concatenate(vertices)
    heights = read_heights(layer, crs, positions[:, 2], np.repeat(feature, size))
    grid = projection.frame.to_survey(positions[:, :2])
    outlines = Outlines(len(layer), grid, heights, size, feature, senses)
    measures = measure(projection, outlines, progress.part(0.5, 1)).stretched(*stretch.T)
    # The areas of a ring that crosses itself cancel, so their ratio says nothing.
    invalid &= measures.ellipsoid_length > 0
    measures.scale[invalid] = measures.grid_length[invalid] / measures.ellipsoid_length[invalid]
    return measures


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
