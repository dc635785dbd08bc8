"""Prints the results of judge.py, and gives them the form of its JSON report."""

import sys
from collections.abc import Iterable, Sequence
from typing import TextIO

from .. import screen
from ..cli import note
from ..screen import INDENT
from . import languages, results, runner
from .diagnosis import rerun
from .limits import Limit, Origin
from .options import Options
from .results import Result
from .verdicts import Outcome

_USUAL_SECONDS = 5  # an online judge's usual time limit


def note_longer_default(limits: Iterable[Limit], options: Options) -> None:
    """Say so if one of the limits is the longer default of Java and Python."""
    seconds = max((limit.seconds for limit in limits if limit.origin is Origin.DEFAULT), default=0)
    if options.source and seconds > runner.Limits.cpu_seconds:
        note(f"the time limit for {languages.of(options.source).name} is {seconds:g} s; "
             "--time-limit changes it")


def print_our_program(options: Options) -> None:
    if options.our_main:
        remark = " on the project's tests, listing only failures" if options.is_plain else ""
        print(f"judging {screen.printable(screen.path(options.our_main))}{remark}", flush=True)


def print_when_known(result: Result) -> None:
    """Print a result as soon as it is known. Unless the options ask for every failure, a failure
    gets only its row, and print_what_to_fix() explains the one that matters."""
    if result.verdict == "AC" and result.options.is_plain:
        return
    print_row(result.test.name, result.outcome)
    if result.verdict == "AC":
        print_details(result.outcome)
    elif result.options.runs_all and result.verdict != "CE":
        _print_failure(result)
        _print_input(result, sys.stderr)  # with the other notes, which are not results


def print_left_out(count: int) -> None:
    if count == 1:
        print("left out 1 test; --all runs it")
    elif count > 1:
        print(f"left out {count} tests; --all runs them")


def print_warnings(warnings: Sequence[str]) -> None:
    if warnings:
        sys.stdout.flush()
        print("the compiler warned:", *warnings, sep=f"\n{INDENT}", file=sys.stderr, flush=True)


def print_what_to_fix(result: Result, causes: Sequence[str], warnings: Sequence[str],
                      is_last: bool) -> None:
    """`causes` come from evidence.py, and `warnings` from the compiler. `is_last` says that no
    other test has run since this one."""
    print_warnings(warnings)
    details_are_above = result.options.runs_all and is_last and not warnings
    if not details_are_above:
        print(f"to fix, on {screen.printable(result.test.name)}:", flush=True)
        _print_failure(result)
    for line in causes:
        print(INDENT + line)
    if not details_are_above:
        _print_input(result, sys.stdout)
    if result.shows_aim:
        _print_wrapped(f"this test aims at: {result.test.aim}; but your mistake may be another one")
    print_hint(result)
    print_rerun(result)


def print_hint(result: Result) -> None:
    if result.outcome.hint and not result.is_the_test_at_fault:
        _print_wrapped(f"hint: {result.outcome.hint}")


def print_rerun(result: Result) -> None:
    print("to run only this test again:")
    print(INDENT + rerun.command(result))


def print_summary(done: Sequence[Result], options: Options, caveats: Sequence[str]) -> None:
    """`caveats` come from evidence.py, and stand beside a grade of full points."""
    if results.has_full_points(done, options):
        _warn_of_a_real_judge(done)
        if count := sum(result.outcome.is_lenient for result in done):
            print(f"warning: {count} passed only because spacing and letter case are ignored; "
                  "--exact compares bytes")
        for line in caveats:
            print(line)
    failed = {result.test for result in done if result.verdict != "AC"}  # by either program
    passed = {result.test for result in done} - failed
    print(f"{len(passed)} passed, {len(failed)} failed")
    if options.is_graded:
        _, explanation = results.grade(done, options.hard)
        if options.time_limit:
            explanation += f", at your limit of {options.time_limit:g} s"
        print(f"grade: {screen.printable(explanation)}")


def as_json(done: Sequence[Result], options: Options) -> dict[str, object]:
    report: dict[str, object] = {"tests": [
        {"name": result.test.name,
         "verdict": result.verdict,
         "time_ms": round(result.outcome.run.cpu_seconds * 1000),
         "memory_kib": result.outcome.run.memory_kib} for result in done]}
    if options.is_graded:
        report["grade"], _ = results.grade(done, options.hard)
    return report


def print_row(name: str, outcome: Outcome) -> None:
    colour = screen.GREEN if outcome.verdict == "AC" else screen.RED
    run = outcome.run
    print(f"{screen.paint(outcome.verdict.ljust(3), colour)} {run.cpu_seconds * 1000:5.0f} ms "
          f"{run.memory_kib / 1024:6.1f} MiB  {screen.printable(name)}", flush=True)


def print_details(outcome: Outcome) -> None:
    for line in outcome.details:
        _print_wrapped(line)
    for line in outcome.notes:
        print(INDENT + line, file=sys.stderr, flush=True)


def _print_wrapped(sentence: str) -> None:
    for line in screen.wrap(sentence, screen.room()):
        print(INDENT + line, flush=True)


def _print_failure(result: Result) -> None:
    test = result.test
    shown = test.shown or result.pair
    if result.options.our_main:
        print(f"{INDENT}program: {screen.printable(screen.path(result.options.our_main))}")
    for fault in result.faults_of_test:
        file = screen.printable(screen.path(shown.input if fault.is_in_input else shown.answer))
        blame = "is at fault" if fault.is_certain else "may be at fault"
        _print_wrapped(f"the test's file {file} {blame}: {fault.reason}")
    print_details(result.outcome)
    if result.verdict == "TLE" and test.hint:
        _print_wrapped(f"hint: {test.hint}")
    if result.verdict == "TLE" and test.beyond:
        _print_wrapped(f"this test {test.beyond}, so a timeout here does not cost full points")


def _print_input(result: Result, stream: TextIO) -> None:
    """Users know where their own tests are, but not where ours are."""
    if result.test.our_name:
        path = screen.printable(screen.path(result.pair.input))
        print(f"{INDENT}input: {path}", file=stream, flush=True)


def _warn_of_a_real_judge(done: Sequence[Result]) -> None:
    """The speed rule allows for a slow language or reader, but an online judge does not."""
    passed = [result for result in done if result.verdict == "AC"]
    slowest = max(passed, key=lambda result: result.outcome.run.own_seconds)
    seconds = slowest.outcome.run.own_seconds
    if seconds > _USUAL_SECONDS:
        print(f"warning: {screen.printable(slowest.test.name)} took {seconds:.1f} s, so a real "
              f"judge with a limit of {_USUAL_SECONDS} s may time it out")
