import numpy as np

from support.codes import says
from support.networks import POLAR, simulate
from support.reading import said
from trigpoint.geodesy.adjustment.engine import adjust
from trigpoint.geodesy.base.neighbours import close_pairs
from trigpoint.geodesy.checks.identity import suggest_same_points
from trigpoint.geodesy.model.survey import Kind


def suggested(shots, extra=()):
    truth = {"A": (0, 0), "B": (100, 0), "104": (50, 50), **shots}
    sights = [(POLAR, "A", name) for name in ("B", *shots)]
    return said(suggest_same_points(adjust(simulate(truth, [*sights, *extra], ["A", "B", "104"]))))


def test_a_closing_shot_is_suggested():
    text = suggested({"1093": (50.03, 49.96), "far": (50, 50.2)})
    assert says(text, "same-place", pairs="1093=104 (50 mm)")


def test_points_measured_from_each_other_are_two():
    assert suggested({"1093": (50.03, 49.96)}, [(Kind.DISTANCE, "104", "1093")]) == ""


def test_many_points_at_one_spot_give_one_pair_each():
    assert says(suggested({f"p{n}": (50.002, 50.002) for n in range(50)}), "more", count=30)


def test_the_pair_with_most_sights_comes_first():
    shots = {"check": (100.001, 0), "1093": (50.03, 49.96)}
    assert "1093=104 (50 mm), check=B (1 mm)" in suggested(shots, [(POLAR, "A", "1093")])


def test_close_pairs_equal_a_comparison_of_all_with_all():
    first, second = np.random.default_rng(3).uniform(-5, 5, (2, 300, 2))
    first[7] = second[9] = np.nan
    gaps = np.linalg.norm(first[:, None] - second, axis=2)
    rows, partners, distances = close_pairs(first, second, 0.5)
    assert sorted(zip(rows, partners)) == list(zip(*np.nonzero(gaps <= 0.5)))
    assert np.allclose(distances, gaps[rows, partners])
