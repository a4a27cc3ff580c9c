import pytest

from support.codes import pattern, says
from support.field_files import by_name, degrees, nikon_header, read, said
from trigpoint.geodesy.base.errors import FormatError

SETUP = "MP,1,,200,100,10,\nST,1,,,,1.5,0.0000,0.0000\n"


def first(tmp_path, vertical="80.0000", **settings):
    text = f"{nikon_header(**settings)}{SETUP}SS,2,1.8,10.0,40.3000,{vertical},10:00:00,\n"
    return read(tmp_path, text).observations[0]


@pytest.mark.parametrize(
    ("unit", "expected"),
    [("DDDMMSS", 40.5), ("Gons", 36.27), ("Dec.Degrees", 40.3), ("Mils", 2.266875)],
)
def test_angle_units(tmp_path, unit, expected):
    assert degrees(first(tmp_path, Angle_Units=unit), "direction") == pytest.approx(expected)


def test_other_settings(tmp_path):
    assert first(tmp_path, Dist_Units="Feet US")["dist_unit"] == "usft"
    assert first(tmp_path, Zero_azimuth="South")["azimuth"] == 220.3
    assert first(tmp_path, "355.0000", Zero_VA="Horizon")["zenith"] == 95
    assert first(tmp_path, "-0.3000", Zero_VA="Compass")["zenith"] == 90.3
    assert by_name(read(tmp_path, nikon_header(Coord_Order="ENZ") + SETUP))["1"]["east"] == 200
    with pytest.raises(
        FormatError,
        match=pattern(
            "at-line", line=3, cause=pattern("bad-setting", setting="Angle Units", value="hours")
        ),
    ):
        first(tmp_path, Angle_Units="Hours")


def test_control_stakeout_and_deleted_records(tmp_path):
    text = nikon_header() + SETUP + "CP,3,,1.7,11,1,91,9:00,nail\nSO,4,104,1.6,12,2,92,9:01,\n"
    book = read(tmp_path, text + "*SS,5,1.5,13,3,93,9:02,\n\x1a")
    rows = [(r["target"], r["ht"], r["slope_dist"], r["zenith"]) for r in book.observations]
    assert rows == [("3", 1.7, 11, 91), ("4", 1.6, 12, 92)]
    assert book.unused["deleted record"] == 1


def test_faces_replace_their_mean_and_take_its_circle(tmp_path):
    text = nikon_header() + "ST,1,,2,,1.5,50.0000,50.0000\nF1,2,1.5,9,0.0000,90.1000,9:00\n"
    text += (
        "F1,3,1.5,9,20.0002,91,9:01\nF2,3,1.5,9,200.0002,269,9:02\nSS,3,1.5,9,70.0002,91,9:02,x\n"
    )
    book = read(tmp_path, text)
    assert [row["direction"] for row in book.observations] == [50, 70.0002, 250.0002]


def test_a_file_without_its_header_says_what_it_assumes(tmp_path):
    told = said(read(tmp_path, SETUP))
    assert says(told, "no-angle-unit")
    assert says(told, "no-length-unit")


def test_directions_counted_from_the_backsight(tmp_path):
    text = nikon_header(HA_Raw_data="HA zero to BS") + "ST,1,,9,,1.5,50.0000,50.0000\n"
    book = read(tmp_path, text + "SS,2,1.5,9,20.0000,91,9:02,\n")
    assert book.observations[0]["azimuth"] == 70
    assert says(said(book), "backsight-zero")


def test_a_terminal_programs_greeting_is_passed_over(tmp_path):
    book = read(tmp_path, "Receiving...\n" + nikon_header() + SETUP)
    assert by_name(book)["1"]["east"] == 100


def test_sights_that_hold_coordinates_are_not_taken_for_readings(tmp_path):
    book = read(tmp_path, nikon_header() + SETUP + "SS,2,1.800,210.101,120.202,11.303,9:00,peg\n")
    point = by_name(book)["2"]
    assert (point["east"], point["north"], point["height"]) == (120.202, 210.101, 11.303)
    assert not book.observations
    assert says(said(book), "sights-as-points")
