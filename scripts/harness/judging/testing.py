"""Runs the programs on the planned tests, one test after the other."""

from __future__ import annotations

import itertools
from collections.abc import Callable, Iterator, Mapping, Sequence
from pathlib import Path

from ..problem.suites import Kind
from . import generated, limits, pairs, runner, verdicts
from .descriptions import Test
from .entrants import Entrant
from .options import Options
from .programs import Program
from .results import Result, Row

ShowProgress = Callable[[str], None]


def run_tests(programs: Mapping[Entrant, Program], tests: Sequence[Test], options: Options,
              scratch: Path, show_progress: ShowProgress) -> Iterator[Row]:
    """Unless the options ask for every test, the run ends early once full points are lost."""
    pairs_in_order = _pairs(tests, scratch, show_progress)
    baseline_seconds: dict[Entrant, float] = {}  # of each program that has finished the baseline
    failure_grades: set[str] = set()  # for each failure so far, the best grade that it leaves

    def run_one(entrant: Entrant, test: Test, pair: pairs.Pair) -> Result:
        program = programs[entrant]
        limit = limits.time_limit(test, entrant.options, baseline_seconds.get(entrant))
        outcome = verdicts.judge(program, pair.input, pair.answer.read_bytes(), limit,
                                 entrant.options)
        if test.kind is Kind.BASELINE and outcome.verdict in ("AC", "WA"):  # It ran to its end.
            baseline_seconds[entrant] = outcome.run.own_seconds
        return Result(test, pair, limit, entrant, outcome, program)

    for test in tests:
        if _can_stop(failure_grades, test):
            return
        pair = next(pairs_in_order)
        show_progress(f"running {test.name}")
        taking_part = [entrant for entrant in programs if not entrant.is_spared(pair.input)]
        row = Row([run_one(entrant, test, pair) for entrant in taking_part],
                  spares_plain=len(taking_part) < len(programs))
        if row.deciding.verdict != "AC" and not options.runs_all:
            failure_grades.add(row.deciding.failure.grade)
        if test.is_reported:
            yield row


def compile_errors(entrant: Entrant, tests: Sequence[Test]) -> Iterator[Row]:
    """The rows if that program does not compile. It fails every test, so nothing is run."""
    reported = [test for test in tests if test.is_reported]
    for test in reported if entrant.options.runs_all else reported[:1]:
        no_pair = pairs.Pair(test.name, Path(), Path())
        limit = limits.time_limit(test, entrant.options)
        outcome = verdicts.Outcome("CE", runner.Run())
        yield Row([Result(test, no_pair, limit, entrant, outcome, program=None)])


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
