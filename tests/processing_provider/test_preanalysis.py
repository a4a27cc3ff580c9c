import math

import numpy as np
import pytest
from qgis.core import QgsProcessingException

from support.codes import pattern, says
from support.layers import make_layer, point_layer, rows, rows_by, run_algorithm

PLACES = {"A": (0, 0), "B": (400, 20), "P": (120, 260), "Q": (380, 310), "R": (230, 520)}
PLANNED = ["AB", "AP", "PA", "PQ", "QP", "QR"]
ORIGIN = np.array([680_000, 5_400_000])


def points():
    return point_layer(
        [
            {"id": name, "role": "fixed" if name in "AB" else "new", **dict(zip("xy", ORIGIN + at))}
            for name, at in PLACES.items()
        ]
    )


def drawn(lines):
    def wkt(line):
        return "LineString ({} {}, {} {})".format(
            *(ORIGIN + PLACES[line[0]]), *(ORIGIN + PLACES[line[1]])
        )

    return make_layer([{"wkt": wkt(line)} for line in lines], "LineString", "EPSG:25832")


def measured(lines):
    records = []
    for station, target in lines:
        east, north = np.subtract(PLACES[target], PLACES[station]).tolist()
        direction = math.degrees(math.atan2(east, north)) % 360
        records.append(
            {
                "station": station,
                "target": target,
                "direction": direction,
                "distance": math.hypot(east, north),
            }
        )
    return make_layer(records)


def assert_same_precision(plan, lines):
    adjusted = run_algorithm(
        "adjustnetwork", POINTS=points(), OBSERVATIONS=measured(lines), VARIANCE=1
    )
    expected, found = rows_by(adjusted["OUTPUT_POINTS"]), rows_by(plan["OUTPUT_POINTS"])
    for name in "PQR":
        for field in ("ell_major", "ell_minor", "ell_azim", "conf_major"):
            assert found[name][field] == pytest.approx(expected[name][field], rel=1e-6)
    for planned, observed in zip(*(rows(run["OUTPUT_OBSERVATIONS"]) for run in (plan, adjusted))):
        for field in ("kind", "station", "target", "status"):
            assert planned[field] == observed[field]
        assert planned["redundancy"] == pytest.approx(observed["redundancy"], abs=1e-6)
        assert (planned["mdb"] or 0) == pytest.approx(observed["mdb"] or 0, rel=1e-5)
    assert plan["DOF"] == adjusted["DOF"]


def test_drawn_lines_give_the_a_priori_result_and_mark_unchecked_sights():
    plan = run_algorithm("preanalysis", POINTS=points(), OBSERVATIONS=drawn(PLANNED))
    assert_same_precision(plan, PLANNED)
    status = {
        (row["kind"], row["target"]): row["status"] for row in rows(plan["OUTPUT_OBSERVATIONS"])
    }
    assert (status["distance", "R"], status["distance", "A"]) == ("uncontrolled", "ok")
    assert plan["PROPOSED"] == 0


@pytest.mark.parametrize("planned", [PLANNED, []])
@pytest.mark.parametrize("by_layer", [False, True])
def test_measuring_the_proposed_sights_gives_the_predicted_precision(planned, by_layer):
    offered = [a + b for a in PLACES for b in PLACES if a != b]
    candidates = {"CANDIDATES": drawn(offered)} if by_layer else {"CANDIDATE_RANGE": 700}
    plan = run_algorithm(
        "preanalysis", POINTS=points(), OBSERVATIONS=drawn(planned), TOLERANCE_POINT=8, **candidates
    )
    proposed = rows(plan["OUTPUT_PROPOSED"])
    assert plan["PASSED"] and plan["PROPOSED"] == len(proposed) > 1
    assert [row["rank"] for row in proposed] == list(range(1, len(proposed) + 1))
    assert proposed[-1]["worst"] <= 0.008 < proposed[-2]["worst"]
    assert all(0 < row["gain"] <= 100.001 and row["geometry"].length() > 200 for row in proposed)
    assert_same_precision(plan, planned + [row["station"] + row["target"] for row in proposed])
    with open(plan["REPORT"], encoding="utf-8") as report:
        assert "What to measure next" in report.read()


def test_a_target_out_of_reach_fails_and_says_so():
    plan = run_algorithm(
        "preanalysis",
        POINTS=points(),
        OBSERVATIONS=drawn(PLANNED),
        TOLERANCE_POINT=1,
        CANDIDATE_RANGE=700,
    )
    assert not plan["PASSED"] and says(plan.log.text, "out-of-reach")


def test_candidates_must_lead_to_points_of_the_plan():
    with pytest.raises(QgsProcessingException, match=pattern("not-in-plan", points="Z")):
        run_algorithm(
            "preanalysis",
            POINTS=points(),
            OBSERVATIONS=drawn(PLANNED),
            TOLERANCE_POINT=8,
            CANDIDATES=make_layer([{"station": "A", "target": "Z"}]),
        )


def test_loose_control_and_precise_levelling_still_tie_in_every_point():
    records = [{"id": str(n), "x": 10 * (n % 3), "y": 10 * (n // 3), "z": 5} for n in range(9)]
    for record in records:
        record["role"] = "new"
    records[0].update(role="weighted", sd_east=0.02, sd_north=0.02, sd_height=0.02)
    plan = run_algorithm(
        "preanalysis",
        POINTS=point_layer(records),
        OBSERVATIONS=drawn([]),
        DIMENSION=1,
        TOLERANCE_RELATIVE=5,
        CANDIDATE_RANGE=50,
    )
    assert plan["PASSED"] and plan["PROPOSED"] == 8  # a tree over nine points
