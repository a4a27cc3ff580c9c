import pytest

from support.codes import pattern, says
from support.field_files import block, by_name, degrees, read, said
from trigpoint.geodesy.base.errors import FormatError

STATION = block(
    ("110001", "S"), ("84..10", 1e5), ("85..10", 2e5), ("86..10", 1e4), ("88..10", 1500)
)


def shot(name, gon=50, metres=10, *more):
    angles = ("21.322", gon * 1e5), ("22.322", 100e5)
    return block(("110002", name), *angles, ("31..00", metres * 1000), *more)


def located(name, gon, metres, east, north, height):
    place = ("81..00", east * 1000), ("82..00", north * 1000), ("83..00", height * 1000)
    return shot(name, gon, metres, *place)


@pytest.mark.parametrize("width", [8, 16])
@pytest.mark.parametrize(
    ("unit", "digits", "expected"),
    [("2", 12345670, 111.11103), ("3", 12345670, 123.4567), ("4", 12345126, 123.7535),
     ("5", 16005000, 90.028125)],
)  # fmt: skip
def test_angle_units(tmp_path, width, unit, digits, expected):
    (row,) = read(
        tmp_path, block(("110001", "7"), (f"21.32{unit}", digits), width=width)
    ).observations
    assert degrees(row, "direction") == pytest.approx(expected, abs=1e-9)


@pytest.mark.parametrize(
    ("unit", "expected"),
    [("0", (12345.678, "m")), ("1", (12345.678, "ft")), ("6", (1234.5678, "m")),
     ("7", (1234.5678, "ft")), ("8", (123.45678, "m"))],
)  # fmt: skip
def test_length_units(tmp_path, unit, expected):
    (row,) = read(tmp_path, block(("110001", "7"), (f"32..0{unit}", 12345678))).observations
    assert (row["distance"], row["dist_unit"]) == expected


def test_the_user_says_which_foot(tmp_path):
    text = block(("110001", "7"), ("32..01", 5000))
    assert says(said(read(tmp_path, text)), "which-foot")
    book = read(tmp_path, text, length_unit="usft")
    assert book.observations[0]["dist_unit"] == "usft"
    assert not says(said(book), "which-foot")


def test_units_may_change_within_a_file(tmp_path):
    text = shot("1") + block(("110002", "2"), ("21.323", 90e5), ("32..01", 10000))
    row = read(tmp_path, text).observations[1]
    assert (row["direction"], row["distance"]) == (100, 3.048)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (
            block(("110001", "7"), ("21.320", 5)),
            pattern("bad-setting", setting="unit of word 21", value="0"),
        ),
        (
            block(("110001", "7"), ("31..02", 5)),
            pattern("bad-setting", setting="unit of word 31", value="2"),
        ),
        (block(("110001", "7"), ("21.324", 12361000)), pattern("over-sixty")),
        (block(("110001", "7"), ("31..00", "12x45")), pattern("bad-value")),
        (block(("110001", "7"), ("31..00", 5), ("31..00", 6)), pattern("word-twice")),
        (block(("110001", "7"), ("81..00", 5)), pattern("half-position")),
        (block(("110001", "7"), ("31..00", 12345678), width=16)[:-11], pattern("bad-word")),
    ],
)
def test_bad_words_are_refused(tmp_path, text, cause):
    with pytest.raises(FormatError, match=pattern("at-line", line=2, cause=cause)):
        read(tmp_path, STATION + text)


def test_derived_values_fillers_and_unknown_words(tmp_path):
    more = (
        ("32..00", 9990),
        ("33..00", 20),
        ("19....", 1),
        ("51....", "0010+034"),
        ("71....", "-----"),
    )
    angle_only = block(
        ("110003", "2"),
        ("21.322", 1),
        ("22.322", 99e5),
        ("31..00", 0),
        ("81..00", 0),
        ("82..00", 0),
    )
    book = read(tmp_path, STATION + shot("1", 50, 10, *more) + angle_only)
    first, second = book.observations
    assert first["slope_dist"] == 10
    assert not first.keys() & {"distance", "dh", "code"}
    assert "slope_dist" not in second
    assert "east" not in by_name(book)["2"]
    assert book.unused == {"word 19": 1}


def test_horizontal_distance_with_height_difference(tmp_path):
    text = STATION + block(("110002", "1"), ("21.322", 0), ("32..00", 9000), ("33..00", -250))
    (row,) = read(tmp_path, text).observations
    assert (row["distance"], row["dh"]) == (9, -0.25)


def test_code_blocks(tmp_path):
    text = block(("410001", "2"), ("42....", "S1"), ("43....", 1480), ("44....", 1300)) + shot("1")
    text += block(("410002", "3"), ("42....", "2.15")) + block(("410003", "TREE")) + shot("2")
    text += block(("410004", "2"), ("42....", "OAK")) + shot("3")
    rows = read(tmp_path, text).observations
    assert [(r["station"], r["hi"], r["ht"], r.get("code")) for r in rows] == [
        ("S1", 1.48, 1.3, None),
        ("S1", 1.48, 2.15, "TREE"),
        ("S1", 1.48, 2.15, "2"),
    ]


def test_a_crew_s_own_station_code(tmp_path):
    text = block(("410001", "90"), ("42....", "S1"), ("43....", 1480)) + shot("1")
    assert says(said(read(tmp_path, text)), "name-codes")
    assert read(tmp_path, text, station_codes=("90",)).observations[0]["station"] == "S1"


def test_station_repeated_in_every_block(tmp_path):
    text = "".join(shot(n, 50, 10, ("16....", s), ("88..10", 1400)) for s, n in ("A1", "A2", "B3"))
    rows = read(tmp_path, text).observations
    assert [(r["station"], r["setup"]) for r in rows] == [("A", 1), ("A", 1), ("B", 2)]


def test_resection_sights_come_before_their_station(tmp_path):
    control = {"K1": (130, 240), "K2": (160, 200)}
    text = "".join(
        block(("110001", n), ("81..10", e * 1000), ("82..10", x * 1000))
        for n, (e, x) in control.items()
    )
    text += (
        STATION + shot("K1", 0, 50) + shot("9", 20, 7) + shot("K1", 10, 40) + shot("K2", 110, 30)
    )
    book = read(tmp_path, text + block(("110009", "F"), ("84..40", 130e3), ("85..40", 200e3)))
    assert [(r["station"], r["target"]) for r in book.observations] == [
        ("S", "K1"), ("S", "9"), ("F", "K1"), ("F", "K2"),
    ]  # fmt: skip
    assert by_name(book)["F"]["role"] == "new"


def test_a_station_without_a_record_is_worked_back_from_the_coordinates(tmp_path):
    text = STATION + located("1", 0, 10, 100, 210, 11.5) + located("2", 100, 20, 120, 200, 11.5)
    text += located("3", 200, 5, 100, 195, 11.5) + located("1", 100, 8, 308, 400, 21.5)
    book = read(tmp_path, text)
    points = by_name(book)
    assert [row["station"] for row in book.observations] == ["S", "S", "S", "STATION_5"]
    assert [points["STATION_5"][key] for key in ("east", "north", "height")] == [300, 400, 20]
    assert (points["1"]["east"], points["1_2"]["east"]) == (100, 308)
    assert says(said(book), "new-name", name=1, line=5, new="1_2")


def test_an_instrument_height_without_a_record_is_worked_back(tmp_path):
    book = read(tmp_path, STATION + located("1", 0, 10, 100, 210, 11.62))
    assert book.observations[0]["hi"] == 1.62
    assert says(said(book), "lost-hi", height="1.620")


def test_levelling(tmp_path):
    def staff(name, index, reading):
        return block(("110001", name), ("32...6", 25e4), (f"{index}.06", reading * 1e4))

    text = block(("410001", "?......4")) + block(("110001", "BM"), ("83...6", 100e4))
    text += (
        staff("BM", 331, 1.5)
        + staff("1", 332, 1.2)
        + staff("1", 336, 1.2002)
        + staff("BM", 335, 1.5)
    )
    text += block(("110001", "1"), ("83..06", 100.2999e4)) + staff("X", 333, 0.5)
    text += (
        staff("2", 332, 2.0) + staff("1", 331, 1.0) + staff("1", 335, 1.0) + staff("2", 336, 2.0)
    )
    book = read(tmp_path, text)
    assert [(r["station"], r["target"], r["dh"], r["length"]) for r in book.observations] == [
        ("BM", "1", 0.2999, 50), ("BM", "X", 1, 50), ("1", "2", -1, 50),
    ]  # fmt: skip
    assert [point["id"] for point in book.points if point["role_h"] == "fixed"] == ["BM"]


def test_a_turned_circle_is_no_new_station(tmp_path):
    book = read(tmp_path, STATION + located("1", 50, 10, 100, 210, 11.5))
    assert book.observations[0]["station"] == "S"
    assert says(said(book), "own-points-wrong", lines=2)
    text = STATION + located("1", 50, 10, 100, 210, 11.5) + located("2", 150, 20, 120, 200, 11.5)
    assert read(tmp_path, text).observations[0]["azimuth"] == 0
