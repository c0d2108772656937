"""Confirm the slips in formulas, inputs and run outcomes, and what the notes say about causes."""

import math

import numpy as np
import pytest
from scipy import optimize, stats

from gaedu.classroom.sources.errata import all_errata
from gaedu.classroom.sources.source import SOURCES, printed
from gaedu.course.files import DATA


@pytest.fixture(scope="module")
def book():
    return printed("textbook")


def test_the_list_holds_every_erratum_of_the_files_ready_to_show():
    slips = all_errata()
    files = [(DATA / f"{name}.toml").read_text("utf-8") for name in SOURCES]
    assert len(slips) == sum(text.count(".errata]]") for text in files)
    assert {slip.source for slip in slips} == set(SOURCES)
    assert all(slip.printed != slip.corrected and slip.note.endswith(".") for slip in slips)
    shown = {(slip.label, slip.printed, slip.corrected) for slip in slips}
    assert ("P, U2", "0.097571", "0.097515") in shown
    assert ("from Gray code to binary", "bᵢ = gᵢ₊₁ ⊕ gᵢ", "bᵢ = bᵢ₊₁ ⊕ gᵢ") in shown


def test_the_second_step_leaves_a_component_out_of_its_numerator(book):
    d, q = book["descent.d1"], book["descent.Q"]
    step = d[1] ** 2 / (d @ q @ d)
    assert book["descent.x1"] + step * d == pytest.approx(book["descent.x2"], abs=1e-6)
    assert step == pytest.approx(book["descent.lambda1"], abs=1e-5)


@pytest.mark.parametrize("k", [0, 2, 3, 4])
def test_each_other_step_is_right_to_three_units_from_the_printed_point_before(book, k):
    points = {i: book[f"descent.x{i}"].astype(float) for i in range(6)}
    points[3][0] /= 10
    d = -book["descent.Q"] @ points[k]
    step = d @ d / (d @ book["descent.Q"] @ d)
    assert points[k] + step * d == pytest.approx(points[k + 1], abs=3e-6)


def test_two_descent_values_have_exchanged_digits(book):
    assert f"{book['descent.d2'] @ book['descent.d2']:.6f}" == "0.747065"
    assert f"{-8 * book['descent.x3'][0] / 10:.6f}" == "0.077976"


def test_the_stated_roundings_give_the_printed_digits(book):
    assert 4 * book["square.percent"] / 100 == pytest.approx(book["square.expected"])
    expected = book["schema.fitness"] * book["schema.counts"] / book["square.mean"]
    assert round(expected[0], 4) == book["schema.expected1"]
    assert math.floor(100 * expected[1]) / 100 == book["schema.expected2"]
    shares = book["sine.fitness"] / book["sine.total"]
    assert shares == pytest.approx(book.corrected("sine.P"), abs=5e-7)
    assert shares.cumsum() == pytest.approx(book["sine.Q"], abs=6e-7)


def test_only_the_corrected_rule_decodes_gray_code(book):
    binary = np.array([list(map(int, string)) for string in book["gray.binary"]])
    gray = np.array([list(map(int, string)) for string in book["gray.codes"]])
    assert np.array_equal(binary[:, 1:], binary[:, :-1] ^ gray[:, 1:])
    assert not np.array_equal(binary[:, 1:], gray[:, :-1] ^ gray[:, 1:])
    assert np.all(np.sum(gray[1:] != gray[:-1], axis=1) == 1)
    assert np.sum(gray[0] != gray[15]) == 1


@pytest.mark.parametrize(("f", "positive"), [([4, 5, 9], True), ([1, 8, 9], False)])
def test_the_first_branch_of_linear_scaling_meets_the_corrected_conditions(f, positive):
    f, c = np.array(f), 2
    mean, top = f.mean(), f.max()
    scaled = ((c - 1) * f + top - c * mean) * mean / (top - mean)
    assert (scaled.mean(), scaled.max()) == pytest.approx((mean, c * mean))
    assert (f.min() > (c * mean - top) / (c - 1)) == (scaled.min() > 0) == positive


def test_the_printed_lower_bound_fits_neither_length_nor_value(book):
    low, high = book["sine.bounds"][1]
    assert math.ceil(math.log2((high - low) / book["sine.precision"] + 1)) == 17
    decoded = low + (high - low) * book["sine.example_integers"][1] / (2**15 - 1)
    assert abs(decoded - book["sine.example_x"][1]) > 1


def test_the_printed_wheel_rule_would_pick_u1_nine_times(book):
    assert sum(book["sine.wheel_draws"] >= book["sine.Q"][0]) == 9
    assert sum(book["sine.picks"] == 1) == 1


def test_corrected_strings_fit_what_is_printed_beside_them(book):
    strings = book.corrected("coding.strings11")
    assert {len(string) for string in strings} == {11}
    assert int(strings[2], 2) == sum(2 ** book["coding.powers"])
    assert {len(p) for p in book.corrected("crossover.uniform_parents")} == {10}
    assert {len(schema) for schema in book.corrected("schema.selection_schemata")} == {5}


def test_the_short_strings_and_the_miscounted_one_of_the_phrase_table():
    paper = printed("gradient")
    target, strings = paper["phrase.target"], paper["table2.sga_strings"]
    assert sum(len(string) in (11, 12) for string in strings) == 7
    for string, fitness in zip(strings, paper.corrected("table2.sga_fitness"), strict=True):
        if len(string) == len(target):
            assert sum(a == b for a, b in zip(string, target, strict=True)) == fitness


def test_the_gradient_papers_results_need_its_29_pi(book):
    def maximum(source):
        lines = np.linspace(*source.corrected("sine.bounds").T, 400_001)
        terms = lines * np.sin(source["sine.frequencies"] * np.pi * lines)
        return source["sine.constant"] + terms.max(axis=0).sum()

    paper = printed("gradient")
    assert maximum(book) + 0.005 < paper["table1.gmga_best"].max() < maximum(paper)


def test_two_printed_means_lie_outside_the_range_of_their_function():
    paper = printed("multi_elitist")
    means, corrected = paper["table1.mean"], paper.corrected("table1.mean")
    radius = np.linspace(0, 142, 100_001)
    f1 = (np.sin(radius) ** 2 - 0.5) / (1 + 0.001 * radius**2) ** 2 - 0.5
    assert f1.max() < 0 < means[0]
    assert corrected[0] == f1.min()
    x = np.linspace(-np.pi, np.pi, 1_000_001)
    factor = sum(i * np.cos((i + 1) * x + i) for i in range(1, 6))
    assert means[1] < round(factor.min() * factor.max(), 6) == corrected[1]


def test_the_hybrid_papers_points_are_not_all_optima():
    paper = printed("hybrid")
    assert paper["table1.values"].max() < paper["f1.maximum"] - 0.004
    ring = optimize.minimize_scalar(
        lambda r: (np.sin(r) ** 2 - 0.5) / (1 + 0.001 * r**2) ** 2, bounds=(2, 4)
    )
    assert np.hypot(*paper["table2.x"][0]) - ring.x > 0.1


def test_the_rosenbrock_table_does_not_separate_its_two_crossovers():
    paper = printed("rosenbrock")
    multi, uniform = paper["table1.multi_point_09999"], paper["table1.uniform_09999"]
    assert len(multi) == len(uniform) == paper["table1.runs"]
    assert np.median(uniform) < np.median(multi)
    assert stats.wilcoxon(multi, uniform).pvalue > 0.05
    assert np.median(paper["table1.multi_point_09"]) < np.median(paper["table1.uniform_09"])
