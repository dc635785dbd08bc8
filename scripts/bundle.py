#!/usr/bin/env python3
"""Write a problem's program as one C++ file, to submit to an online judge."""

from __future__ import annotations

import argparse
import sys
from pathlib import Path

from harness import programs
from harness.amalgamate import amalgamate
from harness.cli import ROOT, run_script

MOST_BYTES = 59_999  # Codeforces takes 64 KB, and may count each line break twice.


class UnfitBundle(Exception):
    """A judge might refuse the file."""


def bundle(main_file: Path) -> bytes:
    text = (f"// Generated from {main_file.name} by scripts/bundle.py: edit src/, not this file.\n"
            "// Compile with g++ -O2 -static, as C++17 or later.\n\n"
            + amalgamate(main_file, ROOT / "src"))
    for line in text.split("\n"):
        if not line.isascii():
            raise UnfitBundle(f"this line is not plain ASCII: {line!a}")
    if len(text) > MOST_BYTES:
        raise UnfitBundle(f"the bundle has {len(text)} bytes, but must be under {MOST_BYTES + 1}")
    return text.encode()


def main() -> int:
    problems = programs.problems()
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("problem", metavar="PROBLEM", nargs="?", default=programs.SOLVER,
                        choices=problems, help="one of %(choices)s (default: %(default)s)")
    parser.add_argument("-o", "--output", metavar="FILE", type=Path,
                        help="write to FILE, not to standard output")
    arguments = parser.parse_args()
    try:
        data = bundle(problems[arguments.problem])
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
