"""The area and the CRS of a distortion map."""

from __future__ import annotations

from dataclasses import dataclass
from functools import partial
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
from ...jobs.parameters.scale_parameters import DEM, EXTENT, INPUT
from ...jobs.scale.distortion import NO_AREA, Terrain, area_of_use
from ...jobs.scale.features import projection_of
from ..crs import system_of
from ..outputs.raster import Cells
from ..run import Run
from .layers import usable_crs
from .scale_layer import chosen_crs


@dataclass(frozen=True, eq=False)
class Area:
    crs: Any  # whose scale is mapped
    extent: Any
    extent_crs: Any
    dem: Terrain | None

    def bounds(self, run: Run) -> list[float]:
        """Left, bottom, right and top of the rectangle in ``crs`` that holds the extent."""
        transform = QgsCoordinateTransform(
            self.extent_crs, self.crs, run.context.transformContext()
        )
        try:
            bounds = transform.transformBoundingBox(self.extent)
        except QgsCsException:
            bounds = None
        if bounds is None or not transform.isValid() or bounds.isEmpty() or not bounds.isFinite():
            raise InputError.that(
                "empty-extent|The extent {extent} has no area in the chosen CRS. Choose one "
                "under EXTENT.",
                extent=self.extent.toString(2),
            )
        return [bounds.xMinimum(), bounds.yMinimum(), bounds.xMaximum(), bounds.yMaximum()]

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
    projection = projection_of(system_of(crs))
    terrain = dem and Terrain(dem.name(), system_of(dem.crs()), partial(Cells.heights, dem=dem))
    if places:
        extent, extent_crs = places[0]
        if extent.isEmpty():
            raise InputError(NO_AREA)
        return Area(crs, extent, usable_crs(extent_crs) or crs, terrain)
    extent = QgsRectangle(*area_of_use(projection))
    return Area(crs, extent, QgsCoordinateReferenceSystem("EPSG:4326"), terrain)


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
