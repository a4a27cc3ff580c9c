"""Standardised residuals against the normal curve that faultless ones would follow."""

from __future__ import annotations

import math
from typing import Any

import numpy as np
from qgis.PyQt.QtCore import QPointF, QRectF, Qt
from qgis.PyQt.QtGui import QColor, QPainter, QPen, QPolygonF
from qgis.PyQt.QtWidgets import QWidget

from ...geodesy.base.arrays import Floats, Ints
from ...geodesy.base.messages import tr
from ...report.colours import SKY, VERMILION

_REACH, _BIN = 6.0, 0.5
EDGES = np.arange(-_REACH, _REACH + _BIN / 2, _BIN)
_LEAST_BAR = 4  # pixels, so that one blunder among thousands shows


class Histogram(QWidget):
    """The outer bars also hold everything beyond them."""

    def __init__(self) -> None:
        super().__init__()
        self.setFixedHeight(6 * self.fontMetrics().height())
        self.setToolTip(
            tr(
                "Standardised residuals w, and the normal curve that they should follow. "
                "The dashed lines are the test's limit."
            )
        )
        self.set_values(np.zeros(0), None)

    def set_values(self, values: Floats, limit: float | None) -> None:
        self.counts: Ints = np.histogram(np.clip(values, -_REACH, _REACH), EDGES)[0]
        beyond = values[np.abs(values) > (limit or math.inf)]
        self._beyond = np.histogram(np.clip(beyond, -_REACH, _REACH), EDGES)[0]
        self._limit = limit
        self.update()

    def paintEvent(self, event: Any) -> None:
        line = self.fontMetrics().height()
        self._plot = QRectF(self.rect()).adjusted(line, line, -line, -line - 3)
        peak = self.counts.sum() * _BIN / math.sqrt(math.tau)
        self._top = max(float(self.counts.max()), peak, 1.0)
        ink = self.palette().windowText().color()
        painter = QPainter(self)
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        self._draw_bars(painter)
        painter.setPen(QPen(ink, 1.3))
        curve = [self._at(w, peak * math.exp(-w * w / 2)) for w in np.linspace(-_REACH, _REACH, 97)]
        painter.drawPolyline(QPolygonF(curve))
        for w in range(-6, 7, 2):
            text = {-6: "≤−6", 0: "w = 0", 6: "≥6"}.get(w, str(w).replace("-", "−"))
            self._write(painter, self._at(w, 0) + QPointF(0, 2), text)
        if self._limit and self._limit < _REACH:
            painter.setPen(QPen(QColor(VERMILION), 1, Qt.PenStyle.DashLine))
            for limit in (-self._limit, self._limit):
                painter.drawLine(self._at(limit, 0), self._at(limit, self._top))
        painter.end()

    def _draw_bars(self, painter: Any) -> None:
        painter.setPen(QColor(VERMILION))
        for start, count, beyond in zip(EDGES, self.counts, self._beyond):
            for part, colour in ((count, SKY), (beyond, VERMILION)):
                if part:
                    bar = QRectF(self._at(start, part), self._at(start + _BIN, 0))
                    bar.setTop(min(bar.top(), bar.bottom() - _LEAST_BAR))
                    painter.fillRect(bar.adjusted(0.5, 0, -0.5, 0), QColor(colour))
            if beyond:
                above = QPointF(bar.center().x(), bar.top() - self.fontMetrics().height())
                self._write(painter, above, str(beyond))

    def _at(self, w: float, count: float) -> Any:
        plot = self._plot
        return QPointF(
            plot.center().x() + w / _REACH * plot.width() / 2,
            plot.bottom() - count / self._top * plot.height(),
        )

    def _write(self, painter: Any, top_centre: Any, text: str) -> None:
        box = QRectF(top_centre.x() - 40, top_centre.y(), 80, self.fontMetrics().height())
        painter.drawText(box, int(Qt.AlignmentFlag.AlignCenter), text)
