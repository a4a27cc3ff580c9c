"""Makes a shipped model's layers one result, which the inspector repeats as a whole."""

from __future__ import annotations

from dataclasses import replace
from functools import partial
from typing import Any

from qgis.core import QgsProcessingUtils

from ..adjustment.outputs import OUTPUT_OBSERVATIONS
from ..adjustment.record import PROPERTY, folders_of, read_record
from ..base import PROVIDER_ID
from ..parameters import REPORT
from ..styles import apply_style
from ..styles.observations import style_suspects

_SUSPECTS = "extract:Suspects"


def claim_layers(
    model_id: str,
    names: dict[str, str],
    parameters: dict[str, Any],
    inputs: dict[str, dict[str, Any]],
    results: dict[str, Any],
    context: Any,
) -> None:
    """Replace the adjusting step's record: its inputs are gone, and later steps depend on it."""
    made = {output: results[name] for output, name in names.items() if results.get(name)}
    observations = QgsProcessingUtils.mapLayerFromString(made.get(OUTPUT_OBSERVATIONS, ""), context)
    record = read_record(observations) if observations is not None else None
    if record is not None:
        record = replace(
            record,
            algorithm=f"{PROVIDER_ID}:{model_id}",
            outputs=list(made),
            parameters=parameters,
            inputs=inputs,
            model="",
            renamed=names,
            folders=folders_of(made),
        )

    def finish(output: str, layer: Any) -> None:
        if record is not None:
            layer.setCustomProperty(PROPERTY, record.text_for(output))
        if names[output] == _SUSPECTS and layer.isSpatial():
            style_suspects(layer)

    for output, destination in made.items():
        if output != REPORT:
            apply_style(destination, context, partial(finish, output))
