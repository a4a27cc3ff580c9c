"""Short ways to write symbols and rules. Sizes are in millimetres."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

from qgis.core import (
    QgsFillSymbol,
    QgsGeometryGeneratorSymbolLayer,
    QgsLineSymbol,
    QgsMarkerLineSymbolLayer,
    QgsMarkerSymbol,
    QgsProperty,
    QgsRuleBasedRenderer,
    QgsSimpleFillSymbolLayer,
    QgsSimpleLineSymbolLayer,
    QgsSimpleMarkerSymbolLayer,
    QgsSymbolLayer,
)
from qgis.PyQt.QtGui import QColor

from ...report.colours import INK

CLEAR = "0,0,0,0"

SIZE = QgsSymbolLayer.Property.PropertySize
WIDTH = QgsSymbolLayer.Property.PropertyStrokeWidth
ENABLED = QgsSymbolLayer.Property.PropertyLayerEnabled

_SYMBOLS = {"Marker": QgsMarkerSymbol, "Line": QgsLineSymbol, "Fill": QgsFillSymbol}


def faded(colour: str, opacity: float) -> str:
    red, green, blue, _ = QColor(colour).getRgb()
    return f"{red},{green},{blue},{round(255 * opacity)}"


def marker(shape: str, size: float, fill: str, outline: str = INK, width: float = 0.3) -> Any:
    settings = {"name": shape, "size": size, "color": fill, "outline_color": outline}
    return _create(QgsSimpleMarkerSymbolLayer, **settings, outline_width=width, joinstyle="miter")


def stroke(colour: str, width: float, dashes: str = "", offset: float = 0) -> Any:
    """A line; ``dashes`` are the lengths of dash and gap, such as "2;1"."""
    return _create(
        QgsSimpleLineSymbolLayer,
        line_color=colour,
        line_width=width,
        offset=offset,
        capstyle="flat" if dashes else "round",
        joinstyle="round",
        use_custom_dash=int(bool(dashes)),
        customdash=dashes or "1;1",
    )


def area(fill: str, outline: str, width: float) -> Any:
    return _create(QgsSimpleFillSymbolLayer, color=fill, outline_color=outline, outline_width=width)


def marked(placement: str, *markers: Any) -> Any:
    """Markers on a line, at its "firstvertex", "centralpoint", "lastvertex" or each "vertex"."""
    layer = _create(QgsMarkerLineSymbolLayer, placement=placement, rotate=1)
    layer.setSubSymbol(symbol("Marker", *markers))
    return layer


def arrowhead(colour: str, size: float) -> Any:
    return marked("lastvertex", marker("filled_arrowhead", size, colour, CLEAR, 0))


def drawn_as(shape: str, expression: str, *layers: Any, on_paper: bool = False) -> Any:
    """``layers`` on the "Marker", "Line" or "Fill" that an expression makes of the geometry.

    With ``on_paper`` the expression works in millimetres, with y pointing down.
    """
    generator = _create(
        QgsGeometryGeneratorSymbolLayer,
        geometryModifier=expression,
        SymbolType=shape,
        units="MM" if on_paper else "MapUnit",
    )
    generator.setSubSymbol(symbol(shape, *layers))
    return generator


def or_in_legend(field: str, expression: str, stand_in: str) -> str:
    """A legend draws symbols on a patch that lacks the numeric ``field``; it gets the stand-in."""
    return f'if(try("{field}" * 0 = 1, TRUE), {stand_in}, {expression})'


def for_legend(field: str, layer: Any) -> Any:
    """A symbol layer that is off on the map. Legends draw generated shapes poorly."""
    return varied(layer, ENABLED, or_in_legend(field, "FALSE", "TRUE"))


def legend_stroke(field: str, colour: str, angle: float) -> Any:
    line = marker("line", 4, colour, colour, 0.4)
    line.setAngle(angle)
    return for_legend(field, line)


def varied(layer: Any, key: Any, expression: str) -> Any:
    layer.setDataDefinedProperty(key, QgsProperty.fromExpression(expression))
    return layer


def symbol(shape: str, *layers: Any, level: int = 0) -> Any:
    """A symbol of ``layers``, lowest first. Symbols of a higher level are drawn on top."""
    # The constructor would not take ownership of the layers, and they would be deleted twice.
    made = _SYMBOLS[shape]()
    made.deleteSymbolLayer(0)
    for layer in layers:
        layer.setRenderingPass(level)
        made.appendSymbolLayer(layer)
    # Clipping to the view would move the ends and the middle of a line.
    made.setClipFeaturesToExtent(False)
    return made


def rule(label: str, condition: str, drawing: Any, children: Iterable[Any] = ()) -> Any:
    made = QgsRuleBasedRenderer.Rule(drawing, 0, 0, condition, label)
    for child in children:
        made.appendChild(child)
    return made


def set_rules(layer: Any, rules: Iterable[Any]) -> None:
    layer.setRenderer(QgsRuleBasedRenderer(rule("", "", None, rules)))
    # Simplifying would reduce a true-size ellipse, or an angle's legs, to a box or a stroke.
    method = layer.simplifyMethod()
    method.setThreshold(0)
    method.setMaximumScale(1e12)
    layer.setSimplifyMethod(method)


def _create(kind: Any, **settings: object) -> Any:
    # Settings by name, unlike QGIS's enums, are the same from 3.22 to 4.
    return kind.create({name: str(value) for name, value in settings.items()})
