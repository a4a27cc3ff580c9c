"""The catalogues are complete and current, and no text gets past them."""

import ast

import pytest

from trigpoint.geodesy.base.messages import Message, tr
from trigpoint.plugin.translator import CATALOGUES, install_translator, remove_translator
from trigpoint.scripts.source_texts import collect, faults, source_trees
from trigpoint.scripts.translations import (
    catalogues,
    language_of,
    mismatched,
    read_catalogue,
    update,
    write_catalogue,
)

ADVICE = "run scripts/python scripts/translations.py, translate what is new, and run it again"
each_catalogue = pytest.mark.parametrize("catalogue", catalogues(), ids=language_of)


@pytest.fixture(scope="module")
def trees():
    return source_trees()


@pytest.fixture(autouse=True)
def back_to_english():
    yield
    remove_translator()


def test_german_is_shipped():
    assert (CATALOGUES / "trigpoint_de.ts") in catalogues()


def test_every_call_has_a_literal_or_a_marked_constant(trees):
    assert faults(trees) == []


@each_catalogue
def test_every_text_is_translated(catalogue, trees):
    translations, texts = read_catalogue(catalogue), collect(trees)
    assert [text for text in texts if not translations.get(text)] == [], ADVICE
    assert [text for text in translations if text not in texts] == [], ADVICE


@each_catalogue
def test_translations_keep_their_placeholders(catalogue):
    assert mismatched(read_catalogue(catalogue)) == []


@each_catalogue
def test_the_compiled_file_is_current(catalogue):
    assert install_translator(language_of(catalogue)), ADVICE
    translations = read_catalogue(catalogue)
    assert [text for text, other in translations.items() if tr(text) != (other or text)] == []


@pytest.mark.parametrize(
    "source",
    [
        'tr(f"row {row}")',
        'tr("row " + name)',
        'tr("row {}".format(row))',
        'LABELS = {1: "one"}\ndef f(key): return tr(LABELS[key])',
        'for label in ("one", "two"): Message(label)',
        'text = f"row {row}"\ntr(text)',
        "def f(text): return mark(text)",
        'Message("row {row}", line=1)',
        'tr("row {row}")',
    ],
)
def test_texts_that_would_escape_are_found(source):
    assert len(faults({"a.py": ast.parse(source)})) == 1


def test_marked_constants_are_collected_and_accepted():
    trees = {
        "a.py": ast.parse('LABELS = {1: mark("one {x}")}\ntr("yes" if x else "no")'),
        "b.py": ast.parse(
            "from .a import LABELS\ntr(LABELS[1], x=2)\n"
            'for key, label in LABELS.items(): tr(label)\nMessage("two " "{y}", **facts)'
        ),
    }
    assert faults(trees) == []
    assert collect(trees) == {"one {x}": "a.py", "yes": "a.py", "no": "a.py", "two {y}": "b.py"}


def test_other_placeholders_are_found():
    translations = {"{a} {b}": "{b} {a}", "{c}": "{d}", "{e}": "{e", "{f}": "", "{g}": "g"}
    assert mismatched(translations) == ["{c}", "{e}", "{g}"]
    assert mismatched({"{a:.1f}": "{a}", "{b:+.2f} m": "{b:+.2f} Meter"}) == ["{a:.1f}"]


def test_an_update_keeps_translations_and_reaches_the_user(tmp_path):
    catalogue = tmp_path / "trigpoint_xx.ts"
    awkward = 'a <b> & "c"\n\n3″ → 100 %n\N{NO-BREAK SPACE}{name} '
    write_catalogue(catalogue, {awkward: "a.py", "old": "a.py"}, {awkward: "ü {name}", "old": "o"})

    update(catalogue, {"new": "b.py", awkward: "b.py"})

    assert read_catalogue(catalogue) == {"new": "", awkward: "ü {name}"}
    message = Message(awkward, name="P1")
    assert install_translator("xx_YY", tmp_path)
    assert (str(message), tr("new")) == ("ü P1", "new")
    assert not install_translator("zz", tmp_path)
    assert str(message) == awkward.format(name="P1")
