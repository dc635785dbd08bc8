"""Picks from a program's standard error and output the lines that say why it failed."""

from __future__ import annotations

import itertools
import os
import re

from ... import screen
from .findings import HEADLINE, UNDEFINED_BEHAVIOUR

_LAST_LINES = 5
_MOST_LINES = 16
_FRAMES = 3
_LAST_BYTES = 1 << 16
_LABEL = "stderr: "
_OUTPUT_LABEL = "stdout: "

# The first line of a report from Java or the C++ library's debug mode. Or else a frame of a Python
# traceback that lies outside Python's own library.
_CAUSE = re.compile(r'Exception in thread "|^Error: '
                    r'|^  File "(?!<frozen |.*/lib(32|64)?/(python|pypy))')
# The tail of such a report, which does not help a reader.
_APPENDIX = re.compile(r"(?ms)^(Shadow bytes around the|Objects involved in the operation).*")
_LIBRARY_FRAME = re.compile(
    r"^\tat java\.|/include/|/lib(32|64)?/|sanitizer|/(csu|sysdeps)/|\+0x\w+\)")
# Addresses, and the folder of a FILE:LINE, which push a finding off the screen.
_CLUTTER = re.compile(r" at pc 0x.*|\b0x\w+ (?=in )|(?<!\S)/[^:]*/(?=[^/:]+:\d)")


def undefined_behaviour(stderr: bytes | bytearray, room: int) -> list[str]:
    """UBSan's first findings. UBSan does not stop a program, so the test may still have passed."""
    return _shown(_undefined_behaviour(os.fsdecode(bytes(stderr)).splitlines()), room)


def ending(stderr: bytes | bytearray, room: int) -> list[str]:
    """The last lines of standard error. If they belong to a crash report, they start no later
    than the line that names the cause or the user's code."""
    lines: list[str] = []
    said = _APPENDIX.sub("", os.fsdecode(bytes(stderr)))
    for is_frame, group in itertools.groupby(said.splitlines(), _is_frame):
        lines += _innermost(list(group)) if is_frame else filter(None, group)
    causes = [at for at, line in enumerate(lines) if _CAUSE.search(line) or HEADLINE.search(line)]
    start = max(len(lines) - _LAST_LINES, 0)
    if causes:
        start = min(start, causes[-1])
    earlier, lines = lines[:start], lines[start:]
    if len(lines) > _MOST_LINES:
        lines[_MOST_LINES - _LAST_LINES - 1:-_LAST_LINES] = ["..."]
    return _shown(_undefined_behaviour(earlier) + lines, room)


def end_of_output(stdout: bytes | bytearray, room: int) -> list[str]:
    """The last lines of standard output. Of a long line, only the end is shown."""
    room -= len(_OUTPUT_LABEL)
    shown = []
    for line in bytes(stdout[-_LAST_BYTES:]).rstrip().splitlines()[-_LAST_LINES:]:
        text = screen.escape(line)
        shown.append(_OUTPUT_LABEL + (text if len(text) <= room else "..." + text[3 - room:]))
    return shown


def _undefined_behaviour(lines: list[str]) -> list[str]:
    return [line for line in lines if UNDEFINED_BEHAVIOUR in line][:_FRAMES]


def _is_frame(line: str) -> bool:
    return bool(re.match(r"\tat | +#\d+ ", line))


def _innermost(frames: list[str]) -> list[str]:
    """The first few frames of a stack trace, preferring the user's own to the library's."""
    own = [frame for frame in frames if not _LIBRARY_FRAME.search(frame)]
    return ["  " + frame.lstrip() for frame in (own or frames)[:_FRAMES]]


def _shown(lines: list[str], room: int) -> list[str]:
    quoted = (screen.printable(_CLUTTER.sub("", screen.shortened(line))) for line in lines)
    return [_LABEL + row for text in quoted for row in screen.wrap(text, room - len(_LABEL))]
