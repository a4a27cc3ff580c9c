"""Repeating a run in the background with another ``EXCLUDE``. Nothing is overwritten."""

from __future__ import annotations

import csv
import io
import re
from collections.abc import Collection, Sequence
from contextlib import suppress
from itertools import count
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsApplication,
    QgsExpression,
    QgsFeatureRequest,
    QgsProcessing,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingUtils,
)
from qgis.PyQt.QtCore import QCoreApplication, QObject, pyqtSignal

from ...formats.survey.exclusions import entries_of
from ...geodesy.base.errors import InputError
from ...geodesy.base.messages import tr
from ...geodesy.base.progress import CANCELLED
from ...jobs.parameters.form import REPORT
from ...jobs.parameters.table_parameters import EXCLUDE
from ...processing_provider.outputs.destinations import place_of
from ...processing_provider.outputs.record import RunRecord
from ...processing_provider.outputs.repeat import algorithm_of, moved_inputs, not_known
from .results import layers_of


def excluded(record: RunRecord) -> list[str]:
    """The entries of the run's ``EXCLUDE``."""
    return entries_of(str(record.parameters.get(EXCLUDE) or ""))


def exclude_text(entries: Sequence[str]) -> str:
    text = io.StringIO()
    csv.writer(text, lineterminator="").writerow(dict.fromkeys(entries))
    return text.getvalue()


class _Log(QgsProcessingFeedback):
    def __init__(self) -> None:
        super().__init__(False)
        self.errors: list[str] = []

    def reportError(self, error: str, fatalError: bool = False) -> None:
        self.errors.append(error.strip())


class Rerun(QObject):
    """One run. ``ended`` gives the new layers by output name, or none and the reason."""

    ended = pyqtSignal(object, str)

    def __init__(self, project: Any, layer: Any, record: RunRecord, entries: Sequence[str]) -> None:
        """Repeat ``record``, the run of this observations layer, with these entries."""
        super().__init__()
        if record.model:
            # Its inputs may be gone, and the model's later steps would keep the earlier result.
            raise InputError.that(
                "model-step|This result is one step of the model {model}. Run the model again, "
                "with this as the step's EXCLUDE: {entries}",
                model=record.model,
                entries=exclude_text(entries) or "–",
            )
        self._entries, self._inspected = entries, record.output
        self._names = {output: record.renamed.get(output, output) for output in record.outputs}
        self._meant = _named_by(entries, layer)
        # Kept, since the task does not own an input layer that was opened for it.
        self._parameters = parameters = record.repeat_parameters(project)
        self.moved = moved_inputs(record, parameters, project)
        self._algorithm = algorithm_of(record)
        offered = {item.name() for item in self._algorithm.destinationParameterDefinitions()}
        if unknown := [name for name in self._names.values() if name not in offered]:
            raise not_known(unknown)
        parameters[EXCLUDE] = exclude_text(entries)
        self.package = _new_package(layers_of(project, record))
        for output, name in self._names.items():
            parameters[name] = _destination(output, self.package)
        self._context = QgsProcessingContext()
        self._context.setProject(project)
        self.log = _Log()
        self._task = QgsProcessingAlgRunnerTask(
            self._algorithm, parameters, self._context, self.log
        )
        self._task.executed.connect(self._finish)
        QgsApplication.taskManager().addTask(self._task)

    def cancel(self) -> None:
        if self._task is not None:
            self._task.cancel()

    def stop(self) -> None:
        """Cancel and wait, since the task uses this object's context to its end."""
        self.cancel()
        while self._task is not None:
            QCoreApplication.processEvents()

    def _finish(self, succeeded: bool, results: dict[str, Any]) -> None:
        self._task = None
        if self.log.isCanceled() or not succeeded:
            reason = "\n".join(self.log.errors)
            self.ended.emit({}, str(CANCELLED) if self.log.isCanceled() else reason)
            return
        layers = {
            output: QgsProcessingUtils.mapLayerFromString(results[name], self._context)
            for output, name in self._names.items()
            if output != REPORT
        }
        # A row that was added to the input since would make an entry name another observation.
        now = _named_by(self._entries, layers[self._inspected])
        if self._meant <= now:
            self.ended.emit(layers, "")
            return
        self._discard()
        reason = tr(
            "rows-changed|The input's rows have changed, so EXCLUDE would now name other "
            "observations. Include those that are left out again, or if there are none press "
            "“Adjust again”; then choose anew."
        )
        self.ended.emit({}, reason)

    def _discard(self) -> None:
        self._context.temporaryLayerStore().removeAllMapLayers()
        if self.package is not None:
            for file in _files_of(self.package):
                with suppress(OSError):
                    file.unlink()


def _new_package(layers: Collection[Any]) -> Path | None:
    """A free name for a GeoPackage beside the result's files; None for a temporary result."""
    places = (place_of(layer.source()) for layer in layers if layer.providerType() == "ogr")
    place = next(filter(None, places), None)
    if place is None:
        return None
    path = Path(place.path)
    stem = re.sub(r"_rerun\d+(_[a-z]+)?$", "", path.stem)
    names = (path.with_name(f"{stem}_rerun{number}.gpkg") for number in count(1))
    return next(name for name in names if not _files_of(name))


def _files_of(package: Path) -> list[Path]:
    """Those files of the rerun with this name that exist."""
    own = re.compile(rf"{re.escape(package.stem)}(\.html|(_[a-z]+)?\.gpkg)", re.IGNORECASE)
    return [file for file in package.parent.glob("*") if own.fullmatch(file.name)]


def _destination(output: str, package: Path | None) -> str:
    if package is None:
        return str(QgsProcessing.TEMPORARY_OUTPUT)
    if output == REPORT:
        return str(package.with_suffix(".html"))
    return f"{package}|layername={output.lower()}"


def _named_by(entries: Sequence[str], layer: Any) -> set[tuple[str, ...]]:
    """What identifies each observation of the layer that one of the entries names."""
    listed = ", ".join(map(QgsExpression.quotedString, entries)) or "NULL"
    request = QgsFeatureRequest().setFilterExpression(
        f'"exclude" IN ({listed}) OR to_string("source_row") IN ({listed})'
    )
    return {
        tuple(str(feature[name] or "") for name in ("exclude", "station", "target", "backsight"))
        for feature in layer.getFeatures(request)
    }
