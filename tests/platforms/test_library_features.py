"""All the source, that for QGIS too, asks only for what this Python, numpy and pyproj have.

These tests matter on the oldest and the newest versions, where there is no QGIS to run it in.
"""

import ast
import builtins
import inspect
import os
import pkgutil
import subprocess
import sys
from functools import cache
from pathlib import Path

import numpy as np
import pytest

from support.names import dotted, imported_names, used_names
from trigpoint.scripts.build_zip import ROOT, shipped_files

SOURCES = [path for path in shipped_files() if path.suffix == ".py"]
OF_QGIS = ("qgis", "osgeo", "processing")
OF_WINDOWS = ("msvcrt", "winreg", "ctypes.windll", "ctypes.WinDLL")
# A method is known only by its name. Arrays come last, as lists have a ``sort`` too.
METHOD_OWNERS = (Path, str, bytes, list, dict, int, np.ndarray)


def test_every_file_compiles():
    paths = [*SOURCES, *(ROOT / "scripts").glob("*.py")]
    assert all(compile(path.read_bytes(), path, "exec", dont_inherit=True) for path in paths)


def test_every_module_loads_beside_a_mock_of_qgis(tmp_path):
    """Type aliases, decorators and defaults are evaluated on import."""
    (tmp_path / "trigpoint").symlink_to(ROOT)
    names = (".".join(("trigpoint", *p.relative_to(ROOT).with_suffix("").parts)) for p in SOURCES)
    modules = [name.removesuffix(".__init__") for name in names]
    done = subprocess.run(
        [sys.executable, "-m", "support.mock_qgis", *modules],
        cwd=tmp_path,
        env={**os.environ, "PYTHONPATH": str(ROOT / "tests")},
        capture_output=True,
        text=True,
    )
    assert done.returncode == 0, done.stderr


@cache
def find(name):
    """A list of the one object of that name, or an empty one."""
    try:
        return [pkgutil.resolve_name(name)]
    except (ImportError, AttributeError):
        return []


@cache
def takes(function, keyword):
    try:
        parameters = inspect.signature(function).parameters
        if all(each.kind is not each.VAR_KEYWORD for each in parameters.values()):
            return keyword in parameters
    except (TypeError, ValueError):  # compiled
        parameters = {}
    # Where the signature does not tell, numpy's help does, and that of ``zip``.
    owner = getattr(function, "__objclass__", None) or getattr(function, "__self__", None)
    homes = (getattr(each, "__module__", None) or "" for each in (function, owner, type(owner)))
    documented = function is zip or any(home.startswith("numpy") for home in homes)
    return keyword in parameters or not documented or keyword in function.__doc__


def candidates(called, imported):
    """The library functions that a call may mean."""
    if name := dotted(called, imported):
        return [] if name.startswith(OF_QGIS) else find(name)
    if isinstance(called, ast.Name):
        return [getattr(builtins, called.id)] if hasattr(builtins, called.id) else []
    method = getattr(called, "attr", "")
    return [getattr(owner, method) for owner in METHOD_OWNERS if hasattr(owner, method)]


def lacking(source):
    tree = ast.parse(source)
    for node in tree.body:
        if isinstance(node, ast.If) and ast.unparse(node.test) == "TYPE_CHECKING":
            node.body = []
    imported = imported_names(tree)
    for name in used_names(tree):
        if not name.startswith((*OF_QGIS, *OF_WINDOWS)) and not find(name):
            yield name
    for call in (node for node in ast.walk(tree) if isinstance(node, ast.Call) and node.keywords):
        functions = candidates(call.func, imported)
        for keyword in filter(None, (each.arg for each in call.keywords)):
            if functions and not any(takes(function, keyword) for function in functions):
                yield f"{ast.unparse(call.func)}({keyword}=)"


def test_every_name_and_keyword_of_a_library_exists():
    found = {path.relative_to(ROOT): list(lacking(path.read_bytes())) for path in SOURCES}
    assert not (wrong := {path: names for path, names in found.items() if names}), str(wrong)


NUMPY = tuple(map(int, np.__version__.split(".")[:2]))


@pytest.mark.parametrize(
    ("source", "exists"),
    [
        ("from numpy.typing import NDArray", NUMPY >= (1, 21)),
        ("import numpy as np; np.nanmax(a, initial=0)", NUMPY >= (1, 22)),
        ("import numpy as np; np.stack(a, dtype=int)", NUMPY >= (1, 24)),
        ("import numpy as np; np.NaN", NUMPY < (2, 0)),
        ("a.argmax(axis=0, keepdims=True)", NUMPY >= (1, 22)),
        ("import itertools; itertools.pairwise(a)", sys.version_info >= (3, 10)),
        ("zip(a, b, strict=True)", sys.version_info >= (3, 10)),
        ("path.write_text(text, newline='')", sys.version_info >= (3, 10)),
        ("from dataclasses import dataclass; dataclass(slots=True)", sys.version_info >= (3, 10)),
    ],
)
def test_what_these_versions_lack_is_noticed(source, exists):
    assert bool(list(lacking(source))) != exists
