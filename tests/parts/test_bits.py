"""Bit strings, held against Python's own integers."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from gaedu import bits

texts = st.text("01", min_size=1, max_size=53)


@pytest.mark.parametrize(
    "typed",
    [
        "01101",
        "0110 1",
        " 01101\n",
        "[01101]",
        "[0, 1, 1, 0, 1]",
        "0110|1",
        "０１１０１",
        "［０１１０　１］",
        [0, 1, 1, 0, 1],
        (0.0, 1.0, 1.0, 0.0, 1.0),
        [False, True, True, False, True],
        ["0", "1", "1", "0", "1"],
        np.array([0, 1, 1, 0, 1]),
        np.array(list("01101")),
    ],
)
def test_every_spelling_gives_the_same_chromosome(typed):
    parsed = bits.parse(typed)
    assert parsed.tolist() == [0, 1, 1, 0, 1]
    assert parsed.dtype == np.uint8


@pytest.mark.parametrize(
    ("typed", "message"),
    [
        ("01201", "Position 3 .* '2'"),
        ("01 2", "Position 3 .* '2'"),
        ("O1101", "Position 1 .* 'O'"),
        ("01*", "Position 3 .* '\\*'"),
        ([0, 1, 0.5], "Position 3 .* '0.5'"),
        ([0, None], "Position 2 .* 'None'"),
        (np.array([0, 256]), "Position 2 .* '256'"),
        (np.array([0, np.nan]), "Position 2 .* 'nan'"),
        (["011", "021"], "Position 2 of string 2"),
        (np.array([[0, 1], [1, 1], [-1, 0]]), "Position 1 of string 3"),
        (["011", "01"], "string 1 has 3 bits and string 2 has 2"),
        ("", "empty"),
        ([], "empty"),
        (np.array([]), "empty"),
    ],
)
def test_a_bad_string_is_refused_with_its_place(typed, message):
    with pytest.raises(ValueError, match=message):
        bits.parse(typed)


@pytest.mark.parametrize("typed", [1101, None, {0, 1}, {0: 1}, iter([0, 1]), np.array(1)])
def test_what_is_not_a_sequence_is_refused(typed):
    with pytest.raises(TypeError, match="as text or a list"):
        bits.parse(typed)


@given(texts)
def test_text_and_integers_agree_with_python(typed):
    assert bits.text(bits.parse(typed)) == typed
    assert int(bits.to_integer(typed)) == int(typed, 2)
    assert bits.text(bits.from_integer(int(typed, 2), len(typed))) == typed


@pytest.mark.parametrize("integer", [-1, 32, 1.5, np.nan, np.inf, 10**30, [3, 40]])
@pytest.mark.filterwarnings("ignore:invalid value")
def test_an_integer_that_does_not_fit_is_refused(integer):
    with pytest.raises(ValueError, match="5 bits hold the integers 0 to 31"):
        bits.from_integer(integer, 5)


def test_text_is_not_taken_for_an_integer():
    with pytest.raises(TypeError, match="use parse"):
        bits.from_integer("0101", 4)


def test_more_bits_than_a_float_holds_are_refused():
    with pytest.raises(ValueError, match="limit is 53"):
        bits.to_integer("1" * 54)


@given(texts)
def test_gray_code_is_the_integer_xor_its_half(typed):
    integer = int(typed, 2)
    assert int(bits.text(bits.to_gray(typed)), 2) == integer ^ (integer >> 1)


@given(st.text("01", min_size=1, max_size=80))
def test_the_gray_conversions_undo_each_other(typed):
    assert bits.text(bits.from_gray(bits.to_gray(typed))) == typed
    assert bits.text(bits.to_gray(bits.from_gray(typed))) == typed


def test_gray_code_is_the_reflected_list():
    reflected = [""]
    for length in range(1, 9):
        reflected = ["0" + code for code in reflected] + ["1" + code for code in reflected[::-1]]
        assert bits.text(bits.to_gray(bits.from_integer(range(2**length), length))) == reflected


@given(st.integers(0, 2**40 - 2))
def test_neighbours_are_one_gray_flip_apart(integer):
    assert bits.hamming(*bits.to_gray(bits.from_integer([integer, integer + 1], 40))) == 1


@given(st.integers(0, 2**30 - 1), st.integers(0, 2**30 - 1))
def test_hamming_counts_the_ones_of_the_xor(a, b):
    assert bits.hamming(f"{a:030b}", f"{b:030b}") == (a ^ b).bit_count()


def test_hamming_needs_equal_lengths():
    with pytest.raises(ValueError, match="3 and 1 bits"):
        bits.hamming("011", "1")


@pytest.mark.parametrize("convert", [bits.parse, bits.to_gray, bits.from_gray, bits.to_integer])
def test_a_batch_is_converted_string_by_string_and_left_unchanged(convert):
    batch = np.random.default_rng(0).integers(2, size=(3, 4, 6), dtype=np.uint8)
    before = batch.copy()
    result = convert(batch)
    assert result.tolist() == [[convert(row).tolist() for row in run] for run in before]
    assert not np.shares_memory(result, batch)
    assert np.array_equal(batch, before)
