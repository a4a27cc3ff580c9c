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
    for name in ("VERDICT", "PASSED", "DOF", "SUSPECTS", "SIGMA0"):
        assert in_qgis[name] == pytest.approx(getattr(in_python, name.lower()), rel=1e-6)
    for name, row in rows_by(in_qgis["OUTPUT_POINTS"]).items():
        for field in ("east", "north", "height", "sd_east", "status", "note"):
            assert row[field] == pytest.approx(getattr(in_python.points[name], field), 0, 1e-7)
