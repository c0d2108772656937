"""The comparison table and its pictures, on studies whose every value is known beforehand."""

from dataclasses import dataclass

import matplotlib.pyplot as plt
import numpy as np
import pytest
from matplotlib.markers import CARETRIGHT

import gaedu as ga
from gaedu.classroom import colors, compare, draw, figure
from gaedu.classroom.figures.pictures import png
from gaedu.experiments.stats import Estimate


@dataclass
class Countdown:
    """Run i starts at the value `starts[i]` and gains 1 a generation, for `size` evaluations."""

    starts: list
    size: int

    def evolve(self, search, rng):
        x = np.tile(np.array(self.starts, dtype=float)[:, None, None], (1, self.size, 1))
        while True:
            yield x, search.evaluate(x)
            x = x - 1


def countdown(starts, size=10, generations=6, sign=1, **stops):
    line = ga.Problem(lambda x: sign * x[0], (0, 2000), maximize=sign < 0, vectorized=True)
    algorithm = Countdown(list(starts), size)
    return ga.repeat(algorithm, line, runs=len(starts), generations=generations, seed=0, **stops)


def cells(studies, *arguments):
    return {column.heading: list(column.cells) for column in compare(studies, *arguments).columns}


@pytest.fixture
def ax():
    fig, ax = figure()
    yield ax
    plt.close(fig)


def test_the_table_holds_shares_medians_and_pairings():
    studies = {"slow": countdown([1, 2, 3, 4, 5, 6, 9]), "quick": countdown([1] * 7)}
    table = cells(studies, 0)
    assert table["solved"] == ["86% (49% to 97%)", "100% (65% to 100%)"]
    assert table["median evaluations"] == ["50 (20 to never)", "20 (20 to 20)"]
    assert table["beats the control"][0] == "control"
    assert table["beats the control"][1].startswith("93%")  # six wins and a tie in seven


def test_the_unit_can_reverse_the_order():
    studies = {"small": countdown([4] * 8, size=2), "large": countdown([1] * 8, size=50)}
    assert cells(studies, 0, "generations")["beats the control"][1].startswith("100%")
    assert cells(studies, 0, "evaluations")["beats the control"][1].startswith("0%")


def test_a_footnote_names_a_study_that_was_stopped_too_soon():
    short, long = countdown([1, 5], generations=2), countdown([1, 5, 9])
    text = repr(compare({"short": short, "long": long}, 0))
    assert "Unequal budgets: short stopped by 30 evaluations" in text
    assert "2 / 3 runs" in text
    assert "Unequal" not in repr(compare({"done": countdown([1], generations=2), "long": long}, 0))


def test_labels_stay_text(ax):
    studies = {"<b>$x_$</b>": countdown([1]), "_hidden": countdown([2])}
    assert "<b>" not in compare(studies, 0)._repr_html_()
    draw.solved(ax, studies, 0)
    assert len(ax.get_legend().get_texts()) == 2
    assert png(ax).startswith(b"\x89PNG")


@pytest.mark.parametrize("sign", [1, -1])
def test_convergence_draws_the_median_in_the_middle_half(ax, sign):
    draw.convergence(ax, {"a": countdown([10, 20, 30, 40, 90], generations=2, sign=sign)})
    assert ax.lines[0].get_xydata().tolist() == [[10, sign * 30], [20, sign * 29], [30, sign * 28]]
    band = ax.collections[0].get_paths()[0].vertices
    assert set(band[band[:, 0] == 20, 1]) == {sign * 19, sign * 39}


@pytest.mark.parametrize("sign", [1, -1])
def test_the_gap_to_the_optimum_is_positive_in_either_direction(ax, sign):
    study = countdown([10, 20, 30], generations=2, sign=sign)
    draw.convergence(ax, {"a": study}, "generations", optimum=sign * 5)
    assert ax.lines[0].get_xydata().tolist() == [[0, 15], [1, 14], [2, 13]]
    assert ax.get_yscale() == "log"


@pytest.mark.filterwarnings("error")
def test_a_gap_of_zero_throughout_is_still_drawn(ax):
    draw.convergence(ax, {"a": countdown([0, 0])}, optimum=0)
    assert png(ax).startswith(b"\x89PNG")
    assert not ax.lines[0].get_ydata().any()


def test_a_stopped_run_keeps_its_last_value(ax):
    draw.convergence(ax, {"a": countdown([3, 4, 20], generations=4, target=2)})
    assert list(ax.lines[0].get_ydata()) == [4, 3, 2, 2, 2]


def test_a_long_history_is_sampled_from_end_to_end(ax):
    draw.convergence(ax, {"a": countdown([1500], size=1, generations=1000)}, "generations")
    t, best = ax.lines[0].get_xydata().T
    assert (t[0], t[1], t[-1]) == (0, 1, 1000)
    assert len(t) <= 300
    assert list(best) == list(1500 - t)


def test_solved_steps_up_at_each_cost_and_ends_with_the_budget(ax):
    studies = {
        "some": countdown([1, 1, 3, 9], generations=4),
        "all": countdown([1], generations=2),
        "none": countdown([99], generations=8),
    }
    draw.solved(ax, studies, 0)
    some, every, none = (line.get_xydata().tolist() for line in ax.lines)
    assert some == [[10, 0], [20, 0.5], [40, 0.75], [50, 0.75]]
    assert every == [[10, 0], [20, 1], [90, 1]]
    assert none == [[10, 0], [90, 0]]


def test_an_algorithm_keeps_its_colour_and_its_settings_differ(ax):
    simple, steady = (
        ga.repeat(algorithm, ga.functions.sine(), runs=2, generations=2, seed=0)
        for algorithm in (ga.SimpleGA(), ga.SteadyStateGA())
    )
    studies = {"a": simple, "b": steady, "c": simple, "d": simple}
    draw.solved(ax, studies, 38, colors={"d": colors.GREY})
    a, b, c, d = (line.get_color().upper() for line in ax.lines)
    assert (a, b, d) == (colors.BLUE, colors.ORANGE, colors.GREY)
    assert c not in (a, b, d)


def test_intervals_show_their_numbers_and_an_arrow_for_never(ax):
    draw.intervals(ax, {"a": Estimate(2000, 1000, 4000), "b": Estimate(np.inf, 3000, np.inf)})
    assert [label.get_text() for label in ax.get_yticklabels()] == ["a", "b"]
    assert {"2,000 (1,000 to 4,000)", "never (3,000 to never)"} <= {t.get_text() for t in ax.texts}
    assert list(ax.lines[0].get_xdata()) == [1000, 2000, 4000]
    assert [line.get_ydata()[0] for line in ax.lines if line.get_marker() == CARETRIGHT] == [1]


@pytest.mark.parametrize(
    ("attempt", "message"),
    [
        (lambda ax, study: compare([study], 0), "dictionary of labels and studies"),
        (lambda ax, study: compare({"a": study[0]}, 0), "ga.repeat"),
        (lambda ax, study: compare({"a": study, "b": countdown([1], sign=-1)}, 0), "maximise"),
        (lambda ax, study: draw.convergence(ax, {}), "dictionary of labels and studies"),
        (lambda ax, study: draw.solved(ax, {"a": study}, 0, "steps"), "unit must be"),
        (lambda ax, study: draw.solved(ax, {"a": study}, 0, colors="r"), "list of 1 colours"),
        (lambda ax, study: draw.solved(ax, {"a": study}, 0, colors={"b": "r"}), "keys among"),
        (lambda ax, study: draw.intervals(ax, {"a": 0.5}), "labels and estimates"),
    ],
)
def test_bad_input_is_explained(ax, attempt, message):
    with pytest.raises((TypeError, ValueError), match=message):
        attempt(ax, countdown([1]))
