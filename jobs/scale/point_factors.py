"""The work of ``pointscale``."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...geodesy.base.messages import Message, tr
from ...jobs.fields.column import Column, with_unit
from ..run import Run
from .fields import PPM, ground_columns, ppm_column
from .heights import read_heights, warn_of_missing_heights
from .layer import open_points, projection_of, read_layer, target_crs


def scale_points(run: Run) -> dict[str, Any]:
    source = open_points(run)
    crs = target_crs(run, source)
    projection = projection_of(crs)
    layer = read_layer(run, source, run.progress.part(0, 0.35))
    positions = layer.positions(crs, run.progress.part(0.35, 0.4))
    heights = read_heights(layer, crs, positions[:, 2])
    grid = projection.frame.to_survey(positions[:, :2])
    sites = projection.locate(grid, precise=False, progress=run.progress.part(0.4, 0.5))
    scale, elevation = sites.scale, sites.elevation_factor(heights)

    layer.warn_of_failures(~sites.inside)
    layer.warn_of_strays(projection.far_from_home(sites), projection)
    warn_of_missing_heights(layer, scale, elevation)
    if not sites.conformal:
        least, greatest = sites.extreme_scales
        run.warn(
            Message(
                "{crs} is not conformal: the scale depends on the direction, here from "
                "{low:+.1f} to {high:+.1f} ppm. The fields scale and comb_fac hold for areas; "
                "for a distance, use “Scale of lines and areas”.",
                crs=projection.name,
                low=(np.nanmin(least) - 1) / PPM,
                high=(np.nanmax(greatest) - 1) / PPM,
            )
        )
    columns = [
        Column("scale", tr("Scale (root of the areal scale)"), scale),
        Column("scale_ns", tr("Scale along the meridian"), sites.scale_ns),
        Column("scale_ew", tr("Scale along the parallel"), sites.scale_ew),
        ppm_column(scale),
        Column(
            "converg", with_unit(tr("Meridian convergence"), "°"), np.degrees(sites.convergence)
        ),
        *ground_columns(scale, elevation),
    ]
    layer.write(columns, scale, run.progress.part(0.5, 1))
    return {}
