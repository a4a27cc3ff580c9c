"""The five methods against the papers, scipy and a textbook computation."""

import math

import numpy as np
import pytest

from support.codes import having, pattern, says
from support.traverses import (
    ARCSECOND,
    CANDIDA_LEGS,
    KINDS,
    SITE,
    Book,
    candida,
    link,
    loop,
    places,
)
from trigpoint.geodesy.model.result import Status
from trigpoint.geodesy.model.settings import Blunders, Instrument, Settings, Weighting
from trigpoint.geodesy.model.survey import Kind, Role
from trigpoint.geodesy.traverse.adjusted import adjust_traverses
from trigpoint.geodesy.traverse.closure import Orientation, Shape
from trigpoint.geodesy.traverse.rules import Method, UndefinedRuleError

RULES = list(Method)[1:]


def by(book, method=Method.LEAST_SQUARES, settings=None):
    return adjust_traverses(book.survey(), settings or Settings(), method)


def candida_corrections(method):
    """Each leg's correction in east and north."""
    found = places(by(candida(), method).result)
    adjusted = np.diff([found["A"], *(found[leg[0]] for leg in CANDIDA_LEGS)], axis=0)
    azimuths = np.radians([d + m / 60 + s / 3600 for _, _, (d, m, s) in CANDIDA_LEGS])
    lengths = np.array([leg[1] for leg in CANDIDA_LEGS])
    return adjusted - (lengths * [np.sin(azimuths), np.cos(azimuths)]).T


def test_candidas_misclosure():
    (closure,) = by(candida(), Method.CANDIDA).closures
    assert closure.misclosure == pytest.approx(1.066 + 0.072j, abs=7e-4)
    assert closure.orientation is Orientation.AZIMUTHS


def test_candidas_table():
    east, north = np.cumsum(candida_corrections(Method.CANDIDA), axis=0).T
    close = {"abs": 6e-4}
    assert north == pytest.approx([0.190, 0.385, 0.577, 0.624, 0.670, 0.771, 0.919, 1.066], **close)
    assert east == pytest.approx(
        [-0.118, -0.234, -0.351, -0.230, -0.110, 0.041, 0.198, 0.072], **close
    )
    assert candida_corrections(Method.COMPASS)[:, 1] == pytest.approx(
        [0.102, 0.124, 0.115, 0.206, 0.113, 0.198, 0.096, 0.113], **close
    )
    assert candida_corrections(Method.SIGNED)[:, 1] == pytest.approx(
        [0.186, 0.228, 0.211, 0.160, 0.087, 0.237, 0.142, -0.184], **close
    )


@pytest.mark.parametrize(
    ("method", "minutes", "station"),
    [
        (Method.CANDIDA, 0, None),
        (Method.COMPASS, -4.78, "III"),
        (Method.TRANSIT, -4.04, "III"),
        (Method.SIGNED, 6.34, "VII"),
    ],
)
def test_candidas_bending_shows_in_the_residuals(method, minutes, station):
    result = by(candida(), method).result
    bends = np.diff(result.fit.residual[result.survey.observations.are(Kind.AZIMUTH)])
    worst = np.argmax(np.abs(bends))
    assert bends[worst] / ARCSECOND / 60 == pytest.approx(minutes, abs=0.006)
    assert station in (None, CANDIDA_LEGS[worst][0])


def test_jungs_weights_make_least_squares_the_compass_rule():
    book = KINDS["compass"](3)
    for row in book.rows:
        row.pop("sd_dist", None)
        row.pop("sd_azimuth", None)
    jung = Settings(instrument=Instrument(distance=0.1, weighting=Weighting.ROOT_LENGTH))
    compass = by(book, Method.COMPASS).result.coordinates
    np.testing.assert_allclose(by(book, settings=jung).result.coordinates, compass, atol=1e-6)
    assert np.nanmax(np.abs(by(book).result.coordinates - compass)) > 1e-4


def test_jungs_sds():
    book = Book("AB", site={"A": (0, 0), "1": (0, 100), "B": (1000, 100)})
    book.rows = [
        {key: cell for key, cell in row.items() if not key.startswith("sd_")}
        for row in book.azimuths("A1B").legs("A1B").rows
    ]
    jung = Settings(instrument=Instrument(distance=0.1, weighting=Weighting.ROOT_LENGTH))
    sd = by(book, Method.COMPASS, jung).result.survey.observations.sd
    assert sd[:2] / ARCSECOND / 60 == pytest.approx([3.4, 1.1], abs=0.05)
    assert sd[2:] == pytest.approx([0.10, 0.32], abs=0.005)


def test_equal_errors_along_and_across_give_corrections_in_proportion_to_the_variance():
    book = KINDS["compass"](4)
    sds = np.array([0.01, 0.03, 0.02, 0.05, 0.01])
    measured = []
    for station, sd in zip("A1234", sds):
        length, azimuth = book.row("distance", station), book.row("azimuth", station)
        length["sd_dist"], azimuth["sd_azimuth"] = sd, sd / length["distance"] / ARCSECOND
        turn = math.radians(azimuth["azimuth"])
        measured.append(length["distance"] * np.array([math.sin(turn), math.cos(turn)]))
    found = places(by(book).result)
    corrections = np.diff([found[name] for name in "A1234B"], axis=0) - measured
    expected = np.outer(sds**2 / np.sum(sds**2), corrections.sum(axis=0))
    np.testing.assert_allclose(corrections, expected, atol=1e-6)


@pytest.mark.parametrize("kind", [k for k in KINDS if k not in ("loop unoriented", "marks")])
def test_least_squares_agrees_with_scipy(kind):
    book = KINDS[kind](5)
    expected, sigma0 = book.oracle()
    result = by(book).result
    for name, position in expected.items():
        assert places(result)[name] == pytest.approx(position, abs=1e-5)
    assert result.statistics.sigma0 == pytest.approx(sigma0, rel=1e-4, nan_ok=True)


@pytest.mark.parametrize("seed", range(6))
def test_random_traverses_agree_with_scipy(seed):
    random = np.random.default_rng(seed)
    count = int(random.integers(5, 13))
    legs = random.uniform(30, 400, count) * np.exp(1j * np.cumsum(random.normal(0, 0.8, count)))
    site = {f"P{k}": (5e5 + z.imag, 5e6 + z.real) for k, z in enumerate(np.cumsum(legs))}
    names = list(site)
    book = Book(names[:2] + names[-2:], seed, site, 20, 0.02).sets(names).legs(names[1:-1])
    found = places(by(book).result)
    for name, position in book.oracle()[0].items():
        assert found[name] == pytest.approx(position, abs=1e-5)


@pytest.mark.parametrize("method", [Method.LEAST_SQUARES, Method.COMPASS, Method.TRANSIT])
@pytest.mark.parametrize("kind", [kind for kind in KINDS if kind != "loop unoriented"])
def test_faultless_observations_give_the_truth(kind, method):
    result = by(KINDS[kind](None), method).result
    for name, position in places(result).items():
        if kind != "marks" or name not in "KM":
            assert position == pytest.approx(SITE[name], abs=1e-6)
    assert np.abs(result.fit.residual).max() < 1e-6
    assert not result.undetermined


def by_hand(book, route, start, end, angles):
    """The compass rule as in a textbook: equal shares for the angles, then by length."""
    azimuths = start + np.cumsum(np.array(angles) - 180)
    angular = math.remainder(end - azimuths[-1], 360)
    azimuths = np.radians(azimuths + angular * np.arange(1, len(angles) + 1) / len(angles))[:-1]
    if len(azimuths) < len(route) - 1:
        azimuths = np.append(math.radians(start), azimuths)
    lengths = np.array([book.row("distance", station)["distance"] for station in route[:-1]])
    legs = (lengths * [np.sin(azimuths), np.cos(azimuths)]).T
    linear = np.subtract(SITE[route[-1]], SITE[route[0]]) - legs.sum(axis=0)
    legs += np.outer(lengths / lengths.sum(), linear)
    return angular, linear, dict(zip(route[1:], SITE[route[0]] + np.cumsum(legs, axis=0)))


def bearing(station, target):
    return math.degrees(math.atan2(*np.subtract(SITE[target], SITE[station])))


@pytest.mark.parametrize("kind", ["link", "loop", "loop with closing sight"])
def test_the_compass_rule_and_misclosures_as_in_a_textbook(kind):
    book = KINDS[kind](6)
    book.rows[2]["sd_angle"] = 50.0  # the shares stay equal
    angles = [row["angle"] for row in book.rows if "angle" in row]
    route, start = "A1234B" if kind == "link" else "A12567A", bearing("K", "A")
    end = bearing("B", "M") if kind == "link" else bearing("A", "K")
    if kind == "loop":
        start = end = start + angles.pop(0) - 180
    angular, linear, expected = by_hand(book, route, start, end, angles)
    adjusted = by(book, Method.COMPASS)
    (closure,) = adjusted.closures
    assert (math.degrees(closure.angular), closure.angles) == pytest.approx((angular, len(angles)))
    assert (closure.misclosure.imag, closure.misclosure.real) == pytest.approx(linear)
    assert closure.ratio == pytest.approx(closure.length / math.hypot(*linear))
    for name, position in expected.items():
        assert places(adjusted.result)[name] == pytest.approx(position, abs=1e-8)


def test_along_is_towards_the_end_and_across_is_to_the_right():
    site = {"A": (0, 0), "1": (100, 30), "B": (200, 0)}
    book = Book("AB", site=site).azimuths("A1B").legs("A1B")
    book.site["B"] = (200.03, -0.01)
    (closure,) = by(book).closures
    assert (closure.along, closure.across) == pytest.approx((0.03, 0.01), abs=1e-5)


def test_several_orientation_targets_are_averaged():
    book = Book("KLAB").directions("A", "KL1").angles("A1234B").legs("A1234B")
    book.row("direction", "A", "K")["direction"] += 10 / 3600
    (closure,) = by(book).closures
    assert closure.across == pytest.approx(
        math.dist(SITE["A"], SITE["B"]) * 5 * ARCSECOND, rel=1e-4
    )


@pytest.mark.parametrize("method", list(Method))
def test_residuals_lead_from_the_observations_to_the_coordinates(method):
    book = link(7)
    result = by(book, method).result
    exact = Book("", site=places(result)).angles("KA1234BM").legs("A1234B").survey()
    adjusted = result.survey.observations.value + result.fit.residual
    np.testing.assert_allclose(adjusted, exact.observations.value, atol=1e-9)


def test_candidas_rule_leaves_every_angle_its_equal_share():
    adjusted = by(link(8), Method.CANDIDA)
    share = adjusted.closures[0].angular / 6
    np.testing.assert_allclose(adjusted.result.fit.residual[:6], share, atol=1e-11)


def test_least_squares_has_the_least_pvv_and_all_share_its_sigma0():
    best, *rules = (by(link(9), method) for method in Method)
    assert best.pvv == pytest.approx(best.result.statistics.pvv)
    for rule in rules:
        assert rule.pvv > best.pvv
        assert rule.result.statistics.sigma0 == pytest.approx(best.result.statistics.sigma0)


@pytest.mark.parametrize("method", list(Method))
@pytest.mark.parametrize("kind", ["sets", "side shots", "junction", "neither end"])
def test_translation_row_order_and_rotation_change_nothing(kind, method):
    book = KINDS[kind](10)
    before = by(book, method)
    # The transit rule and signed differences are tied to the axes: they allow quarter turns only.
    turn = math.pi / 2 if method in (Method.TRANSIT, Method.SIGNED) else 2.1
    matrix = np.array([[math.cos(turn), math.sin(turn)], [-math.sin(turn), math.cos(turn)]])
    book.site = {name: matrix @ place + (5e5, 5.4e6) for name, place in SITE.items()}
    np.random.default_rng(1).shuffle(book.rows)
    after = by(book, method)
    for name, position in places(before.result).items():
        assert places(after.result)[name] == pytest.approx(
            matrix @ position + (5e5, 5.4e6), abs=1e-6
        )
    for one, other in zip(before.closures, after.closures):
        assert (one.name, one.along) == (other.name, pytest.approx(other.along, abs=1e-7))


@pytest.mark.parametrize(
    ("method", "step", "code"),
    [
        (Method.CANDIDA, (60, 80), "no-crandall"),
        (Method.TRANSIT, (0, 100), "no-transit"),
        (Method.SIGNED, (100, 0), "no-signed"),
    ],
)
def test_a_rule_that_is_undefined_for_a_straight_traverse_names_one_that_works(method, step, code):
    site = {name: np.multiply(step, number) for number, name in enumerate("KA12BM")}
    book = Book("KABM", 1, site).angles("KA12BM").legs("A12B")
    with pytest.raises(UndefinedRuleError, match=pattern(code, name="A – B")):
        by(book, method)
    assert by(book, Method.COMPASS).result.statistics.dof == 3


def test_signed_differences_are_undefined_on_a_loop():
    with pytest.raises(UndefinedRuleError, match=pattern("no-signed")):
        by(loop(1), Method.SIGNED)


@pytest.mark.parametrize("method", list(Method))
def test_an_open_traverse_is_unchecked(method):
    adjusted = by(KINDS["open"](1), method)
    (closure,) = adjusted.closures
    assert closure.shape is Shape.OPEN
    assert math.isnan(closure.linear)
    assert len(closure.stations) == 5
    assert set(adjusted.result.fit.status) == {Status.UNCONTROLLED}


@pytest.mark.parametrize("method", [Method.LEAST_SQUARES, Method.COMPASS])
def test_a_mark_without_coordinates_orients_and_is_no_lost_point(method):
    adjusted = by(KINDS["marks"](2), method)
    result = adjusted.result
    assert (result.statistics.dof, adjusted.closures[0].angles) == (3, 6)
    assert result.statistics.observations == len(result.fit.residual) == 13
    assert np.isnan(places(result)["K"]).all()
    assert not result.undetermined


def test_the_same_mark_may_stand_for_north_at_both_ends():
    book = Book("AB", site={**SITE, "north": (1000, 1e15)})
    book.angles(["north", *"A1234B", "north"]).legs("A1234B")
    result = by(book.azimuth("A", "north").azimuth("B", "north")).result
    assert result.statistics.dof == 3
    assert places(result)["3"] == pytest.approx(SITE["3"], abs=1e-6)
    assert len(result.coordinates) == len(result.survey.points) == 7


@pytest.mark.parametrize("method", [Method.LEAST_SQUARES, Method.COMPASS])
@pytest.mark.parametrize("known", ["A", ""])
def test_an_unoriented_loop_starts_northwards_and_says_so(known, method):
    result = by(Book(known, 3).angles("A12567A1").legs("A12567A"), method).result
    found = places(result)
    first, second = ("A", "1") if known else ("1", "2")
    assert found[first] == pytest.approx(SITE["A"] if known else (0, 0))
    assert found[second] - found[first] == pytest.approx(
        (0, math.dist(SITE[first], SITE[second])), abs=0.01
    )
    assert found[second][0] == pytest.approx(found[first][0], abs=1e-7)
    assert result.statistics.dof == 3
    assert any(says(each, "leg-as-north", first=first, second=second) for each in result.warnings)


@pytest.mark.parametrize("column", ["angle", "distance"])
def test_least_squares_carries_on_without_an_excluded_observation(column):
    book = KINDS["one end"](None)
    book.row(column, "2").update({"use": 0, column: book.row(column, "2")[column] + 1})
    result = by(book).result
    assert places(result)["3"] == pytest.approx(SITE["3"], abs=1e-6)
    assert list(result.fit.status).count(Status.EXCLUDED) == 1
    gap = pattern("leg-no-azimuth" if column == "angle" else "leg-no-length", first=2, second=3)
    with pytest.raises(UndefinedRuleError, match=having(gap, pattern("rule-needs-legs"))):
        by(book, Method.COMPASS)


def test_a_rule_uses_the_repeat_of_an_excluded_observation():
    book = link().distance("3", "2")
    book.row("distance", "2").update(use=0, distance=100.0)
    result = by(book, Method.COMPASS).result
    assert places(result)["3"] == pytest.approx(SITE["3"], abs=1e-6)
    (row,) = np.flatnonzero(result.fit.status == Status.EXCLUDED)
    assert result.fit.residual[row] == pytest.approx(math.dist(SITE["2"], SITE["3"]) - 100)


def test_a_rule_says_what_it_cannot_do():
    book = link(1).angle("1", "2", "S").angle("2", "3", "S")
    result = by(book, Method.COMPASS, Settings(blunders=Blunders.SNOOP)).result
    assert says(result.undetermined[result.survey.points.index()["S"]], "rule-no-point")
    assert says(result.warnings[-1], "rule-ignores")
    assert places(by(book).result)["S"] == pytest.approx(SITE["S"], abs=0.03)


@pytest.mark.parametrize("method", [Method.LEAST_SQUARES, Method.COMPASS])
def test_heights_are_carried_and_their_misclosure_is_spread_by_length(method):
    book = link().angle("1", "2", "S").distance("2", "S")
    book.heights = {"A": 100.0, "B": 105.012}
    for row in book.rows:
        if "distance" in row:
            book.rows.append({"station": row["target"], "target": row["station"], "dh": -1.0})
    adjusted = by(book, method)
    assert adjusted.closures[0].height == pytest.approx(0.012)
    lengths = np.cumsum([math.dist(SITE[a], SITE[b]) for a, b in zip("A1234", "1234B")])
    heights = dict(zip(adjusted.result.survey.points.ids, adjusted.result.coordinates[:, 2]))
    expected = 100 + np.arange(1, 6) + 0.012 * lengths / lengths[-1]
    assert [heights[name] for name in "1234B"] == pytest.approx(expected, abs=1e-7)
    assert heights["S"] == pytest.approx(heights["2"] + 1)
    assert adjusted.result.statistics.dof == 3


@pytest.mark.parametrize(
    ("column", "station"), [("distance", "A"), ("distance", "5"), ("angle", "5")]
)
def test_an_unoriented_loop_keeps_its_datum_without_an_excluded_observation(column, station):
    book = KINDS["loop unoriented"](None)
    whole = by(book).result
    book.row(column, station)["use"] = 0
    result = by(book).result
    np.testing.assert_allclose(result.coordinates, whole.coordinates, atol=1e-6)
    assert result.statistics.dof == 2


def test_a_gap_leaves_an_unoriented_traverse_without_a_linear_misclosure():
    book = KINDS["loop with two known"](None)
    book.row("distance", "A")["use"] = 0
    assert not any(closure.linear > 1e-6 for closure in by(book).closures)


def test_least_squares_keeps_to_the_users_datum_points():
    book = KINDS["loop unoriented"](4)
    book.known = list("A26")
    survey = book.survey()
    survey = survey.with_points(role=np.where(survey.points.placed, Role.DATUM, Role.NEW))
    result = adjust_traverses(survey).result
    assert result.statistics.defect == 3
    assert (result.coordinates - survey.points.coordinates)[:3, :2].sum(axis=0) == pytest.approx(
        (0, 0), abs=1e-7
    )
    assert result.survey.points.role.tolist() == survey.points.role.tolist()


@pytest.mark.parametrize("method", Method)
def test_faultless_observations_have_no_tau(method):
    """It would be one rounding error divided by another."""
    assert np.isnan(by(link(), method).result.fit.tau).all()
    result = by(link(seed=1), method).result
    assert np.isfinite(result.fit.tau).any()
    assert result.fit.tau == pytest.approx(
        result.fit.std_residual / result.statistics.sigma0, nan_ok=True
    )
