import math

import pytest

from support.codes import having, says
from support.gama import adjusted
from support.layers import make_layer, point_layer, rows_by, run_algorithm
from support.sightings import rounds

TARGETS = {"A": (10, 88.0, 220.0), "B": (100.001, 95.5, 180.0), "P": (200, 80.0, 145.0)}
LEVEL = {
    name: slope * math.sin(math.radians(zenith)) for name, (_, zenith, slope) in TARGETS.items()
}
READINGS = [
    *rounds(TARGETS, (0, 90), collimation=4),
    {"station": "P", "target": "A", "distance": 361.331},
    {"station": "P", "target": "B", "distance": 99.0, "use": 0},
]


def control(east=0.0, north=0.0, crs=None):
    places = [{"id": "A", "x": east, "y": north + LEVEL["A"]}]
    return point_layer([*places, {"id": "B", "x": east + LEVEL["B"], "y": north}], crs)


def assert_same_adjustment(path, **parameters):
    export = run_algorithm("exportgama", **parameters, OUTPUT=str(path))
    ours, theirs = run_algorithm("adjustnetwork", **parameters, VARIANCE=1), adjusted(path)
    assert theirs["DOF"] == ours["DOF"] > 0
    assert theirs["SIGMA0"] == pytest.approx(ours["SIGMA0"], rel=1e-4)
    for name, point in rows_by(ours["OUTPUT_POINTS"]).items():
        other = rows_by(theirs["OUTPUT_POINTS"])[name]
        for field in ("east", "north", "ell_major"):
            assert other[field] == pytest.approx(point[field], abs=1e-6, rel=0)
    return export


def test_raw_sets_and_the_instrument_model(tmp_path):
    export = assert_same_adjustment(
        tmp_path / "net.gkf", POINTS=control(), OBSERVATIONS=make_layer(READINGS), SD_CENTERING=2
    )
    assert says(export.log.text, "dimension", name=having("Plane"))
    assert says(export.log.text, "not-exported", count=1)


def test_a_free_network_without_coordinates_gets_a_datum(tmp_path):
    assert_same_adjustment(tmp_path / "net.gkf", OBSERVATIONS=make_layer(READINGS))
    assert (tmp_path / "net.gkf").read_text().count('adj="XY"') == 4


def test_the_reduction_to_the_grid_is_applied(tmp_path):
    points = control(500_000, 5_700_000, "EPSG:25832")
    parameters = {"POINTS": points, "OBSERVATIONS": make_layer(READINGS), "REDUCTION": 1}
    assert_same_adjustment(tmp_path / "net.gkf", **parameters)


def test_weighted_points(tmp_path):
    points = [
        {"id": "A", "x": 0, "y": LEVEL["A"], "role": "weighted", "sd_east": 0.01, "sd_north": 0.02},
        {"id": "B", "x": LEVEL["B"], "y": 0, "role": "weighted", "sd_east": 0.03, "sd_north": 0.01},
    ]
    assert_same_adjustment(
        tmp_path / "net.gkf", POINTS=point_layer(points, None), OBSERVATIONS=make_layer(READINGS)
    )


def test_what_we_cannot_adjust_is_still_exported(tmp_path):
    sights = make_layer([{"station": "A", "target": "P", "distance": 5.0}])
    path = tmp_path / "net.gkf"
    export = run_algorithm("exportgama", POINTS=control(), OBSERVATIONS=sights, OUTPUT=str(path))
    assert says(export.log.text, "gama-no-start")
    assert '<point id="P" adj="xy"/>' in path.read_text()
