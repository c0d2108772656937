WHOLE_GRID = """
def search(f):
    x1, x2 = np.meshgrid(np.linspace(-3, 12.1, {0}), np.linspace(4.1, 5.8, {0}))
    best = f(x1, x2).argmax()
    return x1.flat[best], x2.flat[best]
"""

GATHERED = """
def gathered(history, share):
    population, values = history[{}]
    return {}
"""
MOST = "max(map(population.count, population))"
CODING = "ga.Binary(bits=[18, 15]).over(sine.bounds)"

WRONG = {
    "two-variable-length": [
        ("genes_in_all = 12 + 7", "steps between them"),
        ("genes_in_all = 11 + 7", "round its bits up"),
        ("genes_in_all = 12", "holds x2 as well"),
        ("genes_in_all = 2 * 12", "same number of bits"),
        ("genes_in_all = 33", "Divide each range"),
    ],
    "unequal-budgets-verdict": [
        ("conclusion = 'a'", "How many evaluations"),
        ("conclusion = 'b'", "margin"),
        ("conclusion = 'd'", "same budget"),
    ],
    "stop-when-gathered": [
        (GATHERED.format(-1, f"{MOST} > share * len(population)"), "at least"),
        (GATHERED.format(0, f"{MOST} >= share * len(population)"), "latest generation"),
        (GATHERED.format(-1, f"{MOST} >= share"), "Divide the largest count"),
        (
            GATHERED.format(-1, "max(map(values.count, values)) >= share * len(values)"),
            "Count chromosomes",
        ),
        (
            GATHERED.format(-1, "population.count(population[0]) >= share * len(values)"),
            "the first one",
        ),
    ],
    "locate-a-bit": [
        ("def locate(p, length): return p // length + 1, p % length", "last bit"),
        ("def locate(p, length): return divmod(p - 1, length)", "both from 1"),
        ("def locate(p, length): return 4, 6", "same for every input"),
        ("def locate(p, length): return (p - 1) // 33 + 1, (p - 1) % 33 + 1", "counts from 0"),
    ],
    "fittest-chromosome": [
        ("fittest = '1' * 33", "each separately"),
        ("fittest = '1' * 32", "32 bits"),
        ("fittest = 38.85", "in quotes"),
        (f"fittest = {CODING}.encode([11.625, 5.725])", "right hill"),
        ("fittest = f'{n1:018b}' + '0' * 15", "bits of x1 are right"),
        (
            "fittest = f'{n2:015b}{n1:018b}'",
            "x1 first",
        ),
    ],
    "highest-hill": [
        ("settings = dict(elites=0, mutation_rate=0.03)", "Keep an elite"),
        ("settings = dict(elites=1, mutation_rate=0.01)", "Mutate more"),
        ("settings = dict(elites=1, mutation_rate=0.03, crossover_rate=0.25)", "Cross more"),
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
    "two-variable-length": ["genes_in_all = bits_needed(-1, 2, 0.001) + bits_needed(0, 64, 0.5)"],
    "unequal-budgets-verdict": ["conclusion = 'C'"],
    "stop-when-gathered": [
        GATHERED.format(-1, "any(population.count(g) >= share * len(values) for g in population)")
    ],
    "fittest-chromosome": ["fittest = as_genes(f'{n1:018b}{n2:015b}')"],
    "highest-hill": [
        "settings = dict(elites=1, mutation_rate=0.03, crossover_rate=0.9)",
        "settings = dict(elites=1, mutation_rate=0.1, crossover_rate=1, "
        "selection=ga.selection.tournament)",
        "settings = dict(elites=5, mutation_rate=0.1, crossover_rate=1)",
    ],
    "separable-search": [
        "def search(f):\n"
        "    x1 = max(np.linspace(-3, 12.1, 2800), key=lambda x: f(x, 5))\n"
        "    return [x1, max(np.linspace(4.1, 5.8, 1200), key=lambda x: f(x1, x))]"
    ],
}
