"""Internal: the command line. `gaedu --help` lists the commands."""
