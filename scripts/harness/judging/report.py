"""Prints the results of judge.py, and gives them the form of its JSON report."""

import sys
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import TextIO

from .. import catalogue, screen
from ..cli import ROOT, note
from ..screen import INDENT
from . import languages, results, runner
from .diagnosis import rerun
from .entrants import Entrant
from .limits import Limit, Origin
from .options import Options
from .results import Result, Row
from .verdicts import Outcome

_USUAL_SECONDS = 5  # an online judge's usual time limit


def note_longer_default(limits: Iterable[Limit], options: Options) -> None:
    """Say so if one of the limits is the longer default of Java and Python."""
    seconds = max((limit.seconds for limit in limits if limit.origin is Origin.DEFAULT), default=0)
    if options.source and seconds > runner.Limits.cpu_seconds:
        note(f"the time limit for {languages.of(options.source).name} is {seconds:g} s; "
             "--time-limit changes it")


def print_our_program(entrant: Entrant) -> None:
    if entrant.our_file:
        print(f"judging {_shown(entrant.our_file)}", flush=True)


def print_when_known(row: Row) -> None:
    """Print a test's result as soon as it is known. Unless the options ask for every failure, a
    failure gets no details here, and print_what_to_fix() explains the one that matters."""
    result = row.deciding
    print_row(result.test.name, result.outcome)
    if result.verdict == "AC":
        print_details(result.outcome)
    else:
        _print_program(result)
        if result.options.runs_all and result.verdict != "CE":
            _print_failure(result)
            _print_input(result, sys.stderr)  # with the other notes, which are not results
    _print_other_programs(row)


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
        _print_program(result)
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


def print_summary(rows: Sequence[Row], options: Options, caveats: Sequence[str]) -> None:
    """`caveats` come from evidence.py, and stand beside a grade of full points."""
    done = results.of_rows(rows)
    if results.has_full_points(done, options):
        _warn_of_a_real_judge(done)
        if lenient := {result.test for result in done if result.outcome.is_lenient}:
            print(f"warning: {len(lenient)} passed only because spacing and letter case are "
                  "ignored; --exact compares bytes")
        for line in caveats:
            print(line)
    _print_spared(sum(row.spares_plain for row in rows))
    passed = sum(row.deciding.verdict == "AC" for row in rows)
    print(f"{passed} passed, {len(rows) - passed} failed")
    if options.is_graded:
        _, explanation = results.grade(done, options.hard)
        if options.time_limit:
            explanation += f", at your limit of {options.time_limit:g} s"
        print(f"grade: {screen.printable(explanation)}")


def as_json(rows: Sequence[Row], options: Options) -> dict[str, object]:
    report: dict[str, object] = {"tests": [_json_entry(row.deciding) for row in rows]}
    if options.is_graded:
        report["grade"], _ = results.grade(results.of_rows(rows), options.hard)
    return report


def _json_entry(result: Result) -> dict[str, object]:
    entry: dict[str, object] = {"name": result.test.name,
                                "verdict": result.verdict,
                                "time_ms": round(result.outcome.run.cpu_seconds * 1000),
                                "memory_kib": result.outcome.run.memory_kib}
    if result.verdict != "AC" and result.entrant.our_file:
        entry["program"] = result.entrant.our_file.relative_to(ROOT).as_posix()
    return entry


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


def _shown(file: Path) -> str:
    return screen.printable(screen.path(file))


def _print_program(result: Result) -> None:
    """Users know which program failed, unless the judge has picked it."""
    if result.entrant.our_file:
        print(f"{INDENT}program: {_shown(result.entrant.our_file)}", flush=True)


def _print_other_programs(row: Row) -> None:
    """What the deciding result does not tell: another failure, or a remark on another output."""
    for result in row.results:
        if result is row.deciding or not result.entrant.our_file:
            continue
        program = _shown(result.entrant.our_file)
        if result.verdict != "AC":
            _print_wrapped(f"{program} fails too, with {result.verdict}")
            continue
        for remark in result.outcome.details:
            if remark not in row.deciding.outcome.details:
                _print_wrapped(f"{program}: {remark}")


def _print_failure(result: Result) -> None:
    test = result.test
    shown = test.shown or result.pair
    for fault in result.faults_of_test:
        file = _shown(shown.input if fault.is_in_input else shown.answer)
        blame = "is at fault" if fault.is_certain else "may be at fault"
        _print_wrapped(f"the test's file {file} {blame}: {fault.reason}")
    print_details(result.outcome)
    for line in result.fault_behind_timeout:
        print(INDENT + line, flush=True)
    if result.shows_speed_hint:
        _print_wrapped(f"hint: {test.hint}")
    if result.verdict == "TLE" and test.beyond:
        _print_wrapped(f"this test {test.beyond}, so a timeout here does not cost full points")


def _print_input(result: Result, stream: TextIO) -> None:
    """Users know where their own tests are, but not where ours are."""
    if result.test.our_name:
        print(f"{INDENT}input: {_shown(result.pair.input)}", file=stream, flush=True)


def _warn_of_a_real_judge(done: Sequence[Result]) -> None:
    """The speed rule allows for a slow language or reader, but an online judge does not."""
    passed = [result for result in done if result.verdict == "AC"]
    slowest = max(passed, key=lambda result: result.outcome.run.own_seconds)
    seconds = slowest.outcome.run.own_seconds
    if seconds > _USUAL_SECONDS:
        our_file = slowest.entrant.our_file
        program = f" with {_shown(our_file)}" if our_file else ""
        print(f"warning: {screen.printable(slowest.test.name)} took {seconds:.1f} s{program}, so a "
              f"real judge with a limit of {_USUAL_SECONDS} s may time it out")


def _print_spared(count: int) -> None:
    if count:
        tests = "1 test, whose input holds" if count == 1 else f"{count} tests, whose inputs hold"
        print(f"{_shown(catalogue.PLAIN)} was spared {tests} more than ASCII digits and whitespace")
