"""The subarray problem's cases, and how they are written to and read from a file."""

from __future__ import annotations

import codecs
import functools
from collections.abc import Sequence
from typing import NamedTuple

from .. import files

# The bounds of the exercise's tests.
MAX_VALUE = 1000
MAX_LENGTH = 500_000
MAX_CASES = 1000
MAX_TOTAL_LENGTH = 2_500_000  # the sum of n over the cases of one input


class Case(NamedTuple):
    text: list[int]  # A
    pattern: list[int]  # B


def render(cases: Sequence[Case], repeats: int = 1) -> bytes:
    def line(values: list[int]) -> str:
        return ("%d " * len(values) % tuple(values))[:-1]  # Far faster than a str() for each.

    body = "".join(f"{len(text)} {len(pattern)}\n{line(text)}\n{line(pattern)}\n"
                   for text, pattern in cases)
    return f"{len(cases) * repeats}\n{body * repeats}".encode()


def normalize(saved: bytes) -> bytes:
    """Undo what an editor adds: a byte-order mark, UTF-16, CRLF and a final Ctrl-Z."""
    if saved.startswith(files.UTF16_MARKS):
        saved = saved.decode("utf-16", errors="replace").encode()
    return saved.removeprefix(codecs.BOM_UTF8).removesuffix(b"\x1a").replace(b"\r\n", b"\n")


def size(cases: Sequence[Case]) -> int:
    """How many values all their A and B hold."""
    return sum(len(text) + len(pattern) for text, pattern in cases)


def count_numbers(cases: Sequence[Case]) -> int:
    """How many numbers an input with exactly these cases holds."""
    return 1 + 2 * len(cases) + size(cases)


def parse(saved: bytes) -> list[Case]:
    """Read an input file. Raise ValueError if it is not one."""
    count, *numbers = map(int, normalize(saved).decode().split())
    cases = []
    at = 0
    for _ in range(count):
        n, k = numbers[at:at + 2]
        middle, end = at + 2 + n, at + 2 + n + k
        if n < 0 or k < 1 or end > len(numbers):
            raise ValueError("not a case")
        cases.append(Case(numbers[at + 2:middle], numbers[middle:end]))
        at = end
    return cases


@functools.lru_cache(maxsize=1)
def try_parse(saved: bytes) -> Sequence[Case] | None:
    """Like parse(), but None if it is no input file. The last result is kept, since a failure is
    examined in several steps, so do not change it."""
    try:
        return parse(saved)
    except ValueError:
        return None
