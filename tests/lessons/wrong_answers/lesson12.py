WRONG = {
    "circle-by-hand": [
        ("rho_by_hand = 5", "half of it"),
        ("rho_by_hand = 7.5", "largest distance"),
        ("rho_by_hand = 3.5", "Pythagoras"),
    ],
    "most-inside": [
        ("most_inside = 50", "measured in radii"),
        ("most_inside = 25", "crowd round"),
    ],
    "expected-repeats": [
        ("def expected_repeats(P, spins): return sum(1 - (1 - P) ** spins)", "different members"),
        ("def expected_repeats(P, spins): return spins - len(P)", "not be picked at all"),
    ],
    "escape-the-ring": [
        ("escaper = ga.MultiElitistGA", "with its brackets"),
        ("escaper = ga.MultiElitistGA()", "end on the first ring"),
        ("escaper = ga.MultiElitistGA(populations=1, mutation_rate=0)", "never reach"),
    ],
}
