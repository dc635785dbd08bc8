"""Picks from a program's standard error the lines that say why it failed."""

from __future__ import annotations

import itertools
import re

from . import screen

_LAST_LINES = 5
_MOST_LINES = 16
_FRAMES = 3
_LABEL = "stderr: "


def is_out_of_heap(stderr: bytes | bytearray) -> bool:
    """Java meets the memory limit as an exception, before the system sees it."""
    return bool(re.search(
        rb"java\.lang\.OutOfMemoryError: (Java heap space|GC overhead|Requested array)", stderr))


def ending(stderr: bytes | bytearray, room: int) -> list[str]:
    """The last lines. Java names an exception above its frames, so they reach back to that."""
    lines: list[bytes] = []
    for is_frame, group in itertools.groupby(bytes(stderr).splitlines(), _is_frame):
        lines += _innermost(list(group)) if is_frame else group
    thrown = [at for at, line in enumerate(lines) if b'Exception in thread "' in line]
    lines = lines[max(min([len(lines) - _LAST_LINES, *thrown[-1:]]), 0):]
    if len(lines) > _MOST_LINES:
        lines[_MOST_LINES - _LAST_LINES - 1:-_LAST_LINES] = [b"..."]
    return [_LABEL + row for line in lines for row in _rows(line, room - len(_LABEL))]


def _is_frame(line: bytes) -> bool:
    return line.startswith(b"\tat ")


def _innermost(frames: list[bytes]) -> list[bytes]:
    """Of the user's own frames, if there are any."""
    own = [frame for frame in frames if not frame.startswith(b"\tat java.")]
    return [b"  " + frame.lstrip() for frame in (own or frames)[:_FRAMES]]


def _rows(line: bytes, room: int) -> list[str]:
    """A long line keeps both its ends: the first names an error, and the last is the newest."""
    text = screen.escape(line)
    if len(text) <= room:
        return [text]
    return [text[:room], "..." + text[room:][3 - room:]]
