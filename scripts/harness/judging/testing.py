"""Runs a program on the planned tests, one after the other."""

from __future__ import annotations

import itertools
from collections.abc import Callable, Iterator, Sequence
from pathlib import Path

from ..problem.suites import Kind
from . import generated, limits, pairs, runner, verdicts
from .descriptions import Test
from .options import Options
from .programs import Program
from .results import Result

ShowProgress = Callable[[str], None]


def run_tests(program: Program, tests: Sequence[Test], options: Options, scratch: Path,
              show_progress: ShowProgress) -> Iterator[Result]:
    """Unless the options ask for every test, the run ends early once full points are lost."""
    pairs_in_order = _pairs(tests, scratch, show_progress)
    baseline_seconds: float | None = None
    failure_grades: set[str] = set()  # for each failure so far, the best grade that it leaves
    for test in tests:
        if _can_stop(failure_grades, test):
            return
        pair = next(pairs_in_order)
        limit = limits.time_limit(test, options, baseline_seconds)
        show_progress(f"running {test.name}")
        outcome = verdicts.judge(program, pair.input, pair.answer.read_bytes(), limit, options)
        result = Result(test, pair, limit, options, outcome, program)

        if test.kind is Kind.BASELINE and result.verdict in ("AC", "WA"):  # It ran to its end.
            baseline_seconds = outcome.run.own_seconds
        if result.verdict != "AC" and not options.runs_all:
            failure_grades.add(result.failure.grade)
        if test.is_reported:
            yield result


def compile_errors(tests: Sequence[Test], options: Options) -> Iterator[Result]:
    """The results of a source that does not compile."""
    reported = [test for test in tests if test.is_reported]
    for test in reported if options.runs_all else reported[:1]:
        no_pair = pairs.Pair(test.name, Path(), Path())
        yield Result(test, no_pair, limits.time_limit(test, options), options,
                     verdicts.Outcome("CE", runner.Run()), Program([]))


def _can_stop(failure_grades: set[str], next_test: Test) -> bool:
    """Whether to skip the remaining tests. After a wrong answer the other small tests still run,
    since one of them may describe the mistake better. After a timeout they would take too long."""
    if "slow" in failure_grades:
        return True
    return "wrong" in failure_grades and next_test.kind is not Kind.SMALL


def _pairs(tests: Sequence[Test], scratch: Path,
           show_progress: ShowProgress) -> Iterator[pairs.Pair]:
    """Each test's files. Tests of one kind are generated together, when the first of them is due,
    so a program that fails early does not wait for the rest."""
    for _, same_kind in itertools.groupby(tests, lambda test: (test.kind, bool(test.saved))):
        group = list(same_kind)
        if saved := [test.saved for test in group if test.saved]:
            yield from saved
        else:
            show_progress("generating the large tests that come next, and keeping them")
            yield from generated.in_parallel([test.name.removeprefix("hard/") for test in group],
                                             scratch)
