"""`gaedu build` without its slow step, Sphinx. tests/browser reads a whole build."""

import sys

import nbformat
import pytest
from nbformat.v4 import new_code_cell, new_markdown_cell, new_notebook, new_output

from gaedu.classroom.sources.errata import Slip
from gaedu.cli.main import main
from gaedu.course import files
from gaedu.course.notes import BROKEN_CLAIM
from gaedu.publish import errata, website


@pytest.fixture
def lessons(tmp_path, monkeypatch):
    folder = tmp_path / "lessons"
    folder.mkdir()
    cells = [
        new_markdown_cell("# 01 · Only\n\n**Why?**"),
        new_code_cell("raise SystemExit('A build must not run me.')"),
        new_markdown_cell("The secret", metadata={"tags": ["solution"]}),
    ]
    nbformat.write(new_notebook(cells=cells), folder / "01_only.ipynb")
    monkeypatch.setattr(files, "NOTEBOOKS", folder)
    return folder


@pytest.fixture
def without_sphinx(monkeypatch):
    monkeypatch.setattr(website, "run_sphinx", lambda _, __, folder: (folder / "_static").mkdir())


def test_a_rebuild_says_which_notebook_it_kept(lessons, without_sphinx, tmp_path, capsys):
    command = ["build", str(tmp_path / "site")]
    student = tmp_path / "site" / "student" / "01_only.ipynb"
    assert main(command) == main(command) == 0
    assert "Kept" not in capsys.readouterr().out
    assert "secret" not in student.read_text(encoding="utf-8")
    student.write_text("my answers")
    assert main(command) == 0
    assert "Kept your version of: student/01_only.ipynb" in capsys.readouterr().out
    assert student.read_text() == "my answers"


def test_a_saved_broken_claim_stops_the_build(lessons, tmp_path, capsys):
    note = new_output("stream", text=f"{BROKEN_CLAIM} Ranking wins.\n")
    cells = [new_markdown_cell("# 02 · Ranks"), new_code_cell("pass", outputs=[note])]
    nbformat.write(new_notebook(cells=cells), lessons / "02_ranks.ipynb")
    assert main(["build", str(tmp_path / "site")]) == 1
    message = capsys.readouterr().err
    assert "02_ranks.ipynb" in message
    assert "Ranking wins." in message
    assert not (tmp_path / "site").exists()


def test_claims_are_tried_again_only_after_an_edit(lessons, without_sphinx, tmp_path, capsys):
    path = lessons / "02_runs.ipynb"
    code = ["runs = 20", "from gaedu.classroom import claim\nclaim(runs > 10, 'We run often.')"]
    cells = [new_markdown_cell("# 02 · Runs"), *map(new_code_cell, code)]
    nbformat.write(new_notebook(cells=cells), path)
    assert main(["refresh", str(path)]) == main(["build", str(tmp_path / "first")]) == 0
    assert "Running" not in capsys.readouterr().out

    edited = path.read_bytes().replace(b"runs = 20", b"runs = 5")
    path.write_bytes(edited)
    assert main(["build", str(tmp_path / "second")]) == 1
    assert "We run often." in capsys.readouterr().err
    assert not (tmp_path / "second").exists()
    assert path.read_bytes() == edited


def test_a_negative_number_of_frames_is_refused(tmp_path, capsys):
    assert main(["build", str(tmp_path / "site"), "--frames", "-1"]) == 1
    assert "whole number from 0 up" in capsys.readouterr().err


def test_a_missing_extra_says_how_to_install_it(tmp_path, monkeypatch, capsys):
    monkeypatch.setitem(sys.modules, "myst_nb", None)
    assert main(["build", str(tmp_path / "site")]) == 1
    message = capsys.readouterr().err
    assert "myst-nb cannot be found" in message
    assert 'pip install ".[site]"' in message
    assert not (tmp_path / "site").exists()


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (b"", "02_bad.ipynb is not a notebook"),
        (b'{\n"a": "\\sigma"}', "Mend its JSON at line 2, column 7"),
        (b"[]", "02_bad.ipynb is not a notebook"),
        (b"\xff\xfe", "02_bad.ipynb is not a notebook. If you have edited it, save it as UTF-8"),
        (nbformat.writes(new_notebook()).encode(), "must begin with a title cell: # 02"),
    ],
    ids=["empty", "backslash", "list", "bytes", "no cells"],
)
def test_a_damaged_lesson_is_named(lessons, tmp_path, capsys, content, message):
    (lessons / "02_bad.ipynb").write_bytes(content)
    assert main(["build", str(tmp_path / "site")]) == 1
    assert message in capsys.readouterr().err
    assert not (tmp_path / "site").exists()


def test_when_sphinx_fails_its_reason_is_shown(lessons, tmp_path, monkeypatch, capsys):
    design = tmp_path / "docs" / "site"
    design.mkdir(parents=True)
    (design / "index.md").write_text("# Course")
    (design / "conf.py").write_text("raise RuntimeError('a bad setting')")
    monkeypatch.setattr(files, "DOCS", design.parent)
    assert main(["build", str(tmp_path / "site")]) == 1
    message = capsys.readouterr().err
    assert "a bad setting" in message
    assert "nothing was written" in message
    assert not (tmp_path / "site").exists()


def test_an_erratum_stays_text(monkeypatch):
    slip = Slip("textbook", "A & B", "k", "p. 1", "<b>", "a*b*c", "$x$", "One.\n\n# Two")
    monkeypatch.setattr(errata, "all_errata", lambda: [slip])
    page = errata.errata_page()
    assert all(text in page for text in ("A &amp; B", "&lt;b&gt;", "<p>One. # Two</p>"))


def test_only_links_that_leave_the_site_become_text():
    kept = (
        "[a](other.md#part) [b](../notebooks/01_a.ipynb) [c](https://example.org) [d](#here) "
        "![e](picture.png) `[f](../code.py)`\n```\n[g](../code.py)\n```\n"
    )
    guide = f"{kept}[`run`](../gaedu/loop.py), [README](../README.md#top), [conf](site/conf.py)"
    assert website.without_repository_links(guide) == f"{kept}`run`, README, conf"
