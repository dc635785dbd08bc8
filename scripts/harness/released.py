"""Thin adapters that keep the names of earlier releases working. released.ini lists those names.

Today's code imports nothing from here. When a module is asked for a promised name that it has lost,
it takes the name from this file.
"""

from __future__ import annotations

import contextlib
import math
import signal
import tempfile
from argparse import Namespace
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from random import Random

from . import screen
from .judging import (descriptions, generated, languages, limits, machine, options, pairs, plan,
                      process_tree, programs, report, runner, solutions, testing, verdicts)
from .problem import explain as explanations
from .problem import generators, grades, suites
from .problem.cases import Case

# These names have only moved, or are no longer imported by a module that used to import them.
from . import tools  # noqa: F401
from .benchmark.sweep import RETIMED  # noqa: F401
from .benchmark.tables import memory_cell, print_head, print_row, time_cell  # noqa: F401
from .benchmark.timing import (  # noqa: F401
    BUILD, KERNELS, REPEATS, RIVALS, Timings, ratio, supported_kernels)
from .catalogue import SOLVER, problems  # noqa: F401
from .cli import note, positive_float  # noqa: F401
from .judging.compiling import CompileError, run_tool  # noqa: F401
from .judging.options import add_arguments  # noqa: F401
from .screen import INDENT, printable  # noqa: F401
from .tools import cpp_compiler, words  # noqa: F401

control, hard = machine, generated

# From cli.py. It gets an entry each time that the process resumes after a suspension.
resumptions: list[int] = []
with contextlib.suppress(ValueError):  # Only the main thread may set a handler.
    if signal.getsignal(signal.SIGCONT) == signal.SIG_DFL:
        signal.signal(signal.SIGCONT, lambda cause, _frame: resumptions.append(cause))


# From process_tree.py.
def queued_seconds(members: list[process_tree.Process]) -> float:
    """The longest that any of their threads has waited for a CPU."""
    waits = [0.0]
    for member in members:
        with contextlib.suppress(OSError):
            for path in Path(f"/proc/{member.pid}/task").glob("*/schedstat"):
                waits.append(int(path.read_text().split()[1]) / 1e9)
    return max(waits)


# From generators.py.
def near_misses(rng: Random, n: int, k: int) -> Case:
    """Every window differs from the pattern only in its last value, and so in its hash."""
    fill, other = rng.sample(generators.VALUES, 2)
    return Case([fill] * n, [fill] * (k - 1) + [other])


# From explain.py.
def explain(saved_input: bytes, got: bytes) -> list[str]:
    """One line on the first mistake, or no line if the input is not of this problem."""
    explanation = explanations.of_wrong_answer(saved_input, got, screen.width())
    return [*explanation.of_whole, *explanation.of_case][:1]


# From suites.py and hard.py.
EXERCISE_ONLY = {"near-misses": suites.HARD["near-misses"]}
BEYOND_THE_EXERCISE = {name: test.beyond for name, test in suites.HARD.items() if test.beyond}


def advice(name: str, pair: pairs.Pair, verdict: str) -> list[str]:
    test = suites.HARD[name]
    lines = [f"input: {pair.source}", f"aims at: {test.aim}"]
    if verdict == "TLE" and test.beyond:
        lines.append(f"this test {test.beyond}")
    return lines


def prepare(names: list[str]) -> None:
    generated.in_parallel(names, Path())  # Nothing is put there unless the pairs are read.


# From control.py.
def plain_seconds(like: Path | None, test: Path, scratch: Path, memory_mib: float) -> float:
    is_java = like and languages.of(like).name == "Java"
    source = solutions.FOLDER / ("Linear.java" if is_java else "linear.py")
    return machine.run(source, test, Path(tempfile.mkdtemp(dir=scratch)), memory_mib).cpu_seconds


# From verdicts.py.
class Judgement(verdicts.Outcome):
    def print_details(self) -> None:
        report.print_details(self)


def _judgement(outcome: verdicts.Outcome, *notes: str) -> Judgement:
    return Judgement(outcome.verdict, outcome.run, outcome.details, [*outcome.notes, *notes])


@dataclass(frozen=True)
class Judge:
    command: Sequence[str]
    limits: runner.Limits
    exact: bool
    explains: bool  # whether the tests are of the subarray problem
    scratch: Path | None = None
    check_machine: Callable[[], None] | None = None

    def test(self, source: Path, saved_answer: bytes) -> Judgement:
        chosen = options.Options(
            exact=self.exact, memory_limit=self.limits.memory_mib,
            output_limit=self.limits.output_mib, problem=SOLVER if self.explains else "another")
        return _judgement(verdicts.judge(
            programs.Program(self.command, self.scratch, self.check_machine), source, saved_answer,
            limits.Limit(self.limits.cpu_seconds, limits.Origin.OPTION), chosen))


# From programs.py.
def _options(arguments: Namespace, **overrides: object) -> options.Options:
    """The paths are left out, since these functions never looked at them."""
    fields: dict[str, object] = {**vars(arguments), **overrides, "paths": ()}
    return options.from_arguments(Namespace(**fields))


def chosen_limits(arguments: Namespace, is_graded: bool = False) -> runner.Limits:
    chosen = _options(arguments, hard=False, exercise=False)
    if is_graded:
        return chosen.run_limits(chosen.time_limit or grades.SECONDS)
    limit = limits.time_limit(descriptions.Test("", suites.Kind.SMALL), chosen)
    report.note_longer_default([limit], chosen)
    return chosen.run_limits(limit.seconds)


def chosen_command(arguments: Namespace, problem: str, scratch: Path) -> list[str]:
    return list(programs.chosen(_options(arguments, problem=problem), scratch).command)


def chosen_judge(arguments: Namespace, problem: str, scratch: Path,
                 is_graded: bool = False) -> Judge:
    program = programs.chosen(_options(arguments, problem=problem), scratch)
    return Judge(program.command, chosen_limits(arguments, is_graded), arguments.exact,
                 problem == SOLVER, program.scratch, program.check_machine)


# From judge.py.
def is_graded(arguments: Namespace) -> bool:
    return _options(arguments).is_graded


def print_result(name: str, judgement: Judgement) -> None:
    report.print_row(name, judgement)
    report.print_details(judgement)


def fitted(judge: Judge, arguments: Namespace, scratch: Path) -> Judge:
    (costliest,) = generated.cached(["all-equal"], scratch)
    needed = plain_seconds(arguments.source, costliest.source, scratch, arguments.memory_limit)
    seconds = max(math.ceil(2 * needed), judge.limits.cpu_seconds)
    return replace(judge, limits=replace(judge.limits, cpu_seconds=seconds))


def judge_all(arguments: Namespace, saved: list[pairs.Pair],
              scratch: Path) -> Iterator[tuple[str, Judgement]]:
    """The saved tests come first, and then the generated ones in the order of suites.HARD."""
    chosen = _options(arguments, all=True)
    names = suites.hard_names(exercise=not chosen.hard) if chosen.is_graded else []
    tests = [descriptions.saved_test(pair, pair) for pair in saved]
    tests += map(descriptions.generated_test, names)
    in_order = plan.in_order_of_grade(tests) if chosen.is_graded else tests
    try:
        program = programs.chosen(chosen, scratch)
        report.note_longer_default([limits.time_limit(test, chosen) for test in tests], chosen)
        done = list(testing.run_tests(program, in_order, chosen, scratch))
    except CompileError as error:
        print(error)
        done = list(testing.compile_errors(tests, chosen))

    by_test = {result.test: result for result in done}
    for test in tests:
        result = by_test[test]
        notes = []
        if not test.saved and result.verdict not in ("AC", "CE"):
            notes = advice(test.name.removeprefix("hard/"), result.pair, result.verdict)
        yield test.name, _judgement(result.outcome, *notes)


def failures(verdicts: list[tuple[str, str]], saved: list[pairs.Pair]) -> Iterator[grades.Failure]:
    """`verdicts` has each test's name and verdict, with the saved tests first."""
    for at, (name, verdict) in enumerate(verdicts):
        if verdict == "TLE" and at < len(saved):
            yield grades.Failure(name, verdict, grades.asks_for_more(saved[at].source.read_bytes()))
        elif verdict == "TLE":
            yield grades.Failure(name, verdict, name.removeprefix("hard/") in BEYOND_THE_EXERCISE)
        elif verdict != "AC":
            yield grades.Failure(name, verdict, False)
