"""Lay out a learner's copy of the lessons, and never overwrite a file."""

import os
import tempfile
from pathlib import Path

from gaedu._files import NOTEBOOKS
from gaedu.cli._edition import Edition


def copy_lessons(folder: Path, edition: Edition) -> str:
    """Add the lessons that `folder` lacks, and return an account of what was added and kept."""
    if folder.resolve() == NOTEBOOKS.resolve():
        raise ValueError(
            f"{folder} holds the reference lessons, which the tests compare against. "
            "Name another folder, such as my-lessons."
        )
    if folder.exists() and not folder.is_dir():
        raise ValueError(f"{folder} is a file. Name a folder for the lessons.")
    folder.mkdir(parents=True, exist_ok=True)
    added, kept = [], []
    for lesson in sorted(NOTEBOOKS.glob("[0-9][0-9]_*.ipynb")):
        if os.path.lexists(folder / lesson.name):
            kept.append(lesson.name)
        else:
            _write_whole(folder / lesson.name, edition.content(lesson))
            added.append(lesson.name)
    lines = [f"Copied {len(added)} lesson(s) to {folder}."] if added else []
    if kept:
        lines.append(f"Kept your {len(kept)} lesson(s) in {folder}: {', '.join(kept)}")
        lines.append("For a fresh copy of one, rename yours and run this again.")
    return "\n".join(lines)


def _write_whole(path: Path, content: bytes) -> None:
    """An interrupted copy must not leave half a lesson, which the next one would keep."""
    with tempfile.TemporaryDirectory(dir=path.parent, prefix=".copying-") as drafts:
        draft = Path(drafts, path.name)
        draft.write_bytes(content)
        draft.rename(path)
