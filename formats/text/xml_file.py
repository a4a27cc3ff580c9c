"""XML from anyone's hands: no entities, bounded size and depth, a line number on each element."""

from __future__ import annotations

import re
from os import PathLike
from pathlib import Path
from typing import cast
from xml.etree import ElementTree  # nosec B405 # only its tree is used, never its parser
from xml.parsers import expat

from ...geodesy.base.errors import FormatError
from ...geodesy.base.progress import SILENT, Progress
from .text_file import decoded_as, evident_encoding, read_bytes

MOST_DEPTH = 100
_CHUNK = 1 << 20

_DECLARED = re.compile(rb"\s*<\?xml[^>]{0,200}?encoding\s*=\s*[\"']([\w.-]+)[\"']")

Element = ElementTree.Element


class _Located(Element):
    """An element whose tag and attribute names have no namespace, and that knows its line."""

    __slots__ = ("line",)
    line: int


def line_of(element: Element) -> int:
    """The line of an element that came from ``parse_xml``, however it was found."""
    return cast(_Located, element).line


def parse_xml(
    path: str | PathLike[str], encoding: str | None = None, progress: Progress = SILENT
) -> Element:
    """The root of an XML file. ``encoding`` overrides the one the file declares."""
    file = Path(path)
    content = read_bytes(file)
    encoding = evident_encoding(content) or encoding or _declared_encoding(content)
    text = decoded_as(content, encoding, file.name).lstrip("\ufeff")
    del content  # a large file is not held twice while its tree grows
    body = text.lstrip()  # editors leave blank lines above the declaration
    builder = _Builder(file.name, text.count("\n", 0, len(text) - len(body)))
    # A fixed number of pieces: expat rescans an unfinished token with every piece.
    step = max(_CHUNK, len(body) // 50)
    try:
        for start in range(0, len(body), step):
            progress.step(start / len(body))
            builder.parser.Parse(body[start : start + step], False)
        builder.parser.Parse("", True)
    except expat.ExpatError as error:
        raise FormatError.that(
            "bad-xml|{file}, line {line}: the XML is damaged or cut short ({cause}). Correct "
            "that line, or export the file again.",
            file=file.name,
            line=error.lineno + builder.lines_above,
            cause=expat.ErrorString(error.code),
        ) from None
    return builder.tree.close()


def _declared_encoding(data: bytes) -> str:
    declared = _DECLARED.match(data[:1000])
    name = declared[1].decode().lower() if declared else "utf-8"
    # A declaration that is legible in single bytes cannot be in UTF-16, whatever it says.
    return "utf-8" if name.startswith("utf") else name.replace("cp-", "cp")


class _Builder:
    """Turns the parser's events into elements, and stops it at the first thing refused."""

    def __init__(self, name: str, lines_above: int) -> None:
        self.name = name
        self.lines_above = lines_above
        self.depth = 0
        self.tree = ElementTree.TreeBuilder(element_factory=_Located)
        self.parser = expat.ParserCreate("utf-8")
        self.parser.buffer_text = True
        self.parser.specified_attributes = True  # a DTD's defaults could multiply the file's size
        self.parser.StartElementHandler = self._start
        self.parser.EndElementHandler = self._end
        self.parser.CharacterDataHandler = self.tree.data
        self.parser.EntityDeclHandler = self._refuse_entity
        self.parser.SkippedEntityHandler = self._refuse_entity

    @property
    def line(self) -> int:
        return self.parser.CurrentLineNumber + self.lines_above

    def _start(self, tag: str, attributes: dict[str, str]) -> None:
        self.depth += 1
        if self.depth > MOST_DEPTH:
            raise FormatError.that(
                "deep-xml|{file}, line {line}: elements are nested more than {limit} deep. "
                "This is not a survey file.",
                file=self.name,
                line=self.line,
                limit=MOST_DEPTH,
            )
        plain = {
            name.rpartition(":")[2]: value
            for name, value in attributes.items()
            if not name.startswith("xmlns")
        }
        element = self.tree.start(tag.rpartition(":")[2], plain)
        cast(_Located, element).line = self.line

    def _end(self, tag: str) -> None:
        self.depth -= 1
        self.tree.end(tag.rpartition(":")[2])

    def _refuse_entity(self, name: str, *_details: object) -> None:
        raise FormatError.that(
            "xml-entity|{file}, line {line}: XML entities such as “{name}” are not accepted. "
            "Remove the declaration and write the text out in full.",
            file=self.name,
            line=self.line,
            name=name,
        )
