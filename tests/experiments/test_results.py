"""How results show themselves."""

import numpy as np
from matplotlib.figure import Figure

import gaedu as ga


def test_a_result_shows_its_numbers_as_text_and_html():
    result = ga.run(
        ga.SimpleGA(coding=ga.Binary(bits=5)), ga.functions.square(), target=961, seed=0
    )
    for shown in (repr(result), result._repr_html_()):
        assert "961" in shown
        assert "(31)" in shown
        assert "maximising" in shown


def test_a_minimising_study_calls_its_lowest_value_best():
    study = ga.repeat(ga.SimpleGA(), ga.functions.camel(), runs=9, generations=2, seed=0)
    best, median, worst = (float(line.split()[-1]) for line in repr(study).splitlines()[1:4])
    np.testing.assert_allclose([best, median, worst], np.sort(study.best_value)[::4], rtol=1e-3)


def test_a_phrase_is_shown_as_text_not_markup():
    simple = ga.SimpleGA(selection=ga.selection.tournament, mutation_rate=0.1, elites=1)
    result = ga.run(simple, ga.functions.phrase("<b>$x$</b>"), target=10, seed=0)
    assert "<b>$x$</b>" in repr(result)
    assert "<b>" not in result._repr_html_()
    assert "$x$" not in result._repr_html_()


def test_plots_draw_the_history():
    study = ga.repeat(ga.SimpleGA(), ga.functions.sine(), runs=5, generations=8, seed=0)
    many, one = Figure().subplots(2)
    median = study.plot(many).lines[0].get_ydata()
    np.testing.assert_allclose(median, np.median(study.history.best, axis=0))
    np.testing.assert_allclose(study[2].plot(one).lines[0].get_ydata(), study.history.best[2])
    assert one.get_xlabel() == many.get_xlabel() == "generation"
