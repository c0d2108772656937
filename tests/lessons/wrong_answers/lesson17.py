CHOOSE = "def choose(values, limit):\n    return {}"
BEAMS = "designs = nsga2(beam, {}, 50, np.random.default_rng(3))[{}][{}]"
BOUNDS = "[(4, 15), (10, 30)]"

WRONG = {
    "how-many-in-each-valley": [
        ("from_each_valley = [20, 40, 60]", "numbers now"),
        ("from_each_valley = [36, 48, 36]", "without sharing"),
    ],
    "sort-into-fronts": [
        ("front_numbers = [1, 2, 1, 1, 3, 1]", "A tie"),
        ("front_numbers = [1, 2, 1, 1, 2, 2]", "other three"),
        ("front_numbers = [0, 1, 0, 0, 2, 1]", "best front 1"),
    ],
    "who-must-go": [
        ("inner_cars = [5003.5, 6000.8, 5000.5]", "Divide each gap"),
        ("inner_cars = [0.5, 0.6, 0.5]", "gaps in fuel"),
    ],
    "out-of-reach": [('out_of_reach = "b"', "w = 0.5"), ('out_of_reach = "a"', "w = 1")],
    "choose-from-the-front": [
        (CHOOSE.format("values[values[:, 1] <= limit, 0].argmin()"), "whole array"),
        (CHOOSE.format("np.where(values[:, 1] < limit, values[:, 0], 9).argmin()"), "exactly at"),
        (CHOOSE.format("min(v for v in values.tolist() if v[1] <= limit)"), "row itself"),
    ],
    "two-hypervolumes": [("both_areas = [22, 22]", "overlap"), ("both_areas = [9, 9]", "shade")],
    "design-a-beam": [
        (BEAMS.format(BOUNDS, -1, 1), "not their values"),
        (BEAMS.format(BOUNDS, 0, 0), "last generation"),
        (BEAMS.format("[(4, 6), (10, 30)]", -1, 0), "only a part"),
        (f"designs = nsga2(beam, {BOUNDS}, 5, np.random.default_rng(3))[-1]", "one row"),
    ],
}

RIGHT = {
    "how-many-in-each-valley": ["from_each_valley = 120 * np.array([30, 20, 10]) / 60"],
    "sort-into-fronts": ["front_numbers = (1, 2, 1, 1, 3, 2)"],
    "who-must-go": [
        "cars = np.array([(10000, 9), (11000, 6), (15000, 5.5), (17000, 5.2), (20000, 5)])\n"
        "inner_cars = crowding_distances(cars)[1:-1]"
    ],
    "out-of-reach": ['out_of_reach = "C"'],
    "two-hypervolumes": [
        "both_runs = [(1, 5), (2, 3), (5, 1)], [(2, 2), (3, 4)]\n"
        "both_areas = [hypervolume(np.array(run), (6, 6)) for run in both_runs]"
    ],
    "choose-from-the-front": [
        CHOOSE.format("min((v[0], i) for i, v in enumerate(values) if v[1] <= limit)[1]")
    ],
    "design-a-beam": [BEAMS.format(BOUNDS, -1, 0) + ".tolist()"],
}
