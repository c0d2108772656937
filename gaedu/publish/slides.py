"""Divide a lesson into slides, by the rules under "Slides" in docs/writing-lessons.md."""

import re
from dataclasses import dataclass, field
from typing import Any

from gaedu.course.notebook import tags
from gaedu.publish import markup
from gaedu.publish.lessons import Lesson, is_caption

_HEADING = re.compile(r"(#{1,6}) +(.+)\n*")
_TYPES = ("slide", "subslide", "-", "fragment", "notes", "skip")


@dataclass(frozen=True)
class Block:
    """One thing on a slide. `step` counts the key presses that bring it into view."""

    kind: str
    html: str
    step: int


@dataclass
class Slide:
    """`continued` means that the heading is borrowed from an earlier slide of the section."""

    heading: str
    continued: bool
    blocks: list[Block] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)


def slides(lesson: Lesson) -> list[Slide]:
    """The title slide, and then the others."""
    deck = [Slide(markup.inline(lesson.title), continued=False)]
    deck[0].blocks.append(Block("text", markup.markdown(lesson.question), 0))
    section, step = "In this lesson", 0
    for place, cell in enumerate(lesson.notebook.cells[1:], 2):
        kind = cell.metadata.get("slideshow", {}).get("slide_type", "-")
        if kind not in _TYPES:
            raise ValueError(
                f"Cell {place} of {lesson.name}.ipynb has the slide type {kind!r}. "
                f"Choose from: {', '.join(_TYPES)}"
            )
        if {"setup", "solution"} & set(tags(cell)):
            continue
        heading = _HEADING.match(cell.source) if cell.cell_type == "markdown" else None
        if heading and (kind in ("slide", "subslide") or len(heading[1]) <= 2):
            section = markup.inline(heading[2])
        if kind in ("slide", "subslide"):
            shown = any(slide.heading == section for slide in deck)
            deck.append(Slide(section, continued=shown and not heading))
            step = 0
            parts = _parts(cell, cell.source[heading.end() :] if heading else cell.source)
        else:
            parts = _parts(cell, cell.source)
        if kind == "notes":
            deck[-1].notes += [html for _, html in parts]
        elif kind != "skip":
            step += kind == "fragment"
            deck[-1].blocks += [Block(name, html, step) for name, html in parts]
    return deck


def _parts(cell: Any, source: str) -> list[tuple[str, str]]:
    """The kind and the HTML of each thing that a cell shows."""
    if cell.cell_type == "raw" or not source.strip():
        return []
    if cell.cell_type == "markdown":
        if "predict" in tags(cell):
            return [("predict", markup.markdown(source.replace("**Predict.**", "", 1)))]
        return [("caption" if is_caption(cell) else "text", markup.markdown(source))]
    saved = map(markup.output, markup.shown(cell.outputs))
    outputs = [(kind, _unfolded(html)) for kind, html in saved]
    if "hide-input" in tags(cell) or any(kind in ("figure", "table") for kind, _ in outputs):
        return outputs
    return [("code", markup.code(source)), *outputs]


def _unfolded(html: str) -> str:
    """A table that is on a slide is there to be seen."""
    return html.replace('<details class="gaedu-audit', '<details open class="gaedu-audit')
