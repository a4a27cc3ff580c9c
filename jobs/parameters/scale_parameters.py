"""The parameters of the projection-scale jobs. Light, for QGIS's start."""

from __future__ import annotations

from ...geodesy.base.messages import tr
from .form import (
    LINE,
    POINT,
    POLYGON,
    Form,
    Parameter,
    add_choice,
    add_crs,
    add_field,
    add_number,
    add_source,
)
from .reduction_parameters import add_geoid_separation
from .table_parameters import CRS, add_angle_unit

INPUT, OUTPUT = "INPUT", "OUTPUT"
HEIGHT_FIELD, HEIGHT, HEIGHT_UNIT = "HEIGHT_FIELD", "HEIGHT", "HEIGHT_UNIT"
DISTANCE_FIELD, CONVERSION = "DISTANCE_FIELD", "CONVERSION"
EXTENT, DEM, CELL_SIZE, MEASURE = "EXTENT", "DEM", "CELL_SIZE", "MEASURE"
MINIMUM, MAXIMUM, MEAN, RMS = "MINIMUM", "MAXIMUM", "MEAN", "RMS"


def add_target_crs(form: Form) -> None:
    add_crs(
        form,
        CRS,
        tr("Projected CRS"),
        tr("The CRS whose scale is wanted. Empty: the layer's own. The output keeps the layer's."),
        basic=True,
    )


def unit_names() -> list[str]:
    """The options that go with ``UNITS``."""
    return [tr("That of the layer's CRS"), tr("Metre"), tr("Foot"), tr("US survey foot")]


def add_height_parameters(form: Form) -> None:
    add_field(
        form,
        HEIGHT_FIELD,
        tr("Height field"),
        tr("Without a field or a constant height, heights come from the geometry's Z."),
        INPUT,
        basic=True,
    )
    add_constant_height(form, tr("For all features, or for those whose height field is empty."))


def add_constant_height(form: Form, help_text: str) -> None:
    """The constant height, and the unit and geoid separation of all heights."""
    add_number(form, HEIGHT, tr("Constant height"), help_text, basic=True)
    add_choice(
        form,
        HEIGHT_UNIT,
        tr("Height unit"),
        tr("A CRS gives the unit of its vertical axis, else that of x and y, else the metre."),
        unit_names(),
    )
    add_geoid_separation(form)


def add_point_parameters(form: Form) -> None:
    add_source(form, INPUT, tr("Points"), tr("Any point layer, in any CRS."), [POINT])
    add_target_crs(form)
    add_height_parameters(form)


def add_line_parameters(form: Form) -> None:
    add_source(
        form, INPUT, tr("Lines or polygons"), tr("Any such layer, in any CRS."), [LINE, POLYGON]
    )
    add_target_crs(form)
    add_height_parameters(form)
    add_field(
        form,
        DISTANCE_FIELD,
        tr("Field of distances to convert"),
        tr("Horizontal distances along the features. The result is in the same unit."),
        INPUT,
        basic=True,
    )
    add_choice(
        form,
        CONVERSION,
        tr("Convert"),
        tr("Measured distances go to the grid; those to be set out go to the ground."),
        [tr("Ground to grid"), tr("Grid to ground")],
        basic=True,
    )
    add_angle_unit(
        form, tr("Arc-to-chord corrections are in milligon with gon, else in arcseconds.")
    )


def add_map_parameters(form: Form) -> None:
    help_text = tr("Any vector or raster layer. It gives the extent and the CRS, but no heights.")
    form.declare(Parameter("layer", INPUT, tr("Layer to cover"), help_text, basic=True))
    help_text = tr(
        "Empty: the first projected one of the layer, the extent, the DEM and the project."
    )
    add_crs(form, CRS, tr("Projected CRS"), help_text, basic=True)
    help_text = tr("Empty: that of the layer, else of the DEM, else the CRS's whole area of use.")
    form.declare(Parameter("extent", EXTENT, tr("Extent"), help_text, basic=True))
    help_text = tr("Heights in its first band. The map then shows the combined factor.")
    form.declare(Parameter("raster", DEM, tr("DEM"), help_text, basic=True))
    add_constant_height(form, tr("For all cells, or for those where the DEM has no data."))
    add_number(
        form,
        CELL_SIZE,
        tr("Cell size"),
        tr("In the unit of the projected CRS. Empty: 500 cells along the longer side."),
        minimum=1e-6,
    )
    add_choice(
        form,
        MEASURE,
        tr("Scale to map"),
        tr("The two differ only where the projection is not conformal."),
        [tr("Root of the areal scale"), tr("In the worst direction")],
    )
