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
        ("def locate(p, length): return 4, 6", "same for every input"),
        ("def locate(p, length): return (p - 1) // 33 + 1, (p - 1) % 33 + 1", "counts from 0"),
    ],
    "fittest-chromosome": [
        ("fittest = '1' * 33", "each apart"),
        ("fittest = '1' * 32", "32 bits"),
        ("fittest = 38.85", "in quotes"),
        ("fittest = coding.encode([11.625, 5.725])", "right hill"),
        ("fittest = f'{f([marks1, 5.0]).argmax():018b}' + '0' * 15", "bits of x1 are right"),
        (
            "fittest = f'{f([0.0, marks2]).argmax():015b}{f([marks1, 5.0]).argmax():018b}'",
            "x1 first",
        ),
    ],
    "highest-hill": [
        ("settings = dict(elites=0, mutation_rate=0.03)", "Keep an elite"),
        ("settings = dict(elites=1, mutation_rate=0.01)", "Mutate more"),
        ("settings = dict(elites=1, mutation_rate=0.4)", "Mutate less"),
        ("settings = dict(elites=1, mutation_rate=0.04, crossover_rate=0)", "Cross more"),
        ("settings = dict(elites=1, mutation_rate=0.1, crossover_rate=1)", "must balance"),
        (
            "settings = dict(coding=ga.Real(), mutation=lambda g, rate, rng: g * 0 + "
            "[11.6255, 5.725])",
            "rely on where",
        ),
        ("settings = dict(elitism=1)", "Did you mean 'elites'"),
    ],
    "separable-search": [
        ("def search(f): return 11.6255, 5.725", "Call f"),
        ("def search(f): return 38.85", "inside the box"),
        (WHOLE_GRID.format(63), "below the maximum"),
        (WHOLE_GRID.format(500), "one variable at a time"),
        ("def search(f): return f([0.0, 5.0]), 5.0", "write f(x1, x2)"),
        ("def search(f): return 12.5, f(0, 5)", "inside the box"),
        ("def search(f): return f(np.ones(3), np.ones(4))", "do not fit together"),
    ],
}

RIGHT = {
    "locate-a-bit": ["def locate(p, length): return np.add(divmod(p - 1, length), 1)"],
    "fittest-chromosome": [
        "fittest = coding.encode([marks1[f([marks1, 5.0]).argmax()], marks2[f([0, "
        "marks2]).argmax()]])"
    ],
    "highest-hill": [
        "settings = dict(elites=1, mutation_rate=0.05, crossover_rate=1)",
        "settings = dict(elites=5, mutation_rate=0.1, crossover_rate=1)",
    ],
    "separable-search": [
        "def search(f):\n"
        "    x1 = max(np.linspace(-3, 12.1, 2800), key=lambda x: f(x, 5))\n"
        "    return [x1, max(np.linspace(4.1, 5.8, 1200), key=lambda x: f(x1, x))]"
    ],
}
