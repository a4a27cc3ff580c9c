"""Opening a file that has just been written, to see that all of it is there."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any

from osgeo import gdal


def opened(path: str | Path, kind: int) -> Any:
    """A GDAL dataset, or None. Whether GDAL raises errors depends on other plugins."""
    with quietly():
        return gdal.OpenEx(str(path), kind)
    return None


def can_read(driver: str) -> bool:
    """A few formats, such as SQL dumps, can only be written."""
    found = gdal.GetDriverByName(driver)
    return found is not None and bool(found.GetMetadataItem(gdal.DCAP_OPEN))


def count_rows(path: str | Path, table: str = "") -> int:
    """How many rows can be read from a table, or from the file's first."""
    dataset = opened(path, gdal.OF_VECTOR)
    with quietly():
        if dataset is not None:
            layer = dataset.GetLayerByName(table) if table else dataset.GetLayer(0)
            return 0 if layer is None else max(int(layer.GetFeatureCount()), 0)
    return 0


def geometry_column(path: str, table: str) -> str:
    dataset = opened(path, gdal.OF_VECTOR)
    return str(dataset.GetLayerByName(table).GetGeometryColumn() or "geom")


def raster_is_whole(path: Path) -> bool:
    dataset = opened(path, gdal.OF_RASTER)
    if dataset is not None:
        with quietly():
            gdal.ErrorReset()
            for band in range(dataset.RasterCount):
                dataset.GetRasterBand(band + 1).Checksum()
            return bool(gdal.GetLastErrorType() < gdal.CE_Failure)
    return False


@contextmanager
def noting_failures() -> Iterator[list[str]]:
    """Gives a list that collects GDAL's errors in this thread. QGIS ignores those at closing."""
    failures: list[str] = []

    def note(level: int, _number: int, text: str) -> None:
        if level >= gdal.CE_Failure:
            failures.append(text)

    gdal.PushErrorHandler(note)
    try:
        yield failures
    finally:
        gdal.PopErrorHandler()


@contextmanager
def quietly() -> Iterator[None]:
    """GDAL's errors are neither printed nor raised."""
    with noting_failures(), suppress(RuntimeError):
        yield
