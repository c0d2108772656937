CROSS = "def cross_sirens(a, b, rng): return ga.crossover.swap(a, b, {})"

WRONG = {
    "break-even-weight": [
        ("break_even_weight = 3", "for each kilometre"),
        ("break_even_weight = 0.75", "divide"),
        ("break_even_weight = 12.01", "set the two equal"),
    ],
    "exactly-k": [
        ("def exactly(bits, k): return bits * (np.cumsum(bits) <= k)", "too few"),
        ("def exactly(bits, k): return [1] * k + [0] * (len(bits) - k)", "were chosen"),
        (
            "def exactly(bits, k): return [i for i, bit in enumerate(bits) if bit][:k]",
            "Give 4 numbers",
        ),
    ],
    "cross-sirens": [
        (CROSS.format("rng.random(a.shape) < 0.5"), "travel together"),
        (CROSS.format("np.repeat(rng.random(4) < 0.5, 2)"), "same sirens"),
        (CROSS.format("np.repeat(rng.random((len(a), 1)) < 0.5, 8, axis=-1)"), "fair coin"),
        ("def cross_sirens(a, b, rng): return a, a", "exactly one child"),
        ("def cross_sirens(a, b, rng): return a, b", "No siren was exchanged"),
        (
            "def cross_sirens(a, b, rng):\n"
            "    return ga.crossover.swap(a, b, (rng.random((len(a), 4)) < 0.45).repeat(2, 1))",
            "fair",
        ),
        (
            "def cross_sirens(a, b, rng):\n"
            "    return ga.crossover.swap(a, b, (np.random.rand(len(a), 4) < 0.5).repeat(2, 1))",
            "same seed twice",
        ),
        (
            "def cross_sirens(a, b, rng):\n"
            "    return ga.crossover.swap(a, b, (a[:, ::2] < b[:, ::2]).repeat(2, 1))",
            "whatever rng draws",
        ),
    ],
}

RIGHT = {
    "break-even-weight": ["break_even_weight = np.int64(12)"],
    "exactly-k": [
        "def exactly(bits, k):\n"
        "    return np.argsort(np.argsort(1 - np.array(bits), kind='stable')) < k"
    ],
    "cross-sirens": [
        "def cross_sirens(a, b, rng):\n"
        "    for pair, siren in zip(*np.nonzero(rng.integers(2, size=(len(a), 4)))):\n"
        "        genes = pair, slice(2 * siren, 2 * siren + 2)\n"
        "        a[genes], b[genes] = b[genes].copy(), a[genes].copy()\n"
        "    return [a.tolist(), b.tolist()]",
        "def cross_sirens(a, b, rng):\n"
        "    mask = np.repeat(rng.choice([True, False], (len(a), 4)), 2, axis=-1)\n"
        "    return np.where(mask, [a, b], [b, a])",
    ],
}
