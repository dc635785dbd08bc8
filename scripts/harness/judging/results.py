"""What one test's result means, and what grade all the results give."""

from __future__ import annotations

import functools
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from ..problem import aims, audit, grades
from . import pairs
from .descriptions import Test
from .entrants import Entrant
from .limits import Limit
from .options import Options
from .programs import Program
from .verdicts import Outcome


@dataclass
class Result:
    """How one program did on one test."""

    test: Test
    pair: pairs.Pair
    limit: Limit
    entrant: Entrant
    outcome: Outcome
    program: Program | None  # None if compilation failed
    fault_behind_timeout: Sequence[str] = ()  # the lines of evidence.of_timeout(), once it has run

    @property
    def options(self) -> Options:
        return self.entrant.options

    @property
    def verdict(self) -> str:
        return self.outcome.verdict

    @functools.cached_property
    def failure(self) -> grades.Failure:
        """Requires a verdict other than AC."""
        if self.verdict != "TLE":
            asks_for_more = False
        elif self.test.our_name:
            asks_for_more = bool(self.test.beyond)
        else:
            asks_for_more = grades.asks_for_more(self.pair.input.read_bytes())
        return grades.Failure(self.test.name, self.verdict, asks_for_more)

    @functools.cached_property
    def is_of_our_problem(self) -> bool:
        """Requires that the program has run."""
        return self.options.is_main_problem and audit.is_of_our_problem(
            self.pair.input.read_bytes(), self.pair.answer.read_bytes())

    @functools.cached_property
    def faults_of_test(self) -> list[audit.Fault]:
        """What is wrong with the test itself, if it is one of the user's own. Requires that the
        program has run."""
        if self.test.our_name:
            return []
        saved_input, saved_answer = self.pair.input.read_bytes(), self.pair.answer.read_bytes()
        return audit.faults(saved_input, saved_answer, self.is_of_our_problem)

    @property
    def is_the_test_at_fault(self) -> bool:
        return any(fault.is_certain for fault in self.faults_of_test)

    @property
    def shows_speed_hint(self) -> bool:
        """A hint about speed would mislead if the sanitizers have found a fault, or if the program
        was stopped asleep, before it had used up its CPU time."""
        has_used_its_time = self.outcome.run.cpu_seconds > self.limit.seconds
        return bool(self.test.hint) and has_used_its_time and not self.fault_behind_timeout

    @property
    def shows_aim(self) -> bool:
        """Whether the test's aim is worth showing with this failure. A timeout has a hint instead.
        The first small test also fails a program that cannot run or print at all, and the second
        one that cannot handle several cases. So their aims apply only to a wrong index."""
        if self.test.our_name in list(aims.SMALL)[:2]:
            return bool(self.outcome.case_number)
        return bool(self.test.aim) and self.verdict != "TLE"


class Row(NamedTuple):
    """How all the programs did on one test."""

    results: Sequence[Result]  # in the order of the entrants
    spares_plain: bool = False

    @property
    def deciding(self) -> Result:
        """The result that stands for the test: its worst failure, or else the first program's."""
        return to_fix(self.results) or self.results[0]


def of_rows(rows: Sequence[Row]) -> list[Result]:
    return [result for row in rows for result in row.results]


def to_fix(results: Sequence[Result]) -> Result | None:
    """The failure to show first: of those with the worst grade, the likeliest to name the mistake.
    None if every test passed."""
    def rank(result: Result) -> tuple[int, int]:
        small_tests = list(aims.SMALL)
        name = result.test.our_name
        return (list(grades.MEANINGS).index(result.failure.grade),
                small_tests.index(name) if name in small_tests else len(small_tests))

    failed = [result for result in results if result.verdict != "AC"]
    return min(failed, key=rank) if failed else None


def grade(results: Sequence[Result], is_hard: bool) -> tuple[str, str]:
    """The grade, and a line that explains it. `is_hard` says whether --hard was given."""
    worst = to_fix(results)
    return grades.decide(worst.failure if worst else None, is_hard)


def has_full_points(results: Sequence[Result], options: Options) -> bool:
    return options.is_graded and grade(results, options.hard)[0] in ("exercise", "linear")
