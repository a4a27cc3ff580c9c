"""Every sentence of a Message has a code of its own, and the tests can find it by that."""

from collections import Counter

import pytest

from support.codes import facts_of, having, pattern, says, sentence
from trigpoint.geodesy.base.errors import InputError
from trigpoint.geodesy.base.messages import Message, mark, set_translator, tr
from trigpoint.scripts.source_texts import MESSAGE_CALLS, source_trees, written


@pytest.fixture(scope="module")
def texts():
    return list(written(source_trees()))


def repeated(items):
    return [item for item, count in Counter(items).items() if count > 1]


def test_every_message_that_is_a_sentence_has_a_code(texts):
    uncoded = [each.text for each in texts if each.call in MESSAGE_CALLS and not each.code]
    assert [
        text for text in uncoded if text[0].isupper() or text.endswith(".") or ": " in text
    ] == []


def test_a_code_has_one_text(texts):
    assert repeated(each.code for each in texts if each.code) == []


def test_no_sentence_is_written_twice(texts):
    coded = {each.text for each in texts if each.code}
    assert repeated(each.text for each in texts if each.text in coded or each.text[-1] == ".") == []


def test_neither_the_user_nor_the_translator_sees_the_code():
    message = Message("too-far|It is {gap} m away.", gap=3)
    assert (message.code, message.template) == ("too-far", "It is {gap} m away.")
    set_translator({"It is {gap} m away.": "Er ist {gap} m entfernt."}.get)
    try:
        assert str(message) == tr(mark("too-far|It is {gap} m away."), gap=3)
        assert str(message) == "Er ist 3 m entfernt."
    finally:
        set_translator(None)


@pytest.mark.parametrize("text", ["|w| above 3", "put |layername=a after it", "Angle|Distance"])
def test_other_bars_are_text(text):
    assert (Message(text).code, tr(text)) == ("", text)


def test_an_error_has_the_codes_of_nested_messages():
    nested = Message("outer|{a} {b}", a=Message("label {c}", c=Message("inner|x")), b=2)
    assert InputError(nested, Message("last|y")).codes == ["outer", "inner", "last"]


def test_a_message_is_found_by_its_code_and_whole_facts():
    cause = sentence("one-distance", point="A&B")
    text = sentence("at-line", file="job.gsi", line=12, cause=cause)
    page = f"<!DOCTYPE html><p>{text.replace('&', '&amp;')}</p>"
    for where in (text, [Message(text)], InputError(Message(text)), page):
        assert says(where, "at-line", line=12, cause=pattern("one-distance", point="A&B"))
        assert says(where, "one-distance", point=having("&"))
        assert not says(where, "at-line", line=2)
        assert not says(where, "one-distance", point="A")
        assert not says(where, "one-direction")
    assert facts_of(text, "at-line") == [{"file": "job.gsi", "line": "12", "cause": cause}]


@pytest.mark.parametrize(("code", "facts"), [("one-distanse", {}), ("one-distance", {"pont": 1})])
def test_a_typo_does_not_pass_for_an_absent_message(code, facts):
    with pytest.raises(LookupError):
        says("", code, **facts)
