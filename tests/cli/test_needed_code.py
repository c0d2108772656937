"""Which code of the old lesson comes along with an answer that uses it."""

import pytest

from tests.cli.copies import (
    FIRST_GA,
    NEW,
    SELECTION,
    answer,
    editing,
    lesson_cell,
    own,
    rewritten,
    sources,
)

CASES = {
    "an import": (["import re\nimport math"], "math.pi", ["import math"]),
    "a chain": (["a = 1\nb = 2\nc = a + 1\nprint(c)"], "c", ["a = 1", "c = a + 1"]),
    "the last of two": (["a = 1", "a = 2"], "a", ["a = 2"]),
    "a value built on itself": (["a = 1", "a += 1"], "a", ["a = 1", "a += 1"]),
    "a filled list": (["a = []\na.append(1)\nlen(a)"], "a", ["a = []", "a.append(1)"]),
    "a decorator": (["@staticmethod\ndef f(): 1"], "f", ["@staticmethod\ndef f(): 1"]),
    "a later global": (["def f(): return a", "a = 1"], "f()", ["def f(): return a", "a = 1"]),
    "a cell with a magic": (["%matplotlib inline\na = 1"], "a", ["a = 1"]),
    "local names": (["a = b = 1"], "[a for a in ()], lambda b: b", []),
    "a name of the new lesson": (["population = 50"], "population", []),
    "an answer that is not Python yet": (["a = 1"], "a +", []),
}


@pytest.fixture
def updated(tmp_path, publish, gaedu):
    """What stands between an exercise's wording and its answer after the update."""

    def updated(lesson_code, expression, own_code=()):
        second = rewritten(places={NEW: ["comb"]})
        second[NEW]["cells"][2:3] = [lesson_cell(code, "code") for code in lesson_code]
        publish(second)
        gaedu("copy", tmp_path / "mine")
        with editing(tmp_path / "mine" / NEW) as cells:
            cells[1:1] = map(own, own_code)
        text = answer(tmp_path / "mine" / NEW, "comb", f"mine = {expression}")
        publish(rewritten("Third", {NEW: ["comb"]}))
        gaedu("update", tmp_path / "mine")
        now = sources(tmp_path / "mine" / NEW)
        return now[now.index("### Third wording of comb") + 1 : now.index(text)]

    return updated


@pytest.mark.parametrize("case", CASES)
def test_only_the_statements_that_are_needed_come_along(updated, case):
    lesson_code, expression, expected = CASES[case]
    borrowed = [cell.partition("\n")[2] for cell in updated(lesson_code, expression)]
    assert "".join(borrowed) == "\n\n".join(expected)


def test_the_learners_cell_comes_whole_and_keeps_its_meaning_of_a_name(updated):
    cell = "# My own\npopulation = 9\nprint(population)"
    assert updated([], "population", own_code=[cell, "unused = 1"]) == [cell]


def test_another_answer_does_not_lend_its_meaning_of_a_name(mine, gaedu):
    answer(mine / SELECTION, "read-the-wheel", "np = mine = 1")
    text = answer(mine / FIRST_GA, "no-flip", "mine = np.pi")
    gaedu("update", mine)
    now = sources(mine / FIRST_GA)
    assert now[now.index(text) - 1].endswith("\nimport numpy as np")
