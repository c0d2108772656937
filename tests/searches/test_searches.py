"""Each search runs from end to end on a tiny grid, and the code that they share is right."""

import math
from types import SimpleNamespace

import numpy as np
import pytest

import gaedu as ga
from tests.lessons.notebook_code import from_lesson
from tests.searches import lesson10, lesson11, lesson12, lesson13, shared
from tests.searches.__main__ import main

GRIDS = {
    10: [lesson10.GRID],
    11: [lesson11.SINE, lesson11.PHRASE],
    12: [lesson12.TABLE, lesson12.SCHAFFER, lesson12.FINER, lesson12.CHAIN],
    13: [lesson13.GRID],
}


@pytest.mark.parametrize(
    ("number", "words"),
    [(10, "multi-point wins"), (11, "DGMGA beats"), (12, "solve the chain"), (13, "Reaches")],
)
def test_a_search_runs_on_a_tiny_grid(number, words, monkeypatch, capsys):
    for grid in GRIDS[number]:
        for name, values in grid.items():
            monkeypatch.setitem(grid, name, values[:1])
    repeat = ga.repeat
    monkeypatch.setattr(ga, "repeat", lambda *a, **k: repeat(*a, **k | {"generations": 5}))
    main([str(number), "--runs", "2"])
    printed = capsys.readouterr().out
    assert "(1 readings, 2 runs each, seed 1)" in printed
    assert "2 runs each, seed 2)" in printed
    assert words in printed.splitlines()[-1]


@pytest.mark.parametrize("arguments", [["9"], ["10", "--runs", "0"]])
def test_a_wrong_command_is_refused(arguments):
    with pytest.raises(SystemExit):
        main(arguments)


def test_the_best_of_a_screen_are_measured_afresh_on_another_seed(capsys):
    def trial(runs, seed, a, b):
        return {"cost": a * b, "runs": runs, "seed": seed}

    search = shared.Search(trial, "cost {cost}", most_runs=50)
    rows = search.screen("Toy", {"a": [2, 1], "b": [1, 2]}, 10)
    again = search.confirm("best", shared.best(rows, lambda row: row.cost, 2), 100)
    assert [(row.cost, row.runs, row.seed) for row in rows] == [(c, 10, 1) for c in (2, 4, 1, 2)]
    assert [row.reading for row in again] == [{"a": 1, "b": 1}, {"a": 2, "b": 1}]
    assert {(row.runs, row.seed) for row in again} == {(50, 2)}
    assert "a=2, b=2 | cost 4\n" in capsys.readouterr().out


def test_unsolved_runs_count_in_the_median_but_not_in_the_mean():
    figures = shared.summary([10, 20, 60, math.inf])
    assert (figures["solved"].value, figures["mean"], figures["median"].value) == (0.75, 30, 40)
    assert shared.summary([math.inf])["mean"] == math.inf


def test_a_speed_up_needs_a_plain_ga_that_solves_most_runs():
    slow, fast = ga.stats.median([120]), ga.stats.median([40])
    rows = [SimpleNamespace(plain_solved=share, plain=slow, median=fast) for share in (0.5, 0.6)]
    assert [lesson11.speed_up(row) for row in lesson11.with_working_rival(rows)] == [3]


def test_a_name_that_a_lesson_has_lost_is_reported():
    with pytest.raises(LookupError, match="does not define nothing"):
        from_lesson(10, "f nothing")


def last_points(algorithm, steps):
    options = {"generations": steps, "seed": 1, "keep_populations": True}
    return ga.run(algorithm, lesson10.lesson.valley, **options).history.x[-1]


def test_the_first_reading_of_lesson_10_is_the_packages_algorithm():
    ours = lesson10.Steady(ga.crossover.one_point, **shared.readings(lesson10.GRID)[0])
    package = ga.SteadyStateGA(coding=ga.FixedPoint(), crossover=ga.crossover.one_point)
    assert np.array_equal(last_points(ours, 50), last_points(package, 50))


@pytest.mark.parametrize("copies", [True, False])
def test_copies_stay_only_if_they_are_allowed(copies):
    algorithm = lesson10.Steady(ga.crossover.one_point, "1 bit of a child in ten", 0.6, 2, copies)
    assert (len(np.unique(last_points(algorithm, 100), axis=0)) < 24) == copies


def test_each_mutation_of_lesson_10_flips_as_many_bits_as_its_name_says():
    genes, rng = np.zeros((5000, 2, 32), dtype=bool), np.random.default_rng(0)
    flips = [how(genes, rate, rng).sum(axis=-1).mean() for how, rate in lesson10.MUTATIONS.values()]
    assert flips == pytest.approx([3.2, 1.6, 0.32, 3, 1, 0.1, 0.2, 0.32, 1.6], rel=0.1)
