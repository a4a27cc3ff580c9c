"""The tutorial's steps, run inside QGIS by screenshots.py."""

from __future__ import annotations

import faulthandler
import os
import sys
import tempfile
import traceback
from collections.abc import Iterator
from pathlib import Path
from typing import Any, Callable

import numpy as np
import processing
from qgis.core import QgsProject, QgsVectorLayerUtils
from qgis.PyQt.QtCore import Qt, QTimer
from qgis.PyQt.QtGui import QImage
from qgis.PyQt.QtWidgets import QDockWidget, QToolBar
from qgis.utils import iface, plugins

from ..processing_provider.outputs.record import read_record

Steps = Iterator[Callable[[], object]]  # each says whether the next step may begin

_TOOLBARS = ("mFileToolBar", "mMapNavToolBar", "mSelectionToolBar")
_STDERR = 2
_PATIENCE = 30  # seconds for one step


def play(steps: Steps) -> None:
    """Run the steps from QGIS's event loop, then end the process."""

    def fail(*exception: Any) -> None:
        traceback.print_exception(*exception, file=sys.__stderr__)
        os._exit(1)

    def proceed(ready: Callable[[], object] | None) -> None:
        if ready is None:
            os._exit(0)
        if ready():
            ready = next(steps, None)
            faulthandler.dump_traceback_later(_PATIENCE, file=_STDERR, exit=True)
        QTimer.singleShot(700, lambda: proceed(ready))

    sys.excepthook = fail  # QGIS's own would show a dialog, and wait
    faulthandler.enable(_STDERR)
    QTimer.singleShot(0, lambda: proceed(drawn))


def drawn() -> bool:
    return not iface.mapCanvas().isDrawing()


def save(widget: Any, path: Path, trim: int = 0) -> None:
    """A picture in 256 colours, which makes the file a third of the size.

    ``trim`` pixels are cut off above and below.
    """
    edge = min(trim, 2)  # the canvas has a frame
    picture = widget.grab(widget.rect().adjusted(edge, trim, -edge, -trim))
    image = picture.toImage().convertToFormat(QImage.Format.Format_RGB32)
    pixels = np.frombuffer(image.constBits().asstring(image.sizeInBytes()), np.uint32)
    colours, where, counts = np.unique(pixels, return_inverse=True, return_counts=True)
    channels = colours.view(np.uint8).reshape(-1, 4).astype(float)
    # Each next colour of the palette is the one that the palette so far serves worst.
    misses, nearest, palette = np.full(len(colours), 1e6), np.zeros(len(colours), np.uint8), []
    for index in range(256):
        chosen = int(np.argmax(misses * counts))
        palette.append(int(colours[chosen]))
        apart = np.square(channels - channels[chosen]).sum(axis=1)
        nearest[apart < misses] = index
        misses = np.minimum(misses, apart)
    indices, width = nearest[where].tobytes(), image.width()
    small = QImage(indices, width, image.height(), width, QImage.Format.Format_Indexed8)
    small.setColorTable(palette)
    small.save(str(path), "PNG", 0)


def tidy_window() -> None:
    window = iface.mainWindow()
    window.setGeometry(0, 0, 1440, 860)
    for toolbar in window.findChildren(QToolBar):
        if toolbar.parent() is window:
            toolbar.setVisible(toolbar.objectName() in _TOOLBARS)
    for dock in window.findChildren(QDockWidget):
        dock.setVisible(dock.objectName() == "Layers")
    window.resizeDocks([window.findChild(QDockWidget, "Layers")], [290], Qt.Orientation.Horizontal)


def adjust(algorithm: str, job: Any, picture: Path | None = None) -> Steps:
    """Remove the results from this group of the example, and make them from the dialog."""
    project = QgsProject.instance()
    *results, points, observations = (node.layer() for node in job.findLayers())
    project.removeMapLayers([layer.id() for layer in results])
    iface.layerTreeView().setCurrentLayer(points)
    yield drawn
    dialog = processing.createAlgorithmDialog(
        algorithm, {"POINTS": points.id(), "OBSERVATIONS": observations.id()}
    )
    dialog.resize(900, 720)
    dialog.show()
    yield drawn
    if picture is not None:
        save(dialog, picture)
    dialog.runButton().click()
    yield dialog.wasExecuted
    dialog.close()
    yield drawn


def zoom_to(group: Any) -> Steps:
    view = next(n.layer() for n in group.findLayers() if _is_points(n.layer())).extent()
    view.scale(1.2)
    iface.mapCanvas().setExtent(view)
    iface.mapCanvas().refresh()
    iface.messageBar().clearWidgets()
    # It names the report's temporary folder, which is no reader's.
    iface.mainWindow().findChild(QDockWidget, "ResultsViewer").hide()
    yield drawn


def _is_points(layer: Any) -> bool:
    record = read_record(layer)
    return record is not None and record.output == "OUTPUT_POINTS"


def tutorial(output: str) -> Steps:
    folder, desktop, window = Path(output), plugins["trigpoint"].desktop, iface.mainWindow()
    tidy_window()
    yield drawn
    desktop.actions["Example"].trigger()
    yield drawn
    network, traverse = QgsProject.instance().layerTreeRoot().children()

    table = iface.showAttributeTable(network.findLayers()[-1].layer())
    table.resize(640, 470)
    yield drawn
    save(table, folder / "field-book.png")
    table.close()

    yield from adjust("trigpoint:adjustnetwork", network, folder / "dialog.png")
    yield from zoom_to(network)
    save(window, folder / "blunder.png")
    save(iface.mapCanvas(), folder / "map.png", trim=120)

    panel = desktop.dock.panel
    panel.exclude.click()
    yield panel.undo.isEnabled
    yield drawn
    save(window, folder / "excluded.png")

    network.setExpanded(False)
    network.setItemVisibilityChecked(False)
    traverse.setExpanded(True)
    yield from adjust("trigpoint:adjusttraverse", traverse)
    yield from zoom_to(traverse)
    save(window, folder / "traverse.png")

    desktop.actions["FieldBook"].trigger()
    desktop.dialog.file.setFilePath(str(Path(tempfile.mkdtemp(), "site.gpkg")))
    yield drawn
    desktop.dialog.accept()
    book = next(
        layer
        for layer in QgsProject.instance().mapLayers().values()
        if layer.source().endswith("=observations")
    )
    book.startEditing()
    form = iface.getFeatureForm(book, QgsVectorLayerUtils.createFeature(book))
    form.resize(560, 330)
    form.show()
    yield drawn
    save(form, folder / "form.png")
