"""Do what a learner does and nbval does not: work the widgets and answer the exercises."""

import nbformat
import pytest
from nbclient import NotebookClient

from tests.lessons.lesson_files import LESSONS, exercises, read, tags, wrong_answers

WORK_THE_WIDGET = """
from gaedu.classroom._widgets import last_explorer as _last
print(len({_last().render(**_settings) for _settings in _last().extremes()}))
"""


@pytest.fixture(scope="module", params=LESSONS)
def worked(request, tmp_path_factory):
    """Run a lesson with our own cells added, and return those cells by kind."""
    notebook = read(request.param)
    added = {"widget": [], "solution": [], "wrong": []}
    cells = []

    def add(kind, source, expected=""):
        cells.append(nbformat.v4.new_code_cell(source, metadata={"expected": expected}))
        added[kind].append(cells[-1])

    answers, mistakes = exercises(notebook), wrong_answers(request.param)
    for cell in notebook.cells:
        cells.append(cell)
        if "widget" in tags(cell):
            add("widget", WORK_THE_WIDGET)
        if "exercise" in tags(cell):
            name, call, solution = next(answers)
            add("solution", f"{solution}\n{call}")
            for source, hint in mistakes[name]:
                add("wrong", f"{source}\n{call}", hint)
    notebook.cells = cells
    folder = {"metadata": {"path": str(tmp_path_factory.mktemp("learner"))}}
    NotebookClient(notebook, timeout=300, allow_errors=True, resources=folder).execute()
    return added


def printed_by(cell):
    trouble = [o for o in cell.outputs if o.output_type == "error" or o.get("name") == "stderr"]
    assert not trouble, f"{cell.source}\n{trouble[0].get('text') or trouble[0].evalue}"
    return "".join(output.get("text", "") for output in cell.outputs)


def test_widgets_draw_at_their_extremes_and_the_picture_changes(worked):
    assert min(int(printed_by(cell)) for cell in worked["widget"]) > 1


def test_solutions_pass_their_checks(worked):
    for cell in worked["solution"]:
        assert "✓ Right" in printed_by(cell), cell.source


def test_wrong_answers_get_the_hint_that_fits(worked):
    for cell in worked["wrong"]:
        assert "✗ Not yet" in printed_by(cell), cell.source
        assert cell.metadata["expected"] in printed_by(cell), cell.source
