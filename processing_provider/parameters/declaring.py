"""Short ways to declare parameters. Labels and help arrive already translated.

A parameter is advanced unless it says ``basic=True``, and only an input layer can be required.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingOutputBoolean,
    QgsProcessingOutputNumber,
    QgsProcessingOutputString,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterCrs,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterEnum,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterField,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterNumber,
    QgsProcessingParameterString,
)

from ...geodesy.base.messages import tr

POINT = QgsProcessing.SourceType.TypeVectorPoint
LINE = QgsProcessing.SourceType.TypeVectorLine
POLYGON = QgsProcessing.SourceType.TypeVectorPolygon
TABLE = QgsProcessing.SourceType.TypeVector  # any layer, with or without geometry

REPORT = "REPORT"
MILLIMETRE = 0.001  # the unit of small lengths in parameters, whatever the survey's unit


def add(algorithm: Any, parameter: Any, help_text: str, *, basic: bool = False) -> None:
    """Add any parameter, with its help."""
    parameter.setHelp(help_text)
    if parameter.isDestination():
        parameter.setFlags(parameter.flags() | QgsProcessingParameterDefinition.Flag.FlagOptional)
    if not basic:
        parameter.setFlags(parameter.flags() | QgsProcessingParameterDefinition.Flag.FlagAdvanced)
    if not basic and isinstance(parameter, QgsProcessingParameterField):
        # There are dozens of these, rarely needed; they must not bury the other settings.
        algorithm.last_parameters.append(parameter)
    else:
        algorithm.addParameter(parameter)


def add_source(
    algorithm: Any,
    name: str,
    label: str,
    help_text: str,
    types: Sequence[Any] = (TABLE,),
    *,
    optional: bool = False,
    basic: bool = True,
) -> None:
    parameter = QgsProcessingParameterFeatureSource(name, label, list(types), optional=optional)
    add(algorithm, parameter, help_text, basic=basic)


def add_number(
    algorithm: Any,
    name: str,
    label: str,
    help_text: str,
    default: float | None = None,
    *,
    minimum: float | None = None,
    maximum: float | None = None,
    whole: bool = False,
    decimals: int | None = None,
    basic: bool = False,
) -> None:
    """Without a default the number may be left empty: read it with ``Run.optional_number``."""
    kinds = QgsProcessingParameterNumber.Type
    parameter = QgsProcessingParameterNumber(
        name, label, kinds.Integer if whole else kinds.Double, default, optional=default is None
    )
    if minimum is not None:
        parameter.setMinimum(minimum)
    if maximum is not None:
        parameter.setMaximum(maximum)
    if decimals is not None:
        parameter.setMetadata({"widget_wrapper": {"decimals": decimals}})
    add(algorithm, parameter, help_text, basic=basic)


def add_choice(
    algorithm: Any,
    name: str,
    label: str,
    help_text: str,
    options: Sequence[str],
    default: int = 0,
    *,
    basic: bool = False,
) -> None:
    parameter = QgsProcessingParameterEnum(name, label, list(options), defaultValue=int(default))
    add(algorithm, parameter, help_text, basic=basic)


def add_flag(
    algorithm: Any,
    name: str,
    label: str,
    help_text: str,
    default: bool = False,
    *,
    basic: bool = False,
) -> None:
    add(algorithm, QgsProcessingParameterBoolean(name, label, default), help_text, basic=basic)


def add_text(algorithm: Any, name: str, label: str, help_text: str, *, basic: bool = False) -> None:
    add(algorithm, QgsProcessingParameterString(name, label, optional=True), help_text, basic=basic)


def add_crs(algorithm: Any, name: str, label: str, help_text: str, *, basic: bool = False) -> None:
    add(algorithm, QgsProcessingParameterCrs(name, label, optional=True), help_text, basic=basic)


def add_field(
    algorithm: Any, name: str, label: str, help_text: str, source: str, *, basic: bool = False
) -> None:
    """An optional field of the ``source`` parameter's layer."""
    parameter = QgsProcessingParameterField(
        name, label, parentLayerParameterName=source, optional=True
    )
    add(algorithm, parameter, help_text, basic=basic)


def add_sink(
    algorithm: Any, name: str, label: str, help_text: str, kind: Any, *, by_default: bool = True
) -> None:
    """An output layer that can be skipped; ``kind`` is POINT, LINE, POLYGON or TABLE."""
    parameter = QgsProcessingParameterFeatureSink(
        name, label, kind, optional=True, createByDefault=by_default
    )
    add(algorithm, parameter, help_text, basic=True)


def add_file_output(
    algorithm: Any, name: str, label: str, help_text: str, file_filter: str
) -> None:
    parameter = QgsProcessingParameterFileDestination(
        name, label, file_filter, optional=True, createByDefault=True
    )
    add(algorithm, parameter, help_text, basic=True)


def add_report(algorithm: Any) -> None:
    add_file_output(
        algorithm,
        REPORT,
        tr("Report"),
        tr("One self-contained HTML file that prints on A4."),
        tr("HTML files (*.html)"),
    )


def add_value(algorithm: Any, name: str, label: str, kind: type = float) -> None:
    """A value for a model to branch on; ``kind`` is float, int, bool or str."""
    outputs = {bool: QgsProcessingOutputBoolean, str: QgsProcessingOutputString}
    algorithm.addOutput(outputs.get(kind, QgsProcessingOutputNumber)(name, label))
