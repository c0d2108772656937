"""Tell which text a copy started from, and which of its cells the learner changed or added.

A lesson cell's id is a digest of its text, and Jupyter keeps the id when the text is edited.
Where another program has dropped the ids, an outline still tells the texts that were handed out.
"""

import difflib
import functools
import itertools
import re
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path
from typing import Literal

from gaedu.cli.edition import Outline, outline_of, read_outline
from gaedu.course.cell_ids import ids_for
from gaedu.course.notebook import Cell, Notebook, checked_names, parse, section, tags, text

UPDATE_NOTE = "update-note"  # The tag of a cell that an update wrote.
_MOST_REPEATS = 12  # Of one text in one lesson.
_MOST_LINES = 200  # No lesson cell is longer.


@dataclass(frozen=True, eq=False)
class Part:
    """A cell of a copy. `key` is the id that the course gave it, if that is known."""

    cell: Cell
    number: int
    kind: Literal["untouched", "changed", "own"]
    key: str | None

    @property
    def is_solution(self) -> bool:
        folded = re.match(r"<details>\s*<summary>Solution", text(self.cell))
        return self.kind != "own" and ("solution" in tags(self.cell) or folded is not None)


@dataclass(frozen=True)
class Copy:
    name: str
    notebook: Notebook
    parts: list[Part]
    exercises: dict[str, Part]
    outdated: bool

    @property
    def student(self) -> bool:
        return not any(part.is_solution for part in self.parts)


def recognise(name: str, content: bytes, reference: Notebook) -> Copy:
    """Read the learner's file for a lesson. Raises ValueError as `parse` does."""
    return recognise_notebook(name, parse(content), reference)


def recognise_notebook(name: str, notebook: Notebook, reference: Notebook) -> Copy:
    cells = notebook["cells"]
    current = outline_of(reference["cells"])
    recorded = section(notebook, "metadata", "gaedu").get("outline")
    if isinstance(recorded, str):
        origin = read_outline(recorded)
    else:
        origin = _closest(cells, [current, released_outlines().get(name, current)])
    known = current | origin
    # Without a record, the copy may be of an edition between the first and the current one.
    trust_ids = not (isinstance(recorded, str) or _was_refreshed(cells, known))
    parts = _label(cells, known, trust_ids)
    from_course = [part for part in parts if part.kind != "own"]
    if not from_course:
        raise ValueError("has none of this lesson's cells")

    if isinstance(recorded, str):
        unsolved = outline_of([c for c in reference["cells"] if "solution" not in tags(c)])
        outdated = list(origin) not in (list(current), list(unsolved))
    else:
        untouched = [p for p in parts if p.kind == "untouched" and UPDATE_NOTE not in tags(p.cell)]
        outdated = (
            origin is not current
            or any(part.key not in current for part in untouched)
            or 2 * sum(part.key is None for part in from_course) > len(from_course)
        )
    return Copy(name, notebook, parts, _exercises(parts, known), outdated)


def mostly_student(copies: Iterable[Copy]) -> bool:
    """Whether a lesson that joins these copies should come without solutions."""
    votes = [copy.student for copy in copies if copy.exercises]
    return 2 * sum(votes) > len(votes)


def changed_line(part: Part, new: Copy) -> str:
    """The one line that the learner added to a lesson cell or altered, or "" if it is not known.

    Of the old text only its digest is left. So each line in turn is taken out, or exchanged for
    one of the new lesson that begins alike, until the text fits the digest again.
    """
    lines = text(part.cell).split("\n")
    alike: dict[str, list[str]] = {}
    for line in {line for each in new.parts for line in text(each.cell).split("\n")}:
        alike.setdefault(_first_word(line), []).append(line)
    for place, line in enumerate(lines[:_MOST_LINES]):
        for original in [[], *([other] for other in alike.get(_first_word(line), []))]:
            undone = "\n".join([*lines[:place], *original, *lines[place + 1 :]])
            if next(ids_for(undone)) == part.key:
                return line.strip()
    return ""


def _first_word(line: str) -> str:
    return "".join(re.findall(r"\w+", line)[:1])


@functools.cache
def released_outlines() -> dict[str, Outline]:
    """The outlines of the first edition, whose copies hold no record of their own."""
    lines = Path(__file__).with_name("first_edition.txt").read_text(encoding="utf-8").splitlines()
    return {name: read_outline(rest) for name, rest in (line.split(" ", 1) for line in lines)}


def _text_ids(cell: Cell) -> list[str]:
    """The ids that a cell could have if it is untouched. Spaces at line ends are no change."""
    trimmed = re.sub(r"(?<![ \t])[ \t]+$", "", text(cell), flags=re.MULTILINE).strip()
    forms = dict.fromkeys([text(cell), trimmed])
    return [id_ for form in forms for id_ in itertools.islice(ids_for(form), _MOST_REPEATS)]


def _closest(cells: list[Cell], outlines: list[Outline]) -> Outline:
    """The outline that has most of the cells in order; then the shortest; then the first."""

    def likeness(outline: Outline) -> tuple[int, int]:
        matcher = difflib.SequenceMatcher(None, seen, list(outline), autojunk=False)
        return sum(block.size for block in matcher.get_matching_blocks()), -len(outline)

    known = {id_ for outline in outlines for id_ in outline}
    seen: list[str] = []
    for cell in cells:
        ids = [*_text_ids(cell), str(cell.get("id"))]
        seen += [id_ for id_ in ids if id_ in known and id_ not in seen][:1]
    return max(outlines, key=likeness)


def _was_refreshed(cells: list[Cell], outline: Outline) -> bool:
    """Whether `refresh` has given the learner's own text ids like the course's."""
    unknown = [c for c in cells if c.get("id") in _text_ids(c) and c["id"] not in outline]
    has_slides = 2 * sum(map(_has_slide_type, cells)) > len(cells)
    return any(
        "..." not in text(cell)
        if "exercise" in tags(cell)
        else has_slides and not _has_slide_type(cell)
        for cell in unknown
        if UPDATE_NOTE not in tags(cell)
    )


def _has_slide_type(cell: Cell) -> bool:
    """Every lesson cell has one, and a cell that the learner adds has none."""
    return bool(section(cell, "metadata", "slideshow").get("slide_type"))


def _label(cells: list[Cell], outline: Outline, trust_ids: bool) -> list[Part]:
    """With `trust_ids`, an id that fits its text marks a lesson cell even outside the outline."""
    ids = [str(cell.get("id")) for cell in cells]
    text_ids = [_text_ids(cell) for cell in cells]
    fitting = {place: id_ for place, id_ in enumerate(ids) if id_ in text_ids[place]}
    # Each key is given once, by the best evidence, so that a duplicate counts as the learner's.
    evidence = [
        *(
            (place, id_)
            for place, id_ in fitting.items()
            if trust_ids or id_ in outline or UPDATE_NOTE in tags(cells[place])
        ),
        *(
            (place, id_)
            for place, possible in enumerate(text_ids)
            for id_ in possible
            if id_ in outline and id_ not in ids
        ),
        *((place, id_) for place, id_ in enumerate(ids) if id_ in outline),
    ]
    keys: dict[int, str] = {}
    for place, id_ in evidence:
        if place not in keys and id_ not in keys.values():
            keys[place] = id_

    def kind(place: int) -> Literal["untouched", "changed", "own"]:
        if place in keys:
            return "untouched" if keys[place] in text_ids[place] else "changed"
        # A duplicate that the learner made has a slide type too, but Jupyter's longer id.
        duplicate = fitting and not re.fullmatch("[0-9a-f]{8}", ids[place])
        if duplicate or "exercise" in tags(cells[place]):
            return "own"
        return "changed" if _has_slide_type(cells[place]) else "own"

    return [Part(cell, place + 1, kind(place), keys.get(place)) for place, cell in enumerate(cells)]


def _exercises(parts: list[Part], outline: Outline) -> dict[str, Part]:
    """The cell that stands for each exercise: known by its id, else its tag, else its check."""
    code = [part for part in parts if part.cell["cell_type"] == "code"]
    tagged = [part for part in code if "exercise" in tags(part.cell)]
    own = [part for part in code if part.key is None]
    candidates = [
        *((outline.get(part.key or "", ""), part) for part in code),
        *((name, part) for part in tagged for name in checked_names(part.cell)[::-1]),
        *((n, part) for part in own for n in checked_names(part.cell) if n in outline.values()),
    ]
    found: dict[str, Part] = {}
    for name, part in candidates:
        if name and name not in found and part not in found.values():
            found[name] = part
    return dict(sorted(found.items(), key=lambda item: item[1].number))
