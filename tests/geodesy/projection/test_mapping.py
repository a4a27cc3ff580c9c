import math
import os
import subprocess
import sys
import threading

import numpy as np
import pyproj
import pytest

from support.codes import pattern
from support.earth import FAR_SITES, Earth
from trigpoint.geodesy.base.errors import CancelledError, InputError
from trigpoint.geodesy.base.progress import Progress
from trigpoint.geodesy.model.units import US_SURVEY_FOOT
from trigpoint.geodesy.projection.geodesics import sights
from trigpoint.geodesy.projection.isolation import with_pyproj
from trigpoint.geodesy.projection.system import read_system

LOCAL = 'LOCAL_CS["site",LOCAL_DATUM["none",0],UNIT["foot",0.3048],AXIS["X",EAST],AXIS["Y",NORTH]]'
every_site = pytest.mark.parametrize("site", FAR_SITES.values(), ids=FAR_SITES)


def locate(definition, *positions, precise=True):
    projection = read_system(definition).projected()
    return projection.locate(projection.frame.to_survey(np.array(positions, float)), precise)


@pytest.mark.parametrize(
    ("definition", "axes", "metres", "height_metres"),
    [
        ("EPSG:25832", "en", 1, 1),
        ("EPSG:31467", "en", 1, 1),
        ("EPSG:5514", "en", 1, 1),
        ("EPSG:5513", "sw", 1, 1),
        ("EPSG:2053", "ws", 1, 1),
        ("EPSG:32661", "en", 1, 1),
        ("EPSG:2263", "en", US_SURVEY_FOOT, US_SURVEY_FOOT),
        ("EPSG:2263+5703", "en", US_SURVEY_FOOT, 1),
        ("+proj=tmerc +axis=wsu +units=ft +towgs84=1,2,3", "ws", 0.3048, 0.3048),
        (LOCAL, "en", 0.3048, 0.3048),
    ],
)
def test_units_and_axes(definition, axes, metres, height_metres):
    system = read_system(definition)
    assert system.plane().axes == axes
    assert system.plane().metres == pytest.approx(metres, abs=1e-15)
    assert system.height_metres == pytest.approx(height_metres, abs=1e-15)


@pytest.mark.parametrize("definition", ["EPSG:4326", "EPSG:4978", "EPSG:4326+5773"])
def test_coordinates_that_are_not_plane_are_refused_with_advice(definition):
    with pytest.raises(InputError, match=pattern("not-projected")):
        read_system(definition).plane()


@pytest.mark.parametrize("definition", [LOCAL, "EPSG:32600"])
def test_a_grid_without_a_usable_projection_has_a_frame_but_no_scale(definition):
    assert read_system(definition).plane().axes == "en"
    with pytest.raises(InputError, match=pattern("scale-unknown")):
        read_system(definition).projected()


def test_pyproj_works_in_a_thread_of_its_own_and_errors_bring_no_frames_back():
    assert with_pyproj(lambda _: threading.current_thread()) is not threading.current_thread()
    with pytest.raises(InputError, match=pattern("proj-fails")) as caught:
        with_pyproj(lambda module: module.CRS("nonsense"))
    assert caught.value.__context__ is None
    assert [entry.name for entry in caught.traceback][-1] == "with_pyproj"


@pytest.mark.parametrize("precise", [True, False])
@pytest.mark.parametrize(
    ("definition", "position", "east_west", "north_south"),
    [
        ("EPSG:25832", (500_000, 5_500_000), 0.9996, 0.9996),
        ("EPSG:31281", (50_000, 5_250_000), 1.000030718, 1.000030718),
        ("EPSG:27572", (700_000, 2_200_000), 0.999877429, 0.999877429),
        ("EPSG:3857", (1_113_195, 5_987_000), 1.471204401, 1.475768790),
        ("EPSG:32661", (2_000_000, 2_000_000), 0.994, 0.994),
    ],
)
def test_known_scales(definition, position, east_west, north_south, precise):
    sites = locate(definition, position, precise=precise)
    assert sites.scale_ew[0] == pytest.approx(east_west, abs=6e-10)
    assert sites.scale_ns[0] == pytest.approx(north_south, abs=6e-10)


@pytest.mark.parametrize("code", [25832, 2154, 3035, 5070, 3068, 3375, 2263, 5514])
def test_factors_equal_those_of_proj_where_that_is_right(code):
    x, y = {s[0]: s[1:] for s in FAR_SITES.values()}.get(f"EPSG:{code}", (-220_000, -1_250_000))
    expected = pyproj.Proj(code).get_factors(*Earth(code).place(x, y))
    sites = locate(f"EPSG:{code}", (x, y))
    assert sites.scale[0] ** 2 == pytest.approx(expected.areal_scale, abs=1e-9)
    assert sites.scale_ns[0] == pytest.approx(expected.meridional_scale, abs=1e-9)
    assert sites.scale_ew[0] == pytest.approx(expected.parallel_scale, abs=1e-9)
    assert math.degrees(sites.convergence[0]) == pytest.approx(
        expected.meridian_convergence, abs=1e-7
    )
    axes = expected.tissot_semiminor, expected.tissot_semimajor
    assert np.ravel(sites.extreme_scales) == pytest.approx(axes, abs=5e-8)
    assert sites.conformal == (code not in (3035, 5070, 3068))


def test_mirrored_and_turned_axes_leave_the_convergence_alone():
    mirrored, plain = locate("EPSG:5513", (1.25e6, 2.2e5)), locate("EPSG:5514", (-2.2e5, -1.25e6))
    assert mirrored.convergence == pytest.approx(plain.convergence, abs=1e-11)
    # Negative westings are east of the central meridian; south of the equator that gives γ < 0.
    turned = locate("EPSG:2053", (-95_000, 2_900_000))
    sphere = math.atan(
        math.tan(turned.longitude[0] - math.radians(29)) * math.sin(*turned.latitude)
    )
    assert turned.convergence[0] == pytest.approx(sphere, abs=1e-7)
    assert sphere < 0


@every_site
def test_geocentric_coordinates_and_their_derivatives(site):
    definition, *position = site
    earth = Earth(definition)
    place, height = earth.place(*position), np.array([1500.0])
    sites = locate(definition, earth.xy(place))
    assert sites.geocentric(height)[0] == pytest.approx(earth.geocentric(place, 1500), abs=1e-6)
    projection = read_system(definition).projected()
    around = projection.locate(sites.grid + np.array([[10, 0], [0, 10], [-10, 0], [0, -10]]))
    ahead, behind = around.geocentric(np.full(4, 1500.0)).reshape(2, 2, 3)
    assert sites.basis(height)[0, :, :2] == pytest.approx((ahead - behind).T / 20, abs=1e-8)


@pytest.mark.parametrize(
    ("definition", "position"),
    [
        ("EPSG:25832", (5e7, 5e6)),
        ("EPSG:25832", (5e5, 5e7)),
        ("EPSG:25832", (math.nan, 5e6)),
        ("EPSG:3857", (3e7, 0)),
        ("EPSG:3857", (20_037_508, 0)),
        ("EPSG:3035", (3e7, 3e7)),
    ],
)
def test_outside_the_domain_is_nan_and_spares_the_others(definition, position):
    sites = locate(definition, position, (600_000, 5_000_000))
    assert sites.inside.tolist() == [False, True]
    assert np.isnan([sites.scale[0], sites.convergence[0], sites.longitude[0]]).all()


def test_far_from_home_allows_a_margin_and_the_antimeridian():
    utm, fiji = (read_system(code).projected() for code in ("EPSG:25832", "EPSG:3460"))
    sites = utm.locate(np.array([[8.5e5, 5.4e6], [1000, 1000], [2e6, 5.4e6]]))
    assert utm.far_from_home(sites).tolist() == [False, True, True]
    sites = fiji.locate(np.array([[1.9e6, 4e6], [2.25e6, 4e6], [3.5e6, 4e6]]))
    assert fiji.far_from_home(sites).tolist() == [False, False, True]


def test_locating_can_be_cancelled():
    projection = read_system("EPSG:25832").projected()
    with pytest.raises(CancelledError):
        projection.locate(np.full((50_000, 2), 5e5), progress=Progress(lambda done: done > 0))


@every_site
def test_sights_of_any_length_are_geodesics(site):
    definition, *position = site
    earth = Earth(definition)
    start = earth.place(*position)
    lengths = np.array([0.5, 2, 99, 101, 1e3, 1e4, 4.9e4, 5.1e4, 3e5])
    azimuths = 25 + 40 * np.arange(len(lengths))
    ends = [earth.walk(start, azimuth, length) for azimuth, length in zip(azimuths, lengths)]
    sites = locate(definition, *map(earth.xy, [start, *ends]))
    lines = sights(sites, np.zeros(len(ends), dtype=int), np.arange(1, len(ends) + 1))
    aside = np.sin(lines.azimuth - np.radians(azimuths)) * lengths
    allowed = np.where(lengths <= 1e4, 1e-7, 1e-5)
    assert (np.abs(lines.length - lengths) < allowed).all()
    assert (np.abs(aside) < allowed).all()


def test_a_virtual_environment_still_finds_the_data_of_the_systems_pyproj():
    code = (
        "import sys, conftest; sys.prefix = '/nowhere';"
        "from trigpoint.geodesy.projection.system import read_system;"
        "assert 'pyproj' not in sys.modules; print(read_system('EPSG:2056').name)"
    )
    environment = {**os.environ, "PYTHONPATH": os.pathsep.join(sys.path), "PATH": "/nowhere"}
    done = subprocess.run(
        [sys.executable, "-c", code], env=environment, capture_output=True, text=True, timeout=120
    )
    assert done.stdout.strip() == "CH1903+ / LV95", done.stderr
