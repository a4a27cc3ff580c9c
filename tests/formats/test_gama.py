import math
import random
from dataclasses import replace
from xml.etree import ElementTree

import numpy as np
import pytest

from support.codes import having, pattern, says
from support.sightings import survey_of
from trigpoint.formats.gama import reader as gama_reader
from trigpoint.formats.gama import writer as gama_writer
from trigpoint.formats.survey import book as survey_book
from trigpoint.geodesy.base.errors import FormatError, InputError
from trigpoint.geodesy.model.settings import Dimension, Settings
from trigpoint.geodesy.model.survey import Correlations, Kind

POINTS = """<point id="A" x="1" y="2" z="3" fix="xyz"/>
<point id="B" adj="xyz"/><point id="C" x="5" y="9" z="1" adj="XYz"/>"""


def document(body, network="", defaults="", points=POINTS):
    return (
        f'<gama-local><network {network}><parameters sigma-apr="3"/>\n'
        f"<points-observations {defaults}>\n{points}\n{body}\n"
        "</points-observations></network></gama-local>"
    )


@pytest.fixture
def read_text(tmp_path):
    def read_text(text):
        path = tmp_path / "net.gkf"
        path.write_text(text, encoding="utf-8")
        return gama_reader.read(path)

    return read_text


@pytest.fixture
def read(read_text):
    return lambda *parts, **named: read_text(document(*parts, **named))


def cells(records, *names):
    return [tuple(record.get(name) for name in names) for record in records]


@pytest.mark.parametrize(
    ("axes", "east", "north"),
    [
        ("ne", 2, 1),
        ("sw", -2, -1),
        ("es", 1, -2),
        ("wn", -1, 2),
        ("en", 1, 2),
        ("nw", -2, 1),
        ("se", 2, -1),
        ("ws", -1, -2),
    ],
)
def test_axes_apply_to_points_positions_vectors_and_their_covariances(read, axes, east, north):
    book = read(
        """<vectors><vec from="A" to="B" dx="1" dy="2" dz="3"/>
        <cov-mat dim="3" band="1">1 1 4 3 9</cov-mat></vectors>
        <coordinates><point id="B" x="1" y="2"/><cov-mat dim="2" band="0">1 4</cov-mat>
        </coordinates>""",
        f'axes-xy="{axes}"',
    )
    assert cells(book.points[:1], "east", "north", "height") == [(east, north, 3)]
    sds = abs(east) / 1000, abs(north) / 1000
    vector, position = book.observations
    assert cells([vector], "d_east", "d_north", "sd_east", "sd_north") == [(east, north, *sds)]
    assert cells([position], "obs_east", "obs_north", "sd_east", "sd_north") == [
        (east, north, *sds)
    ]
    y_kind, y = ("d_east", east) if abs(east) == 2 else ("d_north", north)
    assert book.covariances[0]["correlation"] == east * north / 4
    assert cells(book.covariances[1:], "kind_a", "kind_b", "correlation") == [
        (y_kind, "d_height", y / 4)
    ]


def test_right_handed_angles_turn_clockwise_but_zenith_angles_do_not(read):
    book = read(
        """<obs from="A"><direction to="B" val="30"/><angle bs="B" fs="C" val="10-30-00"/>
        <azimuth to="B" val="0"/><z-angle to="B" val="95"/><distance to="B" val="7"/>
        <cov-mat dim="5" band="4">100 0 0 0 10  4 0 0 0  1 0 0  1 0  4</cov-mat></obs>""",
        'angles="right-handed"',
    )
    direction, angle, azimuth, zenith, _ = book.observations
    assert cells([direction], "direction", "sd_dir", "angle_unit") == [(370, 1, "gon")]
    assert cells([angle], "angle", "sd_angle", "angle_unit") == [(349.5, 2, "deg")]
    assert (azimuth["azimuth"], zenith["zenith"]) == (0, 95)
    assert cells(book.covariances, "obs_a", "obs_b", "correlation") == [(1, 5, -0.5)]


def test_negative_sexagesimal_and_face_two(read):
    book = read('<obs from="A"><direction to="B" val="-0-30-00"/><z-angle to="B" val="305"/></obs>')
    assert (book.observations[0]["direction"], book.observations[1]["zenith"]) == (359.5, 95)
    assert says(book.warnings[0], "default-sds", lines=5)  # they have no sd


def test_default_sds(read):
    book = read(
        """<obs from="A"><distance to="B" val="4000"/><s-distance to="B" val="1000"/>
        <distance to="B" val="4000" stdev="1"/><direction to="B" val="1"/></obs>
        <height-differences><dh from="A" to="B" val="1" dist="4"/></height-differences>""",
        defaults='distance-stdev="2 5 0.5" direction-stdev="20"',
    )
    sds = [next(v for k, v in row.items() if k[:3] == "sd_") for row in book.observations]
    assert sds == pytest.approx([0.012, 0.007, 0.001, 2, 0.006])
    assert book.observations[-1]["length"] == 4000


def test_setups_heights_and_lines(read):
    book = read(
        """<obs from="A" from_dh="1.5"><s-distance to="B" val="9" to_dh="2"/>
        <z-angle to="B" val="99" from_dh="0" extern="pole"/></obs>
        <obs from="A"><direction to="B" val="1"/></obs>"""
    )
    assert cells(book.observations, "setup", "hi", "ht", "code", "line") == [
        (1, 1.5, 2, None, 5),
        (1, 0, None, "pole", 6),
        (2, None, None, None, 7),
    ]


def test_roles(read):
    book = read("", points=POINTS + '<point id="D" x="1" y="1"/><point id="D" adj="xyZ" z="2"/>')
    assert cells(book.points, "role", "role_h") == [
        ("fixed", "fixed"),
        ("new", "new"),
        ("datum", "new"),
        ("new", "datum"),
    ]


def test_what_gama_would_ignore_is_left_out_with_a_warning(read):
    book = read(
        """<obs from="A"><distance to="X" val="5" stdev="1"/></obs><vectors>
        <vec from="A" to="D" dx="1" dy="2" dz="3"/><cov-mat dim="3" band="0">1 1 1</cov-mat>
        </vectors>""",
        points=POINTS + '<point id="D" adj="xy"/>',
    )
    assert cells(book.observations, "use", "d_east", "d_height") == [
        (0, None, None),
        (None, 2, None),
        (0, None, 3),
    ]
    assert says(book.warnings[0], "gama-passive", lines="5, 6")


@pytest.mark.parametrize(
    ("body", "words"),
    [
        (
            '<obs from="A"><distance to="B" val="1,5"/></obs>',
            pattern("bad-number", name="val", value="1,5"),
        ),
        ('<obs from="A"><distance to="B" val="nan"/></obs>', pattern("bad-number")),
        ('<obs from="A"><distance to="B" val="5" stdev="0"/></obs>', pattern("not-positive")),
        (
            '<obs from="A"><distance to="B" val="5" stddev="1"/></obs>',
            pattern("bad-attribute", name="stddev"),
        ),
        ('<obs><direction to="B" val="5"/></obs>', pattern("no-attribute", name="from")),
        ('<obs from="A"><direction to="B" val="5-61-00"/></obs>', pattern("bad-dms")),
        ('<obs from="A"><bearing to="B" val="5"/></obs>', pattern("misplaced", parent="obs")),
        ('<point id="D" x="1"/>', pattern("no-attribute", name="y")),
        ('<point id="D" fix="x"/>', pattern("bad-option")),
        (
            '<obs><dh from="A" to="B" val="1"/><cov-mat dim="2" band="0"/></obs>',
            pattern("bad-band", count=1),
        ),
        (
            '<obs><dh from="A" to="B" val="1"/><cov-mat dim="1" band="0"/></obs>',
            pattern("matrix-size", needed=1),
        ),
        (
            '<obs><dh from="A" to="B" val="1"/><cov-mat dim="1" band="0">0</cov-mat></obs>',
            pattern("bad-matrix"),
        ),
    ],
)
def test_faults_name_their_line(read, body, words):
    with pytest.raises(
        FormatError, match=pattern("at-element", file="net.gkf", line=5, cause=words)
    ):
        read(body)


def test_all_faults_at_once(read):
    with pytest.raises(FormatError) as caught:
        read('<point id="D" z="x"/>\n<point id="E" z="y"/>')
    assert len(caught.value.messages) == 2


def test_a_damaged_file_is_read_or_refused_in_our_words(read_text):
    text = document(
        """<obs from="A" from_dh="1"><direction to="B" val="1-2-3"/><distance to="B" val="9"/>
        <cov-mat dim="2" band="1">4 1 4</cov-mat></obs><height-differences>
        <dh from="A" to="B" val="1" dist="2"/></height-differences><coordinates>
        <point id="B" x="1" y="2"/><cov-mat dim="2" band="0">1 1</cov-mat></coordinates>""",
        'axes-xy="sw"',
        'distance-stdev="1 2 1" direction-stdev="3"',
    )
    pieces, dice, outcomes = text.split('"'), random.Random(5), set()
    for _ in range(400):
        damaged = list(pieces)
        for _ in range(dice.randint(1, 2)):
            junk = ["", "-1", "0", "1e99", "1e999", "x", "2.5", "A", "1 2 999", "1e-320"]
            damaged[dice.randrange(1, len(pieces), 2)] = dice.choice(junk)
        try:
            survey_book.survey_of(read_text('"'.join(damaged)[: dice.choice([None] * 9 + [300])]))
            outcomes.add("read")
        except InputError:
            outcomes.add("refused")
    assert outcomes == {"read", "refused"}


def written(survey, dimension=Dimension.PLANE, description=""):
    return gama_writer.write(survey, Settings(dimension=dimension), description)


def test_users_text_stays_text(read_text):
    name = "<b>\"Ž\" & 'x'</b>"
    survey = survey_of(
        [{"station": "A", "target": name, "distance": 5, "sd": 0.002}], {"A": (0, 0)}
    )
    text = written(survey, description="</description>&amp;\x01").text
    assert ElementTree.fromstring(text.encode()).findtext(".//{*}description")[:-1] == (
        "</description>&amp;"
    )
    assert cells(read_text(text).observations, "target", "distance", "sd_dist") == [
        (name, 5, 0.002)
    ]


@pytest.mark.parametrize("names", [("P 1", "P  1"), ("P", "Q\x07")])
def test_names_that_xml_would_change_are_refused(names):
    with pytest.raises(InputError, match=pattern("xml-name")):
        written(survey_of([{"station": names[0], "target": names[1], "distance": 5, "sd": 1}]))


def correlated(survey, *pairs):
    first, second, coefficient = map(np.array, zip(*pairs))
    return replace(survey, correlations=Correlations(first, second, coefficient))


def test_correlations_across_stations_survive_unless_two_sets_share_them(read_text):
    rows = [
        {"station": station, "target": "P", "direction": 9, "distance": 5, "sd": 0.5}
        for station in "ABC"
    ]
    survey = survey_of(rows, {"A": (0, 0), "B": (1, 0), "C": (2, 0)})
    file = written(correlated(survey, (1, 3, 0.25), (2, 4, 0.5)))
    book = read_text(file.text)
    (pair,) = book.covariances
    ends = [book.observations[pair[end] - 1] for end in ("obs_a", "obs_b")]
    assert (cells(ends, "station", "distance"), pair["correlation"]) == ([("A", 5), ("B", 5)], 0.25)
    assert says(
        file.warnings[0],
        "covariance-lost",
        observations=having("direction B → P (row 2); direction C → P (row 3)"),
    )
    assert len({row["setup"] for row in book.observations if "direction" in row}) == 3


def test_vectors_run_from_mark_to_mark_and_geocentric_ones_are_reported(read_text):
    line = {"station": "A", "target": "B", "sd": 0.01}
    rows = [
        {**line, "d_east": 1, "d_north": 2, "d_height": 3, "hi": 1.5, "ht": 2},
        {**line, "dx": 1, "dy": 2, "dz": 3},
    ]
    file = written(survey_of(rows, {"A": (0, 0, 0)}), Dimension.SPATIAL)
    assert cells(read_text(file.text).observations, "d_east", "d_north", "d_height") == [
        (1, 2, 2.5)
    ]
    assert says(file.warnings[0], "gama-lacks", observations=having("vector X A → B (row 2)"))


def test_a_vector_in_the_plane_keeps_its_two_components(read_text):
    row = {"station": "A", "target": "B", "d_east": 1, "d_north": 2, "sd": 0.01}
    book = read_text(written(survey_of([row], {"A": (0, 0)})).text)
    observations = survey_book.survey_of(book).survey.observations
    assert observations.kind[observations.used].tolist() == [Kind.D_EAST, Kind.D_NORTH]


def test_angles_are_written_in_gon_and_cc():
    row = {"station": "A", "backsight": "B", "target": "C", "angle": -90, "sd": 3.24}
    angle = ElementTree.fromstring(written(survey_of([row])).text.encode()).find(".//{*}angle")
    assert (angle.get("bs"), angle.get("fs"), angle.get("val")) == ("B", "C", "300")
    assert math.isclose(float(angle.get("stdev")), 10)
