"""The area and the CRS of a distortion map."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCsException,
    QgsRectangle,
)

from ...geodesy.base.arrays import Bools
from ...geodesy.base.errors import InputError
from ...geodesy.base.messages import Message
from ..crs import system_of
from ..inputs.layers import usable_crs
from ..run import Run
from .layer import chosen_crs, projection_of
from .parameters import DEM, EXTENT, INPUT
from .raster import Cells


@dataclass(frozen=True, eq=False)
class Area:
    crs: Any  # whose scale is mapped
    extent: Any
    extent_crs: Any
    dem: Any  # a raster layer, or None

    def bounds(self, run: Run) -> Any:
        """The rectangle in ``crs`` that holds the extent."""
        transform = QgsCoordinateTransform(
            self.extent_crs, self.crs, run.context.transformContext()
        )
        try:
            bounds = transform.transformBoundingBox(self.extent)
        except QgsCsException:
            bounds = None
        if bounds is None or not transform.isValid() or bounds.isEmpty() or not bounds.isFinite():
            raise InputError(
                Message(
                    "The extent {extent} has no area in the chosen CRS. Choose one under EXTENT.",
                    extent=self.extent.toString(2),
                )
            )
        return bounds

    def covers(self, cells: Cells) -> Bools:
        """Which cells are in the extent itself, so that all CRSs are judged on the same ground."""
        if self.extent_crs == self.crs:
            return np.ones(cells.columns * cells.rows, dtype=bool)
        return cells.within(self.extent, self.extent_crs)


def read_area(run: Run) -> Area:
    algorithm, parameters, context = run.algorithm, run.parameters, run.context
    layer = _opened(run, INPUT, algorithm.parameterAsLayer)
    dem = _opened(run, DEM, algorithm.parameterAsRasterLayer)
    places = [(each.extent(), each.crs()) for each in (layer, dem) if each is not None]
    if run.given(EXTENT):
        extent = algorithm.parameterAsExtent(parameters, EXTENT, context)
        extent_crs = algorithm.parameterAsExtentCrs(parameters, EXTENT, context)
        places.insert(0, (extent, extent_crs))
    project = context.project()
    known = [layer and layer.crs(), *(own for _, own in places), project and project.crs()]
    known = [each for each in known if each is not None and usable_crs(each)]
    crs = chosen_crs(run) or next(filter(_is_projected, known), known[0] if known else None)
    projection = projection_of(crs)
    if places:
        extent, extent_crs = places[0]
        if extent.isEmpty():
            raise InputError(
                Message(
                    "The layer or extent covers no area, so there is nothing to map. Choose an "
                    "area under EXTENT."
                )
            )
        return Area(crs, extent, usable_crs(extent_crs) or crs, dem)
    if projection.area_of_use is None:
        raise InputError(
            Message("{crs} has no area of use. Choose an extent under EXTENT.", crs=projection.name)
        )
    west, south, east, north = np.degrees(projection.area_of_use).tolist()
    extent = QgsRectangle(west, south, east if east > west else east + 360, north)
    return Area(crs, extent, QgsCoordinateReferenceSystem("EPSG:4326"), dem)


def _is_projected(crs: Any) -> bool:
    system = system_of(crs)
    return system is not None and system.projection is not None


def _opened(run: Run, name: str, open_layer: Any) -> Any:
    if not run.given(name):
        return None
    layer = open_layer(run.parameters, name, run.context)
    if layer is None or not layer.isValid():
        raise run.unopened(name)
    return layer
