"""The course as a download: a folder in which `python course.py` works, packed as a ZIP file."""

import zipfile
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path

from gaedu.course import files
from gaedu.publish.lessons import Lesson
from gaedu.publish.student import edition

# pyproject.toml puts these in the wheel, so that an installed package can pack them too.
_TOP_FILES = (
    "LICENSE",
    "README.md",
    "conftest.py",
    "course.py",
    "environment.yml",
    "pins.txt",
    "pyproject.toml",
)


def write_archives(lessons: Sequence[Lesson], folder: Path) -> None:
    shared = {name: (files.ROOT / name).read_bytes() for name in _TOP_FILES}
    for source, name in [(files.PACKAGE, "gaedu"), (files.DATA, "data"), (files.DOCS, "docs")]:
        shared |= {f"{name}/{each}": (source / each).read_bytes() for each in _course_files(source)}
    for name, solutions in [("gaedu-course", True), ("gaedu-course-student", False)]:
        notebooks = {f"notebooks/{each.name}.ipynb": edition(each, solutions) for each in lessons}
        _pack(shared | notebooks, folder / f"{name}.zip")


def _course_files(folder: Path) -> Iterator[str]:
    """Leaves out what tools leave lying about, and the course's files inside a wheel."""
    for path in folder.rglob("*"):
        inside = path.relative_to(folder)
        stray = any(part[0] == "." or part in ("__pycache__", "_course") for part in inside.parts)
        if path.is_file() and not stray:
            yield inside.as_posix()


def _pack(contents: Mapping[str, bytes], archive: Path) -> None:
    """The entries carry no time, so that the same course gives the same archive."""
    with zipfile.ZipFile(archive, "w") as packed:
        for name in sorted(contents):
            entry = zipfile.ZipInfo(f"{archive.stem}/{name}")
            entry.external_attr = 0o100644 << 16
            packed.writestr(entry, contents[name], zipfile.ZIP_DEFLATED)
