"""Tables as text and as HTML."""

from xml.etree import ElementTree

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from gaedu.classroom.sources.source import printed
from gaedu.classroom.tables.layout import table


def parsed(shown):
    return ElementTree.fromstring(shown._repr_html_().replace("<br>", "<br/>"))


def cells(shown):
    return ["".join(cell.itertext()) for cell in parsed(shown).iter("td")]


@pytest.mark.parametrize(
    ("values", "expected"),
    [
        (np.array([1 / 3, 0.5]), ["0.3333", "0.5000"]),
        ([38.850294, 1.5], ["38.85", "1.50"]),
        ([0.25, 0.5], ["0.25", "0.50"]),
        ([1470.5, 248.0], ["1470", "248"]),
        ([-0.0, 2.0], ["0", "2"]),
        ([1e-12, 123.456], ["1e-12", "123.5"]),
        ([np.int64(123456), np.float32(0.1)], ["123456", "0.1"]),
        ([np.nan, None, np.inf, -np.inf], ["\N{EN DASH}", "\N{EN DASH}", "∞", "-∞"]),
        (np.array([True, False]), ["yes", "no"]),
        (np.array([[1.5, -2.0]]), ["(1.5, -2.0)"]),
        ([(np.float64(1), np.str_("a"))], ["(1, a)"]),
        (range(2), ["0", "1"]),
        ([], []),
    ],
)
def test_default_formats(values, expected):
    assert cells(table({"x": values})) == expected


@pytest.mark.parametrize(("spec", "zero"), [(".3f", "0.000"), (".0%", "0%"), (".0f", "0")])
def test_zero_has_no_minus_sign_and_text_ignores_the_format(spec, zero):
    shown = table({"x": [-1e-9, "never", -2]}, formats={"x": spec})
    assert cells(shown) == [zero, "never", format(-2, spec)]


def test_numbers_go_right_and_words_left_even_with_wide_characters():
    shown = table({"term": ["交叉", "rank"], "n": [5, 100], "share": ["5%", "50%"]}, "Counts")
    assert repr(shown).splitlines() == [
        "Counts",
        "term    n  share",
        "----  ---  -----",
        "交叉    5     5%",
        "rank  100    50%",
    ]
    assert [cell.get("align") for cell in parsed(shown).iter("th")] == ["left", "right", "right"]


@settings(derandomize=True, deadline=None)
@given(st.lists(st.sampled_from(["<b>", "</td>", "$x$", r"\(", "&amp;", '"', "a"]), min_size=1))
def test_text_stays_text(pieces):
    text = "".join(pieces)
    page = parsed(table({text: [text]}, caption=text))
    for tag in ("caption", "th", "td"):
        assert ["".join(element.itertext()) for element in page.iter(tag)] == [text]
    assert all(len(part) == 1 for part in page.itertext() if "$" in part or "\\" in part)


def test_a_comparison_has_grouped_headings_and_footnotes_in_html():
    book = printed("textbook")
    page = parsed(book.compare({"sine.P": book.corrected("sine.P")}))
    upper = page.find("table/thead/tr")
    assert [(cell.text, cell.get("colspan")) for cell in upper][1] == ("P", "2")
    assert sum(int(cell.get("colspan")) for cell in upper) == len(page.find("table/tbody/tr"))
    assert "0.097515" in "".join(page.find("p").itertext())


@pytest.mark.parametrize(
    ("columns", "formats", "message"),
    [
        ({}, None, "dictionary of columns"),
        ([[1, 2]], None, "dictionary of columns"),
        ({"a": "text"}, None, "one value per row"),
        ({"a": np.float64(1)}, None, "one value per row"),
        ({"a": [1], "b": [1, 2]}, None, "'a' has 1, 'b' has 2"),
        ({"a": [1]}, {"b": ".1f"}, "formats names 'b'"),
        ({"a": [1.5]}, {"a": "d"}, "does not fit column 'a'"),
    ],
)
def test_bad_input_is_explained(columns, formats, message):
    with pytest.raises((TypeError, ValueError), match=message):
        table(columns, formats=formats)
