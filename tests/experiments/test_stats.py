"""The statistics against SciPy, and their intervals against the 95% that they promise."""

import itertools
import math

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


def test_the_p_value_ranks_unfinished_runs_last_and_tied():
    a, b = np.random.default_rng(0).exponential([[1], [2]], (2, 50))
    theirs = scipy_stats.mannwhitneyu(a.clip(max=1), b.clip(max=1)).pvalue
    assert p_value(np.where(a < 1, a, NEVER), np.where(b < 1, b, NEVER)) == pytest.approx(theirs)
    assert p_value([NEVER] * 9, [NEVER] * 9) == 1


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
        (lambda: cost(short_study()[0], 38), "ga.repeat"),
        (lambda: cost(short_study(), 38, "seconds"), "unit must be"),
        (lambda: cost(short_study(), "38"), "target"),
    ],
)
def test_bad_input_is_explained(attempt, message):
    with pytest.raises((TypeError, ValueError), match=message):
        attempt()
