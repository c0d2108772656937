WRONG = {
    "expected-copies": [
        ("copies_of_01000 = 0.64", "four spins"),
        ("copies_of_01000 = 1.78", "x squared"),
        ("copies_of_01000 = 3", "Do not round"),
    ],
    "no-flip": [
        ("def chance_of_no_flip(bits, rate): return 1 - bits * rate", "expected number"),
        ("def chance_of_no_flip(bits, rate): return rate**bits", "every bit flips"),
    ],
    "best-reachable": [
        ("def best_reachable(p): return max(int(s, 2) for s in p)", "crossover can join"),
        ("def best_reachable(p): return sum(int(s, 2) for s in p)", "same place"),
    ],
    "small-budget": [
        ("settings = dict(population=50, crossover_rate=1, mutation_rate=0.1)", "Lower the"),
        ("settings = dict(population=4, crossover_rate=1, mutation_rate=0.01)", "more individuals"),
        ("settings = dict(population=500, crossover_rate=1, mutation_rate=0.01)", "4 generations"),
    ],
}
