"""Where outputs go, such that none overwrites an input, another output or a foreign table."""

from __future__ import annotations

import os
import re
from collections.abc import Collection, Mapping
from itertools import count
from pathlib import Path
from typing import Any, NamedTuple

from osgeo import gdal
from qgis.core import (
    QgsDataSourceUri,
    QgsProcessing,
    QgsProcessingOutputLayerDefinition,
    QgsProviderRegistry,
)

from ...formats.text.safe_file import same_file
from ...geodesy.base.errors import InputError
from ...geodesy.base.messages import Message
from . import packages
from .file_formats import GEOPACKAGE, WITH_TABLES, sidecars, vector_file
from .read_back import opened


class Location(NamedTuple):
    """A file, and the table in it where one is named."""

    path: str
    table: str = ""

    @property
    def extension(self) -> str:
        return Path(self.path).suffix.lower().lstrip(".")

    @property
    def source(self) -> str:
        """What QGIS opens as a layer."""
        return f"{self.path}|layername={self.table}" if self.table else self.path

    @property
    def files(self) -> list[Path]:
        return [Path(self.path), *sidecars(Path(self.path))]


class Target(NamedTuple):
    """Where an output will be."""

    place: Location
    driver: str = ""  # GDAL's, for a vector layer
    appended: bool = False  # the rows are added to a layer that is there
    by_path: bool = False  # the file's path alone opens the table

    @property
    def destination(self) -> str:
        return self.place.path if self.by_path else self.place.source


def text_of(value: Any, context: Any) -> str:
    """The destination that a parameter's value names; empty for none."""
    if isinstance(value, QgsProcessingOutputLayerDefinition):
        value = value.sink
    if hasattr(value, "valueAsString"):
        value = value.valueAsString(context.expressionContext())[0]
    return os.fspath(value) if value else ""


def appends(value: Any) -> bool:
    """Whether the user chose to add the features to a layer of their own."""
    return isinstance(value, QgsProcessingOutputLayerDefinition) and bool(value.useRemapping())


def place_of(destination: str) -> Location | None:
    """The file behind a destination or a layer's source; None for memory and databases."""
    if destination.startswith("ogr:"):
        destination = destination[4:].removeprefix("//")
        uri = QgsDataSourceUri(destination)
        if uri.database():
            return Location(uri.database(), uri.table())
    if destination.startswith("file:"):
        return Location(
            QgsProviderRegistry.instance().decodeUri("delimitedtext", destination)["path"]
        )
    scheme = destination.partition(":")[0] if ":" in destination else ""
    if destination in ("", QgsProcessing.TEMPORARY_OUTPUT) or (
        len(scheme) > 1 and scheme.isalnum()
    ):
        return None
    parts = QgsProviderRegistry.instance().decodeUri("ogr", destination)
    return Location(parts["path"], parts.get("layerName") or "")


def place_read(source: str) -> Location | None:
    """The existing file of a layer. In a GeoPackage it has a table, named or not."""
    place = place_of(source)
    if place is None or not os.path.isfile(place.path):
        return None
    if place.extension == "gpkg" and not place.table:
        # Given by its path alone, it is read at its first table.
        number = QgsProviderRegistry.instance().decodeUri("ogr", source).get("layerId") or 0
        package = opened(place.path, gdal.OF_VECTOR)
        if package is not None and number < package.GetLayerCount():
            return Location(place.path, package.GetLayer(number).GetName())
    return place


def _target_of(value: Any, context: Any, *, plain: bool) -> Target | None:
    """The file that QGIS would write for an output; None if it is temporary or no file."""
    text = text_of(value, context)
    place = None if text.startswith("/vsi") else place_of(text)
    if place is None:
        return None
    if plain:
        return Target(Location(text))
    path, driver = vector_file(place.path)
    if appends(value):
        # The layer is there already, whatever its ending.
        read = place_read(text)
        if read is None:
            raise InputError.that(
                "no-append|{path} does not exist, so nothing can be appended to it.",
                path=place.path,
            )
        return Target(read, driver, appended=True)
    table = place.table or str(getattr(value, "createOptions", {}).get("layerName") or "")
    return Target(Location(path, table if Location(path).extension in WITH_TABLES else ""), driver)


def settle(
    outputs: Mapping[str, Any],
    inputs: Mapping[str, Location],
    context: Any,
    plain: Collection[str] = (),
) -> dict[str, Target]:
    """The targets of the outputs that are files, such that none overwrites another or an input.

    ``plain`` names the outputs that are not vector layers.
    """
    found = {name: _target_of(outputs[name], context, plain=name in plain) for name in outputs}
    targets = {name: target for name, target in found.items() if target is not None}
    users = [*(target.place for target in targets.values()), *inputs.values()]
    settled: dict[str, Target] = {}
    # An input's sidecars count only if they exist.
    taken = {
        name: (place, [file for file in place.files if os.path.exists(file)])
        for name, place in inputs.items()
    }
    faults = []
    for name, target in targets.items():
        if target.driver == GEOPACKAGE:
            # One spelling for each file, so that its tables are written together.
            sharing = [user.path for user in users if same_file(user.path, target.place.path)]
            target = target._replace(place=target.place._replace(path=sharing[0]))
            target = _with_table(name, target, alone=len(sharing) == 1)
        faults += [
            Message(
                "overwrites|{output} would overwrite {other} in {path}. Choose another file or "
                "table.",
                output=name,
                other=other,
                path=path,
            )
            for other, (place, files) in taken.items()
            if (path := _collision(target.place, place, files)) is not None
        ]
        settled[name] = target
        taken[name] = target.place, target.place.files
    if faults:
        raise InputError(*faults)
    return settled


def _collision(place: Location, other: Location, files: list[Path]) -> Path | None:
    """The first of the other's files that writing to ``place`` would overwrite."""
    if place.table and other.table and place.table.lower() != other.table.lower():
        return None
    return next((file for own in place.files for file in files if same_file(own, file)), None)


def _with_table(output: str, target: Target, *, alone: bool) -> Target:
    """Choose the table: that of the earlier result, else a new one. Never one of the user's."""
    path = target.place.path
    makers = packages.makers(path)
    if target.place.table:
        return target
    # QGIS names the table after the file, and scripts open it by the file's path.
    stem = Path(path).name.partition(".")[0]
    maker = makers.get(stem.lower())
    only = len(makers) == 1 and maker is not None
    if alone and stem and (not makers or only or maker in (output, "")):
        first = place_read(path) if makers else None
        by_path = first is None or first.table.lower() == stem.lower()
        return target._replace(place=Location(path, stem), by_path=by_path)
    usual = re.sub(r"\W", "_", output.lower())
    names = (usual if number == 1 else f"{usual}_{number}" for number in count(1))
    table = next(name for name in names if makers.get(name, "") is not None)
    return target._replace(place=Location(path, table))
