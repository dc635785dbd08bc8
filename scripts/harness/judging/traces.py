"""Picks from a program's standard error and output the lines that say why it failed."""

from __future__ import annotations

import itertools
import re

from .. import screen

_LAST_LINES = 5
_MOST_LINES = 16
_FRAMES = 3
_LONGEST_LINE = 800  # bytes; enough for the library's assertions, which spell out their types
_LAST_BYTES = 1 << 16
_LABEL = "stderr: "
_OUTPUT_LABEL = "stdout: "

UNDEFINED_BEHAVIOUR = ": runtime error: "  # It marks a finding of UBSan.
SANITIZER = r"(?:ERROR|WARNING): \w+Sanitizer"  # It marks the first line of any other's report.
# The first line of a report from Java, a sanitizer, or the standard library's debug mode.
_CAUSE = re.compile(f'Exception in thread "|{SANITIZER}|^Error: '.encode())
# The tail of such a report, which does not help a reader.
_APPENDIX = re.compile(rb"(?ms)^(Shadow bytes around the|Objects involved in the operation).*")
_LIBRARY_FRAME = re.compile(rb"^\tat java\.|/include/|/lib/|sanitizer|/(csu|sysdeps)/|\+0x\w+\)")
# Addresses, and the folder of a FILE:LINE, which push a finding off the screen.
_CLUTTER = re.compile(rb" at pc 0x.*|\b0x\w+ (?=in )|(?<!\S)/[^:]*/(?=[^/:]+:\d)")


def is_out_of_heap(stderr: bytes | bytearray) -> bool:
    """A Java program that exceeds the memory limit gets an exception instead of being killed."""
    return bool(re.search(
        rb"java\.lang\.OutOfMemoryError: (Java heap space|GC overhead|Requested array)", stderr))


def undefined_behaviour(stderr: bytes | bytearray, room: int) -> list[str]:
    """UBSan's first findings. UBSan does not stop a program, so the test may still have passed."""
    found = [line for line in bytes(stderr).splitlines() if UNDEFINED_BEHAVIOUR.encode() in line]
    return _shown(found[:_FRAMES], room)


def ending(stderr: bytes | bytearray, room: int) -> list[str]:
    """The last lines of standard error. If they belong to a crash report, they start at its first
    line, which names the cause."""
    lines: list[bytes] = []
    for is_frame, group in itertools.groupby(_APPENDIX.sub(b"", stderr).splitlines(), _is_frame):
        lines += _innermost(list(group)) if is_frame else filter(None, group)
    causes = [at for at, line in enumerate(lines) if _CAUSE.search(line)]
    start = max(len(lines) - _LAST_LINES, 0)
    if causes:
        start = min(start, causes[-1])
    earlier, lines = b"\n".join(lines[:start]), lines[start:]
    if len(lines) > _MOST_LINES:
        lines[_MOST_LINES - _LAST_LINES - 1:-_LAST_LINES] = [b"..."]
    return undefined_behaviour(earlier, room) + _shown(lines, room)


def end_of_output(stdout: bytes | bytearray, room: int) -> list[str]:
    """The last lines of standard output. Of a long line, only the end is shown."""
    room -= len(_OUTPUT_LABEL)
    shown = []
    for line in bytes(stdout[-_LAST_BYTES:]).rstrip().splitlines()[-_LAST_LINES:]:
        text = screen.escape(line)
        shown.append(_OUTPUT_LABEL + (text if len(text) <= room else "..." + text[3 - room:]))
    return shown


def shortened(line: bytes) -> bytes:
    """A very long line keeps its start, which may name an error, and its end, which is the newest.
    That also bounds the time that a pattern can spend on it."""
    if len(line) <= _LONGEST_LINE:
        return line
    return line[:_LONGEST_LINE // 2] + b" ... " + line[-_LONGEST_LINE // 2:]


def _is_frame(line: bytes) -> bool:
    return bool(re.match(rb"\tat | +#\d+ ", line))


def _innermost(frames: list[bytes]) -> list[bytes]:
    """The first few frames of a stack trace, preferring the user's own to the library's."""
    own = [frame for frame in frames if not _LIBRARY_FRAME.search(frame)]
    return [b"  " + frame.lstrip() for frame in (own or frames)[:_FRAMES]]


def _shown(lines: list[bytes], room: int) -> list[str]:
    return [_LABEL + row for line in lines
            for row in _rows(_CLUTTER.sub(b"", shortened(line)), room - len(_LABEL))]


def _rows(line: bytes, room: int) -> list[str]:
    """A long line keeps its start, which may name an error, and its end, which is the newest."""
    text = screen.escape(line)
    if len(text) <= room:
        return [text]
    return [text[:room], "..." + text[room:][3 - room:]]
