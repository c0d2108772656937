"""Internal: the controls and the live picture of `explore`."""
