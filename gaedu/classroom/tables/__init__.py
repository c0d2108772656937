"""Internal: laying out a table, and the two ready-made ones, `compare` and `scorecard`."""
