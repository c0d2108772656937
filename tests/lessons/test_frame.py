"""What every saved lesson must have, read from the file without running it."""

import ast
import re
from itertools import pairwise

import nbformat
import pytest

from gaedu.classroom.exercises.lessons import all_checks
from gaedu.course.execute import outputs_are_stale
from gaedu.course.notes import broken_claims
from tests.lessons.lesson_files import (
    LESSONS,
    PATHS,
    aims,
    code_cells,
    exercises,
    read,
    tags,
    wrong_answers,
)

each_lesson = pytest.mark.parametrize("path", LESSONS)


def has_picture(cell):
    return any("image/png" in output.get("data", {}) for output in cell.get("outputs", []))


@each_lesson
def test_every_cell_was_run_in_order(path):
    assert not outputs_are_stale(read(path)), "Run: python course.py refresh"


@each_lesson
def test_claims_take_the_place_of_assertions_and_all_hold(path):
    code = "\n".join(cell.source for cell in code_cells(path))
    assert not any(isinstance(node, ast.Assert) for node in ast.walk(ast.parse(code)))
    assert not re.search(r"np\.testing|AssertionError|\.compare\(", code)
    assert "claim(" in code
    assert broken_claims(read(path)) == []


@each_lesson
def test_a_folded_cell_starts_with_a_comment_that_fits_its_line(path):
    for cell in code_cells(path):
        if "hide-input" in tags(cell):
            assert re.fullmatch(r"# \w.{8,80}", cell.source.partition("\n")[0]), cell.source


@each_lesson
def test_no_error_warning_or_widget_state_is_saved(path):
    nbformat.validate(read(path))
    outputs = [output for cell in code_cells(path) for output in cell.outputs]
    assert not [o for o in outputs if o.output_type == "error" or o.get("name") == "stderr"]
    assert "application/vnd.jupyter.widget" not in path.read_text(encoding="utf-8")


@each_lesson
def test_nothing_is_hidden_from_nbval(path):
    assert not re.search(r"nbval[-_]|raises-exception", path.read_text(encoding="utf-8"), re.I)


@each_lesson
def test_the_frame(path):
    cells = read(path).cells
    headings = [cell.source.split("\n")[0] for cell in cells if cell.cell_type == "markdown"]
    assert headings[0].startswith(f"# {path.name[:2]} · ")
    assert all(words in aims(path) for words in ("You will be able to", "You need", "Time"))
    assert [tags(cell) for cell in code_cells(path)[:2]] == [["setup", "hide-input"], ["setup"]]
    assert code_cells(path)[0].source == code_cells(PATHS[0])[0].source
    optional = ["## Going deeper"] if "## Going deeper" in headings else []
    closing = ["## What we learned", *optional, "## Exercises", "## Sources"]
    assert [heading for heading in headings if heading in closing] == closing
    assert all("slide_type" in cell.metadata.get("slideshow", {}) for cell in cells)


@each_lesson
def test_size(path):
    cells = read(path).cells
    assert sum(map(has_picture, cells)) >= 5
    assert sum("widget" in tags(cell) for cell in cells) >= 1
    assert sum("predict" in tags(cell) for cell in cells) >= 1
    assert sum("exercise" in tags(cell) for cell in cells) >= 3
    assert path.stat().st_size < 1_500_000


@each_lesson
def test_figures_have_alt_text_and_a_caption(path):
    cells = read(path).cells
    for cell, following in pairwise(cells):
        if has_picture(cell):
            pictures = [o for o in cell.outputs if "image/png" in o.get("data", {})]
            assert all(picture.metadata["image/png"]["alt"] for picture in pictures)
            assert following.source.startswith("*"), f"No caption follows:\n{cell.source}"


@each_lesson
def test_cells_that_explore_are_tagged(path):
    for cell in code_cells(path):
        assert bool(re.search(r"\bexplore\(", cell.source)) == ("widget" in tags(cell)), cell.source


@each_lesson
def test_untouched_exercises_say_so(path):
    for cell in code_cells(path):
        if "exercise" in tags(cell):
            assert "Not attempted yet" in cell.outputs[-1].text, cell.source


@each_lesson
def test_every_exercise_has_wrong_answers(path):
    tried = {name for name, answers in wrong_answers(path).items() if answers}
    assert tried == {name for name, _, _ in exercises(read(path))}


def test_every_check_has_one_exercise():
    names = [name for path in PATHS for name, _, _ in exercises(read(path))]
    assert sorted(names) == sorted(all_checks())


def test_links_lead_to_lessons_and_the_last_cell_to_the_neighbours():
    names = [path.name for path in PATHS]
    for place, path in enumerate(PATHS):
        links = [re.findall(r"\]\((\w+\.ipynb)", cell.source) for cell in read(path).cells]
        assert {link for cell in links for link in cell} <= set(names), path.name
        neighbours = names[max(place - 1, 0) : place] + names[place + 1 : place + 2]
        assert links[-1] == neighbours, path.name
