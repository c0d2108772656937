"""The verdicts that a learner gets, for the answers that learners give."""

import sys

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from gaedu.classroom import _checks, _exercises, check
from gaedu.classroom._checks import Wrong, call, expect_function, expect_value, judge, same


def count(answer):
    expect_value(answer, 32, mistakes={31: "Count 0 too."}, hint="Each bit doubles it.")
    return "Well counted."


def total(answer):
    mistakes = [(lambda xs: xs[0], "Not the first."), (max, "Not the largest.")]
    expect_function(answer, sum, [[3], [2, 1], [1, 5]], mistakes=mistakes, hint="Add them.")


def coin(answer):
    rng = np.random.default_rng(0)
    if not 400 < sum(call(answer, rng) for _ in range(1000)) < 600:
        raise Wrong("Not fair.")


@pytest.fixture(autouse=True)
def exercises(monkeypatch):
    checks = {"count": count, "total": total, "coin": coin}
    monkeypatch.setattr(_checks, "all_checks", lambda: checks)


def stub(xs):
    """Add them up."""
    ...


def half_filled(xs):
    first = ...
    return first + xs[0]


def unfinished(xs):
    xs = list(xs)
    ...


def forgets_return(xs):
    sum(xs)


def empties_its_input(xs):
    return sum(xs.pop() for _ in range(len(xs)))


@pytest.mark.parametrize("answer", [..., stub, half_filled, unfinished, lambda xs: ..., (1, ...)])
def test_dots_mean_not_attempted(answer):
    assert judge("total", answer).status == "not attempted"


def test_a_stub_is_recognised_without_its_source():
    namespace = {}
    exec("def f(xs):\n    ...", namespace)
    assert judge("total", namespace["f"]).status == "not attempted"


@pytest.mark.parametrize(
    "answer", [sum, np.sum, empties_its_input, lambda x: np.array(x)[...].sum()]
)
def test_right_functions_are_right(answer):
    assert judge("total", answer).status == "right"


@pytest.mark.parametrize(
    ("name", "answer", "words"),
    [
        ("total", forgets_return, ["forgets_return([3])", "`return`"]),
        ("total", max, ["max([2, 1])", "returned: 2", "expected: 3", "Not the largest."]),
        ("total", lambda xs: xs[0], ["Not the first."]),
        ("total", lambda xs: 0, ["Add them."]),
        ("total", lambda xs: str(sum(xs)), ["should be a number"]),
        ("total", lambda xs: xs.pop() + xs.pop(), ["your_function([3])", "IndexError"]),
        ("total", lambda xs: np.array(xs)[0.5], ["IndexError"]),
        ("total", lambda xs: sys.exit(), ["SystemExit"]),
        ("total", 3, ["not a function"]),
        ("count", np.int64(31), ["is 31.", "Count 0 too."]),
        ("count", [1, 2], ["should be a number"]),
        ("coin", lambda rng: 1, ["Not fair."]),
        ("coin", lambda rng: "heads", ["TypeError", "form of your answer"]),
    ],
)
def test_a_wrong_answer_gets_the_hint_that_fits(name, answer, words):
    verdict = judge(name, answer)
    assert verdict.status == "wrong"
    assert [word for word in words if word not in verdict.message] == []


def test_repeated_calls_draw_new_random_numbers():
    assert judge("coin", lambda rng: rng.random() < 0.5).status == "right"


def test_check_prints_and_does_not_give_the_value_away(capsys):
    for name, answer in [("count", 32.0), ("count", 30), ("cuont", 32), ("count", object())]:
        assert check(name, answer) is None
    assert capsys.readouterr().out.splitlines()[:5] == [
        "✓ Right. Well counted.",
        "✗ Not yet. Your answer is 30.",
        "Hint: Each bit doubles it.",
        "There is no exercise called 'cuont'. Did you mean 'count'?",
        "✗ Not yet. Your answer is <object object>.",
    ]


@pytest.mark.parametrize(
    ("value", "expected", "agree"),
    [
        (np.array([[1, 0]], np.uint8), [(1, 0)], True),
        ([2, 1], {1, 2}, True),
        ([1, 1], {1, 2}, False),
        ({"a": np.float64(0.1) * 3}, {"a": 0.3}, True),
        (float(2**33 + 1), 2**33, False),
        (2e-13, 1e-13, True),
        (np.nan, 1.0, False),
        ([1], [1, 1], False),
        ("01", [0, 1], False),
    ],
)
def test_same_forgives_only_containers_and_rounding(value, expected, agree):
    assert same(value, expected) is agree


ANYTHING = st.recursive(
    st.none() | st.floats() | st.integers() | st.text() | st.complex_numbers(),
    lambda items: st.lists(items) | st.dictionaries(st.text(), items),
    max_leaves=5,
)


@settings(derandomize=True, max_examples=50, deadline=None, database=None)
@given(ANYTHING)
def test_any_returned_value_is_described_rather_than_stopping_the_check(value):
    with pytest.raises(Wrong, match="your_function"):
        expect_function(lambda x: value, lambda x: [x, 0.123], [7])


def test_lessons_are_found_and_may_not_share_a_name(tmp_path, monkeypatch):
    def scan(module, name):
        (tmp_path / module).mkdir()
        (tmp_path / module / f"{module}.py").write_text(f"CHECKS = {{{name!r}: print}}")
        _exercises.__path__.append(str(tmp_path / module))
        return _exercises.all_checks.__wrapped__()

    monkeypatch.setattr(_exercises, "__path__", [])
    assert list(scan("lesson97", "a")) == ["a"]
    assert list(scan("lesson98", "b")) == ["a", "b"]
    with pytest.raises(ValueError, match="lesson99 have an exercise called 'a'"):
        scan("lesson99", "a")
