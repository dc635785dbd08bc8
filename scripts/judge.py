#!/usr/bin/env python3
"""Judge a program on tests, as an online judge would.

The program is your source file or your --command. With --exercise or --hard,
it also gets a grade.

If you give no program, the judge picks ours. For the subarray problem, a test
then passes only if both the tuned solver and src/plain.cpp pass it. plain.cpp
runs only on inputs that consist of ASCII digits and whitespace.

The speed rule in scripts/README.md sets the time limit in graded runs, for
generated tests, and for tests that you choose by name instead of by path.

Exits 0 if all tests pass, 1 if any fails, and 2 if the tests cannot be run.
"""

import argparse
import contextlib
import json
import re
import shlex
from collections.abc import Iterator
from pathlib import Path

from harness import catalogue, files
from harness.cli import run_script
from harness.judging import entrants, generated, limits, plan, programs, report, results, testing
from harness.judging.descriptions import Test
from harness.judging.diagnosis import evidence
from harness.judging.entrants import Entrant
from harness.judging.languages import compiling
from harness.judging.options import Options, add_arguments, from_arguments
from harness.judging.results import Result, Row
from harness.progress import Progress


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__,
                                     formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("paths", metavar="PATH", nargs="*", type=Path,
                        help="the tests to run: an input file, a folder, a .zip, or the name of a "
                             "test, such as overlaps or hard/near-misses (default: the problem's "
                             "testdata); a source file here means --source")
    parser.add_argument("--problem", metavar="NAME", choices=catalogue.problems(),
                        help="the problem whose program and testdata to use: one of %(choices)s "
                             "(default: the one whose testdata is given, or else subarray)")
    parser.add_argument("--exercise", action="store_true",
                        help="give a grade: also run the large generated tests that a solution of "
                             "the exercise must pass")
    parser.add_argument("--hard", action="store_true",
                        help="like --exercise, and also run the tests that need linear time")
    parser.add_argument("--all", action="store_true",
                        help="with --exercise or --hard, run every test and show every failure, "
                             "instead of stopping once the solution has failed the exercise")
    add_arguments(parser)
    parser.add_argument("--json", metavar="FILE", type=Path,
                        help="also write the results to FILE; implies --all")
    return parser.parse_args()


def protected_files(options: Options, tests: list[Test]) -> Iterator[Path]:
    """The files that the JSON report must not replace."""
    yield from options.paths
    for test in tests:
        if test.saved and test.shown:
            yield from (test.saved.input, test.saved.answer)
            yield from test.shown.input.parents  # One of them may be a zip.
    yield from generated.kept_files()
    if options.command:
        yield Path(options.command)
        with contextlib.suppress(ValueError):  # The command's quotes may not match.
            yield from map(Path, shlex.split(options.command))
    # A report whose name looks like source code is refused, since it may be part of the program.
    if options.json and re.fullmatch(r"(?i)\.([ch](pp|xx|\+\+|c)?|java|py)",
                                     options.json.resolve().suffix):
        yield options.json


def build_and_run(chosen: list[Entrant], options: Options, tests: list[Test], scratch: Path,
                  progress: Progress) -> Iterator[Row]:
    """Build the programs now. Each test runs when its row is asked for."""
    built = {}
    for entrant in chosen:
        progress.show(f"compiling {entrant.options.source or options.problem}")
        try:
            built[entrant] = programs.chosen(entrant.options, scratch)
        except compiling.CompileError as error:
            progress.clear()
            print(error)
            return testing.compile_errors(entrant, tests)
    report.note_longer_default([limits.time_limit(test, options) for test in tests], options)
    return testing.run_tests(built, tests, options, scratch, progress.show)


def examine_timeout(result: Result, scratch: Path, progress: Progress) -> None:
    """Call this before a failure's details are printed, since a fault replaces their hint."""
    if result.verdict == "TLE":
        progress.show(f"finding the cause of the timeout on {result.test.name}")
        result.fault_behind_timeout = list(evidence.of_timeout(result, scratch))


def run_and_print(options: Options, tests: list[Test], scratch: Path,
                  progress: Progress) -> list[Row]:
    """Print each test's row when it is known."""
    chosen = entrants.chosen(options)
    pending = build_and_run(chosen, options, tests, scratch, progress)
    progress.clear()
    for entrant in chosen:
        report.print_our_program(entrant)
    rows = []
    for row in pending:
        if options.runs_all:  # Then each failure's details come with its row.
            examine_timeout(row.deciding, scratch, progress)
        progress.clear()
        report.print_when_known(row)
        rows.append(row)
    report.print_left_out(sum(test.is_reported for test in tests) - len(rows))
    return rows


def conclude(rows: list[Row], options: Options, scratch: Path, progress: Progress) -> None:
    """Gather evidence, and then report the failure to fix and the grade. Both are already decided,
    so they are reported even if Ctrl-C cuts the gathering short."""
    done = results.of_rows(rows)
    worst = results.to_fix([result for result in done if result.verdict != "CE"])
    causes: list[str] = []
    caveats: list[str] = []
    try:
        if worst and not options.runs_all:
            examine_timeout(worst, scratch, progress)
        if worst:
            progress.show(f"finding the cause of the failure on {worst.test.name}")
            causes.extend(evidence.of_failure(worst, scratch))
        if results.has_full_points(done, options):
            progress.show("running the small tests under the sanitizers")
            caveats.extend(evidence.caveats(done, scratch))
    finally:
        progress.clear()
        if worst:
            warnings = compiling.warnings(scratch) if worst.options.source else []
            report.print_what_to_fix(worst, causes, warnings, is_last=worst is rows[-1].deciding)
        report.print_summary(rows, options, caveats)
        if options.json:
            text = json.dumps(report.as_json(rows, options), indent=2) + "\n"
            files.write(options.json, text.encode())


def main() -> int:
    options = from_arguments(parse_arguments())
    with files.scratch_folder() as scratch, Progress() as progress:
        progress.show("finding the tests")
        tests = plan.choose(options, scratch)
        files.check_output(options.json, protected_files(options, tests))
        rows = run_and_print(options, tests, scratch, progress)
        conclude(rows, options, scratch, progress)
    return 0 if all(row.deciding.verdict == "AC" for row in rows) else 1


if __name__ == "__main__":
    run_script(main)
