WRONG = {
    "expected-copies": [
        ("copies_of_01000 = 0.64", "four spins"),
        ("copies_of_01000 = 1.78", "x squared"),
        ("copies_of_01000 = 3", "Do not round"),
        ("copies_of_01000 = 2.6", "more digits"),
        ("copies_of_01000 = 2.55", "Decode each string"),
    ],
    "cross-and-flip": [
        ("first_x, second_x = 19, 14", "Now flip"),
        ("first_x, second_x = 18, 14", "count genes from 1"),
        ("first_x, second_x = 14, 17", "other order"),
        ("first_x, second_x = '10001', '01110'", "decode each"),
        ("first_x, second_x = 289, 196", "x itself"),
        ("first_x, second_x = 22, 11", "Exchange the tails"),
    ],
    "stuck-population": [
        ("change = 'a'", "with itself"),
        ("change = 'b'", "next generation"),
        ("change = 'd'", "locus 3"),
        ("change = 'abcd'", "one of these"),
        ("change = 3", "one of these"),
    ],
    "pack-a-bag": [
        ("def bag_price(g): return np.dot(g, prices)", "must score 0"),
        ("def bag_price(g): return np.dot(g, prices) * (np.dot(g, kilograms) < 20)", "exactly 20"),
        (
            "def bag_price(g): return np.dot(g, kilograms) * (np.dot(g, kilograms) < 21)",
            "weight of",
        ),
        ("def bag_price(g): return sum(g)", "Add the weights"),
    ],
    "no-flip": [
        ("def chance_of_no_flip(bits, rate): return 1 - bits * rate", "expected number"),
        ("def chance_of_no_flip(bits, rate): return rate**bits", "every bit flips"),
        ("def chance_of_no_flip(bits, rate): return np.exp(-bits * rate)", "Start with the chance"),
        ("def chance_of_no_flip(bits, rate): return (1 - rate) ** 2", "Start with the chance"),
    ],
    "best-reachable": [
        ("def best_reachable(p): return max(int(s, 2) for s in p)", "crossover can join"),
        ("def best_reachable(p): return sum(int(s, 2) for s in p)", "same place"),
        (
            "def best_reachable(p):\n"
            "    cuts = range(len(p[0]))\n"
            "    return max(int(a[:k] + b[k:], 2) for a in p for b in p for k in cuts)",
            "one crossover",
        ),
        ("def best_reachable(p): return ''.join(map(max, zip(*p)))", "Decode it"),
        ("def best_reachable(p): return int(p[0], 2) | int(p[1], 2)", "not only two"),
    ],
    "small-budget": [
        ("settings = dict(population=50, crossover_rate=1, mutation_rate=0.1)", "Lower the"),
        ("settings = dict(population=4, crossover_rate=1, mutation_rate=0.01)", "more individuals"),
        (
            "settings = dict(population=500, crossover_rate=1, mutation_rate=0.01)",
            "few generations",
        ),
        ("settings = dict(population=50, crossover_rate=0.5, mutation_rate=0.005)", "Cross more"),
        ("settings = dict(population=50, crossover_rate=1, mutation_rate=0)", "Raise the mutation"),
        ("settings = dict(population=50, crossover_rate=90, mutation_rate=0.01)", "that is 90%"),
        ("settings = dict(population=50, crossover=1, mutation=0.01)", "'crossover_rate'"),
    ],
}

RIGHT = {
    "cross-and-flip": ["first_x, second_x = 17.0, np.int64(14)"],
    "stuck-population": ["change = '(C)'"],
    "pack-a-bag": ["def bag_price(g): return np.dot(g, prices) * (np.dot(g, kilograms) <= 20)"],
    "expected-copies": ["copies_of_01000 = np.float32(2.56)"],
    "no-flip": [
        "def chance_of_no_flip(bits, rate): return round((1 - rate) ** bits, 4)",
        "def chance_of_no_flip(bits, rate): return np.prod(np.full(bits, 1 - rate))",
    ],
    "best-reachable": [
        "def best_reachable(p): return np.bitwise_or.reduce([int(s, 2) for s in p])"
    ],
    "small-budget": [
        "settings = dict(population=40, crossover_rate=1, mutation_rate=0.005)",
        "settings = dict(population=np.int64(45), crossover_rate=1.0, mutation_rate=1 / 100)",
    ],
}
