"""Runs a program on one test and gives the verdict."""

from __future__ import annotations

import re
import signal
from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from .. import screen
from ..problem import audit, cases, explain, hints
from . import compare, runner
from .diagnosis import traces
from .limits import Limit
from .options import Options
from .programs import Program

# A Java program that exceeds the memory limit gets an exception instead of being killed.
_OUT_OF_HEAP = re.compile(
    rb"java\.lang\.OutOfMemoryError: (Java heap space|GC overhead|Requested array)")


@dataclass(frozen=True)
class Outcome:
    verdict: str
    run: runner.Run
    details: Sequence[str] = ()
    notes: Sequence[str] = ()  # These go to standard error.
    case_number: int = 0  # the case that the details blame, counted from 1; 0 if they blame none
    is_lenient: bool = False  # an AC only because spacing and letter case are ignored
    hint: str = ""  # for a WA, a step that helps to find the fault


def judge(program: Program, input_file: Path, saved_answer: bytes, limit: Limit,
          options: Options) -> Outcome:
    run = program.run(input_file, options.run_limits(limit.seconds))
    outcome = (_check_ending(run, limit, options)
               or _check_output(run, input_file, saved_answer, options))
    if outcome.verdict == "AC":
        remarks = traces.undefined_behaviour(run.stderr, screen.room())
        return replace(outcome, details=[*outcome.details, *remarks])
    if program.check_machine:
        program.check_machine()
    if outcome.verdict in ("RTE", "WA") and _OUT_OF_HEAP.search(run.stderr):
        outcome = Outcome("MLE", run, ["the Java heap is full; --memory-limit enlarges it"])
    if outcome.verdict == "RTE":  # Its details already have the end of standard error.
        return outcome
    return replace(outcome, notes=traces.ending(run.stderr, screen.room()))


def is_right(expected: bytes, got: bytes, options: Options) -> bool:
    """By the problem's own comparison, whether or not --exact is given."""
    if options.compares_the_line:
        return expected.rstrip(b"\r\n") == got.rstrip(b"\r\n")
    return compare.same_tokens(expected, got)


def _check_ending(run: runner.Run, limit: Limit, options: Options) -> Outcome | None:
    """None if the program ended well. The order is DOMjudge's, which has no check of memory."""
    limits, room = options.run_limits(limit.seconds), screen.room()
    was_ended_by_the_judge = run.killed and run.status == -signal.SIGKILL
    if run.over_time(limits):
        verdict, details = "TLE", [*screen.wrap(_describe_timeout(run, limits), room),
                                   *screen.wrap(limit.reason, room)]
    elif run.over_memory(limits):
        verdict, details = "MLE", [f"over the limit of {limits.memory_mib:g} MiB"]
    elif run.status != 0 and not was_ended_by_the_judge:
        verdict, details = "RTE", describe_failure(run)
    elif run.over_output(limits):
        verdict, details = "OLE", [f"over the limit of {limits.output_mib:g} MiB of output"]
    else:
        return None
    return Outcome(verdict, run, [*details, *traces.end_of_output(run.stdout, room)])


def _check_output(run: runner.Run, input_file: Path, saved_answer: bytes,
                  options: Options) -> Outcome:
    expected, got, room = cases.normalize(saved_answer), bytes(run.stdout), screen.room()
    if got in (expected, saved_answer):
        return Outcome("AC", run)
    if options.compares_the_line and not is_right(expected, got, options):
        return Outcome("WA", run, compare.byte_difference(expected, got, room))
    if not compare.same_tokens(expected, got):
        explanation = explain.Explanation()
        saved_input = input_file.read_bytes()
        if options.is_main_problem and audit.is_of_our_problem(saved_input, saved_answer):
            explanation = explain.of_wrong_answer(saved_input, got, room)
        details = [*explanation.of_whole, *compare.token_difference(expected, got, room),
                   *explanation.of_case]
        return Outcome("WA", run, details, case_number=explanation.case_number,
                       hint=explanation.hint if got.strip() else hints.NO_OUTPUT)
    difference = compare.byte_difference(expected, got, room)
    if options.exact:
        return Outcome("WA", run, difference)
    return Outcome("AC", run, [f"differs in bytes at {difference[0]}"],
                   is_lenient=not compare.same_lines(expected, got))


def describe_failure(run: runner.Run) -> list[str]:
    """How the program ended, and the end of its standard error."""
    return [run.ending, *traces.ending(run.stderr, screen.room())]


def _describe_timeout(run: runner.Run, limits: runner.Limits) -> str:
    ended = "stopped after" if run.killed else "took"
    if run.cpu_seconds > limits.cpu_seconds:
        return f"{ended} {run.cpu_seconds:.2f} s, over the limit of {limits.cpu_seconds:g} s of CPU"
    return (f"{ended} {run.wall_seconds:.2f} s on the clock, over the wall limit of "
            f"{limits.wall_seconds:g} s (the CPU limit is {limits.cpu_seconds:g} s)")
