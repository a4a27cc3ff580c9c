"""The dock: which result it shows, and what its buttons do."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from typing import Any

from qgis.core import QgsFeatureRequest, QgsProject
from qgis.gui import QgsDockWidget
from qgis.PyQt.QtCore import QSize, QTimer, QUrl, pyqtSignal
from qgis.PyQt.QtGui import QDesktopServices

from ...geodesy.base.errors import InputError
from ...geodesy.base.messages import listing, tr
from ...jobs.fields.outputs import OUTPUT_HEIGHTS, OUTPUT_OBSERVATIONS
from ...jobs.parameters.table_parameters import EXCLUDE
from ...processing_provider.outputs.destinations import place_of
from ...processing_provider.outputs.record import RunRecord, read_record
from .panel import Panel
from .rerun import Rerun, excluded
from .residuals import Residuals, has_residuals
from .results import History, layers_of, steps_of
from .selection import SelectionLink

_MOST_CHOSEN = 10_000


def is_result(layer: Any) -> bool:
    """Whether this is the observations layer of an adjustment or a plan."""
    record = read_record(layer)
    # A damaged record may not say which output it is; then the fields decide.
    listed = record is not None and record.output in (OUTPUT_OBSERVATIONS, OUTPUT_HEIGHTS, "")
    return listed and layer.isValid() and has_residuals(layer)


class Inspector(QgsDockWidget):
    """``release`` must be called before it is deleted."""

    settled = pyqtSignal()  # a rerun has ended, well or badly

    def __init__(self, canvas: Any) -> None:
        super().__init__(tr("Residual inspector"))
        self.setObjectName("TrigpointResidualInspector")
        self._project = QgsProject.instance()
        self._history = History(self._project)
        self.layer: Any = None
        self._record: RunRecord | None = None
        self._residuals = Residuals()
        self._reading: Iterator[None] = iter(())
        self._rerun: Rerun | None = None
        self.panel = panel = Panel()
        self.setWidget(panel)
        self._link = SelectionLink(panel.table, canvas)
        self._timer = QTimer(self)
        self._connections = (
            (self._project.layersAdded, self._list_results),
            (self._project.layerWillBeRemoved[str], self._drop),
            (self._project.layersRemoved, self._list_results),
            (self._project.cleared, self._history.forget),
            (canvas.currentLayerChanged, self._follow_active),
            (self._timer.timeout, self._read_on),
            (self._link.changed, self._offer),
            (self._link.hidden, self._clear_filters),
            (panel.result.activated, self._choose),
            (panel.group.currentIndexChanged, self._filter),
            (panel.station.currentIndexChanged, self._filter),
            (panel.sighted.toggled, self._filter),
            (panel.exclude.clicked, self._exclude),
            (panel.again.clicked, self._adjust_again),
            (panel.undo.clicked, self._undo),
            (panel.report.clicked, self._open_report),
        )
        for signal, slot in self._connections:
            signal.connect(slot)
        self.inspect(None)
        self._list_results()

    def sizeHint(self) -> Any:
        return QSize(79 * self.fontMetrics().averageCharWidth(), 700)

    def release(self) -> None:
        if self._rerun is not None:
            self._rerun.stop()
        self.inspect(None)
        for signal, slot in self._connections:
            signal.disconnect(slot)
        self._history.forget()

    def inspect(self, layer: Any) -> None:
        """Show this observations layer, or None."""
        for signal, slot in self._watches():
            signal.disconnect(slot)
        self.layer = layer
        for signal, slot in self._watches():
            signal.connect(slot)
        self._link.follow(layer)
        self.panel.result.setCurrentIndex(self.panel.result.findData(layer.id()) if layer else -1)
        self._load()

    def _watches(self) -> list[tuple[Any, Any]]:
        if self.layer is None:
            return []
        return [
            (self.layer.nameChanged, self._list_results),
            (self.layer.subsetStringChanged, self._load),
            (self.layer.editingStopped, self._load),
        ]

    def _drop(self, layer_id: str) -> None:
        if self.layer is not None and self.layer.id() == layer_id:
            self.inspect(None)

    def _choose(self) -> None:
        self.inspect(self._project.mapLayer(self.panel.result.currentData()))

    def _list_results(self) -> None:
        combo = self.panel.result
        layers = self._project.mapLayers().values()
        results = [layer for layer in layers if is_result(layer)]
        others = [layer for layer in layers if layer not in results]
        self.panel.show_unreadable([layer.name() for layer in others if _is_unreadable(layer)])
        new = [layer for layer in results if combo.findData(layer.id()) < 0]
        # In the order of their arrival, so that their numbers stay.
        results = sorted(results, key=lambda layer: (layer in new, combo.findData(layer.id())))
        combo.clear()
        names = Counter(layer.name() for layer in results)
        for number, layer in enumerate(results, 1):
            name = layer.name()
            combo.addItem(f"{name} ({number})" if names[name] > 1 else name, layer.id())
        if new or self.layer not in results:
            self.inspect(max(new or results, key=_has_failed, default=None))
        else:
            combo.setCurrentIndex(combo.findData(self.layer.id()))

    def _follow_active(self, active: Any) -> None:
        """Choosing any layer of a result in the Layers panel brings that result up."""
        record = read_record(active) if active is not None else None
        if record and is_result(active):
            if active is not self.layer:
                self.inspect(active)
        elif record and not (self._record and self._record.run_id == record.run_id):
            for layer in filter(is_result, layers_of(self._project, record)):
                self.inspect(layer)

    def _load(self) -> None:
        self._record = record = read_record(self.layer) if self.layer else None
        self._residuals = Residuals(record is not None and record.planned)
        self._reading = self._residuals.read(self.layer) if record else iter(())
        self.panel.show_record(record, steps_of(self.layer) if record else [])
        self._filter()
        self._read_on()

    def _read_on(self) -> None:
        for _ in self._reading:
            self._timer.start()
            return
        self._timer.stop()
        self.panel.offer_filters(self._residuals)
        self._filter()

    def _clear_filters(self) -> None:
        self.panel.group.setCurrentIndex(0)
        self.panel.station.setCurrentIndex(0)

    def _filter(self) -> None:
        panel = self.panel
        station = panel.station.currentData()
        rows = self._residuals.ranked(panel.group.currentData(), station, panel.sighted.isChecked())
        panel.sighted.setEnabled(bool(station))
        panel.model.show(self.layer, self._residuals, rows)
        panel.table.scrollToTop()
        limit = self._record.critical_w if self._record else None
        panel.histogram.set_values(self._residuals.tested(rows), limit)
        panel.histogram.setVisible(bool(panel.histogram.counts.any()))
        self._link.to_list()

    def _plan(self) -> tuple[list[Any], bool]:
        """The features that the main button acts on, and whether it takes them back in.

        With nothing selected that is the suspect, but of several the user must choose.
        """
        if self._record is None or EXCLUDE not in self._record.parameters:
            return [], False
        suspects = self._residuals.ids[self._residuals.status == "suspect"].tolist()
        ids = self._link.visible_ids() or (suspects if len(suspects) == 1 else [])
        request = QgsFeatureRequest().setFilterFids(ids if len(ids) <= _MOST_CHOSEN else [])
        features, entries = list(self.layer.getFeatures(request)), set(excluded(self._record))
        others = [feature for feature in features if feature["exclude"] not in entries]
        return others or features, bool(features and not others)

    def _offer(self) -> None:
        panel, busy = self.panel, self._rerun is not None
        features, back = self._plan()
        panel.exclude.setText(
            tr("Include and adjust again") if back else tr("Exclude and adjust again")
        )
        panel.exclude.setEnabled(bool(features) and not busy)
        excludes = self._record is None or EXCLUDE in self._record.parameters
        panel.exclude.setVisible(excludes)
        panel.again.setEnabled(self._record is not None and not busy)
        panel.undo.setEnabled(bool(self._record and steps_of(self.layer)) and not busy)
        panel.actions_row.setVisible(not busy)
        panel.progress_row.setVisible(busy)
        if len(features) == 1:
            text = tr("Chosen: {observation}", observation=panel.model.describe(features[0]))
        elif features:
            text = tr("Chosen: {count} observations", count=len(features))
        elif self._timer.isActive():
            text = tr("Reading the observations…")
        elif self._record is not None and not len(self._residuals.ids):
            text = tr(
                "empty-layer|The layer is empty: temporary layers are not saved with a project."
            )
        else:
            text = tr("select-some|Select observations here or on the map.") if self._record else ""
        panel.message.setText(text)

    def _exclude(self) -> None:
        features, back = self._plan()
        if self._record is not None:
            chosen, entries = [feature["exclude"] for feature in features], excluded(self._record)
            kept = [entry for entry in entries if entry not in chosen]
            self._start(self._record, kept if back else kept + chosen)

    def _adjust_again(self) -> None:
        if self._record is not None:
            self._start(self._record, excluded(self._record))

    def _start(self, record: RunRecord, entries: list[str]) -> None:
        layer_id = self.layer.id()
        try:
            self._rerun = Rerun(self._project, self.layer, record, entries)
        except InputError as error:
            self.panel.message.setText(str(error))
            return
        self._rerun.ended.connect(lambda *outcome: self._finish(layer_id, record, *outcome))
        self._rerun.log.progressChanged.connect(self._advance)
        self.panel.cancel.clicked.connect(self._rerun.cancel)
        self.panel.progress.setValue(0)
        self._offer()

    def _advance(self, percent: float) -> None:
        self.panel.progress.setValue(round(percent))

    def _finish(self, layer_id: str, record: RunRecord, fresh: dict[str, Any], why: str) -> None:
        finished, self._rerun = self._rerun, None
        layer = self._project.mapLayer(layer_id)
        if fresh and layer is not None:
            try:
                self._history.advance(layer, record, fresh)
            except InputError as error:
                why = str(error)
        self._load()
        if why:
            self.panel.message.setText(
                tr("unchanged|The result is unchanged. {reason}", reason=why)
            )
        elif finished is not None and (news := _news_of(finished)):
            self.panel.message.setText(news)
        self.settled.emit()

    def _undo(self) -> None:
        if self._record is None:
            return
        try:
            self._history.undo(self.layer, self._record)
        except InputError as error:
            self.panel.message.setText(str(error))
        else:
            self._load()

    def _open_report(self) -> None:
        if self._record is not None:
            QDesktopServices.openUrl(QUrl.fromLocalFile(self._record.find_report()))


def _news_of(rerun: Rerun) -> str:
    sentences = [tr("saved-in|Saved in {file}.", file=rerun.package.name)] if rerun.package else []
    if files := dict.fromkeys(place.path for place in map(place_of, rerun.moved) if place):
        sentences.append(
            tr(
                "job-moved|The job has moved, so the input was read from {files}.",
                files=listing(files),
            )
        )
    return " ".join(sentences)


def _is_unreadable(layer: Any) -> bool:
    record = read_record(layer)
    return record is not None and not record.repeatable


def _has_failed(layer: Any) -> bool:
    record = read_record(layer)
    return record is not None and record.state == "failed"
