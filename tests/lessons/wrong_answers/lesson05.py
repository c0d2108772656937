WRONG = {
    "scale-by-hand": [
        ("after_scaling = [-10.5, 10.5, 14, 14]", "other branch"),
        ("after_scaling = [0, 10.5, 14, 14]", "changes the mean"),
        ("after_scaling = [0, 6, 7, 7]", "stay at 7"),
    ],
    "same-beta": [
        ("def same_beta(c, k): return np.log(c)", "multiplies the exponent"),
        ("def same_beta(c, k): return k * np.log2(c)", "use np.log"),
        ("def same_beta(c, k): return c**k", "new base"),
    ],
    "any-cost": [
        ("def cost_to_fitness(J): return -J", "negative fitness"),
        ("def cost_to_fitness(J): return J - J.min()", "lower cost"),
        ("def cost_to_fitness(J): return 1 / J", "moves with the costs"),
        ("def cost_to_fitness(J): return 0.618**J", "has units"),
        ("def cost_to_fitness(J): return (J.max() - J) / np.ptp(J)", "division by zero"),
    ],
    "in-a-hurry": [
        ("def hurry(F): return ga.fitness.linear_scaling(F)", "Raise the pressure"),
        ("def hurry(F): return F == F.max()", "the other runs"),
        ("def hurry(F): return np.exp(-F)", "favours the worst"),
        ("def hurry(F): return F - F.mean()", "no negative"),
    ],
}
