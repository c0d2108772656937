WHOLE_GRID = """
def search(f):
    x1, x2 = np.meshgrid(np.linspace(-3, 12.1, {0}), np.linspace(4.1, 5.8, {0}))
    best = f(x1, x2).argmax()
    return x1.flat[best], x2.flat[best]
"""

WRONG = {
    "locate-a-bit": [
        ("def locate(p, length): return p // length + 1, p % length", "last bit"),
        ("def locate(p, length): return divmod(p - 1, length)", "both from 1"),
    ],
    "fittest-chromosome": [
        ("fittest = '1' * 33", "not near the summit"),
        ("fittest = '1' * 32", "32 bits"),
        ("fittest = 38.85", "in quotes"),
        ("fittest = coding.encode([11.625, 5.725])", "right hill"),
    ],
    "highest-hill": [
        ("settings = dict(elites=0, mutation_rate=0.03)", "Keep an elite"),
        ("settings = dict(elites=1, mutation_rate=0.01)", "Mutate more"),
        ("settings = dict(elites=1, mutation_rate=0.4)", "Mutate less"),
    ],
    "separable-search": [
        ("def search(f): return 11.6255, 5.725", "below the maximum"),
        ("def search(f): return 38.85", "inside the box"),
        (WHOLE_GRID.format(63), "below the maximum"),
        (WHOLE_GRID.format(500), "one variable at a time"),
    ],
}
