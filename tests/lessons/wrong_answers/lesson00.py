WRONG = {
    "count-evaluations": [
        ("total_evaluations = 1000", "generation 0"),
        ("total_evaluations = 1001", "whole population"),
        ("total_evaluations = 1049.6", "Count the populations"),
        ("total_evaluations = '1050'", "Leave out the quotes"),
    ],
    "success-rate": [
        ("def success_rate(v, goal): return np.sum(v >= goal)", "the count"),
        ("def success_rate(v, goal): return np.mean(v > goal)", "equal to the goal"),
        ("def success_rate(v, goal): return 100 * np.mean(v >= goal)", "per cent"),
        ("def success_rate(v, goal): return 0.75", "same for every input"),
        ("def success_rate(v, goal): return np.sum(v >= goal) / 4", "Compare the whole array"),
        ("def success_rate(v, goal): return round(np.mean(v >= goal), 1)", "more digits"),
        ("def success_rate(v): return 0.75", "passes 2 arguments"),
    ],
    "least-metal": [
        ("best_radius = 264.36", "That is the metal"),
        ("best_radius = 10", "maximize"),
        ("best_radius = 4", "more digits"),
        ("best_radius = 4.3917", "bad luck"),
        ("best_radius = 4.7177", "Check the formula"),
        ("best_radius = 2.2537", "Check the formula"),
        ("best_radius = [3.74, 7.49]", "a list of 2 numbers"),
    ],
}

RIGHT = {
    "count-evaluations": ["total_evaluations = np.int64(1050)", "total_evaluations = 1050.0"],
    "success-rate": [
        "def success_rate(v, goal): return round(sum(x >= goal for x in v) / len(v), 2)",
        "def success_rate(v, goal): return np.float32(1 - np.mean(v < goal))",
    ],
    "least-metal": [
        "best_radius = 3.7",
        "best_radius = np.array([3.7512])",
        "best_radius = ga.run(ga.SimpleGA(), can, generations=30, seed=1).best_x[0]",
    ],
}
