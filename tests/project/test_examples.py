"""The README's first command, and the links of the manual."""

import re
import subprocess

from qgis.core import QgsProject

from support.codes import says
from support.layers import rows
from trigpoint.scripts.make_examples import BAD_SIGHT
from trigpoint.scripts.source_texts import ROOT


def test_the_examples_leave_a_project_that_shows_the_bad_distance(qgis_app, tmp_path):
    subprocess.run([ROOT / "scripts" / "run-examples", tmp_path / "first place"], check=True)
    folder = (tmp_path / "first place").rename(tmp_path / "moved")

    project = QgsProject()
    assert project.read(str(folder / "examples.qgz"))
    assert [layer.isValid() for layer in project.mapLayers().values()] == [True] * 7
    observations = project.layerTreeRoot().findGroup("Network").children()[-1].layer()
    assert observations.renderer().type() == "RuleRenderer"
    suspects = [row for row in rows(observations) if row["status"] == "suspect"]
    assert [(row["station"], row["target"]) for row in suspects] == [BAD_SIGHT]
    assert says((folder / "traverse.html").read_text(encoding="utf-8"), "partial")


def links(page):
    found = re.findall(r"\]\(([^)#]+)[^)]*\)", page.read_text(encoding="utf-8"))
    return {(page.parent / link).resolve() for link in found if "://" not in link}


def test_the_readme_leads_to_every_page_and_no_link_is_dead():
    readme, pages = ROOT / "README.md", set((ROOT / "docs").glob("*.md"))
    assert pages - links(readme) == set()
    assert [link for page in (readme, *pages) for link in links(page) if not link.exists()] == []
