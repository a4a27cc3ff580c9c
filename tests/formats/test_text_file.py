import random

import pytest

from support.codes import pattern, says
from trigpoint.formats.text import text_file
from trigpoint.formats.text.text_file import decode, read_text
from trigpoint.geodesy.base.errors import FormatError

TEXT = "id;Höhe\nMühle;12°30'\n"


@pytest.mark.parametrize("ending", ["\n", "\r\n", "\r", "\r\r\n"])
@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32"]
)
def test_unicode_is_recognised(encoding, ending):
    decoded = decode(TEXT.replace("\n", ending).encode(encoding), "a.csv")
    assert (decoded.text, decoded.warnings) == (TEXT, ())


@pytest.mark.parametrize("encoding", ["cp1252", "cp850"])
def test_an_assumed_code_page_is_announced(encoding):
    decoded = decode(TEXT.encode(encoding), "a.csv")
    assert decoded.text == TEXT
    assert says(decoded.warnings[0], "encoding-guess", encoding=encoding, line=1, text="id;Höhe")


def test_the_encoding_can_be_set(tmp_path):
    (tmp_path / "a.csv").write_bytes("Říp\n\x1a\x00".encode("cp1250"))
    assert read_text(tmp_path / "a.csv", "cp1250") == "Říp\n"


@pytest.mark.parametrize(
    ("content", "encoding", "cause"),
    [
        (b"a\nb\xff", "utf-8", pattern("bad-encoding", line=2, encoding="utf-8")),
        ("a\nb\nc".encode("utf-16")[:-1], None, pattern("bad-encoding", line=3)),
        ("Mühle\nHöhe".encode() + b"\xe9", None, pattern("bad-encoding", line=2, encoding="utf-8")),
        (b"a", "klingon", pattern("no-such-encoding")),
        (b"a", "hex", pattern("no-such-encoding")),
        (b"one line\nPK\x03\x04\x00\x00abc", None, pattern("binary", line=2)),
        (b"a\n" * 70_000 + b"x" * 100_001, None, pattern("long-line", line=70001, limit=100000)),
    ],
    ids=range(7),
)
def test_refusals_give_line_and_cause(content, encoding, cause):
    with pytest.raises(FormatError, match=cause):
        decode(content, "a.csv", encoding)


def test_missing_and_oversized_files(tmp_path):
    with pytest.raises(FormatError, match=pattern("unopenable")):
        read_text(tmp_path / "none.csv")
    with pytest.raises(FormatError, match=pattern("not-a-file")):
        read_text(tmp_path)
    with open(tmp_path / "huge.csv", "wb") as file:
        file.truncate(text_file.LARGEST_FILE + 1)
    with pytest.raises(FormatError, match=pattern("file-too-large", limit=500)):
        read_text(tmp_path / "huge.csv")


def test_any_bytes_are_text_or_our_error():
    generator = random.Random(2)
    for _ in range(3000):
        mark = generator.choice([b"", b"\xff\xfe", b"\xef\xbb\xbf"])
        try:
            text = decode(mark + generator.randbytes(generator.randint(0, 30)), "a").text
        except FormatError:
            continue
        assert not {"\r", "\x00"} & set(text)
