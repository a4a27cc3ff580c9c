"""Asks where a new field book goes, and for its CRS and angle unit."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import QgsCoordinateReferenceSystem
from qgis.gui import QgsFileWidget, QgsProjectionSelectionWidget
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QComboBox, QDialog, QDialogButtonBox, QFormLayout, QLabel

from ..geodesy.base.errors import InputError
from ..geodesy.base.messages import tr
from .field_book import create
from .field_book_columns import ANGLE_UNITS


class FieldBookDialog(QDialog):
    """Once accepted, it has made the field book and added it to the project."""

    def __init__(self, project: Any, parent: Any) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("New field book"))
        self.setMinimumWidth(70 * self.fontMetrics().averageCharWidth())
        self._project = project
        self.file = QgsFileWidget()
        self.file.setStorageMode(QgsFileWidget.StorageMode.SaveFile)
        self.file.setFilter("GeoPackage (*.gpkg)")
        self.file.setConfirmOverwrite(False)  # a field book is never overwritten
        self.crs = QgsProjectionSelectionWidget()
        self.crs.setOptionVisible(QgsProjectionSelectionWidget.CrsOption.CrsNotSet, True)
        self.crs.setNotSetText(tr("Local grid, without a CRS"))
        usable = not project.crs().isGeographic()
        self.crs.setCrs(project.crs() if usable else QgsCoordinateReferenceSystem())
        self.angle_unit = QComboBox()
        for unit, text in ANGLE_UNITS.items():
            self.angle_unit.addItem(tr(text), unit)
        self.message = QLabel()
        self.message.setTextFormat(Qt.TextFormat.PlainText)
        self.message.setWordWrap(True)
        choices = QDialogButtonBox.StandardButton
        buttons = QDialogButtonBox(choices.Ok | choices.Cancel)
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        form = QFormLayout(self)
        form.addRow(tr("File"), self.file)
        form.addRow(tr("Coordinate system"), self.crs)
        form.addRow(tr("Angle unit"), self.angle_unit)
        form.addRow(self.message)
        form.addRow(buttons)

    def accept(self) -> None:
        name = self.file.filePath().strip()
        if not name:
            self.message.setText(tr("choose-file|Choose a file."))
            return
        path = Path(name if name.lower().endswith(".gpkg") else f"{name}.gpkg")
        # A bare name would land in the folder that QGIS was started from.
        path = Path(self._project.homePath() or Path.home(), path)
        try:
            layers = create(path, self.crs.crs(), self.angle_unit.currentData())
        except InputError as error:
            self.message.setText(str(error))
            return
        self._project.addMapLayers(layers)
        super().accept()
