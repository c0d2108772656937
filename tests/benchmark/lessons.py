"""How long each lesson takes to run, and its widgets to answer."""

import json
import time

import nbformat
from nbclient import NotebookClient

from gaedu.course.files import NOTEBOOKS

# Each extreme setting is drawn three times, and its middle time counts.
TIME_THE_WIDGET = """
import time as _time, timeit as _timeit
from gaedu.classroom.widgets.explorer import last_explorer as _last
_start = _time.perf_counter()
_answers = [
    sorted(_timeit.repeat(lambda: _last().render(**_each), number=1, repeat=3))[1]
    for _each in _last().extremes()
]
print([_time.perf_counter() - _start, max(_answers)])
"""


def measure(path):
    """Return a lesson's seconds, kernel start included, and those of its slowest redraw."""
    notebook = nbformat.read(path, as_version=4)
    cells, timers = [], []
    for cell in notebook.cells:
        cells.append(cell)
        if "widget" in cell.metadata.get("tags", []):
            timers.append(nbformat.v4.new_code_cell(TIME_THE_WIDGET))
            cells.append(timers[-1])
    notebook.cells = cells
    start = time.perf_counter()
    NotebookClient(notebook, timeout=600, extra_arguments=["--log-level=ERROR"]).execute()
    seconds = time.perf_counter() - start
    timing, slowest = zip(*(json.loads(timer.outputs[0].text) for timer in timers), strict=True)
    return seconds - sum(timing), max(slowest)


def lesson_times():
    print("\n| lesson | seconds | slowest widget answer, ms |\n|---|--:|--:|")
    total = 0
    for path in sorted(NOTEBOOKS.glob("*.ipynb")):
        seconds, slowest = measure(path)
        total += seconds
        print(f"| {path.name[:2]} | {seconds:.1f} | {1000 * slowest:.0f} |", flush=True)
    print(f"| all | {total:.0f} | |")
