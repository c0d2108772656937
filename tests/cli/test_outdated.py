"""Opening a copy mentions the update when, and only when, the course has newer text."""

import json
import os
import shlex
import sys

import pytest

from gaedu.cli.typed import COURSE_SCRIPT
from tests.cli.copies import (
    FIRST_GA,
    SELECTION,
    WAYS_TO_SAVE,
    answer,
    contents,
    editing,
    own,
    retouched,
    rewritten,
)
from tests.release import released_lessons


@pytest.fixture(autouse=True)
def no_jupyterlab(monkeypatch):
    monkeypatch.setattr("gaedu.cli.main.open_lab", lambda folder, options: 0)


@pytest.mark.skipif(os.name == "nt", reason="Windows quotes a command in another way.")
@pytest.mark.parametrize("command", ["copy", "lab"])
@pytest.mark.parametrize("program", ["gaedu", "__main__.py", "course.py"])
def test_the_advice_is_a_command_for_this_user(mine, gaedu, monkeypatch, command, program):
    monkeypatch.setattr(sys, "argv", [program])
    monkeypatch.setenv("PATH", "")
    expected = {
        "gaedu": ["gaedu", "update", str(mine)],
        "__main__.py": [sys.executable, "-m", "gaedu", "update", str(mine)],
        "course.py": ["python3", "course.py", "update"],
    }[program]
    if program == "course.py":
        monkeypatch.setenv(COURSE_SCRIPT, "python3\ncourse.py")
        monkeypatch.chdir(mine.parent)
        mine = mine.rename(mine.with_name("my-lessons"))
    before = contents(mine)
    report = gaedu(command, mine)
    assert f"newer text for 2 lesson(s) in {mine}" in report
    assert shlex.split(report.splitlines()[-1]) == expected
    assert before.items() <= contents(mine).items()


@pytest.mark.parametrize("save", WAYS_TO_SAVE)
@pytest.mark.parametrize("lay_out", [["copy"], ["lab"], ["copy", "--student"]])
def test_a_current_copy_with_work_in_it_is_left_alone(tmp_path, publish, gaedu, lay_out, save):
    publish({FIRST_GA: retouched()[FIRST_GA]})
    folder = tmp_path / "mine"
    gaedu(*lay_out, folder)
    answer(folder / FIRST_GA, "no-flip", above=[own("import math")])
    with editing(folder / FIRST_GA) as cells:
        cells[7]["source"] = "changed = True"
        del cells[10:14]
        cells.insert(20, cells.pop(30))
    save(folder / FIRST_GA)
    before = contents(folder)
    assert "newer text" not in gaedu("lab", folder)
    assert "already up to date" in gaedu("update", folder)
    assert contents(folder) == before


@pytest.mark.parametrize(
    "revise",
    [
        pytest.param(lambda cells: cells.insert(5, own("More.", "markdown")), id="added"),
        pytest.param(lambda cells: cells.pop(5), id="removed"),
        pytest.param(lambda cells: cells.insert(5, cells.pop(9)), id="moved"),
        pytest.param(lambda cells: cells[5].update(source="Reworded."), id="reworded"),
    ],
)
def test_any_one_revision_makes_a_copy_outdated(released, publish, gaedu, revise, tmp_path):
    lessons = {name: json.loads(released_lessons()[name]) for name in (FIRST_GA, SELECTION)}
    publish(lessons)
    gaedu("lab", tmp_path / "unrun")
    assert "newer text" not in gaedu("lab", released)
    revise(lessons[FIRST_GA]["cells"])
    publish(lessons)
    for folder in (released, tmp_path / "unrun"):
        assert "newer text for 1 lesson" in gaedu("lab", folder)


def test_a_copy_of_which_nothing_is_recognised_is_outdated(tmp_path, publish, gaedu):
    publish(rewritten())
    gaedu("copy", tmp_path / "mine")
    with editing(tmp_path / "mine" / FIRST_GA) as cells:
        for place, cell in enumerate(cells):
            cell.update(id=str(place), source=f"# Older\n{cell['source']}")
    assert "newer text for 1 lesson" in gaedu("lab", tmp_path / "mine")
