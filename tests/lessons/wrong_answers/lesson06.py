RULE = "def my_selection(F, rng): return "
CHANCES = "by_wheel, by_tournament_of_three, by_ranking = "
SURVIVORS = "plus_survivors, comma_survivors = "
TWINS = "def no_twins(p, v, c, w):\n    "

WRONG = {
    "runner-up-chances": [
        (CHANCES + "0.375, 0.296, 0.28", "expected number of copies"),
        (CHANCES + "0.075, 0.512, 0.28", "Take those away"),
        (CHANCES + "0.075, 0.056, 0.12", "from the worst"),
        (CHANCES + "0.075, 0.28, 0.28", "three rivals"),
        (CHANCES + "0.075, 0.296, 1.4", "expected number of copies"),
        (CHANCES + "0.075, 0.296, 0.267", "the rank itself"),
    ],
    "plus-or-comma": [
        (SURVIVORS + "[8, 7, 5], [9, 8, 7]", "compete too"),
        (SURVIVORS + "[9, 8, 7], [9, 8, 7]", "no old individual"),
        (SURVIVORS + "[9, 8, 7], [7, 3, 8]", "best three of the six"),
        (SURVIVORS + "[9, 8, 7, 6, 5, 4], [8, 7, 5]", "three fitness values"),
    ],
    "survivors-without-twins": [
        (TWINS + "return plus(p, v, c, w)", "are twins"),
        (TWINS + "return p, v", "left out"),
        (
            TWINS + "best = dict(zip(*plus(list(map(tuple, p)), v, list(map(tuple, c)), w)))\n"
            "    return list(best), list(best.values())",
            "twins first",
        ),
        (TWINS + "return p + c, v + w", "2 chromosomes"),
        (TWINS + "return plus(p, v, c, w)[0], v", "same order"),
        (
            TWINS + "by_value = dict(zip(v + w, p + c))\n"
            "    return best_few(list(by_value.values()), list(by_value), len(p))",
            "values are equal",
        ),
    ],
    "read-the-wheel": [
        ("picked = [1, 3, 0, 2]", "numbered from 1"),
        ("picked = [2, 3, 1, 3]", "not equal"),
        ("picked = [2, 4, 1]", "a list of 3 numbers"),
        ("picked = {2, 4, 1, 3}", "a set"),
    ],
    "best-never-enters": [
        ("def chance_best_is_lost(N, k): return (1 - 1 / N) ** k", "one tournament"),
        ("def chance_best_is_lost(N, k): return (1 - k / N) ** N", "drawn twice"),
        ("def chance_best_is_lost(N, k): return 0.75**8", "same for every input"),
        ("def chance_best_is_lost(N, k): return np.exp(-k)", "exact chance"),
    ],
    "comb": [
        ("def comb(F, r): return spin(F, r + np.arange(len(F)) / len(F))", "by N too"),
        ("def comb(F, r): return spin(F, np.arange(len(F)) / len(F))", "shift the whole comb"),
        ("def comb(F, r): return spin(F, (r + np.arange(len(F))) / len(F)) + 1", "from 0"),
        ("def comb(F, r): return spin(F, (r + np.arange(4)) / 4)", "Give 5 numbers"),
    ],
    "own-selection": [
        (
            "def my_selection(F, rng):\n"
            "    return [np.argmax(F)] + ga.selection.rank(F, len(F) - 1, rng)",
            "list(...)",
        ),
        (RULE + "ga.selection.rank(F, len(F), rng, 1.3)", "Reserve one place"),
        (RULE + "[np.argmax(F)] * len(F)", "Lower the pressure"),
        (RULE + "np.arange(len(F))", "Raise the pressure"),
        (RULE + "np.sort(F)", "positions in F"),
        (RULE + "ga.selection.roulette(F, len(F), rng)", "0 or more"),
        (
            "def my_selection(F, rng):\n"
            "    return [F.argmax(), *ga.selection.rank(F, 39, np.random.default_rng(), 1.3)]",
            "same seed twice",
        ),
        (
            "def my_selection(F, rng):\n"
            "    return [F.argmax(), *ga.selection.rank(F, 39, np.random.default_rng(0), 1.3)]",
            "seed of its own",
        ),
        (
            "def my_selection(F, rng): return [F.argmax(), *ga.selection.tournament(F, 39, rng)]",
            "Lower the",
        ),
        ("def my_selection(F, rng): return F.argmax()", "returns a number"),
    ],
}

RIGHT = {
    "runner-up-chances": [CHANCES + "0.075, 0.296, 0.280", CHANCES + "3 / 40, 37 / 125, 7 / 25"],
    "plus-or-comma": [SURVIVORS + "[7, 8, 9], (7, 8, 5)"],
    "survivors-without-twins": [
        TWINS + "pairs = sorted({(x, tuple(g)) for g, x in zip(p + c, v + w)})[-len(p) :]\n"
        "    return [list(g) for x, g in pairs], [x for x, g in pairs]",
        TWINS + "for g, x in zip(c, w):\n"
        "        if g not in p and x > min(v):\n"
        "            i = v.index(min(v))\n"
        "            p[i], v[i] = g, x\n"
        "    return p, v",
    ],
    "read-the-wheel": ["picked = ['U2', 'U4', 'U1', 'U3']", "picked = np.array([1, 3, 0, 2]) + 1"],
    "best-never-enters": [
        "def chance_best_is_lost(N, k): return round((1 - 1 / N) ** (N * k), 4)",
        "def chance_best_is_lost(N, k): return float(f'{((N - 1) / N) ** (N * k):.3g}')",
    ],
    "comb": [
        "def comb(F, r): return [spin(F, [(r + i) / len(F)])[0] for i in range(len(F))]",
        "def comb(F, r):\n"
        "    return tuple(np.searchsorted(F.cumsum(), (r + np.arange(len(F))) * F.mean()))",
    ],
    "own-selection": [
        "def my_selection(F, rng):\n"
        "    a, b = rng.integers(len(F), size=(2, len(F) - 1))\n"
        "    return [F.argmax(), *np.where((F[a] > F[b]) == (rng.random(len(a)) < "
        "0.6), a, b)]",
        "def my_selection(F, rng): return (*F.argsort()[2:], F.argmax(), F.argmax())",
        "def my_selection(F, rng):\n"
        "    return np.append(ga.selection.rank(F, 39, rng, 1.4), F.argmax())",
    ],
}
