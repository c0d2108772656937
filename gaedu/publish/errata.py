"""The errata page, made from `data/`."""

import re
from html import escape
from itertools import groupby

from gaedu.classroom.sources.errata import Slip, all_errata

_HEADINGS = {
    "textbook": "The textbook chapter",
    "rosenbrock": "Rosenbrock's valley",
    "gradient": "Gradient in the fitness",
    "multi_elitist": "The multi-elitist GA",
    "hybrid": "The conjugate-gradient hybrid",
}
_OPENING = """\
# Errata

These {count} numbers, formulas and statements in the sources need correcting. Some only carry an
earlier slip forward. A slip may be the transcription's and not the authors', so we say "printed
as". Differences that come only from rounding are left to the lessons.
"""


def errata_page() -> str:
    slips = all_errata()
    parts = [_OPENING.format(count=len(slips))]
    for (source, citation), some in groupby(slips, lambda slip: (slip.source, slip.citation)):
        parts.append(f"## {_HEADINGS.get(source, source)}\n")
        parts.append(f'<p class="mathjax_ignore">{_text(citation)}</p>\n')
        parts += map(_entry, some)
    return "\n".join(parts)


def _entry(slip: Slip) -> str:
    return (
        f'<div class="erratum mathjax_ignore"><p><strong>{_text(slip.place)}</strong>: '
        f"{_text(slip.label)}</p><table>"
        f'<tr><th scope="row">printed as</th><td>{_text(slip.printed)}</td></tr>'
        f'<tr><th scope="row">should be</th><td>{_text(slip.corrected)}</td></tr>'
        f"</table><p>{_text(slip.note)}</p></div>\n"
    )


def _text(text: str) -> str:
    """On one line, since a blank line would hand the rest back to Markdown."""
    return escape(re.sub(r"\s+", " ", text))
