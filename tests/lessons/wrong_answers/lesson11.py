_LENGTH = "def flatness(g):\n    size = np.linalg.norm(g, axis=-1)\n    return "
_RIVAL = "rival = ga.SimpleGA(mutation=ga.mutation.one_gene(ga.mutation.random_integer), "

WRONG = {
    "blend-by-hand": [
        ("new_fitness = 0.5", "lowest slope"),
        ("new_fitness = 5.125", "Stretch"),
        ("new_fitness = 1.25", "one half"),
    ],
    "worst-beats-best": [("safe_weight = 1", "Try 0.9"), ("safe_weight = 0", "larger weights")],
    "flatness": [
        (_LENGTH + "size", "two things"),
        (_LENGTH + "size - size.min(), np.ptp(size)", "Turn it round"),
        (_LENGTH + "size.max() - size, np.ptp(size)", "Each run"),
        (_LENGTH + "size.max() - size, np.ptp(size, axis=-1)", "keepdims"),
    ],
    "cheaper-phrase": [
        ("rival = ga.DifferenceGA()", "SimpleGA"),
        (_RIVAL + "population=10, mutation_rate=1)", "Keep an elite"),
        (_RIVAL + "population=10, mutation_rate=0.7, elites=1)", "without a mutation"),
        (_RIVAL + "population=10, mutation_rate=1, elites=1)", "plain wheel"),
        (
            _RIVAL + "population=50, mutation_rate=1, elites=1, scaling=ga.fitness.min_max)",
            "smaller population",
        ),
    ],
}
