"""How long the site takes to build: from nothing, and again after an edit."""

import os
import shutil
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import nbformat

from gaedu.course.files import ROOT


def edit(path, kind, tag=None):
    """Add a line to the lesson's first cell of this kind and tag, without a refresh."""
    notebook = nbformat.read(path, as_version=4)
    cells = [cell for cell in notebook.cells if cell.cell_type == kind]
    cell = next(cell for cell in cells if tag in [None, *cell.metadata.get("tags", [])])
    cell.source += "\n\npass"
    nbformat.write(notebook, path)


def build_times():
    with tempfile.TemporaryDirectory() as scratch:
        course = Path(scratch, "course")
        shutil.copytree(ROOT, course, ignore=shutil.ignore_patterns(".*", "my-lessons"))
        site, lesson = Path(scratch, "site"), course / "notebooks" / "06_selection.ipynb"
        environment = {**os.environ, "PYTHONPATH": str(course), "GAEDU_CACHE": f"{scratch}/cache"}

        def build(name):
            start = time.perf_counter()
            command = [sys.executable, "-m", "gaedu", "build", site]
            subprocess.run(command, cwd=course, env=environment, check=True, stdout=subprocess.PIPE)
            print(f"| {name} | {time.perf_counter() - start:.0f} |", flush=True)

        print("\n| build | seconds |\n|---|--:|")
        build("with an empty cache")
        edit(lesson, "markdown")
        build("after an edit to prose")
        edit(lesson, "code", "widget")
        build("after an edit to the first of lesson 06's four widgets")
        sizes = {path: path.stat().st_size for path in site.rglob("*") if path.is_file()}
        frames = [size for path, size in sizes.items() if path.suffix == ".webp"]
        print(f"\nThe site has {sum(sizes.values()) / 1e6:.0f} MB.", end=" ")
        print(f"Its {len(frames):,} frames have {sum(frames) / 1e6:.0f} MB.")
