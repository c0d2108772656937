WRONG = {
    "downhill-direction": [
        ("direction = (1, -4)", "uphill"),
        ("direction = (-4, 10)", "mixed term"),
        ("direction = (-2, 1)", "points at the minimum"),
    ],
    "fixed-step-limit": [
        ("def step_limit(a, b): return 1 / (2 * max(a, b))", "overshoot"),
        ("def step_limit(a, b): return 1 / a", "stricter"),
        ("def step_limit(a, b): return 2 / max(a, b)", "derivative"),
    ],
    "two-steps": [
        ("two_steps = [68 / 520, 0.425]", "makes x1 zero"),
        ("two_steps = [1 / 8, 1 / 8]", "other step"),
        ("two_steps = 0.125", "two numbers"),
    ],
    "build-a-trap": [
        ("def trap(x): return (x - 0.3) ** 2", "not global"),
        ("def trap(x): return min(x, 0.8 - x)", "too wide"),
        ("def trap(x): return 0 if x < 0.01 else 1", "flat"),
    ],
}
