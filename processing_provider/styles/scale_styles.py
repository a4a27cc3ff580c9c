"""Styles for scale in ppm: blue where the grid shrinks lengths, red where it stretches them."""

from __future__ import annotations

import math
from typing import Any

import numpy as np
from qgis.core import (
    QgsColorRampLegendNodeSettings,
    QgsColorRampShader,
    QgsGradientColorRamp,
    QgsGradientStop,
    QgsGraduatedSymbolRenderer,
    QgsPalLayerSettings,
    QgsRasterShader,
    QgsRendererRange,
    QgsSingleBandPseudoColorRenderer,
    QgsWkbTypes,
)
from qgis.PyQt.QtGui import QColor

from ...geodesy.base.arrays import Floats
from ...geodesy.base.messages import tr
from ...report.colours import INK, YELLOW
from .symbols import area, marker, stroke, symbol
from .texts import label, set_labels

# Seven of ColorBrewer's red–blue colours, which stay apart for the colour-blind.
_COLOURS = ("#2166ac", "#67a9cf", "#d1e5f0", "#f7f7f7", "#fddbc7", "#ef8a62", "#b2182b")
_MOST_LABELLED = 500


def reach(ppm: Floats) -> float:
    """The largest distortion either way."""
    return float(np.abs(ppm[np.isfinite(ppm)]).max(initial=0))


def _round_up(value: float) -> float:
    """The next round number, at least a tenth."""
    power = 10.0 ** math.floor(math.log10(max(value, 0.1)))
    return next(step * power for step in (1, 2, 3, 4, 5, 6, 8, 10) if step * power >= value)


def _signed(ppm: float) -> str:
    return f"{ppm:+.6g}".replace("-", "−") if ppm else "0"


def style_scale(layer: Any, largest: float, gaps: bool = False) -> None:
    """Points, lines or polygons by ``scale_ppm``, in classes that reach ``largest`` either way.

    With ``gaps``, features without a scale get a class of their own.
    """
    width = _round_up(largest / (len(_COLOURS) / 2) * 1.001)
    kind, classes = layer.geometryType(), []
    for number, colour in enumerate(_COLOURS):
        low, high = ((number + edge - len(_COLOURS) / 2) * width for edge in (0, 1))
        text = f"{_signed(low)} … {_signed(high)} ppm"
        classes.append(QgsRendererRange(low, high, _symbol(kind, colour), text))
    value = "scale_ppm"
    if gaps:
        beyond = len(_COLOURS) * width
        value = f'coalesce("scale_ppm", {beyond + width / 2})'
        classes.append(
            QgsRendererRange(beyond, beyond + width, _symbol(kind, YELLOW), tr("No scale"))
        )
    layer.setRenderer(QgsGraduatedSymbolRenderer(value, classes))
    ppm = """if("scale_ppm" >= 0.05, '+', '') || round("scale_ppm", 1) || ' ppm'"""
    if layer.featureCount() <= _MOST_LABELLED:
        kinds = QgsWkbTypes.GeometryType
        rule = label(ppm, along=kind == kinds.LineGeometry)
        if kind == kinds.PolygonGeometry:
            rule.settings().placement = QgsPalLayerSettings.Placement.Horizontal
        set_labels(layer, rule)


def _symbol(kind: Any, colour: str) -> Any:
    if kind == QgsWkbTypes.GeometryType.PointGeometry:
        return symbol("Marker", marker("circle", 3, colour, width=0.2))
    if kind == QgsWkbTypes.GeometryType.PolygonGeometry:
        return symbol("Fill", area(colour, INK, 0.2))
    # A casing keeps the pale middle classes visible on white.
    return symbol("Line", stroke(INK, 1.3), stroke(colour, 0.9))


def style_distortion(layer: Any, largest: float) -> None:
    """A raster of ppm on a ramp that is white at zero and reaches ``largest`` either way."""
    limit = _round_up(largest)
    colours = [QColor(colour) for colour in _COLOURS]
    shares = [number / (len(colours) - 1) for number in range(len(colours))]
    stops = [QgsGradientStop(share, colour) for share, colour in zip(shares, colours)][1:-1]
    ramp = QgsColorRampShader(
        -limit, limit, QgsGradientColorRamp(colours[0], colours[-1], False, stops)
    )
    values = [(2 * share - 1) * limit for share in shares]
    ramp.setColorRampItemList(
        [
            QgsColorRampShader.ColorRampItem(value, colour, f"{_signed(value)} ppm")
            for value, colour in zip(values, colours)
        ]
    )
    legend = QgsColorRampLegendNodeSettings()
    legend.setSuffix(" ppm")
    ramp.setLegendSettings(legend)
    shader = QgsRasterShader(-limit, limit)
    shader.setRasterShaderFunction(ramp)
    renderer = QgsSingleBandPseudoColorRenderer(layer.dataProvider(), 1, shader)
    renderer.setClassificationMin(-limit)
    renderer.setClassificationMax(limit)
    layer.setRenderer(renderer)
