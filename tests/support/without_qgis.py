"""Adjusts one example with the ``trigpoint`` that lies in the current folder, and no QGIS.

Run: python -m support.without_qgis JOB. It prints the fields of ``examples.Found`` as JSON.
"""

import json
import sys
from pathlib import Path

import trigpoint
from trigpoint import api


def main(job):
    package = Path.cwd() / "trigpoint"
    assert Path(trigpoint.__file__).parent == package
    tables = [package / "examples" / f"{job}_{table}.csv" for table in ("observations", "points")]
    adjust = api.adjust_traverse if job == "traverse" else api.adjust_network
    result = adjust(package / "examples" / "site.gsi") if job == "site" else adjust(*tables)
    result.write_report(f"{job}.html")
    report = Path(f"{job}.html").read_text(encoding="utf-8")
    assert all(name in report for name in result.points)
    found = {
        "points": {
            name: [point.east, point.north, point.sd_east, point.sd_north]
            for name, point in result.points.items()
        },
        "sigma0": result.sigma0,
        "dof": result.dof,
        "suspects": [
            (row.station, row.target) for row in result.observations if row.status == "suspect"
        ],
    }
    print(json.dumps(found))


if __name__ == "__main__":
    main(sys.argv[1])
