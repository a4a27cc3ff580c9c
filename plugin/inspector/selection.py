"""Keeps the list's selection and the layer's the same."""

from __future__ import annotations

from typing import Any

import numpy as np
from qgis.core import QgsFeatureRequest, QgsWkbTypes
from qgis.gui import QgsRubberBand
from qgis.PyQt.QtCore import QItemSelection, QItemSelectionModel, QObject, pyqtSignal
from qgis.PyQt.QtGui import QColor

from ...report.colours import YELLOW

_MOST_MARKED = 200


class SelectionLink(QObject):
    """It also marks the selected sights broadly, as a yellow hairline is easy to miss."""

    changed = pyqtSignal()
    hidden = pyqtSignal()  # something was selected on the map that the list does not show

    def __init__(self, view: Any, canvas: Any) -> None:
        super().__init__(view)
        self._view, self._canvas = view, canvas
        self._layer: Any = None
        self._band: Any = None
        self._copying = False
        view.selectionModel().selectionChanged.connect(self._to_map)
        view.doubleClicked.connect(self._zoom)

    def follow(self, layer: Any) -> None:
        """Link to this layer, or to None."""
        if self._layer is not None:
            self._layer.selectionChanged.disconnect(self._from_map)
        self._layer = layer
        if layer is not None:
            layer.selectionChanged.connect(self._from_map)
        self._mark()

    def visible_ids(self) -> list[int]:
        """The features that are selected in the list."""
        ids = self._view.model().ids
        parts = self._view.selectionModel().selection()
        return sorted({i for part in parts for i in ids[part.top() : part.bottom() + 1].tolist()})

    def to_list(self) -> None:
        """Select the layer's selected features in the list."""
        model = self._view.model()
        chosen = np.isin(model.ids, self._layer.selectedFeatureIds() if self._layer else [])
        edges = np.flatnonzero(np.diff(chosen, prepend=False, append=False)).tolist()
        selection = QItemSelection()
        for first, end in zip(edges[::2], edges[1::2]):
            selection.select(model.index(first, 0), model.index(end - 1, model.columnCount() - 1))
        self._copying = True
        self._view.selectionModel().select(
            selection, QItemSelectionModel.SelectionFlag.ClearAndSelect
        )
        self._copying = False
        if edges:
            self._view.scrollTo(model.index(edges[0], 0))
        self._mark()
        self.changed.emit()

    def _from_map(self) -> None:
        if self._copying:
            return
        if not np.isin(self._layer.selectedFeatureIds(), self._view.model().ids).all():
            self.hidden.emit()
        self.to_list()

    def _to_map(self) -> None:
        if self._copying or self._layer is None:
            return
        self._copying = True
        self._layer.selectByIds(self.visible_ids())
        self._copying = False
        self._mark()
        self.changed.emit()

    def _zoom(self) -> None:
        if self._band is not None:
            box = self._band.asGeometry().boundingBox()
            box.grow(max(box.width(), box.height()) * 0.4)
            if box.width():
                self._canvas.setExtent(box)
            else:
                self._canvas.setCenter(box.center())
            self._canvas.refresh()

    def _mark(self) -> None:
        if self._band is not None:
            self._canvas.scene().removeItem(self._band)
            self._band = None
        ids = self._layer.selectedFeatureIds() if self._layer else []
        if not 0 < len(ids) <= _MOST_MARKED:
            return
        features = self._layer.getFeatures(QgsFeatureRequest().setFilterFids(ids))
        for geometry in (feature.geometry() for feature in features if feature.hasGeometry()):
            if self._band is None:
                self._band = QgsRubberBand(self._canvas, QgsWkbTypes.GeometryType.LineGeometry)
                colour = QColor(YELLOW)
                colour.setAlphaF(0.45)
                self._band.setColor(colour)
                self._band.setWidth(16)
            self._band.addGeometry(geometry, self._layer)
