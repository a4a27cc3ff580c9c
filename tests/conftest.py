"""Loads the checkout as ``trigpoint``, whatever its folder is called."""

import gc
import importlib.util
import os
import re
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parent.parent

if os.environ.get("TRIGPOINT_WINDOWS_INTEGERS"):
    from support import windows_integers

    windows_integers.install()

_spec = importlib.util.spec_from_file_location(
    "trigpoint", ROOT / "__init__.py", submodule_search_locations=[str(ROOT)]
)
sys.modules["trigpoint"] = importlib.util.module_from_spec(_spec)
_spec.loader.exec_module(sys.modules["trigpoint"])


def pytest_make_parametrize_id(val, argname):
    """Keeps the wording of a message out of the name of a test."""
    return argname if isinstance(val, re.Pattern) else None


@pytest.fixture(scope="session", autouse=True)
def nothing_outlives_qgis(request):
    """A file that is still open when QGIS exits crashes the process.

    QGIS never frees the exception of a failed algorithm, nor the callers' variables with it.
    """
    if "qgis.core" not in sys.modules:  # the mathematics can be tested without QGIS
        yield
        return
    from qgis.core import QgsMapLayer, QgsProcessingContext
    from qgis.PyQt import sip

    request.getfixturevalue("qgis_app")  # so that it ends later
    yield
    gc.collect()
    for item in gc.get_objects():
        holds_files = issubclass(type(item), (QgsMapLayer, QgsProcessingContext))
        if holds_files and not sip.isdeleted(item) and sip.ispyowned(item):
            sip.delete(item)


@pytest.fixture(scope="session")
def reference():
    """The folder of other people's networks and instrument files, beside the checkout."""
    folder = ROOT.parent / "shared" / "reference"
    if not folder.is_dir():
        pytest.skip("the reference data is not beside this checkout")
    return folder
