#!/usr/bin/env python3
"""Write a problem's program as one C++ file, to submit to an online judge."""

import argparse
import sys
from pathlib import Path

from harness import programs, squeeze
from harness.amalgamate import amalgamate
from harness.cli import ROOT, UsageError, positive_int, run_script

MOST_BYTES = 59_999  # Codeforces takes 64 KB, and may count each line break twice.
_BANNER = """\
// Generated from {} by scripts/bundle.py: edit src/, not this file.
// Compile with g++ -O2 -static, as C++17 or later.

"""


class UnfitBundle(UsageError):
    """A judge might refuse the file."""


def bundle(main_file: Path, most_bytes: int = MOST_BYTES) -> bytes:
    """The most readable form that fits."""
    banner = _BANNER.format(main_file.name)
    text = amalgamate(main_file, ROOT / "src")
    for line in text.split("\n"):
        if not line.isascii():
            raise UnfitBundle(f"this line is not plain ASCII: {line!a}")
    for form in squeeze.forms(text):
        if (size := len(banner + form)) <= most_bytes:
            return (banner + form).encode()
    is_solver = main_file == programs.problems()[programs.SOLVER]
    raise UnfitBundle(f"the tightest bundle has {size} bytes, but must be under {most_bytes + 1}"
                      + "; submit src/plain.cpp instead" * is_solver)


def main() -> int:
    problems = programs.problems()
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("problem", metavar="PROBLEM", nargs="?", default=programs.SOLVER,
                        choices=problems, help="one of %(choices)s (default: %(default)s)")
    parser.add_argument("-o", "--output", metavar="FILE", type=Path,
                        help="write to FILE, not to standard output")
    parser.add_argument("--max-bytes", metavar="N", type=positive_int, default=MOST_BYTES,
                        help="drop comments, and then whitespace, as far as it takes to fit "
                             "(default: %(default)s)")
    arguments = parser.parse_args()
    try:
        data = bundle(problems[arguments.problem], arguments.max_bytes)
    except UnfitBundle as error:
        print(f"bundle.py: {error}", file=sys.stderr)
        return 1
    if arguments.output:
        arguments.output.write_bytes(data)
    else:
        sys.stdout.buffer.write(data)
    return 0


if __name__ == "__main__":
    run_script(main)
