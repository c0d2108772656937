"""Marks that lessons leave in their outputs, and that the commands look for."""

import re
from typing import Any

BROKEN_CLAIM = "With your settings, this is no longer true:"
LAPSED_CLAIM = "With your settings, this no longer applies:"
WIDGET_NOTE = "Run this cell in JupyterLab to change:"
ALT_CLASS = "gaedu-alt"

_NOTE = re.compile(f"(?:{BROKEN_CLAIM}|{LAPSED_CLAIM}) (.*)")


def broken_claims(notebook: Any) -> list[str]:
    """The statements that a notebook's outputs report as no longer holding."""
    outputs = (output for cell in notebook.cells for output in cell.get("outputs", ()))
    return [statement for each in outputs for statement in _NOTE.findall(each.get("text", ""))]
