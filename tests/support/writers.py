"""An algorithm that only writes, and what it leaves on the disk."""

import math

import numpy as np
from osgeo import ogr
from qgis.core import QgsCoordinateReferenceSystem

from trigpoint.jobs.fields.column import Column
from trigpoint.jobs.parameters.form import POINT, add_source
from trigpoint.processing_provider.base import Group, TrigpointAlgorithm
from trigpoint.processing_provider.outputs import shapes
from trigpoint.processing_provider.parameters.declaring import add_report, add_sink


def writer(columns, fault=None, geometry=None, crs="EPSG:25832"):
    """An algorithm that writes the columns twice and a report, and then raises ``fault``."""

    class Writer(TrigpointAlgorithm):
        folder, title, keywords, description = Group.NETWORKS, "Writer", "test", "Writes."

        def define(self):
            add_source(self, "INPUT", "Input", "", optional=True)
            add_sink(self, "FIRST", "First", "", POINT)
            add_sink(self, "SECOND", "Second", "", POINT, by_default=False)
            add_report(self)

        def execute(self, run):
            xy = np.arange(len(columns[0].values) * 2.0).reshape(-1, 2)
            system = QgsCoordinateReferenceSystem(crs)
            for name, start in (("FIRST", 0), ("SECOND", 0.5)):
                drawn = geometry() if geometry else shapes.points(xy)
                progress = run.progress.part(start, start + 0.5)
                run.write(name, columns, drawn, system, progress=progress)
            run.write_report(lambda: "<p>Maß</p>")
            if fault is not None:
                raise fault
            return {"NUMBER": np.float64(2.5), "MISSING": math.nan}

    return Writer()


def names(*texts):
    return [Column("id", "Point", list(texts))]


def tables(path):
    return sorted({layer.GetName() for layer in ogr.Open(str(path))} - {"layer_styles"})


def contents(folder):
    """Every file's bytes, and every folder, hidden ones too."""
    return {path: path.is_file() and path.read_bytes() for path in folder.rglob("*")}
