"""Lay out the site's sources, and have Sphinx turn them into pages."""

import os
import re
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Sequence
from pathlib import Path

from gaedu.course import files
from gaedu.publish import tools
from gaedu.publish.errata import errata_page
from gaedu.publish.landing import landing_page
from gaedu.publish.lessons import Lesson
from gaedu.publish.pages import lesson_page
from gaedu.publish.reference import reference_pages

_CODE_OR_RELATIVE_LINK = re.compile(
    r"(?s:```.*?```)|`[^`\n]*`|!?\[(?P<text>[^][]*)\]\((?!\w+:|#)(?P<file>[^)#\s]+)[^)]*\)"
)


def write_site(lessons: Sequence[Lesson], folder: Path) -> None:
    with tempfile.TemporaryDirectory(prefix="gaedu-sources-") as scratch:
        sources = Path(scratch, "sources")
        _lay_out(lessons, sources)
        run_sphinx(sources, Path(scratch, "cache"), folder)
    shutil.copyfile(tools.mathjax(), folder / "_static" / "mathjax.js")
    (folder / ".buildinfo").unlink(missing_ok=True)


def _lay_out(lessons: Sequence[Lesson], sources: Path) -> None:
    """The folders are named as in the repository, so links between them carry over."""
    shutil.copytree(
        files.DOCS,
        sources / "docs",
        ignore=shutil.ignore_patterns("site", ".*"),
        copy_function=shutil.copyfile,
    )
    guides = sorted((sources / "docs").glob("*.md"))
    pages = {
        "index.md": landing_page(lessons, [guide.stem for guide in guides]),
        "errata.md": errata_page(),
        **reference_pages(),
        **{f"notebooks/{lesson.name}.ipynb": lesson_page(lesson) for lesson in lessons},
    }
    for name, text in pages.items():
        (sources / name).parent.mkdir(exist_ok=True)
        (sources / name).write_text(text, encoding="utf-8")
    for guide in guides:
        text = without_repository_links(guide.read_text(encoding="utf-8-sig"))
        guide.write_text(text, encoding="utf-8")


def without_repository_links(guide: str) -> str:
    """A link from docs/ to a file that the site lacks, such as source code, becomes its text."""

    def replace(found: re.Match[str]) -> str:
        outside = found["file"] and re.match(r"\.\./(?!notebooks/.)|site\b", found["file"])
        return found["text"] if outside else found[0]

    return _CODE_OR_RELATIVE_LINK.sub(replace, guide)


def run_sphinx(sources: Path, cache: Path, folder: Path) -> None:
    """Sphinx gets a process of its own, because it patches docutils and needs UTF-8 mode."""
    options = ["-q", "--no-color", "-c", files.DOCS / "site", "-d", cache, sources, folder]
    command = [sys.executable, "-X", "utf8", "-m", "sphinx", *map(str, options)]
    # The reference must describe this copy of gaedu, even where it is not installed.
    environment = {**os.environ, "PYTHONPATH": files.python_path()}
    done = subprocess.run(
        command,
        cwd=sources,
        env=environment,
        capture_output=True,
        encoding="utf-8",
        errors="replace",
    )
    print(done.stderr.replace(f"{sources}{os.sep}", ""), end="", file=sys.stderr)
    if done.returncode:
        raise ValueError("Sphinx failed for the reason above, so nothing was written.")
