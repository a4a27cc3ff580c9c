"""The examples in the docstrings and in docs/python.md run, and show what they say."""

import doctest
import inspect
import re
import shutil

import pytest

from trigpoint import api
from trigpoint.scripts.source_texts import ROOT

pytestmark = pytest.mark.filterwarnings("error::RuntimeWarning")
FUNCTIONS = [name for name in api.__all__ if inspect.isfunction(getattr(api, name))]


@pytest.fixture(autouse=True)
def beside_the_examples(tmp_path, monkeypatch):
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    monkeypatch.chdir(tmp_path)


def check(text, names):
    test = doctest.DocTestParser().get_doctest(text, names, "example", None, 0)
    failed, attempted = doctest.DocTestRunner().run(test)
    assert attempted and not failed


@pytest.mark.parametrize("name", FUNCTIONS)
def test_each_function_has_an_example(name):
    function = getattr(api, name)
    check(inspect.getdoc(function), {name: function})


def test_the_example_of_the_package():
    check(api.__doc__, dict(vars(api)))


def test_the_page_of_examples():
    page = (ROOT / "docs" / "python.md").read_text(encoding="utf-8")
    check("\n".join(re.findall(r"```pycon\n(.*?)```", page, re.DOTALL)), {})
    assert [name for name in FUNCTIONS if f"`{name}`" not in page] == []
