"""What cannot be determined is named with its cause, and the rest is adjusted."""

import numpy as np
import pytest

from support.codes import having, pattern, says
from support.networks import POLAR, corners, grid, positions, simulate, spoiled
from trigpoint.geodesy.adjustment.engine import adjust
from trigpoint.geodesy.base import memory
from trigpoint.geodesy.base.errors import CancelledError, GeometryError, InputError
from trigpoint.geodesy.base.progress import Progress
from trigpoint.geodesy.model.result import Status
from trigpoint.geodesy.model.settings import Dimension, Settings
from trigpoint.geodesy.model.survey import Kind

EXTRA = {"X": (499_300, 5_499_600), "Y": (499_400, 5_499_450), "Z": (499_200, 5_499_400)}
TRIANGLE = [(POLAR, *line) for line in ("XY", "XZ", "YX", "YZ")]
CASES = {
    pattern("one-distance", point=5): [(Kind.DISTANCE, "5", "X"), (Kind.DISTANCE, "X", "5")],
    pattern("one-direction", point=5): [(Kind.DIRECTION, "5", "X")],
    pattern("two-targets"): [(Kind.DIRECTION, "X", "5"), (Kind.DIRECTION, "X", "2")],
    pattern("no-tie", points="X, Y, Z"): TRIANGLE,
    pattern("free-to-turn", pivot=5): [*TRIANGLE, (POLAR, "X", "5")],
}


@pytest.mark.parametrize("rough", [False, True])
@pytest.mark.parametrize("free", [False, True])
@pytest.mark.parametrize("cause", CASES)
def test_cause_is_named_and_the_rest_is_unharmed(cause, free, rough):
    truth, sights = grid(4)
    control = {"datum" if free else "fixed": corners(4)}
    alone = adjust(simulate(truth, sights, seed=1, **control))
    extra = {name: at for name, at in EXTRA.items() if any(name in s[1:] for s in CASES[cause])}
    both = truth | extra
    result = adjust(
        simulate(both, sights + CASES[cause], rough=both if rough else (), seed=1, **control)
    )

    assert list(result.undetermined) == list(range(16, len(both)))
    assert says(result.undetermined[16], cause)
    assert np.isnan(result.coordinates[16:, :2]).all() and not result.passed
    assert result.coordinates[:16, :2] == pytest.approx(alone.coordinates[:, :2], abs=1e-6)
    assert result.statistics.dof == alone.statistics.dof
    assert (result.fit.status[len(alone.fit.status) :] == Status.EXCLUDED).all()


def test_a_large_piece_on_a_hinge_is_found():
    truth, sights = grid(30)
    truth |= EXTRA
    sights += [(POLAR, "X", "0"), *TRIANGLE[:2]]
    result = adjust(simulate(truth, sights, fixed="YZ", rough=truth, seed=1))
    assert list(result.undetermined) == list(range(1, 900))
    assert says(result.undetermined[450], "free-to-turn", pivot=0)


def test_hundreds_of_loose_points():
    truth, sights = grid(4)
    loose = {f"L{n}": (5e5 + 7 * n, 5.5e6 - 50 - n) for n in range(300)}
    sights += [(Kind.DISTANCE, "5", name) for name in loose]
    result = adjust(simulate(truth | loose, sights, fixed=corners(4), rough=truth | loose))
    assert list(result.undetermined) == list(range(16, 316))


@pytest.mark.parametrize("rough", ["", "P"])
def test_the_danger_circle_fails_the_run_when_nothing_else_is_there(rough):
    truth = {name: (500 * np.sin(t), 500 * np.cos(t)) for name, t in zip("ABCP", (0, 1, 2.2, 4))}
    survey = simulate(truth, [(Kind.DIRECTION, "P", name) for name in "ABC"], "ABC", rough)
    reason = pattern("loose-ties" if rough else "no-start")
    with pytest.raises(
        GeometryError,
        match=having(pattern("none-determined"), pattern("at-point", point="P", reason=reason)),
    ):
        adjust(survey)


def test_a_loose_piece_is_not_placed_at_will_when_the_table_has_control():
    truth = {"A": (0, 0), "B": (500, 0), "P": (30, 40), "Q": (80, 10)}
    with pytest.raises(GeometryError, match=pattern("free-to-turn", pivot="A")):
        adjust(simulate(truth, [(POLAR, "A", "P"), (POLAR, "A", "Q")], fixed="AB"))


def test_one_fixed_point_is_a_partial_defect_and_says_so():
    truth, sights = grid(4)
    result = adjust(simulate(truth, sights, fixed=["5"]))
    assert result.statistics.defect == 1
    assert says(result.warnings[0], "free-network", open="orientation")
    assert result.coordinates[5] == pytest.approx(truth["5"])


def test_too_few_datum_points():
    truth, sights = grid(3)
    with pytest.raises(InputError, match=pattern("datum-too-few", points=4)):
        adjust(simulate(truth, sights, datum=["4"]))


def test_circles_that_miss_do_not_stop_the_other_points():
    truth, sights = grid(4)
    truth["X"] = (500_150, 5_499_900)
    sights += [(Kind.DISTANCE, "0", "X"), (Kind.DISTANCE, "3", "X")]
    survey = simulate(truth, sights, fixed=corners(4), rough=truth)
    result = adjust(spoiled(survey, {-1: -100}))
    assert list(result.undetermined) == [16]
    assert result.coordinates[:16, :2] == pytest.approx(positions(truth)[:16, :2], abs=1e-6)


def test_divergence_names_the_largest_misclosure():
    truth = {"A": (0, 0), "B": (300, 0), "P": (150, 100)}
    survey = simulate(truth, [(Kind.DISTANCE, *"AP"), (Kind.DISTANCE, *"BP")], "AB", "P")
    with pytest.raises(
        GeometryError, match=pattern("length-off", observation="distance B → P (row 2)", size=-100)
    ):
        adjust(spoiled(survey, {1: -100}))


def test_heights_without_a_tie():
    truth = {name: (0, 0, height) for name, height in zip("ABCD", (1, 2, 4, 8))}
    survey = simulate(truth, [(Kind.DH, *"AB"), (Kind.DH, *"CD")], fixed="A")
    result = adjust(survey, Settings(Dimension.HEIGHTS))
    assert result.coordinates[1, 2] == pytest.approx(2)
    assert says(result.undetermined[2], "no-height-tie", points="C, D")


def test_a_scale_that_nothing_determines_is_not_estimated():
    truth, sights = grid(4)
    result = adjust(simulate(truth, sights, seed=1), Settings(estimate_scale=True))
    assert result.scale is None and not result.undetermined
    assert any(says(warning, "no-scale") for warning in result.warnings)


def test_contradictory_correlations_are_refused():
    truth, sights = grid(3)
    impossible = [(0, 1, 0.9), (1, 2, 0.9), (0, 2, -0.9)]
    with pytest.raises(
        InputError, match=pattern("not-definite", observations=having("row 1", "row 3"))
    ):
        adjust(simulate(truth, sights, fixed=corners(3), correlations=impossible))


def test_a_factor_that_would_not_fit_is_refused_with_the_estimate(monkeypatch):
    assert 1e8 < memory.available_memory() < 1e14
    monkeypatch.setattr(memory, "_ALWAYS_FITS", 0)
    monkeypatch.setattr(memory, "available_memory", lambda: 1000.0)
    with pytest.raises(InputError, match=pattern("needs-memory")):
        adjust(simulate(*grid(6), fixed=corners(6)))


def test_cancelling():
    with pytest.raises(CancelledError):
        adjust(simulate(*grid(8), fixed=corners(8)), progress=Progress(lambda done: done > 0.3))
