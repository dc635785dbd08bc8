"""Compares an output with the expected one, and says where they first differ."""

import itertools
import os
import re

from .. import screen

_TOKEN = re.compile(rb"\S+")


def same_tokens(expected: bytes, got: bytes) -> bool:
    """DOMjudge's default: any whitespace separates, and letter case does not count."""
    return expected.lower().split() == got.lower().split()


def same_lines(expected: bytes, got: bytes) -> bool:
    """Whether the two differ only in whitespace at the end of a line, or at the very end."""
    def lines(data: bytes) -> list[bytes]:
        return [line.rstrip() for line in data.rstrip().split(b"\n")]

    return lines(expected) == lines(got)


def token_difference(expected: bytes, got: bytes, room: int) -> list[str]:
    """Requires that the tokens differ."""
    want, have = next(
        (want, have)
        for want, have in itertools.zip_longest(_TOKEN.finditer(expected), _TOKEN.finditer(got))
        if not want or not have or want[0].lower() != have[0].lower())
    want_at = want.start() if want else len(expected.rstrip())
    have_at = have.start() if have else len(got.rstrip())
    place = _place(got, have_at) if have else _place(expected, want_at)
    shown = [f'"{screen.cut(screen.escape(token[0][:room]), room // 4)}"' if token else "the end"
             for token in (want, have)]
    return [f"{place}: expected {shown[0]}, got {shown[1]}",
            *_side_by_side(expected, want_at, got, have_at, room)]


def byte_difference(expected: bytes, got: bytes, room: int) -> list[str]:
    """Requires that the bytes differ."""
    at = len(os.path.commonprefix([expected, got]))
    shown = [f'"{screen.escape(data[at:at + 1])}"' if at < len(data) else "the end"
             for data in (expected, got)]
    return [f"{_place(got, at)}: expected {shown[0]}, got {shown[1]}",
            *_side_by_side(expected, at, got, at, room)]


def _place(data: bytes, at: int) -> str:
    line = data.count(b"\n", 0, at) + 1
    token = len((data[data.rfind(b"\n", 0, at) + 1:at] + b"x").split())
    return f"line {line}, token {token}"


def _side_by_side(expected: bytes, want_at: int, got: bytes, have_at: int, room: int) -> list[str]:
    room -= len("expected: ")
    return [f"expected: {screen.excerpt(expected, want_at, room)}",
            f"got:      {screen.excerpt(got, have_at, room)}"]
