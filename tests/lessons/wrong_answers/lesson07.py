ARCH = "def separated_by_two_cuts(L, d): return "
CROSS = "def steady_crossover(a, b, rng): return "

WRONG = {
    "three-cuts": [
        ("two_children = ['10100000', '11111010']", "third cut"),
        ("two_children = [10100010, 11111000]", "in quotes"),
    ],
    "two-point-arch": [
        (ARCH + "d / (L - 1)", "one cut"),
        (ARCH + "2 * d / (L - 1) * (1 - d / (L - 1))", "different gaps"),
        (ARCH + "d / (L - 1) * (L - 1 - d) / (L - 2)", "Either of the two"),
    ],
    "mean-part": [
        ("def mean_part(p): return 1 - 0.5 ** (1 - p) ** 2", "mean of r"),
        ("def mean_part(p): return 1 / (1 + (1 - p) ** 2)", "1 minus"),
    ],
    "steady-crossover": [
        (CROSS + "ga.crossover.arithmetic(a, b, rng)", "outside their parents"),
        (CROSS + "ga.crossover.uniform(a, b, rng)", "new values"),
        (CROSS + "arithmetic(a, b, rng.uniform(-1, 2, a.shape))", "smaller steps"),
        (CROSS + "arithmetic(a, b, rng.uniform(-0.37, 1.37))", "separate r"),
        (CROSS + "arithmetic(a, b, 0.04)", "outside their parents"),
        (CROSS + "a + 1, b + 1", "centre has moved"),
        (CROSS + "(a + b) / 2", "two arrays"),
    ],
}
