"""Whole numbers have 64 bits on every platform."""

import ast
import re
from pathlib import Path

import numpy as np
import pytest

from support import windows_integers
from support.networks import corners, grid, positions, simulate
from trigpoint.geodesy.adjustment.engine import adjust
from trigpoint.geodesy.base.arrays import line_keys, pair_keys, split_keys

ROOT = Path(__file__).resolve().parents[2]
SOURCE = ("geodesy", "formats", "report", "jobs", "processing_provider", "plugin")


def test_keys_of_narrow_indices_do_not_overflow():
    first = np.array([0, 46_341, 2**31 - 1, 46_341], dtype=np.int32)
    second = np.array([2**31 - 1, 46_341, 0, 7], dtype=np.int32)
    keys = pair_keys(first, second)
    assert np.argsort(keys).tolist() == [0, 3, 1, 2]
    assert [part.tolist() for part in split_keys(keys)] == [first.tolist(), second.tolist()]
    assert line_keys(first, second).tolist() == line_keys(second, first).tolist()


def test_a_network_of_more_than_50_000_unknowns_without_starting_values():
    """The product of two unknowns' numbers passes 2³¹ at 46,341."""
    truth, sights = grid(130)
    result = adjust(simulate(truth, sights, fixed=corners(130)))
    assert result.statistics.unknowns == 3 * 130**2 - 8
    assert np.abs(result.coordinates - positions(truth))[:, :2].max() < 1e-6


@pytest.mark.parametrize(
    ("expression", "bits"),
    [
        ("np.full(np.int64(3), -1)", 32),
        ("np.arange(3)", 32),
        ("np.array([1])", 32),
        ("np.ones(3).astype(int)", 32),
        ("np.zeros(3, dtype=int)", 32),
        ("np.cumsum(np.ones(3) > 0)", 32),
        ("(np.ones(3) > 0).sum()", 32),
        ("np.where(np.ones(3) > 0, 1, -1)", 32),
        ("np.arange(3, dtype=np.int64)", 64),
        ("np.flatnonzero(np.ones(3))", 64),
        ("np.argsort(np.ones(3)).cumsum()", 64),
        ("np.array([2**40])", 64),
    ],
)
def test_the_emulation_of_windows(expression, bits):
    names = {"np": np, **windows_integers.GLOBALS}
    exec(windows_integers.compiled(f"made = {expression}"), names)
    assert names["made"].dtype == f"int{bits}"


def default_integers(source):
    """Expressions whose integers would have the platform's width."""
    for node in ast.walk(ast.parse(source)):
        if isinstance(node, ast.BinOp) and isinstance(node.op, ast.LShift):
            if not isinstance(node.left, ast.Constant):
                yield ast.unparse(node)
        elif isinstance(node, ast.Call):
            called, text = ast.unparse(node.func), ast.unparse(node)
            given = [ast.unparse(each) for each in (*node.args, *(k.value for k in node.keywords))]
            if (
                ((called.startswith("np.") or called.endswith(".astype")) and "int" in given)
                or (called == "np.arange" and not re.search(r"\d\.\d|/", text))
                or (
                    called == "np.full"
                    and re.fullmatch(r"-?\d+|NO_\w+|(Role|Kind|Status)\.\w+", given[-1])
                )
            ):
                yield text


def test_whole_number_arrays_are_made_in_one_place():
    found = {
        str(path.relative_to(ROOT)): list(default_integers(path.read_text(encoding="utf-8")))
        for folder in SOURCE
        for path in (ROOT / folder).rglob("*.py")
        if path.name != "arrays.py"
    }
    assert {path: uses for path, uses in found.items() if uses} == {}


@pytest.mark.parametrize(
    "source", ["np.full(n, -1)", "np.arange(n)", "a.astype(int)", "np.zeros(3, int)", "a << 32 | b"]
)
def test_a_default_integer_is_noticed(source):
    assert list(default_integers(source))
