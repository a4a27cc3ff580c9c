"""The fields that the projection-scale algorithms have in common."""

from __future__ import annotations

from ...geodesy.base.arrays import Floats
from ...geodesy.base.messages import tr
from .column import Column, with_unit

PPM = 1e-6


def ppm_column(scale: Floats) -> Column:
    return Column("scale_ppm", with_unit(tr("Scale − 1"), "ppm"), (scale - 1) / PPM)


def ground_columns(scale: Floats, elevation_factor: Floats) -> list[Column]:
    return [
        Column("elev_fac", tr("Elevation factor (ellipsoid ÷ ground)"), elevation_factor),
        Column("comb_fac", tr("Combined factor (grid ÷ ground)"), scale * elevation_factor),
    ]
