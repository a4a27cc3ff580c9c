"""Labels and map tips. What a user typed is never read as an expression or as HTML."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from html import escape
from typing import Any

from qgis.core import (
    QgsExpression,
    QgsPalLayerSettings,
    QgsProperty,
    QgsRuleBasedLabeling,
    QgsTextFormat,
)
from qgis.PyQt.QtGui import QColor, QFontInfo

from ...geodesy.base.messages import tr
from ...geodesy.model.result import STATUS_LABELS, Status
from ...geodesy.model.survey import Kind
from ...report.colours import INK, WHITE

_PLACEMENT = QgsPalLayerSettings.Placement
# An observed coordinate has no target but its station, and only an angle has a backsight.
SIGHT = (
    """concat("station", ': ' || nullif("backsight", ''), ' → ' || nullif("target", "station"))"""
)


def quoted(text: str) -> str:
    return str(QgsExpression.quotedString(text))


def in_words(field: str, words: Mapping[str, str]) -> str:
    """An expression for the word that goes with a field's value."""
    cases = "".join(
        f'WHEN "{field}" = {quoted(key)} THEN {quoted(word)} ' for key, word in words.items()
    )
    return f'CASE {cases}ELSE "{field}" END'


def kind_words() -> dict[str, str]:
    return {kind.column: str(kind.label) for kind in Kind}


def status_words() -> dict[str, str]:
    words = {status.name.lower(): tr(STATUS_LABELS[status]) for status in Status}
    return {**words, "undetermined": tr("undetermined")}


def label(
    text: str,
    condition: str = "",
    *,
    colour: str = INK,
    size: float = 8.5,
    bold: bool = False,
    priority: int = 5,
    gap: float = 1.6,
    along: bool = False,
    anchor: str = "",
    shown: str = "",
) -> Any:
    """A labelling rule for the expression ``text``, while the expression ``shown`` holds.

    The label lies beside a point, ``along`` a line, or beside the point ``anchor`` of any shape.
    """
    settings = QgsPalLayerSettings()
    settings.fieldName, settings.isExpression = text, True
    settings.setFormat(_text_format(colour, size, bold))
    settings.placement = _PLACEMENT.Line if along else _PLACEMENT.OrderedPositionsAroundPoint
    settings.dist, settings.priority, settings.zIndex = gap, priority, priority
    if anchor:
        settings.geometryGenerator, settings.geometryGeneratorEnabled = anchor, True
    if shown:
        show = QgsPalLayerSettings.Property.Show
        settings.dataDefinedProperties().setProperty(show, QgsProperty.fromExpression(shown))
    # As obstacles, the sights that meet at a point would leave no room for its name.
    settings.obstacleSettings().setIsObstacle(not (along or anchor))
    return QgsRuleBasedLabeling.Rule(settings, 0, 0, condition)


def prefer(rule: Any, corners: str) -> None:
    """An expression for the corners that a label tries, such as 'TR,BL'."""
    key = QgsPalLayerSettings.Property.PredefinedPositionOrder
    rule.settings().dataDefinedProperties().setProperty(key, QgsProperty.fromExpression(corners))


def _text_format(colour: str, size: float, bold: bool) -> Any:
    made = QgsTextFormat()
    font = made.font()
    # Without a desktop the default family may be none that is installed, and QGIS would complain.
    font.setFamily(QFontInfo(font).family())
    font.setBold(bold)
    made.setFont(font)
    made.setNamedStyle("Bold" if bold else "")
    made.setSize(size)
    made.setColor(QColor(colour))
    halo = made.buffer()
    halo.setEnabled(True)
    halo.setSize(0.7)
    halo.setColor(QColor(WHITE))
    return made


def set_labels(layer: Any, *rules: Any) -> None:
    root = QgsRuleBasedLabeling.Rule(None)
    for rule in rules:
        root.appendChild(rule)
    layer.setLabeling(QgsRuleBasedLabeling(root))
    layer.setLabelsEnabled(True)


def set_map_tip(
    layer: Any,
    title: str,
    names: Iterable[str] | None = None,
    shown: Mapping[str, str] | None = None,
) -> None:
    """Show the expression ``title`` and those of the fields (by default all) that have a value.

    ``shown`` has expressions for fields that bring their own unit or rounding.
    """
    fields, rows = layer.fields(), []
    for name in fields.names() if names is None else names:
        index = fields.indexOf(name)
        if index < 0 or name == "fid":
            continue
        value = QgsExpression.quotedColumnRef(name)
        if "%]" in value:  # would end the expression
            continue
        caption = layer.attributeDisplayName(index)
        if shown and name in shown:
            value, caption = shown[name], caption.partition(" [")[0]
        elif name == "status":
            value = in_words(name, status_words())
        elif fields.at(index).isNumeric():
            value = f"round({value}, 5)"
        caption = escape(caption).replace("%", "&#37;")
        start = quoted(f'<tr><td style="color:#555;padding-right:8px">{caption}</td><td>')
        rows.append(f"[% {start} || {_escaped(value)} || '</td></tr>' %]")
    layer.setDisplayExpression(title)
    layer.setMapTipTemplate(f"<b>[% {_escaped(title)} %]</b><table>{''.join(rows)}</table>")


def _escaped(expression: str) -> str:
    return f"replace(to_string({expression}), array('&', '<', '>'), array('&amp;', '&lt;', '&gt;'))"
