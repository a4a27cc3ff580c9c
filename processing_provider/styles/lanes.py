"""Where each kind of observation is drawn, so that all those of one line can be seen.

A direction is an arrow from its station along the line. What is measured along the whole line
runs beside it, on the right as seen from the station, so the reverse sight takes the other side.
"""

from __future__ import annotations

from collections.abc import Collection
from typing import Any, Callable

from ...geodesy.base.messages import tr
from ...geodesy.model.kinds import Kind, Lane
from ...report.colours import GREY, PALE
from .sheet import MapSheet
from .symbols import (
    CLEAR,
    ENABLED,
    arrowhead,
    drawn_as,
    for_legend,
    marked,
    marker,
    rule,
    stroke,
    symbol,
    varied,
)

Pen = Callable[[], list[Any]]  # makes the symbol layers of a line

_LANE = 1.05  # millimetres
_LEAST = 7  # millimetres of line below which there is no room for lanes


def _among(kinds: Collection[Kind]) -> str:
    return f""""kind" IN ({", ".join(f"'{kind.column}'" for kind in kinds)})"""


def _only(kinds: Collection[Kind], layer: Any) -> Any:
    return varied(layer, ENABLED, f"try({_among(kinds)}, FALSE)")


class Lanes:
    """The layout for the kinds that one layer holds."""

    def __init__(self, present: Collection[str], sheet: MapSheet) -> None:
        kinds = [kind for kind in Kind if kind.column in present]
        self._rays, self._angles, self._beside, self._spots = (
            [kind for kind in kinds if kind.traits.lane is lane]
            for lane in (Lane.RAY, Lane.ARC, Lane.BESIDE, Lane.RING)
        )
        self._mirrored = sheet.units.frame.axes in ("ne", "sw", "es", "wn")

    def layers(self, pen: Pen, colour: str, head: float) -> list[Any]:
        """Symbol layers that draw any observation with ``pen``, and arrowheads of size ``head``."""
        sample = for_legend("redundancy", pen()[0])
        sample.setWidth(max(sample.width(), 0.5))  # QGIS's own widening spoils generated lines
        layers = [sample]
        layers.append(drawn_as("Line", self._straight(), *pen(), on_paper=True))
        if self._rays:
            tip = drawn_as("Line", self._ray(), arrowhead(colour, head), on_paper=True)
            layers.append(_only(self._rays, tip))
        if self._angles:
            arc = drawn_as("Line", self._arc(), *pen(), arrowhead(colour, head))
            layers.append(_only(self._angles, arc))
        return layers

    def _straight(self) -> str:
        cases = [f"WHEN {_among(self._angles)} THEN NULL"] if self._angles else []
        for ring, kind in enumerate(self._spots):
            circle = f"make_circle(start_point($geometry), {2.8 + _LANE * ring:g})"
            cases.append(f"WHEN {_among([kind])} THEN exterior_ring({circle})")
        cases.append(f"WHEN length($geometry) < {_LEAST} THEN $geometry")
        if self._rays:
            cases.append(f"WHEN {_among(self._rays)} THEN {self._ray()}")
        for lane, kind in enumerate(self._beside, 1):
            cases.append(f"WHEN {_among([kind])} THEN {_shifted(lane)}")
        return f"CASE {' '.join(cases)} ELSE $geometry END"

    def _ray(self) -> str:
        share = f"if({_among([Kind.AZIMUTH])}, 0.47, 0.36)"
        start = "0"
        if len(self._rays) > 1:  # the azimuth takes over where the direction ends
            start = f"if({_among([Kind.AZIMUTH])}, 0.36 * @all, 0)"
        ray = f"line_substring($geometry, {start}, {share} * @all)"
        return f"with_variable('all', length($geometry), if(@all < {_LEAST}, NULL, {ray}))"

    def _arc(self) -> str:
        """Clockwise from backsight to target. Wider angles lie further out, so that none hides."""
        turn = -1 if self._mirrored else 1
        return f"""with_variable('at', point_n($geometry, 2),
with_variable('from', azimuth(@at, start_point($geometry)),
with_variable('sweep',
  ({turn} * (azimuth(@at, end_point($geometry)) - @from) + 2 * pi()) % (2 * pi()),
with_variable('radius', (0.13 + 0.014 * @sweep)
  * min(distance(@at, start_point($geometry)), distance(@at, end_point($geometry))),
make_line(array_foreach(generate_series(0, 32),
  project(@at, @radius, @from + {turn} * @sweep * @element / 32)))))))"""

    def key(self) -> Any:
        """The lines of sight, and under them entries that only explain the legend."""
        shapes = []
        if self._rays:
            arrow = symbol("Line", stroke(GREY, 0.3), arrowhead(GREY, 2.4))
            shapes.append((tr("Arrow: {kinds}", kinds=_listed(self._rays)), arrow))
        if self._beside:
            lane = symbol("Line", stroke(PALE, 0.15, offset=-0.5), stroke(GREY, 0.3, offset=0.5))
            shapes.append((tr("Right of the line: {kinds}", kinds=_listed(self._beside)), lane))
        if self._angles:
            shapes.append((tr("Arc: {kinds}", kinds=_listed(self._angles)), _outline("half_arc")))
        if self._spots:
            shapes.append((tr("Ring: {kinds}", kinds=_listed(self._spots)), _outline("circle")))
        children = [rule(title, "FALSE", drawing) for title, drawing in shapes]
        return rule(tr("Line of sight"), "", symbol("Line", stroke(PALE, 0.15)), children)


def _shifted(lane: int) -> str:
    """The line without its ends, moved to its right. Lanes close up on a short line."""
    across = f"min({_LANE * lane:g} / @all, {lane / 24:.4f})"
    return (
        "with_variable('all', length($geometry), "
        "translate(line_substring($geometry, 0.14 * @all, 0.86 * @all), "
        f"{across} * (y(start_point($geometry)) - y(end_point($geometry))), "
        f"{across} * (x(end_point($geometry)) - x(start_point($geometry)))))"
    )


def _outline(shape: str) -> Any:
    return symbol("Line", marked("centralpoint", marker(shape, 3.2, CLEAR, GREY)))


def _listed(kinds: Collection[Kind]) -> str:
    return ", ".join(str(kind.label) for kind in kinds)
