import math
import os
import subprocess
import sys
from pathlib import Path

import pyproj
import pytest
from qgis.core import QgsProcessingException, QgsVectorLayer

from support.codes import pattern, says, sentence
from support.earth import FAR_SITES, Earth, for_qgis
from support.layers import Log, make_layer, point_layer, rows, run_algorithm
from support.maps import Map, legend
from trigpoint.report.colours import YELLOW

FIELDS = ["scale", "scale_ns", "scale_ew", "scale_ppm", "converg", "elev_fac", "comb_fac"]
ON_THE_MERIDIAN = {"x": 500_000, "y": 5_500_000}
RADIUS = 6_381_600  # √(MN) there


def scales(layer, **parameters):
    results = run_algorithm("pointscale", INPUT=layer, **parameters)
    return rows(results["OUTPUT"]), results.log


def heights(found):
    return [row["elev_fac"] and round(RADIUS / row["elev_fac"] - RADIUS, 1) for row in found]


@pytest.mark.parametrize("site", FAR_SITES.values(), ids=FAR_SITES)
def test_scales_are_those_of_short_geodesics(site):
    definition, *position = site
    earth = Earth(definition)
    place = earth.place(*position)
    x, y = earth.xy(place)
    (row,), _ = scales(point_layer([{"x": x, "y": y}], for_qgis(definition)))
    for field, azimuth in (("scale_ns", 0), ("scale_ew", 90)):
        ends = [earth.xy(earth.walk(place, azimuth, step)) for step in (-50, 50)]
        assert row[field] == pytest.approx(math.dist(*ends) * earth.metres / 100, abs=1e-9)
    assert row["scale_ppm"] == pytest.approx((row["scale"] - 1) * 1e6)
    assert (row["elev_fac"], row["comb_fac"]) == (1, row["scale"])


def test_the_layer_comes_back_whole_with_the_fields_after_its_own():
    layer = point_layer([{"id": "007", "scale": "1:500", "x": 700_000, "y": 5_500_000, "z": 1000}])
    results = run_algorithm("pointscale", INPUT=layer)
    (row,) = rows(results["OUTPUT"])
    factors = pyproj.Proj(25832).get_factors(*Earth(25832).place(700_000, 5_500_000))
    assert results["OUTPUT"].fields().names() == ["id", "in_scale", *FIELDS]
    assert (row["id"], row["in_scale"]) == ("007", "1:500")
    assert row["geometry"].constGet().z() == 1000
    assert row["converg"] == pytest.approx(factors.meridian_convergence, abs=1e-8)
    assert row["comb_fac"] == pytest.approx(factors.parallel_scale / (1 + 1000 / RADIUS), abs=1e-8)
    assert not results.log.warnings


@pytest.mark.parametrize(
    ("parameters", "expected", "said"),
    [
        ({}, [100, 200], pattern("from-z")),
        ({"HEIGHT": 500}, [500, 500], pattern("one-height", height=500)),
        ({"HEIGHT": 0}, [0, 0], pattern("one-height", height=0)),
        ({"HEIGHT_FIELD": "h"}, [300.5, None], pattern("from-field", field="h")),
        ({"HEIGHT_FIELD": "h", "HEIGHT": 7}, [300.5, 7], pattern("from-field", field="h")),
        ({"GEOID_SEPARATION": 48}, [148, 248], pattern("heights-from", separation=48)),
        ({"HEIGHT_UNIT": 2}, [30.5, 61], pattern("heights-from", unit="ft")),
    ],
)
def test_sources_of_height(parameters, expected, said):
    records = [{**ON_THE_MERIDIAN, "z": 100, "h": "300,5"}, {**ON_THE_MERIDIAN, "z": 200}]
    found, log = scales(point_layer(records), **parameters)
    assert heights(found) == expected
    assert says(log.text, said)
    assert (says(log.text, "in-features", count=1, total=2, what=pattern("ground-null"))) == (
        None in expected
    )


def test_a_height_column_serves_where_there_is_no_z():
    found, _ = scales(point_layer([{**ON_THE_MERIDIAN, "Height": 250.0}]))
    assert heights(found) == [250]


@pytest.mark.parametrize(("crs", "metres"), [("EPSG:2263", 304.8), ("EPSG:8767", 304.8)])
def test_heights_are_in_the_unit_of_the_crs(crs, metres):
    (row,), _ = scales(point_layer([{"x": 1e6, "y": 2e5, "z": 1000}], crs))
    assert row["elev_fac"] == pytest.approx(1 / (1 + metres / 6_374_900), abs=1e-9)


def test_bad_heights_are_all_named():
    layer = point_layer(
        [{**ON_THE_MERIDIAN, "h": text} for text in ("high", "12", "1,234", "3 ft")]
    )
    with pytest.raises(QgsProcessingException) as caught:
        scales(layer, HEIGHT_FIELD="h")
    lines = str(caught.value).splitlines()
    assert lines == [
        sentence("not-plain", layer="points", id=1, field="h", value="high"),
        sentence("not-plain", layer="points", id=3, field="h", value="1,234"),
        sentence("not-plain", layer="points", id=4, field="h", value="3 ft"),
    ]


def test_a_chosen_crs_leaves_the_geometry_as_it_is():
    layer = point_layer([{"x": 9, "y": 50}, {"x": 99, "y": 0}], "EPSG:4258")
    results = run_algorithm("pointscale", INPUT=layer, CRS="EPSG:25832")
    near, far = rows(results["OUTPUT"])
    assert results["OUTPUT"].crs().authid() == "EPSG:4258"
    assert near["scale"] == pytest.approx(0.9996, abs=1e-10)
    assert far["scale"] is None and far["geometry"].asPoint().x() == 99


def test_a_layer_without_a_crs_is_taken_to_be_in_the_chosen_one():
    (row,), _ = scales(point_layer([ON_THE_MERIDIAN], None), CRS="EPSG:25832")
    assert row["scale"] == pytest.approx(0.9996, abs=1e-10)


@pytest.mark.parametrize(
    ("layer", "parameters", "advice"),
    [
        (("Point", "EPSG:4326"), {}, pattern("crs-no-scale")),
        (("Point", None), {}, pattern("input-no-crs")),
        (("None", "EPSG:25832"), {}, pattern("not-points")),
        (("Point", "EPSG:25832"), {"HEIGHT_FIELD": "nope"}, pattern("no-field", field="nope")),
        (("Point", "EPSG:25832"), {"CRS": "EPSG:999999"}, pattern("unknown-crs")),
    ],
)
def test_refusals(layer, parameters, advice):
    with pytest.raises(QgsProcessingException, match=advice):
        scales(make_layer([{"id": "A"}], *layer), **parameters)


def test_points_outside_the_domain_get_null_and_are_counted(tmp_path):
    records = [ON_THE_MERIDIAN, {"x": 5e7, "y": 0}, {"x": 5e5, "y": 9e7}, {}, {"x": 1, "y": 1}]
    path = str(tmp_path / "out.gpkg")
    found, log = scales(point_layer([{"id": "p", **row} for row in records]), OUTPUT=path)
    assert [row[field] for row in found[1:4] for field in FIELDS] == [None] * 21
    assert says(log.text, "in-features", count=1, total=5, what=pattern("no-geometry"))
    assert says(log.text, "in-features", count=2, total=5, what=pattern("outside-domain"))
    assert says(log.text, "in-features", count=1, total=5, what=pattern("far-outside"))
    layer = QgsVectorLayer(path)
    assert legend(layer)[-1] == "No scale"
    assert Map([layer], (49e6, -1e6, 51e6, 1e6)).shows(YELLOW, 5e7, 0)


def test_a_non_conformal_projection_is_pointed_out():
    (row,), log = scales(point_layer([{"x": 5.5e6, "y": 2e6}], "EPSG:3035"))
    assert row["scale"] == pytest.approx(1, abs=1e-10)
    assert says(log.warnings[0], "not-conformal")


@pytest.mark.parametrize(
    ("kind", "wkt", "height"),
    [
        ("MultiPointZ", "MultiPointZ ((500000 5500000 10))", 10),
        ("MultiPointZ", "MultiPointZ ((499000 5500000 10), (501000 5500000 30))", 20),
        ("PointM", "PointM (500000 5500000 77)", 0),
        ("PointZM", "PointZM (500000 5500000 10 77)", 10),
        ("Point25D", "Point25D (500000 5500000 10)", 10),
    ],
)
def test_every_kind_of_point(kind, wkt, height):
    found, log = scales(make_layer([{"wkt": wkt}], kind, "EPSG:25832"))
    assert found[0]["scale"] == pytest.approx(0.9996, abs=1e-10)
    assert heights(found) == [height]
    assert bool(log.warnings) == ("), (" in wkt)


def test_an_empty_layer_gives_an_empty_layer():
    assert scales(point_layer([]))[0] == []


def test_cancelling_leaves_no_output(tmp_path):
    layer = point_layer([ON_THE_MERIDIAN] * 3)
    with pytest.raises(QgsProcessingException, match=pattern("cancelled")):
        run_algorithm("pointscale", Log(cancel_at=40), INPUT=layer, OUTPUT=str(tmp_path / "a.gpkg"))
    assert not list(tmp_path.iterdir())


def test_repeated_background_tasks_survive():
    # In a process of its own: pyproj must be first imported there, and a crash must only fail.
    script = Path(__file__).parents[1] / "support" / "background_scale.py"
    environment = {**os.environ, "PYTHONPATH": os.pathsep.join(sys.path)}
    done = subprocess.run(
        [sys.executable, script, "30"], env=environment, capture_output=True, text=True, timeout=240
    )
    assert done.returncode == 0, done.stderr
    # A freed PROJ context that happens not to crash shows itself by losing its database.
    assert "proj.db" not in done.stderr
    assert done.stdout.split() == ["0.999600000"] * 30


@pytest.mark.parametrize("record", [{"z": 0, "height": 1000.0}, {"height": "1000"}])
def test_a_field_called_height_counts_as_text_too_and_before_a_z_of_zero(record):
    assert heights(scales(point_layer([{**ON_THE_MERIDIAN, **record}]))[0]) == [1000]


def test_a_field_called_height_that_holds_words_is_passed_over_aloud():
    found, log = scales(point_layer([{**ON_THE_MERIDIAN, "height": "tall"}]))
    assert heights(found) == [0] and says(log.warnings[0], "field-unused", field="height")


def test_marks_for_no_data_are_no_heights():
    layer = point_layer([{**ON_THE_MERIDIAN, "z": z} for z in (-9999, -3.4e38, 9999, -430)])
    found, log = scales(layer)
    assert heights(found) == [None, None, None, -430]
    assert says(log.warnings[0], "in-features", count=3, total=4, what=pattern("height-dropped"))
