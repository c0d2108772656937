"""Read the saved lessons, which are all that the site, slides and student edition are made of."""

import json
import re
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from gaedu.course.execute import (
    NotebookFailure,
    executed,
    outputs_are_stale,
    read_notebook,
    require_claims,
)
from gaedu.course.files import lessons_in
from gaedu.course.notes import WIDGET_NOTE

_TITLE = re.compile(r"# \d\d · (?P<title>.+)\s*(?P<question>(?s:.*))")
_CLAIM = re.compile(r"\b(claim|audit)\(")


@dataclass(frozen=True)
class Lesson:
    """A notebook, its file name without the ending, and the two parts of its title cell."""

    name: str
    title: str
    question: str
    notebook: Any

    @property
    def number(self) -> str:
        return self.name[:2]


def read_lessons(folder: Path) -> list[Lesson]:
    """Every lesson in `folder`, in order."""
    paths = lessons_in(folder)
    if not paths:
        raise ValueError(f"There are no lessons in {folder}. Install the course again.")
    return [read_lesson(path) for path in paths]


def read_lesson(path: Path) -> Lesson:
    try:
        notebook = read_notebook(path)
    except NotebookFailure:
        raise ValueError(f"{path} is not a notebook. {_remedy(path)}") from None
    found = _TITLE.match(notebook.cells[0].source) if notebook.cells else None
    if not found:
        raise ValueError(f"{path} must begin with a title cell: # {path.name[:2]} · Its title")
    return Lesson(path.stem, found["title"].strip(), found["question"].strip(), notebook)


def _remedy(path: Path) -> str:
    """A slip in a file that was edited by hand can be mended, if we say where it is."""
    try:
        json.loads(path.read_text(encoding="utf-8-sig"))
    except UnicodeDecodeError:
        return "If you have edited it, save it as UTF-8."
    except json.JSONDecodeError as error:
        if error.pos:
            return f"Mend its JSON at line {error.lineno}, column {error.colno}: {error.msg}."
    return "Restore it, or move it away."


def with_claims_checked(lesson: Lesson, folder: Path) -> Lesson:
    """The lesson, run again if its saved outputs cannot show whether its claims hold."""
    notebook = lesson.notebook
    claims = any(cell.cell_type == "code" and _CLAIM.search(cell.source) for cell in notebook.cells)
    try:
        if claims and outputs_are_stale(notebook):
            print(f"Running {lesson.name}, whose code has changed since `refresh`...", flush=True)
            return replace(lesson, notebook=executed(notebook, folder))
        require_claims(notebook)
    except NotebookFailure as failure:
        raise ValueError(f"{lesson.name}.ipynb failed, so nothing was built.\n{failure}") from None
    return lesson


def widget_cells(lesson: Lesson) -> list[Any]:
    """The cells whose saved outputs come from `explore`."""
    return [
        cell
        for cell in lesson.notebook.cells
        if any(
            output.get("data", {}).get("text/plain", "").startswith(WIDGET_NOTE)
            for output in cell.get("outputs", ())
        )
    ]


def is_caption(cell: Any) -> bool:
    """Whether a cell is one paragraph in italics, as stands under a figure or table."""
    caption = re.fullmatch(r"\*(?![* ])(?:(?!\n\n).)*\*", cell.source.strip(), re.DOTALL)
    return cell.cell_type == "markdown" and caption is not None
