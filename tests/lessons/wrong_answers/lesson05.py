WRONG = {
    "scale-by-hand": [
        ("after_scaling = [-10.5, 10.5, 14, 14]", "other branch"),
        ("after_scaling = [0, 10.5, 14, 14]", "changes the mean"),
        ("after_scaling = [0, 6, 7, 7]", "stay at 7"),
        ("after_scaling = [0, 8, 10, 10]", "If you rounded"),
        ("after_scaling = [0, 8.4, 9.8]", "a list of 3 numbers"),
    ],
    "ceiling-pressure": [
        ("route_pressures = [1.08, 1.8]", "120 first"),
        ("route_pressures = [0.45, 0.27]", "shares of the wheel"),
        ("route_pressures = [1.71, 1.71]", "into fitnesses first"),
        ("route_pressures = [1.8, 1.2]", "Subtract each length"),
    ],
    "scaling-remedy": [
        ("remedy = 'a'", "subtracting the worst"),
        ("remedy = 'b'", "Squaring"),
        ("remedy = 'd'", "only ratios"),
    ],
    "same-beta": [
        ("def same_beta(c, k): return np.log(c)", "multiplies the exponent"),
        ("def same_beta(c, k): return k * np.log2(c)", "use math.log"),
        ("def same_beta(c, k): return c**k", "new base"),
        ("def same_beta(c, k): return k * np.log(2)", "multiply the exponents"),
    ],
    "any-cost": [
        ("def cost_to_fitness(J): return -J", "negative fitness"),
        ("def cost_to_fitness(J): return J - J.min()", "lower cost"),
        ("def cost_to_fitness(J): return 1 / J", "moves with the costs"),
        ("def cost_to_fitness(J): return 0.618**J", "has units"),
        ("def cost_to_fitness(J): return (J.max() - J) / np.ptp(J)", "division by zero"),
        ("def cost_to_fitness(J): return J.max() - J + 1", "has units"),
        ("def cost_to_fitness(J): return np.ones(len(J))", "lower cost"),
        ("def cost_to_fitness(J): return (-J).argsort().argsort()", "Equal costs"),
        ("def cost_to_fitness(J): return J.max()", "returns a number"),
    ],
    "in-a-hurry": [
        ("def hurry(F): return above_worst(F)", "F.tolist()"),
        ("def hurry(F): return ga.fitness.linear_scaling(F)", "Raise the pressure"),
        ("def hurry(F): return F == F.max()", "the other runs"),
        ("def hurry(F): return np.exp(-F)", "favours the worst"),
        ("def hurry(F): return F - F.mean()", "negative fitness"),
        ("hurry = each_run(lambda F: power_scaling(F, 8))", "lesson's own scalings"),
        ("def hurry(F): return ga.fitness.exponential_scaling(F, 0.5)", "lesson's own scalings"),
        ("def hurry(F): return F.max(axis=1)", "an array of shape (3,)"),
        ("def hurry(F): return F / F.max(axis=1)", "do not fit together"),
    ],
    "steady-pressure": [
        ("def steady(values): return linear_scaling(above_worst(values))", "adjust in a loop"),
        ("def steady(values): return above_worst(values)", "adjust in a loop"),
        ("def steady(values): return sigma_scaling(values)", "adjust in a loop"),
        ("def steady(values): return [0, 0, 1, 1]", "larger fitness"),
        ("def steady(values): return [v - mean(values) for v in values]", "negative fitness"),
    ],
}

RIGHT = {
    "ceiling-pressure": ["route_pressures = (1.8, 1.08)"],
    "scaling-remedy": ["remedy = 'C'"],
    "steady-pressure": ["def steady(values): return [sorted(values).index(v) for v in values]"],
    "scale-by-hand": [
        "after_scaling = ga.fitness.linear_scaling([2, 8, 9, 9])",
        "after_scaling = (0, 8.4, 9.8, 9.8)",
    ],
    "same-beta": ["def same_beta(c, k): return round(np.log(c**k), 2)"],
    "any-cost": [
        "def cost_to_fitness(J): return [sum(J >= cost) for cost in J]",
        "def cost_to_fitness(J): return (J.max() - J) / (np.ptp(J) + 1e-9)",
        "def cost_to_fitness(J): return np.exp((J.min() - J) / (J.std() or 1))",
    ],
    "in-a-hurry": [
        "def hurry(F): return F >= np.sort(F, axis=1)[:, -8][:, None]",
        "def hurry(F): return [np.maximum(row - row.mean(), 0) for row in F]",
        "hurry = each_run(lambda F: exponential_scaling(F, beta=1))",
    ],
}
