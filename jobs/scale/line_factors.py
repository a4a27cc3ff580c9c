"""The work of ``linescale``."""

from __future__ import annotations

from typing import Any

import numpy as np
from qgis.core import QgsWkbTypes

from ...geodesy.base.angles import AngleUnit
from ...geodesy.base.messages import Message, tr
from ...geodesy.model.units import length_symbol
from ...geodesy.projection.outlines import Measures
from ...jobs.fields.column import Column, with_unit
from ...jobs.parameters.table_parameters import ANGLE_UNIT
from ..inputs.layers import geometry_type
from ..run import Run
from .fields import ground_columns, ppm_column
from .heights import warn_of_missing_heights
from .layer import open_input, projection_of, read_layer, target_crs
from .outlines import measure_layer
from .parameters import (
    CONVERSION,
    DISTANCE_FIELD,
)


def scale_lines(run: Run) -> dict[str, Any]:
    kinds = QgsWkbTypes.GeometryType
    source = open_input(
        run,
        [kinds.LineGeometry, kinds.PolygonGeometry],
        Message("This is not a line or polygon layer. Choose one that is."),
    )
    crs = target_crs(run, source)
    projection = projection_of(crs)
    layer = read_layer(run, source, run.progress.part(0, 0.15))
    distances = layer.numbers(run.text(DISTANCE_FIELD)) if run.text(DISTANCE_FIELD) else None
    measures = measure_layer(layer, crs, projection, run.progress.part(0.15, 0.8))
    layer.warn_of_failures(np.isnan(measures.scale))
    layer.warn_of_strays(measures.far_from_home > 0, projection)
    warn_of_missing_heights(layer, measures.scale, measures.elevation_factor)

    metres = projection.frame.metres
    columns = _length_columns(measures, metres)
    if geometry_type(source) == kinds.PolygonGeometry:
        columns += _area_columns(measures, metres)
    else:
        columns += _arc_columns(measures, AngleUnit(run.choice(ANGLE_UNIT)))
    columns += [
        Column("scale", tr("Mean scale (grid ÷ ellipsoid)"), measures.scale),
        ppm_column(measures.scale),
        *ground_columns(measures.scale, measures.elevation_factor),
    ]
    if distances is not None:
        factor = measures.length_factor
        if run.choice(CONVERSION):
            columns.append(Column("converted", tr("Ground distance"), distances / factor))
        else:
            columns.append(Column("converted", tr("Grid distance"), distances * factor))
    layer.write(columns, measures.scale, run.progress.part(0.8, 1))
    return {}


def _length_columns(measures: Measures, metres: float) -> list[Column]:
    unit = length_symbol(metres)
    lengths = {
        "grid_len": (with_unit(tr("Grid length"), unit), measures.grid_length),
        "ell_len": (with_unit(tr("Ellipsoid length"), unit), measures.ellipsoid_length),
        "ground_len": (with_unit(tr("Ground length"), unit), measures.ground_length),
    }
    return [Column(name, alias, values / metres) for name, (alias, values) in lengths.items()]


def _area_columns(measures: Measures, metres: float) -> list[Column]:
    unit = length_symbol(metres)
    areas = {
        "grid_area": (with_unit(tr("Grid area"), unit + "²"), measures.grid_area),
        "ell_area": (with_unit(tr("Ellipsoid area"), unit + "²"), measures.ellipsoid_area),
        "grnd_area": (with_unit(tr("Ground area"), unit + "²"), measures.ground_area),
    }
    return [Column(name, alias, values / metres**2) for name, (alias, values) in areas.items()]


def _arc_columns(measures: Measures, unit: AngleUnit) -> list[Column]:
    symbol = unit.small_symbol
    arcs = {
        "arc_start": (with_unit(tr("Arc to chord at the start"), symbol), measures.start_arc),
        "arc_end": (with_unit(tr("Arc to chord at the end"), symbol), measures.end_arc),
    }
    return [Column(name, alias, values / unit.small) for name, (alias, values) in arcs.items()]
