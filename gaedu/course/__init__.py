"""Internal: where the course's files are, and how a notebook is read, run and saved."""
