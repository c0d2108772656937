WRONG = {
    "runs-needed": [
        ("runs_needed = 500", "square root of 5"),
        ("runs_needed = 10_000", "five times smaller"),
    ],
    "cost-of-a-success": [
        ("def cost_of_a_success(c, b): return c[c <= b].mean()", "failed runs spent"),
        ("def cost_of_a_success(c, b): return c.clip(max=b).mean()", "Divide by the successes"),
        ("def cost_of_a_success(c, b): return c.sum() / len(c)", "it spent the budget"),
    ],
    "mean-against-pairings": [
        ("costs_of_a, costs_of_b = [1] * 5, [2] * 5", "smaller cost wins"),
        ("costs_of_a, costs_of_b = [2] * 5, [1] * 5", "very slow run"),
        ("costs_of_a, costs_of_b = [2] * 5, [1, 1, 1, 1, float('inf')]", "five finite costs"),
    ],
    "claim-that-survives": [
        ("changes = {}", "could be luck"),
        ("changes = {'elites': 0}", "does harm"),
        ("changes = 30", "dictionary"),
    ],
}
