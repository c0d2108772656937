"""Every slip that `data/` records, for the site's errata page."""

from dataclasses import dataclass

from gaedu.classroom.sources.entries import typeset
from gaedu.classroom.sources.source import SOURCES, printed


@dataclass(frozen=True)
class Slip:
    """One line of the errata page. Every field is plain text, ready to be escaped and shown."""

    source: str
    citation: str
    key: str
    place: str
    label: str
    printed: str
    corrected: str
    note: str


def all_errata() -> list[Slip]:
    """Every erratum of every source, in the order of the files."""
    slips = []
    for name in SOURCES:
        source = printed(name)
        for key, entry in source.entries.items():
            for erratum in entry.errata:
                label, wrong = entry.label, entry.printed
                if erratum.item is not None:
                    label = f"{label}, {entry.rows[erratum.item - 1]}"
                    wrong = entry.printed[erratum.item - 1]
                texts = typeset(wrong), typeset(erratum.corrected), erratum.note
                slips.append(Slip(name, source.citation, key, entry.place, label, *texts))
    return slips
