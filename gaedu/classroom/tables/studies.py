"""The table that compares studies of several algorithms."""

from collections.abc import Mapping

import numpy as np

from gaedu.classroom.tables.layout import Column, Table, table
from gaedu.experiments import stats
from gaedu.experiments.results import Study
from gaedu.typing import Array

_SAME_BUDGET = 0.95  # Budgets that differ by an elite or two are not worth a footnote.


def compare(studies: Mapping[str, Study], target: float, unit: str = "evaluations") -> Table:
    """Tabulate how often and how soon each study reaches `target`. The first is the control.

    `unit` is "evaluations" or "generations". The last column is `stats.effect_size`: the chance
    that a run gets there sooner than a run of the control. A footnote warns of unequal budgets.

    >>> import gaedu as ga
    >>> study = ga.repeat(ga.SimpleGA(), ga.functions.sine(), runs=20, generations=5)
    >>> compare({"plain": study}, target=40)
    Target 40, 20 runs each, 95% intervals in brackets
                   solved  median evaluations
    -----  --------------  ------------------
    plain  0% (0% to 16%)               never
    """
    require_studies(studies)
    costs = [stats.cost(study, target, unit) for study in studies.values()]
    numbers = {
        "solved": [f"{stats.share(np.isfinite(cost)):.0%}" for cost in costs],
        f"median {unit}": [f"{stats.median(cost):,.0f}" for cost in costs],
    }
    if len(costs) > 1:
        effects = [f"{stats.effect_size(cost, costs[0]):.0%}" for cost in costs[1:]]
        numbers["beats the control"] = ["control", *effects]
    sizes = [f"{len(cost):,}" for cost in costs]
    runs = f"{sizes[0]} runs each" if len(set(sizes)) == 1 else f"{' / '.join(sizes)} runs"
    caption = f"Target {target:.6g}, {runs}, 95% intervals in brackets"
    (labels,) = table({"": [str(label) for label in studies]}).columns
    columns = [labels, *(Column(name, cells, right=True) for name, cells in numbers.items())]
    return Table(columns, caption, _budget_notes(studies, costs, unit))


def require_studies(studies: Mapping[str, Study]) -> None:
    given = list(studies.values()) if isinstance(studies, Mapping) else []
    if not given or not all(isinstance(study, Study) for study in given):
        raise TypeError(
            'Give a dictionary of labels and studies from ga.repeat, such as {"plain": study}.'
        )
    if len({study.problem.maximize for study in given}) > 1:
        raise ValueError(
            "Some of these studies maximise and others minimise, so no value means the same "
            "for all. Compare studies of one problem."
        )


def _budget_notes(studies: Mapping[str, Study], costs: list[Array], unit: str) -> list[str]:
    """Name the studies whose runs were given up while those of another could still succeed."""
    latest = [cost.max(initial=0, where=np.isfinite(cost)) for cost in costs]
    short = []
    for label, study, cost in zip(studies, studies.values(), costs, strict=True):
        budget = getattr(study, unit)[np.isinf(cost)]
        if len(budget) and budget.max() < _SAME_BUDGET * max(latest):
            short.append(f"{label} stopped by {budget.max():,}")
    if not short:
        return []
    return [f"Unequal budgets: {'; '.join(short)} {unit}, and others succeeded later."]
