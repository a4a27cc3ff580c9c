"""Giving an output its style, and keeping the style with the file."""

from __future__ import annotations

from pathlib import Path
from typing import Any, Callable

from qgis.core import QgsProcessingUtils
from qgis.PyQt.QtXml import QDomDocument

from ...formats.text.safe_file import write_text
from ...geodesy.base.errors import InputError
from ..outputs import package_styles
from ..outputs.destinations import place_read
from ..outputs.file_formats import style_file, style_mark


def apply_style(destination: str, context: Any, style: Callable[[Any], object]) -> None:
    """Call ``style`` with the layer that Processing will load, and make the result its default.

    That is kept inside a GeoPackage, and in a .qml file beside any other format.
    """
    place = place_read(destination)
    in_package = place is not None and place.extension == "gpkg" and bool(place.table)
    if place is not None and in_package:
        # QGIS lists a file's tables once, as it opens the first layer.
        package_styles.make_room(place.path)
    layer = QgsProcessingUtils.mapLayerFromString(destination, context)
    if layer is None or not layer.isValid():
        return
    style(layer)
    if place is not None and in_package:
        package_styles.save(place.path, place.table, _text_of(layer))
    elif place is not None and layer.isSpatial():
        _save_beside(layer, Path(place.path))


def _text_of(layer: Any) -> str:
    document = QDomDocument()
    layer.exportNamedStyle(document)
    return str(document.toString())


def _save_beside(layer: Any, path: Path) -> None:
    file = style_file(path)
    if file is None:
        raise InputError.that(
            "style-kept|{path} holds the style of another layer, and was left as it is. Give "
            "the output another name to keep its style.",
            path=path.with_suffix(".qml"),
        )
    write_text(file, _text_of(layer) + style_mark(path))
