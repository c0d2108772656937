"""What the five sources print, as recorded in `data/`."""

import difflib
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any

import numpy as np

from gaedu.classroom.claims import claim
from gaedu.classroom.sources.comparison import Comparison
from gaedu.classroom.sources.entries import Entry, Text, number, read_entries, typeset
from gaedu.classroom.tables.layout import Table
from gaedu.course import files

SOURCES = ("textbook", "rosenbrock", "gradient", "multi_elitist", "hybrid")


class Source:
    """The printed values of one source, by key. `citation` names the source."""

    def __init__(self, path: Path) -> None:
        self._file = path.name
        self.citation, self.entries = read_entries(path)

    def __repr__(self) -> str:
        return self.citation

    def __iter__(self) -> Iterator[str]:
        return iter(self.entries)

    def __getitem__(self, key: str) -> Any:
        """The value as printed, slips included: a number, an array, a string or a list of them."""
        entry = self._entry(key)
        return _value(entry.printed, entry.type)

    def corrected(self, key: str) -> Any:
        """The value with its errata applied."""
        entry = self._entry(key)
        return _value(entry.corrected, entry.type)

    def text(self, key: str) -> Any:
        """The value with exactly its printed digits: a string, or a list of them."""
        return _value(self._entry(key).printed, "text")

    def compare(self, computed: Mapping[str, Any], caption: str = "") -> Table:
        """Set computed values beside the printed ones, in one table.

        A value agrees when it is within half a unit of the last printed digit. Any other
        difference raises AssertionError, unless `data/` records it as rounding or as an erratum.
        Lists of one length, three or more, get a row for each item.
        """
        comparison = self._comparison(computed)
        for _, fault in comparison.faults():
            raise fault
        return comparison.table(str(caption))

    def audit(
        self, computed: Mapping[str, Any], caption: str = "", *, folded: bool = True
    ) -> Table:
        """The table of `compare` for a lesson, in which the reader may have changed the inputs.

        A difference that is not on record is a broken `claim`, not an error. A `folded` table
        shows as one line that counts the values, and opens on a click.
        """
        comparison = self._comparison(computed)
        labels = dict.fromkeys(f'"{entry.label}"' for entry, _ in comparison.faults())
        claim(not labels, f"Our values match the printed ones for {', '.join(labels)}.")
        if not folded:
            return comparison.table(str(caption))
        return comparison.table("", ": ".join(filter(None, [str(caption), comparison.summary()])))

    def _comparison(self, computed: Mapping[str, Any]) -> Comparison:
        if not isinstance(computed, Mapping) or not computed:
            raise TypeError('Give a dictionary such as {"descent.x1": your_value}.')
        pairs = [(self._entry(key), value) for key, value in computed.items()]
        for entry, _ in pairs:
            if entry.kind == "run":
                raise ValueError(
                    f"{entry.key} is the outcome of the authors' random runs, which ours need "
                    "not repeat. Set it beside ours with table(...)."
                )
        return Comparison(pairs)

    def _entry(self, key: str) -> Entry:
        if key in self.entries:
            return self.entries[key]
        near = [known for known in self if known.startswith(f"{key}.")]
        near = near or difflib.get_close_matches(str(key), list(self), n=4)
        hint = f"Did you mean {', '.join(near)}?" if near else "list(source) gives every key."
        raise KeyError(f"{self._file} has no entry {key!r}. {hint}")


def printed(source: str) -> Source:
    """Open "textbook", "rosenbrock", "gradient", "multi_elitist" or "hybrid".

    Index the result by key for a printed value. It also has `corrected(key)`, `text(key)`,
    `compare({key: computed})`, `audit({key: computed})` and `citation`, and `list(...)` gives
    its keys.

    >>> book = printed("textbook")
    >>> book["square.population"]
    ['01101', '11000', '01000', '10011']
    >>> book.compare({"square.total": 13**2 + 24**2 + 8**2 + 19**2})
    quantity       printed  computed  status
    -------------  -------  --------  ------
    total fitness     1170      1170  agrees
    """
    if source not in SOURCES:
        raise ValueError(f"There is no source {source!r}. Choose from {', '.join(SOURCES)}.")
    return Source(files.DATA / f"{source}.toml")


def _value(text: Text, value_type: str) -> Any:
    if isinstance(text, str):
        return number(text) if value_type == "number" else typeset(text)
    parts = [_value(part, value_type) for part in text]
    return np.array(parts) if value_type == "number" else parts
