"""Hold computed values against printed ones, and lay both out in one table."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from numbers import Real
from typing import Any

import numpy as np

from gaedu.classroom.sources.entries import Entry, Text, decimals, number, typeset
from gaedu.classroom.tables.layout import MISSING, Column, Table, format_number

_LONGEST_INLINE = 24  # Characters of a list of three or more that still fit one cell.
_LONGEST_PAIR = 40
_FLOAT_SLACK = 1 + 1e-6  # Exactly half a unit away still agrees, whatever the last binary digit.
_SUMMARY_WORDS = {
    "agrees": ("agrees", "agree"),
    "rounding": ("differs by rounding", "differ by rounding"),
    "erratum": ("is a slip", "are slips"),
    "differs": ("differs from yours", "differ from yours"),
}
_NOT_ON_RECORD = (("differs", "This is not what the source's own inputs give."),)


@dataclass(frozen=True)
class _Finding:
    """A printed value beside ours, with a (status, note) for each way in which they differ.

    `statuses` has one word for each value, and `faults` the differences that are not on record.
    """

    printed: str
    computed: str
    statuses: tuple[str, ...]
    remarks: tuple[tuple[str, str], ...] = ()
    faults: tuple[Exception, ...] = ()


class Comparison:
    """What holding (entry, computed value) pairs against each other has found."""

    def __init__(self, pairs: Sequence[tuple[Entry, Any]]) -> None:
        self._checked = [(entry, _check(entry, computed)) for entry, computed in pairs]

    def faults(self) -> list[tuple[Entry, Exception]]:
        """Each entry that differs in a way that is not on record, with the first such way."""
        joined = ((entry, _join(findings)) for entry, findings in self._checked)
        return [(entry, whole.faults[0]) for entry, whole in joined if whole.faults]

    def summary(self) -> str:
        """A count of the values by status, such as "24 printed values agree, 2 are slips"."""
        counts = Counter(word for _, found in self._checked for word in _join(found).statuses)
        parts = [
            (counts[status], one if counts[status] == 1 else many)
            for status, (one, many) in _SUMMARY_WORDS.items()
            if counts[status]
        ]
        (count, words), *rest = parts
        first = f"{count} printed {'value' if count == 1 else 'values'} {words}"
        return ", ".join([first, *(f"{count} {words}" for count, words in rest)])

    def table(self, caption: str, summary: str = "") -> Table:
        lengths = {len(findings) for _, findings in self._checked}
        notes: list[str] = []
        if len(lengths) == 1 and min(lengths) > 2:
            columns = _row_per_item(self._checked, notes)
        else:
            columns = _row_per_quantity(self._checked, notes)
        footnotes = [f"[{mark}] {note}" for mark, note in enumerate(notes, 1)]
        return Table(columns, caption, footnotes, summary)


def _row_per_item(checked: list[tuple[Entry, list[_Finding]]], notes: list[str]) -> list[Column]:
    columns = [Column("", checked[0][0].rows)]
    for entry, findings in checked:
        columns += _pair_of_columns(findings, entry.label)
    rows = zip(*(findings for _, findings in checked), strict=True)
    return [*columns, Column("status", [_status(row, notes) for row in rows])]


def _row_per_quantity(
    checked: list[tuple[Entry, list[_Finding]]], notes: list[str]
) -> list[Column]:
    labels, rows = [], []
    for entry, findings in checked:
        whole = findings[0] if isinstance(entry.printed, str) else _join(findings)
        room = _LONGEST_PAIR if len(findings) == 2 else _LONGEST_INLINE
        if len(findings) == 1 or len(whole.printed) <= room:
            labels.append(entry.label)
            rows.append(whole)
        else:
            labels += [f"{entry.label}, {row}" for row in entry.rows]
            rows += findings
    status = Column("status", [_status([row], notes) for row in rows])
    return [Column("quantity", labels), *_pair_of_columns(rows), status]


def _pair_of_columns(findings: list[_Finding], group: str = "") -> list[Column]:
    return [
        Column("printed", [finding.printed for finding in findings], True, group),
        Column("computed", [finding.computed for finding in findings], True, group),
    ]


def _status(findings: Sequence[_Finding], notes: list[str]) -> str:
    """The status of a row. Notes not seen before are added to `notes`, the table's footnotes."""
    marks: dict[str, str] = {}
    for status, note in dict.fromkeys(remark for each in findings for remark in each.remarks):
        if note not in notes:
            notes.append(note)
        marks[status] = marks.get(status, "") + f"[{notes.index(note) + 1}]"
    return ", ".join(f"{status} {marks[status]}" for status in sorted(marks)) or "agrees"


def _join(findings: list[_Finding]) -> _Finding:
    return _Finding(
        f"({', '.join(finding.printed for finding in findings)})",
        f"({', '.join(finding.computed for finding in findings)})",
        tuple(status for finding in findings for status in finding.statuses),
        tuple(remark for finding in findings for remark in finding.remarks),
        tuple(fault for finding in findings for fault in finding.faults),
    )


def _check(entry: Entry, computed: Any) -> list[_Finding]:
    """One finding for a single value, or one for each item of a list."""
    if isinstance(entry.printed, str):
        return [_check_item(entry, None, entry.printed, entry.corrected, computed)]
    try:
        values = _as_list(entry, computed, len(entry.printed))
    except ValueError as fault:
        return [_unmatched(printed, fault) for printed in entry.printed]
    items = zip(entry.printed, entry.corrected, values, strict=True)
    return [_check_item(entry, item, *texts) for item, texts in enumerate(items, 1)]


def _check_item(
    entry: Entry, item: int | None, printed: Text, corrected: Text, computed: Any
) -> _Finding:
    try:
        if not (isinstance(printed, str) and isinstance(corrected, str)):
            parts = zip(printed, corrected, _as_list(entry, computed, len(printed)), strict=True)
            return _join([_check_item(entry, item, *part) for part in parts])
        value = _as_value(entry, computed)
    except ValueError as fault:
        return _unmatched(printed, fault)

    texts = typeset(printed), _to_digits_of(corrected, value)
    if complaint := _complaint(printed, corrected, value, entry.tolerances[(item or 1) - 1]):
        where = entry.key if item is None else f"{entry.key}, item {item}"
        facts = f"{where} ({entry.place}): printed {printed}, computed {value}."
        faults = (AssertionError(f"{facts} {complaint}"),)
        return _Finding(*texts, ("differs",), _NOT_ON_RECORD, faults)
    if corrected != printed:
        return _Finding(*texts, ("erratum",), (("erratum", entry.note(item)),))
    if not _agrees(printed, value):
        return _Finding(*texts, ("rounding",), (("rounding", entry.reason),))
    return _Finding(*texts, ("agrees",))


def _complaint(printed: str, corrected: str, value: str | float, tolerance: float) -> str:
    """What is wrong, if `data/` does not account for the computed value."""
    if corrected == printed:
        if not _agrees(printed, value, tolerance):
            return (
                "They differ, and no erratum says so. Check the computation; "
                "if the source has a slip, record it in data/."
            )
    elif _agrees(printed, value):
        return (
            f"They agree, yet an erratum corrects it to {corrected}. "
            "Check the computation, or remove the stale erratum from data/."
        )
    elif not _agrees(corrected, value):
        return (
            f"An erratum corrects it to {corrected}, which does not agree either. "
            "Check the computation, then the erratum in data/."
        )
    return ""


def _unmatched(printed: Text, fault: ValueError) -> _Finding:
    """For a computed value of another form, which cannot stand beside the printed one."""
    if not isinstance(printed, str):
        return _join([_unmatched(part, fault) for part in printed])
    return _Finding(typeset(printed), MISSING, ("differs",), (("differs", str(fault)),), (fault,))


def _as_list(entry: Entry, computed: Any, length: int) -> list[Any]:
    if isinstance(computed, np.ndarray):
        computed = computed.tolist()
    if isinstance(computed, str) or not isinstance(computed, Sequence):
        raise ValueError(f"{entry.key} needs a list of {length} values, not {computed!r}.")
    if len(computed) != length:
        raise ValueError(f"{entry.key} needs a list of {length} values, not {len(computed)}.")
    return list(computed)


def _as_value(entry: Entry, computed: Any) -> str | float:
    if isinstance(computed, np.ndarray | np.generic):
        computed = computed.tolist()
    if entry.type == "number":
        if isinstance(computed, Real):
            return float(computed)
    elif isinstance(computed, str):
        return computed
    elif entry.type == "bits" and _is_row_of_bits(computed):
        return "".join(str(int(bit)) for bit in computed)
    wanted = {"number": "one number", "bits": "one string or row of 0s and 1s", "text": "text"}
    raise ValueError(f"{entry.key} needs {wanted[entry.type]} here, not {computed!r}.")


def _is_row_of_bits(value: Any) -> bool:
    return isinstance(value, Sequence) and all(np.ndim(bit) == 0 and bit in (0, 1) for bit in value)


def _agrees(text: str, value: str | float, tolerance: float = 0.0) -> bool:
    if isinstance(value, str):
        return value == text
    half_unit = 0.5 * 10.0 ** -decimals(text)
    return abs(value - number(text)) <= max(half_unit, tolerance) * _FLOAT_SLACK


def _to_digits_of(text: str, value: str | float) -> str:
    if isinstance(value, str):
        return value
    if "e" in text:
        mantissa, power = text.split("e")
        return f"{_to_digits_of(mantissa, value / 10.0 ** int(power))}e{power}"
    places = decimals(text)
    if places == 0:  # Beside a printed 293 or 0, rounding 292.5 or 0.3 would hide too much.
        return format_number(value, ".3f").rstrip("0").rstrip(".")
    return format_number(value, f".{places}f")
