import pytest

from support.codes import pattern, says
from support.field_files import by_name, degrees, read, said
from support.field_files import m5_line as line
from trigpoint.geodesy.base.errors import FormatError

STATION = line("1", ("Y", 100, "m"), ("X", 200, "m"), ("Z", 10, "m"), code="S")


@pytest.mark.parametrize(
    ("vertical", "expected"),
    [
        (("V1", "80.3000", "DMS"), 80.5),
        (("V1", 90, "gon"), 81),
        (("V1", 1500, "mil"), 84.375),
        (("V2", 350, "DEG"), 100),
        (("V3", -10, "DEG"), 100),
        (("V4", 100, "%"), 45),
    ],
)
def test_vertical_angles(tmp_path, vertical, expected):
    text = STATION + line("2", ("SD", 9, "m"), ("Hz", 0, "DEG"), vertical)
    assert degrees(read(tmp_path, text).observations[0], "zenith") == pytest.approx(expected)


def test_axes(tmp_path):
    assert by_name(read(tmp_path, STATION))["1"]["east"] == 100
    assert by_name(read(tmp_path, line("", ("05", 2, ""), text="") + STATION))["1"]["east"] == 200
    assert by_name(read(tmp_path, line("1", ("N", 5, "ft"), ("E", 7, "ft"))))["1"]["east"] == 7


def test_german_types_and_moved_name_columns(tmp_path):
    text = line("", ("21", 14, ""), ("22", 1, ""), text="") + STATION.replace(
        f"{'S':>15}{'1':>12}", f"{'1':>12} {'S':>5}".ljust(27)
    )
    sight = line("", ("E", 9, "m"), ("Hz", 20, "grd"), ("h", 0.5, "m"))
    (row,) = read(tmp_path, text + sight.replace("PI1   ", "PI1 77")).observations
    assert (row["station"], row["target"], row["distance"], row["dh"]) == ("1", "77", 9, 0.5)


def test_faulty_records_and_results_of_programs_are_counted(tmp_path):
    faulty = line("2", ("Hz", 1, "gon")).replace("| \n", "|e\n")
    book = read(tmp_path, STATION + faulty + line("A-P", ("SD", 5, "m"), ("HD", 5, "m")))
    assert book.observations == []
    assert sum(book.unused.values()) == 2


def test_a_target_with_the_station_s_name_is_renamed(tmp_path):
    book = read(tmp_path, STATION + line("1", ("HD", 9, "m"), ("Hz", 20, "gon")))
    assert book.observations[0]["target"] == "1_2"
    assert says(said(book), "new-name", name=1, line=2, new="1_2")


def test_a_value_without_unit_is_refused(tmp_path):
    with pytest.raises(
        FormatError,
        match=pattern("at-line", line=2, cause=pattern("bad-setting", setting="unit of Hz")),
    ):
        read(tmp_path, STATION + line("2", ("Hz", 20, "")))


def test_levelling(tmp_path):
    def staff(name, *values):
        return line("", *values).replace("PI1" + " " * 9, f"KD1 {name:>8}")

    text = staff("BM", ("Z", 50, "m")) + staff("BM", ("Rb", 1.5, "m"), ("HD", 20, "m"))
    text += staff("7  #####", ("Rf", 9, "m")) + staff("7", ("Lv", 1.25, "m"), ("E", 22, "m"))
    book = read(tmp_path, text + staff("7", ("Z", 50.25, "m")))
    (row,) = book.observations
    assert (row["station"], row["target"], row["dh"], row["length"]) == ("BM", "7", 0.25, 42)
    assert [point["role_h"] for point in book.points] == ["fixed", "new"]
