"""Divide a lesson into slides, by the rules in docs/writing-slides.md."""

import difflib
import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

from gaedu.course.notebook import tags
from gaedu.publish import markup
from gaedu.publish.excerpts import excerpt
from gaedu.publish.lessons import Lesson, is_caption

_HEADING = re.compile(r"(#{1,6}) +(.+)\n*")
_TYPES = ("slide", "subslide", "-", "fragment", "notes", "skip")
_KEYS = ("slide_type", "text", "name", "presets")
_STEP, _COLUMN = "+++", "|||"
_PREDICT = "**Predict.**"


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
    continued: bool = False
    columns: list[list[Block]] = field(default_factory=lambda: [[]])
    notes: list[str] = field(default_factory=list)
    steps: int = 0

    @property
    def blocks(self) -> list[Block]:
        return [block for column in self.columns for block in column]

    def add(self, kind: str, html: str) -> None:
        self.columns[-1].append(Block(kind, html, self.steps))


def slides(lesson: Lesson) -> list[Slide]:
    """The title slide, and then the others."""
    deck = [Slide(markup.inline(lesson.title))]
    deck[0].add("text", markup.markdown(lesson.question))
    section = "In this lesson"
    for place, cell in enumerate(lesson.notebook.cells[1:], 2):
        if {"setup", "solution"} & set(tags(cell)):
            continue
        try:
            if text := slide_text(cell):
                _follow_text(deck, text, cell, lesson)
            else:
                section = _follow_type(deck, section, cell, lesson)
        except ValueError as fault:
            raise ValueError(f"Cell {place} of {lesson.name}.ipynb {fault}") from None
    return deck


def slide_text(cell: Any) -> str:
    """What the deck shows in place of a cell, if the cell's metadata says so."""
    settings = cell.metadata.get("slideshow", {})
    for key in settings.keys() - _KEYS:  # Other tools may keep keys of their own here.
        if meant := difflib.get_close_matches(key.lower(), _KEYS, cutoff=0.8):
            raise ValueError(f'has the slide setting "{key}". Did you mean "{meant[0]}"?')
    text = settings.get("text", [])
    lines = text.split("\n") if isinstance(text, str) else text
    if not isinstance(lines, list) or not all(isinstance(line, str) for line in lines):
        raise ValueError("has a slide text that is neither a string nor a list of lines.")
    for line in lines:
        if re.search(r"[\b\t\n\f\r][a-z]", line):  # What JSON makes of \beta, \times or \frac.
            raise ValueError(f"has the slide line {line!r}. In JSON, write each backslash twice.")
    return "\n".join(line.removesuffix("\n") for line in lines).strip()


def _follow_text(deck: list[Slide], text: str, cell: Any, lesson: Lesson) -> None:
    """The cell's prose becomes the notes of each slide that its text starts or continues."""
    first = len(deck) - (not text.startswith("# "))
    for piece in _pieces(text):
        slide = deck[-1]
        if piece.startswith("# "):
            deck.append(Slide(markup.inline(piece[2:])))
        elif piece == _STEP:
            slide.steps += 1
        elif piece == _COLUMN:
            slide.columns.append([])
        elif piece.startswith("@"):
            kind, html, steps = excerpt(piece, cell, lesson, slide.steps)
            slide.add(kind, html)
            slide.steps += steps
        else:
            slide.add(*_prose(piece))
    if cell.cell_type == "markdown":
        for slide in deck[first:]:
            slide.notes.append(markup.markdown(cell.source))


def _pieces(text: str) -> Iterator[str]:
    """Each title, mark and excerpt, and the Markdown between them."""
    lines: list[str] = []
    in_code = False
    for line in [*text.splitlines(), None]:
        alone = line is None or (
            not in_code and (line.startswith(("# ", "@")) or line.rstrip() in (_STEP, _COLUMN))
        )
        if alone or (not in_code and line and line.startswith(_PREDICT)):
            if prose := "\n".join(lines).strip():
                yield prose
            lines = []
        if line is not None and alone:
            yield line.rstrip()
        elif line is not None:
            lines.append(line)
            in_code ^= line.startswith("```")


def _prose(source: str) -> tuple[str, str]:
    if source.startswith(_PREDICT):
        return "predict", markup.markdown(source.removeprefix(_PREDICT))
    return "text", markup.markdown(source)


def _follow_type(deck: list[Slide], section: str, cell: Any, lesson: Lesson) -> str:
    """Show the cell itself, as its slide type says. Return the heading of its section."""
    kind = cell.metadata.get("slideshow", {}).get("slide_type", "-")
    if kind not in _TYPES:
        raise ValueError(f"has the slide type {kind!r}. Choose from: {', '.join(_TYPES)}")
    starts = kind in ("slide", "subslide")
    heading = _HEADING.match(cell.source) if cell.cell_type == "markdown" else None
    if heading and (starts or len(heading[1]) <= 2):
        section = markup.inline(heading[2])
    if starts:
        shown = any(slide.heading == section for slide in deck)
        deck.append(Slide(section, continued=shown and not heading))
    if kind != "skip":
        source = cell.source[heading.end() :] if heading and starts else cell.source
        deck[-1].steps += kind == "fragment"
        for name, html in _parts(cell, source, lesson):
            if kind == "notes":
                deck[-1].notes.append(html)
            else:
                deck[-1].add(name, html)
    return section


def _parts(cell: Any, source: str, lesson: Lesson) -> list[tuple[str, str]]:
    """The kind and the HTML of each thing that a cell shows."""
    if cell.cell_type == "raw" or not source.strip():
        return []
    if cell.cell_type == "markdown":
        if "predict" in tags(cell):
            return [("predict", markup.markdown(source.replace(_PREDICT, "", 1)))]
        return [("caption" if is_caption(cell) else "text", markup.markdown(source))]
    outputs = [(kind, markup.unfolded(html)) for kind, html, _ in markup.outputs(cell, lesson)]
    if "hide-input" in tags(cell) or any(kind in ("figure", "table") for kind, _ in outputs):
        return outputs
    return [("code", markup.code(source)), *outputs]
