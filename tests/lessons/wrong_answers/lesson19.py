DEPTH = "def depth(tree):\n    return {} if isinstance(tree, tuple) else {}"

WRONG = {
    "read-a-tree": [("at_nine = 18.75", "not a power"), ("at_nine = 1 / 3", "first subtree by")],
    "cross-two-trees": [
        ('crossed = ("+", ("-", "d", 2), ("sqrt", 7))', "one step further"),
        ('crossed = ("+", ("*", ("-", "d", 2), 4), ("sqrt", 7))', "second subtree of the first"),
        ('crossed = "d * (d - 2) + sqrt(7)"', "not as text"),
    ],
    "depth-of-a-tree": [
        (DEPTH.format("1 + max(map(depth, tree[1:]))", 1), "not the nodes"),
        (DEPTH.format("1 + sum(map(depth, tree[1:]))", 0), "Use max"),
        (DEPTH.format("1 + max(depth(tree[1]), depth(tree[2]))", 0), "only one subtree"),
    ],
    "the-highest-price": [("highest_price = 0.09", "a node too")],
    "which-formula": [('to_use = "d"', "fits the noise"), ('to_use = "a"', "the smallest")],
    "an-unknown-law": [
        ('unknown_law = ("*", "d", "d")', "more runs"),
        ("unknown_law = best_of(winners)", "without its score"),
        (
            'unknown_law = ("+", champion(winners), ("*", 0, ("sqrt", ("-", 9, "d"))))',
            "It overfits",
        ),
    ],
}

RIGHT = {
    "read-a-tree": ["at_nine = 3"],
    "cross-two-trees": ['crossed = ["+", ["*", "d", ["-", "d", 2]], ["sqrt", 7]]'],
    "depth-of-a-tree": ["def depth(tree):\n    return max(map(len, addresses(tree)))"],
    "the-highest-price": ["highest_price = 0.12"],
    "which-formula": ['to_use = "B"'],
    "an-unknown-law": ['unknown_law = ("/", ("+", 3, ("*", "d", ("*", "d", "d"))), "d")'],
}
