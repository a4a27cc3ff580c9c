import pytest

from support.codes import pattern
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
        ('<!DOCTYPE a [\n<!ENTITY e "text">]><a>&e;</a>', pattern("xml-entity", line=2, name="e")),
        ('<!DOCTYPE a [<!ENTITY % e SYSTEM "other.dtd">]><a/>', pattern("xml-entity")),
        ('<!DOCTYPE a SYSTEM "a.dtd"><a>&e;</a>', pattern("xml-entity")),
        ("<a>" * 101 + "</a>" * 101, pattern("deep-xml", limit=100)),
        ("<a>\n<b>\n<c val=", pattern("bad-xml", line=3)),
        ("", pattern("bad-xml")),
        (b"<a>\n\xfc</a>", pattern("bad-encoding", line=2, encoding="utf-8")),
        (
            '<?xml version="1.0" encoding="runes"?><a/>',
            pattern("no-such-encoding", encoding="runes"),
        ),
    ],
)
def test_refusals(parse, content, words):
    with pytest.raises(FormatError, match=words):
        parse(content)


def test_size_limit(parse, monkeypatch):
    monkeypatch.setattr(text_file, "LARGEST_FILE", 10)
    with pytest.raises(FormatError, match=pattern("file-too-large")):
        parse("<a>0123456789</a>")


def test_missing_file(tmp_path):
    with pytest.raises(FormatError, match=pattern("unopenable")):
        parse_xml(tmp_path / "none.xml")
