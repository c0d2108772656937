"""How a cell with no slide text follows its slide type, as docs/writing-slides.md says."""

import pytest
from nbformat.v4 import new_code_cell, new_markdown_cell, new_notebook, new_output

from gaedu.publish.lessons import Lesson
from gaedu.publish.slides import slides

PICTURE = new_output(
    "display_data",
    {"image/png": "AAAA", "text/plain": "text"},
    metadata={"image/png": {"alt": 'a "<b>" bar'}},
)
TABLE = new_output("display_data", {"text/html": "<table></table>"})
PRINTOUT = new_output("stream", text="1 < 2 $x$\n")


def text(kind, source, *tags):
    metadata = {"slideshow": {"slide_type": kind}, "tags": list(tags)}
    return new_markdown_cell(source, metadata=metadata)


def code(kind, outputs, *tags):
    metadata = {"slideshow": {"slide_type": kind}, "tags": list(tags)}
    return new_code_cell("x = 1", outputs=outputs, metadata=metadata)


def deck(*cells):
    """The slides after the title slide."""
    notebook = new_notebook(cells=[text("slide", "# 07 · Title"), *cells])
    return slides(Lesson("07_title", "Title", "Why?", notebook))[1:]


def kinds(slide):
    return [block.kind for block in slide.blocks]


def test_a_slide_without_a_heading_borrows_that_of_its_section():
    made = deck(
        text("slide", "Aims"),
        text("slide", "## One\n\nIdea"),
        code("slide", [PICTURE]),
        text("notes", "## Two\n\nProse"),
        code("slide", [PICTURE]),
    )
    assert [(slide.heading, slide.continued) for slide in made] == [
        ("In this lesson", False),
        ("One", False),
        ("One", True),
        ("Two", False),
    ]
    assert made[1].blocks[0].html == "<p>Idea</p>\n"


def test_notes_go_to_the_speaker_and_skipped_cells_nowhere():
    (slide,) = deck(
        text("slide", "Shown"),
        text("notes", "Spoken"),
        text("skip", "Skipped"),
        text("-", "Answer", "solution"),
        code("slide", [], "setup"),
        text("-", "*A caption with **bold**.*"),
    )
    assert kinds(slide) == ["text", "caption"]
    assert slide.notes == ["<p>Spoken</p>\n"]


def test_the_caption_of_an_answer_waits_with_it():
    first, second = deck(
        text("slide", "**Predict.** Which?", "predict"),
        code("fragment", [PICTURE]),
        text("-", "*This one.*"),
        text("fragment", "And why."),
        text("slide", "Next"),
    )
    steps = [(block.kind, block.step) for block in first.blocks]
    assert steps == [("predict", 0), ("figure", 1), ("caption", 1), ("text", 2)]
    assert second.blocks[0].step == 0


@pytest.mark.parametrize(
    ("outputs", "tags", "shown"),
    [
        ([], [], ["code"]),
        ([PRINTOUT], [], ["code", "printout"]),
        ([PRINTOUT], ["hide-input"], ["printout"]),
        ([PICTURE], [], ["figure"]),
        ([PRINTOUT, TABLE], [], ["printout", "table"]),
    ],
)
def test_when_code_is_shown(outputs, tags, shown):
    assert kinds(deck(code("slide", outputs, *tags))[0]) == shown


def test_printed_text_and_alt_text_stay_text():
    printout, figure = deck(code("slide", [PRINTOUT, PICTURE]))[0].blocks
    assert printout.html == "<pre>1 &lt; 2 $x$</pre>"
    assert 'alt="a &quot;&lt;b&gt;&quot; bar"' in figure.html


def test_markdown_leaves_maths_alone_and_links_lead_to_decks():
    (slide,) = deck(text("slide", "$a_1 * b_1 * c < d$ and `$5`, [on](08_next.ipynb#part)"))
    html = slide.blocks[0].html
    assert r"\(a_1 * b_1 * c &lt; d\)" in html
    assert "<code>$5</code>" in html
    assert 'href="08_next.html"' in html


def test_an_unknown_slide_type_names_its_cell():
    with pytest.raises(ValueError, match=r"Cell 2 of 07_title\.ipynb has the slide type 'slid'"):
        deck(text("slid", "Text"))
