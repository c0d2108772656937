NO_START = """
class Mine:
    def evolve(self, search, rng):
        while True:
            x = search.best_x[:, None] + rng.normal(size=(search.runs, 20, 2))
            yield x, search.evaluate(x)
"""

TWO_AXES = """
class Mine:
    def evolve(self, search, rng):
        x = rng.random((search.runs, 30, 2))
        while True:
            yield x, search.evaluate(x)
            x = search.best_x + rng.normal(size=x.shape)
"""

WRONG = {
    "price-of-a-slope": [
        ("whole_generations = 10", "its own value"),
        ("whole_generations = 18", "two evaluations"),
    ],
    "interaction": [
        (
            "def interaction(f, a, b): return f(a) + f(b) - f([a[0], b[1]]) - f([b[0], a[1]])",
            "reverse",
        ),
        ("def interaction(f, a, b): return f([a[0], b[0]]) + f([a[1], b[1]])", "The children are"),
    ],
    "enter-the-contest": [
        ("Mine = RandomSearch", "Early steps"),
        ("Mine = ga.HybridGA", "of your own"),
        (NO_START, "until you have evaluated"),
        (TWO_AXES, "run, point, variable"),
    ],
}
