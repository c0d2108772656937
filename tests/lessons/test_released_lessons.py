"""A learner's copy of the released lessons, answers included, runs on today's package."""

import nbformat
import pytest

from tests.lessons.kernels import run_to_the_end, tracebacks
from tests.lessons.lesson_files import exercises, tags
from tests.release import released_lessons

RELEASED_LESSONS = 16


@pytest.mark.rerun
@pytest.mark.parametrize("number", range(RELEASED_LESSONS))
def test_a_released_lesson_runs_and_its_solutions_pass(number, tmp_path):
    lessons = released_lessons()
    assert len(lessons) == RELEASED_LESSONS
    notebook = nbformat.reads(lessons[sorted(lessons)[number]].decode(), as_version=4)
    stubs = [cell for cell in notebook.cells if "exercise" in tags(cell)]
    for cell, (_, call, solution) in zip(stubs, list(exercises(notebook)), strict=True):
        cell.source += f"\n{solution}\n{call}"
    run_to_the_end(notebook, tmp_path)
    assert tracebacks(notebook) == []
    for cell in stubs:
        said = "".join(output.get("text", "") for output in cell.outputs)
        assert "Not attempted yet" in said, cell.source
        assert "✓ Right" in said, said
