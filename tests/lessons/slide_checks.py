"""What is wrong with a lesson's slides and hidden answers, as far as its file can show."""

import re
from collections import Counter
from itertools import pairwise

from bs4 import BeautifulSoup

from gaedu.course.notebook import tags
from gaedu.publish import markup
from gaedu.publish.lessons import widget_cells
from gaedu.publish.slides import slide_text, slides

MOST_WORDS = 75
MOST_NUMBERS_UNMARKED = 8
NUMBER = re.compile(r"(?<![\w.])\d+(?:(?:,|\{,\}|_)\d{3}(?!\d))*(?:\.\d+)?")


def soup(html):
    return BeautifulSoup(html, "html.parser")


def words(html):
    """The words of some prose, without its formulas and tables."""
    page = soup(html)
    for part in page.select(".math, table, pre"):
        part.replace_with(" ")
    return re.findall(r"[^\W\d]+(?:['’-]\w+)*", page.get_text())


def numbers(text):
    return {float(re.sub(r"[{},_]", "", found)) for found in NUMBER.findall(text)}


def title_faults(lesson):
    deck = slides(lesson)[1:]
    for title, count in Counter(slide.heading for slide in deck).items():
        if count > 1:
            yield f"{count} slides have the title {title!r}"
    for slide in deck:
        if len(soup(slide.heading).get_text().split()) < 4:
            yield f"the title {slide.heading!r} is too short to state a point"
    for place, cell in enumerate(lesson.notebook.cells[1:], 2):
        text, kind = slide_text(cell), cell.metadata.slideshow.slide_type
        fitting = ["slide" if text.startswith("# ") else "-"] if text else ["notes", "skip"]
        if kind not in fitting:
            yield f"cell {place} has the type {kind!r}, but its text calls for {fitting}"


def content_faults(lesson):
    deck = slides(lesson)[1:]
    for slide in deck:
        prose = "".join(b.html for b in slide.blocks if b.kind in ("text", "predict"))
        if not words(prose):
            yield f"{slide.heading!r} has no words of its own"
        if len(words(prose)) > MOST_WORDS:
            yield f"{slide.heading!r} has {len(words(prose))} words, and {MOST_WORDS} is the most"
        for table in soup("".join(block.html for block in slide.blocks)).select("table"):
            count = sum(not words(str(cell)) for cell in table.select("td"))
            if count > MOST_NUMBERS_UNMARKED and not table.select("mark, .marked"):
                yield f"{slide.heading!r} has a table of numbers with nothing highlighted"
    blocks = [block for slide in deck for block in slide.blocks]
    if not any(block.kind == "predict" for block in blocks):
        yield "no slide asks for a prediction"
    shown = set(re.findall(r'data-widget="(\d+)"', "".join(block.html for block in blocks)))
    for number in range(1, len(widget_cells(lesson)) + 1):
        if str(number) not in shown:
            yield f"widget {number} is on no slide"


def number_faults(lesson):
    """The lesson's numbers are checked by its claims, so a slide may use only those."""
    cells = lesson.notebook.cells
    outputs = (markup.output(o) for cell in cells for o in cell.get("outputs", ()))
    printed = [soup(html).get_text(" ") for kind, html in outputs if kind != "figure"]
    known = numbers(" ".join([*(cell.source for cell in cells), *printed])) | set(range(13))
    for place, cell in enumerate(cells, 1):
        text = re.sub(r"(?m)^@.*", "", slide_text(cell))
        if strangers := numbers(text) - known:
            yield f"cell {place}: the lesson lacks the numbers {sorted(strangers)}"


def answer_faults(lesson):
    """After each prediction come cells tagged `answer`, which a page folds."""
    cells = lesson.notebook.cells
    asked = [place for place, cell in enumerate(cells) if "predict" in tags(cell)]
    for start, end in pairwise([*asked, len(cells)]):
        if not any("answer" in tags(cell) for cell in cells[start + 1 : end]):
            yield f"no cell is tagged as the answer to the prediction in cell {start + 1}"
    for place, cell in enumerate(cells, 1):
        heading = cell.cell_type == "markdown" and re.search(r"(?m)^#+ ", cell.source)
        if "answer" in tags(cell) and (heading or "predict" in tags(cell)):
            yield f"cell {place} holds a heading or a prediction, so it cannot be an answer"


ALL = [title_faults, content_faults, number_faults, answer_faults]
