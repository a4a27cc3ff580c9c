"""Scale factors and convergence at points."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ...geodesy.base.messages import mark, tr
from ...jobs.parameters.form import POINT
from ...jobs.parameters.scale_parameters import OUTPUT, add_point_parameters
from ..base import Group, TrigpointAlgorithm
from ..parameters.declaring import add_sink

if TYPE_CHECKING:
    from ..run import Run


class PointScale(TrigpointAlgorithm):
    folder = Group.PROJECTION_SCALE
    title = mark("Scale factors at points")
    keywords = mark(
        "point scale factor,combined factor,elevation factor,meridian convergence,distortion,"
        "grid,ground,projection"
    )
    description = mark(
        "Gives each point of a layer the scale of a projected CRS, the meridian convergence, and "
        "the elevation and combined factors for its height.\n\n"
        "In: any point layer. Heights come from a field, a constant or Z. Out: the same points "
        "with the fields scale, scale_ns, scale_ew, scale_ppm, converg, elev_fac and comb_fac. A "
        "ground distance times comb_fac is the grid distance; a true azimuth less converg is the "
        "grid azimuth.\n\n"
        "Use it to get the factor for a total station or a site grid, or to see whether a CRS's "
        "distortion matters."
    )

    def define(self) -> None:
        add_point_parameters(self)
        add_sink(
            self, OUTPUT, tr("Scale factors"), tr("The points with their scale factors."), POINT
        )

    def execute(self, run: Run) -> dict[str, Any]:
        from ...jobs.scale.point_factors import scale_points
        from ..inputs.scale_layer import read_points

        layer, positions = read_points(run)
        layer.write(scale_points(layer, positions), run.progress.part(0.5, 1))
        return {}
