FIND_TRAPS = """
def find_traps(objective, length):
    def loss(i, j):
        return length - objective([int(k not in (i, j)) for k in range(length)])
    groups = {tuple(j for j in range(length) if loss(i, j) < 8) for i in range(length)}
    return """

WRONG = {
    "apply-the-schema-theorem": [
        ("lower_bound = 15", "selection alone"),
        ("lower_bound = 11.4", "Mutation destroys"),
        ("lower_bound = 10.5", "simpler form"),
        ("lower_bound = 11.04", "only 10 gaps"),
        ("lower_bound = 9.88", "gaps, not genes"),
        ("lower_bound = 0.89", "there are 12"),
        ("lower_bound = 3", "three factors"),
    ],
    "has-the-schema-theorem-failed": [
        ("conclusion = 'a'", "derivation"),
        ("conclusion = 'b'", "one generation ahead"),
        ("conclusion = 'd'", "not on their alleles"),
    ],
    "find-hidden-traps": [
        (
            "def find_traps(f, n): return [list(range(i, i + 4)) for i in range(0, n, 4)]",
            "two flips lose less",
        ),
        ("def find_traps(f, n): return list(range(n))", "one list for each trap"),
        ("def find_traps(f, n): return [[0, 1], [2, 3]]", "four positions"),
        (FIND_TRAPS + "[[j + 1 for j in group] for group in groups]", "count from 0"),
    ],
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
        ("two_bits = {'00': 1, '01': 2, '10': 2, '11': 3}", "Make 10 very poor"),
        ("two_bits = {'00': 5, '01': 2, '10': 2, '11': 3}", "fitter than each"),
        ("two_bits = {'00': 1, '01': 1, '10': -9, '11': 3}", "positive"),
        ("two_bits = [3, 3, 1, 4]", "a list of 4 numbers"),
        ("two_bits = {0: 3, 1: 3, 10: 1, 11: 4}", "has the keys [0, 1, 10, 11]"),
    ],
}

RIGHT = {
    "apply-the-schema-theorem": ["lower_bound = 10.73", "lower_bound = 15 * 0.76 * 0.94"],
    "has-the-schema-theorem-failed": ["conclusion = 'C'"],
    "find-hidden-traps": [
        FIND_TRAPS + "[group[::-1] for group in groups]",
        FIND_TRAPS + "np.array(list(groups))",
    ],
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
