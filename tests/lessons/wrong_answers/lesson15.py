CROSS = "def cross_sirens(a, b, rng): return ga.crossover.swap(a, b, {})"

WRONG = {
    "break-even-weight": [
        ("break_even_weight = 3", "for each kilometre"),
        ("break_even_weight = 0.75", "divide"),
    ],
    "exactly-k": [
        ("def exactly(bits, k): return bits * (np.cumsum(bits) <= k)", "too few"),
        ("def exactly(bits, k): return [1] * k + [0] * (len(bits) - k)", "were chosen"),
    ],
    "cross-sirens": [
        (CROSS.format("rng.random(a.shape) < 0.5"), "travel together"),
        (CROSS.format("np.repeat(rng.random(4) < 0.5, 2)"), "same sirens"),
        (CROSS.format("np.repeat(rng.random((len(a), 1)) < 0.5, 8, axis=-1)"), "fair coin"),
        ("def cross_sirens(a, b, rng): return a, a", "exactly one child"),
    ],
}
