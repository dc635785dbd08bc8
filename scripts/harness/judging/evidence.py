"""Runs a failed program a few more times, to find the case and the line at which it goes wrong.

Nothing here changes a verdict.
"""

from __future__ import annotations

import contextlib
import resource
import signal
from collections.abc import Iterator
from pathlib import Path

from .. import screen
from ..problem import cases, excerpt
from . import compare, languages, runner, sanitizers
from .programs import Program
from .results import Result

# A stack overflow ends in one of these signals. A shell reports it as 128 plus the number.
_STATUSES_OF_STACK_OVERFLOW = (-signal.SIGSEGV, -signal.SIGBUS,
                               128 + signal.SIGSEGV, 128 + signal.SIGBUS)


def gather(program: Program, result: Result, scratch: Path) -> list[str]:
    """Lines to show below the failure's details."""
    if result.verdict not in ("WA", "RTE"):
        return []
    lines = []
    run, pair, source = result.outcome.run, result.pair, result.options.source
    expected = cases.normalize(pair.answer.read_bytes())
    if result.verdict == "RTE" and compare.same_tokens(expected, bytes(run.stdout)):
        lines.append("the output is complete and right, so the program failed after printing it")
    elif result.verdict == "RTE" and result.options.is_main_problem:
        lines += _crashing_case(program, result, scratch)

    may_be_stack = run.status in _STATUSES_OF_STACK_OVERFLOW
    findings = []
    if source and languages.of(source).name in ("C", "C++"):
        # The sanitizers use more stack, so they can overflow it where the program does not.
        findings = [finding for finding in sanitizers.findings(source, pair.source, scratch)
                    if may_be_stack or not finding.is_stack_overflow]
    for finding in findings:
        lines += _finding_lines(finding)
    if may_be_stack and (not findings or any(each.is_stack_overflow for each in findings)):
        lines += _stack_limit()
    return lines


def _crashing_case(program: Program, result: Result, scratch: Path) -> list[str]:
    """The output does not tell in which case a program crashed, since its buffer may be lost. So
    this bisects for the fewest leading cases on which it still crashes."""
    parsed = cases.try_parse(result.pair.source.read_bytes()) or []
    if not parsed:
        return []
    prefix_file = scratch / "first-cases.in"

    def crashes_on(count: int) -> bool:
        prefix_file.write_bytes(cases.render(parsed[:count]))
        run = program.run(prefix_file, result.options.run_limits(result.limit.seconds))
        return run.status != 0 and not run.killed

    # The bisection starts one step outside the possible counts, so that it tries both ends.
    survives, crashes = -1, len(parsed) + 1
    while crashes - survives > 1:
        count = (survives + crashes + 1) // 2
        if crashes_on(count):
            crashes = count
        else:
            survives = count
    if crashes > len(parsed):
        return []  # The cases were written out afresh, so it was the file's layout that crashed it.
    if crashes == 0:
        return ["it fails even on an input without cases, so case 1 may not be the cause:",
                *excerpt.of_case(parsed[0], screen.room())]
    return [f"case {crashes} is the first on which it fails:",
            *excerpt.of_case(parsed[crashes - 1], screen.room())]


def _finding_lines(finding: sanitizers.Finding) -> Iterator[str]:
    """The finding, and then the line of code that it names."""
    yield from screen.wrap(f"sanitizer: {screen.printable(finding.file.name)}:{finding.line}: "
                           f"{finding.description}", screen.room())
    with contextlib.suppress(OSError, IndexError):
        code = finding.file.read_bytes().split(b"\n")[finding.line - 1]
        yield screen.cut(f"    {screen.escape(b' '.join(code.split()))}", screen.room())


def _stack_limit() -> list[str]:
    """The runner raises a program's stack limit to the system's hard limit."""
    _, most = resource.getrlimit(resource.RLIMIT_STACK)
    if most == resource.RLIM_INFINITY:
        return []
    mib = round(most / runner.MIB, 1)
    return screen.wrap(f"this system limits the stack to {mib:g} MiB, so a large local array or "
                       "deep recursion may be the cause", screen.room())
