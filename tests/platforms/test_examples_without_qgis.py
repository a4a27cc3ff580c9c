"""The unpacked ZIP gives the same results on every Python and numpy."""

import json
import os
import subprocess
import sys
import zipfile

import pytest

from support.examples import JOBS, Found, check_example
from support.subprocesses import site_folder
from trigpoint.scripts.build_zip import ROOT, build_zip


@pytest.fixture(scope="module")
def run(tmp_path_factory):
    """Runs Python beside the unpacked ZIP."""
    folder = tmp_path_factory.mktemp("unpacked")
    with zipfile.ZipFile(build_zip(folder)) as files:
        files.extractall(folder)
    environment = {**os.environ, "PYTHONPATH": f"{site_folder(folder)}{os.pathsep}{ROOT / 'tests'}"}

    def python(*arguments):
        command = [sys.executable, *arguments]
        done = subprocess.run(command, cwd=folder, env=environment, capture_output=True, text=True)
        assert done.returncode == 0, done.stderr
        return json.loads(done.stdout)

    return python


@pytest.mark.parametrize("job", JOBS)
def test_the_examples_from_the_zip(job, run):
    check_example(job, Found(**run("-m", "support.without_qgis", job)))


def test_a_child_process_emulates_windows_when_the_tests_do(run):
    script = "import trigpoint.report as m; print(int('_as_on_windows_' in vars(m)))"
    assert run("-c", script) == (os.environ.get("TRIGPOINT_WINDOWS_INTEGERS") == "1")
