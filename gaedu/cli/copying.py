"""Lay out a learner's copy of the lessons, and never overwrite a file."""

import contextlib
import os
from dataclasses import replace
from pathlib import Path

from gaedu.cli.edition import Edition, read_reference, reference_lessons
from gaedu.cli.typed import typed_command
from gaedu.cli.updating.folder import holds_reference_lessons, read_journal
from gaedu.cli.updating.recognise import Copy, mostly_student, recognise
from gaedu.course.files import NOTEBOOKS
from gaedu.course.writing import create


def copy_lessons(folder: Path, edition: Edition) -> str:
    """Add the lessons that `folder` lacks, and return an account of what was added and kept."""
    if folder.resolve() == NOTEBOOKS.resolve():
        raise ValueError(
            f"{folder} holds the reference lessons, which the tests compare against. "
            "Name another folder, such as my-lessons."
        )
    if folder.exists() and not folder.is_dir():
        raise ValueError(f"{folder} is a file. Name a folder for the lessons.")
    folder.mkdir(parents=True, exist_ok=True)
    lessons = reference_lessons()
    kept = [lesson for lesson in lessons if os.path.lexists(folder / lesson.name)]
    added = [lesson for lesson in lessons if lesson not in kept]
    copies = _readable_copies(folder, kept)
    student = edition.student or mostly_student(copies)
    for lesson in added:
        create(folder / lesson.name, replace(edition, student=student).content(lesson))

    form = ", without solutions" if student else ""
    lines = [f"Copied {len(added)} lesson(s) to {folder}{form}."] if added else []
    if kept:
        names = ", ".join(lesson.name for lesson in kept)
        lines.append(f"Kept your {len(kept)} lesson(s) in {folder}: {names}")
        if edition.student and (solved := sum(not copy.student for copy in copies)):
            lines.append(f"Of these, {solved} still have their solutions.")
        lines.append("For a fresh copy of one, rename yours and run this again.")
    return "\n".join(lines + _advice_to_update(folder, copies))


def _readable_copies(folder: Path, lessons: list[Path]) -> list[Copy]:
    copies = []
    for lesson in lessons:
        if (path := folder / lesson.name).is_file():
            with contextlib.suppress(OSError, ValueError):  # The other lessons must still open.
                copies.append(recognise(lesson.name, path.read_bytes(), read_reference(lesson)))
    return copies


def _advice_to_update(folder: Path, copies: list[Copy]) -> list[str]:
    if holds_reference_lessons(folder):
        return []
    command = f"    {typed_command('update', folder)}"
    if outdated := sum(copy.outdated for copy in copies):
        news = f"The course has newer text for {outdated} lesson(s) in {folder}."
        return ["", news, "To get it and keep your answers, close the lessons and run:", command]
    if read_journal(folder):
        return ["", f"An update of {folder} was cut short. To finish it, run:", command]
    return []
