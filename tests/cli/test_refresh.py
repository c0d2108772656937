"""`gaedu refresh` saves one canonical form, and keeps a notebook that fails."""

import shutil

import nbformat

from gaedu.cli.main import main
from gaedu.course.files import NOTEBOOKS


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


def test_a_broken_claim_fails_and_saves_nothing(tmp_path, capsys):
    path = tmp_path / "claims.ipynb"
    code = (
        "from gaedu.classroom import claim\n"
        "claim(1 < 2, 'One is small.')\n"
        "claim(2 < 1, 'Two is smaller.')"
    )
    nbformat.write(nbformat.v4.new_notebook(cells=[nbformat.v4.new_code_cell(code)]), path)
    before = path.read_bytes()
    assert main(["refresh", str(path)]) == 1
    message = capsys.readouterr().err
    assert "Two is smaller." in message
    assert "One is small." not in message
    assert path.read_bytes() == before


def test_a_damaged_file_is_named_and_one_with_a_byte_order_mark_is_still_run(tmp_path, capsys):
    damaged, marked = tmp_path / "damaged.ipynb", tmp_path / "byte order mark.ipynb"
    damaged.write_text('{"cells": [')
    notebook = nbformat.v4.new_notebook(cells=[nbformat.v4.new_code_cell("6 * 7")])
    marked.write_text(nbformat.writes(notebook), encoding="utf-8-sig")
    assert main(["refresh", str(damaged), str(marked)]) == 1
    assert "damaged.ipynb: failed" in capsys.readouterr().err
    assert nbformat.read(marked, as_version=4).cells[0].outputs[0].data["text/plain"] == "42"


def test_a_copy_keeps_the_record_that_update_needs(tmp_path):
    path, record = tmp_path / "copy.ipynb", {"outline": "0a1b2c3d"}
    nbformat.write(nbformat.v4.new_notebook(metadata={"gaedu": record, "other": 1}), path)
    assert main(["refresh", str(path)]) == 0
    metadata = nbformat.read(path, as_version=4).metadata
    assert (metadata["gaedu"], "other" in metadata) == (record, False)
