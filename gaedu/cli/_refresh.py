"""Run a notebook and save it in one canonical form, so that a second refresh changes nothing."""

import hashlib
import os
from pathlib import Path
from typing import Any

import nbformat
from nbclient import NotebookClient

_CELL_SECONDS = 600
_WIDGET_VIEW = "application/vnd.jupyter.widget-view+json"
_METADATA = {
    "kernelspec": {"display_name": "Python 3", "language": "python", "name": "python3"},
    "language_info": {"name": "python", "pygments_lexer": "ipython3"},
}


def refresh(path: Path) -> bool:
    """Run the notebook at `path` and save it, unless a cell fails. Say whether it changed."""
    before = path.read_text(encoding="utf-8")
    notebook = nbformat.reads(before, as_version=4)  # type: ignore[no-untyped-call]
    notebook.metadata = nbformat.from_dict(_METADATA)  # type: ignore[no-untyped-call]
    client = NotebookClient(
        notebook,
        timeout=_CELL_SECONDS,
        record_timing=False,
        store_widget_state=False,
        coalesce_streams=True,
        extra_arguments=["--IPKernelApp.log_level=ERROR"],
        resources={"metadata": {"path": str(path.parent)}},
    )
    client.execute(env={**os.environ, "TQDM_DISABLE": "1"})
    notebook.metadata = nbformat.from_dict(_METADATA)  # type: ignore[no-untyped-call]
    taken: set[str] = set()
    for cell in notebook.cells:
        _tidy(cell, taken)
    after: str = nbformat.writes(notebook) + "\n"  # type: ignore[no-untyped-call]
    if after != before:
        draft = path.with_name(f".{path.name}.new")
        draft.write_text(after, encoding="utf-8", newline="\n")
        draft.replace(path)
    return after != before


def _tidy(cell: Any, taken: set[str]) -> None:
    name = cell.source
    while (digest := hashlib.sha256(name.encode()).hexdigest()[:8]) in taken:
        name += "'"
    taken.add(digest)
    cell.id = digest
    cell.metadata = {
        key: cell.metadata[key] for key in ("slideshow", "tags") if key in cell.metadata
    }
    if "hide-input" in cell.metadata.get("tags", ()):
        cell.metadata["jupyter"] = {"source_hidden": True}
    for output in cell.get("outputs", ()):
        # Without its kernel, a saved view would show "model not found".
        output.get("data", {}).pop(_WIDGET_VIEW, None)
