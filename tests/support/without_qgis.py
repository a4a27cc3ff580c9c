"""Adjusts one example with the ``trigpoint`` that lies in the current folder, and no QGIS.

Run: python -m support.without_qgis JOB. It prints the fields of ``examples.Found`` as JSON.
"""

import json
import sys
from pathlib import Path

import numpy as np

import trigpoint
from trigpoint.formats.recognise import read_field_file
from trigpoint.formats.survey.book import survey_of
from trigpoint.geodesy.adjustment.engine import adjust
from trigpoint.geodesy.model.settings import Settings
from trigpoint.geodesy.preparation.prepare import drop_foreign, prepare
from trigpoint.geodesy.traverse.adjusted import adjust_traverses
from trigpoint.report.adjustment import render
from trigpoint.report.page import About

from .reading import read


def adjust_example(examples, job):
    """The result and its report: the one place that knows the way through the modules."""
    if job == "site":
        reading = survey_of(read_field_file(examples / "site.gsi"))
    else:
        files = (examples / f"{job}_{table}.csv" for table in ("observations", "points"))
        reading = read(*(file.read_text(encoding="utf-8") for file in files))
    settings = Settings()
    survey = prepare(reading.survey, settings).survey
    if job == "traverse":
        result = adjust_traverses(survey, settings).result
    else:
        result = adjust(drop_foreign(survey, settings.dimension).survey, settings)
    return result, render(result, reading.units, About(job))


def main(job):
    package = Path.cwd() / "trigpoint"
    assert Path(trigpoint.__file__).parent == package
    result, report = adjust_example(package / "examples", job)
    assert all(name in report for name in result.survey.points.ids)
    ids, observations = result.survey.points.ids, result.survey.observations
    sds = np.sqrt(result.covariance[:, (0, 1), (0, 1)])
    found = {
        "points": dict(zip(ids, np.hstack([result.coordinates[:, :2], sds]).tolist())),
        "sigma0": result.statistics.sigma0,
        "dof": int(result.statistics.dof),
        "suspects": [
            (ids[observations.station[row]], ids[observations.target[row]])
            for row in result.suspects
        ],
    }
    print(json.dumps(found))


if __name__ == "__main__":
    main(sys.argv[1])
