"""The parameters that repeat a recorded run: exactly as they were, or not at all."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsProcessingFeatureSourceDefinition,
    QgsVectorLayer,
)

from ...geodesy.base.errors import InputError
from ...geodesy.base.messages import listing
from ..models import MODELS, ShippedModel
from ..provider import algorithm_ids, create_algorithm
from .moved_job import Move
from .record_format import is_narrowed

if TYPE_CHECKING:
    from .record import RunRecord

_FILE_TYPES = ("file", "raster", "vector", "layer")
_VALUE_TYPES = {"enum": (int,), "number": (int, float), "distance": (int, float)}


def algorithm_of(record: RunRecord) -> Any:
    """A new instance of the algorithm or shipped model that made the run."""
    name = record.algorithm.partition(":")[2]
    if name in MODELS:
        return ShippedModel(name)
    if name not in algorithm_ids():
        raise not_known([record.algorithm])
    return create_algorithm(name).create()


def not_known(items: list[str]) -> InputError:
    return InputError.that(
        "cannot-repeat|The run cannot be repeated, because this installation does not know what it "
        "used: {items}. Update Trigpoint and QGIS, or run the algorithm again from the toolbox.",
        items=listing(items),
    )


def restore_parameters(record: RunRecord, project: Any) -> dict[str, Any]:
    """See ``RunRecord.repeat_parameters``."""
    if not record.repeatable:
        raise InputError(*record.problems)
    algorithm, move = algorithm_of(record), record.move(project)
    definitions = {item.name(): item for item in algorithm.parameterDefinitions()}
    # QGIS passes over a parameter that it does not know, and takes the default for a bad value.
    unknown = [name for name in record.inputs if name not in definitions]
    unknown += [
        f"{name}={value}"
        for name, value in record.parameters.items()
        if name not in definitions or not _accepts(definitions[name], value)
    ]
    if not hasattr(QgsProcessingFeatureSourceDefinition(), "filterExpression"):  # before 3.32
        unknown += [saved["filter"] for saved in record.inputs.values() if saved.get("filter")]
    if unknown:
        raise not_known(unknown)
    values = {
        name: move.follow(value) if value and definitions[name].type() in _FILE_TYPES else value
        for name, value in record.parameters.items()
    }
    inputs = {name: _restore(name, saved, project, move) for name, saved in record.inputs.items()}
    return {**values, **inputs}


def moved_inputs(record: RunRecord, parameters: dict[str, Any], project: Any) -> list[str]:
    """The sources among the restored ``parameters`` that were found in a new place."""
    stored = {**record.parameters, **{name: item["source"] for name, item in record.inputs.items()}}
    moved = []
    for name, before in stored.items():
        value = parameters[name]
        if isinstance(value, QgsProcessingFeatureSourceDefinition):
            value = value.source.staticValue()
        elif isinstance(value, QgsVectorLayer):
            value = value.id() if value.project() else value.publicSource()
        if isinstance(value, str) and value != before and project.mapLayer(value) is None:
            moved.append(value)
    return moved


def _accepts(definition: Any, value: Any) -> bool:
    kind = definition.type()
    if kind == "boolean":
        return isinstance(value, bool)
    if value is None:
        return bool(kind != "enum")
    if kind in _VALUE_TYPES:
        return type(value) in _VALUE_TYPES[kind] and bool(definition.checkValueIsAcceptable(value))
    if kind == "crs":
        return isinstance(value, str) and bool(QgsCoordinateReferenceSystem(value).isValid())
    return isinstance(value, str) and not definition.isDestination()


def _restore(name: str, saved: dict[str, Any], project: Any, move: Move) -> Any:
    source, narrowed = move.follow(saved["source"]), is_narrowed(saved)
    limit, expression = saved.get("limit", -1), saved.get("filter")
    if "layer_id" in saved:
        layer = project.mapLayer(saved["layer_id"])
        if layer is None and not narrowed and saved["provider"] != "memory":
            layer = QgsVectorLayer(source, saved["name"], saved["provider"])
        if layer is None or not layer.isValid() or not (layer.featureCount() or saved["empty"]):
            raise InputError.that(
                "input-gone|The layer {layer}, which was the input {name}, is gone or empty. "
                "Run the algorithm again from the toolbox.",
                layer=saved["name"],
                name=name,
            )
        if "selected" in saved:
            layer.selectByIds(saved["selected"])
        source = layer.id() if narrowed else layer
    if not narrowed:
        return source
    definition = QgsProcessingFeatureSourceDefinition(source, "selected" in saved, limit)
    if expression:
        definition.filterExpression = expression
    return definition
