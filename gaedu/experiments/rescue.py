"""Keeping what a run had found when Ctrl+C or an error ended it."""

import numpy as np

from gaedu.experiments.results import Result, Study

__all__ = ["result_so_far"]

_kept: list[Result | Study] = []


def result_so_far() -> Result | Study:
    """Return what the last run that Ctrl+C or an error ended had found until then.

    Pass it to `run` as `x0=` to go on from its best point and its last population. After `repeat`
    it is a `Study`. It is kept until another run ends in this way, or until Python ends.
    """
    if not _kept:
        raise LookupError(
            "No run has been ended by Ctrl+C or an error after finding a value, since Python "
            "started. A run that finishes returns its result: write result = ga.run(...)."
        )
    return _kept[0]


def keep(outcome: Result | Study, error: BaseException) -> None:
    """Keep the outcome, and tell the user through the error that is on its way to them."""
    _kept[:] = [outcome]
    if isinstance(outcome, Study):
        signed = outcome.best_value * (1 if outcome.problem.maximize else -1)
        best = outcome[int(np.nanargmax(signed))]
        call = f"repeat(result.algorithm, result.problem, runs={len(outcome)}"
    else:
        best, call = outcome, "run(result.algorithm, result.problem"
    # With every digit, since a script that ends here leaves nothing else behind.
    error.add_note(
        f"\nThe result so far is kept. After {np.sum(outcome.evaluations):,} evaluation(s) the "
        f"best value is {best.best_value!r}, at x = {best.best_x.tolist()}.\n"
        "To get it, and to go on from it with any stop that you like:\n"
        "    result = ga.result_so_far()\n"
        f"    result = ga.{call}, x0=result, generations=20)"
    )
