"""Relative precision and tolerances through adjustnetwork, against scipy's covariances."""

import math
from pathlib import Path

import numpy as np
import pytest
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsGeometry,
    QgsPointXY,
    QgsProcessingException,
    QgsProject,
)
from scipy import stats

from support import site
from support.codes import pattern, says
from support.layers import TEMPORARY, make_layer, rows, rows_by, run_algorithm

FACTOR = math.sqrt(stats.chi2.ppf(0.95, 2))


@pytest.fixture(scope="module")
def solution():
    return site.solve(site.sightings())


def semi_major(solution, first, second):
    return FACTOR * math.sqrt(np.linalg.eigvalsh(solution.relative(first, second))[1])


def adjust(records=None, **parameters):
    outputs = dict.fromkeys(("OUTPUT_POINTS", "OUTPUT_PAIRS", "REPORT"), TEMPORARY)
    given = {**site.inputs(records), "VARIANCE": 1, **outputs, **parameters}
    return run_algorithm("adjustnetwork", **given)


def pairs_of(results, only=None):
    found = rows(results["OUTPUT_PAIRS"])
    return {
        "".join(sorted((row["from_id"], row["to_id"]))): row
        for row in found
        if only is None or row[only]
    }


def test_precision_of_a_pair_that_was_not_observed():
    records = [r for r in site.sightings() if {r["station"], r["target"]} != {"C", "D"}]
    solution = site.solve(records)
    found = pairs_of(adjust(records, PAIRS="C-D"))
    assert set(found) == {"AC", "AD", "AE", "BC", "BD", "BE", "CD", "CE", "DE"}
    pair, covariance = found["CD"], solution.relative("C", "D")
    start, end = (solution.positions[pair[key]] for key in ("from_id", "to_id"))
    length = math.dist(start, end)
    along = (end - start) / length
    across = np.array([along[1], -along[0]])
    assert pair["requested"] == 1
    assert (pair["distance"], pair["azimuth"]) == pytest.approx((length, site.azimuth(start, end)))
    assert pair["sd_dist"] == pytest.approx(math.sqrt(along @ covariance @ along), rel=1e-4)
    sd_azimuth = math.degrees(math.sqrt(across @ covariance @ across) / length) * 3600
    assert pair["sd_azimuth"] == pytest.approx(sd_azimuth, rel=1e-4)
    assert pair["conf_major"] == pytest.approx(semi_major(solution, "C", "D"), rel=1e-4)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("A-C, D - E", {"AC", "DE"}),
        ("A,B,C,A", {"AB", "BC", "AC"}),
        ("A,C; D,E\nC:A", {"AC", "DE"}),
    ],
)
def test_ways_to_ask_for_pairs(text, expected):
    assert set(pairs_of(adjust(PAIRS=text), "requested")) == expected


def test_names_in_pairs_may_hold_hyphens():
    renamed = [
        {key: "C-1" if cell == "C" else cell for key, cell in row.items()}
        for row in site.sightings()
    ]
    assert set(pairs_of(adjust(renamed, PAIRS="C-1-D; A,C-1"), "requested")) == {"C-1D", "AC-1"}


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("A-X", pattern("bad-pair", item="A-X")),
        ("A,B,X", pattern("bad-pair", item="X")),
        ("A", pattern("bad-pair", item="A")),
        ("A-B, C", pattern("bad-pair", item="C")),
        ("C-C", pattern("self-pair", point="C")),
    ],
)
def test_bad_pairs_are_named(text, said):
    with pytest.raises(QgsProcessingException, match=said):
        adjust(PAIRS=text)


def test_point_tolerance(solution):
    sizes = {name: semi_major(solution, "A", name) for name in site.NEW}
    worst, second, _ = sorted(sizes, key=sizes.get, reverse=True)
    limit = (sizes[worst] + sizes[second]) / 2
    results = adjust(TOLERANCE_POINT=limit * 1000)
    points = rows_by(results["OUTPUT_POINTS"])
    for name, size in sizes.items():
        assert (points[name]["tol_allow"], points[name]["tol_value"]) == pytest.approx(
            (limit, size), rel=1e-4
        )
        assert points[name]["tol_result"] == ("fail" if name == worst else "pass")
    assert points["A"]["tol_result"] is None
    assert (results["PASSED"], results["VERDICT"]) == (False, "failed")
    assert says(
        Path(results["REPORT"]).read_text(encoding="utf-8"),
        "not-met",
        count=1,
        total=3,
        names=worst,
    )
    assert adjust(TOLERANCE_POINT=sizes[worst] * 1001)["PASSED"]


def test_point_tolerance_on_heights():
    def level(tolerance):
        lines = [{"station": "A", "target": "P", "dh": 1.0, "sd_dh": 0.002}] * 4
        points = make_layer([{"id": "A", "height": 10.0}])
        return adjust(lines, POINTS=points, DIMENSION=1, TOLERANCE_POINT=tolerance)["PASSED"]

    assert (level(1.97), level(1.95)) == (True, False)


def test_relative_tolerance_applies_to_observed_pairs_unless_some_are_asked_for(solution):
    limits = {"TOLERANCE_RELATIVE": 1, "TOLERANCE_RELATIVE_PPM": 8}
    results = adjust(**limits)
    outcomes = set()
    for (first, second), pair in pairs_of(results).items():
        allowed = 0.001 + 8e-6 * math.dist(site.TRUE[first][:2], site.TRUE[second][:2])
        achieved = semi_major(solution, first, second)
        assert (pair["tol_allow"], pair["tol_value"]) == pytest.approx(
            (allowed, achieved), rel=1e-4
        )
        assert pair["tol_result"] == ("pass" if achieved <= allowed else "fail")
        outcomes.add(pair["tol_result"])
    assert outcomes == {"pass", "fail"}
    assert not results["PASSED"]
    asked = adjust(PAIRS="A-C", **limits)
    assert set(pairs_of(asked, "tol_result")) == {"AC"}
    assert asked["PASSED"]


def test_a_relative_tolerance_counts_without_its_layer():
    results = run_algorithm(
        "adjustnetwork", **site.inputs(), TOLERANCE_RELATIVE=0.1, OUTPUT_POINTS=TEMPORARY
    )
    assert not results["PASSED"]


def test_a_pair_with_an_undetermined_point_fails():
    records = [*site.sightings(), {"station": "A", "target": "Z", "distance": 80.0}]
    results = adjust(records, PAIRS="C-Z", TOLERANCE_RELATIVE=100, TOLERANCE_POINT=100)
    assert pairs_of(results)["CZ"]["tol_result"] == "fail"
    assert rows_by(results["OUTPUT_POINTS"])["Z"]["tol_result"] == "fail"


def test_neighbouring_corners_come_from_a_parcel_in_another_crs():
    corners = [(195, 100), *(site.TRUE[name][:2] for name in "BCDE")]
    ring = [QgsPointXY(*site.on_map(east + 0.2, north)) for east, north in corners]
    parcel = QgsGeometry.fromPolygonXY([ring])
    crss = map(QgsCoordinateReferenceSystem, ("EPSG:25832", "EPSG:4258"))
    parcel.transform(QgsCoordinateTransform(*crss, QgsProject.instance()))
    parcels = make_layer([{"wkt": parcel.asWkt()}], "Polygon", "EPSG:4258")
    results = adjust(BOUNDARIES=parcels, TOLERANCE_RELATIVE=20, TOLERANCE_RELATIVE_PPM=50)
    assert set(pairs_of(results, "tol_result")) == {"BC", "CD", "DE", "BE"}
    assert says(results.log.text, "loose-vertices", count=1)
    assert results["PASSED"]
    with pytest.raises(QgsProcessingException, match=pattern("no-boundary")):
        adjust(BOUNDARIES=parcels, BOUNDARY_SNAP=0.1)


@pytest.mark.parametrize("name", ["TOLERANCE_POINT", "TOLERANCE_RELATIVE_PPM"])
def test_a_tolerance_of_zero_is_refused(name):
    with pytest.raises(QgsProcessingException, match=pattern("zero-tolerance", name=name)):
        adjust(**{name: 0})
