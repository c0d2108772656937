WRONG = {
    "measure-a-schema": [
        ("measures = (2, 5, 32)", "zeros as well"),
        ("measures = (3, 6, 32)", "gaps, not genes"),
        ("measures = (3, 5, 8)", "stars that can vary"),
        ("measures = (3, 5)", "three numbers"),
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
    ],
    "break-even": [
        ("def break_even(S, c, m): return 1 - c * defining_length(S) / (len(S) - 1)", "divide"),
        ("def break_even(S, c, m): return 1 / (1 - c * defining_length(S) / len(S))", "L - 1"),
        (
            "def break_even(S, c, m): return 1 / (1 - c * defining_length(S) / (len(S) - 1))",
            "Mutation destroys",
        ),
    ],
    "smallest-lie": [
        ("two_bits = {'00': 1, '01': 2, '10': 2, '11': 3}", "second member"),
        ("two_bits = {'00': 5, '01': 2, '10': 2, '11': 3}", "fitter than each"),
        ("two_bits = {'00': 1, '01': 1, '10': -9, '11': 3}", "positive"),
    ],
}
