"""Runs a program a few more times, to find the case and the line at which it goes wrong.

Each function yields lines to show, which state what those runs did. Nothing here changes a verdict.
"""

from __future__ import annotations

import contextlib
import signal
from collections.abc import Callable, Iterator, Sequence
from pathlib import Path

from ... import screen
from ...problem import cases, excerpt, oracle
from ...problem.cases import Case
from ...problem.suites import Kind
from .. import compare, languages, runner, verdicts
from ..options import Options
from ..results import Result
from . import sanitizers
from .findings import Finding

# A stack overflow ends in one of these signals. A shell reports it as 128 plus the number.
_STATUSES_OF_STACK_OVERFLOW = (-signal.SIGSEGV, -signal.SIGBUS,
                               128 + signal.SIGSEGV, 128 + signal.SIGBUS)


def of_failure(result: Result, scratch: Path) -> Iterator[str]:
    """To show below the failure's details."""
    if result.verdict not in ("WA", "RTE") or result.is_the_test_at_fault:
        return
    run = result.outcome.run
    expected = cases.normalize(result.pair.answer.read_bytes())
    if result.verdict == "RTE" and verdicts.is_right(expected, bytes(run.stdout), result.options):
        yield "the output is complete and right, so the program failed after printing it"
    elif result.is_of_our_problem:
        yield from _about_the_case(result, scratch)

    may_be_stack = run.status in _STATUSES_OF_STACK_OVERFLOW
    found: list[Finding] = []
    if source := _c_family_source(result.options):
        try:
            (found,) = sanitizers.check(source, [result.pair.input], scratch)
        except sanitizers.Unavailable as error:
            yield str(error)
    if not may_be_stack:
        found = _without_stack_overflows(found)
    for finding in found:
        yield from _finding_lines(finding)
    has_overflowed = any(finding.is_stack_overflow for finding in found)
    is_stack_small = runner.stack_bytes() < runner.STACK_BYTES
    if has_overflowed or (may_be_stack and is_stack_small and not found):
        yield from screen.wrap(f"the stack is limited to {runner.stack_bytes() / runner.MIB:.4g} "
                               "MiB, so a large local array or deep recursion may be the cause",
                               screen.room())


def of_timeout(result: Result, scratch: Path) -> Iterator[str]:
    """A fault that may have made the program hang. Most programs that time out are just slow, so
    there are no lines unless the sanitizers find one."""
    source = _c_family_source(result.options)
    if result.verdict != "TLE" or not source or result.is_the_test_at_fault:
        return
    try:
        (found,) = sanitizers.check(source, [result.pair.input], scratch, sanitizers.BRIEF_LIMITS)
    except sanitizers.Unavailable:
        return
    if found := _without_stack_overflows(found):
        for finding in found:
            yield from _finding_lines(finding)
        yield "so the program is wrong whatever its speed, and this may be why it timed out"


def caveats(results: Sequence[Result], scratch: Path) -> Iterator[str]:
    """A warning on the first small test on which the sanitizers find a fault that did no harm."""
    small = [result for result in results if _c_family_source(result.options)
             and result.test.kind is Kind.SMALL and result.verdict == "AC"]
    source = _c_family_source(small[0].options) if small else None  # A run has at most one.
    if not source:
        return
    try:
        checks = sanitizers.check(source, [result.pair.input for result in small], scratch)
        for result, found in zip(small, checks):
            if found := _without_stack_overflows(found):
                yield (f"warning: {screen.printable(result.test.name)} passed, but the sanitizers "
                       "found a fault that may fail it on another judge:")
                for finding in found:
                    yield from (screen.INDENT + line for line in _finding_lines(finding))
                return
    except sanitizers.Unavailable as error:
        yield str(error)


def _c_family_source(options: Options) -> Path | None:
    if options.source and languages.of(options.source).name in ("C", "C++"):
        return options.source
    return None


def _without_stack_overflows(found: Sequence[Finding]) -> list[Finding]:
    """The sanitizers use more stack, so they can overflow it where the program does not."""
    return [finding for finding in found if not finding.is_stack_overflow]


def _about_the_case(result: Result, scratch: Path) -> Iterator[str]:
    """Finds the case of a crash. Then tries the case that is blamed by itself."""
    parsed = cases.try_parse(result.pair.input.read_bytes()) or []
    input_file = scratch / "some-cases.in"

    def run_on(some_cases: Sequence[Case]) -> runner.Run:
        assert result.program  # It has run on the whole test.
        input_file.write_bytes(cases.render(some_cases))
        return result.program.run(input_file, result.options.run_limits(result.limit.seconds))

    number = result.outcome.case_number
    if parsed and not number and _has_crashed(result.outcome.run):
        # The output does not tell in which case a program crashed, since its buffer may be lost.
        crashes = _fewest_cases_that_crash(parsed, run_on)
        if crashes == 0:
            yield "it crashes even on an input without cases"
        elif crashes <= len(parsed):  # If not, only the file as it was saved crashes it.
            number = crashes
            yield f"case {number} is the first on which it crashes:"
            yield from excerpt.of_case(parsed[number - 1], screen.room())

    if number and len(parsed) > 1:
        alone = [parsed[number - 1]]
        run = run_on(alone)
        if run.status == 0 and compare.same_tokens(oracle.answer(alone), bytes(run.stdout)):
            yield f"but the program solves case {number} when the input has no other case"


def _fewest_cases_that_crash(parsed: Sequence[Case],
                             run_on: Callable[[Sequence[Case]], runner.Run]) -> int:
    """How many leading cases it takes, or len(parsed) + 1 if the program survives them all."""
    # The bisection starts one step outside the possible counts, so that it tries both ends.
    survives, crashes = -1, len(parsed) + 1
    while crashes - survives > 1:
        count = (survives + crashes + 1) // 2
        if _has_crashed(run_on(parsed[:count])):
            crashes = count
        else:
            survives = count
    return crashes


def _has_crashed(run: runner.Run) -> bool:
    """Java and Python say if a thread has died, but the program may still exit with status 0."""
    return not run.killed and (run.status != 0 or b"Exception in thread " in run.stderr)


def _finding_lines(finding: Finding) -> Iterator[str]:
    """The finding, and then the line of code that it names."""
    label = "sanitizer: "
    if finding.place:
        label += f"{screen.printable(finding.place.file.name)}:{finding.place.line}: "
    for line in finding.words:
        yield from screen.wrap(label + screen.printable(line.strip()), screen.room())
        label = "  "
    if finding.place:
        with contextlib.suppress(OSError, IndexError):
            lines = finding.place.file.read_text("utf-8", "replace").split("\n")
            code = screen.shortened(lines[finding.place.line - 1].strip())
            yield from screen.wrap(screen.INDENT + screen.printable(code), screen.room())
