ON_THE_LINE = """
def valley_crossover(a, b, rng):
    r = rng.uniform({}, {}, size=(2, len(a), 1))
    return a + r * (b - a)
"""

WRONG = {
    "fixed-point-value": [
        ("value = 2.75", "1 means minus"),
        ("value = -2 + 0.75", "together"),
    ],
    "s-curve": [
        (
            "def s_curve(F, low, high): return 2 * F**2 if F <= 0.5 else 1 - 2 * (1 - F) ** 2",
            "share of the way",
        ),
        (
            "def s_curve(F, low, high):\n"
            "    u = (F - low) / (high - low)\n"
            "    return 2 * u**2 if u <= 0.5 else 1 - 2 * (1 - u) ** 2",
            "flat",
        ),
    ],
    "small-move": [
        ("chance_of_a_small_move = 0.9**22", "no bit flips"),
        ("chance_of_a_small_move = 0.65", "must also stay"),
    ],
    "valley-crossover": [
        ("def valley_crossover(a, b, rng): return (a + b) / 2", "two arrays"),
        (
            "def valley_crossover(a, b, rng): return a + rng.random((2, *a.shape)) * (b - a)",
            "leave the line",
        ),
        (ON_THE_LINE.format(0, 1), "well beyond"),
        (ON_THE_LINE.format(-20, 20), "shorter ones"),
    ],
}
