"""The parameters that describe a grid for the scale series."""

from __future__ import annotations

from typing import Any

from ...geodesy.base.messages import tr
from ...geodesy.projection.series_kind import HIGHEST_ORIGIN, Series
from .form import POINT, Form, add_choice, add_number, add_source
from .scale_parameters import INPUT, add_target_crs, unit_names
from .table_parameters import DISTANCE_UNIT

OUTPUT_COEFFICIENTS, MAX_DIFFERENCE = "OUTPUT_COEFFICIENTS", "MAX_DIFFERENCE"
SERIES, MOVED_ORIGIN = "SERIES", "MOVED_ORIGIN"
ORIGIN_LATITUDE, ORIGIN_SCALE = "ORIGIN_LATITUDE", "ORIGIN_SCALE"
FALSE_EASTING, FALSE_NORTHING = "FALSE_EASTING", "FALSE_NORTHING"
ELLIPSOID, SEMI_MAJOR, INVERSE_FLATTENING = "ELLIPSOID", "SEMI_MAJOR", "INVERSE_FLATTENING"
AXES = "AXES"

AXIS_ORDERS = ("", "en", "ne", "sw", "ws")
# The options after the first, and PROJ's names for them.
ELLIPSOIDS = {
    "Bessel 1841": "bessel",
    "GRS 80": "GRS80",
    "WGS 84": "WGS84",
    "International 1924": "intl",
    "Krassowsky 1940": "krass",
    "Clarke 1866": "clrk66",
    "Clarke 1880 (IGN)": "clrk80ign",
    "Airy 1830": "airy",
}


def add_series_parameters(form: Form) -> None:
    add_source(form, INPUT, tr("Points"), tr("A point layer, with or without a CRS."), [POINT])
    add_target_crs(form)
    add_choice(
        form,
        SERIES,
        tr("Series"),
        tr("Choose one to type the constants yourself; otherwise all come from the CRS."),
        [tr("From the CRS"), *(str(series.label) for series in Series)],
        basic=True,
    )
    latitudes: dict[str, Any] = {
        "minimum": -HIGHEST_ORIGIN,
        "maximum": HIGHEST_ORIGIN,
        "decimals": 10,
    }
    add_number(
        form,
        ORIGIN_LATITUDE,
        tr("Latitude of the origin (decimal degrees)"),
        tr("Where the northings start. For Gauss-Krüger it may be left empty: the equator."),
        **latitudes,
    )
    add_number(
        form,
        ORIGIN_SCALE,
        tr("Scale at the origin"),
        tr("Empty: 1."),
        minimum=0.5,
        maximum=2,
        decimals=10,
    )
    as_written = tr("The origin's coordinate on that axis, as the layer would hold it. Empty: 0.")
    add_number(form, FALSE_EASTING, tr("False easting"), as_written)
    add_number(form, FALSE_NORTHING, tr("False northing"), as_written)
    add_choice(
        form,
        ELLIPSOID,
        tr("Ellipsoid"),
        tr("For any other, type its semi-major axis and inverse flattening."),
        [tr("That of the CRS (Bessel 1841 without one)"), *ELLIPSOIDS],
    )
    add_number(
        form,
        SEMI_MAJOR,
        tr("Semi-major axis (m)"),
        tr("Of an ellipsoid that is not in the list."),
        minimum=1000,
    )
    add_number(
        form,
        INVERSE_FLATTENING,
        tr("Inverse flattening"),
        tr("Such as 299.1528128; 0 for a sphere."),
        minimum=0,
        decimals=9,
    )
    add_choice(
        form,
        AXES,
        tr("Axes"),
        tr("Where the geometry's x and y point."),
        [
            tr("Those of the CRS (east, north without one)"),
            tr("East, north"),
            tr("North, east"),
            tr("South, west"),
            tr("West, south"),
        ],
    )
    add_choice(
        form,
        DISTANCE_UNIT,
        tr("Unit of the coordinates"),
        tr("Without a CRS the default is the metre."),
        unit_names(),
    )
    add_number(
        form,
        MOVED_ORIGIN,
        tr("Gauss-Krüger: expand about this latitude (decimal degrees)"),
        tr("Any point of the central meridian serves. Empty: for each point the nearest degree."),
        **latitudes,
    )
