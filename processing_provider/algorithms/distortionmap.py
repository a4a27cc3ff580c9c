"""A raster of a CRS's scale in ppm."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingParameterRasterDestination

from ...geodesy.base.messages import mark, tr
from ...jobs.parameters.scale_parameters import (
    CELL_SIZE,
    MAXIMUM,
    MEAN,
    MINIMUM,
    OUTPUT,
    RMS,
    add_map_parameters,
)
from ..base import Group, TrigpointAlgorithm
from ..parameters.declaring import add, add_value

if TYPE_CHECKING:
    from ..run import Run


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
        add_map_parameters(self)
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
        from ...jobs.scale.distortion import map_distortion
        from ..crs import system_of
        from ..inputs.map_area import read_area
        from ..outputs.destinations import text_of
        from ..outputs.raster import Cells, require_geotiff
        from ..styles.scale_styles import style_distortion

        def style(layer: Any) -> None:
            style_distortion(layer, max(-values[MINIMUM], values[MAXIMUM]))

        require_geotiff(text_of(run.parameters.get(OUTPUT), run.context))
        area = read_area(run)
        cells = Cells.over(area.bounds(run), area.crs, run.optional_number(CELL_SIZE))
        with cells.writing(run.output_path(OUTPUT, style=style), run.outputs[OUTPUT]) as write:
            values = map_distortion(run, system_of(area.crs), cells, area.covers, area.dem, write)
        return values
