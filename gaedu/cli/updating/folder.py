"""The files of an update: the learner's lessons, their backups, and the journal.

An answer that moves leaves one file before it reaches another. So the journal names each backup
before its lesson is replaced, and an update that was cut short reads those backups again.
"""

import contextlib
import itertools
import os
import re
import stat
from pathlib import Path

from gaedu.course.files import NOTEBOOKS
from gaedu.course.writing import create, replace

_JOURNAL = ".gaedu-update.txt"
_BACKUP = re.compile(r"old(?P<number>\d*)_(?P<lesson>\d\d_[\w.-]+\.ipynb)")


def holds_reference_lessons(folder: Path) -> bool:
    """Whether these are the lessons of this course, or of another download or install of it."""
    folder = folder.resolve()
    signs = [root / "gaedu/__main__.py" for root in (folder.parent, folder.parent.parent.parent)]
    if folder.name == "notebooks" and any(sign.is_file() for sign in signs):
        return True
    return folder.is_dir() and folder.samefile(NOTEBOOKS)


def obstacle(path: Path) -> str | None:
    """Why an existing lesson must not be replaced, and what to do about it."""
    if path.is_symlink():
        return "is a link. Put a copy of the file in its place, and run this again"
    if not path.stat().st_mode & stat.S_IWUSR or not os.access(path, os.W_OK):
        return "is read-only. Allow writing to it, and run this again"
    return None


def backup_for(path: Path, content: bytes) -> Path:
    """A name beside `path` that is free, or whose file already holds `content`."""

    def serves(backup: Path) -> bool:
        with contextlib.suppress(OSError):
            if backup.is_file() and not backup.samefile(path):
                return backup.read_bytes() == content
        return not os.path.lexists(backup)

    numbers = itertools.chain([""], itertools.count(2))
    return next(filter(serves, (path.with_name(f"old{n}_{path.name}") for n in numbers)))


def backups_of(path: Path) -> list[str]:
    """The names of a lesson's backups, newest first."""
    found = (_BACKUP.fullmatch(file.name) for file in path.parent.glob(f"old*_{path.name}"))
    numbers = {backup[0]: int(backup["number"] or 1) for backup in found if backup}
    return sorted(numbers, key=lambda name: -numbers[name])


def save(path: Path, new: bytes, old: bytes | None, outdated: bool) -> Path | None:
    """Write a lesson whose file held `old`. Return the backup of that."""
    if old is None:
        create(path, new)
        return None
    backup = backup_for(path, old)
    if not backup.exists():
        create(backup, old, like=path)
    if outdated:
        names = dict.fromkeys([*read_journal(path.parent), backup.name])
        replace(path.with_name(_JOURNAL), "\n".join(names).encode())
    replace(path, new, expected=old)
    return backup


def read_journal(folder: Path) -> dict[str, str]:
    """The backups of an unfinished update, each with the name of its lesson."""
    try:
        lines = (folder / _JOURNAL).read_text(encoding="utf-8", errors="replace").splitlines()
    except OSError:
        return {}
    return {found[0]: found["lesson"] for found in map(_BACKUP.fullmatch, lines) if found}


def close_journal(folder: Path) -> None:
    if (folder / _JOURNAL).exists():
        (folder / _JOURNAL).unlink()
