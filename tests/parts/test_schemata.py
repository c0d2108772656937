"""Schemata, held against regular expressions, the chapter and an exact enumeration."""

import itertools
import re

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import gaedu as ga
from gaedu import schemata
from gaedu.classroom import printed

book = printed("textbook")
patterns = st.text("01*", min_size=1, max_size=8)
rates = st.floats(0, 1)
small_populations = st.lists(
    st.tuples(st.text("01", min_size=4, max_size=4), st.integers(1, 100)), min_size=2, max_size=4
)


def exact_expectation(schema, population, F, crossover_rate, mutation_rate):
    """Go through every pair of parents and every cut, and weigh each child by its chance."""
    length, total = len(schema), 0.0
    cuts = dict.fromkeys(range(1, length), crossover_rate / (length - 1))
    cuts[length] = 1 - crossover_rate
    for (a, Fa), (b, Fb) in itertools.product(zip(population, F, strict=True), repeat=2):
        for cut, chance in cuts.items():
            for wanted, gene in zip(schema, a[:cut] + b[cut:], strict=True):
                if wanted != "*":
                    chance *= 1 - mutation_rate if gene == wanted else mutation_rate
            total += Fa * Fb / sum(F) ** 2 * chance
    return len(population) * total


@pytest.mark.parametrize(
    "typed",
    ["1*0*", "1#0#", "1＊0＊", "１＃０∗", "{1* 0#}", "1*|0*", [1, "*", 0, "#"], [1, -1, 0, -1]],
)
def test_every_spelling_gives_the_same_schema(typed):
    assert schemata.parse(typed).tolist() == [1, -1, 0, -1]
    assert schemata.parse(schemata.parse(typed)).tolist() == [1, -1, 0, -1]


@pytest.mark.parametrize(
    ("mistake", "message"),
    [
        (lambda: schemata.parse("1*2*"), r"Position 3 .* '2', but a schema is made of 0, 1 and \*"),
        (lambda: schemata.order("1x"), "Position 2 .* 'x'"),
        (lambda: schemata.parse(""), "empty"),
        (lambda: schemata.parse(["1*", "*0"]), "one schema at a time"),
        (lambda: schemata.matches("01**", ["01101"]), "4 places, but the strings have 5"),
        (lambda: schemata.matches("01101", "01***"), "a bit is 0 or 1"),
        (lambda: schemata.bound("1*", ["10", "01"], [1, 2, 3]), "one fitness for each string"),
        (lambda: schemata.bound("1*", ["10", "01"], [1, -2]), "fitness map"),
        (lambda: schemata.bound("1*", ["10", "01"], [1, 2], mutation_rate=5), "Did you mean 0.05"),
    ],
)
def test_a_mistake_is_named(mistake, message):
    with pytest.raises(ValueError, match=message):
        mistake()


@given(patterns)
def test_matching_agrees_with_a_regular_expression(schema):
    strings = ["".join(genes) for genes in itertools.product("01", repeat=len(schema))]
    found = schemata.matches(schema, strings if len(schema) > 1 else [[0], [1]])
    assert found.tolist() == [bool(re.fullmatch(schema.replace("*", "."), s)) for s in strings]
    assert found.sum() == 2 ** (len(schema) - schemata.order(schema))


@given(patterns)
def test_defining_length_counts_the_cuts_that_part_fixed_genes(schema):
    parting = [
        cut for cut in range(len(schema)) if schema[:cut].strip("*") and schema[cut:].strip("*")
    ]
    assert schemata.defining_length(schema) == len(parting)


def test_the_chapters_orders_lengths_and_counts():
    examples = book["schema.examples"]
    assert [schemata.order(S) for S in examples[:2]] == list(book["schema.orders"])
    assert [schemata.defining_length(S) for S in examples] == list(book["schema.defining_lengths"])
    population, F = book["square.population"], book["square.fitness"]
    assert schemata.bound("01***", population, F) == pytest.approx(2 * 116.5 / 292.5)
    assert schemata.bound("1****", population, F) == pytest.approx(2 * 468.5 / 292.5)
    assert schemata.bound("111**", population, F) == 0


def test_the_bound_on_a_case_worked_on_paper():
    # Two members own 4/10 of the wheel; two of the three cuts fall inside; the order is 2.
    found = schemata.bound("1*0*", ["1000", "1101", "0000", "1110"], [1, 3, 2, 4], 0.6, 0.1)
    assert found == pytest.approx(1.6 * 0.6 * 0.81)


def test_one_gene_has_no_place_to_cut():
    assert schemata.bound("1", [[1], [0]], [3, 1], crossover_rate=1) == 1.5


@given(st.text("01*", min_size=4, max_size=4), small_populations, rates, rates)
def test_the_bound_is_below_the_exact_expectation(schema, individuals, crossover, mutation):
    case = schema, *zip(*individuals, strict=True)
    assert schemata.bound(*case) == pytest.approx(exact_expectation(*case, 0, 0))
    exact = exact_expectation(*case, crossover, mutation)
    assert schemata.bound(*case, crossover, mutation) <= exact + 1e-12


@pytest.mark.parametrize("schema", ["1****", "11***", "1***1", "0*1*0"])
def test_the_engines_generations_have_the_exact_expectation(schema):
    simple = ga.SimpleGA(
        coding=ga.Binary(bits=5), population=4, crossover_rate=0.7, mutation_rate=0.03
    )
    problem = ga.Problem(lambda x: 1 + x[0] ** 2, (0, 31), maximize=True, vectorized=True)
    history = ga.repeat(
        simple, problem, runs=1000, generations=1, seed=0, keep_populations=True
    ).history
    starts = list(
        zip(ga.bits.text(history.genes[:, 0]), history.values[:, 0].tolist(), strict=True)
    )
    exact = np.array([exact_expectation(schema, *start, 0.7, 0.03) for start in starts])
    surprise = schemata.matches(schema, history.genes[:, 1]).sum(axis=-1) - exact
    assert abs(surprise.mean()) < 4 * surprise.std() / np.sqrt(len(surprise))
    bounds = schemata.bound(schema, history.genes[:, 0], history.values[:, 0], 0.7, 0.03)
    one_by_one = [schemata.bound(schema, *start, 0.7, 0.03) for start in starts[:50]]
    assert np.allclose(bounds[:50], one_by_one)
