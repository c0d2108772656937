"""The forms in which a learner gets a lesson: with or without solutions, run or unrun."""

from dataclasses import dataclass
from pathlib import Path

import nbformat

from gaedu.publish._lessons import read_lesson
from gaedu.publish._student import without_solutions


@dataclass(frozen=True)
class Edition:
    student: bool
    outputs: bool

    def content(self, lesson: Path) -> bytes:
        """The file that a learner gets for the reference lesson at `lesson`."""
        if self.outputs and not self.student:
            return lesson.read_bytes()
        notebook = read_lesson(lesson).notebook
        if self.student:
            notebook = without_solutions(notebook)
        for cell in notebook.cells:
            if cell.cell_type == "code" and not self.outputs:
                cell.outputs, cell.execution_count = [], None
        text: str = nbformat.writes(notebook) + "\n"  # type: ignore[no-untyped-call]
        return text.encode()
