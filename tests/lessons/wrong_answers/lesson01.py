NUDGING = """
def estimate_gradient(objective, x):
    slopes, moved = [], list(x)
    for i in range(len(x)):
        {copy}
        moved[i] += 1e-6
        slopes.append({slope})
    return slopes
"""
COPY, SLOPE = "moved = list(x)", "(objective(moved) - objective(x)) / 1e-6"

WRONG = {
    "downhill-direction": [
        ("direction = (1, -4)", "uphill"),
        ("direction = (-4, 10)", "mixed term"),
        ("direction = (-2, 1)", "points at the minimum"),
        ("direction = (-0.2425, 0.9701)", "Do not rescale"),
        ("direction = (-1, 4, 0)", "a tuple of 3 numbers"),
    ],
    "line-search-by-hand": [
        ("hand_step, hand_x1, hand_x2 = 1 / 3, 1 / 3, 2 / 3", "no mixed term"),
        ("hand_step, hand_x1, hand_x2 = -0.2, 0.6, 0.4", "points uphill"),
        ("hand_step, hand_x1, hand_x2 = 0.566, 0.6, 0.4", "distance moved"),
        ("hand_step, hand_x1, hand_x2 = 0.5, 0, 1", "multiply out"),
        ("hand_step, hand_x1, hand_x2 = 0.2, 1.4, -0.4", "goes uphill"),
        ("hand_step, hand_x1, hand_x2 = 0.2, 0.6, -0.4", "step length is right"),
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
    "restarts-needed": [
        ("descents_needed = 5", "do not add up"),
        ("descents_needed = 13", "a little above"),
        ("descents_needed = 2", "not 0.2"),
        ("descents_needed = 20", "smallest whole number"),
    ],
    "gradient-by-nudging": [
        (NUDGING.format(copy="pass", slope=SLOPE), "earlier moves"),
        (NUDGING.format(copy=COPY, slope=f"-{SLOPE}"), "way down"),
        (NUDGING.format(copy=COPY, slope="objective(moved) - objective(x)"), "divide the change"),
        (NUDGING.format(copy="moved = x", slope=SLOPE), "of a copy"),
        ("def estimate_gradient(objective, x): return gradient(x)", "IndexError"),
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
    "line-search-by-hand": [
        "from fractions import Fraction\nhand_step, hand_x1, hand_x2 = Fraction(1, 5), 0.6, 0.4",
    ],
    "fixed-step-limit": [
        "def step_limit(a, b): return round(min(1 / a, 1 / b), 4)",
        "def step_limit(a, b): return 2 / np.linalg.eigvalsh(np.diag([2 * a, 2 * b])).max()",
    ],
    "two-steps": [
        "from fractions import Fraction\ntwo_steps = [Fraction(1, 8), Fraction(1, 2)]",
        "two_steps = np.array([0.5, 0.125])",
    ],
    "restarts-needed": ["descents_needed = np.ceil(np.log(0.05) / np.log(0.8))"],
    "gradient-by-nudging": [
        "def estimate_gradient(objective, x):\n"
        "    nudges = 1e-6 * np.eye(len(x))\n"
        "    return np.array([objective(x + h) - objective(x - h) for h in nudges]) / 2e-6",
    ],
    "build-a-trap": [
        "def trap(x): return np.sin(100 * x) + x / 2",
        "def trap(x): return x if x < 0.95 else -x",
        "def trap(x): return np.where(x < 0.04, x - 1, -x / 2)",
    ],
}
