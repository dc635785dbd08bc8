#!/usr/bin/env python3
"""Run a solution on random inputs until it fails, then shrink that input and save it as a test.

Exits 0 if no input fails, 1 if one does, and 2 if the solution cannot be run.
"""

import argparse
import itertools
import math
import random
import time
from collections.abc import Callable
from pathlib import Path

from harness import files, screen
from harness.cli import UsageError, note, positive_float, positive_int, run_script
from harness.judging import descriptions, entrants, limits, pairs, programs, report, verdicts
from harness.judging.diagnosis import evidence, traces
from harness.judging.languages import compiling
from harness.judging.options import add_arguments, from_arguments
from harness.judging.results import Result
from harness.judging.verdicts import Outcome
from harness.problem import suites
from harness.problem.cases import Case, render, size
from harness.problem.shrink import shrink
from harness.progress import Progress

DEFAULT_SECONDS = 10
# While shrinking, the runs that time out or take over a second may use this long in total.
SHRINKING_SECONDS = 30

Test = Callable[[list[Case]], Outcome]


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("paths", metavar="FILE", nargs="*", type=Path,
                        help="the same as --source FILE")
    add_arguments(parser)
    parser.add_argument("--seconds", type=positive_float,
                        help=f"how long to search (default: {DEFAULT_SECONDS}, or no limit if "
                             "--rounds is given)")
    parser.add_argument("--rounds", type=positive_int, help="how many inputs to try")
    parser.add_argument("--seed", type=int, default=random.randrange(10**6),
                        help="the seed of the first input; each later one adds 1 (default: random)")
    parser.add_argument("--save", metavar="FOLDER", type=Path, default=Path("stress-failures"),
                        help="where to save the failing test (default: %(default)s)")
    return parser.parse_args()


def save_shrunk(test: Test, seed: int, failure: Outcome,
                folder: Path) -> "tuple[pairs.Pair, Outcome]":
    """Shrink the input while the verdict stays the same. On Ctrl-C, or when one more slow run would
    exceed SHRINKING_SECONDS, keep the smallest input so far."""
    cases = suites.stress_round(seed)
    verdict = failure.verdict
    slow_runs: list[float] = []
    print(f"{screen.paint(verdict, screen.RED)} with seed {seed}, on {size(cases)} values",
          flush=True)

    def fails(smaller: list[Case]) -> bool:
        nonlocal failure
        if sum(slow_runs) + max(slow_runs, default=0) > SHRINKING_SECONDS:
            raise TimeoutError
        outcome = test(smaller)
        if outcome.verdict == "TLE" or outcome.run.wall_seconds > 1:
            slow_runs.append(outcome.run.wall_seconds)
        if outcome.verdict == verdict:
            failure = outcome
        return outcome.verdict == verdict

    try:
        with Progress() as progress:
            progress.show("shrinking")
            for cases in shrink(cases, fails):
                progress.show(f"shrinking: {size(cases)} values")
    except TimeoutError:
        note("the runs are too slow to shrink further; a lower --time-limit gets further")
    finally:
        print(f"shrunk to {size(cases)} values:\n{render(cases).decode()}", end="")
        report.print_details(failure)
        pair = pairs.save(folder, f"seed-{seed}", cases)
        print(f"saved {pair.input} and {pair.answer}", flush=True)
    return pair, failure


def search(test: Test, arguments: argparse.Namespace) -> "tuple[int, Outcome] | None":
    """The seed of the first input that fails, and how it fails."""
    seconds = arguments.seconds or (math.inf if arguments.rounds else DEFAULT_SECONDS)
    deadline = time.monotonic() + seconds
    rounds = 0
    has_remarked = False
    with Progress() as progress:
        while True:
            seed = arguments.seed + rounds
            rounds += 1
            progress.show(f"round {rounds}, seed {seed}")
            outcome = test(suites.stress_round(seed))
            if outcome.verdict != "AC":
                return seed, outcome
            remarks = traces.undefined_behaviour(outcome.run.stderr, screen.width())
            if remarks and not has_remarked:
                has_remarked = True
                progress.clear()
                print(f"passed seed {seed}, but:", *remarks, sep="\n")
            if rounds == arguments.rounds or time.monotonic() >= deadline:
                break
    print(f"no failure in {rounds} rounds from seed {arguments.seed}")
    return None


def main() -> int:
    arguments = parse_arguments()
    options = from_arguments(arguments)
    if options.paths:
        raise UsageError(f"{options.paths[0]} is not an existing .cpp, .c, .java or .py file")
    with files.scratch_folder() as scratch:
        try:
            program = programs.chosen(options, scratch)
        except compiling.CompileError as error:
            print(f"{error}\n{screen.paint('CE', screen.RED)}")
            return 1
        entrant = entrants.first(options)
        report.print_our_program(entrant)
        each_round = descriptions.Test("round", suites.Kind.SMALL)
        limit = limits.time_limit(each_round, options)
        report.note_longer_default([limit], options)

        def test(cases: list[Case]) -> Outcome:
            pair = pairs.save(scratch, each_round.name, cases)
            return verdicts.judge(program, pair.input, pair.answer.read_bytes(), limit, options)

        found = search(test, arguments)
        if not found:
            return 0
        pair, failure = save_shrunk(test, *found, arguments.save)
        result = Result(each_round, pair, limit, entrant, failure, program)
        for line in itertools.chain(evidence.of_failure(result, scratch),
                                    evidence.of_timeout(result, scratch)):
            print(screen.INDENT + line)
        report.print_hint(result)
        report.print_warnings(compiling.warnings(scratch))
        report.print_rerun(result)
    return 1


if __name__ == "__main__":
    run_script(main)
