"""Networks without any rough position must come out at the truth."""

import numpy as np
import pytest

from support.codes import pattern, says
from support.networks import POLAR, corners, grid, positions, simulate, spoiled
from trigpoint.geodesy.adjustment.engine import adjust
from trigpoint.geodesy.adjustment.start.approximate import starting_values
from trigpoint.geodesy.base.errors import GeometryError
from trigpoint.geodesy.base.progress import SILENT
from trigpoint.geodesy.model.settings import Blunders, Dimension, Settings
from trigpoint.geodesy.model.survey import Kind

DIRECTION, ANGLE, AZIMUTH, DISTANCE = Kind.DIRECTION, Kind.ANGLE, Kind.AZIMUTH, Kind.DISTANCE
SITE = {
    "A": (0, 0, 10),
    "B": (900, 40, 55),
    "C": (820, 760, 130),
    "D": (-60, 700, 31),
    "P": (300, 280, 80),
    "Q": (560, 410, 62),
    "R": (380, 560, 95),
    "S": (640, 190, 20),
    "T": (150, 450, 44),
}


def each(kinds, lines):
    return [(kinds, *line) for line in lines.split()]


CASES = {
    "polar": each(DIRECTION, "AB") + each(POLAR, "AP"),
    "intersection": each(DIRECTION, "AB AP BA BP"),
    "by azimuths": each(AZIMUTH, "AP PB"),
    "side intersection": each(DIRECTION, "AB AP PA PC"),
    "resection": each(DIRECTION, "PA PB PC"),
    "resection by angles": each(ANGLE, "PAB PBC"),
    "two separate angles and a distance": each(ANGLE, "PAB PCD") + each(DISTANCE, "PA"),
    "free station": each(POLAR, "PA PB"),
    "three arcs": each(DISTANCE, "PA PB PC"),
    "arcs that decide each other": each(DISTANCE, "PA PB QB QC PQ"),
    "unoriented traverse": each(ANGLE, "PQA QCP") + each(DISTANCE, "AP PQ QC"),
    "azimuth on a middle leg": each(POLAR, "PA PQ QP QR") + each(AZIMUTH, "QR"),
    "Hansen's problem": each(DIRECTION, "PA PB PQ QA QB QP"),
    "Marek's problem": each(DIRECTION, "PA PD PQ QB QC QP"),
    "stations that only share targets": each(POLAR, "PA PR PS QR QS QC"),
    "one ray from each station": each(POLAR, "PQ QP QR RQ RT TR") + each(DIRECTION, "PA QB RC TD"),
    "a braced figure hung on single lengths": each(DISTANCE, "PQ QR RP SP SQ SR PA SB QC RD RC"),
    "vectors": each((Kind.D_EAST, Kind.D_NORTH), "AP QP"),
    "observed coordinates": each((Kind.EAST, Kind.NORTH), "PP") + each(POLAR, "PA PQ"),
}
SPATIAL_CASES = {
    "polar": each(DIRECTION, "AB") + each((DIRECTION, Kind.SLOPE_DIST, Kind.ZENITH), "AP"),
    "angles only": each((DIRECTION, Kind.ZENITH), "AB AP BA BP"),
    "four spheres": each(Kind.SLOPE_DIST, "AP BP CP DP"),
    "levelled slope": each(DIRECTION, "AB") + each((DIRECTION, Kind.SLOPE_DIST, Kind.DH), "AP"),
}


def site(sights, turn=0.0):
    named = {name for _, *names in sights for name in names} | set("ABCD")
    cos, sin = np.cos(turn), np.sin(turn)
    return {
        name: (4e5 + east * cos + north * sin, 6e6 + north * cos - east * sin, up)
        for name, (east, north, up) in SITE.items()
        if name in named
    }


def worst_error(result, truth, axes=2):
    assert not result.undetermined
    return np.abs(result.coordinates - positions(truth))[:, :axes].max()


@pytest.mark.parametrize("turn", [0, 1.0, 2.5, 4.4])
@pytest.mark.parametrize("name", CASES)
def test_plane_figures(name, turn):
    truth = site(CASES[name], turn)
    assert worst_error(adjust(simulate(truth, CASES[name], fixed="ABCD")), truth) < 1e-6


@pytest.mark.parametrize("name", SPATIAL_CASES)
def test_spatial_figures(name):
    truth = site(SPATIAL_CASES[name])
    survey = simulate(truth, SPATIAL_CASES[name], fixed="ABCD")
    result = adjust(survey, Settings(Dimension.SPATIAL, curvature=False))
    assert worst_error(result, truth, axes=3) < 1e-6


@pytest.mark.parametrize(
    "sights",
    [
        each(DISTANCE, "AP AQ PQ") + each(AZIMUTH, "PQ"),
        each(DISTANCE, "AP AQ BP BQ PQ"),
        each(DISTANCE, "AP AQ PQ") + each(AZIMUTH, "AQ"),
    ],
)
def test_figures_with_a_second_solution_are_not_guessed(sights):
    known = CASES["resection"]
    sights = [(kind, *(name.replace("P", "R") for name in names)) for kind, *names in sights]
    result = adjust(simulate(site(known + sights), known + sights, fixed="ABCD"))
    assert 6 in result.undetermined
    assert np.nanmax(np.abs(result.coordinates - positions(site(known + sights)))[:, :2]) < 1e-6


def test_an_azimuth_from_an_ambiguous_point_orients_nothing():
    sights = each(POLAR, "AP AQ") + each(DISTANCE, "RP RQ") + each(AZIMUTH, "RA")
    truth = {name: SITE[name] for name in "APQR"}
    with pytest.raises(GeometryError, match=pattern("no-start")):
        adjust(simulate(truth, sights, fixed="A"))


def test_points_that_only_determine_each_other_at_once_are_searched_for():
    sights = each(ANGLE, "PAQ QBR RCP APR BQP CRQ PBR QCP")
    truth = site(sights)
    result = adjust(simulate(truth, sights, fixed="ABCD"))
    assert worst_error(result, truth) < 1e-6
    assert says(result.warnings[0], "searched")


def test_two_distances_need_a_rough_position():
    sights = CASES["three arcs"] + each(DISTANCE, "QA QB")
    truth = site(sights)
    unsure = adjust(simulate(truth, sights, fixed="ABCD"))
    assert says(unsure.undetermined[5], "two-positions")
    assert np.isnan(unsure.coordinates[5, :2]).all()
    assert worst_error(adjust(simulate(truth, sights, fixed="ABCD", rough="Q")), truth) < 1e-6


@pytest.mark.parametrize("wrong", [(0, -600), (5000, 9000), (-300, -280)])
def test_a_misleading_rough_position_is_overruled(wrong):
    truth = site(CASES["three arcs"])
    survey = simulate(truth, CASES["three arcs"], fixed="ABCD", rough="P")
    survey.points.coordinates[4, :2] += wrong
    assert worst_error(adjust(survey), truth) < 1e-6


def test_an_azimuth_to_a_mark_without_position_orients_the_station():
    sights = each((DIRECTION, AZIMUTH), "AR") + each(POLAR, "AP")
    truth = site(sights)
    result = adjust(simulate(truth, sights, fixed="ABCD"))
    assert result.coordinates[4, :2] == pytest.approx(truth["P"][:2], abs=1e-6)
    assert np.isnan(result.coordinates[5]).all() and says(result.point_notes[5], "reference-mark")
    assert (result.statistics.observations, result.statistics.dof) == (4, 0)
    assert len(result.fit.status) == 4 and result.passed


@pytest.mark.parametrize("kinds", [POLAR, DIRECTION])
def test_control_points_that_cannot_see_each_other(kinds):
    truth, sights = grid(25, kinds)
    result = adjust(simulate(truth, sights, fixed=corners(25), seed=2))
    assert worst_error(result, truth) < 0.02


def test_trilateration_without_positions():
    truth, sights = grid(14, DISTANCE)
    names = list(truth)
    at = positions(truth)[:, :2]
    apart = np.linalg.norm(at[:, None] - at, axis=2)
    sights = [(DISTANCE, names[a], names[b]) for a, b in zip(*np.nonzero(np.triu(apart < 240, 1)))]
    assert worst_error(adjust(simulate(truth, sights, fixed=corners(14), seed=3)), truth) < 0.01


@pytest.mark.parametrize("control_every", [999, 100])
def test_no_drift_along_a_corridor_of_free_stations(control_every):
    rng = np.random.default_rng(4)
    truth, sights = {}, []
    for number in range(1002):
        centre = np.array([60.0 * number, 3000 * np.sin(number / 150)])
        for side in (-1, 1):
            truth[f"T{number}/{side}"] = tuple(
                centre + np.array([0, 6 * side]) + rng.normal(0, 1, 2)
            )
        if number < 1000:
            truth[f"S{number}"] = tuple(centre + np.array([85, 0]))
            sights += [
                (POLAR, f"S{number}", f"T{number + k}/{s}") for k in range(3) for s in (-1, 1)
            ]
    fixed = [f"T{number}/1" for number in range(0, 1000, control_every)]
    survey = simulate(truth, sights, fixed=fixed, seed=5)
    if control_every == 100:
        used, datum = survey.observations.used, np.zeros((len(truth), 3), dtype=bool)
        start = starting_values(survey, used, datum, Settings(), True, SILENT)
        # Between the control points, within a quarter of the gap between two targets.
        between = slice(list(truth).index(fixed[-1]))
        assert np.abs(start.coordinates - positions(truth))[between, :2].max() < 3
    unaided = adjust(survey)
    aided = adjust(simulate(truth, sights, fixed=fixed, rough=truth, seed=5))
    assert np.abs(unaided.coordinates - aided.coordinates)[:, :2].max() < 1e-4
    assert unaided.statistics.sigma0 == pytest.approx(1, abs=0.04)


@pytest.mark.parametrize("control", [["0", "1"], corners(4)])
@pytest.mark.parametrize("sizes", [(1.5, 60.0), (np.pi, -45.0)])
def test_any_one_gross_blunder_is_survived(control, sizes):
    truth, sights = grid(4)
    clean = simulate(truth, sights, fixed=control, seed=6)
    for row in [*range(14), *range(14, len(clean.observations), 7)]:
        result = adjust(spoiled(clean, {row: sizes[row % 2]}), Settings(blunders=Blunders.SNOOP))
        assert np.flatnonzero(result.fit.status == 3).tolist() == [row]
        assert worst_error(result, truth) < 0.03


def test_one_angle_tells_a_large_figure_of_distances_from_its_mirror_image():
    truth, _ = grid(6)
    at = positions(truth)[:, :2]
    near = np.triu(np.linalg.norm(at[:, None] - at, axis=2) < 240, 1)
    sights = [(DISTANCE, str(a), str(b)) for a, b in zip(*np.nonzero(near))]
    sights.append((ANGLE, "14", "5", "30"))
    assert worst_error(adjust(simulate(truth, sights, fixed=["0", "35"])), truth) < 1e-6


def test_many_polar_points_are_oriented_through_one_of_them():
    shots = {f"N{n}": (50 + 7 * n, 300 - 5 * n) for n in range(30)}
    truth = {name: SITE[name] for name in "ABC"} | shots
    sights = [(POLAR, "A", name) for name in shots]
    sights += [(DISTANCE, "B", "N0"), (DISTANCE, "C", "N29")]
    assert worst_error(adjust(simulate(truth, sights, fixed="ABC")), truth) < 1e-6


def test_a_point_on_a_single_distance_does_not_stop_the_search():
    sights = each(ANGLE, "PAQ QBR RCP APR BQP CRQ PBR QCP") + each(DISTANCE, "PS QT")
    truth = site(sights)
    result = adjust(simulate(truth, sights, fixed="ABCD"))
    assert list(result.undetermined) == [7, 8]
    assert result.coordinates[:7, :2] == pytest.approx(positions(truth)[:7, :2], abs=1e-6, rel=0)


@pytest.mark.parametrize("lines", ["QR", "PQ"])
def test_a_figure_on_one_point_and_an_azimuth_needs_no_search(lines):
    sights = each(POLAR, "PA PQ QP QR") + each(AZIMUTH, lines)
    truth = site(sights)
    result = adjust(simulate(truth, sights, fixed="ABCD"))
    assert worst_error(result, truth) < 1e-6
    assert not says(result.warnings, "searched")


def start_of(survey):
    free = np.zeros((len(survey.points), 3), dtype=bool)
    return starting_values(survey, survey.observations.used, free, Settings(), True, SILENT)


@pytest.mark.parametrize("seed", range(6))
@pytest.mark.parametrize("beside", [0, 0.01, 0.5])
@pytest.mark.parametrize("along", [150, 700])
def test_a_free_station_in_line_with_its_two_targets(along, beside, seed):
    truth = {"A": (0, 0), "B": (400, 0), "P": (along, beside)}
    start = start_of(simulate(truth, CASES["free station"], fixed="AB", seed=seed))
    assert start.coordinates[2, :2] == pytest.approx(truth["P"], abs=0.1) and not start.warnings


def test_a_wrong_control_point_does_not_pull_a_traverse_that_is_tied_to_it():
    sights = each(POLAR, "PA PQ QP QB QR RQ RC RS SR SD")
    truth = site(sights)
    survey = simulate(truth, sights, fixed="ABCD")
    survey.points.coordinates[2, 0] += 200
    assert start_of(survey).coordinates[4:, :2] == pytest.approx(positions(truth)[4:, :2], abs=1e-6)


def test_two_figures_with_one_control_point_each_are_joined_without_a_search():
    sights = each(POLAR, "PA PR PS") + each(DIRECTION, "QR QS QT TQ TR TS TB QB")
    truth = site(sights)
    start = start_of(simulate(truth, sights, fixed="ABCD"))
    assert start.coordinates[:, :2] == pytest.approx(positions(truth)[:, :2], abs=1e-6)
    assert not start.warnings
