"""Internal: the pictures that a page's or a deck's controls swap, drawn by the lesson's code."""
