"""Run a notebook, and give it one canonical form, so that a second run changes nothing."""

import copy
import os
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import nbformat
from nbclient import NotebookClient
from nbclient.exceptions import CellExecutionError, CellTimeoutError

from gaedu.course.cell_ids import cell_ids
from gaedu.course.notes import broken_claims

KERNEL_ENVIRONMENT = {"TQDM_DISABLE": "1"}

_CELL_SECONDS = 600
_WIDGET_VIEW = "application/vnd.jupyter.widget-view+json"
_METADATA = {
    "kernelspec": {"display_name": "Python 3", "language": "python", "name": "python3"},
    "language_info": {"name": "python", "pygments_lexer": "ipython3"},
}


class NotebookFailure(ValueError):
    """A file is no notebook, a cell raised an error, or a claim is broken."""


def read_notebook(path: Path) -> Any:
    """The notebook in a file, which may start with a byte-order mark."""
    try:
        text = path.read_text(encoding="utf-8-sig")
        return nbformat.reads(text, as_version=4)  # type: ignore[no-untyped-call]
    except (ValueError, AttributeError, nbformat.ValidationError):
        raise NotebookFailure("It is not a notebook.") from None


def executed(notebook: Any, folder: Path) -> Any:
    """A copy of the notebook, with the outputs of a run in `folder` in which all claims hold."""
    notebook = copy.deepcopy(notebook)
    # A learner's copy records the text that it started from, which `update` needs.
    metadata = _METADATA | {
        key: value for key, value in notebook.metadata.items() if key == "gaedu"
    }
    notebook.metadata = nbformat.from_dict(metadata)  # type: ignore[no-untyped-call]
    try:
        client_for(notebook, folder).execute(env={**os.environ, **KERNEL_ENVIRONMENT})
    except (CellExecutionError, CellTimeoutError, RuntimeError) as error:  # The last: no kernel.
        raise NotebookFailure(str(error)) from None
    require_claims(notebook)
    notebook.metadata = nbformat.from_dict(metadata)  # type: ignore[no-untyped-call]
    for cell, name in _with_ids(notebook):
        cell.id = name
        _tidy(cell)
    return notebook


def client_for(notebook: Any, folder: Path) -> NotebookClient:
    return NotebookClient(
        notebook,
        timeout=_CELL_SECONDS,
        record_timing=False,
        store_widget_state=False,
        coalesce_streams=True,
        extra_arguments=["--IPKernelApp.log_level=ERROR"],
        resources={"metadata": {"path": str(folder)}},
    )


def require_claims(notebook: Any) -> None:
    """Raise NotebookFailure if the notebook's outputs report a broken claim."""
    if broken := broken_claims(notebook):
        raise NotebookFailure("\n  ".join(["These statements are no longer true:", *broken]))


def outputs_are_stale(notebook: Any) -> bool:
    """Whether code was changed, added, moved or removed since `executed` made the outputs."""
    code = [(cell, name) for cell, name in _with_ids(notebook) if cell.cell_type == "code"]
    return any(
        cell.get("id") != name or cell.execution_count != count
        for count, (cell, name) in enumerate(code, 1)
    )


def _with_ids(notebook: Any) -> Iterator[tuple[Any, str]]:
    return zip(notebook.cells, cell_ids(cell.source for cell in notebook.cells), strict=True)


def _tidy(cell: Any) -> None:
    cell.metadata = {
        key: cell.metadata[key] for key in ("slideshow", "tags") if key in cell.metadata
    }
    if "hide-input" in cell.metadata.get("tags", ()):
        cell.metadata["jupyter"] = {"source_hidden": True}
    for output in cell.get("outputs", ()):
        # Without its kernel, a saved view would show "model not found".
        output.get("data", {}).pop(_WIDGET_VIEW, None)
