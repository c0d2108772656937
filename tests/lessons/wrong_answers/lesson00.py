WRONG = {
    "count-evaluations": [("total_evaluations = 1000", "generation 0")],
    "success-rate": [
        ("def success_rate(v, goal): return np.sum(v >= goal)", "the count"),
        ("def success_rate(v, goal): return np.mean(v > goal)", "equal to the goal"),
    ],
    "least-metal": [
        ("best_radius = 264.36", "That is the metal"),
        ("best_radius = 10", "maximize"),
    ],
}
