"""Each lesson's deck can stand alone, as far as a program can tell."""

import re

import pytest
from nbformat.v4 import new_markdown_cell, new_notebook

from gaedu.course.files import DOCS
from gaedu.publish.lessons import Lesson, read_lesson
from gaedu.publish.slides import slides
from tests.lessons import slide_checks
from tests.lessons.lesson_files import LESSONS, PATHS

TITLE = "# The best string can be lost"
ASK = "**Predict.** Which wins?"
NUMBERS = "|a|b|c|\n|-|-|-|\n" + "|1|2|3|\n" * 3


def faults(lesson):
    return [fault for check in slide_checks.ALL for fault in check(lesson)]


@pytest.mark.parametrize("path", LESSONS)
def test_the_deck_keeps_the_rules(path):
    assert faults(read_lesson(path)) == []


def cell(*lines, source="It is lost in 0.07 of 1,000 tries.", kind="slide", tags=()):
    slideshow = {"slide_type": kind, "text": list(lines)}
    return new_markdown_cell(source, metadata={"slideshow": slideshow, "tags": list(tags)})


@pytest.mark.parametrize(
    ("cells", "fault"),
    [
        ([cell(TITLE, "0.07 of $1{,}000$.", ASK)], None),
        ([cell(TITLE, ASK), cell(TITLE, "Again.")], "2 slides have the title"),
        ([cell("# The wheel", ASK)], "too short"),
        ([cell(TITLE, ASK), cell(kind="-")], "calls for"),
        ([cell(TITLE, ASK), cell("# A formula stands alone", "$$x$$")], "no words"),
        ([cell(TITLE, "word " * 80, ASK)], "words, and"),
        ([cell(TITLE, NUMBERS, ASK)], "nothing highlighted"),
        ([cell(TITLE, "Nothing is asked.")], "no slide asks"),
        ([cell(TITLE, "It is 0.08.", ASK)], "lacks the numbers [0.08]"),
        ([cell(TITLE, ASK, tags=["predict"])], "no cell is tagged"),
        ([cell(TITLE, ASK, source="## It wins", tags=["answer"])], "holds a heading"),
    ],
)
def test_each_fault_is_noticed(cells, fault):
    notebook = new_notebook(cells=[cell(source="# 99 · Title"), *cells])
    found = faults(Lesson("99_title", "Title", "Why?", notebook))
    assert [fault in each for each in found] == ([True] if fault else [])


def test_the_slides_that_the_teaching_guide_names_exist():
    guide = (DOCS / "teaching.md").read_text(encoding="utf-8")
    rows = re.findall(r'(?m)^\| \d+ \| (\d\d) \| (.*".*)', guide)
    assert rows
    for number, advice in rows:
        titles = {slide.heading for slide in slides(read_lesson(PATHS[int(number)]))}
        assert set(re.findall(r'"([^"]+)"', advice)) <= titles
