"""`gaedu copy` never overwrites, and says what it kept."""

from pathlib import Path

import pytest

from gaedu._files import NOTEBOOKS
from gaedu.cli._main import main

FIRST, SECOND = "00_start_here.ipynb", "02_first_ga.ipynb"


def contents(folder):
    return {path.name: path.read_bytes() for path in folder.iterdir() if path.is_file()}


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
