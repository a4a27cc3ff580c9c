import math
from dataclasses import replace

import numpy as np
import pytest
from scipy.optimize import least_squares

from support.codes import pattern, says
from support.sightings import survey_of
from trigpoint.geodesy.base.angles import ARCSECOND
from trigpoint.geodesy.base.errors import GeometryError, InputError
from trigpoint.geodesy.determination.method import PointMethod
from trigpoint.geodesy.determination.new_points import determine_points
from trigpoint.geodesy.model.result import Status
from trigpoint.geodesy.model.settings import Instrument, Settings, Variance, Weighting
from trigpoint.geodesy.model.survey import Kind
from trigpoint.geodesy.preparation.prepare import prepare

INTERSECTION, RESECTION, TRILATERATION, POLAR = PointMethod
KNOWN = {"A": (0, 0), "B": (400, 0), "C": (450, 380), "D": (-60, 300)}
PLAIN = Settings(instrument=Instrument(ppm=0), variance=Variance.A_PRIORI, curvature=False)


def dms(degrees, minutes, seconds):
    return degrees + minutes / 60 + seconds / 3600


def azimuth(start, end):
    return math.degrees(math.atan2(end[0] - start[0], end[1] - start[1])) % 360


def sights(where, station, targets, *kinds, zero=37.0, **cells):
    """Faultless rows from one station; angles are from the first target."""
    rows = []
    for target in targets:
        start, end = where[station], where[target]
        values = {
            "azimuth": azimuth(start, end),
            "direction": (azimuth(start, end) - zero) % 360,
            "angle": (azimuth(start, end) - azimuth(start, where[targets[0]])) % 360,
            "distance": math.dist(start[:2], end[:2]),
        }
        row = {"station": station, "target": target, **{k: values[k] for k in kinds}, **cells}
        if "angle" in kinds:
            row["backsight"] = targets[0]
        rows.append(row)
    return rows[1:] if "angle" in kinds else rows


def determine(method, rows, fixed=KNOWN, rough=None, settings=PLAIN):
    survey = prepare(survey_of(rows, fixed, rough), settings).survey
    return determine_points(survey, method, settings)


def number(found, name="P"):
    return found.result.survey.points.ids.index(name)


def at(found, name="P"):
    return tuple(found.result.coordinates[number(found, name), :2])


# Lips, Zeitschrift für Vermessungswesen 67 (1938), no. 18.
LIPS = {
    "34": (34433.91, 4505.65),
    "14": (36328.48, 4080.34),
    "17": (34523.58, 5445.05),
    "73": (33457.94, 5568.51),
    "22": (34853.22, 6559.47),
    "21": (34536.24, 7346.98),
}
LIPS_RAYS = [
    {"station": station, "target": target, "azimuth": dms(*angle)}
    for station, target, angle in [
        ("34", "18", (35, 46, 44)),
        ("14", "18", (295, 19, 40)),
        ("17", "18", (164, 26, 59)),
        ("73", "18", (120, 3, 36)),
        ("22", "104", (89, 54, 50)),
        ("14", "104", (336, 23, 20)),
        ("21", "104", (138, 0, 0)),
    ]
]


def test_lips_cuts_and_least_squares():
    found = determine(INTERSECTION, LIPS_RAYS, LIPS)
    cuts = [
        (34687.213, 4857.137),
        (34687.173, 4857.156),
        (34687.194, 4857.083),
        (34687.180, 4857.091),
        (35244.545, 6560.058),
        (35244.316, 6560.582),
        (35244.787, 6560.058),
    ]
    assert found.cuts.position == pytest.approx(np.array(cuts), abs=6e-4)
    assert math.degrees(found.cuts.angle[0]) == pytest.approx(dms(100, 27, 4))
    assert at(found, "18") == pytest.approx((34687.1892, 4857.1045), abs=1e-4)


def test_engels_weights():
    settings = replace(PLAIN, instrument=Instrument(weighting=Weighting.SIGHT_LENGTH))
    found = determine(INTERSECTION, LIPS_RAYS, LIPS, settings=settings)
    assert at(found, "18") == pytest.approx((34687.1900, 4857.1146), abs=1e-4)


def test_heckmanns_example():
    rows = [
        {"station": "A", "target": "P", "azimuth": dms(59, 14, 49)},
        {"station": "B", "target": "P", "azimuth": dms(130, 0, 51)},
    ]
    found = determine(INTERSECTION, rows, {"A": (96515.82, 425.98), "B": (97142.84, 1850.68)})
    assert at(found) == pytest.approx((97875.914, 1235.249), abs=6e-4)


def test_hammers_scale_unknown():
    """His equations have the scale eliminated: unit vectors less their mean, in centimetres."""
    reduced = np.array([(-0.83, -0.13), (-0.87, 0.48), (1.10, 0.26), (0.60, -0.62)])
    mean = least_squares(lambda m: np.hypot(*(reduced + m).T) - 1, [0, 0]).x
    units = (reduced + mean) / np.hypot(*(reduced + mean).T)[:, None]
    fixed = {name: tuple(-1000 * unit[::-1]) for name, unit in zip("ABCD", units)}
    rows = [
        {"station": "P", "target": name, "distance": 1000.3 - absolute / 100, "sd": 0.01}
        for name, absolute in zip("ABCD", (2, -5, 7, -4))
    ]
    found = determine(TRILATERATION, rows, fixed, settings=replace(PLAIN, estimate_scale=True))
    # His coefficients have two decimals.
    assert np.array(at(found)) * 100 == pytest.approx((-4.15, -3.19), abs=0.1)
    assert found.result.fit.residual * 100 == pytest.approx([5.19, -4.21, 2.41, -3.34], abs=0.06)
    assert found.result.statistics.pvv == pytest.approx(61.7, rel=0.01)
    assert found.result.scale.significant


def random_job(method, seed):
    random = np.random.default_rng(seed)
    turns = np.radians(np.arange(5) * 72 + random.uniform(-25, 25, 5))
    fixed = {
        name: tuple(random.uniform(300, 600) * np.array([np.sin(turn), np.cos(turn)]))
        for name, turn in zip("ABCDE", turns)
    }
    where = {**fixed, **{name: tuple(random.uniform(-150, 150, 2)) for name in "PQ"}}
    if method is INTERSECTION:
        rows = sights(where, "A", "BPQC", "direction") + sights(where, "B", "PQ", "azimuth")
        rows += sights(where, "D", "EPQ", "angle")
    elif method is RESECTION:
        rows = sights(where, "P", "ABCDE", "direction") + sights(where, "Q", "ABC", "angle")
        rows += sights(where, "Q", "AD", "distance")
    elif method is TRILATERATION:
        rows = sights(where, "P", "ABC", "distance") + sights(where, "Q", "BCDE", "distance")
    else:
        rows = sights(where, "A", "BCPQ", "direction", "distance")
        rows += sights(where, "D", "EP", "angle", "distance")
    for row in rows:
        for kind in ("direction", "angle", "azimuth", "distance"):
            if kind in row:
                row[kind] += random.normal() * (0.002 if kind == "distance" else 3 / 3600)
    return rows, fixed, where


def oracle(rows, where):
    def residuals(unknowns):
        now = {**where, "P": unknowns[:2], "Q": unknowns[2:4]}
        for row in rows:
            station, target = now[row["station"]], now[row["target"]]
            if "distance" in row:
                yield (math.dist(station, target) - row["distance"]) / 0.002
            for kind in set(row) & {"direction", "angle", "azimuth"}:
                back = azimuth(station, now[row["backsight"]]) if kind == "angle" else 0
                zero = unknowns[4] if kind == "direction" else back
                off = (azimuth(station, target) - zero - row[kind] + 180) % 360 - 180
                yield off * 3600 / (3 * math.sqrt(2) if kind == "angle" else 3)
        if not any("direction" in row for row in rows):
            yield unknowns[4]

    start = [*where["P"], *where["Q"], 37]
    return least_squares(lambda x: list(residuals(x)), start, "3-point", xtol=1e-14, ftol=1e-14)


@pytest.mark.parametrize("seed", range(5))
@pytest.mark.parametrize("method", PointMethod)
def test_agrees_with_scipy(method, seed):
    rows, fixed, where = random_job(method, seed)
    found, expected = determine(method, rows, fixed), oracle(rows, where)
    assert (*at(found), *at(found, "Q")) == pytest.approx(expected.x[:4], abs=1e-5)
    covariance = np.linalg.inv(expected.jac.T @ expected.jac)[:2, :2]
    assert found.result.covariance[number(found), :2, :2] == pytest.approx(covariance, rel=1e-3)


@pytest.mark.parametrize("method", PointMethod)
def test_rotation_translation_and_row_order_change_nothing(method):
    rows, fixed, _ = random_job(method, 9)
    turn = np.exp(1j * math.radians(211))

    def moved(position):
        place = complex(position[1], position[0]) * turn
        return place.imag + 32_500_000, place.real + 5_700_000

    turned = [{**r, "azimuth": r["azimuth"] + 211} if "azimuth" in r else r for r in rows[::-1]]
    other = determine(method, turned, {name: moved(at) for name, at in fixed.items()})
    assert at(other) == pytest.approx(moved(at(determine(method, rows, fixed))), abs=1e-6, rel=0)


WHERE = {**KNOWN, "P": (150, 120), "M": (200, 0), "Q": (700, 90)}


@pytest.mark.parametrize(
    ("method", "rows"),
    [
        (INTERSECTION, sights(WHERE, "P", "AB", "azimuth")),
        (INTERSECTION, sights(WHERE, "A", "BP", "angle") + sights(WHERE, "P", "AC", "angle")),
        (INTERSECTION, sights(WHERE, "A", "PB", "angle") + sights(WHERE, "B", "PA", "angle")),
        (RESECTION, sights(WHERE, "P", "ABC", "direction")),
        (RESECTION, sights(WHERE, "P", "AB", "angle") + sights(WHERE, "P", "BC", "angle")),
        (RESECTION, sights(WHERE, "P", "AB", "direction", "distance")),
        (RESECTION, sights(WHERE, "P", "AB", "direction") + sights(WHERE, "P", "A", "distance")),
        (RESECTION, sights(WHERE, "P", "AB", "azimuth")),
        (POLAR, sights(WHERE, "A", "P", "azimuth", "distance")),
        (POLAR, sights(WHERE, "P", "A", "azimuth", "distance")),
        (
            POLAR,
            sights(WHERE, "A", "QP", "direction", "distance") + sights(WHERE, "A", "Q", "azimuth"),
        ),
        (
            POLAR,
            sights(WHERE, "A", "BQ", "angle", "distance")
            + sights(WHERE, "Q", "AP", "angle", "distance"),
        ),
        (RESECTION, sights(WHERE, "Q", "ABP", "direction", "distance")),
    ],
)
def test_minimal_configurations(method, rows):
    found = determine(method, rows)
    assert at(found) == pytest.approx(WHERE["P"], abs=1e-6)
    assert not found.result.undetermined
    assert np.isnan(found.solution).all()


@pytest.mark.parametrize("kinds", [("direction",), ("direction", "distance")])
def test_a_station_in_line_between_two_targets(kinds):
    found = determine(RESECTION, sights(WHERE, "M", "AB" if len(kinds) > 1 else "ABC", *kinds))
    assert at(found, "M") == pytest.approx((200, 0), abs=1e-6)


RING = {name: (300 * math.sin(t), 300 * math.cos(t)) for name, t in zip("ABC", (0.2, 1.5, 2.9))}
GOOD = {
    INTERSECTION: sights(WHERE, "A", "Q", "azimuth") + sights(WHERE, "C", "Q", "azimuth"),
    RESECTION: sights(WHERE, "Q", "ABC", "direction", "distance"),
    TRILATERATION: sights(WHERE, "Q", "ABC", "distance"),
    POLAR: sights(WHERE, "C", "DQ", "direction", "distance"),
}


def rays(first, second):
    return [{"station": s, "target": "P", "azimuth": a} for s, a in zip("AB", (first, second))]


def distances(first, second):
    return [{"station": "P", "target": t, "distance": d} for t, d in zip("AB", (first, second))]


@pytest.mark.parametrize(
    ("method", "rows", "words"),
    [
        (INTERSECTION, rays(10, 10), pattern("rays-parallel", stations="A, B")),
        (INTERSECTION, rays(90, 270), pattern("rays-parallel")),
        (INTERSECTION, rays(45, 135), pattern("rays-behind", behind="B")),
        (INTERSECTION, rays(330, 30), pattern("rays-behind", behind="A, B")),
        (INTERSECTION, rays(10, 10)[:1], pattern("one-direction", point="A")),
        (INTERSECTION, sights(WHERE, "B", "P", "direction"), pattern("unoriented", stations="B")),
        (
            INTERSECTION,
            sights(WHERE, "P", "ABC", "direction"),
            pattern("other-method", algorithm="Resection and free station"),
        ),
        (RESECTION, sights(WHERE, "P", "AB", "direction"), pattern("two-targets")),
        (
            RESECTION,
            sights(WHERE, "P", "AB", "direction") + sights(WHERE, "P", "C", "direction", zero=217),
            pattern("contradictory"),
        ),
        (TRILATERATION, distances(100, 200), pattern("circles-miss", gap=100)),
        (TRILATERATION, distances(100, 600), pattern("circles-miss", gap=100)),
        (TRILATERATION, distances(100, 300), pattern("circles-touch")),
        (TRILATERATION, distances(100, 300)[:1], pattern("one-distance", point="A")),
        (POLAR, rays(10, 10)[:1], pattern("no-range", stations="A")),
        (POLAR, sights(WHERE, "B", "P", "direction", "distance"), pattern("unoriented")),
    ],
)
def test_bad_geometry_is_named_and_stops_no_other_point(method, rows, words):
    with pytest.raises(GeometryError, match=words):
        determine(method, rows)
    found = determine(method, rows + GOOD[method])
    assert says(found.result.undetermined[number(found)], words)
    assert np.isnan(at(found)).all()
    assert at(found, "Q") == pytest.approx(WHERE["Q"], abs=1e-6)
    assert found.result.fit.status[0] == Status.EXCLUDED
    assert not found.result.passed


@pytest.mark.parametrize("seed", range(10))
def test_on_the_danger_circle(seed):
    rows = sights({**RING, "P": (-300, 0)}, "P", "ABC", "direction")
    for row, noise in zip(rows, np.random.default_rng(seed).normal(0, 3 / 3600, 3)):
        row["direction"] += noise * (seed > 0)
    with pytest.raises(GeometryError, match=pattern("danger-circle", points="A, B, C")):
        determine(RESECTION, rows, RING)


@pytest.mark.parametrize(("east", "near"), [(-297, True), (-315, True), (-150, False), (0, False)])
def test_the_neighbourhood_of_the_danger_circle(east, near):
    found = determine(RESECTION, sights({**RING, "P": (east, 0)}, "P", "ABC", "direction"), RING)
    assert at(found) == pytest.approx((east, 0), abs=1e-6)
    assert (says(found.result.warnings, "near-danger")) == near


@pytest.mark.parametrize("extra", [("distance",), ("direction",)])
def test_a_distance_or_a_fourth_target_cures_the_danger_circle(extra):
    fixed = {**RING, "D": (0, 0)}
    where = {**fixed, "P": (-300, 0)}
    rows = sights(where, "P", "ABC", "direction") + sights(where, "P", "D", *extra)
    if extra == ("distance",):
        rows[-1] = sights(where, "P", "A", *extra)[0]
    found = determine(RESECTION, rows, fixed)
    assert at(found) == pytest.approx((-300, 0), abs=1e-6)
    assert not found.result.warnings


def test_two_distances_give_both_solutions_marked():
    found = determine(TRILATERATION, distances(250, 250) + GOOD[TRILATERATION])
    both = np.flatnonzero(np.array(found.result.survey.points.ids) == "P")
    assert found.result.coordinates[both, :2] == pytest.approx(np.array([(200, 150), (200, -150)]))
    assert found.solution[both].tolist() == [1, 2]
    assert all(says(found.result.point_notes[point], "solution") for point in both)
    assert np.isnan(found.solution[number(found, "Q")])
    assert found.result.statistics.dof == 1


@pytest.mark.parametrize("side", [1, -1])
def test_a_rough_position_chooses(side):
    found = determine(TRILATERATION, distances(250, 250), rough={"P": (-500, 3 * side)})
    assert at(found) == pytest.approx((200, 150 * side))
    assert np.isnan(found.solution).all()


def test_a_third_distance_overrules_a_wrong_rough_position():
    rows = sights(WHERE, "P", "ABC", "distance")
    assert at(determine(TRILATERATION, rows, rough={"P": (150, -120)})) == pytest.approx((150, 120))


def test_three_known_points_in_line_still_leave_two_solutions():
    found = determine(
        TRILATERATION, sights(WHERE, "P", "AMB", "distance"), {**KNOWN, "M": (200, 0)}
    )
    assert found.result.coordinates[found.solution > 0, 1] == pytest.approx([120, -120])


@pytest.mark.parametrize("method", [INTERSECTION, RESECTION, TRILATERATION])
@pytest.mark.parametrize("wrong", range(5))
def test_a_gross_blunder_is_flagged(method, wrong):
    fixed = {**KNOWN, "E": (180, -250)}
    kind = {INTERSECTION: "azimuth", RESECTION: "direction", TRILATERATION: "distance"}[method]
    rows = sights({**fixed, "P": (150, 120)}, "P", "ABCDE", kind)
    rows[wrong][kind] += 10
    assert determine(method, rows, fixed).result.suspects.tolist() == [wrong]


def test_a_free_station_carries_its_height_to_its_polar_points():
    fixed = {"A": (0, 0, 10.0), "B": (400, 0, 30.0)}
    where = {**fixed, "P": (150, 120, 20.0), "Q": (170, 100, 22.5)}
    rows = sights(where, "P", "ABQ", "direction", hi=1.5, ht=2.0)
    for row in rows:
        level = math.dist(where["P"][:2], where[row["target"]][:2])
        rise = where[row["target"]][2] + 2.0 - 21.5
        row |= {
            "slope_dist": math.hypot(level, rise),
            "zenith": math.degrees(math.atan2(level, rise)),
        }
    found = determine(RESECTION, rows, fixed)
    assert found.result.coordinates[number(found, "Q")] == pytest.approx(where["Q"])
    assert not found.result.survey.observations.are(Kind.ZENITH).any()

    found = determine(RESECTION, rows, {**fixed, "B": (400, 0, 30.012)})
    assert found.height_misclosure[number(found)] == pytest.approx(0.012)
    assert np.isnan(found.height_misclosure[number(found, "Q")])

    assert not determine(RESECTION, rows, fixed).height_failures
    assert determine(RESECTION, rows, {**fixed, "B": (400, 0, 30.3)}).height_failures


def test_an_intersected_point_gets_its_height_from_zenith_angles_alone():
    fixed = {"A": (0, 0, 10.0), "B": (400, 0, 10.0)}
    rows = [{**row, "zenith": 45} for row in rays(45, 315)]
    found = determine(INTERSECTION, rows, fixed)
    assert found.result.coordinates[number(found), 2] == pytest.approx(10 + 200 * math.sqrt(2))


def test_the_precision_of_a_polar_point():
    found = determine(POLAR, [{"station": "A", "target": "P", "azimuth": 0, "distance": 500}])
    sds = np.sqrt(np.diag(found.result.covariance[number(found)])[:2])
    assert sds == pytest.approx([500 * 3 * ARCSECOND, 0.002])


def test_without_known_or_new_points():
    with pytest.raises(InputError, match=pattern("none-known")):
        determine(INTERSECTION, rays(45, 315), {})
    with pytest.raises(InputError, match=pattern("none-new")):
        determine(INTERSECTION, rays(45, 315), {**KNOWN, "P": (200, 200)})


@pytest.mark.parametrize("fixed", [KNOWN, {"A": KNOWN["A"]}])
@pytest.mark.parametrize("kind", ["direction", "angle"])
def test_a_mark_without_position_hands_on_the_orientation(fixed, kind):
    rows = sights(WHERE, "A", "Q", "azimuth") + sights(WHERE, "A", "QP", kind)
    found = determine(POLAR, rows + sights(WHERE, "A", "P", "distance"), fixed)
    assert at(found) == pytest.approx(WHERE["P"])
    assert not found.result.undetermined
    assert not found.result.warnings
    assert says(found.result.point_notes[number(found, "Q")], "reference-mark")


def test_the_log_stays_short_where_many_points_fail():
    lone = [{"station": "A", "target": f"X{n}", "distance": 5} for n in range(30)]
    result = determine(TRILATERATION, lone + GOOD[TRILATERATION]).result
    assert (len(result.undetermined), len(result.warnings)) == (30, 21)


@pytest.mark.parametrize("method", PointMethod)
def test_garbage_at_one_point_never_spoils_another(method):
    random = np.random.default_rng(3)
    kinds = {INTERSECTION: ["azimuth"], RESECTION: ["direction"], TRILATERATION: ["distance"]}
    for _ in range(2):
        rows = sights(WHERE, "P", "ABCD", *kinds.get(method, ["direction", "distance"]))
        for row in random.choice(rows, random.integers(1, 4), replace=False):
            for kind in sorted({"azimuth", "direction", "distance"} & set(row)):
                row[kind] = random.uniform(1, 360)
        found = determine(method, rows + GOOD[method])
        assert at(found, "Q") == pytest.approx(WHERE["Q"], abs=1e-6)
        assert not found.result.passed


@pytest.mark.parametrize("rough", [{"P": (200, 99)}, {"P": (200, -99)}, {}])
def test_a_blunder_elsewhere_does_not_swap_two_solutions(rough):
    others = sights(WHERE, "Q", "ABCD", "distance")
    others[0]["distance"] += 30
    found = determine(TRILATERATION, distances(250, 250) + others, rough=rough)
    norths = found.result.coordinates[np.array(found.result.survey.points.ids) == "P", 1]
    assert norths == pytest.approx([math.copysign(150, rough["P"][1])] if rough else [150, -150])


def shared_sets(names):
    """Slightly noisy sets at the known points, each with a backsight and these targets."""
    where = {**KNOWN, "P": (150, 120), "Q": (260, 200), "R": (100, 250)}
    rows = [
        row
        for station, backsight in zip("ABCD", "BCDA")
        for row in sights(where, station, backsight + "PQR", "direction")
    ]
    for row, noise in zip(rows, np.random.default_rng(3).normal(0, 3 / 3600, len(rows))):
        row["direction"] += noise
    return [row for row in rows if row["target"] in "ABCD" + names]


@pytest.mark.parametrize("error", [0.1, 10, 90, 180, 250])
def test_a_gross_error_reaches_no_other_point_through_shared_sets_or_sigma0(error):
    rows, settings = shared_sets("PQR"), Settings(pairs=((5, 6),))
    rows[1]["direction"] = (rows[1]["direction"] + error) % 360
    found = determine(INTERSECTION, rows, settings=settings)
    result = found.result
    alone = determine(INTERSECTION, shared_sets("QR"), settings=Settings(pairs=((4, 5),))).result
    assert found.doubtful[4] or 4 in result.undetermined
    assert not result.passed and not found.doubtful[5:].any()
    assert result.coordinates[5:, :2] == pytest.approx(alone.coordinates[4:, :2], abs=1e-6)
    assert result.covariance[5:, :2, :2] == pytest.approx(alone.covariance[4:, :2, :2], rel=1e-4)
    assert result.pairs.covariance[0, :2, :2] == pytest.approx(
        alone.pairs.covariance[0, :2, :2], rel=1e-4
    )
    assert result.statistics.ellipse_factor == alone.statistics.ellipse_factor


@pytest.mark.parametrize(
    ("row", "kind", "doubtful"), [(0, "distance", "SP"), (4, "direction", "Q")]
)
def test_doubt_passes_to_polar_points_and_through_a_backsight(row, kind, doubtful):
    where = {**KNOWN, "S": (100, 250), "P": (150, 120), "Q": (260, 200)}
    rows = sights(where, "S", "ABCP", "direction", "distance")
    rows += sights(where, "D", "ABQ", "direction", "distance")
    rows[row][kind] += 1
    found = determine(POLAR, rows)
    assert {name for name in "SPQ" if found.doubtful[number(found, name)]} == set(doubtful)
    for name in set("SPQ") - set(doubtful):
        assert at(found, name) == pytest.approx(where[name], abs=1e-6)


def test_a_rough_position_midway_chooses_neither_solution():
    rows = sights({**KNOWN, "P": (150, 120)}, "P", "AB", "distance")
    found = determine(TRILATERATION, rows, rough={"P": (200, 0)})
    assert found.result.coordinates[found.solution > 0, 1] == pytest.approx([120, -120])


@pytest.mark.parametrize(("aside", "weak"), [(0.3, True), (30, False)])
def test_a_solution_that_a_small_error_would_mirror_is_weak(aside, weak):
    known = {"A": (0, 0), "B": (400, 0), "E": (800, aside)}
    found = determine(
        TRILATERATION, sights({**known, "P": (150, 120)}, "P", "ABE", "distance"), known
    )
    assert at(found) == pytest.approx((150, 120))
    assert any(says(warning, "near-second", apart=240) for warning in found.result.warnings) is weak
