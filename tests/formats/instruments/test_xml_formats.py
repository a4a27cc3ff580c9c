import pytest

from support.codes import having, pattern, says
from support.field_files import (
    SAMPLES,
    by_name,
    degrees,
    element,
    job_file,
    keyed_point,
    land_file,
    read,
    said,
)
from trigpoint.geodesy.base.errors import FormatError

STATION = keyed_point("A") + element("StationRecord", "s", StationName="A", TheodoliteHeight=1.5)


def sight(name="2", **more):
    circle = element("", HorizontalCircle=10, VerticalCircle=90, EDMDistance=100)
    return element("PointRecord", name, Name=name, Circle=circle, **more)


@pytest.mark.parametrize(("apply", "expected"), [("true", 99.972), ("false", 99.97)])
def test_jobxml_distances_get_their_corrections(tmp_path, apply, expected):
    air = element("AtmosphereRecord", "a", PPM=20, ApplyPPMToRawDistances=apply)
    target = element("TargetRecord", "t", PrismConstant=-0.03, TargetHeight=2)
    (row,) = read(tmp_path, job_file(air, target, STATION, sight(TargetID="t"))).observations
    assert (row["slope_dist"], row["hi"], row["ht"]) == (expected, 1.5, 2)


def test_jobxml_orientation_comes_from_the_computed_coordinates(tmp_path):
    grid = element("", East=1100, North=5000)
    book = read(tmp_path, job_file(STATION, sight(ComputedGrid=grid)))
    assert book.observations[0]["azimuth"] == 90
    assert by_name(book)["2"]["role"] == "new"


def test_jobxml_deleted_means_and_offsets_are_no_observations(tmp_path):
    mean = element("PointRecord", "m", Name="2", MTA=element("", HorizontalAngle=1))
    text = job_file(
        STATION, sight(), sight("3", Deleted="true"), mean, sight("4", Method="DistanceOffset")
    )
    book = read(tmp_path, text)
    assert [row["target"] for row in book.observations] == ["2"]
    assert sum(book.unused.values()) == 3
    assert "3" not in by_name(book)


def test_jobxml_missing_record_is_refused(tmp_path):
    with pytest.raises(
        FormatError,
        match=pattern(
            "at-line", line=6, cause=pattern("missing-record", name="TargetID", key="t9")
        ),
    ):
        read(tmp_path, job_file(STATION, sight(TargetID="t9")))


def survey(observations):
    return (
        '<Survey><InstrumentSetup id="a" stationName="A"><InstrumentPoint>200 100</InstrumentPoint>'
        f'</InstrumentSetup><InstrumentSetup id="b" stationName="B"/>\n'
        f'<ObservationGroup setupID="a">{observations}</ObservationGroup></Survey>'
    )


def raw(attributes, name="2", inner=""):
    target = f'<TargetPoint name="{name}">{inner}</TargetPoint>'
    return f"<RawObservation {attributes}>{target}</RawObservation>"


@pytest.mark.parametrize(
    ("units", "angle", "distance"),
    [
        ('linearUnit="meter"', 85.9436693, (500, "m")),
        ('linearUnit="millimeter" angularUnit="grads"', 1.35, (0.5, "m")),
        ('linearUnit="USSurveyFoot" angularUnit="decimal dd.mm.ss"', 1 + 50 / 60, (500, "usft")),
    ],
)
def test_landxml_units(tmp_path, units, angle, distance):
    text = land_file(survey(raw('horizAngle="1.5" horizDistance="500"')), units)
    (row,) = read(tmp_path, text).observations
    assert degrees(row, "direction") == pytest.approx(angle)
    assert (row["distance"], row["dist_unit"]) == distance


def test_landxml_degrees_declared_as_radians_are_refused(tmp_path):
    with pytest.raises(
        FormatError,
        match=pattern(
            "at-line", line=4, cause=pattern("not-radians", name="horizAngle", value=having("120"))
        ),
    ):
        read(tmp_path, land_file(survey(raw('horizAngle="120"')), 'linearUnit="meter"'))


def test_landxml_reduced_observations_count_only_without_raw_ones(tmp_path):
    reduced = '<ReducedObservation targetSetupID="b" azimuth="30" horizDistance="12"/>'
    unused = raw('horizAngle="5" unused="true"', "9")
    (row,) = read(tmp_path, land_file(survey(reduced + unused))).observations
    assert (row["target"], row["azimuth"], row["distance"]) == ("B", 30, 12)
    book = read(tmp_path, land_file(survey(reduced + raw('horizDistance="12.1"', "B"))))
    assert [row["distance"] for row in book.observations] == [12.1]


def test_landxml_control_among_results_stays_fixed(tmp_path):
    text = SAMPLES["landxml with results"].replace(
        '<CgPoint name="Q"', '<CgPoint pntSurv="control" name="Q"'
    )
    assert by_name(read(tmp_path, text))["Q"]["role"] == "fixed"


def test_exchanged_axes_are_named_and_can_be_set_right(tmp_path):
    shots = raw('horizAngle="0" horizDistance="10"', "2", "200 110")
    text = land_file(survey(shots + raw('horizAngle="90" horizDistance="20"', "3", "220 100")))
    assert says(said(read(tmp_path, text)), "own-swapped")
    book = read(tmp_path, text, swap_axes=True)
    assert book.warnings == []
    assert by_name(book)["3"]["east"] == 220


def test_jobxml_sights_go_with_their_back_bearing_wherever_it_stands(tmp_path):
    first, second = (element("BackBearingRecord", key, BackSight="2") for key in ("b1", "b2"))
    sights = [
        sight(name, BackBearingID=key) for name, key in (("2", "b1"), ("3", "b2"), ("4", "b2"))
    ]
    book = read(tmp_path, job_file(STATION, sights[0], first, sights[1], second, sights[2]))
    assert [(row["target"], row["setup"]) for row in book.observations] == [
        ("2", 1),
        ("3", 2),
        ("4", 2),
    ]


def test_jobxml_gnss_point_is_control_for_later_sights(tmp_path):
    gnss = element("PointRecord", "g", Name="2", Method="GpsStaticObservation", ECEFDeltas="")
    reduced = element("Point", "r", Name="2", Grid=element("", East=1100, North=5000))
    text = job_file(gnss, STATION, sight()).replace(
        "</JOBFile>", f"<Reductions>{reduced}</Reductions></JOBFile>"
    )
    point = by_name(read(tmp_path, text))["2"]
    assert (point["role"], point["east"]) == ("fixed", 1100)
