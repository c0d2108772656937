ARCH = "def separated_by_two_cuts(L, d): return "
CROSS = "def steady_crossover(a, b, rng): return "

WRONG = {
    "three-cuts": [
        ("two_children = ['10100000', '11111010']", "third cut"),
        ("two_children = [10100010, 11111000]", "in quotes"),
        ("two_children = swap('11110000', '10101010', mask_from([1, 4, 6], 8))", "list("),
        ("two_children = ['1010001', '1111100']", "7 bits"),
    ],
    "two-point-arch": [
        (ARCH + "d / (L - 1)", "one cut"),
        (ARCH + "2 * d / (L - 1) * (1 - d / (L - 1))", "different gaps"),
        (ARCH + "d / (L - 1) * (L - 1 - d) / (L - 2)", "Either of the two"),
        ("def separated_by_two_cuts(L, d): return 0.5", "same for every input"),
    ],
    "mean-part": [
        ("def mean_part(p): return 1 - 0.5 ** (1 - p) ** 2", "mean of r"),
        ("def mean_part(p): return 1 / (1 + (1 - p) ** 2)", "1 minus"),
        ("def mean_part(p): return (1 - p) ** 2 / 2", "integrate"),
        ("def mean_part(p): return np.mean(1 - np.linspace(0, 1, 200) ** (1 - p) ** 2)", "close"),
    ],
    "steady-crossover": [
        (CROSS + "ga.crossover.arithmetic(a, b, rng)", "outside their parents"),
        (CROSS + "ga.crossover.uniform(a, b, rng)", "new values"),
        (CROSS + "arithmetic(a, b, rng.uniform(-1, 2, a.shape))", "smaller steps"),
        (CROSS + "arithmetic(a, b, rng.uniform(-0.37, 1.37))", "separate r"),
        (CROSS + "arithmetic(a, b, 0.04)", "whatever rng draws"),
        (CROSS + "a + rng.random(a.shape), b + 1", "centre has moved"),
        (CROSS + "(a + b) / 2", "two arrays"),
        (
            "def steady_crossover(a, b, rng):\n"
            "    return arithmetic(a, b, rng.uniform(0, 0.02, (len(a), 1)))",
            "only shrinks",
        ),
        (
            "def steady_crossover(a, b, rng):\n"
            "    return arithmetic(a, b, rng.uniform(-0.02, 0, (len(a), 1)))",
            "only grows",
        ),
        (
            "def steady_crossover(a, b, rng):\n"
            "    return arithmetic(a, b, rng.uniform(-0.25, 1.25, (len(a), 1)))",
            "outside their parents",
        ),
        (
            "def steady_crossover(a, b, rng):\n"
            "    return arithmetic(a, b, rng.uniform(-0.37, 1.37, len(a)))",
            "(len(a), 1)",
        ),
        (
            "def steady_crossover(a, b, rng):\n"
            "    return arithmetic(a, b, np.random.uniform(-0.37, 1.37, a.shape))",
            "same seed twice",
        ),
        (
            "def steady_crossover(a, b, rng):\n"
            "    np.random.seed(1)\n"
            "    return arithmetic(a, b, np.random.uniform(-0.37, 1.37, (len(a), 1)))",
            "seed of its own",
        ),
    ],
}

RIGHT = {
    "three-cuts": [
        "two_children = swap(list('11110000'), list('10101010'), mask_from([1, 4, 6], 8))",
        "two_children = ('1 111 10 00', [1, 0, 1, 0, 0, 0, 1, 0])",
    ],
    "two-point-arch": [
        "def separated_by_two_cuts(L, d):\n"
        "    return round(2 * d * (L - 1 - d) / (L - 1) / (L - 2), 3)"
    ],
    "mean-part": [
        "def mean_part(p): return round(1 - 1 / (1 + (1 - p) ** 2), 2)",
        "def mean_part(p): return np.mean(1 - np.linspace(0, 1, 10_000) ** (1 - p) ** 2)",
    ],
    "steady-crossover": [
        "def steady_crossover(a, b, rng):\n"
        "    return np.array(arithmetic(a, b, rng.normal(0.5, 0.5, a.shape)))",
        "def steady_crossover(a, b, rng):\n"
        "    return list(arithmetic(a, b, rng.uniform(-0.35, 1.35, (len(a), 1))))",
        "def steady_crossover(a, b, rng):\n"
        "    return a + rng.uniform(-0.37, 1.37, (2, len(a), 1)) * (b - a)",
    ],
}
