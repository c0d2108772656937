WRONG = {
    "measure-a-schema": [
        ("measures = (2, 5, 32)", "zeros as well"),
        ("measures = (3, 6, 32)", "gaps, not genes"),
        ("measures = (3, 5, 8)", "stars that can vary"),
        ("measures = (3, 5)", "three numbers"),
        ("measures = '3, 5, 32'", "a string"),
    ],
    "common-schema": [
        (
            "def common_schema(s): return ''.join(a if a == b else '*' for a, b in zip(*s[:2]))",
            "not only two",
        ),
        (
            "def common_schema(s): return ''.join('*' if '0' in g else '1' for g in zip(*s))",
            "shared 0",
        ),
        ("def common_schema(s): return '1*0**'", "same for every input"),
        (
            "def common_schema(s): return [g[0] if len(set(g)) == 1 else '*' for g in zip(*s)]",
            "Join",
        ),
    ],
    "break-even": [
        ("def break_even(S, c, m): return 1 - c * defining_length(S) / (len(S) - 1)", "divide"),
        ("def break_even(S, c, m): return 1 / (1 - c * defining_length(S) / len(S))", "L - 1"),
        (
            "def break_even(S, c, m): return 1 / (1 - c * defining_length(S) / (len(S) - 1))",
            "Mutation destroys",
        ),
        (
            "def break_even(S, c, m):\n"
            "    return 1 / (1 - c * defining_length(S) / (len(S) - 1) - order(S) * m)",
            "approximation",
        ),
    ],
    "smallest-lie": [
        ("two_bits = {'00': 1, '01': 2, '10': 2, '11': 3}", "second member"),
        ("two_bits = {'00': 5, '01': 2, '10': 2, '11': 3}", "fitter than each"),
        ("two_bits = {'00': 1, '01': 1, '10': -9, '11': 3}", "positive"),
        ("two_bits = [3, 3, 1, 4]", "a list of 4 numbers"),
        ("two_bits = {0: 3, 1: 3, 10: 1, 11: 4}", "has the keys [0, 1, 10, 11]"),
    ],
}

RIGHT = {
    "measure-a-schema": ["measures = np.array([3.0, 5.0, 32.0])"],
    "common-schema": [
        "def common_schema(s):\n"
        "    return np.str_(''.join(min(g) if min(g) == max(g) else '*' for g in zip(*s)))"
    ],
    "break-even": [
        "def break_even(S, c, m):\n"
        "    return round((1 - m) ** -order(S) / (1 - c * defining_length(S) / (len(S) "
        "- 1)), 3)"
    ],
    "smallest-lie": [
        "two_bits = dict(zip(['11', '10', '01', '00'], np.array([1, 0.1, 0.9, 0.8])))"
    ],
}
