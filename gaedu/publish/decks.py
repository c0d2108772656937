"""Write the decks, into a folder that needs nothing outside itself."""

import shutil
from collections.abc import Sequence
from pathlib import Path

from jinja2 import Environment, FileSystemLoader, StrictUndefined

from gaedu.course.files import DOCS
from gaedu.publish import tools
from gaedu.publish.lessons import Lesson
from gaedu.publish.slides import slides

_DESIGN = DOCS / "site" / "slides"


def write_decks(lessons: Sequence[Lesson], folder: Path) -> None:
    assets = {
        "deck.css": _DESIGN / "deck.css",
        "deck.js": _DESIGN / "deck.js",
        "live.css": DOCS / "site" / "static" / "live.css",
        "live.js": DOCS / "site" / "static" / "live.js",
        "mathjax.js": tools.mathjax(),
        **tools.reveal(),
    }
    (folder / "assets").mkdir(parents=True)
    for name, source in assets.items():
        shutil.copyfile(source, folder / "assets" / name)
    templates = Environment(
        loader=FileSystemLoader(_DESIGN),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    for lesson in lessons:
        page = templates.get_template("deck.html").render(lesson=lesson, slides=slides(lesson))
        (folder / f"{lesson.name}.html").write_text(page, encoding="utf-8", newline="\n")
