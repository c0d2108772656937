"""A widget's function goes on working, whatever later cells do to the notebook's names."""

import pytest

from gaedu.classroom.widgets.snapshot import snapshot

START = """
import functools
import numpy as np
import gaedu as ga
F = np.array([1, 2, 3])
def total(x=None):
    return sum(F)
"""


@pytest.mark.parametrize("later", ["F = total = other = None", "F[:] = 0"])
@pytest.mark.parametrize(
    ("other", "expression"),
    [
        ("", "F.sum()"),
        ("", "total()"),
        ("", "sum(F[i] for i in range(3))"),
        ("other = {'rule': [total]}", "other['rule'][0]()"),
        ("other = functools.cache(total)", "other()"),
        ("other = functools.partial(np.sum, F)", "other()"),
        ("other = ga.Problem(total, [(0, 1)])", "other.values([[0.5]])[0]"),
        ("other = ga.Problem(total, [(0, 1)]).values", "other([[0.5]])[0]"),
        ("def other(n): return F[n] + (other(n - 1) if n else 0)", "other(2)"),
        ("def other(values=F): return sum(values)", "other()"),
    ],
)
def test_later_cells_do_not_reach_the_picture(other, expression, later):
    names = {"__name__": "__main__"}
    exec(f"{START}\n{other}\ndef picture(): return {expression}", names)
    frozen = snapshot(names["picture"])
    exec(later, names)
    assert frozen() == 6


def test_the_picture_does_not_reach_the_notebook():
    names = {"__name__": "__main__"}
    exec("seen = []\ndef picture(): seen.append(1)", names)
    snapshot(names["picture"])()
    assert names["seen"] == []
