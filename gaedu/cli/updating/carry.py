"""Put the learner's work into the new lessons, and keep an account of it. Nothing is saved here."""

import itertools
from collections.abc import Mapping
from dataclasses import dataclass, field

from gaedu.cli.updating.names import missing_code
from gaedu.cli.updating.recognise import UPDATE_NOTE, Copy, Part, changed_line
from gaedu.cli.updating.work import Answer, find_work
from gaedu.course.cell_ids import ids_for
from gaedu.course.notebook import Cell, Notebook, new_cell, section, tags, text

_BORROWED = "# Your answer below uses this code from before the update."
_KEPT_AT_THE_END = (
    "## Your cells from before the update\n\n"
    "The new text has no place for these cells. Some may use names that it no longer defines."
)


class Draft:
    """A lesson with the new text, which takes the learner's cells."""

    def __init__(self, lesson: Copy) -> None:
        self.lesson = lesson
        self.is_altered = False
        # Each cell of the lesson, with the cells that have been put around it.
        self._groups = {part: [part.cell] for part in lesson.parts}
        self._by_key = {part.key: part for part in lesson.parts if part.key}
        self._answers: dict[Part, tuple[Answer, Move]] = {}
        self._end: list[Cell] = []

    def take_answer(self, answer: Answer, move: "Move") -> bool:
        """Put an answer at its exercise, unless another is there. Say whether it is there now."""
        stub = self.lesson.exercises.get(answer.exercise)
        texts = {text(part.cell) for part in self.lesson.parts if part.kind != "untouched"}
        if all(text(part.cell) in texts for part in answer.parts):
            return True
        if stub is None or stub.kind != "untouched" or stub in self._answers:
            return False
        main = _in_place_of(stub, answer.main) if answer.replaces_stub else stub.cell
        self._groups[stub][:1] = [*map(_own, answer.above), main, *map(_own, answer.below)]
        self._answers[stub] = (answer, move)
        self.is_altered = True
        return True

    def take_change(self, part: Part) -> bool:
        """Repeat a change to a lesson cell, if the lesson still has that cell."""
        if same := self._by_key.get(part.key or ""):
            self._groups[same][0] = _in_place_of(same, part)
        return same is not None

    def take_after(self, key: str | None, part: Part) -> bool:
        """Put a cell under the lesson cell that it stood under, if the lesson still has that."""
        if same := self._by_key.get(key or ""):
            self._groups[same].append(_own(part))
        return same is not None

    def take_at_end(self, cells: list[Cell]) -> None:
        self._end += cells

    def supply_answers(self) -> None:
        """Put above each answer the code that it needs and would not find."""
        above: list[tuple[Cell, bool]] = []
        for part, group in self._groups.items():
            if part in self._answers:
                answer, move = self._answers[part]
                needed = missing_code(answer.parts, move.old, above)
                group[:0] = _as_cells(needed)
                if move.draft is self:
                    move.homeless = [own for own in move.homeless if own not in needed]
            above += [(cell, cell is part.cell and part.kind == "untouched") for cell in group]

    def notebook(self) -> Notebook:
        cells = [dict(cell) for group in [*self._groups.values(), self._end] for cell in group]
        if self.lesson.notebook.get("nbformat_minor") not in range(5):  # Ids came with 4.5.
            taken = [cell.get("id") for cell in cells]
            free = (f"own-{n}" for n in itertools.count(1) if f"own-{n}" not in taken)
            for cell in cells:
                cell["id"] = cell.get("id") or next(free)
        return {**self.lesson.notebook, "cells": cells}


@dataclass
class Move:
    """An old copy, the draft that follows it, and what became of the learner's work."""

    old: Copy
    backup: str
    draft: Draft
    only: set[str] | None = None  # If given, nothing but these exercises is carried.
    answers: list[str] = field(default_factory=list)
    changes_kept: int = 0
    in_place: int = 0
    homeless: list[Part] = field(default_factory=list)
    not_carried: list[str] = field(default_factory=list)


def carry(moves: list[Move], drafts: Mapping[str, Draft], homes: Mapping[str, str]) -> None:
    """Fill the drafts. `homes` names each exercise's lesson, which has no draft if it is left."""
    answers = [(move, answer) for move in moves for answer in _carry_the_rest(move)]
    # Of two answers to one exercise, the one in the exercise's own lesson comes first.
    answers.sort(key=lambda pair: homes.get(pair[1].exercise) != pair[0].old.name)
    for move, answer in answers:
        _carry_answer(answer, move, drafts, homes.get(answer.exercise))
    for draft in dict.fromkeys([*drafts.values(), *(move.draft for move in moves)]):
        draft.supply_answers()
    for move in moves:
        _close(move)


def _carry_the_rest(move: Move) -> list[Answer]:
    """Carry the work that belongs to no exercise, and return the answers."""
    work = find_work(move.old)
    if move.only is not None:
        return [answer for answer in work.answers if answer.exercise in move.only]
    for part in work.changed:
        if move.draft.take_change(part):
            move.changes_kept += 1
        else:
            move.not_carried.append(_name_change(part, move.draft.lesson))
    for part, key in work.own:
        if move.draft.take_after(key, part):
            move.in_place += 1
        else:
            move.homeless.append(part)
    return work.answers


def _carry_answer(
    answer: Answer, move: Move, drafts: Mapping[str, Draft], home: str | None
) -> None:
    stays = home == move.old.name
    draft = move.draft if stays else drafts.get(home or "")
    if draft and draft.take_answer(answer, move):
        move.answers.append(answer.exercise if stays else f"{answer.exercise} (now in {home})")
        return
    if home is None:
        reason = "the course no longer has this exercise"
    elif draft is None:
        reason = f"it is now in {home}, which could not be updated"
    else:
        reason = f"it is now in {home}, where you have changed it too"
    will_be_saved = move.draft is drafts.get(move.old.name)
    move.homeless += answer.parts if will_be_saved else []
    place = "at the end of this lesson" if will_be_saved else "in the old file"
    move.not_carried.append(f"your answer to {answer.exercise}: {reason}. The answer is {place}")


def _close(move: Move) -> None:
    """End the lesson with the cells that found no place, and a list of what was not carried."""
    if move.homeless:
        in_order = sorted(move.homeless, key=lambda part: part.number)
        move.draft.take_at_end([_note(_KEPT_AT_THE_END), *map(_own, in_order)])
    if move.not_carried:
        opening = f"**Not carried by the update.** The old file is [{move.backup}]({move.backup})."
        listing = "".join(f"\n    {line}" for line in move.not_carried)  # Indented, it stays text.
        move.draft.take_at_end([_note(f"{opening}\n{listing}")])


def _name_change(part: Part, new: Copy) -> str:
    place = f"your change to cell {part.number} of the old file"
    if line := changed_line(part, new):
        return f"{place}, in the line {_quoted(line)}"
    return f"{place}, which starts {_quoted(text(part.cell))}"


def _quoted(source: str) -> str:
    line = source.strip().splitlines()[0]
    line = "".join(letter if letter.isprintable() else " " for letter in line)
    return f'"{line}"' if len(line) <= 50 else f'"{line[:47]}..."'


def _own(part: Part) -> Cell:
    """The learner's cell, unrun, without the marks of a lesson cell that it may be made from."""
    cell = part.cell
    metadata = dict(section(cell, "metadata"))
    for name in ("slideshow", "execution", "tags"):
        metadata.pop(name, None)
    if own_tags := [tag for tag in tags(cell) if tag not in ("exercise", "solution", UPDATE_NOTE)]:
        metadata["tags"] = own_tags
    pictures = section(cell, "attachments") if cell["cell_type"] != "code" else {}
    own = new_cell(cell["cell_type"], text(cell), metadata)
    return {**own, "attachments": pictures} if pictures else own


def _in_place_of(new: Part, part: Part) -> Cell:
    return {**_own(part), **{key: new.cell[key] for key in ("id", "metadata") if key in new.cell}}


def _note(source: str) -> Cell:
    """A cell that the next update knows by its id, as it does a lesson's, and leaves behind."""
    return {**new_cell("markdown", source, {"tags": [UPDATE_NOTE]}), "id": next(ids_for(source))}


def _as_cells(code: list[Part | str]) -> list[Cell]:
    cells = []
    for are_statements, run in itertools.groupby(code, lambda piece: isinstance(piece, str)):
        if are_statements:
            cells.append(new_cell("code", f"{_BORROWED}\n" + "\n\n".join(map(str, run)), {}))
        else:
            cells += [_own(piece) for piece in run if isinstance(piece, Part)]
    return cells
