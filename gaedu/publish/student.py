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
        notebook = copy.deepcopy(lesson.notebook)
        notebook.cells = [cell for cell in notebook.cells if "solution" not in tags(cell)]
        text = nbformat.writes(notebook) + "\n"  # type: ignore[no-untyped-call]
        (folder / f"{lesson.name}.ipynb").write_text(text, encoding="utf-8", newline="\n")
