import pytest

from trigpoint.formats.text import text_file
from trigpoint.formats.text.xml_file import line_of, parse_xml
from trigpoint.geodesy.base.errors import FormatError


@pytest.fixture
def parse(tmp_path):
    def parse(content):
        path = tmp_path / "job.xml"
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return parse_xml(path)

    return parse


def test_elements_know_their_line_and_lose_their_namespace(parse):
    root = parse(
        '\n<?xml version="1.0"?>\n<a xmlns="urn:a" xmlns:p="urn:p">\n<p:b p:c="1">x</p:b></a>'
    )
    assert (root.tag, root.attrib, root.line) == ("a", {}, 3)
    child = root.find("b")
    assert (child.attrib, child.text, line_of(child)) == ({"c": "1"}, "x", 4)


@pytest.mark.parametrize(
    ("declared", "actual"),
    [
        ("utf-8", "utf-8"),
        ("utf-8", "utf-8-sig"),
        ("utf-8", "utf-16"),
        ("utf-16", "utf-16-be"),
        ("utf-16", "utf-8"),
        ("cp-1250", "cp1250"),
        ("ISO-8859-2", "iso8859-2"),
    ],
)
def test_encodings(parse, declared, actual):
    text = f'<?xml version="1.0" encoding="{declared}"?><a id="Žižkov"/>'
    assert parse(text.encode(actual)).get("id") == "Žižkov"


def test_a_doctype_without_entities_is_fine(parse):
    assert parse('<!DOCTYPE a SYSTEM "a.dtd"><a>&lt;&#65;</a>').text == "<A"


@pytest.mark.parametrize(
    ("content", "words"),
    [
        ('<!DOCTYPE a [\n<!ENTITY e "text">]><a>&e;</a>', "line 2: XML entities such as “e”"),
        ('<!DOCTYPE a [<!ENTITY % e SYSTEM "other.dtd">]><a/>', "XML entities"),
        ('<!DOCTYPE a SYSTEM "a.dtd"><a>&e;</a>', "XML entities"),
        ("<a>" * 101 + "</a>" * 101, "nested more than 100"),
        ("<a>\n<b>\n<c val=", "line 3: the XML is damaged or cut short"),
        ("", "cut short"),
        (b"<a>\n\xfc</a>", "line 2: the text is not valid utf-8"),
        ('<?xml version="1.0" encoding="runes"?><a/>', "“runes” is not known"),
    ],
)
def test_refusals(parse, content, words):
    with pytest.raises(FormatError, match=words):
        parse(content)


def test_size_limit(parse, monkeypatch):
    monkeypatch.setattr(text_file, "LARGEST_FILE", 10)
    with pytest.raises(FormatError, match="the limit is"):
        parse("<a>0123456789</a>")


def test_missing_file(tmp_path):
    with pytest.raises(FormatError, match="cannot be opened"):
        parse_xml(tmp_path / "none.xml")
