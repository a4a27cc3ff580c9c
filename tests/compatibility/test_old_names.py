"""What the first release offered is importable under its old name, and takes the same arguments."""

import dataclasses
import importlib
import inspect
import re
import subprocess
import sys
import warnings
from pathlib import Path

import pytest

HERE = Path(__file__).parent


def lines(name):
    text = (HERE / name).read_text(encoding="utf-8")
    return [line for line in text.splitlines() if line and not line.startswith("#")]


GONE = {line.split()[0] for line in lines("gone_1.txt")}
RELEASED = [line.split(" ", 2) for line in lines("names_1.txt")]


def takes(function, listed):
    """Whether every call with the released parameters is still valid."""
    parameters = [
        each
        for each in inspect.signature(function).parameters.values()
        if each.name not in ("self", "cls")
        and (
            each.name in listed or each.kind is not each.KEYWORD_ONLY or each.default is each.empty
        )
    ]
    old = [name.strip("*=") for name in listed.split(",") if name.strip("*=/")]
    optional = {name.strip("*=") for name in listed.split(",") if name.endswith("=")}
    required = {each.name for each in parameters if each.default is each.empty}
    added = [each for each in parameters[len(old) :] if each.kind is not each.VAR_KEYWORD]
    return (
        [each.name for each in parameters[: len(old)]] == old
        and not required & optional
        and not required & {each.name for each in added}
    )


def breaks():
    for module, _, description in RELEASED:
        (name, parameters), *members = re.findall(r"(\w+)(\([^)]*\))?", description)
        try:
            found = getattr(importlib.import_module(f"trigpoint.{module}"), name)
        except (ImportError, AttributeError):
            yield f"{module}.{name}"
            continue
        if parameters and not takes(found, parameters[1:-1]):
            yield f"{module}.{name}()"
        fields = dataclasses.fields(found) if dataclasses.is_dataclass(found) else ()
        declared = {field.name for field in fields} | set(getattr(found, "__annotations__", ()))
        for member, parameters in members:
            if not hasattr(found, member) and member not in declared:
                yield f"{module}.{name}.{member}"
            elif parameters and not takes(getattr(found, member), parameters[1:-1]):
                yield f"{module}.{name}.{member}()"


def test_only_the_helpers_listed_as_gone_have_changed():
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", DeprecationWarning)
        broken = set(breaks())
    assert broken == GONE


def test_a_script_of_the_first_release_runs_and_is_told_where_things_went(tmp_path):
    (tmp_path / "trigpoint").symlink_to(HERE.parents[1])
    script = """
import trigpoint.geodesy.settings
from trigpoint.formats.survey.book import survey_of
from trigpoint.formats.recognise import read_field_file
from trigpoint.geodesy.adjustment.engine import adjust
from trigpoint.geodesy.adjustment.weights import standard_deviations
from trigpoint.geodesy.model.result import Result as NewResult
from trigpoint.geodesy.prepare import drop_foreign, prepare
from trigpoint.geodesy.result import *
from trigpoint.geodesy.sets.means import reduce_sets
from trigpoint.report.adjustment import render
from trigpoint.report.page import About
from trigpoint.report.verdict import judge

settings = trigpoint.geodesy.settings.Settings()
read = survey_of(read_field_file("trigpoint/examples/site.gsi"))
result = adjust(drop_foreign(prepare(read.survey, settings).survey, settings.dimension).survey)
assert Result is NewResult and type(result) is Result
assert render(result, read.units, About("Site")).startswith("<!DOCTYPE html>")
print(judge(result, read.units).state, result.survey.describe(result.suspects[0]).facts["target"])
"""
    command = [sys.executable, "-W", "always::DeprecationWarning", "-c", script]
    done = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True)
    assert done.stdout.split() == ["failed", "N5"], done.stderr
    for new in ("geodesy.model.settings", "geodesy.model.standard_deviations.standard_deviations"):
        assert re.search(rf"<string>:\d+: DeprecationWarning: .* has moved to {new}", done.stderr)


def test_a_name_that_never_existed_is_still_an_error():
    with pytest.raises(ImportError):
        importlib.import_module("trigpoint.geodesy.nothing")
    with pytest.raises(AttributeError):
        _ = importlib.import_module("trigpoint.geodesy.adjustment.weights").nothing


@pytest.mark.filterwarnings("ignore::DeprecationWarning")
@pytest.mark.parametrize(
    ("module", "name", "released"),
    [("traverse.diagnosis", "GROSS", 2e-3), ("adjustment.start.loci", "TOLERANCE", 0.02)],
)
def test_a_limit_that_was_renamed_keeps_its_released_value(module, name, released):
    assert getattr(importlib.import_module(f"trigpoint.geodesy.{module}"), name) == released
