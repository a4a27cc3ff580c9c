"""The scale functions, on the central meridian of UTM, where the scale is 0.9996."""

import numpy as np
import pytest

from support.codes import pattern, says
from trigpoint import api

pytestmark = pytest.mark.filterwarnings("error::RuntimeWarning")
UTM, X, Y = 25832, 500_000, 5_400_000
RADIUS, MERIDIAN = 6_380_900, 6_371_600  # √(MN) and M of GRS 80 at 48.75°, to 100 m
EXTENT = (X - 100, Y, X + 100, Y + 100)


def ring(*corners):
    return f"({', '.join(f'{X + x} {Y + y}' for x, y in (*corners, corners[0]))})"


def square(low, high):
    return ring((low, low), (high, low), (high, high), (low, high))


def lowered(height, radius=RADIUS):
    return pytest.approx(radius / (radius + height), abs=1e-8)


@pytest.mark.parametrize(
    ("point", "keywords"),
    [
        ((X, Y, 304.8), {}),
        (np.array([X, Y, 1000]), {"height_unit": 2}),
        (f"POINT Z ({X} {Y} 304.8)", {}),
        ({"east": X, "north": Y, "height [ft]": 1000}, {}),
        ({"east": X, "north": Y, "height [ft]": 1000}, {"height_unit": 2}),
        (
            {"X": Y, "Y": X, "level": "300"},
            {"xy_reading": 1, "height_field": "LEVEL", "geoid_separation": 4.8},
        ),
        ((X, Y, 5), {"height": 304.8}),
    ],
)
def test_points_and_their_heights(point, keywords):
    (row,) = api.point_scale([point], crs=UTM, **keywords).output
    assert (row.scale, row.elev_fac) == (pytest.approx(0.9996, abs=1e-9), lowered(304.8))


def test_a_text_file_keeps_its_columns_and_names_its_lines(tmp_path):
    path = tmp_path / "points.csv"
    path.write_text(f"id;east;north\n007;{X},5;{Y}\nB;;\n", encoding="utf-8")
    result = api.point_scale(path, crs=UTM)
    assert [(row.id, row.east) for row in result.output] == [("007", X + 0.5), ("B", None)]
    (warning,) = result.warnings
    assert says(warning, "in-features", what=pattern("no-geometry"), ids=3)


@pytest.mark.parametrize(
    ("crs", "place", "scale"),
    [(2222, (700_000, 500_000), 0.9999), (2053, (0, 2_900_000), 1)],
    ids=["feet", "west and south"],
)
def test_the_central_meridian_of_other_frames(crs, place, scale):
    assert api.point_scale([place], crs=crs).output[0].scale == pytest.approx(scale, abs=1e-9)
    assert api.scale_series([place], crs=crs).output[0].scale == pytest.approx(scale, abs=1e-9)
    (row,) = api.line_scale([[place, np.add(place, (0, 100))]], crs=crs).output
    assert (row.grid_len, row.ell_len) == pytest.approx((100, 100 / scale), abs=1e-6)


def test_polygons_with_holes_and_parts():
    wkt = f"MultiPolygon (({square(0, 100)}, {square(10, 20)}), ({square(200, 210)}))"
    result = api.line_scale([wkt, f"POLYGON({square(0, 10)})", None], crs=UTM)
    assert [row.grid_area for row in result.output] == pytest.approx([10_000, 100, None])
    assert result.output[0].ell_area == pytest.approx(10_000 / 0.9996**2)
    assert [says(warning, "no-geometry") for warning in result.warnings] == [True]


def test_only_the_polygon_whose_edges_cross_is_warned_of():
    bow = ring((0, 0), (10, 10), (10, 0), (0, 10))
    notched = ring((0, 0), (10, 0), (10, 10), (5, 1), (0, 10))
    (warning,) = api.line_scale([f"POLYGON ({each})" for each in (notched, bow)], crs=UTM).warnings
    assert says(warning, "in-features", what=pattern("bad-polygons"), ids=2)


def test_z_is_a_height_and_m_is_not():
    lines = [f"LINESTRING {axis} ({X} {Y} 500, {X} {Y + 10} 500)" for axis in "ZM"]
    high, measured = api.line_scale(lines, crs=UTM).output
    assert (high.elev_fac, measured.elev_fac) == (lowered(500, MERIDIAN), None)


def test_distances_are_converted():
    row = {"wkt": f"LINESTRING ({X} {Y}, {X} {Y + 10})", "taped": 100}
    (row,) = api.line_scale([row], crs=UTM, distance_field="taped").output
    assert row.converted == pytest.approx(99.96)


def test_the_parts_of_a_planned_traverse_are_numbered():
    parts = "MULTILINESTRING ((0 0, 50 0, 99 0), (0 9, 50 9, 99 9))"
    result = api.traverse_precision([parts, zip((0, 50, 99), (30, 30, 30))])
    assert [row.traverse for row in result.traverse] == ["1.1", "1.2", "2"]


def test_a_dem_is_an_array_with_its_top_row_first():
    dem = np.ma.masked_equal([[0, 1000], [-9999, 500]], -9999)
    result = api.distortion_map(crs=UTM, extent=EXTENT, cell_size=50, dem=dem)
    expected = (0.9996 * RADIUS / (RADIUS + dem.filled(0)) - 1) * 1e6
    expected[dem.mask] = np.nan
    assert result.output == pytest.approx(np.repeat(expected, 2, axis=1), abs=0.01, nan_ok=True)
    assert result.geotransform == (X - 100, 50, 0, Y + 100, 0, -50)
    assert (result.minimum, result.mean) == pytest.approx(
        (np.nanmin(expected), np.nanmean(expected)), abs=0.01
    )
    assert [says(warning, "dem-gaps", count=2) for warning in result.warnings] == [True]


def test_without_an_extent_the_map_covers_the_area_of_use():
    """Zone 32 of WGS 84 reaches 3° to either side, from the equator to 84°."""
    result = api.distortion_map(crs=32632, cell_size=5_000)
    at_the_edge = (0.9996 * (1 + np.radians(3) ** 2 * 1.00674 / 2) - 1) * 1e6
    assert result.minimum == pytest.approx(-400, abs=1)
    assert at_the_edge - 45 < result.maximum < at_the_edge + 2  # a cell is 41 ppm wide there
    assert np.isnan(result.output[0, 0]) and np.isfinite(result.output[-1, 1])


@pytest.mark.parametrize(
    ("function", "given", "keywords", "words"),
    [
        (api.point_scale, (X, Y), {}, pattern("bad-source")),
        (api.point_scale, [{"lat": 50, "lon": 9}], {}, pattern("no-column", column="east")),
        (
            api.point_scale,
            [{"east": "far", "north": Y}],
            {},
            pattern("at-value", row=1, column="east", value="far"),
        ),
        (api.point_scale, [(X, Y)], {"height_field": "h"}, pattern("no-field", field="h")),
        (
            api.point_scale,
            [(X, Y)],
            {"distance_unit": 2},
            pattern("no-parameter", name="distance_unit"),
        ),
        (api.point_scale, [(X, Y)], {"crs": None}, pattern("input-no-crs")),
        (api.point_scale, [(9, 50)], {"crs": 4326}, pattern("crs-no-scale")),
        (api.line_scale, [(X, Y), (X, Y + 1)], {}, pattern("not-shapes")),
        (api.line_scale, ["CIRCULARSTRING (0 0, 1 1, 2 0)"], {}, pattern("bad-shape")),
        (api.line_scale, ["POLYGON ((0 0, 1 1, 2 0))"], {}, pattern("bad-shape")),
        (api.line_scale, [[(0, 0), (np.nan, 1)]], {}, pattern("bad-shape", row=1)),
        (
            api.line_scale,
            [[(0, 0), (1, 1)], f"POLYGON ({square(0, 1)})"],
            {},
            pattern("mixed-shapes"),
        ),
        (api.traverse_precision, [], {}, pattern("bad-line-list")),
        (
            api.traverse_precision,
            [[(0, 0), (1, 0), (2, 1)], None],
            {},
            pattern("few-vertices", name=2),
        ),
        (api.distortion_map, [(X, Y)], {}, pattern("no-area")),
        (api.distortion_map, None, {"extent": "1234"}, pattern("bad-extent")),
        (api.distortion_map, None, {"extent": (X, X + 9, Y, 0)}, pattern("bad-extent")),
        (api.distortion_map, None, {"extent": EXTENT, "dem": "dem.tif"}, pattern("dem-not-array")),
        (api.distortion_map, None, {"dem": [[1]]}, pattern("dem-not-array")),
    ],
)
def test_bad_shapes_are_refused_with_advice(function, given, keywords, words):
    with pytest.raises(api.TrigpointError, match=words):
        function(given, **{"crs": UTM, **keywords})
