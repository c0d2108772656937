"""In `gaedu lab`, a cell that is run too early says what to do, and other errors stay errors."""

import os

import nbformat
from nbclient import NotebookClient
from nbformat.v4 import new_code_cell, new_notebook

from gaedu.cli.lab import lab_environment


def test_only_a_name_from_a_skipped_cell_is_explained(tmp_path):
    saved = ["import math", "gone = 1; del gone", "math.pi", "mistyped", "gone", "late", "late = 1"]
    path = tmp_path / "lesson.ipynb"
    nbformat.write(new_notebook(cells=[new_code_cell(source) for source in saved]), path)
    run = new_notebook(cells=[new_code_cell(source) for source in saved[1:6]])
    client = NotebookClient(run, allow_errors=True)
    client.execute(env={**os.environ, **lab_environment(), "JPY_SESSION_NAME": str(path)})
    (advice,) = run.cells[1].outputs
    assert "`math`" in advice.text
    assert "Run All Above" in advice.text
    assert [cell.outputs[0].ename for cell in run.cells[2:]] == ["NameError"] * 3
