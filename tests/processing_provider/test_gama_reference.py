"""GNU Gama's own test networks against its own results, directly and after an export."""

import json
import math
from functools import cache
from pathlib import Path

import numpy as np
import pytest
from lxml import etree
from scipy.optimize import approx_fprime, least_squares

from support.gama import adjusted, imported
from support.layers import rows_by, run_algorithm

GAMA = Path(__file__).resolve().parents[3] / "shared" / "reference" / "gama"
AXES, GON = ("east", "north", "height"), math.pi / 200
DIMENSIONS = {"plane": 0, "heights": 1, "spatial": 2}
NETWORKS = [f"{path.parent.name}/{path.stem}" for path in sorted(GAMA.glob("*/*.gkf"))]


@cache
def expected_for(name):
    expected = json.loads((GAMA / f"{name}.json").read_text())
    if name == "spatial/tetrahedron":
        # Listed as 0, like its sigma0. Three vectors of 1 mm give 1/√3 mm.
        expected["points"]["D"] |= dict.fromkeys(
            ("ell_major", "ell_minor", "sd_height"), 3**-0.5 / 1000
        )
    if name == "spatial/2019-prager":
        converge(GAMA / f"{name}.gkf", expected)
    return expected


def converge(path, expected):
    """Gama's result for this network is up to 0.7 mm from the minimum, which scipy finds."""
    root, points = etree.parse(str(path)), expected["points"]
    fixed = {
        point.get("id"): np.array(
            [-float(point.get("y")), -float(point.get("x")), float(point.get("z"))]
        )
        for point in root.iterfind(".//{*}point[@fix]")
    }
    start = np.array([[point[axis] for axis in AXES] for point in points.values()])

    def residuals(shifts):
        where = {**fixed, **dict(zip(points, start + shifts.reshape(-1, 3) / 1000))}
        for station in root.iterfind(".//{*}obs"):
            turns = []
            for sight in station:
                east, north, up = where[sight.get("to").strip()] - where[station.get("from")]
                level, up = math.hypot(east, north), up + float(sight.get("to_dh", 0))
                value, kind = float(sight.get("val")), etree.QName(sight).localname
                sd = float(sight.get("stdev", 1 if kind == "s-distance" else 3))
                if kind == "s-distance":
                    yield (math.hypot(level, up) - value) * 1000 / sd
                elif kind == "z-angle":
                    yield (math.atan2(level, up) / GON - value) * 10_000 / sd
                else:
                    turns.append((math.atan2(east, north) / GON - value, sd))
            turn, sd = np.array(turns).T
            turn = (turn - turn[0] + 200) % 400 - 200
            yield from (turn - np.average(turn, weights=sd**-2)) * 10_000 / sd

    def vector(shifts):
        return np.array(list(residuals(shifts)))

    fit = least_squares(vector, np.zeros(start.size), lambda x: approx_fprime(x, vector, 1e-3))
    assert 0.1 < np.abs(fit.x).max() < 1
    sigma0 = math.sqrt(2 * fit.cost / expected["dof"])
    assert sigma0 < expected["sigma0"]
    expected["sigma0"] = sigma0
    for point, position in zip(points.values(), start + fit.x.reshape(-1, 3) / 1000):
        point.update(zip(AXES, position))


def assert_as_gama(results, name):
    expected = expected_for(name)
    assert results["DOF"] == expected["dof"]
    if expected["sigma0"] is not None:
        # The figures of the reference end at the sixth decimal, or the seventh for sds.
        assert results["SIGMA0"] == pytest.approx(expected["sigma0"], rel=1e-3, abs=1e-6)
    points = rows_by(results["OUTPUT_POINTS"])
    for point, figures in expected["points"].items():
        for field, value in figures.items():
            position = field in AXES
            limit = 1e-4 if position else max(0.005 * value, 1e-7)
            assert points[point][field] == pytest.approx(value, abs=limit), (point, field)


def test_all_networks_are_there(reference):
    assert len(NETWORKS) == 44 + 9 + 10


@pytest.mark.parametrize("name", NETWORKS)
def test_imported_and_adjusted(name):
    assert_as_gama(adjusted(GAMA / f"{name}.gkf", DIMENSIONS[name.split("/")[0]]), name)


@pytest.mark.parametrize("name", NETWORKS)
def test_exported_and_adjusted(name, tmp_path):
    path = tmp_path / "export.gkf"
    run_algorithm("exportgama", **imported(GAMA / f"{name}.gkf"), CURVATURE=False, OUTPUT=str(path))
    etree.XMLSchema(file=str(GAMA / "gama-local.xsd")).assertValid(etree.parse(str(path)))
    assert_as_gama(adjusted(path, DIMENSIONS[name.split("/")[0]]), name)
