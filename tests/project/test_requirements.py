"""Where Python, numpy or pyproj is too old or missing, the plugin says so and does no more."""

import ast
import re
import sys
from types import SimpleNamespace

import pytest
from qgis.gui import QgsMessageBar

import trigpoint
from support.codes import sentence
from support.process import PROGRAM, Profile
from trigpoint.plugin.requirements import OLDEST, Unmet, unmet_requirements
from trigpoint.scripts.build_zip import ROOT, build_zip


def test_every_file_states_the_same_limits():
    project = (ROOT / "pyproject.toml").read_text(encoding="utf-8")
    python, libraries = re.findall(r"^(?:requires-python|dependencies) = (.*)", project, re.M)
    stated = ["Python" + ast.literal_eval(python), *ast.literal_eval(libraries)]
    assert stated == [f"{name}>={version}" for name, version in OLDEST.items()]
    tested = (ROOT / "scripts" / "requirements-oldest.txt").read_text(encoding="utf-8")
    assert dict(re.findall(r"^(numpy|pyproj)==(\d+\.\d+)", tested, re.M)).items() < OLDEST.items()
    for file in ("metadata.txt", "README.md"):
        text = (ROOT / file).read_text(encoding="utf-8")
        assert all(f"{name} {version}" in text for name, version in OLDEST.items()), file


@pytest.mark.parametrize(
    "file", ["__init__.py", "plugin/__init__.py", "plugin/requirements.py", "plugin/unavailable.py"]
)
def test_the_check_has_the_syntax_of_python_3_7(file):
    assert ast.parse((ROOT / file).read_bytes(), feature_version=(3, 7))


@pytest.mark.parametrize(
    ("source", "unmet"),
    [
        ('__version__ = "3.2.0"\nraise SystemExit("it is not to be imported")', []),
        ('__version__ = "3.10.dev0"', []),
        ('__version__ = "3.1.0"', [Unmet("pyproj", "3.2", "3.1.0")]),
        ('__version__ = ".".join("261")', [Unmet("pyproj", "3.2", "2.6.1")]),
        ("raise OSError('DLL load failed')", [Unmet("pyproj", "3.2", None)]),
    ],
)
def test_the_version_of_pyproj(source, unmet, tmp_path, monkeypatch):
    (tmp_path / "pyproj.py").write_text(source)
    monkeypatch.syspath_prepend(tmp_path)
    monkeypatch.setitem(sys.modules, "pyproj", None)  # so that the real one comes back
    del sys.modules["pyproj"]
    assert unmet_requirements() == unmet


def test_the_desktop_names_all_that_is_missing(qgis_app, monkeypatch):
    monkeypatch.setattr("sys.version", "3.8.10 (default)")
    monkeypatch.setattr("numpy.__version__", "1.17.4")
    monkeypatch.setitem(sys.modules, "pyproj", None)
    bar = QgsMessageBar()

    plugin = trigpoint.classFactory(SimpleNamespace(messageBar=lambda: bar))
    plugin.initGui()
    plugin.unload()

    expected = [
        sentence("cannot-start"),
        sentence("needs-newer", name="Python", needed="3.9", found="3.8.10"),
        sentence("needs-newer", name="numpy", needed="1.20", found="1.17.4"),
        sentence("needs-package", name="pyproj", needed="3.2"),
    ]
    assert bar.currentItem().text().startswith(" ".join(expected))
    assert bar.currentItem().duration() == 0  # it stays


@pytest.mark.parametrize("package", ["numpy", "pyproj"])
def test_qgis_process_names_what_is_missing(package, tmp_path):
    profile = Profile(tmp_path)
    profile.install(build_zip(tmp_path))
    profile.enable()
    (profile.site / "sitecustomize.py").write_text(f"import sys; sys.modules['{package}'] = None")

    done = profile.attempt(PROGRAM, "run", "trigpoint:adjustnetwork")

    assert done.returncode == 1
    assert done.stderr.count(sentence("needs-package", name=package, needed=OLDEST[package])) == 1
    # Without numpy, QGIS's own Processing plugin ends in a traceback.
    unwanted = str(profile.plugins) if package == "numpy" else "Traceback"
    assert unwanted not in done.stdout + done.stderr
