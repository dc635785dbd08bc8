#!/usr/bin/env python3
"""Write a program and its headers as one C++17 file, the bundle, for an online judge.

The program is one of ours, or your own source that includes headers from src/.
If the bundle of your own source does not compile by itself, you get a warning.

For the subarray problem, try src/plain.cpp first: it is standard C++11, needs no
bundling, and a person can read it. The bundle is the choice for a table of
fastest runs. By default it is minified to fit 64 KB. Some online judges forbid
obfuscated code, so check the rules before you submit it.
"""

import argparse
import sys
from pathlib import Path

from harness import catalogue, files
from harness.bundling.amalgamate import files_read
from harness.bundling.submission import MOST_BYTES, UnfitBundle, bundle
from harness.cli import ROOT, UsageError, note, positive_int, run_script
from harness.judging.languages import c_family
from harness.judging.languages.compiling import CompileError


def main_file(name: str) -> Path:
    """The source of the problem with that name, or else the file with that name."""
    problems = catalogue.problems()
    if name in problems:
        return problems[name]
    if not Path(name).is_file():
        raise argparse.ArgumentTypeError(
            f"invalid choice: {name} is neither a file nor one of {', '.join(problems)}")
    return Path(name)


def warn_unless_it_compiles(data: bytes) -> None:
    """It is only a warning, since an online judge may have a header that this machine lacks."""
    try:
        with files.scratch_folder() as folder:
            (folder / "bundle.cpp").write_bytes(data)
            c_family.build_alone(folder / "bundle.cpp")
    except CompileError as error:
        first, *_ = *error.error_lines, *str(error).splitlines(), "the compiler failed"
        note("warning: the bundle does not compile by itself, so an online judge may refuse it: "
             + first.removeprefix(f"{folder}/"))
    except (UsageError, OSError) as error:
        note(f"could not check that the bundle compiles: {error}")


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__,
                                     formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("program", metavar="PROGRAM", nargs="?", default=catalogue.SOLVER,
                        type=main_file,
                        help=f"a C++ file, or one of {', '.join(catalogue.problems())} "
                             "(default: %(default)s)")
    parser.add_argument("-o", "--output", metavar="FILE", type=Path,
                        help="write to FILE, not to standard output")
    parser.add_argument("--max-bytes", metavar="N", type=positive_int, default=MOST_BYTES,
                        help="the size limit: comments and then whitespace are removed until "
                             "the file fits (default: %(default)s)")
    arguments = parser.parse_args()
    files.check_output(arguments.output, files_read(arguments.program, ROOT / "src"))
    try:
        data = bundle(arguments.program, arguments.max_bytes)
    except UnfitBundle as error:
        print(f"bundle.py: {error}", file=sys.stderr)
        return 1
    if arguments.output:
        arguments.output.write_bytes(data)
    else:
        sys.stdout.buffer.write(data)
    if arguments.program not in catalogue.problems().values():  # The tests compile our own.
        warn_unless_it_compiles(data)
    return 0


if __name__ == "__main__":
    run_script(main)
