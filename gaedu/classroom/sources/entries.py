"""Read and check one file of `data/`. The format is described in docs/data-format.md."""

import codecs
import math
import re
import tomllib
from dataclasses import dataclass
from decimal import Decimal
from pathlib import Path
from typing import Any, TypeAlias

Text: TypeAlias = "str | tuple[Text, ...]"
"""A value as the source prints it: one string, or a list of values."""

_KINDS = ("input", "derived", "run", "statement")
_TYPES = ("number", "bits", "text")
_REQUIRED = ("label", "place", "kind", "printed")
_OPTIONAL = ("type", "rows", "tolerance", "reason", "errata")

_NUMBER = re.compile(r"-?(0|[1-9][0-9]*)(\.[0-9]+)?(e-?[0-9]{1,2})?")
_ROOT = re.compile(r"([0-9]+) sqrt\(([0-9]+)\)")

# The files are ASCII, which no editor damages. These spellings become symbols when shown.
_SYMBOLS = {
    r" ?sqrt\((\d+)\)": r"√\1",
    r"(?<![A-Za-z])lambda(?![a-z])": "λ",
    r"\btau\b": "τ",
    r"\balpha\b": "\N{GREEK SMALL LETTER ALPHA}",
    r"\bbeta\b": "β",
    r"\bdelta(?![a-z])": "δ",
    r"\bepsilon\b": "ε",
    r"(?<=\d) pi\b": "π",
    r"\bxor\b": "⊕",
    r" \* ": " \N{MULTIPLICATION SIGN} ",
    r"\|\|": "‖",
    r"<=": "≤",
    r">=": "≥",
    r"->": "→",
}
_SUBSCRIPTS = str.maketrans("0123456789i+-", "₀₁₂₃₄₅₆₇₈₉ᵢ₊₋", "_()")
_SUPERSCRIPTS = str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹", "^")


@dataclass(frozen=True)
class Erratum:
    """A slip in a whole entry (`item` is None) or in one item of a list, counted from 1."""

    item: int | None
    corrected: Text
    note: str


@dataclass(frozen=True)
class Entry:
    """One printed value, list or statement."""

    key: str
    label: str
    place: str
    kind: str
    type: str
    printed: Text
    rows: tuple[str, ...]
    tolerances: tuple[float, ...]
    reason: str
    errata: tuple[Erratum, ...]

    @property
    def corrected(self) -> Text:
        """The printed text with the errata applied."""
        fixes = {erratum.item: erratum.corrected for erratum in self.errata}
        if None in fixes or isinstance(self.printed, str):
            return fixes.get(None, self.printed)
        return tuple(fixes.get(item, text) for item, text in enumerate(self.printed, 1))

    def note(self, item: int | None) -> str:
        """The note of the erratum that covers this item."""
        return next(erratum.note for erratum in self.errata if erratum.item in (item, None))


def number(text: str) -> int | float:
    """The value of a printed number."""
    if root := _ROOT.fullmatch(text):
        return int(root[1]) * math.sqrt(int(root[2]))
    return int(text) if text.lstrip("-").isdigit() else float(text)


def decimals(text: str) -> int:
    """The decimal place of the last printed digit. An exact root is held to six places."""
    return 6 if _ROOT.fullmatch(text) else -int(Decimal(text).as_tuple().exponent)


def leaves(text: Text) -> list[str]:
    """The single values of a list, however deeply it nests."""
    return [text] if isinstance(text, str) else [leaf for part in text for leaf in leaves(part)]


def typeset(text: Text) -> str:
    """Turn ASCII spellings into symbols, and a list into (a, b)."""
    if not isinstance(text, str):
        return f"({', '.join(map(typeset, text))})"
    for spelling, symbol in _SYMBOLS.items():
        text = re.sub(spelling, symbol, text)
    text = re.sub(r"_(\d+|i\b|\(i[+-]1\))", lambda found: found[0].translate(_SUBSCRIPTS), text)
    return re.sub(r"\^\d+", lambda found: found[0].translate(_SUPERSCRIPTS), text)


def read_entries(path: Path) -> tuple[str, dict[str, Entry]]:
    """The file's citation, and its entries by key."""
    try:
        topics = tomllib.loads(_decode(path))
    except tomllib.TOMLDecodeError as error:
        raise ValueError(f"{path.name} is not valid TOML: {error}. Mend that line.") from None
    citation = topics.pop("citation", None)
    if not isinstance(citation, str):
        raise ValueError(f'{path.name} must begin with a line citation = "...".')
    entries = {}
    for topic, names in topics.items():
        if not isinstance(names, dict):
            raise ValueError(f"{path.name}, {topic}: put it under a heading such as [topic.name].")
        for name, fields in names.items():
            key = f"{topic}.{name}"
            try:
                entries[key] = _entry(key, fields)
            except ValueError as error:
                raise ValueError(f"{path.name}, {key}: {error}") from None
    return citation, entries


def _decode(path: Path) -> str:
    raw = path.read_bytes()
    encoding = "utf-8-sig"
    if raw.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        encoding = "utf-16"
    elif b"\0" in raw[:2]:  # UTF-16 without its mark: half of the first character is zero.
        encoding = "utf-16-be" if raw[0] == 0 else "utf-16-le"
    try:
        return re.sub(r"\r+\n?", "\n", raw.decode(encoding))
    except UnicodeDecodeError as error:
        line = raw.count(b"\n", 0, error.start) + 1
        raise ValueError(
            f"{path.name}, line {line}: the text is not UTF-8 or UTF-16. Save the file as UTF-8."
        ) from None


def _entry(key: str, fields: Any) -> Entry:
    _check_fields(fields, _REQUIRED, _OPTIONAL)
    kind = _choice(fields["kind"], "kind", _KINDS)
    default_type = "text" if kind == "statement" else "number"
    value_type = _choice(fields.get("type", default_type), "type", _TYPES)
    printed = _text(fields["printed"], value_type)
    if ("tolerance" in fields) != ("reason" in fields):
        raise ValueError("a tolerance and its reason go together. Give both or neither.")
    return Entry(
        key=key,
        label=typeset(_string(fields["label"], "label")),
        place=_string(fields["place"], "place"),
        kind=kind,
        type=value_type,
        printed=printed,
        rows=_rows(fields.get("rows"), printed),
        tolerances=_tolerances(fields.get("tolerance", "0"), printed),
        reason=typeset(_string(fields["reason"], "reason")) if "reason" in fields else "",
        errata=_errata(fields.get("errata", []), printed, value_type),
    )


def _check_fields(fields: Any, required: tuple[str, ...], optional: tuple[str, ...]) -> None:
    if not isinstance(fields, dict):
        raise ValueError(f"expected a heading with {', '.join(required)}, but found {fields!r}.")
    for name in fields:
        _choice(name, "a field", required + optional)
    for name in required:
        if name not in fields:
            raise ValueError(f"the field {name} is missing.")


def _choice(value: Any, name: str, choices: tuple[str, ...]) -> str:
    if value not in choices:
        raise ValueError(f"{name} must be one of {', '.join(choices)}, not {value!r}.")
    return str(value)


def _string(value: Any, name: str) -> str:
    if not isinstance(value, str) or not value.strip():
        raise ValueError(f"{name} must be text in quotes, not {value!r}.")
    return value


def _shape(text: Text) -> tuple[int, ...]:
    return () if isinstance(text, str) else (len(text), *_shape(text[0]))


def _text(value: Any, value_type: str) -> Text:
    if isinstance(value, list) and value:
        parts = tuple(_text(part, value_type) for part in value)
        if len(set(map(_shape, parts))) > 1:
            raise ValueError(f"the items of {value!r} must all have the same length.")
        return parts
    text = _string(value, "every value, so that its digits survive,")
    if value_type == "number" and not (_NUMBER.fullmatch(text) or _ROOT.fullmatch(text)):
        raise ValueError(f'{text!r} is not a number like "-0.25". Mend it, or give a type.')
    if value_type == "bits" and not re.fullmatch("[01]+", text):
        raise ValueError(f"{text!r} is not a string of 0s and 1s.")
    return text


def _rows(rows: Any, printed: Text) -> tuple[str, ...]:
    items = range(1, 1 if isinstance(printed, str) else len(printed) + 1)
    if rows is None or isinstance(rows, str):
        return tuple(f"{rows or ''}{item}" for item in items)
    if not isinstance(rows, list) or len(rows) != len(items):
        raise ValueError(f"rows must be a prefix or a list of {len(items)} names.")
    return tuple(typeset(_string(name, "a row's name")) for name in rows)


def _tolerances(tolerance: Any, printed: Text) -> tuple[float, ...]:
    items = 1 if isinstance(printed, str) else len(printed)
    texts = leaves(_text(tolerance, "number")) * (items if isinstance(tolerance, str) else 1)
    tolerances = tuple(map(number, texts))
    if len(tolerances) != items or min(tolerances) < 0:
        raise ValueError("give one tolerance, or one for each item, and none below zero.")
    return tolerances


def _errata(blocks: Any, printed: Text, value_type: str) -> tuple[Erratum, ...]:
    if not isinstance(blocks, list):
        raise ValueError("an erratum's heading needs double brackets: [[topic.name.errata]].")
    errata: list[Erratum] = []
    for block in blocks:
        _check_fields(block, ("corrected", "note"), ("item",))
        item, wrong = block.get("item"), printed
        if item is not None:
            if isinstance(printed, str) or type(item) is not int or not 1 <= item <= len(printed):
                raise ValueError(f"there is no item {item!r} to correct. Items count from 1.")
            wrong = printed[item - 1]
        if any(item is None or earlier.item in (item, None) for earlier in errata):
            raise ValueError("two errata correct the same value. Keep one.")
        corrected = _text(block["corrected"], value_type)
        if corrected == wrong or _shape(corrected) != _shape(wrong):
            raise ValueError(f"the correction of {wrong!r} must differ from it and keep its shape.")
        errata.append(Erratum(item, corrected, typeset(_string(block["note"], "note"))))
    return tuple(errata)
