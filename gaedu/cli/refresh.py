"""Run a notebook and save its outputs."""

from pathlib import Path

import nbformat

from gaedu.course.execute import NotebookFailure, executed


def refresh(path: Path) -> bool:
    """Run the notebook and save it, unless a cell fails or a claim breaks. Say if it changed."""
    try:
        before = path.read_text(encoding="utf-8-sig")
        notebook = nbformat.reads(before, as_version=4)  # type: ignore[no-untyped-call]
    except (ValueError, AttributeError, nbformat.ValidationError):
        raise NotebookFailure("It is not a notebook.") from None
    after: str = nbformat.writes(executed(notebook, path.parent)) + "\n"  # type: ignore[no-untyped-call]
    if after != before:
        draft = path.with_name(f".{path.name}.new")
        draft.write_text(after, encoding="utf-8", newline="\n")
        draft.replace(path)
    return after != before
