AXES = "by_hand = dict(a=[11, 10, 9], b=[1, 0], c=[8, 9, 14], d=(21,))\n"
OUTSIDE = "def share_outside(x, low, high): return "
FITTEST = "def fittest_rows(pop, F, count): return "
TWO = (
    "six = np.array([[4, 0], [2, 0], [1, 0], [0, 4], [0, 2], [0, 1]])\n"
    "def two_variables(pop): return "
)
DUELS = "def duels(F, rng):\n    a, b = rng.integers(0, len(F), (2, len(F)))\n    return "

WRONG = {
    "axes-by-hand": [
        (AXES + "by_hand['a'] = [16, 14]", "sums of the rows"),
        (AXES + "by_hand['b'] = [9, 8]", "their positions"),
        (AXES + "by_hand['b'] = [2, 1]", "from 0"),
        (AXES + "by_hand['c'] = [11, 10, 9]", "down the columns"),
        (AXES + "by_hand['d'] = (30, 21)", "one more axis"),
        (AXES + "by_hand['d'] = (4,)", "Cross out"),
    ],
    "broadcast-row-minimum": [
        ("def above_minimum(v): return v - v.min()", "Each row has its own"),
        ("def above_minimum(v): return v - v.min(axis=0)", "each column"),
        ("def above_minimum(v): return v - v.min(axis=1)", "lined up with the columns"),
    ],
    "mask-share-outside": [
        (OUTSIDE + "(x < low) | (x > high).mean()", "whole mask"),
        (OUTSIDE + "((x < low) | (x > high)).sum()", "the count"),
        (OUTSIDE + "((x < low) & (x > high)).mean()", "both too small and too large"),
        (OUTSIDE + "((x <= low) | (x >= high)).mean()", "on a bound"),
        (OUTSIDE + "((x >= low) & (x <= high)).mean()", "share inside"),
        (OUTSIDE + "(x < low or x > high).mean()", "Join masks"),
        (OUTSIDE + "(x < low | x > high).mean()", "round brackets"),
    ],
    "index-fittest-rows": [
        (FITTEST + "pop[np.argsort(F)[:count]]", "smallest first"),
        (FITTEST + "pop[np.argsort(F)[-count:]]", "fittest first"),
        (FITTEST + "np.argsort(F)[::-1][:count]", "row numbers"),
        (FITTEST + "pop[np.argsort(F)[::-1]]", "every row"),
        (FITTEST + "pop[np.sort(F)[::-1][:count]]", "not a fitness"),
    ],
    "product-two-variables": [
        (TWO + "pop @ six", "Transpose it"),
        (TWO + "pop @ six.T", "six rows"),
        (TWO + "(pop @ six[::-1, ::-1]).T", "largest weight"),
        (TWO + "(pop @ six[:, ::-1]).T", "first three bits"),
    ],
    "shape-of-all-pairs": [
        ("shape_of_D = (6, 6, 8)", "removes an axis"),
        ("shape_of_D = (6, 8)", "three axes"),
        ("shape_of_D = (6,)", "only one"),
        ("shape_of_D = (6, 1)", "stretched"),
        ("shape_of_D = (8, 8)", "lined up on the right"),
    ],
    "tournament-on-arrays": [
        (DUELS + "np.where(F[a] < F[b], a, b)", "larger fitness"),
        (DUELS + "np.maximum(F[a], F[b])", "row numbers"),
        (DUELS + "np.maximum(a, b)", "Compare their fitness"),
        (DUELS + "a", "Compare their fitness"),
        (DUELS + "np.where(F[a] > F[b], a, b)[0]", "one row number for each"),
        (DUELS + "np.where(F[a] > F[b], a, b)[[0] * len(F)]", "new rivals"),
        (
            DUELS.replace("0, len(F)", "0, len(F) - 1") + "np.where(F[a] > F[b], a, b)",
            "upper limit",
        ),
        ("duels = spin", "as often as tournaments"),
    ],
}

RIGHT = {
    "axes-by-hand": [AXES + "by_hand['d'] = 21", AXES + "by_hand['a'] = np.array([11, 10, 9])"],
    "broadcast-row-minimum": [
        "def above_minimum(v): return v - v.min(axis=-1, keepdims=True)",
        "def above_minimum(v): return (v.T - v.min(axis=1)).T",
    ],
    "mask-share-outside": [OUTSIDE + "1 - np.mean((low <= x) & (x <= high))"],
    "index-fittest-rows": [FITTEST + "pop[np.argsort(-F)][:count]"],
    "product-two-variables": [
        TWO + "six.T @ pop.T",
        TWO + "[pop[:, :3] @ [4, 2, 1], pop[:, 3:] @ [4, 2, 1]]",
    ],
    "shape-of-all-pairs": ["shape_of_D = [6, 6]"],
    "tournament-on-arrays": [
        DUELS + "[i if F[i] >= F[j] else j for i, j in zip(a, b)]",
        "def duels(F, rng):\n"
        "    rivals = rng.choice(len(F), size=(len(F), 2))\n"
        "    return rivals[np.arange(len(F)), F[rivals].argmax(axis=1)]",
    ],
}
