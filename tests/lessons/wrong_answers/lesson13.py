WRONG = {
    "next-direction": [
        ("next_direction = (1, -2)", "steepest descent"),
        ("next_direction = (2, -1.5)", "minus the old gradient"),
        ("next_direction = (-1, -3)", "squared lengths"),
        ("next_direction = (-15, -10)", "on top"),
    ],
    "make-conjugate": [
        ("def make_conjugate(v, d, Q): return v - (d @ v) / (d @ d) * d", "perpendicular"),
        ("def make_conjugate(v, d, Q): return v + (d @ Q @ v) / (d @ Q @ d) * d", "sign"),
        ("def make_conjugate(v, d, Q): return -(d @ Q @ v) / (d @ Q @ d)", "That is beta"),
    ],
    "hybrid-generation-cost": [
        ("def generation_cost(N, n, s): return N + n * (2 * n + s)", "newcomer"),
        ("def generation_cost(N, n, s): return N + 2 + 2 * n + s", "n steps"),
        ("def generation_cost(N, n, s): return N + 2 + n * (2 + s)", "each of the n"),
    ],
    "flatter-the-hybrid": [
        ("minimum_at = (0, 0)", "mean of 50"),
        ("minimum_at = (3, 4)", "mean of 50"),
        ("minimum_at = (5, 12)", "in the box"),
    ],
}
