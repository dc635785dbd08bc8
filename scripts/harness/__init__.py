"""The code behind the scripts. Each job has a sub-package, and they share the modules here."""

import sys

if sys.version_info < (3, 9):
    sys.stderr.write(f"{sys.argv[0]}: needs Python 3.9 or later, but this is "
                     f"{sys.version.split()[0]}: run it with a newer python3\n")
    sys.exit(2)
