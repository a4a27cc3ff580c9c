import math
from pathlib import Path

import pytest
from pyproj import Geod, Transformer
from qgis.core import QgsProcessingException

from support import site
from support.codes import having, pattern, says
from support.layers import TEMPORARY, Log, make_layer, point_layer, rows, rows_by, run_algorithm
from support.maps import legend
from support.pages import parse_page, sections, tables
from trigpoint.geodesy.model.units import US_SURVEY_FOOT

WHERE = {"A": (0, 0), "B": (400, 0), "C": (450, 380), "P": (150, 120)}
JOBS = {
    "intersection": [("A", "B"), ("A", "P"), ("B", "C"), ("B", "P"), ("C", "A"), ("C", "P")],
    "resection": [("P", "A"), ("P", "B"), ("P", "C")],
    "trilateration": [("P", "A"), ("P", "B"), ("P", "C")],
    "polarpoints": [("A", "B"), ("A", "P")],
}


def readings(algorithm, line):
    """``line`` gives the azimuth and the length between two named points."""
    table = []
    for station, target in JOBS[algorithm]:
        azimuth, length = line(station, target)
        row = {"station": station, "target": target}
        if algorithm != "trilateration":
            row["direction"] = (azimuth + 77) % 360
        if algorithm in ("trilateration", "polarpoints"):
            row["distance"] = length
        table.append(row)
    return table


def flat(station, target):
    east, north = (end - start for start, end in zip(WHERE[station], WHERE[target]))
    return math.degrees(math.atan2(east, north)), math.hypot(east, north)


def control(place=lambda name: WHERE[name], crs=None):
    return point_layer([dict(zip(("id", "x", "y"), (name, *place(name)))) for name in "ABC"], crs)


@pytest.mark.parametrize("algorithm", JOBS)
@pytest.mark.parametrize(
    ("crs", "to_map"),
    [
        (None, lambda east, north: (east, north)),
        ("EPSG:5513", lambda east, north: (1_100_000 - north, 700_000 - east)),
        ("EPSG:2053", lambda east, north: (-east, 2_900_000 - north)),
        (
            "EPSG:2263",
            lambda east, north: (1e6 + east / US_SURVEY_FOOT, 2e5 + north / US_SURVEY_FOOT),
        ),
    ],
)
def test_in_any_frame(algorithm, crs, to_map):
    results = run_algorithm(
        algorithm,
        POINTS=control(lambda name: to_map(*WHERE[name]), crs),
        OBSERVATIONS=make_layer(readings(algorithm, flat)),
        DISTANCE_UNIT=1,
        OUTPUT_POINTS=TEMPORARY,
    )
    point = rows_by(results["OUTPUT_POINTS"])["P"]
    expected = pytest.approx(to_map(*WHERE["P"]), abs=1e-6, rel=0)
    assert tuple(point["geometry"].asPoint()) == (point["east"], point["north"]) == expected


@pytest.mark.parametrize("algorithm", JOBS)
def test_ground_to_grid_on_long_lines(algorithm):
    grid = {
        name: (720_000 + 25 * east, 5_700_000 + 25 * north) for name, (east, north) in WHERE.items()
    }
    to_degrees = Transformer.from_crs(25832, 4258, always_xy=True).transform

    def on_ellipsoid(station, target):
        return Geod(ellps="GRS80").inv(*to_degrees(*grid[station]), *to_degrees(*grid[target]))[::2]

    results = run_algorithm(
        algorithm,
        POINTS=control(grid.get, "EPSG:25832"),
        OBSERVATIONS=make_layer(readings(algorithm, on_ellipsoid)),
        REDUCTION=1,
        OUTPUT_POINTS=TEMPORARY,
        **({"OUTPUT_CUTS": TEMPORARY} if algorithm == "intersection" else {}),
    )
    found = [rows_by(results["OUTPUT_POINTS"])["P"]]
    found += rows(results["OUTPUT_CUTS"]) if algorithm == "intersection" else []
    for point in found:
        assert (point["east"], point["north"]) == pytest.approx(grid["P"], abs=5e-4, rel=0)


def test_the_layer_of_cuts():
    rays = [("A", 45.0), ("B", 315.0), ("C", 234.25)]
    table = [{"station": station, "target": "P", "azimuth": azimuth} for station, azimuth in rays]
    results = run_algorithm(
        "intersection",
        POINTS=control(),
        OBSERVATIONS=make_layer(table),
        OUTPUT_CUTS=TEMPORARY,
        REPORT=TEMPORARY,
    )
    cuts = rows(results["OUTPUT_CUTS"])
    assert [(cut["station_a"], cut["station_b"], cut["weak"]) for cut in cuts] == [
        ("A", "B", 0),
        ("B", "C", 0),
        ("C", "A", 1),
    ]
    assert [cut["cut_angle"] for cut in cuts] == pytest.approx([90, 80.75, 170.75])
    assert tuple(cuts[0]["geometry"].asPoint()) == pytest.approx((200, 200))
    assert "Lips" in Path(results["REPORT"]).read_text(encoding="utf-8")


@pytest.mark.parametrize(
    ("crs", "origin", "expected"),
    [
        ("EPSG:25832", (0, 0), {"East m": "150.0000", "North m": "120.0000"}),
        ("EPSG:2065", (1_050_000, 740_000), {"South m": "1049880.0000", "West m": "739850.0000"}),
    ],
)
def test_the_report_and_the_layer_name_the_axes_of_the_cuts(crs, origin, expected):
    axes = "".join(title[0].lower() for title in expected)
    places = {name: site.on_map(*WHERE[name], origin, axes) for name in "ABC"}
    points = point_layer([{"id": name, "x": x, "y": y} for name, (x, y) in places.items()], crs)
    rays = [
        {"station": name, "target": "P", "azimuth": site.azimuth(WHERE[name], WHERE["P"])}
        for name in places
    ]
    outputs = {"REPORT": TEMPORARY, "OUTPUT_CUTS": TEMPORARY}
    results = run_algorithm("intersection", POINTS=points, OBSERVATIONS=make_layer(rays), **outputs)
    page = parse_page(Path(results["REPORT"]).read_text(encoding="utf-8"))
    cuts = tables(sections(page)["Geometry and checks"])[-1]
    assert [{title: cut.get(title) for title in expected} for cut in cuts] == [expected] * 3
    x, y = (title.split()[0] for title in expected)
    fields = results["OUTPUT_CUTS"].fields()
    aliases = [fields.field(name).alias() for name in ("east", "north", "shift_e", "shift_n")]
    assert aliases == [f"{x} [m]", f"{y} [m]", f"Shift {x} [m]", f"Shift {y} [m]"]


def test_two_solutions_and_a_failed_point():
    table = [
        {"station": station, "target": target, "distance": length}
        for station, length in (("P", 250.0), ("Q", 100.0))
        for target in "AB"
    ]
    results = run_algorithm("trilateration", POINTS=control(), OBSERVATIONS=make_layer(table))
    new = [row for row in rows(results["OUTPUT_POINTS"]) if row["role"] == "new"]
    assert [(row["id"], row["status"], row["solution"], row["north"]) for row in new] == [
        ("P", "ambiguous", 1, pytest.approx(150)),
        ("Q", "undetermined", None, None),
        ("P", "ambiguous", 2, pytest.approx(-150)),
    ]
    assert says(new[1]["note"], "circles-miss")
    assert says(results.log.text, "at-point", point="Q", reason=pattern("circles-miss"))
    assert (results["AMBIGUOUS"], results["UNDETERMINED"], results["PASSED"]) == (1, 1, False)
    with pytest.raises(
        QgsProcessingException,
        match=having(
            pattern("none-determined"),
            pattern("at-point", point="Q", reason=pattern("circles-miss")),
        ),
    ):
        run_algorithm("trilateration", POINTS=control(), OBSERVATIONS=make_layer(table[2:]))


def test_a_free_station_with_a_scale():
    table = [
        {**row, "distance": flat("P", row["target"])[1] * 1.0002}
        for row in readings("resection", flat)
    ]
    results = run_algorithm(
        "resection", POINTS=control(), OBSERVATIONS=make_layer(table), ESTIMATE_SCALE=True
    )
    assert (results["SCALE_PPM"], results["DOF"]) == (pytest.approx(200), 2)


def test_polar_points_carry_heights_from_raw_readings():
    points = [{"id": "A", "x": 0, "y": 0, "z": 50}, {"id": "B", "x": 100, "y": 0, "z": 50.01}]
    sight = {"station": "A", "hi": 1.5}
    table = [
        {**sight, "target": "B", "direction": 0.0, "zenith": 90.0, "slope_dist": 100.0, "ht": 1.5},
        {**sight, "target": "P", "direction": 90.0, "zenith": 60.0, "slope_dist": 20.0, "ht": 2.0},
        {
            **sight,
            "target": "P",
            "direction": 270.0,
            "zenith": 300.0,
            "slope_dist": 20.0,
            "ht": 2.0,
        },
    ]
    results = run_algorithm(
        "polarpoints",
        POINTS=point_layer(points, None),
        OBSERVATIONS=make_layer(table),
        CURVATURE=False,
    )
    place = rows_by(results["OUTPUT_POINTS"])["P"]["geometry"].constGet()
    assert (place.x(), place.y(), place.z()) == pytest.approx((0, -10 * 3**0.5, 59.5), abs=1e-9)
    assert results["MISCLOSURE_HEIGHT"] == pytest.approx(0.01)


def test_a_weighted_known_point_passes_on_its_uncertainty():
    points = [{"id": "A", "x": 0, "y": 0, "role": "weighted", "sd_east": 0.03, "sd_north": 0.03}]
    shot = {"station": "A", "target": "P", "azimuth": 0.0, "distance": 10.0, "sd_dist": 0.04}
    results = run_algorithm(
        "polarpoints", POINTS=point_layer(points), OBSERVATIONS=make_layer([shot])
    )
    assert rows_by(results["OUTPUT_POINTS"])["P"]["sd_north"] == pytest.approx(0.05)


def test_cancelling():
    with pytest.raises(QgsProcessingException, match=pattern("cancelled")):
        table = make_layer(readings("resection", flat))
        run_algorithm("resection", Log(cancel_at=28), POINTS=control(), OBSERVATIONS=table)


@pytest.mark.parametrize(("error", "passed"), [(0.002, True), (0.005, False), (1.0, False)])
def test_heights_are_judged_by_their_sds(error, passed):
    table = [{**row, "sd_dh": 0.001} for row in readings("trilateration", flat)]
    for row, rise in zip(table, (2.0, 2.0, 2.0 + error)):
        row["dh"] = rise
    points = [dict(zip(("id", "x", "y", "z"), (name, *WHERE[name], 50))) for name in "ABC"]
    results = run_algorithm(
        "trilateration", POINTS=point_layer(points, None), OBSERVATIONS=make_layer(table)
    )
    assert results["PASSED"] is passed and (says(results.log.text, "in-heights")) is not passed
    # The mean of three, its sd from their scatter, and Student's t for two degrees of freedom.
    point = rows_by(results["OUTPUT_POINTS"])["P"]
    assert (point["height"], point["sd_height"]) == pytest.approx((48 - error / 3, error / 3))
    assert point["conf_h"] == pytest.approx(4.302653 * error / 3)


def test_a_point_with_a_suspect_observation_is_marked():
    table = readings("trilateration", flat)
    table[0]["distance"] += 0.5
    results = run_algorithm("trilateration", POINTS=control(), OBSERVATIONS=make_layer(table))
    assert rows_by(results["OUTPUT_POINTS"])["P"]["status"] == "doubtful"
    assert "Point with a suspect observation" in legend(results["OUTPUT_POINTS"])
