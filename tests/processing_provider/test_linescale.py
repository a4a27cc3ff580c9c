import math

import numpy as np
import pytest
from qgis.core import QgsProcessingException

from support.codes import pattern, says
from support.earth import FAR_SITES, Earth, for_qgis
from support.layers import make_layer, point_layer, rows, run_algorithm
from trigpoint.geodesy.projection import outlines

every_site = pytest.mark.parametrize("site", FAR_SITES.values(), ids=FAR_SITES)
RADIUS = 6_381_600  # √(MN) at north 5,500 km
NORTHWARD = "LineString (500000 5500000, 500000 5500999.6)"  # 1000 m on the ellipsoid


def text(vertices):
    return "(" + ", ".join(" ".join(repr(float(n)) for n in vertex) for vertex in vertices) + ")"


def square(x, y, side):
    return text([(x, y), (x + side, y), (x + side, y + side), (x, y + side), (x, y)])


def measured(kind, *records, crs="EPSG:25832", **parameters):
    records = [{"wkt": record} if isinstance(record, str) else record for record in records]
    results = run_algorithm("linescale", INPUT=make_layer(records, kind, crs), **parameters)
    return rows(results["OUTPUT"]), results.log


@every_site
def test_three_lengths_of_a_bent_line(site):
    definition, *position = site
    earth = Earth(definition)
    start = earth.place(*position)
    bend = earth.walk(start, 30, 10_000)
    end = earth.walk(bend, 100, 70_000)
    xy = [earth.xy(place) for place in (start, bend, end)]
    wkt = "LineStringZ " + text([(*at, h / earth.metres) for at, h in zip(xy, (1000, 3000, 0))])
    (row,), _ = measured("LineStringZ", wkt, crs=for_qgis(definition))
    ground = earth.level_distance(start, bend, 2000) + earth.level_distance(bend, end, 1500)
    grid = math.dist(*xy[:2]) + math.dist(*xy[1:])
    assert row["grid_len"] == pytest.approx(grid, abs=1e-6)
    assert row["ell_len"] * earth.metres == pytest.approx(80_000, abs=1e-6)
    assert row["ground_len"] * earth.metres == pytest.approx(ground, abs=2e-5)
    assert row["scale"] == pytest.approx(grid * earth.metres / 80_000, abs=1e-11)
    assert row["comb_fac"] == pytest.approx(grid * earth.metres / ground, abs=1e-9)


def test_arc_to_chord_at_both_ends():
    line = "LineString (700000 5500000, 700000 5500000, 703000 5508000)"
    (row,), _ = measured("LineString", line)
    # t − T = −Δnorth · (2·east₁ + east₂) / 6R², with eastings from the central meridian.
    expected = np.degrees([-8000 * 603e3, 8000 * 606e3]) / (6 * (RADIUS * 0.9996) ** 2)
    assert [row["arc_start"], row["arc_end"]] == pytest.approx(expected * 3600, abs=0.005)
    (row,), _ = measured("LineString", line, ANGLE_UNIT=1)
    assert row["arc_start"] == pytest.approx(expected[0] / 0.0009, abs=0.002)


def test_distances_are_converted_either_way():
    records = {"wkt": NORTHWARD, "d": 1000.0}, {"wkt": NORTHWARD}
    factor = 0.9996 / (1 + 500 / 6_372_550)  # the meridian's radius
    to_grid, _ = measured("LineString", *records, DISTANCE_FIELD="d", HEIGHT=500)
    to_ground, _ = measured("LineString", *records, DISTANCE_FIELD="d", HEIGHT=500, CONVERSION=1)
    assert [row["converted"] for row in to_grid] == [pytest.approx(1000 * factor, abs=1e-5), None]
    assert to_ground[0]["converted"] == pytest.approx(1000 / factor, abs=1e-5)


def test_three_areas_of_parcels_with_holes_and_parts():
    holed = f"({square(499_950, 5.5e6, 100)}, {square(499_990, 5_500_010, 20)})"
    wkts = f"MultiPolygon ({holed}, ({square(500_000, 5_501_000, 10)}))", f"Polygon {holed}"
    found, log = measured("MultiPolygon", *({"wkt": w, "h": 800.0} for w in wkts), HEIGHT_FIELD="h")
    for row, area, outline in zip(found, (9700, 9600), (520, 480)):
        assert (row["grid_area"], row["grid_len"]) == pytest.approx((area, outline), abs=1e-9)
        assert row["ell_area"] == pytest.approx(area / 0.9996**2, abs=1e-3)
        assert row["grnd_area"] == pytest.approx(
            area * ((1 + 800 / RADIUS) / 0.9996) ** 2, abs=1e-3
        )
        assert row["scale"] == pytest.approx(0.9996, abs=1e-9)
    assert not log.warnings


@pytest.mark.parametrize("side", [0.25, 30, 350, 400, 1500])
def test_small_areas_are_as_sharp_as_large_ones(side):
    (row,), _ = measured("Polygon", f"Polygon ({square(5.5e6, 2e6, side)})", crs="EPSG:3035")
    assert row["ell_area"] == pytest.approx(side**2, rel=1e-8)


@every_site
def test_a_large_area_is_that_of_its_geodesics(site):
    definition, *position = site
    earth = Earth(definition)
    places = [earth.walk(earth.place(*position), azimuth, 5000) for azimuth in (0, 100, 230, 0)]
    wkt = f"Polygon ({text(map(earth.xy, places))})"
    (row,), _ = measured("Polygon", wkt, crs=for_qgis(definition))
    expected = abs(earth.geod.polygon_area_perimeter(*zip(*places))[0])
    assert row["ell_area"] * earth.metres**2 == pytest.approx(expected, rel=1e-9)


def test_arcs_keep_their_true_length_and_area():
    arc = "CircularString (499900 5500000, 500000 5500100, 500100 5500000)"
    (row,), _ = measured("CompoundCurve", f"CompoundCurve ({arc})")
    assert row["grid_len"] == pytest.approx(100 * math.pi, abs=1e-6)
    assert row["ell_len"] == pytest.approx(100 * math.pi / 0.9996, abs=1e-6)
    ring = f"CompoundCurve ({arc}, (500100 5500000, 499900 5500000))"
    (row,), _ = measured("CurvePolygon", f"CurvePolygon ({ring})")
    assert row["grid_area"] == pytest.approx(5000 * math.pi, abs=1e-4)
    assert row["grid_len"] == pytest.approx(200 + 100 * math.pi, abs=1e-6)


def test_lines_in_another_crs_are_measured_in_the_chosen_one():
    line = "LineString (9 50, 9 50.1)"
    (row,), _ = measured("LineString", line, crs="EPSG:4258", CRS="EPSG:25832")
    length = Earth(25832).geod.inv(9, 50, 9, 50.1)[2]
    assert (row["ell_len"], row["grid_len"]) == pytest.approx((length, length * 0.9996), abs=1e-6)


def test_odd_features_get_null_and_spare_the_others(monkeypatch):
    monkeypatch.setattr(outlines, "_BATCH", 3)
    lost, dot = "LineString (500000 5500000, 5e7 0)", "LineString (500000 5500000, 500000 5500000)"
    found, log = measured("LineString", {"id": "none"}, NORTHWARD, lost, dot, NORTHWARD, {})
    kilometre = pytest.approx(1000, abs=1e-6)
    assert [row["ell_len"] for row in found] == [None, kilometre, None, 0, kilometre, None]
    assert found[3]["scale"] == pytest.approx(0.9996, abs=1e-10)
    assert says(log.text, "in-features", count=2, total=6, what=pattern("no-geometry"))
    assert says(log.text, "in-features", count=1, total=6, what=pattern("outside-domain"))


def test_bad_polygons_are_pointed_out():
    bow = (
        "Polygon ((500000 5500000, 500010 5500010, 500010 5500000, 500000 5500010, 500000 5500000))"
    )
    found, log = measured("Polygon", bow, f"Polygon ({square(5e7, 0, 10)})", {})
    assert says(log.text, "in-features", count=1, total=3, what=pattern("bad-polygons"))
    assert [row["ell_area"] for row in found[1:]] == [None, None]


@pytest.mark.parametrize("kind", ["LineString", "Polygon"])
def test_the_fields_do_not_depend_on_there_being_features(kind):
    results = run_algorithm("linescale", INPUT=make_layer([], kind, "EPSG:25832"))
    names = results["OUTPUT"].fields().names()
    assert ("ell_area" in names, "arc_end" in names) == (kind == "Polygon", kind != "Polygon")
    assert max(map(len, names)) <= 10


def test_points_are_refused():
    with pytest.raises(QgsProcessingException, match=pattern("not-lines")):
        run_algorithm("linescale", INPUT=point_layer([{"x": 1, "y": 2}]))


def test_a_ring_that_crosses_itself_has_the_scale_of_its_outline():
    bow = text(
        [(5e5, 55e5), (500_100, 5_500_100), (500_100, 55e5), (5e5, 5_500_100.1), (5e5, 55e5)]
    )
    (row,), log = measured("Polygon", f"Polygon ({bow})")
    assert row["scale"] == pytest.approx(0.9996, abs=1e-9) and says(log.text, "bad-polygons")
