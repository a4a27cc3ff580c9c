"""The parameters that the projection-scale algorithms share. Light, for QGIS's start."""

from __future__ import annotations

from typing import Any

from ...geodesy.base.messages import tr
from ...geodesy.model.units import FOOT, US_SURVEY_FOOT
from ...jobs.parameters.form import add_choice, add_crs, add_field, add_number
from ...jobs.parameters.reduction_parameters import add_geoid_separation

INPUT, CRS, OUTPUT = "INPUT", "CRS", "OUTPUT"
HEIGHT_FIELD, HEIGHT, HEIGHT_UNIT = "HEIGHT_FIELD", "HEIGHT", "HEIGHT_UNIT"
DISTANCE_FIELD, CONVERSION = "DISTANCE_FIELD", "CONVERSION"
EXTENT, DEM, CELL_SIZE, MEASURE = "EXTENT", "DEM", "CELL_SIZE", "MEASURE"
MINIMUM, MAXIMUM, MEAN, RMS = "MINIMUM", "MAXIMUM", "MEAN", "RMS"

UNITS = (None, 1.0, FOOT, US_SURVEY_FOOT)


def add_target_crs(algorithm: Any) -> None:
    add_crs(
        algorithm,
        CRS,
        tr("Projected CRS"),
        tr("The CRS whose scale is wanted. Empty: the layer's own. The output keeps the layer's."),
        basic=True,
    )


def unit_names() -> list[str]:
    """The options that go with ``UNITS``."""
    return [tr("That of the layer's CRS"), tr("Metre"), tr("Foot"), tr("US survey foot")]


def add_height_parameters(algorithm: Any) -> None:
    add_field(
        algorithm,
        HEIGHT_FIELD,
        tr("Height field"),
        tr("Without a field or a constant height, heights come from the geometry's Z."),
        INPUT,
        basic=True,
    )
    add_constant_height(
        algorithm, tr("For all features, or for those whose height field is empty.")
    )


def add_constant_height(algorithm: Any, help_text: str) -> None:
    """The constant height, and the unit and geoid separation of all heights."""
    add_number(algorithm, HEIGHT, tr("Constant height"), help_text, basic=True)
    add_choice(
        algorithm,
        HEIGHT_UNIT,
        tr("Height unit"),
        tr("A CRS gives the unit of its vertical axis, else that of x and y, else the metre."),
        unit_names(),
    )
    add_geoid_separation(algorithm)
