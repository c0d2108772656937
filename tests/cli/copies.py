"""A learner's edits to a copy, and a rewritten course to update it to."""

import contextlib
import hashlib
import json
import re
import uuid

import nbformat
from jupyter_server.services.contents.filemanager import FileContentsManager

from tests.release import released_lessons

FIRST_GA, SELECTION, NEW = "02_first_ga.ipynb", "06_selection.ipynb", "16_new.ipynb"
# Two lessons exchange exercises, one exercise moves to a new lesson, and small-budget goes.
NEW_PLACES = {
    FIRST_GA: ["read-the-wheel", "no-flip", "brand-new", "expected-copies"],
    SELECTION: ["own-selection", "best-reachable", "best-never-enters"],
    NEW: ["comb"],
}


def source(cell):
    return "".join(cell["source"])


def tags(cell):
    return cell.get("metadata", {}).get("tags", [])


def cells_of(path):
    return json.loads(path.read_bytes())["cells"]


def sources(path):
    return [source(cell) for cell in cells_of(path)]


def contents(folder):
    return {path.name: path.read_bytes() for path in folder.iterdir() if path.is_file()}


def write_all(folder, lessons):
    folder.mkdir()
    for name, lesson in lessons.items():
        content = lesson if isinstance(lesson, bytes) else json.dumps(lesson).encode()
        (folder / name).write_bytes(content)
    return folder


def own(text, kind="code"):
    """A cell as JupyterLab adds it."""
    unrun = {"outputs": [], "execution_count": None} if kind == "code" else {}
    id_ = str(uuid.uuid5(uuid.NAMESPACE_OID, ascii(text)))
    return {"cell_type": kind, "id": id_, "metadata": {}, "source": text, **unrun}


def lesson_cell(text, kind="markdown", *tags):
    metadata = {"slideshow": {"slide_type": "skip"}, "tags": list(tags)}
    id_ = hashlib.sha256(text.encode()).hexdigest()[:8]
    return {**own(text, kind), "id": id_, "metadata": metadata}


def stub(name):
    return f'new_answer = ...\n\ncheck("{name}", new_answer)'


def rewritten(edition="Second", places=NEW_PLACES):
    """A course that shares no cell with the first edition."""
    lessons = {}
    for file, names in places.items():
        cells = [
            lesson_cell(f"# {file[:2]} · {edition} edition"),
            lesson_cell("from gaedu.classroom import check", "code", "setup"),
            lesson_cell("population = 4", "code"),
        ]
        for name in names:
            cells += [
                lesson_cell(f"### {edition} wording of {name}"),
                lesson_cell(stub(name), "code", "exercise"),
                lesson_cell(
                    f"<details>\n<summary>Solution</summary>{name}", "markdown", "solution"
                ),
            ]
        cells.append(lesson_cell(f"## {edition} sources"))
        lessons[file] = {"cells": cells, "metadata": {}, "nbformat": 4, "nbformat_minor": 5}
    return lessons


def retouched():
    """The first edition of two lessons, with one more paragraph in each."""
    lessons = {name: json.loads(released_lessons()[name]) for name in (FIRST_GA, SELECTION)}
    for lesson in lessons.values():
        lesson["cells"].insert(4, lesson_cell("One more paragraph."))
    return lessons


@contextlib.contextmanager
def editing(path):
    notebook = json.loads(path.read_bytes())
    yield notebook["cells"]
    path.write_text(json.dumps(notebook, indent=1), encoding="utf-8")


def place_of(cells, name):
    """Where the exercise called `name` is."""
    return next(place for place, cell in enumerate(cells) if f'check("{name}"' in source(cell))


def answer(path, name, code="mine = 1", above=(), below=()):
    """Answer an exercise, with cells of one's own around it. Return the answer's text."""
    with editing(path) as cells:
        place = place_of(cells, name)
        cells[place]["source"] = text = f'{code}\n\ncheck("{name}", mine)'
        cells[place : place + 1] = [*above, cells[place], *below]
    return text


def solve_all(path):
    """Answer each exercise with its worked solution. Return the answers by exercise."""
    answers = {}
    with editing(path) as cells:
        for place, cell in enumerate(cells):
            if "exercise" in tags(cell):
                call = re.search(r'^check\(\s*"([^"]+)".*', source(cell), re.MULTILINE | re.DOTALL)
                code = re.search(r"```python\n(.*?)```", source(cells[place + 1]), re.DOTALL)[1]
                cell["source"] = answers[call[1]] = f"{code}\n{call[0]}"
    return answers


def save_in_jupyter(path):
    """Open and save through Jupyter's server code, with the metadata that JupyterLab adds."""
    manager = FileContentsManager(root_dir=str(path.parent))
    manager.notary = nbformat.sign.NotebookNotary(secret=b"test", db_file=":memory:")
    model = manager.get(path.name)
    model["content"].metadata["kernelspec"] = {"name": "python3", "display_name": "Python 3 (ipy)"}
    for cell in model["content"].cells:
        cell.metadata.update(editable=True, tags=tags(cell))
        cell.metadata.setdefault("slideshow", {"slide_type": ""})
    manager.save(model, path.name)


def lose_ids(path):
    notebook = json.loads(path.read_bytes())
    for cell in notebook["cells"]:
        del cell["id"]
    path.write_text(json.dumps({**notebook, "nbformat_minor": 4}))


def renumber_ids(path):
    with editing(path) as cells:
        for place, cell in enumerate(cells):
            cell["id"] = str(place)


def lose_metadata(path):
    lose_ids(path)
    with editing(path) as cells:
        for cell in cells:
            cell["metadata"] = {}


def save_on_windows(path):
    with editing(path) as cells:
        for cell in cells:
            cell["source"] = source(cell).replace("\n", "\r\n")
    path.write_bytes(b"\xef\xbb\xbf" + path.read_bytes().replace(b"\n", b"\r\n"))


def leave_alone(path):
    assert path.exists()


WAYS_TO_SAVE = [
    leave_alone,
    save_in_jupyter,
    lose_ids,
    renumber_ids,
    lose_metadata,
    save_on_windows,
]
