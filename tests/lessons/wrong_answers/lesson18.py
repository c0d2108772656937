FACTORS = """
def three_factors(C):
    a = C[0][0] ** 0.5
    b = C[0][1] / a
    return [a, b, {}]
"""

WRONG = {
    "follow-the-fifth-rule": [
        ("new_sigma = 2 * 1.5**5 / 1.5**10", "fourth root"),
        ("new_sigma = 3", "after every child"),
    ],
    "covariance-by-hand": [
        ("by_hand = [[20, -14], [-14, 11]]", "its weight"),
        ("by_hand = [[6, 4], [4, 3]]", "Keep the signs"),
        (
            "by_hand = np.cov([[2, 0, -4], [-1, 1, 3]], aweights=[2, 1, 1], bias=True)",
            "from zero",
        ),
    ],
    "table-to-steps": [
        (FACTORS.format("C[1][1] ** 0.5"), "subtract b²"),
        (FACTORS.format("C[1][1] - b * b"), "Take its root"),
    ],
    "one-challenger": [
        ("challenger = [4, 1, 0]", "is the mutant"),
        ("challenger = [3, 5, 1]", "not to the member"),
    ],
    "what-cma-notices": [('unnoticed = "c"', "same order"), ('unnoticed = "d"', "are close")],
    "cooling-curve": [("fitted = [20, 50, 0.5]", "better fit"), ("fitted = 0.1", "three numbers")],
}

RIGHT = {
    "follow-the-fifth-rule": ["new_sigma = 5.51"],
    "covariance-by-hand": ["by_hand = covariance([(2, -1), (0, 1), (-4, 3)], [0.5, 0.25, 0.25])"],
    "table-to-steps": [FACTORS.format("(C[1][1] - b * b) ** 0.5")],
    "one-challenger": ["challenger = np.array([4.0, 5.0, 0.0])"],
    "what-cma-notices": ['unnoticed = "(a)"'],
    "cooling-curve": ['fitted = minimize(misfit, [20, 50, 0.5], method="Nelder-Mead").x'],
}
