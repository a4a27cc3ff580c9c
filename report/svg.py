"""The few SVG shapes that the sketch and the charts share. y runs down the page."""

from __future__ import annotations

import math
from collections.abc import Iterable

from ..geodesy.base.arrays import Floats
from .blocks import Html, element, join

WIDTH = 680  # about one unit to a CSS pixel on an A4 page
INK = "#1a1a1a"


def figure(parts: Iterable[Html], height: float, caption: str = "") -> Html:
    drawing = element(
        "svg",
        join(parts, "\n"),
        viewBox=f"0 0 {WIDTH} {height:.0f}",
        role="img",
        aria_label=caption,
    )
    return element("figure", drawing, element("figcaption", caption) if caption else "")


def path(outline: str, colour: str, width: float, fill: str = "none", dashes: str = "") -> Html:
    if not outline:
        return Html()
    return element(
        "path", d=outline, stroke=colour, stroke_width=width, fill=fill, stroke_dasharray=dashes
    )


def segments(ends: Floats) -> str:
    """The outline of straight lines, given as rows of x, y, x, y."""
    return "".join(f"M{a:.1f} {b:.1f}L{c:.1f} {d:.1f}" for a, b, c, d in ends.tolist())


def text(x: float, y: float, content: object, anchor: str = "", class_: str = "") -> Html:
    return element("text", content, x=f"{x:.1f}", y=f"{y:.1f}", text_anchor=anchor, class_=class_)


def round_step(most: float, digits: Iterable[int] = (1, 2, 5)) -> float:
    """The largest of these digits times a power of ten that does not exceed ``most``."""
    power = 10.0 ** math.floor(math.log10(most) + 1e-9)
    return power * max(digit for digit in digits if digit * power <= most * (1 + 1e-8))
