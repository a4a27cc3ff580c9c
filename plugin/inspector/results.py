"""The layers of one run in the project: showing another result in them, and going back."""

from __future__ import annotations

import json
from collections.abc import Mapping
from typing import Any, NamedTuple

from qgis.core import QgsDataProvider, QgsVectorLayer
from qgis.PyQt.QtXml import QDomDocument

from ...geodesy.base.errors import InputError
from ...processing_provider.outputs.moved_job import Move
from ...processing_provider.outputs.record import RunRecord, read_record
from ...processing_provider.styles.magnification import magnifications, set_magnification

HISTORY = "trigpoint/earlier"


class Step(NamedTuple):
    """An earlier result, as the project file keeps it."""

    run_id: str
    sigma0: float | None
    dof: int
    sources: dict[str, str]  # by output name, of those that are no temporary layers


def layers_of(project: Any, record: RunRecord) -> dict[Any, str]:
    """The project's layers that this run made, each with the name of its output."""
    records = ((layer, read_record(layer)) for layer in project.mapLayers().values())
    return {
        layer: own.output
        for layer, own in records
        if own and own.output and own.run_id == record.run_id
    }


def steps_of(layer: Any) -> list[Step]:
    """The results that this layer showed before, oldest first."""
    try:
        return [Step(*step) for step in json.loads(layer.customProperty(HISTORY, "[]"))]
    except (TypeError, ValueError):
        return []


class History:
    """Replaces the content of result layers. They keep their ids, names and places."""

    def __init__(self, project: Any) -> None:
        self._project = project
        self._kept: dict[tuple[str, str], Any] = {}  # (run id, output) → a copy of its layer

    def forget(self) -> None:
        self._kept.clear()

    def advance(self, layer: Any, record: RunRecord, fresh: Mapping[str, Any]) -> None:
        """Show the ``fresh`` layers, by output name, in place of those of ``record``."""
        layers, sources = layers_of(self._project, record), {}
        for old, output in layers.items():
            self._kept[record.run_id, output] = old.clone()
            if old.providerType() != "memory":
                sources[output] = self._project.writePath(old.source())
            # With the factors unchanged, one sees what the rerun did to the ellipses.
            offered = {item.variable for item in magnifications(fresh[output])}
            for item in magnifications(old):
                if item.variable in offered:
                    set_magnification(fresh[output], item.variable, item.factor)
        step = Step(record.run_id, record.sigma0, record.dof, sources)
        _show(layers, fresh, [*steps_of(layer), step])

    def undo(self, layer: Any, record: RunRecord) -> None:
        *steps, step = steps_of(layer)
        layers = layers_of(self._project, record)
        move = record.move(self._project)
        earlier = {output: self._earlier(step, output, move) for output in layers.values()}
        _show(layers, earlier, steps)
        for output in layers.values():
            self._kept.pop((step.run_id, output), None)

    def _earlier(self, step: Step, output: str, move: Move) -> Any:
        layer = self._kept.get((step.run_id, output))
        if output in step.sources:
            # Another run may have overwritten the file since.
            saved = QgsVectorLayer(move.follow(self._project.readPath(step.sources[output])))
            record = read_record(saved) if saved.isValid() else None
            layer = (layer or saved) if record and record.run_id == step.run_id else None
        if layer is None:
            raise InputError.that(
                "result-gone|The earlier result is gone. To get it back, select the "
                "observations that were left out and include them again."
            )
        return layer


def _show(layers: Mapping[Any, str], content: Mapping[str, Any], steps: list[Step]) -> None:
    if editing := [layer.name() for layer in layers if layer.isEditable()]:
        raise InputError.that(
            "stop-editing|Stop editing the layer {layer} first.", layer=editing[0]
        )
    for layer, output in layers.items():
        other, crs = content[output], layer.crs()
        layer.removeSelection()
        options = QgsDataProvider.ProviderOptions()
        layer.setDataSource(other.source(), layer.name(), other.providerType(), options)
        if other.providerType() == "memory":
            layer.dataProvider().handlePostCloneOperations(other.dataProvider())
            layer.updateFields()
            layer.updateExtents()
        style = QDomDocument()
        other.exportNamedStyle(style)
        layer.importNamedStyle(style)
        layer.setCrs(crs)
        layer.setCustomProperty(HISTORY, json.dumps(steps))
        layer.emitStyleChanged()
        layer.triggerRepaint()
