"""What QGIS makes of a file's name: its format, its final ending, and the files that go with it."""

from __future__ import annotations

import os
from contextlib import suppress
from pathlib import Path

from qgis.core import QgsVectorFileWriter

GEOPACKAGE, SHAPEFILE = "GPKG", "ESRI Shapefile"
WITH_TABLES = ("gpkg", "sqlite", "xlsx", "ods")

_SHAPEFILE = (".shp", ".shx", ".dbf", ".prj", ".qpj", ".cpg", ".qix", ".sbn", ".sbx")
_OTHER_ENDINGS = {
    ".shp": _SHAPEFILE,
    ".dbf": _SHAPEFILE,
    ".csv": (".csvt", ".prj"),
    ".gml": (".xsd", ".gfs"),
    ".tab": (".dat", ".map", ".id", ".ind"),
    ".mif": (".mid",),
}
_JOURNALS = ("-wal", "-shm", "-journal")
_OF_RASTERS = (".aux.xml", ".ovr", ".msk")
_ADDED_ENDINGS = {
    **dict.fromkeys((".gpkg", ".sqlite"), _JOURNALS),
    **dict.fromkeys((".tif", ".tiff", ""), _OF_RASTERS),
}
_STYLE_MARK = "<!-- Made by Trigpoint"


def vector_file(path: str) -> tuple[str, str]:
    """The file that QGIS writes for a vector destination, and GDAL's driver for it.

    A name without a known ending becomes a GeoPackage, whatever Processing's default format is.
    """
    ending = Path(path).suffix
    driver = (ending and QgsVectorFileWriter.driverForExtension(ending[1:])) or GEOPACKAGE
    about = QgsVectorFileWriter.MetaData()
    QgsVectorFileWriter.driverMetadata(driver, about)
    endings = about.ext.split()
    if endings and not path.lower().endswith(tuple(f".{each}" for each in endings)):
        path = f"{path}.{endings[0]}"
    # GDAL gives the parts of a Shapefile their endings in lower case.
    return (f"{path[:-4]}.shp" if driver == SHAPEFILE else path), driver


def sidecars(path: Path) -> list[Path]:
    """The files that belong to this one, if they exist."""
    ending = path.suffix.lower()
    others = [other for other in _OTHER_ENDINGS.get(ending, ()) if other != ending]
    if ending == ".csv" and os.path.exists(path.with_suffix(".shp")):
        others.remove(".prj")  # it is the Shapefile's
    if path.suffix.isupper():
        others += [other.upper() for other in others]
    added = _ADDED_ENDINGS.get(ending, ())
    return [*map(path.with_suffix, others), *(Path(f"{path}{each}") for each in added)]


def style_mark(path: Path) -> str:
    """The last line of a .qml file, which says whose it is."""
    return f"{_STYLE_MARK} for {path.suffix.lower().replace('-', '')} -->\n"


def style_file(path: Path) -> Path | None:
    """The file's .qml; None if that holds the style of a namesake in another format."""
    style = path.with_suffix(".qml")
    with suppress(OSError):
        text = style.read_text(encoding="utf-8", errors="replace")
        # The first release set no mark, but left its record of the run.
        ours = style_mark(path) in text if _STYLE_MARK in text else "trigpoint/run" in text
        own = {path, *sidecars(path)}
        endings = (*QgsVectorFileWriter.supportedFormatExtensions(), "tif", "tiff")
        namesakes = {path.with_suffix(f".{ending}") for ending in endings} - own
        if not ours and any(map(os.path.exists, namesakes)):
            return None
    return style
