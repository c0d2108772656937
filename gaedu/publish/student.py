"""The student edition: each lesson with its outputs and exercises, and without the solutions."""

import copy
from collections.abc import Sequence
from pathlib import Path

import nbformat

from gaedu.course.notebook import tags
from gaedu.publish.lessons import Lesson


def write_student_edition(lessons: Sequence[Lesson], folder: Path) -> None:
    folder.mkdir(parents=True)
    for lesson in lessons:
        (folder / f"{lesson.name}.ipynb").write_bytes(edition(lesson, solutions=False))


def edition(lesson: Lesson, solutions: bool) -> bytes:
    """The lesson's file, with or without its solutions."""
    notebook = copy.deepcopy(lesson.notebook)
    notebook.cells = [cell for cell in notebook.cells if solutions or "solution" not in tags(cell)]
    return f"{nbformat.writes(notebook)}\n".encode()  # type: ignore[no-untyped-call]
