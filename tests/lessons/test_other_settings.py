"""Changing a number is safe: with other seeds and halved sizes, no lesson ends in a traceback."""

import pytest
from nbformat.v4 import new_code_cell, new_notebook

from tests.lessons.kernels import run_to_the_end, tracebacks
from tests.lessons.lesson_files import LESSONS, read, tags
from tests.lessons.variations import other_settings, vary

DRAW_THE_EXTREMES = """
from gaedu.classroom.widgets.explorer import last_explorer as _last
for _settings in _last().extremes():
    _last().render(**_settings)
"""


@pytest.mark.parametrize(
    ("before", "after"),
    [
        ("repeat(ga, runs=100, seed=0, bits=10)", "repeat(ga, runs=50, seed=1, bits=10)"),
        ("rng = np.random.default_rng(7).random(3)", "rng = np.random.default_rng(8).random(3)"),
        ("runs, rate = 20, 0.5", "runs, rate = 10, 0.5"),
        ("def f(λ, generations=30): ...", "def f(λ, generations=15): ..."),
        ("spin(F, 10_000)  # runs=8", "spin(F, 5000)  # runs=8"),
        ("{'population': 2, 'x': 8}", "{'population': 2, 'x': 8}"),
    ],
)
def test_seeds_and_sizes_are_changed_and_nothing_else(before, after):
    assert other_settings(before) == after


def test_a_size_that_is_repeated_in_a_folded_cell_is_noticed(tmp_path):
    folded = new_code_cell("values[19]", metadata={"tags": ["hide-input"]})
    notebook = new_notebook(cells=[new_code_cell("runs = 20; values = range(runs)"), folded])
    assert vary(notebook) == 1
    run_to_the_end(notebook, tmp_path)
    (traceback,) = tracebacks(notebook)
    assert traceback.startswith("IndexError")


@pytest.mark.rerun
@pytest.mark.parametrize("path", LESSONS)
def test_a_lesson_runs_with_other_seeds_and_halved_sizes(path, tmp_path):
    notebook = read(path)
    assert vary(notebook) > 0, "The lesson shows no seed or size for the reader to change."
    for cell in notebook.cells:
        if "widget" in tags(cell):
            cell.source += DRAW_THE_EXTREMES
    run_to_the_end(notebook, tmp_path)
    assert tracebacks(notebook) == []
