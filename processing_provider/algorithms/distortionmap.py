"""A raster of a CRS's scale in ppm."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsProcessingParameterExtent,
    QgsProcessingParameterMapLayer,
    QgsProcessingParameterRasterDestination,
    QgsProcessingParameterRasterLayer,
)

from ...geodesy.base.messages import mark, tr
from ...jobs.parameters.form import add_choice, add_crs, add_number
from ..base import Group, TrigpointAlgorithm
from ..parameters.declaring import add, add_value
from ..run import Run
from ..scale.parameters import (
    CELL_SIZE,
    CRS,
    DEM,
    EXTENT,
    INPUT,
    MAXIMUM,
    MEAN,
    MEASURE,
    MINIMUM,
    OUTPUT,
    RMS,
    add_constant_height,
)


class DistortionMap(TrigpointAlgorithm):
    folder = Group.PROJECTION_SCALE
    title = mark("Distortion map")
    keywords = mark(
        "linear distortion,scale factor,combined factor,ppm,raster,DEM,low distortion projection"
    )
    description = mark(
        "Maps by how many ppm lengths in the grid of a projected CRS differ from those on the "
        "ellipsoid or, with heights, from those on the ground.\n\n"
        "In: a CRS, an extent or a layer that gives one, and optionally a DEM or a constant "
        "height. Out: a raster that is blue where the grid is too short and red where it is too "
        "long, and its minimum, maximum, mean and root mean square.\n\n"
        "Use it to see where distances need reducing, or in a model to compare candidate CRSs for "
        "a project."
    )

    def define(self) -> None:
        add(
            self,
            QgsProcessingParameterMapLayer(INPUT, tr("Layer to cover"), optional=True),
            tr("Any vector or raster layer. It gives the extent and the CRS, but no heights."),
            basic=True,
        )
        add_crs(
            self,
            CRS,
            tr("Projected CRS"),
            tr("Empty: the first projected one of the layer, the extent, the DEM and the project."),
            basic=True,
        )
        add(
            self,
            QgsProcessingParameterExtent(EXTENT, tr("Extent"), optional=True),
            tr("Empty: that of the layer, else of the DEM, else the CRS's whole area of use."),
            basic=True,
        )
        add(
            self,
            QgsProcessingParameterRasterLayer(DEM, tr("DEM"), optional=True),
            tr("Heights in its first band. The map then shows the combined factor."),
            basic=True,
        )
        add_constant_height(self, tr("For all cells, or for those where the DEM has no data."))
        add_number(
            self,
            CELL_SIZE,
            tr("Cell size"),
            tr("In the unit of the projected CRS. Empty: 500 cells along the longer side."),
            minimum=1e-6,
        )
        add_choice(
            self,
            MEASURE,
            tr("Scale to map"),
            tr("The two differ only where the projection is not conformal."),
            [tr("Root of the areal scale"), tr("In the worst direction")],
        )
        add(
            self,
            QgsProcessingParameterRasterDestination(OUTPUT, tr("Distortion (ppm)")),
            tr("A GeoTIFF in the projected CRS."),
            basic=True,
        )
        add_value(self, MINIMUM, tr("Minimum (ppm)"))
        add_value(self, MAXIMUM, tr("Maximum (ppm)"))
        add_value(self, MEAN, tr("Mean (ppm)"))
        add_value(self, RMS, tr("Root mean square (ppm)"))

    def execute(self, run: Run) -> dict[str, Any]:
        from ..scale.distortion import map_distortion  # only now, to keep QGIS's start quick

        return map_distortion(run)
