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
        ("def success_rate(v, goal): return np.sum(v >= goal) / 4", "divide by the number"),
        ("def success_rate(v, goal): return round(np.mean(v >= goal), 1)", "more digits"),
        ("def success_rate(v): return 0.75", "passes 2 arguments"),
    ],
    "try-everything": [
        ("days = 80 / 86400", "multiply"),
        ("days = 8**10 / 86400", "8 variables with 10"),
        ("days = 10**8", "seconds"),
        ("days = 10**7 / 86400", "10 × 10"),
    ],
    "one-run-shows": [
        ("certain = 'a'", "lower hills"),
        ("certain = 'c'", "may be so"),
        ("certain = 'd'", "Another seed"),
    ],
    "share-the-budget": [
        ("population_size = 10", "larger population"),
        ("population_size = 40", "smaller population"),
        ("population_size = 0.45", "whole number"),
        ("population_size = 1000", "from 2 to 400"),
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
    "try-everything": ["days = 1157"],
    "one-run-shows": ["certain = 'B'"],
    "share-the-budget": ["population_size = 16", "population_size = 25.0"],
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
