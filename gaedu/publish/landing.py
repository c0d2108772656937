"""The site's first page, which also sets the order of its navigation."""

from collections.abc import Sequence
from html import escape
from string import Template

from gaedu.course import files
from gaedu.publish.lessons import Lesson
from gaedu.publish.opening import opening_figure

_PARTS = {
    "00": "First steps",
    "03": "The parts of a GA",
    "09": "Four papers, retested",
    "14": "Practice",
    "16": "Further methods",
    "20": "Appendix",
}
"""The parts of the course, each under the number of its first lesson."""


def landing_page(lessons: Sequence[Lesson], guides: Sequence[str]) -> str:
    parts: dict[str, list[Lesson]] = {}
    for lesson in lessons:
        first = max(number for number in _PARTS if number <= lesson.number)
        parts.setdefault(_PARTS[first], []).append(lesson)
    sections = [f"## {part}\n\n" + "\n".join(map(_card, some)) for part, some in parts.items()]
    menus = {part: [f"notebooks/{each.name}" for each in some] for part, some in parts.items()}
    menus["Look up"] = ["errata", "reference/index", *(f"docs/{guide}" for guide in guides)]
    template = Template((files.DOCS / "site" / "index.md").read_text(encoding="utf-8-sig"))
    return template.substitute(
        opening=opening_figure(),
        first=escape(lessons[0].name),
        lessons="\n".join(sections),
        navigation="\n".join(_menu(caption, pages) for caption, pages in menus.items()),
    )


def _card(lesson: Lesson) -> str:
    name = escape(lesson.name)
    return f"""\
<div class="lesson-card"><span class="lesson-number">{lesson.number}</span>

[{lesson.title}](notebooks/{lesson.name}.ipynb)

{lesson.question.replace("**", "")}

<p class="editions"><a href="slides/{name}.html">Slides</a>
<a href="student/{name}.ipynb" download>Student notebook</a></p></div>
"""


def _menu(caption: str, pages: Sequence[str]) -> str:
    return "\n".join(["```{toctree}", ":hidden:", f":caption: {caption}", "", *pages, "```", ""])
