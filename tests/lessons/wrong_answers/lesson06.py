RULE = "def my_selection(F, rng): return "

WRONG = {
    "read-the-wheel": [
        ("picked = [1, 3, 0, 2]", "numbered from 1"),
        ("picked = [2, 3, 1, 3]", "not equal"),
    ],
    "best-never-enters": [
        ("def chance_best_is_lost(N, k): return (1 - 1 / N) ** k", "one tournament"),
        ("def chance_best_is_lost(N, k): return (1 - k / N) ** N", "drawn twice"),
    ],
    "comb": [
        ("def comb(F, r): return spin(F, r + np.arange(len(F)) / len(F))", "by N too"),
        ("def comb(F, r): return spin(F, np.arange(len(F)) / len(F))", "shift the whole comb"),
        ("def comb(F, r): return spin(F, (r + np.arange(len(F))) / len(F)) + 1", "from 0"),
    ],
    "own-selection": [
        (RULE + "ga.selection.rank(F, len(F), rng, 1.3)", "Reserve one place"),
        (RULE + "[np.argmax(F)] * len(F)", "Lower the pressure"),
        (RULE + "np.arange(len(F))", "Raise the pressure"),
        (RULE + "np.sort(F)", "positions in F"),
        (RULE + "ga.selection.roulette(F, len(F), rng)", "0 or more"),
    ],
}
