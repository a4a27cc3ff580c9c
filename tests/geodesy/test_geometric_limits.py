"""Each limit of the geometry, with a case on either side of it."""

import cmath
import math

import numpy as np
import pytest

from support.codes import says
from support.networks import simulate, spoiled
from trigpoint.geodesy.adjustment.engine import adjust
from trigpoint.geodesy.adjustment.start import search
from trigpoint.geodesy.adjustment.start.descent import best_fits
from trigpoint.geodesy.adjustment.start.voting import locate
from trigpoint.geodesy.base.limits import clearly_worse
from trigpoint.geodesy.determination.fixes import (
    Evidence,
    by_intersection,
    by_trilateration,
    contradiction,
)
from trigpoint.geodesy.determination.method import PointMethod
from trigpoint.geodesy.determination.new_points import determine_points
from trigpoint.geodesy.geometry.bundles import middle
from trigpoint.geodesy.geometry.loci import Circle, Ray
from trigpoint.geodesy.model.settings import Settings, Variance
from trigpoint.geodesy.model.survey import Kind

SD = 0.002


def evidence(rays=(), circles=(), rough=None):
    return Evidence("ABCDE", list(rays), list(circles), [], [], rough, False)


def rays_to_zero(*azimuths, sd=1e-6):
    headings = [cmath.rect(1, azimuth) for azimuth in azimuths]
    return [Ray(-100 * heading, heading, (n,), sd) for n, heading in enumerate(headings)]


def circles(centres, radii):
    return [Circle(z, r, (n,), SD / r) for n, (z, r) in enumerate(zip(centres, radii))]


def circles_through(point, *centres):
    return circles(centres, [abs(point - centre) for centre in centres])


@pytest.mark.parametrize(("error", "gross"), [(0.015, False), (0.025, True)])
def test_two_percent_is_gross_for_starting_values_and_for_new_points(error, gross):
    rays = rays_to_zero(0, 1, 2, 4)
    rays[3] = rays[3]._replace(heading=cmath.rect(1, 4 + error))
    assert locate(rays, []).best.outvoted == gross
    assert (contradiction(evidence(rays), 0j) is not None) is gross
    assert cmath.phase(middle([1, cmath.rect(1, error)])) == pytest.approx(
        0 if gross else error / 2, abs=1e-12
    )


@pytest.mark.parametrize(
    ("misfit", "best", "worse"),
    [(0.004, 0.001, False), (0.006, 0.001, True), (8e-5, 0, False), (1.2e-4, 0, True)],
)
def test_a_solution_is_clearly_worse_at_five_times_the_misfit_above_the_noise(misfit, best, worse):
    assert clearly_worse(misfit, best) is worse


@pytest.mark.parametrize(("apart", "code"), [(0.0005, "same-centres"), (0.002, "circles-miss")])
def test_points_within_a_millimetre_coincide(apart, code):
    assert by_trilateration(evidence(circles=circles([0, apart], [50, 60]))).remark.code == code


@pytest.mark.parametrize(("sds", "code"), [(2, "circles-touch"), (4, "circles-miss")])
def test_circles_miss_beyond_three_sds(sds, code):
    apart = 100 + sds * math.hypot(SD, SD)
    assert by_trilateration(evidence(circles=circles([0, apart], [50, 50]))).remark.code == code


@pytest.mark.parametrize(("degrees", "weak"), [(8, True), (12, False)])
def test_a_cut_below_ten_degrees_is_weak(degrees, weak):
    fix = by_intersection(evidence(rays_to_zero(0, math.radians(degrees))))
    assert math.degrees(fix.cut) == pytest.approx(degrees)
    assert (fix.remark is not None) is weak


@pytest.mark.parametrize(
    ("sd", "limit"),
    [(1e-7, 1e-4), (1e-4, 10 * math.sqrt(2) * 1e-4), (0.1, 0.05)],
    ids=["however precise", "ten sds", "however coarse"],
)
@pytest.mark.parametrize(("share", "crosses"), [(0.8, False), (1.2, True)])
def test_rays_that_cut_too_flatly_are_parallel(sd, limit, share, crosses):
    fix = by_intersection(evidence(rays_to_zero(0, share * limit, sd=sd)))
    assert bool(fix.positions) is crosses


@pytest.mark.parametrize(
    ("sds", "solutions", "warned"), [(4, 2, False), (6, 1, True), (80, 1, True), (120, 1, False)]
)
def test_by_how_much_a_third_distance_must_miss_the_mirror_image(sds, solutions, warned):
    point = 100 + 100j
    # The third centre lies off the line of the others by half of what it is to tell.
    loci = circles_through(point, 0, 200, 100 + 0.5j * sds * SD)
    fix = by_trilateration(evidence(circles=loci))
    assert (len(fix.positions), fix.remark is not None) == (solutions, warned)


@pytest.mark.parametrize(("aside", "solutions"), [(1.5, 2), (2.5, 1)])
def test_a_rough_position_chooses_beyond_a_hundredth_from_midway(aside, solutions):
    loci = circles_through(100 + 100j, 0, 200)
    fix = by_trilateration(evidence(circles=loci, rough=100 + 1j * aside))
    assert len(fix.positions) == solutions


@pytest.mark.parametrize(("aside", "twofold"), [(0.003, False), (0.008, True)])
def test_two_solutions_within_a_centimetre_are_one(aside, twofold):
    truth = {"A": (0, 0), "B": (2, 0), "P": (1, aside)}
    survey = simulate(truth, [(Kind.DISTANCE, "P", name) for name in "AB"], fixed="AB")
    found = determine_points(survey, PointMethod.TRILATERATION, Settings())
    assert (found.solution == 2).any() == twofold


@pytest.mark.parametrize(("times", "apart"), [(1.5, False), (2.5, True)])
def test_sound_points_are_adjusted_apart_beyond_twice_the_critical_value(times, apart):
    truth = {"A": (100, 0), "B": (0, 100), "C": (-100, 0), "D": (0, -100), "E": (70, 70)}
    truth |= {"P": (0, 0), "Q": (20, 30)}
    survey = simulate(truth, [(Kind.DISTANCE, p, k) for p in "PQ" for k in "ABCDE"], "ABCDE")
    settings = Settings(variance=Variance.A_PRIORI)
    clean = determine_points(survey, PointMethod.TRILATERATION, settings).result
    error = times * clean.statistics.critical_w * SD / np.sqrt(clean.fit.redundancy[4])
    result = determine_points(
        spoiled(survey, {4: error}), PointMethod.TRILATERATION, settings
    ).result
    assert result.suspects.tolist() == [4]
    assert says(result.notes, "contained") is apart


def found_by_search(hanging=0):
    """Whether P is placed. It needs a search, and some more points hang on it by one distance."""
    truth = {"P": (300, 280), "Q": (560, 410), "R": (380, 560), "A": (0, 0), "B": (900, 40)}
    truth |= {"C": (820, 760), "X": (50, 90)}
    angles = ("PAQ", "QBR", "RCP", "APR", "BQP", "CRQ", "PBR", "QCP")
    sights = [(Kind.ANGLE, *names) for names in angles]
    sights += [((Kind.AZIMUTH, Kind.DISTANCE), "A", "X")]
    truth |= {f"H{n}": (310 + n, 200) for n in range(hanging)}
    sights += [(Kind.DISTANCE, "P", f"H{n}") for n in range(hanging)]
    return 0 not in adjust(simulate(truth, sights, fixed="ABC")).undetermined


@pytest.mark.parametrize(("points", "found"), [(25, True), (26, False)])
def test_up_to_25_points_are_searched_for(points, found):
    assert found_by_search(hanging=points - 3) is found


@pytest.mark.parametrize(
    ("shifts", "found"),
    [((0, 0), False), ((0, 0, 0), True), ((0, 0, 0.0015), True), ((0, 0, 0.0025), False)],
)
def test_a_search_must_end_three_times_in_one_place(monkeypatch, shifts, found):
    def some_ends(*arguments):
        ends, worst = best_fits(*arguments)
        chosen = np.repeat(ends[:1], len(shifts), axis=0)
        chosen[:, :3] += np.array(shifts)[:, None]  # the northings of all three points
        return chosen, worst

    monkeypatch.setattr(search, "best_fits", some_ends)
    assert found_by_search() is found
