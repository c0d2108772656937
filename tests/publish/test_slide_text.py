"""A slide's own text, by the rules in docs/writing-slides.md."""

import re

import pytest
from bs4 import BeautifulSoup
from nbformat.v4 import new_code_cell, new_markdown_cell, new_notebook, new_output

from gaedu.classroom import table
from gaedu.publish.lessons import Lesson
from gaedu.publish.pages import lesson_page
from gaedu.publish.slides import slides

GRID = table({"name": ["<b>", "B", "C"], "F": [1, 2, 3], "P": [4, 5, 6]})._repr_html_()
CODE = "def one():\n    return 1\n\n\ndef two(a):\n    b = a < 2\n    return b"
PICTURE = new_output("display_data", {"image/png": "AAAA"})


def prose(source, *lines, kind="-"):
    slideshow = {"slide_type": kind, "text": list(lines)}
    return new_markdown_cell(source, metadata={"slideshow": slideshow})


def code(*lines, html=GRID, **more):
    outputs = [PICTURE, new_output("display_data", {"text/html": html})]
    outputs.append(new_output("stream", text="first\n<second>\n"))
    return new_code_cell(
        CODE, outputs=outputs, metadata={"slideshow": {"text": list(lines), **more}}
    )


def lesson(*cells):
    notebook = new_notebook(cells=[prose("# 07 · Title"), *cells])
    return Lesson("07_title", "Title", "Why?", notebook)


def deck(*cells):
    return slides(lesson(*cells))[1:]


def shown(line, **options):
    (slide,) = deck(code("# Title", line, **options))
    return BeautifulSoup(slide.blocks[0].html, "html.parser")


def texts(tags):
    return [tag.get_text() for tag in tags]


def test_the_text_takes_the_place_of_the_prose_which_becomes_its_notes():
    one, two, three = deck(
        prose("Long A", "# One", "Short A"),
        prose("Long B", "More", "# Two", "Short B"),
        prose("Long C", "# Three"),
        prose("Long D", kind="notes"),
    )
    assert [block.html for block in one.blocks] == ["<p>Short A</p>\n", "<p>More</p>\n"]
    assert one.notes == ["<p>Long A</p>\n", "<p>Long B</p>\n"]
    assert two.notes == ["<p>Long B</p>\n"]
    assert three.notes == ["<p>Long C</p>\n", "<p>Long D</p>\n"]


def test_the_lessons_page_has_the_prose_in_its_cell():
    page = lesson_page(lesson(prose("Long A", "# One", "Short A")))
    assert re.search(r'"source": \[\s*"Long A"\s*\]', page)


def test_steps_columns_and_questions():
    lines = ["# One", "A", "**Predict.** B?", "|||", "C", "+++", "```", "# D", "+++", "```"]
    (slide,) = deck(prose("", *lines))
    found = [[(block.kind, block.step) for block in column] for column in slide.columns]
    assert found == [[("text", 0), ("predict", 0)], [("text", 0), ("text", 1)]]


def test_a_question_can_borrow_a_later_figure():
    (slide,) = deck(prose("", "# One", "@figure cell=map"), code(name="map", slide_type="skip"))
    assert "base64,AAAA" in slide.blocks[0].html


def test_a_table_is_cut_and_marked_by_its_first_numbering():
    cut = shown('@table rows=1,3 columns=1,3 mark="3:3 1:1"')
    assert texts(cut.select("th, td")) == ["name", "P", "<b>", "4", "C", "6"]
    assert texts(cut.select(".marked")) == ["<b>", "6"]


def test_a_heading_over_several_columns_shrinks_with_them():
    html = '<table><thead><tr><th>n</th><th colspan="2">F</th></tr></thead>'
    html += "<tbody><tr><td>1</td><td>2</td><td>3</td></tr></tbody></table>"
    assert shown("@table columns=1,3", html=html).select("th")[1]["colspan"] == "1"
    assert texts(shown("@table columns=1", html=html).select("th")) == ["n"]


def test_a_table_builds_up_and_later_steps_come_after_it():
    (slide,) = deck(code("# One", "+++", "@table steps=rows", "+++", "So."))
    rows = BeautifulSoup(slide.blocks[0].html, "html.parser").select("tbody tr")
    assert [row.get("data-fragment-index") for row in rows] == [None, "2", "3"]
    assert [block.step for block in slide.blocks] == [1, 4]
    assert texts(shown("@table steps=columns").select(".fragment")) == ["4", "5", "6"]


def test_code_and_printouts_are_cut_and_marked_and_stay_text():
    function = shown("@code function=two lines=2-3 mark=2")
    assert function.get_text() == "b = a < 2\nreturn b"
    assert texts(function.select("mark")) == ["b = a < 2"]
    assert shown("@code function=two lines=1,3").get_text() == "def two(a):\n    ...\n    return b"
    assert shown("@printout lines=2").get_text() == "<second>"


@pytest.mark.parametrize(
    ("line", "reason"),
    [
        ("@picture", "there are only @figure"),
        ("@", "there are only @figure"),
        ("@figure rows=1", "@figure takes only"),
        ("@figure number=2", "'2' is not a number or a range within 1-1"),
        ("@figure start=last", "start= must be first"),
        ("@figure cell=lost", "0 cells have the name 'lost'"),
        ("@table mark=4:1", "'4' is not a number or a range within 1-3"),
        ("@table rows=3-1", "'3-1' is not"),
        ('@table mark="1', "No closing quotation"),
        ("@table steps=cells", "steps= must be rows or columns"),
        ("@code function=three", "defines no function three"),
    ],
)
def test_a_faulty_line_is_named_with_its_cell(line, reason):
    with pytest.raises(ValueError, match=r"Cell 2 of 07_title\.ipynb has the slide line") as error:
        shown(line)
    assert line in str(error.value)
    assert reason in str(error.value)


def test_a_question_far_above_its_answer_is_asked_again():
    question, answer = prose("**Predict.** Which?"), prose("This one.")
    question.metadata.tags, answer.metadata.tags = ["predict"], ["answer"]
    between = [prose(f"Step {n}.") for n in range(4)]
    assert lesson_page(lesson(question, answer)).count("Which?") == 1
    assert lesson_page(lesson(question, *between, answer)).count("Which?") == 2


def test_other_faults_name_their_cell():
    with pytest.raises(ValueError, match=r"Cell 2 .* write each backslash twice"):
        deck(prose("", "# One", "$\frac{1}{2}$"))
    with pytest.raises(ValueError, match=r'Cell 2 .* "Text". Did you mean "text"'):
        deck(code(Text=["# One"]))
    with pytest.raises(ValueError, match=r"Cell 2 .* stands on a text cell"):
        deck(prose("", "# One", "@figure"))
    with pytest.raises(ValueError, match=r"Cell 2 .* neither a string nor a list of lines"):
        deck(prose("", "# One", 5))
