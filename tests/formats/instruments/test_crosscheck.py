import pytest

from support.codes import says
from support.field_files import read, said, sdr_header, sdr_record


def level_sight(tmp_path, east, height, scale=1.0):
    """A level sight of 50 m due east, from 1.5 m above the origin to a target 1.3 m high."""
    records = [
        sdr_header(),
        sdr_record("06NM", [], [scale]),
        sdr_record("02TP", ["A"], [0, 0, 10, 1.5]),
        sdr_record("03NM", [], [1.3]),
        sdr_record("09F1", ["A", "B"], [50, 90, 90]),
        sdr_record("08TP", ["B"], [0, east, height]),
    ]
    return said(read(tmp_path, "".join(records)))


def test_agreement(tmp_path):
    log = level_sight(tmp_path, 50, 10.2)
    assert says(log, "own-points-fit")
    assert not says(log, "own-heights-off") and not says(log, "own-points-off")


def test_a_height_that_the_readings_do_not_give(tmp_path):
    assert says(level_sight(tmp_path, 50, 11.5), "own-heights-off", gap=1300)


@pytest.mark.parametrize(("scale", "warned"), [(1.0, True), (0.9994, False)])
def test_a_prism_constant_does_not_pass_for_a_scale_factor(tmp_path, scale, warned):
    assert (says(level_sight(tmp_path, 49.97, 10.2, scale), "own-points-off", gap=30)) == warned


def test_a_computed_station_that_nothing_leads_to_is_named(tmp_path):
    text = (
        sdr_header()
        + sdr_record("08TP", ["S"], [1, 2, 3])
        + sdr_record("02TP", ["S"], [1, 2, 3, 1.5])
    )
    text += sdr_record("09F1", ["S", "B"], [50, 90, 90])
    assert says(said(read(tmp_path, text)), "station-held", points="S")
