"""The statistics against SciPy, and their intervals against the 95% that they promise."""

import itertools
import math
import time
from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import stats as scipy_stats

import gaedu as ga
from gaedu.experiments.stats import Estimate, cost, effect_size, mean, median, p_value, share

NEVER = math.inf
costs = st.lists(st.sampled_from([1, 2, 3, 5, 8, NEVER]), min_size=1, max_size=12)


def coverage(estimates, truth):
    return np.mean([each.low <= truth <= each.high for each in estimates])


def outcomes(successes, runs):
    return np.arange(runs) < successes


@pytest.mark.parametrize(("successes", "runs"), [(0, 1), (0, 20), (7, 10), (33, 200), (50, 50)])
def test_a_share_has_wilsons_interval(successes, runs):
    ours = share(outcomes(successes, runs))
    theirs = scipy_stats.binomtest(successes, runs).proportion_ci(method="wilson")
    assert (ours.value, ours.low, ours.high) == pytest.approx((successes / runs, *theirs))


@pytest.mark.parametrize("runs", [20, 100])
def test_a_shares_interval_covers_95_percent_on_average(runs):
    estimates = [share(outcomes(k, runs)) for k in range(runs + 1)]
    covered = [
        scipy_stats.binom.pmf(range(runs + 1), runs, p) @ [e.low <= p <= e.high for e in estimates]
        for p in np.linspace(0.05, 0.95, 91)
    ]
    assert np.mean(covered) == pytest.approx(0.95, abs=0.005)
    assert min(covered) > 0.92


@pytest.mark.parametrize("runs", [6, 7, 20, 101, 1000])
def test_a_median_has_scipys_interval(runs):
    values = np.random.default_rng(0).lognormal(size=runs)
    ours, theirs = median(values), scipy_stats.quantile_test(values).confidence_interval()
    assert (ours.value, ours.low, ours.high) == (np.median(values), *theirs)


def test_a_medians_interval_covers_although_some_runs_never_finish():
    samples = np.random.default_rng(0).exponential(size=(2000, 40))
    samples[samples > 1] = NEVER
    assert 0.95 <= coverage(map(median, samples), math.log(2)) < 0.98


def test_five_runs_are_too_few_for_a_medians_interval():
    assert repr(median([1, 2, 3, 4, 5])) == "3 (too few runs for an interval)"


def test_a_mean_has_students_interval():
    values = np.random.default_rng(0).normal(size=9)
    ours, theirs = mean(values), scipy_stats.ttest_1samp(values, 0).confidence_interval()
    assert (ours.value, ours.low, ours.high) == pytest.approx((values.mean(), *theirs))
    assert mean([3]) == Estimate(3, -math.inf, math.inf)


@given(costs, costs)
def test_effect_size_is_the_share_of_pairings_won(a, b):
    won = np.mean([(x < y) + (x == y) / 2 for x in a for y in b])
    ours, swapped = effect_size(a, b), effect_size(b, a)
    assert ours.value == pytest.approx(won)
    assert 0 <= ours.low <= ours.value <= ours.high <= 1
    assert (1 - swapped.high, 1 - swapped.low) == pytest.approx((ours.low, ours.high))


@pytest.mark.parametrize(("runs", "most"), [((20, 20), 0.99), ((100, 100), 0.98), ((10, 100), 1)])
@pytest.mark.parametrize("limit", [NEVER, 0.7])
@pytest.mark.parametrize("rate", [1, 3])
def test_the_effect_sizes_interval_covers(runs, most, limit, rate):
    rng = np.random.default_rng(0)
    a, b = rng.exponential(1 / rate, (600, runs[0])), rng.exponential(1, (600, runs[1]))
    a[a > limit], b[b > limit] = NEVER, NEVER
    neither = math.exp(-(rate + 1) * limit)
    truth = (1 - neither) * rate / (rate + 1) + neither / 2
    assert 0.925 < coverage(map(effect_size, a, b), truth) <= most


def test_a_clean_sweep_leaves_doubt_that_shrinks_with_more_runs():
    few, many = (effect_size(np.zeros(runs), np.ones(runs)) for runs in (3, 100))
    assert few.low < 0.5 < 0.95 < many.low < 1


def test_the_p_value_counts_the_ways_to_deal_the_runs_out():
    a, b = [1, 4, 2, 9], [7, 12, 5, NEVER, 10]
    pooled = a + b

    def lead(group):
        return abs(sum(x < y for x in group for y in pooled if y not in group) - 10)

    deals = [lead(group) >= lead(a) for group in itertools.combinations(pooled, 4)]
    assert p_value(a, b) == pytest.approx(np.mean(deals))


def by_enumeration(a, b):
    """Try every number of runs that `a` could get from each group of tied runs."""
    values, counts = np.unique([*a, *b], return_counts=True)
    scores = np.array([counts[values < v].sum() - counts[values > v].sum() for v in values])
    lead = abs(scores[np.searchsorted(values, a)].sum())
    ways = 0
    for taken in itertools.product(*(range(min(count, len(a)) + 1) for count in counts[:-1])):
        deal = [*taken, len(a) - sum(taken)]
        if deal[-1] >= 0 and abs(scores @ deal) >= lead:
            ways += math.prod(map(math.comb, counts, deal))
    return ways / math.comb(len(a) + len(b), len(a))


def by_shuffling(a, b, shuffles):
    ranks = scipy_stats.rankdata([*a, *b]) - (len(a) + len(b) + 1) / 2
    return scipy_stats.permutation_test(
        (ranks[: len(a)], ranks[len(a) :]),
        lambda x, y, axis: abs(x.sum(axis)),
        n_resamples=shuffles,
        alternative="greater",
        batch=1000,
        rng=0,
    ).pvalue


@given(costs, costs)
def test_small_samples_have_the_exact_p_value(a, b):
    assert p_value(a, b) == pytest.approx(by_enumeration(a, b), rel=1e-8)
    assert p_value(a, b) == p_value(b, a) == pytest.approx(p_value(-np.array(a), -np.array(b)))


@pytest.mark.parametrize(
    ("a", "b"),
    [
        ([1, 1, 1], [NEVER] * 3),
        ([1, 2, 2, 5, NEVER], [2, 5, 7, NEVER, NEVER, NEVER]),
        ([-NEVER, 3], [*range(60), *[NEVER] * 20]),
    ],
)
def test_the_p_value_is_that_of_scipys_full_permutation_test(a, b):
    assert p_value(a, b) == pytest.approx(by_shuffling(a, b, math.inf))


def test_a_p_value_on_the_border_is_not_significant():
    assert p_value([1], [NEVER] * 19) == 0.05
    assert p_value([NEVER] * 9, [NEVER] * 9) == 1


@pytest.mark.parametrize("tie", [0, 1])
@pytest.mark.parametrize("runs", [10, 40])
def test_a_clean_sweep_is_two_of_the_ways(runs, tie):
    a, b = np.arange(runs).clip(min=tie), 100 + np.arange(runs).clip(min=tie)
    assert p_value(a, b) == pytest.approx(2 / math.comb(2 * runs, runs), rel=1e-8, abs=0)


@pytest.mark.parametrize(
    ("solved", "runs"), [((5, 0), 30), ((4, 0), 1000), ((520, 480), 1000), ((900, 600), 5000)]
)
def test_two_outcomes_give_fishers_exact_test(solved, runs):
    a, b = (np.where(outcomes(count, runs), 1, NEVER) for count in solved)
    theirs = scipy_stats.fisher_exact([[count, runs - count] for count in solved]).pvalue
    assert p_value(a, b) == pytest.approx(theirs, rel=1e-8, abs=0)


@pytest.mark.parametrize(
    ("a", "b"),
    [
        ([1, NEVER, NEVER], [2, 3] + [NEVER] * 998),
        ([1, 2, 3, 4, 6] + [NEVER] * 995, [5] + [NEVER] * 999),
        ([1] * 9 + [2] * 20 + [NEVER] * 471, [1] * 4 + [2] * 30 + [NEVER] * 966),
        ([1] * 2 + [2] * 3, [1] * 50 + [2] * 450 + [NEVER] * 500),
    ],
)
def test_lopsided_and_heavily_tied_samples_are_exact(a, b):
    assert p_value(a, b) == pytest.approx(by_enumeration(a, b), rel=1e-8)


def test_a_sample_too_large_to_count_is_close_to_shuffling():
    rng = np.random.default_rng(0)
    a, b = rng.exponential(0.5, 100), rng.exponential(1, 2000)
    a[a > 0.1], b[b > 0.1] = NEVER, NEVER
    shuffles, ours = 10_000, p_value(a, b)
    error = math.sqrt(ours * (1 - ours) / shuffles)
    assert ours == pytest.approx(by_shuffling(a, b, shuffles), abs=3 * error + 1 / shuffles)


@pytest.mark.parametrize("decimals", [0, 1, 3, 15])
def test_a_thousand_runs_a_side_are_quick_and_agree_with_the_bell_curve(decimals):
    a, b = np.random.default_rng(0).normal(size=(2, 1000)).round(decimals)
    theirs = scipy_stats.mannwhitneyu(a, b).pvalue
    start = time.process_time()
    assert p_value(a, b) == pytest.approx(theirs, abs=0.005)
    assert time.process_time() - start < 1


def study_with(best_values, maximize):
    line = ga.Problem(lambda x: x[0], (0, 1), maximize=maximize, vectorized=True)
    study = ga.repeat(ga.SimpleGA(), line, runs=len(best_values), generations=1, seed=0)
    return replace(study, best_value=np.array(best_values, dtype=float))


@pytest.mark.parametrize("maximize", [True, False])
def test_studies_are_compared_in_the_problems_direction(maximize):
    high, low = study_with([4, 5, 6], maximize), study_with([1, 2, 3], maximize)
    assert effect_size(high, low).value == maximize
    assert effect_size(high.best_value, low.best_value).value == 0
    assert p_value(high, low) == pytest.approx(0.1)


@pytest.mark.parametrize("maximize", [True, False])
def test_a_run_without_a_finite_value_ranks_last(maximize):
    found, lost = study_with([-9, 0, 9], maximize), study_with([np.nan] * 3, maximize)
    assert effect_size(found, lost).value == 1
    assert effect_size(lost, lost).value == 0.5
    assert p_value(found, lost) == 0.1


@pytest.mark.parametrize("compare", [effect_size, p_value])
def test_what_cannot_be_compared_is_explained(compare):
    up, down = study_with([1, 2], True), study_with([1, 2], False)
    for a, b, message in [
        (up, up.best_value, "Only one of these is a study"),
        (up[0], up[1], "Use ga.repeat"),
        (up, up[0], "Use ga.repeat"),
        (up, down, "the same problem"),
    ]:
        for pair in [(a, b), (b, a)]:
            with pytest.raises((TypeError, ValueError), match=message):
                compare(*pair)


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("summary", [mean, median])
@pytest.mark.parametrize("unit", [1e-300, 1e200, 1e308, -1e308])
def test_a_summary_does_not_depend_on_the_unit(summary, unit):
    values = np.linspace(1, 1.7, 8)
    plain, scaled = summary(values), summary(values * unit)
    assert scaled.value / unit == pytest.approx(plain.value)
    assert sorted([scaled.low / unit, scaled.high / unit]) == pytest.approx([plain.low, plain.high])


@pytest.mark.parametrize(
    ("values", "middle"), [([-NEVER, 3, NEVER], 3), ([1, NEVER], NEVER), ([-NEVER, 1], -NEVER)]
)
def test_a_median_among_infinities(values, middle):
    assert median(values).value == middle


@pytest.mark.parametrize(("maximize", "target"), [(True, 0.97), (False, 0.03)])
def test_cost_charges_the_generation_that_first_met_the_target(maximize, target):
    line = ga.Problem(lambda x: x[0], (0, 1), maximize=maximize, vectorized=True)
    simple = ga.SimpleGA(population=6)
    study = ga.repeat(simple, line, runs=40, generations=8, seed=0, keep_populations=True)
    values = study.history.values
    met = (values >= target if maximize else values <= target).any(axis=-1)
    first = np.array([row.argmax() if row.any() else NEVER for row in met])
    assert {0, NEVER} < set(first)
    assert list(cost(study, target, "generations")) == list(first)
    assert list(cost(study, target)) == list(6 * (first + 1))


def test_cost_agrees_with_runs_that_stopped_at_the_target_and_refuses_a_harder_one():
    study = ga.repeat(ga.SimpleGA(), ga.functions.sine(), generations=30, target=37, seed=0)
    assert list(cost(study, 37)) == list(np.where(study.reached, study.evaluations, NEVER))
    assert np.all(cost(study, 36) <= cost(study, 37))
    with pytest.raises(ValueError, match="stopped at the target 37"):
        cost(study, 38.5)


@pytest.mark.parametrize(
    ("estimate", "spec", "text"),
    [
        (Estimate(NEVER, NEVER, NEVER), ",.0f", "never"),
        (Estimate(NEVER, 3497, NEVER), "", "never (3,497 to never)"),
        (Estimate(1.23456e-7, 0, 12345.6), "", "1.235e-07 (0 to 12,346)"),
        (Estimate(0.001, -0.001, 0.5), ".2f", "0.00 (0.00 to 0.50)"),
        (Estimate(1234567, 1234566, 1234568), "", "1,234,567 (1,234,566 to 1,234,568)"),
        (Estimate(*[12345678901.0] * 3), "", "12,345,678,901 (12,345,678,901 to 12,345,678,901)"),
        (Estimate(1e6 + 0.1, 1e6, 1e6 + 0.2), "", "1,000,000.1 (1,000,000 to 1,000,000.2)"),
        (Estimate(1e6 + 0.1, 1e6, 1e6 + 0.2), ".0f", "1000000 (1000000 to 1000000)"),
        (Estimate(-38.8502, -38.8503, -38.8501), "", "-38.8502 (-38.8503 to -38.8501)"),
        (Estimate(0.1 + 0.2, 0.3, 0.1 + 0.2), "", "0.3 (0.3 to 0.3)"),
        (Estimate(1e308, -NEVER, 1.5e308), "", "1e+308 (-inf to 1.5e+308)"),
    ],
)
def test_an_estimate_reads_well(estimate, spec, text):
    assert format(estimate, spec) == text


def short_study():
    return ga.repeat(ga.SimpleGA(), ga.functions.sine(), runs=2, generations=1, seed=0)


@pytest.mark.parametrize(
    ("attempt", "message"),
    [
        (lambda: share([38.2, 37.1]), "True or False"),
        (lambda: share(0.7), "one number for each run"),
        (lambda: median([]), "one number for each run"),
        (lambda: median(short_study()), "study.best_value"),
        (lambda: median(short_study().history.best), r"shape \(2, 2\)"),
        (lambda: median([1, np.nan]), "Use np.inf"),
        (lambda: mean([1, NEVER]), "Use median"),
        (lambda: mean([-NEVER, NEVER]), "Use median"),
        (lambda: mean([1e308, 1.7e308]), "largest float"),
        (lambda: median([-NEVER, NEVER]), "no median"),
        (lambda: cost(short_study()[0], 38), "ga.repeat"),
        (lambda: cost(short_study(), 38, "seconds"), "unit must be"),
        (lambda: cost(short_study(), "38"), "target"),
    ],
)
def test_bad_input_is_explained(attempt, message):
    with pytest.raises((TypeError, ValueError), match=message):
        attempt()
