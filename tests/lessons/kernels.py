"""Run a notebook to its end, and say what went wrong in it."""

from nbclient import NotebookClient


def run_to_the_end(notebook, folder):
    resources = {"metadata": {"path": str(folder)}}
    NotebookClient(notebook, timeout=600, allow_errors=True, resources=resources).execute()


def tracebacks(notebook):
    return [
        f"{output.ename}: {output.evalue}\nin the cell that starts {cell.source[:70]!r}"
        for cell in notebook.cells
        for output in cell.get("outputs", [])
        if output.output_type == "error"
    ]
