"""The parameters and outputs that the traverse algorithms declare."""

from __future__ import annotations

from typing import Any

from ...geodesy.base.messages import tr
from ...geodesy.traverse.rules import Method
from .declaring import LINE, add_choice, add_sink, add_text, add_value

INPUT = "INPUT"
TIES = "TIES"
METHOD = "METHOD"
ROUTE = "ROUTE"
OUTPUT_TRAVERSE = "OUTPUT_TRAVERSE"
OUTPUT_HEIGHTS = "OUTPUT_HEIGHTS"
OUTPUT_COMPARISON = "OUTPUT_COMPARISON"


def add_method(algorithm: Any) -> None:
    add_choice(
        algorithm,
        METHOD,
        tr("Method"),
        tr(
            "Least squares is the most precise and uses every observation. The rules spread the "
            "angular misclosure evenly, then the linear one: by leg length (compass), by the "
            "coordinate differences (transit, signed), or on the distances alone (Crandall)."
        ),
        [str(method.label) for method in Method],
        basic=True,
    )


def add_route(algorithm: Any) -> None:
    add_text(
        algorithm,
        ROUTE,
        tr("Route"),
        tr(
            "The stations from first to last, separated by commas; several routes by semicolons. "
            "Needed only where the observations branch."
        ),
        basic=True,
    )


def add_traverse_layer(algorithm: Any, help_text: str) -> None:
    add_sink(algorithm, OUTPUT_TRAVERSE, tr("Traverses"), help_text, LINE)


def add_heights_layer(algorithm: Any) -> None:
    add_sink(
        algorithm,
        OUTPUT_HEIGHTS,
        tr("Adjusted height differences"),
        tr("A line for each height difference that was carried, with its residual."),
        LINE,
        by_default=False,
    )


def add_misclosure_values(algorithm: Any) -> None:
    add_value(algorithm, "MISCLOSURE_ANGLE", tr("Largest angular misclosure (″ or mgon)"))
    add_value(algorithm, "MISCLOSURE_LINEAR", tr("Largest linear misclosure, in the distance unit"))
