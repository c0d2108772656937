ARCH = "def separated_by_two_cuts(L, d): return "
CROSS = "def steady_crossover(a, b, rng): return "
TEAM = "one_point_separates, uniform_separates, two_flips = "
REAL = "nearer_child, mutated_gene, can_reach = "
RESCUE = "def team_crossover(a, b): return "

WRONG = {
    "exam-team-of-genes": [
        (TEAM + "6 / 25, 0.5, 0.19", "only 24 gaps"),
        (TEAM + "0.75, 0.5, 0.19", "stay together"),
        (TEAM + "0.25, 0.25, 0.19", "four values"),
        (TEAM + "0.25, 0.5, 0.04**2 * 0.96**23", "number of masks"),
        (TEAM + "0.25, 0.5, 0.48", "other 23 bits"),
    ],
    "exam-real-children": [
        (REAL + "[2.5, -2], 0.9, 'C'", "other child"),
        (REAL + "[1.5, 2], 0.3, 'C'", "step size first"),
        (REAL + "[1.5, 2], 0.9, 'B'", "larger than both"),
        (REAL + "[1.5, 2], 0.9, 'A'", "already have"),
    ],
    "spread-trap-crossover": [
        ("team_crossover = uniform_crossover", "masks split"),
        ("team_crossover = two_point", "masks split"),
        ("team_crossover = no_crossover", "also mix"),
        (RESCUE + "swap(a, b, [0, 1] * 16)", "new mask"),
        (RESCUE + "list(map(max, a, b)), list(map(min, a, b))", "also mix"),
        (RESCUE + "[1] * 32, [1] * 32", "Only exchange"),
        (RESCUE + "a", "two lists"),
    ],
    "three-cuts": [
        ("two_children = ['10100000', '11111010']", "third cut"),
        ("two_children = [10100010, 11111000]", "in quotes"),
        ("two_children = [['11110000'] * 8, ['10101010'] * 8]", "list("),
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
            "larger steps",
        ),
        (
            "def steady_crossover(a, b, rng):\n"
            "    return arithmetic(a, b, rng.uniform(-0.02, 0, (len(a), 1)))",
            "larger steps",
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
    "exam-team-of-genes": [TEAM + "0.25, 0.5, 0.19", TEAM + "1 / 4, 1 / 2, 0.188"],
    "exam-real-children": [REAL + "(1.5, 2), 0.9, 'c'"],
    "spread-trap-crossover": [
        RESCUE + "swap(a, b, mask_from([random.randint(1, 7)], 8) * 4)",
        RESCUE + "swap(a, b, mask_from(random.sample(range(1, 8), 2), 8) * 4)",
    ],
    "three-cuts": [
        "two_children = swap(list('11110000'), list('10101010'), mask_from([1, 4, 6], 8))",
        "two_children = swap('11110000', '10101010', mask_from([1, 4, 6], 8))",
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
