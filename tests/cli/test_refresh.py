"""`gaedu refresh` saves one canonical form, and keeps a notebook that fails."""

import shutil

import nbformat

from gaedu._files import NOTEBOOKS
from gaedu.cli._main import main


def test_a_second_refresh_changes_nothing(tmp_path, capsys):
    lesson = shutil.copy(NOTEBOOKS / "00_start_here.ipynb", tmp_path)
    notebook = nbformat.read(lesson, as_version=4)
    for cell in notebook.cells:
        cell.get("outputs", []).clear()
    nbformat.write(notebook, lesson)
    assert main(["refresh", lesson, lesson]) == 0
    assert [line.split()[-1] for line in capsys.readouterr().out.splitlines()] == [
        "saved",
        "unchanged",
    ]
    assert "image/png" in str(nbformat.read(lesson, as_version=4))


def test_a_notebook_that_fails_is_left_as_it_was(tmp_path, capsys):
    path = tmp_path / "broken.ipynb"
    nbformat.write(nbformat.v4.new_notebook(cells=[nbformat.v4.new_code_cell("1 / 0")]), path)
    before = path.read_bytes()
    assert main(["refresh", str(path)]) == 1
    assert "ZeroDivisionError" in capsys.readouterr().err
    assert path.read_bytes() == before
