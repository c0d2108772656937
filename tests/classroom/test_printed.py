"""The reader of data/ and the printed-against-computed table."""

import os
import re
import subprocess
import sys

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from gaedu.classroom.sources.source import SOURCES, Source, printed
from gaedu.course import files

HEAD = 'citation = "A source"\n[topic.name]\nlabel = "x"\nplace = "Table 1"\nkind = "derived"\n'
ERRATUM = '\n[[topic.name.errata]]\nnote = "A slip."\n'


@pytest.fixture(scope="module")
def book():
    return printed("textbook")


@pytest.fixture
def source(tmp_path):
    def write(content):
        path = tmp_path / "sample.toml"
        path.write_bytes(content if isinstance(content, bytes) else (HEAD + content).encode())
        return Source(path)

    return write


def rows(shown):
    return [re.split(r"\s{2,}", line.strip()) for line in repr(shown).splitlines()]


def test_values_come_as_numbers_arrays_and_strings(book):
    assert book["descent.x1"].tolist() == [-0.046152, 0.738462]
    assert book["square.cuts"].dtype.kind == "i"
    assert book["gray.example_code"] == "1110"
    assert book.text("sine.Q")[-1] == "1.000000"
    assert (book.text("descent.norm0"), book["descent.norm0"]) == ("2√7", 2 * 7**0.5)
    assert book["sine.bounds"].tolist() == [[-3, 12.1], [-4.1, 5.8]]
    assert book.corrected("sine.bounds").tolist() == [[-3, 12.1], [4.1, 5.8]]
    assert "第五章" in book.citation


def test_changing_a_returned_value_leaves_the_source_alone(book):
    book["square.x"][0] = 0
    assert book["square.x"][0] == 13


@pytest.mark.parametrize(("key", "hint"), [("decent.x1", "descent.x1"), ("gray", "gray.codes")])
def test_a_mistyped_key_suggests_near_ones(book, key, hint):
    with pytest.raises(KeyError, match=f"Did you mean .*{hint}"):
        book[key]


def test_an_unknown_source_lists_the_known_ones():
    with pytest.raises(ValueError, match="textbook, rosenbrock"):
        printed("book")


def test_single_values_and_points_get_a_row_each(book):
    computed = {"descent.lambda0": 17 / 130, "descent.x1": (-3 / 65, 48 / 65)}
    computed |= {"descent.lambda1": 0.425, "square.mean": 292.5, "sine.chromosomes": 2**33}
    shown = rows(book.compare(computed))
    assert shown[0] == ["quantity", "printed", "computed", "status"]
    assert shown[2:7] == [
        ["λ₀", "0.130769", "0.130769", "agrees"],
        ["x₁", "(-0.046152, 0.738462)", "(-0.046154, 0.738462)", "rounding [1]"],
        ["λ₁ (implied by the printed x₂)", "0.400", "0.425", "erratum [2]"],
        ["mean fitness", "293", "292.5", "agrees"],
        ["possible chromosomes", "8.5899e9", "8.5899e9", "agrees"],
    ]
    assert shown[8][0].startswith("[2] Formula (5.3)")


def test_lists_of_one_length_get_a_row_per_item(book):
    shown = rows(book.compare({key: book.corrected(key) for key in ("sine.x2", "sine.P")}))
    assert shown[0] == ["x₂", "P"]
    assert shown[5] == ["U3", "4.66461", "4.661461", "0.053839", "0.053839", "erratum [2]"]
    assert len(shown) == 3 + 10 + 2


def test_beside_a_single_value_a_long_list_is_spread_and_a_short_one_is_not(book):
    keys = ("sine.P", "square.x", "sine.total")
    labels = [row[0] for row in rows(book.compare({key: book.corrected(key) for key in keys}))]
    assert labels[2:14] == [*(f"P, U{i}" for i in range(1, 11)), "x", "total fitness"]


@pytest.mark.parametrize("form", [list, np.array, lambda bits: np.array(bits, bool)])
def test_bit_strings_may_be_rows_of_bits(book, form):
    strings = book["square.children"]
    bits = form([[int(bit) for bit in string] for string in strings])
    assert book.compare({"square.children": bits}) == book.compare({"square.children": strings})


@pytest.mark.parametrize(
    ("key", "value", "message"),
    [
        ("descent.lambda0", 0.1307696, "no erratum says so"),
        ("descent.lambda0", np.nan, "no erratum says so"),
        ("descent.x1", [-0.046152, 0.738465], "item 2.*no erratum says so"),
        ("descent.lambda1", 0.4, "stale"),
        ("descent.lambda1", 0.43, "does not agree either"),
        ("descent.x3", [-0.009745, 0.107217], "does not agree either"),
        ("gray.example_code", "01110", "no erratum says so"),
    ],
)
def test_an_unrecorded_difference_raises(book, key, value, message):
    with pytest.raises(AssertionError, match=f"{key}.*{message}"):
        book.compare({key: value})


@pytest.mark.parametrize(
    ("key", "value"),
    [
        ("descent.x1", 0.5),
        ("descent.x1", [1, 2, 3]),
        ("descent.lambda0", [0.130769]),
        ("descent.lambda0", None),
        ("gray.example_code", 1110),
        ("gray.example_code", [1, 1, 1, 0.4]),
    ],
)
def test_a_value_of_the_wrong_form_is_refused(book, key, value):
    with pytest.raises(ValueError, match=f"{key} needs"):
        book.compare({key: value})


def test_a_random_outcome_cannot_be_compared():
    with pytest.raises(ValueError, match="random runs"):
        printed("gradient").compare({"table1.sga_generations": [155, 111, 128]})


@settings(derandomize=True, deadline=None, max_examples=40)
@given(value=st.floats(-1e3, 1e3), places=st.integers(0, 6))
def test_a_rounded_value_agrees_and_one_two_units_off_does_not(tmp_path_factory, value, places):
    path = tmp_path_factory.mktemp("data") / "sample.toml"
    path.write_text(f'{HEAD}printed = "{value:.{places}f}"', "utf-8")
    assert rows(Source(path).compare({"topic.name": value}))[2][-1] == "agrees"
    with pytest.raises(AssertionError):
        Source(path).compare({"topic.name": value + 2 * 10**-places})


@pytest.mark.parametrize("name", SOURCES)
@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-be", "cp1252", "gbk"])
def test_files_read_the_same_after_a_windows_editor(source, name, encoding):
    text = (files.DATA / f"{name}.toml").read_text("ascii")
    saved = source(text.replace("\n", "\r\n").encode(encoding))
    assert vars(saved) | {"_file": f"{name}.toml"} == vars(printed(name))


def test_files_read_under_an_ascii_locale():
    code = (
        "from gaedu.classroom.sources import errata; print(ascii(errata.all_errata()[0].printed))"
    )
    plain = {"LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0"}
    output = subprocess.check_output([sys.executable, "-c", code], env=os.environ | plain)
    assert output.strip() == rb"'2\u221a7'"


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("", "printed is missing"),
        ("printed = 0.10", "in quotes"),
        ('printed = "0,5"', "not a number"),
        ('printed = "0110"', "not a number"),
        ('printed = "012"\ntype = "bits"', "0s and 1s"),
        ('printed = [["1"], "2"]', "same length"),
        ('printed = "1"\ntolerence = "1"', "tolerence"),
        ('printed = "1"\ntolerance = "1"', "reason"),
        ('printed = "1"\ntolerance = "-1"\nreason = "Why."', "below zero"),
        ('printed = ["1", "2"]\nrows = ["a"]', "2 names"),
        (f'printed = "1"{ERRATUM}corrected = "1"', "must differ"),
        (f'printed = ["1"]{ERRATUM}corrected = "2"', "shape"),
        (f'printed = ["1"]{ERRATUM}corrected = "2"\nitem = 0', "count from 1"),
        (f'printed = "1"{ERRATUM}corrected = "2"{ERRATUM}corrected = "3"', "two errata"),
    ],
)
def test_a_broken_entry_names_its_file_and_key(source, content, message):
    with pytest.raises(ValueError, match=rf"sample\.toml, topic\.name: .*{message}"):
        source(content)


@pytest.mark.parametrize(
    ("content", "message"),
    [(b"", "citation"), (b'\na = "1', "TOML"), ("\n# é".encode("cp1252"), "line 2.*UTF-8")],
)
def test_a_broken_file_is_named(source, content, message):
    with pytest.raises(ValueError, match=rf"sample\.toml.*{message}"):
        source(content)


def test_the_example_in_the_docs_is_a_valid_file(source):
    page = (files.DOCS / "data-format.md").read_text("utf-8")
    example = source(re.search("```toml\n(.*?)```", page, re.DOTALL)[1].encode())
    assert example.corrected("descent.x3").tolist() == [-0.009748, 0.107217]
