"""With which reaches of its line search does the hybrid solve the rings?"""

import random
from functools import partial

from tests.lessons.notebook_code import from_lesson
from tests.searches.shared import Search, best, summary

lesson = from_lesson(
    13,
    """golden_section dot gradient move line_search descend rings centre box to_integer to_real
    to_bits encode random_population roulette one_point flip_bits breed to_point to_genes
    hybrid_ga costs_of""",
)
GRID = {"reach": list(range(1, 21))}
OURS = 5


def trial(runs, seed, reach):
    random.seed(seed)
    descend = partial(lesson.descend, reach=reach)
    return summary(lesson.costs_of(lesson.rings, lesson.box, 0.09, 0, runs=runs, search=descend))


def main(most_runs):
    search = Search(trial, "solved {solved:.0%}, median {median:.0f}", most_runs)
    rows = search.screen("The hybrid on the rings", GRID, 100)
    ours = [row for row in rows if row.reading["reach"] == OURS]
    chosen = best(rows, lambda row: row.median.value, 3) + ours
    search.confirm("the three quickest, and the lesson's", chosen, 200)
    failing = [row.reading["reach"] for row in rows if row.solved.value <= 0.5]
    print(f"\nReaches that solve at most half of their runs: {failing}. The rest solve most.")
