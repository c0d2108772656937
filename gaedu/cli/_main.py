"""The `gaedu` script that the first edition installed imports `main` from here."""

from gaedu.cli.main import main as main
