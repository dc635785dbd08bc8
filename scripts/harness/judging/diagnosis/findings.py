"""Reads the sanitizers' reports: what each says in its own words, and the user's line in it."""

from __future__ import annotations

import itertools
import os
import re
from pathlib import Path
from typing import NamedTuple

from ... import screen

UNDEFINED_BEHAVIOUR = ": runtime error: "  # It stands before each message of UBSan.
# It stands before the first line of a report from any other sanitizer, and captures that line.
HEADLINE = re.compile(r"(?:ERROR|WARNING): (\w+Sanitizer: .*)")
_SUMMARY = re.compile(r"SUMMARY: (\w+Sanitizer: (\S+).*)")
# What AddressSanitizer prints between a program's last words and its own report.
_BANNER = re.compile(r"(AddressSanitizer|ASAN):DEADLYSIGNAL$|^=+$")
# How the C and C++ libraries begin to say why they abort, and the most lines that they take.
_REASON_TO_ABORT = re.compile(r"[Aa]ssertion|terminate called|terminating")
_LINES_OF_REASON = 5
_MOST_FINDINGS = 2


class Place(NamedTuple):
    file: Path
    line: int


class Finding(NamedTuple):
    place: Place | None  # None if the report names no line of the user's code
    words: list[str]  # whole lines of the sanitizer or the library

    @property
    def is_stack_overflow(self) -> bool:
        return any("Sanitizer: stack-overflow" in line for line in self.words)


def parse(stdout: bytes, stderr: bytes, source: Path) -> list[Finding]:
    """The first few findings, with at most one for each line of code. `source` is absolute."""
    lines = [screen.shortened(line) for line in os.fsdecode(stderr).splitlines()]
    starts = [at for at, line in enumerate(lines)
              if UNDEFINED_BEHAVIOUR in line or HEADLINE.search(line)]
    own_place = _pattern_of_own_places(source)
    found: dict[Place | None, Finding] = {}
    for start, end in zip(starts, [*starts[1:], len(lines)]):
        report = lines[start:end]
        # After an empty line, a report goes on to where the memory was allocated or freed.
        where_it_happened = "\n".join(itertools.takewhile(bool, report))
        named = own_place.search(where_it_happened)
        place = Place(source.parent / named[1], int(named[2])) if named else None
        words = []
        if "Sanitizer: ABRT" in report[0]:
            before = lines[max(start - 2 * _LINES_OF_REASON, 0):start]
            words = _reason_to_abort(os.fsdecode(stdout), before)
        found.setdefault(place, Finding(place, words or _own_words(report)))
        if len(found) == _MOST_FINDINGS:
            break
    return list(found.values())


def _own_words(report: list[str]) -> list[str]:
    """UBSan's message, or another sanitizer's summary. Its first line comes too if it puts the
    finding in other words than the summary does."""
    headline = HEADLINE.search(report[0])
    if not headline:
        return [report[0].partition(UNDEFINED_BEHAVIOUR)[2]]
    summary = next(filter(None, map(_SUMMARY.match, report)), None)
    if not summary:
        return [headline[1]]
    return [summary[1]] if summary[2] in headline[1] else [headline[1], summary[1]]


def _reason_to_abort(stdout: str, lines_before: list[str]) -> list[str]:
    """The library's words on a failed assertion or an uncaught exception, if it said any."""
    # Up to GCC 11, an assertion follows the program's own output, and begins with a header's path.
    last_output = screen.shortened(stdout.rstrip().rpartition("\n")[2])
    if last_output.endswith("' failed."):
        return [last_output[max(last_output.find("/"), 0):]]
    said = [line for line in (_BANNER.sub("", line) for line in lines_before) if line]
    for count in range(1, min(len(said), _LINES_OF_REASON) + 1):
        if _REASON_TO_ABORT.search(said[-count]) and not said[-count].startswith(" "):
            return said[-count:]
    return []


def _pattern_of_own_places(source: Path) -> re.Pattern[str]:
    """Matches FILE:LINE in the source, or in a header beside it. The folder is optional, because
    macOS leaves it out."""
    own = [source, *(path for path in source.parent.glob("*") if path.suffix in (".h", ".hpp"))]
    names = "|".join(re.escape(path.name) for path in own)
    folder = re.escape(f"{str(source.parent).rstrip('/')}/")
    return re.compile(rf"(?m)(?:^| |{folder})({names}):(\d+)")
