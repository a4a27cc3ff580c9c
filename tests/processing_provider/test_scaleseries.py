import math

import pyproj
import pytest
from qgis.core import QgsProcessingException

from support.codes import pattern, says
from support.layers import point_layer, rows, run_algorithm

AT_52 = {"ORIGIN_LATITUDE": 52}


def series(x, y, crs=None, **parameters):
    results = run_algorithm("scaleseries", INPUT=point_layer([{"x": x, "y": y}], crs), **parameters)
    return rows(results["OUTPUT"])[0], results


@pytest.mark.parametrize(
    ("parameters", "origin"), [({"MOVED_ORIGIN": 50}, 50), ({"MOVED_ORIGIN": 51}, 51), ({}, 51)]
)
def test_hristows_example_from_the_crs(parameters, origin):
    row, results = series(3_606_408.88, 5_596_965, "EPSG:31467", **parameters)
    assert round(row["scale"], 10) == round(row["exact"], 10) == 1.0001390266
    assert row["origin_lat"] == pytest.approx(origin)
    terms = [value for name, value in row.items() if name.startswith("term_")]
    assert len(terms) == 7 and sum(terms) == pytest.approx(row["scale_ppm"], abs=1e-9)
    assert results["MAX_DIFFERENCE"] == abs(row["diff_ppm"]) < 1e-5
    assert not results.log.warnings


def test_the_coefficients_are_those_of_his_table():
    _, results = series(106_408.88, 5_596_965, SERIES=1, MOVED_ORIGIN=50)
    table = {row["term"]: row for row in rows(results["OUTPUT_COEFFICIENTS"])}
    # He prints logarithms, plus 10, 20 or 30, in units of the seventh decimal.
    printed = {"y2": (3.0891828 - 17, 2e-7), "xy2": (4.405 - 27, 1e-3), "y4": (8.405 - 37, 1e-3)}
    for term, (logarithm, allowed) in printed.items():
        value = abs(float(table[term]["coeff_unit"]))
        assert math.log10(value) == pytest.approx(logarithm, abs=allowed)
    assert table["y2"]["coeff"] == 0.5 and table["x2"]["coeff"] == 0
    assert table["y2"]["origin_n"] == pytest.approx(5_540_280, abs=0.5)


@pytest.mark.parametrize(
    ("kind", "scale"), [(1, 1.0000785447), (2, 1.0000613601), (3, 1.0000434074), (4, 1.0000441847)]
)
def test_typed_constants_without_a_crs(kind, scale):
    moved = {"MOVED_ORIGIN": 52} if kind == 1 else {}
    row, results = series(80_000, 60_000, SERIES=kind, **AT_52, **moved)
    assert round(row["scale"], 10) == scale
    assert row["exact"] == pytest.approx(scale, abs=3e-10)
    assert says(results.log.text, "series", major=6377397.155)


@pytest.mark.parametrize(
    ("x", "y", "parameters"),
    [
        (60_000, 80_000, {"AXES": 2}),
        (-60_000, -80_000, {"AXES": 3}),
        (440_000, 120_000, {"AXES": 3, "FALSE_EASTING": 200_000, "FALSE_NORTHING": 500_000}),
        (80_000 / 0.3048, 60_000 / 0.3048, {"DISTANCE_UNIT": 2}),
        (80_000, 60_000, {"SEMI_MAJOR": 6_377_397.155, "INVERSE_FLATTENING": 299.1528128}),
    ],
)
def test_other_ways_to_write_the_same_point(x, y, parameters):
    row, _ = series(x, y, SERIES=3, **AT_52, **parameters)
    assert round(row["scale"], 10) == 1.0000434074


def test_a_typed_ellipsoid_scale_and_false_origin():
    proj = pyproj.Proj("+proj=somerc +lat_0=-35 +k_0=0.9995 +x_0=4e5 +y_0=8e5 +ellps=intl")
    expected = proj.get_factors(*proj(430_000, 720_000, inverse=True)).meridional_scale
    constants = {"ORIGIN_SCALE": 0.9995, "FALSE_EASTING": 4e5, "FALSE_NORTHING": 8e5}
    row, _ = series(430_000, 720_000, SERIES=4, ORIGIN_LATITUDE=-35, ELLIPSOID=4, **constants)
    assert (row["scale"], row["exact"]) == pytest.approx((expected, expected), abs=2e-10)


def test_beyond_the_range_there_is_a_warning_and_outside_the_domain_null():
    layer = point_layer([{"x": x, "y": 5.5e6} for x in (5e5, 1.5e6, 5e7)])
    results = run_algorithm("scaleseries", INPUT=layer)
    near, far, lost = rows(results["OUTPUT"])
    assert near["scale"] == 0.9996 and abs(far["diff_ppm"]) > 0.01
    assert {value for name, value in lost.items() if name != "geometry"} == {None}
    assert says(results.log.text, "in-features", count=1, total=3, what=pattern("beyond-series"))
    assert says(results.log.text, "in-features", count=1, total=3, what=pattern("outside-domain"))


@pytest.mark.parametrize(
    ("crs", "parameters", "advice"),
    [
        (None, {}, pattern("series-no-crs")),
        ("EPSG:3035", {}, pattern("no-series")),
        ("EPSG:4326", {"SERIES": 1}, pattern("not-projected")),
        ("EPSG:25832", {"FALSE_EASTING": 0}, pattern("needs-series", names="FALSE_EASTING")),
        (None, {"SERIES": 2}, pattern("needs-latitude")),
        (None, {"SERIES": 2, "MOVED_ORIGIN": 50, **AT_52}, pattern("origin-fixed")),
        (None, {"SERIES": 1, "SEMI_MAJOR": 6.4e6}, pattern("bad-ellipsoid")),
        (
            None,
            {"SERIES": 1, "SEMI_MAJOR": 6.4e6, "INVERSE_FLATTENING": 0.0033},
            pattern("bad-ellipsoid"),
        ),
    ],
)
def test_refusals(crs, parameters, advice):
    with pytest.raises(QgsProcessingException, match=advice):
        series(1, 2, crs, **parameters)
