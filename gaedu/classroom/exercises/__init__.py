"""Internal: `check`, each lesson's checks, and the tools that they are written with."""
