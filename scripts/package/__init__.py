"""What export.py puts into the problem package, beside the tests and the solutions."""
