"""Prepare a lesson for the site, where it is read and not run."""

import copy
import itertools
from collections.abc import Iterator
from typing import Any
from urllib.parse import quote

import nbformat
from nbformat.v4 import new_markdown_cell, new_output

from gaedu.course.notebook import tags
from gaedu.publish import markup
from gaedu.publish.lessons import Lesson, is_caption

_PREDICT = "**Predict.**"
_NEAR = 4  # Cells, which are about one screen.
_ANSWER = (
    '<details class="answer"><summary>Predict first. Then show the answer, and read on</summary>'
)


def lesson_page(lesson: Lesson) -> str:
    """The text of a notebook for MyST-NB to render."""
    notebook = copy.deepcopy(lesson.notebook)
    notebook.metadata["language_info"] = {"name": "python", "pygments_lexer": "ipython3"}
    name = quote(lesson.name)
    notebook.cells[0].source += (
        f'\n\n<p class="editions"><a href="../slides/{name}.html">Slides</a> '
        f'<a href="../student/{name}.ipynb" download>Student notebook</a> '
        '<a href="../index.html#get-the-course">Get the course</a></p>'
        f'<script src="../slides/frames/{name}.js" defer></script>'
    )
    for cell, saved in zip(notebook.cells, lesson.notebook.cells, strict=True):
        if cell.cell_type == "code":
            cell.outputs = list(_outputs(saved, lesson))
            _label_fold(cell)
        elif is_caption(cell):
            cell.source = _in_box("figure-caption", cell.source)
    setup = [cell for cell in notebook.cells if "setup" in tags(cell)]
    if len(setup) > 1:  # The first only tells a kernel without gaedu how to get it.
        notebook.cells.remove(setup[0])
    notebook.cells = list(_with_answers_folded(notebook.cells))
    for cell in notebook.cells:
        if cell.cell_type == "markdown" and "predict" in tags(cell):
            before, label, question = cell.source.partition(_PREDICT)
            cell.source = f"{before}\n\n{_in_box('predict', label + question)}"
    return str(nbformat.writes(notebook))  # type: ignore[no-untyped-call]


def _with_answers_folded(cells: list[Any]) -> Iterator[Any]:
    before: list[Any] = []
    for answers, group in itertools.groupby(cells, lambda cell: "answer" in tags(cell)):
        run = list(group)
        if answers:
            opening = f"{_reminder(before)}\n\n{_ANSWER}"
            yield new_markdown_cell(opening)  # type: ignore[no-untyped-call]
        yield from run
        if answers:
            yield new_markdown_cell("</details>")  # type: ignore[no-untyped-call]
        before = run


def _reminder(cells: list[Any]) -> str:
    """The last question among the cells once more, if it is far above their end."""
    asked = [place for place, cell in enumerate(cells) if "predict" in tags(cell)]
    if not asked or len(cells) - asked[-1] <= _NEAR:
        return ""
    question = cells[asked[-1]].source.rpartition(_PREDICT)[2]
    return _in_box("predict", f"**The question again.**{question}")


def _in_box(name: str, markdown: str) -> str:
    return f'<div class="{name}">\n\n{markdown}\n\n</div>'


def _label_fold(cell: Any) -> None:
    if "hide-input" in tags(cell) and cell.source.startswith("# "):
        comment = cell.source.partition("\n")[0].removeprefix("# ")
        cell.metadata["mystnb"] = {"code_prompt_show": f"Code: {comment}"}


def _outputs(cell: Any, lesson: Lesson) -> Iterator[Any]:
    if "exercise" in tags(cell):  # "Not attempted yet" says nothing on a page.
        return
    for kind, html, saved in markup.outputs(cell, lesson):
        if kind == "figure":  # MyST-NB would drop the alt text.
            data = {"text/html": f'<div class="picture">{html}</div>'}
            yield new_output("display_data", data)  # type: ignore[no-untyped-call]
        elif kind != "widget":
            yield saved
