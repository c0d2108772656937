"""The command line. `gaedu --help` lists the commands."""
