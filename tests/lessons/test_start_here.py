"""Lesson 00 is the way into the course, and its lists must be true of the other lessons."""

import re

import pytest

from tests.lessons.lesson_files import PATHS, aims, read, tags

START = read(PATHS[0]).cells
BY_NUMBER = {path.name[:2]: path for path in PATHS}


def rows_under(heading):
    (text,) = [cell.source for cell in START if cell.source.startswith(f"## {heading}\n")]
    rows = [line.strip("|").split(" | ") for line in text.splitlines() if line.startswith("| ")]
    return [[entry.strip() for entry in row] for row in rows[1:]]


def unmet_needs(numbers):
    """Each lesson that comes before one that it needs, with that one."""
    return [
        (number, needed)
        for place, number in enumerate(numbers)
        for needed in re.findall(r"\]\((\d\d)_\w+\.ipynb", aims(BY_NUMBER[number]))
        if needed not in ["00", *numbers[:place]]
    ]


def test_it_opens_with_something_to_play_with():
    first_widget = next(place for place, cell in enumerate(START) if "widget" in tags(cell))
    before = START[1:first_widget]
    assert sum(len(cell.source.split()) for cell in before if "setup" not in tags(cell)) < 40


@pytest.mark.parametrize(("purpose", "lessons"), rows_under("Choose a path"))
def test_a_reading_path_respects_the_prerequisites(purpose, lessons):
    assert unmet_needs(lessons.split(", ")) == [], purpose


def test_a_path_that_skips_a_prerequisite_is_noticed():
    assert ("08", "07") in unmet_needs(["01", "02", "08"])


def test_the_whole_course_can_be_read_in_order():
    assert unmet_needs(list(BY_NUMBER)) == []


def test_each_term_of_the_glossary_is_in_the_lesson_that_it_names():
    texts = {
        number: " ".join(
            c.source for c in read(path).cells if "## Glossary" not in c.source
        ).lower()
        for number, path in BY_NUMBER.items()
    }
    rows = rows_under("Glossary")
    assert len(rows) > 50
    assert [term for term, *_, number in rows if term.lower() not in texts[number]] == []
