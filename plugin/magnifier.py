"""A dialog for the factors by which the project's layers magnify ellipses and arrows."""

from __future__ import annotations

from functools import partial
from html import escape
from typing import Any

from qgis.PyQt.QtWidgets import QDialog, QDialogButtonBox, QDoubleSpinBox, QFormLayout, QLabel

from ..geodesy.base.messages import tr
from ..processing_provider.styles.magnification import (
    ROUND_STEPS,
    magnifications,
    set_magnification,
)

_STEPS = [step * 10**power for power in range(8) for step in ROUND_STEPS]


class FactorBox(QDoubleSpinBox):
    """Takes any factor; its arrows go 1, 2, 3, 5, 10, …"""

    def __init__(self, factor: float) -> None:
        super().__init__()
        self.setRange(min(factor, 1), _STEPS[-1])
        self.setDecimals(0 if factor == round(factor) else 2)
        self.setPrefix("× ")
        self.setKeyboardTracking(False)
        self.setValue(factor)

    def stepBy(self, steps: int) -> None:
        above = [step for step in _STEPS if step > self.value()]
        below = [step for step in reversed(_STEPS) if step < self.value()]
        if reached := (above if steps > 0 else below)[: abs(steps)]:
            self.setValue(reached[-1])


class Magnifier(QDialog):
    """The map and the legend follow each change at once."""

    def __init__(self, project: Any, parent: Any) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Magnification of ellipses and arrows"))
        self._project = project
        form = QFormLayout(self)
        for node in project.layerTreeRoot().findLayers():
            layer = node.layer()
            items = magnifications(layer)
            if items:
                title = ": ".join(filter(None, (node.parent().name(), layer.name())))
                form.addRow(QLabel(f"<b>{escape(title)}</b>"))
            for item in items:
                box = FactorBox(item.factor)
                box.valueChanged.connect(partial(self._change, layer.id(), item.variable))
                form.addRow(f"<span>{escape(item.title)}</span>", box)
        if not form.rowCount():
            form.addRow(QLabel(tr("no-ellipses|No layer of this project has ellipses or arrows.")))
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Close)
        buttons.rejected.connect(self.reject)
        # Enter confirms a typed factor, and must not close the dialog.
        buttons.buttons()[0].setAutoDefault(False)
        form.addRow(buttons)

    def _change(self, layer_id: str, variable: str, factor: float) -> None:
        layer = self._project.mapLayer(layer_id)
        if layer is not None:
            set_magnification(layer, variable, factor)
            self._project.setDirty(True)
