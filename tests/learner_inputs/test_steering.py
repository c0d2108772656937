"""args=, x0=, callback= and patience=."""

import numpy as np
import pytest
from numpy.testing import assert_array_equal
from scipy.optimize import differential_evolution

import gaedu as ga

BOX = [(-5, 5)] * 2
BOWL = ga.Problem(lambda x: (x[0] - 1) ** 2 + (x[1] + 2) ** 2, BOX, vectorized=True)


def shifted(x, a, b):
    return (x[0] - a) ** 2 + (x[1] - b) ** 2


class Guessing:
    def __init__(self, uses_x0):
        self.uses_x0 = uses_x0

    def evolve(self, search, rng):
        x = rng.uniform(-5, 5, (search.runs, 5, 2))
        if self.uses_x0:
            x[:, : search.x0.shape[1]] = search.x0
        yield x, search.evaluate(x)


@pytest.mark.parametrize("vectorized", [False, True])
def test_args_give_the_run_of_the_same_function_without_them(algorithm, vectorized):
    def slopes(x, a, b):
        return [2 * (x[0] - a), 2 * (x[1] - b)]

    given = ga.Problem(shifted, BOX, args=(1, -2), gradient=slopes, vectorized=vectorized)
    built_in = ga.Problem(BOWL.objective, BOX, gradient=lambda x: slopes(x, 1, -2))
    first, second = (ga.run(algorithm, each, generations=5, seed=0) for each in (given, built_in))
    assert first.history.mean == pytest.approx(second.history.mean)


@pytest.mark.parametrize("args", [(1, -2), [1, -2]])
def test_args_mean_what_they_do_in_scipy(args):
    theirs = differential_evolution(shifted, BOX, args=args, seed=0)
    ours = ga.descent.conjugate(ga.Problem(shifted, BOX, args=args), [0, 0])
    assert ours.x[-1] == pytest.approx(theirs.x, abs=1e-5)


def test_one_bare_argument_and_a_missing_one():
    data = np.array([1.0, -2.0])
    assert ga.Problem(lambda x, c: shifted(x, *c), BOX, args=data).values([1, -2]) == 0
    with pytest.raises(TypeError, match=r"After x come the 1 value\(s\) of the problem's args="):
        ga.run(ga.SimpleGA(), ga.Problem(shifted, BOX, args=(1,)), generations=1)


@pytest.mark.parametrize("x0", [[1, -2], [[3.3, 3.3], [1, -2]]])
def test_x0_is_in_the_start_population_exactly(algorithm, x0):
    study = ga.repeat(algorithm, BOWL, runs=3, x0=x0, generations=0, keep_populations=True, seed=0)
    assert np.all(study.best_value == 0)
    assert np.all(study.evaluations == algorithm.population)
    for start in study.history.x[:, 0].tolist():
        assert all(list(point) in start for point in np.atleast_2d(x0))


def test_x0_breeds(kind):
    def needle(x):
        return np.minimum(shifted(x, 1, -2), 1e-4)

    problem = ga.Problem(needle, BOX, vectorized=True)
    copying = kind(population=6, crossover_rate=0, mutation_rate=0)
    study = ga.repeat(copying, problem, runs=20, x0=[1.003, -2.003], generations=1, seed=0)
    near = np.abs(study.population - [1, -2]).max(axis=-1) < 0.01
    assert near.sum(axis=1).mean() > 1


@pytest.mark.parametrize(
    ("x0", "advice"),
    [
        ([9, 0], r"outside the bounds: x\[0\] to x\[1\] from -5 to 5"),
        ([np.nan, 0], "outside the bounds"),
        ([0, 0, 0], "one point of 2"),
        ("best", "one point of 2"),
        (np.zeros((101, 2)), "101 points, but the population has only"),
    ],
)
def test_a_bad_x0_is_refused_before_any_evaluation(kind, x0, advice):
    with pytest.raises(ValueError, match=advice):
        ga.run(kind(), ga.Problem(lambda x: 1 / 0, BOX), x0=x0, generations=1)


def test_x0_is_never_ignored_silently():
    assert ga.run(Guessing(uses_x0=True), BOWL, x0=[1, -2], generations=1).best_value == 0
    with pytest.raises(ValueError, match=r"search\.x0"):
        ga.run(Guessing(uses_x0=False), BOWL, x0=[1, -2], generations=1)


def test_a_study_goes_on_run_by_run(algorithm):
    before = ga.repeat(ga.SimpleGA(), BOWL, runs=4, generations=9, seed=0)
    after = ga.repeat(algorithm, BOWL, runs=4, x0=before, generations=0, seed=1)
    assert_array_equal(after.best_x, before.best_x)
    with pytest.raises(ValueError, match=r"study of 4 runs.*study\[0\]"):
        ga.run(algorithm, BOWL, x0=before, generations=0)


def test_going_on_in_a_narrower_box(kind):
    before = ga.run(ga.SimpleGA(), BOWL, generations=5, seed=0)
    near = ga.Problem(BOWL.objective, zip(before.best_x - 0.1, before.best_x + 0.1, strict=True))
    assert ga.run(kind(), near, x0=before, generations=0).best_value <= before.best_value


def test_a_callback_sees_each_generation_and_changes_nothing(algorithm):
    seen, options = [], {"generations": 6, "seed": 0, "keep_populations": True}
    watched = ga.run(algorithm, BOWL, callback=seen.append, **options)
    assert_array_equal(watched.history.x, ga.run(algorithm, BOWL, **options).history.x)
    assert [result.stop for result in seen] == [None] * 6 + ["generations"]
    for generation, result in enumerate(seen):
        assert result.generations == generation
        assert BOWL.values(result.best_x) == pytest.approx(result.best_value)
        assert_array_equal(result.history.best, watched.history.best[: generation + 1])
        assert sorted(result.population.tolist()) == sorted(watched.history.x[generation].tolist())


def stop_iteration(result):
    if result.generations == 3:
        raise StopIteration


@pytest.mark.parametrize(
    ("callback", "generations"),
    [
        (lambda result: result.generations == 3, 3),
        (lambda result: np.equal(result.generations, 3), 3),
        (stop_iteration, 3),
        (lambda result: 17, 9),  # as from file.write
        (lambda result: ["a line"], 9),  # as from plt.plot
    ],
)
def test_only_true_stops_a_run(callback, generations):
    assert ga.run(ga.SimpleGA(), BOWL, generations=9, callback=callback).generations == generations


@pytest.mark.parametrize("form", [np.array, list])
def test_a_callback_stops_each_run_of_a_study_on_its_own(form):
    def stop(study):
        return form(study.generations >= [4, 0, 2])

    study = ga.repeat(ga.SimpleGA(), BOWL, runs=3, callback=stop)
    assert study.generations.tolist() == [4, 0, 2]
    assert study.evaluations.tolist() == [100, 20, 60]
    assert "stopped by callback" in repr(study)


@pytest.mark.parametrize("callback", [lambda xk, convergence: None, lambda: None, "print"])
def test_a_callback_of_the_wrong_form_is_refused(callback):
    with pytest.raises(TypeError, match="the result so far"):
        ga.run(ga.SimpleGA(), ga.Problem(lambda x: 1 / 0, BOX), generations=1, callback=callback)


def test_patience_ends_each_run_at_its_first_long_stall(algorithm):
    study = ga.repeat(algorithm, ga.functions.sine(), runs=8, generations=400, patience=4, seed=0)
    for result in study:
        gains = [0, *np.flatnonzero(np.diff(result.history.best) > 0) + 1]
        assert (result.stop, result.generations) == ("patience", gains[-1] + 4)
        assert np.all(np.diff(gains) <= 4)


def test_patience_alone_and_patience_of_zero():
    assert ga.run(ga.SimpleGA(), ga.Problem(lambda x: 1, BOX), patience=7).generations == 7
    with pytest.raises(ValueError, match="patience must be at least 1"):
        ga.run(ga.SimpleGA(), BOWL, patience=0)
