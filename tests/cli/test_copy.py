"""`gaedu copy` and `gaedu lab` lay out an edition, never overwrite, and say what they kept."""

from pathlib import Path

import nbformat
import pytest

from gaedu.cli.main import main
from gaedu.course.files import NOTEBOOKS
from gaedu.publish.lessons import read_lesson
from gaedu.publish.student import write_student_edition
from tests.cli.copies import cells_of, contents, retouched, sources, tags

FIRST, SECOND = "00_start_here.ipynb", "02_first_ga.ipynb"


@pytest.fixture
def started(monkeypatch):
    """The folder and options of each JupyterLab that would have been started."""
    calls = []
    monkeypatch.setattr("gaedu.cli.main.open_lab", lambda *arguments: calls.append(arguments) or 0)
    return calls


def test_a_new_folder_gets_every_lesson(tmp_path):
    assert main(["copy", str(tmp_path / "new" / "课程 一")]) == 0
    assert contents(tmp_path / "new" / "课程 一") == contents(NOTEBOOKS)


def test_a_learners_work_is_kept_and_a_missing_lesson_comes_back(tmp_path, capsys):
    main(["copy", str(tmp_path)])
    (tmp_path / FIRST).write_text("my answers")
    (tmp_path / SECOND).unlink()
    capsys.readouterr()
    assert main(["copy", str(tmp_path)]) == 0
    assert contents(tmp_path) == {**contents(NOTEBOOKS), FIRST: b"my answers"}
    report = capsys.readouterr().out
    assert "Copied 1 " in report
    assert FIRST in report.partition("Kept")[2]


def test_an_interrupted_copy_leaves_no_half_lesson(tmp_path, monkeypatch):
    def half(path, content):
        with path.open("wb") as file:
            file.write(content[:100])
        raise KeyboardInterrupt

    monkeypatch.setattr(Path, "write_bytes", half)
    assert main(["copy", str(tmp_path)]) == 130
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize("command", ["copy", "lab"])
@pytest.mark.parametrize(
    ("folder", "reason"), [(NOTEBOOKS, "reference lessons"), (NOTEBOOKS / FIRST, "is a file")]
)
def test_the_wrong_place_is_refused(command, folder, reason, capsys):
    assert main([command, str(folder)]) == 1
    assert reason in capsys.readouterr().err


def test_lab_lays_out_unrun_lessons_and_passes_its_options_on(tmp_path, gaedu, started):
    gaedu("lab", tmp_path, "--", "--no-browser", "--student")
    assert started == [(tmp_path, ["--no-browser", "--student"])]
    nbformat.validate(nbformat.read(tmp_path / FIRST, as_version=4))
    for reference in NOTEBOOKS.glob("*.ipynb"):
        assert sources(tmp_path / reference.name) == sources(reference)
        for cell, saved in zip(
            cells_of(tmp_path / reference.name), cells_of(reference), strict=True
        ):
            assert not cell.get("outputs") and not cell.get("execution_count")
            assert cell["metadata"] == saved["metadata"]


@pytest.mark.parametrize("command", ["copy", "lab"])
def test_the_student_option_gives_the_builds_student_edition(tmp_path, gaedu, started, command):
    write_student_edition([read_lesson(NOTEBOOKS / SECOND)], tmp_path / "built")
    assert "without solutions" in gaedu(command, tmp_path / "mine", "--student")
    assert sources(tmp_path / "mine" / SECOND) == sources(tmp_path / "built" / SECOND)
    cells = [cell for path in (tmp_path / "mine").iterdir() for cell in cells_of(path)]
    assert not any("solution" in tags(cell) for cell in cells)
    assert any(cell.get("outputs") for cell in cells) == (command == "copy")


def test_a_lesson_that_joins_a_student_copy_has_no_solutions(tmp_path, publish, gaedu):
    publish(retouched())
    gaedu("copy", tmp_path / "mine", "--student")
    before = contents(tmp_path / "mine")
    (tmp_path / "mine" / SECOND).unlink()
    gaedu("copy", tmp_path / "mine")
    assert contents(tmp_path / "mine") == before


def test_the_student_option_removes_nothing_from_a_copy(released, publish, gaedu):
    publish(retouched())
    before = contents(released)
    assert "2 still have their solutions" in gaedu("copy", released, "--student")
    assert contents(released) == before
