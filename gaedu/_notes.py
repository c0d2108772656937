"""Marks that lessons leave in their outputs, and that the commands look for."""

from typing import Any

BROKEN_CLAIM = "With your settings, this is no longer true:"
ALT_CLASS = "gaedu-alt"


def broken_claims(notebook: Any) -> list[str]:
    """The statements that a notebook's outputs report as no longer true."""
    outputs = (output for cell in notebook.cells for output in cell.get("outputs", ()))
    lines = (line for output in outputs for line in output.get("text", "").splitlines())
    return [line.partition(BROKEN_CLAIM)[2].strip() for line in lines if BROKEN_CLAIM in line]
