import math
import random

import numpy as np
import pytest

from support.codes import pattern
from trigpoint.formats.text.angle_text import parse_angle, sexagesimal_column
from trigpoint.geodesy.base.angles import AngleUnit, to_radians
from trigpoint.geodesy.base.errors import InputError


def dms(degrees, minutes=0, seconds=0):
    return degrees + minutes / 60 + seconds / 3600


SPELLINGS = {
    dms(12, 34, 56.7): [
        "12°34'56.7\"", "12° 34′ 56,7″", "12º34’56.7”", "12˚34´56.7´´", "12°34'56.7''",
        "12°34'56.7", "12d34m56.7s", "12D 34M 56.7S", "12-34-56.7", "12 34 56.7", "12:34:56.7",
        "12°34'56\".7", "12°34'56\"7", "12^34'56.7\"", "12*34`56.7\"", "12.34.56,7", "12o34'56.7\"",
        " +12\u00a034\u00a056.7 ", "12 deg 34 min 56.7 sec", "12°-34'-56.7\"", "12° 34 56.7",
        "12–34–56.7", "12 34' 56.7\"",
    ],
    dms(12, 34): ["12d34m", "12°34'", "12°34", "12-34", "12 34"],
    dms(12, 34.5): ["12°34.5'", "12 34.5"],
    dms(12, 0, 5): ['12°5"', "12d5s"],
    12.5: ["12.5°", "12,5 deg", "12°.5"],
    123.4567 * 0.9: ["123.4567g", "123,4567 gon", "123g45c67cc", "123.4567 GR", "123ᵍ.4567"],
    -dms(0, 12, 14): ["-0°12'14\"", "−0 12 14", "-0-12-14", "- 0d12m14s", "-12'14\""],
    314.5: ["N 45°30' W", "n45-30w", "N45d30mW", "NW 45 30 00", "North 45°30' West", "N.45°30'W."],
    dms(134, 29, 45): ["S45d30m15sE", "s 45 30 15 e", "S-45-30-15-E"],
    270: ["S90W", "s90w", "N 90 W", "due west", "W"],
    0: ["N0E", "N 0 W", "North"],
    225: ["S 50g W"],
    math.degrees(1.5): ["1.5 rad"],
}  # fmt: skip


@pytest.mark.parametrize("unit", AngleUnit)
def test_text_speaks_for_itself(unit):
    for degrees, spellings in SPELLINGS.items():
        for text in spellings:
            assert math.degrees(parse_angle(text, unit)) == pytest.approx(degrees, abs=1e-12), text


@pytest.mark.parametrize(
    ("cell", "unit", "degrees"),
    [
        (20.2, AngleUnit.DMS, dms(20, 20)),
        ("20.2", AngleUnit.DMS, dms(20, 20)),
        ("133,4800", AngleUnit.DMS, dms(133, 48)),
        (-0.1214, AngleUnit.DMS, -dms(0, 12, 14)),
        ("359.595999", AngleUnit.DMS, dms(359, 59, 59.99)),
        ("N45.3000E", AngleUnit.DMS, 45.5),
        ("N45.3000E", AngleUnit.DEGREES, 45.3),
        (100, AngleUnit.GON, 90),
        ("100 grad", AngleUnit.GON, 90),
        ("1e-3", AngleUnit.DEGREES, 0.001),
    ],
)
def test_bare_numbers_take_the_unit(cell, unit, degrees):
    assert math.degrees(parse_angle(cell, unit)) == pytest.approx(degrees, abs=1e-12)


def test_a_whole_column_at_once():
    texts = ["12°34'56.7\"", "", "0-12-14", "359 59 59,5", "7° 05′ 00″", "1:60:00"]
    expected = [
        dms(12, 34, 56.7),
        math.nan,
        dms(0, 12, 14),
        dms(359, 59, 59.5),
        dms(7, 5),
        math.inf,
    ]
    assert np.degrees(sexagesimal_column(texts)) == pytest.approx(expected, abs=1e-12, nan_ok=True)
    for other in ("-0-12-14", "12°34'", "12.5", "1 2 3\n4 5 6"):
        assert sexagesimal_column([*texts, other]) is None


def test_every_packed_whole_minute_is_exact():
    degrees, minutes = np.divmod(np.arange(360 * 60), 60)
    packed = np.array([float(f"{d}.{m:02d}") for d, m in zip(degrees, minutes)])
    found = np.degrees(to_radians(packed, AngleUnit.DMS))
    assert found == pytest.approx(dms(degrees, minutes), abs=1e-12)


@pytest.mark.parametrize(
    ("cell", "cause"),
    [
        ("12°61'00\"", pattern("bad-minutes", limit=60)),
        ("12-34-60", pattern("bad-minutes", limit=60)),
        ("12.6100", pattern("bad-packed")),
        (12.346, pattern("bad-packed")),
        ("12.5°30'", pattern("inner-decimals")),
        ("N 91 E", pattern("bad-quadrant")),
        ("N 45 O", pattern("east-or-west")),
        ("100 grad", pattern("grad")),
        *[
            (text, pattern("not-an-angle"))
            for text in ("12m", "nan", "inf", "1e999", "--5", "°", "-", "1_0")
        ],
    ],
)
def test_bad_angles_give_their_cause(cell, cause):
    with pytest.raises(InputError, match=cause):
        parse_angle(cell, AngleUnit.DMS)


@pytest.mark.parametrize("cell", [None, "", "  ", math.nan])
def test_empty_cells(cell):
    assert math.isnan(parse_angle(cell, AngleUnit.DMS))


def test_any_text_is_an_angle_or_our_error():
    generator = random.Random(1)
    pieces = [*"0123456789" * 2, *"°'\".,-+: dmsgcNSEWOe²٣", "gon", "rad", "e300"]
    read = 0
    for _ in range(20_000):
        text = "".join(generator.choices(pieces, k=generator.randint(1, 8))).strip() or "0"
        try:
            assert math.isfinite(parse_angle(text, generator.choice(list(AngleUnit)))), text
            read += 1
        except InputError:
            pass
    assert read > 1000
