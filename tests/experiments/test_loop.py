"""`run` and `repeat`: stopping, counting, history, and algorithms that a student writes."""

import numpy as np
import pytest
from scipy import stats

import gaedu as ga
from gaedu.experiments import progress

SIMPLE = ga.SimpleGA(coding=ga.Binary(precision=1e-4))
SINE = ga.functions.sine()


class RandomSearch:
    def evolve(self, search, rng):
        while True:
            x = rng.uniform(*search.problem.bounds.T, (search.runs, 10, search.problem.variables))
            yield x, search.evaluate(x)


def test_the_plain_ga_matches_other_libraries_over_1000_runs():
    # DEAP, PyGAD and pymoo, set up as this GA, give 37.44 with a spread of 1.2 over 1,000 runs.
    best = ga.repeat(SIMPLE, SINE, runs=1000, generations=200, seed=0).best_value
    assert abs(best.mean() - 37.44) < 3 * 1.2 * np.sqrt(2 / 1000)
    assert best.std() == pytest.approx(1.2, abs=0.15)
    assert 38.84 < best.max() <= 38.850295


def test_runs_side_by_side_behave_like_runs_on_their_own():
    alone = [ga.run(SIMPLE, SINE, generations=15, seed=seed).best_value for seed in range(150)]
    together = ga.repeat(SIMPLE, SINE, runs=1000, generations=15, seed=1000).best_value
    assert stats.ks_2samp(alone, together).pvalue > 0.001
    assert abs(stats.pearsonr(together[::2], together[1::2]).statistic) < 4 / np.sqrt(500)


def test_a_students_algorithm_matches_its_closed_form():
    line = ga.Problem(lambda x: x[0], (0, 1), vectorized=True)
    study = ga.repeat(RandomSearch(), line, runs=2000, evaluations=25, seed=0)
    assert set(study.evaluations) == {25}
    assert stats.kstest(study.best_value, stats.beta(1, 25).cdf).pvalue > 0.001


@pytest.mark.parametrize(("elites", "expected"), [(0, 20 + 7 * 20), (3, 20 + 7 * 17)])
def test_every_new_individual_costs_one_evaluation(elites, expected):
    result = ga.run(ga.SimpleGA(elites=elites), SINE, generations=7, seed=0)
    assert (result.generations, result.evaluations) == (7, expected)


def test_the_first_stop_ends_the_run():
    assert ga.run(SIMPLE, SINE, generations=3, evaluations=1000, seed=0).evaluations == 80
    assert ga.run(SIMPLE, SINE, generations=300, evaluations=70, seed=0).evaluations == 70
    assert ga.run(SIMPLE, SINE, generations=300, target=0, seed=0).generations == 0
    assert ga.run(SIMPLE, SINE, generations=0, seed=0).evaluations == 20


def test_each_run_of_a_study_stops_at_its_own_time():
    study = ga.repeat(SIMPLE, SINE, runs=40, generations=60, target=36, seed=0)
    assert 0 < study.reached.sum() < 40
    np.testing.assert_array_equal(study.reached, study.best_value >= 36)
    np.testing.assert_array_equal(study.evaluations, 20 * (study.generations + 1))
    for run, result in enumerate(study):
        assert np.all(result.history.best[:-1] < 36)
        assert np.isnan(study.history.mean[run, result.generations + 1 :]).all()
        assert study.history.best[run, -1] == result.best_value


@pytest.mark.parametrize("problem", [SINE, ga.functions.camel()])
def test_the_history_describes_the_kept_populations(problem):
    study = ga.repeat(SIMPLE, problem, runs=30, generations=120, seed=0, keep_populations=True)
    history, better = study.history, np.maximum if problem.maximize else np.minimum
    np.testing.assert_allclose(SIMPLE.coding.over(problem.bounds).decode(history.genes), history.x)
    np.testing.assert_allclose(problem.values(history.x), history.values)
    np.testing.assert_allclose(history.values.mean(axis=-1), history.mean, atol=1e-12)
    np.testing.assert_array_equal(better.reduce(history.values, axis=-1), history.leader)
    np.testing.assert_array_equal(better.accumulate(history.leader, axis=-1), history.best)


def test_populations_that_were_not_kept_say_how_to_keep_them():
    with pytest.raises(AttributeError, match="keep_populations=True"):
        _ = ga.run(SIMPLE, SINE, generations=1).history.x


def test_an_unseeded_run_reports_a_seed_that_repeats_it():
    first = ga.run(SIMPLE, SINE, generations=5)
    assert ga.run(SIMPLE, SINE, generations=5, seed=first.seed).best_value == first.best_value


def test_an_unreachable_target_gives_up_with_a_warning():
    with pytest.warns(RuntimeWarning, match="had not reached the target 100"):
        result = ga.run(RandomSearch(), SINE, target=100, seed=0)
    assert (result.reached, result.generations) == (False, 10_000)


@pytest.mark.parametrize("stop", [{"generations": 4}, {"evaluations": 80}])
def test_progress_runs_from_zero_towards_one(stop):
    seen = []

    def watch(genes, rate, rng, progress):
        seen.append(progress)
        return genes

    ga.run(ga.SimpleGA(mutation=watch), SINE, seed=0, **stop)
    assert seen == [0, 0.25, 0.5, 0.75][-len(seen) :]


def test_only_a_long_run_shows_a_bar(monkeypatch):
    bars = []

    class Bar:
        def __init__(self, initial, **_):
            self.n, self.closed = initial, False
            bars.append(self)

        def update(self, step):
            self.n += step

        def close(self):
            self.closed = True

    monkeypatch.setattr("tqdm.tqdm", Bar)
    monkeypatch.setattr(progress, "_QUIET_SECONDS", np.inf)
    ga.run(SIMPLE, SINE, generations=10)
    assert not bars
    monkeypatch.setattr(progress, "_QUIET_SECONDS", 0)
    ga.run(SIMPLE, SINE, generations=10)
    assert [(bar.n, bar.closed) for bar in bars] == [(pytest.approx(0.9), True)]
