"""Run a notebook and save its outputs."""

from pathlib import Path

import nbformat

from gaedu.course.execute import executed, read_notebook
from gaedu.course.writing import replace


def refresh(path: Path) -> bool:
    """Run the notebook and save it, unless a cell fails or a claim breaks. Say if it changed."""
    notebook = executed(read_notebook(path), path.parent)
    after: str = nbformat.writes(notebook) + "\n"  # type: ignore[no-untyped-call]
    changed = after != path.read_text(encoding="utf-8-sig")
    if changed:
        replace(path, after.encode())
    return changed
