"""The sketch is true to scale and to north; charts put values where their axes say."""

import re
from dataclasses import replace

import numpy as np
import pytest

from support.codes import says
from support.pages import parse_page, words
from support.results import triangle, with_fit
from trigpoint.geodesy.model.measures import Measure, Measures
from trigpoint.geodesy.model.result import Status
from trigpoint.geodesy.model.units import FOOT, Frame, Units
from trigpoint.report.charts import ChartLine, line_chart
from trigpoint.report.labels import place_labels
from trigpoint.report.sketch import sketch_section
from trigpoint.report.svg import round_step

METRIC = Units()


def sketch(result, units=METRIC):
    return parse_page(sketch_section(result, Measures(units)).blocks[0])


def numbers(text):
    return np.array(re.findall(r"-?\d+\.?\d*", text), dtype=float)


def bars(drawing):
    """Each scale bar's unit, and its page length for one of that unit."""
    found = {}
    for bar in drawing.iterfind(".//g[@class='bar']"):
        count, unit = words(bar).partition(":")[0].split()
        found.setdefault(unit, numbers(bar.find("path").get("d"))[3] / float(count))
    return found


@pytest.mark.parametrize(("frame", "unit"), [(Frame(), "m"), (Frame("sw", FOOT), "ft")])
def test_north_is_up_and_the_scale_bar_is_true(frame, unit):
    drawing = sketch(with_fit(triangle(), 3, status=Status.SUSPECT), Units(frame=frame))
    x1, y1, x2, y2 = numbers(drawing.find("svg/svg/path[@stroke='#d55e00']").get("d"))
    per_metre = bars(drawing)[unit] / frame.metres
    # From B, P lies 400 m west and 300 m north; the page's y runs down.
    assert np.array([x2 - x1, y2 - y1]) / per_metre == pytest.approx([-400, -300], rel=2e-3)
    assert words(drawing.find(".//g[@class='north']")) == "N"
    assert "suspect" in words(drawing)


def test_an_ellipse_has_its_size_and_direction():
    result = triangle()
    # Semi-axes of 4 and 2 mm, the longer one to the north-east.
    result.covariance[2, :2, :2] = np.array([[10, 6], [6, 10]]) * 1e-6
    drawing = sketch(result)
    (ellipse,) = drawing.iter("ellipse")
    axes = np.array([ellipse.get("ry"), ellipse.get("rx")], dtype=float) / bars(drawing)["mm"]
    assert axes == pytest.approx([4 * 2.5, 2 * 2.5], rel=0.01)
    assert numbers(ellipse.get("transform"))[2] == 45  # SVG turns clockwise


def test_a_point_without_a_position_is_mentioned():
    result = triangle()
    result.coordinates[2] = np.nan
    drawing = sketch(replace(result, undetermined={2: "Why."}))
    assert says(words(drawing), "not-drawn")
    assert not list(drawing.iter("ellipse"))


def test_names_of_points_in_one_place_take_the_free_corners():
    labels = place_labels("ABCDEF", np.full((6, 2), 100.0), np.zeros(6), np.arange(6), 200)
    placed = [parse_page(label) for label in labels]
    assert [label.text for label in placed] == list("ABCD")
    assert len({(label.get("x"), label.get("y")) for label in placed}) == 4


def test_a_chart_puts_values_at_their_ticks():
    chart = parse_page(line_chart([ChartLine("a<b", [1, 2, 3, 4], [5, 20, np.nan, 10])], "x", "y"))
    vertices = numbers(chart.find("svg/path[@stroke='#0072b2']").get("d")).reshape(-1, 2)
    xs = {t.text: float(t.get("x")) for t in chart.iterfind("svg/text[@text-anchor='middle']")}
    ys = {t.text: float(t.get("y")) - 4 for t in chart.iterfind("svg/text[@text-anchor='end']")}
    expected = [[xs["1"], ys["5"]], [xs["2"], ys["20"]], [xs["4"], ys["10"]]]
    assert vertices == pytest.approx(np.array(expected), abs=0.11)
    assert "a<b" in words(chart)


def test_a_long_line_keeps_its_peak():
    values = np.zeros(50_000)
    values[12_345] = 8
    chart = parse_page(line_chart([ChartLine("", np.arange(len(values)), values)], "x", "y"))
    vertices = numbers(chart.find("svg/path[@stroke='#0072b2']").get("d")).reshape(-1, 2)
    assert len(vertices) < 2100
    assert np.ptp(vertices[:, 1]) == 230


def test_a_chart_of_nothing_is_left_out_and_of_one_value_is_drawn():
    assert line_chart([ChartLine("", [1], [np.nan])], "x", "y") == ""
    assert "nan" not in line_chart([ChartLine("", [0], [0])], "x", "y")


def test_round_steps():
    assert [round_step(most) for most in (1000, 999, 0.3, 7)] == [1000, 500, 0.2, 5]


def test_numbers_have_no_negative_zero_and_no_nan():
    printed = Measure(1).column("", [-0.04, 0.04, -0.06, 10, np.nan, np.inf], signed=True).cells
    assert printed == ["0.0", "0.0", "-0.1", "+10.0", "", "∞"]
