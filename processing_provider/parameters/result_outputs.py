"""Declares the layers that adjustments and plans have in common."""

from __future__ import annotations

from typing import Any

from ...geodesy.base.messages import tr
from .declaring import LINE, POINT, POLYGON, add_sink

OUTPUT_POINTS = "OUTPUT_POINTS"
OUTPUT_OBSERVATIONS = "OUTPUT_OBSERVATIONS"
OUTPUT_ELLIPSES = "OUTPUT_ELLIPSES"
OUTPUT_PAIRS = "OUTPUT_PAIRS"


def add_result_layers(algorithm: Any, *, planned: bool = False) -> None:
    add_sink(
        algorithm,
        OUTPUT_POINTS,
        tr("Planned points") if planned else tr("Adjusted points"),
        tr("Every point with its coordinates, their precision, and the input's own attributes."),
        POINT,
    )
    add_sink(
        algorithm,
        OUTPUT_OBSERVATIONS,
        tr("Planned observations") if planned else tr("Adjusted observations"),
        tr("One line for each observation: its residual, how well it is checked, and its status."),
        LINE,
    )
    add_sink(
        algorithm,
        OUTPUT_ELLIPSES,
        tr("Error ellipses"),
        tr("Confidence ellipses at their true size; the style magnifies them."),
        POLYGON,
    )
    add_sink(
        algorithm,
        OUTPUT_PAIRS,
        tr("Relative precision"),
        tr("Distance, azimuth and relative ellipse of the observed pairs and those asked for."),
        LINE,
        by_default=False,
    )
