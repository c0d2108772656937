"""The forms in which a learner gets a lesson, and the outline by which a copy is known later."""

from dataclasses import dataclass
from pathlib import Path

from gaedu.course.cell_ids import cell_ids
from gaedu.course.files import NOTEBOOKS, lessons_in
from gaedu.course.notebook import Cell, Notebook, checked_names, parse, serialise, tags, text

# Each cell's id, in order, with the name of its exercise or "".
Outline = dict[str, str]


@dataclass(frozen=True)
class Edition:
    student: bool
    outputs: bool

    def content(self, lesson: Path) -> bytes:
        """The file that a learner gets for the reference lesson at `lesson`."""
        if self.outputs and not self.student:
            return lesson.read_bytes()
        return serialise(self.notebook(read_reference(lesson)))

    def notebook(self, reference: Notebook) -> Notebook:
        cells = [c for c in reference["cells"] if not (self.student and "solution" in tags(c))]
        outline = outline_of(cells)
        cells = [{**cell, "id": id_} for cell, id_ in zip(cells, outline, strict=True)]
        for cell in cells:
            if cell["cell_type"] == "code" and not self.outputs:
                cell.update(outputs=[], execution_count=None)
        # Whatever the learner does to the cells, this says which text they started from.
        metadata = {**reference["metadata"], "gaedu": {"outline": write_outline(outline)}}
        return {**reference, "cells": cells, "metadata": metadata}


def reference_lessons() -> list[Path]:
    return lessons_in(NOTEBOOKS)


def read_reference(lesson: Path) -> Notebook:
    try:
        return parse(lesson.read_bytes())
    except ValueError as fault:
        raise ValueError(f"{lesson} {fault}. Restore it, or install the course again.") from None


def outline_of(cells: list[Cell]) -> Outline:
    outline: Outline = {}
    for cell, id_ in zip(cells, cell_ids(map(text, cells)), strict=True):
        names = checked_names(cell) if "exercise" in tags(cell) else []
        outline[id_] = names[-1] if names else ""
    return outline


def write_outline(outline: Outline) -> str:
    """
    >>> write_outline({"0a1b2c3d": "", "4e5f6a7b": "comb"})
    '0a1b2c3d 4e5f6a7b=comb'
    """
    return " ".join(f"{id_}={name}" if name else id_ for id_, name in outline.items())


def read_outline(line: str) -> Outline:
    return {id_: name for id_, _, name in (word.partition("=") for word in line.split())}
