"""A build replaces and removes only what an earlier build left, unchanged."""

import itertools
import json

import pytest

from gaedu.course import writing
from gaedu.publish.delivery import RECORD, check_folder, deliver

LESSON = "student/01_a.ipynb"


def write(folder, files):
    for name, text in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_text(text)


def read(folder):
    files = [path for path in folder.rglob("*") if path.is_file() and path.name != RECORD]
    return {path.relative_to(folder).as_posix(): path.read_text() for path in files}


@pytest.fixture
def site(tmp_path):
    return tmp_path / "new" / "my site"


@pytest.fixture
def build(tmp_path, site):
    count = itertools.count()

    def build(files):
        draft = tmp_path / f"draft{next(count)}"
        write(draft, files)
        return deliver(draft, site)

    return build


def test_a_rebuild_updates_adds_and_removes_its_own_files(build, site):
    assert build({"index.html": "1", "old.html": "1", LESSON: "1"}) == []
    write(site, {"notes.txt": "mine", "student/mine.ipynb": "mine"})
    second = {"index.html": "2", "a/new.html": "2", LESSON: "2"}
    assert build(second) == []
    assert read(site) == second | {"notes.txt": "mine", "student/mine.ipynb": "mine"}


@pytest.mark.parametrize("name", [LESSON, "index.html"])
def test_an_edit_outlives_every_later_build(build, site, name):
    build({name: "1", "other.html": "1"})
    write(site, {name: "edited"})
    for version in "123":
        assert build({name: version, "other.html": version}) == [name]
        assert read(site) == {name: "edited", "other.html": version}
    build({"other.html": "4"})
    assert read(site)[name] == "edited"


def test_renaming_an_edited_notebook_brings_a_fresh_one(build, site):
    build({LESSON: "1"})
    write(site, {LESSON: "edited"})
    build({LESSON: "2"})
    (site / LESSON).rename(site / "mine.ipynb")
    assert build({LESSON: "2"}) == []
    assert read(site) == {LESSON: "2", "mine.ipynb": "edited"}


def test_someone_elses_site_is_refused_before_anything_is_written(build, site):
    write(site, {"index.html": "mine"})
    with pytest.raises(ValueError, match=r"already holds index\.html.*new or empty folder"):
        build({"a.html": "1", "index.html": "1"})
    assert [path.name for path in site.iterdir()] == ["index.html"]
    assert read(site) == {"index.html": "mine"}


def test_a_notebook_that_was_there_first_is_kept(build, site):
    write(site, {LESSON: "mine"})
    for version in "12":
        assert build({LESSON: version, "index.html": version}) == [LESSON]
        assert read(site) == {LESSON: "mine", "index.html": version}


def test_an_equal_file_that_was_there_first_is_never_removed(build, site):
    write(site, {".nojekyll": ""})
    build({".nojekyll": "", "index.html": "1"})
    build({"index.html": "2"})
    assert read(site) == {".nojekyll": "", "index.html": "2"}


def test_a_link_is_not_written_through(build, site, tmp_path):
    build({LESSON: "1"})
    (site / LESSON).rename(tmp_path / "mine")
    try:
        (site / LESSON).symlink_to(tmp_path / "mine")
    except OSError:
        pytest.skip("This account cannot make symbolic links.")
    assert build({LESSON: "2"}) == [LESSON]
    assert (site / LESSON).is_symlink()
    assert (site / LESSON).read_text() == "1"


@pytest.mark.parametrize("writes", range(5))
def test_the_next_build_finishes_an_interrupted_one(build, site, monkeypatch, writes):
    build({"a.html": "1", "gone.html": "1", LESSON: "1"})
    real, count = writing.replace, itertools.count()

    def interrupted(path, content):
        if next(count) == writes:
            raise KeyboardInterrupt
        real(path, content)

    monkeypatch.setattr(writing, "replace", interrupted)
    with pytest.raises(KeyboardInterrupt):
        build({"a.html": "2", "b.html": "2", LESSON: "2"})
    third = {"a.html": "3", "b.html": "3", LESSON: "3"}
    assert build(third) == []
    assert read(site) == third


def test_a_file_where_a_folder_belongs_is_refused(build, site):
    write(site, {"student": "mine"})
    for attempt in (lambda: build({LESSON: "1"}), lambda: check_folder(site / "student" / "x")):
        with pytest.raises(ValueError, match="student is a file"):
            attempt()
    assert read(site) == {"student": "mine"}


@pytest.mark.parametrize("record", ["", "[]", '{"a": 1}', json.dumps({"../outside": ["0"]})])
def test_a_damaged_record_is_refused(site, record):
    write(site, {RECORD: record})
    with pytest.raises(ValueError, match="is damaged"):
        check_folder(site)
