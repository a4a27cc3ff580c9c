import math

import numpy as np
import pytest

from support.codes import pattern, says
from support.earth import FAR_SITES, Earth
from trigpoint.geodesy.base.angles import ARCSECOND, signed
from trigpoint.geodesy.base.errors import InputError
from trigpoint.geodesy.model.survey import Kind, Observations, Points, Survey
from trigpoint.geodesy.projection.ground_to_grid import GroundToGrid
from trigpoint.geodesy.projection.north import Azimuths, North
from trigpoint.geodesy.projection.parts import PART_LABELS
from trigpoint.geodesy.projection.site_grid import SiteGrid
from trigpoint.geodesy.projection.system import read_system
from trigpoint.geodesy.projection.working_heights import working_heights

every_site = pytest.mark.parametrize("site", FAR_SITES.values(), ids=FAR_SITES)
TRUE = Azimuths(North.TRUE)
KINDS = [Kind.DISTANCE, Kind.AZIMUTH, Kind.DIRECTION, Kind.SLOPE_DIST, Kind.ZENITH]


def utm():
    return read_system("EPSG:25832").projected()


def survey_of(coordinates, kinds, **columns):
    coordinates = np.array(coordinates, float)
    zeros = np.zeros(len(coordinates), dtype=int)
    points = Points(tuple("ABCDEF"[: len(zeros)]), coordinates, zeros, zeros, zeros)
    return Survey(points, Observations.of(kinds, **{"station": 0, "target": 1, **columns}))


def corrections(reduction, survey, curved=False):
    return reduction(survey, survey.points.coordinates, curved)


@every_site
@pytest.mark.parametrize("length", [2, 150, 10_000])
def test_a_corrected_sight_through_space_is_the_flat_one(site, length):
    definition, *position = site
    earth, projection = Earth(definition), read_system(definition).projected()
    start = earth.place(*position)
    end, heights = earth.walk(start, 52, length), (1800, 1800 + length / 8)
    grid = projection.frame.to_survey(np.array([earth.xy(start), earth.xy(end)]))
    survey = survey_of(np.column_stack([grid, heights]), KINDS, hi=1.5, ht=2.1)
    found = corrections(GroundToGrid(projection, None, 47.0, TRUE), survey, curved=True)

    low, high = heights[0] + 47 + 1.5, heights[1] + 47 + 2.1
    azimuth, zenith, slope = earth.sight(start, low, end, high)
    level = math.dist(*grid) / found.scale
    bearing = math.atan2(*(grid[1] - grid[0]))
    assert level[0] == pytest.approx(
        earth.level_distance(start, end, np.mean(heights) + 47), abs=2e-7
    )
    assert signed(math.radians(azimuth) + found.shift[1] - bearing) * length == pytest.approx(
        0, abs=1e-7
    )
    assert found.shift[2] == pytest.approx(found.shift[1] - found.parts["converg"][1], abs=1e-15)
    assert slope + found.shift[3] == pytest.approx(math.hypot(level[3], high - low), abs=1e-7)
    assert math.radians(zenith) + found.shift[4] == pytest.approx(
        math.atan2(level[4], high - low), abs=1e-7 / length
    )
    total = np.nansum(list(found.parts.values()), axis=0)
    assert level[0] + total[0] == pytest.approx(math.dist(*grid), abs=1e-9)
    assert slope + total[3] == pytest.approx(math.hypot(math.dist(*grid), high - low), abs=1e-7)
    assert list(found.parts) == [name for name in PART_LABELS if name in found.parts]


@every_site
@pytest.mark.parametrize("length", [2, 100, 3000])
def test_corrections_are_smooth_to_a_twentieth_of_a_micrometre(site, length):
    definition, *position = site
    projection = read_system(definition).projected()
    start = np.append(projection.frame.to_survey(np.array(position, float)), 500)
    jitter = np.random.default_rng(1).normal(0, 1e-7, (40, 2, 3))
    coordinates = np.array([start, start + np.array([0.6, 0.8, 0.1]) * length]) + jitter
    first = np.repeat(np.arange(0, 80, 2), len(KINDS))
    observations = Observations.of(KINDS * 40, station=first, target=first + 1)
    zeros = np.zeros(80, dtype=int)
    survey = Survey(
        Points(("",) * 80, coordinates.reshape(-1, 3), zeros, zeros, zeros), observations
    )
    found = corrections(GroundToGrid(projection, azimuths=TRUE), survey, curved=True)
    as_length = np.array([1, length, length, 1, length])
    assert np.ptp(found.scale.reshape(40, -1), axis=0).max() * length < 5e-8
    assert (np.ptp(found.shift.reshape(40, -1), axis=0) * as_length).max() < 5e-8


def test_arc_to_chord_is_that_of_the_textbook_and_an_angle_gets_the_difference():
    coordinates = [[700e3, 5500e3, 0], [703e3, 5508e3, 0], [695e3, 5496e3, 0]]
    kinds = [Kind.DIRECTION, Kind.DIRECTION, Kind.ANGLE, Kind.AZIMUTH]
    survey = survey_of(coordinates, kinds, target=[1, 2, 1, 1], backsight=[-1, -1, 2, -1])
    found = corrections(GroundToGrid(utm()), survey)
    # t − T = −Δnorth · (2·east₁ + east₂) / 6R², with eastings from the central meridian.
    fore, back = np.array([-8000 * 603e3, 4000 * 595e3]) / (6 * (6_381_500 * 0.9996) ** 2)
    assert found.shift == pytest.approx([fore, back, fore - back, 0], abs=0.005 * ARCSECOND)
    assert set(found.parts) == {"arc_chord"}


def test_a_plumb_sight_and_points_not_yet_placed():
    coordinates = [[500e3, 5500e3, 0], [500e3, 5500e3, 30], [np.nan] * 3]
    survey = survey_of(coordinates, KINDS[3:] + KINDS, target=[1, 1, 2, 2, 2, 2, 2])
    found = corrections(GroundToGrid(utm(), azimuths=Azimuths()), survey, curved=True)
    assert found.scale == pytest.approx([0.9996 * (1 - 15 / 6.38e6)] * 2 + [1] * 5, abs=1e-8)
    assert found.shift == pytest.approx(np.zeros(7), abs=1e-11)


def test_without_curvature_sloping_sights_get_the_scale_alone():
    survey = survey_of([[700e3, 5500e3, 0], [703e3, 5504e3, 900]], KINDS)
    found = corrections(GroundToGrid(utm()), survey)
    assert found.shift[3:].tolist() == [0, 0]
    assert found.scale[3] == found.scale[4] == found.scale[0] != 1
    assert "skew" not in found.parts


def test_heights_come_from_the_point_the_project_the_neighbours_or_all():
    observations = Observations.of([Kind.DISTANCE] * 4, station=[0, 1, 2, 4], target=[2, 2, 3, 3])
    given = np.array([100, 200, np.nan, np.nan, np.nan, 900])
    heights, notes = working_heights(observations, given, 50.0)
    assert heights.tolist() == [100, 200, 50, 50, 50, 900]
    assert says(notes[0], "own-heights", low=100, high=200) and says(
        notes[1], "project-height", height=50
    )
    assert working_heights(observations, given, None)[0].tolist() == [100, 200, 150, 400, 400, 900]
    heights, notes = working_heights(observations, np.full(6, np.nan), None)
    assert not heights.any() and says(notes[0], "height-zero")


def test_a_survey_needs_a_place_inside_the_domain():
    nowhere = survey_of(np.full((2, 3), np.nan), [Kind.DISTANCE])
    with pytest.raises(InputError, match=pattern("site-unknown")):
        GroundToGrid(utm())(nowhere, np.array([[0.0, 0, 0], [10, 0, 0]]), False)
    outside = survey_of([[5e5, 5e6, 0], [32.5e6, 5e6, 0], [6e7, 0, 0]], [Kind.DISTANCE])
    with pytest.raises(InputError, match=pattern("off-domain", points="B")):
        corrections(GroundToGrid(utm()), outside)


def test_a_combined_factor_scales_level_lengths_and_keeps_the_curvature():
    survey = survey_of([[0, 0, 100], [3000, 4000, 100]], KINDS)
    found = corrections(SiteGrid(0.9995), survey, curved=True)
    assert found.scale == pytest.approx([0.9995, 1, 1, 0.9995, 0.9995], abs=1e-15)
    assert found.parts["by_factor"][0] == pytest.approx(5000 - 5000 / 0.9995)
    assert found.shift == pytest.approx([0, 0, 0, 0, -5000 / 0.9995 / 6_371_100 / 2], abs=1e-12)


def test_magnetic_azimuths_turn_with_or_without_a_projection():
    earth, magnetic = Earth(25832), Azimuths(North.MAGNETIC, math.radians(3))
    ends = (700e3, 5500e3), (703e3, 5504e3)
    survey = survey_of([[*end, 0] for end in ends], KINDS)
    true = math.radians(earth.azimuth(*(earth.place(*end) for end in ends)))
    found = corrections(SiteGrid(None, magnetic, utm()), survey)
    turn = math.atan2(3, 4) - true + math.radians(3)
    assert found.shift == pytest.approx([0, turn, 0, 0, 0], abs=1e-11)
    assert (found.scale == 1).all()
    local = corrections(SiteGrid(None, magnetic), survey)
    assert local.shift[1] == math.radians(3)
    assert says(local.notes[-1], "north-assumed")
