"""Internal: the values that the sources print, and how ours are held against them."""
