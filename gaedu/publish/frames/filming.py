"""Run the lessons whose widgets have no frames in the cache, and hand the frames to the site."""

import json
import os
import shutil
import sys
import threading
from collections.abc import Callable, Sequence
from concurrent.futures import ThreadPoolExecutor, as_completed
from dataclasses import dataclass
from pathlib import Path
from typing import Any
from urllib.parse import quote

import joblib
from nbclient.exceptions import CellExecutionError, CellTimeoutError
from nbformat.v4 import new_code_cell, new_notebook
from tqdm import tqdm

from gaedu.course import files
from gaedu.course.execute import KERNEL_ENVIRONMENT, client_for
from gaedu.publish.frames import cache
from gaedu.publish.lessons import Lesson, widget_cells

_MOST_KERNELS = 4
_FILM = (
    "__import__('importlib').import_module('gaedu.publish.frames.camera').film({!a}, {!r}, {!a})"
)


@dataclass(frozen=True)
class _Widget:
    """`code` is every code cell up to the widget's own, and `folder` its place in the cache."""

    number: int
    code: list[str]
    presets: dict[str, list[str]]
    folder: Path


def write_frames(lessons: Sequence[Lesson], folder: Path, most: int) -> None:
    """Give each lesson a script that lists its frames, and a folder that holds them."""
    toolkit = cache.toolkit_digest()
    widgets = {each.name: _widgets(each, most, toolkit) if most else [] for each in lessons}
    missing = {
        name: lacking
        for name, some in widgets.items()
        if (lacking := [each for each in some if cache.listing(each.folder) is None])
    }
    if missing:
        _film_all(missing, most)
    folder.mkdir(parents=True, exist_ok=True)
    for name, some in widgets.items():
        _hand_over(name, some, folder)


def _widgets(lesson: Lesson, most: int, toolkit: str) -> list[_Widget]:
    found: list[_Widget] = []
    code: list[str] = []
    with_widget = set(map(id, widget_cells(lesson)))
    for cell in lesson.notebook.cells:
        if cell.cell_type == "code":
            code = [*code, cell.source]
        if id(cell) in with_widget:
            number, presets = len(found) + 1, _presets(cell, lesson)
            folder = cache.folder_for(f"{lesson.name}-{number}", [toolkit, most, code, presets])
            found.append(_Widget(number, code, presets, folder))
    return found


def _presets(cell: Any, lesson: Lesson) -> dict[str, list[str]]:
    presets = cell.metadata.get("slideshow", {}).get("presets", {})
    if not isinstance(presets, dict) or not all(
        isinstance(texts, list) and all(isinstance(text, str) for text in texts)
        for texts in presets.values()
    ):
        raise ValueError(
            f"{lesson.name}.ipynb has the presets {presets!r}. "
            'Give each text box a list of texts, as in {"phrase": ["one", "two"]}.'
        )
    return dict(presets)


def _film_all(missing: dict[str, list[_Widget]], most: int) -> None:
    stop = threading.Event()
    total = sum(map(len, missing.values()))
    with (
        tqdm(
            total=total, desc="Drawing frames", unit="widget", file=sys.stdout, smoothing=0
        ) as bar,
        ThreadPoolExecutor(min(joblib.cpu_count(), _MOST_KERNELS)) as pool,
    ):
        jobs = [pool.submit(_film, *each, most, bar.update, stop) for each in missing.items()]
        try:
            for job in as_completed(jobs):
                job.result()
        finally:
            stop.set()  # After a failure or Ctrl+C, the other lessons stop at their next cell.


def _film(
    name: str, widgets: list[_Widget], most: int, done: Callable[[], object], stop: threading.Event
) -> None:
    """Run a lesson as far as its last widget that lacks frames."""
    if stop.is_set():
        return
    notebook = new_notebook()  # type: ignore[no-untyped-call]
    client = client_for(notebook, files.NOTEBOOKS)

    def run(source: str) -> None:
        notebook.cells = [new_code_cell(source)]  # type: ignore[no-untyped-call]
        client.execute_cell(notebook.cells[0], 0)

    # The kernel must use this copy of gaedu, even where it is not installed.
    environment = {**os.environ, **KERNEL_ENVIRONMENT, "PYTHONPATH": files.python_path()}
    environment.setdefault("OPENBLAS_NUM_THREADS", "1")
    after = {len(widget.code): widget for widget in widgets}
    try:
        with client.setup_kernel(env=environment):
            for count, source in enumerate(widgets[-1].code, 1):
                if stop.is_set():
                    return
                run(source)
                if widget := after.get(count):
                    with cache.filling(widget.folder) as draft:
                        run(_FILM.format(str(draft), most, widget.presets))
                    done()
    except (CellExecutionError, CellTimeoutError, RuntimeError) as error:
        raise ValueError(f"{name}.ipynb failed, so nothing was built.\n{error}") from None


def _hand_over(name: str, widgets: list[_Widget], folder: Path) -> None:
    listings = {}
    for widget in widgets:
        listings[widget.number] = listing = cache.listing(widget.folder)
        if listing is None:
            raise ValueError(f"{widget.folder} was removed during the build. Build again.")
        os.utime(widget.folder)  # The cache drops what was used longest ago.
        (folder / name).mkdir(exist_ok=True)
        for frame in widget.folder.glob("*.webp"):
            shutil.copyfile(frame, folder / name / frame.name)
        if troubles := [frame["trouble"] for frame in listing["frames"] if "trouble" in frame]:
            print(
                f"Widget {widget.number} of {name}.ipynb has no picture at {len(troubles)} of its "
                f"settings: {troubles[0].splitlines()[-1]}",
                file=sys.stderr,
            )
    where = f"new URL('{quote(name)}/', document.currentScript.src)"
    script = f"window.lessonFrames = {{\nwidgets: {json.dumps(listings)},\nfolder: {where}\n}};\n"
    (folder / f"{name}.js").write_text(script, encoding="ascii", newline="\n")
