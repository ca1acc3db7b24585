"""`python -m formalisp` is the same as the command `formalisp`."""

import sys

from formalisp.hosts.cli import main

sys.exit(main())
