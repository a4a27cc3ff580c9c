"""The report's sections on traverses: misclosures, and the methods compared."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence

import numpy as np

from ..geodesy.base.arrays import Floats, Ints, index_range
from ..geodesy.base.messages import listing, mark, tr
from ..geodesy.checks.tolerances import Check
from ..geodesy.model.measures import RATIO, Measure, Measures, PrintedColumn
from ..geodesy.model.units import Units
from ..geodesy.traverse.adjusted import Adjusted
from ..geodesy.traverse.blame import advice
from ..geodesy.traverse.closure import Closure
from ..geodesy.traverse.comparison import Comparison
from ..geodesy.traverse.rules import Method
from .blocks import (
    Html,
    Section,
    bullets,
    facts,
    paragraph,
    remark,
    rows_to_show,
    subheading,
    table,
    text_column,
)
from .charts import ChartLine, line_chart
from .point_tables import name_column

METHOD = mark("method|Method: {method}.")
MOST_CHARTS = 10
Lines = Sequence[tuple[str, Floats]]  # each with its name


def ratio_text(closure: Closure) -> str:
    return "" if math.isnan(closure.ratio) else f"1:{closure.ratio:.0f}"


def summaries(closures: Iterable[Closure], units: Units) -> list[str]:
    """A line for the log about each traverse."""
    measures, lines = Measures(units), []
    for closure in closures:
        sentences = [
            tr(
                "traverse|Traverse {name}: {shape}, {orientation}, {legs} legs.",
                name=closure.name,
                shape=closure.shape.label,
                orientation=closure.orientation.label,
                legs=len(closure.stations) - 1,
            )
        ]
        if angular := measures.small_angle.text(closure.angular, signed=True):
            sentences.append(tr("angle-closure|Angular misclosure {angle}.", angle=angular))
        if linear := measures.small_length.text(closure.linear):
            linear += f" ({ratio_text(closure)})" if ratio_text(closure) else ""
            sentences.append(tr("linear-closure|Linear misclosure {length}.", length=linear))
        if height := measures.small_length.text(closure.height, signed=True):
            sentences.append(tr("height-closure|Height misclosure {length}.", length=height))
        lines.append(" ".join(sentences))
    return lines


def closure_section(adjusted: Adjusted, checks: Sequence[Check | None], units: Units) -> Section:
    measures, survey = Measures(units), adjusted.result.survey
    diagnoses = adjusted.diagnoses(checks)
    return Section(
        tr("Traverses and misclosures"),
        [
            paragraph(tr(METHOD, method=adjusted.method.label), *_on_rule(adjusted)),
            *_closure_tables(adjusted, measures),
            remark(
                tr(
                    "Misclosures are required minus computed; the linear ones are taken after the "
                    "angles are balanced. Along is towards the end of the traverse (in a loop, "
                    "towards its farthest station), and across is to the right of that."
                )
            ),
        ],
        remeasure=[advice(name, diagnosis, survey, units) for name, diagnosis in diagnoses],
    )


def _on_rule(adjusted: Adjusted) -> list[str]:
    statistics = adjusted.result.statistics
    if adjusted.method is Method.LEAST_SQUARES or not statistics.dof:
        return []
    return [
        tr(
            "rule-figures|Residuals and ellipses are those of this rule; its [pvv] is {own}, "
            "against {least} by least squares. Sigma0 and the suspects come from least squares, "
            "because they judge the observations and not the rule.",
            own=RATIO.text(adjusted.pvv),
            least=RATIO.text(statistics.pvv),
        )
    ]


def _closure_tables(adjusted: Adjusted, measures: Measures) -> list[Html]:
    ids = adjusted.result.survey.points.ids
    shown, cut = rows_to_show(np.array([-closure.ratio for closure in adjusted.closures]))
    closures = [adjusted.closures[row] for row in shown]
    names = text_column(tr("Traverse"), [closure.name for closure in closures])
    small = measures.small_length
    courses = [
        names,
        text_column(tr("Type"), [f"{c.shape.label}, {c.orientation.label}" for c in closures]),
        text_column(tr("Stations"), [listing(ids[p] for p in c.stations) for c in closures]),
        measures.length.column(tr("Length"), [c.length for c in closures]),
        *_bend_columns(closures, ids, measures),
    ]
    misclosures = [
        Measure(0).column(tr("Angles"), [c.angles or math.nan for c in closures]),
        measures.small_angle.column(tr("Angular"), [c.angular for c in closures], signed=True),
        small.column(tr("East"), [c.misclosure.imag for c in closures], signed=True),
        small.column(tr("North"), [c.misclosure.real for c in closures], signed=True),
        small.column(tr("Along"), [c.along for c in closures], signed=True),
        small.column(tr("Across"), [c.across for c in closures], signed=True),
        small.column(tr("Linear"), [c.linear for c in closures]),
        text_column(tr("Ratio"), map(ratio_text, closures)),
        small.column(tr("Height"), [c.height for c in closures], signed=True),
    ]
    if not any(cell for column in misclosures for cell in column.cells):
        return [cut, table(courses)]
    return [cut, table(courses), subheading(tr("Misclosures")), table([names, *misclosures])]


def _bend_columns(
    closures: Sequence[Closure], ids: Sequence[str], measures: Measures
) -> list[PrintedColumn]:
    stations = ["" if math.isnan(c.bend) else ids[c.bend_station] for c in closures]
    bends = measures.small_angle.column(tr("Most bent"), [c.bend for c in closures], signed=True)
    return [bends, text_column(tr("At"), stations)]


def comparison_section(comparison: Comparison, units: Units) -> Section:
    measures, best = Measures(units), comparison.adjusted[0]
    ids, precision = best.result.survey.points.ids, measures.precision
    largest = comparison.largest_shifts()
    shown, cut = rows_to_show(np.array([size for *_, size in largest]))
    methods, closures, points, sizes = zip(*(largest[row] for row in shown))
    summary = [
        text_column(tr("Traverse"), [closure.name for closure in closures]),
        text_column(tr("Method"), [adjusted.method.label for adjusted in methods]),
        precision.column(tr("Largest shift"), sizes),
        text_column(tr("At"), [ids[p] if size else "" for p, size in zip(points, sizes)]),
        *_bend_columns(closures, ids, measures),
    ]
    rules = [
        (str(each.method.label), comparison.distances(each)) for each in comparison.adjusted[1:]
    ]
    blocks = [
        cut,
        table(summary),
        remark(
            tr(
                "Shifts are from least squares. “Most bent” is the largest change that a method "
                "makes to a measured angle: the proportional rules hide a misclosure that way."
            )
        ),
        bullets(comparison.reasons),
        subheading(tr("Weighted sum of the squared residuals, [pvv]")),
        facts((each.method.label, RATIO.text(each.pvv)) for each in comparison.adjusted),
    ]
    if rules:
        worst = np.max([distances for _, distances in rules], axis=0)
        moved = np.flatnonzero(worst > 0)
        shown, cut = rows_to_show(worst[moved])
        blocks.append(subheading(tr("Shifts from least squares")))
        blocks += along_traverses(best, rules, tr("Shift"), precision, moved[shown], cut)
    return Section(tr("The methods compared"), blocks)


def along_traverses(
    adjusted: Adjusted, lines: Lines, title: str, measure: Measure, rows: Ints, cut: Html
) -> list[Html]:
    """Values for each point: as a chart for each traverse, then as a table of these rows."""
    charts = [
        station_chart(c, [(name, v[list(c.stations)]) for name, v in lines], title, measure)
        for c in adjusted.closures[:MOST_CHARTS]
    ]
    columns = [measure.column(name, values[rows]) for name, values in lines]
    return [*charts, cut, table([name_column(tr("Point"), adjusted.result, rows), *columns])]


def station_chart(closure: Closure, lines: Lines, title: str, measure: Measure) -> Html:
    """Lines with a value for each station of a traverse."""
    numbers = index_range(1, len(closure.stations) + 1)
    return line_chart(
        [ChartLine(name, numbers, values / measure.size) for name, values in lines],
        tr("Station, counted from the start"),
        f"{title} ({measure.symbol})",
        tr("Traverse {name}", name=closure.name),
    )
