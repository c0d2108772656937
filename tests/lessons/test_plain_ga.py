"""One GA on lists is written in lesson 02, and grows through lessons 03 to 08."""

import ast

import pytest

from tests.lessons.lesson_files import PATHS, code_cells, tags

GROWING = PATHS[2:9]


def functions(cells):
    """The last definition of each function in the cells, without comments or layout."""
    statements = [statement for cell in cells for statement in ast.parse(cell.source).body]
    return {
        each.name: ast.unparse(each) for each in statements if isinstance(each, ast.FunctionDef)
    }


def taught_in(paths):
    cells = [cell for path in paths for cell in code_cells(path)]
    return functions(cell for cell in cells if not {"hide-input", "exercise"} & set(tags(cell)))


@pytest.mark.parametrize("path", GROWING[1:], ids=lambda path: f"lesson{path.name[:2]}")
def test_a_lesson_starts_from_the_ga_that_the_earlier_ones_left(path):
    repeated = functions(cell for cell in code_cells(path) if "ga-so-far" in tags(cell))
    earlier = taught_in(GROWING[: GROWING.index(path)])
    assert repeated
    assert repeated == {name: earlier.get(name) for name in repeated}
