"""Prepare a lesson for the site, where it is read and not run."""

import copy
from html import escape
from typing import Any

import nbformat

from gaedu.course.notebook import tags
from gaedu.publish import markup
from gaedu.publish.lessons import Lesson, is_caption


def lesson_page(lesson: Lesson) -> str:
    """The text of a notebook for MyST-NB to render."""
    notebook = copy.deepcopy(lesson.notebook)
    notebook.metadata["language_info"] = {"name": "python", "pygments_lexer": "ipython3"}
    notebook.cells[0].source += (
        f'\n\n<p class="editions"><a href="../slides/{escape(lesson.name)}.html">Slides</a> '
        f'<a href="../student/{escape(lesson.name)}.ipynb" download>Student notebook</a></p>'
    )
    setup = [cell for cell in notebook.cells if "setup" in tags(cell)]
    if len(setup) > 1:  # The first only tells a kernel without gaedu how to get it.
        notebook.cells.remove(setup[0])
    for cell in notebook.cells:
        if cell.cell_type == "code":
            _prepare_outputs(cell)
            _label_fold(cell)
        elif is_caption(cell):
            cell.source = _in_box("figure-caption", cell.source)
        elif "predict" in tags(cell):
            before, label, question = cell.source.partition("**Predict.**")
            cell.source = f"{before}\n\n{_in_box('predict', label + question)}"
    return str(nbformat.writes(notebook))  # type: ignore[no-untyped-call]


def _in_box(name: str, markdown: str) -> str:
    return f'<div class="{name}">\n\n{markdown}\n\n</div>'


def _label_fold(cell: Any) -> None:
    if "hide-input" in tags(cell) and cell.source.startswith("# "):
        comment = cell.source.partition("\n")[0].removeprefix("# ")
        cell.metadata["mystnb"] = {"code_prompt_show": f"Code: {comment}"}


def _prepare_outputs(cell: Any) -> None:
    # "Not attempted yet" says nothing on a page.
    cell.outputs = [] if "exercise" in tags(cell) else markup.shown(cell.outputs)
    for saved in cell.outputs:
        kind, html = markup.output(saved)
        if kind == "figure":  # MyST-NB would drop the alt text.
            saved.data = {"text/html": html}
        elif kind == "widget":
            saved.data = {"text/html": f'<p class="widget-note">{html}</p>'}
