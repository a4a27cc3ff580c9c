"""Files are replaced all together or not at all."""

import os
import stat

import pytest

from support.codes import having, pattern
from trigpoint.formats.text.safe_file import Staging, same_file, write_text
from trigpoint.geodesy.base.errors import InputError


def test_a_file_is_replaced_and_keeps_its_rights(tmp_path):
    path = tmp_path / "new" / "report.html"
    write_text(path, "first")
    path.chmod(0o640)
    write_text(str(path), "Maß")
    assert path.read_bytes() == "Maß".encode()
    assert stat.S_IMODE(path.stat().st_mode) == 0o640
    assert os.listdir(path.parent) == ["report.html"]


def test_a_link_stays_a_link(tmp_path):
    (tmp_path / "link").symlink_to(tmp_path / "real")
    write_text(tmp_path / "link", "text")
    assert (tmp_path / "link").is_symlink()
    assert (tmp_path / "real").read_text() == "text"


@pytest.mark.parametrize("make", [os.mkdir, os.mkfifo])
def test_only_a_file_is_replaced(tmp_path, make):
    make(tmp_path / "taken")
    with pytest.raises(
        InputError, match=pattern("unwritable", path=having("taken"), reason=pattern("is-folder"))
    ):
        write_text(tmp_path / "taken", "text")
    assert os.listdir(tmp_path) == ["taken"]


def test_a_late_failure_brings_everything_back(tmp_path):
    earlier = {"a.shp": "shapes", "a.qix": "index"}
    for name, text in earlier.items():
        (tmp_path / name).write_text(text)
    with pytest.raises(KeyError), Staging() as staging:
        staged = staging.stage(tmp_path / "a.shp", [tmp_path / "a.qix"])
        staged.write_text("new")
        staged.with_suffix(".dbf").write_text("new")
        staging.write_text(tmp_path / "deep" / "down" / "b.txt", "new")
        with staging.replacing():
            assert sorted(path.name for path in tmp_path.glob("a.*")) == ["a.dbf", "a.shp"]
            raise KeyError
    assert {path.name: path.read_text() for path in tmp_path.iterdir()} == earlier


def test_an_earlier_file_that_cannot_go_back_is_kept_and_named(tmp_path):
    path = tmp_path / "a.txt"
    path.write_text("earlier")
    with pytest.raises(InputError, match=pattern("not-put-back")) as raised, Staging() as staging:
        staging.write_text(path, "new")
        with staging.replacing():
            path.unlink()
            path.mkdir()
            staging.stage(path).write_text("in the way")
            raise KeyError
    (kept,) = tmp_path.glob(".*/old/a.txt")
    assert kept.read_text() == "earlier"
    assert str(kept.parent) in str(raised.value)


def test_files_are_compared_by_identity(tmp_path):
    one, other = tmp_path / "one", tmp_path / "other"
    one.write_text("")
    other.write_text("")
    os.link(one, tmp_path / "hard")
    (tmp_path / "here").symlink_to(tmp_path)
    assert same_file(one, tmp_path / "hard")
    assert same_file(tmp_path / "here" / "Mühle", tmp_path / "MU\u0308HLE")
    assert not same_file(one, other)
    assert not same_file(tmp_path / "a" / "new", tmp_path / "b" / "new")
