"""Do what a learner does and nbval does not: work the widgets and answer the exercises.

These runs go without NumPy's vector instructions, so last digits differ as on another processor.
"""

import os
import re
from textwrap import indent

import nbformat
import pytest
from nbclient import NotebookClient
from numpy._core._multiarray_umath import __cpu_dispatch__, __cpu_features__

from tests.lessons.lesson_files import LESSONS, exercises, read, right_answers, tags, wrong_answers

pytestmark = pytest.mark.rerun

WITHOUT_VECTORS = {
    "NPY_DISABLE_CPU_FEATURES": " ".join(
        name for name in __cpu_dispatch__ if __cpu_features__[name]
    )
}

WORK_THE_WIDGET = """
from gaedu.classroom.widgets.explorer import last_explorer as _last
print(len({_last().render(**_settings) for _settings in _last().extremes()}))
"""

# A call that a message shows must do in the reader's notebook what the message says it does.
CHECK_AND_PASTE = """
import contextlib as _contextlib, io as _io, re as _re
from gaedu.classroom.exercises.judging import describe as _describe
with _contextlib.redirect_stdout(_io.StringIO()) as _said:
{}
print(_said.getvalue())
for _call in _re.findall(r"^  call: +(.*)", _said.getvalue(), _re.MULTILINE):
    try:
        with np.errstate(all="ignore"):
            print("pasted: returned", _describe(eval(_call)))
    except Exception as _error:
        print("pasted: error", type(_error).__name__)
"""


# With --dist loadgroup, one worker gets all the tests of a lesson, and so runs that lesson once.
GROUPED = [
    pytest.param(*each.values, id=each.id, marks=pytest.mark.xdist_group(each.id))
    for each in LESSONS
]


@pytest.fixture(scope="module", params=GROUPED)
def worked(request, tmp_path_factory):
    """Run a lesson with our own cells added, and return those cells by kind."""
    notebook = read(request.param)
    added = {"widget": [], "solution": [], "right": [], "wrong": []}
    cells = []

    def add(kind, source, expected=""):
        cells.append(nbformat.v4.new_code_cell(source, metadata={"expected": expected}))
        added[kind].append(cells[-1])

    answers, mistakes = exercises(notebook), wrong_answers(request.param)
    other_forms = right_answers(request.param)
    for cell in notebook.cells:
        cells.append(cell)
        if "widget" in tags(cell):
            add("widget", WORK_THE_WIDGET)
        if "exercise" in tags(cell):
            name, call, solution = next(answers)
            add("solution", f"{solution}\n{call}")
            for source in other_forms[name]:
                add("right", f"{source}\n{call}")
            for source, hint in mistakes[name]:
                add("wrong", source + CHECK_AND_PASTE.format(indent(call, "    ")), hint)
    added["lesson"] = list(zip(notebook.cells, read(request.param).cells, strict=True))
    notebook.cells = cells
    folder = {"metadata": {"path": str(tmp_path_factory.mktemp("learner"))}}
    client = NotebookClient(
        notebook, timeout=300, allow_errors=True, coalesce_streams=True, resources=folder
    )
    client.execute(env={**os.environ, **WITHOUT_VECTORS})
    return added


def printed_by(cell):
    trouble = [o for o in cell.outputs if o.output_type == "error" or o.get("name") == "stderr"]
    assert not trouble, f"{cell.source}\n{trouble[0].get('text') or trouble[0].evalue}"
    return "".join(output.get("text", "") for output in cell.outputs)


def test_the_lesson_prints_the_same_on_another_processor(worked):
    def texts(cell):
        return [
            o.get("text") or o.get("data", {}).get("text/plain") for o in cell.get("outputs", [])
        ]

    for run, saved in worked["lesson"]:
        assert texts(run) == texts(saved), run.source


def test_widgets_draw_at_their_extremes_and_the_picture_changes(worked):
    assert min(int(printed_by(cell)) for cell in worked["widget"]) > 1


def test_solutions_pass_their_checks(worked):
    for cell in worked["solution"]:
        assert "✓ Right" in printed_by(cell), cell.source


def test_right_answers_in_other_forms_pass(worked):
    for cell in worked["right"]:
        assert "✓ Right" in printed_by(cell), cell.source


def test_calls_in_messages_can_be_pasted(worked):
    for cell in worked["wrong"]:
        said = printed_by(cell)
        facts = dict(re.findall(r"^  (\w+): +(.*)", said, re.MULTILINE))
        if "call" not in facts:
            continue
        if "error" in facts:
            assert f"pasted: error {facts['error'].split(':')[0]}" in said, said
        else:
            assert f"pasted: returned {facts.get('returned', '')}" in said, said


def test_wrong_answers_get_the_hint_that_fits(worked):
    for cell in worked["wrong"]:
        assert "✗ Not yet" in printed_by(cell), cell.source
        assert cell.metadata["expected"] in printed_by(cell), cell.source
