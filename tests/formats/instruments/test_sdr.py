import pytest

from support.codes import pattern, says
from support.field_files import by_name, degrees, read, said, sdr_header
from support.field_files import sdr_record as record
from trigpoint.geodesy.base.errors import FormatError

STATION = record("02TP", ["1"], [200, 100, 10, 1.5]) + record("03NM", [], [2])
SIGHT = record("09F1", ["1", "007"], [10, 80, 40])


@pytest.mark.parametrize(("option", "expected"), [("1", 40), ("2", 36), ("3", 2.25), ("4", 2.25)])
def test_angle_units(tmp_path, option, expected):
    (row,) = read(tmp_path, sdr_header(f"{option}13111") + STATION + SIGHT).observations
    assert (row["target"], degrees(row, "direction")) == ("007", pytest.approx(expected))


@pytest.mark.parametrize(
    ("option", "note", "unit"), [("2", "", "ft"), ("3", "", "usft"), ("2", "13DU3\n", "usft")]
)
def test_feet(tmp_path, option, note, unit):
    (row,) = read(tmp_path, sdr_header(f"1{option}3111") + note + STATION + SIGHT).observations
    assert (row["slope_dist"], row["dist_unit"]) == (10, unit)


@pytest.mark.parametrize(("option", "east"), [("1", 100), ("2", 200)])
def test_coordinate_order(tmp_path, option, east):
    assert by_name(read(tmp_path, sdr_header(f"1131{option}1") + STATION))["1"]["east"] == east


def test_vertical_angles_from_the_horizon(tmp_path):
    instrument = "01NM:".ljust(49) + "32\n"
    assert (
        read(tmp_path, sdr_header() + instrument + STATION + SIGHT).observations[0]["zenith"] == 10
    )


@pytest.mark.parametrize("zenith", [None, 90])
def test_face_two_is_turned_back_where_no_zenith_angle_shows_it(tmp_path, zenith):
    # Without a distance, exactly 90° is a filler.
    sight = record("09F2", ["1", "007"], [None, zenith, 220])
    (row,) = read(tmp_path, sdr_header() + STATION + sight).observations
    assert (row["direction"], row.get("zenith")) == (pytest.approx(40), None)


def test_corrected_and_reduced_views_are_not_counted_twice(tmp_path):
    text = sdr_header() + STATION + record("07TP", ["1", "007"], [50, 40]) + SIGHT
    for target in ("007", "8"):
        text += record("09MC", ["1", target], [10, 81, 70])
    text += record("11TP", ["1", "007"], [50, 9, 1]) + record("11TP", ["1", "9"], [90, 9, -1])
    book = read(tmp_path, text + "DD" + SIGHT)
    _, corrected, reduced = book.observations
    assert (corrected["direction"], corrected["hi"], corrected["ht"]) == (60, 0, 0)
    assert (reduced["direction"], reduced["distance"], reduced["dh"]) == (80, 9, -1)
    assert book.unused == {"09MC": 1, "11TP": 1, "deleted record": 1}


def test_keyed_azimuth_orients_a_setup_without_backsight_record(tmp_path):
    text = sdr_header() + STATION + record("11KI", ["1", "007"], [55, None, None]) + SIGHT
    assert read(tmp_path, text).observations[0]["azimuth"] == 55


def test_nikon_s_resection_notes(tmp_path):
    text = sdr_header(version="SDR33V04-01     ")
    text += record("08KI", ["1"], [0, 30, 0]) + record("08KI", ["2"], [40, 0, 0])
    text += "13NMStart of Resection\n" + record("13F1", ["0", "1"], [31, 90, 0])
    text += "13NMStart of Resection\n" + record("13F1", ["0", "2"], [40, 90, 0])
    text += record("13F1", ["0", "1"], [30, 90, 90]) + record("08KI", ["9"], [0, 0, 0])
    book = read(tmp_path, text + record("02KI", ["9"], [0, 0, 0, 1.5]))
    assert [(r["station"], r["slope_dist"]) for r in book.observations] == [("9", 40), ("9", 30)]
    assert by_name(book)["9"]["role"] == "new"


def test_a_transmission_without_its_end_is_pointed_out(tmp_path):
    assert says(said(read(tmp_path, "\x02\n" + sdr_header() + STATION + SIGHT)), "last-record")


@pytest.mark.parametrize("options", ["913111", "193111", "113191", "113112"])
def test_options_that_are_not_understood_are_refused(tmp_path, options):
    with pytest.raises(FormatError, match=pattern("at-line", line=1, cause=pattern("bad-setting"))):
        read(tmp_path, sdr_header(options) + STATION)
