"""`python -m gaedu` is the `gaedu` command."""

import sys

from gaedu.cli.main import main

if __name__ == "__main__":
    sys.exit(main())
