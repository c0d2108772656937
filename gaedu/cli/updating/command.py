"""`gaedu update`: read the folder, plan every lesson, save them one by one, and report."""

import contextlib
import os
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path

from gaedu.cli.edition import Edition, outline_of, read_reference, reference_lessons
from gaedu.cli.typed import typed_command
from gaedu.cli.updating import folder as files
from gaedu.cli.updating.carry import Draft, Move, carry
from gaedu.cli.updating.recognise import Copy, mostly_student, recognise, recognise_notebook
from gaedu.cli.updating.work import find_work
from gaedu.course.notebook import Notebook, section, serialise

_MOST_LISTED = 5
_IF_STILL_OPEN = """
The updated lessons are unrun: run each from the top. The old files still have your outputs.
If a lesson is still open in JupyterLab, choose File > Reload Notebook from Disk.
If it has unsaved work, save it instead, choose Overwrite, and run this update again."""


@dataclass
class _Lesson:
    """One lesson of the course, and its file in the learner's folder."""

    path: Path
    reference: Notebook
    content: bytes | None = None
    copy: Copy | None = None
    draft: Draft | None = None
    moves: list[Move] = field(default_factory=list)
    trouble: str = ""
    outcome: str = ""

    @property
    def outdated(self) -> bool:
        return self.copy is not None and self.copy.outdated


def update(folder: Path) -> bool:
    """Update the lessons in `folder`, and print an account. Say whether all are now current."""
    _check(folder)
    lessons = [_read(folder / path.name, read_reference(path)) for path in reference_lessons()]
    _plan(lessons, files.read_journal(folder))
    saved = [_save(lesson) for lesson in lessons]
    print(_report(lessons, folder), flush=True)
    if all(saved):
        files.close_journal(folder)
    return not any(lesson.trouble for lesson in lessons)


def _check(folder: Path) -> None:
    if files.holds_reference_lessons(folder):
        raise ValueError(
            f"{folder} holds the reference lessons, which are never updated this way. "
            "Name the folder with your own copy, such as my-lessons."
        )
    if folder.exists() and not folder.is_dir():
        raise ValueError(f"{folder} is a file. Name the folder that holds your lessons.")
    if not any(os.path.lexists(folder / path.name) for path in reference_lessons()):
        raise ValueError(
            f"There are no lessons in {folder}. Name the folder that holds yours, "
            f"or start a new copy with: {typed_command('lab', folder)}"
        )


def _read(path: Path, reference: Notebook) -> _Lesson:
    lesson = _Lesson(path, reference)
    if not os.path.lexists(path):
        return lesson
    try:
        if not path.is_file():
            raise ValueError("is not a file")
        lesson.content = path.read_bytes()
        lesson.copy = recognise(path.name, lesson.content, reference)
    except ValueError as fault:
        lesson.trouble = f"It {fault}. For a fresh copy, rename it and run this again"
    except OSError as error:
        lesson.trouble = f"It cannot be read: {error.strerror}"
    if lesson.outdated and (obstacle := files.obstacle(path)):
        lesson.trouble = f"It {obstacle}"
    return lesson


def _plan(lessons: list[_Lesson], journal: dict[str, str]) -> None:
    student = mostly_student(lesson.copy for lesson in lessons if lesson.copy)
    drafts: dict[str, Draft] = {}
    homes: dict[str, str] = {}
    for lesson in lessons:
        name, copy = lesson.path.name, lesson.copy
        homes |= dict.fromkeys(outline_of(lesson.reference["cells"]).values(), name)
        if lesson.trouble:
            pass
        elif copy is None:
            lesson.draft = _fresh(lesson, student)
        elif copy.outdated:
            lesson.draft = _fresh(lesson, copy.student if copy.exercises else student)
            backup = files.backup_for(lesson.path, lesson.content or b"")
            lesson.moves.append(Move(copy, backup.name, lesson.draft))
        elif not files.obstacle(lesson.path):
            lesson.draft = Draft(copy)
        if lesson.draft:
            drafts[name] = lesson.draft
        unfinished = [backup for backup in reversed(journal) if journal[backup] == name]
        lesson.moves += _earlier_moves(lesson, unfinished)
    _recover_moved_answers(lessons)
    carry([move for lesson in lessons for move in lesson.moves], drafts, homes)


def _earlier_moves(lesson: _Lesson, backups: list[str]) -> Iterator[Move]:
    """Repeat earlier updates into drafts that are not saved, for the answers that go elsewhere."""
    for backup in backups:
        with contextlib.suppress(OSError, ValueError):  # The learner may have removed it.
            content = lesson.path.with_name(backup).read_bytes()
            if content != lesson.content:
                old = recognise(lesson.path.name, content, lesson.reference)
                yield Move(old, backup, _fresh(lesson, old.student))


def _recover_moved_answers(lessons: list[_Lesson]) -> None:
    """An old tab that saves over an updated lesson removes the answers that had moved into it."""
    wanted = {
        name: lesson
        for lesson in lessons
        if lesson.outdated and lesson.draft
        for name in lesson.draft.lesson.exercises
    }
    copies = [lesson.copy for lesson in lessons if lesson.copy]
    copies += [move.old for lesson in lessons for move in lesson.moves]
    missing = wanted.keys() - {name for copy in copies for name in copy.exercises}
    for lesson in lessons if missing else []:
        for move in _earlier_moves(lesson, files.backups_of(lesson.path)):
            move.only = {n for n in missing & move.old.exercises.keys() if wanted[n] is not lesson}
            missing -= move.only
            if any(answer.exercise in move.only for answer in find_work(move.old).answers):
                lesson.moves.append(move)


def _fresh(lesson: _Lesson, student: bool) -> Draft:
    notebook = Edition(student, outputs=False).notebook(lesson.reference)
    kernel = section(lesson.copy.notebook, "metadata", "kernelspec") if lesson.copy else {}
    if kernel.get("name", "python3") != "python3" and "display_name" in kernel:
        notebook["metadata"]["kernelspec"] = kernel  # The learner chose it.
    return Draft(recognise_notebook(lesson.path.name, notebook, lesson.reference))


def _save(lesson: _Lesson) -> bool:
    """Write a lesson if there is a reason to. Return False if that fails."""
    draft = lesson.draft
    if draft is None or not (lesson.copy is None or lesson.outdated or draft.is_altered):
        return True
    try:
        new = serialise(draft.notebook())
        backup = files.save(lesson.path, new, lesson.content, lesson.outdated)
    except OSError as error:
        lesson.trouble = f"It could not be saved: {error.strerror or error}. Run this again"
        return False
    done = "updated" if lesson.outdated else "took an answer from another lesson"
    lesson.outcome = f"{done}. The old file is {backup.name}." if backup else "added."
    return True


def _report(lessons: list[_Lesson], folder: Path) -> str:
    lines = []
    for lesson in lessons:
        name = lesson.path.name
        if lesson.trouble:
            lines.append(f"{name}: left as it was. {lesson.trouble}.")
        elif lesson.outcome:
            lines.append(f"{name}: {lesson.outcome}")
        for move in lesson.moves:
            if move.draft is not lesson.draft:
                lines.append(f"{name}: updated earlier. The old file is {move.backup}.")
            if move.draft is not lesson.draft or lesson.outcome:
                lines += [f"    {line}" for line in _account(move)]
    if current := sum(not (one.trouble or one.outcome or one.moves) for one in lessons):
        lines.append(f"{current} lesson(s) in {folder} are already up to date.")
    if any(lesson.outcome and lesson.copy for lesson in lessons):
        lines.append(_IF_STILL_OPEN)
    return "\n".join(lines)


def _account(move: Move) -> list[str]:
    lines = [f"Carried your work on: {', '.join(move.answers)}."] if move.answers else []
    if move.changes_kept:
        lines.append(f"Kept your change to {move.changes_kept} lesson cell(s).")
    if move.in_place:
        lines.append(f"Carried {move.in_place} other cell(s) of yours to the same place.")
    if move.homeless:
        lines.append(f"Put {len(move.homeless)} cell(s) of yours at the end of the lesson.")
    lines += [f"Not carried: {line}." for line in move.not_carried[:_MOST_LISTED]]
    if more := move.not_carried[_MOST_LISTED:]:
        lines.append(f"Not carried: {len(more)} more, listed at the end of the lesson.")
    return lines
