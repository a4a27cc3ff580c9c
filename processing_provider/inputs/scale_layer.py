"""The layer that a projection-scale algorithm reads, and writes again with more fields."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from typing import Any

import numpy as np
from qgis.core import (
    QgsCoordinateTransform,
    QgsCsException,
    QgsFeature,
    QgsFeatureRequest,
    QgsProcessingFeatureSource,
)

from ...formats.text.text_numbers import BLANKS, parse_number
from ...geodesy.base.arrays import Bools, Floats
from ...geodesy.base.errors import InputError
from ...geodesy.base.messages import Message, listing
from ...geodesy.base.progress import Progress
from ...geodesy.projection.mapping import Projection
from ...jobs.fields.column import Column
from ..crs import system_of
from ..inputs.layers import POINT, geometry_type, usable_crs
from ..outputs.shapes import Shapes
from ..outputs.sinks import is_null
from ..run import Run
from ..styles.scale_styles import reach, style_scale
from .fields import PPM
from .parameters import CRS, INPUT, OUTPUT
from .vertices import point_positions, unpacked

_BATCH = 5_000


def projection_of(crs: Any) -> Projection:
    """The projection whose scale is wanted."""
    system = system_of(crs)
    if system is None:
        raise InputError(Message("The input has no CRS. Choose the one it is in under CRS."))
    if system.frame is None:
        raise InputError(
            Message(
                "{crs} is not a projected CRS, so it has no scale. Choose a projected one under "
                "CRS, such as the national grid or the UTM zone.",
                crs=system.name,
            )
        )
    return system.projected()


@dataclass(frozen=True, eq=False)
class ScaleLayer:
    """All features of ``INPUT``."""

    run: Run
    source: Any
    ids: list[int]
    geometries: list[bytes]  # well-known binary: objects would keep the garbage collector busy
    columns: list[Column]

    def __len__(self) -> int:
        return len(self.ids)

    @property
    def name(self) -> str:
        return str(self.source.sourceName())

    @property
    def crs(self) -> Any:
        """The layer's own; None if it has none."""
        return usable_crs(self.source.sourceCrs())

    def batches(self, crs: Any, progress: Progress) -> Iterator[list[bytes]]:
        """The geometries in ``crs``, some thousands at a time. Z stays as it is."""
        transform = None
        if self.crs is not None and self.crs != crs:
            transform = QgsCoordinateTransform(self.crs, crs, self.run.context.transformContext())
        if transform is not None and not transform.isValid():
            raise InputError(
                Message(
                    "{layer} cannot be transformed to the chosen CRS. Check the layer's own CRS.",
                    layer=self.name,
                )
            )
        for start in range(0, len(self), _BATCH):
            progress.step(start / len(self))
            batch = self.geometries[start : start + _BATCH]
            yield batch if transform is None else [_transformed(each, transform) for each in batch]

    def positions(self, crs: Any, progress: Progress) -> Floats:
        """Each point's x and y in ``crs``, and its z."""
        read = [point_positions(batch) for batch in self.batches(crs, progress)]
        if several := sum(count for _, count in read):
            self.run.warn(
                Message(
                    "Features with several points ({count}) get the values at their centre. Use "
                    "“Multipart to singleparts” first to get them at each point.",
                    count=several,
                )
            )
        return np.concatenate([np.zeros((0, 3)), *(positions for positions, _ in read)])

    def numbers(self, field: str) -> Floats:
        """A field's values, with NaN for empty cells."""
        index = self.source.fields().lookupField(field)
        if index < 0:
            raise InputError(
                Message(
                    "{layer} has no field {field}. Choose one of: {fields}.",
                    layer=self.name,
                    field=field,
                    fields=listing(self.source.fields().names()),
                )
            )
        cells = self.columns[index].values
        numbers = np.array(
            [cell if type(cell) is float else _number(cell) for cell in cells], float
        )
        if np.isinf(numbers).any():
            raise InputError(
                *(
                    Message(
                        "{layer}, feature {id}, {field}: “{value}” is not a plain number. Write "
                        "it without a unit or thousands separator, or empty the cell.",
                        layer=self.name,
                        id=self.ids[row],
                        field=field,
                        value=str(cells[row])[:80],
                    )
                    for row in np.flatnonzero(np.isinf(numbers))
                )
            )
        return numbers

    def warn_of(self, rows: Bools, what: Message) -> None:
        """One warning that counts and lists these features, if there are any."""
        if rows.any():
            self.run.warn(
                Message(
                    "{layer}, {count} of {total} features: {what} Feature ids: {ids}.",
                    layer=self.name,
                    count=int(rows.sum()),
                    total=len(self),
                    what=what,
                    ids=listing(np.array(self.ids)[rows].tolist()),
                )
            )

    def warn_of_failures(self, failed: Bools) -> None:
        """Say why these features get no scale."""
        empty = np.zeros(len(self), dtype=bool)
        empty[failed] = [unpacked(self.geometries[row]).isEmpty() for row in np.flatnonzero(failed)]
        self.warn_of(empty, Message("They have no geometry, so their values are NULL."))
        self.warn_of(
            failed & ~empty,
            Message("They lie outside the domain of the projection, so their values are NULL."),
        )

    def warn_of_strays(self, far: Bools, projection: Projection) -> None:
        self.warn_of(
            far,
            Message(
                "They lie far outside the area that {crs} is meant for. Check the CRS.",
                crs=projection.name,
            ),
        )

    def write(self, columns: Sequence[Column], scale: Floats, progress: Progress) -> None:
        """Write ``OUTPUT``: the features as they came, plus these columns, coloured by scale."""
        style = partial(
            style_scale, largest=reach((scale - 1) / PPM), gaps=bool(np.isnan(scale).any())
        )
        shapes = Shapes(self.source.wkbType(), (wkb or None for wkb in self.geometries))
        crs = self.crs or chosen_crs(self.run)
        self.run.write(
            OUTPUT, [*self.columns, *columns], shapes, crs, style=style, progress=progress
        )


def chosen_crs(run: Run) -> Any:
    """None if none was chosen."""
    chosen = run.crs(CRS)
    if run.given(CRS) and not chosen.isValid() and isinstance(run.parameters[CRS], str):
        raise InputError(
            Message("CRS: {value} is not a CRS that QGIS knows.", value=run.parameters[CRS])
        )
    return usable_crs(chosen)


def target_crs(run: Run, source: Any) -> Any:
    """The chosen CRS, else that of the layer, else None."""
    return chosen_crs(run) or usable_crs(source.sourceCrs())


def open_input(run: Run, kinds: Sequence[Any], wrong_kind: Message) -> Any:
    """The source of ``INPUT``, whose geometry must be of one of these kinds."""
    source = run.source(INPUT)
    if geometry_type(source) not in kinds:
        raise InputError(Message("{layer}: {text}", layer=source.sourceName(), text=wrong_kind))
    return source


def open_points(run: Run) -> Any:
    return open_input(
        run,
        [POINT],
        Message("This is not a point layer. For a table, use “Create points layer from table”."),
    )


def read_layer(run: Run, source: Any, progress: Progress) -> ScaleLayer:
    unchecked = QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks
    features = source.getFeatures(QgsFeatureRequest(), QgsProcessingFeatureSource.Flags(unchecked))
    total = max(source.featureCount(), 1)
    ids: list[int] = []
    geometries: list[bytes] = []
    cells: list[Any] = []  # in one list, to spare the garbage collector
    feature = QgsFeature()  # reused: making one for each row costs more than reading it
    fetch, id_of = partial(features.nextFeature, feature), feature.id
    geometry_of, attributes_of = feature.geometry, feature.attributes
    for row, _ in enumerate(iter(fetch, False)):
        if not row % _BATCH:
            progress.step(min(row / total, 1))
        ids.append(id_of())
        geometries.append(geometry_of().asWkb().data())
        cells += attributes_of()
    fields = list(source.fields())
    columns = [Column.carried(field, cells[at :: len(fields)]) for at, field in enumerate(fields)]
    return ScaleLayer(run, source, ids, geometries, columns)


def _transformed(wkb: bytes, transform: Any) -> bytes:
    moved = unpacked(wkb)
    try:
        moved.transform(transform)
    except QgsCsException:
        return b""
    return bytes(moved.asWkb().data())


def _number(cell: Any) -> float:
    """NaN for an empty cell, infinity for one that holds no number."""
    if is_null(cell) or str(cell).strip().lower() in BLANKS:
        return math.nan
    try:
        # In 1,234 the comma could be either mark, so that is refused.
        number, unit = parse_number(str(cell), {".": ".", ",": None})
    except InputError:
        return math.inf
    return math.inf if unit else number
