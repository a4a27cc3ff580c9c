"""Finds a message by its code and facts, whatever its wording is at present.

A fact is compared whole: a number in the format of its placeholder, anything else as text. A fact
given as a pattern, from ``pattern`` or ``having``, is looked for within the fact. Facts that are
not given may be anything. An unknown code or fact is an error.
"""

import functools
import html
import re
import string

from trigpoint.scripts.source_texts import source_trees, written


@functools.cache
def _templates():
    return {each.code: each.text for each in written(source_trees()) if each.code}


def _parts(code, facts):
    if code not in _templates():
        raise LookupError(f"no message has the code {code}")
    parts = list(string.Formatter().parse(_templates()[code]))
    if unknown := set(facts) - {name for _, name, _, _ in parts}:
        raise LookupError(f"the message {code} has no facts {sorted(unknown)}")
    return parts


def _expression(fact, spec=""):
    if isinstance(fact, re.Pattern):
        return f".*?(?:{fact.pattern}).*?"
    text = _shown(fact, spec)
    # So that 2 is not found in 12 or 23, where no words stand beside it.
    before = r"(?<!\d)" if text[:1].isdigit() else ""
    return before + re.escape(text) + (r"(?!\d)" if text[-1:].isdigit() else "")


def _compile(expression):
    # A leading wildcard finds nothing more, and takes minutes on a long report.
    return re.compile(re.sub(r"^(\.\*\?)+", "", expression))


def pattern(code, /, **facts):
    """For ``match=``, or as a fact of another message."""
    expression = ""
    for words, name, spec, _ in _parts(code, facts):
        expression += re.escape(words)
        if name is not None:
            expression += _expression(facts[name], spec) if name in facts else ".*?"
    return _compile(expression)


def having(*pieces):
    """A pattern of these texts or patterns in this order, with anything between them."""
    found = (each.pattern if isinstance(each, re.Pattern) else _expression(each) for each in pieces)
    return re.compile("(?s:.*?)".join(found))


def either(*patterns):
    return re.compile("(?:" + "|".join(each.pattern for each in patterns) + ")")


def sentence(code, /, **facts):
    """The whole text, to compare with. It needs every fact."""
    return "".join(
        words + ("" if name is None else _shown(facts[name], spec))
        for words, name, spec, _ in _parts(code, facts)
    )


def _shown(fact, spec):
    return fact if isinstance(fact, str) else format(fact, spec)


def _plain(where):
    if isinstance(where, (list, tuple)):
        return "\n".join(map(_plain, where))
    text = "\n".join(map(str, where.messages)) if hasattr(where, "messages") else str(where)
    return html.unescape(text) if text.startswith("<!") else text


def says(where, code, /, **facts):
    """Whether the message is in a Message, an error, a text, a report, or a list of these.

    In place of a code with its facts, ``code`` may be their pattern.
    """
    wanted = code if isinstance(code, re.Pattern) and not facts else pattern(code, **facts)
    return wanted.search(_plain(where)) is not None


def facts_of(where, code):
    """The facts, as text, of each such message."""
    parts = _parts(code, {})
    names = [name for _, name, _, _ in parts if name is not None]
    expression = "".join(re.escape(words) + "(.*?)" * bool(name) for words, name, _, _ in parts)
    expression = "^" * (not parts[0][0]) + expression + "$" * bool(parts[-1][1])
    found = re.finditer(expression, _plain(where), re.MULTILINE)
    return [dict(zip(names, each.groups())) for each in found]
