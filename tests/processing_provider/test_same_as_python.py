"""An algorithm in QGIS gives what its function in Python gives, on sound and faulty jobs."""

import pytest

from support.jobs import Job
from support.layers import make_layer, rows_by, run_algorithm
from trigpoint import api

FUNCTIONS = {
    "adjustnetwork": api.adjust_network,
    "adjusttraverse": api.adjust_traverse,
    "polarpoints": api.polar_points,
    "resection": api.resection,
}


@pytest.mark.parametrize("fault", [None, "10 m", "control", "dh"])
@pytest.mark.parametrize("algorithm", FUNCTIONS)
def test_the_same_coordinates_and_verdict(algorithm, fault):
    job = Job("stations" if algorithm == "resection" else "link", 5, "weighted", fault)
    layers = {"POINTS": make_layer(job.points), "OBSERVATIONS": make_layer(job.observations)}
    in_qgis = run_algorithm(algorithm, **layers, CRS="EPSG:25832", REDUCTION=1, BLUNDERS=1)
    compute = FUNCTIONS[algorithm]
    in_python = compute(job.observations, job.points, crs="EPSG:25832", reduction=1, blunders=1)
    for name in ("VERDICT", "PASSED", "DOF", "SUSPECTS"):
        assert in_qgis[name] == getattr(in_python, name.lower())
    for name, row in rows_by(in_qgis["OUTPUT_POINTS"]).items():
        point = in_python.points[name]
        assert (row["status"], row["note"]) == (point.status, point.note)
        for field in ("east", "north", "height", "sd_east"):
            assert row[field] == pytest.approx(getattr(point, field), abs=1e-7)
