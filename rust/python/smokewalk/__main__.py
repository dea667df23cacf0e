"""Runs the command line as `python -m smokewalk`."""

import sys

from smokewalk._cli import main

if __name__ == "__main__":
    sys.exit(main())
