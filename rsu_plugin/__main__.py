"""`python -m rsu_plugin` is the `rsu-planner` command."""

import sys

from .command import main

if __name__ == "__main__":
    sys.exit(main())
