#!/usr/bin/env python3
"""Write a program and its headers as one C++ file, the bundle, for an online judge.

The program is one of ours, or your own source, whose bundle your compiler then
checks. Your headers are copied in if you include them with quotes, and so are
ours. This script has no -I option: name a library's folder in CXXFLAGS, as in

    CXXFLAGS=-Imy-library scripts/bundle.py mine.cpp

For the subarray problem, try src/plain.cpp first: it is standard C++11, needs no
bundling, and a person can read it. The bundle is the choice for a
leaderboard of fastest runs. By default it is minified to fit 64 KB. Some online
judges forbid obfuscated code, so check the rules before you submit it.
"""

import argparse
import sys
from pathlib import Path

from harness import catalogue, files
from harness.bundling.fitting import DEFAULT_LIMIT, UnfitBundle
from harness.bundling.submission import bundle, checked_bundle
from harness.cli import note, positive_int, run_script
from harness.progress import Progress


def main_file(name: str) -> Path:
    """The source of the problem with that name, or else the file with that name."""
    problems = catalogue.problems()
    if name in problems:
        return problems[name]
    if not files.reachable(Path(name)).is_file():
        raise argparse.ArgumentTypeError(
            f"invalid choice: {name} is neither a file nor one of {', '.join(problems)}")
    return Path(name).absolute()


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__,
                                     formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("program", metavar="PROGRAM", nargs="?", default=catalogue.SOLVER,
                        type=main_file,
                        help=f"a C++ file, or one of {', '.join(catalogue.problems())} "
                             "(default: %(default)s)")
    parser.add_argument("-o", "--output", metavar="FILE", type=Path,
                        help="write to FILE, not to standard output")
    parser.add_argument("--max-bytes", metavar="N", type=positive_int,
                        help="the size limit: comments and then whitespace are removed until "
                             f"the file fits (default: {DEFAULT_LIMIT}, with each line break "
                             "counted twice)")
    arguments = parser.parse_args()
    program, output = arguments.program, arguments.output
    files.check_output(output)
    remarks: list[str] = []
    try:
        if program in catalogue.problems().values():
            data = bundle(program, arguments.max_bytes)
        else:
            with Progress() as progress:
                if sys.stderr.isatty():
                    progress.show("checking the bundle with the compiler")
                data, remarks = checked_bundle(program, arguments.max_bytes, output)
    except UnfitBundle as error:
        note(str(error))
        return 1
    if output:
        files.write(output, data)
    else:
        sys.stdout.buffer.write(data)
    if remarks:
        note("; ".join(remarks))
    return 0


if __name__ == "__main__":
    run_script(main)
