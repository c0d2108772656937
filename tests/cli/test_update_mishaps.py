"""Damaged files, interruptions and wrong folders: an update loses nothing."""

import errno
import itertools
import os
import shutil
from pathlib import Path

import pytest

from gaedu.cli.main import main
from gaedu.cli.updating import command
from gaedu.cli.updating import folder as files
from gaedu.course.files import NOTEBOOKS
from tests.cli.copies import FIRST_GA, NEW, SELECTION, answer, contents, own, sources, write_all

DAMAGE = {
    "is empty": lambda content: b"",
    "cannot be read as a notebook at line": lambda content: content[: len(content) // 2],
    "cannot be read as a notebook at line 1.": lambda content: b"my answers",
    "is damaged at cell 1": lambda content: b'{"cells": [{"source": 3}]}',
    "is not a notebook.": lambda content: b"[" * 100_000,
    "is not saved as UTF-8": lambda content: content.replace(b"mine", "é".encode("cp1252")),
    "has none of this lesson's cells": lambda content: b'{"cells": []}',
}


@pytest.fixture
def answers(mine):
    """Answers that go each way between two lessons, and on to a new one."""
    return {
        SELECTION: answer(mine / FIRST_GA, "best-reachable", above=[own("import math")]),
        FIRST_GA: answer(mine / SELECTION, "read-the-wheel"),
        NEW: answer(mine / SELECTION, "comb", "mine = spin"),
    }


def have_arrived(answers, folder):
    return all(sources(folder / name).count(text) == 1 for name, text in answers.items())


@pytest.mark.parametrize("fault", DAMAGE)
def test_a_damaged_file_is_kept_and_the_others_are_updated(mine, answers, gaedu, fault):
    damaged = DAMAGE[fault]((mine / FIRST_GA).read_bytes())
    (mine / FIRST_GA).write_bytes(damaged)
    assert "newer text for 1 lesson" in gaedu("copy", mine)
    report = gaedu("update", mine, status=1)
    assert f"{FIRST_GA}: left as it was. It {fault}" in report
    assert f"read-the-wheel: it is now in {FIRST_GA}, which could not be updated" in report
    assert (mine / FIRST_GA).read_bytes() == damaged
    assert answers[NEW] in sources(mine / NEW)
    assert answers[FIRST_GA] in sources(mine / SELECTION)


def test_a_read_only_file_waits_until_it_may_be_written(mine, answers, gaedu):
    before = (mine / FIRST_GA).read_bytes()
    (mine / FIRST_GA).chmod(0o400)
    assert f"{FIRST_GA}: left as it was. It is read-only" in gaedu("update", mine, status=1)
    assert (mine / FIRST_GA).read_bytes() == before
    (mine / FIRST_GA).chmod(0o600)
    mode = (mine / FIRST_GA).stat().st_mode
    gaedu("update", mine)
    assert answers[SELECTION] in sources(mine / SELECTION)
    assert {(mine / name).stat().st_mode for name in (FIRST_GA, f"old_{FIRST_GA}")} == {mode}


def test_a_link_is_not_written_through(mine, gaedu, tmp_path):
    before = (mine / FIRST_GA).rename(tmp_path / "elsewhere").read_bytes()
    try:
        (mine / FIRST_GA).symlink_to(tmp_path / "elsewhere")
    except OSError:
        pytest.skip("This account cannot make symbolic links.")
    assert "It is a link" in gaedu("update", mine, status=1)
    assert (mine / FIRST_GA).is_symlink()
    assert (tmp_path / "elsewhere").read_bytes() == before


def test_a_backup_overwrites_nothing(mine, gaedu):
    before = (mine / FIRST_GA).read_bytes()
    (mine / f"old_{FIRST_GA}").write_text("mine")
    (mine / f"old2_{FIRST_GA}").mkdir()
    gaedu("update", mine)
    assert (mine / f"old_{FIRST_GA}").read_text() == "mine"
    assert (mine / f"old3_{FIRST_GA}").read_bytes() == before


def test_a_file_system_without_links_will_do(mine, answers, gaedu, monkeypatch):
    def refuse(*paths):
        raise OSError(errno.EPERM, "Operation not permitted")

    monkeypatch.setattr(os, "link", refuse)
    gaedu("update", mine)
    assert have_arrived(answers, mine)


def fail_at(step, error, monkeypatch):
    """Raise `error` at one of the calls that change the disk. Return a list that records it."""
    steps, raised = itertools.count(), []

    def failing(real):
        def call(*arguments):
            if next(steps) == step:
                raised.append(error)
                raise error
            return real(*arguments)

        return call

    for owner, name in [(Path, "write_bytes"), (Path, "replace"), (Path, "unlink"), (os, "link")]:
        monkeypatch.setattr(owner, name, failing(getattr(owner, name)))
    return raised


@pytest.mark.parametrize("error", [KeyboardInterrupt(), OSError(errno.ENOSPC, "No space left")])
def test_running_again_finishes_an_update_that_stopped_at_any_step(mine, answers, gaedu, error):
    before = contents(mine)
    gaedu("update", mine)
    for step in itertools.count():
        folder = write_all(mine.with_name(f"step {step}"), before)
        with pytest.MonkeyPatch.context() as patch:
            raised = fail_at(step, error, patch)
            main(["update", str(folder)])
        if not raised:
            break
        assert set(before.values()) <= set(contents(folder).values())
        gaedu("update", folder)
        assert have_arrived(answers, folder)
        assert contents(folder) == contents(mine)
    assert step > 12


def test_opening_mentions_an_unfinished_update_and_the_next_one_reports_it(mine, answers, gaedu):
    real = files.save

    def stop_at_the_last(path, *contents):
        if path.name == NEW:
            raise KeyboardInterrupt
        return real(path, *contents)

    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(files, "save", stop_at_the_last)
        gaedu("update", mine, status=130)
    assert "was cut short" in gaedu("copy", mine)
    assert f"comb (now in {NEW})" in gaedu("update", mine)
    assert have_arrived(answers, mine)
    assert "cut short" not in gaedu("copy", mine)


def test_a_save_during_the_update_is_not_overwritten(mine, answers, gaedu):
    real, late = command.carry, []

    def plan_while_jupyter_saves(*arguments):
        real(*arguments)
        late.append(answer(mine / FIRST_GA, "no-flip"))

    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(command, "carry", plan_while_jupyter_saves)
        assert "another program saved it" in gaedu("update", mine, status=1)
    gaedu("update", mine)
    assert late[0] in sources(mine / FIRST_GA)
    assert have_arrived(answers, mine)


def test_an_old_tab_that_saves_over_the_new_file_is_updated_again(mine, answers, gaedu):
    in_the_tab = (mine / SELECTION).read_bytes()
    assert "Reload Notebook from Disk" in gaedu("update", mine)
    (mine / SELECTION).write_bytes(in_the_tab)
    late = answer(mine / SELECTION, "own-selection")
    gaedu("update", mine)
    assert late in sources(mine / SELECTION)
    assert (mine / f"old_{SELECTION}").read_bytes() == in_the_tab
    assert have_arrived(answers, mine)


@pytest.mark.parametrize("layout", ["notebooks", "gaedu/_course/notebooks"])
def test_the_reference_lessons_of_another_download_are_refused(mine, gaedu, tmp_path, layout):
    theirs = shutil.copytree(mine, tmp_path / layout)
    (tmp_path / "gaedu").mkdir(exist_ok=True)
    (tmp_path / "gaedu/__main__.py").touch()
    assert "reference lessons" in gaedu("update", theirs, status=1)
    assert contents(theirs) == contents(mine)


def test_the_wrong_place_is_refused(gaedu, tmp_path):
    assert "reference lessons" in gaedu("update", NOTEBOOKS / ".." / "notebooks", status=1)
    assert "is a file" in gaedu("update", NOTEBOOKS / FIRST_GA, status=1)
    for folder in (tmp_path, tmp_path / "missing"):
        assert "There are no lessons" in gaedu("update", folder, status=1)
    assert not list(tmp_path.iterdir())
