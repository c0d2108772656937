"""Every number of a source that can be recomputed is compared in some lesson."""

import re

import pytest

from gaedu.classroom.sources.entries import leaves, typeset
from gaedu.classroom.sources.source import SOURCES, printed
from tests.lessons.lesson_files import PATHS, code_cells


def saved_audits(paths):
    outputs = [output for path in paths for cell in code_cells(path) for output in cell.outputs]
    texts = [output.get("data", {}).get("text/plain", "") for output in outputs]
    return [text for text in texts if re.search(r"printed values? agree|printed +computed", text)]


def never_compared(name, audits):
    """The derived entries whose label and printed values stand together in no audit."""
    return [
        key
        for key, entry in printed(name).entries.items()
        if entry.kind == "derived"
        and not any(
            all(typeset(text) in audit for text in [entry.label, *leaves(entry.printed)])
            for audit in audits
        )
    ]


@pytest.mark.parametrize("name", SOURCES)
def test_every_derived_value_is_compared(name):
    assert never_compared(name, saved_audits(PATHS)) == []


def test_a_lost_audit_is_noticed():
    without_codings = [path for path in PATHS if not path.name.startswith("03")]
    assert "gray.codes" in never_compared("textbook", saved_audits(without_codings))
