WRONG = {
    "downhill-direction": [
        ("direction = (1, -4)", "uphill"),
        ("direction = (-4, 10)", "mixed term"),
        ("direction = (-2, 1)", "points at the minimum"),
        ("direction = (-0.2425, 0.9701)", "Do not rescale"),
        ("direction = (-1, 4, 0)", "a tuple of 3 numbers"),
    ],
    "fixed-step-limit": [
        ("def step_limit(a, b): return 1 / (2 * max(a, b))", "overshoot"),
        ("def step_limit(a, b): return 1 / a", "stricter"),
        ("def step_limit(a, b): return 2 / max(a, b)", "derivative"),
        ("def step_limit(a, b): return 0.25", "same for every input"),
        ("def step_limit(a, b): return 0.99 / max(a, b)", "close"),
        ("def step_limit(a, b): return 1 / a, 1 / b", "a tuple of 2 numbers"),
    ],
    "two-steps": [
        ("two_steps = [68 / 520, 0.425]", "makes x1 zero"),
        ("two_steps = [1 / 8, 1 / 8]", "other step"),
        ("two_steps = 0.125", "two numbers"),
        ("two_steps = [0.13, 0.5]", "more digits"),
    ],
    "build-a-trap": [
        ("def trap(x): return (x - 0.3) ** 2", "not global"),
        ("def trap(x): return min(x, 0.8 - x)", "too wide"),
        ("def trap(x): return 0 if x < 0.01 else 1", "flat"),
        ("def trap(x): return np.random.random()", "different values for the same x"),
        ("def trap(x): return -1 if x == 1 else x", "single point"),
        ("def trap(x): return np.sin(200 * x)", "equally deep"),
        ("def trap(x): return (x - 0.3) ** 2 - 2 * np.exp(-(((x - 0.9) / 0.01) ** 2))", "and 1.00"),
        ("def trap(x): return 1 / x", "ZeroDivisionError"),
        ("def trap(x): return [x, 1 - x]", "a list of 2 numbers"),
    ],
}

RIGHT = {
    "downhill-direction": ["direction = -np.array([1.0, -4.0])", "direction = [-1, 4]"],
    "fixed-step-limit": [
        "def step_limit(a, b): return round(min(1 / a, 1 / b), 4)",
        "def step_limit(a, b): return 2 / np.linalg.eigvalsh(np.diag([2 * a, 2 * b])).max()",
    ],
    "two-steps": [
        "from fractions import Fraction\ntwo_steps = [Fraction(1, 8), Fraction(1, 2)]",
        "two_steps = np.array([0.5, 0.125])",
    ],
    "build-a-trap": [
        "def trap(x): return np.sin(100 * x) + x / 2",
        "def trap(x): return x if x < 0.95 else -x",
        "def trap(x): return np.where(x < 0.04, x - 1, -x / 2)",
    ],
}
