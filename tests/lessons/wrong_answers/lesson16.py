INSERTED = "def inserted(tour, i, j):\n    {}"
MOVE = "tour.insert({}, tour.pop({}))\n    return tour"
ON_A_COPY = INSERTED.format("tour = tour.copy()\n    " + MOVE)

WRONG = {
    "order-crossover-by-hand": [
        ('by_order = "DGAHBECF"', "both reading and filling"),
        ('by_order = "FDGHBEAC"', "Start filling"),
        ('by_order = "ACFHBEDG"', "Start reading"),
        ('by_order = "EDHHBEBF"', "never visits A"),
        ('by_order = "CGAHBFED"', "place 0"),
        ("by_order = 5", "eight letters"),
    ],
    "pmx-by-hand": [
        ('by_pmx = "BDGHBECF"', "never visits A"),
        ('by_pmx = "GDAHBECF"', "did H push out"),
        (
            'by_pmx = "".join(order_child(list("CFAHBEGD"), list("EDHGABCF"), 3, 6))',
            "That is order",
        ),
    ],
    "insertion": [
        (INSERTED.format("return swapped(tour, i, j)"), "That is a swap"),
        (ON_A_COPY.format("i", "j"), "from place i to place j"),
        (INSERTED.format(MOVE.format("j", "i")), "changes the list"),
        (
            INSERTED.format("return tour[:i] + tour[i + 1 : j + 1] + [tour[i]] + tour[j + 1 :]"),
            "only if i is the smaller",
        ),
    ],
    "one-step-of-two-opt": [
        ("gain = -6", "edges that go"),
        ("gain = 19", "new tour's length"),
        ("gain = 7", "Write the new tour"),
    ],
    "seats-in-an-office": [
        ('operators = "a"', "still a permutation"),
        ('operators = "b"', "depend on the neighbours"),
        ('operators = "d"', "have edges"),
    ],
    "late-jobs": [
        ("best_order = np.argsort(due)", "a better order"),
        ("best_order = [1] * 14", "repeats 1"),
        ("best_order = 120", "best_x"),
    ],
}

RIGHT = {
    "order-crossover-by-hand": [
        'by_order = order_child(list("CFAHBEGD"), list("EDHGACBF"), 3, 6)',
        'by_order = "g a c h b e f d"',
    ],
    "pmx-by-hand": ['by_pmx = pmx_child(list("CFAHBEGD"), list("EDHGABCF"), 3, 6)'],
    "insertion": [ON_A_COPY.format("j", "i")],
    "one-step-of-two-opt": ["gain = (8 + 2 + 5 + 6 + 4) - (3 + 5 + 2 + 5 + 4)"],
    "seats-in-an-office": ['operators = "(C)"'],
    "late-jobs": [
        "again = ga.repeat(simple, jobs, runs=10, evaluations=10_000, seed=1)\n"
        "best_order = again.best_x[again.best_value.argmin()].tolist()"
    ],
}
